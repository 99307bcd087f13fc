import * as fc from "fast-check";
import { expect, test } from "vitest";
import { aggregateOverFrames } from "../../engine/execution/window-aggregates.ts";
import { functionEntries } from "../../engine/functions/table.ts";
import { BOOLEAN, decimalType, DOUBLE, field, INTEGER, LONG, STRING } from "../../engine/types/data-type.ts";
import { defaultSemantics } from "../../engine/session/settings.ts";
import { toWire } from "../../engine/values/wire.ts";
import { newSession, query } from "./query.ts";

const small = fc.integer({ min: -9, max: 9 });
const quarters = small.map((n) => n / 4);
const TOTALS = ["sum(x)", "avg(x)", "try_sum(x)", "try_avg(x)", "sum(x) FILTER (WHERE id % 3 > 0)"];
const PICKS = ["min(x)", "max(x)", "min_by(id, x)", "max_by(id, x)", "count(x)", "count(*)"];
const ENDS = ["first(x)", "last(x)", "first(x, true)", "last(x, true)"];

const COLUMNS = [
  ["integers", INTEGER, fc.integer(), [...TOTALS, ...PICKS, "bit_and(x)", "bit_or(x)", "bit_xor(x)"]],
  ["longs that may overflow", LONG, fc.oneof(small.map(BigInt), fc.bigInt(-(2n ** 62n), 2n ** 62n)), TOTALS],
  ["decimals that may overflow", decimalType(38, 2), fc.bigInt(-(10n ** 37n), 3n * 10n ** 37n), TOTALS],
  ["doubles that add exactly", DOUBLE, quarters, TOTALS],
  ["doubles that round", DOUBLE, small.map((n) => n / 10), [...TOTALS, "stddev(x)"]],
  ["doubles far apart", DOUBLE, fc.oneof(quarters, fc.constantFrom(2 ** 51, -(2 ** 51))), TOTALS],
  ["zeros, infinities and NaN", DOUBLE, fc.constantFrom(0, -0, -0, 0, Infinity, -Infinity, NaN), [...TOTALS, ...PICKS]],
  ["strings", STRING, fc.string({ maxLength: 2 }), [...PICKS, ...ENDS]],
  ["booleans", BOOLEAN, small.map((n) => n > -8), ["bool_and(x)", "bool_or(NOT x)", "count_if(x)"]],
];

/** Wide enough to be merged, and now and then empty. */
const frames = fc.record({
  unit: fc.constantFrom("ROWS", "RANGE"),
  lower: fc.integer({ min: -30, max: 5 }),
  width: fc.oneof(fc.integer({ min: 15, max: 40 }), fc.constant(Infinity)),
});

const edge = (offset) =>
  offset === Infinity ? "UNBOUNDED FOLLOWING" : `${Math.abs(offset)} ${offset < 0 ? "PRECEDING" : "FOLLOWING"}`;

function outcome(text, session) {
  try {
    return query(text, session);
  } catch (error) {
    expect(error.condition).toMatch(/OVERFLOW|OUT_OF_RANGE/);
    // Spark names a decimal's overflow one way in a window and another in a group. Recorded cases hold both names.
    return "overflows";
  }
}

test.for(COLUMNS)(
  "over %s, a sliding frame gives what aggregating its rows in order gives",
  ([, type, value, calls]) => {
    const tables = fc.array(fc.option(value, { freq: 4 }), { minLength: 40, maxLength: 60 });
    const property = fc.property(tables, frames, fc.boolean(), (values, { unit, lower, width }, ansi) => {
      const session = newSession({ "spark.sql.ansi.enabled": String(ansi) });
      const fields = [...["id", "part", "key"].map((name) => field(name, INTEGER)), field("x", type)];
      const rows = values.map((x, id) => [id, Number(id >= 35), id - (id % 3), toWire(x, type)]);
      const plan = { kind: "rows", fields, rows };
      session.ask("statement", { statement: { kind: "createView", name: ["t"], plan, scope: "temporary" } });
      const order = unit === "ROWS" ? "id" : "key";
      const over = `OVER (PARTITION BY part ORDER BY ${order} ${unit} BETWEEN ${edge(lower)} AND ${edge(lower + width)})`;
      const within = `part = p AND ${order} - o BETWEEN ${lower} AND ${Math.min(lower + width, 999)}`;
      const members = `SELECT * FROM (SELECT id AS row, part AS p, ${order} AS o FROM t) LEFT JOIN t ON ${within}`;
      for (const call of calls) {
        const plain = `SELECT ${call.replace("*", "id")} FROM (${members} ORDER BY row, id) GROUP BY row ORDER BY row`;
        expect(outcome(`SELECT ${call} ${over} FROM t ORDER BY id`, session), call).toEqual(outcome(plain, session));
      }
    });
    return fc.assert(property, { seed: 9, numRuns: 12 });
  },
);

test.for(["sum", "avg", "count", "min", "max"])("%s reads a row a few times, however wide the frames", (name) => {
  const rowCount = 2000;
  const { definition } = functionEntries.find((entry) => entry.name === name);
  const site = { args: [{ type: LONG }], result: name === "avg" ? DOUBLE : LONG, semantics: defaultSemantics() };
  const starts = Int32Array.from({ length: rowCount }, (_, row) => row);
  for (const width of [100, rowCount]) {
    let reads = 0;
    const values = new Proxy(Array.from(starts, BigInt), {
      get(target, key) {
        reads++;
        return target[key];
      },
    });
    const ends = starts.map((start) => Math.min(rowCount, start + width));
    expect(aggregateOverFrames({ definition, site }, [values], { starts, ends })).toHaveLength(rowCount);
    expect(reads).toBeLessThan(10 * rowCount);
  }
});
