# %% inference
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
print(
    [
        str(pd.Series(v).dtype)
        for v in ([1], [1, None], [1, 2.5], [True], [True, None], ["a", None], [None], [], ["a", 1], [[1]])
    ]
)
print(pd.Series([datetime.date(2020, 1, 2), None]))
print(pd.Series([datetime.datetime(2020, 1, 2, 3, 4), None]))
print(pd.Series([decimal.Decimal("1.50")]))
print(pd.Series({"a": 1, "bb": -20}))
print(pd.Series(7, index=[5, 10]))
print(pd.Series([], dtype=float))
print(pd.Series([1.25, "a", None, [1, "b"]]))
print(n.dtype == "int64")
print(n.dtype == int)
print(x.dtype == float)
print(w.dtype == object)
print(repr(n.dtype))

# %% arithmetic
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
print(n + 1)
print(2 - n)
print(n * x)
print(n / 2)
print(n // 2)
print(n % 3)
print(n**2)
print(-n)
print(abs(x))
print(1 / n)
print(7 // n)
print(7 % n)
print(x // 0)
print(x**0.5)
print(n / n)
print((n > 0) + n)
print((n > 0) * 2.5)
print((n > 0).sum())
print(n.add(x))
print(n.div(4))
print(n.astype("int32") * 2**30)
print(n.astype("int32") + n)
print(x.astype("float32") / 3)
print(n.astype("int32") / 2)
print(n[n > 0] + n)
print(n.sort_values() - n)

# %% comparisons
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
print(x > 1)
print(x == x)
print(x != 1.5)
print(w == "")
print(w != "")
print(w > "a")
print((n > 0) & (x > 0))
print((n > 3) | x.isna())
print(~(n > 0))
print((n > 0) ^ True)
print(n.between(0, 3))
print(n.isin([1, 3]))
print(w.isin(["", None]))

# %% text-plus-number
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
print(w + n)

# %% missing-to-integer
import pandas as pd

x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
print(x.astype(int))

# %% text-concatenation
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
t = pd.to_datetime(pd.Series(["2020-02-29", None, "1999-12-31", "2023-10-01"]))
print("Olá, " + w + "! " + n.astype(str))
print(x.astype(str))
print(w * 2)
print((n > 0).astype(str))
print(t.astype(str))
print(pd.Series(["1", "22"]).astype(int))
print(pd.Series(["1.5", None]).astype(float))
print(x.fillna(0).astype(int))
print(n.astype(bool))

# %% replacing
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
print(n.where(n > 0))
print(n.where(n > 0, 0))
print(n.mask(n > 0, n * 10))
print(n.where(n > 0, "none"))
print(n.where(n > 0, 0.5))
print(w.where(w.str.len() > 5, "short"))
print(x.fillna(0))
print(w.fillna("?"))
print(x.fillna(x.mean()))
print(x.ffill())
print(x.bfill())
print(x.dropna())
print(x.clip(0, 5))
print(n.clip(lower=1))
print(x.round(1))
print(x.round())
print(n.replace(1, 100))
print(n.replace({3: 30, 4: 40}))
print(w.replace("", "empty"))
print(n.replace([0, 1], -5))
print(x.combine_first(n))

# %% mapping
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
print(n.map({3: "three"}))
print(n.map(lambda v: v * 1.5))
print(n.apply(lambda v: None if v < 0 else v))
print(w.map(len, na_action="ignore"))
print(x.apply(str))
print(n.apply(lambda v, k: v + k, args=(2,)))
print(n.apply(lambda v: [v]))
print(n.apply(lambda v: v > 1))
print(n.map("{:03d}".format))

# %% reductions
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
print(n.sum())
print(n.mean())
print(n.std())
print(n.var(ddof=0))
print(n.median())
print(n.min())
print(n.max())
print(n.count())
print(n.nunique())
print(n.prod())
print(n.quantile(0.3))
print(n.idxmax())
print(x.sum())
print(x.mean())
print(x.std())
print(x.median())
print(x.min())
print(x.count())
print(x.mean().round(2))
print(round(x.std(), 3))
print(w.max())
print((n > 0).any())
print((n > 0).all())
print(pd.Series([0.1 * i for i in range(300)]).sum())
print(pd.Series([0.1] * 11).mean())
print(x[:0].sum())
print(x[:0].mean())
print(x[:1].std())
print([n.sum(), x.max(), n.iloc[0]])
print(f"{x.mean():.2f} {n.sum()} {n.sum():,}")
print(n.sum() / n.count())
print(n.tolist())
print(list(x))
print(x.describe())
print(x.mode())
print(x.value_counts())
print(w.value_counts(dropna=False))
print(n.value_counts(normalize=True))
print(list(x.unique()))
print(n.agg(["min", "mean"]))

# %% running
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
print(n.cumsum())
print(x.cumsum())
print(x.cummax())
print(n.shift())
print(n.shift(-2, fill_value=0))
print(n.diff())
print(n.pct_change())
print(w.shift())
print(x.rank())
print(x.rank(method="dense", ascending=False))
print(x.rank(method="min"))
print(x.rank(method="first"))
print(x.rank(pct=True))
print(n.rolling(2).mean())
print(x.rolling(3, min_periods=1).sum())
print(n.expanding().max())

# %% series-selection
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
print(n[2])
print(n.iloc[-1])
print(n[1:3])
print(n.loc[1:3])
print(n[[4, 0]])
print(n.head(2))
print(n.tail(1))
print(n.nlargest(2))
print(x.sort_values(ascending=False))
print(x.drop_duplicates())
print(n.to_dict())
print(n.shape)
print(n.empty)
print(n.index)
print(n[n != 4].index)
print(n.values.tolist())
print(n.values[0])
print(n.reset_index())
print(n.to_frame("m"))
print(n.rename("z"))

# %% text
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
print(w.str.upper())
print(w.str.strip().str.title())
print(w.str.len())
print(w.str[0])
print(w.str[-2:])
print(w.str.slice(1, 3))
print(w.str.zfill(6))
print(w.str.pad(6, fillchar="*"))
print(w.str.contains("o"))
print(w.str.contains("P|R", na=True))
print(w.str.contains("$", regex=False))
print(w.str.startswith("a"))
print(w.str.isdigit())
print(w.str.match(r"\w"))
print(w.str.count("o"))
print(w.str.replace(r"\W", "", regex=True))
print(w.str.replace("$", "S"))
print(w.str.replace(r"(\d+),(\d+)", r"\1.\2", regex=True))
print(w.str.replace(r"[^\w\s]", "", regex=True))
print(w.str.split())
print(w.str.split("-").str[1])
print(w.str.split(" ", n=1, expand=True))
print(w.str.split().str.len())
print(w.str.split().str.join("+"))
print(w.str.findall(r"\d"))
print(w.str.extract(r"(\d+),(?P<cents>\d+)"))
print(w.str.extract(r"(\d+)", expand=False))
print(w.str.cat(sep="|"))
print(w.str.cat(n.astype(str), sep="-"))
print(w.str.find("o"))
print(w.str.normalize("NFKD").str.encode("ascii", errors="ignore").str.decode("utf-8"))
print(w.str.capitalize())
print(w.str.endswith(("c", "0")))

# %% text-accessor-on-numbers
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
print(n.str.upper())

# %% time-accessor-on-text
import pandas as pd

w = pd.Series([" Pão doce", None, "a-b_c", "", "R$ 12,50"], name="w")
print(w.dt.year)

# %% misspelled-method
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
print(n.summ())

# %% times
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
t = pd.to_datetime(pd.Series(["2020-02-29", None, "1999-12-31", "2023-10-01"]))
print(t)
print(t.dt.year)
print(t.dropna().dt.month)
print(t.dt.dayofweek)
print(t.dt.day_name())
print(t.dt.strftime("%d/%m/%Y"))
print(t.dt.date)
print(t.dt.quarter)
print(t.dt.is_month_end)
print(pd.Timestamp("2023-10-01") - t)
print((pd.Timestamp(2023, 10, 1, 6) - t).dt.days)
print(t + pd.Timedelta(days=1, hours=2))
print(t + pd.DateOffset(years=1))
print(t - t.min())
print(t > "2000-01-01")
print(t == pd.Timestamp("2023-10-01"))
print(t.max())
print(repr(t[0]))
print((t[3] - t[0]).days)
print((t - t[2]) / pd.Timedelta(days=1))
print((t - t[2]).dt.total_seconds())
print(pd.to_datetime(datetime.date(2023, 10, 1)))
print(pd.to_datetime("2023-10-01 10:30").minute)
print(pd.to_datetime(pd.Series([datetime.date(2020, 1, 2), None])).dt.day)
print(pd.to_datetime(pd.Series(["05/11/2022", "x", "2022-01-01"]), errors="coerce"))
print(pd.to_datetime(pd.Series(["05/11/2022 10:00"]), dayfirst=True))
print(pd.to_datetime(n, unit="D"))
print(pd.to_datetime(pd.Series(["2020-01-01 10:00:00.250"])))
print(pd.to_timedelta(n, unit="h"))
print(pd.isna(pd.NaT))
print(pd.notna(None))
print(datetime.datetime(2024, 1, 1) - t)
print(pd.to_numeric(pd.Series(["1", "2"])))
print(pd.to_numeric(pd.Series(["1.5", "x", None]), errors="coerce"))

# %% impossible-date
import pandas as pd

print(pd.to_datetime(pd.Series(["2020-01-01", "2020-02-30"])))

# %% printing-numbers
import pandas as pd

print(pd.Series([1e-7, 1.0]))
print(pd.Series([1e10, 1.5]))
print(pd.Series([123456789.123, 1.0]))
print(pd.Series([1 / 3, 100.0]))
print(pd.Series([float("inf"), -1.0]))
print(pd.Series([1e6, 2e7]))
print(pd.Series(range(100)))
print(pd.Series(["x" * 60, "a\nb"]))
print(pd.Series([i / 7 for i in range(70)], name="f"))

# %% printing-frames
import pandas as pd

t = pd.to_datetime(pd.Series(["2020-02-29", None, "1999-12-31", "2023-10-01"]))
df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "g": [1, 1, 2, 2, 1], "v": [1.5, 2.0, None, 4.25, 0.1]})
print(df)
print(df.dtypes)
print(df.to_string(index=False))
print(df.head(0))
print(df.describe())
print(df.columns)
print(df.set_index("k"))
print(df.dropna().set_index(["g", "k"]))
print(pd.DataFrame({"id": range(200), "name": [f"n{i}" for i in range(200)], "ok": [True] * 200}))
print(pd.DataFrame({f"column_{i}": [i * 1000.5, -1] for i in range(12)}))
print(pd.DataFrame({"at": t, "span": t - t[0], "long text": ["y" * 70, "", "z", None]}))

# %% building-frames
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
print(pd.DataFrame([(1, "a"), (2, None)], columns=["n", "s"]))
print(pd.DataFrame([{"a": 1}, {"b": 2.5}]))
print(pd.DataFrame([[1, 2]]))
print(pd.DataFrame({"a": n, "b": "c"}))
print(pd.DataFrame())
print(pd.DataFrame(columns=["a"]))
print(pd.DataFrame({"a": [1]}, index=["r"]))
print(pd.DataFrame([1, 2], columns=["a"]))

# %% frame-selection
import pandas as pd

df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "g": [1, 1, 2, 2, 1], "v": [1.5, 2.0, None, 4.25, 0.1]})
print(df[df.v > 1])
print(df[["v", "k"]])
print(df.loc[df.g == 1, "v"])
print(df.loc[1, "k"])
print(df.iloc[0])
print(df.iloc[1:3, :2])
print(df.iloc[0]["v"])
print(df[["g", "v"]].iloc[0])
print(df.tail(2))
print(df.to_dict("records"))
print(df.to_dict("list"))
print(df.values.tolist())
print(list(df.itertuples())[:2])
print([row["k"] for _, row in df.iterrows()])
print(df.shape)
print("k" in df)

