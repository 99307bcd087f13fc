"""A column is a list of plain values and a dtype. Each dtype has one way to hold a missing value."""

import datetime
import math
from collections.abc import Iterable
from typing import Any

from pandas._category import Category
from pandas._numbers import NAN, single, unboxed, wrapped
from pandas._subset import Subset, not_supported
from pandas._times import NaT, Timedelta, Timestamp


class Dtype(Subset):
    """`kind` is NumPy's letter: i integer, f float, b boolean, O text or object, M time, m span of time."""

    def __init__(self, name: str, kind: str, bits: int = 64) -> None:
        self.name, self.kind, self.bits = name, kind, bits

    def __eq__(self, other: Any) -> bool:
        return other is self or (isinstance(other, str | type) and _BY_NAME.get(other) is self)

    def __hash__(self) -> int:
        return hash(self.name)

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        if self is STR:
            return "<StringDtype(na_value=nan)>"
        code = {"O": "O", "M": "<M8[us]", "m": "<m8[us]"}.get(self.kind, self.name)
        return f"dtype({code!r})"


INT8, INT16, INT32, INT64 = (Dtype(f"int{bits}", "i", bits) for bits in (8, 16, 32, 64))
FLOAT32, FLOAT64 = (Dtype(f"float{bits}", "f", bits) for bits in (32, 64))
BOOL = Dtype("bool", "b", 8)
STR = Dtype("str", "O")
OBJECT = Dtype("object", "O")
DATETIME = Dtype("datetime64[us]", "M")
TIMEDELTA = Dtype("timedelta64[us]", "m")

_ALL = (INT8, INT16, INT32, INT64, FLOAT32, FLOAT64, BOOL, STR, OBJECT, DATETIME, TIMEDELTA)
_BY_NAME: dict[object, Dtype] = {
    **{dtype.name: dtype for dtype in _ALL},
    int: INT64,
    "int": INT64,
    float: FLOAT64,
    "float": FLOAT64,
    "double": FLOAT64,
    bool: BOOL,
    str: STR,
    object: OBJECT,
    "O": OBJECT,
    "datetime64[ns]": DATETIME,
}


def dtype_named(name: Any) -> Dtype:
    if isinstance(name, Dtype):
        return name
    if name not in _BY_NAME:
        raise not_supported(f"the dtype {name!r}")
    return _BY_NAME[name]


def is_numeric(dtype: Dtype) -> bool:
    return dtype.kind in "ifb"


def is_missing(value: Any) -> bool:
    return value is None or value is NaT or (isinstance(value, float) and value != value)


def missing_of(dtype: Dtype) -> Any:
    return NaT if dtype.kind in "Mm" else NAN


def with_gaps(dtype: Dtype) -> Dtype:
    """What a column becomes once it has a missing value, which integers and booleans cannot hold."""
    return {"i": FLOAT64, "b": OBJECT}.get(dtype.kind, dtype)


def is_list_like(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | type)


_KINDS = (
    (bool, BOOL),
    (int, INT64),
    (float, FLOAT64),
    (str, STR),
    (datetime.datetime, DATETIME),
    (datetime.timedelta, TIMEDELTA),
)


def _are_all(values: list[Any], kind: type) -> bool:
    return set(map(type, values)) == {kind}


def _are_whole(values: list[Any], dtype: Dtype) -> bool:
    """A quick test for the usual column, which needs no look at each value in Python."""
    return _are_all(values, int) and max(max(values), -min(values)).bit_length() < dtype.bits


def inferred(values: list[Any]) -> Dtype:
    if _are_whole(values, INT64):
        return INT64
    classes = {type(value) for value in values if not is_missing(value)}
    found = {next((dtype for kind, dtype in _KINDS if issubclass(each, kind)), OBJECT) for each in classes}
    gaps = {type(value) for value in values if is_missing(value)}
    if not found:
        if type(NaT) in gaps:
            return DATETIME
        return OBJECT if gaps <= {type(None)} else FLOAT64
    if found <= {INT64, FLOAT64}:
        if INT64 in found and any(isinstance(value, int) and value.bit_length() > 63 for value in values):
            return OBJECT
        return INT64 if found == {INT64} and not gaps else FLOAT64
    dtype = found.pop()
    return OBJECT if found or (dtype is BOOL and gaps) else dtype


class IntCastingNaNError(ValueError):
    pass


def _whole(value: Any, dtype: Dtype) -> int:
    if isinstance(value, float) and not math.isfinite(value):
        raise IntCastingNaNError("NaN and the infinities cannot be converted to integers.")
    return wrapped(int(value), dtype.bits)


def _text(value: Any) -> Any:
    if is_missing(value):
        return NAN
    return value if isinstance(value, Category) else str(value)


def converted(values: list[Any], dtype: Dtype) -> list[Any]:
    if dtype is STR and _are_all(values, str):
        return values
    match dtype.kind:
        case "i":
            return values if _are_whole(values, dtype) else [_whole(value, dtype) for value in values]
        case "f":
            floats = [NAN if value is None else float(value) for value in values]
            return floats if dtype is FLOAT64 else [single(value) for value in floats]
        case "b":
            return [bool(value) for value in values]
        case "M":
            return [value if type(value) is Timestamp else Timestamp(value) for value in values]
        case "m":
            return [Timedelta(value) for value in values]
    if dtype is STR:
        return [_text(value) for value in values]
    return [unboxed(value) for value in values]


def promoted(a: Dtype, b: Dtype) -> Dtype:
    """The dtype of arithmetic between two numeric columns."""
    if a is BOOL or b is BOOL:
        return b if a is BOOL else a
    if a.kind == b.kind:
        return a if a.bits >= b.bits else b
    return FLOAT32 if {a, b} in ({FLOAT32, INT8}, {FLOAT32, INT16}) else FLOAT64


def after_change(values: list[Any], dtype: Dtype) -> Dtype:
    """The dtype of a column in which some values were replaced: its own, if that can hold them."""
    if dtype is OBJECT or not values:
        return dtype
    if all(is_missing(value) for value in values):
        return with_gaps(dtype)
    found = inferred(values)
    if dtype.kind == "i" and found is FLOAT64:
        return dtype if all(value is not None and float(value).is_integer() for value in values) else FLOAT64
    if dtype.kind == "i" and found is INT64:
        return dtype if all(value == wrapped(value, dtype.bits) for value in values) else INT64
    return dtype if found is dtype or (dtype.kind == "f" and found.kind in "if") else OBJECT
