# %% create-dicts-with-missing-keys
df = spark.createDataFrame([{"name": "Ana", "age": 31}, {"name": "Bia", "city": "Natal"}, {"zip": 5, "age": None}])
df.printSchema()
df.show()

# %% create-dicts-as-structs-by-setting
spark.conf.set("spark.sql.pyspark.inferNestedDictAsStruct.enabled", "true")
df = spark.createDataFrame([{"id": 1, "home": {"zip": 59000, "city": "Natal"}}])
df.printSchema()
df.select("home.*").show()

# %% create-rows-with-other-fields
df = spark.createDataFrame([Row(a=1, b=2), Row(a=3, c=4)])
df.printSchema()
df.show()

# %% create-rows-with-dates-in-another-order
rows = [Row(day=datetime.date(2024, 1, 2), name="a"), Row(name="b", day=datetime.date(2024, 1, 3))]
spark.createDataFrame(rows, "day date, name string").show()

# %% create-array-int-and-text
df = spark.createDataFrame([("a", [1, "two", True, None])], ["k", "v"])
print(df.dtypes, df.collect())

# %% create-datetime-for-date
df = spark.createDataFrame([(datetime.datetime(2024, 1, 2, 23, 5),)], "d date")
print(df.collect())
spark.createDataFrame([(datetime.date(2024, 1, 2),)], "t timestamp").show()

# %% create-decimal-too-wide
df = spark.createDataFrame([(decimal.Decimal("1234.5"),)], "v decimal(4,2)")
print("made")
df.show()

# %% create-namedtuples-nested
from collections import namedtuple

Point, Trip = namedtuple("Point", "x y"), namedtuple("Trip", "name stops")
df = spark.createDataFrame([Trip("t", [Point(1, 2.0), Point(3, None)])])
df.printSchema()
print(df.select(F.inline("stops")).collect())

# %% create-fewer-names-than-columns
spark.createDataFrame([(1, "a", 2.0)], ["id"]).show()
spark.createDataFrame([(1, "a")], ["id", "k", "more"]).show()

# %% create-ragged-rows
df = spark.createDataFrame([(1, "a"), (2, "b", 3)], ["id", "k"])
print(df.columns)
df.show()

# %% create-plain-values-with-type
spark.createDataFrame([1, None, 3], "int").toDF("n").show()
spark.createDataFrame([[1, 2], [3]], T.ArrayType(T.IntegerType())).show()
spark.createDataFrame(["a", "b"], ["k"]).show()

# %% create-timedeltas-summed
df = spark.createDataFrame(
    [("a", datetime.timedelta(hours=30)), ("a", datetime.timedelta(minutes=-5, microseconds=7))], ["k", "t"]
)
df.show(truncate=False)
print(df.groupBy("k").agg(F.sum("t"), F.avg("t")).collect())

# %% create-bool-for-int
spark.createDataFrame([(True,)], "n int").show()
spark.createDataFrame([(1,)], "b boolean").show()

# %% pandas-in-missing-numbers-without-arrow
import pandas as pd

spark.conf.set("spark.sql.execution.arrow.pyspark.enabled", "false")
df = spark.createDataFrame(pd.DataFrame({"k": ["a", "b", "c"], "n": [1, None, 3]}))
print(df.dtypes, df.collect())
df.select(F.count("n"), F.avg("n")).show()

# %% pandas-in-fraction-for-int
import pandas as pd

spark.createDataFrame(pd.DataFrame({"n": [1.5, 2.0]}), "n int").show()

# %% pandas-in-dates-and-decimals
import pandas as pd

pdf = pd.DataFrame(
    {
        "d": [datetime.date(2024, 1, 2), None],
        "t": pd.to_datetime(["2024-01-02 03:04", None]),
        "v": [decimal.Decimal("1.50"), decimal.Decimal("22.125")],
    }
)
df = spark.createDataFrame(pdf)
print(df.dtypes)
df.show()

# %% pandas-in-text-for-date
import pandas as pd

spark.createDataFrame(pd.DataFrame({"d": ["2024-01-02"]}), "d date").show()

# %% pandas-in-empty
import pandas as pd

spark.createDataFrame(pd.DataFrame(columns=["a"]), "a int").show()
spark.createDataFrame(pd.DataFrame(columns=["a"])).show()

