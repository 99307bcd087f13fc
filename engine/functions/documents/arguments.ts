/** The schema and the options that the JSON and CSV functions take. */
import { analysisError, SparkError } from "../../errors.ts";
import { FormatOptions } from "../../formats/options.ts";
import { parseSchemaJson } from "../../formats/schema-json.ts";
import { parseModeOf } from "../../formats/text-files/records.ts";
import { parseType } from "../../sql/parse.ts";
import { asNullable, STRING, type DataType } from "../../types/data-type.ts";
import { asMap, asString } from "../../values/value.ts";
import type { Site } from "../definition.ts";
import { anything, only, optional, orNull, value } from "../parameters.ts";

/** These functions cast nothing to text. */
export const text = only<string>(STRING);

export const schemaParameter = value("schema", orNull(anything));
export const optionsParameter = optional(value("options", orNull(anything)));

/** The schema in the second argument, as DDL or as the JSON of a PySpark type. */
export function schemaOf(site: Site): DataType {
  const written = site.constant(1);
  if (typeof written !== "string") {
    const message = `The input schema "${site.args[1].label}" is not a valid schema string. It must be a constant, and not null.`;
    throw analysisError("INVALID_SCHEMA.NON_STRING_LITERAL", message);
  }
  try {
    return asNullable(/^\s*["{]/.test(written) ? parseSchemaJson(written) : parseType(written));
  } catch (error) {
    if (!(error instanceof SparkError) || error.type !== "ParseException") throw error;
    throw analysisError(error.condition, error.message.replace(/^\[.*?\] /, ""));
  }
}

export function optionsOf(site: Site, index: number): FormatOptions {
  const type = site.args.at(index)?.type;
  if (type === undefined) return new FormatOptions({}, site.semantics);
  const given = site.constant(index);
  if (type.kind !== "map" || !given) {
    throw analysisError("INVALID_OPTIONS.NON_MAP_FUNCTION", "Invalid options: give them with the `map()` function.");
  }
  const { keys, values } = asMap(given);
  if (keys.length > 0 && (type.key.kind !== "string" || type.value.kind !== "string")) {
    throw analysisError("INVALID_OPTIONS.NON_STRING_TYPE", "Invalid options: their keys and values must be strings.");
  }
  return new FormatOptions(
    Object.fromEntries(keys.map((key, i) => [asString(key), String(values[i])])),
    site.semantics,
  );
}

/** The options of `from_json` and `from_csv`, which have no row to drop. */
export function parsingOptionsOf(site: Site): FormatOptions {
  const options = optionsOf(site, 2);
  if (parseModeOf(options) !== "DROPMALFORMED") return options;
  const message = `The function \`${site.name}\` doesn't support the DROPMALFORMED mode. Use PERMISSIVE or FAILFAST.`;
  throw analysisError("PARSE_MODE_UNSUPPORTED", message);
}

/** The result type of `schema_of_json` and `schema_of_csv`, once their sample is known to be there. */
export function schemaTextType(site: Site): DataType {
  if (site.constant(0) === null) site.mismatch("UNEXPECTED_NULL", "the sample must not be null.");
  return STRING;
}
