# %% struct-field-as-pivot
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.groupBy("home.city").pivot("home.zip").count()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% struct-as-pivot
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.dropna().groupBy().pivot("home").sum("id")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% struct-field-sum-shortcut
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.groupBy("home.city").sum("home.zip")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% struct-field-agg-dict
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.groupBy("home.city").agg({"home.zip": "max"})
out.printSchema()
print(sorted(map(str, out.collect())))

# %% struct-field-fillna
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.fillna({"home.city": "?"})
out.printSchema()
print(sorted(map(str, out.collect())))

# %% struct-field-drop-and-rename
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.drop("home.city").drop(F.col("home.zip")).withColumnRenamed("home.city", "c").withColumn("home.zip", F.lit(1))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% struct-self-join-on-fields
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.alias("a").join(ppl.alias("b"), F.col("a.home.zip") == F.col("b.home.zip"), "left").select("a.id", "b.home.*")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% struct-unpivot-fields
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.unpivot("home.city", ["id", "home.zip"], "k", "v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% struct-in-list-with-nulls
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT id, (dept, pay) IN (('it', 30), ('hr', NULL)) a, (dept, pay) = ('it', 20) b FROM emp")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% items-inline-outer
carts = spark.createDataFrame(
    [(1, [("tea", 2), ("jam", 1)]), (2, [("tea", None), None]), (3, []), (4, None)],
    "id int, items array<struct<sku:string,qty:int>>",
)
out = carts.select("id", F.inline_outer("items"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% items-with-field-in-lambda
carts = spark.createDataFrame(
    [(1, [("tea", 2), ("jam", 1)]), (2, [("tea", None), None]), (3, []), (4, None)],
    "id int, items array<struct<sku:string,qty:int>>",
)
out = carts.select(F.transform("items", lambda i, n: i.withField("qty", i.qty * n + F.col("id"))).alias("t"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% items-cast-to-text
carts = spark.createDataFrame(
    [(1, [("tea", 2), ("jam", 1)]), (2, [("tea", None), None]), (3, []), (4, None)],
    "id int, items array<struct<sku:string,qty:int>>",
)
out = carts.select(F.col("items").cast("string"), F.col("items").cast("array<struct<a:string,b:double>>").alias("c"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-beside-window
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = arrs.select("id", F.explode("xs").alias("x"), F.count("*").over(Window.partitionBy()).alias("n"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-of-aggregate
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.groupBy("dept").agg(F.explode(F.collect_set("pay")).alias("p"), F.count("*"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-of-window
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.select("id", F.explode(F.collect_list("pay").over(Window.orderBy("id"))))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-as-group-key
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = arrs.groupBy(F.explode("xs").alias("x")).count()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-with-lateral-alias
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
arrs.createOrReplaceTempView("arrs")
out = spark.sql("SELECT id * 2 AS d, explode(xs) x, d + 1 e FROM arrs")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% lambda-shadows-column
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
arrs.createOrReplaceTempView("arrs")
out = spark.sql(
    "SELECT transform(xs, id -> id + arrs.id) a, transform(xs, x -> transform(xs, x -> x + id)) b FROM arrs"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% lambda-in-join-condition
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = (
    arrs.alias("a")
    .join(emp.alias("e"), F.exists("a.xs", lambda x: x == F.col("e.id")), "left")
    .select("a.id", "e.name")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% lambda-with-udf
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = arrs.select(F.transform("xs", lambda x: F.udf(lambda v: v, "int")(x)).alias("t"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% map-as-group-key
maps = spark.createDataFrame([(1, {"a": 1, "b": 2}), (2, {"a": None}), (3, {}), (4, None)], "id int, m map<string,int>")
out = maps.union(maps).groupBy("m").count()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% map-drop-duplicates-by-id
maps = spark.createDataFrame([(1, {"a": 1, "b": 2}), (2, {"a": None}), (3, {}), (4, None)], "id int, m map<string,int>")
out = maps.union(maps).dropDuplicates(["id"])
out.printSchema()
print(sorted(map(str, out.collect())))

# %% map-key-case-in-group
maps = spark.createDataFrame([(1, {"a": 1, "b": 2}), (2, {"a": None}), (3, {}), (4, None)], "id int, m map<string,int>")
maps.createOrReplaceTempView("maps")
out = spark.sql("SELECT m.A, count(*) FROM maps GROUP BY m.a")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% nan-in-set-operations
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
out = nums.select("x").intersect(nums.filter("id in (2, 3, 5)").select("x"))
out.printSchema()
print(sorted(map(str, out.collect())))
out = nums.select("x").exceptAll(nums.filter("id in (2, 3)").select("x"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% nan-as-pivot-values
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
out = nums.groupBy().pivot("x").count()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% nan-in-window-keys
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
out = nums.select(
    "id", F.count("*").over(Window.partitionBy("x")).alias("n"), F.dense_rank().over(Window.orderBy("x")).alias("r")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% nan-in-distinct-aggregates
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
out = nums.agg(
    F.countDistinct("x"), F.size(F.collect_set("x")), F.max("x"), F.median("x"), F.approx_count_distinct("x")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% nan-in-subquery
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
nums.createOrReplaceTempView("nums")
out = spark.sql(
    "SELECT id, (SELECT count(*) FROM nums b WHERE b.x = a.x) n, x IN (SELECT x FROM nums WHERE id IN (2, 3)) i FROM nums a"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% nan-crosstab
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
out = nums.crosstab("x", "x")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% nan-as-partition-folder
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
nums.filter("id != 2").write.partitionBy("x").parquet("p")
out = spark.read.parquet("p")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% dots-fill-and-drop
dots = spark.createDataFrame([("a", 1, 2.0), ("a", None, 3.0), ("b", 5, None)], ["k.x", "n.y", "Unit Price"])
out = dots.fillna(0).dropna()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% dots-replace
dots = spark.createDataFrame([("a", 1, 2.0), ("a", None, 3.0), ("b", 5, None)], ["k.x", "n.y", "Unit Price"])
out = dots.replace("a", "z")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% dots-group-shortcut
dots = spark.createDataFrame([("a", 1, 2.0), ("a", None, 3.0), ("b", 5, None)], ["k.x", "n.y", "Unit Price"])
out = dots.groupBy("`k.x`").sum()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% dots-drop-duplicates
dots = spark.createDataFrame([("a", 1, 2.0), ("a", None, 3.0), ("b", 5, None)], ["k.x", "n.y", "Unit Price"])
out = dots.dropDuplicates(["k.x"]).select("`k.x`")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% dots-from-pivot-of-decimals
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
out = sales.groupBy("zone").pivot("price").sum("qty").fillna(0).select("zone", "`1.25`", "null")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% case-group-and-pivot
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
out = sales.groupBy("ZONE").pivot("ITEM").agg(F.sum("QTY"), F.max("Price"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% case-fill-and-replace
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.fillna({"PAY": 0}).replace("it", "tech", "DEPT").dropna(subset="BOSS")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% twins-drop-duplicates
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.alias("a").join(emp.alias("b"), "dept").select("a.pay", "b.pay").dropDuplicates(["pay"])
out.printSchema()
print(sorted(map(str, out.collect())))

# %% twins-in-view
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.join(emp, "id").createOrReplaceTempView("v")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% twins-written
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.select("id", F.col("pay").alias("ID")).write.parquet("p")

# %% self-join-filtered-by-frame
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
top = emp.filter("pay > 20")
out = emp.join(top, emp.boss == top.id).select(emp.name)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% using-full-qualified-star
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT b.*, id FROM emp a FULL JOIN (SELECT id + 3 id, pay FROM emp) b USING (id)")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% window-over-rollup
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
sales.createOrReplaceTempView("sales")
out = spark.sql(
    "SELECT zone, item, sum(price) s, rank() OVER (PARTITION BY grouping(zone) + grouping(item) ORDER BY sum(price) DESC) r FROM sales GROUP BY ROLLUP(zone, item)"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% window-alias-same-as-column
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT -pay AS pay, id, row_number() OVER (ORDER BY pay, id) r FROM emp")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% window-of-structs-filled
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.select(
    "id",
    F.last("home", True).over(Window.orderBy("id")).city.alias("c"),
    F.lag("home").over(Window.orderBy("id"))["zip"].alias("z"),
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% rollup-alias-shadows-key
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
sales.createOrReplaceTempView("sales")
out = spark.sql("SELECT coalesce(zone, 'all') zone, sum(qty) FROM sales GROUP BY ROLLUP(zone) HAVING zone IS NOT NULL")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pivot-count-and-distinct
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
out = (
    sales.groupBy("zone")
    .pivot("item", ["a", "z", None])
    .agg(F.count("*").alias("n"), F.countDistinct("qty").alias("d"))
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pivot-of-empty
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
out = sales.filter("qty > 9").groupBy("zone").pivot("item").sum("qty")
out.printSchema()
print(sorted(map(str, out.collect())))
out = sales.filter("qty > 9").groupBy().pivot("item", ["a"]).count()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% sets-widen-in-a-chain
out = spark.sql("SELECT 1 x UNION SELECT 1.0 UNION ALL SELECT '1' EXCEPT ALL SELECT 2L")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% sets-filter-by-second-frame
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = emp.select("id").union(arrs.select("id")).filter(arrs.id > 1)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% sets-items-by-name
carts = spark.createDataFrame(
    [(1, [("tea", 2), ("jam", 1)]), (2, [("tea", None), None]), (3, []), (4, None)],
    "id int, items array<struct<sku:string,qty:int>>",
)
out = carts.unionByName(spark.sql("SELECT array(named_struct('qty', 1.5, 'sku', 'x')) items, 9 id"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% decimal-in-list
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
out = sales.select(
    F.col("price").isin(0.1, 2.5).alias("a"),
    F.col("price").isin("1.25", "0.1").alias("b"),
    F.col("price").isin(decimal.Decimal("2.5"), None).alias("c"),
    F.greatest("price", "qty").alias("g"),
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% decimal-partition-folder
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
sales.write.partitionBy("price", "zone").csv("p", header=True)
out = spark.read.csv("p", header=True)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% zone-changed-after-caching
logs = spark.createDataFrame(
    [(1, "2024-03-10 06:30:00"), (2, "2024-03-10 07:30:00"), (3, "2024-03-11 03:30:00"), (4, None)], "id int, ts string"
).withColumn("ts", F.to_timestamp("ts"))
logs.cache().count()
spark.conf.set("spark.sql.session.timeZone", "America/New_York")
logs.orderBy("id").show()
out = logs.groupBy(F.to_date("ts")).count()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% zone-changed-after-view
spark.sql("CREATE TEMP VIEW v AS SELECT hour(timestamp_seconds(0)) h, TIMESTAMP '2024-01-01 00:00:00' t")
spark.conf.set("spark.sql.session.timeZone", "America/New_York")
spark.table("v").show()

# %% zone-through-udf
logs = spark.createDataFrame(
    [(1, "2024-03-10 06:30:00"), (2, "2024-03-10 07:30:00"), (3, "2024-03-11 03:30:00"), (4, None)], "id int, ts string"
).withColumn("ts", F.to_timestamp("ts"))
spark.conf.set("spark.sql.session.timeZone", "America/New_York")
out = logs.dropna().select(
    F.udf(lambda t: str(t))("ts").alias("seen"), F.udf(lambda t: t, "timestamp")("ts").cast("string").alias("same")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% dates-joined-with-text
logs = spark.createDataFrame(
    [(1, "2024-03-10 06:30:00"), (2, "2024-03-10 07:30:00"), (3, "2024-03-11 03:30:00"), (4, None)], "id int, ts string"
).withColumn("ts", F.to_timestamp("ts"))
out = logs.select(F.to_date("ts").alias("d")).join(
    spark.createDataFrame([("2024-3-10",), ("2024-03-12 10:00",)], "d string"), "d", "full"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% ansi-changed-after-building
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
spark.conf.set("spark.sql.ansi.enabled", "false")
lax = emp.select(F.col("name").cast("int").alias("n"), (F.col("id") / 0).alias("q"))
lax.createOrReplaceTempView("v")
spark.conf.set("spark.sql.ansi.enabled", "true")
out = lax
out.printSchema()
print(sorted(map(str, out.collect())))
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% ansi-off-sizes-and-indexes
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
spark.conf.set("spark.sql.ansi.enabled", "false")
out = arrs.groupBy(F.size("xs").alias("n"), F.col("xs")[2].alias("t")).agg(
    F.sum(F.element_at("xs", -3)), F.max(F.array_size("xs"))
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% guard-around-udf
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.select(F.when(F.col("dept").isNotNull(), F.udf(lambda s: s.upper())("dept")).alias("u"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% empty-not-in
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql(
    "SELECT id, boss NOT IN (SELECT id FROM emp WHERE id > 9) a, (boss, pay) NOT IN (SELECT id, pay FROM emp WHERE id = 1) b FROM emp"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% empty-written-and-read
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
none = emp.limit(0)
none.write.parquet("p")
none.write.csv("c", header=True)
none.write.partitionBy("dept").parquet("q")
out = spark.read.parquet("p")
out.printSchema()
print(sorted(map(str, out.collect())))
out = spark.read.csv("c", header=True, inferSchema=True)
out.printSchema()
print(sorted(map(str, out.collect())))
out = spark.read.parquet("q")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% udfs-of-one-name
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
a, b = F.udf(lambda n: n % 2, "int"), F.udf(lambda n: n // 2, "int")
out = emp.groupBy(a("id"), b("id")).agg(F.sum(a("id")), F.sum(b("id")))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% udf-sees-nested-values
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
carts = spark.createDataFrame(
    [(1, [("tea", 2), ("jam", 1)]), (2, [("tea", None), None]), (3, []), (4, None)],
    "id int, items array<struct<sku:string,qty:int>>",
)
maps = spark.createDataFrame([(1, {"a": 1, "b": 2}), (2, {"a": None}), (3, {}), (4, None)], "id int, m map<string,int>")
out = carts.join(maps, "id").join(ppl, "id").select(F.udf(lambda *v: repr(v))("items", "m", "home").alias("seen"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% udf-in-subquery
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
spark.udf.register("twice", lambda n: n and n * 2, "int")
out = spark.sql(
    "SELECT id FROM emp a WHERE twice(id) IN (SELECT twice(boss) FROM emp) AND EXISTS (SELECT 1 FROM emp b WHERE twice(b.boss) = a.id)"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pandas-udf-beside-built-in
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
mean = F.pandas_udf(lambda s: float(s.mean()), "double", F.PandasUDFType.GROUPED_AGG)
out = emp.rollup("dept").agg(mean("pay"))
out.printSchema()
print(sorted(map(str, out.collect())))
out = emp.groupBy("dept").agg(mean("pay"), F.count("*"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pandas-udf-nan-and-struct
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
out = nums.select("id", F.pandas_udf(lambda s: s, "double")("x").alias("y"))
out.printSchema()
print(sorted(map(str, out.collect())))
out = ppl.select(F.pandas_udf(lambda p: p["zip"] + 1, "int")("home").alias("z"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pandas-groups-by-expression
import pandas as pd

sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
out = sales.groupBy(F.col("qty") % 2, "zone").applyInPandas(
    lambda key, p: pd.DataFrame({"n": [len(p.columns)], "k": [str(key[1])], "t": [p.price.iloc[0]]}),
    "k string, n int, t decimal(6,2)",
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% subquery-count-of-nothing
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql(
    "SELECT id, (SELECT count(*) + 1 FROM emp b WHERE b.boss = a.id) n, (SELECT count(*) FROM emp b WHERE b.boss = a.id GROUP BY b.boss) g, (SELECT count(*) FROM emp b WHERE b.boss = a.id HAVING count(*) < 2) h FROM emp a"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% subquery-as-group-key
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT pay > (SELECT avg(pay) FROM emp) high, count(*) FROM emp GROUP BY 1")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% cte-shadows-view-of-view
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
spark.sql("CREATE TEMP VIEW v AS SELECT id FROM emp")
out = spark.sql(
    "WITH emp AS (SELECT id * 10 id FROM emp), e AS (WITH emp AS (SELECT id + 1 id FROM emp) SELECT * FROM emp) SELECT * FROM v UNION ALL SELECT * FROM e UNION ALL SELECT * FROM EMP"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% aliases-swapped-in-sort
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.select(F.col("id").alias("pay"), F.col("pay").alias("id")).orderBy(F.desc("id"), emp.id.desc()).show()

# %% view-replaced-under-view
spark.range(2).createOrReplaceTempView("t")
spark.sql("CREATE TEMP VIEW v AS SELECT * FROM t")
before = spark.table("v")
spark.range(5, 6).withColumn("more", F.lit(1)).createOrReplaceTempView("T")
out = before
out.printSchema()
print(sorted(map(str, out.collect())))
out = spark.table("v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-of-cached-table-after-insert
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.write.saveAsTable("t")
total = spark.table("t").groupBy().count().cache()
total.createOrReplaceTempView("v")
out = total
out.printSchema()
print(sorted(map(str, out.collect())))
emp.write.insertInto("t")
out = spark.table("v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% files-read-before-append
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.write.parquet("p")
old = spark.read.parquet("p")
emp.write.mode("append").parquet("p")
print(old.count(), spark.read.parquet("p").count())

# %% files-one-null-column-csv
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.select("dept").write.csv("c", header=True)
out = spark.read.csv("c", header=True)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% rdd-of-nested-rows-back
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
carts = spark.createDataFrame(
    [(1, [("tea", 2), ("jam", 1)]), (2, [("tea", None), None]), (3, []), (4, None)],
    "id int, items array<struct<sku:string,qty:int>>",
)
out = (
    carts.join(ppl, "id")
    .rdd.filter(lambda r: r.id < 3)
    .map(lambda r: r.asDict(True))
    .map(lambda d: Row(id=d["id"], home=Row(**d["home"])))
    .toDF()
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% to-schema-nested
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.to(T.StructType.fromDDL("HOME struct<zip:long,uf:string>, id string"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-unknown-as-value
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql(
    "SELECT id, boss IN (SELECT id FROM emp) a, id IN (SELECT boss FROM emp) b, id NOT IN (SELECT boss FROM emp) c, NOT (id IN (SELECT boss FROM emp) OR id = 3) d, NOT (id NOT IN (SELECT boss FROM emp)) e FROM emp"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-unknown-tested
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql(
    "SELECT id, (id IN (SELECT boss FROM emp)) IS NULL a, CASE WHEN id IN (SELECT boss FROM emp) THEN 1 WHEN id NOT IN (SELECT boss FROM emp) THEN 2 END b, CAST(id IN (SELECT boss FROM emp) AS int) c FROM emp"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-unknown-in-where
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT id FROM emp WHERE NOT (id IN (SELECT boss FROM emp) AND id < 4)")
out.printSchema()
print(sorted(map(str, out.collect())))
out = spark.sql("SELECT id FROM emp WHERE (id IN (SELECT boss FROM emp)) IS NULL")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-compared-with-false
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT id FROM emp WHERE (id IN (SELECT boss FROM emp)) = false")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-of-constants
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT 9 IN (SELECT boss FROM emp) a, 9 NOT IN (SELECT boss FROM emp) b")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-of-null
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT NULL IN (SELECT boss FROM emp) a, NULL NOT IN (SELECT boss FROM emp) b")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-flag-negated-later
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT id FROM (SELECT id, id IN (SELECT boss FROM emp) f FROM emp) WHERE NOT f")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-flag-grouped
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT id IN (SELECT boss FROM emp) f, count(*) FROM emp GROUP BY 1")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-by-frame
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.select(
    "id", F.col("id").isin(emp.select("boss")).alias("a"), (~F.col("id").isin(emp.select("boss"))).alias("b")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% window-before-explode
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = arrs.select("id", F.count("*").over(Window.partitionBy()).alias("n"), F.explode("xs").alias("x"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% window-over-exploded-alias
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
arrs.createOrReplaceTempView("arrs")
out = spark.sql("SELECT id, explode(xs) x, sum(x) OVER (PARTITION BY id) s FROM arrs")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% window-beside-explode-of-aggregate
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT dept, explode(collect_list(id)) x, count(*) OVER () n FROM emp GROUP BY dept")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% window-and-explode-in-with-columns
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = arrs.withColumns({"x": F.explode("xs"), "r": F.row_number().over(Window.orderBy("id"))})
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-of-window-in-with-column
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.withColumn("p", F.explode(F.collect_list("pay").over(Window.orderBy("id"))))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-of-window-in-sql
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT explode(sequence(id, lead(id) OVER (ORDER BY id))) FROM emp")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-grouped-in-sql
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
arrs.createOrReplaceTempView("arrs")
out = spark.sql("SELECT explode(xs) x, count(*) FROM arrs GROUP BY xs")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-keeps-columns-by-name
spark.sql("SELECT 1 a, 2 b").createOrReplaceTempView("t")
spark.sql("CREATE TEMP VIEW v AS SELECT * FROM t")
spark.sql("CREATE TEMP VIEW w (x, y) AS SELECT * FROM t")
spark.sql("SELECT 3 B, 0 c, 4 a").createOrReplaceTempView("t")
out = spark.sql("SELECT * FROM v, w")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-loses-a-column
spark.sql("SELECT 1 a, 2 b").createOrReplaceTempView("t")
spark.sql("CREATE TEMP VIEW v AS SELECT * FROM t")
spark.sql("SELECT 3 a").createOrReplaceTempView("t")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-keeps-its-types
spark.sql("SELECT 1L a").createOrReplaceTempView("t")
spark.sql("CREATE TEMP VIEW v AS SELECT a FROM t")
spark.sql("SELECT 3 a").createOrReplaceTempView("t")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))
spark.sql("SELECT 3.5 a").createOrReplaceTempView("t")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-of-altered-table
spark.sql("CREATE TABLE t (a int) USING parquet")
spark.sql("CREATE VIEW v AS SELECT * FROM t")
spark.sql("ALTER TABLE t ADD COLUMNS (b int)")
spark.sql("INSERT INTO t VALUES (1, 2)")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-of-replaced-table
spark.sql("SELECT 1 a").write.saveAsTable("t")
spark.sql("CREATE VIEW v AS SELECT a FROM t")
spark.sql("SELECT 2.5 a").write.mode("overwrite").saveAsTable("t")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-keeps-ansi-off
spark.conf.set("spark.sql.ansi.enabled", "false")
spark.sql("CREATE TEMP VIEW v AS SELECT id / 0 q, CAST('x' AS int) n FROM range(1)")
spark.conf.set("spark.sql.ansi.enabled", "true")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-keeps-ansi-on
spark.sql("CREATE TEMP VIEW v AS SELECT id / 0 q FROM range(1)")
spark.conf.set("spark.sql.ansi.enabled", "false")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-keeps-set-zone
spark.conf.set("spark.sql.session.timeZone", "America/New_York")
spark.sql("CREATE VIEW v AS SELECT hour(timestamp_seconds(0)) h")
spark.conf.set("spark.sql.session.timeZone", "Asia/Tokyo")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-of-unnamed-columns
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
spark.sql("CREATE TEMP VIEW v AS SELECT id + 1, count(*) FROM emp GROUP BY 1")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% sql-function-keeps-settings
spark.conf.set("spark.sql.ansi.enabled", "false")
spark.sql("CREATE TEMPORARY FUNCTION f(n INT) RETURNS DOUBLE RETURN n / 0")
spark.conf.set("spark.sql.ansi.enabled", "true")
out = spark.sql("SELECT f(1) x")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% replace-in-other-case
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.replace(20, 0, ["Pay", "id"])
out.printSchema()
print(sorted(map(str, out.collect())))

# %% replace-dotted-subset
dots = spark.createDataFrame([("a", 1, 2.0), ("a", None, 3.0), ("b", 5, None)], ["k.x", "n.y", "Unit Price"])
out = dots.replace("a", "z", "`k.x`")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% replace-qualified-subset
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.alias("e").replace("it", "z", "e.dept")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% replace-twins
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.join(emp, "id").replace("it", "z")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% fill-qualified-subset
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.alias("a").join(emp.alias("b"), F.col("a.boss") == F.col("b.id"), "left").fillna(0, ["b.pay"])
out.printSchema()
print(sorted(map(str, out.collect())))

# %% fill-map-key-by-name
maps = spark.createDataFrame([(1, {"a": 1, "b": 2}), (2, {"a": None}), (3, {}), (4, None)], "id int, m map<string,int>")
out = maps.fillna({"m.a": 0})
out.printSchema()
print(sorted(map(str, out.collect())))

# %% drop-nulls-dotted
dots = spark.createDataFrame([("a", 1, 2.0), ("a", None, 3.0), ("b", 5, None)], ["k.x", "n.y", "Unit Price"])
out = dots.dropna(subset=["`n.y`"])
out.printSchema()
print(sorted(map(str, out.collect())))
out = dots.dropna()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% drop-nulls-twins
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.join(emp, "id").dropna()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% drop-nulls-after-pivot-of-decimals
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
out = sales.groupBy("zone").pivot("price").sum("qty").dropna(how="all")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% shortcut-in-other-case
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.groupBy("dept").sum("PAY")
out.printSchema()
print(sorted(map(str, out.collect())))
out = emp.alias("e").groupBy("e.dept").agg({"e.Pay": "max"})
out.printSchema()
print(sorted(map(str, out.collect())))

# %% shortcut-of-twins
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.join(emp, "id").groupBy("id").max()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% field-of-frame-in-names
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.select(ppl["home.zip"] + 1, ppl.home.zip + 1, F.col("home.zip") + 1, F.abs(ppl["home.zip"]))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% field-of-frame-as-key
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.groupBy(ppl["home.city"], ppl.home.zip).agg(F.max(ppl["home.zip"]))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% field-shortcut-in-pivot
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.groupBy().pivot("id", [1]).sum("home.zip", "id")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pivot-on-nan-listed
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
out = nums.groupBy().pivot("x", [float("nan"), 0.0]).sum("id")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pivot-values-of-other-type
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.groupBy("dept").pivot("pay", ["20", 30.0]).count()
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pivot-count-of-constant-cell
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.groupBy("dept").pivot("pay").agg(F.count("name"), F.max("name"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pandas-keys-that-are-null
import pandas as pd

emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
logs = spark.createDataFrame(
    [(1, "2024-03-10 06:30:00"), (2, "2024-03-10 07:30:00"), (3, "2024-03-11 03:30:00"), (4, None)], "id int, ts string"
).withColumn("ts", F.to_timestamp("ts"))
out = (
    logs.join(emp, "id")
    .groupBy("dept", "pay", "ts")
    .applyInPandas(lambda key, p: pd.DataFrame({"k": [" ".join(map(str, key))]}), "k string")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pandas-cogroup-null-keys
import pandas as pd

emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = (
    emp.groupBy("pay")
    .cogroup(emp.groupBy("boss"))
    .applyInPandas(lambda key, a, b: pd.DataFrame({"k": [str(key[0])]}), "k string")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% to-schema-in-arrays-and-maps
carts = spark.createDataFrame(
    [(1, [("tea", 2), ("jam", 1)]), (2, [("tea", None), None]), (3, []), (4, None)],
    "id int, items array<struct<sku:string,qty:int>>",
)
out = carts.to(T.StructType.fromDDL("items array<struct<QTY:double,sku:string>>"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% to-schema-swapped-fields
out = spark.sql("SELECT named_struct('a', 1, 'b', 2) s, map(1, named_struct('a', 1, 'b', 2)) m").to(
    T.StructType.fromDDL("s struct<b:int,a:int>, m map<long,struct<b:int,a:int>>")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% insert-swapped-fields
spark.sql("CREATE TABLE t (s struct<a:int,b:int>) USING parquet")
swapped = spark.sql("SELECT named_struct('b', 1, 'a', 2) s")
swapped.write.insertInto("t")
out = spark.table("t")
out.printSchema()
print(sorted(map(str, out.collect())))
spark.sql("INSERT INTO t BY NAME SELECT named_struct('b', 3, 'a', 4) s")
out = spark.table("t")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% append-swapped-fields
spark.sql("SELECT named_struct('a', 1, 'b', 2) s").write.saveAsTable("t")
spark.sql("SELECT named_struct('b', 3, 'a', 4) s").write.mode("append").saveAsTable("t")
out = spark.table("t")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% compare-swapped-fields
out = spark.sql("SELECT named_struct('a', 1, 'b', 2) = named_struct('b', 1, 'a', 2) e")
out.printSchema()
print(sorted(map(str, out.collect())))
out = spark.sql("SELECT coalesce(named_struct('a', 1), named_struct('b', 2)) c")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% zeros-sorted-and-picked
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
out = nums.filter("id < 3").agg(
    F.percentile_approx("x", 0.0),
    F.percentile("x", 0.0),
    F.sort_array(F.collect_list("x")),
    F.array_sort(F.collect_list("x")),
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% map-keys-grouped-in-any-order
out = spark.sql("SELECT m, count(*) FROM VALUES (map('b', 1, 'a', 2)), (map('a', 2, 'b', 1)) t(m) GROUP BY m")
out.printSchema()
print(sorted(map(str, out.collect())))
spark.sql("SELECT m FROM VALUES (map('b', 1, 'a', 2)) t(m) GROUP BY m").show()

# %% sort-then-distinct-then-window
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = (
    emp.select("dept", "pay")
    .distinct()
    .select("dept", F.count("*").over(Window.partitionBy("dept")).alias("n"))
    .distinct()
    .filter("dept IS NULL OR n > 1")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% having-on-window-alias
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT dept, rank() OVER (ORDER BY sum(pay)) r FROM emp GROUP BY dept HAVING r = 1")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% qualify-beside-explode
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
arrs.createOrReplaceTempView("arrs")
out = spark.sql("SELECT id, explode(xs) x FROM arrs QUALIFY row_number() OVER (ORDER BY id) = 1")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% random-column-reused
df = spark.range(20).coalesce(1).withColumn("r", F.rand(1))
print(df.filter("r < 0.5").count(), df.alias("a").join(df.alias("b"), "r").count())
out = spark.sql("SELECT rand(3) r, r = r same FROM range(0, 1, 1, 1)")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% append-struct-lacks-field
spark.sql("SELECT named_struct('a', 1, 'b', 2) s").write.saveAsTable("t")
spark.sql("SELECT named_struct('b', 3) s").write.mode("append").saveAsTable("t")
out = spark.table("t")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% append-struct-extra-field
spark.sql("SELECT named_struct('a', 1) s").write.saveAsTable("t")
spark.sql("SELECT named_struct('b', 3, 'a', 4) s").write.mode("append").saveAsTable("t")
out = spark.table("t")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% append-swapped-fields-in-map
spark.sql("SELECT map(1, array(named_struct('a', 1, 'b', 2))) m").write.saveAsTable("t")
spark.sql("SELECT map(2, array(named_struct('b', 3, 'a', 4))) m").write.mode("append").saveAsTable("t")
out = spark.table("t")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% insert-listed-swapped-fields
spark.sql("CREATE TABLE t (s struct<a:int,b:int>) USING parquet")
spark.sql("INSERT INTO t (s) SELECT named_struct('b', 3, 'a', 4)")
out = spark.table("t")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% replace-nested
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.replace("Rio", "x", "home.city")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-of-random-column
spark.sql("CREATE TEMP VIEW v AS SELECT rand(), uuid(), current_date() FROM range(2)")
print(spark.table("v").count())

# %% view-with-renamed-twins
spark.sql("CREATE TEMP VIEW v (a, b) AS SELECT id, id FROM range(2)")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% view-of-swapped-fields
spark.sql("SELECT named_struct('a', 1, 'b', 2) s").createOrReplaceTempView("t")
spark.sql("CREATE TEMP VIEW v AS SELECT s FROM t")
spark.sql("SELECT named_struct('b', 3, 'a', 4) s").createOrReplaceTempView("t")
out = spark.sql("SELECT * FROM v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-flag-compared-later
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
flagged = emp.withColumn("f", F.col("id").isin(emp.select("boss")))
out = flagged.filter(F.col("f") == False).select("id")
out.printSchema()
print(sorted(map(str, out.collect())))
out = flagged.select("id", ~F.col("f"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-correlated-unknown
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql(
    "SELECT id, pay IN (SELECT b.pay FROM emp b WHERE b.boss = a.id) f, boss NOT IN (SELECT b.id FROM emp b WHERE b.dept = a.dept) g FROM emp a"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-in-having-and-on
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT dept FROM emp GROUP BY dept HAVING max(id) NOT IN (SELECT boss FROM emp)")
out.printSchema()
print(sorted(map(str, out.collect())))
out = spark.sql("SELECT a.id FROM emp a JOIN emp b ON a.id = b.id AND b.id NOT IN (SELECT boss FROM emp)")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% in-subquery-unequal-to-true
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT id FROM emp WHERE (id IN (SELECT boss FROM emp)) <> true")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-of-window-over-groups
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT dept, explode(array(rank() OVER (ORDER BY count(*), dept))) r FROM emp GROUP BY dept")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-sorted-by-dropped-column
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
arrs.createOrReplaceTempView("arrs")
spark.sql("SELECT explode(xs) x, count(*) OVER () n FROM arrs ORDER BY id DESC, x").show()

# %% shortcut-after-self-join
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.alias("a").join(emp.alias("b"), F.col("a.boss") == F.col("b.id")).groupBy("a.dept").sum("b.pay")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% field-of-frame-selected
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = ppl.select(
    ppl["home.zip"], ppl["home.zip"].cast("long"), F.struct(ppl["home.zip"]), ppl["home.zip"].alias("z") + 1
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% zone-in-nested-casts
logs = spark.createDataFrame(
    [(1, "2024-03-10 06:30:00"), (2, "2024-03-10 07:30:00"), (3, "2024-03-11 03:30:00"), (4, None)], "id int, ts string"
).withColumn("ts", F.to_timestamp("ts"))
spark.conf.set("spark.sql.session.timeZone", "America/New_York")
out = logs.dropna().select(
    F.array("ts").cast("string").alias("a"), F.to_json(F.struct("ts")).alias("j"), F.to_csv(F.struct("ts")).alias("c")
)
out.printSchema()
print(sorted(map(str, out.collect())))
out = logs.select(F.create_map("id", "ts").cast("map<string,date>").alias("m"))
out.printSchema()
print(sorted(map(str, out.collect())))
out = logs.select(F.to_csv(F.struct("ts")).alias("c"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% lateral-alias-of-explode
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
arrs.createOrReplaceTempView("arrs")
out = spark.sql("SELECT explode(xs) x, x + 1 y FROM arrs")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% explode-with-count-in-select
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = arrs.select(F.explode(F.array(F.min("id"), F.max("id"))), F.count("*"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% window-in-with-column-after-limit
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.orderBy("id").limit(3).withColumn("n", F.count("*").over(Window.partitionBy())).orderBy("id").limit(1)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% sort-by-window-after-explode
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
arrs.select(F.explode("xs").alias("x")).orderBy(F.count("*").over(Window.partitionBy("x")), "x").show()

# %% filter-on-zero-sign-after-group
nums = spark.createDataFrame(
    [(1, 0.0), (2, -0.0), (3, float("nan")), (4, float("nan")), (5, None), (6, 1.5)], "id int, x double"
)
out = nums.filter("id = 2").groupBy("x").count().filter("CAST(x AS string) = '0.0'")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% exists-as-value-with-or
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
emp.createOrReplaceTempView("emp")
out = spark.sql("SELECT id, NOT EXISTS (SELECT 1 FROM emp b WHERE b.boss = a.id) OR pay > 25 f FROM emp a")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% subquery-explodes-outer-column
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
arrs.createOrReplaceTempView("arrs")
out = spark.sql("SELECT id, (SELECT sum(col) FROM explode(xs)) s FROM arrs")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% using-chain-of-three
out = spark.sql(
    "SELECT id, a.id, b.id, c.id FROM (SELECT 1 id) a FULL JOIN (SELECT 2 id) b USING (id) FULL JOIN (SELECT 2 id) c USING (id)"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% using-key-twice
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = emp.join(arrs, ["id", "id"])
out.printSchema()
print(sorted(map(str, out.collect())))

# %% self-join-after-fill
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
filled = emp.fillna(0)
out = emp.join(filled, emp.id == filled.boss).select(filled.pay)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% column-of-frame-after-alias-and-cache
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.alias("e").cache().toDF(*emp.columns).select(emp.id)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% fill-by-name-twice
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.fillna({"pay": 1, "PAY": 2})
out.printSchema()
print(sorted(map(str, out.collect())))

# %% fill-unknown-subset
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.fillna(0, ["pay", "nope"])
out.printSchema()
print(sorted(map(str, out.collect())))

# %% replace-swaps-and-nulls
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.replace({"it": "hr", "hr": None}).replace([1, 2], [2, 1], ["id", "boss"])
out.printSchema()
print(sorted(map(str, out.collect())))

# %% replace-then-qualified
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.alias("e").replace("it", "x").select("e.id", "e.dept")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% drop-duplicates-in-other-case
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.dropDuplicates(["DEPT", "dept"]).select("dept")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% stat-of-struct-field
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
print(ppl.stat.corr("id", "home.zip"), ppl.approxQuantile("home.zip", [0.5], 0), ppl.stat.cov("id", "home.zip"))

# %% star-except-nested
ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
ppl.createOrReplaceTempView("ppl")
out = spark.sql("SELECT * EXCEPT (home.city) FROM ppl")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% array-of-structs-other-case
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
out = emp.select(F.array(F.struct("id"), F.struct(F.col("pay").alias("ID"))).alias("a"))
out.printSchema()
print(sorted(map(str, out.collect())))

# %% union-by-name-maps-of-structs
out = spark.sql("SELECT map(1, named_struct('a', 1, 'b', 2)) m").unionByName(
    spark.sql("SELECT map(1, named_struct('b', 3, 'a', 4)) m")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% table-frame-after-insert
spark.range(1).write.saveAsTable("t")
before = spark.table("t")
before.createOrReplaceTempView("v")
spark.sql("INSERT INTO t VALUES (5)")
out = before.select("id")
out.printSchema()
print(sorted(map(str, out.collect())))
out = spark.table("v")
out.printSchema()
print(sorted(map(str, out.collect())))

# %% udf-after-outer-join-nulls
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
arrs = spark.createDataFrame([(1, [3, 1, 3]), (2, [2, None]), (3, []), (4, None)], "id int, xs array<int>")
out = emp.join(arrs.filter("id = 1").select("id", F.udf(lambda v: "seen")("xs").alias("u")), "id", "left").select(
    "id", "u"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pandas-group-key-is-time
import pandas as pd

logs = spark.createDataFrame(
    [(1, "2024-03-10 06:30:00"), (2, "2024-03-10 07:30:00"), (3, "2024-03-11 03:30:00"), (4, None)], "id int, ts string"
).withColumn("ts", F.to_timestamp("ts"))
spark.conf.set("spark.sql.session.timeZone", "America/New_York")
out = (
    logs.dropna()
    .groupBy("ts")
    .applyInPandas(
        lambda key, p: pd.DataFrame({"k": [str(key[0])], "same": [key[0] == p.ts.iloc[0]]}), "k string, same boolean"
    )
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pandas-group-key-is-struct
import pandas as pd

ppl = spark.createDataFrame(
    [(1, ("Rio", 10)), (2, ("Rio", 20)), (3, (None, 10)), (4, None)], "id int, home struct<city:string,zip:int>"
)
out = (
    ppl.dropna().groupBy("home").applyInPandas(lambda key, p: pd.DataFrame({"k": [type(key[0]).__name__]}), "k string")
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pandas-map-of-dotted
dots = spark.createDataFrame([("a", 1, 2.0), ("a", None, 3.0), ("b", 5, None)], ["k.x", "n.y", "Unit Price"])
out = dots.mapInPandas(lambda frames: frames, dots.schema)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% pandas-of-twins
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
print(emp.join(emp, "id").orderBy("id").toPandas().shape)

# %% rdd-of-twins
emp = spark.createDataFrame(
    [(1, "Ana", "it", 30, None), (2, "Bo", "it", 20, 1), (3, "Cy", "hr", 20, 1), (4, "Di", None, None, 2)],
    "id int, name string, dept string, pay int, boss int",
)
print(
    emp.alias("a")
    .join(emp.alias("b"), F.col("a.boss") == F.col("b.id"))
    .select("a.name", "b.name")
    .orderBy("a.name")
    .rdd.map(lambda r: (r.name, r.asDict()))
    .collect()
)

# %% grouping-sets-repeated
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
sales.createOrReplaceTempView("sales")
out = spark.sql(
    "SELECT zone, item, grouping_id(), count(*) FROM sales GROUP BY zone, GROUPING SETS ((zone), (item), ())"
)
out.printSchema()
print(sorted(map(str, out.collect())))

# %% cube-with-filter-on-key
sales = spark.createDataFrame(
    [("n", "a", 1, "1.25"), ("n", "b", 2, "2.50"), ("s", "a", 2, "0.10"), (None, None, 4, None)],
    "zone string, item string, qty int, price string",
).withColumn("price", F.col("price").cast("decimal(6,2)"))
sales.createOrReplaceTempView("sales")
out = spark.sql(
    "SELECT zone, count(*) FILTER (WHERE zone = 'n') a, max(zone) m, count(zone) OVER () w FROM sales GROUP BY CUBE(zone) HAVING max(zone) IS NOT NULL"
)
out.printSchema()
print(sorted(map(str, out.collect())))