# %% pandas-in-number-as-literal
import pandas as pd

pdf = pd.DataFrame({"n": [1, 2, 6]})
df = spark.createDataFrame(pdf)
df.filter(df.n > pdf.n.mean()).withColumn("top", F.lit(pdf.n.max())).show()
print(df.select(F.lit(pdf.n.max()), df.n + pdf.n.sum()).dtypes)

# %% pandas-in-numpy-number-in-row
import pandas as pd

pdf = pd.DataFrame({"n": [1, 2, 6]})
spark.createDataFrame([("sum", pdf.n.sum())], ["k", "v"]).show()

# %% pandas-in-numpy-float-in-row
import pandas as pd

pdf = pd.DataFrame({"n": [1, 2, 6]})
spark.createDataFrame([("mean", pdf.n.mean())], "k string, v double").show()

# %% pandas-out-struct-without-arrow
spark.conf.set("spark.sql.execution.arrow.pyspark.enabled", "false")
df = spark.createDataFrame([(1, (2, "x"), [1, 2])], "id int, s struct<n:int,t:string>, xs array<int>")
print(df.toPandas().to_dict("records"))

# %% pandas-out-decimals
df = spark.sql("select k, cast(v as decimal(6,2)) v from values ('a', 1.5), ('a', 2), ('b', null) t(k, v)")
pdf = df.toPandas()
print(pdf, pdf.v.sum(), pdf.v.astype(float).mean(), sep="\n")

# %% pandas-out-twins
a = spark.createDataFrame([(1, "x")], ["id", "v"])
print(a.alias("l").join(a.alias("r"), "id").toPandas())

# %% pandas-out-arrays-and-back
df = spark.createDataFrame(
    [(["a", "b"], [[1], [2, 3]], [(1, [2.5])])],
    "ws array<string>, xss array<array<long>>, ss array<struct<n:long,v:array<double>>>",
)
pdf = df.toPandas()
print(pdf[["ws", "xss"]], pdf.ws.apply(" ".join).tolist(), pdf.ws.str.join("-").tolist())
print(spark.createDataFrame(pdf).collect())

# %% pandas-in-numpy-float-inferred
import pandas as pd

spark.createDataFrame([("mean", pd.Series([1, 2]).mean())], ["k", "v"]).show()

# %% pandas-in-decimals-below-one
import pandas as pd

D = decimal.Decimal
print(
    spark.createDataFrame(
        pd.DataFrame({"a": [D("0.05"), None], "b": [D("1E+2"), D("-0.5")], "c": [D("0"), D("0.0")]})
    ).dtypes
)

# %% pandas-in-text-for-times
import pandas as pd

spark.createDataFrame(pd.DataFrame({"d": ["2024-01-02", None]}), "d date").show()
spark.createDataFrame(pd.DataFrame({"t": ["2024-01-02 03:04:05"]}), "t timestamp").show()

# %% udf-struct-from-each-kind
df = spark.range(1)
for arrow in [True, False]:
    for value in [(1, "a"), [1, "a"], {"t": "a", "n": 1}, {"n": 1}, Row(n=1, t="a"), None]:
        print(df.select(F.udf(lambda _: value, "n int, t string", useArrow=arrow)("id").alias("s")).first())

# %% udf-struct-too-long-without-arrow
spark.range(1).select(F.udf(lambda _: (1, 2, 3), "a int, b int", useArrow=False)("id").alias("s")).show()

# %% udf-struct-from-dataclass
from dataclasses import dataclass


@dataclass
class Name:
    last: str
    first: str


split = F.udf(lambda s: Name(*s.split()[::-1]), "first string, last string")
spark.createDataFrame([("Ana Luz",)], ["s"]).select(split("s").alias("n")).select("n.*").show()

# %% udf-map-from-counter
from collections import Counter

df = spark.createDataFrame([("pear fig pear apple",)], ["s"])
for arrow in [True, False]:
    out = df.select(F.udf(lambda s: Counter(s.split()), "map<string,int>", useArrow=arrow)("s").alias("m"))
    out.show(truncate=False)
    print(out.first())

# %% udf-set-for-array
df = spark.createDataFrame([([1, 1],)], ["xs"])
df.select(F.udf(lambda xs: set(xs), "array<int>")("xs")).show()

