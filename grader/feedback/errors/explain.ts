import type { Program, ProgramError } from "../../guest/protocol.ts";
import type { Feedback } from "../../reports/report.ts";
import type { Language } from "../language.ts";
import { columnErrors } from "./columns.ts";
import { dataErrors } from "./data.ts";
import type { Explanation } from "./explanation.ts";
import { frameErrors } from "./frames.ts";
import { pythonErrors } from "./python.ts";
import { queryErrors } from "./queries.ts";
import { udfErrors } from "./udfs.ts";

export const EXPLANATIONS: ReadonlyMap<string, Explanation> = new Map(
  [udfErrors, columnErrors, frameErrors, queryErrors, dataErrors, pythonErrors].flatMap(Object.entries),
);

/** A program writes its own messages and lines, so the patterns get only so much of them. */
const LONGEST_READ = 2000;

/** The cause and the fix, for an error that beginners often meet. They speak of PySpark, so TypeScript gets none. */
export function explainError(error: ProgramError, program: Program, lang: Language): Feedback | undefined {
  if (program.language === "typescript") return undefined;
  const said = `${error.type}: ${error.message}`.slice(0, LONGEST_READ);
  const written = error.line === null ? "" : (program.source.split("\n")[error.line - 1] ?? "");
  for (const [code, { pattern, line }] of EXPLANATIONS) {
    const match = pattern.exec(said);
    if (!match || (line && !line.test(written.slice(0, LONGEST_READ)))) continue;
    return explanationIn({ code, params: { ...match.groups }, message: "" }, lang);
  }
  return undefined;
}

/** One stored by another release may have a code that is gone, and then keeps the message that it has. */
export function explanationIn(explanation: Feedback, lang: Language): Feedback {
  const { code, params } = explanation;
  const text = EXPLANATIONS.get(code)?.[lang];
  if (text === undefined) return explanation;
  return { code, params, message: text.replaceAll(/\{(\w+)\}/g, (_, name: string) => String(params[name])) };
}
