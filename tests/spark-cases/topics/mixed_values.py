# %% decimal-price-times-mixed-rates
df = spark.createDataFrame([(decimal.Decimal("19.99"), 3, 0.15, "2")], "p decimal(8,2), q int, r double, s string")
out = df.select(
    df.p * df.q, df.p * df.r, df.p * 1.1, df.p * decimal.Decimal("1.1"), df.p / df.q, df.p % 3, df.p * df.s, 100 - df.p
)
print(out.dtypes)
out.show()

# %% decimal-compound-interest
df = spark.sql("select cast(1000 as decimal(12,2)) v, 0.0125 r, 12 n")
out = df.selectExpr(
    "v * pow(1 + r, n)",
    "v * (1 + r) * (1 + r)",
    "v * r / n",
    "v div n",
    "-v % 7",
    "pmod(-v, 7)",
    "ceil(v / 7)",
    "floor(v / 7, 1)",
)
print(out.dtypes)
out.show()

# %% small-integers-widen
df = spark.createDataFrame([(100, 300)], "b byte, s short")
out = df.select(
    df.b + 1,
    df.b + df.s,
    df.b / df.s,
    -df.b,
    df.s % df.b,
    F.abs(df.b),
    F.round(df.s, -2),
    F.floor(df.b),
    F.expr("s div b"),
    F.expr("b * 1.5"),
)
print(out.dtypes)
out.show()

# %% rounding-scale-from-a-column
df = spark.createDataFrame([(1.256, 1)], "x double, n int")
df.select(F.round("x", F.lit(2)), F.ceil("x", 1), F.floor("x", F.lit(2))).show()
df.select(F.round("x", df.n)).show()

# %% huge-python-integers
df = spark.range(1)
out = df.select(F.lit(2**31), F.lit(-(2**31)), df.id + 2**40, F.lit(1e20), F.lit(1e-5), F.lit(100000000.0) * df.id)
print(out.dtypes)
out.show()

# %% decimal-literal-names
out = spark.range(1).select(
    F.lit(decimal.Decimal("1E+3")),
    F.lit(decimal.Decimal("0.00")),
    F.lit(decimal.Decimal("-0.050")),
    F.lit(decimal.Decimal("1E-8")),
    F.expr("1e3bd"),
    F.expr(".5"),
    F.expr("5."),
)
print(out.dtypes)
out.show()

# %% decimal-sum-then-average
df = spark.createDataFrame(
    [("a", decimal.Decimal("1.005")), ("a", decimal.Decimal("2.110")), ("a", None), ("b", None)],
    "k string, d decimal(6,3)",
)
out = (
    df.groupBy("k")
    .agg(
        F.sum("d") / F.count("*"),
        F.avg("d") * 100,
        F.round(F.avg("d"), 2),
        F.coalesce(F.sum("d"), F.lit(0)),
        F.coalesce(F.avg("d"), F.lit(0.0)),
        F.max("d") - F.min("d"),
    )
    .orderBy("k")
)
print(out.dtypes)
out.show()

# %% when-mixes-number-and-text
df = spark.createDataFrame([(1,), (20,)], "n int")
out = df.select(F.when(df.n > 10, "10").otherwise(df.n))
print(out.dtypes, out.collect())
df.select(F.when(df.n > 10, "10+").otherwise(df.n)).show()

# %% coalesce-date-timestamp-text
df = spark.sql("select cast(null as date) d, timestamp'2024-03-01 10:30:00' t, timestamp_ntz'2024-03-02 01:00:00' n")
out = df.select(
    F.coalesce("d", "t"),
    F.coalesce("d", F.lit("2020-01-01 05:00")),
    F.coalesce("d", "n"),
    F.greatest("t", "n"),
    F.nvl("d", F.lit("1900-1-1")),
    F.nvl2("d", "d", "t"),
)
print(out.dtypes)
out.show()

# %% isin-dates-and-text
df = spark.sql("select date'2024-01-05' d, timestamp'2024-01-05 00:00:00' t, '2024-1-5' s")
day = datetime.date(2024, 1, 5)
df.select(
    df.d.isin("2024-1-5", "2024-02-01"),
    df.t.isin("2024-01-05"),
    df.t.isin(day),
    df.s.isin(day),
    df.s == day,
    df.d.isin(datetime.datetime(2024, 1, 5)),
).show(vertical=True)

# %% between-text-and-numbers
df = spark.createDataFrame([("9",), ("10",), ("100",)], ["s"])
df.select(
    df.s.between(9, 20), df.s.between("9", "20"), df.s.between(9, "20"), df.s.between(9.5, 20), df.s.eqNullSafe(10)
).show()