# %% udf-datetime-for-date
df = spark.createDataFrame([("02/01/2024",), (None,)], ["s"])
for arrow in [False, True]:
    parse = F.udf(lambda s: s and datetime.datetime.strptime(s, "%d/%m/%Y"), T.DateType(), useArrow=arrow)
    print(df.select(F.date_add(parse("s"), 1)).collect())

# %% udf-date-difference
df = spark.createDataFrame([(datetime.date(2024, 1, 2), datetime.date(2024, 3, 1))], ["a", "b"])
df.select(
    F.udf(lambda a, b: (b - a).days, "int")("a", "b"),
    F.udf(lambda a, b: b - a, T.DayTimeIntervalType())("a", "b"),
    F.udf(lambda a, b: b - a)("a", "b"),
).show(truncate=False)

# %% udf-int-for-decimal
df = spark.sql("select cast(null as decimal(4,2)) v")
for arrow in [False, True]:
    print(df.select(F.udf(lambda v: v or 0, "decimal(4,2)", useArrow=arrow)("v")).collect())

# %% udf-match-for-boolean
import re

df = spark.createDataFrame([("ab",), ("c",)], ["s"])
df.filter(F.udf(lambda s: re.match("a", s), "boolean")("s")).show()

# %% udf-nan-and-infinity
df = spark.createDataFrame([(1,), (2,), (3,)], ["n"])
odd = F.udf(lambda n: [float("nan"), float("inf"), None][n - 1], "double")
df.select(odd("n").alias("x")).select("x", F.isnan("x"), F.isnull("x")).show()

# %% udf-star-argument
df = spark.createDataFrame([(1, 2)], ["a", "b"])
df.select(F.udf(lambda *v: sum(v), "long")("*").alias("s")).show()

# %% udf-guarded-by-filter
df = spark.createDataFrame([("ab",), (None,)], ["s"])
size = F.udf(lambda s: len(s), "int")
df.filter(df.s.isNotNull()).filter(size("s") > 1).show()
df.filter((size("s") > 1) & df.s.isNotNull()).show()
df.withColumn("n", size("s")).filter(df.s.isNotNull()).show()

# %% udf-guarded-by-another-udf
df = spark.createDataFrame([("12",), ("x",)], ["s"])
df.filter(F.udf(lambda s: s.isdigit(), "boolean")("s")).filter(F.udf(lambda s: int(s), "int")("s") > 1).show()

# %% udf-partial-and-callable
from functools import partial


def add(a, b):
    return a + b


class Times:
    def __call__(self, n):
        return n * 2


spark.range(2).select(
    F.udf(partial(add, b=5), "long")("id"), F.udf(Times(), "long")("id"), F.udf(str)("id"), F.udf({0: "z"}.get)("id")
).show()

# %% udf-calls-spark-function
spark.createDataFrame([("a",)], ["s"]).select(F.udf(lambda s: F.upper(s))("s")).show()

# %% udf-calls-another-udf
inner = F.udf(lambda s: s + "!")
df = spark.createDataFrame([("a",)], ["s"])
df.select(inner(inner("s")), F.udf(lambda s: inner.func(s) * 2)("s")).show()
df.select(F.udf(lambda s: inner(s))("s")).show()

# %% udf-type-class-not-called
F.udf(lambda n: n, T.IntegerType)

# %% udf-python-type-name
f = F.udf(lambda n: n, "str")
print("made")
spark.range(1).select(f("id")).show()

# %% udf-over-aggregates
df = spark.createDataFrame([("a", 1), ("a", 5), ("b", 3)], ["k", "n"])
spread = F.udf(lambda xs: max(xs) - min(xs), "long")
label = F.udf(lambda k, n: f"{k}={n}")
df.groupBy("k").agg(spread(F.collect_list("n")), label("k", F.avg("n"))).orderBy("k").show()

# %% udf-in-inner-join
a = spark.createDataFrame([("Ana",), ("Bo",)], ["x"])
b = spark.createDataFrame([("ANA",), ("cy",)], ["y"])
same, low = F.udf(lambda x, y: x.lower() == y.lower(), "boolean"), F.udf(str.lower)
a.join(b, same(a.x, b.y)).show()
a.join(b, low(a.x) == low(b.y), "full").orderBy("x", "y").show()

