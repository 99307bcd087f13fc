"""Timestamp, Timedelta and NaT. They hold microseconds, and no zone."""

import calendar
import datetime
import re
from typing import Any, Self

from pandas._numbers import NAN
from pandas._subset import Subset, not_supported

_UNITS = {
    "weeks": "W week",
    "days": "D d day",
    "hours": "h hour hr",
    "minutes": "m min minute",
    "seconds": "s sec second",
    "milliseconds": "ms",
    "microseconds": "us",
}


def unit_name(unit: str) -> str:
    for name, spellings in _UNITS.items():
        if unit == name or unit in spellings.split():
            return name
    raise not_supported(f"the unit {unit!r}")


class NaTType(Subset):
    """The missing time. Like NaN, it is equal to nothing."""

    year = month = day = hour = minute = second = days = NAN

    def _never(self, other: object) -> Any:
        return NotImplemented if hasattr(other, "_values") else False

    def _itself(self, other: object) -> Any:
        return NotImplemented if hasattr(other, "_values") else self

    __eq__ = __lt__ = __le__ = __gt__ = __ge__ = _never
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = _itself

    def __hash__(self) -> int:
        return 0

    def __repr__(self) -> str:
        return "NaT"


NaT = NaTType()


class Timedelta(datetime.timedelta, Subset):
    def __new__(cls, value: Any = None, unit: str | None = None, **parts: float) -> Any:
        if value is NaT or (not parts and (value is None or value != value)):
            return NaT
        if isinstance(value, str) and (match := re.fullmatch(r"\s*(-?[\d.]+)\s*([A-Za-z]+)\s*", value)):
            value, unit = float(match[1]), match[2]
        if isinstance(value, datetime.timedelta):
            return super().__new__(cls, value.days, value.seconds, value.microseconds)
        if value is not None and (unit is None or isinstance(value, str)):
            raise not_supported(f"Timedelta({value!r})")
        return super().__new__(cls, **(parts if unit is None else {unit_name(unit): value}))

    def __str__(self) -> str:
        minutes, seconds = divmod(self.seconds, 60)
        fraction = f".{self.microseconds:06}" if self.microseconds else ""
        return f"{self.days} days {'+' * (self.days < 0)}{minutes // 60:02}:{minutes % 60:02}:{seconds:02}{fraction}"

    def __repr__(self) -> str:
        return f"Timedelta('{self}')"

    def __reduce__(self) -> Any:
        return Timedelta, (datetime.timedelta(self.days, self.seconds, self.microseconds),)


class Timestamp(datetime.datetime, Subset):
    def __new__(cls, *args: Any, **parts: Any) -> Any:
        if "tz" in parts or "unit" in parts:
            raise not_supported("a Timestamp with a zone or a unit")
        if len(args) != 1:
            return super().__new__(cls, *args, **parts)
        value = args[0]
        if value is None or value != value:
            return NaT
        if isinstance(value, str):
            from pandas._time_text import parse_time

            return parse_time(value)
        if not isinstance(value, datetime.date) or getattr(value, "tzinfo", None):
            raise not_supported(f"Timestamp({value!r})")
        return super().__new__(cls, *value.timetuple()[:6], getattr(value, "microsecond", 0))

    def __sub__(self, other: Any) -> Any:
        difference = super().__sub__(other)
        return Timedelta(difference) if isinstance(difference, datetime.timedelta) else difference

    def __rsub__(self, other: Any) -> Any:
        return Timestamp(other) - self if isinstance(other, datetime.datetime) else NotImplemented

    def __repr__(self) -> str:
        return f"Timestamp('{self}')"

    def __reduce_ex__(self, protocol: Any) -> Any:
        return Timestamp, (self.to_pydatetime(),)

    def to_pydatetime(self) -> datetime.datetime:
        return datetime.datetime.combine(self.date(), self.time())

    def normalize(self) -> Self:
        return self.replace(hour=0, minute=0, second=0, microsecond=0)

    def day_name(self) -> str:
        return self.strftime("%A")

    def month_name(self) -> str:
        return self.strftime("%B")

    dayofweek = day_of_week = property(lambda self: self.weekday())
    dayofyear = day_of_year = property(lambda self: self.timetuple().tm_yday)
    quarter = property(lambda self: (self.month + 2) // 3)
    days_in_month = daysinmonth = property(lambda self: calendar.monthrange(self.year, self.month)[1])
    is_leap_year = property(lambda self: calendar.isleap(self.year))
    is_month_start = property(lambda self: self.day == 1)
    is_month_end = property(lambda self: self.day == self.days_in_month)


class DateOffset(Subset):
    """A step on the calendar. A day that the new month lacks becomes its last."""

    def __init__(self, *, years: int = 0, months: int = 0, weeks: int = 0, days: int = 0, hours: int = 0) -> None:
        self._months = 12 * years + months
        self._span = datetime.timedelta(weeks=weeks, days=days, hours=hours)

    def _moved(self, moment: Any, sign: int) -> Any:
        if not isinstance(moment, datetime.date):
            return NotImplemented
        year, month = divmod(12 * moment.year + moment.month - 1 + sign * self._months, 12)
        day = min(moment.day, calendar.monthrange(year, month + 1)[1])
        return Timestamp(moment).replace(year, month + 1, day) + sign * self._span

    def __radd__(self, moment: Any) -> Any:
        return self._moved(moment, 1)

    def __rsub__(self, moment: Any) -> Any:
        return self._moved(moment, -1)
