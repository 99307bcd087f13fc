import { setTimeout as sleep } from "node:timers/promises";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { classSubmissions } from "../submissions.ts";
import { median, megabytes, type Row, seconds } from "../figures.ts";
import { cpuSecondsOf, peaksDuring, sandboxesOf } from "../processes.ts";
import { Server } from "../server.ts";
import type { Workbench } from "../workbench.ts";

const SENDING_MS = 10_000;
const POLL_MS = 250;
const PAGE_MS = 500;
const GOALS = { gradedSeconds: 60, pageSeconds: 1, sandboxMegabytes: 300 };

async function browse(server: Server, paths: readonly string[], until: AbortSignal): Promise<number[]> {
  const waits: number[] = [];
  while (!until.aborted) {
    waits.push(await server.page(paths[waits.length % paths.length]));
    await sleep(PAGE_MS);
  }
  return waits;
}

/** A class hands in within ten seconds, to a server that has graded nothing yet, while someone reads its pages. */
export async function deadline({ counts: { students } }: Workbench): Promise<Row[]> {
  const { labs, exercises } = await loadCurriculum();
  const submissions = classSubmissions(exercises, students);
  const paths = labs.flatMap((lab) => ["/en", `/pt/labs/${lab.id}`, `/es/exercises/${lab.exercises[0].id}`]);
  await using server = new Server();
  const tokens = await server.students(students);
  // The class has read the labs before it hands in.
  for (const path of paths) await server.page(path);

  const [start, cpuStart] = [performance.now(), cpuSecondsOf(server.processId)];
  const handIn = async () => {
    const send = (student: number) => server.submit(tokens[student], submissions[student]);
    const ids = await Promise.all(submissions.map((_, i) => sleep((i * SENDING_MS) / students, i).then(send)));
    for (const [i, id] of ids.entries()) await server.verdict(tokens[i], id, submissions[i], POLL_MS);
    return (performance.now() - start) / 1000;
  };
  const over = new AbortController();
  const grading = handIn().finally(() => over.abort());
  const [graded, pages, peaks] = await Promise.all([
    grading,
    browse(server, paths, over.signal),
    peaksDuring(grading, () => sandboxesOf(server.processId)),
  ]);
  const cpu = cpuSecondsOf(server.processId) - cpuStart;
  return [
    {
      measure: `deadline: ${students} submissions accepted and graded`,
      faisca: seconds(graded),
      beside: `${seconds(cpu / students)} of CPU each`,
      goal: `within ${GOALS.gradedSeconds} s`,
      met: graded <= GOALS.gradedSeconds,
    },
    {
      measure: `deadline: the slowest of ${pages.length} pages`,
      faisca: seconds(Math.max(...pages)),
      beside: `median ${seconds(median(pages))}`,
      goal: `under ${GOALS.pageSeconds} s`,
      met: Math.max(...pages) < GOALS.pageSeconds,
    },
    {
      measure: "deadline: a sandbox process at its peak",
      faisca: megabytes(Math.max(...peaks)),
      beside: "",
      goal: `under ${GOALS.sandboxMegabytes} MB`,
      met: Math.max(...peaks) < GOALS.sandboxMegabytes,
    },
  ];
}
