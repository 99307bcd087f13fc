"""`Series.str` and `Series.dt`."""

import builtins
import operator
import re
import unicodedata
from collections.abc import Callable
from typing import Any

from pandas import _real_names
from pandas._column import Column, values_for
from pandas._dtypes import (
    BOOL,
    DATETIME,
    FLOAT64,
    INT32,
    INT64,
    OBJECT,
    STR,
    TIMEDELTA,
    Dtype,
    is_missing,
    missing_of,
    with_gaps,
)
from pandas._numbers import NAN
from pandas._subset import Subset, not_supported, support_only

#: The methods of `str` that pandas applies to each value: those that give text, and those that give a truth value.
_TEXT_METHODS = """
    capitalize casefold center ljust lower lstrip removeprefix removesuffix rjust rstrip strip swapcase title upper zfill
""".split()
_TEST_METHODS = """
    endswith isalnum isalpha isdecimal isdigit islower isnumeric isspace istitle isupper startswith
""".split()


def _mapped(column: Column, change: Callable[[Any], Any], dtype: Dtype, missing: Any = NAN) -> Any:
    values = [missing if is_missing(value) else change(value) for value in column]
    has_gaps = any(is_missing(value) for value in values)
    return column._like(values, with_gaps(dtype) if has_gaps else dtype)


def _in_order(named: dict[str, Any]) -> list[Any]:
    """Python's own methods take no keywords. Of those that have two arguments, `fillchar` is the second."""
    return [named[name] for name in sorted(named, key=lambda name: name == "fillchar")]


class TextAccessor(Subset):
    _real_names = _real_names.TEXT_ACCESSOR

    def __init__(self, column: Column) -> None:
        if column.dtype.kind != "O" or not all(
            isinstance(each, str | bytes | list | tuple | dict) for each in column._present()
        ):
            raise AttributeError("The .str accessor is only for text. Use .astype(str) first.")
        self._column = column

    def __getattr__(self, name: str) -> Any:
        if name in _TEXT_METHODS:
            return lambda *args, **named: self._text(operator.methodcaller(name, *args, *_in_order(named)))
        if name in _TEST_METHODS:
            return lambda *args, na=...: self._test(operator.methodcaller(name, *args), na)
        return super().__getattr__(name)

    def _text(self, change: Callable[[Any], Any]) -> Any:
        return _mapped(self._column, change, self._column.dtype)

    def _test(self, test: Callable[[Any], Any], na: Any) -> Any:
        if na is ...:
            na = False if self._column.dtype is STR else None
        return _mapped(self._column, lambda text: bool(test(text)), BOOL, na)

    def _pattern(self, pat: Any, case: bool | None = True, flags: int = 0) -> re.Pattern[str]:
        if not isinstance(pat, str):
            return re.compile(pat)
        # pandas gives a plain pattern to Arrow, whose \w, \d and \b know only ASCII.
        if self._column.dtype is STR and not flags and not re.search(r"\(\?<?[=!]|\\[1-9]", pat):
            pat = re.sub(
                r"(\[(?:\\.|[^\]])*\]|\\.)",
                lambda part: f"(?a:{part[0]})" if re.search(r"\\[wWdDsSbB]", part[0]) else part[0],
                pat,
            )
        return re.compile(pat, flags | (re.IGNORECASE if case is False else 0))

    def __getitem__(self, key: Any) -> Any:
        return self._text(lambda text: text[key]) if isinstance(key, slice) else self.get(key)

    def get(self, i: Any) -> Any:
        def member(each: Any) -> Any:
            if isinstance(each, dict):
                return each.get(i)
            return each[i] if -len(each) <= i < len(each) else NAN

        return self._text(member)

    def slice(self, start: int | None = None, stop: int | None = None, step: int | None = None) -> Any:
        return self[start:stop:step]

    def len(self) -> Any:
        return _mapped(self._column, builtins.len, INT64)

    def find(self, sub: str) -> Any:
        return _mapped(self._column, lambda text: text.find(sub), INT64)

    def count(self, pat: str, flags: int = 0) -> Any:
        pattern = self._pattern(pat, flags=flags)
        return _mapped(self._column, lambda text: len(pattern.findall(text)), INT64)

    def contains(self, pat: str, case: bool = True, flags: int = 0, na: Any = ..., regex: bool = True) -> Any:
        return self._test(self._pattern(pat if regex else re.escape(pat), case, flags).search, na)

    def match(self, pat: str, case: bool = True, flags: int = 0, na: Any = ...) -> Any:
        return self._test(self._pattern(pat, case, flags).match, na)

    def fullmatch(self, pat: str, case: bool = True, flags: int = 0, na: Any = ...) -> Any:
        return self._test(self._pattern(pat, case, flags).fullmatch, na)

    def replace(
        self, pat: Any, repl: Any, n: int = -1, case: bool | None = None, flags: int = 0, regex: bool = False
    ) -> Any:
        if not regex:
            pat, repl = re.escape(pat), repl.replace("\\", r"\\")
        pattern = self._pattern(pat, case, flags or (re.UNICODE if callable(repl) or case is False else 0))
        return self._text(lambda text: pattern.sub(repl, text, count=max(n, 0)))

    def findall(self, pat: str, flags: int = 0) -> Any:
        return _mapped(self._column, re.compile(pat, flags).findall, OBJECT)

    def extract(self, pat: str, flags: int = 0, expand: bool = True) -> Any:
        pattern = re.compile(pat, flags)
        if not pattern.groups:
            raise ValueError("The pattern has no group to extract.")
        names = {number: name for name, number in pattern.groupindex.items()}
        groups = _mapped(self._column, lambda text: match.groups() if (match := pattern.search(text)) else NAN, OBJECT)
        frame = self._spread(groups, [names.get(i + 1, i) for i in range(pattern.groups)])
        return frame if expand or pattern.groups > 1 else frame.iloc[:, 0].rename(names.get(1, self._column.name))

    def split(self, pat: str | None = None, *, n: int = -1, expand: bool = False, regex: bool | None = None) -> Any:
        if pat is not None and (regex or (regex is None and len(pat) > 1)):
            return self._parts(lambda text: re.split(pat, text, maxsplit=max(n, 0)), expand)
        return self._parts(lambda text: text.split(pat, n or -1), expand)

    def rsplit(self, pat: str | None = None, *, n: int = -1, expand: bool = False) -> Any:
        return self._parts(lambda text: text.rsplit(pat, n or -1), expand)

    def _parts(self, split: Callable[[str], list[Any]], expand: bool) -> Any:
        parts = _mapped(self._column, split, OBJECT)
        return self._spread(parts, list(range(max(map(len, parts._present()), default=1)))) if expand else parts

    def _spread(self, parts: Column, names: list[Any]) -> Any:
        from pandas._frame import DataFrame

        return DataFrame({name: TextAccessor(parts).get(i).astype(self._column.dtype) for i, name in enumerate(names)})

    def join(self, sep: str) -> Any:
        return self._text(sep.join)

    def pad(self, width: int, side: str = "left", fillchar: str = " ") -> Any:
        return getattr(self, {"left": "rjust", "right": "ljust", "both": "center"}[side])(width, fillchar)

    def normalize(self, form: Any) -> Any:
        return self._text(lambda text: unicodedata.normalize(form, text))

    def encode(self, encoding: str, errors: str = "strict") -> Any:
        return _mapped(self._column, lambda text: text.encode(encoding, errors), OBJECT)

    def decode(self, encoding: str, errors: str = "strict") -> Any:
        return _mapped(self._column, lambda data: data.decode(encoding, errors), STR)

    def cat(self, others: Any = None, sep: str = "", na_rep: str | None = None) -> Any:
        column = self._column
        if others is None:
            support_only("na_rep", na_rep, None)
            return sep.join(column._present())
        rest = others if isinstance(others, list) and isinstance(others[0], Column) else [others]
        rows = zip(column, *(values_for(column.index, each) for each in rest), strict=True)
        filled: list[list[Any]] = [[na_rep if is_missing(text) else text for text in row] for row in rows]
        return column._like([NAN if None in row else sep.join(row) for row in filled], column.dtype)


