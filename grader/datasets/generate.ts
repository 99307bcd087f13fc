import { sparkRandom } from "../../engine/random/xorshift.ts";
import { type Table, tableOfRows, type Value } from "../../engine/values/value.ts";
import type { Spot } from "../exercises/yaml-file.ts";
import type { Input } from "./dataset.ts";
import type { GeneratorDeclaration } from "./declarations.ts";
import { pick, rowDrawer } from "./recipes.ts";
import { TieKeeper } from "./ties.ts";

const TRIES_PER_ROW = 100;

/** The same declaration always gives the same rows. */
export function generateRows(declared: GeneratorDeclaration, input: Input, spot: Spot): Table {
  const random = sparkRandom(BigInt(declared.seed));
  const draw = rowDrawer(
    declared.columns,
    input.storedFields,
    { random, timeZone: input.timeZone },
    spot.at("columns"),
  );
  const ties = new TieKeeper(input);
  const rows: (readonly Value[])[] = [];
  for (let tries = 0; rows.length < declared.generate; tries++) {
    if (tries > TRIES_PER_ROW * declared.generate) {
      throw spot.error("too few rows fit the input's tie rules. Widen the recipes.");
    }
    const repeat = rows.length > 0 && random.nextDouble() < declared.repeats;
    const row = repeat ? pick(rows, random) : ties.conform(draw());
    const broken = ties.add(row);
    if (!broken) rows.push(row);
  }
  return tableOfRows(input.storedFields, rows);
}
