"""How this subset of pandas says what it lacks."""

import functools
import inspect
from collections.abc import Callable
from typing import Any, ClassVar, TypeVar, cast

from pyspark.errors import NotSupportedError

Function = TypeVar("Function", bound=Callable[..., Any])


def not_supported(what: str) -> NotSupportedError:
    return NotSupportedError(f"{what} (it has only a subset of pandas)")


def strict(function: Function, name: str | None = None) -> Function:
    """Makes an argument that the function does not take NOT_SUPPORTED, since real pandas may take it."""
    code = function.__code__
    label = name or f"pandas.{function.__name__}"
    accepted = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]

    @functools.wraps(function)
    def checked(*args: Any, **options: Any) -> Any:
        if len(args) > code.co_argcount and not code.co_flags & inspect.CO_VARARGS:
            raise not_supported(f"{label} with this many arguments")
        if options and not code.co_flags & inspect.CO_VARKEYWORDS:
            for option in options:
                if option not in accepted:
                    raise not_supported(f"{label} with the argument {option}")
        return function(*args, **options)

    return cast(Function, checked)


def may_be_in_place(method: Function) -> Function:
    """Adds `inplace` to a method that gives a changed copy."""
    checked = strict(method, f"pandas' {method.__name__}")

    def either(self: Any, *args: Any, inplace: bool = False, **options: Any) -> Any:
        changed = checked(self, *args, **options)
        if not inplace:
            return changed
        vars(self).update(vars(changed))
        return None

    return cast(Function, either)


def support_only(option: str, value: object, *supported: object) -> None:
    if value not in supported:
        raise not_supported(f"{option}={value!r} here")


class Subset:
    """A class whose real twin has more members, and whose methods have more options."""

    __slots__ = ()

    #: The real class's public names. Without them, any missing name is taken to be one.
    _real_names: ClassVar[str | None] = None

    def __init_subclass__(cls) -> None:
        for name, member in list(vars(cls).items()):
            if inspect.isfunction(member) and (name == "__init__" or not name.startswith("_")):
                label = f"pandas.{cls.__name__}" if name == "__init__" else f"pandas' {name}"
                setattr(cls, name, strict(member, label))

    def __getattr__(self, name: str) -> Any:
        owner = type(self).__name__
        if not name.startswith("_") and (self._real_names is None or name in self._real_names.split()):
            # A property that raised AttributeError lands here too.
            if isinstance(member := getattr(type(self), name, None), property):
                return member.__get__(self)
            raise not_supported(f"{owner}.{name} of pandas")
        raise AttributeError(f"{owner!r} object has no attribute {name!r}")
