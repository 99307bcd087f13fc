from __future__ import annotations

import bisect
import builtins
import functools
import gzip
import heapq
import itertools
import operator
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from py4j.protocol import Py4JJavaError

from pyspark.core.files import local_path
from pyspark.core.lineage import Function, Lineage, run
from pyspark.errors import NotSupportedError
from pyspark.statcounter import StatCounter


def _reduced(function: Function, items: Iterator[Any]) -> list[Any]:
    """A list of the one result, which is empty if there are no items."""
    return [functools.reduce(function, items, first) for first in itertools.islice(items, 1)]


class Actions(Lineage):
    """Each works on every partition by itself and then combines the results, which matters to a zero that is not neutral."""

    def _each_partition(self, function: Function) -> list[Any]:
        return self.mapPartitions(lambda items: [function(items)]).collect()

    def _sizes(self) -> list[int]:
        return self._each_partition(lambda items: sum(1 for _ in items))

    def foreachPartition(self, f: Function) -> None:
        def consume(items: Iterator[Any]) -> Iterable[Any]:
            # A generator does its work only when it is read.
            result = f(items)
            return result if isinstance(result, Iterator) else ()

        self.mapPartitions(consume).count()

    def foreach(self, f: Function) -> None:
        self.map(f).count()

    def count(self) -> int:
        return sum(self._sizes())

    def take(self, num: int) -> list[Any]:
        taken: list[Any] = []
        for task in self.mapPartitions(lambda items: itertools.islice(items, max(num, 0)))._tasks():
            if len(taken) < num:
                taken += run(task)
        return taken[:num]

    def first(self) -> Any:
        taken = self.take(1)
        if not taken:
            raise ValueError("The RDD is empty, so it has no first element.")
        return taken[0]

    def isEmpty(self) -> bool:
        return not self.take(1)

    def reduce(self, f: Function) -> Any:
        partial = self.mapPartitions(lambda items: _reduced(f, items)).collect()
        if not partial:
            raise ValueError("An empty RDD cannot be reduced.")
        return functools.reduce(f, partial)

    def treeReduce(self, f: Function, depth: int = 2) -> Any:
        return self.reduce(f)

    def aggregate(self, zeroValue: Any, seqOp: Function, combOp: Function) -> Any:
        partial = self._each_partition(lambda items: functools.reduce(seqOp, items, zeroValue))
        return functools.reduce(combOp, partial, zeroValue)

    def treeAggregate(self, zeroValue: Any, seqOp: Function, combOp: Function, depth: int = 2) -> Any:
        partial = self._each_partition(lambda items: functools.reduce(seqOp, items, zeroValue))
        return functools.reduce(combOp, partial) if partial else zeroValue

    def fold(self, zeroValue: Any, op: Function) -> Any:
        return self.aggregate(zeroValue, op, op)

    def max(self, key: Function | None = None) -> Any:
        return self.reduce(lambda a, b: max(a, b, key=key))

    def min(self, key: Function | None = None) -> Any:
        return self.reduce(lambda a, b: min(a, b, key=key))

    def sum(self) -> Any:
        return functools.reduce(operator.add, self._each_partition(builtins.sum), 0)

    def top(self, num: int, key: Function | None = None) -> list[Any]:
        return heapq.nlargest(num, self.mapPartitions(lambda items: heapq.nlargest(num, items, key)).collect(), key)

    def takeOrdered(self, num: int, key: Function | None = None) -> list[Any]:
        if num < 0:
            raise ValueError("`num` cannot be negative.")
        return heapq.nsmallest(num, self.mapPartitions(lambda items: heapq.nsmallest(num, items, key)).collect(), key)

    def countByValue(self) -> dict[Any, int]:
        counts: dict[Any, int] = defaultdict(int)
        for item in self.collect():
            counts[item] += 1
        return counts

    def countApprox(self, timeout: int, confidence: float = 0.95) -> int:
        return self.count()

    def stats(self) -> StatCounter:
        return functools.reduce(StatCounter.mergeStats, self._each_partition(StatCounter), StatCounter())

    def mean(self) -> float:
        return self.stats().mean()

    def variance(self) -> float:
        return self.stats().variance()

    def stdev(self) -> float:
        return self.stats().stdev()

    def sampleVariance(self) -> float:
        return self.stats().sampleVariance()

    def sampleStdev(self) -> float:
        return self.stats().sampleStdev()

    def histogram(self, buckets: int | Sequence[Any]) -> tuple[Sequence[Any], list[int]]:
        values = [value for value in self.collect() if value is not None and value == value]
        edges = _even_edges(values, buckets) if isinstance(buckets, int) else buckets
        if not isinstance(buckets, int) and (len(edges) < 2 or sorted(set(edges)) != list(edges)):
            raise ValueError("The buckets must be two or more edges, in rising order.")
        counts = [0] * (len(edges) - 1)
        for value in values:
            if edges[0] <= value <= edges[-1]:
                counts[min(bisect.bisect_right(edges, value), len(counts)) - 1] += 1
        return edges, counts

    def saveAsTextFile(self, path: str, compressionCodecClass: str | None = None) -> None:
        if compressionCodecClass not in (None, "org.apache.hadoop.io.compress.GzipCodec"):
            raise NotSupportedError(f"the codec {compressionCodecClass}")
        folder = local_path(path)
        if folder.exists():
            raise Py4JJavaError(f"Output directory file:{folder} already exists")
        partitions = self.map(lambda item: item if isinstance(item, bytes) else str(item).encode())._partitions()
        folder.mkdir(parents=True)
        for index, lines in enumerate(partitions):
            content = b"".join(line + b"\n" for line in lines)
            if compressionCodecClass:
                (folder / f"part-{index:05}.gz").write_bytes(gzip.compress(content))
            else:
                (folder / f"part-{index:05}").write_bytes(content)
        (folder / "_SUCCESS").touch()


def _even_edges(values: list[Any], count: int) -> list[Any]:
    if count < 1 or not values:
        raise ValueError("A histogram needs at least one bucket and one value.")
    low, high = min(values), max(values)
    if low == high or count == 1:
        return [low, high]
    width = (high - low) / count
    width = int(width) if int(width) * count == high - low else width
    return [low + index * width for index in range(count)] + [high]
