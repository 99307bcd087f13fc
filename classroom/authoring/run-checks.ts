import { addAbortListener } from "node:events";
import type { TaskList } from "graphile-worker";
import type { Files } from "../../grader/authoring/files.ts";
import type { Database } from "../database/database.ts";
import type { PrismaClient } from "../generated/client.ts";
import { logEvent, logProblem } from "../log.ts";
import { takeJobs, type Worker } from "../queue/take-jobs.ts";
import { tryOf, type Try } from "../queue/tries.ts";
import { filesSchema } from "./authored.ts";
import { Inspector } from "./inspector.ts";
import { failedCheck, type Output } from "./orders.ts";
import { CHECK_JOB, checkJobSchema } from "./request-check.ts";

const MOST_MINUTES = 5;
export const MOST_CHECK_TRIES = 3;

type Outcome = Partial<Output<"check">> & Pick<Output<"check">, "result">;

/** One at a time, in a lane of its own and at a lower priority, so that no submission ever waits for a check. */
export function startChecking(database: Database): Promise<Worker> {
  const tasks: TaskList = {
    [CHECK_JOB]: (payload, helpers) =>
      settleCheck(database.prisma, checkJobSchema.parse(payload).exerciseId, tryOf(helpers)),
  };
  return takeJobs(database, tasks, 1);
}

/** One try, which throws to ask for another. It checks the files as they are when its turn comes. */
async function settleCheck(prisma: PrismaClient, id: string, { number, signal }: Try): Promise<void> {
  const [row] = await prisma.$queryRaw<{ files: unknown; revision: string }[]>`
    UPDATE "AuthoredExercise" SET "checkState" = 'running', "checkedRevision" = revision
    WHERE id = ${id} AND "checkState" IN ('queued', 'running') RETURNING files, revision`;
  if (!row) return;
  const { title, result } = number > MOST_CHECK_TRIES ? giveUp(id) : await run(filesSchema.parse(row.files), signal);
  await prisma.authoredExercise.updateMany({
    where: { id, checkState: "running", checkedRevision: row.revision },
    data: { checkState: "done", checkResult: result, title },
  });
  logEvent("Checked an exercise", { exercise: id, status: result.passed ? "passed" : "failed" });
}

function giveUp(id: string): Outcome {
  logProblem("Gave up checking an exercise", { exercise: id });
  return { result: failedCheck("Faísca failed to finish this check. Try again, and tell the operator if it repeats.") };
}

async function run(files: Files, stopping: AbortSignal): Promise<Outcome> {
  stopping.throwIfAborted();
  using inspector = new Inspector();
  const overdue = AbortSignal.timeout(MOST_MINUTES * 60_000);
  using _listener = addAbortListener(AbortSignal.any([overdue, stopping]), () => inspector[Symbol.dispose]());
  try {
    const reply = await inspector.ask("check", { files });
    return "output" in reply ? reply.output : { result: failedCheck(reply.unfit.message) };
  } catch (error) {
    if (!overdue.aborted) throw error;
    const problem = `The check did not finish in ${MOST_MINUTES} minutes. Make the data smaller or the programs faster.`;
    return { result: failedCheck(problem) };
  }
}
