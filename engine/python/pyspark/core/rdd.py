from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Self

from pyspark import _engine
from pyspark._lacking import lacks
from pyspark.core.estimates import BoundedFloat as BoundedFloat
from pyspark.core.estimates import Estimates
from pyspark.core.hashing import portable_hash as portable_hash
from pyspark.core.lineage import Task
from pyspark.core.pairs import Pairs
from pyspark.core.sampling import Sampling
from pyspark.core.slicing import batches, even_slices

if TYPE_CHECKING:
    from pyspark.sql import DataFrame

#: `repartition` deals out batches of this many items, not single ones.
_SHUFFLE_BATCH = 10


def _chained(tasks: Sequence[Task]) -> Task:
    return lambda: (item for task in tasks for item in task())


def _crossed(left: Task, right: Task) -> Task:
    return lambda: itertools.product(left(), right())


def _zipped(left: Task, right: Task) -> Task:
    return lambda: zip(left(), right(), strict=True)


@lacks(
    """
    barrier cleanShuffleDependencies collectWithJobGroup getResourceProfile partitioner
    pipe saveAsHadoopDataset saveAsHadoopFile saveAsNewAPIHadoopDataset saveAsNewAPIHadoopFile
    saveAsPickleFile saveAsSequenceFile withResources
    """
)
class RDD(Pairs, Sampling, Estimates):
    def __class_getitem__(cls, item: object) -> type[Self]:
        return cls

    mapPartitionsWithSplit = Pairs.mapPartitionsWithIndex

    def _as_keys(self) -> RDD:
        return self.map(lambda item: (item, None))

    def distinct(self, numPartitions: int | None = None) -> RDD:
        return self._as_keys().reduceByKey(lambda first, _: first, numPartitions).keys()

    def union(self, other: RDD) -> RDD:
        return self.ctx.union([self, other])

    __add__ = union

    def intersection(self, other: RDD) -> RDD:
        sides = self._as_keys().cogroup(other._as_keys())
        return sides.filter(lambda pair: all(pair[1])).keys()

    def subtract(self, other: RDD, numPartitions: int | None = None) -> RDD:
        return self._as_keys().subtractByKey(other._as_keys(), numPartitions).keys()

    def cartesian(self, other: RDD) -> RDD:
        def tasks() -> list[Task]:
            return list(itertools.starmap(_crossed, itertools.product(self._tasks(), other._tasks())))

        return RDD(self.ctx, "CartesianRDD", lambda: self._count() * other._count(), tasks)._after(self, other)

    def zip(self, other: RDD) -> RDD:
        if self._count() != other._count():
            raise ValueError("Only RDDs with the same number of partitions can be zipped.")

        def tasks() -> list[Task]:
            return list(map(_zipped, self._tasks(), other._tasks()))

        return RDD(self.ctx, "ZippedRDD", self._count, tasks)._after(self, other)

    def zipWithIndex(self) -> RDD:
        sizes = self._sizes() if self._count() > 1 else []
        starts = list(itertools.accumulate(sizes, initial=0))
        return self.mapPartitionsWithIndex(lambda index, items: zip(items, itertools.count(starts[index])))

    def zipWithUniqueId(self) -> RDD:
        step = self._count()
        return self.mapPartitionsWithIndex(lambda index, items: zip(items, itertools.count(index, step)))

    def coalesce(self, numPartitions: int, shuffle: bool = False) -> RDD:
        if numPartitions < 1:
            raise ValueError("The number of partitions must be positive.")
        if shuffle:
            return RDD._of(self.ctx, "ShuffledRDD", numPartitions, lambda: self._dealt(numPartitions))._after(self)
        count = min(numPartitions, self._count())

        def tasks() -> list[Task]:
            return [_chained(group) for group in even_slices(self._tasks(), count)]

        return RDD(self.ctx, "CoalescedRDD", lambda: count, tasks)._after(self)

    def _dealt(self, count: int) -> list[list[Any]]:
        dealt: list[list[Any]] = [[] for _ in range(count)]
        starts = _engine.request("dealingStarts", sources=self._count(), targets=count)
        for first, partition in zip(starts, self._partitions(), strict=True):
            for index, batch in enumerate(batches(partition, _SHUFFLE_BATCH), first):
                dealt[index % count] += batch
        return dealt

    def repartition(self, numPartitions: int) -> RDD:
        return self.coalesce(numPartitions, shuffle=True)

    def toDF(self, schema: Any = None, sampleRatio: float | None = None) -> DataFrame:
        from pyspark.sql import SparkSession

        return SparkSession.builder.getOrCreate().createDataFrame(self, schema, sampleRatio)


class PipelinedRDD(RDD):
    """What a Python function makes of another RDD."""
