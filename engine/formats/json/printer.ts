import { textOf } from "../../casts/to-text.ts";
import { toBase64 } from "../../text/base64.ts";
import type { DataType, Field } from "../../types/data-type.ts";
import { scientificDecimalText } from "../../values/decimal.ts";
import { doubleText } from "../../values/number-text.ts";
import { compareStrings } from "../../values/ordering.ts";
import { asBigint, asBytes, asList, asMap, asString, type Value } from "../../values/value.ts";
import type { FormatOptions } from "../options.ts";
import { datetimePrinter } from "../text-files/datetimes.ts";
import { numberOf, type Json } from "./parser.ts";

type Printer = (value: Value) => string;

export function quoted(text: string): string {
  const json = JSON.stringify(text);
  if (!json.includes("\\u")) return json;
  return json.replace(/\\(?:u(....)|.)/g, (escape, digits?: string) =>
    digits ? `\\u${digits.toUpperCase()}` : escape,
  );
}

/** Parsed JSON, written again with no white space. A fraction passes through a double. */
export function compactJson(json: Json): string {
  if (typeof json === "string") return quoted(json);
  if (json === null || typeof json === "boolean") return String(json);
  switch (json.kind) {
    case "whole":
      return String(BigInt(json.text));
    case "fraction": {
      const number = numberOf(json);
      return Number.isFinite(number) ? doubleText(number) : `"${number}"`;
    }
    case "array":
      return `[${json.values.map(compactJson).join(",")}]`;
    case "object":
      return `{${json.keys.map((key, i) => `${quoted(key)}:${compactJson(json.values[i])}`).join(",")}}`;
  }
}

/** Spark prints a key in the form in which it holds it: a date as its number of days. */
function keyPrinter(type: DataType, options: FormatOptions): Printer {
  const isRaw = /^(date|timestamp)/.test(type.kind);
  const print = isRaw ? String : textOf(type, options.semantics, "cast");
  return (key) => quoted(type.kind === "struct" ? `[${asList(key).map(String).join(",")}]` : print(key));
}

const colonOf = (options: FormatOptions): string => (options.flag("pretty") ? " : " : ":");

/** Puts printed members, each a key with its value, between braces. */
function memberJoiner(options: FormatOptions, depth: number): (members: string[]) => string {
  const [isPretty, sorts, colon] = [options.flag("pretty"), options.flag("sortKeys"), colonOf(options)];
  const indent = `\n${"  ".repeat(depth)}`;
  const keyOf = (member: string) => member.slice(1, member.indexOf(`"${colon}`));
  return (members) => {
    if (sorts) members.sort((a, b) => compareStrings(keyOf(a), keyOf(b)));
    if (!isPretty) return `{${members.join(",")}}`;
    return members.length === 0 ? "{ }" : `{${members.map((member) => `${indent}  ${member}`).join(",")}${indent}}`;
  };
}

function structPrinter(fields: readonly Field[], options: FormatOptions, depth: number): Printer {
  const skipsNulls = options.flagOrSetting("ignoreNullFields", "spark.sql.jsonGenerator.ignoreNullFields", true);
  const keys = fields.map(({ name }) => quoted(name) + colonOf(options));
  const printers = fields.map(({ type }) => jsonPrinter(type, options, depth + 1));
  const join = memberJoiner(options, depth);
  return (value) => {
    const members = asList(value).map((member, i) =>
      member === null && skipsNulls ? "" : keys[i] + printers[i](member),
    );
    return join(members.filter((member) => member !== ""));
  };
}

function presentPrinter(type: DataType, options: FormatOptions, depth: number): Printer {
  switch (type.kind) {
    case "string":
      return (value) => quoted(asString(value));
    case "binary":
      return (value) => `"${toBase64(asBytes(value))}"`;
    case "decimal":
      return (value) => scientificDecimalText(asBigint(value), type.scale);
    case "float":
    case "double": {
      const print = textOf(type, options.semantics, "cast");
      return (value) => (Number.isFinite(value) ? print(value) : `"${print(value)}"`);
    }
    case "date":
    case "timestamp":
    case "timestamp_ntz": {
      const print = datetimePrinter(type.kind, options);
      return (value) => quoted(print(value));
    }
    case "calendarInterval":
    case "dayTimeInterval":
    case "yearMonthInterval": {
      const print = textOf(type, options.semantics, "cast");
      return (value) => quoted(print(value));
    }
    case "array": {
      const print = jsonPrinter(type.element, options, depth);
      const isPretty = options.flag("pretty");
      return (value) => {
        const elements = asList(value).map(print);
        return isPretty ? `[${elements.map((element) => ` ${element}`).join(",")} ]` : `[${elements.join(",")}]`;
      };
    }
    case "map": {
      const [printKey, print] = [keyPrinter(type.key, options), jsonPrinter(type.value, options, depth + 1)];
      const [colon, join] = [colonOf(options), memberJoiner(options, depth)];
      return (value) => {
        const { keys, values } = asMap(value);
        return join(keys.map((key, i) => printKey(key) + colon + print(values[i])));
      };
    }
    case "struct":
      return structPrinter(type.fields, options, depth);
    default:
      return String;
  }
}

export function jsonPrinter(type: DataType, options: FormatOptions, depth = 0): Printer {
  const print = presentPrinter(type, options, depth);
  return (value) => (value === null ? "null" : print(value));
}
