import { SparkError } from "../../../engine/errors.ts";
import type { Statement } from "../../../engine/plan/statement.ts";
import { parseStatement } from "../../../engine/sql/parse.ts";
import { splitScript } from "../../../engine/sql/script.ts";
import { fillVariables } from "../../../engine/sql/variables.ts";
import type { ProgramError } from "../protocol.ts";
import type { Stage } from "../stage.ts";
import { programError, type Caller, type Runner, type Variable } from "./runner.ts";

/** The defaults of `show()`. */
const SHOW_OPTIONS = { rows: 20, truncate: 20, vertical: false };

/** From 1. Only a syntax error tells one. */
function lineInStatement({ type, message }: SparkError): number {
  const line = type === "ParseException" ? /\(line (\d+), pos/.exec(message)?.[1] : undefined;
  return Number(line ?? 1);
}

/** Runs statements in order, and shows the rows of each that has any columns. */
export class SqlRunner implements Runner {
  readonly #stage: Stage;
  /** The views and tables that the program made, by their names in lower case. */
  readonly #created = new Map<string, { name: readonly string[]; line: number }>();
  #lastQuery: Variable | undefined;
  #caller: Caller | null = null;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  run(source: string): ProgramError | null {
    for (const { text, line } of splitScript(source)) {
      try {
        this.#execute(parseStatement(fillVariables(text, this.#stage.session.ask("settings", {}))), line);
      } catch (error) {
        if (!(error instanceof SparkError)) throw error;
        return programError(error, line + lineInStatement(error) - 1);
      }
    }
    return null;
  }

  variables(): Map<string, Variable> {
    const wanted = this.#stage.scene.wanted.flatMap((place) => ("variable" in place ? [place.variable] : []));
    const variables = new Map<string, Variable>();
    if (wanted.length === 1 && this.#lastQuery) variables.set(wanted[0], this.#lastQuery);
    for (const [key, { name }] of this.#created) {
      // It may have been dropped since.
      const reply = this.#stage.session.handle({ kind: "analyze", plan: { kind: "table", name } });
      const variable = wanted.find((each) => each.toLowerCase() === key) ?? key;
      if ("result" in reply) variables.set(variable, { frame: Number(reply.result) });
    }
    return variables;
  }

  failureOf(variable: string, error: SparkError): ProgramError {
    return programError(error, this.#created.get(variable.toLowerCase())?.line);
  }

  caller(): Caller | null {
    return this.#caller;
  }

  #execute(statement: Statement, line: number): void {
    const { session } = this.#stage;
    this.#caller = { line, name: statement.kind === "createView" ? statement.name.join(".") : "SELECT" };
    const frame = session.ask("statement", { statement });
    // A view is a step of the data flow, though nothing reads it yet.
    if (statement.kind === "createView" && session.watched) {
      session.handle({ kind: "analyze", plan: { kind: "table", name: statement.name } });
    }
    if (statement.kind === "createView" || statement.kind === "createTable") {
      const { name } = statement;
      this.#created.set(name[name.length - 1].toLowerCase(), { name, line });
    }
    if (session.ask("schema", { frame }).length === 0) return;
    this.#stage.print(new TextEncoder().encode(`${session.ask("show", { frame, ...SHOW_OPTIONS })}\n`));
    if (statement.kind === "query") this.#lastQuery = { frame };
  }
}
