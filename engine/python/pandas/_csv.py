"""`read_csv` and `to_csv`."""

import csv
import gzip
import io
import re
from typing import Any

from pandas._conversions import to_datetime, to_numeric
from pandas._dtypes import FLOAT32, STR, dtype_named, is_missing
from pandas._frame import DataFrame, listed
from pandas._numbers import NAN
from pandas._series import Series
from pandas._subset import not_supported, strict, support_only
from pandas._table import distinct_names

_MISSING = {
    "",
    "#N/A N/A",
    *"#N/A #NA -1.#IND -1.#QNAN -NaN -nan 1.#IND 1.#QNAN <NA> N/A NA NULL NaN None n/a nan null".split(),
}
_TRUTH = {"true": True, "false": False}


def text_of(source: Any, encoding: str | None) -> str:
    if hasattr(source, "read"):
        content = source.read()
    elif re.search(r"^\w+://|\.(zip|bz2|xz|zst|tar)$", str(source)):
        raise not_supported(f"reading {source}")
    else:
        with (gzip.open if str(source).endswith(".gz") else open)(source, "rb") as file:
            content = file.read()
    return (content if isinstance(content, str) else content.decode(encoding or "utf-8")).removeprefix("\ufeff")


def _column(texts: list[str], dtype: Any, decimal: str, thousands: str | None, missing: set[str]) -> Any:
    cells = Series([NAN if text in missing else text for text in texts], dtype=STR)
    if dtype is not None and dtype_named(dtype).kind == "O":
        return cells.astype(dtype)
    if cells.count() and all(text.lower() in _TRUTH for text in cells.dropna()):
        column = cells.str.lower().map(_TRUTH)
    else:
        try:
            column = to_numeric(cells.str.replace(thousands or "", "").str.replace(decimal, "."))
        except ValueError:
            column = cells
    return column if dtype is None else column.astype(dtype)


@strict
def read_csv(
    filepath_or_buffer: Any,
    *,
    sep: str = ",",
    delimiter: str | None = None,
    header: Any = "infer",
    names: list[Any] | None = None,
    usecols: list[Any] | None = None,
    dtype: Any = None,
    parse_dates: list[Any] | None = None,
    nrows: int | None = None,
    decimal: str = ".",
    thousands: str | None = None,
    encoding: str | None = None,
    index_col: Any = None,
    skiprows: int = 0,
    na_values: Any = None,
    low_memory: bool = True,
) -> DataFrame:
    marks = [] if na_values is None else listed(na_values)
    if not isinstance(skiprows, int) or isinstance(na_values, dict) or not all(isinstance(each, str) for each in marks):
        raise not_supported("read_csv with skiprows that is not a count, or na_values that are not text")
    support_only("header", header, "infer", 0, None)
    if len(delimiter or sep or "") != 1:
        raise not_supported("read_csv with a separator that is not one character")
    lines = io.StringIO(text_of(filepath_or_buffer, encoding), newline="")
    rows = [row for row in list(csv.reader(lines, delimiter=delimiter or sep))[skiprows:] if row]
    if not rows:
        raise ValueError("The file is empty.")
    has_header = header == 0 or (header == "infer" and names is None)
    found = [name or f"Unnamed: {i}" for i, name in enumerate(rows.pop(0))] if has_header else range(len(rows[0]))
    labels = distinct_names(names or found)
    if any(len(row) > len(labels) for row in rows):
        raise not_supported("read_csv of a row with more values than there are columns")
    frame = DataFrame()
    for i, name in enumerate(labels):
        if usecols is None or name in usecols or i in usecols:
            texts = [row[i] if i < len(row) else "" for row in rows[:nrows]]
            column = _column(
                texts, dtype.get(name) if isinstance(dtype, dict) else dtype, decimal, thousands, {*_MISSING, *marks}
            )
            frame[name] = to_datetime(column) if name in (parse_dates or []) else column
    if index_col is None or index_col is False:
        return frame
    frame = frame.set_index([frame.columns[each] if isinstance(each, int) else each for each in listed(index_col)])
    frame.index.names = [None if str(name).startswith("Unnamed: ") else name for name in frame.index.names]
    return frame


def csv_text(frame: DataFrame, sep: str, header: bool, index: bool) -> str:
    columns = [*(Series(level) for level in frame.index._levels() if index), *(each for _, each in frame.items())]
    cells = [each.astype(STR) if each.dtype is FLOAT32 or each.dtype.kind in "Mm" else each for each in columns]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=sep, lineterminator="\n")
    if header:
        writer.writerow([*(frame.index.names if index else []), *frame])
    writer.writerows([None if is_missing(cell) else cell for cell in row] for row in zip(*cells, strict=True))
    return text.getvalue()
