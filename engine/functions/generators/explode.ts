import { field, INTEGER, type DataType, type Field } from "../../types/data-type.ts";
import { asList, asMap, type Value } from "../../values/value.ts";
import { generator, type Family, type Generator, type Site } from "../definition.ts";
import { anything, column } from "../parameters.ts";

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
    if (type.kind !== "array" || type.element.kind !== "struct") {
      return site.mismatch("UNEXPECTED_INPUT_TYPE", `"${label}" must be an array of structs.`);
    }
    return type.element.fields.map((each) => ({ ...each, nullable: each.nullable || type.containsNull }));
  },
  kernel: () => (structs) => asList(structs).map((each) => (each === null ? [] : asList(each))),
});

function outer(plain: Generator): Generator {
  return { ...plain, outer: true, doc: `${plain.doc} A null or empty one gives a row of nulls.` };
}

export const explodes: Family = {
  explode,
  explode_outer: outer(explode),
  posexplode,
  posexplode_outer: outer(posexplode),
  inline,
  inline_outer: outer(inline),
};