# %% missing-column
import pandas as pd

df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "g": [1, 1, 2, 2, 1], "v": [1.5, 2.0, None, 4.25, 0.1]})
print(df["z"])

# %% frame-changes
import pandas as pd

df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "g": [1, 1, 2, 2, 1], "v": [1.5, 2.0, None, 4.25, 0.1]})
print(df.assign(c=df.v - df.v.mean(), d=lambda f: f.c * 2))
print(df.rename(columns={"k": "key"}))
print(df.drop(columns="g"))
print(df.drop(["k"], axis=1))
print(df.drop(0))
print(df.sort_values("v"))
print(df.sort_values(["g", "k"], ascending=[False, True]).reset_index(drop=True))
print(df.dropna())
print(df.dropna(subset=["v"]))
print(df.drop_duplicates("k"))
print(df.nlargest(2, "v"))
print(df.fillna({"k": "?", "v": 0}))
print(df.astype({"g": float}))
print(df.round(1))
print(df.isna().sum())
print(df[["g", "v"]].mean())
print(df[["g", "v"]].sum(axis=1))
print(df[["g", "v"]] * 2)
print(df.apply(lambda row: f"{row.k}{row['g']}", axis=1))
print(df[["g", "v"]].apply(lambda c: c.max() - c.min()))
print(df.sum(numeric_only=True))

