"""One Python value of the right type as the engine takes it (engine/values/wire.ts)."""

import datetime
import decimal
import math
from collections.abc import Sequence
from typing import Any

from pyspark.sql._values.reading import EPOCH, EPOCH_DAY, MICROSECOND

INTEGER_BITS = {"byte": 8, "short": 16, "integer": 32, "long": 64}

_EXACT = decimal.Context(prec=decimal.MAX_PREC)


def fits(value: int, bits: int) -> bool:
    return -(1 << bits - 1) <= value < 1 << bits - 1


def integer(value: int) -> int | str:
    """As text where a JavaScript number would lose digits."""
    return value if -(2**53) < value < 2**53 else str(value)


def double(value: float) -> float | str:
    if math.isfinite(value):
        return "-0" if value == 0 and math.copysign(1, value) < 0 else value
    if math.isnan(value):
        return "NaN"
    return "Infinity" if value > 0 else "-Infinity"


def unscaled(value: decimal.Decimal, scale: int, rounding: str = decimal.ROUND_HALF_UP) -> int:
    return int(value.scaleb(scale, _EXACT).to_integral_value(rounding))


def date(value: datetime.date) -> int:
    return value.toordinal() - EPOCH_DAY


def timestamp(value: datetime.datetime) -> int | str:
    """A naive time is read in the machine's zone, not the session's."""
    return integer(int(value.replace(microsecond=0).timestamp()) * 1_000_000 + value.microsecond)


def wall_clock(value: datetime.datetime) -> int | str:
    return duration(value.replace(tzinfo=None) - EPOCH)


def duration(value: datetime.timedelta) -> int | str:
    return integer(value // MICROSECOND)


def members_of(record: Any, names: Sequence[str]) -> Sequence[Any] | None:
    """A struct's values: a sequence gives them by position, a dict or an object by name."""
    if isinstance(record, tuple | list):
        return record
    named = record if isinstance(record, dict) else getattr(record, "__dict__", None)
    return None if named is None else [named.get(name) for name in names]
