import { simpleName } from "../types/type-names.ts";
import { toWire } from "../values/wire.ts";
import type { ColumnId } from "./relation.ts";
import { childrenOf } from "./traversal.ts";
import type { Typed } from "./typed.ts";

const COMMUTATIVE = new Set(["+", "*", "=", "and", "or"]);

/** All that decides the node's value, beyond its kind, its type and its children. */
function ownPrint(node: Typed, parameters: readonly ColumnId[]): string {
  switch (node.kind) {
    case "constant":
      return JSON.stringify(toWire(node.value, node.type));
    case "column": {
      const position = parameters.indexOf(node.attribute.id);
      return position < 0 ? String(node.attribute.id) : `parameter ${position}`;
    }
    case "captured":
      return String(node.slot);
    case "cast":
      return node.mode;
    case "lambda":
      return String(node.parameters.length);
    case "udf":
      return `${node.udf.id} ${node.keywords.join()}`;
    case "call":
      return `${node.function} ${node.site.seed} ${node.variant ?? ""}`;
    case "subquery":
      return `${node.form} ${JSON.stringify(node.written)}`;
    case "aggregate":
      return `${node.function} ${node.distinct} ${node.site.ignoreNulls} ${node.label}`;
    default:
      return node.label;
  }
}

/** `parameters` are those of the lambdas around the node. They count by position, since each lambda's ids are new. */
function printOf(node: Typed, parameters: readonly ColumnId[]): string {
  const inner = node.kind === "lambda" ? [...parameters, ...node.parameters] : parameters;
  const children = childrenOf(node).map((child) => (inner.length === 0 ? fingerprint(child) : printOf(child, inner)));
  if (node.kind === "call" && COMMUTATIVE.has(node.function)) children.sort();
  const type = node.kind === "column" ? "" : simpleName(node.type);
  return `${node.kind} ${ownPrint(node, parameters)} ${type}(${children.join()})`;
}

const prints = new WeakMap<Typed, string>();

/** Equal for expressions that compute the same thing in the same way, whatever they are called. */
export function fingerprint(node: Typed): string {
  let print = prints.get(node);
  if (print === undefined) {
    print = printOf(node, []);
    prints.set(node, print);
  }
  return print;
}
