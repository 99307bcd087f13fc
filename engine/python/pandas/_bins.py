"""`cut`."""

import bisect
from typing import Any

from pandas._category import categories
from pandas._dtypes import is_list_like, is_missing
from pandas._numbers import NAN
from pandas._series import Series
from pandas._subset import not_supported, strict


class Categories(Series):
    """It lacks the dtype `category`, so it can only be converted, or put in a frame."""

    def __getattribute__(self, name: str) -> Any:
        if not name.startswith("_") and name not in ("astype", "tolist", "dtype", "index", "name"):
            raise not_supported(f"{name} on the result of cut; call .astype(str) first")
        return super().__getattribute__(name)

    def __repr__(self) -> str:
        raise not_supported("printing the result of cut; call .astype(str) first")

    def _compare(self, name: str, other: Any) -> Any:
        if name not in ("eq", "ne"):
            raise not_supported("ordering the result of cut")
        return Series(self)._compare(name, other)

    def astype(self, dtype: Any) -> Any:
        return Series(self).astype(dtype)


@strict
def cut(x: Any, bins: Any, right: bool = True, labels: Any = None, *, include_lowest: bool = False) -> Series:
    if not isinstance(x, Series) or not is_list_like(bins) or labels is None:
        raise not_supported("cut without a Series, a list of bins and labels")
    edges = list(bins)
    names: list[Any] = list(range(len(edges) - 1) if labels is False else labels)
    if all(isinstance(name, str) for name in names):
        names = categories(names)
    if edges != sorted(set(edges)) or len(names) != len(edges) - 1:
        raise ValueError("The bins must increase, and there must be one label fewer than edges.")

    def label(value: Any) -> Any:
        if is_missing(value):
            return NAN
        place = (bisect.bisect_left if right else bisect.bisect_right)(edges, value)
        if include_lowest and right and value == edges[0]:
            return names[0]
        return names[place - 1] if 0 < place < len(edges) else NAN

    return (Series if labels is False else Categories)(x.map(label))