# %% union-of-text-and-decimal
a = spark.sql("select 1.50 v, date'2024-01-01' d, true b").union(spark.sql("select '2.125', '2024-2-3', 'no'"))
print(a.dtypes)
a.orderBy("v").show()

# %% join-date-key-to-timestamp
a = spark.sql("select date'2024-01-01' k, 1 a")
b = spark.sql("select * from values (timestamp'2024-01-01 00:00:00', 1), (timestamp'2024-01-01 09:00:00', 2) t(k, b)")
a.join(b, "k", "full").orderBy("b").show()
a.join(b, "k").show()

# %% replace-numbers-across-types
df = spark.createDataFrame(
    [(1, 1.0, decimal.Decimal("1.00"), "1", 0.1)], "i int, x double, d decimal(4,2), s string, f float"
)
df.replace(1, 2.5).show()
df.replace({0.1: 9.0}).show()
df.replace(1, None).show()

# %% lag-default-of-other-type
df = spark.sql("select * from values (1, 1.50, date'2024-01-01'), (2, 2.25, date'2024-01-02') t(i, p, d)")
w = Window.orderBy("i")
out = df.select(
    F.lag("p", 1, 0).over(w).alias("a"),
    F.lead("d", 1, "9999-12-31").over(w).alias("b"),
    F.lag("i", 1, 0.5).over(w).alias("c"),
)
print(out.dtypes)
out.show()

# %% brazilian-money-printed
df = spark.sql("select * from values (1234567.895), (-0.004), (0.5) t(v)")
df.select(
    F.concat(F.lit("R$ "), F.translate(F.format_number("v", 2), ",.", ".,")),
    F.format_string("%,.2f", df.v.cast("double")),
    F.to_char("v", F.lit("S9,999,990.000")),
    F.format_string("%s", "v"),
).show(truncate=False)

# %% odd-text-to-numbers
values = ["1e3", "+5", "5.", ".5", "1,5", "1_000", "0x1F", "5d", "٣", "", "NaN", "-inf", "1 2", "００７"]
df = spark.createDataFrame([(v,) for v in values], ["s"])
df.select("s", *[df.s.try_cast(t).alias(t) for t in ["int", "double", "decimal(6,1)", "boolean"]]).show()

# %% timestamps-and-numbers-cast
df = spark.sql("select timestamp'1969-12-31 23:59:58.5' t, 1700000000.25 d, 1700000000123L ms")
df.select(
    df.t.cast("long").alias("a"),
    df.t.cast("double").alias("b"),
    df.t.cast("decimal(12,2)").alias("c"),
    df.d.cast("timestamp"),
    (df.ms / 1000).cast("timestamp"),
    df.ms.cast("timestamp"),
    F.from_unixtime(df.ms / 1000),
    F.from_unixtime("ms"),
).show(truncate=False)

# %% casts-of-containers
df = spark.sql("select split('1, 2,x', ',') a, map('1', '2.5') m, named_struct('x', '1', 'y', 2.7) s")
out = df.select(
    df.a.try_cast("array<int>"),
    df.m.cast("map<int,double>"),
    df.s.cast("struct<p:int,q:int>"),
    df.m.cast("string").alias("t"),
)
out.printSchema()
out.show()

# %% number-templates
df = spark.createDataFrame([("$1,234.50",), ("$12.00",), ("12",), ("$1234.50",)], ["s"])
out = df.select(F.try_to_number("s", F.lit("$9,999.99")), F.try_to_number("s", F.lit("00")))
print(out.dtypes)
out.show()

# %% accents-ignoring-case
df = spark.createDataFrame([("SÃO PAULO",), ("são paulo",), ("Sao Paulo",)], ["s"])
df.select(
    df.s.rlike("(?i)são"),
    df.s.rlike("(?iu)são"),
    df.s.ilike("são%"),
    df.s.like("S_o%"),
    F.lower("s").contains("ã"),
    df.s.rlike("(?i)s[ãa]o"),
    df.s.rlike(r"(?i)^\p{Lower}+ "),
).show()

# %% slug-of-title
df = spark.createDataFrame([("  Pão de Queijo & Café!  ",)], ["s"])
plain = F.translate(F.lower(F.trim("s")), "áàãâéêíóôõúç", "aaaaeeiooouc")
df.select(F.btrim(F.regexp_replace(plain, "[^a-z0-9]+", "-"), F.lit("-")), F.url_encode(F.trim("s"))).show(
    truncate=False
)

