"""`concat` and the merges."""

import itertools
from collections.abc import Iterable
from typing import Any

from pandas._column import sorted_rows
from pandas._dtypes import after_change, is_missing
from pandas._frame import DataFrame, listed
from pandas._index import Index
from pandas._numbers import NAN
from pandas._series import Series
from pandas._subset import not_supported, strict, support_only
from pandas._table import distinct_names


def _stacked(parts: list[Series], index: Index) -> Series:
    values = [value for part in parts for value in part]
    name = parts[0].name if all(part.name == parts[0].name for part in parts) else None
    is_mixed = {part.dtype.kind for part in parts} == {"i", "f"}
    return Series(values, index, None if is_mixed else after_change(values, parts[0].dtype), name)


@strict
def concat(objs: Iterable[Any], *, axis: Any = 0, ignore_index: bool = False) -> Any:
    parts = list(objs)
    if not parts:
        raise ValueError("There is nothing to concatenate.")
    if axis in (1, "columns"):
        support_only("ignore_index", ignore_index, False)
        numbers = itertools.count()
        frames = [
            each.to_frame(next(numbers) if each.name is None else None) if isinstance(each, Series) else each
            for each in parts
        ]
        distinct_names(name for frame in frames for name in frame)
        return DataFrame({name: column for frame in frames for name, column in frame.items()})
    labels = [label for part in parts for label in part.index]
    index = Index(range(len(labels))) if ignore_index else Index(labels, names=parts[0].index.names)
    if all(isinstance(part, Series) for part in parts):
        return _stacked(parts, index)
    if not all(isinstance(part, DataFrame) for part in parts):
        raise not_supported("concat of Series with frames")
    names = dict.fromkeys(name for part in parts for name in part)
    filled = [part for part in parts if len(part)] or parts
    columns = {name: [part[name] if name in part else Series(NAN, part.index) for part in filled] for name in names}
    return DataFrame({name: _stacked(each, index) for name, each in columns.items()}, index)


#: A row of the left frame and one of the right. None stands for a side that has no match.
Pair = tuple[int | None, int | None]


def _matches(left: list[Any], right: list[Any], keeps_unmatched: bool) -> list[Pair]:
    rows: dict[Any, list[int | None]] = {}
    for row, key in enumerate(right):
        rows.setdefault(key, []).append(row)
    unmatched: list[int | None] = [None] if keeps_unmatched else []
    return [(i, j) for i, key in enumerate(left) for j in rows.get(key, unmatched)]


def _pairs(left: list[Any], right: list[Any], how: str) -> list[Pair]:
    """The rows that a merge of that kind puts together, given each side's keys."""
    if how in ("inner", "left"):
        return _matches(left, right, keeps_unmatched=how == "left")
    from_right = [(i, j) for j, i in _matches(right, left, keeps_unmatched=True)]
    if how == "right":
        return from_right
    return _matches(left, right, keeps_unmatched=True) + [(i, j) for i, j in from_right if i is None]


def _picked(column: Series, rows: list[int | None]) -> Series:
    values = [NAN if row is None else column._values[row] for row in rows]
    return Series(values, dtype=after_change(values, column.dtype))


@strict
def merge(
    left: DataFrame,
    right: DataFrame,
    how: str = "inner",
    on: Any = None,
    left_on: Any = None,
    right_on: Any = None,
    *,
    suffixes: tuple[str | None, str | None] = ("_x", "_y"),
) -> DataFrame:
    support_only("how", how, "inner", "left", "right", "outer")
    common = [name for name in left if name in right] if on is None else on
    names = [listed(common if given is None else given) for given in (left_on, right_on)]
    if not names[0]:
        raise ValueError("The frames have no column in common to merge on.")
    left_keys, right_keys = left[names[0]]._keys(), right[names[1]]._keys()
    pairs = _pairs(left_keys, right_keys, how)
    merged = [right_keys[j or 0] if i is None else left_keys[i] for i, j in pairs]
    # Only an outer merge sorts by its keys.
    levels = zip(*merged, strict=True) if how == "outer" else ()
    order = sorted_rows([(level, True) for level in levels], len(pairs))
    shared = {name: i for i, (name, other) in enumerate(zip(*names, strict=True)) if name == other}
    columns: dict[Any, Any] = {}
    for side, (frame, other) in enumerate([(left, right), (right, left)]):
        for name, column in frame.items():
            if name not in shared:
                label = f"{name}{suffixes[side]}" if name in other and suffixes[side] is not None else name
                columns[label] = _picked(column, [pairs[row][side] for row in order])
            elif side == 0:
                columns[name] = [merged[row][shared[name]] for row in order]
    return DataFrame(columns)


@strict
def merge_ordered(left: DataFrame, right: DataFrame, on: Any = None) -> DataFrame:
    return merge(left, right, "outer", on)


@strict
def merge_asof(left: DataFrame, right: DataFrame, on: Any, *, by: Any = None) -> DataFrame:
    """Gives each left row the last right row that is not after it."""
    for keys in left[on].tolist(), right[on].tolist():
        if any(map(is_missing, keys)) or keys != sorted(keys):
            raise ValueError("The keys must be sorted, and none missing.")
    groups = [] if by is None else listed(by)
    known = list(right[[on, *groups]]._rows())
    rows: list[int | None] = [
        max((i for i, other in enumerate(known) if other[0] <= own[0] and other[1:] == own[1:]), default=None)
        for own in left[[on, *groups]]._rows()
    ]
    added = right.drop(columns=[on, *groups])
    columns = {f"{name}_x" if name in added else name: each for name, each in left.reset_index(drop=True).items()}
    return DataFrame(
        columns | {f"{name}_y" if name in left else name: _picked(each, rows) for name, each in added.items()}
    )
