"""How an RDD's partitions are computed. Every other part of `RDD` builds on this."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any, Self

from py4j.protocol import Py4JJavaError

from pyspark import _engine
from pyspark._arguments import expect
from pyspark._shipping import Parcel
from pyspark.storagelevel import StorageLevel
from pyspark.taskcontext import TaskContext

if TYPE_CHECKING:
    from pyspark.core.context import SparkContext
    from pyspark.core.rdd import RDD

#: Computes one partition, on a worker.
Task = Callable[[], Iterable[Any]]
Function = Callable[..., Any]

_ids = itertools.count()

#: Where Spark says that an RDD was made, for the kinds that lessons print.
_ORIGINS = {
    "ParallelCollectionRDD": " at readRDDFromFile at PythonRDD.scala:326",
    "PythonRDD": " at RDD at PythonRDD.scala:59",
    "EmptyRDD": " at emptyRDD at NativeMethodAccessorImpl.java:0",
    "UnionRDD": " at union at NativeMethodAccessorImpl.java:0",
    "CoalescedRDD": " at coalesce at NativeMethodAccessorImpl.java:0",
}


def run(task: Task) -> list[Any]:
    try:
        with _engine.as_worker():
            return list(task())
    except MemoryError:
        raise
    except Exception as error:
        raise _engine.worker_failure(error) from error


class Lineage(_engine.DriverOnly):
    def __init__(
        self, context: SparkContext, kind: str, count: Callable[[], int], tasks: Callable[[], list[Task]]
    ) -> None:
        """`tasks` runs on the driver before each job. It does the earlier stages' work, which tasks cannot ask for."""
        self.ctx = self.context = context
        self._id = next(_ids)
        self._kind = kind
        self._name: str | None = None
        self._parents: tuple[Lineage, ...] = ()
        self._count = count
        self._own_tasks = tasks
        self._level = StorageLevel.NONE
        self.is_checkpointed = self._locally_checkpointed = False
        self._kept: dict[int, Parcel[list[Any]]] = {}

    @classmethod
    def _of(
        cls, context: SparkContext, kind: str, count: int | None, partitions: Callable[[], Sequence[Iterable[Any]]]
    ) -> Self:
        """Partitions that the driver makes, once, when they are first needed."""

        @cache
        def tasks() -> list[Task]:
            return [Parcel(partition).open for partition in partitions()]

        return cls(context, kind, lambda: len(tasks()) if count is None else count, tasks)

    def _after(self, *parents: Lineage) -> Self:
        self._parents = parents
        return self

    def _lineage_lines(self) -> list[str]:
        """Python functions in a row run as one step, and Spark lists them as one."""
        parents = self._parents
        while self._kind == "PythonRDD" and parents[0]._kind == self._kind and not parents[0].is_cached:
            parents = parents[0]._parents
        above = [f"   {line}" for parent in parents for line in parent._lineage_lines()]
        note = " (cached)" if self.is_cached else ""
        return [f"({self._count()}) {self._kind}[{self._id}]{note}", *above]

    def toDebugString(self) -> bytes:
        return "\n".join(["== Our lineage (Spark's own will look different) ==", *self._lineage_lines()]).encode()

    def _tasks(self) -> list[Task]:
        self.ctx._require_running()
        tasks = self._own_tasks()
        keeps = self.is_cached or self.is_checkpointed or self._locally_checkpointed
        return [self._keeping(index, task) for index, task in enumerate(tasks)] if keeps else tasks

    def _keeping(self, index: int, task: Task) -> Task:
        def compute() -> list[Any]:
            if index not in self._kept:
                self._kept[index] = Parcel(list(task()))
            return self._kept[index].open()

        return compute

    def _partitions(self) -> list[list[Any]]:
        return [run(task) for task in self._tasks()]

    def mapPartitionsWithIndex(self, f: Function, preservesPartitioning: bool = False) -> RDD:
        from pyspark.core.rdd import PipelinedRDD

        # The function is packed by the first job that needs it, with its variables as they are then.
        parcel = cache(lambda: Parcel(f))

        def stage(function: Parcel[Function], index: int, task: Task) -> Task:
            def compute() -> Any:
                TaskContext._current = TaskContext(index)
                return function.open()(index, iter(task()))

            return compute

        def tasks() -> list[Task]:
            return [stage(parcel(), index, task) for index, task in enumerate(self._tasks())]

        return PipelinedRDD(self.ctx, "PythonRDD", self._count, tasks)._after(self)

    def mapPartitions(self, f: Function, preservesPartitioning: bool = False) -> RDD:
        return self.mapPartitionsWithIndex(lambda index, items: f(items))

    def map(self, f: Function, preservesPartitioning: bool = False) -> RDD:
        return self.mapPartitions(lambda items: (f(item) for item in items))

    def flatMap(self, f: Function, preservesPartitioning: bool = False) -> RDD:
        return self.mapPartitions(lambda items: (each for item in items for each in f(item)))

    def filter(self, f: Function) -> RDD:
        return self.mapPartitions(lambda items: (item for item in items if f(item)))

    def glom(self) -> RDD:
        return self.mapPartitions(lambda items: [list(items)])

    def collect(self) -> list[Any]:
        return [item for partition in self._partitions() for item in partition]

    def toLocalIterator(self, prefetchPartitions: bool = False) -> Iterator[Any]:
        return itertools.chain.from_iterable(map(run, self._tasks()))

    def getNumPartitions(self) -> int:
        return self._count()

    @property
    def is_cached(self) -> bool:
        return self._level != StorageLevel.NONE

    def cache(self) -> Self:
        return self.persist()

    def persist(self, storageLevel: StorageLevel = StorageLevel.MEMORY_ONLY) -> Self:
        expect("storageLevel", storageLevel, StorageLevel)
        if self.is_cached and storageLevel != self._level:
            raise Py4JJavaError("The RDD has a storage level already: unpersist() it before giving it another.")
        self._level = storageLevel
        return self

    def unpersist(self, blocking: bool = False) -> Self:
        self._level = StorageLevel.NONE
        self._kept.clear()
        return self

    def checkpoint(self) -> None:
        self.ctx._require_checkpoint_folder()
        self.is_checkpointed = True

    def localCheckpoint(self) -> None:
        self._locally_checkpointed = True

    def isCheckpointed(self) -> bool:
        return (self.is_checkpointed or self._locally_checkpointed) and bool(self._kept)

    def getCheckpointFile(self) -> str | None:
        return f"{self.ctx.getCheckpointDir()}/rdd-{self._id}" if self.is_checkpointed and self._kept else None

    def isLocallyCheckpointed(self) -> bool:
        return self._locally_checkpointed

    def getStorageLevel(self) -> StorageLevel:
        return self._level

    def id(self) -> int:
        return self._id

    def name(self) -> str | None:
        return self._name

    def setName(self, name: str) -> Self:
        self._name = name
        return self

    def __repr__(self) -> str:
        name = f"{self._name} " if self._name else ""
        return f"{name}{self._kind}[{self._id}]{_ORIGINS.get(self._kind, '')}"
