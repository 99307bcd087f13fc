from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any, Self

from pyspark import _engine
from pyspark._arguments import expect, expect_some, no_attribute
from pyspark._engine import Node
from pyspark._lacking import lacks
from pyspark.errors import PySparkIndexError
from pyspark.sql._expressions import column_node, listed
from pyspark.sql._frame.accessors import DataFrameNaFunctions, DataFrameStatFunctions
from pyspark.sql._frame.actions import ActionMethods
from pyspark.sql._frame.columns import ColumnMethods
from pyspark.sql._frame.combining import CombiningMethods
from pyspark.sql._frame.nulls import NullMethods
from pyspark.sql._frame.statistics import StatisticsMethods
from pyspark.sql._frame.storage import StorageMethods
from pyspark.sql.classic.column import Column
from pyspark.sql.group import GroupedData
from pyspark.sql.observation import Observation
from pyspark.sql.pandas.group_ops import mapped
from pyspark.sql.pandas.runners import run_batches
from pyspark.sql.types import StructType
from pyspark.sql.writer import DataFrameWriter


@lacks(
    """
    _jdf _repr_html_ asTable dropDuplicatesWithinWatermark executionInfo mapInArrow mergeInto metadataColumn nearestByJoin isLocal
    pandas_api plot repartitionById sameSemantics semanticHash sql_ctx toArrow writeStream writeTo zip
    """
)
class DataFrame(ActionMethods, ColumnMethods, CombiningMethods, NullMethods, StatisticsMethods, StorageMethods):
    isStreaming = False

    def __getitem__(self, item: Any) -> Any:
        expect("item", item, Column, int, list, str, tuple)
        if isinstance(item, Column):
            return self.filter(item)
        if isinstance(item, list | tuple):
            return self.select(*item)
        return self._column(item if isinstance(item, str) else self.columns[item])

    def __getattr__(self, name: str) -> Column:
        if "_plan" not in vars(self):
            raise AttributeError(name)
        if name not in self.columns:
            raise no_attribute(name, "The DataFrame", [each for each in dir(self) if not each.startswith("_")])
        return self._column(name)

    def __dir__(self) -> list[str]:
        return sorted({*dir(type(self)), *filter(str.isidentifier, self.columns)})

    def __repr__(self) -> str:
        if _engine.is_on("spark.sql.repl.eagerEval.enabled"):
            return self._show_string(int(_engine.setting("spark.sql.repl.eagerEval.maxNumRows") or 20))
        return f"DataFrame[{', '.join(f'{name}: {kind}' for name, kind in self.dtypes)}]"

    @property
    def na(self) -> DataFrameNaFunctions:
        return DataFrameNaFunctions(self)

    @property
    def stat(self) -> DataFrameStatFunctions:
        return DataFrameStatFunctions(self)

    @property
    def write(self) -> DataFrameWriter:
        return DataFrameWriter(self)

    def observe(self, observation: Observation | str, *exprs: Column) -> Self:
        expect_some("exprs", exprs)
        expect("observation", observation, Observation, str)
        metrics = self.agg(*exprs)
        if isinstance(observation, Observation):
            observation._watch(metrics)
        return self

    def withWatermark(self, eventTime: str, delayThreshold: str) -> Self:
        """A watermark does nothing to a frame that is not a stream."""
        self._column(eventTime)
        return self

    def transform(self, func: Callable[..., DataFrame], *args: Any, **kwargs: Any) -> DataFrame:
        result = func(self, *args, **kwargs)
        assert isinstance(result, DataFrame), f"the function must return a DataFrame, not a {type(result).__name__}"
        return result

    def mapInPandas(
        self, func: Callable[..., Any], schema: StructType | str, barrier: bool = False, profile: object = None
    ) -> Self:
        self._look_up_columns()
        return self._step("mapGroups", udf=mapped(func, schema, run_batches))

    def _look_up_columns(self) -> None:
        """PySpark hands pandas each column by name, which fails for a dotted one, twins, or one added to `schema`."""
        for name in self.columns:
            self._column(name)

    def _keys(self, cols: tuple[Any, ...]) -> list[Node]:
        return [column_node(self._numbered(each) if type(each) is int else each) for each in listed(cols)]

    def _numbered(self, position: int) -> Column:
        if position < 1:
            raise PySparkIndexError("Column positions count from 1.", "INDEX_NOT_POSITIVE")
        return self._column(self.columns[position - 1])

    def groupBy(self, *cols: Any) -> GroupedData:
        return GroupedData(self, {"keys": self._keys(cols)})

    groupby = groupBy

    def rollup(self, *cols: Any) -> GroupedData:
        return GroupedData(self, {"keys": self._keys(cols), "sets": "rollup"})

    def cube(self, *cols: Any) -> GroupedData:
        return GroupedData(self, {"keys": self._keys(cols), "sets": "cube"})

    def groupingSets(self, groupingSets: list[Any], *cols: Any) -> GroupedData:
        return GroupedData(self, {"keys": self._keys(cols), "sets": [self._keys(tuple(each)) for each in groupingSets]})

    def agg(self, *exprs: Any) -> DataFrame:
        return self.groupBy().agg(*exprs)


# A program that forgets a call's parentheses prints the method's name, which should not show our parts.
for _name, _method in inspect.getmembers(DataFrame, inspect.isfunction):
    _method.__qualname__ = f"DataFrame.{_method.__name__}"
