# %% star-import-hides-builtins
from pyspark.sql.functions import *

print([name in globals() for name in ("sum", "round", "chr", "countDistinct", "count_distinct", "Column", "F")])
spark.range(3).select(udf(lambda n: round(n / 2), "long")("id")).show()

# %% class-names
df = spark.range(1)
for each in (df, df.id, df.groupBy(), df.first(), df.schema, df.rdd, df.rdd.map(str), df.write, spark, T.IntegerType()):
    print(type(each))

# %% column-reprs
c = F.col("a")
print(c, c + 1, 1 - c, -c, ~c, c != 2, c.alias("b"), c.cast("int"), c.desc(), c["k"], c.isNull(), c.isin(1, 2))
print(F.lit("x"), F.when(c > 1, "y").otherwise("n"), F.sum(c), F.expr("a + 1"), c.between(1, 2), c.substr(1, 2))

# %% generated-names-of-operators
df = spark.createDataFrame([(2, "ab")], ["n", "s"])
out = df.select(1 + df.n, 1 - df.n, 2**df.n, df.n % 2, -df.n, df.s[1:1], df.s.startswith("a"), df.s.like("a%"))
print(out.columns, df.select(F.log("n"), F.log(2.0, "n"), F.negate("n")).columns)

# %% dict-order-follows-java
data = [({"pear": 1, "fig": 2, "plum": 3, "date": 4, "lime": 5},), ({"z": 1, "a": 2},)]
df = spark.createDataFrame(data, ["m"])
df.show(truncate=False)
print(df.collect())
print(spark.sql("SELECT map(40, 1, 3, 2, 17, 3, 2, 4) AS m").collect())

# %% agg-dict-order
df = spark.createDataFrame([(1, 2, 3, 4, 5, 6, 7)], "price qty tax weight height age fee".split())
print(df.agg({"price": "sum", "qty": "mean", "*": "count"}).columns)
print(df.agg({name: "max" for name in df.columns}).columns)

# %% grouped-shortcuts
df = spark.createDataFrame([("a", 1, 0.5), ("a", 2, 1.5)], ["k", "n", "x"])
print(df.groupBy("k"), df.groupBy("n").sum().columns, df.groupBy(1).mean("X").columns)
df.groupBy("k").max("k")

# %% arrow-off-conversions
values = [True, 300, 2.5, 1e20, "12", decimal.Decimal("1.5"), [1, None], {"a": 1}]
for kind in ["boolean", "tinyint", "double", "string", "decimal(5,2)", "binary", "array<int>"]:
    made = [F.udf(lambda _, v=v: v, kind, useArrow=False)("id") for v in values]
    print(kind, list(spark.range(1).select(made).first()))


# %% arrow-on-conversions
def outcome(value, kind):
    try:
        return spark.range(1, numPartitions=1).select(F.udf(lambda _: value, kind)("id")).first()[0]
    except Exception as error:
        return type(error).__name__


print([outcome(value, "date") for value in ("2020-01-02", "x", 3)])
print([outcome(value, "boolean") for value in ("true", "yes", 0)])
print([outcome(value, "long") for value in (" 1", "1.5", -2.7, float("nan"), 2**63)])
print([outcome(value, "array<string>") for value in ([1, True], ("a",), "ab")])
print([outcome(value, "array<int>") for value in ((1, 2), [1.5], ["1"], {3})])
print([outcome(value, "a int, b string") for value in ([1, "x"], (1, 2), (1,))])
print([outcome(value, "map<string,int>") for value in ({"b": 1, "a": 2}, [("a", 1)])])
print([outcome(value, "float") for value in (0.1, "0.5", "", 3)])

# %% udf-does-not-change-driver-variables
seen = []
note = F.udf(lambda n: seen.append(n) or n, "long")
print(spark.range(2).select(note("id")).count(), seen)

# %% udf-uses-a-frame
df = spark.range(2)
df.select(F.udf(lambda n: df.count(), "long")("id"))

# %% udf-uses-helpers-classes-and-modules
import math
import re
from dataclasses import dataclass