# %% udf-registered-in-clauses
spark.createDataFrame([("ana", 1), ("al", 2), ("bo", 4)], ["s", "n"]).createOrReplaceTempView("t")
spark.udf.register("Initial", lambda s: s[0])
spark.udf.register("big", lambda n: n > 2, "boolean")
spark.sql(
    "select initial(s), sum(n) from t where not big(n - 2) group by INITIAL(s) having big(sum(n)) order by initial(s) desc"
).show()

# %% udf-registered-sees-sql-literals
spark.udf.register("kind", lambda v: repr(v))
print(
    list(
        spark.sql(
            "select kind(1.5), kind(1e0), kind(null), kind(date'2024-01-02'), kind(array(1, 2.5)), kind(interval 2 days)"
        ).first()
    )
)


# %% udf-changes-its-argument
def push(xs):
    xs.append(0)
    return len(xs)


df = spark.createDataFrame([([1],)], ["xs"])
for arrow in [False, True]:
    df.select("xs", F.udf(push, "int", useArrow=arrow)("xs").alias("n")).show()

# %% udf-two-filters-both-run
df = spark.createDataFrame([("12",), (None,)], ["s"])
df.filter(F.udf(lambda s: s is not None, "boolean")("s") & (F.udf(len, "int")("s") > 1)).show()

# %% udf-filter-on-column-of-earlier-udf
df = spark.createDataFrame([("12",), ("x",)], ["s"])
df.filter(F.udf(lambda s: s.isdigit(), "boolean")("s")).withColumn("n", F.udf(int, "int")("s")).show()
df.withColumn("ok", F.udf(lambda s: s.isdigit(), "boolean")("s")).filter("ok").filter(F.udf(int, "int")("s") > 1).show()

# %% udf-filter-before-failing-cast
df = spark.createDataFrame([("12",), ("x",)], ["s"])
df.filter(F.udf(lambda s: s.isdigit(), "boolean")("s")).filter(df.s.cast("int") > 1).show()

# %% udf-filter-nondeterministic-keeps-order
df = spark.createDataFrame([("12",), ("x",)], ["s"])
df.filter(F.udf(lambda s: s.isdigit(), "boolean").asNondeterministic()("s")).filter(F.udf(int, "int")("s") > 1).show()

# %% udf-and-plain-filter-over-join
a = spark.createDataFrame([(1, "ab"), (2, None)], ["id", "s"])
b = spark.createDataFrame([(1, 1), (2, 1)], ["id", "n"])
longer = F.udf(lambda s, n: len(s) > n, "boolean")
a.join(b, "id").filter(longer("s", "n")).filter("s is not null").show()
a.join(b, "id").filter(longer("s", "n")).filter("length(s) > n").show()

# %% pandas-udf-nulls-in-integers
import pandas as pd


@F.pandas_udf("string")
def kind(s: pd.Series) -> pd.Series:
    return s.astype(str)


@F.pandas_udf("long")
def more(s: pd.Series) -> pd.Series:
    return s + 1


spark.createDataFrame([(1,), (None,)], "n int").coalesce(1).select(kind("n"), more("n")).show()

# %% pandas-udf-split-to-array
import pandas as pd


@F.pandas_udf("array<string>")
def words(s: pd.Series) -> pd.Series:
    return s.str.split()


df = spark.createDataFrame([(1, "a b"), (2, None), (3, "")], ["id", "s"])
df.select("id", F.explode_outer(words("s"))).show()

# %% pandas-udf-array-times-two
import pandas as pd


@F.pandas_udf("array<long>")
def twice(xs: pd.Series) -> pd.Series:
    return xs.apply(lambda v: v * 2)


spark.createDataFrame([([1, 2],)], ["xs"]).select(twice("xs")).show()

# %% pandas-udf-array-as-condition
import pandas as pd


@F.pandas_udf("long")
def size(xs: pd.Series) -> pd.Series:
    return xs.apply(lambda v: len(v) if v else 0)


spark.createDataFrame([([1, 2],)], ["xs"]).select(size("xs")).show()

# %% pandas-udf-dt-on-dates
import pandas as pd


@F.pandas_udf("int")
def converted(d: pd.Series) -> pd.Series:
    return pd.to_datetime(d).dt.year


