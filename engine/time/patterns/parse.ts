/** Reads text by a pattern as `java.time` does in its strict mode. */
import { notSupported } from "../../errors.ts";
import { MONTH_NAMES } from "../calendar.ts";
import type { Reading } from "../text.ts";
import { isZone } from "../zones.ts";
import { countDigits, nameStep, resolve, setField, type Cursor, type Step } from "./resolve.ts";
import type { FieldToken, Token } from "./tokens.ts";
import { readZone } from "./zone-text.ts";

/** Java reads no number longer than a long's digits. */
const ANY_WIDTH = 19;

/** The forms of an offset, for 1 to 5 of the letter X. */
const OFFSET_FORMS = [
  /^[+-]\d\d(\d\d)?/,
  /^[+-]\d{4}/,
  /^[+-]\d\d:\d\d/,
  /^[+-]\d{4}(\d\d)?/,
  /^[+-]\d\d:\d\d(:\d\d)?/,
];

/** The fewest and the most digits of a numeric field. */
function widthOf(token: Token): readonly [number, number] | undefined {
  if (token.kind !== "field") return undefined;
  const { letter, count } = token;
  if (letter === "S") return [1, count];
  if (letter === "D" && count > 1) return [count, 3];
  if (letter === "y" || letter === "g") return [count, letter === "y" && count === 2 ? 2 : ANY_WIDTH];
  return "MLdDHkKhms".includes(letter) && count <= 2 ? [count, count === 1 ? ANY_WIDTH : 2] : undefined;
}

/** A number leaves digits for the fixed-width numbers right after it, which is how `yyyyMMdd` is read. */
function digitsReserved(tokens: readonly Token[], after: number): number {
  let reserved = 0;
  for (let index = after + 1; index < tokens.length; index++) {
    const width = widthOf(tokens[index]);
    if (!width || width[0] !== width[1]) break;
    reserved += width[0];
  }
  return reserved;
}

function numberStep({ letter, count }: FieldToken, [fewest, most]: readonly [number, number], reserved: number): Step {
  // A year with more digits than its four or more letters must have a sign.
  const signsExcess = letter === "y" && count >= 4;
  return (cursor) => {
    const sign = cursor.text[cursor.at];
    const isSigned = most === ANY_WIDTH && (sign === "-" || (sign === "+" && signsExcess));
    const start = cursor.at + (isSigned ? 1 : 0);
    const found = countDigits(cursor.text, start, most + reserved);
    const length = Math.max(fewest, found - reserved);
    const hasExcess = length > fewest;
    if (found < fewest || (signsExcess && sign !== "-" && hasExcess !== isSigned)) return false;
    cursor.at = start + length;
    const digits = cursor.text.slice(start, cursor.at);
    if (letter === "S") return setField(cursor, letter, Number(digits.slice(0, 6).padEnd(6, "0")));
    const value = Number(digits) + (letter === "y" && count === 2 ? 2000 : 0);
    if (sign === "-" && value === 0) return false;
    return setField(cursor, letter === "L" ? "M" : letter, sign === "-" ? -value : value);
  };
}

function zoneStep({ letter, count }: FieldToken): Step {
  if (letter === "v" || (letter === "z" && count === 4)) {
    throw notSupported(`reading '${letter.repeat(count)}' in a date pattern`);
  }
  const isGmt = letter === "O" || (letter === "Z" && count === 4);
  const form = isGmt ? /^GMT([+-]\d\d?(:\d\d){0,2})?/ : OFFSET_FORMS[letter === "Z" && count < 4 ? 1 : count - 1];
  const takesZ = letter === "X" || (letter === "Z" && count === 5);
  const read = (ahead: string) => {
    if (letter === "V" || letter === "z") return readZone(ahead, letter === "z");
    const zone = takesZ && /^z/i.test(ahead) ? "Z" : form.exec(ahead)?.[0];
    return zone !== undefined && isZone(zone) ? { zone, length: zone.length } : undefined;
  };
  return (cursor) => {
    const found = read(cursor.text.slice(cursor.at));
    if (!found) return false;
    cursor.at += found.length;
    // A region outranks an offset.
    if ("Vz".includes(letter) || cursor.zone === undefined) cursor.zone = found.zone;
    return true;
  };
}

function textStep(text: string): Step {
  const lower = text.toLowerCase();
  return (cursor) => {
    const start = cursor.at;
    cursor.at += text.length;
    return cursor.text.startsWith(text, start) || cursor.text.slice(start, cursor.at).toLowerCase() === lower;
  };
}

function fieldStep(token: FieldToken, tokens: readonly Token[], index: number): Step {
  const { letter, count } = token;
  const width = widthOf(token);
  if (width) return numberStep(token, width, width[1] > width[0] && letter !== "S" ? digitsReserved(tokens, index) : 0);
  if (letter === "a") return nameStep("a", ["AM", "PM"], 0);
  if (letter === "G") return nameStep("G", count === 4 ? ["Before Christ", "Anno Domini"] : ["BC", "AD"], 0);
  if (letter !== "M" && letter !== "L") return zoneStep(token);
  return nameStep("M", count === 4 ? MONTH_NAMES : MONTH_NAMES.map((name) => name.slice(0, 3)), 1);
}

/** Where the section that holds this step ends. */
function sectionEnd(steps: readonly (Step | "open" | "close")[], from: number): number {
  let depth = 1;
  for (let index = from; index < steps.length; index++) {
    if (steps[index] === "open") depth++;
    if (steps[index] === "close" && --depth === 0) return index;
  }
  return steps.length;
}

export function tokenReader(tokens: readonly Token[]): (text: string) => Reading | undefined {
  const steps = tokens.map((token, index) => {
    if (token.kind === "field") return fieldStep(token, tokens, index);
    return token.kind === "text" ? textStep(token.text) : token.kind;
  });
  return (text) => {
    let cursor: Cursor = { text, at: 0, fields: {} };
    const sections: Cursor[] = [];
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      if (step === "open") sections.push({ ...cursor, fields: { ...cursor.fields } });
      else if (step === "close") sections.pop();
      else if (!step(cursor)) {
        const sectionStart = sections.pop();
        if (!sectionStart) return undefined;
        cursor = sectionStart;
        index = sectionEnd(steps, index);
      }
    }
    return cursor.at === text.length ? resolve(cursor) : undefined;
  };
}
