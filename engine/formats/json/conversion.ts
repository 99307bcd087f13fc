import { fromBase64 } from "../../text/base64.ts";
import { MICROS_PER_SECOND } from "../../time/calendar.ts";
import { containsType, type DataType, type Field } from "../../types/data-type.ts";
import { parseDecimal } from "../../values/decimal.ts";
import { fitTo } from "../../values/integers.ts";
import type { Value } from "../../values/value.ts";
import type { FormatOptions } from "../options.ts";
import { datetimeParser, intervalParser, type DatetimeKind } from "../text-files/datetimes.ts";
import { decimalParser, fitDecimal, parseLong, wholeParser } from "../text-files/numbers.ts";
import { isArray, isNumber, isObject, NON_NUMBER, numberOf, type Json } from "./parser.ts";
import { compactJson } from "./printer.ts";

/** Undefined where the JSON does not fit the type. */
export type Converter = (json: Json) => Value | undefined;

export interface Conversion {
  readonly options: FormatOptions;
  /** Whether an object, array or number that is read as a string keeps its spelling. It does in files. */
  keepsSpelling: boolean;
  /** Set when a struct's field does not fit. The field is null, the rest is kept, and the record is malformed. */
  isPartial: boolean;
}

export const hasKeysBesidesText = (type: DataType): boolean =>
  containsType(type, (part) => part.kind === "map" && part.key.kind !== "string");

const wholeText = (json: Json): string => (isNumber(json) && json.kind === "whole" ? json.text : "");

function floatingConverter(round: (number: number) => number, options: FormatOptions): Converter {
  const takesWords = options.flag("allowNonNumericNumbers", true);
  return (json) => {
    if (isNumber(json)) return round(json.text === "-0" ? 0 : numberOf(json));
    const isWord = takesWords && typeof json === "string" && NON_NUMBER.test(json);
    return isWord ? numberOf({ kind: "fraction", text: json }) : undefined;
  };
}

/** A whole number is a timestamp's seconds; digits in quotes may be a date's days. */
function datetimeConverter(kind: DatetimeKind, options: FormatOptions): Converter {
  const parse = datetimeParser(kind, options);
  const parseDays = kind === "date" && options.text("dateFormat") === undefined ? wholeParser("integer") : undefined;
  return (json) => {
    if (typeof json === "string") return parse(json) ?? parseDays?.(json);
    const seconds = kind === "timestamp" ? parseLong(wholeText(json)) : undefined;
    return seconds === undefined ? undefined : fitTo("long", seconds * MICROS_PER_SECOND);
  };
}

function convertAll(all: readonly Json[], convert: Converter): Value[] | undefined {
  const values = all.map(convert);
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** Keys match field names exactly, letter case included. */
export function structConverter(fields: readonly Field[], conversion: Conversion): (json: Json) => Value[] | undefined {
  const positions = new Map(fields.map(({ name }, i) => [name, i]));
  const converters = fields.map(({ type }) => converterOf(type, conversion));
  return (json) => {
    if (!isObject(json)) return undefined;
    const row = new Array<Value>(fields.length).fill(null);
    for (let i = 0; i < json.keys.length; i++) {
      const position = positions.get(json.keys[i]);
      if (position === undefined) continue;
      const value = converters[position](json.values[i]);
      if (value === undefined) conversion.isPartial = true;
      else row[position] = value;
    }
    return row;
  };
}

function presentConverter(type: DataType, conversion: Conversion): Converter {
  const { options } = conversion;
  switch (type.kind) {
    case "string":
      return (json) => {
        if (typeof json !== "object" || json === null) return String(json);
        return conversion.keepsSpelling ? json.text : compactJson(json);
      };
    case "byte":
    case "short":
    case "integer":
    case "long": {
      const parse = wholeParser(type.kind);
      return (json) => parse(wholeText(json));
    }
    case "float":
    case "double":
      return floatingConverter(type.kind === "float" ? Math.fround : (number) => number, options);
    case "decimal": {
      const parse = decimalParser(options);
      return (json) => {
        if (isNumber(json)) return fitDecimal(parseDecimal(json.text), type);
        return typeof json === "string" ? fitDecimal(parse(json), type) : undefined;
      };
    }
    case "boolean":
      return (json) => (typeof json === "boolean" ? json : undefined);
    case "binary":
      return (json) => (typeof json === "string" ? fromBase64(json) : undefined);
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return datetimeConverter(type.kind, options);
    case "array": {
      const convert = converterOf(type.element, conversion);
      return (json) => (isArray(json) ? convertAll(json.values, convert) : undefined);
    }
    case "map": {
      const convert = converterOf(type.value, conversion);
      return (json) => {
        if (!isObject(json)) return undefined;
        const values = convertAll(json.values, convert);
        return values && { keys: json.keys, values };
      };
    }
    case "struct":
      return structConverter(type.fields, conversion);
    case "void":
      return () => null;
    default: {
      const parse = intervalParser(type);
      return (json) => (typeof json === "string" ? parse(json) : undefined);
    }
  }
}

export function converterOf(type: DataType, conversion: Conversion): Converter {
  const convert = presentConverter(type, conversion);
  return (json) => (json === null ? null : convert(json));
}
