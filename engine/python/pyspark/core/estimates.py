"""The approximate actions. Here every job finishes in time, so only a count of distinct items is an estimate."""

import math
from collections.abc import Iterable
from typing import Any, Self

from pyspark.core.actions import Actions
from pyspark.core.hashing import portable_hash

_MASK = 2**64 - 1
_MIX = 0xC6A4A7935BD1E995


def _murmur64(data: bytes) -> int:
    """MurmurHash64A, with the seed that Spark's HyperLogLog has."""
    code, whole = 0xE17A1465 ^ len(data) * _MIX & _MASK, len(data) // 8 * 8
    for word in memoryview(data[:whole]).cast("Q"):
        mixed = word * _MIX & _MASK
        code = (code ^ (mixed ^ mixed >> 47) * _MIX) * _MIX & _MASK
    if data[whole:]:
        code = (code ^ int.from_bytes(data[whole:], "little")) * _MIX & _MASK
    code = (code ^ code >> 47) * _MIX & _MASK
    return code ^ code >> 47


def _distinct_estimate(items: Iterable[Any], bits: int) -> int:
    """HyperLogLog over 2**bits registers, with its usual constants, and linear counting for few items."""
    size, rest = 2**bits, 64 - bits
    ranks = [0] * size
    for code in {portable_hash(item) & 0xFFFFFFFF for item in items}:
        register, tail = divmod(_murmur64(str(code).encode()), 2**rest)
        ranks[register] = max(ranks[register], rest - tail.bit_length() + 1)
    estimate: float = 0.7213 / (1 + 1.079 / size) * size * size / sum(2.0**-rank for rank in ranks)
    if estimate <= 2.5 * size and 0 in ranks:
        estimate = size * math.log(size / ranks.count(0))
    return math.floor(estimate + 0.5)


class BoundedFloat(float):
    confidence: float
    low: float
    high: float

    def __new__(cls, mean: float, confidence: float, low: float, high: float) -> Self:
        made = super().__new__(cls, mean)
        made.confidence, made.low, made.high = confidence, low, high
        return made


def _exactly(value: float) -> BoundedFloat:
    return BoundedFloat(value, 1.0, float(value), float(value))


class Estimates(Actions):
    def sumApprox(self, timeout: int, confidence: float = 0.95) -> BoundedFloat:
        return _exactly(self.sum())

    def meanApprox(self, timeout: int, confidence: float = 0.95) -> BoundedFloat:
        return _exactly(self.mean())

    def countApproxDistinct(self, relativeSD: float = 0.05) -> int:
        if relativeSD < 0.000017:
            raise ValueError("relativeSD must be above 0.000017.")
        return _distinct_estimate(self.collect(), max(4, math.ceil(2 * math.log2(1.054 / relativeSD))))
