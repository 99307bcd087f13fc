import type { Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Cursor } from "../cursor.ts";
import { primary } from "../expressions/primaries.ts";
import { keywords } from "../lookahead.ts";
import { identifier } from "../names.ts";

interface Hint {
  readonly name: string;
  readonly args: readonly Expression[];
}

const BROADCASTS = keywords("broadcast broadcastjoin mapjoin");
const JOIN_HINTS = keywords("broadcast merge shuffle_merge mergejoin shuffle_hash shuffle_replicate_nl");

export function hints(cursor: Cursor): Hint[] {
  const found: Hint[] = [];
  while (cursor.accept("/*+")) {
    do {
      const name = identifier(cursor).toLowerCase();
      const args = cursor.at("(") ? cursor.listInParentheses(primary) : [];
      found.push({ name: BROADCASTS.has(name) ? "broadcast" : name, args });
      cursor.accept(",");
    } while (!cursor.accept("*/"));
  }
  return found;
}

function tableNameOf(plan: Plan): string | undefined {
  if (plan.kind === "alias") return plan.name;
  return plan.kind === "table" ? plan.name.at(-1) : undefined;
}

function withJoinHint(plan: Plan, name: string, tables: readonly string[]): Plan {
  if (plan.kind === "join") {
    return { ...plan, left: withJoinHint(plan.left, name, tables), right: withJoinHint(plan.right, name, tables) };
  }
  if (plan.kind === "hint" || plan.kind === "lateralView") {
    return { ...plan, input: withJoinHint(plan.input, name, tables) };
  }
  const table = tableNameOf(plan);
  return table && tables.includes(table.toLowerCase()) ? { kind: "hint", input: plan, name, args: [] } : plan;
}

/** A join hint goes to the tables that it names. The others only show in the plan, so their place does not matter. */
export function withHint(from: Plan, { name, args }: Hint): Plan {
  if (!JOIN_HINTS.has(name)) {
    return { kind: "hint", input: from, name, args: args.filter(({ kind }) => kind === "literal") };
  }
  const tables = args
    .flatMap((arg) => (arg.kind === "name" ? arg.parts.slice(-1) : []))
    .map((table) => table.toLowerCase());
  return withJoinHint(from, name, tables);
}
