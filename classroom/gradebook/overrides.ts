import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Actor } from "../accounts/users.ts";
import { pointsSchema } from "../assignments/assignments.ts";
import type { Classroom } from "../classroom.ts";
import type { Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import { changingGrades } from "../grades/audit.ts";
import { roundPoints } from "../grades/derive.ts";
import { gradesIn } from "../grades/grades.ts";
import { storableText } from "../storable-text.ts";
import { workIn, type WorkAddress } from "./work.ts";

export const overrideRequestSchema = z.object({
  points: pointsSchema.meta({ description: "At most what the exercise is worth. No late penalty is taken from it." }),
  comment: storableText.trim().min(1, "must not be empty").max(1000).meta({ description: "The student reads it." }),
});

/** Null takes the override back, and the submissions count again. */
export async function setOverride(
  store: Pick<Classroom, "database">,
  actor: Actor,
  address: WorkAddress,
  request: z.infer<typeof overrideRequestSchema> | null,
): Promise<void> {
  const { student, assigned } = await workIn(store, actor, address);
  if (request && request.points > assigned.points) {
    throw new Refusal("invalid-request", `points: the exercise is worth ${assigned.points}.`, "tooManyPoints");
  }
  const scope = { assignmentId: assigned.assignmentId, memberId: student.id };
  const key = { ...scope, exerciseId: assigned.exerciseId };
  const data = request && { ...key, ...request, points: roundPoints(request.points) };
  const reason = { cause: "override", authorId: actor.id, comment: request?.comment } as const;
  const currentGrade = async (transaction: Transaction) =>
    (await gradesIn(transaction, scope)).find(({ exerciseId }) => exerciseId === key.exerciseId)?.grade;

  await changingGrades(store.database.prisma, scope, reason, async (transaction) => {
    const before = await currentGrade(transaction);
    await transaction.override.deleteMany({ where: key });
    if (data) await transaction.override.create({ data });
    const after = await currentGrade(transaction);
    // One that leaves the points as they were still decides what later verdicts can do to them.
    if (before?.points === after?.points && !isDeepStrictEqual(before?.override, after?.override)) {
      await transaction.gradeChange.create({
        data: { ...key, ...reason, before: before?.points, after: after?.points },
      });
    }
  });
}
