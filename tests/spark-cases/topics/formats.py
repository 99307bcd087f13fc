# %% csv-header-names
with open("a.csv", "w") as f:
    f.write('id,ID,,total, city ,""\n1,2,3,4,5,6\n')
print(spark.read.csv("a.csv", header=True).columns)
print(spark.read.csv("a.csv").columns)

# %% csv-null-and-empty
with open("a.csv", "w") as f:
    f.write('a,b,c\nNA,"",\n1,x,"NA"\n')
for options in [{}, {"nullValue": "NA"}, {"emptyValue": "?"}]:
    df = spark.read.options(header=True, inferSchema=True, **options).csv("a.csv")
    print(df.dtypes, df.collect())

# %% csv-comments-and-blank-lines
with open("a.csv", "w") as f:
    f.write("# stock\nfruit,n\n\n  \npear,1\n#fig,2\n #plum,3\n,\n")
print(spark.read.csv("a.csv", header=True, comment="#").collect())
print(spark.read.csv("a.csv", header=True, comment="#", multiLine=True).collect())
print(spark.read.csv("a.csv", header=True).collect())

# %% csv-stray-quotes
with open("a.csv", "w") as f:
    f.write('"a"b,c\n"a" ,c\n"a" b,c\n "a,b",c\n12" pipe,c\n"a\\\\b\\c",d\n"open,c\n')
for options in [{}, {"ignoreLeadingWhiteSpace": True}, {"quote": ""}, {"unescapedQuoteHandling": "SKIP_VALUE"}]:
    print([tuple(row) for row in spark.read.options(**options).csv("a.csv", "x string, y string").collect()])

# %% csv-separators
with open("a.csv", "w") as f:
    f.write('a||b\t"c||d"\n')
for sep in ["||", "|", "\\t"]:
    print(spark.read.csv("a.csv", sep=sep).collect())
spark.read.csv("a.csv", sep="\\|")

# %% csv-inference-widens
with open("a.csv", "w") as f:
    f.write("1,1,1,2021-03-04,2021-03-04,true,NaN,1d\n")
    f.write("3000000000,99999999999999999999,0.5,2021-03-04 05:06,soon,1,Inf,2\n")
df = spark.read.csv("a.csv", inferSchema=True)
print(df.dtypes)
df.show()

# %% csv-inference-with-patterns
with open("a.csv", "w") as f:
    f.write("04/03/2021,04/03/2021 05:06,2021-03-04\n")
for options in [{"dateFormat": "dd/MM/yyyy"}, {"timestampFormat": "dd/MM/yyyy HH:mm"}, {"preferDate": False}]:
    print(spark.read.options(inferSchema=True, **options).csv("a.csv").dtypes)

# %% csv-cells-that-do-not-fit
with open("a.csv", "w") as f:
    f.write(" 1; 1;1,250.555;yes;2021-3-4T10:00\n1.0;1e2;123456;TRUE;04/03/2021\n+7;-Inf;-.005;0;2021\n")
spark.read.csv("a.csv", "i int, d double, m decimal(6,2), b boolean, day date", sep=";").show()

# %% csv-decimal-comma-by-locale
with open("a.csv", "w") as f:
    f.write("1.234,50;1,5\n")
spark.read.csv("a.csv", "m decimal(8,2), d double", sep=";", locale="pt-BR").show()

# %% csv-encodings
with open("a.csv", "w", encoding="iso-8859-1") as f:
    f.write("região\nSão João\n")
print(spark.read.csv("a.csv", header=True).collect())
print(spark.read.csv("a.csv", header=True, encoding="ISO-8859-1").collect())
with open("b.csv", "w", encoding="utf-16") as f:
    f.write("região\r\nSão João\r\n")
print(spark.read.csv("b.csv", header=True, encoding="UTF-16", multiLine=True).collect())
spark.read.csv("a.csv", header=True, encoding="latin1")

# %% csv-second-header-is-data-for-inference
import os

os.mkdir("d")
for name, text in [("a.csv", "x,y\n1,2\n"), ("b.csv", "y,x\n30,40\n")]:
    with open("d/" + name, "w") as f:
        f.write(text)
df = spark.read.csv("d", header=True, inferSchema=True)
print(df.dtypes, sorted(df.collect()))

# %% csv-malformed-depends-on-the-columns-read
with open("a.csv", "w") as f:
    f.write("1,x\n2\n3,4,5\n6,7\n")
df = spark.read.csv("a.csv", "a int, b int", mode="DROPMALFORMED")
print(df.count(), df.select("a").collect(), df.select("b").collect(), df.collect())
print(df.cache().count())
df.unpersist()

# %% csv-corrupt-column-alone-needs-a-cache
with open("a.csv", "w") as f:
    f.write("1,x\n2,3\n")
df = spark.read.csv("a.csv", "a int, b int, bad string", columnNameOfCorruptRecord="bad").cache()
print(df.filter("bad is not null").count())
df.unpersist()
df.filter("bad is not null").count()