# %% replacement-with-backslash-group
df = spark.createDataFrame([("ana silva",)], ["s"])
df.select(
    F.regexp_replace("s", r"(\w+) (\w+)", r"\2, \1"),
    F.regexp_replace("s", r"(?<a>\w+) ", "${a}_"),
    F.regexp_replace("s", "a", r"\$"),
    F.regexp_replace("s", "", "-"),
    F.regexp_replace("s", "a*", "X"),
    F.regexp_replace("s", "(a)", "$10"),
).show()

# %% substring-corners
df = spark.createDataFrame([("coração",)], ["s"])
df.select(
    F.substring("s", 0, 3),
    F.substring("s", -10, 5),
    df.s[2:4],
    df.s.substr(F.instr("s", "ç"), F.length("s")),
    F.substring_index("s", "o", -2),
    F.locate("o", "s", 3),
    F.locate("", "s"),
    F.left("s", F.lit(-1)),
    F.split_part("s", F.lit("a"), F.lit(-1)),
    F.lpad("s", 3, ""),
).show(vertical=True)

# %% multiline-text-anchors
df = spark.createDataFrame([("um\r\ndois\n",)], ["s"])
print(
    tuple(
        df.select(
            df.s.rlike("dois$"),
            df.s.rlike("^dois"),
            df.s.rlike("(?m)^dois$"),
            F.regexp_replace("s", "$", "!"),
            F.regexp_extract("s", "(.*)", 1),
            df.s.like("um%s_"),
            F.split("s", r"\R"),
            F.regexp_replace("s", "(?m)^", ">"),
        ).first()
    )
)
df.show()

# %% email-and-url-patterns
df = spark.createDataFrame([("joão.s+x@uni.edu.br",), ("a-b@c-d.com",), ("https://x.br/a?q=p%C3%A3o&n=1#f",)], ["s"])
df.select(
    df.s.rlike(r"^[\w.+-]+@([\w-]+\.)+[a-z]{2,}$").alias("a"),
    df.s.rlike(r"^[\w-\.]+@").alias("b"),
    F.regexp_extract("s", r"@(([a-z-]+)\.?)+", 2).alias("c"),
    F.try_parse_url("s", F.lit("QUERY"), F.lit("q")).alias("d"),
    F.regexp_replace("s", r"\p{Punct}", "").alias("e"),
).show(truncate=False)

# %% date-plus-long-column
df = spark.createDataFrame([(datetime.date(2024, 1, 31), 3)], ["d", "n"])
df.select(
    F.add_months("d", "n"),
    df.d + F.make_interval(days=df.n),
    df.d + df.n * F.expr("interval 1 day"),
    F.expr("dateadd(day, n, d)"),
).show()
df.select(F.date_add("d", "n")).show()

# %% interval-literal-names
out = spark.sql(
    "select interval 1 week, interval '1 2:30' day to minute, interval 14 months, interval 90 minutes, interval '2 hours 30 minutes', -interval 1.5 seconds, interval 1 day * 1.5, interval 1 year / 5, make_interval(1, 2, 0, 3), make_dt_interval(0, 36)"
)
print(out.dtypes)
out.show(truncate=False, vertical=True)

# %% weeks-at-new-year
df = spark.createDataFrame([("2021-01-03",), ("2024-12-30",)], ["d"])
df.select(
    F.weekofyear("d"),
    F.expr("extract(yearofweek from d)"),
    F.trunc("d", "week"),
    F.dayofweek("d"),
    F.weekday("d"),
    F.next_day("d", "mon"),
    F.date_format("d", "E EEEE QQQ QQQQ D F"),
    F.trunc("d", "day"),
    F.dayname("d"),
    F.date_trunc("quarter", "d"),
).show(truncate=False)

# %% twelve-hour-clock
df = spark.createDataFrame([("12:05 AM",), ("12:05 pm",), ("1:05 PM",), ("13:05 PM",), ("00:05 AM",)], ["s"])
df.select("s", *[F.try_to_timestamp("s", F.lit(p)).alias(p) for p in ["h:mm a", "hh:mm a", "HH:mm a", "K:mm a"]]).show()

# %% lost-midnight-in-sao-paulo
spark.conf.set("spark.sql.session.timeZone", "America/Sao_Paulo")
df = spark.sql("select date'2018-11-04' d, timestamp'2018-11-03 12:00:00' t")
df.select(
    df.d.cast("timestamp"),
    df.t + F.expr("interval 1 day"),
    df.t + F.expr("interval 24 hours"),
    F.date_trunc("day", df.t + F.expr("interval 1 day")),
    F.unix_timestamp("d"),
    df.d.cast("timestamp") - df.t,
    F.timestamp_diff("HOUR", df.t, df.d),
    F.timestamp_add("HOUR", F.lit(24), df.t),
).show(truncate=False, vertical=True)

