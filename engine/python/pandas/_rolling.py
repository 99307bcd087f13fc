"""Reductions over the rows that end at each row."""

from typing import Any

from pandas._dtypes import FLOAT64
from pandas._numbers import NAN
from pandas._series import Series
from pandas._subset import Subset, not_supported


class Rolling(Subset):
    def __init__(self, series: Series, window: int, least: int) -> None:
        if not isinstance(window, int):
            raise not_supported("a rolling window of time")
        self._series, self._window, self._least = series.astype(FLOAT64), window, least

    def __getattr__(self, name: str) -> Any:
        if name in ("sum", "mean", "min", "max", "median", "std", "var"):
            return lambda: self._reduced(name)
        return super().__getattr__(name)

    def _reduced(self, name: str) -> Series:
        series = self._series
        windows = (series._take(range(max(0, end - self._window), end)) for end in range(1, len(series) + 1))
        return series._like([each.agg(name) if each.count() >= self._least else NAN for each in windows], FLOAT64)