# %% frame-assignment
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "g": [1, 1, 2, 2, 1], "v": [1.5, 2.0, None, 4.25, 0.1]})
df["r"] = df.sort_values("v")["g"].cumsum()
df.loc[df.g == 2, "v"] = 0
df.loc[df.g == 1, "tag"] = "one"
df.g = df.g + 1
df.sort_values("r", inplace=True)
del df["k"]
df.insert(0, "first", 1)
print(df)
df.columns = list("abcde")
n[n < 1] = 9
print(df)
print(n)

# %% grouping
import pandas as pd

df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "g": [1, 1, 2, 2, 1], "v": [1.5, 2.0, None, 4.25, 0.1]})
print(df.groupby("k")["v"].sum())
print(df.groupby("k").v.mean().reset_index())
print(df.groupby("k").sum())
print(df.groupby("k", as_index=False)["g"].max())
print(df.groupby("g").size())
print(df.groupby(["g", "k"])["v"].count())
print(df.groupby(["g", "k"]).sum())
print(df.groupby(["g", "k"]).size().reset_index(name="n"))
print(df.groupby("k", dropna=False, sort=False)["g"].sum())
print(df.groupby("g").agg(total=("v", "sum"), kinds=("k", "nunique")))
print(df.groupby("g").agg({"v": "max", "k": "first"}))
print(df.groupby("g")["v"].agg(["min", "std"]))
print(df.groupby("g")["v"].transform("mean"))
print(df.groupby("k")["g"].cumsum())
print(df.groupby("g")["v"].rank(ascending=False))
print(df.groupby("g").cumcount())
print(df.groupby("g")["v"].shift())
print([(key, len(part)) for key, part in df.groupby("k")])
print(df.groupby("g").head(1))
print(df.groupby("g")["k"].apply(list))
print(df.groupby("g")["v"].transform(lambda v: v - v.min()))