@dataclass
class Rate:
    factor: float


def factorial(n):
    return 1 if n < 2 else n * factorial(n - 1)


rate, digits = Rate(1.5), re.compile(r"\d")
apply = F.udf(lambda n: digits.sub("#", str(math.floor(factorial(n) * rate.factor))))
spark.range(3, 6).select(apply("id")).show()

# %% column-where-a-plain-value-goes
df = spark.createDataFrame([("2020-01-02", "yyyy")], ["day", "pattern"])
df.select(F.date_format("day", df.pattern))

# %% number-where-a-column-goes
df = spark.createDataFrame([("2020-01-02", 2)], ["day", "n"])
df.select(F.date_add("day", 1), F.date_add("day", df.n.cast("int")), F.pow(2, "n"), F.round("n", scale=-1)).show()
df.select(F.coalesce("n", 0))

# %% sql-with-named-places
df = spark.createDataFrame([(1, "o'k"), (2, "no")], ["n", "word"])
spark.sql("SELECT {c} FROM {t} WHERE word = {w} AND n < {limit}", c=df.n, t=df, w="o'k", limit=2).show()
print(spark.catalog.listTables())

# %% outer-column-in-subquery
people = spark.createDataFrame([(1, 10), (1, 30), (2, 20)], ["team", "pay"])
average = people.alias("b").where(F.col("b.team") == F.col("a.team").outer()).select(F.avg("pay"))
people.alias("a").where(F.col("pay") > average.scalar()).show()

# %% statistics
df = spark.createDataFrame([(1, 2.0), (2, None), (4, 7.0), (4, 9.0)], ["a", "b"])
print(round(df.stat.corr("a", "b"), 9), round(df.cov("a", "b"), 9), df.approxQuantile(["a", "b"], [0.0, 0.5, 1.0], 0))
print(sorted(df.freqItems(["a"]).first()[0]))
df.approxQuantile("a", [0, 1], 0)

# %% replace-forms
df = spark.createDataFrame([(1, "a"), (2, "b")], ["n", "s"])
print(df.replace(["a", "b"], "c").collect(), df.na.replace({1: None}).collect(), df.replace(2, 2.5, "n").collect())
df.replace("a", 1)

# %% storage-levels
from pyspark import StorageLevel

df = spark.range(2)
print(df.is_cached, df.storageLevel, df.persist(StorageLevel.DISK_ONLY).storageLevel, repr(df.cache().storageLevel))
print(df.unpersist().is_cached, spark.sparkContext.parallelize([1]).cache().getStorageLevel())

# %% struct-type-add-and-json
import json

schema = T.StructType().add("a", "integer").add("b", T.MapType(T.StringType(), T.DecimalType(5, 1)), False)
print(T.StructType.fromJson(json.loads(schema.json())) == schema, schema[0:1], schema.treeString())
schema.add("c", "int")

# %% rdd-keys-go-to-sparks-partitions
sc = spark.sparkContext
keys = ["rain", "chão", "a much longer key", "", "東", 7, -1, 2.5, None, ("a", 1), True]
print(sc.parallelize([(key, 0) for key in keys], 2).partitionBy(5).keys().glom().collect())
print(sc.parallelize("to be or not to be".split(), 3).map(lambda w: (w, 1)).reduceByKey(int.__add__).collect())

# %% rdd-slices
sc = spark.sparkContext
with open("lines.txt", "w") as f:
    f.write("one\ntwo\r\nthree\n\nfive and more\nsix")
print(sc.parallelize(range(10), 4).glom().collect(), sc.parallelize(list(range(11)), 4).glom().collect())
print(sc.textFile("lines.txt", 3).glom().collect(), sc.parallelize([3, 9, 1, 5, 7], 2).sortBy(abs).glom().collect())

# %% rdd-zero-counts-in-each-partition
rdd = spark.sparkContext.parallelize([1, 2, 3, 4], 3)
print(rdd.fold(10, lambda a, b: a + b), rdd.aggregate([], lambda xs, x: xs + [x], lambda a, b: a + [b]))
print(rdd.stats(), rdd.histogram(3), rdd.top(2), rdd.takeOrdered(2, key=lambda n: -n))

