// What matches as on Spark is in the recorded topic `text`. These are the refusals and the limits.
import { expect, test } from "vitest";
import { compileRegex } from "../../engine/text/regex.ts";

test.for([
  ["a back-reference to a group that may be unmatched", String.raw`(a)?b\1`],
  ["an atomic group inside a look-behind", "(?<=(?>a))b"],
  ["a look-behind with two endless repeats", "(?<=a*b*)c"],
  ["a grapheme cluster", String.raw`\X`],
  ["a Unicode block that is not listed", String.raw`\p{InOgham}`],
])("%s is not supported", ([, pattern]) => {
  expect(() => compileRegex(pattern)).toThrow("[NOT_SUPPORTED]");
});

test("a group that only an earlier turn of a repeat caught cannot be read", () => {
  const regex = compileRegex(String.raw`(?:(\d)|x)+`);
  expect(regex.replace("x1", "$1")).toBe("1");
  expect(regex.replace("1x", "[$0]")).toBe("[1x]");
  expect(() => regex.replace("1x", "$1")).toThrow("[NOT_SUPPORTED]");
});

test("a repeat that prefers to match nothing can be tested but not searched", () => {
  const regex = compileRegex("(?:|a)*");
  expect(regex.test("a")).toBe(true);
  expect(() => regex.find("a")).toThrow("[NOT_SUPPORTED]");
});

test("a whole match tries every alternative, and does not end before a line break", () => {
  expect(["a", "ab", "ab\n"].map((text) => compileRegex("a|ab").matches(text))).toEqual([true, true, false]);
});

test.for(["(", ")", "*", "{", "[b-a]", "[a", "(?P<n>a)", "\\y", "\\p{Nope}", "(?<=(a|bc)+)"])(
  "the invalid pattern %s is an error that names it",
  (pattern) => {
    expect(() => compileRegex(pattern)).toThrow(`The pattern '${pattern}' is not valid`);
  },
);

test("a long run of word boundaries matches as one does", () => {
  const regex = compileRegex(`${"\\b".repeat(40)}cat`);
  expect([regex.test("a cat"), regex.test("bobcat")]).toEqual([true, false]);
});

test.for([
  ["choices that match nothing", "(?:a*|b*)".repeat(40)],
  ["optional parts that match nothing", "(?:\\b)?".repeat(40)],
  ["repeats", "a{3}-".repeat(2000)],
])("a pattern with so many %s that compiling would hang is refused", ([, pattern]) => {
  expect(() => compileRegex(`${pattern}cat`)).toThrow(/NOT_SUPPORTED.*so large/);
});
