from __future__ import annotations

import builtins
import itertools
import re
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, ClassVar, Self

from py4j.protocol import Py4JJavaError

from pyspark import _engine
from pyspark._lacking import lacks
from pyspark._shipping import Parcel
from pyspark.accumulators import Accumulator, AccumulatorParam, AddingAccumulatorParam
from pyspark.conf import SparkConf
from pyspark.core.broadcast import Broadcast
from pyspark.core.files import SparkFiles, input_files, local_path, uncompressed
from pyspark.core.jvm import JavaName
from pyspark.core.lineage import Function, run
from pyspark.core.rdd import RDD
from pyspark.core.slicing import batched_slices, even_slices, line_slices
from pyspark.errors import IllegalArgumentException
from pyspark.version import __version__

_LOG_LEVELS = ("ALL", "DEBUG", "ERROR", "FATAL", "INFO", "OFF", "TRACE", "WARN")
_LOCAL_CORES = re.compile(r"local\[(\d+)")

_accumulator_ids = itertools.count()


@lacks(
    """
    _gateway _jsc addArchive addPyFile binaryRecords dump_profiles hadoopFile hadoopRDD listArchives
    newAPIHadoopFile newAPIHadoopRDD pickleFile resources sequenceFile show_profiles statusTracker
    pythonExec serializer setInterruptOnCancel
    addJobTag cancelAllJobs cancelJobGroup cancelJobsWithTag clearJobTags getJobTags getSystemProperty removeJobTag
    """
)
class SparkContext(_engine.DriverOnly):
    """There is one at a time. Making another, which PySpark refuses, gives the same one with the new settings."""

    _active_spark_context: ClassVar[SparkContext | None] = None

    version = __version__
    pythonVer = "3.14"
    uiWebUrl = sparkHome = None
    environment: ClassVar[dict[str, str]] = {}
    _jvm = JavaName()

    _conf: SparkConf
    _properties: dict[str, str | None]
    _checkpoint_folder: str | None = None
    startTime: int

    def __new__(cls, *args: object, **options: object) -> Any:
        _engine.require_driver()
        if SparkContext._active_spark_context is None:
            context = SparkContext._active_spark_context = super().__new__(cls)
            context._conf = SparkConf().setMaster("local[*]").setAppName("pyspark-shell")
            context._properties = {}
            context.startTime = int(time.time() * 1000)
        return SparkContext._active_spark_context

    def __init__(
        self,
        master: str | None = None,
        appName: str | None = None,
        sparkHome: str | None = None,
        pyFiles: list[str] | None = None,
        environment: dict[str, Any] | None = None,
        batchSize: int = 0,
        serializer: object = None,
        conf: SparkConf | None = None,
    ) -> None:
        named = [(key, value) for key, value in (("spark.master", master), ("spark.app.name", appName)) if value]
        _engine.enter(0)
        for key, value in [("spark.app.id", self.applicationId), *(conf.getAll() if conf else []), *named]:
            self._conf.set(key, value)
            _engine.request("setSetting", key=key, value=str(value))

    @classmethod
    def getOrCreate(cls, conf: SparkConf | None = None) -> SparkContext:
        return SparkContext(conf=conf)

    def stop(self) -> None:
        if SparkContext._active_spark_context is self:
            SparkContext._active_spark_context = None
            _engine.request("stop")

    def _require_running(self) -> None:
        if SparkContext._active_spark_context is None:
            raise Py4JJavaError("Spark was stopped by stop(), so it runs nothing until a new session is built.")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.stop()

    def __repr__(self) -> str:
        return f"<SparkContext master={self.master} appName={self.appName}>"

    @property
    def master(self) -> str:
        return str(self._conf.get("spark.master"))

    @property
    def appName(self) -> str:
        return str(self._conf.get("spark.app.name"))

    @property
    def applicationId(self) -> str:
        return f"local-{self.startTime}"

    @property
    def defaultParallelism(self) -> int:
        cores = _LOCAL_CORES.match(self.master)
        return int(self._conf.get("spark.default.parallelism") or (cores[1] if cores else 1))

    @property
    def defaultMinPartitions(self) -> int:
        return min(self.defaultParallelism, 2)

    def sparkUser(self) -> str:
        return "student"

    def getConf(self) -> SparkConf:
        return SparkConf().setAll(self._conf.getAll())

    def setLogLevel(self, logLevel: str) -> None:
        if logLevel.upper() not in _LOG_LEVELS:
            raise IllegalArgumentException(f"There is no log level {logLevel}. Use {', '.join(_LOG_LEVELS)}.")

    def setLocalProperty(self, key: str, value: str | None) -> None:
        self._properties[key] = value

    def getLocalProperty(self, key: str) -> str | None:
        return self._properties.get(key)

    def setJobDescription(self, value: str | None) -> None:
        self.setLocalProperty("spark.job.description", value)

    def setJobGroup(self, groupId: str, description: str, interruptOnCancel: bool = False) -> None:
        self.setLocalProperty("spark.jobGroup.id", groupId)
        self.setJobDescription(description)

    @classmethod
    def setSystemProperty(cls, key: str, value: str) -> None:
        cls.getOrCreate(SparkConf().set(key, value))

    def setCheckpointDir(self, dirName: str) -> None:
        self._checkpoint_folder = f"file:{local_path(dirName)}"

    def _require_checkpoint_folder(self) -> None:
        if self._checkpoint_folder is None:
            raise Py4JJavaError("checkpoint() needs a folder: call sparkContext.setCheckpointDir() first.")

    def getCheckpointDir(self) -> str | None:
        return self._checkpoint_folder

    def addFile(self, path: str, recursive: bool = False) -> None:
        file = local_path(path)
        if not file.exists():
            raise Py4JJavaError(f"File file:{file} does not exist")
        SparkFiles._added[file.name] = file

    @property
    def listFiles(self) -> list[str]:
        return [f"file:{file}" for file in SparkFiles._added.values()]

    def parallelize(self, c: Iterable[Any], numSlices: int | None = None) -> RDD:
        count = self.defaultParallelism if numSlices is None else int(numSlices)
        if count < 1:
            raise IllegalArgumentException("The number of partitions must be positive.")
        slices = even_slices(c, count) if isinstance(c, range) else batched_slices(list(c), count)
        parcels = [Parcel(each) for each in slices]
        rdd = RDD(self, "ParallelCollectionRDD", lambda: count, lambda: [each.open for each in parcels])
        return rdd.mapPartitions(iter) if isinstance(c, range) else rdd

    def range(self, start: int, end: int | None = None, step: int = 1, numSlices: int | None = None) -> RDD:
        return self.parallelize(builtins.range(start) if end is None else builtins.range(start, end, step), numSlices)

    def emptyRDD(self) -> RDD:
        return RDD._of(self, "EmptyRDD", 0, list)

    def textFile(self, name: str, minPartitions: int | None = None, use_unicode: bool = True) -> RDD:
        def partitions() -> list[list[str]]:
            files = input_files(name)
            goal = max(sum(file.stat().st_size for file in files) // (minPartitions or self.defaultMinPartitions), 1)
            slices = []
            for file in files:
                content = uncompressed(file)
                # A compressed file cannot be split.
                slices += line_slices(content, max(len(content), 1) if file.suffix == ".gz" else goal)
            return slices

        lines = RDD._of(self, "MapPartitionsRDD", None, partitions).setName(name)
        return lines if use_unicode else lines.map(str.encode)

    def _whole_files(self, path: str, read: Callable[[Path], bytes]) -> RDD:
        return RDD._of(self, "BinaryFileRDD", 1, lambda: [[(f"file:{file}", read(file)) for file in input_files(path)]])

    def binaryFiles(self, path: str, minPartitions: int | None = None) -> RDD:
        return self._whole_files(path, Path.read_bytes)

    def wholeTextFiles(self, path: str, minPartitions: int | None = None, use_unicode: bool = True) -> RDD:
        files = self._whole_files(path, uncompressed)
        return files.mapValues(lambda content: content.decode(errors="replace")) if use_unicode else files

    def union(self, rdds: Sequence[RDD]) -> RDD:
        parts = list(rdds)
        for part in parts:
            if not isinstance(part, RDD):
                raise AttributeError(f"An RDD is needed here, not a {type(part).__name__}.")
        return RDD(
            self,
            "UnionRDD",
            lambda: sum(part._count() for part in parts),
            lambda: [task for part in parts for task in part._tasks()],
        )._after(*parts)

    def runJob(
        self, rdd: RDD, partitionFunc: Function, partitions: Sequence[int] | None = None, allowLocal: bool = False
    ) -> list[Any]:
        tasks = rdd.mapPartitions(partitionFunc)._tasks()
        chosen = tasks if partitions is None else [tasks[each] for each in partitions]
        return [item for task in chosen for item in run(task)]

    def broadcast(self, value: Any) -> Broadcast:
        return Broadcast(value)

    def accumulator(self, value: Any, accum_param: AccumulatorParam | None = None) -> Accumulator:
        if accum_param is None and not isinstance(value, int | float | complex):
            raise TypeError(f"An accumulator of {type(value).__name__} needs an AccumulatorParam.")
        return Accumulator(next(_accumulator_ids), value, accum_param or AddingAccumulatorParam())
