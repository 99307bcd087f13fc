import type { DataType, Field } from "../types/data-type.ts";
import type { Semantics } from "../values/semantics.ts";
import type { Value, Vector } from "../values/value.ts";
import type { Arguments, Parameter } from "./parameters.ts";

/** One argument of a call, as analysis knows it. */
export interface Operand {
  readonly type: DataType;
  readonly nullable: boolean;
  /** How it prints in a generated column name. */
  readonly label: string;
  /** The name that it brings to a struct: an alias, a column's name, a field's name. */
  readonly name?: string;
}

/** One call of a function. */
export interface Site {
  /** The name or alias that was called, in lower case. */
  readonly name: string;
  readonly args: readonly Operand[];
  readonly semantics: Semantics;
  /** An argument's value if no column feeds it; else, or if it was omitted, undefined. */
  constant(index: number): Value | undefined;
  /** Whether the argument is a bare literal, which gives an integer its narrowest decimal type. */
  isLiteral(index: number): boolean;
  /** The members of an argument that was written as `array(...)`. */
  elements(index: number): readonly Operand[] | undefined;
  /** Throws `DATATYPE_MISMATCH.<subclass>` for this call. */
  mismatch(subclass: string, detail: string): never;
}

export interface TypedSite extends Site {
  readonly result: DataType;
  /** For a function that is not deterministic: drawn once for this call, from the session's seed. */
  readonly seed: number;
  /** Such a function gets a kernel for each partition. Absent is the first. */
  readonly partition?: number;
  /** For an aggregate: whether it runs over a window's frames. */
  readonly overWindow?: boolean;
  /** `IGNORE NULLS`, and the direction of `WITHIN GROUP (ORDER BY ...)`. */
  readonly ignoreNulls: boolean;
  readonly descending: boolean;
}

export type Alias = string | { readonly name: string; readonly keywords?: readonly string[]; readonly python?: false };

interface Signature<Parameters extends readonly Parameter[]> {
  /** One line, for completion and the reference page. */
  readonly doc: string;
  /** Other names. `keywords` renames the parameters where PySpark does. */
  readonly aliases?: readonly Alias[];
  /** In SQL's order. */
  readonly params: Parameters;
  /** False if `pyspark.sql.functions` lacks it; a list gives the parameters that it takes there, in its order. */
  readonly python?: false | readonly string[];
  /** The types to cast the arguments to where they depend on each other. It runs after each `accepts`. */
  readonly coerce?: (site: Site) => readonly DataType[];
  /** The generated column name, where it is not `name(a, b)`. */
  readonly label?: (site: Site) => string;
}

interface Typing {
  readonly returns: DataType | ((site: Site) => DataType);
  /** By default a scalar is nullable if any argument is, and everything else is nullable. */
  readonly nullable?: boolean | ((site: Site) => boolean);
  readonly deterministic?: false;
}

type AnyParameters = readonly Parameter[];

/** Works row by row. `kernel` runs once for each execution, and what it returns runs once for each row. */
export interface Scalar<P extends AnyParameters = AnyParameters> extends Signature<P>, Typing {
  readonly kind: "scalar";
  /** Spark looks at a divisor first, and where that is null the dividend cannot fail. */
  readonly lastFirst?: boolean;
  kernel(site: TypedSite): { row(...args: Arguments<P>): Value }["row"];
}

/** A batch of rows whose arguments have not been evaluated yet. */
export interface LazyOperands {
  readonly rowCount: number;
  /** Evaluates an argument, on the given rows alone if there are any: the others cannot make it fail. */
  values(index: number, rows?: readonly number[]): Vector;
  /** Calls a lambda once for each of `rows`, which may repeat. `args` has a vector as long for each parameter. */
  apply(index: number, rows: readonly number[], args: readonly Vector[]): Vector;
}

/** Decides which arguments are evaluated, and on which rows: conditionals, and functions that take a lambda. */
export interface Columnar extends Signature<AnyParameters>, Typing {
  readonly kind: "columnar";
  kernel(site: TypedSite): (operands: LazyOperands) => Vector;
}

export interface Accumulator<Args extends unknown[] = unknown[]> {
  add(...args: Args): void;
  /** Adds the values from `start` up to `end` that are not null, as `add` would, and faster. */
  addRange?(values: Vector, start: number, end: number): void;
  /** A running window asks after every row, so this changes no state and hands out nothing that `add` will change. */
  result(): Value;
}

