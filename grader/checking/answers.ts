import type { Exercise, Mistake, ProgramFile } from "../exercises/exercise.ts";
import { word } from "../feedback/wording.ts";
import { authorRuns } from "../grading/author-runs.ts";
import { gatherEvidence } from "../grading/evidence.ts";
import { DEFAULT_BUDGET } from "../grading/grade.ts";
import { describeError, errorsOf } from "../grading/runs.ts";
import type { Trial } from "../grading/trials.ts";
import { judge, type Verdict } from "../grading/verdict.ts";
import { EXTENSIONS, PROGRAM_LANGUAGES } from "../program-languages.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import type { Checked } from "./check.ts";

/** Grades the author's own programs as a student's are graded. */
export async function checkAnswers(sandbox: Sandbox, exercise: Exercise, trials: readonly Trial[]): Promise<Checked> {
  const { reference, solutions, mistakes } = exercise.answerKey;
  const right = [reference, ...solutions];
  const starters = startersOf(exercise);
  const others = [...solutions, ...mistakes, ...starters];
  const programs = [reference, ...others];
  // The others share an isolate, for speed. The reference must also show that a submission's time is enough.
  const timed = await gatherEvidence(sandbox, exercise, reference, DEFAULT_BUDGET.grading);
  const all = [timed.runs, ...(await authorRuns(sandbox, others, trials))];

  const problemOf = (program: ProgramFile, verdict: Verdict) => {
    const mistake = mistakes.find((each) => each === program);
    if (mistake) return mistakeProblem(mistake, verdict);
    return right.includes(program) ? solutionProblem(verdict) : starterProblem(verdict);
  };
  const problems: string[] = [];
  for (const [i, program] of programs.entries()) {
    const verdict = await judge(sandbox, { exercise, trials, runs: all[i] });
    const problem = problemOf(program, verdict);
    if (problem === undefined) continue;
    const errors = all[i].flatMap((run, j) =>
      errorsOf(run).map((error) => `on ${trials[j].name}: ${describeError(error)}`),
    );
    problems.push(
      [`${program.filename} ${problem}`, ...reasons(verdict, exercise, trials), ...errors.slice(0, 1)].join("\n"),
    );
  }
  return {
    problems: [...problems, ...languageProblems(starters, right)],
    proved: [`datasets ${trials.length}`, `right answers ${right.length}`, `mistakes ${mistakes.length}`],
  };
}

function languageProblems(starters: readonly ProgramFile[], right: readonly ProgramFile[]): string[] {
  return PROGRAM_LANGUAGES.flatMap((language) => {
    const extension = EXTENSIONS[language];
    const [starts, solves] = [starters, right].map((files) => files.some((file) => file.language === language));
    if (starts && !solves) return `nothing shows that a ${extension} answer can pass. Add one to solutions/.`;
    if (solves && !starts) return `${extension} answers are refused without a starter. Add starter${extension}.`;
    return [];
  });
}

function startersOf({ starters }: Exercise): ProgramFile[] {
  return PROGRAM_LANGUAGES.flatMap((language) => {
    const extension = EXTENSIONS[language];
    const distinct = new Map(Object.entries(starters[language] ?? {}).map(([lang, source]) => [source, lang]));
    return [...distinct].map(([source, lang]) => ({
      filename: distinct.size === 1 ? `starter${extension}` : `starter.${lang}${extension}`,
      language,
      source,
    }));
  });
}

function solutionProblem({ status }: Verdict): string | undefined {
  return status === "passed" ? undefined : `should pass, but its status is ${status}.`;
}

function starterProblem({ status, marks }: Verdict): string | undefined {
  if (status === "passed") return "already passes. Leave the student something to do.";
  return marks === null ? "cannot be graded." : undefined;
}

function mistakeProblem({ id }: Mistake, { status, marks }: Verdict): string | undefined {
  if (status === "passed") return "passes. Add hidden data that exposes it.";
  const named = (marks ?? []).flatMap(({ findings }) =>
    findings.flatMap((each) => (each.code === "known-mistake" ? [each.params.id] : [])),
  );
  if (named.includes(id)) return undefined;
  if (named.length > 0) return `gets the explanation of ${named[0]}. Add data that tells them apart, or keep only one.`;
  return "gets no explanation. It must leave a wrong frame with the reference's columns, or raise an error.";
}

function reasons({ findings, marks }: Verdict, { tasks }: Exercise, trials: readonly Trial[]): string[] {
  const ofTasks = (marks ?? []).flatMap((mark, i) => {
    const where = mark.wrongOn === undefined ? tasks[i].id : `${tasks[i].id}, on ${trials[mark.wrongOn].name}`;
    return mark.share === 1 ? [] : mark.findings.map((finding) => `${where}: ${word(finding, "en").message}`);
  });
  return [...findings.map((finding) => word(finding, "en").message), ...ofTasks];
}
