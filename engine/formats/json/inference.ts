import { tightestType } from "../../types/coercion.ts";
import * as types from "../../types/data-type.ts";
import type { DataType, Field } from "../../types/data-type.ts";
import { parseDecimal } from "../../values/decimal.ts";
import type { FormatOptions } from "../options.ts";
import { strictDatetimeParser } from "../text-files/datetimes.ts";
import { decimalParser, mergeNumbers, parseLong, typeOfDecimal } from "../text-files/numbers.ts";
import type { Json, JsonNumber, JsonObject } from "./parser.ts";

/** Every number with fewer digits is a long. */
const LONG_DIGITS = 19;

/** What has been seen at one place of the documents. It is changed in place, since a file has many of them. */
export class Shape {
  /** The type, if what was seen is flat or mixed. */
  #flat: DataType = types.VOID;
  #element?: Shape;
  #members?: Map<string, Shape>;
  readonly #typeOfLeaf: LeafTyping;

  constructor(typeOfLeaf: LeafTyping) {
    this.#typeOfLeaf = typeOfLeaf;
  }

  add(json: Json): void {
    if (json === null || this.#flat.kind === "string") return;
    if (typeof json === "object" && json.kind === "object") return this.#addMembers(json);
    if (typeof json === "object" && json.kind === "array") {
      this.#element ??= new Shape(this.#typeOfLeaf);
      for (const value of json.values) this.#element.add(value);
      return;
    }
    const type = this.#typeOfLeaf(json);
    if (type !== this.#flat) {
      this.#flat = tightestType(this.#flat, type, false) ?? mergeNumbers(this.#flat, type) ?? types.STRING;
    }
  }

  #addMembers({ keys, values }: JsonObject): void {
    const members = (this.#members ??= new Map<string, Shape>());
    keys.forEach((key, i) => {
      let member = members.get(key);
      if (!member) members.set(key, (member = new Shape(this.#typeOfLeaf)));
      member.add(values[i]);
    });
  }

  /** Fields come sorted by name. Undefined for an object that never has one, and with `dropsNulls` for only nulls. */
  type(dropsNulls: boolean): DataType | undefined {
    const isFlat = this.#flat.kind !== "void";
    if ([isFlat, this.#element, this.#members].filter(Boolean).length > 1) return types.STRING;
    if (this.#element) {
      const element = this.#element.type(dropsNulls);
      return element && types.arrayType(element);
    }
    if (isFlat) return this.#flat;
    if (!this.#members) return dropsNulls ? undefined : types.STRING;
    const fields = [...this.#members].flatMap(([name, member]): Field[] => {
      const type = name === "" ? undefined : member.type(dropsNulls);
      return type ? [types.field(name, type)] : [];
    });
    return fields.length === 0 ? undefined : types.structType(fields.sort((a, b) => (a.name < b.name ? -1 : 1)));
  }
}

type LeafTyping = (json: string | boolean | JsonNumber) => DataType;

export function leafTyping(options: FormatOptions): LeafTyping {
  const [allText, prefersDecimal] = [options.flag("primitivesAsString"), options.flag("prefersDecimal")];
  const parseTimestamp = options.flag("inferTimestamp") ? strictDatetimeParser("timestamp", options) : undefined;
  const parseQuotedDecimal = decimalParser(options);

  function typeOfText(text: string): DataType {
    if (text === "") return types.VOID;
    const decimal = prefersDecimal ? parseQuotedDecimal(text) : undefined;
    return (
      (decimal && typeOfDecimal(decimal)) ?? (parseTimestamp?.(text) === undefined ? types.STRING : types.TIMESTAMP)
    );
  }

  return (json) => {
    if (typeof json === "string") return typeOfText(json);
    if (allText) return types.STRING;
    if (typeof json === "boolean") return types.BOOLEAN;
    if (json.kind === "whole" && (json.text.length < LONG_DIGITS || parseLong(json.text) !== undefined)) {
      return types.LONG;
    }
    const decimal = json.kind === "whole" || prefersDecimal ? parseDecimal(json.text) : undefined;
    return (decimal && typeOfDecimal(decimal)) ?? types.DOUBLE;
  };
}
