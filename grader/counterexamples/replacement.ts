import { type DataType, isNested } from "../../engine/types/data-type.ts";
import { comparator, keyOf } from "../../engine/values/ordering.ts";
import type { Table, Value } from "../../engine/values/value.ts";
import { displayCell } from "../reports/display.ts";
import { keysOfRows, type Specimen, withTable } from "./specimen.ts";

/** How far along a column's stock to look for values that all differ from the present ones. */
const OFFERS = 12;

/** A column whose values may give way to others. */
export interface Stock {
  readonly input: number;
  readonly position: number;
  /** Values that the column is known to allow, the shortest to read first. */
  readonly values: readonly Value[];
}

/** Tells whether `after`, which is `before` with other values in one column, is allowed and shows the failure. */
export type MayReplace = (before: Specimen, after: Specimen, stock: Stock) => Promise<boolean>;

/** The columns with the most values come first: those are ids and names, on which a failure seldom depends. */
export function stocksIn(tables: readonly Table[]): Stock[] {
  const stocks = tables.flatMap(({ fields, columns }, input) =>
    fields.flatMap(({ type }, position) => {
      if (isNested(type)) return [];
      const values = distinct(columns[position], type).map((value) => ({
        value,
        width: displayCell(value, type, "UTC")?.length ?? 0,
      }));
      // A zero or an empty text would make an ordinary case look like an edge.
      const plain = values.filter(({ value }) => Boolean(value)).sort((a, b) => a.width - b.width);
      return [{ input, position, values: plain.map(({ value }) => value) }];
    }),
  );
  return stocks.sort((a, b) => b.values.length - a.values.length);
}

/** Changes every column that can change, so that an id or a name that is shown does not point to a row that grades. */
export async function withOtherValues(
  start: Specimen,
  stocks: readonly Stock[],
  hidden: ReadonlySet<string>,
  mayReplace: MayReplace,
): Promise<Specimen> {
  let specimen = start;
  for (const stock of stocks) {
    const cells = ({ tables }: Specimen) => tables[stock.input].columns[stock.position];
    const olds = cells(specimen);
    const offers = Array.from({ length: OFFERS }, (_, skipped) => replaced(specimen, stock, skipped) ?? []).flat();
    const other = offers.find(
      (offer) =>
        cells(offer).every((value, row) => value === null || value !== olds[row]) &&
        !keysOfRows(offer.tables[stock.input], stock.input).some((key) => hidden.has(key)),
    );
    if (other && (await mayReplace(specimen, other, stock))) specimen = other;
  }
  return specimen;
}

/** Values that were equal stay equal, the others keep their order, and nulls stay: groups and ranks are as they were. */
function replaced(specimen: Specimen, { input, position, values }: Stock, skipped: number): Specimen | undefined {
  const table = specimen.tables[input];
  const { type } = table.fields[position];
  const olds = distinct(table.columns[position], type);
  const news = values.slice(skipped, skipped + olds.length).sort(comparator(type));
  if (news.length < olds.length) return undefined;
  const key = keyOf(type);
  const successors = new Map(olds.map((old, i) => [key(old), news[i]]));
  const column = table.columns[position].map((value) => successors.get(key(value)) ?? null);
  return withTable(specimen, input, { ...table, columns: table.columns.with(position, column) });
}

/** In ascending order, without null. */
function distinct(values: readonly Value[], type: DataType): Value[] {
  const key = keyOf(type);
  const present = values.filter((value) => value !== null);
  return [...new Map(present.map((value) => [key(value), value])).values()].sort(comparator(type));
}
