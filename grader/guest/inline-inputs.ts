import { canCast, caster } from "../../engine/casts/cast.ts";
import type { WireTable } from "../../engine/session/requests.ts";
import { isFloating, isNumeric, type Field } from "../../engine/types/data-type.ts";
import { keyOf } from "../../engine/values/ordering.ts";
import type { Semantics } from "../../engine/values/semantics.ts";
import type { Vector } from "../../engine/values/value.ts";
import { fromWire, toWire, type Wire } from "../../engine/values/wire.ts";
import type { Scene } from "./protocol.ts";

/** What a program gives to `createDataFrame`. */
export interface InlineRows {
  readonly fields: readonly Field[];
  readonly rows: readonly (readonly Wire[])[];
}

interface Column {
  readonly field: Field;
  readonly values: Vector;
}

function columnsOf({ fields, columns }: Omit<WireTable, "rowCount">): Column[] {
  return fields.map((field, i) => ({ field, values: columns[i].map((wire) => fromWire(wire, field.type)) }));
}

/** Equal for two lists of columns exactly when they hold the same rows, in any order. */
function fingerprint(columns: readonly Column[]): string {
  const keys = columns.map(({ field, values }) => values.map(keyOf(field.type)));
  const rowText = (row: number) => JSON.stringify(keys.map((each) => (each[row] === null ? null : `${each[row]}`)));
  return keys[0]
    .map((_, row) => rowText(row))
    .sort()
    .join();
}

/** Swaps the starter's rows for a dataset's, wherever a program writes them out. */
export class InlineInputs {
  readonly matched: boolean[];
  readonly #inputs: Scene["inline"];
  readonly #semantics: Semantics;

  constructor(inputs: Scene["inline"], semantics: Semantics) {
    this.#inputs = inputs;
    this.#semantics = semantics;
    this.matched = inputs.map(() => false);
  }

  /** The rows to use instead, under the program's own names and in its order of columns; null where the rows are no sample's. */
  swap({ fields, rows }: InlineRows): InlineRows | null {
    for (const [i, { sample, rows: dataset }] of this.#inputs.entries()) {
      if (sample.rowCount !== rows.length || sample.fields.length !== fields.length) continue;
      const written = columnsOf({ fields, columns: fields.map((_, at) => rows.map((row) => row[at])) });
      const places = this.#placesIn(columnsOf(sample), written);
      if (places === undefined) continue;
      this.matched[i] = true;
      const given = columnsOf(dataset);
      const columns = fields.map((field, at) => this.#standIn(given[places[at]], field));
      return {
        fields: columns.map(({ field }) => field),
        rows: Array.from({ length: dataset.rowCount }, (_, row) =>
          columns.map(({ field, values }) => toWire(values[row], field.type)),
        ),
      };
    }
    return null;
  }

  /** For each written column, its place in the sample. Values decide; names only break a tie. It backtracks from `found`. */
  #placesIn(sample: Column[], written: Column[], found: [place: number, Column][] = []): number[] | undefined {
    const taken = found.map(([place]) => place);
    if (found.length === written.length) return taken;
    const { field } = written[found.length];
    const wanted = fingerprint(written.slice(0, found.length + 1));
    const rank = (place: number) => Number(sample[place].field.name !== field.name);
    const free = [...sample.keys()].filter((place) => !taken.includes(place)).sort((a, b) => rank(a) - rank(b));
    for (const place of free) {
      const column = this.#converted(sample[place], field);
      if (column === undefined || fingerprint([...found.map(([, each]) => each), column]) !== wanted) continue;
      const places = this.#placesIn(sample, written, [...found, [place, column]]);
      if (places) return places;
    }
    return undefined;
  }

  /** The type that suited the sample may be too narrow for another dataset, which then keeps its own. */
  #standIn(column: Column, written: Field): Column {
    const { field, values } = this.#converted(column, written) ?? column;
    return { field: { ...written, type: field.type, nullable: written.nullable || values.includes(null) }, values };
  }

  /** The column in the field's type, unless that would lose a value. */
  #converted(column: Column, field: Field): Column | undefined {
    const [from, to] = [column.field.type, field.type];
    if (!canCast(from, to, "legacy")) return undefined;
    const values = column.values.map(caster(from, to, "legacy", this.#semantics));
    if (values.some((value, row) => value === null && column.values[row] !== null)) return undefined;
    if (isNumeric(from) && !isFloating(to) && canCast(to, from, "legacy")) {
      const back = caster(to, from, "legacy", this.#semantics);
      if (values.some((value, row) => !Object.is(back(value), column.values[row]))) return undefined;
    }
    return { field, values };
  }
}
