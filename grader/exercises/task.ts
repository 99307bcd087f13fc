import type { Comparison } from "../comparison/rules.ts";
import type { Feature } from "../feedback/findings.ts";
import type { AnswerPlace } from "../guest/protocol.ts";

export interface Task {
  readonly id: string;
  readonly place: AnswerPlace;
  readonly points: number;
  readonly comparison: Comparison;
  readonly mustUse: readonly Feature[];
  readonly mustNotUse: readonly Feature[];
  /** Set where the answer is not compared with the reference's, but is test data for other programs. */
  readonly tests?: RuleTests;
}

/** The answer's rows become `input`, and earn points for each wrong rule whose `result` differs from the right one's. */
export interface RuleTests {
  readonly input: string;
  readonly maxRows: number;
  readonly result: string;
  readonly right: string;
  readonly wrong: readonly string[];
}

export function placeName(place: AnswerPlace): string {
  return "variable" in place ? place.variable : place.path;
}

/** Part of a task's points is rounded down to hundredths, so it never looks like all of them. */
export function scoreOf(share: number, points: number): number {
  return share === 1 ? points : Math.floor(withoutNoise(share * points * 100)) / 100;
}

export function totalOf(points: readonly number[]): number {
  return withoutNoise(points.reduce((sum, each) => sum + each, 0));
}

/** In binary fractions, three fifths of 3 points are 1.7999999999999998. */
const withoutNoise = (value: number): number => Number(value.toFixed(6));
