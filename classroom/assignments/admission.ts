import type { Exercise } from "../../grader/exercises/exercise.ts";
import type { Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import type { Submission } from "../generated/client.ts";
import { attemptsIn } from "../grades/derive.ts";
import { findWork } from "../grades/work.ts";
import type { Enrolled } from "./enrolled.ts";
import { phaseOf } from "./terms.ts";

type Arriving = Pick<Submission, "userId" | "filename" | "source" | "createdAt">;

/**
 * Refuses a student's submission that comes too late or too often. If it only repeats their last, which would get the
 * same verdict, this gives that one's id, and no attempt is used. The caller holds the student's lock.
 */
export async function admit(
  transaction: Transaction,
  { assignment, terms }: Enrolled,
  exercise: Exercise,
  { userId, filename, source, createdAt }: Arriving,
): Promise<string | undefined> {
  const work = await findWork(transaction, { assignmentId: assignment.id, userId, exerciseId: exercise.id });
  const last = work.at(-1);
  if (last) {
    const upToDate = [{ state: { not: "done" as const } }, { verdict: { version: exercise.version } }];
    const same = await transaction.submission.count({ where: { id: last.id, filename, source, OR: upToDate } });
    if (same > 0) return last.id;
  }
  if (phaseOf(terms, createdAt) === "closed") {
    throw new Refusal("forbidden", `The assignment closed at ${terms.closesAt?.toISOString()}.`, "closed");
  }
  if (terms.attemptLimit !== null && attemptsIn(work) >= terms.attemptLimit) {
    throw new Refusal("forbidden", `No attempt is left: the limit is ${terms.attemptLimit}.`, "noAttempts");
  }
  return undefined;
}
