import { expect, test } from "vitest";
import { reportOutOf, scoreOutOf } from "../../app/_verdict/worth.ts";
import { gradeOf } from "../../classroom/grades/derive.ts";
import type { Report } from "../../grader/reports/report.ts";

const task = (id: string, score: number, maxScore: number) => ({
  id,
  answer: id,
  passed: score > 0,
  score,
  maxScore,
  feedback: [],
});

const REPORT: Report = {
  file: "a.py",
  exercise: "a",
  status: "failed",
  score: 10,
  maxScore: 30,
  tasks: [task("first", 10, 10), task("second", 0, 20)],
  version: "1",
  lang: "en",
  usesAttempt: true,
  feedback: [],
  error: null,
  stdout: "",
};

test("in an assignment a report shows the points that the grade gets, and each task its share", () => {
  const rules = { points: 2.5, dueAt: null, latePenalty: 0, penaltyPeriod: "once", counted: "best" } as const;
  const grade = gradeOf(rules, [{ id: "1", createdAt: new Date(), state: "done", verdict: REPORT }], null);
  expect(reportOutOf(2.5, REPORT)).toMatchObject({
    score: grade.points,
    maxScore: 2.5,
    tasks: [
      { score: 0.83, maxScore: 0.83 },
      { score: 0, maxScore: 1.67 },
    ],
  });
});

test("a pass earns all of the assignment's points, though the exercise has none of its own", () => {
  expect(scoreOutOf(4, { status: "passed", score: 0, maxScore: 0 })).toEqual({ score: 4, maxScore: 4 });
});

test("practice keeps the exercise's own points", () => {
  expect(scoreOutOf(undefined, REPORT)).toEqual({ score: 10, maxScore: 30 });
});
