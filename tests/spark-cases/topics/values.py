# %% try-cast-of-malformed-intervals
spark.sql("""
    select try_cast('soon' as interval day) a, try_cast('1-13' as interval year to month) b,
           try_cast('1 25' as interval day to hour) c, try_cast(array('soon', '1') as array<interval day>) d
""").show(truncate=False)

# %% date-past-the-last-timestamp
spark.sql("select try_cast(date'5000000-01-01' as timestamp) a").show()
spark.sql("select cast(date'5000000-01-01' as timestamp) a").show()

# %% negating-the-shortest-interval
spark.sql("select -make_interval(1, 2, 0, 3, 4) a").show(truncate=False)
spark.sql("select -make_interval(-178956970, -8) a").show()

# %% negative-zero-finds-the-key-zero
df = spark.createDataFrame([(-0.0,), (float("nan"),), (1.0,)], "x double")
df.selectExpr("x", "map(0.0d, 'zero', double('nan'), 'nan')[x] found").show()

# %% negative-zero-among-distinct-rows
df = spark.createDataFrame([(-0.0, -0.0)], "x double, y double")
other = spark.createDataFrame([(1.0, 1.0)], df.schema)
for result in [df.distinct(), df.dropDuplicates(["x"]), df.exceptAll(other), df.intersectAll(df)]:
    print(result.collect())
print(df.groupBy(F.array("x").alias("xs"), F.struct("y").alias("s")).count().collect())

# %% negative-zero-inside-members-of-a-set
df = spark.createDataFrame([(-0.0,)], "x double")
df.selectExpr("array_distinct(array(array(x))) a", "array_union(array(struct(x)), array(struct(x))) b").show()
df.selectExpr("collect_set(x) a", "collect_set(array(x)) b").show()

# %% random-texts-differ-between-partitions
spark.range(0, 4, 1, 2).selectExpr("randstr(5, 1) a", "randstr(5, null) b").show()

# %% percentiles-of-no-fractions
spark.range(3).selectExpr("percentile(id, array()) a", "percentile_approx(id, array()) b").show()

# %% lag-by-null
spark.range(3).selectExpr("lag(id, null) over (order by id)").show()

# %% stack-of-no-values
spark.sql("select stack(2)").show()
