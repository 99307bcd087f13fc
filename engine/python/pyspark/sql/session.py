from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from typing import Any, ClassVar, Self

from pyspark import _engine
from pyspark._arguments import expect_in_jvm, option_text
from pyspark._engine import Node, node
from pyspark._lacking import lacks
from pyspark.conf import SparkConf
from pyspark.core.context import SparkContext
from pyspark.core.rdd import RDD
from pyspark.core.slicing import batched_slices
from pyspark.errors import PySparkRuntimeError, PySparkTypeError
from pyspark.sql._creation import rows_plan
from pyspark.sql._formatting import QueryFormatter
from pyspark.sql._values.literals import literal
from pyspark.sql.catalog import Catalog
from pyspark.sql.classic.dataframe import DataFrame
from pyspark.sql.conf import RuntimeConfig
from pyspark.sql.functions.generated import plain_node
from pyspark.sql.reader import DataFrameReader
from pyspark.sql.tvf import TableValuedFunction
from pyspark.sql.udf import UDFRegistration
from pyspark.sql.udtf import UDTFRegistration
from pyspark.version import __version__

__all__ = ["SparkSession"]

_session_numbers = itertools.count(1)


@lacks("create remote")
class Builder:
    __qualname__ = "SparkSession.Builder"

    def __init__(self) -> None:
        self._conf = SparkConf()

    def config(
        self,
        key: str | None = None,
        value: Any = None,
        conf: SparkConf | None = None,
        *,
        map: Mapping[str, Any] | None = None,
    ) -> Self:
        pairs: Iterable[tuple[str, Any]] = [(str(key), value)]
        if conf is not None:
            pairs = conf.getAll()
        elif map is not None:
            pairs = map.items()
        self._conf.setAll((name, option_text(each)) for name, each in pairs if each is not None)
        return self

    def master(self, master: str) -> Self:
        return self.config("spark.master", master)

    def appName(self, name: str) -> Self:
        return self.config("spark.app.name", name)

    def enableHiveSupport(self) -> Self:
        return self.config("spark.sql.catalogImplementation", "hive")

    def getOrCreate(self) -> SparkSession:
        context = SparkContext.getOrCreate(self._conf)
        return SparkSession.getActiveSession() or SparkSession(context)


class _NewBuilder:
    """Each `SparkSession.builder` is a new one, so that no setting carries over."""

    def __get__(self, session: object, owner: type) -> Builder:
        return Builder()


@lacks(
    """
    _jsc _jsparkSession addArtifact addArtifacts addTag clearTags client copyFromLocalToFs dataSource getTags
    interruptAll interruptOperation interruptTag profile readStream removeTag streams
    clearProgressHandlers registerProgressHandler removeProgressHandler
    """
)
class SparkSession(_engine.DriverOnly):
    Builder = Builder
    builder = _NewBuilder()
    version = __version__
    _jvm = SparkContext._jvm

    _latest: ClassVar[SparkSession | None] = None

    def __init__(self, sparkContext: SparkContext) -> None:
        self._open(sparkContext, 0)
        SparkSession._latest = self

    def _open(self, context: SparkContext, number: int) -> None:
        self.sparkContext = self._sc = context
        self._number = number
        self.conf = RuntimeConfig(self)
        self.catalog = Catalog(self)
        self.udf = UDFRegistration(self)
        self.udtf = UDTFRegistration(self)
        self.tvf = TableValuedFunction(self)

    def newSession(self) -> SparkSession:
        """It has its own temporary views, UDFs and settings, and starts with the settings of the context."""
        session = SparkSession.__new__(SparkSession)
        session._open(self._sc, next(_session_numbers))
        _engine.enter(session._number)
        for key, value in self._sc._conf.getAll():
            _engine.request("setSetting", key=key, value=str(value))
        return session

    @classmethod
    def getActiveSession(cls) -> SparkSession | None:
        latest = SparkSession._latest
        return latest if latest and latest.sparkContext is SparkContext._active_spark_context else None

    @classmethod
    def active(cls) -> SparkSession:
        session = cls.getActiveSession()
        if session is None:
            raise PySparkRuntimeError("No session is running: build one first.", "NO_ACTIVE_OR_DEFAULT_SESSION")
        return session

    def stop(self) -> None:
        self.sparkContext.stop()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.stop()

    def _frame(self, plan: Node) -> DataFrame:
        self.sparkContext._require_running()
        return DataFrame(plan, self)

    def createDataFrame(
        self, data: Any, schema: Any = None, samplingRatio: float | None = None, verifySchema: bool = True
    ) -> DataFrame:
        _engine.enter(self._number)
        plan = rows_plan(data, schema, samplingRatio, verifySchema)
        count = max(data.getNumPartitions(), 1) if isinstance(data, RDD) else self._sc.defaultParallelism
        slices = [len(each) for each in batched_slices(plan["rows"], count)] if count > 1 else []
        return self._frame({**plan, "slices": slices})

    def emptyDataFrame(self, schema: Any) -> DataFrame:
        return self.createDataFrame([], schema)

    def range(self, start: int, end: int | None = None, step: int = 1, numPartitions: int | None = None) -> DataFrame:
        bounds = (0, start, step) if end is None else (start, end, step)
        partitions = self._sc.defaultParallelism if numPartitions is None else numPartitions
        args = [literal(int(each)) for each in (*bounds, partitions)]
        return self._frame(node("tableFunction", name="range", args=args))

    def sql(self, sqlQuery: str, args: dict[str, Any] | list[Any] | None = None, **kwargs: Any) -> DataFrame:
        expect_in_jvm("sqlQuery", sqlQuery, str)
        if not isinstance(args, dict | list | None):
            raise PySparkTypeError("`args` must be a dict or a list.", "INVALID_TYPE")
        values = (
            {name: plain_node(each) for name, each in args.items()}
            if isinstance(args, dict)
            else [*map(plain_node, args or ())]
        )
        formatter = QueryFormatter()
        _engine.enter(self._number)
        try:
            text = formatter.format(sqlQuery, **kwargs) if kwargs else sqlQuery
            return self._frame(node("frame", id=_engine.request("sql", text=text, args=values)))
        finally:
            formatter.drop_views()

    def table(self, tableName: str) -> DataFrame:
        return self.read.table(tableName)

    @property
    def read(self) -> DataFrameReader:
        return DataFrameReader(self)