# %% csv-header-is-checked-on-request
with open("a.csv", "w") as f:
    f.write("a,b\n1,2\n")
df = spark.read.csv("a.csv", "A int, c int", header=True, enforceSchema=False)
print(df.select("a").collect())
df.collect()

# %% csv-written-quotes
df = spark.createDataFrame(
    [("#1", 'a"b\\c', " x ", "", None, "p;q")], "a string, b string, c string, d string, e string, f string"
)
variants = [{}, {"quoteAll": True}, {"escape": '"', "sep": ";"}, {"nullValue": "NA", "emptyValue": "-"}]
for options in [*variants, {"escapeQuotes": False, "ignoreLeadingWhiteSpace": False}]:
    df.coalesce(1).write.options(**options).csv("out", mode="overwrite")
    print(spark.read.text("out").first().value)

# %% written-values
df = spark.sql(
    "select x'4142' a, float('1e-7') b, 0.00000001 c, double('-inf') d, interval 1 day e, "
    "timestamp_ntz'2020-01-02 03:04:05.678901' f, timestamp'2020-01-02 03:04:05' g, date'2020-01-02' h"
)
for kind in ["csv", "json"]:
    for options in [{}, {"dateFormat": "d MMM yy", "timeZone": "America/Sao_Paulo"}]:
        df.write.options(**options).save("out", kind, "overwrite")
        print(spark.read.text("out").first().value)

# %% written-file-names
import os
import re

df = spark.range(3).withColumn("k", F.lit("a/b: c")).coalesce(1)
df.write.csv("o/1", compression="gzip")
df.write.option("maxRecordsPerFile", 2).json("o/2")
df.write.partitionBy("k").parquet("o/3")
df.select("k").write.text("o/4", compression="snappy")
names = [f"{folder}/{name}" for folder, _, found in os.walk("o") for name in found if not name.startswith(".")]
for name in sorted(names):
    print(re.sub("[0-9a-f]{8}-[0-9a-f-]{27}", "ID", name))
print(spark.read.text("o/4").count(), spark.read.parquet("o/3").first().k)

# %% repeated-names-fit-csv-alone
df = spark.sql("select 1 a, 2 a")
df.write.csv("c", header=True)
print(spark.read.csv("c", header=True).columns)
df.write.parquet("p")

# %% overwriting-the-source-loses-it
spark.range(2).write.parquet("p")
spark.read.parquet("p").write.mode("overwrite").parquet("p")

# %% existing-path
spark.range(2).write.json("p")
spark.range(2).write.json("p")

# %% empty-frames-and-files
import os

spark.range(0).write.parquet("p")
print(spark.read.parquet("p").dtypes)
open("a.csv", "w").close()
print(spark.read.csv("a.csv").columns, spark.read.json("a.csv").count())
os.mkdir("d")
print(spark.read.text("d").count())
spark.read.csv("d")

# %% folders-below-a-folder
import os

os.makedirs("d/old")
for name in ["d/a.txt", "d/b.log", "d/old/c.txt"]:
    with open(name, "w") as f:
        f.write(name)
for options in [{}, {"recursiveFileLookup": True}, {"recursiveFileLookup": True, "pathGlobFilter": "*.txt"}]:
    print(sorted(row.value for row in spark.read.options(**options).text("d").collect()))
print(spark.read.text("d/{a,old/c}.t?t").count())

# %% partition-types-and-base-path
spark.range(1).write.parquet("p/n=007/big=3000000000/x=1.5/day=2021-03-04/ok=true/none=__HIVE_DEFAULT_PARTITION__")
print(spark.read.parquet("p").dtypes)
print(spark.read.parquet("p/n=007").columns)
print(spark.read.option("basePath", "p").parquet("p/n=007").columns)
print(spark.read.schema("n string, id long").parquet("p").first())

# %% partition-names-conflict
spark.range(1).write.parquet("p/a=1")
spark.range(1).write.parquet("p/b=1")
spark.read.parquet("p")

# %% partition-by-unknown-column
spark.range(1).withColumn("k", F.lit(1)).write.partitionBy("key").parquet("p")

# %% parquet-every-type
spark.sql(
    "select 1y a, 2s b, 1.5f c, 1.25 d, cast(-1 as decimal(30,5)) e, x'00' f, date'1000-01-01' g, null h, "
    "timestamp_ntz'2020-01-02 03:04:05' i, interval 2 months j, map(1, array(struct(1 `a b`), null)) `max(k)`"
).write.parquet("p", compression="zstd")
df = spark.read.parquet("p")
df.printSchema()
df.show(truncate=False)

# %% parquet-read-with-another-schema
spark.sql("select 1 a, 1.5f b, 1.5 c, named_struct('x', 1, 'y', 2) s, 5l n").write.parquet("p")
spark.read.schema("A long, b double, c decimal(9,3), s struct<y:long, z:int>, absent date").parquet("p").show()
spark.read.schema("n int").parquet("p").show()

# %% corrupt-files-can-be-ignored
import os

