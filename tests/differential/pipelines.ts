import type { Dice } from "./dice.ts";
import { expression, fill } from "./expressions.ts";
import { tableSource, typeNamed, type Column, type Type } from "./tables.ts";

const FLAT: Type[] = ["int", "long", "double", "decimal", "string", "boolean", "date"];

/** Their results do not depend on the order of the rows. */
const AGGREGATES: [string, Type][] = [
  ["count(*)", "long"],
  ["count({string})", "long"],
  ["count_if({boolean})", "long"],
  ["sum({int})", "long"],
  ["sum({double})", "double"],
  ["sum({decimal})", "decimal"],
  ["avg({decimal})", "decimal"],
  ["min({string})", "string"],
  ["max({date})", "date"],
  ["max({double})", "double"],
  ["bool_or({boolean})", "boolean"],
];
const GROUPED_ONLY: [string, Type][] = [
  ["count(DISTINCT {int})", "long"],
  ["sum({int}) FILTER (WHERE {boolean})", "long"],
  ["round(avg({int}) * 4) / 4", "double"],
  ["median({int})", "double"],
  ["percentile_approx({int}, 0.5)", "int"],
  ["mode({string}, true)", "string"],
  ["sort_array(collect_list({int}))", "ints"],
  ["sort_array(collect_set({string}))", "strings"],
];
const ANALYTIC: [string, Type][] = [
  ["row_number()", "int"],
  ["ntile(3)", "int"],
  ["lag({int})", "int"],
  ["lead({string}, 2, 'none')", "string"],
  ["lag({int}) IGNORE NULLS", "int"],
  ["nth_value({string}, 2)", "string"],
  ["last({int}, true)", "int"],
];
const ROW_FRAMES = [
  "UNBOUNDED PRECEDING AND CURRENT ROW",
  "1 PRECEDING AND 1 FOLLOWING",
  "2 PRECEDING AND 1 PRECEDING",
  "CURRENT ROW AND UNBOUNDED FOLLOWING",
];

/** The lines of a random chain of transformations, which leave their result in `df`. */
export function pipeline(dice: Dice) {
  let born = 0;
  const column = (type: Type): Column => ({ name: `c${born++}`, type });
  let columns = [column("int"), column("string"), ...dice.several(1, 3, () => column(dice.pick([...FLAT, "ints"])))];
  const value = (type: string, depth = dice.below(2)) => expression(typeNamed(type), columns, depth, false, dice);
  const quoted = (chosen: Column[]) => chosen.map(({ name }) => `"${name}"`).join(", ");
  const some = (most: number) => [...new Set(dice.several(1, most, () => dice.pick(columns)))];
  const direction = () => dice.pick(["", " DESC", " NULLS LAST", " DESC NULLS FIRST"]);
  // Rows that tie on every column are alike, so any order among them gives the same result.
  const totalOrder = () => columns.map(({ name }) => name + direction()).join(", ");
  const add = (sql: string, type: Type) => {
    columns = [...columns, column(type)];
    return `df.withColumn("${columns.at(-1)?.name}", F.expr("${sql}"))`;
  };
  const over = ([form, type]: [string, Type], order: string) =>
    add(
      `${fill(form, value)} OVER (${dice.chance(0.7) ? `PARTITION BY ${dice.pick(columns).name} ` : ""}${order})`,
      type,
    );
  const twin = () => tableSource(columns, false, dice);

  const steps = [
    () => `df.filter("${value("boolean", 1 + dice.below(2))}")`,
    () => {
      const type = dice.pick(FLAT);
      return add(value(type, 2), type);
    },
    () => `df.select(${quoted((columns = some(4)))})`,
    () =>
      dice.pick([
        "df.distinct()",
        "df.dropna()",
        "df.dropna(thresh=2)",
        "df.fillna(0)",
        "df.fillna('?')",
        "df.replace(1, 9)",
      ]),
    () =>
      `df.orderBy(${columns.map(({ name }) => `F.${dice.pick(["asc", "desc", "asc_nulls_last"])}("${name}")`).join(", ")}).limit(${dice.below(5)})`,
    () =>
      `df.${dice.pick(["union", "unionByName", "intersect", "intersectAll", "subtract", "exceptAll"])}(${dice.chance(0.5) ? twin() : `df.filter("${value("boolean", 1)}")`})`,
    () => add(`${dice.pick(["explode", "explode_outer"])}(${value("ints")})`, "int"),
    () => over(dice.pick(ANALYTIC), `ORDER BY ${totalOrder()}`),
    () =>
      over(
        dice.pick<[string, Type]>([["rank()", "int"], ["dense_rank()", "int"], ...AGGREGATES]),
        `ORDER BY ${dice.pick(columns).name}${direction()}`,
      ),
    () =>
      over(
        dice.pick(AGGREGATES),
        dice.chance(0.3) ? "" : `ORDER BY ${totalOrder()} ROWS BETWEEN ${dice.pick(ROW_FRAMES)}`,
      ),
    () =>
      over(
        dice.pick(AGGREGATES),
        `ORDER BY CAST(${value("int", 0)} AS BIGINT)${direction()} RANGE BETWEEN 2 PRECEDING AND 1 FOLLOWING`,
      ),
    () => {
      const keys = dice.chance(0.15) ? [] : some(2);
      const results = dice
        .several(1, 3, () => dice.pick([...AGGREGATES, ...GROUPED_ONLY]))
        .map(([form, type]) => ({ ...column(type), sql: fill(form, value) }));
      columns = [...keys, ...results];
      const how = keys.length === 0 ? "groupBy" : dice.pick(["groupBy", "groupBy", "rollup", "cube"]);
      return `df.${how}(${quoted(keys)}).agg(${results.map(({ sql, name }) => `F.expr("${sql}").alias("${name}")`).join(", ")})`;
    },
    () => {
      const how = dice.pick(["inner", "left", "right", "full", "semi", "anti"]);
      const key = dice.pick(columns);
      const byName = dice.chance(0.5);
      const other = [byName ? key : column(key.type), column(dice.pick(FLAT))];
      const left = columns;
      columns = byName ? [key, ...left.filter((each) => each !== key), other[1]] : [...left, ...other];
      const extra = dice.chance(0.4) ? ` ${dice.pick(["AND", "AND", "OR"])} ${value("boolean", 1)}` : "";
      const on = byName
        ? `"${key.name}"`
        : `F.expr("${key.name} ${dice.pick(["=", "=", "<=>", "<"])} ${other[0].name}${extra}")`;
      if (how === "semi" || how === "anti") columns = columns.filter((each) => left.includes(each));
      return `df.join(${tableSource(other, false, dice)}, ${on}, "${how}")`;
    },
  ];
  return [`df = ${twin()}`, ...dice.several(1, 5, () => `df = ${dice.pick(steps)()}`)];
}
