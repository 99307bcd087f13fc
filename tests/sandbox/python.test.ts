import { describe, expect, test } from "vitest";
import { openSandbox, python, rows } from "./scenes.ts";

const { run } = openSandbox();
const printed = async (source, scene = {}) => {
  const { stdout, error } = await run(python(source), scene);
  expect(error).toBeNull();
  return stdout.trimEnd().split("\n");
};

describe("the scene", () => {
  test("Python and the engine read one clock, in its zone", async () => {
    const lines = await printed(`
      import datetime, time, zoneinfo
      print(datetime.datetime.now(), datetime.date.today(), time.time())
      print(*spark.sql("SELECT current_timestamp(), current_date()").first())
      print(datetime.datetime.now(zoneinfo.ZoneInfo("Asia/Tokyo")))`);
    expect(lines).toEqual([
      "2023-12-31 22:30:00 2023-12-31 1704072600.0",
      "2023-12-31 22:30:00 2023-12-31",
      "2024-01-01 10:30:00+09:00",
    ]);
  });

  test("the seed decides every random source", async () => {
    const source = `
      import os, random, uuid
      print(random.random(), uuid.uuid4(), os.urandom(8).hex(), spark.sql("SELECT rand()").first()[0], sep="\\n")`;
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => printed(source, { seed })));
    expect(again).toEqual(first);
    expect(other.filter((line) => first.includes(line))).toEqual([]);
  });

  test("Python and the engine share one file tree", async () => {
    const source = `
      import glob
      with open("in.csv", "a") as file:
          file.write("é\\n")
      spark.read.csv("in.csv").write.text("out")
      print(open(glob.glob("out/part-*")[0]).read())`;
    const files = { "/home/student/in.csv": new TextEncoder().encode("a\n") };
    expect(await printed(source, { files })).toEqual(["a", "é"]);
  });

  test("an open file goes along with a rename, and outlives its removal", async () => {
    const source = `
      import os, tempfile
      with open("draft", "w") as file:
          file.write("renamed")
          os.replace("draft", "final")
      with open("final") as file:
          os.remove("final")
          print(file.read())
      with tempfile.TemporaryFile(dir=".") as file:
          file.write(b"nameless")
          file.seek(0)
          print(file.read(), os.fstat(file.fileno()).st_size, os.listdir())`;
    expect(await printed(source)).toEqual(["renamed", "b'nameless' 8 []"]);
  });

  test.for([
    'sys.stdout = io.TextIOWrapper(sys.stdout.buffer, encoding="utf-8")',
    'sys.stdout = open(sys.stdout.fileno(), "w")',
    "sys.stdout = io.StringIO(); sys.stdout = sys.__stdout__",
  ])("what is printed after `%s` is kept", async (change) => {
    expect(await printed(`import io, sys\n${change}\nprint("olá")`)).toEqual(["olá"]);
  });

  test("sys.maxsize is Spark's largest long, and the standard library still works with its own", async () => {
    const source = `
      import csv, gzip, io, sys
      from sys import maxsize
      csv.field_size_limit(sys.maxsize)
      print(sys.maxsize, maxsize, gzip.open(io.BytesIO(gzip.compress(b"a"))).read())`;
    expect(await printed(source)).toEqual(["9223372036854775807 9223372036854775807 b'a'"]);
  });

  test("logging goes to stderr", async () => {
    expect(await run(python("import logging; logging.warning('hm')"))).toMatchObject({
      stdout: "",
      stderr: "WARNING:root:hm\n",
    });
  });
});