# %% evenly-spaced-labels
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
print(n[n > 1].index)

# %% resolution-of-dates
import pandas as pd

print(pd.to_datetime(pd.Series([datetime.date(2020, 1, 2)])))

# %% missing-label-in-two-levels
import pandas as pd

df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "g": [1, 1, 2, 2, 1], "v": [1.5, 2.0, None, 4.25, 0.1]})
print(df.set_index(["g", "k"]))

# %% combining
import pandas as pd

n = pd.Series([3, -1, 4, 1, 0], name="n")
x = pd.Series([1.5, None, -2.25, 10.0, 1.5])
df = pd.DataFrame({"k": ["b", "a", "b", None, "a"], "g": [1, 1, 2, 2, 1], "v": [1.5, 2.0, None, 4.25, 0.1]})
print(pd.concat([n, x]))
print(pd.concat([df.head(1), df[["g"]].tail(1)], ignore_index=True))
print(pd.concat([n, x], axis=1))
other = pd.DataFrame({"g": [3, 1], "v": [7, 8]})
print(df.merge(other, on="g"))
print(pd.merge(df, other, on="g", how="left"))
print(df.merge(other, on="g", how="outer", suffixes=("", "_r")))
print(df.merge(other, how="right", on="g"))

# %% age-in-a-pandas-udf
import pandas as pd


@F.pandas_udf("string")
def greet(name: pd.Series, born: pd.Series) -> pd.Series:
    today = pd.to_datetime(datetime.date(2023, 10, 1))
    born = pd.to_datetime(born)
    age = today.year - born.dt.year
    had = (born.dt.month < today.month) | ((born.dt.month == today.month) & (born.dt.day <= today.day))
    return "Olá, " + name + "! " + age.where(had, age - 1).astype(str)


people = spark.createDataFrame([("Ana", "1990-10-01"), ("Rui", "1990-10-02"), (None, "2000-02-29")], ["n", "b"])
people.select(greet("n", "b").alias("g")).show()

# %% spark-types-as-dtypes
schema = "i int, l long, s string, b boolean, d date, t timestamp, m decimal(5,2), f float"
row = (1, 2, "a", True, datetime.date(2020, 1, 1), datetime.datetime(2020, 1, 1, 3), decimal.Decimal("1.5"), 1.1)
pdf = spark.createDataFrame([row, (2, *[None] * 7)], schema).toPandas()
print(pdf)
print(pdf.dtypes)


