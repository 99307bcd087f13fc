import type { Plan } from "../plan/plan.ts";
import type { FrameId } from "../session/requests.ts";
import { parseName } from "../sql/parse.ts";
import type { Field } from "../types/data-type.ts";
import { simpleName } from "../types/type-names.ts";
import { fromWire } from "../values/wire.ts";
import { toRow, type Row } from "./cells.ts";
import { checkWhole } from "./checks.ts";
import { Column, valueExpression } from "./column.ts";
import type { Connection } from "./connection.ts";

const CELL_WIDTH = 20;

/** The half of a `DataFrame` that gives something other than a new frame. */
export class FrameActions {
  readonly #connection: Connection;
  readonly #frame: FrameId;

  /** @internal */
  constructor(connection: Connection, frame: FrameId) {
    this.#connection = connection;
    this.#frame = frame;
  }

  /** @internal The frame that a value holds in that connection's session, if it holds one. */
  static frameOf(value: unknown, connection: Connection): FrameId | undefined {
    const isFrame = typeof value === "object" && value !== null && #frame in value;
    return isFrame && value.#connection === connection ? value.#frame : undefined;
  }

  #plan(): Plan {
    return { kind: "frame", id: this.#frame };
  }

  #rowsOf(frame: FrameId): Row[] {
    const { fields, columns, rowCount } = this.#connection.ask("collect", { frame });
    const valuesAt = (row: number) => fields.map(({ type }, i) => fromWire(columns[i][row], type));
    return Array.from({ length: rowCount }, (_, row) => toRow(valuesAt(row), fields, this.#connection.host.Date));
  }

  #print(text: string): void {
    // Taken off the host first, so that the caller's function does not get the host as its `this`.
    const { print } = this.#connection.host;
    print(text);
  }

  /** Each column's name and type, and whether it may be null. */
  get schema(): readonly Field[] {
    return this.#connection.ask("schema", { frame: this.#frame });
  }

  /** The columns' names. */
  get columns(): string[] {
    return this.schema.map(({ name }) => name);
  }

  /** Each column's name, and its type as SQL writes it. */
  get dtypes(): [name: string, type: string][] {
    return this.schema.map(({ name, type }) => [name, simpleName(type)]);
  }

  /** This frame's own column, which stays apart from another frame's of the same name after a join. */
  col(column: string): Column {
    this.#connection.ask("checkColumn", { frame: this.#frame, column });
    return new Column({ kind: "frameColumn", frame: this.#frame, column });
  }

  /** Computes all the rows. */
  collect(): Row[] {
    return this.#rowsOf(this.#frame);
  }

  /** The first `count` rows. */
  take(count: number): Row[] {
    return this.#rowsOf(
      this.#connection.analyze({ kind: "limit", input: this.#plan(), count: valueExpression(count) }),
    );
  }

  /** The last `count` rows. */
  tail(count: number): Row[] {
    checkWhole(count, 0, "The count of tail()");
    return this.#rowsOf(this.#connection.analyze({ kind: "tail", input: this.#plan(), count }));
  }

  /** The first row, if there is one. */
  first(): Row | undefined {
    return this.take(1).at(0);
  }

  /** The number of rows. */
  count(): number {
    return this.#connection.ask("count", { frame: this.#frame });
  }

  /** Whether there is no row. */
  isEmpty(): boolean {
    return this.first() === undefined;
  }

  /**
   * Prints the first rows as a table. `truncate` is the width to cut a cell at: `true` is 20, and `false` cuts nothing.
   */
  show(rows = 20, truncate: boolean | number = true, vertical = false): void {
    const width = truncate === true ? CELL_WIDTH : Number(truncate);
    checkWhole(rows, 0, "The number of rows to show");
    checkWhole(width, 0, "`truncate`");
    this.#print(this.#connection.ask("show", { frame: this.#frame, rows, truncate: width, vertical }));
  }

  /** Prints the columns and their types as a tree. */
  printSchema(): void {
    this.#print(this.#connection.ask("schemaTree", { fields: this.schema, depth: 0 }));
  }

  /** Prints the plan. It is Faísca's, and Spark's own looks different. */
  explain(): void {
    this.#print(this.#connection.ask("explain", { frame: this.#frame }));
  }

  /** Keeps the rows once they have been computed, for this frame and those that are made from it. */
  cache(): this {
    this.#connection.ask("cache", { frame: this.#frame, cached: true });
    return this;
  }

  /** The same as `cache`. */
  persist(): this {
    return this.cache();
  }

  /** Undoes `cache`. */
  unpersist(): this {
    this.#connection.ask("cache", { frame: this.#frame, cached: false });
    return this;
  }

  /** Gives the frame a name that `spark.sql` and `spark.table` know. */
  createOrReplaceTempView(name: string): void {
    const view = { name: parseName(name), plan: this.#plan(), scope: "temporary", ifExists: "overwrite" } as const;
    this.#connection.ask("statement", { statement: { kind: "createView", ...view } });
  }

  /** The columns and their types, as in `DataFrame[id: bigint]`. */
  toString(): string {
    return `DataFrame[${this.dtypes.map(([name, type]) => `${name}: ${type}`).join(", ")}]`;
  }
}