# %% rdd-seeded-samples
rdd = spark.sparkContext.parallelize(range(20), 2)
print(rdd.sample(False, 0.3, 7).collect(), rdd.sample(True, 0.5, 7).collect(), rdd.takeSample(False, 3, 7))
print([part.collect() for part in rdd.randomSplit([1, 3], 7)])

# %% rdd-set-operations
sc = spark.sparkContext
a, b = sc.parallelize([1, 2, 2, 3], 2), sc.parallelize([2, 4], 2)
print(a.distinct().collect(), a.intersection(b).collect(), a.subtract(b).collect(), a.cartesian(b).collect())
print([(key, list(group)) for key, group in a.groupBy(lambda n: n % 2).collect()], a.zipWithUniqueId().collect())

# %% rdd-closure-is-a-copy
total = 0


def add(n):
    global total
    total += n


spark.sparkContext.parallelize([1, 2]).foreach(add)
print(total)

# %% cached-rdd-is-computed-once
sc = spark.sparkContext
calls = sc.accumulator(0)
rdd = sc.parallelize([1, 2, 3]).map(lambda n: calls.add(1)).cache()
print(rdd.count(), rdd.count(), calls.value)

# %% json-from-rdd
rdd = spark.sparkContext.parallelize(['{"b": 1,\n "a": "x"}', '{"b": 2}'])
df = spark.read.json(rdd)
print(df.dtypes, df.toJSON().collect())

# %% pandas-frame-with-a-schema
import pandas as pd

frame = pd.DataFrame({"n": [1, 2], "x": [0.5, None], "s": ["a", None]})
print(spark.createDataFrame(frame).collect(), spark.createDataFrame(frame, ["a", "b", "c"]).dtypes)
print(spark.createDataFrame(frame, "n double, x float, s string").collect())
print(spark.createDataFrame(frame, "n string, x string, s string").collect())

# %% pandas-udf-wrong-types
import pandas as pd


def outcome(values, kind):
    made = F.pandas_udf(lambda s: pd.Series(values), kind)
    try:
        return [row[0] for row in spark.range(2, numPartitions=1).select(made("id")).collect()]
    except Exception as error:
        return type(error).__name__


for values in ([1.5, 2.0], [1.0, None], [1, 2], ["1", "2"], [True, False]):
    print([outcome(values, kind) for kind in ("int", "double", "string", "boolean", "decimal(4,1)")])

# %% cogrouped-pandas-frames
import pandas as pd

left = spark.createDataFrame([(1, "a"), (1, "b"), (2, "c")], ["k", "s"])
right = spark.createDataFrame([(1, 0.5), (3, 1.5)], ["k", "x"])


def sizes(key, a, b):
    return pd.DataFrame({"k": [key[0]], "sizes": [f"{len(a)} {len(b)} {list(b.columns)}"]})


left.groupBy("k").cogroup(right.groupBy("k")).applyInPandas(sizes, "k long, sizes string").orderBy("k").show()

# %% catalog-listings
spark.range(1).createOrReplaceTempView("v")
spark.createDataFrame([(1, "a")], "n int, s string").write.partitionBy("s").saveAsTable("t")
print(spark.catalog.listTables(), spark.catalog.listColumns("t"), spark.catalog.functionExists("upper"))
print(spark.catalog.dropTempView("v"), spark.catalog.tableExists("v"), spark.catalog.currentDatabase())

# %% reader-refuses-an-unknown-keyword
spark.read.csv("x.csv", delimiter=";")

# %% error-classes-from-old-modules
from pyspark.sql.utils import AnalysisException

try:
    spark.range(1).select("nope")
except AnalysisException as error:
    print(error.getCondition(), str(error).startswith("[UNRESOLVED_COLUMN"), error.getSqlState())

