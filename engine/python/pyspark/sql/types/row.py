from collections.abc import Iterable, Sequence
from typing import Any, Self

from pyspark._arguments import no_attribute
from pyspark.errors import PySparkKeyError, PySparkRuntimeError, PySparkTypeError, PySparkValueError


class Row(tuple[Any, ...]):
    """A tuple whose members have names. `Row("a", "b")` has none, and makes rows with those names when it is called."""

    __module__ = "pyspark.sql.types"
    __fields__: Sequence[str]

    def __new__(cls, *args: Any, **kwargs: Any) -> Self:
        if args and kwargs:
            raise PySparkValueError("A Row takes values by position or by name, not both.", "CANNOT_SET_TOGETHER")
        row = super().__new__(cls, args or kwargs.values())
        if kwargs:
            row.__fields__ = list(kwargs)
        return row

    def __call__(self, *args: Any) -> "Row":
        if len(args) > len(self):
            raise PySparkValueError(f"{len(args)} values were given for {len(self)} fields.", "TOO_MANY_VALUES")
        return named_row(self, args)

    def asDict(self, recursive: bool = False) -> dict[str, Any]:
        if not hasattr(self, "__fields__"):
            raise PySparkTypeError("A Row without names cannot become a dict.", "CANNOT_CONVERT_TYPE")
        return dict(zip(self.__fields__, map(_without_rows, self) if recursive else self, strict=False))

    def __contains__(self, item: object) -> bool:
        return item in self.__fields__ if hasattr(self, "__fields__") else super().__contains__(item)

    def __getitem__(self, item: Any) -> Any:
        if isinstance(item, int | slice):
            return tuple.__getitem__(self, item)
        try:
            return tuple.__getitem__(self, self.__fields__.index(item))
        except ValueError:
            raise PySparkValueError(f"The row has no field `{item}`. Its fields are {list(self.__fields__)}.") from None
        except IndexError:
            raise PySparkKeyError(f"The row has no value for `{item}`.", "KEY_NOT_EXISTS") from None

    def __getattr__(self, item: str) -> Any:
        try:
            return tuple.__getitem__(self, self.__dict__["__fields__"].index(item))
        except (LookupError, ValueError):
            known = () if item.startswith("_") else map(str, self.__dict__.get("__fields__", ()))
            raise no_attribute(item, "The row", known) from None

    def __setattr__(self, key: str, value: object) -> None:
        if key != "__fields__":
            raise PySparkRuntimeError("A Row cannot be changed.", "READ_ONLY")
        self.__dict__[key] = value

    def __reduce__(self) -> tuple[Any, ...]:
        return (named_row, (self.__fields__, tuple(self))) if hasattr(self, "__fields__") else (Row, tuple(self))

    def __repr__(self) -> str:
        if not hasattr(self, "__fields__"):
            return f"<Row({', '.join(map(repr, self))})>"
        return f"Row({', '.join(f'{name}={value!r}' for name, value in zip(self.__fields__, self, strict=False))})"


def named_row(names: Sequence[str], values: Iterable[Any]) -> Row:
    row = tuple.__new__(Row, values)
    row.__dict__["__fields__"] = names
    return row


def _without_rows(value: Any) -> Any:
    """The value with a dict for each Row in it, at any depth."""
    if isinstance(value, Row):
        return value.asDict(True)
    if isinstance(value, list):
        return [_without_rows(each) for each in value]
    if isinstance(value, dict):
        return {key: _without_rows(each) for key, each in value.items()}
    return value
