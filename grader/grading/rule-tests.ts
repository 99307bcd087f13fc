import { SparkError } from "../../engine/errors.ts";
import type { Table } from "../../engine/values/value.ts";
import { alignColumns } from "../comparison/columns.ts";
import { asStored } from "../datasets/tables.ts";
import type { RuleTests } from "../exercises/task.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { type Attempt, hasRows, type Mark, markAbsent } from "./marks.ts";
import { planFaults } from "./plan-rules.ts";
import { describeError, errorsOf, inOneIsolate, isUnsupported } from "./runs.ts";
import { sceneOf } from "./scenes.ts";

const UNUSABLE: Mark = { share: 0, findings: [{ code: "unusable-cases", params: {} }] };

/** Marks an answer that is test data. The rules run in an isolate of their own, which gets only its rows. */
export async function markCases(sandbox: Sandbox, attempt: Attempt, index: number, tests: RuleTests): Promise<Mark> {
  const { exercise, trials, runs } = attempt;
  const task = exercise.tasks[index];
  const answer = runs[0].answers[index];
  if (answer.kind !== "frame") return markAbsent(exercise, index, runs[0], trials[0].expected[index]);

  const position = exercise.inputs.findIndex(({ name }) => name === tests.input);
  const input = exercise.inputs[position];
  const { rowCount } = answer.table;
  const findings = [
    ...alignColumns(input.fields, answer.table.fields, task.comparison).faults,
    ...planFaults(task, answer.plan),
  ];
  if (rowCount > tests.maxRows)
    findings.push({ code: "too-many-cases", params: { limit: tests.maxRows, actual: rowCount } });
  if (findings.length > 0) return { share: 0, findings };

  let cases: Table;
  try {
    cases = asStored(answer.table, input);
  } catch (error) {
    if (error instanceof SparkError) return UNUSABLE;
    throw error;
  }
  const scene = {
    ...sceneOf(exercise, exercise.sampleTables.with(position, cases)),
    wanted: [{ variable: tests.result }],
  };

  return inOneIsolate(sandbox, async (run) => {
    const resultOf = async (name: string) => {
      const rule = exercise.answerKey.rules.get(name);
      if (!rule) throw new Error(`${exercise.id} did not load the rule ${name}`);
      const ran = await run(rule, scene);
      const gap = errorsOf(ran).find(isUnsupported);
      if (gap || ran.limit)
        throw new Error(`${exercise.id}/${name}: ${gap ? describeError(gap) : `${ran.limit} limit`}`);
      return ran.answers[0];
    };
    const right = await resultOf(tests.right);
    if (right.kind !== "frame") return UNUSABLE;
    let caught = 0;
    for (const name of tests.wrong) if (!hasRows(task, right.table, await resultOf(name))) caught++;
    const total = tests.wrong.length;
    return {
      share: caught / total,
      findings: caught < total ? [{ code: "uncaught-rules", params: { caught, total } }] : [],
    };
  });
}
