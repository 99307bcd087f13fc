"""Runs programs on a real Spark, in the folder that spark.ts prepares.

job.json                 the programs, the wanted answers, the clock
datasets/D/              the files of dataset D, as a tree from the root
inline/D-I.parquet       its rows for the inline input I; inline/sample-I.parquet has the sample's
results/P-D/T.parquet    the answer of program P to task T on dataset D; results/P-D/error.txt if it failed
"""

import ast
import contextlib
import io
import json
import os
import re
import shutil
from datetime import datetime
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from pyspark.sql import SparkSession

HERE = Path.cwd()
ROOT = HERE / "root"
JOB: dict[str, Any] = json.loads((HERE / "job.json").read_text(encoding="utf-8"))
WORKING_FOLDER = ROOT / JOB["workingFolder"].lstrip("/")
NOW = datetime.fromtimestamp(JOB["now"])
SQL_CLOCKS = {"current_date": f"DATE'{NOW.date()}'", "current_timestamp": f"TIMESTAMP'{NOW}'"}
SQL_CLOCKS["now"] = SQL_CLOCKS["current_timestamp"]
SQL_CLOCK = re.compile(r"(?i)\b(current_date\b|current_timestamp\b|now(?=\(\)))(\(\))?")


def relocated(text: str) -> str:
    """Moves the exercise's absolute paths under ROOT, since /mnt and its like are not ours to write in."""
    for root in JOB["roots"]:
        text = re.sub(rf"(^|(?<=[`'\"]))(dbfs:)?(?={re.escape(root)}(/|$))", lambda _: ROOT.as_posix(), text)
    return text


def clock_column(name: str) -> str:
    return f"__import__('pyspark').sql.functions.expr({SQL_CLOCKS[name]!r})"


class Transplant(ast.NodeTransformer):
    """Gives a program the exercise's clock and paths. The JVM and the UDF workers have no clock that can be set."""

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        if not isinstance(node.value, str):
            return node
        text = SQL_CLOCK.sub(lambda match: SQL_CLOCKS[match[1].lower()], node.value)
        return ast.Constant(relocated(text))

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        name = getattr(node.func, "attr", None) or getattr(node.func, "id", "")
        if name in ("now", "today") and isinstance(node.func, ast.Attribute):
            owner = ast.unparse(node.func.value)
            node.func.attr = "fromtimestamp"
            node.args.insert(0, ast.Constant(JOB["now"]))
            # Only the running program knows whether this is `datetime.now()` or `F.now()`.
            either = f"{ast.unparse(node)} if hasattr({owner}, 'fromtimestamp') else {clock_column('now')}"
            return ast.parse(either, mode="eval").body
        return ast.parse(clock_column(name), mode="eval").body if name in SQL_CLOCKS else node


def rows_of(frame: Any) -> list[str]:
    return sorted(
        repr(tuple(row)) for row in frame.select([frame[f"`{name}`"] for name in sorted(frame.columns)]).collect()
    )


def swap_inline_rows(spark: Any, dataset: int) -> None:
    def create(*args: Any, **kwargs: Any) -> Any:
        frame = SparkSession.createDataFrame(spark, *args, **kwargs)
        for index in JOB["inline"]:
            sample, rows = (
                spark.read.parquet(str(HERE / f"inline/{name}-{index}.parquet")) for name in ("sample", dataset)
            )
            if sorted(frame.columns) == sorted(sample.columns) and rows_of(frame) == rows_of(sample):
                return rows.select([rows[f"`{field.name}`"].cast(field.dataType) for field in frame.schema])
        return frame

    spark.createDataFrame = create


def mount(dataset: int) -> None:
    # The JVM keeps the working folder that it started in, so that one is emptied and never replaced.
    for path in sorted(ROOT.rglob("*"), reverse=True):
        if path.is_file():
            path.unlink()
        elif not WORKING_FOLDER.is_relative_to(path):
            path.rmdir()
    shutil.copytree(HERE / "datasets" / str(dataset), ROOT, dirs_exist_ok=True)


def run(spark: Any, source: str, results: Path) -> None:
    dbutils = SimpleNamespace(fs=SimpleNamespace(ls=os.listdir))
    names: dict[str, Any] = {
        "__name__": "__main__",
        "spark": spark,
        "sc": spark.sparkContext,
        "display": print,
        "dbutils": dbutils,
    }
    program = ast.fix_missing_locations(Transplant().visit(ast.parse(source)))
    with contextlib.suppress(SystemExit), contextlib.redirect_stdout(io.StringIO()):
        exec(compile(program, "main.py", "exec"), names)
    for task, place in enumerate(JOB["wanted"]):
        if "variable" in place:
            frame = names[place["variable"]]
        else:
            frame = spark.read.load(relocated(place["path"]), place["format"], **place.get("options", {}))
        frame.coalesce(1).write.parquet(str(results / str(task)))
        next((results / str(task)).glob("*.parquet")).rename(results / f"{task}.parquet")


def main() -> None:
    WORKING_FOLDER.mkdir(parents=True)
    os.chdir(WORKING_FOLDER)
    settings = {"spark.ui.enabled": "false", "spark.sql.shuffle.partitions": "4", **JOB["settings"]}
    spark: Any = SparkSession.builder.master("local[2]").config(map=settings).getOrCreate()
    spark.stop = lambda: None
    for program, source in enumerate(JOB["programs"]):
        for dataset in range(JOB["datasets"]):
            results = HERE / "results" / f"{program}-{dataset}"
            results.mkdir(parents=True)
            spark.catalog.clearCache()
            mount(dataset)
            swap_inline_rows(spark, dataset)
            try:
                run(spark, source, results)
            except Exception as error:
                (results / "error.txt").write_text(f"{type(error).__name__}: {error}"[:1000], encoding="utf-8")
    SparkSession.stop(spark)


if __name__ == "__main__":
    main()
