import type { Expression, Udf, WindowSpec } from "../plan/expression.ts";
import type { FileSource, Plan } from "../plan/plan.ts";
import type { SqlFunction } from "../plan/statement.ts";
import type { Attribute, ColumnId, Relation } from "../resolved/relation.ts";
import type { Capture, Typed } from "../resolved/typed.ts";
import type { Field } from "../types/data-type.ts";
import type { Semantics } from "../values/semantics.ts";
import type { Table, Value } from "../values/value.ts";

/** What analysis asks of its session. */
export interface SessionAccess {
  frame(id: number): Relation;
  table(name: readonly string[]): Relation;
  read(source: FileSource): Relation;
  findUdf(name: string): Udf | undefined;
  findTableUdf(name: string): Udf | undefined;
  /** `name` is the one that generated column names show. */
  findSqlFunction(name: string): { name: string; definition: SqlFunction } | undefined;
  findVariable(name: readonly string[]): Typed | undefined;
  currentDatabase(): string;
  newId(): ColumnId;
  newSeed(): number;
  /** The value of an expression that needs no row. */
  fold(node: Typed): Value;
  collect(relation: Relation): Table;
}

export interface Analysis {
  readonly state: SessionAccess;
  readonly semantics: Semantics;
  /** The `WITH` tables in reach, by their name in lower case. */
  readonly commonTables: ReadonlyMap<string, Relation>;
  readonly parameters?: ReadonlyMap<string | number, Expression>;
  /** Inside a subquery: the scope around it, and what has been taken from there so far. */
  readonly enclosing?: { readonly scope: Scope; readonly captures: Capture[] };
  /** Plans and expressions hold each other, so each file reaches the two entry points through here. */
  readonly entry: {
    plan(plan: Plan, analysis: Analysis): Relation;
    expression(expression: Expression, scope: Scope): Typed;
  };
}

/** What the names in an expression can mean. */
export interface Scope {
  readonly analysis: Analysis;
  /** The columns in plain view. */
  readonly columns: readonly Attribute[];
  readonly hidden: readonly Attribute[];
  /** Further columns, nearest first, for a name that none of those has. */
  readonly behind?: () => readonly (readonly Attribute[])[];
  /** Parameters of the lambdas around the expression, innermost first. */
  readonly variables?: readonly Attribute[];
  /** The aliases earlier in the same select list. */
  readonly aliases?: readonly Typed[];
  /** Above an aggregation: the scope of an aggregate function's arguments. */
  readonly aggregated?: Scope;
  /** In a filter or a join, where there is no select list. */
  readonly isCondition?: true;
  readonly windows?: ReadonlyMap<string, WindowSpec>;
}

export function analyze(plan: Plan, analysis: Analysis): Relation {
  return analysis.entry.plan(plan, analysis);
}

export function resolve(expression: Expression, scope: Scope): Typed {
  return scope.analysis.entry.expression(expression, scope);
}

export function scopeOf(relation: Pick<Relation, "output" | "hidden">, analysis: Analysis): Scope {
  return { analysis, columns: relation.output, hidden: relation.hidden ?? [] };
}

export function emptyScope(analysis: Analysis): Scope {
  return scopeOf({ output: [] }, analysis);
}

export function newAttribute({ name, type, nullable, metadata }: Field, state: SessionAccess): Attribute {
  return { id: state.newId(), name, type, nullable, metadata, qualifier: [] };
}

export function nameMatcher({ semantics }: Analysis): (a: string, b: string) => boolean {
  if (semantics.setting("spark.sql.caseSensitive") === "true") return (a, b) => a === b;
  return (a, b) => a === b || a.toLowerCase() === b.toLowerCase();
}
