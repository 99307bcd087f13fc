"""Named columns on one index."""

import collections
import pathlib
from collections.abc import Callable, Iterator
from typing import Any, Self

from pandas import _real_names
from pandas._changes import repeats
from pandas._column import grouping_key, sorted_rows
from pandas._dtypes import BOOL, OBJECT, is_list_like, is_missing, is_numeric
from pandas._index import Array, Index
from pandas._operators import add_operators
from pandas._printing import frame_text
from pandas._reductions import REDUCTIONS, TRANSFORMS
from pandas._series import Series
from pandas._subset import may_be_in_place, not_supported, strict, support_only
from pandas._table import Table, distinct_names

_BY_COLUMN = [*TRANSFORMS, *"abs isna isnull notna notnull ffill bfill interpolate map".split()]


def listed(names: Any) -> list[Any]:
    return list(names) if is_list_like(names) else [names]


def _saved(text: str, path: Any, encoding: str) -> str | None:
    """Gives the text back if there is no path."""
    if path is None:
        return text
    if hasattr(path, "write") or str(path).endswith((".gz", ".zip", ".bz2", ".xz")):
        raise not_supported("writing to anything but a plain file")
    pathlib.Path(path).write_text(text, encoding)
    return None


class DataFrame(Table):
    _real_names = _real_names.FRAME

    def __init__(self, data: Any = None, index: Any = None, columns: Any = None, dtype: Any = None) -> None:
        self._fill(data, index, columns)
        if dtype is not None:
            self._columns = self.astype(dtype)._columns

    @staticmethod
    @strict
    def from_dict(data: dict[Any, Any], orient: str = "columns") -> "DataFrame":
        support_only("orient", orient, "columns", "index")
        return DataFrame(data) if orient == "columns" else DataFrame(list(data.values()), list(data))

    @staticmethod
    @strict
    def from_records(data: Any, *, columns: Any = None) -> "DataFrame":
        return DataFrame(data, columns=columns)

    def __getattr__(self, name: str) -> Any:
        if name in _BY_COLUMN:
            return lambda *args, **options: self._each(lambda each: getattr(each, name)(*args, **options))
        if name in REDUCTIONS:
            return lambda *args, **options: self._reduced(name, *args, **options)
        return super().__getattr__(name)

    def _reduced(self, name: str, *args: Any, axis: Any = 0, numeric_only: bool = False, **options: Any) -> Any:
        frame = self[[each for each in self if is_numeric(self[each].dtype)]] if numeric_only else self
        return frame.apply(lambda each: getattr(each, name)(*args, **options), axis)

    def _per_column(self, method: str, given: Any) -> Self:
        """`given` is one argument for every column, or a dict of them by column."""
        by_name = dict(given.items()) if isinstance(given, dict | Series) else dict.fromkeys(self, given)
        return self._each(lambda each: getattr(each, method)(by_name[each.name]) if each.name in by_name else each)

    def __repr__(self) -> str:
        return frame_text(dict(self._columns), self._index, self._columns_name)

    def to_string(self, *, index: bool = True) -> str:
        return frame_text(dict(self._columns), self._index, self._columns_name, whole=True, index=index)

    def to_dict(self, orient: str = "dict") -> Any:
        support_only("orient", orient, "dict", "list", "records", "index")
        if orient in ("dict", "list"):
            return {name: each.to_dict() if orient == "dict" else each.tolist() for name, each in self.items()}
        records = [dict(zip(self, row, strict=True)) for row in self._rows()]
        return records if orient == "records" else dict(zip(self._index, records, strict=True))

    def to_csv(
        self,
        path_or_buf: Any = None,
        *,
        sep: str = ",",
        header: bool = True,
        index: bool = True,
        encoding: str = "utf-8",
    ) -> str | None:
        from pandas._csv import csv_text

        return _saved(csv_text(self, sep, header, index), path_or_buf, encoding)

    def to_json(
        self, path_or_buf: Any = None, *, orient: str = "columns", lines: bool = False, force_ascii: bool = True
    ) -> str | None:
        from pandas._json import json_text

        return _saved(json_text(self, orient, lines, force_ascii), path_or_buf, "utf-8")

    def to_numpy(self) -> Array:
        return Array(Array(row) for _, row in self.iterrows())

    def items(self) -> Iterator[tuple[Any, Series]]:
        return ((name, self[name]) for name in self)

    def iterrows(self) -> Iterator[tuple[Any, Series]]:
        return ((label, self._row(row)) for row, label in enumerate(self._index))

    def itertuples(self, index: bool = True, name: str | None = "Pandas") -> Iterator[tuple[Any, ...]]:
        columns = list(self._columns.values())
        rows = zip(self._index, *columns, strict=True) if index else self._rows()
        if name is None:
            return rows
        named_tuple: Any = collections.namedtuple
        return map(named_tuple(name, ["Index", *self] if index else list(self), rename=True)._make, rows)

    def assign(self, **columns: Any) -> Any:
        made = self.copy()
        for name, given in columns.items():
            made[name] = given(made) if callable(given) else given
        return made

    def insert(self, loc: int, column: Any, value: Any) -> None:
        if column in self:
            raise ValueError(f"The column {column} exists already.")
        names = list(self)
        self[column] = value
        self._columns = self[[*names[:loc], column, *names[loc:]]]._columns

    def apply(self, func: Callable[..., Any], axis: Any = 0, *, args: tuple[Any, ...] = ()) -> Any:
        by_row = axis in (1, "columns")
        # Rows go by position, since their labels may repeat.
        parts = enumerate(row for _, row in self.iterrows()) if by_row else self.items()
        results = {label: func(each, *args) for label, each in parts}
        if results and all(isinstance(each, Series) for each in results.values()):
            return DataFrame(results.values(), self._index) if by_row else DataFrame(results)
        return Series(list(results.values()), self._index if by_row else self.columns)

    def astype(self, dtype: Any) -> Self:
        return self._per_column("astype", dtype)

    def round(self, decimals: Any = 0) -> Self:
        numbers = [name for name, each in self.items() if each.dtype.kind in "if"]
        return self._per_column("round", decimals if isinstance(decimals, dict) else dict.fromkeys(numbers, decimals))

    @may_be_in_place
    def fillna(self, value: Any) -> Self:
        return self._per_column("fillna", value)

    @may_be_in_place
    def replace(self, to_replace: Any, *value: Any) -> Self:
        if isinstance(to_replace, dict) and (value or any(isinstance(each, dict) for each in to_replace.values())):
            raise not_supported("replace with values for each column")
        return self._each(lambda each: each.replace(to_replace, *value))

    @may_be_in_place
    def rename(self, mapper: Any = None, *, columns: Any = None, axis: Any = None) -> Any:
        if columns is None:
            support_only("axis", axis, 1, "columns")
            columns = mapper
        made = self.copy()
        made.columns = [columns(name) if callable(columns) else columns.get(name, name) for name in self]
        made._columns_name = self._columns_name
        return made

    @may_be_in_place
    def rename_axis(self, mapper: Any = None, *, axis: Any = 0) -> Self:
        if axis in (1, "columns"):
            made = self._of(self._columns, self._index)
            made._columns_name = mapper
            return made
        if len(self._index.names) > 1 or is_list_like(mapper):
            raise not_supported("rename_axis on several levels")
        return self._of(self._columns, Index(self._index._items, name=mapper))

    @may_be_in_place
    def drop(self, labels: Any = None, *, axis: Any = 0, columns: Any = None, errors: str = "raise") -> Any:
        of_columns = columns is not None or axis in (1, "columns")
        dropped = listed(labels if columns is None else columns)
        absent = [each for each in dropped if each not in (self if of_columns else self._index)]
        if absent and errors == "raise":
            raise KeyError(absent)
        if of_columns:
            return self[[name for name in self if name not in dropped]]
        return self._take([row for row, label in enumerate(self._index) if label not in dropped])

    def _subset(self, subset: Any) -> Any:
        return self if subset is None else self[listed(subset)]

    @may_be_in_place
    def dropna(self, *, how: str = "any", subset: Any = None) -> Self:
        test = {"any": any, "all": all}[how]
        return self._take([i for i, row in enumerate(self._subset(subset)._rows()) if not test(map(is_missing, row))])

    def duplicated(self, subset: Any = None, keep: str | bool = "first") -> Series:
        return Series(repeats(self._subset(subset)._keys(), keep), self._index, BOOL)

    @may_be_in_place
    def drop_duplicates(self, subset: Any = None, *, keep: str | bool = "first") -> Any:
        return self[~self.duplicated(subset, keep)]

    @may_be_in_place
    def sort_values(
        self, by: Any, *, ascending: Any = True, na_position: str = "last", ignore_index: bool = False
    ) -> Self:
        keys = [self._columns[name]._values for name in listed(by)]
        directions = ascending if is_list_like(ascending) else [ascending] * len(keys)
        made = self._take(sorted_rows(zip(keys, directions, strict=True), len(self), na_position))
        return made.reset_index(drop=True) if ignore_index else made

    def sort_index(self, *, ascending: bool = True) -> Self:
        return self._take(sorted_rows([(list(self._index), ascending)], len(self)))

    def nlargest(self, n: int, columns: Any) -> Any:
        return self.sort_values(columns, ascending=False).head(n)

    def nsmallest(self, n: int, columns: Any) -> Any:
        return self.sort_values(columns).head(n)

    @may_be_in_place
    def reset_index(self, *, drop: bool = False) -> Self:
        levels = [] if drop else list(zip(self._index.names, self._index._levels(), strict=True))
        labels = {"index" if name is None else name: Series(values) for name, values in levels}
        if len(labels) < len(levels):
            raise not_supported("reset_index on levels with no name")
        if taken := [name for name in labels if name in self]:
            raise ValueError(f"The column {taken[0]} exists already.")
        return self._of({**labels, **self._columns}, Index(range(len(self))))

    @may_be_in_place
    def set_index(self, keys: Any) -> Self:
        names = distinct_names(listed(keys))
        labels = self[names]._rows() if len(names) > 1 else self[names[0]]
        return self._of(self.drop(columns=names)._columns, Index(labels, names=names))

    def describe(self) -> "DataFrame":
        if not any(each.dtype.kind in "if" for _, each in self.items()):
            raise not_supported("describe of a frame with no numeric column")
        return DataFrame({name: each.describe() for name, each in self.items() if each.dtype.kind in "ifMm"})

    def groupby(self, by: Any, *, as_index: bool = True, sort: bool = True, dropna: bool = True) -> Any:
        from pandas._groups import FrameGroupBy

        return FrameGroupBy.of(self, by, as_index, sort, dropna)

    def merge(self, right: "DataFrame", *args: Any, **options: Any) -> "DataFrame":
        from pandas._combining import merge

        return merge(self, right, *args, **options)

    def equals(self, other: Any) -> bool:
        def content(frame: DataFrame) -> list[Any]:
            return [
                list(frame.index),
                *((name, each.dtype, [*map(grouping_key, each)]) for name, each in frame.items()),
            ]

        return isinstance(other, DataFrame) and content(self) == content(other)

    def agg(self, func: Any) -> Any:
        by_name = func if isinstance(func, dict) else dict.fromkeys(self, func)
        results = {name: self[name].agg(each) for name, each in by_name.items()}
        return DataFrame(results) if any(isinstance(each, list) for each in by_name.values()) else Series(results)

    def transpose(self) -> "DataFrame":
        from pandas._reshaping import transposed

        return transposed(self)

    def pivot(self, **options: Any) -> "DataFrame":
        from pandas._reshaping import pivot

        return pivot(self, **options)

    def pivot_table(self, *args: Any, **options: Any) -> "DataFrame":
        from pandas._reshaping import pivot_table

        return pivot_table(self, *args, **options)

    T = property(transpose)
    values = property(to_numpy)
    dtypes = property(lambda self: Series([each.dtype for _, each in self.items()], self.columns, OBJECT))
    shape = property(lambda self: (len(self), len(self._columns)))
    size = property(lambda self: len(self) * len(self._columns))
    empty = property(lambda self: self.size == 0)


def _has_same_labels(frame: DataFrame, other: Series | DataFrame) -> bool:
    """A Series lies along the frame's columns."""
    if isinstance(other, Series):
        return set(other.index) == set(frame)
    return set(other) == set(frame) and other.index._same(frame.index)


def _operate(frame: DataFrame, name: str, other: Any, reflected: bool) -> DataFrame:
    if isinstance(other, Series | DataFrame):
        if not _has_same_labels(frame, other):
            raise not_supported("arithmetic between a frame and something with other labels")
    elif is_list_like(other):
        raise not_supported("arithmetic between a frame and a list")
    method = f"__r{name}__" if reflected else f"__{name}__"
    return frame._each(lambda each: getattr(each, method)(other[each.name] if is_list_like(other) else other))


add_operators(DataFrame, _operate)
