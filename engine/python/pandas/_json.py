"""`read_json` and `to_json`, for records and for columns."""

import io
import json
import re
from typing import Any

from pandas._conversions import to_numeric
from pandas._csv import text_of
from pandas._dtypes import is_missing
from pandas._frame import DataFrame
from pandas._numbers import NAN
from pandas._series import Series
from pandas._subset import not_supported, strict, support_only

#: pandas reads a column with such a name as times, by guesses of its own.
_TIME_NAME = re.compile(r".*_(at|time)|timestamp.*|modified|date|datetime", re.IGNORECASE)


def _column(values: list[Any]) -> Any:
    """Like pandas, it takes for a number whatever can be one."""
    present = [value for value in values if value is not None]
    if any(isinstance(value, list | dict) for value in present):
        return Series(values)
    if len(present) == len(values) and all(isinstance(value, bool) for value in values):
        return Series(values)
    try:
        numbers = [NAN if value is None else float(value) for value in values]
    except ValueError:
        return Series(values)
    if all(type(value) is int for value in values):
        return to_numeric(Series(values))
    return Series([int(each) for each in numbers] if all(each.is_integer() for each in numbers) else numbers)


@strict
def read_json(
    path_or_buf: Any, *, orient: str | None = None, lines: bool = False, encoding: str | None = None
) -> DataFrame:
    support_only("orient", orient, None, "records", "columns")
    text = text_of(path_or_buf, encoding)
    content = [json.loads(line) for line in io.StringIO(text) if line.strip()] if lines else json.loads(text)
    columns, index = _by_name(content)
    if guessed := [name for name in columns if _TIME_NAME.fullmatch(name) or name.isdigit()]:
        raise not_supported(f"read_json of a column named {guessed[0]}, which pandas may convert")
    frame = DataFrame({name: _column(values) for name, values in columns.items()})
    if index is not None:
        return DataFrame({name: column.tolist() for name, column in frame.items()}, index)
    return frame


def _by_name(content: Any) -> tuple[dict[str, list[Any]], list[int] | None]:
    """The columns, and the labels of the rows if the document has any."""
    if isinstance(content, list) and all(isinstance(record, dict) for record in content):
        names = dict.fromkeys(name for record in content for name in record)
        return {name: [record.get(name) for record in content] for name in names}, None
    if isinstance(content, dict) and all(isinstance(cells, list) for cells in content.values()):
        return content, None
    if isinstance(content, dict) and all(isinstance(cells, dict) for cells in content.values()):
        labels = list(dict.fromkeys(label for cells in content.values() for label in cells))
        if all(label.isdigit() for label in labels):
            return {name: [*map(cells.get, labels)] for name, cells in content.items()}, [*map(int, labels)]
    raise not_supported("read_json of a document with this shape")


def _plain(cell: Any) -> Any:
    if isinstance(cell, list):
        return [*map(_plain, cell)]
    if isinstance(cell, dict):
        return {key: _plain(each) for key, each in cell.items()}
    if is_missing(cell):
        return None
    if isinstance(cell, float) and (cell == 0 or 1e-4 <= abs(cell) < 1e15):
        return round(cell, 10)
    if not isinstance(cell, str | int):
        raise not_supported(f"to_json of the value {cell}")
    return cell


def json_text(frame: DataFrame, orient: str, lines: bool, ascii_only: bool) -> str:
    support_only("orient", orient, "records", *([] if lines else ["columns", "index"]))
    content = _plain(frame.to_dict("dict" if orient == "columns" else orient))
    encode = json.JSONEncoder(separators=(",", ":"), ensure_ascii=ascii_only).encode
    return ("".join(f"{encode(record)}\n" for record in content) if lines else encode(content)).replace("/", r"\/")
