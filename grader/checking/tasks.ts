import { findFunction } from "../../engine/functions/table.ts";
import { tableOfRows } from "../../engine/values/value.ts";
import { framesMatch } from "../comparison/compare.ts";
import type { Exercise } from "../exercises/exercise.ts";
import type { RuleTests, Task } from "../exercises/task.ts";
import { ruleResults, testedInput } from "../grading/rule-tests.ts";
import type { RunProgram } from "../grading/runs.ts";
import type { Trial } from "../grading/trials.ts";
import type { Checked } from "./check.ts";

/** Finds what the author's own programs do not show: rules that can never apply, and points that take no work. */
export async function checkTasks(run: RunProgram, exercise: Exercise, trials: readonly Trial[]): Promise<Checked> {
  const problems: string[] = [];
  for (const [index, task] of exercise.tasks.entries()) {
    const own = [
      ...unknownFunctions(task),
      ...unknownColumns(task, index, trials),
      ...(task.tests ? await brokenRules(run, exercise, task.tests) : copiedSample(exercise, index, trials)),
    ];
    problems.push(...own.map((problem) => `the task ${task.id}: ${problem}`));
  }
  return { problems, proved: [] };
}

function unknownFunctions({ mustUse, mustNotUse }: Task): string[] {
  return [...mustUse, ...mustNotUse].flatMap((feature) => {
    if (feature.kind !== "function" && feature.kind !== "frame") return [];
    // `when` is syntax in SQL, so it is in no table of functions.
    const mainName = feature.name === "when" ? "when" : findFunction(feature.name)?.mainName;
    if (mainName === undefined) return `${feature.name} is not a built-in function, so no plan holds it. Correct it.`;
    return mainName === feature.name ? [] : `plans know ${feature.name} as ${mainName}. Write that name.`;
  });
}

function unknownColumns({ comparison, mustUse, mustNotUse }: Task, index: number, trials: readonly Trial[]): string[] {
  const known = new Set(trials.flatMap(({ expected }) => expected[index].fields.map(({ name }) => name)));
  const named = [
    ...[...comparison.columns].filter(([, { presence }]) => presence !== "ignored").map(([name]) => name),
    ...[...mustUse, ...mustNotUse].flatMap((feature) => (feature.kind === "frame" ? (feature.column ?? []) : [])),
  ];
  return named
    .filter((name) => !known.has(name))
    .map((name) => `it has a rule for the column ${name}, which the reference's answer lacks. Correct the name.`);
}

function copiedSample({ inputs, tasks }: Exercise, index: number, [sample, ...hidden]: readonly Trial[]): string[] {
  const differs = ({ expected }: Trial) =>
    !framesMatch(expected[index], sample.expected[index], tasks[index].comparison);
  if (inputs.length === 0 || hidden.some(differs)) return [];
  return ["no hidden dataset changes its answer, so a copy of the sample's result would pass. Add one under `hidden`."];
}

/** A wrong rule may fail on the sample's rows. One that fails without any rows too is caught by every answer. */
async function brokenRules(run: RunProgram, exercise: Exercise, tests: RuleTests): Promise<string[]> {
  const input = testedInput(exercise, tests);
  const onSample = ruleResults(run, exercise, tests, exercise.sampleTables[exercise.inputs.indexOf(input)]);
  const onNoRows = ruleResults(run, exercise, tests, tableOfRows(input.storedFields, []));
  const problems: string[] = [];
  for (const name of tests.wrong) {
    if ((await onSample(name)) || (await onNoRows(name))) continue;
    problems.push(`${name} fails, or leaves no DataFrame in ${tests.result}, whatever the rows. Correct it.`);
  }
  return problems;
}
