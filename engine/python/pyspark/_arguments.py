"""Refuses a bad argument with the class and the condition that PySpark uses."""

import difflib
from collections.abc import Iterable
from typing import Any

from py4j.protocol import Py4JError

from pyspark.errors import PySparkAttributeError, PySparkTypeError, PySparkValueError


def wrong_type(name: str, value: object, expected: str) -> PySparkTypeError:
    actual = type(value).__name__
    parameters = {"arg_name": name, "expected_type": expected, "arg_type": actual}
    return PySparkTypeError(f"`{name}` must be {expected}, but it is {actual}.", "NOT_EXPECTED_TYPE", parameters)


def expect(name: str, value: object, *types: type) -> None:
    if not isinstance(value, types):
        raise wrong_type(name, value, " or ".join(each.__name__ for each in types))


def expect_in_jvm(name: str, value: object, *types: type) -> None:
    """For an argument that PySpark hands to the JVM unchecked, so that the bridge is what refuses it."""
    if isinstance(value, types):
        return
    if type(value).__name__ == "Column":
        message = f"Column is not iterable: `{name}` takes a plain {types[0].__name__} here, not a column."
        raise PySparkTypeError(message, "NOT_ITERABLE")
    raise Py4JError(f"`{name}` must be {types[0].__name__}, but it is {type(value).__name__}.")


def expect_one_of(name: str, value: object, *allowed: object) -> None:
    if value not in allowed:
        raise PySparkValueError(f"`{name}` must be one of {list(allowed)}.", "VALUE_NOT_ALLOWED")


def expect_some(name: str, values: Any) -> None:
    if not values:
        raise PySparkValueError(f"`{name}` needs at least one item.", "CANNOT_BE_EMPTY")


def no_attribute(name: str, owner: str, known: Iterable[str] = ()) -> AttributeError:
    hint = "".join(f" Did you mean `{each}`?" for each in difflib.get_close_matches(name, known, 1, 0.75))
    return PySparkAttributeError(
        f"{owner} has no attribute `{name}`.{hint}", "ATTRIBUTE_NOT_SUPPORTED", {"attr_name": name}
    )


def spread(items: tuple[Any, ...], *containers: type) -> tuple[Any, ...]:
    """`f([a, b])` means `f(a, b)`, for these kinds of container."""
    is_one_container = len(items) == 1 and isinstance(items[0], containers)
    return tuple(items[0]) if is_one_container else items


def option_text(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)
