from __future__ import annotations

import itertools
from collections.abc import Iterable
from typing import Any, Self

from pyspark._arguments import expect, expect_in_jvm, expect_some, wrong_type
from pyspark._engine import Node
from pyspark.core.sampling import seed_or_random, split_bounds
from pyspark.errors import IllegalArgumentException, PySparkIndexError, PySparkValueError
from pyspark.sql._expressions import call_node, column_node, listed
from pyspark.sql._frame.base import Frame
from pyspark.sql._values.literals import literal
from pyspark.sql.classic.column import Column
from pyspark.sql.functions.builtin import expr, lit, when


class RowMethods(Frame):
    """Choose and order rows."""

    def filter(self, condition: Column | str) -> Self:
        expect("condition", condition, Column, str)
        column = expr(condition) if isinstance(condition, str) else condition
        return self._step("filter", condition=column._expression)

    where = filter

    def limit(self, num: int) -> Self:
        expect_in_jvm("num", num, int)
        return self._step("limit", count=literal(num))

    def offset(self, num: int) -> Self:
        expect_in_jvm("num", num, int)
        return self._step("offset", count=literal(num))

    def distinct(self) -> Self:
        return self._step("distinct")

    def dropDuplicates(self, subset: Iterable[str] | None = None) -> Self:
        if subset is None:
            return self.distinct()
        if isinstance(subset, str) or not isinstance(subset, Iterable):
            raise wrong_type("subset", subset, "list or tuple")
        names = list(subset)
        for name in names:
            expect("subset", name, str)
        return self._step("distinct", columns=names)

    drop_duplicates = dropDuplicates

    def sort(self, *cols: Any, **kwargs: Any) -> Self:
        return self._step("sort", order=self._order(cols, kwargs.get("ascending", True)))

    orderBy = sort

    def sortWithinPartitions(self, *cols: Any, **kwargs: Any) -> Self:
        return self._step("sort", order=self._order(cols, kwargs.get("ascending", True)), withinPartitions=True)

    def _order(self, cols: tuple[Any, ...], ascending: Any) -> list[Node]:
        expect_some("cols", cols)
        keys = [self._sort_key(each) for each in listed(cols)]
        expect("ascending", ascending, int, list)
        directions = ascending if isinstance(ascending, list) else itertools.repeat(ascending)
        return [(key if up else key.desc())._expression for key, up in zip(keys, directions, strict=False)]

    def _sort_key(self, key: Any) -> Column:
        if type(key) is not int:
            return Column(column_node(key))
        if key == 0:
            raise PySparkIndexError("Column positions count from 1.", "ZERO_INDEX")
        column = self._column(self.columns[abs(key) - 1])
        return column if key > 0 else column.desc()

    def sample(self, withReplacement: Any = None, fraction: Any = None, seed: int | None = None) -> Self:
        if isinstance(withReplacement, float):
            # PySpark lets `withReplacement` be left out, and the other arguments move up.
            withReplacement, fraction, seed = None, withReplacement, seed if fraction is None else fraction
        expect("fraction", fraction, float)
        expect("withReplacement", withReplacement, bool, type(None))
        if fraction < 0 or (fraction > 1 and not withReplacement):
            raise IllegalArgumentException(f"{fraction} is not a fraction of the rows that can be sampled.")
        return self._step(
            "sample", lower=0, upper=fraction, withReplacement=bool(withReplacement), seed=seed_or_random(seed)
        )

    def randomSplit(self, weights: list[float], seed: int | None = None) -> list[Self]:
        if any(weight < 0 for weight in weights) or sum(weights) <= 0:
            raise PySparkValueError(f"The weights must be positive: {weights}.", "VALUE_NOT_POSITIVE")
        # The parts draw the same numbers, so they must see the rows in the same order.
        sortable = [self._column(index) for index, (_, name) in enumerate(self.dtypes) if "map<" not in name]
        ordered = self.sortWithinPartitions(sortable) if sortable else self
        draws = {"withReplacement": False, "seed": seed_or_random(seed)}
        return [ordered._step("sample", lower=lower, upper=upper, **draws) for lower, upper in split_bounds(weights)]

    def sampleBy(self, col: Column | str, fractions: dict[Any, float], seed: int | None = None) -> Self:
        stratum = Column(column_node(col))
        expect("fractions", fractions, dict)
        if not all(0 <= fraction <= 1 for fraction in fractions.values()):
            raise IllegalArgumentException(f"Each fraction must lie between 0 and 1: {fractions}.")
        share = lit(0.0)
        for key, fraction in fractions.items():
            share = when(stratum == key, float(fraction)).otherwise(share)
        return self.filter(Column(call_node("rand", literal(seed_or_random(seed)))) < share)