_FIELDS = """
    year month day hour minute second microsecond dayofweek day_of_week dayofyear day_of_year quarter days_in_month
""".split()
_CALLS = {"strftime": STR, "day_name": STR, "month_name": STR, "normalize": DATETIME}


class TimeAccessor(Subset):
    _real_names = _real_names.TIME_ACCESSOR

    def __init__(self, column: Column) -> None:
        self._column = column

    def __getattr__(self, name: str) -> Any:
        column = self._column
        if name in _FIELDS or name == "weekday":
            return _mapped(column, operator.attrgetter("dayofweek" if name == "weekday" else name), INT32)
        if name in ("is_leap_year", "is_month_start", "is_month_end"):
            return _mapped(column, operator.attrgetter(name), BOOL, False)
        if name in ("date", "time"):
            return _mapped(column, operator.methodcaller(name), OBJECT, missing_of(DATETIME))
        if name not in _CALLS:
            return super().__getattr__(name)

        def call(*args: Any, **options: Any) -> Any:
            if options:
                raise not_supported(f"dt.{name} with the argument {next(iter(options))}")
            return _mapped(column, operator.methodcaller(name, *args), _CALLS[name])

        return call


class SpanAccessor(Subset):
    _real_names = _real_names.SPAN_ACCESSOR

    def __init__(self, column: Column) -> None:
        self._column = column

    days = property(lambda self: _mapped(self._column, operator.attrgetter("days"), INT64))
    seconds = property(lambda self: _mapped(self._column, operator.attrgetter("seconds"), INT32))

    def total_seconds(self) -> Any:
        return _mapped(self._column, operator.methodcaller("total_seconds"), FLOAT64)


def time_accessor(column: Column) -> Subset:
    if column.dtype not in (DATETIME, TIMEDELTA):
        raise AttributeError("The .dt accessor is only for times. Use pd.to_datetime first.")
    return TimeAccessor(column) if column.dtype is DATETIME else SpanAccessor(column)
