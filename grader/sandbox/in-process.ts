// The script of a sandbox process. It serves one submission at a time, each in an isolate that was booted ahead.
import { BootedIsolate } from "./booted-isolate.ts";
import { endWithParent } from "./end-with-parent.ts";
import type { IsolateName, Notice, Order, RunOrder, Setup } from "./messages.ts";
import { loadRuntime } from "./runtime.ts";

const setup: Setup = JSON.parse(process.argv[2]);
const runtime = loadRuntime(setup);

let spare: BootedIsolate | undefined = new BootedIsolate(runtime);
/** The isolates of the submission at hand. Each is taken when something first runs in it. */
let lent = new Map<IsolateName, BootedIsolate>();
let hasServed = false;

const tell = (notice: Notice) => process.send?.(notice);
const fault = (error: unknown) =>
  tell({ kind: "fault", detail: (error instanceof Error && error.stack) || String(error) });

const bootAhead = () => (spare ??= new BootedIsolate(runtime));

function freshIsolate(): BootedIsolate {
  const fresh = bootAhead();
  spare = undefined;
  return fresh;
}

function run(order: RunOrder): void {
  const isolate = lent.get(order.isolate) ?? freshIsolate();
  lent.set(order.isolate, isolate);
  isolate.run(order).then(tell, fault);
  // The next isolate boots once this run is under way, but not beside the first submission, which may be the only one.
  if (hasServed) setImmediate(bootAhead);
}

function release(): void {
  for (const isolate of lent.values()) isolate.dispose();
  // After `clear`, V8 keeps past isolates and their buffers until a full collection, which this process seldom has.
  lent = new Map();
  hasServed = true;
  bootAhead();
}

process.on("message", (order: Order) => (order.kind === "run" ? run(order) : release()));
endWithParent();

spare.ready().then(() => tell({ kind: "ready" }), fault);
