import { Connection } from "../../../engine/api/connection.ts";
import { FrameActions } from "../../../engine/api/frame-actions.ts";
import { Column, DataFrame, F, SparkError, SparkSession, udf, Window } from "../../../engine/api/index.ts";
import { notSupported } from "../../../engine/errors.ts";
import { sparkRandom } from "../../../engine/random/xorshift.ts";
import type { UdfBatch, UdfReply } from "../../../engine/session/requests.ts";
import { isStackOverflow, limitOf, LimitReached } from "../limits.ts";
import type { Limit, ProgramError } from "../protocol.ts";
import type { Stage } from "../stage.ts";
import { Stopwatch } from "../stopwatch.ts";
import { refusingPromise } from "../typescript/asynchrony.ts";
import { consoleText, programConsole } from "../typescript/console.ts";
import { calledFromProgram, CompiledProgram, lineOf } from "../typescript/program.ts";
import { sceneDate } from "../typescript/scene-date.ts";
import { programError, type Caller, type Runner, type Variable } from "./runner.ts";

function described(thrown: unknown): ProgramError {
  if (thrown instanceof SparkError) return programError(thrown, lineOf(thrown));
  if (thrown instanceof Error) {
    return { type: String(thrown.name), condition: null, message: String(thrown.message), line: lineOf(thrown) };
  }
  return { type: "Error", condition: null, message: consoleText([thrown]), line: null };
}

function classOf(value: unknown): string {
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value;
  return String(Object.getPrototypeOf(value)?.constructor?.name ?? "object");
}

/** Reading what a program threw or left in a variable can run its getters, which may throw in turn. */
function guarded<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

const UNREADABLE: ProgramError = {
  type: "Error",
  condition: null,
  message: "What was thrown cannot be read.",
  line: null,
};

/** Runs a program on the engine's own API. Its top-level variables hold its answers. */
export class TypeScriptRunner implements Runner {
  readonly #stage: Stage;
  readonly #connection: Connection;
  readonly #Date: ReturnType<typeof sceneDate>;
  #program: CompiledProgram | undefined;
  /** A `catch` can see a limit, and cannot undo it. */
  #limit: Limit | undefined;
  #unsupported: ProgramError | null = null;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#Date = sceneDate(stage.scene.clock);
    this.#connection = new Connection(stage.session, {
      print: (text) => this.#print(text),
      Date: this.#Date,
      swapRows: (written) => stage.inline.swap(written),
      onFailure: (thrown) => this.#note(thrown),
    });
  }

  run(source: string): ProgramError | null {
    this.#program = new CompiledProgram(source);
    let error: ProgramError | null = null;
    try {
      this.#program.run(this.#globals());
    } catch (thrown) {
      // The program's own endless recursion is an error with a line. An overflow in the engine has been noted as a limit.
      if (!guarded(() => isStackOverflow(thrown), false)) this.#note(thrown);
      error = guarded(() => described(thrown), UNREADABLE);
    }
    if (this.#limit) throw new LimitReached(this.#limit);
    return error;
  }

  variables(): Map<string, Variable> {
    const variables = [...(this.#program?.variables() ?? [])].map(([name, value]): [string, Variable] => {
      const frame = FrameActions.frameOf(value, this.#connection);
      return [name, frame === undefined ? { found: guarded(() => classOf(value), "object") } : { frame }];
    });
    return new Map(variables);
  }

  failureOf(variable: string, error: SparkError): ProgramError {
    const { udfFailure } = this.#connection;
    const failure =
      error.type === "PythonException" && udfFailure
        ? guarded(() => described(udfFailure.thrown), UNREADABLE)
        : programError(error);
    return { ...failure, line: failure.line ?? this.#program?.declarationLine(variable) ?? null };
  }

  unsupported(): ProgramError | null {
    return this.#unsupported;
  }

  caller(): Caller | null {
    const here = new Error();
    const line = lineOf(here);
    return line === null ? null : { line, name: calledFromProgram(here) };
  }

  runUdf(call: UdfBatch): UdfReply {
    const reply = this.#connection.runUdf(call);
    if (this.#limit) throw new LimitReached(this.#limit);
    return reply;
  }

  /** Remembers a limit or a `NOT_SUPPORTED`, which the program may go on to catch. */
  #note(thrown: unknown): void {
    guarded(() => {
      this.#limit ??= limitOf(thrown);
      if (thrown instanceof SparkError && thrown.type === "NotSupportedError") this.#unsupported ??= described(thrown);
    }, undefined);
  }

  #print(text: string): void {
    try {
      this.#stage.print(new TextEncoder().encode(`${text}\n`));
    } catch (limit) {
      this.#raise(limit);
    }
  }

  #raise(thrown: unknown): never {
    this.#note(thrown);
    throw thrown;
  }

  #globals(): Record<string, unknown> {
    const { seed, clock } = this.#stage.scene;
    const spark = new SparkSession(this.#connection);
    const api = { spark, F, Window, udf, Column, DataFrame, SparkSession, SparkError, createSession: () => spark };
    const stopwatch = new Stopwatch(clock.ticking);
    const elapsed = () => stopwatch.elapsed();
    const console = programConsole({
      print: (line) => this.#print(line),
      printError: (line) => this.#stage.printError(new TextEncoder().encode(`${line}\n`)),
      elapsed,
    });
    const random = { value: sparkRandom(BigInt(seed)).nextDouble };
    return {
      ...api,
      exports: {},
      require(name: string) {
        if (name === "faisca") return { ...api };
        throw notSupported(`the module "${name}" in a program, which can only import "faisca"`);
      },
      console,
      display: (value: unknown) => (value instanceof DataFrame ? value.show() : console.log(value)),
      Promise: refusingPromise((refusal) => this.#raise(refusal)),
      Date: this.#Date,
      Math: Object.create(Math, { random }),
      performance: { now: elapsed },
    };
  }
}
