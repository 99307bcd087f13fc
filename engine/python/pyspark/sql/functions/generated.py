"""Makes a Python function of each entry in the engine's function table (engine/functions/signatures.ts)."""

import decimal
import enum
import inspect
import itertools
import json
from collections.abc import Callable, Mapping
from typing import Any

import _faisca

from pyspark._arguments import expect, expect_in_jvm, option_text, spread
from pyspark._engine import Node, node
from pyspark.errors import PySparkValueError
from pyspark.sql._expressions import call_node, column_node, value_node
from pyspark.sql._values.literals import literal
from pyspark.sql.classic.column import Column
from pyspark.sql.types import DataType
from pyspark.sql.types.exchange import refuse_sized_text

# PySpark is not regular about what may stand for an argument. These lists hold its exceptions.

#: Any argument may be a plain number.
_ALL_NUMBERS = frozenset("atan2 hypot pmod pow power".split())
#: An argument after the first may be a plain int, unless it is one of `_COLUMNS_AMONG_NUMBERS`.
_LATER_NUMBERS = frozenset(
    """
    add_months any_value array_insert array_repeat bround ceil ceiling date_add date_sub dateadd first_value floor get
    last_value overlay repeat round slice split substring width_bucket
    """.split()
)
_COLUMNS_AMONG_NUMBERS = frozenset("max min replace".split())
#: Their values go to the JVM as they are. Each is a string, unless it is one of `_WHOLE_NUMBERS` or `_FLAGS`.
_NO_COLUMN_FOR_A_VALUE = frozenset(
    """
    approx_count_distinct array_join concat_ws conv date_format date_trunc decode encode first format_number
    format_string from_unixtime get_json_object lag last lead levenshtein locate mode months_between next_day nth_value
    rand randn regexp_extract shiftleft shiftright shiftrightunsigned sort_array substring_index
    to_date to_timestamp translate trunc try_to_date window
    """.split()
)
_WHOLE_NUMBERS = frozenset("count d fromBase idx numBits offset pos seed threshold toBase".split())
_FLAGS = frozenset("asc deterministic ignoreNulls ignorenulls roundOff".split())
_ZERO_FOR_OMITTED = frozenset("make_dt_interval make_interval make_ym_interval try_make_interval".split())
#: Python requires every argument, though SQL does not.
_NOTHING_OPTIONAL = frozenset("lpad ntile regexp_extract rpad substring".split())
#: One list may stand for all the arguments.
_TAKE_A_LIST = frozenset("array map_concat struct".split())
#: The defaults that are not None. Everywhere else None omits an argument; here it is a value, and mostly a wrong one.
_DEFAULTS: dict[tuple[str, str], object] = {
    ("approx_percentile", "accuracy"): 10000,
    ("first", "ignorenulls"): False,
    ("from_unixtime", "format"): "yyyy-MM-dd HH:mm:ss",
    ("lag", "offset"): 1,
    ("last", "ignorenulls"): False,
    ("lead", "offset"): 1,
    ("locate", "pos"): 1,
    ("mode", "deterministic"): False,
    ("months_between", "roundOff"): True,
    ("nth_value", "ignoreNulls"): False,
    ("overlay", "len"): -1,
    ("percentile", "frequency"): 1,
    ("percentile_approx", "accuracy"): 10000,
    ("sort_array", "asc"): True,
    ("split", "limit"): -1,
}

_lambda_numbers = itertools.count(1)


def _lambda_node(function: Callable[..., object]) -> Node:
    parameters = inspect.signature(function).parameters.values()
    if any(each.kind not in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD) for each in parameters):
        raise PySparkValueError(
            "The function may only have positional parameters.", "UNSUPPORTED_PARAM_TYPE_FOR_HIGHER_ORDER_FUNCTION"
        )
    if not 1 <= len(parameters) <= 3:
        raise PySparkValueError(
            "The function must take one, two or three arguments.", "WRONG_NUM_ARGS_FOR_HIGHER_ORDER_FUNCTION"
        )
    names = [f"{letter}_{next(_lambda_numbers)}" for letter in "xyz"[: len(parameters)]]
    body = function(*(Column(node("name", parts=[name])) for name in names))
    if not isinstance(body, Column):
        message = f"The function must return a Column, but it returned {type(body).__name__}."
        raise PySparkValueError(message, "HIGHER_ORDER_FUNCTION_SHOULD_RETURN_COLUMN")
    return node("lambda", parameters=names, body=body._expression)


def plain_node(value: object) -> Node:
    """As `lit`: a list is an array."""
    if not isinstance(value, list):
        return value_node(value)
    if any(isinstance(each, Column) for each in value):
        raise PySparkValueError("A list of values cannot hold a Column: use array().", "COLUMN_IN_LIST")
    return call_node("array", *map(plain_node, value))


