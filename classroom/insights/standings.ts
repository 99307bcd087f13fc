import type { Texts } from "../../grader/feedback/language.ts";
import type { Actor } from "../accounts/users.ts";
import { assignmentIn, type AssignmentAddress } from "../assignments/enrolled.ts";
import { termsOf } from "../assignments/terms.ts";
import type { Classroom } from "../classroom.ts";
import { studentsOf } from "../courses/members.ts";
import { titlesOf } from "../exercises/titles.ts";
import { attemptsIn, isUngraded, type Work } from "../grades/derive.ts";
import { findWork } from "../grades/work.ts";

export const STAGES = ["solved", "trying", "stuck", "notStarted"] as const;

export type Stage = (typeof STAGES)[number];

/** Wrong answers, with no right one, after which a student is stuck. */
export const STUCK_AFTER = 3;

/** Where one student is in one exercise. */
export interface Standing {
  readonly id: string;
  readonly name: string;
  readonly stage: Stage;
  /** Up to the first that passed. */
  readonly attempts: number;
  readonly lastSubmittedAt: Date | null;
}

export interface ExerciseStandings {
  readonly id: string;
  readonly title: Texts | null;
  readonly counts: Record<Stage, number>;
  /** The median of those who solved it. */
  readonly attemptsToSolve: number | null;
  /** By name, without those who were removed. */
  readonly students: Standing[];
}

function standingOf(work: readonly Work[], attemptLimit: number | null): Pick<Standing, "stage" | "attempts"> {
  const solving = work.findIndex(({ verdict }) => verdict?.status === "passed");
  if (solving >= 0) return { stage: "solved", attempts: attemptsIn(work.slice(0, solving + 1)) };
  if (work.length === 0) return { stage: "notStarted", attempts: 0 };
  const judged = work.filter((each) => each.verdict && !isUngraded(each));
  const isStuck = judged.length >= STUCK_AFTER || attemptsIn(judged) >= (attemptLimit ?? Infinity);
  return { stage: isStuck ? "stuck" : "trying", attempts: attemptsIn(work) };
}

function medianOf(numbers: readonly number[]): number | null {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length > 0 ? (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2 : null;
}

/** For each of the assignment's exercises. It reads no report. */
export async function readStandings(
  store: Pick<Classroom, "database" | "catalogue">,
  actor: Actor,
  address: AssignmentAddress,
): Promise<ExerciseStandings[]> {
  const { assignment } = await assignmentIn(store, actor, address, "assistant");
  const { prisma } = store.database;
  const members = await studentsOf(store, actor, assignment.courseId);
  const extensions = await prisma.extension.findMany({ where: { assignmentId: assignment.id } });
  const submissions = await findWork(prisma, { assignmentId: assignment.id });
  const byUser = Map.groupBy(submissions, ({ userId }): string | null => userId);
  const titleOf = await titlesOf(store.catalogue, assignment.exercises);

  return assignment.exercises.map(({ exerciseId: exercise }) => {
    const students = members.map(({ id, name, userId }): Standing => {
      const work = (byUser.get(userId) ?? []).filter(({ exerciseId }) => exerciseId === exercise);
      const extension = extensions.find(({ memberId }) => memberId === id);
      const { attemptLimit } = termsOf(assignment, extension);
      return { id, name, ...standingOf(work, attemptLimit), lastSubmittedAt: work.at(-1)?.createdAt ?? null };
    });
    const counts = { solved: 0, trying: 0, stuck: 0, notStarted: 0 };
    for (const { stage } of students) counts[stage]++;
    const solvers = students.filter(({ stage }) => stage === "solved");
    const attemptsToSolve = medianOf(solvers.map(({ attempts }) => attempts));
    return { id: exercise, title: titleOf(exercise), counts, attemptsToSolve, students };
  });
}
