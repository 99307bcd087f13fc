import { setTimeout as sleep } from "node:timers/promises";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { submissionOf, exerciseNamed } from "../submissions.ts";
import { median, race, type Row } from "../figures.ts";
import { Server } from "../server.ts";
import type { Workbench } from "../workbench.ts";

const POLL_MS = 15;
const IDLE_MS = 400;

/** From the POST of a right `greeting` until a GET gives its verdict, on an idle server. */
export async function verdict(bench: Workbench): Promise<Row[]> {
  const { warmRuns } = bench.counts;
  const spark = median((await bench.warm("Spark")).small.map(({ seconds }) => seconds));
  const greeting = exerciseNamed((await loadCurriculum()).exercises, "greeting");
  await using server = new Server();
  const waits: number[] = [];
  for (const [student, token] of (await server.students(warmRuns)).entries()) {
    await sleep(IDLE_MS);
    const submission = submissionOf(greeting, greeting.answerKey.reference, student);
    const start = performance.now();
    await server.verdict(token, await server.submit(token, submission), submission, POLL_MS);
    waits.push((performance.now() - start) / 1000);
  }
  return [race("POST to verdict, a right `greeting`", median(waits.slice(warmRuns / 2)), "warm Spark", spark, 1)];
}
