import type { CastMode } from "../casts/cast.ts";
import type {
  Aggregate,
  Analytic,
  Columnar,
  Generator,
  Operand,
  Scalar,
  Site,
  TypedSite,
} from "../functions/definition.ts";
import type { Udf } from "../plan/expression.ts";
import type { Plan } from "../plan/plan.ts";
import type { Field, Metadata } from "../types/data-type.ts";
import type { Semantics } from "../values/semantics.ts";
import type { Value } from "../values/value.ts";
import type { Attribute, ColumnId, Relation } from "./relation.ts";

/** An analysed expression: every name is an id, every cast is written out, and it knows its type. */
export type Typed =
  | (Node<"constant"> & { readonly value: Value })
  /** A column of the input, or a lambda's parameter. */
  | (Node<"column"> & { readonly attribute: Attribute })
  /** Inside a subquery: a value that it captured from the row around it. */
  | (Node<"captured"> & { readonly slot: ColumnId })
  | (Node<"cast"> & { readonly mode: CastMode; readonly semantics: Semantics })
  | (Node<"lambda"> & { readonly parameters: readonly ColumnId[] })
  | Applied<"call", Scalar | Columnar>
  | Applied<"analytic", Analytic>
  | AggregateCall
  | GeneratorCall
  | WindowCall
  | UdfCall
  | Subquery
  /** `grouping(key)` and `grouping_id(keys)`, until their aggregation replaces them. */
  | (Node<"grouping"> & { readonly form: "grouping" | "grouping_id" });

export type TypedOf<Kind extends Typed["kind"]> = Extract<Typed, { kind: Kind }>;

interface Node<Kind extends string> extends Operand {
  readonly kind: Kind;
  readonly args: readonly Typed[];
  /** Set by an alias, which makes a new column even of a plain one. */
  readonly aliased?: true;
  /** The name that `select` gives it, where that is neither its alias nor its label. */
  readonly selectName?: string;
  readonly metadata?: Metadata;
  /** The function that was written, where this is its rewrite. */
  readonly standsFor?: string;
  /** What tells apart calls of one function on the same arguments: the field that is read or updated. */
  readonly variant?: string;
}

interface Applied<Kind extends string, Definition> extends Node<Kind> {
  /** The function's main name. */
  readonly function: string;
  readonly definition: Definition;
  readonly site: TypedSite;
}

export interface AggregateCall extends Applied<"aggregate", Aggregate> {
  readonly distinct: boolean;
  readonly filter?: Typed;
  readonly order: readonly SortKey[];
}

export interface GeneratorCall extends Node<"generator"> {
  readonly function: string;
  readonly definition: Generator;
  readonly site: Site;
  readonly columns: readonly Field[];
}

export interface UdfCall extends Node<"udf"> {
  readonly udf: Udf;
  /** For each argument: its keyword, or an empty string. */
  readonly keywords: readonly string[];
}

export interface SortKey {
  readonly value: Typed;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** An offset counts rows in a rows frame. In a range frame it is the bound itself: the sort key plus the distance. */
export type Bound =
  | { readonly kind: "unbounded" | "current" }
  | { readonly kind: "rows"; readonly offset: number }
  | { readonly kind: "value"; readonly value: Typed };

/** Its `args` and `filter` are those of the function that runs over the window. */
export interface WindowCall extends Node<"window"> {
  readonly over: AggregateCall | TypedOf<"analytic"> | UdfCall;
  readonly filter?: Typed;
  readonly partitionBy: readonly Typed[];
  readonly orderBy: readonly SortKey[];
  readonly frame: {
    readonly unit: "rows" | "range";
    readonly lower: Bound;
    readonly upper: Bound;
    readonly declared: boolean;
  };
}

export interface Capture {
  readonly slot: ColumnId;
  readonly value: Typed;
}

/** Its `args` are the left side of `IN`. */
export interface Subquery extends Node<"subquery"> {
  readonly form: "scalar" | "exists" | "in";
  /** Whether it stands under an odd number of `NOT`s. Set as it is evaluated. */
  readonly negated?: boolean;
  /** Tells one subquery from another, which its label does not. */
  readonly written: Plan;
  readonly relation: Relation;
  readonly captures: readonly Capture[];
}
