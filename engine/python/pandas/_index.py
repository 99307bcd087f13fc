"""Labels of rows and columns, and the stand-in for a NumPy array."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from pandas._dtypes import inferred
from pandas._numbers import boxed
from pandas._subset import Subset, not_supported


class Array(Subset):
    """It can be read, and not computed with."""

    def __init__(self, items: Iterable[Any]) -> None:
        self._items: Sequence[Any] = items if isinstance(items, range) else list(items)

    def __len__(self) -> int:
        return len(self._items)

    def __iter__(self) -> Iterator[Any]:
        return map(boxed, self._items)

    def __contains__(self, item: object) -> bool:
        return item in self._items

    def __getitem__(self, key: Any) -> Any:
        if not isinstance(key, int | slice):
            raise not_supported("this way of indexing an array")
        return type(self)(self._items[key]) if isinstance(key, slice) else boxed(self._items[key])

    def tolist(self) -> list[Any]:
        return [item.tolist() if isinstance(item, Array) else item for item in self._items]

    @property
    def size(self) -> int:
        return len(self)

    def _refuse(self, *other: object) -> Any:
        raise not_supported("computing with a NumPy array or an Index")

    def __repr__(self) -> str:
        raise not_supported("printing a NumPy array; print its tolist()")

    __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = __neg__ = __pow__ = __mod__ = _refuse
    __add__ = __sub__ = __mul__ = __truediv__ = __floordiv__ = __radd__ = __rsub__ = __rmul__ = __rtruediv__ = _refuse


class ArrayCell(list[Any]):
    """A value of an array column. pandas has a NumPy array there, so it refuses where a list would mean otherwise."""

    def __getitem__(self, key: Any) -> Any:
        found = super().__getitem__(key)
        return ArrayCell(found) if isinstance(key, slice) else found

    def __bool__(self) -> bool:
        if len(self) != 1:
            raise ValueError("The truth value of an array is ambiguous. Test `is None`, or its `len`.")
        return bool(self[0])

    def tolist(self) -> list[Any]:
        return list(self)

    def _refuse(self, other: object) -> Any:
        raise not_supported("computing with a NumPy array")

    __add__ = __radd__ = __iadd__ = __mul__ = __rmul__ = __imul__ = _refuse


class Index(Array):
    """With several names, each label is a tuple."""

    def __init__(self, data: Iterable[Any], *, name: Any = None, names: Sequence[Any] | None = None) -> None:
        super().__init__(data)
        self.names = list(names or [name])
        self._places: dict[Any, list[int]] | None = None

    @property
    def name(self) -> Any:
        return self.names[0] if len(self.names) == 1 else None

    @name.setter
    def name(self, name: Any) -> None:
        raise not_supported("setting the name of an Index; use rename_axis")

    @property
    def values(self) -> Array:
        return Array(self._items)

    def to_list(self) -> list[Any]:
        return self.tolist()

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __getitem__(self, key: Any) -> Any:
        return self._items[key] if isinstance(key, int) else super().__getitem__(key)

    def __repr__(self) -> str:
        items = self._items
        if isinstance(items, range):
            return f"RangeIndex(start={items.start}, stop={items.stop}, step={items.step})"
        name = "" if self.name is None else f", name={self.name!r}"
        dtype = inferred(list(items))
        if len(self.names) > 1 or dtype.name not in ("str", "int64") or len(repr(items)) > 72:
            raise not_supported("printing this Index; print list(...) of it")
        return f"Index({items!r}, dtype='{dtype}'{name})"

    def _take(self, rows: Iterable[int]) -> "Index":
        labels = [self._items[row] for row in rows]
        if isinstance(self._items, range) and labels:
            # Labels of a RangeIndex that are still evenly spaced stay one.
            step = labels[1] - labels[0] if len(labels) > 1 else self._items.step
            even = range(labels[0], labels[-1] + step, step) if step else range(0)
            if len(even) == len(labels) and list(even) == labels:
                return Index(even, names=self.names)
        return Index(labels, names=self.names)

    def _same(self, other: "Index") -> bool:
        return self is other or self._items == other._items or list(self) == list(other)

    def _rows_of(self, label: Any) -> list[int]:
        if self._places is None:
            self._places = {}
            for row, each in enumerate(self._items):
                self._places.setdefault(each, []).append(row)
        if len(self.names) > 1 and not isinstance(label, tuple):
            raise not_supported("selecting by one level of a MultiIndex")
        return self._places.get(label, [])

    def _levels(self) -> list[list[Any]]:
        if len(self.names) == 1:
            return [list(self._items)]
        return [[label[level] for label in self._items] for level in range(len(self.names))]


def index_of(labels: Any) -> Index:
    return labels if isinstance(labels, Index) else Index(labels, name=getattr(labels, "name", None))