# %% daily-windows-in-a-zone
spark.conf.set("spark.sql.session.timeZone", "America/Sao_Paulo")
df = spark.createDataFrame([("2024-03-05 20:00:00",), ("2024-03-05 22:00:00",)], ["s"])
df.groupBy(F.window("s", "1 day")).count().orderBy("window").show(truncate=False)
df.groupBy(F.window("s", "1 week", startTime="4 days 3 hours")).count().show(truncate=False)

# %% seconds-extracted
out = spark.sql("select timestamp'2024-03-05 10:20:30.25' t").selectExpr(
    "extract(second from t)",
    "date_part('doy', t)",
    "second(t)",
    "unix_millis(t)",
    "t - date_trunc('minute', t)",
    "to_char(t, 'dd/MM')",
    "date(t) + 1",
    "timestamp_seconds(1.5)",
    "date_format(t, 'ss.S SSSSSS')",
)
print(out.dtypes)
out.show(truncate=False)

# %% aggregates-of-no-rows
df = spark.createDataFrame([], "n int, s string, b boolean")
out = df.agg(
    F.sum("n"),
    F.count("n"),
    F.collect_set("s"),
    F.first("s"),
    F.count_if("b"),
    F.bool_and("b"),
    F.mode("s"),
    F.percentile("n", [0.5]),
    F.max_by("s", "n"),
    F.listagg("s", ","),
    F.approx_count_distinct("s"),
    F.corr("n", "n"),
    F.product("n"),
    F.regr_count("n", "n"),
)
out.printSchema()
print(tuple(out.first()))

# %% correlation-with-a-constant
df = spark.createDataFrame([(1, 2), (2, 2)], ["x", "y"])
print(df.stat.corr("x", "y"))
df.agg(F.corr("x", "y")).show()

# %% pivot-with-empty-cells
df = spark.createDataFrame([("a", "x", 1), ("a", None, None), ("b", "y", None)], "k string, p string, n int")
df.groupBy("k").pivot("p").agg(F.count("n"), F.sum("n")).orderBy("k").show()
df.groupBy("k").pivot("p", ["x", "z"]).agg(F.collect_list("n")).orderBy("k").show()
df.groupBy("k").pivot("p").agg(F.coalesce(F.sum("n"), F.lit(0))).orderBy("k").show()

# %% pivot-names-from-typed-values
df = spark.sql("select 1 k, 1.50 d, date'2024-01-02' t, true b, 1e7 x, timestamp'2024-01-02 03:00:00' s, array(1, 2) a")
for c in "dtbxsa":
    print(df.groupBy("k").pivot(c).count().columns)
df.groupBy("k").pivot("t", ["2024-1-2"]).count().show()

# %% percentiles-by-type
df = spark.sql("select i, cast(i / 4 as decimal(5,2)) d, string(i) s from values (1), (2), (4), (10), (null) t(i)")
out = df.selectExpr(
    "percentile(d, array(0.25, 0.5))",
    "percentile_approx(d, 0.5)",
    "median(s)",
    "percentile_disc(0.5) within group (order by i desc)",
    "percentile_cont(0.1) within group (order by d)",
    "max(s)",
    "stddev(s) > 1",
    "percentile_approx(s, 0.5)",
)
print(out.dtypes, tuple(out.first()))

# %% listagg-of-numbers
spark.sql(
    "select listagg(n, ', ') within group (order by n desc), listagg(distinct s) within group (order by s), count(n) filter (where s > 'a'), sum(distinct n), any(n > 5), every(n > 0) from values (1.5, 'é'), (10, 'a'), (null, 'a') t(n, s)"
).show(truncate=False)

# %% lambdas-on-nulls-and-empties
df = spark.createDataFrame([([1, None],), ([],), (None,), ([-1, None],)], "a array<int>")
out = df.select(
    F.exists("a", lambda x: x > 0).alias("e"),
    F.forall("a", lambda x: x > 0).alias("f"),
    F.filter("a", lambda x, i: (x > 0) | (i == 1)).alias("k"),
    F.transform("a", lambda x, i: x / (i + 1)).alias("t"),
    F.zip_with("a", F.lit([1.5]), lambda x, y: F.coalesce(x + y, F.lit(0))).alias("z"),
    F.array_max("a"),
    F.array_contains("a", 1),
)
out.printSchema()
out.show()

