"""Functions from whole pandas frames to whole pandas frames."""

from __future__ import annotations

from typing import TYPE_CHECKING

from pyspark._arguments import wrong_type
from pyspark._engine import Node
from pyspark._lacking import lacks
from pyspark.errors import IllegalArgumentException
from pyspark.sql._expressions import alias_node, call_node, column_node
from pyspark.sql.pandas.runners import run_cogroups
from pyspark.sql.types import DataType
from pyspark.sql.types.exchange import type_argument
from pyspark.sql.udf import Function, Runner, enlist, udf_node

if TYPE_CHECKING:
    from pyspark.sql import DataFrame, GroupedData


def mapped(function: Function, schema: DataType | str, run: Runner) -> Node:
    """The UDF of a `mapGroups` plan."""
    returns = type_argument("schema", schema)
    if returns["kind"] != "struct":
        raise wrong_type("schema", schema, "a struct of columns")
    name = getattr(function, "__name__", type(function).__name__)
    return udf_node(enlist(function, returns, run), name, returns, pandas=True)


def _keys_and_row(side: GroupedData, name: str) -> DataFrame:
    keys = [alias_node(key, f"key{index}") for index, key in enumerate(side._grouping["keys"])]
    return side._df._step("project", columns=[*keys, alias_node(call_node("struct", column_node("*")), name)])


@lacks("applyInArrow")
class PandasCogroupedOps:
    def __init__(self, left: GroupedData, right: GroupedData) -> None:
        self._left = left
        self._right = right

    def applyInPandas(self, func: Function, schema: DataType | str) -> DataFrame:
        left, right = _keys_and_row(self._left, "left"), _keys_and_row(self._right, "right")
        if len(left.columns) != len(right.columns):
            raise IllegalArgumentException("Both sides of a cogroup need the same number of keys.")
        keys = [column_node(name) for name in left.columns[:-1]]
        both = left.unionByName(right, allowMissingColumns=True)
        return both._step("mapGroups", udf=mapped(func, schema, run_cogroups), keys=keys)
