from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from operator import itemgetter
from typing import Any

from pyspark import _engine
from pyspark._arguments import expect, expect_in_jvm, wrong_type
from pyspark.core.rdd import RDD
from pyspark.core.slicing import even_slices
from pyspark.errors import IllegalArgumentException, PySparkValueError
from pyspark.sql._frame.rows import RowMethods
from pyspark.sql._values.reading import read_rows
from pyspark.sql.functions.builtin import call_function
from pyspark.sql.pandas.conversion import columns_of, to_frame
from pyspark.sql.types import Row

_EXPLAIN_MODES = ("simple", "extended", "codegen", "cost", "formatted")


class ActionMethods(RowMethods):
    """Bring rows, or text about them, to the driver."""

    def count(self) -> int:
        return int(self._run("count"))

    def isEmpty(self) -> bool:
        return self.limit(1).count() == 0

    def take(self, num: int) -> list[Row]:
        return self.limit(num).collect()

    def tail(self, num: int) -> list[Row]:
        expect_in_jvm("num", num, int)
        return self._step("tail", count=num).collect()

    def head(self, n: int | None = None) -> Row | list[Row] | None:
        return self.first() if n is None else self.take(n)

    def first(self) -> Row | None:
        return next(iter(self.take(1)), None)

    def toLocalIterator(self, prefetchPartitions: bool = False) -> Iterator[Row]:
        return iter(self.collect())

    def toPandas(self) -> Any:
        table = self._run("collect")
        arrow = _engine.is_on("spark.sql.execution.arrow.pyspark.enabled")
        return to_frame(table["fields"], columns_of(table, arrow))

    def show(self, n: int = 20, truncate: bool | int = True, vertical: bool = False) -> None:
        print(self._show_string(n, truncate, vertical))

    def _show_string(self, n: int = 20, truncate: bool | int = True, vertical: bool = False) -> str:
        if type(n) is not int:
            raise wrong_type("n", n, "int")
        expect("vertical", vertical, bool)
        try:
            width = 20 if truncate is True else int(truncate)
        except ValueError:
            raise wrong_type("truncate", truncate, "bool or int") from None
        return str(self._run("show", rows=max(n, 0), truncate=max(width, 0), vertical=vertical))

    def printSchema(self, level: int | None = None) -> None:
        print(_engine.request("schemaTree", fields=self._fields, depth=max(level or 0, 0)))

    def explain(self, extended: bool | str | None = None, mode: str | None = None) -> None:
        if extended is not None and mode is not None:
            raise PySparkValueError("Give `extended` or `mode`, not both.", "CANNOT_SET_TOGETHER")
        chosen = extended if mode is None else mode
        expect("extended", chosen, bool, str, type(None))
        if isinstance(chosen, str) and chosen.lower() not in _EXPLAIN_MODES:
            raise IllegalArgumentException(f"There is no explain mode '{chosen}'. Use {', '.join(_EXPLAIN_MODES)}.")
        print(self._ask("explain"))

    def inputFiles(self) -> list[str]:
        return [row[0] for row in self.select(call_function("input_file_name")).distinct().collect() if row[0]]

    def _partitions(self, count: int) -> list[Any]:
        table = self._run("collectByPartition")
        rows = read_rows(table)
        if table["partitionOfRow"] is None:
            return even_slices(rows, count)
        partitions: list[list[Row]] = [[] for _ in range(count)]
        for row, partition in zip(rows, table["partitionOfRow"], strict=True):
            partitions[partition].append(row)
        return partitions

    @cached_property
    def rdd(self) -> RDD:
        count = self._ask("partitionCount")
        return RDD._of(self._session.sparkContext, "MapPartitionsRDD", count, lambda: self._partitions(count))

    def toJSON(self, use_unicode: bool = True) -> RDD:
        texts = self.select(call_function("to_json", call_function("struct", "*")))
        return texts.rdd.map(itemgetter(0))

    def foreach(self, f: Callable[[Row], object]) -> None:
        self.rdd.foreach(f)

    def foreachPartition(self, f: Callable[[Iterator[Row]], object]) -> None:
        self.rdd.foreachPartition(f)