# %% struct-field-names-inside-lambda
df = spark.sql("select array(named_struct('p', 1.5, 'q', 2)) a")
df.select(
    F.transform("a", lambda x: F.struct(x.p, x["q"], x.p * x.q)).alias("t"),
    F.expr("transform(a, (x, i) -> struct(i, x.p, x))").alias("u"),
    F.transform("a", lambda x: x.withField("t", x.p * x.q).dropFields("q")).alias("v"),
    F.arrays_zip("a.p", "a.q", F.lit([1])),
).printSchema()

# %% running-total-in-an-array
df = spark.createDataFrame([([3, 1, 4],)], "a array<int>")
df.selectExpr(
    "transform(a, (x, i) -> aggregate(slice(a, 1, i + 1), 0, (s, y) -> s + y)) r",
    "transform(a, (x, i) -> x - get(a, i - 1)) d",
    "aggregate(a, array(0), (s, x) -> array_append(s, element_at(s, -1) + x)) s",
    "aggregate(a, named_struct('n', 0, 't', 0d), (s, x) -> named_struct('n', s.n + 1, 't', s.t + x), s -> s.t / s.n) m",
).show()

# %% names-of-predicates
df = spark.createDataFrame([("a", 1)], ["s", "n"])
print(
    df.select(
        df.n != 1,
        ~(df.n > 1) & df.s.isNotNull(),
        df.s.startswith("a"),
        df.s.like("a%"),
        df.s.rlike("a"),
        df.s.ilike("A"),
        df.n.between(1, 2),
        df.n.bitwiseAND(1),
        df.s.eqNullSafe(None),
        F.isnull("s"),
        df.n.isNaN(),
    ).columns
)
print(
    df.selectExpr(
        "n <> 1",
        "n not between 1 and 2",
        "s not like 'a'",
        "n not in (1)",
        "s is distinct from 'a'",
        "s || 'b'",
        "n > 0 is true",
        "s like any ('a', 'b')",
        "!(n = 1)",
        "+n",
        "n == 1",
        "s regexp 'a'",
    ).columns
)

# %% names-of-text-and-math
df = spark.createDataFrame([("a", 1)], ["s", "n"])
print(
    df.select(
        F.log("n"),
        F.log(2.0, "n"),
        F.pow("n", 2),
        F.ceil("n"),
        F.ceiling("n"),
        F.negate("n"),
        F.sign("n"),
        F.split("s", ","),
        F.trim("s"),
        F.lcase("s"),
        F.char_length("s"),
        F.substr("s", F.lit(1)),
        F.replace("s", F.lit("a")),
        F.position(F.lit("a"), "s"),
        F.printf("s", "n"),
        F.sha2("s", 256),
        F.contains("s", "s"),
        F.ifnull("s", "s"),
        F.repeat("s", 2),
        F.sort_array(F.array("n"), False),
        F.lit(None),
        F.lit(b"a"),
        F.lit("it's"),
    ).columns
)

# %% names-of-comparisons-with-decimals
df = spark.sql("select 2 n, 2.5 d")
print(df.selectExpr("n >= 2.5", "2.5 < n", "n = 2.5", "n <= 2.0", "d > 1", "n * 1.0 / 3", "if(n > 1.5, 1, 0)").columns)

# %% show-nested-values
df = spark.sql(
    "select array(named_struct('d', date'2024-01-02', 'p', 1.50, 'n', null)) a, map(1.0d, array(timestamp'2024-01-02 03:04:05.60')) m, array(binary('é')) b, array(interval 1 day) i, array('', ' ', null) s, struct() e"
)
df.show(truncate=False)
df.show()
df.printSchema(2)

# %% nullability-after-cleaning
df = spark.createDataFrame([(1, "a", 1.0)], "n int not null, s string, x double")
df.fillna({"s": "?"}).fillna(0).select(
    "*",
    (F.col("n") + 1).alias("a"),
    (F.col("n") / 2).alias("b"),
    F.col("n").cast("string").alias("c"),
    F.col("n").cast("decimal(5,0)").alias("d"),
    F.concat_ws("-", "s").alias("e"),
    F.split("s", ",").alias("f"),
    F.round("n").alias("g"),
    F.length("s").alias("h"),
    F.to_date(F.lit("2024-01-01")).alias("i"),
    F.regexp_replace("s", "a", "b").alias("j"),
    F.size(F.array("s")).alias("k"),
    F.greatest("n", "x").alias("l"),
    F.upper("s").alias("m"),
).printSchema()

