import { afterAll, beforeAll, expect, test } from "vitest";
import { EXPLANATIONS, explainError } from "../../grader/feedback/errors/explain.ts";
import { LANGUAGES } from "../../grader/feedback/language.ts";
import type { Program, ProgramError } from "../../grader/guest/protocol.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { SCENE } from "../sandbox/scenes.ts";

const START = `df = spark.createDataFrame([("mug", 2, 6.5)], ["item", "qty", "price"])
import datetime; from pyspark.sql import functions as F, types as T, Window
`;
const programOf = (line: string): Program => ({ language: "python", source: START + line });
const udf = (definition: string, columns: string) => `df.select(F.udf(${definition})(${columns})).show()`;

/** Each explanation, and a line that should get it. */
const CASES: [code: string | undefined, line: string][] = [
  ["null-in-udf", udf('lambda x: x + 1, "int"', "F.lit(None)")],
  ["null-in-udf", udf("lambda x: x.upper()", "F.lit(None)")],
  ["udf-arguments", udf("lambda x, y: x", '"qty"')],
  ["udf-arguments", udf("lambda x: x", '"qty", "item"')],
  ["spark-function-in-udf", udf("lambda x: F.upper(x)", '"item"')],
  ["frame-in-udf", udf("lambda x: df.count()", '"item"')],
  ["udf-result-type", udf('lambda x: x, "int"', '"item"')],
  ["udf-declared-type", udf("lambda x: x, T.IntegerType", '"qty"')],
  ["series-in-condition", 'df.select(F.pandas_udf(lambda s: s if s > 1 else s, "long")("qty")).show()'],
  ["series-is-not-a-value", 'df.select(F.pandas_udf(lambda s: s.upper(), "string")("item")).show()'],
  ["missing-parentheses", "df.filter(df.qty > 1 & df.price < 10)"],
  ["missing-parentheses", 'df.filter(df.item == "mug" | df.item == "pan")'],
  ["column-in-if", "if df.qty > 1: pass"],
  ["column-in-list", 'df.filter(df.item in ["mug", "pan"])'],
  ["python-and-or", "df.filter((df.qty > 1) and (df.price < 10))"],
  ["python-and-or", "df.filter(1 < df.qty < 5)"],
  ["python-aggregate", "df.select(max(df.price))"],
  ["python-aggregate", 'df.agg(sum("price"))'],
  ["python-aggregate", 'df.agg(max("price"))'],
  ["python-aggregate", 'df.agg(min("price").alias("least"))'],
  ["python-round", "df.select(round(df.price, 1))"],
  ["floor-division", "df.select(df.qty // 2)"],
  ["python-function-on-column", "df.select(len(df.item))"],
  ["python-function-on-column", 'datetime.datetime.strptime(df.item, "%Y")'],
  ["name-compared", 'df.filter("item" == "mug")'],
  ["name-compared", 'df.filter("qty" > 1)'],
  ["method-not-called", "df.orderBy(df.qty.desc)"],
  ["value-for-column", 'df.withColumn("vat", 0.23)'],
  ["name-for-column", 'df.orderBy("qty".desc())'],
  ["column-not-callable", 'df["price"].show()'],
  ["method-for-column", "df.filter(df.count > 1)"],
  ["plus-on-text", 'df.select(df.item + " x").show()'],
  ["show-returns-none", 'df.show().select("item")'],
  ["collected-list", "df.collect().show()"],
  ["groups-not-aggregated", 'df.groupBy("item").show()'],
  ["item-assignment", 'df["total"] = df.qty'],
  ["pandas-method", 'df.sort_values("price")'],
  ["unknown-attribute", "df.select(df.Price)"],
  ["dot-in-name", 'df.withColumnRenamed("qty", "Item no.").select("Item no.")'],
  ["column-after-aggregate", 'df.groupBy("item").sum("price").select("price")'],
  ["unknown-column", 'df.select("prize")'],
  ["unknown-column", 'df.filter("item = mug")'],
  ["ambiguous-column", 'df.join(df.select("item", F.lit(1).alias("qty")), "item").select("qty")'],
  ["join-key-missing", 'df.join(df.select("qty"), "item")'],
  ["union-columns", 'df.union(df.select("item"))'],
  ["union-columns", 'df.unionByName(df.withColumnRenamed("qty", "n"))'],
  ["not-grouped", 'df.groupBy("item").agg(F.max("price"), F.col("qty"))'],
  ["aggregate-beside-rows", 'df.withColumn("n", F.sum("qty"))'],
  ["aggregate-in-filter", 'df.filter(F.sum("qty") > 1)'],
  ["window-in-filter", 'df.filter(F.row_number().over(Window.orderBy("item")) == 1)'],
  ["window-missing", 'df.withColumn("n", F.row_number()).show()'],
  ["window-unordered", 'df.withColumn("n", F.row_number().over(Window.partitionBy("item")))'],
  ["window-misplaced", 'df.withColumn("n", F.col("qty").over(Window.orderBy("item")))'],
  ["aggregate-start", 'df.select(F.aggregate(F.array("qty"), F.lit(0), lambda total, x: total + x))'],
  ["filter-not-boolean", "df.filter(df.qty)"],
  ["wrong-argument-type", 'df.select(F.explode("item"))'],
  ["unknown-view", 'spark.sql("SELECT * FROM sales")'],
  ["unknown-function", 'df.selectExpr("lenght(item)")'],
  ["sql-syntax", 'spark.sql("SELECT (1")'],
  ["unknown-type", 'spark.createDataFrame([("a",)], "item str")'],
  ["value-against-schema", 'spark.createDataFrame([(1,)], "price double").show()'],
  ["value-against-schema", 'spark.createDataFrame([(1,), (1.5,)], ["price"])'],
  ["rows-not-tuples", 'spark.createDataFrame([1, 2], ["n"])'],
  ["type-unknown", 'spark.createDataFrame([(None,)], ["n"])'],
  ["path-not-found", 'spark.read.csv("nowhere.csv")'],
  ["path-exists", 'df.write.parquet("out"); df.write.parquet("out")'],
  ["bad-cast", 'df.select(df.item.cast("int")).show()'],
  ["divide-by-zero", "df.select(df.qty / 0).show()"],
  ["array-index", 'df.select(F.array("qty")[3]).show()'],
  ["date-pattern", 'df.select(F.to_date("item", "yyyy-MM-dd")).show()'],
  ["date-pattern", 'df.select(F.date_format(F.current_date(), "YYYY")).show()'],
  ["overflow", "df.select(F.lit(2147483647) + 1).show()"],
  ["functions-not-imported", 'col("item")'],
  ["type-not-imported", "IntegerType()"],
  ["sql-not-imported", 'Row(item="mug")'],
  ["sql-not-imported", "from pyspark.sql.functions import Window"],
  ["undefined-name", "df.select(price)"],
  ["datetime-module", "datetime.now()"],
  ["text-for-date", udf("lambda x: x.year", '"item"')],
  ["strptime-format", 'datetime.datetime.strptime("2020-01-01", "yyyy-MM-dd")'],
  ["date-and-datetime", "datetime.datetime.now() - datetime.date.today()"],
  ["text-plus-number", udf('lambda x: "n" + x', '"qty"')],
  ["missing-key", udf("lambda x: {}[x]", '"item"')],
  ["single-equals", "df.filter(df.qty = 1)"],
  ["unclosed-bracket", 'df.select("item"'],
  ["curly-quotes", "df.select(“item”)"],
  ["invisible-character", "n =\u00a01"],
  ["broken-chain", '    .select("item")'],
  ["indentation", "    df.show()"],
  ["no-keyboard", "input()"],
  // These look like some of the above, and have other causes.
  [undefined, '1 + "mug"'],
  [undefined, '"mug" > 1'],
  [undefined, "None + 1"],
  [undefined, 'raise ValueError("no stock")'],
];

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const raised = new Map<string, ProgramError | null>();
beforeAll(() =>
  sandbox.use(async (isolate) => {
    for (const [, line] of CASES) raised.set(line, (await isolate.run(programOf(line), SCENE)).error);
  }),
);

test.each(CASES)("%s is the explanation of %s", (code, line) => {
  const error = raised.get(line);
  if (!error) throw new Error("It raised nothing.");
  expect(error.line).toBe(3);
  const explanations = LANGUAGES.map((lang) => explainError(error, programOf(line), lang));
  expect(
    explanations.map((each) => each?.code),
    error.message,
  ).toEqual(LANGUAGES.map(() => code));
  if (code === undefined) return;
  expect(new Set(explanations.map((each) => each?.message)).size).toBe(LANGUAGES.length);
  expect(explanations.map((each) => each?.message).join()).not.toMatch(/undefined|\{\w+\}/);
});

test("every explanation has an error that triggers it", () => {
  expect(new Set(CASES.flatMap(([code]) => code ?? []))).toEqual(new Set(EXPLANATIONS.keys()));
});
