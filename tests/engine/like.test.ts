import { expect, test } from "vitest";
import { likeMatcher } from "../../engine/text/like.ts";

test("a LIKE pattern with many wildcards ends on a text that nearly fits", () => {
  expect(likeMatcher(`${"%a".repeat(50)}%b`)("a".repeat(5000))).toBe(false);
});
