from __future__ import annotations

import operator
from functools import reduce
from typing import Any, Self

from pyspark._arguments import expect_in_jvm
from pyspark._engine import node
from pyspark.errors import AnalysisException
from pyspark.sql._expressions import only_column
from pyspark.sql._frame.base import Frame, plan_of
from pyspark.sql.classic.column import Column

_JOIN_TYPES = {
    "inner": "inner",
    "cross": "cross",
    "left": "left",
    "leftouter": "left",
    "right": "right",
    "rightouter": "right",
    "full": "full",
    "outer": "full",
    "fullouter": "full",
    "semi": "semi",
    "leftsemi": "semi",
    "anti": "anti",
    "leftanti": "anti",
}


def _join_type(how: str | None) -> str:
    assert how is None or isinstance(how, str), "`how` must be a string"
    name = "inner" if how is None else how.lower().replace("_", "")
    if name not in _JOIN_TYPES:
        message = f"There is no join type '{how}'. Use inner, cross, left, right, full, left_semi or left_anti."
        raise AnalysisException(message, "UNSUPPORTED_JOIN_TYPE")
    return _JOIN_TYPES[name]


class CombiningMethods(Frame):
    """Joins, set operations and subqueries."""

    def _join(self, other: Frame, how: str | None, **members: Any) -> Self:
        return self._derive(node("join", left=plan_of(self), right=plan_of(other), type=_join_type(how), **members))

    def join(self, other: Frame, on: Any = None, how: str | None = None) -> Self:
        if on is None:
            return self._join(other, how)
        keys = on if isinstance(on, list) else [on]
        if isinstance(keys[0], str):
            for key in keys:
                expect_in_jvm("on", key, str)
            return self._join(other, how, using=keys)
        assert isinstance(keys[0], Column), "`on` must be a name, a Column, or a list of either"
        return self._join(other, how, condition=reduce(operator.and_, keys)._expression)

    def crossJoin(self, other: Frame) -> Self:
        return self._join(other, "cross")

    def lateralJoin(self, other: Frame, on: Column | None = None, how: str | None = None) -> Self:
        return self._join(other, how, condition=None if on is None else only_column("on", on), lateral=True)

    def _combine(self, name: str, other: Frame, **members: Any) -> Self:
        return self._derive(node("setOperation", operator=name, left=plan_of(self), right=plan_of(other), **members))

    def union(self, other: Frame) -> Self:
        return self._combine("union", other, all=True)

    unionAll = union

    def unionByName(self, other: Frame, allowMissingColumns: bool = False) -> Self:
        expect_in_jvm("allowMissingColumns", allowMissingColumns, bool)
        return self._combine("union", other, all=True, byName=True, allowMissingColumns=allowMissingColumns)

    def intersect(self, other: Frame) -> Self:
        return self._combine("intersect", other, all=False)

    def intersectAll(self, other: Frame) -> Self:
        return self._combine("intersect", other, all=True)

    def subtract(self, other: Frame) -> Self:
        return self._combine("except", other, all=False)

    def exceptAll(self, other: Frame) -> Self:
        return self._combine("except", other, all=True)

    def scalar(self) -> Column:
        return Column(node("scalarSubquery", plan=plan_of(self)))

    def exists(self) -> Column:
        return Column(node("exists", plan=plan_of(self)))
