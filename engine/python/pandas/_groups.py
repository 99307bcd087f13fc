"""`groupby`, on a Series and on a frame."""

from collections.abc import Callable, Iterator
from typing import Any

from pandas._column import grouping_key, sorted_rows
from pandas._dtypes import INT64, after_change, is_list_like, is_numeric
from pandas._frame import DataFrame
from pandas._index import Index
from pandas._numbers import NAN, compensated_sum
from pandas._reductions import REDUCTIONS, TRANSFORMS
from pandas._series import Series
from pandas._subset import Subset, not_supported

_AGGREGATES = [*REDUCTIONS, "first", "last"]
_SAME_LENGTH = [*TRANSFORMS, "ffill", "bfill"]


class Groups:
    """The rows of each group, and its label."""

    def __init__(self, keys: list[Series], sort: bool, dropna: bool, as_index: bool = True) -> None:
        found: dict[tuple[Any, ...], list[int]] = {}
        for row, values in enumerate(zip(*keys, strict=True)):
            key = tuple(map(grouping_key, values))
            if not (dropna and None in key):
                found.setdefault(key, []).append(row)
        groups = list(found.values())
        levels = [[key._values[rows[0]] for rows in groups] for key in keys]
        order = sorted_rows([(level, True) for level in levels if sort], len(groups))
        labels = zip(*levels, strict=True) if len(keys) > 1 else levels[0]
        self.rows = [groups[i] for i in order]
        self.index = Index(labels, names=[key.name for key in keys])._take(order)
        self.as_index = as_index

    def labelled(self, result: Any) -> Any:
        return result if self.as_index else result.reset_index()


def _reduce(group: Series, how: Any, *args: Any, **options: Any) -> Any:
    if callable(how):
        return how(group, *args, **options)
    values = group._present()
    if how in ("first", "last"):
        return values[-1 if how == "last" else 0] if values else None
    if how in ("sum", "mean") and group.dtype.kind == "f" and values and not options:
        return compensated_sum(values) / (len(values) if how == "mean" else 1)
    return len(group) if how == "size" else getattr(group, how)(*args, **options)


class _GroupBy(Subset):
    def __init__(self, owner: Any, groups: Groups) -> None:
        self._owner, self._groups = owner, groups

    def _parts(self) -> Iterator[Any]:
        return map(self._owner._take, self._groups.rows)

    def __iter__(self) -> Iterator[tuple[Any, Any]]:
        return zip(self._groups.index, self._parts(), strict=True)

    def __len__(self) -> int:
        return len(self._groups.rows)

    def size(self) -> Any:
        name = self._owner.name if isinstance(self._owner, Series) else None
        sizes = Series(map(len, self._groups.rows), self._groups.index, INT64, name)
        return sizes if self._groups.as_index else sizes.reset_index(name="size")

    def head(self, n: int = 5) -> Any:
        return self._owner._take(sorted(row for rows in self._groups.rows for row in rows[:n]))

    def _spread(self, each_group: Callable[[Any], Any]) -> Series:
        """Puts each group's result, a value or one for each row, back on the group's rows."""
        values = [NAN] * len(self._owner)
        for rows, part in zip(self._groups.rows, self._parts(), strict=True):
            result = each_group(part)
            for row, value in zip(rows, result if is_list_like(result) else [result] * len(rows), strict=True):
                values[row] = value
        return Series(values, self._owner.index)

    def cumcount(self) -> Series:
        return self._spread(lambda part: range(len(part)))

    def apply(self, func: Callable[..., Any]) -> Any:
        results = [func(part) for part in self._parts()]
        if any(isinstance(result, Series | DataFrame) for result in results) or not self._groups.as_index:
            raise not_supported("groupby(...).apply, unless it gives one value for each group")
        return Series(results, self._groups.index, name=self._owner.name if isinstance(self._owner, Series) else None)


class SeriesGroupBy(_GroupBy):
    def __getattr__(self, name: str) -> Any:
        if name in _AGGREGATES:
            return lambda *args, **options: self._groups.labelled(self._reduced(name, *args, **options))
        if name in _SAME_LENGTH:
            return lambda *args, **options: self.transform(name, *args, **options)
        return super().__getattr__(name)

    def _reduced(self, how: Any, *args: Any, **options: Any) -> Series:
        values = [_reduce(part, how, *args, **options) for part in self._parts()]
        keeps_dtype = how in ("min", "max", "first", "last") or (how == "sum" and self._owner.dtype.kind != "b")
        dtype = after_change(values, self._owner.dtype) if keeps_dtype else None
        return Series(values, self._groups.index, dtype, self._owner.name)

    def agg(self, func: Any = None, **named: Any) -> Any:
        if func is not None and not isinstance(func, list):
            return self._groups.labelled(self._reduced(func, **named))
        hows = named if func is None else {getattr(how, "__name__", how): how for how in func}
        return self._groups.labelled(DataFrame({name: self._reduced(how) for name, how in hows.items()}))

    def transform(self, func: Any, *args: Any, **options: Any) -> Series:
        return self._spread(lambda part: _reduce(part, func, *args, **options)).rename(self._owner.name)

    aggregate = agg


class FrameGroupBy(_GroupBy):
    #: The columns that are reduced: those that were picked, else all but the keys.
    _names: list[Any]
    _keys_are_tuples = False

    @classmethod
    def of(cls, frame: DataFrame, by: Any, as_index: bool, sort: bool, dropna: bool) -> "FrameGroupBy":
        keys = by if isinstance(by, list) else [by]
        if any(callable(key) or isinstance(key, dict) for key in keys):
            raise not_supported("groupby on a function or a dict")
        columns = [Series(key, frame.index) if is_list_like(key) else frame[key] for key in keys]
        grouped = cls(frame, Groups(columns, sort, dropna, as_index))
        grouped._names = [name for name in frame if name not in [key for key in keys if not is_list_like(key)]]
        grouped._keys_are_tuples = isinstance(by, list) and len(by) == 1
        return grouped

    def __iter__(self) -> Iterator[tuple[Any, Any]]:
        return (((key,) if self._keys_are_tuples else key, part) for key, part in super().__iter__())

    def __getitem__(self, key: Any) -> Any:
        if not isinstance(key, list):
            return SeriesGroupBy(self._owner[key], self._groups)
        picked = FrameGroupBy(self._owner[key], self._groups)
        picked._names = key
        return picked

    def __getattr__(self, name: str) -> Any:
        if name in _AGGREGATES:
            return lambda *args, **options: self._reduced(name, *args, **options)
        return self[name] if not name.startswith("_") and name in self._owner else super().__getattr__(name)

    def _reduced(self, how: Any, *args: Any, numeric_only: bool = False, **options: Any) -> Any:
        names = [name for name in self._names if not numeric_only or is_numeric(self._owner[name].dtype)]
        columns = {name: self[name]._reduced(how, *args, **options) for name in names}
        return self._groups.labelled(DataFrame(columns, self._groups.index))

    def agg(self, func: Any = None, **named: Any) -> Any:
        if func is not None and not is_list_like(func):
            return self._reduced(func, **named)
        if isinstance(func, list) or any(isinstance(how, list) for how in (func or {}).values()):
            raise not_supported(
                "agg with lists of functions, which gives two levels of columns; name each result instead"
            )
        wanted = named if func is None else {name: (name, how) for name, how in func.items()}
        return self._groups.labelled(DataFrame({name: self[of]._reduced(how) for name, (of, how) in wanted.items()}))

    def transform(self, func: Any) -> DataFrame:
        return DataFrame({name: self[name].transform(func) for name in self._names})

    aggregate = agg
