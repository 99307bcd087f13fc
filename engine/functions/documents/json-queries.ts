/** Functions that look into JSON text without a schema. */
import { isArray, isObject, parseJson, type Json } from "../../formats/json/parser.ts";
import { compactJson } from "../../formats/json/printer.ts";
import { remember } from "../../text/remember.ts";
import { arrayType, field, INTEGER, STRING } from "../../types/data-type.ts";
import { generator, scalar, type Family } from "../definition.ts";
import { anything, column, many, orNull, value } from "../parameters.ts";
import { requireArguments } from "../requirements.ts";
import { text } from "./arguments.ts";
import { parsePath, textAtPath } from "./json-paths.ts";

const parse = (document: string): Json | undefined =>
  parseJson(document, { singleQuotes: true, controlCharacters: true })?.[0];

/** Of keys that repeat, the last that is not null counts. */
function memberText(json: Json | undefined, key: unknown): string | null {
  const member = isObject(json) ? json.values.findLast((each, i) => json.keys[i] === key && each !== null) : undefined;
  if (member === undefined) return null;
  return typeof member === "string" ? member : compactJson(member);
}

export const jsonQueries: Family = {
  get_json_object: scalar({
    doc: "The part of a JSON text that a path such as $.items[0].name leads to, as text.",
    params: [column("col", text), value("path", text)],
    returns: STRING,
    nullable: true,
    kernel() {
      const stepsOf = remember(parsePath);
      return (document, path) => {
        const steps = stepsOf(path);
        const json = parse(document);
        return steps && json !== undefined ? textAtPath(json, steps) : null;
      };
    },
  }),
  json_tuple: generator({
    doc: "A column for each of the given keys of a JSON object, as text.",
    params: [column("col", orNull(anything)), many(value("fields", orNull(anything)))],
    columns(site) {
      requireArguments(site, 2);
      const { args, mismatch } = site;
      if (args.some(({ type }) => type.kind !== "string")) {
        mismatch("NON_STRING_TYPE", "all its arguments must be strings.");
      }
      return args.slice(1).map((_, i) => field(`c${i}`, STRING));
    },
    kernel: () => (document, keys) => {
      const json = typeof document === "string" ? parse(document) : undefined;
      return [keys.map((key) => memberText(json, key))];
    },
  }),
  json_array_length: scalar({
    doc: "The number of elements of a JSON array; null for any other text.",
    params: [column("col", text)],
    returns: INTEGER,
    nullable: true,
    kernel: () => (document) => {
      const json = parse(document);
      return isArray(json) ? json.values.length : null;
    },
  }),
  json_object_keys: scalar({
    doc: "The keys of a JSON object; null for any other text.",
    params: [column("col", text)],
    returns: arrayType(STRING),
    nullable: true,
    kernel: () => (document) => {
      const json = parse(document);
      return isObject(json) ? json.keys : null;
    },
  }),
};