# %% none-for-a-number
df = spark.createDataFrame([(1, "a,b")], "n int, s string")
for make in (
    lambda: F.lag("n", None).over(Window.orderBy("n")),
    lambda: F.lead("n", offset=None).over(Window.orderBy("n")),
    lambda: F.locate("a", "s", None),
    lambda: F.split("s", ",", None),
    lambda: F.overlay("s", "s", 1, None),
    lambda: F.percentile("n", 0.5, None),
    lambda: F.percentile_approx("n", 0.5, None),
    lambda: F.approx_percentile("n", 0.5, None),
):
    try:
        print(df.select(make().alias("x")).collect())
    except Exception as error:
        print(type(error).__name__, hasattr(error, "getCondition") and error.getCondition())

# %% none-for-a-flag
df = spark.createDataFrame([(1, [2, 1], datetime.date(2024, 3, 9))], "n int, xs array<int>, d date")
for make in (
    lambda: F.first("n", None),
    lambda: F.last("n", ignorenulls=None),
    lambda: F.mode("n", None),
    lambda: F.sort_array("xs", None),
    lambda: F.months_between("d", "d", None),
    lambda: F.nth_value("n", 1, None).over(Window.orderBy("n")),
):
    try:
        print(df.select(make().alias("x")).collect())
    except Exception as error:
        print(type(error).__name__, hasattr(error, "getCondition") and error.getCondition())

# %% none-for-a-format
df = spark.createDataFrame([(86400, "1970-01-02 00:00:00")], "n int, s string")
for make in (lambda: F.from_unixtime("n", None), lambda: F.unix_timestamp("s", None), lambda: F.to_date("s", None)):
    try:
        print(df.select(make().alias("x")).collect())
    except Exception as error:
        print(type(error).__name__, hasattr(error, "getCondition") and error.getCondition())

# %% none-where-it-is-the-default
df = spark.createDataFrame([(1.5, "abc")], "x double, s string")
df.select(
    F.round("x", None), F.substr("s", F.lit(2), None), F.lag("x", 1, None).over(Window.orderBy("x")).alias("before")
).show()
df.select(F.first_value("x", None), F.approx_count_distinct("x", None)).show()

# %% none-for-other-optional-arguments
df = spark.createDataFrame([(1, "a"), (None, "b")], "n int, s string")
for run in (
    lambda: df.dropna(how=None).count(),
    lambda: df.orderBy("n", ascending=None).collect(),
    lambda: df.unionByName(df, None).count(),
    lambda: df.show(truncate=None),
    lambda: df.select(F.concat_ws(None, "s")).collect(),
    lambda: df.select(F.date_add(F.current_date(), None)).count(),
    lambda: df.select(F.ntile(None).over(Window.orderBy("s"))).count(),
    lambda: df.withColumn("x", F.lit(1).cast(None)).count(),
):
    try:
        print(run())
    except Exception as error:
        print(type(error).__name__)

# %% defaults-in-generated-names
df = spark.createDataFrame([(1, "a,b", [2, 1], datetime.date(2024, 3, 9))], "n int, s string, xs array<int>, d date")
window = Window.orderBy("n")
print(df.select(F.lag("n").over(window), F.lead("n", default=0).over(window), F.nth_value("n", 1).over(window)).columns)
print(df.select(F.locate("a", "s"), F.split("s", ","), F.overlay("s", "s", 1), F.sort_array("xs")).columns)
print(df.select(F.months_between("d", "d"), F.from_unixtime("n")).columns)
print(df.select(F.first("n"), F.last("n"), F.mode("n"), F.percentile("n", 0.5), F.percentile_approx("n", 0.5)).columns)

# %% table-pattern-that-is-no-regular-expression
spark.range(1).createOrReplaceTempView("sales")
spark.range(1).createOrReplaceTempView("stock")
for pattern in ("sa*", "sales | stock", "sales(", "sales(|stock"):
    print([table.name for table in spark.catalog.listTables(pattern=pattern)])

# %% nan-for-a-whole-number-from-a-udf
for kind in ("int", "double", "string", "boolean"):
    try:
        print(spark.range(1).select(F.udf(lambda n: float("nan"), kind)("id").alias("x")).collect())
    except Exception as error:
        print(type(error).__name__)
