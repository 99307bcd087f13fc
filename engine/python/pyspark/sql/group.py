from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from pyspark import _engine
from pyspark._arguments import expect_in_jvm
from pyspark._engine import Node
from pyspark._lacking import lacks
from pyspark.errors import AnalysisException, PySparkTypeError, UnsupportedOperationException
from pyspark.sql._expressions import alias_node, call_node, column_node, column_nodes, value_node
from pyspark.sql._values.hash_order import in_scala_order
from pyspark.sql._values.literals import literal
from pyspark.sql.classic.column import Column
from pyspark.sql.pandas.functions import PandasUDFType
from pyspark.sql.pandas.group_ops import PandasCogroupedOps, mapped
from pyspark.sql.pandas.runners import run_groups, run_streamed_groups
from pyspark.sql.pandas.typehints import hints_of
from pyspark.sql.types import DataType, NumericType
from pyspark.sql.udf import UserDefinedFunction

if TYPE_CHECKING:
    from pyspark.sql.classic.dataframe import DataFrame

__all__ = ["GroupedData"]

_SPELLINGS = {"average": "avg", "mean": "avg", "std": "stddev", "size": "count"}


@lacks("applyInArrow applyInPandasWithState transformWithState transformWithStateInPandas")
class GroupedData(_engine.DriverOnly):
    def __init__(self, df: DataFrame, grouping: Node, pivot: Node | None = None) -> None:
        self._df = df
        self._grouping = grouping
        self._pivot = pivot

    def __repr__(self) -> str:
        keys = ", ".join(_engine.request("describeExpression", expression=key) for key in self._grouping["keys"])
        fields = [f"{name}: {kind}" for name, kind in self._df.dtypes]
        more = f" ... {len(fields) - 2} more field{'s' * (len(fields) > 3)}" if len(fields) > 2 else ""
        value = ", ".join(fields[:2]) + more
        return f"GroupedData[grouping expressions: [{keys}], value: [{value}], type: {self._kind()}]"

    def _kind(self) -> str:
        if self._pivot:
            return "Pivot"
        match self._grouping.get("sets"):
            case None:
                return "GroupBy"
            case str(name):
                return name.title()
        return "GroupingSets"

    def _aggregate(self, aggregates: list[Node]) -> DataFrame:
        if self._pivot is None:
            return self._df._step("aggregate", grouping=self._grouping, aggregates=aggregates)
        return self._df._step("pivot", keys=self._grouping["keys"], aggregates=aggregates, **self._pivot)

    def agg(self, *exprs: Any) -> DataFrame:
        assert exprs, "agg() needs at least one aggregate"
        if len(exprs) == 1 and isinstance(exprs[0], dict):
            return self._aggregate([self._named(name, exprs[0][name]) for name in in_scala_order(exprs[0])])
        assert all(isinstance(each, Column) for each in exprs), "every argument of agg() must be a Column"
        return self._aggregate(column_nodes(exprs))

    def _named(self, column: str, function: str) -> Node:
        expect_in_jvm("an aggregate's name", function, str)
        name = _SPELLINGS.get(function.lower(), function)
        if column == "*":
            return call_node(name, literal(1) if name.lower() == "count" else column_node("*"))
        return call_node(name, self._df._column(column)._expression)

    def count(self) -> DataFrame:
        return self._aggregate([alias_node(call_node("count", literal(1)), "count")])

    def _of_numbers(self, function: str, names: tuple[str, ...]) -> DataFrame:
        for name in names:
            expect_in_jvm("cols", name, str)
            if not isinstance(self._df.select(name).schema[0].dataType, NumericType):
                raise AnalysisException(
                    f'"{name}" is not a numeric column: use agg(F.{function}(...)) for other types.'
                )
        numeric = [field.name for field in self._df.schema if isinstance(field.dataType, NumericType)]
        columns = column_nodes(map(self._df._column, names or numeric))
        return self._aggregate([call_node(function, column) for column in columns])

    def avg(self, *cols: str) -> DataFrame:
        return self._of_numbers("avg", cols)

    mean = avg

    def max(self, *cols: str) -> DataFrame:
        return self._of_numbers("max", cols)

    def min(self, *cols: str) -> DataFrame:
        return self._of_numbers("min", cols)

    def sum(self, *cols: str) -> DataFrame:
        return self._of_numbers("sum", cols)

    def pivot(self, pivot_col: str, values: list[Any] | None = None) -> GroupedData:
        expect_in_jvm("pivot_col", pivot_col, str)
        if self._pivot is not None:
            raise UnsupportedOperationException("A group can be pivoted once.", "REPEATED_CLAUSE")
        if "sets" in self._grouping:
            raise UnsupportedOperationException(
                "pivot() must follow groupBy().", "UNSUPPORTED_FEATURE.PIVOT_AFTER_GROUP_BY"
            )
        self._df._column(pivot_col)
        chosen = None if values is None else [value_node(value) for value in values]
        return GroupedData(self._df, self._grouping, {"column": column_node(pivot_col), "values": chosen})

    def applyInPandas(self, func: Callable[..., Any], schema: DataType | str) -> DataFrame:
        self._df._look_up_columns()
        run = run_streamed_groups if hints_of(func).get("return") == "iterator" else run_groups
        return self._df._step("mapGroups", udf=mapped(func, schema, run), keys=self._grouping["keys"])

    def cogroup(self, other: GroupedData) -> PandasCogroupedOps:
        return PandasCogroupedOps(self, other)

    def apply(self, udf: UserDefinedFunction) -> DataFrame:
        if not isinstance(udf, UserDefinedFunction) or udf.evalType != PandasUDFType.GROUPED_MAP:
            raise PySparkTypeError("apply() takes a pandas UDF of type GROUPED_MAP.", "INVALID_UDF_EVAL_TYPE")
        return self.applyInPandas(udf.func, udf.returnType)
