// The script that an isolate runs. Its exports are all that the sandbox process can call there.
import { STACK_FRAMES } from "../guest/limits.ts";
import "../guest/text-coding.ts";
import { Guest } from "../guest/guest.ts";
import { printoutsIn } from "../guest/printout.ts";
import type { Ending, Program, Scene } from "../guest/protocol.ts";
import { lockDown } from "../guest/typescript/lockdown.ts";

export { functionSignatures } from "../../engine/functions/signatures.ts";
export { rehearse } from "../guest/rehearsal.ts";

/**
 * A run gives its ending, or the stack of a fault of ours. It never throws, so any rejection is the program's.
 * Python's image is lent for the boot and for each Python run alone, since other isolates read the same memory.
 */
export function boot(python: WebAssembly.Module, lent: ArrayBufferLike, printed: SharedArrayBuffer) {
  const guest = new Guest(python, () => lent);
  Error.stackTraceLimit = STACK_FRAMES;
  return (program: Program, scene: Scene, image: ArrayBufferLike = new ArrayBuffer(0)): Ending | string => {
    lent = image;
    try {
      if (program.language === "typescript") lockDown();
      return guest.run(program, scene, printoutsIn(printed));
    } catch (fault) {
      return (fault instanceof Error && fault.stack) || String(fault);
    }
  };
}
