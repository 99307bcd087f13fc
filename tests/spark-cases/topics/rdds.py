# %% map-filter-collect
sc = spark.sparkContext
rdd = sc.parallelize(range(1, 8))
print(rdd.filter(lambda n: n % 2).map(lambda n: n * n).collect())

# %% word-count-from-file
sc = spark.sparkContext
with open("poem.txt", "w", encoding="utf-8") as f:
    f.write("Rain on the hill\n\nrain on chão\nthe rain\n")
lines = sc.textFile("poem.txt")
counts = lines.flatMap(lambda s: s.lower().split()).map(lambda w: (w, 1)).reduceByKey(lambda a, b: a + b)
print(lines.count(), counts.sortBy(lambda kv: (-kv[1], kv[0])).collect())

# %% text-file-skip-header
sc = spark.sparkContext
with open("toll.csv", "w") as f:
    f.write("gate,eur\nA,1.5\nB,2\nA,3\n")
lines = sc.textFile("toll.csv")
header = lines.first()
pairs = lines.filter(lambda s: s != header).map(lambda s: s.split(",")).map(lambda p: (p[0], float(p[1])))
print(pairs.reduceByKey(max).sortByKey(ascending=False).collect())

# %% joins
sc = spark.sparkContext
left, right = sc.parallelize([(1, "oak"), (2, "elm")]), sc.parallelize([(2, "wet"), (2, "cold"), (3, "dry")])
print(sorted(left.join(right).collect()))
print(sorted(left.leftOuterJoin(right).collect(), key=str))
print(sorted(left.fullOuterJoin(right).collect(), key=str))

# %% count-by-key-and-value
sc = spark.sparkContext
rdd = sc.parallelize([("x", 1), ("y", 1), ("x", 2)])
print(sorted(rdd.countByKey().items()), sorted(rdd.values().countByValue().items()), sorted(rdd.lookup("x")))

# %% zip-with-index
sc = spark.sparkContext
rdd = sc.parallelize(["pear", "fig", "banana"], 2)
print(rdd.sortBy(len, ascending=False).zipWithIndex().collect())

# %% explicit-partitions
sc = spark.sparkContext
rdd = sc.parallelize([1, 2, 3, 4, 5, 6, 7], 3)
print(rdd.getNumPartitions(), rdd.glom().collect())
print(rdd.mapPartitions(lambda it: [sum(it)]).collect())

# %% to-df-from-tuples
sc = spark.sparkContext
rdd = sc.parallelize([("ink", 2, 0.5), ("pad", 3, None)])
rdd.toDF(["item", "n", "kg"]).show()
print(rdd.toDF().dtypes)

# %% accumulator-foreach
sc = spark.sparkContext
blanks = sc.accumulator(0)
sc.parallelize(["a", "", "b", ""]).foreach(lambda s: blanks.add(1 if s == "" else 0))
print(blanks.value)

# %% accumulator-counts-each-action
sc = spark.sparkContext
seen = sc.accumulator(0)


def note(n):
    seen.add(1)
    return n


rdd = sc.parallelize([1, 2, 3]).map(note)
print(seen.value)
print(rdd.count(), seen.value)
print(rdd.collect(), seen.value)

# %% broadcast-stop-words
sc = spark.sparkContext
skip = sc.broadcast({"de", "o"})
print(sc.parallelize(["o", "rio", "de", "março"]).filter(lambda w: w not in skip.value).collect())

# %% save-as-text-file
sc = spark.sparkContext
sc.parallelize([("a", 1), ("é", None)], 2).saveAsTextFile("out")
print(sorted(sc.textFile("out").collect()))

# %% empty-rdd
sc = spark.sparkContext
rdd = sc.parallelize([])
print(rdd.isEmpty(), rdd.count(), rdd.sum(), rdd.take(2))
rdd.reduce(lambda a, b: a + b)

# %% failure-waits-for-action
sc = spark.sparkContext
rdd = sc.parallelize(["4", "four"]).map(int)
print("defined")
rdd.collect()

# %% rdd-has-no-show
sc = spark.sparkContext
rdd = sc.parallelize([("a", 1)])
rdd.show()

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
