"""From labels of rows to labels of columns."""

from typing import Any

from pandas._dtypes import OBJECT, after_change, is_list_like
from pandas._frame import DataFrame
from pandas._index import Index
from pandas._numbers import NAN
from pandas._series import Series
from pandas._subset import not_supported, strict


def _named(columns: dict[Any, Series], index: Index, name: Any) -> DataFrame:
    made = DataFrame(columns, index)
    made._columns_name = name
    return made


def transposed(frame: DataFrame) -> DataFrame:
    if len(frame.index.names) > 1 or len(set(frame.index)) < len(frame):
        raise not_supported("transposing a frame with repeated labels, or two levels of them")
    return _named(dict(frame.iterrows()), frame.columns, frame.index.name)


def unstacked(series: Series, fill_value: Any = None) -> DataFrame:
    *outer_names, inner_name = series.index.names
    cells = series.to_dict()
    if not outer_names or len(cells) < len(series):
        raise ValueError("Reshaping needs labels of two levels, with no pair repeated.")
    if any(Series(level).isna().any() for level in series.index._levels()):
        raise not_supported("reshaping on missing labels")
    rows, names = sorted({label[:-1] for label in cells}), sorted({label[-1] for label in cells})
    filler = NAN if fill_value is None else fill_value
    columns = {name: [cells.get((*row, name), filler) for row in rows] for name in names}
    # One gap makes every column a float, because pandas reshapes them as one array.
    dtype = after_change([cell for column in columns.values() for cell in column], series.dtype) if rows else OBJECT
    index = Index(rows if len(outer_names) > 1 else [row[0] for row in rows], names=outer_names)
    return _named({name: Series(column, index, dtype) for name, column in columns.items()}, index, inner_name)


def _keys(index: Any, columns: Any, values: Any) -> list[Any]:
    if None in (index, columns, values) or is_list_like(columns) or is_list_like(values):
        raise not_supported("a pivot without an index, one name for columns and one for values")
    return [*(index if is_list_like(index) else [index]), columns]


@strict
def pivot(data: DataFrame, *, columns: Any, index: Any = None, values: Any = None) -> DataFrame:
    return unstacked(data.set_index(_keys(index, columns, values))[values])


@strict
def pivot_table(
    data: DataFrame,
    values: Any = None,
    index: Any = None,
    columns: Any = None,
    aggfunc: Any = "mean",
    fill_value: Any = None,
) -> DataFrame:
    if is_list_like(aggfunc):
        raise not_supported("pivot_table with several functions")
    return unstacked(data.groupby(_keys(index, columns, values))[values].agg(aggfunc).dropna(), fill_value)
