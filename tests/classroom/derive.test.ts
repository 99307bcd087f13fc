import { expect, test } from "vitest";
import { termsOf } from "../../classroom/assignments/terms.ts";
import { deadlineOf, instantOf, localTimeOf } from "../../classroom/courses/times.ts";
import { gradeOf, penaltyAt, type Rules, type Work } from "../../classroom/grades/derive.ts";

const DAY = 24 * 3_600_000;
const rules: Rules = { points: 10, dueAt: new Date(0), latePenalty: 30, penaltyPeriod: "day", counted: "best" };

function work(id: string, at: number, score: number | "unsupported" | "fault" | "queued"): Work {
  const createdAt = new Date(at);
  if (score === "queued") return { id, createdAt, state: "queued", verdict: null };
  const done = { id, createdAt, state: "done" } as const;
  if (score === "fault") return { ...done, verdict: null };
  if (score === "unsupported") {
    return { ...done, verdict: { status: score, score: 0, maxScore: 3, usesAttempt: false } };
  }
  return { ...done, verdict: { status: score === 3 ? "passed" : "failed", score, maxScore: 3, usesAttempt: true } };
}

test("each day that has begun costs the penalty, up to everything", () => {
  expect([0, 1, DAY, DAY + 1, 9 * DAY].map((at) => penaltyAt(rules, new Date(at)))).toEqual([0, 30, 30, 60, 100]);
  expect(penaltyAt({ ...rules, penaltyPeriod: "once" }, new Date(9 * DAY))).toBe(30);
});

test("the best attempt is the best after its penalty", () => {
  const grade = gradeOf(rules, [work("early", 0, 2), work("late", 2 * DAY, 3)], null);
  expect(grade).toMatchObject({ points: 6.67, counted: { submission: "early", penalty: 0 }, solved: true });
});

test("the last attempt is the last that was graded", () => {
  const all = [work("a", -4, 3), work("b", -3, 1), work("c", -2, "fault"), work("d", -1, "queued")];
  expect(gradeOf({ ...rules, counted: "last" }, all, null)).toMatchObject({
    points: 3.33,
    attempts: 3,
    pending: true,
    needsReview: true,
  });
});

test("an ungraded submission needs no review once it cannot matter", () => {
  const lacking = work("a", -2, "unsupported");
  expect(gradeOf(rules, [lacking, work("b", -1, 1)], null).needsReview).toBe(true);
  expect(gradeOf(rules, [lacking, work("b", -1, 3)], null).needsReview).toBe(false);
  expect(gradeOf({ ...rules, counted: "last" }, [lacking, work("b", -1, 1)], null).needsReview).toBe(false);
  expect(gradeOf(rules, [lacking], { points: 0, comment: "Read" })).toMatchObject({ points: 0, needsReview: false });
});

test("an extension takes nothing away", () => {
  const assignment = { opensAt: new Date(0), dueAt: new Date(20), closesAt: new Date(30), attemptLimit: null };
  expect(termsOf(assignment, { dueAt: new Date(10), extraAttempts: 2 })).toEqual(assignment);
  expect(termsOf(assignment, { dueAt: new Date(40), extraAttempts: 0 })).toMatchObject({
    dueAt: new Date(40),
    closesAt: new Date(40),
  });
});

test("local times follow daylight saving", () => {
  expect(instantOf("2030-01-15T12:00", "Europe/Madrid").toISOString()).toBe("2030-01-15T11:00:00.000Z");
  expect(instantOf("2030-07-15T12:00", "Europe/Madrid").toISOString()).toBe("2030-07-15T10:00:00.000Z");
  expect(localTimeOf(deadlineOf("2030-07-15T23:59", "Europe/Madrid") ?? new Date(0), "Europe/Madrid")).toBe(
    "2030-07-15T23:59",
  );
});
