"""Functions of the program that the engine calls."""

import functools
from collections.abc import Callable
from functools import cached_property
from typing import Any, Self

from pyspark import _engine
from pyspark._arguments import expect, wrong_type
from pyspark._engine import Node, node
from pyspark._lacking import lacks
from pyspark._shipping import Parcel
from pyspark.errors import PySparkNotImplementedError, PySparkTypeError
from pyspark.sql._expressions import column_node, column_nodes
from pyspark.sql._values import arrow, pickled
from pyspark.sql._values.reading import read_tuples
from pyspark.sql.classic.column import Column
from pyspark.sql.types import DataType, StringType
from pyspark.sql.types.exchange import has_sized_text, type_argument, type_of_node

__all__ = ["UDFRegistration", "UserDefinedFunction"]

Function = Callable[..., Any]
#: Calls a function on a UdfBatch, and gives its results as wire values of the return type.
Runner = Callable[[Function, Node, Node], list[Any]]

#: PySpark's `evalType` for a UDF whose values travel pickled, and as Arrow data.
PLAIN, ARROW = 100, 101


def by_position(function: Function, call: Node) -> Function:
    """The engine lists keyword arguments last, under their names."""
    keywords = [field["name"] for field in call["fields"] if field["name"]]
    if not keywords:
        return function
    first = len(call["fields"]) - len(keywords)
    return lambda *args: function(*args[:first], **dict(zip(keywords, args[first:], strict=True)))


def _run_pickled(function: Function, call: Node, returns: Node) -> list[Any]:
    apply, write = by_position(function, call), pickled.writer(returns, pickled.java_text)
    return [write(apply(*args)) for args in read_tuples(call)]


def _run_arrow(function: Function, call: Node, returns: Node) -> list[Any]:
    apply, write = by_position(function, call), arrow.writer(returns)
    return [write(apply(*args)) for args in read_tuples(call, arrow=True)]


def enlist(function: Function, returns: Node, run: Runner) -> int:
    """Packs the function as it is now, and gives the id under which the engine will call it."""
    parcel = Parcel(function)
    _engine.udf_runners.append(lambda call: run(parcel.open(), call, returns))
    return len(_engine.udf_runners) - 1


def udf_node(udf_id: int, name: str, returns: Node, *, pandas: bool = False, deterministic: bool = True) -> Node:
    """An enlisted function, as a plan describes it."""
    return {
        "id": udf_id,
        "name": name,
        "returns": returns,
        "shape": "scalar",
        "pandas": pandas,
        "deterministic": deterministic,
    }


class UserDefinedFunction:
    def __init__(
        self,
        func: Function,
        returnType: DataType | str = StringType(),  # noqa: B008
        name: str | None = None,
        evalType: int = PLAIN,
        deterministic: bool = True,
    ) -> None:
        if not callable(func):
            raise wrong_type("func", func, "a function")
        expect("returnType", returnType, DataType, str)
        self.func = func
        self.evalType = evalType
        self.deterministic = deterministic
        self.__name__ = name or getattr(func, "__name__", type(func).__name__)
        self.__doc__ = func.__doc__
        self._declared = returnType

    @property
    def returnType(self) -> DataType:
        return type_of_node(self._returns)

    @cached_property
    def _returns(self) -> Node:
        if self.evalType != PLAIN and has_sized_text(self._declared):
            raise PySparkNotImplementedError("A UDF cannot return CHAR or VARCHAR. Use string.", "NOT_IMPLEMENTED")
        return type_argument("returnType", self._declared)

    def _runner(self) -> Runner:
        return _run_arrow if self.evalType == ARROW else _run_pickled

    @cached_property
    def _id(self) -> int:
        return enlist(self.func, self._returns, self._runner())

    def _node(self) -> Node:
        return udf_node(self._id, self.__name__, self._returns, deterministic=self.deterministic)

    def __call__(self, *args: Column | str, **kwargs: Column | str) -> Column:
        _engine.require_driver()
        named = [node("namedArgument", name=name, value=column_node(value)) for name, value in kwargs.items()]
        return Column(node("udf", args=column_nodes(args) + named, udf=self._node()))

    def asNondeterministic(self) -> Self:
        self.deterministic = False
        return self


def _plain_udf(function: Function, returnType: DataType | str, useArrow: bool | None) -> UserDefinedFunction:
    from pyspark.sql.pandas.functions import hinted_udf

    if useArrow is None:
        if hinted := hinted_udf(function, returnType):
            return hinted
        useArrow = _engine.is_on("spark.sql.execution.pythonUDF.arrow.enabled", default=True)
    return UserDefinedFunction(function, returnType, evalType=ARROW if useArrow else PLAIN)


def udf(
    f: Function | DataType | str | None = None,
    returnType: DataType | str = StringType(),  # noqa: B008
    *,
    useArrow: bool | None = None,
) -> Any:
    """Makes a column function of a Python function, which is called once for each row."""
    if f is None or isinstance(f, str | DataType):
        return functools.partial(_plain_udf, returnType=returnType if f is None else f, useArrow=useArrow)
    return _plain_udf(f, returnType, useArrow)


@lacks("registerJavaFunction registerJavaUDAF")
class UDFRegistration(_engine.SessionPart):
    def register(self, name: str, f: Function, returnType: DataType | str | None = None) -> UserDefinedFunction:
        if isinstance(f, UserDefinedFunction) and returnType is not None:
            raise PySparkTypeError(
                "This is a UDF already, with a return type of its own.", "CANNOT_SPECIFY_RETURN_TYPE_FOR_UDF"
            )
        declared = StringType() if returnType is None else returnType
        made: UserDefinedFunction = f if isinstance(f, UserDefinedFunction) else udf(f, declared)
        named = type(made)(made.func, made._declared, name, made.evalType, made.deterministic)
        _engine.request("registerUdf", udf=named._node())
        return named
