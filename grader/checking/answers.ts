import type { Exercise, Mistake, ProgramFile } from "../exercises/exercise.ts";
import { word } from "../feedback/wording.ts";
import { authorRuns } from "../grading/author-runs.ts";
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
  const programs = [...right, ...mistakes, ...starters];
  const all = await authorRuns(sandbox, programs, trials);

  const problems: string[] = [];
  for (const [i, program] of programs.entries()) {
    const verdict = await judge(sandbox, { exercise, trials, runs: all[i] });
    const mistake = mistakes.find((each) => each === program);
    const problem = mistake
      ? mistakeProblem(mistake, verdict)
      : (right.includes(program) ? solutionProblem : starterProblem)(verdict);
    if (problem === undefined) continue;
    const errors = all[i].flatMap((run, j) =>
      errorsOf(run).map((error) => `on ${trials[j].name}: ${describeError(error)}`),
    );
    problems.push(
      [`${program.filename} ${problem}`, ...reasons(verdict, exercise, trials), ...errors.slice(0, 1)].join("\n"),
    );
  }

  for (const language of PROGRAM_LANGUAGES) {
    const extension = EXTENSIONS[language];
    const [starts, solves] = [starters, right].map((files) => files.some((file) => file.language === language));
    if (starts && !solves) problems.push(`nothing shows that a ${extension} answer can pass. Add one to solutions/.`);
    if (solves && !starts)
      problems.push(`${extension} answers are refused without a starter. Add starter${extension}.`);
  }
  if (trials.length === 1 && exercise.inputs.length > 0 && exercise.tasks.some(({ tests }) => !tests)) {
    problems.push("there is no hidden dataset, so a copy of the sample's result would pass. Add one under `hidden`.");
  }
  return {
    problems,
    proved: [`datasets ${trials.length}`, `right answers ${right.length}`, `mistakes ${mistakes.length}`],
  };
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