# %% csv-inference-of-odd-columns
open("a.csv", "w").write(
    "a,b,c,d,e,f,g,h,i,j,k\n007,1,TRUE,2024-01-02,2024-01-02,1d,12345678901234567890,NaN, 1,2024-01,+1\n010,3000000000,false,2024-01-02 10:00,2024-1-3,2f,1,Inf,2 ,2024-02,-0\n"
)
df = spark.read.csv("a.csv", header=True, inferSchema=True)
print(df.dtypes)
df.show()

# %% csv-doubled-quotes
open("a.csv", "w").write('i,s,n\n1,"diz ""oi"", tá",2\n2,"duas\nlinhas",3\n3,5" tela,4\n4, "a,b",5\n')
for options in [{}, {"escape": '"'}, {"escape": '"', "multiLine": True, "ignoreLeadingWhiteSpace": True}]:
    print([tuple(r) for r in spark.read.options(header=True, **options).csv("a.csv").collect()])

# %% csv-timestamps-in-a-zone
spark.conf.set("spark.sql.session.timeZone", "America/Sao_Paulo")
open("a.csv", "w").write("05/03/2024 22:10,05/03/2024\n")
df = spark.read.csv("a.csv", inferSchema=True, timestampFormat="dd/MM/yyyy HH:mm")
print(df.dtypes)
df.write.csv("o")
df.write.option("timeZone", "UTC").json("j")
spark.read.text(["o", "j"]).orderBy("value").show(truncate=False)

# %% json-schema-of-other-types
open("a.json", "w").write(
    '{"i":"1","x":"1.5","d":"1.5","s":1.50,"t":1700000000,"b":"true","day":"2024-1-2"}\n{"i":1.0,"x":1,"d":1.555,"s":{"a": [1, 2]},"t":"2024-01-02","b":true,"day":"2024-01-02T10:00:00"}\n'
)
spark.read.json("a.json", "i int, x double, d decimal(4,2), s string, t timestamp, b boolean, day date").show()

# %% csv-text-parsed-in-a-column
df = spark.createDataFrame([("1;2,5;05/03/2024",), ("x;;",), ("",)], ["s"])
row = F.from_csv("s", "i int, p string, d date", {"sep": ";", "dateFormat": "dd/MM/yyyy"})
df.select(row, F.to_csv(row).alias("back"), F.schema_of_csv(F.lit("1,2.5,2024-01-02,x")).alias("schema")).show(
    truncate=False
)

# %% parquet-read-with-other-types
spark.sql("select 1 i, 1.5f f, 1.25 d").write.parquet("o")
spark.read.schema("I long, f double, d decimal(10,3), z string").parquet("o").show()
spark.read.schema("i string").parquet("o").show()

# %% legacy-union-and-join-keys
spark.conf.set("spark.sql.ansi.enabled", "false")
a = spark.createDataFrame([("01",), ("1.9",), ("x",)], ["k"])
b = spark.createDataFrame([(1,)], "k int")
print(
    sorted(a.union(b).collect()),
    sorted(a.join(b, "k").collect()),
    sorted(a.join(b, "k", "full").collect()),
    a.intersect(b).collect(),
)

# %% legacy-booleans-against-numbers
spark.conf.set("spark.sql.ansi.enabled", "false")
df = spark.createDataFrame([(True, 1, "yes"), (False, 2, "sim")], "b boolean, n int, s string")
df.select(df.b == 1, df.b == df.n, df.b == df.s, df.s.cast("boolean"), df.b.eqNullSafe(0)).show()
df.select(F.coalesce("b", "s")).show()

# %% legacy-dates-and-numbers
spark.conf.set("spark.sql.ansi.enabled", "false")
df = spark.sql("select date'2024-01-02' d, timestamp'2024-01-02 00:00:00' t, 20240102 n")
df.select(
    df.d.cast("int"),
    df.t.cast("boolean"),
    df.d.isin("2024-1-2"),
    df.d == "2024-1-2",
    df.t.isin("2024-01-02"),
    F.date_add("d", F.lit("1")),
    df.d == "x",
).show()
df.select(df.n.cast("date")).show()

# %% legacy-mixed-numeric-types
spark.conf.set("spark.sql.ansi.enabled", "false")
df = spark.sql("select 16777217 i, 0.1f f, 1.5 d, 3L l")
out = df.select(
    df.i + df.f, df.f * df.d, df.l * df.f, F.coalesce("i", "f"), df.d / 0, df.d % 0, df.f / df.l, F.array("l", "f")
)
print(out.dtypes)
out.show()

