"""Arithmetic as NumPy does it, and the numbers that pandas hands out."""

import math
import operator
import struct
from collections.abc import Callable, Sequence
from typing import Any

from pandas._subset import Subset, not_supported

NAN = math.nan


def _divide(a: Any, b: Any) -> Any:
    if b != 0:
        return a / b
    return NAN if a == 0 or a != a else math.copysign(math.inf, a) * math.copysign(1, b)


def _power(a: Any, b: Any) -> Any:
    if isinstance(a, int) and isinstance(b, int):
        if b < 0:
            raise ValueError("An integer cannot be raised to a negative integer power.")
        return wrapped(pow(a, b, 2**64), 64)
    try:
        return math.pow(a, b)
    except OverflowError:
        return -math.inf if a < 0 and b % 2 == 1 else math.inf
    except ValueError:
        return math.inf if a == 0 else NAN


#: None of these raises on a zero divisor.
ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "truediv": _divide,
    "floordiv": lambda a, b: a // b if b != 0 else _divide(a, b),
    "mod": lambda a, b: a % b if b != 0 else NAN,
    "pow": _power,
}


def wrapped(value: int, bits: int) -> int:
    """Overflowed as a signed integer of that width."""
    half = 1 << (bits - 1)
    return (value + half) % (2 * half) - half


def single(value: float) -> float:
    """Rounded to a 32-bit float."""
    try:
        return float(struct.unpack("f", struct.pack("f", value))[0])
    except OverflowError:
        return math.copysign(math.inf, value)


def rounded(value: float, decimals: int) -> float:
    """By scaling, so a tie may fall otherwise than in Python's `round`."""
    scale = 10.0 ** abs(decimals)
    scaled = float(value) * scale if decimals >= 0 else float(value) / scale
    if not math.isfinite(scaled):
        return float(value)
    whole = math.copysign(round(scaled), scaled)
    return whole / scale if decimals >= 0 else whole * scale


def pairwise_sum(values: Sequence[float]) -> float:
    """Adds in NumPy's order, which decides the last digit."""
    count = len(values)
    if count > 128:
        half = count // 2 - count // 2 % 8
        return pairwise_sum(values[:half]) + pairwise_sum(values[half:])
    total, blocks = 0.0, count - count % 8
    if blocks:
        a = list(values[:8])
        for i in range(8, blocks):
            a[i % 8] += values[i]
        total = ((a[0] + a[1]) + (a[2] + a[3])) + ((a[4] + a[5]) + (a[6] + a[7]))
    for value in values[blocks:]:
        total += value
    return total


def compensated_sum(values: Sequence[float]) -> float:
    """Kahan's sum, which `groupby` uses."""
    total = lost = 0.0
    for value in values:
        step = value - lost
        lost = (total + step - total) - step if math.isfinite(total + step) else 0.0
        total += step
    return total


class _Number(Subset):
    # With a `__dict__`, `createDataFrame` would take a number for a struct.
    __slots__ = ()

    def item(self) -> Any:
        return unboxed(self)

    def round(self, decimals: int = 0) -> Any:
        value = unboxed(self)
        return boxed(rounded(value, decimals) if isinstance(value, float) else round(value, decimals))

    def astype(self, kind: Any) -> Any:
        if kind not in (int, float, str):
            raise not_supported(f"astype({kind!r}) of a NumPy number")
        return boxed(kind(self))

    def __round__(self, ndigits: Any = None) -> Any:
        return round(unboxed(self)) if ndigits is None else self.round(ndigits)

    def __str__(self) -> str:
        return str(unboxed(self))

    def __repr__(self) -> str:
        return f"np.{type(self).__name__}({self})"


class float64(_Number, float):
    __slots__ = ()


class int64(_Number, int):
    __slots__ = ()


def boxed(value: Any) -> Any:
    """A number as pandas hands it out: one of NumPy's, which prints otherwise and never raises on a zero divisor."""
    if type(value) is float:
        return float64(value)
    return int64(value) if type(value) is int else value


def unboxed(value: Any) -> Any:
    if type(value) is float64:
        return float.__float__(value)
    return int.__int__(value) if type(value) is int64 else value


def _method(calculate: Callable[[Any, Any], Any], reflected: bool) -> Callable[[Any, Any], Any]:
    def method(self: Any, other: Any) -> Any:
        if not isinstance(other, int | float):
            return NotImplemented
        a, b = unboxed(self), unboxed(other)
        return boxed(calculate(b, a) if reflected else calculate(a, b))

    return method


for _name, _calculate in ARITHMETIC.items():
    setattr(_Number, f"__{_name}__", _method(_calculate, reflected=False))
    setattr(_Number, f"__r{_name}__", _method(_calculate, reflected=True))
