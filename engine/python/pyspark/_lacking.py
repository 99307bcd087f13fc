"""Stands in for what PySpark has and we lack, so that using it says so by name."""

from collections.abc import Callable
from typing import NoReturn, TypeVar

from pyspark.errors import NotSupportedError

Class = TypeVar("Class", bound=type)


def lacking(what: str) -> Callable[..., NoReturn]:
    def refuse(*args: object, **options: object) -> NoReturn:
        raise NotSupportedError(what)

    return refuse


class _LackingType(type):
    def __getattr__(cls, name: str) -> NoReturn:
        raise AttributeError(name) if name.startswith("_") else NotSupportedError(cls.__name__)


def lacking_class(name: str) -> type:
    """It may be imported and named in a type test, but not used."""
    return _LackingType(name, (), {"__init__": lacking(name)})


def lacks(members: str) -> Callable[[Class], Class]:
    """Gives a class the members that these words name, each NOT_SUPPORTED as soon as it is read."""

    def add(owner: Class) -> Class:
        for member in members.split():
            setattr(owner, member, property(lacking(f"{owner.__name__}.{member}")))
        return owner

    return add
