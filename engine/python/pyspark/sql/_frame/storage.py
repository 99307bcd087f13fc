from __future__ import annotations

from typing import Any, Self

from pyspark import _engine
from pyspark._arguments import expect, expect_in_jvm, expect_some, spread
from pyspark._engine import node
from pyspark.errors import AnalysisException, IllegalArgumentException, ParseException
from pyspark.sql._expressions import column_node, column_nodes, listed
from pyspark.sql._frame.base import Frame, plan_of
from pyspark.sql._values.literals import literal
from pyspark.sql.classic.column import Column
from pyspark.sql.functions.generated import plain_node
from pyspark.storagelevel import StorageLevel


def name_parts(name: str) -> list[str]:
    expect_in_jvm("name", name, str)
    return list(_engine.request("parseName", text=name))


class StorageMethods(Frame):
    """Where a frame's rows are kept, and under what name. None of these changes a value."""

    is_cached = False
    _level = StorageLevel.MEMORY_AND_DISK_DESER

    def cache(self) -> Self:
        return self.persist()

    def persist(self, storageLevel: StorageLevel = StorageLevel.MEMORY_AND_DISK_DESER) -> Self:
        expect("storageLevel", storageLevel, StorageLevel)
        if not self._ask("cache"):
            self._level = storageLevel
        self._ask("cache", cached=True)
        self.is_cached = True
        return self

    def unpersist(self, blocking: bool = False) -> Self:
        self._ask("cache", cached=False)
        self.is_cached = False
        return self

    @property
    def storageLevel(self) -> StorageLevel:
        return self._level if self._ask("cache") else StorageLevel.NONE

    def checkpoint(self, eager: bool = True) -> Self:
        self._session.sparkContext._require_checkpoint_folder()
        return self.localCheckpoint(eager)

    def localCheckpoint(self, eager: bool = True, storageLevel: StorageLevel | None = None) -> Self:
        frame = self.hint("checkpoint")
        if eager:
            frame._run("count")
        return frame

    def hint(self, name: str, *parameters: Any) -> Self:
        expect("name", name, str)
        return self._step("hint", name=name, args=[plain_node(each) for each in spread(parameters, list)])

    def _partitioned(self, method: str, count: Any, cols: tuple[Any, ...]) -> Self:
        expect("numPartitions", count, Column, int, str)
        if isinstance(count, int) and count < 1:
            raise IllegalArgumentException(f"The number of partitions must be positive, but it is {count}.")
        first = literal(count) if isinstance(count, int) else column_node(count)
        return self._step("hint", name=method, args=[first, *column_nodes(listed(cols))])

    def coalesce(self, numPartitions: int) -> Self:
        expect_in_jvm("numPartitions", numPartitions, int)
        return self._partitioned("coalesce", numPartitions, ())

    def repartition(self, numPartitions: Any, *cols: Any) -> Self:
        return self._partitioned("repartition", numPartitions, cols)

    def repartitionByRange(self, numPartitions: Any, *cols: Any) -> Self:
        if isinstance(numPartitions, int):
            expect_some("cols", cols)
        return self._partitioned("repartition_by_range", numPartitions, cols)

    def _create_view(self, name: str, scope: str, if_exists: str) -> None:
        try:
            parts = name_parts(name)
        except ParseException as error:
            raise AnalysisException(f"Invalid view name: {name}. Use letters, digits and underscores.") from error
        view = node("createView", name=parts, plan=plan_of(self), scope=scope, ifExists=if_exists)
        _engine.enter(self._session._number)
        _engine.request("statement", statement=view)

    def createTempView(self, name: str) -> None:
        self._create_view(name, "temporary", "error")

    def createOrReplaceTempView(self, name: str) -> None:
        self._create_view(name, "temporary", "overwrite")

    registerTempTable = createOrReplaceTempView

    def createGlobalTempView(self, name: str) -> None:
        self._create_view(name, "global", "error")

    def createOrReplaceGlobalTempView(self, name: str) -> None:
        self._create_view(name, "global", "overwrite")
