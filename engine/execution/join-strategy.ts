import { exposed, idsOf, inputsOf, type JoinRelation, type Relation } from "../resolved/relation.ts";
import { referencesOf } from "../resolved/traversal.ts";
import type { Typed } from "../resolved/typed.ts";

export type Side = "left" | "right";

export interface EquiKey {
  readonly left: Typed;
  readonly right: Typed;
  readonly nullSafe: boolean;
}

/** Splits a join's condition into equalities between its two sides, and the rest. */
export function splitCondition(join: JoinRelation): { keys: EquiKey[]; rest: Typed[] } {
  const readsOnly = (side: Relation, node: Typed): boolean => {
    const references = referencesOf([node]);
    return references.size > 0 && references.isSubsetOf(idsOf(exposed(side)));
  };
  const keys: EquiKey[] = [];
  const rest: Typed[] = [];
  for (const conjunct of join.conditions) {
    const operator = conjunct.kind === "call" ? conjunct.function : undefined;
    const orders = operator === "=" || operator === "<=>" ? [conjunct.args, conjunct.args.toReversed()] : [];
    const sides = orders.find(
      ([a, b]) => readsOnly(join.left, a) && readsOnly(join.right, b) && a.type.kind === b.type.kind,
    );
    if (sides) keys.push({ left: sides[0], right: sides[1], nullSafe: operator === "<=>" });
    else rest.push(conjunct);
  }
  return { keys, rest };
}

/** The default of `spark.sql.autoBroadcastJoinThreshold`. */
const BROADCAST_LIMIT = 10 * 1024 * 1024;
const USUAL_ROW_SIZE = 32;

/** In bytes, as Spark would guess it. */
export function sizeOf(relation: Relation): number {
  if (relation.kind === "scan") return relation.size;
  if (relation.kind === "hint" && relation.name === "broadcast") return 0;
  if (relation.kind === "aggregate" && relation.keys.length === 0) return 1;
  const sizes = inputsOf(relation).map(sizeOf);
  if (relation.kind === "limit") return Math.min(sizes[0], USUAL_ROW_SIZE * relation.count);
  if (relation.kind !== "join") return sizes.reduce((a, b) => a + b, 0);
  return relation.type === "semi" || relation.type === "anti" ? sizes[0] : (sizes[0] + 1) * (sizes[1] + 1);
}

/** The side that Spark would broadcast; with none it sorts both. That only decides the order of the rows. */
export function broadcastSide({ left, right, type }: JoinRelation): Side | undefined {
  const [leftSize, rightSize] = [sizeOf(left), sizeOf(right)];
  const inner = type === "inner" || type === "cross";
  const mayLeft = (inner || type === "right") && leftSize <= BROADCAST_LIMIT;
  const mayRight = type !== "right" && type !== "full" && rightSize <= BROADCAST_LIMIT;
  if (mayRight && (!mayLeft || rightSize <= leftSize)) return "right";
  return mayLeft ? "left" : undefined;
}
