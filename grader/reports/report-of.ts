import type { Exercise } from "../exercises/exercise.ts";
import { placeName, scoreOf, totalOf } from "../exercises/task.ts";
import { explainError } from "../feedback/errors/explain.ts";
import type { Finding } from "../feedback/findings.ts";
import type { Language } from "../feedback/language.ts";
import { word } from "../feedback/wording.ts";
import type { Verdict } from "../grading/verdict.ts";
import type { ProgramError } from "../guest/protocol.ts";
import type { HandedProgram } from "../hand-in/read-program.ts";
import type { Report, ReportError, TaskReport } from "./report.ts";

const LONGEST_OUTPUT = 20_000;

/** There is no `program` where the file held none. */
export function reportOf(
  verdict: Verdict,
  exercise: Exercise,
  file: string,
  lang: Language,
  program?: HandedProgram,
): Report {
  const { status, marks, error, stdout } = verdict;
  const worded = (finding: Finding) => word(located(finding, program), lang);
  const shown = (raised: ProgramError | null) => raised && shownError(raised, lang, program);
  const feedback = verdict.findings.map(worded);
  const tasks = exercise.tasks.map(({ id, place, points }, i): TaskReport => {
    const { share, findings, differences, counterexample } = marks?.[i] ?? { share: 0, findings: [] };
    const own = findings.map(worded);
    return {
      id,
      answer: placeName(place),
      passed: share === 1,
      score: scoreOf(share, points),
      maxScore: points,
      feedback: share === 1 ? own : [...feedback, ...own],
      ...(differences && { differences }),
      ...(counterexample && { counterexample: { ...counterexample, error: shown(counterexample.error) } }),
    };
  });
  return {
    file,
    exercise: exercise.id,
    status,
    score: totalOf(tasks.map(({ score }) => score)),
    maxScore: exercise.maxScore,
    tasks,
    version: exercise.version,
    lang,
    usesAttempt: marks !== null,
    feedback,
    error: shown(error),
    stdout: stdout.length > LONGEST_OUTPUT ? `${stdout.slice(0, LONGEST_OUTPUT).toWellFormed()}…` : stdout,
  };
}

/** Where a line of the program stands in the student's file, which may be a notebook. */
function placeOf(line: number | null, program?: HandedProgram): { line?: number; cell?: number } {
  return line === null ? {} : (program?.locate(line) ?? {});
}

function located(finding: Finding, program?: HandedProgram): Finding {
  const { code, params } = finding;
  if (code === "program-error") return { code, params: { ...params, ...placeOf(params.line, program) } };
  if (code === "never-assigned") return { code, params: { ...params, ...placeOf(params.line, program) } };
  return finding;
}

function shownError(error: ProgramError, lang: Language, program?: HandedProgram): ReportError {
  const explanation = program && explainError(error, program, lang);
  return { ...error, ...placeOf(error.line, program), ...(explanation && { explanation }) };
}