@F.pandas_udf("int")
def direct(d: pd.Series) -> pd.Series:
    return d.dt.year


df = spark.createDataFrame([(datetime.date(2024, 1, 2),), (None,)], ["d"])
df.select(converted("d")).show()
df.select(direct("d")).show()

# %% pandas-udf-decimals
import pandas as pd


@F.pandas_udf("decimal(8,2)")
def twice(v: pd.Series) -> pd.Series:
    return v * 2


@F.pandas_udf("decimal(8,2)")
def third(v: pd.Series) -> pd.Series:
    return v / 3


df = spark.sql("select 1.25 v")
df.select(twice("v")).show()
df.select(third("v")).show()

# %% pandas-udf-returns-list
import pandas as pd


@F.pandas_udf("long")
def twice(s: pd.Series) -> pd.Series:
    return [v * 2 for v in s]


spark.range(2).select(twice("id")).show()

# %% pandas-udf-batch-per-partition
import pandas as pd


@F.pandas_udf("long")
def size(s: pd.Series) -> pd.Series:
    return pd.Series([len(s)] * len(s))


print([r[0] for r in spark.range(0, 5, 1, 2).select(size("id")).collect()])
spark.conf.set("spark.sql.execution.arrow.maxRecordsPerBatch", "2")
print([r[0] for r in spark.range(0, 5, 1, 1).select(size("id")).collect()])

# %% pandas-udf-aggregate-everywhere
import pandas as pd


@F.pandas_udf("double")
def weighted(v: pd.Series, w: pd.Series) -> float:
    return (v * w).sum() / w.sum()


df = spark.createDataFrame([("a", 1.0, 1), ("a", 4.0, 2), (None, 3.0, 1)], ["k", "v", "w"])
df.groupBy("k").agg(F.round(weighted("v", "w"), 1)).orderBy("k").show()
df.select(weighted("v", "w")).show()
spark.udf.register("weighted", weighted)
df.createOrReplaceTempView("t")
spark.sql("select k from t group by k having weighted(v, w) > 2 order by k").show()

# %% pandas-udf-aggregate-of-nothing
import pandas as pd


@F.pandas_udf("long")
def size(v: pd.Series) -> int:
    return len(v)


spark.range(3).filter("id > 5").agg(size("id")).show()

# %% pandas-udf-iterator-of-pairs
import pandas as pd
from typing import Iterator, Tuple


@F.pandas_udf("boolean")
def above(batches: Iterator[Tuple[pd.Series, pd.Series]]) -> Iterator[pd.Series]:
    for a, b in batches:
        yield a > b


df = spark.createDataFrame([(1, 2), (3, 2), (None, 1)], ["a", "b"])
df.filter(~above("a", "b")).show()

# %% pandas-udf-batches-in-filter-and-after-map
import pandas as pd


@F.pandas_udf("boolean")
def top(s: pd.Series) -> pd.Series:
    return s == s.max()


df = spark.range(0, 5, 1, 2)
df.filter(top("id")).show()
df.mapInPandas(lambda batches: (p.head(1) for p in batches), "id long").select("id", F.spark_partition_id()).show()

# %% pandas-udf-floats-for-decimal
import pandas as pd


@F.pandas_udf("decimal(8,2)")
def third(v: pd.Series) -> pd.Series:
    return v / 3


@F.pandas_udf("decimal(8,2)")
def same(v: pd.Series) -> pd.Series:
    return v


spark.sql("select 1e0 v, 1.5000 d").select(third("v"), same("d")).show()
spark.createDataFrame(pd.DataFrame({"v": [decimal.Decimal("1.005")]}), "v decimal(4,2)").show()

# %% pandas-udf-text-for-date
import pandas as pd


@F.pandas_udf("date")
def day(s: pd.Series) -> pd.Series:
    return s.str[:10]


spark.createDataFrame([("2024-01-02 03:04",)], ["s"]).select(day("s")).show()

# %% pandas-udf-null-arrays-stay-none
import pandas as pd

df = spark.createDataFrame([("k", [1, 2]), ("k", None)], "k string, xs array<long>").coalesce(1)
for change in [
    lambda s: s,
    lambda s: s.str[:1],
    lambda s: s.shift(),
    lambda s: s.apply(lambda v: None if v is None else sorted(v)),
    lambda s: s.map(lambda v: None),
    lambda s: s.map(list, na_action="ignore"),
]:
    print([r[0] for r in df.select(F.pandas_udf(change, "array<long>")("xs")).collect()])

