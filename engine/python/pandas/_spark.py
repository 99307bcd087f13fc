"""Between Spark's columns, as plain Python values, and pandas'."""

from collections.abc import Sequence
from typing import Any

from pandas import _dtypes
from pandas._category import Category
from pandas._dtypes import is_missing
from pandas._frame import DataFrame
from pandas._index import Array, Index
from pandas._index import ArrayCell as ArrayCell
from pandas._series import Series
from pandas._table import distinct_names
from pandas._times import Timestamp

_DTYPES = {
    "byte": _dtypes.INT8,
    "short": _dtypes.INT16,
    "integer": _dtypes.INT32,
    "long": _dtypes.INT64,
    "float": _dtypes.FLOAT32,
    "double": _dtypes.FLOAT64,
    "boolean": _dtypes.BOOL,
    "string": _dtypes.STR,
    "timestamp": _dtypes.DATETIME,
    "dayTimeInterval": _dtypes.TIMEDELTA,
}
_KINDS = {dtype: kind for kind, dtype in _DTYPES.items()}


def series_of(values: Sequence[Any], kind: str) -> Series:
    dtype = _DTYPES.get(kind.removesuffix("_ntz"), _dtypes.OBJECT)
    if dtype.kind in "ib" and None in values:
        dtype = _dtypes.with_gaps(dtype)
    return Series._of(list(values), dtype, Index(range(len(values))), None)


def frame_of(names: Sequence[str], columns: Sequence[Sequence[Any]], kinds: Sequence[str]) -> DataFrame:
    return DataFrame(dict(zip(distinct_names(names), map(series_of, columns, kinds), strict=True)))


def _plain(value: Any) -> Any:
    if isinstance(value, Timestamp):
        return value.to_pydatetime()
    if isinstance(value, Array | Series):
        return value.tolist()
    if isinstance(value, Category):
        return str(value)
    return None if is_missing(value) else value


def values_of(series: Series) -> list[Any]:
    return [_plain(value) for value in series]


def kind_of(series: Series) -> str | None:
    """None for `object`, whose values must tell."""
    return _KINDS.get(series.dtype)
