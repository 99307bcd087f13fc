"""`to_datetime`, `to_numeric` and their kin."""

import datetime
from collections.abc import Callable
from typing import Any

from pandas._dtypes import DATETIME, TIMEDELTA, Dtype, is_list_like, is_missing, is_numeric
from pandas._frame import DataFrame
from pandas._index import Index
from pandas._numbers import NAN
from pandas._series import Series
from pandas._subset import not_supported, strict, support_only
from pandas._time_text import MISSING, format_of, parse_time
from pandas._times import Timedelta, Timestamp


def _converted(given: Any, convert: Callable[[Any], Any], dtype: Dtype | None, errors: str) -> Any:
    support_only("errors", errors, "raise", "coerce")
    if isinstance(given, DataFrame | dict):
        raise not_supported("converting a whole frame")

    def each(value: Any) -> Any:
        try:
            return NAN if is_missing(value) else convert(value)
        except ValueError:
            if errors == "raise":
                raise
            return NAN

    series = given if isinstance(given, Series) else Series(given if is_list_like(given) else [given])
    result = series._like([each(value) for value in series], dtype)
    return result if is_list_like(given) else result.iloc[0]


def _shared_format(values: Any, dayfirst: bool) -> str | None:
    """The first text sets the layout of all the others, if it is a date."""
    first = next((value for value in values if not is_missing(value) and value not in MISSING), None)
    if not isinstance(first, str):
        return None
    try:
        layout = format_of(first, dayfirst)
        parse_time(first, layout)
    except ValueError:
        return None
    return layout


@strict
def to_datetime(
    arg: Any, errors: str = "raise", dayfirst: bool = False, *, format: str | None = None, unit: str | None = None
) -> Any:
    if arg is None:
        return None
    if is_list_like(arg) and not isinstance(arg, Series | DataFrame | dict):
        arg = list(arg)
    if format is None and is_list_like(arg):
        format = _shared_format(arg, dayfirst)

    def convert(value: Any) -> Any:
        if isinstance(value, str):
            return parse_time(value, None if format in ("mixed", "ISO8601") else format, dayfirst)
        if isinstance(value, datetime.date):
            return Timestamp(value)
        if format is not None and isinstance(value, int):
            return parse_time(str(value), format)
        return Timestamp(1970, 1, 1) + Timedelta(value, unit)

    return _converted(arg, convert, DATETIME, errors)


@strict
def to_timedelta(arg: Any, unit: str | None = None, errors: str = "raise") -> Any:
    return _converted(arg, lambda value: Timedelta(value, unit), TIMEDELTA, errors)


@strict
def date_range(start: Any = None, end: Any = None, periods: int | None = None, freq: str = "D") -> Index:
    if start is None or (end is None) == (periods is None) or freq.lstrip("0123456789") not in ("D", "h", "min", "s"):
        raise not_supported("date_range, unless from a start to an end or for some periods, by D, h, min or s")
    first, step = Timestamp(start), Timedelta(freq if freq[0].isdigit() else f"1{freq}")
    count = (Timestamp(end) - first) // step + 1 if periods is None else periods
    return Index(first + step * i for i in range(count))


def _number(value: Any) -> Any:
    if not isinstance(value, str):
        return value if isinstance(value, int) else float(value)
    if "_" in value or not value.isascii():
        raise ValueError(f"{value!r} is not a number.")
    if not value:
        return NAN
    return int(value) if value.strip().lstrip("+-").isdigit() else float(value)


@strict
def to_numeric(arg: Any, errors: str = "raise") -> Any:
    return arg if isinstance(arg, Series) and is_numeric(arg.dtype) else _converted(arg, _number, None, errors)


def isna(obj: Any) -> Any:
    if isinstance(obj, list):
        raise not_supported("isna of a list")
    return obj.isna() if isinstance(obj, Series | DataFrame) else is_missing(obj)


def notna(obj: Any) -> Any:
    return obj.notna() if isinstance(obj, Series | DataFrame) else not isna(obj)