# %% pandas-udf-array-cells-are-read
import pandas as pd


@F.pandas_udf("string")
def facts(xs: pd.Series) -> pd.Series:
    return xs.apply(lambda v: f"{len(v)} {v[0]} {max(v)} {2 in v} {v.tolist()}")


@F.pandas_udf("array<long>")
def rest(xs: pd.Series) -> pd.Series:
    return xs.apply(lambda v: v[1:])


@F.pandas_udf("long")
def ends(xs: pd.Series) -> pd.Series:
    return xs.str.len() + xs.str[0]


spark.createDataFrame([([1, 2],)], ["xs"]).select(facts("xs"), rest("xs"), ends("xs")).show(truncate=False)

# %% pandas-udf-aggregate-by-partition
import pandas as pd


@F.pandas_udf("long")
def total(s: pd.Series) -> int:
    return s.sum()


@F.pandas_udf("array<long>")
def pair(s: pd.Series) -> pd.Series:
    return s.apply(lambda n: [n, n])


df = spark.range(0, 5, 1, 3)
df.agg(total("id")).show()
df.filter("id > 9").groupBy("id").agg(total("id")).show()
print(df.select(pair("id")).collect(), df.filter("id > 9").select(pair("id")).collect())
df.groupBy(df.id % 2).applyInPandas(lambda p: p.head(1), "id long").orderBy("id").show()

# %% apply-columns-by-name
import pandas as pd

df = spark.createDataFrame([("a", 1), ("a", 3), (None, 5)], ["k", "n"])
named = lambda key, p: pd.DataFrame({"total": [p.n.sum()], "k": [key[0]]})
placed = lambda key, p: pd.DataFrame([key + (p.n.mean(),)])
df.groupBy("k").applyInPandas(named, "k string, total long").orderBy("k").show()
df.groupBy("k").applyInPandas(placed, "k string, mean double").orderBy("k").show()

# %% apply-extra-column
df = spark.createDataFrame([("a", 1)], ["k", "n"])
df.groupBy("k").applyInPandas(lambda p: p.assign(m=1), df.schema).show()

# %% apply-schema-add-changes-frame
df = spark.createDataFrame([("a", 1), ("a", 3)], ["k", "n"])
schema = df.schema.add("share", "double")
df.groupBy("k").applyInPandas(lambda p: p.assign(share=p.n / p.n.sum()), schema).orderBy("n").show()
print(df.columns)

# %% apply-dates-sorted-and-filled
df = spark.createDataFrame(
    [("a", datetime.date(2024, 1, d), v) for d, v in [(3, None), (1, 4), (7, 9)]], "k string, d date, v int"
)


def fill(p):
    p = p.sort_values("d")
    p["v"] = p.v.ffill()
    p["before"] = p.d.shift()
    return p


df.groupBy("k").applyInPandas(fill, "k string, d date, v int, before date").orderBy("d").show()

# %% apply-cogroup-one-side-empty
import pandas as pd

a = spark.createDataFrame([(1, "x"), (2, "y")], ["id", "v"])
b = spark.createDataFrame([(2, 5), (3, 6)], ["id", "w"])
a.groupBy("id").cogroup(b.groupBy("id")).applyInPandas(
    lambda l, r: pd.merge(l, r, on="id", how="outer"), "id long, v string, w long"
).orderBy("id").show()

# %% apply-on-dotted-name
df = spark.createDataFrame([("a", 1)], ["k", "n.x"])
df.groupBy("k").applyInPandas(lambda p: p, df.schema).show()

# %% apply-on-twin-columns
df = spark.createDataFrame([("a", 1)], ["k", "n"])
df.join(df.selectExpr("k", "2 n"), "k").groupBy("k").applyInPandas(lambda p: p[["k"]], "k string").show()

# %% apply-after-aliased-self-join
df = spark.createDataFrame([("a", 1)], ["k", "n"])
df.join(df.withColumnRenamed("n", "m"), "k").groupBy("k").applyInPandas(lambda p: p, "k string, n long, m long").show()

