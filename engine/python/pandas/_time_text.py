"""Reads times from text. pandas guesses among many layouts; we take the common ones and refuse the rest."""

import datetime
import re
from typing import Any

from pandas._subset import not_supported
from pandas._times import NaT, Timestamp

MISSING = ("", "NaT", "nat", "NAT", "nan", "NaN", "NAN")

_ISO_LAYOUTS = {
    "%Y-%m-%d": re.compile(r"\d{4}-\d\d-\d\d"),
    "%Y-%m-%d %H:%M:%S": re.compile(r"\d{4}-\d\d-\d\d (?!24)\d\d:\d\d:\d\d"),
}
_LAYOUT = re.compile(
    r"(?:\d{4}([-/])\d\d?\1\d\d?|(\d\d?)([-/.])(\d\d?)\3\d{4}|\d{8})(?:([ T])\d\d?:\d\d(:\d\d(\.\d{1,6})?)?)?"
)
_MAY_BE_A_DATE = re.compile(r"\d|now|today|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec", re.IGNORECASE)


def format_of(text: str, dayfirst: bool = False) -> str:
    match = _LAYOUT.fullmatch(text)
    if match is None:
        if _MAY_BE_A_DATE.search(text):
            raise not_supported(f"reading the date {text!r} without a format")
        raise ValueError(f"{text!r} is not a date.")
    iso_mark, first, mark, second, gap, seconds, fraction = match.groups()
    if mark:
        is_day_first = int(second) <= 12 if dayfirst else int(first) > 12
        parts = ["%d", "%m", "%Y"] if is_day_first else ["%m", "%d", "%Y"]
    elif dayfirst:
        raise not_supported("dayfirst=True on a date that starts with its year")
    else:
        parts = ["%Y", "%m", "%d"]
    time = f"{gap}%H:%M{':%S' if seconds else ''}{'.%f' if fraction else ''}" if gap else ""
    return (mark or iso_mark or "").join(parts) + time


def parse_time(text: str, layout: str | None = None, dayfirst: bool = False) -> Any:
    if text in MISSING:
        return NaT
    if text in ("now", "today"):
        return Timestamp.now()
    # strptime is far slower.
    if layout in _ISO_LAYOUTS and _ISO_LAYOUTS[layout].fullmatch(text):
        return Timestamp.fromisoformat(text)
    return Timestamp(datetime.datetime.strptime(text, layout or format_of(text.strip(), dayfirst)))
