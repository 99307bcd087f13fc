import { caster } from "../../engine/casts/cast.ts";
import { SparkError } from "../../engine/errors.ts";
import { type DataType, type Field, isIntegral, isNested, STRING } from "../../engine/types/data-type.ts";
import { simpleName } from "../../engine/types/type-names.ts";
import type { Value } from "../../engine/values/value.ts";
import type { Spot } from "../exercises/yaml-file.ts";
import { semanticsIn } from "../time-zone.ts";

/** A value that an author wrote in YAML, as a value of the column's type. */
export function cellOf(written: unknown, type: DataType, timeZone: string, spot: Spot): Value {
  if (written === null) return null;
  if (type.kind === "struct") return rowOf(written, type.fields, timeZone, spot);
  if (type.kind === "array" && Array.isArray(written)) {
    return written.map((element, i) => cellOf(element, type.element, timeZone, spot.at(i)));
  }
  if (type.kind === "map" && isMapping(written)) {
    const entries = spot.entriesOf(written);
    return {
      keys: entries.map(([key]) => cellOf(key, type.key, timeZone, spot.at(key))),
      values: entries.map(([key, value]) => cellOf(value, type.value, timeZone, spot.at(key))),
    };
  }
  const misfit = (advice: string) =>
    spot.error(`${JSON.stringify(written)} is not a value of type ${simpleName(type)}. ${advice}`);
  if (isNested(type)) throw misfit(type.kind === "array" ? "Write [a, b]." : "Write { key: value }.");
  if (typeof written === "object") throw misfit("Write a single value, in quotes if it has brackets.");
  // YAML has already turned 007 into 7, and rounded a very long number.
  if (type.kind === "string" && typeof written !== "string") throw misfit("Put it in quotes.");
  const isExact = isIntegral(type) || type.kind === "decimal";
  if (isExact && typeof written === "number" && Math.abs(written) > Number.MAX_SAFE_INTEGER) {
    throw misfit("Put so long a number in quotes.");
  }
  try {
    return caster(STRING, type, "ansi", semanticsIn(timeZone))(String(written));
  } catch (error) {
    throw error instanceof SparkError ? misfit("Correct it, or the column's type.") : error;
  }
}

export function rowOf(written: unknown, fields: readonly Field[], timeZone: string, spot: Spot): Value[] {
  const names = fields.map(({ name }) => name);
  if (Array.isArray(written) && written.length === fields.length) {
    return fields.map(({ type }, i) => cellOf(written[i], type, timeZone, spot.at(i)));
  }
  if (isMapping(written)) {
    checkNames(Object.keys(written), names, "column", spot);
    return fields.map(({ name, type }) =>
      Object.hasOwn(written, name) ? cellOf(written[name], type, timeZone, spot.at(name)) : null,
    );
  }
  throw spot.error(`write a list of ${fields.length} values: [${names.join(", ")}].`);
}

export function checkNames(used: readonly string[], known: readonly string[], what: string, spot: Spot): void {
  const unknown = used.find((name) => !known.includes(name));
  if (unknown !== undefined) throw spot.error(`there is no ${what} ${unknown}. Use one of: ${known.join(", ")}.`);
}

function isMapping(written: unknown): written is Record<string, unknown> {
  return typeof written === "object" && written !== null && !Array.isArray(written);
}