def _jvm_value_node(function: str, name: str, value: object) -> Node:
    """PySpark hands the value to a JVM method, which takes one type and converts nothing."""
    if isinstance(value, enum.Enum):
        value = value.value
    if name in _WHOLE_NUMBERS:
        expect_in_jvm(name, value, int)
    elif name in _FLAGS:
        expect_in_jvm(name, value, bool)
    elif name == "rsd":
        expect_in_jvm(name, value, float, int)
    elif function == "window":
        expect(name, value, str)
    elif isinstance(value, Column) or (name != "default" and value is not None):
        expect_in_jvm(name, value, str)
    return literal(value)


def _is_allowed_number(function: str, index: int, name: str, value: object) -> bool:
    if function in _ALL_NUMBERS:
        return isinstance(value, int | float)
    return function in _LATER_NUMBERS and index > 0 and name not in _COLUMNS_AMONG_NUMBERS and isinstance(value, int)


def _argument_node(function: str, index: int, parameter: Node, value: Any) -> Node:
    if parameter["role"] == "lambda":
        return _lambda_node(value)
    if function == "ntile":
        return literal(int(value))
    if parameter["role"] == "column" or (function in _LATER_NUMBERS and parameter["name"] == "scale"):
        return literal(value) if _is_allowed_number(function, index, parameter["name"], value) else column_node(value)
    if function in _NO_COLUMN_FOR_A_VALUE:
        return _jvm_value_node(function, parameter["name"], value)
    if parameter["name"] == "schema":
        refuse_sized_text(value)
    if isinstance(value, DataType):
        return literal(value.json())
    if isinstance(value, Mapping) and parameter["name"] == "options":
        return call_node("map", *(literal(option_text(each)) for pair in value.items() for each in pair))
    return plain_node(list(value) if isinstance(value, tuple) and parameter["name"] == "percentage" else value)


def _is_omitted(function: str, parameter: Node, value: object) -> bool:
    if parameter["arity"] == "one" or (function, parameter["name"]) in _DEFAULTS:
        return False
    return value is None or (isinstance(value, dict) and not value)


def _call(function: str, name: str, parameters: list[Node], values: tuple[Any, ...]) -> Column:
    given: dict[int, list[Node]] = {}
    for index, (parameter, value) in enumerate(zip(parameters, values, strict=True)):
        if parameter["arity"] == "many":
            members = spread(value, list, set) if function in _TAKE_A_LIST else value
            given[parameter["position"]] = [_argument_node(function, index, parameter, each) for each in members]
        elif not _is_omitted(function, parameter, value):
            given[parameter["position"]] = [_argument_node(function, index, parameter, value)]
        elif function in _ZERO_FOR_OMITTED:
            given[parameter["position"]] = [literal(decimal.Decimal(0) if parameter["name"] == "secs" else 0)]
    # The engine takes arguments by position, so one that is omitted before a given one needs a stand-in.
    for index, parameter in enumerate(parameters):
        is_skipped = any(later["position"] in given for later in parameters[index + 1 :])
        if is_skipped or (parameter["position"] < max(given, default=0) and "default" in parameter):
            given.setdefault(parameter["position"], [literal(parameter.get("default"))])
    return Column(call_node(name, *(argument for position in sorted(given) for argument in given[position])))


def _declaration(function: str, parameters: list[Node]) -> str:
    last_required = max((index for index, each in enumerate(parameters) if each["arity"] == "one"), default=-1)

    def declared(index: int, name: str, arity: str) -> str:
        if arity == "many":
            return f"*{name}"
        return name if index <= last_required else f"{name}={_DEFAULTS.get((function, name))!r}"

    return ", ".join(declared(index, each["name"], each["arity"]) for index, each in enumerate(parameters))


def wrapper(function: str, signature: Node) -> Callable[..., Column]:
    """Compiled from source, so that Python itself binds keywords and words the error for a wrong count."""
    parameters = [{**each, "arity": "one"} if function in _NOTHING_OPTIONAL else each for each in signature["params"]]
    values = "".join(f"{each['name']}, " for each in parameters)
    scope: dict[str, Any] = {
        "__name__": "pyspark.sql.functions.builtin",
        "_call": lambda values: _call(function, signature["name"], parameters, values),
    }
    exec(f"def {function}({_declaration(function, parameters)}): return _call(({values}))", scope)
    made: Callable[..., Column] = scope[function]
    made.__doc__ = signature["doc"]
    return made


SIGNATURES: dict[str, Node] = {each["name"]: each for each in json.loads(_faisca.signatures())}
