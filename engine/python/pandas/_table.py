"""What a DataFrame is made of, and how its cells are read and written."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, Self

from pandas._column import Column, grouping_key
from pandas._dtypes import OBJECT, is_list_like
from pandas._index import Array, Index, index_of
from pandas._numbers import NAN
from pandas._selection import Selecting, is_mask, rows_at
from pandas._series import Series
from pandas._subset import Subset, not_supported


def distinct_names(names: Any) -> list[Any]:
    listed = list(names)
    if len(set(listed)) < len(listed):
        raise not_supported("a frame with two columns of one name")
    return listed


def _by_column(rows: list[Any], names: list[Any] | None) -> dict[Any, Any]:
    if rows and all(isinstance(row, dict | Series) for row in rows):
        names = names or list(dict.fromkeys(name for row in rows for name, _ in row.items()))
        return {name: [row.get(name, NAN) for row in rows] for name in names}
    cells = [list(row) if is_list_like(row) else [row] for row in rows]
    width = max(map(len, cells), default=len(names or []))
    names = names or list(getattr(type(rows[0]), "_fields", range(width)) if rows else [])
    if len(names) != width:
        raise ValueError(f"There are {len(names)} column names for rows of {width} values.")
    return {name: [row[i] if i < len(row) else None for row in cells] for i, name in enumerate(names)}


class Table(Subset, Selecting):
    #: Like the lists of values, this is replaced and never changed.
    _columns: dict[Any, Series]
    _index: Index
    _columns_name: Any = None

    def _fill(self, data: Any, index: Any, columns: Any) -> None:
        names = None if columns is None else distinct_names(columns)
        if isinstance(data, Series):
            data = data.to_frame(names[0] if data.name is None and names and len(names) == 1 else None)
        if isinstance(data, Table):
            data = data._columns
        if not isinstance(data, dict):
            data = _by_column([] if data is None else list(data), names)
        data = {name: data.get(name, NAN) for name in (data if names is None else names)}
        data = {name: Series(given) if isinstance(given, dict) else given for name, given in data.items()}
        if index is None:
            indexes = [given.index for given in data.values() if isinstance(given, Column)]
            if not all(each._same(indexes[0]) for each in indexes):
                raise not_supported("a frame from Series with different labels")
            lengths = [len(given) for given in data.values() if is_list_like(given)]
            if data and not lengths:
                raise ValueError("A frame of single values needs an index. Put each value in a list.")
            index = indexes[0] if indexes else range(lengths[0] if lengths else 0)
        self._index, self._columns = index_of(index), {}
        for name, given in data.items():
            self._put(name, given)

    def _of(self, columns: dict[Any, Series], index: Index) -> Self:
        made = object.__new__(type(self))
        made._columns_name = self._columns_name
        made._columns = {name: each._exact(each._values, each.dtype, index, name) for name, each in columns.items()}
        made._index = index
        return made

    def _put(self, name: Any, given: Any) -> None:
        if isinstance(given, Table):
            (given,) = given._columns.values()
        if not self._columns and not len(self._index) and is_list_like(given):
            self._index = Series(given).index
        self._columns = {**self._columns, name: Series(given, self._index, name=name)}

    def _take(self, rows: Sequence[int]) -> Self:
        index = self._index._take(rows)
        return self._of({name: each._take(rows, index) for name, each in self._columns.items()}, index)

    def _each(self, change: Callable[[Series], Any]) -> Self:
        return self._of({name: change(each) for name, each in self._columns.items()}, self._index)

    def _rows(self) -> Iterator[tuple[Any, ...]]:
        return zip(*self._columns.values(), strict=True)

    def _keys(self) -> list[tuple[Any, ...]]:
        """The rows, in the form in which they are matched."""
        return [tuple(map(grouping_key, row)) for row in self._rows()]

    def _row(self, row: int) -> Series:
        kinds = {each.dtype.kind for each in self._columns.values()}
        dtype = None if len(kinds) == 1 or kinds == {"i", "f"} else OBJECT
        return Series._of([each._values[row] for each in self._columns.values()], dtype, self.columns, self._index[row])

    def _names_at(self, key: Any, by_label: bool) -> Any:
        places = rows_at(self.columns, key, by_label)
        return self.columns[places] if isinstance(places, int) else self.columns._take(places).tolist()

    def _get(self, key: Any, by_label: bool) -> Any:
        if isinstance(key, tuple):
            return self[self._names_at(key[1], by_label)]._get(key[0], by_label)
        rows = rows_at(self._index, key, by_label)
        return self._row(rows) if isinstance(rows, int) else self._take(rows)

    def _set(self, key: Any, value: Any, by_label: bool) -> None:
        if not isinstance(key, tuple) or not isinstance(key[1], str | int):
            raise not_supported("assigning to whole rows")
        is_one_label = by_label and not is_list_like(key[0]) and not isinstance(key[0], slice)
        if is_one_label and key[0] not in self._index:
            raise not_supported("assigning to a new row")
        name = key[1] if by_label else self.columns[key[1]]
        column = self[name] if name in self else Series(NAN, self._index, OBJECT)
        column._set(key[0], value, by_label)
        self._put(name, column if name in self else column.tolist())

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, slice) or is_mask(key):
            return self._get(key, by_label=False)
        if isinstance(key, Table):
            raise not_supported("a frame as a key")
        if isinstance(key, list | Array | Series):
            return self._of({name: self._columns[name] for name in distinct_names(key)}, self._index)
        return self._columns[key].copy()

    def __setitem__(self, key: Any, value: Any) -> None:
        if isinstance(key, list) and isinstance(value, Table):
            for name, column in zip(key, value._columns.values(), strict=True):
                self._put(name, column)
        elif is_list_like(key) or isinstance(key, slice):
            raise not_supported("this way of assigning to a frame")
        else:
            self._put(key, value)

    def __delitem__(self, key: Any) -> None:
        self._columns = dict(self._columns)
        del self._columns[key]

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("_") and name in self._columns and name not in (self._real_names or "").split():
            return self[name]
        return super().__getattr__(name)

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "columns":
            renamed = dict(zip(distinct_names(value), self._columns.values(), strict=True))
            self._columns = self._of(renamed, self._index)._columns
            self._columns_name = getattr(value, "name", None)
        elif name == "index":
            vars(self).update(vars(self._of(self._columns, Series(None, value).index)))
        elif not name.startswith("_") and name in self._columns:
            self._put(name, value)
        else:
            super().__setattr__(name, value)

    @property
    def columns(self) -> Index:
        return Index(self._columns, name=self._columns_name)

    @property
    def index(self) -> Index:
        return self._index

    def __len__(self) -> int:
        return len(self._index)

    def __iter__(self) -> Iterator[Any]:
        return iter(self._columns)

    def __contains__(self, name: object) -> bool:
        return name in self._columns

    def __bool__(self) -> bool:
        raise ValueError("A DataFrame is neither true nor false. Use .empty, .any() or .all().")
