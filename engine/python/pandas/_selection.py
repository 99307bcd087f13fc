"""`loc`, `iloc` and the rules by which a key picks rows."""

from collections.abc import Sequence
from typing import Any

from pandas._column import Column, values_for
from pandas._dtypes import is_list_like, is_missing
from pandas._index import Index
from pandas._subset import not_supported


def is_mask(key: Any) -> bool:
    if isinstance(key, Column) and key.dtype.kind == "b":
        return True
    if not isinstance(key, list | Column):
        return False
    present = [each for each in key if not is_missing(each)]
    return bool(present) and all(isinstance(each, bool) for each in present)


def rows_at(index: Index, key: Any, by_label: bool) -> int | Sequence[int]:
    """One row for one label or position, else several."""
    if is_mask(key):
        tests = values_for(index, key)
        if any(is_missing(test) for test in tests):
            raise ValueError("A condition that picks rows cannot have missing values.")
        return [row for row, test in enumerate(tests) if test]
    everything = range(len(index))
    if not by_label:
        return [everything[each] for each in key] if is_list_like(key) else everything[key]
    if isinstance(key, slice):
        ends = [None if end is None else index._rows_of(end) for end in (key.start, key.stop)]
        if [] in ends or key.step is not None:
            raise not_supported("a slice of labels that has a step, or an end that is no label")
        return everything[ends[0][0] if ends[0] else None : ends[1][-1] + 1 if ends[1] else None]
    is_one = isinstance(key, tuple) or not is_list_like(key)
    rows = []
    for label in [key] if is_one else key:
        if not index._rows_of(label):
            raise KeyError(label)
        rows += index._rows_of(label)
    return rows[0] if is_one and len(rows) == 1 else rows


class Selector:
    """Hands a key to its Series or frame, saying whether it holds labels or positions."""

    def __init__(self, owner: Any, by_label: bool) -> None:
        self._owner, self._by_label = owner, by_label

    def __getitem__(self, key: Any) -> Any:
        return self._owner._get(key(self._owner) if callable(key) else key, self._by_label)

    def __setitem__(self, key: Any, value: Any) -> None:
        self._owner._set(key, value, self._by_label)


class Selecting:
    """What Series and frames share: ways to pick rows, all built on `_get`."""

    loc = at = property(lambda self: Selector(self, by_label=True))
    iloc = iat = property(lambda self: Selector(self, by_label=False))

    def head(self, n: int = 5) -> Any:
        return self.iloc[:n]

    def tail(self, n: int = 5) -> Any:
        return self.iloc[-n:] if n else self.iloc[:0]

    def copy(self, deep: bool = True) -> Any:
        made = object.__new__(type(self))
        vars(made).update(vars(self))
        return made

    def pipe(self, func: Any, *args: Any, **options: Any) -> Any:
        return func(self, *args, **options)
