# %% overwrite-from-a-namesake-in-another-database
spark.sql("CREATE DATABASE bronze")
spark.sql("CREATE DATABASE silver")
spark.range(3).write.saveAsTable("bronze.orders")
for least in (1, 2):
    spark.table("bronze.orders").where(f"id >= {least}").write.mode("overwrite").saveAsTable("silver.orders")
spark.table("silver.orders").show()

# %% overwrite-from-itself
spark.range(3).write.saveAsTable("t")
spark.table("t").where("id > 0").write.mode("overwrite").saveAsTable("t")

# %% insert-overwrite-from-itself
spark.range(3).write.saveAsTable("t")
spark.sql("INSERT OVERWRITE t SELECT id + 1 FROM t")
spark.table("t").orderBy("id").show()

# %% truncate-a-cached-table
spark.range(3).write.saveAsTable("t")
df = spark.table("t").cache()
print(df.count())
spark.sql("TRUNCATE TABLE t")
print(df.count(), spark.table("t").count())

# %% insert-keeps-another-cached-frame
import random

noisy = spark.range(1).select(F.udf(lambda _: random.random(), "double")("id").alias("x")).cache()
before = noisy.collect()
spark.range(3).write.saveAsTable("t")
print(noisy.collect() == before)

# %% overwrite-a-partition-with-no-rows
spark.sql("CREATE TABLE t (n INT, y INT) USING parquet PARTITIONED BY (y)")
spark.sql("INSERT INTO t VALUES (1, 2020), (2, 2021)")
spark.sql("INSERT OVERWRITE t PARTITION (y = 2020) SELECT 5 WHERE false")
spark.table("t").show()

# %% overwrite-a-partition-by-its-first-column
spark.sql("CREATE TABLE t (n INT, y INT, m INT) USING parquet PARTITIONED BY (y, m)")
spark.sql("INSERT INTO t VALUES (1, 2020, 1), (2, 2020, 2), (3, 2021, 1)")
spark.sql("INSERT OVERWRITE t PARTITION (y = 2020, m) VALUES (9, 2)")
spark.table("t").orderBy("n").show()

# %% overwrite-a-partition-by-its-first-column-dynamically
spark.conf.set("spark.sql.sources.partitionOverwriteMode", "dynamic")
spark.sql("CREATE TABLE t (n INT, y INT, m INT) USING parquet PARTITIONED BY (y, m)")
spark.sql("INSERT INTO t VALUES (1, 2020, 1), (2, 2020, 2), (3, 2021, 1)")
spark.sql("INSERT OVERWRITE t PARTITION (y = 2020, m) VALUES (9, 2)")
spark.sql("INSERT OVERWRITE t PARTITION (y = 2021, m = 1) SELECT 5 WHERE false")
spark.table("t").orderBy("n").show()

# %% overwrite-a-partition-named-out-of-order
spark.sql("CREATE TABLE t (n INT, y INT, m INT) USING parquet PARTITIONED BY (y, m)")
spark.sql("INSERT INTO t VALUES (1, 2020, 1), (2, 2020, 2), (3, 2021, 1)")
spark.sql("INSERT OVERWRITE t PARTITION (m = 1, y = 2020) VALUES (9)")
spark.table("t").orderBy("n").show()

# %% overwrite-a-partition-by-its-second-column
spark.sql("CREATE TABLE t (n INT, y INT, m INT) USING parquet PARTITIONED BY (y, m)")
spark.sql("INSERT INTO t VALUES (1, 2020, 1), (2, 2020, 2), (3, 2021, 1)")
spark.sql("INSERT OVERWRITE t PARTITION (y, m = 1) VALUES (9, 2020)")
spark.table("t").orderBy("n").show()

# %% insert-into-a-partition-that-is-none
spark.sql("CREATE TABLE t (n INT, y INT) USING parquet PARTITIONED BY (y)")
spark.sql("INSERT INTO t PARTITION (n = 1) VALUES (2020)")
spark.table("t").show()

# %% insert-into-a-column-twice
spark.sql("CREATE TABLE t (a INT, b INT) USING parquet")
spark.sql("INSERT INTO t (a, a) VALUES (1, 2)")
spark.table("t").show()

# %% drop-table-of-a-view
spark.sql("CREATE VIEW v AS SELECT 1 AS a")
spark.sql("DROP TABLE v")
print(spark.catalog.tableExists("v"))

# %% temporary-view-named-through-session
spark.sql("CREATE TEMPORARY VIEW session.v AS SELECT 1 AS a")
spark.sql("SELECT * FROM v").show()
spark.sql("SELECT * FROM session.v").show()

# %% partitions-with-odd-characters
spark.createDataFrame([(1, "a/b"), (2, "c d"), (3, "e:f"), (4, ""), (5, None)], "n int, k string").write.partitionBy(
    "k"
).saveAsTable("t")
spark.sql("SHOW PARTITIONS t").show(truncate=False)

# %% partitions-of-a-table-without-any
spark.range(1).write.saveAsTable("t")
spark.sql("SHOW PARTITIONS t").show()

# %% rename-into-another-database
spark.sql("CREATE DATABASE d")
spark.range(1).write.saveAsTable("t")
spark.sql("ALTER TABLE t RENAME TO d.u")
spark.sql("SHOW TABLES").show()

# %% rename-keeps-defaults-and-rows
spark.sql("CREATE TABLE t (a INT, b INT DEFAULT 7, c VARCHAR(2)) USING parquet")
spark.sql("INSERT INTO t (a) VALUES (1)")
spark.sql("ALTER TABLE t RENAME TO u")
spark.sql("INSERT INTO u (a) VALUES (2)")
spark.table("u").orderBy("a").show()

