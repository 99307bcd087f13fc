"""A span in calendar units, or the one that lies between two dates."""

import calendar
import datetime
from typing import Any

from pyspark.errors import NotSupportedError

#: Each unit from the smallest, with how many of it make the next. Days never carry into months.
_CARRIES = {"microseconds": 10**6, "seconds": 60, "minutes": 60, "hours": 24, "days": None, "months": 12, "years": None}
_CLOCK_UNITS = ("hours", "minutes", "seconds", "microseconds")
_FIELDS = ("year", "month", "day", "hour", "minute", "second", "microsecond")


def _as_datetime(date: datetime.date) -> datetime.datetime:
    return date if isinstance(date, datetime.datetime) else datetime.datetime.combine(date, datetime.time())


def _between(end: Any, start: Any) -> dict[str, Any]:
    if not isinstance(end, datetime.date) or not isinstance(start, datetime.date):
        raise TypeError("relativedelta takes two dates or datetimes.")
    end, start = _as_datetime(end), _as_datetime(start)
    months = 12 * (end.year - start.year) + end.month - start.month
    reached = start + relativedelta(months=months)
    if start <= end < reached or reached < end < start:
        months += -1 if start <= end else 1
    rest = end - (start + relativedelta(months=months))
    return {"months": months, "seconds": rest.days * 86_400 + rest.seconds, "microseconds": rest.microseconds}


class relativedelta:
    """A plural argument (`months`) moves a date, and a singular one (`day`) sets that field."""

    years: int
    months: int
    days: int

    def __init__(self, dt1: Any = None, dt2: Any = None, *, weeks: int = 0, **parts: Any) -> None:
        if dt1 and dt2:
            parts = _between(dt1, dt2)
        for name in parts.keys() - {*_CARRIES, *_FIELDS}:
            if name in ("weekday", "leapdays", "yearday", "nlyearday"):
                raise NotSupportedError(f"relativedelta with {name}")
            raise TypeError(f"relativedelta takes no argument {name!r}.")
        if any(parts.get(unit, 0) % 1 for unit in ("years", "months")):
            raise ValueError("Years and months must be whole numbers.")
        self._fixed = {name: parts[name] for name in _FIELDS if parts.get(name) is not None}
        parts["days"] = parts.get("days", 0) + 7 * weeks
        carried = 0
        for unit, size in _CARRIES.items():
            amount = parts.get(unit, 0) + carried
            carried = int(amount / size) if size else 0
            amount -= carried * (size or 0)
            setattr(self, unit, int(amount) if unit in ("years", "months") else amount)

    def _amounts(self) -> dict[str, Any]:
        return {unit: getattr(self, unit) for unit in reversed(_CARRIES)}

    @property
    def weeks(self) -> int:
        return int(self.days / 7)

    def __add__(self, other: Any) -> Any:
        amounts, fixed = self._amounts(), self._fixed
        if isinstance(other, relativedelta):
            sums = {unit: amount + getattr(other, unit) for unit, amount in amounts.items()}
            return relativedelta(**sums, **(fixed | other._fixed))
        if not isinstance(other, datetime.date):
            return NotImplemented
        if any(amounts[unit] or unit[:-1] in fixed for unit in _CLOCK_UNITS):
            other = _as_datetime(other)
        months = 12 * (fixed.get("year", other.year) + self.years) + fixed.get("month", other.month) + self.months
        year, month = (months - 1) // 12, (months - 1) % 12 + 1
        day = min(fixed.get("day", other.day), calendar.monthrange(year, month)[1])
        span = datetime.timedelta(self.days, **{unit: amounts[unit] for unit in _CLOCK_UNITS})
        return other.replace(**(fixed | {"year": year, "month": month, "day": day})) + span

    def __mul__(self, factor: float) -> "relativedelta":
        amounts: dict[str, Any] = {unit: int(amount * factor) for unit, amount in self._amounts().items()}
        return relativedelta(**amounts, **self._fixed)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "relativedelta":
        return relativedelta(**{unit: -amount for unit, amount in self._amounts().items()}, **self._fixed)

    def __sub__(self, other: Any) -> Any:
        return self + -other if isinstance(other, relativedelta) else NotImplemented

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __eq__(self, other: object) -> bool:
        return isinstance(other, relativedelta) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(tuple(self._amounts().values()))

    def __bool__(self) -> bool:
        return any(self._amounts().values()) or bool(self._fixed)

    def __repr__(self) -> str:
        moved = [f"{unit}={amount:+g}" for unit, amount in self._amounts().items() if amount]
        return f"relativedelta({', '.join([*moved, *(f'{name}={value}' for name, value in self._fixed.items())])})"
