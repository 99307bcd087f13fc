"""Types to and from the engine's form of them (engine/types/data-type.ts)."""

import re

from pyspark import _engine
from pyspark._arguments import expect
from pyspark._engine import Node
from pyspark.errors import AnalysisException, NotSupportedError
from pyspark.sql.types import atomic, nested
from pyspark.sql.types.atomic import DataType

SIZED_TEXT_ADVICE = "This schema cannot have CHAR or VARCHAR. Use STRING."

SIMPLE_TYPES: dict[str, type[DataType]] = {
    each.typeName(): each
    for each in (
        atomic.NullType,
        atomic.BooleanType,
        atomic.StringType,
        atomic.BinaryType,
        atomic.ByteType,
        atomic.ShortType,
        atomic.IntegerType,
        atomic.LongType,
        atomic.FloatType,
        atomic.DoubleType,
        atomic.DateType,
        atomic.TimestampType,
        atomic.TimestampNTZType,
    )
}

_ALLOW_SIZED_TEXT = ("spark.sql.legacy.charVarcharAsString", "spark.sql.preserveCharVarcharTypeInfo")
_QUOTED = re.compile(r"`.*?`|'.*?'|\".*?\"")
_SIZED_TEXT = re.compile(r"\b(var)?char(acter)?\s*\(", re.IGNORECASE)


def type_node(data_type: DataType) -> Node:
    match data_type:
        case nested.StructType():
            return {"kind": "struct", "fields": [_field_node(field) for field in data_type]}
        case nested.ArrayType(elementType=element):
            return {"kind": "array", "element": type_node(element), "containsNull": bool(data_type.containsNull)}
        case nested.MapType(keyType=key, valueType=value, valueContainsNull=nulls):
            return {"kind": "map", "key": type_node(key), "value": type_node(value), "valueContainsNull": bool(nulls)}
        case atomic.DecimalType():
            parsed: Node = _engine.request("parseType", text=data_type.simpleString())
            return parsed
        case atomic.AnsiIntervalType(_units=units):
            kind = "dayTimeInterval" if isinstance(data_type, atomic.DayTimeIntervalType) else "yearMonthInterval"
            return {"kind": kind, "start": units[data_type.startField], "end": units[data_type.endField]}
        case atomic.CalendarIntervalType():
            return {"kind": "calendarInterval"}
        case atomic.CharType() | atomic.VarcharType():
            return {"kind": "string"}
        case atomic.StringType(collation=collation) if collation != "UTF8_BINARY":
            raise NotSupportedError("collations")
    if data_type.typeName() not in SIMPLE_TYPES:
        raise NotSupportedError(type(data_type).__name__)
    return {"kind": data_type.typeName()}


def _field_node(field: "nested.StructField") -> Node:
    described = {"name": field.name, "type": type_node(field.dataType), "nullable": bool(field.nullable)}
    return {**described, "metadata": field.metadata} if field.metadata else described


def type_of_node(node: Node) -> DataType:
    match node["kind"]:
        case "struct":
            return struct_of_fields(node["fields"])
        case "array":
            return nested.ArrayType(type_of_node(node["element"]), node["containsNull"])
        case "map":
            return nested.MapType(type_of_node(node["key"]), type_of_node(node["value"]), node["valueContainsNull"])
        case "decimal":
            return atomic.DecimalType(node["precision"], node["scale"])
        case "dayTimeInterval" | "yearMonthInterval" as kind:
            interval = atomic.DayTimeIntervalType if kind == "dayTimeInterval" else atomic.YearMonthIntervalType
            return interval(interval._units.index(node["start"]), interval._units.index(node["end"]))
        case "calendarInterval":
            return atomic.CalendarIntervalType()
    return SIMPLE_TYPES[node["kind"]]()


def struct_of_fields(fields: list[Node]) -> "nested.StructType":
    return nested.StructType(
        [
            nested.StructField(each["name"], type_of_node(each["type"]), each["nullable"], each.get("metadata"))
            for each in fields
        ]
    )


def parse_type(text: str) -> DataType:
    return type_of_node(_engine.request("parseType", text=text))


def has_sized_text(schema: object) -> bool:
    """Spark takes CHAR(n) and VARCHAR(n) only in a table's columns and in casts."""
    text = schema.simpleString() if isinstance(schema, DataType) else schema
    if not isinstance(text, str) or not _SIZED_TEXT.search(_QUOTED.sub("", text)):
        return False
    return not any(_engine.is_on(key) for key in _ALLOW_SIZED_TEXT)


def refuse_sized_text(schema: object) -> None:
    if has_sized_text(schema):
        raise AnalysisException(SIZED_TEXT_ADVICE, "UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING")


def type_argument(name: str, value: DataType | str, alone: bool = False) -> Node:
    """A type that the program gave as an object or as DDL, which with `alone` may not be a list of columns."""
    expect(name, value, DataType, str)
    node: Node = _engine.request("parseType", text=value, alone=alone) if isinstance(value, str) else type_node(value)
    return node
