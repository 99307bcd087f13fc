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
# %% defaults-in-generated-names
df = spark.createDataFrame([(1, "a,b", [2, 1], datetime.date(2024, 3, 9))], "n int, s string, xs array<int>, d date")
window = Window.orderBy("n")
print(df.select(F.lag("n").over(window), F.lead("n", default=0).over(window), F.nth_value("n", 1).over(window)).columns)
print(df.select(F.locate("a", "s"), F.split("s", ","), F.overlay("s", "s", 1), F.sort_array("xs")).columns)
print(df.select(F.months_between("d", "d"), F.from_unixtime("n")).columns)
print(df.select(F.first("n"), F.last("n"), F.mode("n"), F.percentile("n", 0.5), F.percentile_approx("n", 0.5)).columns)
# %% pandas-in-a-zone-that-is-an-offset
df = spark.sql("SELECT TIMESTAMP '2024-01-01 12:00:00Z' AS at")
for zone in ("-03:00", "+05:30", "UTC", "America/Sao_Paulo"):
    spark.conf.set("spark.sql.session.timeZone", zone)
    frame = df.toPandas()
    print(zone, frame["at"][0], spark.createDataFrame(frame).selectExpr("unix_seconds(at)").first()[0])
# %% text-files-by-a-list-in-braces
for name in "abc":
    open(f"{name}.txt", "w").write(name + "\n")
import os
here = os.getcwd()
print(sorted(spark.sparkContext.textFile(f"{here}/{{a,c}}.txt").collect()))
print(sorted(spark.sparkContext.textFile(f"{here}/{{a,b}}.txt,{here}/c.txt").collect()))
# %% binary-files-stay-compressed
import gzip, os
open("a.gz", "wb").write(gzip.compress(b"text"))
print(spark.sparkContext.binaryFiles(os.path.abspath("a.gz")).values().first()[:2])
print(spark.sparkContext.wholeTextFiles(os.path.abspath("a.gz")).values().first())
# %% table-pattern-that-is-no-regular-expression
spark.range(1).createOrReplaceTempView("sales")
spark.range(1).createOrReplaceTempView("stock")
for pattern in ("sa*", "sales | stock", "sales(", "sales(|stock"):
    print([table.name for table in spark.catalog.listTables(pattern=pattern)])
# %% merged-schemas-that-differ-in-letter-case
spark.conf.set("spark.sql.caseSensitive", "true")
spark.sql("SELECT 1 AS a").write.parquet("t/p=1")
spark.sql("SELECT 2 AS A").write.parquet("t/p=2")
spark.read.option("mergeSchema", "true").parquet("t").orderBy("p").show()
# %% structs-in-a-map-reach-pandas-as-dicts
print(spark.sql("SELECT map('k', named_struct('a', 1)) AS m").toPandas()["m"][0])
# %% rounding-whole-numbers-gives-a-copy
import pandas as pd
first = pd.Series([1, 2])
second = first.round()
second[0] = 9
print(first.tolist(), second.tolist())
# %% pandas-merge-with-one-suffix
import pandas as pd
left, right = pd.DataFrame({"k": [1], "v": [2]}), pd.DataFrame({"k": [1], "v": [3]})
print(list(left.merge(right, on="k", suffixes=(None, "_r")).columns))
print(list(left.merge(right, on="k", suffixes=("", "_r")).columns))
# %% pandas-ordered-labels-of-cut
import pandas as pd
frame = pd.DataFrame({"n": [9, 1, 5]})
frame["size"] = pd.cut(frame["n"], [0, 3, 6, 10], labels=["small", "medium", "large"])
print(frame.sort_values("size")["n"].tolist())
# %% pandas-map-of-missing-values
import pandas as pd
print(pd.Series(["a", None]).map({"a": 1, None: 2}).tolist())
print(pd.Series([1.0, None]).map({1.0: "x", float("nan"): "y"}).tolist())
# %% pandas-slice-of-text-by-keywords
import pandas as pd
print(pd.Series(["ab"]).str.ljust(fillchar="*", width=4).tolist(), pd.Series([" a "]).str.strip(to_strip=" ").tolist())
# %% pandas-sum-with-options
import pandas as pd
frame = pd.DataFrame({"k": [1, 1, 2], "v": [1.0, 2.0, None]})
print(frame.groupby("k")["v"].agg("size").tolist(), frame.groupby("k")["v"].first().tolist())
print(frame.groupby("k")["v"].transform("sum").tolist(), frame.groupby("k")["v"].cumsum().tolist())
print(frame["v"].drop_duplicates().tolist(), frame["v"].idxmax(), frame["v"].isin([None]).tolist())
