"""Classes of the program that make rows. The engine sees one as a UDF that gives an array of structs."""

from __future__ import annotations

import copy
import functools
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Self

from pyspark import _engine
from pyspark._engine import Node, node
from pyspark._lacking import lacking_class
from pyspark.errors import NotSupportedError, PySparkAttributeError, PySparkTypeError
from pyspark.sql._expressions import column_node
from pyspark.sql._values import arrow, pickled
from pyspark.sql._values.reading import Convert, read_tuples
from pyspark.sql.types import DataType
from pyspark.sql.types.exchange import type_argument, type_of_node
from pyspark.sql.udf import by_position, enlist, udf_node

if TYPE_CHECKING:
    from pyspark.sql import DataFrame

__all__ = ["UDTFRegistration", "UserDefinedTableFunction"]

_FOR_ANALYZE = "AnalyzeArgument AnalyzeResult OrderingColumn PartitioningColumn SelectedColumn"
globals().update({name: lacking_class(name) for name in [*_FOR_ANALYZE.split(), "SkipRestOfInputTableException"]})


def _row_writer(row_type: Node, through_arrow: bool) -> Convert:
    fields = row_type["fields"]
    write = arrow.writer(row_type) if through_arrow else pickled.writer(row_type, pickled.java_text)

    def write_row(row: Any) -> Any:
        if row is None:
            return [None] * len(fields)
        if isinstance(row, dict):
            row = [row.get(field["name"]) for field in fields]
        cells = tuple(row) if isinstance(row, list | tuple) or not through_arrow else (row,)
        if len(cells) != len(fields):
            raise ValueError(f"The function declares {len(fields)} columns, and gave a row of {len(cells)}.")
        for cell, field in zip(cells, fields, strict=True):
            if through_arrow and isinstance(cell, str) and field["type"]["kind"] != "string":
                raise TypeError(f"The text {cell!r} cannot go in the column {field['name']}.")
        return write(cells)

    return write_row


def _rows_of_call(handler: Any, call: Node, is_lateral: bool, args: list[Any]) -> list[Any]:
    worker = handler()
    state = copy.deepcopy(vars(worker)) if is_lateral else None
    # The engine's first argument is among the call's fields, so it needs a place here too.
    rows = list(by_position(lambda _, *args, **named: worker.eval(*args, **named), call)(None, *args) or ())
    # On Spark one instance sees all the rows of a partition. Here each row has its own.
    if is_lateral and (hasattr(worker, "terminate") or state != vars(worker)):
        raise NotSupportedError("a UDTF that keeps state from row to row")
    last: Iterable[Any] | None = worker.terminate() if hasattr(worker, "terminate") else None
    return [*rows, *(last or ())]


def _run(through_arrow: bool, handler: Any, call: Node, returns: Node) -> list[Any]:
    """The engine's first argument tells whether the call is made for each row of another table."""
    write = _row_writer(returns["element"], through_arrow)
    return [
        [write(row) for row in _rows_of_call(handler, call, is_lateral, args)]
        for is_lateral, *args in read_tuples(call, arrow=through_arrow)
    ]


class UserDefinedTableFunction:
    def __init__(self, func: type, returnType: DataType | str | None, useArrow: bool | None = None) -> None:
        if not isinstance(func, type):
            raise PySparkTypeError("A UDTF is made of a class.", "INVALID_UDTF_HANDLER_TYPE")
        if not hasattr(func, "eval"):
            raise PySparkAttributeError(f"The class {func.__name__} needs a method `eval`.", "INVALID_UDTF_NO_EVAL")
        if hasattr(func, "analyze"):
            raise NotSupportedError("a UDTF with `analyze`")
        if returnType is None:
            raise PySparkAttributeError(f"The UDTF {func.__name__} needs a returnType.", "INVALID_UDTF_RETURN_TYPE")
        self.func = func
        self.deterministic = False
        self._declared = returnType
        by_default = _engine.is_on("spark.sql.execution.pythonUDTF.arrow.enabled", default=True)
        self._through_arrow = by_default if useArrow is None else useArrow

    @property
    def returnType(self) -> DataType:
        return type_of_node(self._row_type())

    def _row_type(self) -> Node:
        declared = type_argument("returnType", self._declared)
        if declared["kind"] != "struct":
            raise PySparkTypeError("A UDTF's returnType lists names and types.", "UDTF_RETURN_TYPE_MISMATCH")
        return declared

    def _node(self, name: str) -> Node:
        returns = node("array", element=self._row_type(), containsNull=False)
        enlisted = enlist(self.func, returns, functools.partial(_run, self._through_arrow))
        return udf_node(enlisted, name, returns)

    def __call__(self, *args: Any, **kwargs: Any) -> DataFrame:
        from pyspark.sql import SparkSession

        if any(isinstance(each, _engine.FrameHandle) for each in (*args, *kwargs.values())):
            raise NotSupportedError("a table as a function's argument")
        named = [node("namedArgument", name=name, value=column_node(value)) for name, value in kwargs.items()]
        name, given = self.func.__name__, [*map(column_node, args), *named]
        return SparkSession.active()._frame(node("tableFunction", name=name, args=given, udf=self._node(name)))

    def asDeterministic(self) -> Self:
        self.deterministic = True
        return self


def udtf(cls: type | None = None, *, returnType: DataType | str | None = None, useArrow: bool | None = None) -> Any:
    """Makes a table function of a class whose `eval` yields rows."""
    make = functools.partial(UserDefinedTableFunction, returnType=returnType, useArrow=useArrow)
    return make if cls is None else make(cls)


class UDTFRegistration(_engine.SessionPart):
    def register(self, name: str, f: UserDefinedTableFunction) -> UserDefinedTableFunction:
        if not isinstance(f, UserDefinedTableFunction):
            raise PySparkTypeError("Only what udtf() made can be registered.", "CANNOT_REGISTER_UDTF")
        _engine.request("registerUdf", udf=f._node(name), table=True)
        return f