# %% centred-within-groups
def centre(pdf):
    return pdf.assign(v=(pdf.v - pdf.v.mean()) / pdf.v.std()).sort_values("v").head(2)


df = spark.createDataFrame([(1, 1.0), (1, 2.0), (2, 3.0), (2, 5.0), (2, 10.0), (3, 1.0)], ["id", "v"])
df.groupBy("id").applyInPandas(centre, "id long, v double").orderBy("id", "v").show()

# %% reading-csv
import io

import pandas as pd

text = (
    'id,name,pay,ok,day,none\n1,"Silva, A",10.5,True,2020-01-02,\n2,NA,,false,2021-03-04,\n\n3,007,7,True,2022-05-06,\n'
)
pdf = pd.read_csv(io.StringIO(text))
print(pdf)
print(pdf.dtypes)
print(pd.read_csv(io.StringIO(text), usecols=["id", "day"], dtype={"id": str}, parse_dates=["day"], nrows=2).dtypes)
print(pd.read_csv(io.StringIO("1;2,5\n3;4"), sep=";", header=None, decimal=","))
print(pd.read_csv(io.StringIO("1,a\n2"), names=["n", "s"]))
print(pdf.to_csv())
print(pdf.set_index("id").to_csv(sep=";"))
pdf.to_csv("people.csv", index=False)
print(pd.read_csv("people.csv").to_dict("list"))

# %% bins
import pandas as pd

ages = pd.Series([0, 17, 18, 60, None, 200])
print(pd.cut(ages, [0, 18, 60, 120], labels=["young", "adult", "old"]).astype(str))
print(pd.cut(ages, [0, 18, 60, 120], labels=["young", "adult", "old"], right=False).tolist())
print(pd.cut(ages, [0, 18, 60, 120], labels=False, include_lowest=True))

# %% relativedelta-between-dates
from dateutil.relativedelta import relativedelta

days = [datetime.date(2000, 2, 29), datetime.date(2023, 2, 28), datetime.date(2023, 1, 31), datetime.date(1990, 10, 2)]
moments = [*days, datetime.datetime(2023, 10, 1, 12, 30, 5, 250), datetime.datetime(2023, 10, 1, 1)]
print([relativedelta(a, b) for a in moments for b in moments])

# %% relativedelta-moves-dates
from dateutil.relativedelta import relativedelta

day = datetime.date(2024, 1, 31)
print(day + relativedelta(months=1), day - relativedelta(years=1, months=14), day + relativedelta(weeks=2, days=-1))
print(day + relativedelta(months=1, day=1), day + relativedelta(hours=36), relativedelta(months=7) * 2 + day)
print(relativedelta(months=25) - relativedelta(days=3), relativedelta(days=20).weeks, relativedelta(minutes=-61))

# %% everyday-udf-bodies
import re

import pandas as pd

