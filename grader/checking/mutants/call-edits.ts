import { type Edit, FUNCTION_SWAPS, JOIN_SWAPS, replacing, swaps } from "./edit.ts";
import { type Call, stringAt, textOf } from "../../python-tree.ts";
import { sqlEdits } from "./sql-edits.ts";

const METHOD_SWAPS = swaps({
  rowsBetween: "rangeBetween",
  rangeBetween: "rowsBetween",
  isNull: "isNotNull",
  isNotNull: "isNull",
  countDistinct: "count",
  count_distinct: "count",
  any: "all",
  all: "any",
});

/** Methods whose result can stand in for their receiver's, so that forgetting one is no error. */
const FORGETTABLE = new Set(
  `filter where distinct dropDuplicates drop_duplicates dropna fillna limit rowsBetween rangeBetween when otherwise
   strip`.split(/\s+/),
);
const TAKES_SQL = new Set(["expr", "sql", "selectExpr", "filter", "where"]);
const ORDER_MATTERS = new Set(["datediff", "date_diff", "months_between"]);
const MODULE_NAMES = /^(F|f|sf|fn|functions)$/;

export function callEdits(call: Call, source: string): Edit[] {
  return [renamed, forgotten, reordered, joinedOtherwise, insideSql].flatMap((edits) => edits(call, source));
}

function renamed({ name, nameNode, receiver }: Call, source: string): Edit[] {
  // A function that is imported by its name needs the import of the one that replaces it.
  const imported =
    !receiver &&
    /^\w+$/.test(name) &&
    new RegExp(`pyspark\\.sql\\.functions import (\\([^)]*|.*)\\b${name}\\b`).test(source);
  const others = FUNCTION_SWAPS.get(name) ?? METHOD_SWAPS.get(name) ?? [];
  return others.map((other) => ({ ...replacing(nameNode, other), imports: imported ? other : undefined }));
}

function forgotten({ node, name, nameNode, receiver, argumentList }: Call, source: string): Edit[] {
  if (!receiver || MODULE_NAMES.test(textOf(receiver, source))) return [];
  if (name === "partitionBy") return [replacing(argumentList, "()")];
  return FORGETTABLE.has(name) ? [{ from: source.lastIndexOf(".", nameNode.from), to: node.to, text: "" }] : [];
}

function reordered({ name, args }: Call, source: string): Edit[] {
  if (ORDER_MATTERS.has(name) && args.length >= 2) {
    return [{ from: args[0].from, to: args[1].to, text: `${textOf(args[1], source)}, ${textOf(args[0], source)}` }];
  }
  if (name !== "orderBy" && name !== "sort") return [];
  return args
    .filter((key) => key.name !== "Boolean" && !/\b(asc|desc)/.test(textOf(key, source)))
    .map((key) => ({ ...replacing(key, `desc(${textOf(key, source)})`), imports: "desc" }));
}

function joinedOtherwise({ name, args }: Call, source: string): Edit[] {
  if (name !== "join" || args.length < 2) return [];
  if (args.length === 2) return [{ from: args[1].to, to: args[1].to, text: ', how="left"' }];
  return args.slice(1).flatMap((arg) => {
    const how = stringAt(arg, source)?.text ?? "";
    // `left_semi` is a semi join, and `left_outer` a left one.
    const kind = /semi|anti/.exec(how) ?? /^(inner|left|right|full|outer)/.exec(how);
    return (JOIN_SWAPS.get(kind?.[0] ?? "") ?? []).map((other) => replacing(arg, `"${other}"`));
  });
}

function insideSql({ name, args }: Call, source: string): Edit[] {
  if (!TAKES_SQL.has(name)) return [];
  return args
    .flatMap((arg) =>
      arg.name === "ContinuedString" ? [...arg.getChildren("String"), ...arg.getChildren("FormatString")] : [arg],
    )
    .flatMap((arg) => stringAt(arg, source) ?? [])
    .flatMap(({ text, from }) =>
      sqlEdits(text).map((edit) => ({ ...edit, from: from + edit.from, to: from + edit.to })),
    );
}
