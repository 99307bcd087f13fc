"""What a Series is made of. No list of values is ever changed, so Series and frames share them freely."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Self

from pandas._dtypes import Dtype, after_change, converted, dtype_named, inferred, is_list_like, is_missing, missing_of
from pandas._index import Index, index_of
from pandas._subset import Subset, not_supported


class Column(Subset):
    _values: list[Any]
    _index: Index
    dtype: Dtype
    name: Any

    def _fill(self, data: Any, index: Any, dtype: Any, name: Any) -> None:
        labels = None if index is None else index_of(index)
        if isinstance(data, dict):
            data = self._of(list(data.values()), None, Index(data), None)
        if isinstance(data, Column):
            labels = data._index if labels is None else labels
            name = data.name if name is None else name
            values = data._on(labels)
            dtype = after_change(values, data.dtype) if dtype is None else dtype
        elif isinstance(data, set | frozenset):
            raise TypeError("A set has no order, so it cannot be a Series.")
        elif is_list_like(data):
            values = list(data)
        elif labels is not None:
            values = [data] * len(labels)
        else:
            values = [] if data is None else [data]
        labels = Index(range(len(values))) if labels is None else labels
        if len(labels) != len(values):
            raise ValueError(f"There are {len(values)} values for an index of length {len(labels)}.")
        vars(self).update(vars(self._of(values, None if dtype is None else dtype_named(dtype), labels, name)))

    @classmethod
    def _exact(cls, values: list[Any], dtype: Dtype, index: Index, name: Any) -> Self:
        made = cls.__new__(cls)
        made._values, made.dtype, made._index, made.name = values, dtype, index, name
        return made

    @classmethod
    def _of(cls, values: list[Any], dtype: Dtype | None, index: Index, name: Any) -> Self:
        """Converts the values to the dtype, or to the one that they suggest."""
        dtype = inferred(values) if dtype is None else dtype
        return cls._exact(converted(values, dtype), dtype, index, name)

    def _like(self, values: list[Any], dtype: Dtype | None = None) -> Self:
        return self._of(values, dtype, self._index, self.name)

    def _changed(self, values: list[Any]) -> Self:
        return self._like(values, after_change(values, self.dtype))

    def _take(self, rows: Sequence[int], index: Index | None = None) -> Self:
        values = [self._values[row] for row in rows]
        return self._exact(values, self.dtype, self._index._take(rows) if index is None else index, self.name)

    def _present(self) -> list[Any]:
        return [value for value in self._values if not is_missing(value)]

    def _on(self, index: Index) -> list[Any]:
        """The values at those labels, and missing ones where there is no such label."""
        if self._index._same(index):
            return self._values
        found = [self._index._rows_of(label) for label in index]
        if any(len(rows) > 1 for rows in found):
            raise not_supported("aligning on an index that repeats a label")
        return [self._values[rows[0]] if rows else missing_of(self.dtype) for rows in found]

    @property
    def index(self) -> Index:
        return self._index

    def __len__(self) -> int:
        return len(self._values)

    def __iter__(self) -> Iterator[Any]:
        return iter(self._values)

    def __contains__(self, label: object) -> bool:
        return label in self._index

    def __bool__(self) -> bool:
        raise ValueError("A Series is neither true nor false. Use & and | between conditions, or .any() or .all().")


def values_for(index: Index, given: Any) -> list[Any]:
    """A value for each row: from a Series by label, from a list by position, or one value for all."""
    if isinstance(given, Column):
        return given._on(index)
    if not is_list_like(given):
        return [given] * len(index)
    values = list(given)
    if len(values) != len(index):
        raise ValueError(f"There are {len(values)} values for an index of length {len(index)}.")
    return values


def sorted_rows(keys: Iterable[tuple[Sequence[Any], bool]], count: int, na_position: str = "last") -> list[int]:
    """Row numbers in the order of the keys, each with whether it ascends. Ties keep their order."""
    rows = list(range(count))
    for values, ascending in reversed(list(keys)):
        missing = [row for row in rows if is_missing(values[row])]
        present = sorted(
            (row for row in rows if not is_missing(values[row])), key=values.__getitem__, reverse=not ascending
        )
        rows = present + missing if na_position == "last" else missing + present
    return rows


def grouping_key(value: Any) -> Any:
    """Missing values are equal to each other when rows are grouped or matched."""
    return None if is_missing(value) else value
