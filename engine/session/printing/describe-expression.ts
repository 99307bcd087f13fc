import { textOf } from "../../casts/to-text.ts";
import type { Expression, FrameBound, Literal, WindowSpec } from "../../plan/expression.ts";
import { sqlName } from "../../types/type-names.ts";
import { fromWire } from "../../values/wire.ts";
import type { SessionState } from "../session-state.ts";

/** The operators and methods that PySpark prints under another name than SQL's. */
const PRINTED_AS = new Map(Object.entries({ not: "!", isnull: "isNull", isnotnull: "isNotNull" }));

/** How an expression prints before analysis, as in `Column<'+(a, 1)'>`. */
export function describeExpression(root: Expression, state: SessionState): string {
  const all = (expressions: readonly Expression[]): string => expressions.map(text).join(", ");

  function literal({ value, type }: Literal): string {
    const printed = textOf(type, state.settings.semantics(), "show")(fromWire(value, type));
    return type.kind === "string" && value !== null ? `'${printed}'` : printed;
  }

  function bound(edge: FrameBound): string {
    return "offset" in edge ? text(edge.offset) : edge.kind.replace(/[A-Z]/, " $&").toUpperCase();
  }

  function over({ partitionBy, orderBy, frame }: WindowSpec): string {
    const order = orderBy.map((key) => (key.kind === "sortOrder" ? text(key) : `${text(key)} ASC NULLS FIRST`));
    const clauses = [
      partitionBy.length > 0 && `PARTITION BY ${all(partitionBy)}`,
      order.length > 0 && `ORDER BY ${order.join(", ")}`,
      frame && `${frame.unit.toUpperCase()} BETWEEN ${bound(frame.lower)} AND ${bound(frame.upper)}`,
    ];
    return clauses.filter(Boolean).join(" ");
  }

  function text(node: Expression): string {
    switch (node.kind) {
      case "literal":
        return literal(node);
      case "name":
        return node.parts.join(".");
      case "column":
      case "sql":
        return node.text;
      case "frameColumn":
        return typeof node.column === "string" ? node.column : state.frame(node.frame).output[node.column].name;
      case "star":
        return [...(node.target ?? []), "*"].join(".");
      case "regexColumns":
        return node.pattern;
      case "call":
        return `${PRINTED_AS.get(node.name) ?? node.name}(${all(node.args)})`;
      case "udf":
        return `${node.udf.name}(${all(node.args)})`;
      case "cast":
        return `${node.try ? "TRY_CAST" : "CAST"}(${text(node.child)} AS ${sqlName(node.type)})`;
      case "alias":
        return `${text(node.child)} AS ${node.names.length === 1 ? node.names[0] : `(${node.names.join(", ")})`}`;
      case "case": {
        const branches = node.branches.map(({ when, then }) => `WHEN ${text(when)} THEN ${text(then)}`);
        return `CASE ${branches.join(" ")}${node.otherwise ? ` ELSE ${text(node.otherwise)}` : ""} END`;
      }
      case "extract":
        return `${text(node.child)}[${text(node.key)}]`;
      case "updateField":
        return node.value
          ? `update_field(${text(node.child)}, ${node.path}, ${text(node.value)})`
          : `drop_field(${text(node.child)}, ${node.path})`;
      case "lambda":
        return `${node.parameters.length === 1 ? node.parameters[0] : `(${node.parameters.join(", ")})`} -> ${text(node.body)}`;
      case "window":
        return `${text(node.child)} OVER (${over(node.window)})`;
      case "sortOrder":
        return `${text(node.child)} ${node.descending ? "DESC" : "ASC"} NULLS ${node.nullsFirst ? "FIRST" : "LAST"}`;
      case "namedArgument":
        return `${node.name} => ${text(node.value)}`;
      case "outer":
        return text(node.child);
      case "parameter":
        return typeof node.key === "string" ? `:${node.key}` : "?";
      case "scalarSubquery":
      case "exists":
      case "inSubquery":
        return `${node.kind}(...)`;
    }
  }

  return text(root);
}