os.mkdir("d")
for name in ["d/a.csv", "d/b.csv.gz"]:
    with open(name, "w") as f:
        f.write("1\n")
print(spark.read.option("ignoreCorruptFiles", True).csv("d", "n int").collect())
spark.read.csv("d", "n int").collect()

# %% json-inference
with open("a.json", "w") as f:
    f.write('{"n": 1, "big": 1, "mix": { "x": 1.50 }, "none": null, "empty": {}, "xs": [], "s": {"b": 1}}\n')
    f.write("{'n': 2.5, 'big': 99999999999999999999, 'mix': 7, 'xs': [1], 's': {'a': NaN}},\n")
for options in [{}, {"primitivesAsString": True}]:
    df = spark.read.options(**options).json("a.json")
    print(df.dtypes)
    df.show(truncate=False)
print(spark.read.json("a.json", dropFieldIfAllNull=True).columns)

# %% json-keeps-the-fields-that-fit
with open("a.json", "w") as f:
    f.write(
        '{"n": "1", "xs": [1], "s": {"a": 1, "b": "x"}}\n{"n": 2, "xs": [1, "x"], "N": 3}\n{"n": 4\n\n[{"n": 5}, {"n": 6}]\n'
    )
schema = "n int, xs array<int>, s struct<a:int, b:int>, _corrupt_record string"
spark.read.json("a.json", schema).show(truncate=False)
spark.read.json("a.json", schema, mode="DROPMALFORMED").show()

# %% json-that-is-not-utf8
with open("a.json", "w", encoding="iso-8859-1") as f:
    f.write('{"city": "Lima"}\n{"city": "Bogotá"}\n')
print(spark.read.json("a.json").collect())
print(spark.read.json("a.json", encoding="ISO-8859-1", lineSep="\n").collect())

# %% records-from-an-rdd
texts = spark.sparkContext.parallelize(['{\n  "n": 1\n}', str({"n": 2, "s": "x"}), "?"], 1)
df = spark.read.json(texts)
print(df.collect(), df.toJSON().collect())
print(spark.read.csv(spark.sparkContext.parallelize(["a,b", "1,2", "a,b"], 1), header=True, inferSchema=True).collect())

# %% from-json-roots
df = spark.createDataFrame([('{"a": 1}',), ('[{"a": 1}, {"a": "x"}]',), ("",), ("{",), ("null",)], ["s"])
schemas = ["a int", "array<struct<a:int>>", T.MapType(T.StringType(), T.StringType())]
df.select(*[F.from_json("s", schema) for schema in schemas]).show(truncate=False)
df.select(F.from_json("s", "int"))

# %% to-json-options
df = spark.sql("select named_struct('z', array(1, null), 'a', map(2, date'2021-03-04'), 'none', null) s")
for options in [{}, {"ignoreNullFields": "false", "dateFormat": "dd/MM"}, {"pretty": "true"}, {"sortKeys": "true"}]:
    print(df.select(F.to_json("s", options)).first()[0])

# %% json-paths
text = '{"rows": [{"id": 1.50, "tags": ["a", "b"]}, {"id": null, "tags": ["c"]}], "one": [{"k": "v"}], "a b": true}'
paths = ["$.rows[0]", "$.rows[*].id", "$.rows[*].tags", "$.rows[*].tags[*]", "$.one[*].k", "$.one[0].k", "$['a b']"]
for path in [*paths, "$.rows[1].id", "$.rows[5]", "$.*", "rows"]:
    print(path, spark.range(1).select(F.get_json_object(F.lit(text), path)).first()[0])

# %% json-without-a-schema
df = spark.createDataFrame([('{"a": [1, 2], "b": "x"}',), ("[1, [2, 3]]",), ("{",), (None,)], ["s"])
df.select(F.json_tuple("s", "a", "b", "c"), F.json_array_length("s"), F.json_object_keys("s")).show()

# %% schemas-of-samples
samples = [F.schema_of_json('[{"b c": 1, "a": [null]}, {"a": [0.5]}]'), F.schema_of_csv("1;2021-03-04;", {"sep": ";"})]
spark.range(1).select(*samples).show(truncate=False)
spark.range(1).select(F.from_json(F.lit('{"n": 2}'), F.schema_of_json('{"n": 1}'))).printSchema()

# %% csv-functions
df = spark.createDataFrame([('1,"a,b"',), ("x,y",), ("3",), ("",)], ["s"])
parsed = df.select(F.from_csv("s", "n int, t string").alias("p"))
parsed.select("p", F.to_csv("p"), F.to_csv(F.struct(F.array("p.n", F.lit(2))), {"nullValue": "-"}).alias("xs")).show()

# %% merged-schemas-that-differ-in-letter-case
spark.conf.set("spark.sql.caseSensitive", "true")
spark.sql("SELECT 1 AS a").write.parquet("t/p=1")
spark.sql("SELECT 2 AS A").write.parquet("t/p=2")
spark.read.option("mergeSchema", "true").parquet("t").orderBy("p").show()
