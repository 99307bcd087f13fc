import { describe, expect, test } from "vitest";
import { createSession, F, MemoryFiles, udf, Window } from "../../engine/api/index.ts";
import { functionSignatures } from "../../engine/functions/signatures.ts";

const spark = createSession({ timeZone: "UTC" });
const staff = spark.createDataFrame(
  [
    [1, "Ana", "a", 30],
    [2, "Bia", "a", null],
    [3, "Caio", "b", 10],
    [4, "Davi", "b", 10],
  ],
  "id int, name string, team string, pay int",
);
const teams = spark.createDataFrame([{ team: "a", city: "Rio" }, { team: "c" }]);
staff.createOrReplaceTempView("staff");
teams.createOrReplaceTempView("teams");

const [id, pay] = [F.col("id"), F.col("pay")];
const values = (frame) => frame.collect().map((row) => Object.values(row));

describe("a chain of calls gives what its SQL gives", () => {
  test.each([
    [
      () => staff.select(id.plus(1).multiply(2).minus(pay).mod(7), id.divide(2)),
      "SELECT ((id + 1) * 2 - pay) % 7, id / 2 FROM staff",
    ],
    [
      () => staff.where(id.gt(1).and(pay.leq(10)).or(pay.isNull().not())),
      "FROM staff SELECT * WHERE id > 1 AND pay <= 10 OR NOT pay IS NULL",
    ],
    [() => staff.filter(id.isin([1, 3]).and(id.notEqual(1)).or(id.between(4, 9))), "SELECT * FROM staff WHERE id > 2"],
    [
      () => staff.select(F.when(id.lt(2), "x").when(id.geq(4), F.col("name")).otherwise(null)),
      "SELECT CASE WHEN id < 2 THEN 'x' WHEN id >= 4 THEN name ELSE NULL END FROM staff",
    ],
    [
      () => staff.withColumn("pay", pay.cast("double")).withColumnRenamed("id", "n").drop("team"),
      "SELECT id n, name, double(pay) pay FROM staff",
    ],
    [
      () => staff.orderBy(pay.desc_nulls_first(), F.desc("id")).offset(1).limit(2),
      "SELECT * FROM staff ORDER BY pay DESC NULLS FIRST, id DESC LIMIT 2 OFFSET 1",
    ],
    [
      () => staff.groupBy("team").agg(F.sum("pay"), F.count_distinct("pay"), F.count("*")),
      "SELECT team, sum(pay), count(DISTINCT pay), count(*) FROM staff GROUP BY team",
    ],
    [() => staff.groupBy("team").max(), "SELECT team, max(id), max(pay) FROM staff GROUP BY team"],
    [() => staff.rollup("team").count(), "SELECT team, count(*) count FROM staff GROUP BY ROLLUP(team)"],
    [
      () => staff.groupBy().pivot("team").agg({ pay: "sum" }),
      "SELECT * FROM (SELECT team, pay FROM staff) PIVOT (sum(pay) FOR team IN ('a', 'b'))",
    ],
    [() => staff.join(teams, "team", "full_outer"), "SELECT * FROM staff FULL JOIN teams USING (team)"],
    [
      () => staff.join(teams, staff.col("team").equalTo(teams.col("team")), "anti"),
      "SELECT * FROM staff ANTI JOIN teams ON staff.team = teams.team",
    ],
    [() => staff.select("team").subtract(teams.select("team")), "SELECT team FROM staff EXCEPT SELECT team FROM teams"],
    [() => staff.select("team").union(teams.select("team")), "SELECT team FROM staff UNION ALL SELECT team FROM teams"],
    [() => staff.fillna(0).select("pay").distinct(), "SELECT DISTINCT nvl(pay, 0) pay FROM staff"],
    [() => staff.dropna({ subset: ["pay"] }), "SELECT * FROM staff WHERE pay IS NOT NULL"],
    [
      () => staff.select(F.sum("pay").over(Window.orderBy("id").rowsBetween(-1, Window.unboundedFollowing)).alias("s")),
      "SELECT sum(pay) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND UNBOUNDED FOLLOWING) s FROM staff",
    ],
    [
      () => staff.select(F.transform(F.array("id"), (x) => F.transform(F.array("pay"), (y) => x.minus(y))).alias("t")),
      "SELECT array(array(id - pay)) t FROM staff",
    ],
    [() => spark.sql("SELECT :n + id AS n FROM range(2)", { n: 5 }), "SELECT id n FROM range(5, 7)"],
  ])("%# %s", (build, text) => {
    const [built, written] = [build(), spark.sql(text)];
    expect(built.dtypes).toEqual(written.dtypes);
    expect(values(built)).toEqual(values(written));
  });
});

