/**
 * A TypeScript program shares its JavaScript with the engine. With the built-ins and the API frozen, it can neither
 * change how its answers are computed and described, nor leave anything behind for the next dataset's run.
 */
import * as api from "../../../engine/api/index.ts";
import { DataFrameReader } from "../../../engine/api/reader.ts";
import { DataFrameWriter } from "../../../engine/api/writer.ts";
import { GroupedData } from "../../../engine/api/grouped-data.ts";
import { LimitReached } from "../limits.ts";

/** They wait, watch the collector or take memory that the isolate's limit does not count. `faisca` is our own script. */
const REMOVED = ["WebAssembly", "SharedArrayBuffer", "Atomics", "WeakRef", "FinalizationRegistry", "faisca"];

/**
 * What an object inherits from a frozen one cannot be assigned, and `this.name = ...` in an error class must work.
 * Gives the values that are now behind getters, where no walk of properties finds them.
 */
function allowOverriding(prototype: object): unknown[] {
  const properties = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { writable }]) => writable);
  for (const [key, { value }] of properties) {
    Object.defineProperty(prototype, key, {
      get: () => value,
      set(own) {
        Object.defineProperty(this, key, { value: own, writable: true, enumerable: true, configurable: true });
      },
    });
  }
  return properties.map(([, { value }]) => value);
}

function freezeAll(roots: readonly unknown[]): void {
  const reached = new Set(roots);
  for (const value of reached) {
    if ((typeof value !== "object" && typeof value !== "function") || value === null) continue;
    Object.freeze(value);
    reached.add(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value)) {
      const property = Object.getOwnPropertyDescriptor(value, key);
      reached.add(property?.value).add(property?.get).add(property?.set);
    }
  }
}

/** Built-ins that no global name leads to. */
function unnamedBuiltIns(): unknown[] {
  const iterators = [[], "", new Map(), new Set()].map((each) => each[Symbol.iterator]());
  const wrapped = Iterator.from({ next: () => ({ done: true, value: undefined }) });
  return [
    ...iterators,
    wrapped,
    [].values().drop(0),
    "".matchAll(/a/g),
    function* () {},
    async function* () {},
    async () => {},
  ];
}

/** This cannot be undone, so only an isolate may call it. */
export function lockDown(): void {
  if (Object.isFrozen(Object.prototype)) return;
  for (const name of REMOVED) Reflect.set(globalThis, name, undefined);
  const hidden = [Object, Error, TypeError, RangeError, SyntaxError].flatMap(({ prototype }) =>
    allowOverriding(prototype),
  );
  const reachable = [...Object.values(api), DataFrameReader, DataFrameWriter, GroupedData, LimitReached];
  freezeAll([globalThis, ...hidden, ...unnamedBuiltIns(), ...reachable]);
}
