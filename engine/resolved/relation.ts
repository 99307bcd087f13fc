import type { Udf } from "../plan/expression.ts";
import type { JoinType } from "../plan/plan.ts";
import type { Field } from "../types/data-type.ts";
import type { Vector } from "../values/value.ts";
import type { AggregateCall, Capture, GeneratorCall, SortKey, Typed, UdfCall, WindowCall } from "./typed.ts";

export type ColumnId = number;

/** A column. It gets its id when it is born, and keeps it whatever it is called later. */
export interface Attribute extends Field {
  readonly id: ColumnId;
  /** The table or alias that it can be named through. */
  readonly qualifier: readonly string[];
  /** Set on the right side of a self-join: the id that it had there, and the frames that side was built from. */
  readonly twins?: readonly { readonly id: ColumnId; readonly frames: ReadonlySet<number> }[];
}

export interface Binding<Value extends Typed = Typed> {
  readonly attribute: Attribute;
  readonly value: Value;
}

/**
 * An analysed plan. `output` is what the user sees, but a step that keeps rows also carries every column below it
 * until pruning drops the unused: that is how `select("a").orderBy("b")` works without rewriting the `select`.
 */
export type Relation =
  | Scan
  /** Names from above cannot reach below a sealed projection. */
  | (Step<"project"> & { readonly computed: readonly Binding[]; readonly sealed?: boolean })
  | (Step<"filter"> & { readonly conditions: readonly Typed[] })
  /** `limit`: no later row is read. */
  | (Step<"sort"> & { readonly keys: readonly SortKey[]; readonly withinPartitions?: boolean; readonly limit?: number })
  /** A negative offset counts from the end. `pushed`: the optimiser moved it here from further up. */
  | (Step<"limit"> & { readonly offset: number; readonly count: number; readonly pushed?: true })
  /** Keeps the first row of each key. */
  | (Step<"distinct"> & { readonly keys: readonly Attribute[] })
  | (Step<"sample"> & {
      readonly lower: number;
      readonly upper: number;
      readonly withReplacement: boolean;
      readonly seed: number;
    })
  | (Step<"hint"> & { readonly name: string; readonly args: readonly Typed[] })
  /** Its functions share their partitions and their order. */
  | (Step<"window"> & { readonly functions: readonly Binding<WindowCall>[] })
  | (Step<"generate"> & {
      readonly generator: GeneratorCall;
      readonly outer: boolean;
      readonly generated: readonly Attribute[];
    })
  | (Step<"mapGroups"> & { readonly udf: Udf; readonly keys?: readonly Typed[] })
  | Aggregation
  | JoinRelation
  | (Pair<"setOperation"> & { readonly operator: "union" | "intersect" | "except"; readonly all: boolean })
  /** Runs `right` on the rows of its last round, starting from `left`, until it gives none. */
  | (Pair<"recursion"> & { readonly slot: ColumnId; readonly limit?: number })
  | (Node<"previousRound"> & { readonly slot: ColumnId });

export type RelationOf<Kind extends Relation["kind"]> = Extract<Relation, { kind: Kind }>;

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly output: readonly Attribute[];
  /** Columns that `*` leaves out and a name still finds: the keys that a join by name merged. */
  readonly hidden?: readonly Attribute[];
  /** The frame whose plan this is. */
  readonly frame?: number;
}

interface Step<Kind extends string> extends Node<Kind> {
  readonly input: Relation;
}

interface Pair<Kind extends string> extends Node<Kind> {
  readonly left: Relation;
  readonly right: Relation;
}

export interface Scan extends Node<"scan"> {
  readonly description: string;
  /** In bytes, as Spark would guess it. It is infinite for a Python list, which Spark therefore never broadcasts. */
  readonly size: number;
  /** The source's columns. `output` is those of them that are read. */
  readonly columns: readonly Attribute[];
  /** How many partitions its rows are in, where that may be more than one. */
  readonly partitions?: number;
  /** For files: the paths that were asked for, and a way to make it list them anew. */
  readonly files?: { readonly paths: readonly string[]; readonly refresh?: () => void };
  /** No more rows than this are wanted. A source may give more. */
  readonly limit?: number;
  readonly load: (
    positions: readonly number[],
    limit: number,
  ) => {
    columns: readonly Vector[];
    rowCount: number;
    fileOfRow?: () => Vector;
    partitionOfRow?: () => readonly number[];
  };
}

export interface Aggregation extends Step<"aggregate"> {
  readonly keys: readonly Binding[];
  readonly aggregates: readonly Binding<AggregateCall | UdfCall>[];
  /** Grouping sets, as positions in `keys`, and the column that tells which keys a row's set left out. */
  readonly sets?: { readonly members: readonly (readonly number[])[]; readonly id: Attribute };
}

export interface JoinRelation extends Pair<"join"> {
  readonly type: JoinType;
  readonly conditions: readonly Typed[];
  /** For a lateral join: what the right side takes from each left row. */
  readonly captures?: readonly Capture[];
}

/** The column that `input_file_name()` reads. Every scan has it. */
export const FILE_NAME: ColumnId = 0;

/** The columns that a join, or anything else that builds new rows, takes from this input. */
export function exposed(relation: Relation): readonly Attribute[] {
  return relation.hidden ? [...relation.output, ...relation.hidden] : relation.output;
}

export const isCheckpoint = (step: Relation): boolean => step.kind === "hint" && step.name === "checkpoint";

export function idsOf(attributes: readonly Attribute[]): Set<ColumnId> {
  return new Set(attributes.map(({ id }) => id));
}

export function inputsOf(relation: Relation): readonly Relation[] {
  if ("input" in relation) return [relation.input];
  return "left" in relation ? [relation.left, relation.right] : [];
}

export function mapInputs(relation: Relation, change: (input: Relation) => Relation): Relation {
  if ("input" in relation) return { ...relation, input: change(relation.input) };
  return "left" in relation ? { ...relation, left: change(relation.left), right: change(relation.right) } : relation;
}

/** The expressions that this step itself evaluates. Pruning keeps the columns that they read. */
export function expressionsOf(relation: Relation): readonly Typed[] {
  const values = (holders: readonly { value: Typed }[]): Typed[] => holders.map(({ value }) => value);
  switch (relation.kind) {
    case "project":
      return values(relation.computed);
    case "filter":
      return relation.conditions;
    case "sort":
      return values(relation.keys);
    case "hint":
      return relation.args;
    case "window":
      return values(relation.functions);
    case "generate":
      return [relation.generator];
    case "mapGroups":
      return relation.keys ?? [];
    case "aggregate":
      return values([...relation.keys, ...relation.aggregates]);
    case "join":
      return [...relation.conditions, ...values(relation.captures ?? [])];
    case "scan":
    case "limit":
    case "distinct":
    case "sample":
    case "setOperation":
    case "recursion":
    case "previousRound":
      return [];
  }
}
