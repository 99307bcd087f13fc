"""Series and frames as text, laid out as pandas does for a terminal of 80 columns."""

import re
from typing import Any

from pandas._column import Column
from pandas._dtypes import OBJECT, is_missing, is_numeric
from pandas._index import Index
from pandas._numbers import single
from pandas._subset import not_supported
from pandas._times import Timedelta

OPTIONS: dict[str, int | None] = {"max_rows": 60, "min_rows": 10, "max_columns": 0, "max_colwidth": 50, "width": 80}
_TERMINAL_WIDTH = 80
_LISTED_LABELS = 100


def single_text(value: float) -> str:
    """The shortest text that reads back as this 32-bit float."""
    return next(str(near) for digits in range(1, 10) if single(near := float(f"{value:.{digits}g}")) == value)


def _time_length(times: list[Any]) -> int:
    if any(time.microsecond % 1000 for time in times):
        return len("2024-01-31 10:20:30.123456")
    if any(time.microsecond for time in times):
        return len("2024-01-31 10:20:30.123")
    return len("2024-01-31 10:20:30" if any(time != time.normalize() for time in times) else "2024-01-31")


def time_texts(values: list[Any]) -> list[str]:
    """All are written as finely as the finest needs."""
    present = [value for value in values if not is_missing(value)]
    if present and isinstance(present[0], Timedelta):
        whole_days = not any(value.seconds or value.microseconds for value in present)
        return [f"{value.days} days" if whole_days and not is_missing(value) else str(value) for value in values]
    length = _time_length(present)
    return ["NaT" if is_missing(value) else value.isoformat(" ", "microseconds")[:length] for value in values]


def _float_texts(values: list[float], sign: str) -> list[str]:
    def texts(style: str) -> list[str]:
        return ["NaN" if value != value else format(value, sign + style) for value in values]

    needed = max((len(f"{value:.6f}".rstrip("0").partition(".")[2]) for value in values), default=0)
    fixed = texts(f".{max(needed, 1)}f")
    is_large = any(abs(value) > 1e6 for value in values) and any(len(text) > 12 for text in fixed)
    return texts(".6e") if is_large or any(0 < abs(value) < 1e-6 for value in values) else fixed


def _object_text(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key!r}: {each!r}" for key, each in value.items()) + "}"
    if isinstance(value, list) or type(value) is tuple:
        inside = ", ".join(map(_object_text, value))
        return f"[{inside}]" if isinstance(value, list) else f"({inside}{',' * (len(value) == 1)})"
    return str(value).replace("\t", r"\t").replace("\n", r"\n").replace("\r", r"\r")


def _mixed_text(value: Any, sign: str) -> str:
    """A value of a column that may hold any type."""
    if not isinstance(value, float):
        return sign + _object_text(value)
    return sign + "NaN" if is_missing(value) else re.sub(r"(\.\d+?)0+$", r"\1", format(value, f"{sign}.6f"))


def _cell_texts(column: Column, sign: str, widest: int | None = None) -> list[str]:
    """`sign` is the room that a value leaves for a minus."""
    if column.dtype.kind == "f":
        return _float_texts(column._values, sign)
    if column.dtype.kind in "Mm":
        return time_texts(column._values)
    if column.dtype.kind == "i":
        return [format(value, f"{sign}d") for value in column]
    texts = [_mixed_text(value, sign) for value in column]
    return [text if widest is None or len(text) <= widest else text[: widest - 3] + "..." for text in texts]


def _label_columns(index: Index) -> list[list[str]]:
    """The labels of each level. An outer label that repeats the one above it is left blank."""
    levels = index._levels()
    columns = []
    for depth, labels in enumerate(levels):
        level = Column._of(labels, None, index, None)
        texts = _cell_texts(level, " ") if level.dtype is not OBJECT else [_object_text(label) for label in labels]
        if is_numeric(level.dtype) or level.dtype.name == "str":
            texts = [text[1:] for text in texts] if all(text[0] == " " for text in texts) else texts
        if len(levels) > 1 and level.dtype.name == "str":
            texts = ["nan" if is_missing(label) else text for label, text in zip(labels, texts, strict=True)]
        is_outer = depth < len(levels) - 1
        repeats = {
            row for row in range(1, len(labels)) if is_outer and index[row][: depth + 1] == index[row - 1][: depth + 1]
        }
        columns.append(["" if row in repeats else text for row, text in enumerate(texts)])
    return columns


def _shown_rows(count: int, whole: bool) -> tuple[list[int], int | None]:
    """The rows to print, and where the dots stand for the others."""
    most = OPTIONS["max_rows"]
    if whole or most is None or count <= most:
        return list(range(count)), None
    half = min(OPTIONS["min_rows"] or most, most) // 2
    return [*range(half), *range(count - half, count)], half


