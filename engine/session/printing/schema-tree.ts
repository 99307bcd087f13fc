import type { DataType, Field } from "../../types/data-type.ts";
import { simpleName } from "../../types/type-names.ts";

interface Branch {
  readonly name: string;
  readonly type: DataType;
  readonly note: string;
}

const NAMED_IN_FULL = new Set(["decimal", "calendarInterval", "dayTimeInterval", "yearMonthInterval"]);

function branchesOf(type: DataType): Branch[] {
  switch (type.kind) {
    case "struct":
      return type.fields.map(({ name, type, nullable }) => ({ name, type, note: ` (nullable = ${nullable})` }));
    case "array":
      return [{ name: "element", type: type.element, note: ` (containsNull = ${type.containsNull})` }];
    case "map":
      return [
        { name: "key", type: type.key, note: "" },
        { name: "value", type: type.value, note: ` (valueContainsNull = ${type.valueContainsNull})` },
      ];
    default:
      return [];
  }
}

function linesOf(holder: DataType, prefix: string, depth: number): string[] {
  if (depth === 0) return [];
  return branchesOf(holder).flatMap(({ name, type, note }) => [
    `${prefix}-- ${name.replaceAll("\n", "\\n")}: ${NAMED_IN_FULL.has(type.kind) ? simpleName(type) : type.kind}${note}\n`,
    ...linesOf(type, `${prefix}    |`, depth - 1),
  ]);
}

/** What `printSchema()` prints. `depth` is 0 for no limit. */
export function schemaTree(fields: readonly Field[], depth: number): string {
  return `root\n${linesOf({ kind: "struct", fields }, " |", depth > 0 ? depth : Infinity).join("")}`;
}
