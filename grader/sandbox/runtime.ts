import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type ivm from "isolated-vm";
import type { Allowance, Setup } from "./messages.ts";
import { RUNTIME_FILES, SNAPSHOT_HEADER } from "./runtime-files.ts";

type Bytes = ivm.ExternalCopy<ArrayBuffer>;

/** What every isolate of a process boots from. */
export interface Runtime {
  readonly addon: typeof ivm;
  readonly allowance: Allowance;
  /** The guest as a snapshot, or as its slower script where the build's snapshot does not suit this V8. */
  readonly guest:
    { readonly snapshot: Bytes; readonly script?: never } | { readonly script: string; readonly snapshot?: never };
  /** Its machine code is shared, and so is compiled once for the process. */
  readonly python: ivm.ExternalCopy<WebAssembly.Module>;
  /** In shared memory, so that no isolate needs a copy. */
  readonly image: SharedArrayBuffer;
}

function readShared(path: string): SharedArrayBuffer {
  const file = openSync(path, "r");
  const bytes = new Uint8Array(new SharedArrayBuffer(fstatSync(file).size));
  for (let at = 0; at < bytes.length;) at += readSync(file, bytes.subarray(at));
  closeSync(file);
  return bytes.buffer;
}

export function loadRuntime({ folder, addon: addonPath, allowance }: Setup): Runtime {
  const addon: typeof ivm = createRequire(addonPath)(addonPath);
  const read = (name: string) => readFileSync(join(folder, name));
  const outside = (bytes: ArrayBuffer) => new addon.ExternalCopy(bytes, { transferOut: true });
  const snapshot = read(RUNTIME_FILES.snapshot);
  const suits = snapshot.toString("utf8", 0, SNAPSHOT_HEADER.length) === SNAPSHOT_HEADER;
  return {
    addon,
    allowance,
    guest: suits
      ? { snapshot: outside(snapshot.buffer.slice(SNAPSHOT_HEADER.length)) }
      : { script: read(RUNTIME_FILES.guest).toString() },
    python: new addon.ExternalCopy(new WebAssembly.Module(read(RUNTIME_FILES.python))),
    image: readShared(join(folder, RUNTIME_FILES.image)),
  };
}
