import type { Value } from "../../values/value.ts";
import type { ReadRequest } from "../format.ts";
import { parsedFields, rowMaker } from "../text-files/records.ts";
import { cellParser } from "./cells.ts";
import type { CsvRecord } from "./tokenizer.ts";

/**
 * Converts a record's wanted cells. Spark looks at no others, so a fault in them goes unseen, and so does a wrong
 * number of cells unless every column is wanted or `countsCells` is set.
 */
export function rowParser(
  { stored, wanted, options }: ReadRequest,
  countsCells: boolean,
): (record: CsvRecord) => readonly Value[] | undefined {
  const [all, parsed] = [parsedFields(stored, options), parsedFields(wanted, options)];
  const positions = parsed.map((each) => all.indexOf(each));
  const parsers = parsed.map(({ type }) => cellParser(type, options));
  const checksWidth = countsCells || parsed.length === all.length;
  const nullValue = options.text("nullValue") ?? "";
  const makeRow = rowMaker(wanted, options);
  return ({ text, cells }) => {
    let isMalformed = checksWidth && cells.length !== all.length;
    const values = new Array<Value>(positions.length);
    for (let i = 0; i < positions.length; i++) {
      const cell = cells[positions[i]] ?? nullValue;
      const value = cell === nullValue ? null : parsers[i](cell);
      if (value === undefined) isMalformed = true;
      values[i] = value ?? null;
    }
    return makeRow(values, isMalformed ? text : null);
  };
}
