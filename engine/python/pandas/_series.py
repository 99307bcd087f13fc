"""A column of values with labels."""

import collections
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Self

from pandas import _real_names
from pandas._accessors import TextAccessor, time_accessor
from pandas._changes import Changes
from pandas._column import grouping_key, sorted_rows, values_for
from pandas._dtypes import FLOAT64, INT64, OBJECT, after_change, is_missing, missing_of
from pandas._index import Array, Index
from pandas._numbers import boxed
from pandas._printing import series_text
from pandas._selection import Selecting, rows_at
from pandas._subset import may_be_in_place, not_supported

if TYPE_CHECKING:
    from pandas._frame import DataFrame


class Series(Changes, Selecting):
    _real_names = _real_names.SERIES

    def __init__(self, data: Any = None, index: Any = None, dtype: Any = None, name: Any = None) -> None:
        self._fill(data, index, dtype, name)

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("_") and name in self._index and not hasattr(type(self), name):
            return self[name]
        return super().__getattr__(name)

    def _get(self, key: Any, by_label: bool) -> Any:
        rows = rows_at(self._index, key, by_label)
        if not isinstance(rows, int):
            return self._take(rows)
        return self._values[rows] if self.dtype is OBJECT else boxed(self._values[rows])

    def _set(self, key: Any, value: Any, by_label: bool) -> None:
        if by_label and isinstance(key, int | str) and key not in self._index:
            vars(self).update(vars(Series([*self, value], [*self._index, key], name=self.name)))
            return
        rows = rows_at(self._index, key, by_label)
        values = list(self._values)
        if isinstance(rows, int):
            values[rows] = value
        else:
            for row, new in zip(rows, values_for(self._index._take(rows), value), strict=True):
                values[row] = new
        dtype = after_change(values, self.dtype)
        if dtype is not self.dtype and not (dtype is FLOAT64 and is_missing(value)):
            raise TypeError(f"A column of dtype {self.dtype} cannot hold {value!r}.")
        vars(self).update(vars(self._like(values, dtype)))

    def __getitem__(self, key: Any) -> Any:
        return self._get(key, by_label=not isinstance(key, slice))

    def __setitem__(self, key: Any, value: Any) -> None:
        self._set(key, value, by_label=not isinstance(key, slice))

    def __repr__(self) -> str:
        return series_text(self)

    def to_string(self, *, index: bool = True) -> str:
        return series_text(self, whole=True, index=index)

    def get(self, key: Any, default: Any = None) -> Any:
        return self[key] if key in self else default

    def tolist(self) -> list[Any]:
        return list(self._values)

    def to_numpy(self) -> Array:
        return Array(self._values)

    def items(self) -> Iterator[tuple[Any, Any]]:
        return zip(self._index, self, strict=True)

    def to_dict(self) -> dict[Any, Any]:
        return dict(self.items())

    def item(self) -> Any:
        (only,) = self._values
        return only

    def to_frame(self, name: Any = None) -> "DataFrame":
        from pandas._frame import DataFrame

        if name is None:
            name = 0 if self.name is None else self.name
        return DataFrame({name: self})

    def rename(self, index: Any) -> Self:
        if callable(index) or isinstance(index, dict):
            raise not_supported("renaming the labels of a Series")
        return self._exact(self._values, self.dtype, self._index, index)

    def reset_index(self, *, drop: bool = False, name: Any = None) -> Any:
        if drop:
            return self._exact(self._values, self.dtype, Index(range(len(self))), self.name)
        return self.to_frame(name).reset_index()

    @may_be_in_place
    def dropna(self) -> Self:
        return self._take([row for row, value in enumerate(self) if not is_missing(value)])

    def drop_duplicates(self, *, keep: str | bool = "first") -> Self:
        return self._take([row for row, repeats in enumerate(self.duplicated(keep)) if not repeats])

    def unique(self) -> Array:
        return Array(self.drop_duplicates())

    @may_be_in_place
    def sort_values(self, *, ascending: bool = True, na_position: str = "last") -> Self:
        return self._take(sorted_rows([(self._values, ascending)], len(self), na_position))

    def sort_index(self, *, ascending: bool = True) -> Self:
        return self._take(sorted_rows([(list(self._index), ascending)], len(self)))

    def nlargest(self, n: int = 5) -> Any:
        return self.sort_values(ascending=False).head(n)

    def nsmallest(self, n: int = 5) -> Any:
        return self.sort_values().head(n)

    def value_counts(self, normalize: bool = False, *, ascending: bool = False, dropna: bool = True) -> "Series":
        counts = collections.Counter(self._present() if dropna else map(grouping_key, self))
        labels = Index([missing_of(self.dtype) if key is None else key for key in counts], name=self.name)
        if normalize:
            counted = Series([count / counts.total() for count in counts.values()], labels, FLOAT64, "proportion")
        else:
            counted = Series(counts.values(), labels, INT64, "count")
        return counted.sort_values(ascending=ascending)

    def mode(self) -> "Series":
        counts = collections.Counter(self._present())
        most = max(counts.values(), default=0)
        return Series(sorted(key for key, count in counts.items() if count == most), None, self.dtype, self.name)

    def describe(self) -> "Series":
        if self.dtype.kind not in "if":
            raise not_supported("describe of a column that is not numeric")
        quartiles = {f"{share:.0%}": self.quantile(share) for share in (0.25, 0.5, 0.75)}
        first = {name: getattr(self, name)() for name in ("count", "mean", "std", "min")}
        return Series({**first, **quartiles, "max": self.max()}, None, FLOAT64, self.name)

    def agg(self, func: Any) -> Any:
        if isinstance(func, list):
            return Series({getattr(each, "__name__", each): self.agg(each) for each in func}, name=self.name)
        found = func(self) if callable(func) else getattr(self, func)
        return found() if callable(found) else found

    def combine(self, other: Any, func: Any) -> Any:
        mine, theirs = self._paired(other)
        return mine._like(list(map(func, mine, theirs)))

    def groupby(self, by: Any, *, sort: bool = True, dropna: bool = True) -> Any:
        from pandas._groups import Groups, SeriesGroupBy

        keys = by if isinstance(by, list) and isinstance(by[0], Series) else [by]
        return SeriesGroupBy(self, Groups([Series(key, self._index) for key in keys], sort, dropna))

    def unstack(self, *, fill_value: Any = None) -> "DataFrame":
        from pandas._reshaping import unstacked

        return unstacked(self, fill_value)

    def rolling(self, window: int, min_periods: int | None = None) -> Any:
        from pandas._rolling import Rolling

        return Rolling(self, window, window if min_periods is None else min_periods)

    def expanding(self, min_periods: int = 1) -> Any:
        return self.rolling(max(len(self), min_periods), min_periods)

    to_list, aggregate = tolist, agg
    values = property(to_numpy)
    dtypes = property(lambda self: self.dtype)
    size = property(len)
    shape = property(lambda self: (len(self),))
    empty = property(lambda self: len(self) == 0)
    dt = property(time_accessor)
    str = property(TextAccessor)
