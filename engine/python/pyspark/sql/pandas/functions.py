"""`pandas_udf`: functions that take and give whole Series."""

import functools
import inspect
from typing import Any

from pyspark._engine import Node
from pyspark.errors import PySparkNotImplementedError, PySparkTypeError, PySparkValueError
from pyspark.sql.pandas import runners
from pyspark.sql.pandas.typehints import hints_of
from pyspark.sql.types import DataType
from pyspark.sql.udf import Function, Runner, UserDefinedFunction


class PandasUDFType:
    SCALAR = 200
    GROUPED_MAP = 201
    GROUPED_AGG = 202
    SCALAR_ITER = 204


_RUNNERS: dict[int, Runner] = {
    PandasUDFType.SCALAR: runners.run_scalar,
    PandasUDFType.GROUPED_MAP: runners.run_groups,
    PandasUDFType.GROUPED_AGG: runners.run_aggregate,
    PandasUDFType.SCALAR_ITER: runners.run_iterator,
}


class _PandasFunction(UserDefinedFunction):
    def _runner(self) -> Runner:
        return _RUNNERS[self.evalType]

    def _node(self) -> Node:
        shape = "aggregate" if self.evalType == PandasUDFType.GROUPED_AGG else "scalar"
        return {**super()._node(), "shape": shape, "pandas": True}


#: By the kind of hint that all the parameters have, and that of the result.
_HINTED_TYPES: dict[tuple[str, str | None], int] = {
    ("pandas", "pandas"): PandasUDFType.SCALAR,
    ("pandas", "other"): PandasUDFType.GROUPED_AGG,
    ("iterator", "iterator"): PandasUDFType.SCALAR_ITER,
}


def _hinted_type(hints: dict[str, str]) -> int | None:
    taken = {kind for name, kind in hints.items() if name != "return"}
    return _HINTED_TYPES.get((taken.pop(), hints.get("return"))) if len(taken) == 1 else None


def hinted_udf(function: Function, returnType: DataType | str) -> UserDefinedFunction | None:
    """A plain `udf` whose hints name pandas types is a pandas one."""
    eval_type = _hinted_type(hints_of(function))
    return None if eval_type is None else _PandasFunction(function, returnType, evalType=eval_type)


def _eval_type_of(function: Function) -> int:
    hints = hints_of(function)
    if not hints:
        return PandasUDFType.SCALAR
    if any(name not in hints for name in inspect.signature(function).parameters):
        raise PySparkValueError("Every parameter needs a type hint.", "TYPE_HINT_SHOULD_BE_SPECIFIED")
    if "return" not in hints:
        raise PySparkValueError("The result needs a type hint.", "TYPE_HINT_SHOULD_BE_SPECIFIED")
    eval_type = _hinted_type(hints)
    if eval_type is None:
        raise PySparkNotImplementedError("These type hints are not those of any pandas UDF.", "UNSUPPORTED_SIGNATURE")
    return eval_type


def _pandas_udf(function: Function, returnType: DataType | str, eval_type: int | None) -> UserDefinedFunction:
    made = _PandasFunction(function, returnType, evalType=eval_type or _eval_type_of(function))
    if not inspect.signature(function).parameters:
        raise PySparkValueError("A pandas UDF takes at least one column.", "INVALID_PANDAS_UDF")
    return made


def pandas_udf(f: Any = None, returnType: Any = None, functionType: int | None = None) -> Any:
    """Makes a column function of a function on pandas Series, which is called once for each batch or group."""
    decorates = f is None or isinstance(f, str | DataType)
    if decorates and isinstance(returnType, int):
        returnType, functionType = None, returnType
    declared = f if decorates and f is not None else returnType
    if declared is None:
        raise PySparkTypeError("A pandas UDF needs a return type.", "CANNOT_BE_NONE")
    if functionType is not None and functionType not in _RUNNERS:
        raise PySparkTypeError(f"{functionType!r} is not a PandasUDFType.", "INVALID_PANDAS_UDF_TYPE")
    make = functools.partial(_pandas_udf, returnType=declared, eval_type=functionType)
    return make if decorates else make(f)
