// Grades every known mistake with and without counterexamples: node bench/counterexamples.ts [--show] [FOLDER]
// Linux only, since it reads the processor time of the sandbox's processes from /proc.
import { parseArgs } from "node:util";
import colors from "picocolors";
import { loadCurriculum } from "../grader/exercises/curriculum.ts";
import type { Exercise } from "../grader/exercises/exercise.ts";
import { gradeSubmission } from "../grader/grading/grade.ts";
import type { Report } from "../grader/reports/report.ts";
import { reportText } from "../grader/reports/text/report-text.ts";
import { Sandbox } from "../grader/sandbox/sandbox.ts";
import { quantile, sum } from "./figures.ts";
import { cpuSecondsOf } from "./processes.ts";

const { values, positionals } = parseArgs({ options: { show: { type: "boolean" } }, allowPositionals: true });

async function timed(exercise: Exercise, filename: string, source: string, counterexamples: boolean) {
  const start = cpuSecondsOf(process.pid);
  const report = await gradeSubmission(sandbox, exercise, { filename, source }, { counterexamples });
  return { report, seconds: cpuSecondsOf(process.pid) - start };
}

function sizesIn({ tasks }: Report): number[] {
  return tasks.flatMap(({ counterexample }) =>
    counterexample ? [sum(counterexample.data.map((rows) => rows.length))] : [],
  );
}

await using sandbox = new Sandbox();
const results: { sizes: number[]; plain: number; extra: number }[] = [];
for (const exercise of (await loadCurriculum(positionals.at(0))).exercises) {
  for (const { id, filename, source } of exercise.answerKey.mistakes) {
    // The first grading runs the author's programs, which is done once for an exercise.
    await timed(exercise, filename, source, false);
    const plain = await timed(exercise, filename, source, false);
    const { report, seconds } = await timed(exercise, filename, source, true);
    const [sizes, extra] = [sizesIn(report), seconds - plain.seconds];
    results.push({ sizes, plain: plain.seconds, extra });
    const outcome =
      sizes.length > 0
        ? `rows ${sizes.join(", ")}`
        : `none (${report.tasks.flatMap(({ feedback }) => feedback.map(({ code }) => code))})`;
    console.log(`${exercise.id}/${id}: ${outcome}, ${plain.seconds.toFixed(2)} s + ${extra.toFixed(2)} s`);
    if (values.show) console.log(reportText(report, colors));
  }
}

const sizes = results.flatMap((result) => result.sizes);
const shown = results.filter((result) => result.sizes.length > 0);
const spread = (seconds: number[]) => {
  const at = (share: number) => quantile(seconds, share).toFixed(2);
  return `median ${at(0.5)} s, 90th percentile ${at(0.9)} s, most ${at(1)} s`;
};
console.log(`\n${shown.length} of ${results.length} mistakes got a counterexample`);
console.log(`${sizes.filter((size) => size <= 3).length} of ${sizes.length} counterexamples have three rows or fewer`);
console.log(`grading: ${spread(shown.map(({ plain }) => plain))}`);
console.log(`searching: ${spread(shown.map(({ extra }) => extra))}`);