# %% map-in-pandas-filter-and-explode
df = spark.createDataFrame([(1, "a b"), (2, "c")], ["id", "s"])


def words(batches):
    for p in batches:
        yield p.assign(s=p.s.str.split()).explode("s")


df.mapInPandas(words, df.schema).show()

# %% map-in-pandas-reordered
df = spark.createDataFrame([(1, 2)], ["a", "b"])
df.mapInPandas(lambda batches: (p[["b", "a"]] for p in batches), df.schema).show()
df.mapInPandas(lambda batches: (p.assign(c=3) for p in batches), df.schema).show()

# %% map-in-pandas-per-partition
import pandas as pd


def total(batches):
    yield pd.DataFrame({"n": [sum(len(p) for p in batches)]})


spark.range(0, 5, 1, 2).mapInPandas(total, "n long").show()

# %% map-in-pandas-on-no-rows
import pandas as pd


def total(batches):
    yield pd.DataFrame({"n": [sum(len(p) for p in batches)]})


spark.range(0, 4, 1, 2).filter("id > 2").mapInPandas(total, "n long").show()

# %% rdd-none-in-first-row
rdd = spark.sparkContext.parallelize([("a", None), ("b", 2)])
print(rdd.toDF(["k", "v"]).dtypes)
spark.sparkContext.parallelize([("a", None)]).toDF(["k", "v"]).show()

# %% rdd-text-for-declared-int
df = spark.sparkContext.parallelize(["a,1"]).map(lambda line: line.split(",")).toDF("k string, n int")
df.printSchema()
df.show()

# %% rdd-grouped-values-to-frame
pairs = spark.sparkContext.parallelize([("a", 1), ("a", 2)], 1).groupByKey()
pairs.mapValues(list).toDF(["k", "xs"]).show()
pairs.toDF(["k", "xs"]).printSchema()

# %% rdd-zip-with-index
df = spark.createDataFrame([("b", datetime.date(2024, 1, 2)), ("a", None)], ["k", "d"])
out = df.orderBy("k").rdd.zipWithIndex().toDF(["row", "i"])
print(out.dtypes, out.select("row.*", "i").collect())

# %% rdd-empty-to-frame
rdd = spark.range(2).rdd.filter(lambda r: r.id > 5)
rdd.toDF("id long").show()
rdd.toDF().show()

# %% row-class-and-methods
Person = Row("name", "age")
p = Person("Ana", 3)
print(
    Person,
    p,
    p == ("Ana", 3),
    p == Row(x="Ana", y=3),
    "age" in p,
    3 in p,
    p[-1],
    p[:1],
    p.__fields__,
    Row(1, 2),
    Person("Bo"),
)
print("{name} {age}".format(**p.asDict()), "%s %d" % p, dict([p]))
p["nope"]

# %% row-list-in-isin
df = spark.createDataFrame([(1,), (3,)], ["n"])
df.filter(df.n.isin(df.limit(1).collect())).show()

# %% self-join-on-same-column
df = spark.createDataFrame([(1, "a"), (2, "b")], ["id", "v"])
print(df.join(df, df["id"] == df["id"]).count())
df.join(df, "id").select(df["v"]).show()

# %% self-join-drop-right-key
df = spark.createDataFrame([("a", 1), ("b", 2)], ["k", "n"])
totals = df.filter("n > 1").groupBy("k").agg(F.sum("n").alias("total"))
df.join(totals, df["k"] == totals["k"], "left").drop(totals["k"]).orderBy("n").show()

# %% self-join-same-view-twice
spark.createDataFrame([(1,), (2,)], ["id"]).createOrReplaceTempView("t")
a, b = spark.table("t"), spark.table("t")
a.join(b, a["id"] < b["id"]).show()

# %% reference-after-fillna
df = spark.createDataFrame([(1, None), (2, 5)], ["id", "n"])
df.fillna(0).filter(df["n"] == 0).show()
df.fillna(0).select(df["n"]).show()

# %% reference-by-position-and-list
df = spark.createDataFrame([(1, "a", (2,))], "n int, k string, s struct<x:int>")
df[df[0] > 0][["k", "s.x"]].show()
print(df["s.x"], df["s"]["x"], df[-1], "k" in df.columns)
df["m"] = df["n"] + 1
