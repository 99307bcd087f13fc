import { z } from "zod";
import type { Transaction } from "../database/transactions.ts";

export const GRADE_JOB = "grade";

export const gradeJobSchema = z.object({ submissionId: z.uuid() });

/** Takes a transaction, so that a submission and its job are stored together or not at all. A lower priority goes first. */
export async function queueGrading(transaction: Transaction, submissionId: string, priority: number): Promise<void> {
  const payload = JSON.stringify({ submissionId } satisfies z.infer<typeof gradeJobSchema>);
  await transaction.$executeRaw`SELECT graphile_worker.add_job(${GRADE_JOB}, ${payload}::text::json, priority => ${priority}::int)`;
}

export const REGRADE_JOB = "regrade";

export const regradeJobSchema = gradeJobSchema.extend({ regradeId: z.string() });

export type RegradeJob = z.infer<typeof regradeJobSchema>;

/** Behind every live submission, whose priority is its place among its sender's. */
const REGRADE_PRIORITY = 2000;

export async function queueRegrading(
  transaction: Transaction,
  regradeId: string,
  submissionIds: readonly string[],
): Promise<void> {
  const payloads = submissionIds.map((submissionId) =>
    JSON.stringify({ regradeId, submissionId } satisfies RegradeJob),
  );
  await transaction.$executeRaw`
    SELECT FROM graphile_worker.add_jobs(ARRAY(
      SELECT json_populate_record(NULL::graphile_worker.job_spec, json_build_object(
        'identifier', ${REGRADE_JOB}::text, 'payload', payload::json, 'priority', ${REGRADE_PRIORITY}::int))
      FROM unnest(${payloads}::text[]) AS payload))`;
}
