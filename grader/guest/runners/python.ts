import { notSupported, type SparkError } from "../../../engine/errors.ts";
import { functionSignatures } from "../../../engine/functions/signatures.ts";
import { sparkRandom } from "../../../engine/random/xorshift.ts";
import type { UdfBatch, UdfReply } from "../../../engine/session/requests.ts";
import { MICROS_PER_SECOND } from "../../../engine/time/calendar.ts";
import { fromWallClock, isZone, offsetAt } from "../../../engine/time/zones.ts";
import { NoReply, UnsupportedCall, type Interpreter } from "../cpython/interpreter.ts";
import type { Clock } from "../cpython/machine.ts";
import { InterpreterExit } from "../cpython/process-calls.ts";
import { TAMPERING, type ProgramError, type Scene } from "../protocol.ts";
import type { Stage } from "../stage.ts";
import { Stopwatch } from "../stopwatch.ts";
import { programError, type Caller, type Runner, type Variable } from "./runner.ts";

const micros = (seconds: number) => BigInt(seconds) * MICROS_PER_SECOND;

function clockOf({ now, timeZone, ticking }: Scene["clock"]): Clock {
  return {
    now,
    stopwatch: new Stopwatch(ticking),
    toLocal: (seconds) => seconds + offsetAt(micros(seconds), timeZone),
    fromLocal: (seconds) => Number(fromWallClock(micros(seconds), timeZone) / MICROS_PER_SECOND),
  };
}

/** What unwinds the interpreter itself, as the program's error. Python cannot be asked anything after it. */
function interpreterFailure(error: unknown): ProgramError | undefined {
  const plain = (type: string, message: string) => ({ type, condition: null, message, line: null });
  if (error instanceof InterpreterExit) return plain("SystemExit", error.message);
  if (error instanceof UnsupportedCall) {
    return programError(notSupported("native code, other processes or the network"));
  }
  if (error instanceof NoReply) return TAMPERING;
  // WebAssembly's traps, which are its segmentation faults.
  const isTrap = error instanceof Error && error.name === "RuntimeError";
  return isTrap ? plain("SystemError", "The program crashed Python.") : undefined;
}

/** The TypeScript end of `_faisca`. Both ways, a message is its topic, a line break, and JSON. */
export class PythonRunner implements Runner {
  readonly #stage: Stage;
  readonly #interpreter: Interpreter;

  constructor(stage: Stage, interpreter: Interpreter) {
    const { files, scene } = stage;
    this.#stage = stage;
    this.#interpreter = interpreter;
    interpreter.attach({
      files,
      clock: clockOf(scene.clock),
      random: sparkRandom(BigInt(scene.seed)).nextDouble,
      changeFolder: (path) => files.changeFolder(path),
      print: (bytes) => stage.print(bytes),
      printError: (bytes) => stage.printError(bytes),
      ask: (message) => {
        const end = message.indexOf("\n");
        return JSON.stringify(this.#reply(message.slice(0, end), message.slice(end + 1)));
      },
    });
  }

  run(source: string): ProgramError | null {
    const { seed, inline, setup = "" } = this.#stage.scene;
    return this.#ask("run", [source, seed, inline.length > 0, setup]);
  }

  variables(): Map<string, Variable> {
    const listed: [name: string, found: string, frame: number | null][] = this.#ask("variables", []);
    return new Map(listed.map(([name, found, frame]) => [name, frame === null ? { found } : { frame }]));
  }

  failureOf(variable: string, error: SparkError): ProgramError {
    return this.#ask("failure", [variable]) ?? programError(error);
  }

  unsupported(): ProgramError | null {
    return this.#ask("unsupported", []);
  }

  blame(thrown: unknown): ProgramError | null {
    return interpreterFailure(thrown) ?? (this.#wasTamperedWith() ? TAMPERING : null);
  }

  caller(): Caller | null {
    return this.#ask("caller", []);
  }

  runUdf(call: UdfBatch): UdfReply {
    return this.#ask("udf", call);
  }

  /** A crash of the engine leaves Python as it was at its request, and able to reply. */
  #wasTamperedWith(): boolean {
    try {
      return this.#ask("tampered", []) !== false;
    } catch {
      return true;
    }
  }

  #ask<Reply>(topic: string, content: unknown): Reply {
    return JSON.parse(this.#interpreter.ask(`${topic}\n${JSON.stringify(content)}`));
  }

  #reply(topic: string, json: string): unknown {
    switch (topic) {
      case "request":
        return this.#stage.session.handle(JSON.parse(json));
      case "inline":
        return this.#stage.inline.swap(JSON.parse(json));
      case "signatures":
        return functionSignatures();
      case "offset": {
        const [zone, seconds] = JSON.parse(json);
        return isZone(zone) ? offsetAt(micros(seconds), zone) : null;
      }
      default:
        return null;
    }
  }
}
