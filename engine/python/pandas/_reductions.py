"""From a Series to one value, and running values. Missing values are skipped."""

import functools
import math
import operator
from collections.abc import Callable
from typing import Any, Self

from pandas._column import sorted_rows
from pandas._dtypes import FLOAT32, FLOAT64, INT64, STR, is_missing, missing_of
from pandas._numbers import NAN, boxed, pairwise_sum, single
from pandas._operators import Operators
from pandas._subset import not_supported, support_only


class Reductions(Operators):
    def _floats(self, what: str) -> list[float]:
        if self.dtype is STR:
            raise TypeError(f"A column of text has no {what}.")
        if self.dtype.kind in "Mm":
            raise not_supported(f"the {what} of times")
        return [float(value) for value in self._present()]

    def _total(self, each: Callable[[float], float] = float) -> float:
        # A zero stands in each gap, and so keeps the order of addition.
        return pairwise_sum([0.0 if is_missing(value) else each(value) for value in self])

    def _number(self, value: float) -> Any:
        return boxed(single(value) if self.dtype is FLOAT32 else value)

    def count(self) -> Any:
        return boxed(len(self._present()))

    def nunique(self, dropna: bool = True) -> int:
        return len(set(self._present())) + (not dropna and self.count() < len(self))

    def sum(self) -> Any:
        if self.dtype.kind == "f":
            return self._number(self._total())
        values = self._present()
        if self.dtype.kind in "ib":
            return boxed(sum(values))
        if values:
            return functools.reduce(operator.add, values)
        return "" if self.dtype is STR else 0

    def prod(self) -> Any:
        return boxed(math.prod(self._present()))

    def min(self) -> Any:
        return boxed(min(self._present(), default=missing_of(self.dtype)))

    def max(self) -> Any:
        return boxed(max(self._present(), default=missing_of(self.dtype)))

    def mean(self) -> Any:
        count = len(self._floats("mean"))
        return self._number(self._total() / count) if count else NAN

    def var(self, *, ddof: int = 1) -> Any:
        count = len(self._floats("variance"))
        if count <= ddof:
            return boxed(NAN)
        mean = self._total() / count
        return self._number(self._total(lambda value: (mean - float(value)) ** 2) / (count - ddof))

    def std(self, *, ddof: int = 1) -> Any:
        return self._number(math.sqrt(self.var(ddof=ddof)))

    def median(self) -> Any:
        values = sorted(self._floats("median"))
        return self._number((values[(len(values) - 1) // 2] + values[len(values) // 2]) / 2 if values else NAN)

    def quantile(self, q: float = 0.5) -> Any:
        if not isinstance(q, int | float):
            raise not_supported("several quantiles at once")
        if not 0 <= q <= 1:
            raise ValueError("A quantile is between 0 and 1.")
        values = sorted(self._floats("quantile"))
        if not values:
            return NAN
        place = q * (len(values) - 1)
        low, high, part = values[math.floor(place)], values[math.ceil(place)], place % 1
        return boxed(low + (high - low) * part if part < 0.5 else high - (high - low) * (1 - part))

    def any(self) -> bool:
        return any(self._present())

    def all(self) -> bool:
        return all(self._present())

    def idxmin(self) -> Any:
        return self._index[self._values.index(min(self._present()))]

    def idxmax(self) -> Any:
        return self._index[self._values.index(max(self._present()))]

    def _running(self, step: Callable[[Any, Any], Any], widens: bool = False) -> Self:
        values, so_far = [], None
        for value in self:
            if not is_missing(value):
                value = so_far = value if so_far is None else step(so_far, value)
            values.append(value)
        return self._like(values, INT64 if widens and self.dtype.kind in "ib" else self.dtype)

    def cumsum(self) -> Self:
        return self._running(operator.add, widens=True)

    def cumprod(self) -> Self:
        return self._running(operator.mul, widens=True)

    def cummin(self) -> Self:
        return self._running(min)

    def cummax(self) -> Self:
        return self._running(max)

    def shift(self, periods: int = 1, *, fill_value: Any = NAN) -> Self:
        rows = (row - periods for row in range(len(self)))
        return self._changed([self._values[row] if 0 <= row < len(self) else fill_value for row in rows])

    def diff(self, periods: int = 1) -> Self:
        return self._calculate("sub", self.shift(periods), reflected=False)

    def pct_change(self, periods: int = 1) -> Self:
        return self._calculate("truediv", self.shift(periods), reflected=False)._calculate("sub", 1, reflected=False)

    def rank(self, *, method: str = "average", ascending: bool = True, pct: bool = False) -> Self:
        support_only("method", method, "average", "min", "max", "first", "dense")
        ties: dict[Any, list[tuple[int, int]]] = {}
        for place, row in enumerate(sorted_rows([(self._values, ascending)], len(self))[: self.count()], 1):
            ties.setdefault(self._values[row], []).append((place, row))
        highest = len(ties) if method == "dense" else len(self._present())
        ranks = [NAN] * len(self)
        for dense, tie in enumerate(ties.values(), 1):
            low, high = tie[0][0], tie[-1][0]
            for place, row in tie:
                rank = {"average": (low + high) / 2, "min": low, "max": high, "first": place, "dense": dense}[method]
                ranks[row] = rank / highest if pct else rank
        return self._like(ranks, FLOAT64)


REDUCTIONS = "count nunique sum prod min max mean var std median quantile any all idxmin idxmax".split()
TRANSFORMS = "cumsum cumprod cummin cummax shift diff pct_change rank".split()
