/** Arrays, maps and structs made of their arguments. */
import { analysisError } from "../../errors.ts";
import { arrayType, field, INTEGER, structType, type DataType } from "../../types/data-type.ts";
import type { Value } from "../../values/value.ts";
import { anyNullable, scalar, type Family, type Operand, type Site } from "../definition.ts";
import { anything, array, column, many, only, orNull } from "../parameters.ts";
import { allAs, commonType } from "../requirements.ts";
import { checkedMapType, mapBuilder } from "./map-builder.ts";
import { arrayOf, checkLength } from "./shapes.ts";

const members = [many(column("cols", orNull(anything)))] as const;

const firsts = <T>(pairs: readonly T[]): T[] => pairs.filter((_, i) => i % 2 === 0);
const seconds = <T>(pairs: readonly T[]): T[] => pairs.filter((_, i) => i % 2 === 1);

function requirePairs({ name, args }: Site, pair: string): void {
  if (args.length % 2 === 0) return;
  const message = `\`${name}\` takes pairs of ${pair}, and was given ${args.length} arguments.`;
  throw analysisError("WRONG_NUM_ARGS.WITHOUT_SUGGESTION", message);
}

const entryTypes = (site: Site): DataType[] => [
  commonType(site, firsts(site.args), "CREATE_MAP_KEY_DIFF_TYPES"),
  commonType(site, seconds(site.args), "CREATE_MAP_VALUE_DIFF_TYPES"),
];

function fieldName(site: Site, position: number): string {
  const { type, label }: Operand = site.args[position];
  const name = type.kind === "string" ? site.constant(position) : undefined;
  if (typeof name === "string") return name;
  return site.mismatch(
    name === null ? "UNEXPECTED_NULL" : "CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING",
    `a field's name must be a constant string, and "${label}" is not.`,
  );
}

export const constructors: Family = {
  array: scalar({
    doc: "An array of the values.",
    params: members,
    coerce: (site) => allAs(commonType(site), site),
    returns: (site) => arrayType(commonType(site), anyNullable(site.args)),
    nullable: false,
    kernel: () => (elements) => elements,
  }),
  struct: scalar({
    doc: "A struct with a field for each column.",
    params: members,
    returns: ({ args }) =>
      structType(args.map(({ name, type, nullable }, i) => field(name ?? `col${i + 1}`, type, nullable))),
    nullable: false,
    kernel: () => (fields) => fields,
  }),
  named_struct: scalar({
    doc: "A struct from names and values in turn.",
    params: members,
    returns(site) {
      requirePairs(site, "a name and a value");
      return structType(
        seconds(site.args).map(({ type, nullable }, i) => field(fieldName(site, 2 * i), type, nullable)),
      );
    },
    nullable: false,
    kernel: () => (pairs) => seconds(pairs),
  }),
  map: scalar({
    doc: "A map from keys and values in turn. PySpark calls it `create_map`.",
    params: members,
    python: false,
    coerce(site) {
      requirePairs(site, "a key and a value");
      const types = entryTypes(site);
      return site.args.map((_, i) => types[i % 2]);
    },
    returns(site) {
      const [key, value] = entryTypes(site);
      return checkedMapType(key, value, anyNullable(seconds(site.args)), site);
    },
    nullable: false,
    kernel(site) {
      const build = mapBuilder(site);
      return (pairs) => build(firsts(pairs), seconds(pairs));
    },
  }),
  array_repeat: scalar({
    doc: "An array that holds the value `count` times.",
    params: [column("col", orNull(anything)), column("count", only<number>(INTEGER))],
    returns: ({ args }) => arrayType(args[0].type, args[0].nullable),
    nullable: ({ args }) => args[1].nullable,
    kernel:
      ({ name }) =>
      (element, count) =>
        new Array<Value>(checkLength(Math.max(count, 0), name)).fill(element),
  }),
  arrays_zip: scalar({
    doc: "An array of structs, each with the elements at one position. Short arrays are padded with nulls.",
    params: [many(column("cols", array))],
    returns: ({ args }) =>
      arrayType(structType(args.map(({ name, type }, i) => field(name ?? String(i), arrayOf(type).element))), false),
    kernel: () => (arrays) => {
      const length = Math.max(0, ...arrays.map((each) => each.length));
      return Array.from({ length }, (_, i) => arrays.map((each) => each[i] ?? null));
    },
  }),
};
