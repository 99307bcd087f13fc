"""Values that reach Spark as Arrow data: a UDF's, and pandas'. One of the wrong type is converted, or is an error."""

import array
import datetime
import decimal
from typing import Any, NoReturn

from pyspark._engine import Node
from pyspark.sql._values import wire
from pyspark.sql._values.pickled import python_text
from pyspark.sql._values.reading import Convert, keeping_null
from pyspark.sql.types.exchange import type_of_node

_NUMBERS = (int, float, decimal.Decimal)
_TRUTH = {"true": True, "1": True, "false": False, "0": False}


def _refuse(value: object, data_type: Node) -> NoReturn:
    declared = type_of_node(data_type).simpleString()
    raise TypeError(f"{value!r} ({type(value).__name__}) cannot become the declared type {declared}.")


def _integer(value: Any, data_type: Node) -> int | str:
    if type(value) is datetime.date and data_type["kind"] == "integer":
        return wire.date(value)
    if isinstance(value, bool) or not isinstance(value, (*_NUMBERS, str)):
        _refuse(value, data_type)
    if isinstance(value, str) and not value.removeprefix("-").isdecimal():
        _refuse(value, data_type)
    whole = int(value)
    return wire.integer(whole) if wire.fits(whole, wire.INTEGER_BITS[data_type["kind"]]) else _refuse(value, data_type)


def _double(value: Any, data_type: Node) -> float | str:
    return wire.double(float(value)) if isinstance(value, (*_NUMBERS, str)) else _refuse(value, data_type)


def _boolean(value: Any, data_type: Node) -> bool:
    if isinstance(value, str) and value.lower() in _TRUTH:
        return _TRUTH[value.lower()]
    return bool(value) if isinstance(value, int | float) else _refuse(value, data_type)


def _decimal(value: Any, data_type: Node) -> int | str | None:
    if not isinstance(value, decimal.Decimal):
        _refuse(value, data_type)
    if value.is_nan():
        return None
    digits = wire.unscaled(value, data_type["scale"], decimal.ROUND_HALF_EVEN)
    return wire.integer(digits) if abs(digits) < 10 ** data_type["precision"] else _refuse(value, data_type)


def _date(value: Any, data_type: Node) -> int:
    if isinstance(value, datetime.date):
        return wire.date(value)
    return int(value) if isinstance(value, _NUMBERS) and not isinstance(value, bool) else _refuse(value, data_type)


def _only(accepted: type | tuple[type, ...], convert: Convert, data_type: Node) -> Convert:
    return lambda value: convert(value) if isinstance(value, accepted) else _refuse(value, data_type)


def _struct_writer(data_type: Node) -> Convert:
    names = [field["name"] for field in data_type["fields"]]
    writers = [writer(field["type"], field["nullable"]) for field in data_type["fields"]]

    def write(record: object) -> list[Any]:
        members = None if isinstance(record, list) else wire.members_of(record, names)
        if members is None or len(members) != len(writers):
            _refuse(record, data_type)
        return [each(member) for each, member in zip(writers, members, strict=False)]

    return write


def _present_writer(data_type: Node) -> Convert:
    match data_type["kind"]:
        case "string":
            return python_text
        case "binary":
            return _only((bytes, bytearray), list, data_type)
        case "timestamp":
            return _only(datetime.datetime, wire.timestamp, data_type)
        case "timestamp_ntz":
            return _only(datetime.datetime, wire.wall_clock, data_type)
        case "dayTimeInterval":
            return _only(datetime.timedelta, wire.duration, data_type)
        case "array":
            element = writer(data_type["element"], data_type["containsNull"])
            is_primitive = data_type["element"]["kind"] in (*wire.INTEGER_BITS, "boolean", "float", "double", "date")
            accepted = (list, array.array, tuple, set, range) if is_primitive else (list, array.array)
            return _only(accepted, lambda values: [element(each) for each in values], data_type)
        case "map":
            key, member = writer(data_type["key"], False), writer(data_type["value"], data_type["valueContainsNull"])
            return _only(dict, lambda entries: [[*map(key, entries)], [*map(member, entries.values())]], data_type)
        case "struct":
            return _struct_writer(data_type)
    scalars = {"boolean": _boolean, "float": _double, "double": _double, "decimal": _decimal, "date": _date}
    convert = _integer if data_type["kind"] in wire.INTEGER_BITS else scalars.get(data_type["kind"], _refuse)
    return lambda value: convert(value, data_type)


def writer(data_type: Node, nullable: bool = True) -> Convert:
    write = _present_writer(data_type)
    if nullable:
        return keeping_null(write)
    return lambda value: _refuse(None, data_type) if value is None else write(value)
