"""Arithmetic, comparisons and logic on a Series."""

import datetime
import operator
from collections.abc import Callable
from typing import Any, Self

from pandas._column import Column, values_for
from pandas._dtypes import (
    BOOL,
    DATETIME,
    FLOAT32,
    FLOAT64,
    OBJECT,
    STR,
    TIMEDELTA,
    Dtype,
    is_list_like,
    is_missing,
    is_numeric,
    promoted,
)
from pandas._index import Index
from pandas._numbers import ARITHMETIC, NAN, unboxed
from pandas._subset import not_supported
from pandas._times import NaT, Timestamp

COMPARISONS = ("eq", "ne", "lt", "le", "gt", "ge")
LOGIC = ("and", "or", "xor")


def _number_dtype(name: str, mine: Dtype, theirs: Dtype, is_scalar: bool) -> Dtype:
    # A plain Python number takes the column's width.
    dtype = mine if is_scalar and mine.kind in (theirs.kind, "f") else promoted(mine, theirs)
    if dtype is BOOL and name not in ("add", "mul"):
        raise TypeError(f"The operator {name} does not apply to two boolean columns.")
    return FLOAT64 if name == "truediv" and dtype is not FLOAT32 else dtype


class Operators(Column):
    # `add_operators` sets `__eq__` too late for Python to take the hash away by itself.
    __hash__ = None  # type: ignore[assignment]

    def _paired(self, other: Any) -> tuple[Self, Self]:
        """Both sides as columns on one index, under the result's name."""
        if not isinstance(other, Column):
            if is_list_like(other):
                return self, self._like(values_for(self._index, other))
            one = self._of([other], None, Index(range(1)), None)
            return self, self._exact(one._values * len(self), one.dtype, self._index, self.name)
        name = self.name if self.name == other.name else None
        if self._index._same(other._index):
            mine, theirs = (self._exact(side._values, side.dtype, self._index, name) for side in (self, other))
        else:
            index = Index(sorted({*self._index, *other._index}), names=self._index.names)
            mine, theirs = (self._of(side._on(index), None, index, name) for side in (self, other))
        return mine, theirs

    def _calculate(self, name: str, other: Any, reflected: bool) -> Self:
        mine, theirs = self._paired(unboxed(other))
        pairs = list(zip(*((theirs, mine) if reflected else (mine, theirs)), strict=True))
        dtypes = {mine.dtype, theirs.dtype}
        if all(is_numeric(dtype) for dtype in dtypes):
            dtype = _number_dtype(name, mine.dtype, theirs.dtype, not is_list_like(other))
            values = [ARITHMETIC[name](a, b) for a, b in pairs]
            has_zero_divisor = dtype.kind == "i" and any(isinstance(value, float) for value in values)
            return mine._like(values, FLOAT64 if has_zero_divisor else dtype)
        if STR in dtypes and name != "mul" and (name != "add" or not dtypes <= {STR, OBJECT}):
            raise TypeError(f"The operator {name} does not apply to {mine.dtype} and {theirs.dtype}.")
        if dtypes & {DATETIME, TIMEDELTA}:
            calculate = getattr(operator, name)
            values = [NaT if is_missing(a) or is_missing(b) else calculate(a, b) for a, b in pairs]
            if dtypes == {TIMEDELTA} and name.endswith("div"):
                values = [NAN if value is NaT else value for value in values]
            return mine._like(values, TIMEDELTA if name == "sub" and dtypes == {DATETIME} else None)
        values = [NAN if is_missing(a) or is_missing(b) else getattr(operator, name)(a, b) for a, b in pairs]
        return mine._like(values, STR if STR in dtypes else OBJECT)

    def _compare(self, name: str, other: Any) -> Self:
        if isinstance(other, Column) and not self._index._same(other._index):
            raise ValueError("Two Series can be compared only if they have the same labels.")
        if self.dtype is DATETIME and isinstance(other, str):
            other = Timestamp(other)
        mine, theirs = self._paired(other)
        if mine.dtype is FLOAT32 and isinstance(other, float):
            theirs = theirs._like(theirs._values, FLOAT32)
        if mine.dtype is DATETIME and type(other) is datetime.date and name not in ("eq", "ne"):
            raise TypeError("A datetime64 column cannot be ordered against a date. Use pd.Timestamp.")
        compare = getattr(operator, name)
        if is_numeric(mine.dtype) and is_numeric(theirs.dtype):
            return mine._like(list(map(compare, mine, theirs)), BOOL)
        pairs = zip(mine, theirs, strict=True)
        return mine._like([name == "ne" if is_missing(a) or is_missing(b) else compare(a, b) for a, b in pairs], BOOL)

    def _combine(self, name: str, other: Any) -> Self:
        mine, theirs = self._paired(other)
        if any(side.dtype.kind not in "biO" or side.dtype is STR for side in (mine, theirs)):
            raise TypeError(f"The operator {name} needs booleans. Put each comparison in parentheses.")
        combine = getattr(operator, f"__{name}__")
        if mine.dtype is BOOL and theirs.dtype is BOOL:
            return mine._like(list(map(combine, mine, theirs)), BOOL)
        values = [
            False if is_missing(a) else combine(a, not is_missing(b) and b) for a, b in zip(mine, theirs, strict=True)
        ]
        return mine._like(
            values, promoted(mine.dtype, theirs.dtype) if mine.dtype.kind == theirs.dtype.kind == "i" else BOOL
        )

    def _each(self, change: Callable[[Any], Any]) -> Self:
        return self._like([value if is_missing(value) else change(value) for value in self], self.dtype)

    def __invert__(self) -> Self:
        if self.dtype is OBJECT:
            raise not_supported("~ on a column of dtype object")
        return self._each(operator.not_ if self.dtype is BOOL else operator.invert)

    def __neg__(self) -> Self:
        return self._each(operator.not_ if self.dtype is BOOL else operator.neg)

    def __abs__(self) -> Self:
        return self._each(abs)

    def abs(self) -> Self:
        return self.__abs__()


def _operate(column: Operators, name: str, other: Any, reflected: bool) -> Any:
    if name in ARITHMETIC:
        return column._calculate(name, other, reflected)
    return column._compare(name, other) if name in COMPARISONS else column._combine(name, other)


def add_operators(owner: type, operate: Callable[[Any, str, Any, bool], Any]) -> None:
    """Gives a class every binary operator, and the methods of the same names."""

    def method(name: str, reflected: bool) -> Callable[..., Any]:
        def apply(self: Any, other: Any, **options: Any) -> Any:
            if options or (hasattr(other, "_columns") and isinstance(self, Column)):
                raise not_supported(f"pandas' {name} with these arguments")
            return operate(self, name, other, reflected)

        return apply

    for name in (*ARITHMETIC, *COMPARISONS, *LOGIC):
        setattr(owner, f"__{name}__", method(name, reflected=False))
        if name not in COMPARISONS:
            setattr(owner, f"__r{name}__", method(name, reflected=True))
        if name in ARITHMETIC:
            setattr(owner, f"r{name}", method(name, reflected=True))
        if name not in LOGIC:
            setattr(owner, name, method(name, reflected=False))
    for alias, name in {"div": "truediv", "divide": "truediv", "multiply": "mul", "subtract": "sub"}.items():
        setattr(owner, alias, method(name, reflected=False))


add_operators(Operators, _operate)
