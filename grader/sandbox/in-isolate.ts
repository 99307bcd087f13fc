// The script that an isolate runs. Its exports are all that the sandbox process can call there.
import "../guest/text-coding.ts";
import { Guest } from "../guest/guest.ts";
import { STACK_FRAMES } from "../guest/limits.ts";
import { printoutsIn } from "../guest/printout.ts";
import type { Ending, Program, Scene } from "../guest/protocol.ts";
import { lockDown } from "../guest/typescript/lockdown.ts";

export { functionSignatures } from "../../engine/functions/signatures.ts";
export { rehearse } from "../guest/rehearsal.ts";

/**
 * A run gives its ending, or the stack of a fault of ours. It never throws, so any rejection is the program's.
 * Other isolates read the same image of Python, so a run in another language drops it, and the next in Python brings one.
 */
export function boot(python: WebAssembly.Module, image: ArrayBufferLike, printed: SharedArrayBuffer) {
  const guest = new Guest(python, () => image);
  Error.stackTraceLimit = STACK_FRAMES;
  return (program: Program, scene: Scene, newImage?: ArrayBufferLike): Ending | string => {
    image = program.language === "python" ? (newImage ?? image) : new ArrayBuffer(0);
    try {
      if (program.language === "typescript") lockDown();
      return guest.run(program, scene, printoutsIn(printed));
    } catch (fault) {
      return (fault instanceof Error && fault.stack) || String(fault);
    }
  };
}
