import { SparkError } from "../../engine/errors.ts";
import type { Table } from "../../engine/values/value.ts";
import { alignColumns } from "../comparison/columns.ts";
import { framesMatch } from "../comparison/compare.ts";
import type { Input } from "../datasets/dataset.ts";
import { asStored } from "../datasets/tables.ts";
import { BrokenExercise, type Exercise } from "../exercises/exercise.ts";
import type { RuleTests } from "../exercises/task.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import type { Evidence } from "./evidence.ts";
import { type Mark, markAbsent } from "./marks.ts";
import { planFaults } from "./plan-rules.ts";
import { describeError, errorsOf, inOneIsolate, isUnsupported, type RunProgram } from "./runs.ts";
import { sceneOf } from "./scenes.ts";

const UNUSABLE: Mark = { share: 0, findings: [{ code: "unusable-cases", params: {} }] };

/** Marks an answer that is test data. The rules run in an isolate of their own, which gets only its rows. */
export async function markCases(sandbox: Sandbox, evidence: Evidence, index: number, tests: RuleTests): Promise<Mark> {
  const { exercise, trials, runs } = evidence;
  const task = exercise.tasks[index];
  const answer = runs[0].answers[index];
  if (answer.kind !== "frame") return markAbsent(exercise, index, runs[0], trials[0].expected[index]);

  const input = testedInput(exercise, tests);
  const { rowCount } = answer.table;
  const findings = [
    ...alignColumns(input.fields, answer.table.fields, task.comparison).faults,
    ...planFaults(task, answer.plan),
  ];
  if (rowCount > tests.maxRows) {
    findings.push({ code: "too-many-cases", params: { limit: tests.maxRows, actual: rowCount } });
  }
  if (findings.length > 0) return { share: 0, findings };

  let cases: Table;
  try {
    cases = asStored(answer.table, input);
  } catch (error) {
    if (error instanceof SparkError) return UNUSABLE;
    throw error;
  }

  return inOneIsolate(sandbox, async (run) => {
    const resultOf = ruleResults(run, exercise, tests, cases);
    const right = await resultOf(tests.right);
    if (!right) return UNUSABLE;
    let caught = 0;
    for (const name of tests.wrong) {
      const wrong = await resultOf(name);
      if (!wrong || !framesMatch(right, wrong, task.comparison)) caught++;
    }
    const total = tests.wrong.length;
    return {
      share: caught / total,
      findings: caught < total ? [{ code: "uncaught-rules", params: { caught, total } }] : [],
    };
  });
}

export function testedInput({ id, inputs }: Exercise, tests: RuleTests): Input {
  const input = inputs.find(({ name }) => name === tests.input);
  if (!input) throw new Error(`${id} did not load the input ${tests.input}`);
  return input;
}

/** Runs rules, by their names, on some test rows. A rule that stops on them, by an error or a limit, has no result. */
export function ruleResults(run: RunProgram, exercise: Exercise, tests: RuleTests, cases: Table) {
  const tables = exercise.sampleTables.map((table, i) => (exercise.inputs[i].name === tests.input ? cases : table));
  const scene = { ...sceneOf(exercise, tables), wanted: [{ variable: tests.result }] };
  return async (name: string): Promise<Table | undefined> => {
    const rule = exercise.answerKey.rules.get(name);
    if (!rule) throw new Error(`${exercise.id} did not load the rule ${name}`);
    const ran = await run(rule, scene);
    const gap = errorsOf(ran).find(isUnsupported);
    if (gap) throw new BrokenExercise(`${exercise.id}/${name}: ${describeError(gap)}`);
    const [answer] = ran.answers;
    return answer.kind === "frame" && !ran.error && !ran.limit ? answer.table : undefined;
  };
}