# %% legacy-parser-is-lenient
spark.conf.set("spark.sql.legacy.timeParserPolicy", "LEGACY")
spark.conf.set("spark.sql.ansi.enabled", "false")
df = spark.createDataFrame([("5/3/2024",), ("05/03/2024 10:00",), ("31/02/2024",), ("05/03/24",)], ["s"])
d = F.to_date("s", "dd/MM/yyyy")
df.select(d.alias("d"), F.date_format(d, "YYYY-ww u W EEE").alias("w")).show()

# %% legacy-fillna-and-lag-with-text
spark.conf.set("spark.sql.ansi.enabled", "false")
df = spark.createDataFrame([(1, None), (2, 5)], "i int, n int")
out = df.fillna({"n": "n/d"}).withColumn("p", F.lag("n", 1, "none").over(Window.orderBy("i")))
print(out.dtypes)
out.show()

# %% legacy-nested-branches
spark.conf.set("spark.sql.ansi.enabled", "false")
out = spark.sql(
    "select coalesce(array(1), array('a')) a, map(1, 1, 'b', 2.5) m, concat(array(1), array('a')) c, array(1.5, 1e0, 'x') r, if(true, struct(1), struct('a')) s"
)
print(out.dtypes)
out.show()

# %% dates-in-text-functions
df = spark.sql("select date'2024-01-02' d, timestamp'2024-01-02 03:04:05' t, 1234.50 p")
df.select(
    F.substring("d", 1, 7),
    F.split("t", " ")[1],
    df.d.like("2024%"),
    df.t.startswith("2024-01"),
    F.regexp_replace("p", r"\.", ","),
    df.p.contains(5),
    F.to_date("t", "dd/MM/yyyy"),
    F.to_timestamp("d", "HH"),
    F.hour("d"),
    F.reverse("p"),
).show()

# %% stack-and-unpivot-of-mixed-types
df = spark.sql("select 1 k, 2 a, 2.5 b, 1e0 c, 'x' s")
print(df.unpivot("k", ["a", "b"], "n", "v").dtypes, df.unpivot("k", ["a", "b", "c"], "n", "v").collect())
df.selectExpr("stack(2, 'a', a, 'b', b)").show()

# %% wide-decimals-averaged
df = spark.createDataFrame([(decimal.Decimal("1.1"),), (decimal.Decimal("2.2"),), (decimal.Decimal("0.1"),)], ["d"])
out = df.agg(
    F.avg("d"),
    F.sum("d") / 7,
    F.sum(df.d * df.d),
    F.round(F.sum("d"), 20),
    F.avg(df.d / 3),
    F.sum("d") * 100,
    F.sum("d") % 2,
)
print(out.dtypes)
out.show(truncate=False)

# %% percent-text-from-round
df = spark.createDataFrame([(1, 3), (1, 2), (0, 5)], ["a", "b"])
df.select(
    F.concat(F.round(df.a / df.b * 100, 2), F.lit("%")),
    F.concat((df.a / df.b * 100).cast("decimal(5,1)"), F.lit("%")),
    F.round(df.a / df.b * 100).cast("string").alias("s"),
    F.expr("round(a * 100.0 / b, 2) || '%'"),
).show()

# %% time-of-day-text
df = spark.createDataFrame([("08:30", "17:45:10")], ["a", "b"])
df.select(
    F.hour("a"),
    F.minute("b"),
    F.date_format("b", "h:mm a"),
    F.unix_timestamp("b", "HH:mm:ss") - F.unix_timestamp("a", "HH:mm"),
    F.to_timestamp("b") - F.to_timestamp("a"),
).show(truncate=False)

# %% aware-datetimes-as-literals
zone = datetime.timezone(datetime.timedelta(hours=-3))
moment = datetime.datetime(2024, 3, 5, 22, 0, 0, 500, zone)
df = spark.createDataFrame([(moment,)], ["t"])
df.select(
    "t",
    df.t == moment,
    df.t - datetime.timedelta(hours=1.5),
    F.lit(datetime.timedelta(days=-1, seconds=5)),
    moment - df.t,
).show(truncate=False, vertical=True)

# %% fraction-left-over-by-pattern
df = spark.createDataFrame([("2024-01-02 03:04:05.678",)], ["s"])
df.select(F.try_to_timestamp("s", F.lit("yyyy-MM-dd HH:mm:ss"))).show()
df.select(F.unix_timestamp("s")).show()

