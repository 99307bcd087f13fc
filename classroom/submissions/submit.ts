import { randomUUID } from "node:crypto";
import { z } from "zod";
import { languageSchema } from "../../grader/feedback/language-schemas.ts";
import { HAND_IN_LIST, HAND_IN_PATTERN } from "../../grader/program-languages.ts";
import type { Actor } from "../accounts/users.ts";
import { admit } from "../assignments/admission.ts";
import type { Classroom } from "../classroom.ts";
import { inTransaction, type Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import { approach, noSuchExercise } from "../exercises/approach.ts";
import { holdExercise } from "../exercises/hold.ts";
import type { Submission } from "../generated/client.ts";
import { lockGrades } from "../grades/audit.ts";
import { queueGrading } from "../queue/jobs.ts";
import { storableText } from "../storable-text.ts";

export const submissionRequestSchema = z.object({
  filename: storableText.max(255).regex(new RegExp(`.${HAND_IN_PATTERN}$`, "i"), `must end in ${HAND_IN_LIST}`),
  source: storableText,
  assignment: storableText
    .min(1, "must not be empty")
    .nullish()
    .meta({ description: "The id of the assignment that it counts for." }),
  lang: languageSchema.default("en"),
});

export type SubmissionRequest = z.infer<typeof submissionRequestSchema> & {
  readonly exerciseId: string;
  /** Requests of one user with the same key make one submission. */
  readonly idempotencyKey?: string;
  /** The time that deadlines go by. It is now, unless it is given. */
  readonly receivedAt?: Date;
};

/** For one user. Far above any honest burst; it bounds what a runaway script can pile up. */
export const MOST_WAITING = 500;

type Arriving = Omit<Submission, "state">;

/** Stores a submission and queues its grading, in one transaction. */
export async function submit(
  store: Pick<Classroom, "database" | "catalogue">,
  actor: Actor,
  { exerciseId, assignment, idempotencyKey, receivedAt: createdAt = new Date(), ...file }: SubmissionRequest,
): Promise<{ id: string }> {
  const { within, ...listing } = await approach(store, actor, exerciseId, assignment ?? undefined);
  const place = { userId: actor.id, exerciseId, assignmentId: within?.assignment.id ?? null };
  const data = { ...file, ...place, id: randomUUID(), idempotencyKey: idempotencyKey ?? null, createdAt };

  const id = await inTransaction(store.database.prisma, async (transaction) => {
    if (!(await holdExercise(transaction, listing))) throw noSuchExercise(exerciseId);
    if (within?.member.role === "student") {
      await lockGrades(transaction, { assignmentId: within.assignment.id, memberId: within.member.id });
      const earlier =
        (await sentBefore(transaction, data)) ?? (await admit(transaction, within, listing.exercise, data));
      if (earlier) return earlier;
    }
    const { count } = await transaction.submission.createMany({ data, skipDuplicates: true });
    // Its key is taken, perhaps by a request that came at the same time.
    const earlier = count === 0 && (await sentBefore(transaction, data));
    if (earlier) return earlier;
    await queueGrading(transaction, data.id, await placeInLine(transaction, actor));
    return data.id;
  });
  return { id };
}

async function sentBefore(transaction: Transaction, data: Arriving): Promise<string | undefined> {
  const { userId, idempotencyKey } = data;
  const first = idempotencyKey && (await transaction.submission.findFirst({ where: { userId, idempotencyKey } }));
  if (!first) return undefined;
  if ((["exerciseId", "assignmentId", "filename", "source"] as const).some((field) => first[field] !== data[field])) {
    throw new Refusal("idempotency-conflict", "That Idempotency-Key was used for a different submission.");
  }
  return first.id;
}

/** Everyone's first waiting submission goes before anyone's second, so a flood delays only its sender. */
async function placeInLine(transaction: Transaction, actor: Actor): Promise<number> {
  const waiting = await transaction.submission.count({ where: { userId: actor.id, state: { not: "done" } } });
  if (waiting > MOST_WAITING) {
    throw new Refusal("rate-limited", `You have ${MOST_WAITING} submissions waiting. Send more when they are graded.`);
  }
  return waiting;
}
