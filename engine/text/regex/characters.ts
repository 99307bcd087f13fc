/** Everything in a pattern that stands for one character, as a JavaScript character class. */
import { notSupported } from "../../errors.ts";
import { codePointOf } from "../code-points.ts";
import { remember } from "../remember.ts";
import { propertyClass, shorthandClass } from "./properties.ts";
import type { Scanner } from "./scanner.ts";

const MAX_DEPTH = 100;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw notSupported(`a regular expression nested more than ${MAX_DEPTH} deep`);
}

const spelled = (point: number): string => `\\u{${point.toString(16)}}`;

/** Java maps one character to one, so `ß` has no capital. */
function mapped(point: number, change: (text: string) => string): number {
  const [first, ...more] = change(String.fromCodePoint(point));
  return more.length > 0 ? point : codePointOf(first);
}

const upper = (point: number): number => mapped(point, (text) => text.toUpperCase());
const folded = (point: number): number => mapped(upper(point), (text) => text.toLowerCase());

const LAST_CASED = 0x1e943;

/** Each letter up to `last` that has another case: itself, its capital and its small form. */
const casesUpTo = remember((last: number) =>
  Array.from({ length: last + 1 }, (_, point) => point)
    .filter((point) => /\p{Changes_When_Casemapped}/u.test(String.fromCodePoint(point)))
    .map((point) => [point, upper(point), folded(point)]),
);

/** Each form, and the letters that have it. A long pattern asks for one character after another. */
const lettersByForm = remember((last: number) =>
  Map.groupBy(
    casesUpTo(last).flatMap((forms) => [...new Set(forms)].map((form) => ({ form, letter: forms[0] }))),
    ({ form }) => form,
  ),
);

/** `(?i)` joins the cases of ASCII letters alone, unless `(?u)` is on too. */
function otherCases(first: number, last: number, flags: ReadonlySet<string>): number[] {
  if (!flags.has("i")) return [];
  const unicode = flags.has("u");
  const lastCased = unicode ? LAST_CASED : 0x7f;
  if (first === last) {
    return (lettersByForm(lastCased).get(unicode ? folded(first) : first) ?? []).map(({ letter }) => letter);
  }
  return casesUpTo(lastCased)
    .filter((forms) => forms.some((form) => form >= first && form <= last))
    .map(([point]) => point);
}

export function rangeClass(first: number, last: number, flags: ReadonlySet<string>): string {
  const range = first === last ? spelled(first) : `${spelled(first)}-${spelled(last)}`;
  return `[${range}${otherCases(first, last, flags).map(spelled).join("")}]`;
}

const CONTROLS: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };

function numberedCharacter(scanner: Scanner): number | undefined {
  const octal = scanner.takeAdjacent(/^0([0-3][0-7]{2}|[0-7]{1,2})/);
  if (octal) return parseInt(octal[1], 8);
  const pair = scanner.takeAdjacent(/^u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/);
  if (pair) return codePointOf(String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)));
  const hex = scanner.takeAdjacent(/^(?:x[\da-fA-F]{2}|x\{[\da-fA-F]+\}|u[\da-fA-F]{4})/);
  if (!hex) return undefined;
  const point = parseInt(hex[0].replace(/^[ux]\{?/, ""), 16);
  return point <= 0x10ffff ? point : scanner.fail(`\\${hex[0]} is past the last character`);
}

function escapedClass(scanner: Scanner, letter: string): string | undefined {
  if (letter !== "p") return shorthandClass(letter, scanner.flags);
  const match = scanner.takeAdjacent(/^(?:\{([^}]+)\}|[^{])/u) ?? scanner.fail("\\p needs a name in braces");
  const name = match.at(1) ?? match[0];
  return propertyClass(name, scanner.flags) ?? scanner.fail(`no character property is named ${name}`);
}

/** Reads a character or an escape: one code point, or a whole class. */
export function readCharacter(scanner: Scanner): number | string {
  const [character] = scanner.take(/^./su) ?? scanner.fail("a character class is not closed");
  if (character !== "\\") return codePointOf(character);
  const numbered = numberedCharacter(scanner);
  if (numbered !== undefined) return numbered;
  const control = scanner.takeAdjacent(/^c(.)/su);
  if (control) return codePointOf(control[1]) ^ 64;
  if (scanner.takeAdjacent(/^N\{/)) throw notSupported("\\N{name} in a regular expression");
  const [letter] = scanner.takeAdjacent(/^./su) ?? scanner.fail("it ends in a backslash");
  if (!/[\dA-Za-z]/.test(letter)) return codePointOf(letter);
  if (letter in CONTROLS) return CONTROLS[letter];
  const members = escapedClass(scanner, letter.toLowerCase()) ?? scanner.fail(`\\${letter} is not a valid escape here`);
  return letter === letter.toLowerCase() ? members : `[^${members}]`;
}

function readRange(scanner: Scanner): string {
  const first = readCharacter(scanner);
  if (typeof first === "string") return first;
  const last = scanner.take(/^-(?![[\]])/) ? readCharacter(scanner) : first;
  if (typeof last === "string" || last < first) return scanner.fail("a character range is out of order");
  return rangeClass(first, last, scanner.flags);
}

/** Reads what follows a `[`. A `]` that comes first is a member, and `^` negates the whole intersection. */
export function readClass(scanner: Scanner, depth: number): string {
  checkDepth(depth);
  const negation = scanner.takeAdjacent(/^\^/) ? "^" : "";
  // Repeats are dropped, since V8 takes quadratic time over a class's members.
  const unions = [new Set<string>()];
  while (unions.every(({ size }) => size === 0) || !scanner.take(/^\]/)) {
    if (scanner.take(/^&&/)) unions.push(new Set());
    else unions[unions.length - 1].add(scanner.take(/^\[/) ? readClass(scanner, depth + 1) : readRange(scanner));
  }
  const operands = [...new Set(unions.filter(({ size }) => size > 0).map((union) => `[${[...union].join("")}]`))];
  return `[${negation}${operands.join("&&")}]`;
}