# %% split-outside-quotes
df = spark.createDataFrame([('a,"b,c",d. Outra frase! Fim',)], ["s"])
print(
    tuple(
        df.select(
            F.split("s", r',(?=(?:[^"]*"[^"]*")*[^"]*$)'),
            F.split("s", r"(?<=[.!?])\s+"),
            F.regexp_extract_all("s", F.lit(r'"([^"]*)"|([^,]+)'), 2),
            F.sentences("s"),
        ).first()
    )
)

# %% csv-month-names-in-portuguese
open("a.csv", "w").write("5 março 2024\n")
spark.read.csv("a.csv", "d date", dateFormat="d MMMM yyyy", locale="pt-BR").show()

# %% csv-dates-without-a-format
open("a.csv", "w").write("2024-1-2,2024-01-02 10:00:00,2024-01-02,1,N\n05/03/2024,20240102,1700000000,1.0,true\n")
spark.read.csv("a.csv", "a date, b date, c timestamp, d long, e boolean").show()

# %% empty-frame-round-trips
df = spark.createDataFrame([], "n int, s string")
df.write.parquet("p")
df.write.csv("c", header=True)
df.write.json("j")
print(spark.read.parquet("p").dtypes, spark.read.csv("c", header=True, inferSchema=True).dtypes)
print(spark.read.json("j").dtypes)

# %% integers-against-decimal-bounds
df = spark.sql("select * from values (-3), (-2), (2), (3), (null) t(n)")
for bound in ["2.5", "-2.5", "2.0"]:
    out = df.selectExpr(*[test for op in ["<", "<=", ">", ">="] for test in (f"n {op} {bound}", f"{bound} {op} n")])
    out.show()
print(
    df.select(
        df.n > decimal.Decimal("0.5"), F.expr("3 > 2.5"), F.expr("n between 0.5 and 2.5"), F.expr("n > 1.5 + 1")
    ).columns
)
df.selectExpr("sum(case when n > 2.5 then 1 else 0 end)").show()

# %% nan-through-math
df = spark.createDataFrame([(-4.0,), (float("nan"),), (float("inf"),), (None,)], "x double")
df.select(
    F.sqrt("x"),
    F.round("x", 1),
    F.signum("x"),
    F.greatest("x", F.lit(0)),
    F.least("x", F.lit(0)),
    F.nanvl("x", F.lit(0)),
    F.format_number("x", 1),
    df.x > 1e308,
).show()

# %% intervals-aggregated
df = spark.createDataFrame(
    [("a", datetime.timedelta(minutes=90)), ("a", datetime.timedelta(days=1, seconds=1)), ("b", None)], ["k", "t"]
)
out = (
    df.groupBy("k")
    .agg(F.sum("t"), F.avg("t"), F.max("t"), F.median("t"), F.extract(F.lit("hour"), F.sum("t")))
    .orderBy("k")
)
print(out.dtypes)
out.show(truncate=False)

# %% array-sets-across-types
df = spark.sql("select array(1, 2, null) a, array(2e0, 3.5e0) b")
out = df.select(
    F.array_union("a", "b"),
    F.array_except("a", "b"),
    F.concat("a", "b"),
    F.array_position("b", 2),
    F.array_remove("b", 2),
    F.arrays_overlap("a", "b"),
    F.array_append("a", 2.5),
)
print(out.dtypes)
out.show(truncate=False)

# %% regex-escaped-by-python
import re

df = spark.createDataFrame([("C++ & R$ (pré-pago) #1",)], ["s"])
print(
    tuple(
        df.select(
            df.s.rlike(re.escape("R$ (pré-pago) #1")),
            df.s.rlike(r"\QC++\E"),
            F.regexp_extract("s", "C++", 0),
            F.regexp_replace("s", "[$&+#-]", ""),
            F.regexp_extract("s", r"(?x) \# \d  # number", 0),
        ).first()
    )
)

# %% json-lenient-options
open("a.json", "w").write('{a: 007, "t": "05/03/2024 10:00", "x": NaN} // note\n')
read = spark.read.options(
    allowUnquotedFieldNames=True, allowNumericLeadingZeros=True, allowComments=True, timestampFormat="dd/MM/yyyy HH:mm"
)
print(read.json("a.json").collect(), read.option("inferTimestamp", True).json("a.json").dtypes)

# %% listagg-of-numbers-alone
df = spark.sql("select * from values (1.5, 'é'), (10, 'a'), (null, 'a') t(n, s)")
df.selectExpr("listagg(n, ', ') within group (order by n desc)", "count(n) filter (where s > 'a')", "any(n > 5)").show()
df.selectExpr("listagg(distinct s) within group (order by s)").show()
