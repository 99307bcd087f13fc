import type { TaskList } from "graphile-worker";
import type { Database } from "../database/database.ts";
import { logEvent } from "../log.ts";
import { proposeVerdict } from "../regrades/propose.ts";
import { settleSubmission, type Grader } from "../submissions/settle.ts";
import { GRADE_JOB, gradeJobSchema, REGRADE_JOB, regradeJobSchema } from "./jobs.ts";
import { takeJobs, type Worker } from "./take-jobs.ts";
import { tryOf } from "./tries.ts";

export type { Worker };

/** Grades queued submissions, `concurrency` at a time, until it is disposed of. */
export function startWorker(database: Database, grader: Grader, concurrency: number): Promise<Worker> {
  const { prisma } = database;
  const tasks: TaskList = {
    [GRADE_JOB]: (payload, helpers) =>
      settleSubmission(prisma, gradeJobSchema.parse(payload).submissionId, logged(grader), tryOf(helpers)),
    [REGRADE_JOB]: (payload, helpers) =>
      proposeVerdict(prisma, regradeJobSchema.parse(payload), grader, tryOf(helpers)),
  };
  return takeJobs(database, tasks, concurrency);
}

function logged(grader: Grader): Grader {
  return async (submission) => {
    const start = performance.now();
    const report = await grader(submission);
    const { id, exerciseId: exercise } = submission;
    const milliseconds = Math.round(performance.now() - start);
    logEvent("Graded a submission", { submission: id, exercise, status: report.status, milliseconds });
    return report;
  };
}