s = pd.Series([" ana SILVA ", "rui@x.com", None])
n = pd.Series([1, 2, 3], dtype="int32")
print(pd.Series([f"{a}-{b}" for a, b in zip(s, n)]))
print(pd.Series("low", index=n.index).mask(n > 1, "mid").mask(n > 2, "high"))
print(s.fillna("").apply(lambda text: re.sub(r"\s+", "_", text.strip())))
print(s.str.split("@").str.get(-1).str.strip().str.lower())
print((n - n.min()) / (n.max() - n.min()), n * 9 / 5 + 32, (n * 1.1).round(2), n.mean() - n, n.max() > n)
print(pd.DataFrame({"s": s, "n": n}).apply(lambda row: row["n"] * 2, axis=1))
print(n.astype(str).str.zfill(3) + "-" + s, n.apply(lambda v: decimal.Decimal(v) / 4).sum())
print(sum(n), max(n), sorted(n, reverse=True), float(n.sum()), round(n / 3, 2), len(s.dropna()))
print(pd.Series([datetime.date(2020, 1, 2), None]).apply(lambda day: day and day.year))
born = pd.to_datetime(pd.Series(["1990-05-14", "2000-10-02"]), format="%Y-%m-%d")
today = pd.Timestamp("2023-10-01")
print(today.year - born.dt.year - ((today.month * 100 + today.day) < (born.dt.month * 100 + born.dt.day)))
print((today - born).dt.days // 365, ((today - born).dt.days / 365.25).astype(int))
print(born.apply(lambda day: today.year - day.year - ((today.month, today.day) < (day.month, day.day))))
print(today.year - born.dt.year - (born.dt.strftime("%m%d") > today.strftime("%m%d")).astype(int))
print(pd.to_datetime(datetime.datetime(2023, 10, 1).date()).normalize() - born)

# %% pandas-values-back-in-spark
import pandas as pd

pdf = pd.DataFrame({"n": [1, 4], "x": [0.5, 2.0], "at": pd.to_datetime(["2020-01-01 10:00", "2021-01-01 00:00"])})
pdf["span"] = pdf["at"] - pdf["at"].min()
pdf["day"] = pdf["at"].dt.date
df = spark.createDataFrame(pdf)
print(df.dtypes)
df.filter(F.col("n") < pdf.n.max()).filter(F.col("x") < pdf.x.mean()).filter(F.col("at") < pdf["at"].max()).show()

# %% bins-in-a-pandas-udf
import pandas as pd


@F.pandas_udf("string")
def band(age: pd.Series) -> pd.Series:
    return pd.cut(age, [0, 18, 120], labels=["young", "adult"])


spark.createDataFrame([(5,), (30,), (None,)], ["age"]).select(band("age").alias("b")).show()

# %% arrays-and-structs-in-a-pandas-udf
import pandas as pd


@F.pandas_udf("first string, size long")
def parts(words: pd.Series) -> pd.DataFrame:
    return pd.DataFrame({"first": words.apply(lambda each: each[0]), "size": words.apply(len)})


spark.createDataFrame([(["a", "b"],), (["c"],)], ["w"]).select(parts("w").alias("p")).show()

# %% pandas-in-a-zone-that-is-an-offset
df = spark.sql("SELECT TIMESTAMP '2024-01-01 12:00:00Z' AS at")
for zone in ("-03:00", "+05:30", "UTC", "America/Sao_Paulo"):
    spark.conf.set("spark.sql.session.timeZone", zone)
    frame = df.toPandas()
    print(zone, frame["at"][0], spark.createDataFrame(frame).selectExpr("unix_seconds(at)").first()[0])

# %% structs-in-a-map-reach-pandas-as-dicts
print(spark.sql("SELECT map('k', named_struct('a', 1)) AS m").toPandas()["m"][0])

# %% rounding-whole-numbers-gives-a-copy
import pandas as pd

first = pd.Series([1, 2])
second = first.round()
second[0] = 9
print(first.tolist(), second.tolist())

# %% merge-with-one-suffix
import pandas as pd

left, right = pd.DataFrame({"k": [1], "v": [2]}), pd.DataFrame({"k": [1], "v": [3]})
print(list(left.merge(right, on="k", suffixes=(None, "_r")).columns))
print(list(left.merge(right, on="k", suffixes=("", "_r")).columns))

# %% labels-of-cut-sort-by-their-bins
import pandas as pd

frame = pd.DataFrame({"n": [9, 1, 5]})
frame["size"] = pd.cut(frame["n"], [0, 3, 6, 10], labels=["small", "medium", "large"])
print(frame.sort_values("size")["n"].tolist())

# %% labels-of-cut-reach-spark-as-text
import pandas as pd

frame = pd.DataFrame({"n": [9, 1, 5, 2]})
frame["size"] = pd.cut(frame["n"], [0, 3, 6, 10], labels=["small", "medium", "large"])
print(spark.createDataFrame(frame.to_dict("records")).collect())
print(spark.createDataFrame(frame).collect())
print(frame.groupby("size")["n"].sum().to_dict(), frame["size"].max(), frame[frame["size"] > "small"]["n"].tolist())
print(frame["size"].astype(str).sort_values().tolist())

# %% map-of-missing-values
import pandas as pd

print(pd.Series(["a", None]).map({"a": 1, None: 2}).tolist())
print(pd.Series([1.0, None]).map({1.0: "x", float("nan"): "y"}).tolist())

# %% padding-by-keywords
import pandas as pd

print(pd.Series(["ab"]).str.ljust(fillchar="*", width=4).tolist(), pd.Series([" a "]).str.strip(to_strip=" ").tolist())

# %% gaps-in-groups-and-in-isin
import pandas as pd

frame = pd.DataFrame({"k": [1, 1, 2], "v": [1.0, 2.0, None]})
print(frame.groupby("k")["v"].agg("size").tolist(), frame.groupby("k")["v"].first().tolist())
print(frame.groupby("k")["v"].transform("sum").tolist(), frame.groupby("k")["v"].cumsum().tolist())
print(frame["v"].drop_duplicates().tolist(), frame["v"].idxmax(), frame["v"].isin([None]).tolist())