describe("errors", () => {
  test.for([
    ["SyntaxError", 2, "x = 1\nif x = 2: pass"],
    ["ZeroDivisionError", 2, "def f():\n    return 1 / 0\nf()"],
    ["AnalysisException", 2, "df = spark.range(1)\ndf.select('nope')\nprint(1)"],
    [
      "PythonException",
      4,
      "from pyspark.sql.functions import udf\n@udf\ndef f(n):\n    return n.nope\nspark.range(1).select(f('id')).show()",
    ],
    [
      "PythonException",
      3,
      "import sys\nfrom pyspark.sql.functions import udf\nf = udf(lambda n: sys.exit(1))\nspark.range(1).select(f('id')).show()",
    ],
    ["SystemExit", 2, "import sys\nsys.exit(1)"],
    ["EOFError", 1, "input()"],
    ["ModuleNotFoundError", 1, "import pyspakr"],
  ])("%s names the program's line %i, and no file of ours", async ([type, line, source]) => {
    const { error } = await run(python(source));
    expect(error).toMatchObject({ type, line });
    expect(error.message).not.toMatch(/\/lib\/|faisca|\.ts\b/);
  });

  test("sys.exit(0) is an end", async () => {
    expect(await printed("import sys; print(1); sys.exit(0); print(2)")).toEqual(["1"]);
  });

  test.for([
    ["numpy", "import numpy as np; np.zeros(1)"],
    ["numpy", "from numpy import *"],
    ["numpy", "from numpy import nan; spark.createDataFrame([(nan,)])"],
    ["pyspark.ml", "from pyspark.ml.feature import Tokenizer; Tokenizer()"],
    ["delta", "from delta.tables import DeltaTable; DeltaTable.forPath(spark, 'a')"],
    ["dateutil.rrule", "from dateutil.rrule import rrule; rrule(0)"],
    ["dateutil.tz", "from dateutil import tz; tz.UTC"],
    ["dateutil's parse", "from dateutil import parser; parser.parse('next Friday')"],
    ["tzinfo=", "import datetime as d, pytz; print(d.datetime(2024, 1, 1, tzinfo=pytz.timezone('Europe/Madrid')))"],
    ["pyspark.ml", "from pyspark import ml; ml.Pipeline"],
    ["locales", "import locale; locale.setlocale(locale.LC_TIME, 'pt_BR.UTF-8')"],
    ["time.tzset", "import os, time; os.environ['TZ'] = 'Europe/Madrid'; time.tzset()"],
    ["pandas.read_excel", "import pandas; pandas.read_excel('a')"],
    ["Series.ewm", "import pandas; pandas.Series([1]).ewm(1)"],
    ["skipna", "import pandas; pandas.Series([1]).sum(skipna=False)"],
    ["category", "import pandas; pandas.Series([1]).astype('category')"],
  ])("%s is NOT_SUPPORTED by name", async ([name, source]) => {
    const { error } = await run(python(source));
    expect(error).toMatchObject({ condition: "NOT_SUPPORTED", line: 1, message: expect.stringContaining(name) });
  });

  test("an import that we lack stops nothing until its name is used", async () => {
    const header = "import os, numpy as np, matplotlib.pyplot as plt\nfrom scipy import stats\n";
    const unused = await run(python(`${header}stats = 2\nprint(stats, os.sep)`));
    expect(unused).toMatchObject({ stdout: "2 /\n", error: null, unsupported: null });
    const used = await run(python(`${header}def root(x):\n    return np.sqrt(x)\nsc.range(1).map(root).collect()`));
    expect(used.error).toMatchObject({ condition: "NOT_SUPPORTED", line: 4 });
  });

  test("toDebugString lists the steps of an RDD, with its shuffles", async () => {
    const source = `print(sc.parallelize("ab", 2).map(str).keyBy(len).partitionBy(3).toDebugString().decode())`;
    expect((await printed(source)).slice(1).map((line) => line.replace(/\[\d+\]/, ""))).toEqual([
      "(3) ShuffledRDD",
      "   (2) PythonRDD",
      "      (2) ParallelCollectionRDD",
    ]);
  });

  test("pytz pins a time to the offset that its zone had then", async () => {
    const source = `
import datetime, pytz
madrid = pytz.timezone("Europe/Madrid")
winter = madrid.localize(datetime.datetime(2024, 3, 30, 12))
later = winter + datetime.timedelta(days=1)
print(winter, later, madrid.normalize(later), later.astimezone(pytz.utc), sep="\\n")`;
    expect(await printed(source)).toEqual([
      "2024-03-30 12:00:00+01:00",
      "2024-03-31 12:00:00+01:00",
      "2024-03-31 13:00:00+02:00",
      "2024-03-31 11:00:00+00:00",
    ]);
  });

  test.for(["pandas.Series([1]).ewm(1)", "import numpy"])("the outcome tells that `%s` was caught", async (line) => {
    const outcome = await run(python(`import pandas\ntry:\n    ${line}\nexcept Exception:\n    pass`));
    expect(outcome).toMatchObject({ error: null, unsupported: { condition: "NOT_SUPPORTED", line: 3 } });
  });
});

describe("answers", () => {
  test("a file that the program left open is written before it is read back", async () => {
    const wanted = [{ path: "out.txt", format: "text" }];
    const { answers } = await run(python('file = open("out.txt", "w")\nfile.write("a")'), { wanted });
    expect(rows(answers[0])).toEqual([["a"]]);
  });

  test("each wanted place is answered, after an error too", async () => {
    const source = `
      from pyspark.sql.functions import udf
      good = spark.range(2).selectExpr("abs(id) AS n")
      good.write.parquet("out")
      shown = good.show()
      lazy = good.select(udf(lambda n: 1 / n)("n"))
      raise ValueError`;
    const variables = ["good", "shown", "lazy", "absent"].map((variable) => ({ variable }));
    const paths = ["out", "nowhere"].map((path) => ({ path, format: "parquet" }));
    const { error, answers, frames } = await run(python(source), { wanted: [...variables, ...paths] });
    expect(error.type).toBe("ValueError");
    expect(answers).toMatchObject([
      { kind: "frame", plan: { functions: ["abs"] } },
      { kind: "notAFrame", found: "NoneType" },
      { kind: "error", error: { type: "PythonException", line: 5 } },
      { kind: "missing" },
      { kind: "frame" },
      { kind: "missing" },
    ]);
    expect([rows(answers[0]), rows(answers[4])]).toEqual(Array(2).fill([[0n], [1n]]));
    expect(frames).toMatchObject([{ variable: "good", columns: ["n"] }, { variable: "lazy" }]);
  });
});
