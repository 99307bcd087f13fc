/** Reads text by a pattern as `SimpleDateFormat` does: numbers of any width, either form of a name, and any text after. */
import { notSupported } from "../../errors.ts";
import { floorModulo } from "../../values/integers.ts";
import * as calendar from "../calendar.ts";
import type { Reading } from "../text.ts";
import { isZone } from "../zones.ts";
import { countDigits, nameStep, resolve, type Cursor, type Fields, type Step } from "./resolve.ts";
import type { FieldToken, Token } from "./tokens.ts";
import { legacyZone, readZone } from "./zone-text.ts";

const isNumber = (token: Token | undefined): boolean =>
  token?.kind === "field" && ("ML".includes(token.letter) ? token.count < 3 : !"GEazZX".includes(token.letter));

/** Two digits mean the year that is at most 80 before this one. */
function fullYear(digits: number): number {
  const earliest = new Date().getUTCFullYear() - 80;
  return earliest + floorModulo(digits - earliest, 100);
}

function take(cursor: Cursor, length: number): string {
  cursor.at += length;
  return cursor.text.slice(cursor.at - length, cursor.at);
}

function numberStep({ letter, count }: FieldToken, isAbutting: boolean): Step {
  if ("WF".includes(letter)) throw notSupported(`reading '${letter}' in a legacy date pattern`);
  return (cursor) => {
    const length = countDigits(cursor.text, cursor.at, isAbutting ? count : Infinity);
    let value = Number(take(cursor, length));
    if ("yY".includes(letter) && count <= 2 && length === 2) value = fullYear(value);
    cursor.fields[letter === "L" ? "M" : letter] = letter === "S" ? value * 1000 : value;
    return length > 0;
  };
}

function zoneStep({ letter, count }: FieldToken): Step {
  const form =
    letter === "X"
      ? [/^(Z|[+-]\d\d)/, /^(Z|[+-]\d{4})/, /^(Z|[+-]\d\d:\d\d)/][count - 1]
      : /^([+-]\d{4}|GMT[+-]\d\d?:\d\d)/;
  return (cursor) => {
    const ahead = cursor.text.slice(cursor.at);
    const offset = form.exec(ahead)?.[0];
    const named = letter !== "X" && /^[a-z]{3,4}(?![\w/+-])/i.test(ahead) ? readZone(ahead, true) : undefined;
    cursor.zone = offset ?? (named && legacyZone(ahead.slice(0, named.length), named.zone));
    cursor.at += offset?.length ?? named?.length ?? 0;
    return cursor.zone !== undefined && isZone(cursor.zone);
  };
}

function eitherNameStep(letter: string, names: readonly string[]): Step {
  const abbreviations = names.map((name) => name.slice(0, 3));
  const [long, short] = [nameStep(letter, names, 1), nameStep(letter, abbreviations, 1)];
  return (cursor) => long(cursor) || short(cursor);
}

function fieldStep(token: FieldToken, next: Token | undefined): Step {
  if (isNumber(token)) return numberStep(token, isNumber(next));
  if (token.letter === "a") return nameStep("a", ["AM", "PM"], 0);
  if (token.letter === "G") return nameStep("G", ["BC", "AD"], 0);
  if (token.letter === "E") return eitherNameStep("u", calendar.WEEKDAY_NAMES);
  return "ML".includes(token.letter) ? eitherNameStep("M", calendar.MONTH_NAMES) : zoneStep(token);
}

/** With a week-based year or a week, the date is the weekday `u` (or Sunday) of that American week. */
function withWeekDate(fields: Fields): Fields | undefined {
  const { Y, y, w, u = 7, M, d } = fields;
  if (Y === undefined && w === undefined) return fields;
  const newYear = calendar.daysOfCivil(Y ?? y ?? 1970, 1, 1);
  const days = calendar.sundayBefore(newYear) + ((w ?? 1) - 1) * 7 + (u % 7);
  const { year, month, day } = calendar.civilOfDays(days);
  if ((w ?? 1) < 1 || (w ?? 1) > 53 || !Number.isSafeInteger(days)) return undefined;
  return Y !== undefined || ((M ?? month) === month && (d ?? day) === day)
    ? { ...fields, y: year, M: month, d: day }
    : undefined;
}

export function legacyReader(tokens: readonly Token[]): (text: string) => Reading | undefined {
  const steps = tokens.map((token, index): Step => {
    if (token.kind !== "field") {
      const text = token.kind === "text" ? token.text : "";
      return (cursor) => take(cursor, text.length) === text;
    }
    const step = fieldStep(token, tokens[index + 1]);
    return (cursor) => {
      while (cursor.text[cursor.at] === " " || cursor.text[cursor.at] === "\t") cursor.at++;
      return step(cursor);
    };
  });
  return (text) => {
    const cursor: Cursor = { text, at: 0, fields: {} };
    const fields = steps.every((step) => step(cursor)) && cursor.at > 0 && withWeekDate(cursor.fields);
    const reading = fields && fields.y !== 0 ? resolve({ ...cursor, fields }) : undefined;
    if (!reading || cursor.fields.u === undefined || cursor.fields.d === undefined) return reading;
    return calendar.weekdayOf(calendar.daysOfMicros(reading.wallClock)) + 1 === cursor.fields.u ? reading : undefined;
  };
}