# %% view-keeps-its-database
spark.sql("CREATE DATABASE d")
spark.range(1).write.saveAsTable("t")
spark.range(5).write.saveAsTable("d.t")
spark.sql("CREATE VIEW v AS SELECT * FROM t")
spark.sql("CREATE TEMPORARY VIEW w AS SELECT * FROM t")
spark.sql("USE d")
counts = [spark.table(name).count() for name in ("default.v", "w")]
spark.sql("USE default")
print(counts)

# %% permanent-view-passes-over-a-later-temporary-namesake
spark.range(1).write.saveAsTable("t")
spark.sql("CREATE VIEW v AS SELECT * FROM t")
spark.range(5).createOrReplaceTempView("t")
print(spark.table("v").count())

# %% drop-a-database-with-a-function
spark.sql("CREATE DATABASE d")
spark.sql("CREATE FUNCTION d.one() RETURNS INT RETURN 1")
spark.sql("DROP DATABASE d CASCADE")
spark.sql("CREATE DATABASE d")
spark.sql("SELECT d.one()").show()

# %% overwrite-files-under-a-cached-frame
spark.range(3).write.parquet("p")
df = spark.read.parquet("p").cache()
print(df.count())
spark.range(5).write.mode("overwrite").parquet("p")
print(df.count())

# %% save-over-a-view
spark.sql("CREATE VIEW v AS SELECT 1 AS id")
spark.range(2).write.mode("append").saveAsTable("v")
print(spark.table("v").count())

# %% overwrite-from-its-own-checkpoint
spark.range(3).write.saveAsTable("t")
spark.table("t").where("id > 0").localCheckpoint().write.mode("overwrite").saveAsTable("t")
spark.table("t").where("id > 1").localCheckpoint().write.insertInto("t", overwrite=True)
spark.table("t").show()

# %% overwrite-a-partition-from-another
spark.sql("CREATE TABLE t (n INT, y INT) USING parquet PARTITIONED BY (y)")
spark.sql("INSERT INTO t VALUES (1, 2020), (2, 2021)")
spark.sql("INSERT OVERWRITE t PARTITION (y = 2020) SELECT n FROM t WHERE y = 2021")
spark.table("t").orderBy("y").show()

# %% overwrite-partitions-from-themselves-dynamically
spark.conf.set("spark.sql.sources.partitionOverwriteMode", "dynamic")
spark.sql("CREATE TABLE t (n INT, y INT) USING parquet PARTITIONED BY (y)")
spark.sql("INSERT INTO t VALUES (1, 2020), (2, 2021)")
spark.sql("INSERT OVERWRITE t SELECT n + 5, y FROM t WHERE y = 2021")
spark.table("t").orderBy("y").show()

# %% overwrite-from-itself-in-a-subquery
spark.range(3).write.saveAsTable("t")
spark.sql("INSERT OVERWRITE t SELECT id FROM range(5) WHERE id > (SELECT max(id) FROM t)")
spark.table("t").orderBy("id").show()

# %% overwrite-the-null-partition
spark.sql("CREATE TABLE t (n INT, y INT) USING parquet PARTITIONED BY (y)")
spark.sql("INSERT INTO t VALUES (1, NULL), (2, 2021)")
spark.sql("INSERT OVERWRITE t PARTITION (y = NULL) VALUES (7)")
spark.table("t").orderBy("y").show()

# %% append-files-under-a-cached-frame
spark.range(3).write.parquet("p")
df = spark.read.parquet("p").where("id > 0").cache()
print(df.count())
spark.range(5).write.mode("append").parquet("p")
print(df.count())

# %% overwrite-files-from-their-cached-frame
spark.range(3).write.parquet("p")
df = spark.read.parquet("p").where("id > 0").cache()
print(df.count())
df.write.mode("overwrite").parquet("p")
print(spark.read.parquet("p").count(), df.count())

# %% temporary-view-over-the-table-that-it-hides
spark.range(3).write.saveAsTable("t")
spark.sql("CREATE TEMPORARY VIEW t AS SELECT * FROM t WHERE id > 1")
spark.table("t").show()

# %% temporary-view-follows-a-replaced-view
spark.range(1).createOrReplaceTempView("a")
spark.sql("CREATE TEMPORARY VIEW b AS SELECT * FROM a")
spark.range(4).createOrReplaceTempView("a")
print(spark.table("b").count())

# %% drop-a-database-with-a-function-without-cascade
spark.sql("CREATE DATABASE d")
spark.sql("CREATE FUNCTION d.one() RETURNS INT RETURN 1")
spark.sql("DROP DATABASE d")


# %% overwrite-files-from-their-checkpoint
spark.range(3).write.parquet("p")
df = spark.read.parquet("p").where("id > 0").localCheckpoint()
df.write.mode("overwrite").parquet("p")
print(spark.read.parquet("p").count(), df.count(), df.is_cached)

# %% checkpoint-keeps-its-rows
spark.range(3).write.saveAsTable("t")
eager, lazy = spark.table("t").localCheckpoint(), spark.table("t").localCheckpoint(eager=False)
print(lazy.count())
spark.sql("TRUNCATE TABLE t")
spark.catalog.clearCache()
print(eager.count(), lazy.count(), eager.where("id > 0").count())

# %% checkpoint-computes-at-once
df = spark.range(2).selectExpr("1 / id AS x")
df.localCheckpoint(eager=False)
print("lazy")
df.localCheckpoint()
print("eager")