def _width(texts: list[str]) -> int:
    return max(map(len, texts), default=0)


def _left(texts: list[str]) -> list[str]:
    return [text.ljust(_width(texts)) for text in texts]


def _right(texts: list[str]) -> list[str]:
    return [text.rjust(_width(texts)) for text in texts]


def _dots(width: int) -> str:
    return "..." if width > 3 else ".."


def series_text(series: Column, whole: bool = False, index: bool = True) -> str:
    name = [] if series.name is None else [f"Name: {series.name}"]
    rows, gap = _shown_rows(len(series), whole)
    footer = ", ".join([*name, *([f"Length: {len(series)}"] if gap else []), f"dtype: {series.dtype}"])
    if not rows:
        return f"Series([], {footer})"
    shown, names = series._take(rows), series.index.names
    cells = _right(_cell_texts(shown, " " if index else "", None if whole else OPTIONS["max_colwidth"]))
    levels = _label_columns(shown.index)
    if len(levels) > 1:
        padded = [_left([str(each or ""), *level]) for each, level in zip(names, levels, strict=True)]
        header, *labels = ["  ".join(parts) for parts in zip(*padded, strict=True)]
    else:
        header, labels = "" if names[0] is None else str(names[0]), levels[0]
    if gap:
        cells.insert(gap, _dots(len(cells[0])).center(len(cells[0])))
        labels.insert(gap, "")
    lines = [f"{label}   {cell}" for label, cell in zip(_left(labels), cells, strict=True)] if index else cells
    return "\n".join([*([header] if header and index else []), *lines, *([] if whole else [footer])])


def _fitting(columns: list[list[str]]) -> int:
    """How many columns a terminal shows: they are dropped from the middle until the rest fit."""
    widths = [_width(column) for column in columns]
    excess = sum(widths) + len(widths) - _TERMINAL_WIDTH
    while excess > 0 and len(widths) > 1:
        excess -= widths.pop(round(len(widths) / 2)) + 1
    return max(len(widths) - 1, 2)


def _empty_frame_text(columns: dict[Any, Column], labels: Index) -> str:
    def listed(names: list[Any]) -> str:
        return ", ".join([*map(str, names[:_LISTED_LABELS]), *(["..."] if len(names) > _LISTED_LABELS else [])])

    return f"Empty DataFrame\nColumns: [{listed(list(columns))}]\nIndex: [{listed(list(labels))}]"


def _margin(labels: Index, title: Any, is_named: bool) -> list[str]:
    """The left edge of each line: the title, the names of the index if it has any, and then each row's labels."""
    corner = [""] * (len(labels.names) - 1) + ["" if title is None else str(title)]
    levels = []
    for top, name, texts in zip(corner, labels.names, _label_columns(labels), strict=True):
        heading = [top, "" if name is None else str(name)] if is_named else [top]
        levels.append(_left(heading + texts))
    return [" ".join(parts) for parts in zip(*levels, strict=True)]


def frame_text(columns: dict[Any, Column], labels: Index, title: Any, whole: bool = False, index: bool = True) -> str:
    """`title` is the name that the columns have together, as after a pivot."""
    if not columns or not len(labels):
        return _empty_frame_text(columns, labels)
    rows, gap = _shown_rows(len(labels), whole)
    is_named = index and any(name is not None for name in labels.names)
    table = []
    for name, column in columns.items():
        cells = _cell_texts(column._take(rows), " " if index else "", None if whole else OPTIONS["max_colwidth"])
        heading = f" {name}" if is_numeric(column.dtype) else str(name)
        table.append(_right([heading, "", *cells] if is_named else [heading, *cells]))
    margin = _margin(labels._take(rows), title, is_named)
    if gap:
        at = gap + 1 + is_named
        margin.insert(at, _dots(len(margin[0])).ljust(len(margin[0])))
        for cells in table:
            cells.insert(at, _dots(len(cells[0])).rjust(len(cells[0])))
    margin = _left(margin)
    most = None if whole else OPTIONS["max_columns"]
    most = _fitting([margin, *table]) if most == 0 else most
    is_cut = most is not None and len(table) > most
    if most is not None and is_cut:
        table[most // 2 : len(table) - most // 2] = [[" ..."] * len(margin)]
    lines = [" ".join(parts) for parts in zip(*([margin, *table] if index else table), strict=True)]
    if not whole and OPTIONS["max_columns"] != 0 and _width(lines) >= (OPTIONS["width"] or _TERMINAL_WIDTH):
        raise not_supported("printing a frame that wraps; raise display.width, or use to_string()")
    return "\n".join(lines) + (f"\n\n[{len(labels)} rows x {len(columns)} columns]" if gap or is_cut else "")