test("every function of the table is in F", () => {
  expect(functionSignatures().filter(({ name }) => typeof F[name] !== "function")).toEqual([]);
});

test("values of every type come back as they went in", () => {
  const row = {
    small: 7,
    big: 2n ** 60n,
    price: "12.50",
    day: new Date(1999, 11, 31),
    at: new Date("2024-01-01T10:00:00.123Z"),
    wall: new Date(2024, 0, 1, 23, 59),
    bytes: Uint8Array.of(1, 2),
    nested: [{ tags: new Map([["k", null]]) }],
  };
  const schema =
    "small long, big long, price decimal(4,2), day date, at timestamp, wall timestamp_ntz, bytes binary, nested array<struct<tags map<string,int>>>";
  const frame = spark.createDataFrame([row], schema);
  expect(frame.collect()).toEqual([row]);
  expect(values(frame.selectExpr("string(day)", "string(wall)"))).toEqual([["1999-12-31", "2024-01-01 23:59:00"]]);
});

test("a column's type is inferred from all of its values", () => {
  const frame = spark.createDataFrame(
    [
      [1, 1, null],
      [2, 2.5, ["a"]],
    ],
    ["a", "b", "c"],
  );
  expect(String(frame)).toBe("DataFrame[a: bigint, b: double, c: array<string>]");
});

test("a UDF sees nulls, and can be called from SQL once registered", () => {
  spark.udf.register("label", (name, amount) => `${name}:${amount}`);
  expect(values(spark.sql("SELECT label(name, pay) FROM staff WHERE id < 3"))).toEqual([["Ana:30"], ["Bia:null"]]);
});

test("what a UDF throws comes out of the call that ran it", () => {
  const failure = new RangeError("mine");
  const frame = staff.select(
    udf(() => {
      throw failure;
    })("id"),
  );
  expect(() => frame.collect()).toThrow(failure);
});

test("files that are written can be read back", () => {
  const session = createSession({ files: new MemoryFiles({ "in.csv": "k;v\na;1\nb;2\n" }) });
  session.read.csv("in.csv", { header: true, sep: ";", inferSchema: true }).write.partitionBy("k").parquet("out");
  expect(session.read.parquet("out").orderBy("k").collect()).toEqual([
    { v: 1, k: "a" },
    { v: 2, k: "b" },
  ]);
  expect(() => session.range(1).write.parquet("out")).toThrow("PATH_ALREADY_EXISTS");
});

test.each([
  [() => staff.select("salary"), "UNRESOLVED_COLUMN"],
  [() => pay > 1, "operators do not work on a Column"],
  [() => staff.filter(pay === 1), "expects a Column"],
  [() => pay.plus(undefined), "undefined is neither"],
  [() => pay.otherwise(1), "can only follow when"],
  [() => F.abs(), "abs() needs its argument col"],
  [() => F.abs("a", "b"), "at most 1"],
  [() => staff.join(teams, "team", "sideways"), 'no join named "sideways"'],
  [() => F.sum("pay").over("team"), "expects a window"],
  [() => staff.dropna({ how: "some" }), "one of any, all"],
  [() => staff.tail(1.5), "whole number of 0 or more, and is 1.5"],
  [() => staff.repartition(0), "whole number of 1 or more"],
  [() => staff.sample(false, 0.5), "takes the fraction first"],
  [() => createSession({ timeZone: "Mars/Olympus" }), 'no time zone named "Mars/Olympus"'],
  [() => createSession({ now: new Date("soon") }), "must be a valid Date"],
  [() => staff.union(createSession().range(1)), "same session"],
  [() => spark.createDataFrame([[1], ["a"]]), 'No column type holds these values: 1, "a"'],
  [() => spark.createDataFrame([[1, 2]], "a int"), "An array of length 2"],
  [() => spark.createDataFrame([[null]], "a int not null"), "a cannot be null"],
  [() => staff.select(udf(() => 1.5, "int")("id")).collect(), "1.5 is not a value of the type int"],
])("a mistake names its cause: %s", (mistake, message) => {
  expect(mistake).toThrow(message);
});
