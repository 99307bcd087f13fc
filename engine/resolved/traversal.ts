import { expressionsOf, inputsOf, type ColumnId, type Relation } from "./relation.ts";
import type { AggregateCall, Bound, Typed, UdfCall } from "./typed.ts";

type Change = (child: Typed) => Typed;

function mapValues<Holder extends { value: Typed }>(holders: readonly Holder[], change: Change): Holder[] {
  return holders.map((holder) => ({ ...holder, value: change(holder.value) }));
}

export function mapChildren(node: Typed, change: Change): Typed {
  const args = node.args.map(change);
  switch (node.kind) {
    case "aggregate":
      return { ...node, args, filter: node.filter && change(node.filter), order: mapValues(node.order, change) };
    case "subquery":
      return { ...node, args, captures: mapValues(node.captures, change) };
    case "window": {
      const bound = (each: Bound): Bound => (each.kind === "value" ? { ...each, value: change(each.value) } : each);
      const frame = { ...node.frame, lower: bound(node.frame.lower), upper: bound(node.frame.upper) };
      return {
        ...node,
        args,
        filter: node.filter && change(node.filter),
        frame,
        partitionBy: node.partitionBy.map(change),
        orderBy: mapValues(node.orderBy, change),
      };
    }
    default:
      return args.length === 0 ? node : { ...node, args };
  }
}

export function childrenOf(node: Typed): readonly Typed[] {
  if (node.kind !== "aggregate" && node.kind !== "subquery" && node.kind !== "window") return node.args;
  const children: Typed[] = [];
  mapChildren(node, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

/** Replaces, from the top down, each part for which `replacement` gives something. */
export function replace(node: Typed, replacement: (part: Typed) => Typed | undefined): Typed {
  return replacement(node) ?? mapChildren(node, (child) => replace(child, replacement));
}

export function find(node: Typed, test: (part: Typed) => boolean): Typed | undefined {
  if (test(node)) return node;
  for (const child of childrenOf(node)) {
    const found = find(child, test);
    if (found) return found;
  }
  return undefined;
}

export function contains(node: Typed, test: (part: Typed) => boolean): boolean {
  return find(node, test) !== undefined;
}

export function isAggregate(node: Typed): node is AggregateCall | UdfCall {
  return node.kind === "aggregate" || (node.kind === "udf" && node.udf.shape === "aggregate");
}

export function isDeterministic(node: Typed): boolean {
  return !contains(
    node,
    (part) =>
      (part.kind === "call" && part.definition.deterministic === false) ||
      (part.kind === "udf" && !part.udf.deterministic),
  );
}

/** Whether its value is known without a row. */
export function isFoldable(node: Typed): boolean {
  if (node.kind === "constant") return true;
  const computed = node.kind === "cast" || (node.kind === "call" && node.definition.deterministic !== false);
  return computed && node.args.every(isFoldable);
}

export function callsUdf(node: Typed): boolean {
  return contains(node, ({ kind }) => kind === "udf");
}

/** The input columns that the expressions read. */
export function referencesOf(nodes: readonly Typed[]): Set<ColumnId> {
  const ids = new Set<ColumnId>();
  const visit = (node: Typed): void => {
    if (node.kind === "column") ids.add(node.attribute.id);
    childrenOf(node).forEach(visit);
    if (node.kind === "lambda") for (const parameter of node.parameters) ids.delete(parameter);
  };
  nodes.forEach(visit);
  return ids;
}

/** The conditions that `AND` joins. */
export function conjunctsOf(condition: Typed): Typed[] {
  return condition.kind === "call" && condition.function === "and" ? condition.args.flatMap(conjunctsOf) : [condition];
}

/**
 * The relation and every step below it, those of its subqueries included. It looks under no step that `isEnd` accepts.
 */
export function stepsOf(root: Relation, isEnd: (step: Relation) => boolean = () => false): Relation[] {
  const steps = new Set([root]);
  const addSubqueries = (node: Typed): void => {
    if (node.kind === "subquery") steps.add(node.relation);
    childrenOf(node).forEach(addSubqueries);
  };
  for (const step of steps) {
    if (isEnd(step)) continue;
    for (const input of inputsOf(step)) steps.add(input);
    expressionsOf(step).forEach(addSubqueries);
  }
  return [...steps];
}
