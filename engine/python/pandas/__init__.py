"""A subset of pandas 3: the parts of Series and DataFrame that courses use with Spark. The rest is NOT_SUPPORTED."""

from typing import Any

from pandas import _real_names
from pandas._bins import cut
from pandas._combining import concat, merge, merge_asof, merge_ordered
from pandas._conversions import date_range, isna, notna, to_datetime, to_numeric, to_timedelta
from pandas._csv import read_csv
from pandas._frame import DataFrame
from pandas._index import Index
from pandas._json import read_json
from pandas._options import Options, get_option, set_option
from pandas._reshaping import pivot, pivot_table
from pandas._series import Series
from pandas._subset import not_supported
from pandas._times import DateOffset, NaT, Timedelta, Timestamp

__version__ = "3.1.0+faisca.subset"
__all__ = [
    "DataFrame",
    "DateOffset",
    "Index",
    "NaT",
    "Series",
    "Timedelta",
    "Timestamp",
    "concat",
    "cut",
    "date_range",
    "get_option",
    "isna",
    "isnull",
    "merge",
    "merge_asof",
    "merge_ordered",
    "notna",
    "notnull",
    "options",
    "pivot",
    "pivot_table",
    "read_csv",
    "read_json",
    "set_option",
    "to_datetime",
    "to_numeric",
    "to_timedelta",
]

isnull, notnull = isna, notna
options = Options()


def __getattr__(name: str) -> Any:
    if name in _real_names.MODULE.split():
        raise not_supported(f"pandas.{name}")
    raise AttributeError(f"module 'pandas' has no attribute {name!r}")
