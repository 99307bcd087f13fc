import { field, INTEGER, sameType, VOID, type DataType, type Field } from "../../types/data-type.ts";
import { asList, asMap, type Value } from "../../values/value.ts";
import { requireArguments } from "../conditionals/choices.ts";
import { generator, type Family, type Generator, type Site } from "../definition.ts";
import { anything, column, constant, int, many, orNull } from "../parameters.ts";

function memberColumns(site: Site): Field[] {
  const [{ type, label }] = site.args;
  if (type.kind === "array") return [field("col", type.element, type.containsNull)];
  if (type.kind === "map") return [field("key", type.key, false), field("value", type.value, type.valueContainsNull)];
  return site.mismatch(
    "UNEXPECTED_INPUT_TYPE",
    `"${label}" must be an array or a map. To make an array of a string, split it.`,
  );
}

function membersOf({ kind }: DataType, holder: Value): Value[][] {
  if (kind === "array") return asList(holder).map((element) => [element]);
  const { keys, values } = asMap(holder);
  return keys.map((key, i) => [key, values[i]]);
}

const explode = generator({
  doc: "A row for each element of an array, or each entry of a map.",
  params: [column("col", anything)],
  columns: memberColumns,
  kernel:
    ({ args }) =>
    (holder) =>
      membersOf(args[0].type, holder),
});

const posexplode = generator({
  doc: "A row for each element or entry, with its position from 0.",
  params: [column("col", anything)],
  columns: (site) => [field("pos", INTEGER, false), ...memberColumns(site)],
  kernel:
    ({ args }) =>
    (holder) =>
      membersOf(args[0].type, holder).map((member, i) => [i, ...member]),
});

const inline = generator({
  doc: "A row for each struct of an array, with a column for each field.",
  params: [column("col", anything)],
  columns(site) {
    const [{ type, label }] = site.args;
    if (type.kind !== "array" || type.element.kind !== "struct")
      return site.mismatch("UNEXPECTED_INPUT_TYPE", `"${label}" must be an array of structs.`);
    return type.element.fields.map((each) => ({ ...each, nullable: each.nullable || type.containsNull }));
  },
  kernel: () => (structs) => asList(structs).map((each) => (each === null ? [] : asList(each))),
});

function outer(plain: Generator): Generator {
  return { ...plain, outer: true, doc: `${plain.doc} A null or empty one gives a row of nulls.` };
}

function stackShape(site: Site): { height: number; width: number } {
  requireArguments(site, 2);
  const height = Number(site.constant(0));
  if (height < 1) site.mismatch("VALUE_OUT_OF_RANGE", "the number of rows must be positive.");
  return { height, width: Math.ceil((site.args.length - 1) / height) };
}

export const generators: Family = {
  explode,
  explode_outer: outer(explode),
  posexplode,
  posexplode_outer: outer(posexplode),
  inline,
  inline_outer: outer(inline),
  stack: generator({
    doc: "Deals the values out into `n` rows.",
    params: [constant("n", int), many(column("cols", orNull(anything)))],
    columns(site) {
      const { width } = stackShape(site);
      return Array.from({ length: width }, (_, at) => {
        const cells = site.args.slice(1).filter(({ type }, i) => i % width === at && type.kind !== "void");
        const type = cells.at(0)?.type ?? VOID;
        if (cells.every((cell) => sameType(cell.type, type))) return field(`col${at}`, type);
        return site.mismatch("STACK_COLUMN_DIFF_TYPES", `the values of column ${at} must all have one type.`);
      });
    },
    kernel(site) {
      const { height, width } = stackShape(site);
      return (_, values) => Array.from({ length: height }, (_, row) => values.slice(row * width, (row + 1) * width));
    },
  }),
};