export interface Mergeable<Args extends unknown[] = unknown[], State = unknown> extends Accumulator<Args> {
  /** Stands for the rows so far. Later calls do not change it. */
  state(): State;
  /** Adds the rows that another accumulator's state stands for, as coming after its own. */
  merge(later: State): void;
}

export interface Aggregate<P extends AnyParameters = AnyParameters> extends Signature<P>, Typing {
  readonly kind: "aggregate";
  /** Where the sort key of `WITHIN GROUP` goes among the arguments; `order` only sorts the rows. */
  readonly withinGroup?: "first" | "order";
  /** Gives a maker of accumulators, one for each group. */
  kernel(site: TypedSite): () => Accumulator<Arguments<P>>;
  /** For wide sliding frames: a kernel whose merges give, on these vectors, exactly what adding row by row gives. */
  merging?(site: TypedSite, args: readonly Vector[]): (() => Mergeable<Arguments<P>>) | undefined;
}

/** One partition of a window, in its order. Rows count from 0, and ranges leave their end out. */
export interface Partition {
  readonly rowCount: number;
  readonly args: readonly Vector[];
  /** The rows that tie with this one on the sort keys. */
  peers(row: number): readonly [start: number, end: number];
  frame(row: number): readonly [start: number, end: number];
}

/** A function that exists only over an ordered window. */
export interface Analytic extends Signature<AnyParameters>, Typing {
  readonly kind: "analytic";
  /** The only frame that it may be given; `any` if it reads the frame. */
  readonly frame: "running" | "offset" | "any";
  kernel(site: TypedSite): (partition: Partition) => Vector;
}

/** Gives any number of rows for each row. */
export interface Generator<P extends AnyParameters = AnyParameters> extends Signature<P> {
  readonly kind: "generator";
  readonly columns: (site: Site) => readonly Field[];
  /** Keeps a row that gives none, with nulls. */
  readonly outer?: boolean;
  kernel(site: Site): { row(...args: Arguments<P>): readonly (readonly Value[])[] }["row"];
}

/** Builds analysed expressions, whatever `E` is. */
export interface Builder<E extends Operand> {
  call(name: string, ...args: E[]): E;
  /** Calls a definition that is in no table: one of the meanings of an overloaded name. */
  apply(name: string, definition: Definition, ...args: E[]): E;
  cast(operand: E, type: DataType, mode?: "try"): E;
  constant(value: Value, type: DataType): E;
}

/** Stands for an expression made of other functions, under its own generated name. */
export interface Rewrite extends Signature<AnyParameters> {
  readonly kind: "rewrite";
  expand<E extends Operand>(args: readonly E[], build: Builder<E>, site: Site): E;
}

export type Definition = Scalar | Columnar | Aggregate | Analytic | Generator | Rewrite;

/** Functions by their SQL name. */
export type Family = Readonly<Record<string, Definition>>;

type Entry<D> = Omit<D, "kind">;

export const scalar = <const P extends AnyParameters>(entry: Entry<Scalar<P>>): Scalar => ({
  kind: "scalar",
  ...entry,
});
export const columnar = (entry: Entry<Columnar>): Columnar => ({ kind: "columnar", ...entry });
export const aggregate = <const P extends AnyParameters>(entry: Entry<Aggregate<P>>): Aggregate => ({
  kind: "aggregate",
  ...entry,
});
/** An aggregate whose accumulators merge exactly, whatever the values. */
export const mergeable = <const P extends AnyParameters>(
  entry: Omit<Entry<Aggregate<P>>, "kernel"> & { kernel(site: TypedSite): () => Mergeable<Arguments<P>> },
): Aggregate => aggregate<P>({ ...entry, merging: entry.kernel });
export const analytic = (entry: Entry<Analytic>): Analytic => ({ kind: "analytic", ...entry });
export const generator = <const P extends AnyParameters>(entry: Entry<Generator<P>>): Generator => ({
  kind: "generator",
  ...entry,
});
export const rewrite = (entry: Entry<Rewrite>): Rewrite => ({ kind: "rewrite", ...entry });

/** For `returns`: the type of the first argument. */
export const firstType = (site: Site): DataType => site.args[0].type;

export const anyNullable = (operands: readonly Operand[]): boolean => operands.some(({ nullable }) => nullable);
