"""From a Series to one of the same length."""

import itertools
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Self

from pandas._category import Category
from pandas._column import Column, grouping_key, values_for
from pandas._dtypes import BOOL, DATETIME, FLOAT32, OBJECT, STR, dtype_named, is_list_like, is_missing
from pandas._numbers import NAN, rounded
from pandas._printing import single_text, time_texts
from pandas._reductions import Reductions
from pandas._subset import may_be_in_place, not_supported, support_only


def repeats(keys: list[Any], keep: str | bool) -> list[bool]:
    """Whether each key is a duplicate, when the first, the last or none of its kind is kept."""
    support_only("keep", keep, "first", "last", False)
    rows: dict[Any, list[int]] = {}
    for row, key in enumerate(keys):
        rows.setdefault(key, []).append(row)
    if keep is False:
        return [len(rows[key]) > 1 for key in keys]
    kept = -1 if keep == "last" else 0
    return [row != rows[key][kept] for row, key in enumerate(keys)]


def _filled_forward(values: list[Any]) -> list[Any]:
    return list(itertools.accumulate(values, lambda before, value: before if is_missing(value) else value))


class Changes(Reductions):
    def astype(self, dtype: Any) -> Self:
        values, dtype = self._values, dtype_named(dtype)
        if dtype is STR and self.dtype.kind in "Mm":
            values = [NAN if text == "NaT" else text for text in time_texts(values)]
        elif dtype is STR and self.dtype is FLOAT32:
            values = [value if is_missing(value) else single_text(value) for value in values]
        elif dtype is STR:
            values = [str(value) if isinstance(value, Category) else value for value in values]
        elif self.dtype is DATETIME and dtype.kind in "if":
            raise not_supported("times as numbers")
        return self._like(values, dtype)

    def isna(self) -> Self:
        return self._like([is_missing(value) for value in self], BOOL)

    def notna(self) -> Self:
        return ~self.isna()

    isnull, notnull = isna, notna

    def isin(self, values: Iterable[Any]) -> Self:
        if not is_list_like(values):
            raise TypeError("isin takes a list of values.")
        if self.dtype.kind == "f":
            # Among floats only NaN finds the missing values.
            values = [value for value in values if value is not None]
        wanted = set(map(grouping_key, self._like(list(values), DATETIME) if self.dtype is DATETIME else values))
        return self._like([grouping_key(value) in wanted for value in self], BOOL)

    def between(self, left: Any, right: Any, inclusive: str = "both") -> Self:
        support_only("inclusive", inclusive, "both", "neither", "left", "right")
        above = self._compare("ge" if inclusive in ("both", "left") else "gt", left)
        return above._combine("and", self._compare("le" if inclusive in ("both", "right") else "lt", right))

    def duplicated(self, keep: str | bool = "first") -> Self:
        return self._like(repeats([grouping_key(value) for value in self], keep), BOOL)

    def _chosen(self, condition: Any, other: Any, keeps: bool) -> Self:
        condition, other = (
            values_for(self._index, each(self) if callable(each) else each) for each in (condition, other)
        )
        rows = zip(self, condition, other, strict=True)
        return self._changed(
            [mine if not is_missing(test) and bool(test) == keeps else theirs for mine, test, theirs in rows]
        )

    @may_be_in_place
    def where(self, cond: Any, other: Any = NAN) -> Self:
        return self._chosen(cond, other, keeps=True)

    @may_be_in_place
    def mask(self, cond: Any, other: Any = NAN) -> Self:
        return self._chosen(cond, other, keeps=False)

    @may_be_in_place
    def fillna(self, value: Any) -> Self:
        if isinstance(value, dict) or (self.dtype is DATETIME and isinstance(value, str)):
            raise not_supported(f"fillna of this Series with a {type(value).__name__}")
        return self._chosen(self.notna(), value, keeps=True)

    def ffill(self) -> Self:
        return self._like(_filled_forward(self._values), self.dtype)

    def bfill(self) -> Self:
        return self._like(_filled_forward(self._values[::-1])[::-1], self.dtype)

    def interpolate(self, method: str = "linear") -> Self:
        support_only("method", method, "linear")
        if self.dtype.kind not in "if":
            raise not_supported("interpolate on a column that is not numeric")
        values = list(self.ffill())
        for low, high in itertools.pairwise(row for row, value in enumerate(self) if not is_missing(value)):
            slope = (values[high] - values[low]) / (high - low)
            values[low + 1 : high] = [slope * step + values[low] for step in range(1, high - low)]
        return self._like(values, self.dtype)

    @may_be_in_place
    def clip(self, lower: Any = None, upper: Any = None) -> Self:
        raised = self._chosen(self._compare("lt", lower), lower, keeps=False)
        return raised._chosen(self._compare("gt", upper), upper, keeps=False)

    def round(self, decimals: int = 0) -> Self:
        if self.dtype is OBJECT:
            return self._each(lambda value: round(value, decimals))
        if self.dtype.kind == "f" or decimals < 0:
            return self._each(lambda value: rounded(value, decimals))
        return self._like(self._values, self.dtype)

    def __round__(self, decimals: int = 0) -> Self:
        return self.round(decimals)

    @may_be_in_place
    def replace(self, to_replace: Any, value: Any = ...) -> Self:
        if value is ...:
            pairs = list(to_replace.items())
        elif is_list_like(to_replace):
            pairs = list(zip(to_replace, value if is_list_like(value) else [value] * len(to_replace), strict=True))
        else:
            pairs = [(to_replace, value)]
        new = {grouping_key(old): each for old, each in pairs}
        values = [new.get(grouping_key(each), each) for each in self]
        return self._like(values, OBJECT) if None in values else self._changed(values)

    def map(self, func: Any, na_action: str | None = None) -> Self:
        if isinstance(func, Column):
            func = dict(zip(func.index, func, strict=True))
        if isinstance(func, Mapping) and not hasattr(func, "__missing__"):
            new = {grouping_key(old): each for old, each in func.items() if not (na_action and is_missing(old))}
            return self._like([new.get(grouping_key(value), NAN) for value in self])
        change = func if callable(func) else func.__getitem__
        return self._like([value if na_action and is_missing(value) else change(value) for value in self])

    def apply(self, func: Callable[..., Any], args: tuple[Any, ...] = (), **options: Any) -> Self:
        if not callable(func):
            raise not_supported("apply with anything but a function")
        values = [func(value, *args, **options) for value in self]
        if any(isinstance(value, Column) for value in values):
            raise not_supported("Series.apply of a function that returns a Series")
        return self._like(values)

    def combine_first(self, other: Self) -> Self:
        mine, theirs = self._paired(other)
        return mine.fillna(theirs)
