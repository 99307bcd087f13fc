import { analysisError } from "../errors.ts";
import { above, columnOf } from "../resolved/nodes.ts";
import {
  exposed,
  idsOf,
  mapInputs,
  type Attribute,
  type Binding,
  type JoinRelation,
  type Relation,
} from "../resolved/relation.ts";
import { callsUdf, contains, isDeterministic, referencesOf, replace } from "../resolved/traversal.ts";
import type { Typed } from "../resolved/typed.ts";

const MAX_CHEAP_PARTS = 24;
/** A larger condition stops growing: a column that is redefined in a loop would double it at every step. */
const MAX_CONDITION_PARTS = 200;

function filtered(input: Relation, conditions: readonly Typed[]): Relation {
  return conditions.length === 0 ? input : { kind: "filter", ...above(input), conditions };
}

function readsOnly(attributes: readonly Attribute[]): (condition: Typed) => boolean {
  const ids = idsOf(attributes);
  return (condition) => referencesOf([condition]).isSubsetOf(ids);
}

function avoids(attributes: readonly Attribute[]): (condition: Typed) => boolean {
  const ids = idsOf(attributes);
  return (condition) => referencesOf([condition]).isDisjointFrom(ids);
}

function inlined(condition: Typed, bindings: readonly Binding[]): Typed {
  return replace(condition, (part) =>
    part.kind === "column" ? bindings.find(({ attribute }) => attribute.id === part.attribute.id)?.value : undefined,
  );
}

function isWithin(value: Typed, limit: number): boolean {
  let parts = 0;
  return !contains(value, () => ++parts > limit);
}

/** A computed column that is worth computing again in a condition. */
function isCheap(value: Typed): boolean {
  // An `IN` must join the condition, since its answer for a null depends on a `NOT` around it.
  const isCostly = (part: Typed): boolean => part.kind === "udf" || (part.kind === "subquery" && part.form !== "in");
  return isWithin(value, MAX_CHEAP_PARTS) && !contains(value, isCostly);
}

/** A condition goes below a side only where it reads nothing else, and the join cannot bring back what it removes. */
function pushIntoJoin(join: JoinRelation, conditions: readonly Typed[]): Relation {
  const { type } = join;
  const inner = type === "inner" || type === "cross";
  const [onLeft, onRight] = [readsOnly(exposed(join.left)), readsOnly(exposed(join.right))];
  const [left, right, during, after]: Typed[][] = [[], [], [], []];
  for (const condition of conditions) {
    if (type !== "right" && type !== "full" && onLeft(condition)) left.push(condition);
    else if ((inner || type === "right") && onRight(condition)) right.push(condition);
    else if (inner) during.push(condition);
    else after.push(condition);
  }
  for (const condition of join.conditions) {
    if (!isDeterministic(condition)) during.push(condition);
    else if ((inner || type === "right" || type === "semi") && onLeft(condition)) left.push(condition);
    else if (type !== "right" && type !== "full" && onRight(condition)) right.push(condition);
    else during.push(condition);
  }
  const spansSides = (part: Typed): boolean => part.kind === "udf" && !onLeft(part) && !onRight(part);
  if (!inner && during.some((condition) => contains(condition, spansSides))) {
    throw analysisError(
      "UNSUPPORTED_FEATURE.PYTHON_UDF_IN_ON_CLAUSE",
      `Only an inner join can give both sides' columns to a Python UDF, and this is a ${type} join.`,
    );
  }
  // Spark runs a UDF only on the pairs that the other conditions let through.
  const inTurn = [...during.filter((condition) => !callsUdf(condition)), ...during.filter(callsUdf)];
  return filtered({ ...join, left: push(join.left, left), right: push(join.right, right), conditions: inTurn }, after);
}

/** The relation under the conditions, each as far down as it can go. All of them are deterministic. */
function push(relation: Relation, conditions: readonly Typed[]): Relation {
  const through = (passes: (condition: Typed) => boolean, bindings: readonly Binding[] = []): Relation => {
    const passing = conditions.filter(passes).map((condition) => inlined(condition, bindings));
    return filtered(
      mapInputs(relation, (input) => push(input, passing)),
      conditions.filter((condition) => !passes(condition)),
    );
  };
  const attributesOf = (bindings: readonly Binding[]): Attribute[] => bindings.map(({ attribute }) => attribute);
  const none = (): boolean => false;
  switch (relation.kind) {
    case "filter":
      return relation.conditions.every(isDeterministic)
        ? push(relation.input, [...relation.conditions, ...conditions])
        : through(none);
    case "project": {
      const { computed } = relation;
      if (conditions.length === 0 || !computed.every(({ value }) => isDeterministic(value))) return through(none);
      const avoidsCostly = avoids(attributesOf(computed.filter(({ value }) => !isCheap(value))));
      const avoidsAll = avoids(attributesOf(computed));
      const passes = (condition: Typed): boolean =>
        isWithin(condition, MAX_CONDITION_PARTS) ? avoidsCostly(condition) : avoidsAll(condition);
      return through(passes, computed);
    }
    case "sort":
    case "hint":
      return through(() => true);
    case "distinct":
      return through(readsOnly(relation.keys));
    case "generate":
      return through(avoids(relation.generated));
    case "window": {
      const { partitionBy } = relation.functions[0].value;
      return through(readsOnly(partitionBy.flatMap((key) => (key.kind === "column" ? [key.attribute] : []))));
    }
    case "aggregate": {
      const keys = relation.keys.filter(({ value }) => isCheap(value) && isDeterministic(value));
      return through(relation.sets || keys.length === 0 ? none : readsOnly(attributesOf(keys)), keys);
    }
    case "join":
      return relation.captures
        ? filtered({ ...relation, left: push(relation.left, []), right: push(relation.right, []) }, conditions)
        : pushIntoJoin(relation, conditions);
    case "setOperation":
      return mapInputs(relation, (side) => {
        const bindings = relation.output.map((attribute, i) => ({ attribute, value: columnOf(side.output[i]) }));
        return push(
          side,
          conditions.map((condition) => inlined(condition, bindings)),
        );
      });
    default:
      return through(none);
  }
}

export function pushFilters(relation: Relation): Relation {
  return push(relation, []);
}
