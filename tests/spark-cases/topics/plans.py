# %% group-by-two-fields-of-one-type
df = spark.createDataFrame(
    [(("Rio", "RJ"),), (("Rio", "SP"),), (("Sé", "SP"),)], "home struct<city string, state string>"
)
df.groupBy("home.city", "home.state").count().orderBy("city", "state").show()
df.rollup("home.city", "home.state").count().orderBy("city", "state").show()

# %% select-a-field-that-is-not-the-grouped-one
spark.sql("SELECT s.b FROM VALUES (named_struct('a', 1, 'b', 2)) t(s) GROUP BY s.a").show()

# %% group-by-a-field-in-another-case
spark.sql("SELECT S.A + 1 AS n FROM VALUES (named_struct('a', 1, 'b', 2)) t(s) GROUP BY s.a").show()

# %% windows-over-two-fields-of-one-type
df = spark.createDataFrame([((1, 1),), ((1, 2),), ((2, 2),)], "s struct<a int, b int>")
counts = [F.count("*").over(Window.partitionBy(f"s.{name}")).alias(name) for name in "ab"]
df.select("s", *counts).orderBy("s").show()

# %% group-by-two-updates-of-a-struct
df = spark.createDataFrame([((1, 1),), ((1, 2),), ((2, 2),)], "s struct<a int, b int>")
keys = [F.col("s").withField(name, F.lit(0)).alias(name) for name in "ab"]
df.groupBy(*keys).count().orderBy("a", "b").show()

# %% group-by-the-ends-of-a-time-window
df = spark.sql("SELECT TIMESTAMP '2024-01-01 10:20:00' AS t").select(F.window("t", "1 hour"))
df.groupBy("window.start", "window.end").count().show()

# %% group-by-a-repeated-lambda
spark.sql("""SELECT transform(xs, x -> x + 1) AS next, count(*) AS n FROM VALUES (array(1)), (array(1)), (array(2)) t(xs)
GROUP BY transform(xs, x -> x + 1) ORDER BY n""").show()

# %% group-by-a-lambda-with-other-parameter-names
spark.sql("""SELECT size(filter(xs, y -> exists(xs, z -> z > y))) AS below FROM VALUES (array(1, 2)), (array(2)) t(xs)
GROUP BY filter(xs, x -> exists(xs, w -> w > x)) ORDER BY 1""").show()

# %% group-by-lambdas-that-swap-their-parameters
spark.sql("""SELECT zip_with(xs, ys, (x, y) -> x - y) AS a, zip_with(xs, ys, (x, y) -> y - x) AS b,
transform(xs, x -> transform(ys, y -> x - y)) AS c, transform(xs, x -> transform(ys, y -> y - x)) AS d
FROM VALUES (array(5), array(2)) t(xs, ys) GROUP BY ALL""").show()

# %% group-by-structs-that-differ-in-names
spark.sql("SELECT struct(id AS a) AS x, struct(id AS b) AS y FROM range(1) GROUP BY ALL").printSchema()

# %% named-struct-in-a-subquery
spark.sql("SELECT id FROM range(3) WHERE named_struct('a', id, 'b', id + 1) IN (SELECT 1, 2)").show()

# %% struct-in-a-subquery
spark.sql("SELECT id FROM range(3) WHERE struct(id, id + 1) IN (SELECT 1, 2)").show()

# %% tail-negative
print(spark.range(3).tail(-1))

# %% transpose-no-columns
spark.range(3).select().transpose().show()

# %% repartition-zero
spark.range(3).repartition(0).show()

# %% coalesce-zero
spark.range(3).coalesce(0).show()

# %% range-zero-slices
spark.range(0, 3, 1, 0).show()

# %% sum-of-two-random-udf-calls
f = F.udf(lambda x: x, "long").asNondeterministic()
spark.range(2).groupBy(f("id").alias("a"), f("id").alias("b")).count().orderBy("a").show()

# %% with-column-star
spark.createDataFrame([(1, 2)], "a int, b int").withColumn("c", F.col("*")).show()

# %% union-by-name-in-arrays-of-structs
a = spark.sql("SELECT array(named_struct('x', 1, 'y', 2)) AS v")
b = spark.sql("SELECT array(named_struct('y', 3, 'x', 4)) AS v")
print(sorted(a.unionByName(b).collect()))

# %% union-by-name-missing-in-arrays-of-structs
a = spark.sql("SELECT array(named_struct('x', 1)) AS v")
b = spark.sql("SELECT array(named_struct('y', 3)) AS v")
a.unionByName(b, allowMissingColumns=True).orderBy("v").show()

# %% union-by-name-struct-lacks-a-field
a = spark.sql("SELECT named_struct('x', 1, 'y', 2) AS v")
b = spark.sql("SELECT named_struct('x', 3) AS v")
a.unionByName(b).show()

# %% union-by-name-struct-has-another-field
a = spark.sql("SELECT named_struct('x', 1) AS v")
b = spark.sql("SELECT named_struct('x', 3, 'y', 2) AS v")
a.unionByName(b).show()

# %% recursive-with-three-parts
spark.sql(
    "WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT 10 UNION ALL SELECT n + 1 FROM r WHERE n < 2) SELECT * FROM r ORDER BY n"
).show()

# %% one-udf-on-two-fields-of-one-type
df = spark.createDataFrame([(("Rio", "RJ"),)], "home struct<city string, state string>")
small = F.udf(str.lower)
df.select(small("home.city").alias("city"), small("home.state").alias("state")).show()

# %% union-by-name-in-nested-and-null-arrays
a = spark.sql("SELECT 1 AS n, array(array(named_struct('x', 1, 'y', 'a'))) AS v")
b = spark.sql("SELECT array(array(named_struct('y', 'b', 'x', 4), NULL), NULL) AS v, 2 AS n")
both = a.unionByName(b).orderBy("n")
both.printSchema()
both.show(truncate=False)

# %% union-by-name-in-maps-of-structs
a = spark.sql("SELECT 1 AS n, map('k', named_struct('x', 1, 'y', 2)) AS v")
b = spark.sql("SELECT 2 AS n, map('k', named_struct('y', 3, 'x', 4)) AS v")
a.unionByName(b).orderBy("n").show()

# %% range-negative-slices
spark.range(0, 3, 1, -1).show()

# %% union-of-structs-whose-fields-differ-in-name
a = spark.sql("SELECT 1 AS n, named_struct('x', 1) AS s, array(named_struct('x', 1)) AS v")
b = spark.sql("SELECT 2 AS n, named_struct('y', int(NULL)) AS s, array(named_struct('y', 2)) AS v")
a.union(b).printSchema()
a.union(b).select("n", "s.x", "v.x").orderBy("n").show()

# %% intersect-of-structs-whose-fields-differ-in-name
a, b = (spark.range(count).select(F.struct(F.col("id").alias(name)).alias("s")) for count, name in [(2, "x"), (1, "y")])
a.intersect(b).select("s.x").show()
a.subtract(b).select("s.x").show()

# %% union-of-structs-whose-fields-differ-in-name-and-type
spark.sql("SELECT named_struct('x', 1) UNION ALL SELECT named_struct('y', 2L)").show()

# %% union-of-renamed-structs-beside-a-wider-column
spark.sql("SELECT 1 AS n, named_struct('x', 1) AS s UNION ALL SELECT 2L, named_struct('y', 2) ORDER BY n").printSchema()
