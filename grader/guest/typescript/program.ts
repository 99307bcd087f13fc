import { asynchronyRefusal, isAsynchronous } from "./asynchrony.ts";
import { loadCompiler } from "./compiler.cjs";

const FILE_NAME = "student-program.ts";
const IDENTIFIER = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

/** Reads a top-level variable. It throws for one that does not exist, or that the program never reached. */
type Reader = (name: string) => unknown;

/** A student's TypeScript as a function. Compiling keeps every line where it was. */
export class CompiledProgram {
  readonly #source: string;
  #read: Reader | undefined;

  constructor(source: string) {
    this.#source = source;
  }

  /** `globals` are the names that the program finds defined. It may declare them again. */
  run(globals: Readonly<Record<string, unknown>>): void {
    const { code } = loadCompiler().transform(this.#source, {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
    });
    if (isAsynchronous(code)) throw asynchronyRefusal();
    // Only a direct `eval` inside the program's function sees its variables. It declares no name that could hide one.
    const expose = "arguments[0](function () { return eval(arguments[0]); });";
    const wrapped = `(({ ${Object.keys(globals).join(", ")} }) => function () { "use strict"; ${expose} ${code}\n})`;
    const main = (0, eval)(`${wrapped}\n//# sourceURL=${FILE_NAME}`)(globals);
    main((read: Reader) => (this.#read = read));
  }

  /** JavaScript cannot list a scope, so each word of the source is tried. */
  variables(): Map<string, unknown> {
    const found = new Map<string, unknown>();
    for (const name of new Set(this.#source.match(IDENTIFIER))) {
      try {
        if (this.#read) found.set(name, this.#read(name));
      } catch {
        // The word is a keyword, a property or a local variable.
      }
    }
    return found;
  }

  declarationLine(variable: string): number | null {
    const declares = (line: string) => /\b(?:const|let|var)\s+([\p{ID_Continue}$]+)/u.exec(line)?.[1] === variable;
    const index = this.#source.split("\n").findIndex(declares);
    return index < 0 ? null : index + 1;
  }
}

/** The innermost line of the student's in an error's stack, or where compiling stopped. */
export function lineOf(error: Error): number | null {
  const compiling = error instanceof SyntaxError && "loc" in error ? /\((\d+):\d+\)$/.exec(error.message) : null;
  const line = (compiling ?? new RegExp(`${FILE_NAME}:(\\d+)`).exec(String(error.stack)))?.[1];
  return line === undefined ? null : Number(line);
}

/** The name of the function that the student's innermost line called, in an error's stack. */
export function calledFromProgram(error: Error): string {
  const frames = String(error.stack).split("\n");
  const called = frames[frames.findIndex((frame) => frame.includes(FILE_NAME)) - 1];
  return /(\w+)(?:\]? \(|@)/.exec(called ?? "")?.[1] ?? "";
}
