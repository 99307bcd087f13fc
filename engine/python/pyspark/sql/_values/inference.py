"""The schema that `createDataFrame` finds in Python data."""

import array
import datetime
import decimal
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

from pyspark.errors import PySparkTypeError
from pyspark.sql import types as T
from pyspark.sql.pandas.conversion import is_pandas

_SCALARS: dict[type, T.DataType] = {
    type(None): T.NullType(),
    bool: T.BooleanType(),
    int: T.LongType(),
    float: T.DoubleType(),
    str: T.StringType(),
    bytes: T.BinaryType(),
    bytearray: T.BinaryType(),
    decimal.Decimal: T.DecimalType(38, 18),
    datetime.date: T.DateType(),
    datetime.datetime: T.TimestampType(),
    datetime.time: T.TimeType(),
    datetime.timedelta: T.DayTimeIntervalType(),
}

#: The types of the elements of an `array.array`.
_TYPE_CODES = {
    "b": T.ByteType(),
    "B": T.ShortType(),
    "h": T.ShortType(),
    "H": T.IntegerType(),
    "i": T.IntegerType(),
    "I": T.LongType(),
    "l": T.LongType(),
    "q": T.LongType(),
    "f": T.FloatType(),
    "d": T.DoubleType(),
}


@dataclass(frozen=True)
class Inference:
    dicts_are_structs: bool = False

    def type_of(self, value: Any) -> T.DataType:
        if type(value) in _SCALARS:
            return _SCALARS[type(value)]
        if isinstance(value, dict):
            if self.dicts_are_structs:
                return self._struct((key, each) for key, each in value.items() if each is not None)
            return T.MapType(self.common_type(value), self.common_type(value.values()))
        if isinstance(value, list):
            return T.ArrayType(self.common_type(value))
        if isinstance(value, array.array) and value.typecode in _TYPE_CODES:
            return T.ArrayType(_TYPE_CODES[value.typecode], False)
        # Real pandas hands out plain text where ours has a class of its own.
        return _SCALARS[str] if is_pandas(value, "Category") else self.schema_of(value)

    def common_type(self, values: Iterable[Any]) -> T.DataType:
        return reduce(merge, map(self.type_of, values), _SCALARS[type(None)])

    def schema_of(self, row: Any, names: Sequence[str] = ()) -> T.StructType:
        if isinstance(row, tuple | list):
            numbered = [*names, *(f"_{index + 1}" for index in range(len(names), len(row)))]
            return self._struct(zip(_own_names(row) or numbered, row, strict=False))
        if isinstance(row, dict) or hasattr(row, "__dict__"):
            return self._struct(sorted((row if isinstance(row, dict) else vars(row)).items()))
        message = f"A row must be a tuple, a list, a dict or a Row, and {row!r} is a {type(row).__name__}."
        raise PySparkTypeError(message, "CANNOT_INFER_SCHEMA_FOR_TYPE")

    def common_schema(self, rows: Sequence[Any], names: Sequence[str]) -> T.StructType:
        schema = reduce(merge_structs, (self.schema_of(row, names) for row in _of_each_shape(rows)))
        # Fields merge by name, so two columns of one name come to share a type as soon as there is a second row.
        return merge_structs(schema, schema) if len(rows) > 1 else schema

    def _struct(self, members: Iterable[tuple[str, Any]]) -> T.StructType:
        struct = T.StructType()
        for name, value in members:
            try:
                struct.add(name, self.type_of(value))
            except TypeError as error:
                message = f"No type fits {value!r} in the field `{name}`."
                raise PySparkTypeError(message, "CANNOT_INFER_TYPE_FOR_FIELD") from error
        return struct


def _shape(row: Any) -> tuple[tuple[Any, ...], tuple[type, ...]] | None:
    """The names and the types of a row's values."""
    if isinstance(row, dict):
        return tuple(row), tuple(map(type, row.values()))
    return (tuple(_own_names(row)), tuple(map(type, row))) if isinstance(row, tuple | list) else None


def _own_names(row: Sequence[Any]) -> Sequence[str]:
    return getattr(row, "__fields__", None) or getattr(row, "_fields", ())


def _of_each_shape(rows: Sequence[Any]) -> Iterable[Any]:
    """Skips a flat row that is shaped as an earlier one, since it would add nothing."""
    seen = set()
    for row in rows:
        shape = _shape(row)
        if shape not in seen:
            yield row
            if shape is not None and all(each in _SCALARS for each in shape[1]):
                seen.add(shape)


def merge_structs(first: T.StructType, second: T.StructType) -> T.StructType:
    later = {field.name: field.dataType for field in second}
    merged = [T.StructField(each.name, merge(each.dataType, later.get(each.name, T.NullType()))) for each in first]
    return T.StructType(merged + [T.StructField(name, each) for name, each in later.items() if name not in first.names])


def merge(first: T.DataType, second: T.DataType) -> T.DataType:
    match first, second:
        case (T.NullType(), _) | (T.AtomicType(), T.StringType()):
            return second
        case (_, T.NullType()) | (T.StringType(), T.AtomicType()):
            return first
        case T.StructType() as one, T.StructType() as other:
            return merge_structs(one, other)
        case T.ArrayType(elementType=element), T.ArrayType(elementType=other_element):
            return T.ArrayType(merge(element, other_element))
        case T.MapType(keyType=key, valueType=value), T.MapType(keyType=other_key, valueType=other_value):
            return T.MapType(merge(key, other_key), merge(value, other_value))
    if type(first) is not type(second):
        message = f"One column holds both {type(first).__name__} and {type(second).__name__} values."
        raise PySparkTypeError(message, "CANNOT_MERGE_TYPE")
    return first


def is_undetermined(data_type: T.DataType) -> bool:
    match data_type:
        case T.StructType():
            return any(is_undetermined(field.dataType) for field in data_type)
        case T.ArrayType():
            return is_undetermined(data_type.elementType)
        case T.MapType():
            return is_undetermined(data_type.keyType) or is_undetermined(data_type.valueType)
    return isinstance(data_type, T.NullType)
