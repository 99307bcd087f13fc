import { decodeUtf8 } from "../values/bytes.ts";
import { intervalText } from "../time/intervals/format.ts";
import { dateText, timestampText } from "../time/text.ts";
import type { DataType } from "../types/data-type.ts";
import { decimalText, scientificDecimalText } from "../values/decimal.ts";
import { doubleText, floatText } from "../values/number-text.ts";
import type { Semantics } from "../values/semantics.ts";
import { asBigint, asBytes, asList, asMap, asNumber, type Value } from "../values/value.ts";

export type TextStyle = "cast" | "show";
type Printer = (value: Value) => string;

/** Two capital digits for each byte. */
export function hexText(bytes: Uint8Array, separator = ""): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"))
    .join(separator)
    .toUpperCase();
}

function printerOf(type: DataType, semantics: Semantics, style: TextStyle): Printer {
  switch (type.kind) {
    case "double":
      return (value) => doubleText(asNumber(value));
    case "float":
      return (value) => floatText(asNumber(value));
    case "decimal": {
      const print = style === "cast" && !semantics.ansi ? scientificDecimalText : decimalText;
      return (value) => print(asBigint(value), type.scale);
    }
    case "binary":
      if (style === "show") return (value) => `[${hexText(asBytes(value), " ")}]`;
      return (value) => decodeUtf8(asBytes(value));
    case "date":
      return (value) => dateText(asNumber(value));
    case "timestamp":
      return (value) => timestampText(asBigint(value), semantics.timeZone);
    case "timestamp_ntz":
      return (value) => timestampText(asBigint(value), "UTC");
    case "calendarInterval":
    case "dayTimeInterval":
    case "yearMonthInterval":
      return (value) => intervalText(value, type);
    case "array": {
      const element = textOf(type.element, semantics, style);
      return (value) => `[${asList(value).map(element).join(", ")}]`;
    }
    case "struct": {
      const members = type.fields.map((each) => textOf(each.type, semantics, style));
      return (value) => `{${members.map((print, i) => print(asList(value)[i])).join(", ")}}`;
    }
    case "map": {
      const [printKey, printValue] = [type.key, type.value].map((each) => textOf(each, semantics, style));
      return (value) => {
        const { keys, values } = asMap(value);
        return `{${keys.map((key, i) => `${printKey(key)} -> ${printValue(values[i])}`).join(", ")}}`;
      };
    }
    default:
      return String;
  }
}

/** A value's text, as a cast to string or as `show()` gives it. They differ on null, binary and tiny decimals. */
export function textOf(type: DataType, semantics: Semantics, style: TextStyle): Printer {
  const print = printerOf(type, semantics, style);
  const missing = style === "show" ? "NULL" : "null";
  return (value) => (value === null ? missing : print(value));
}
