"""`createDataFrame`: Python data as the plan of a frame."""

import decimal
import math
from collections.abc import Iterable
from typing import Any

from py4j.protocol import Py4JJavaError

from pyspark import _engine
from pyspark._arguments import expect
from pyspark._engine import Node
from pyspark.core.rdd import RDD
from pyspark.errors import PySparkTypeError, PySparkValueError
from pyspark.sql._values import pickled
from pyspark.sql._values.inference import Inference, is_undetermined, merge_structs
from pyspark.sql._values.reading import Convert
from pyspark.sql._values.verification import verifier
from pyspark.sql.pandas import conversion
from pyspark.sql.types import DataType, StructField, StructType
from pyspark.sql.types.exchange import SIZED_TEXT_ADVICE, has_sized_text, parse_type, type_node

#: How far into an RDD Spark looks for the type of a column that starts with nulls.
_RDD_ROWS_TRIED = 100

_MAX_PRECISION = 38

#: The fields, and the rows as the engine takes them.
Rows = tuple[list[Node], list[Any]]


def _inference() -> Inference:
    return Inference(dicts_are_structs=_engine.is_on("spark.sql.pyspark.inferNestedDictAsStruct.enabled"))


def _no_rows() -> PySparkValueError:
    return PySparkValueError("There are no rows to infer a schema from: give one.", "CANNOT_INFER_EMPTY_SCHEMA")


def _schema_of_first_rows(rows: list[Any], names: list[str]) -> StructType:
    inference = _inference()
    schema = inference.schema_of(rows[0], names)
    for row in rows[1:_RDD_ROWS_TRIED]:
        if is_undetermined(schema):
            schema = merge_structs(schema, inference.schema_of(row, names))
    return schema


def _written(schema: StructType, rows: list[Any], text: Convert = pickled.python_text) -> Rows:
    if any(row is None for row in rows):
        raise Py4JJavaError("A whole row cannot be None.")
    struct = type_node(schema)
    return struct["fields"], list(map(pickled.writer(struct, text), rows))


def _inferred(rows: list[Any], names: list[str], first_rows_only: bool) -> Rows:
    if not rows:
        raise _no_rows()
    schema = _schema_of_first_rows(rows, names) if first_rows_only else _inference().common_schema(rows, names)
    if is_undetermined(schema):
        raise PySparkValueError(
            "A column holds only None, so its type is unknown: give a schema.", "CANNOT_DETERMINE_TYPE"
        )
    if len(names) > len(schema):
        raise IndexError(f"There are {len(names)} column names, and the rows have {len(schema)} values.")
    fields, written = _written(schema, rows)
    return [{**field, "name": name} for field, name in zip(fields, names, strict=False)] + fields[len(names) :], written


def _declared(rows: list[Any], schema: DataType, verify: bool, text: Convert = pickled.python_text) -> Rows:
    if not isinstance(schema, StructType):
        schema, rows = StructType([StructField("value", schema)]), [(row,) for row in rows]
    if verify:
        check = verifier(schema)
        for row in rows:
            check(row)
    return _written(schema, rows, text)


def _of_rdd(rdd: RDD, schema: DataType | list[str], sampled: bool, verify: bool) -> Rows:
    rows = rdd.collect()
    if isinstance(schema, list):
        if not rows:
            raise ValueError("The RDD is empty, so there is nothing to infer a schema from: give one.")
        return _inferred(rows, schema, first_rows_only=not sampled)
    try:
        return _declared(rows, schema, verify, pickled.java_text)
    except (PySparkTypeError, PySparkValueError) as error:
        raise _engine.worker_failure(error) from error


def _narrowest_decimal(values: list[decimal.Decimal]) -> Node:
    whole_digits = max(0, *(value.adjusted() + 1 for value in values))
    scale = max(0, *(-int(value.as_tuple().exponent) for value in values))
    return {"kind": "decimal", "precision": whole_digits + scale, "scale": scale}


def _pandas_type(series: Any, values: list[Any]) -> Node:
    kind = conversion.kind_of(series)
    if kind is not None and kind not in ("array", "map", "struct", "decimal"):
        return {"kind": kind, "start": "day", "end": "second"} if kind == "dayTimeInterval" else {"kind": kind}
    present = [value for value in values if value is not None]
    if present and all(isinstance(value, decimal.Decimal) and value.is_finite() for value in present):
        narrowest = _narrowest_decimal(present)
        if narrowest["precision"] <= _MAX_PRECISION:
            return narrowest
    mixed = set(map(type, present)) == {int, float}
    return {"kind": "double"} if mixed else type_node(Inference(dicts_are_structs=True).common_type(values))


def _pandas_names(frame: Any, given: list[str]) -> list[str]:
    """The frame's labels count only if no names are given. Too few names are made up with numbers."""
    if not given:
        return [str(label) for label in frame.columns]
    return given + [f"_{index + 1}" for index in range(len(given), len(frame.columns))]


def _of_pandas_rows(frame: Any, schema: DataType | list[str]) -> Rows:
    """Without Arrow the frame goes row by row, and a NaN stays one."""
    columns = [
        [
            math.nan if value is None and conversion.kind_of(series) in ("float", "double", "string") else value
            for value in conversion.values_of(series)
        ]
        for series in conversion.series_in(frame)
    ]
    rows = list(zip(*columns, strict=True))
    if isinstance(schema, list):
        return _inferred(rows, schema or [str(label) for label in frame.columns], first_rows_only=False)
    return _declared(rows, schema, verify=True)


def _of_pandas(frame: Any, schema: DataType | list[str]) -> Rows:
    if not _engine.is_on("spark.sql.execution.arrow.pyspark.enabled"):
        return _of_pandas_rows(frame, schema)
    all_series = conversion.series_in(frame)
    columns = [conversion.values_of(series) for series in all_series]
    fields: list[Node]
    if isinstance(schema, list):
        if not len(frame):
            raise _no_rows()
        types = list(map(_pandas_type, all_series, columns))
        names = _pandas_names(frame, schema)
        fields = [{"name": name, "type": each, "nullable": True} for name, each in zip(names, types, strict=False)]
    else:
        fields = type_node(schema if isinstance(schema, StructType) else StructType().add("value", schema))["fields"]
    if len(fields) != len(columns) or (isinstance(schema, list) and len(schema) > len(columns)):
        raise PySparkValueError(f"The schema does not have the frame's {len(columns)} columns.", "AXIS_LENGTH_MISMATCH")
    try:
        written = [
            conversion.write_values(values, field["type"]) for values, field in zip(columns, fields, strict=True)
        ]
    except (TypeError, ValueError):
        return _of_pandas_rows(frame, schema)  # as PySpark does when Arrow refuses the data
    return fields, [list(row) for row in zip(*written, strict=True)]


def _given_schema(schema: Any) -> DataType | list[str]:
    """A type, or else the names of the first columns, whose types are to be inferred."""
    expect("schema", schema, DataType, str, list, tuple, type(None))
    if isinstance(schema, DataType):
        return schema
    if isinstance(schema, str):
        return parse_type(schema)
    names = list(schema or ())
    if not all(isinstance(name, str) for name in names):
        raise AttributeError("A schema that is a list holds column names. Put StructFields in a StructType.")
    return names


def rows_plan(data: Iterable[Any], schema: Any, samplingRatio: float | None, verify: bool) -> Node:
    if isinstance(data, _engine.FrameHandle):
        raise PySparkTypeError("`data` is a DataFrame already.", "INVALID_TYPE")
    given = _given_schema(schema)
    if has_sized_text(schema):
        raise Py4JJavaError(SIZED_TEXT_ADVICE)
    from_pandas = conversion.is_pandas(data, "DataFrame")
    if from_pandas:
        fields, rows = _of_pandas(data, given)
    elif isinstance(data, RDD):
        fields, rows = _of_rdd(data, given, samplingRatio is not None, verify)
    elif isinstance(given, list):
        fields, rows = _inferred(list(data), given, first_rows_only=False)
    else:
        fields, rows = _declared(list(data), given, verify)
    if _engine.rows_hook is not None:
        fields, rows = _engine.rows_hook(fields, rows)
    return {"kind": "rows", "fields": fields, "rows": rows, "sized": from_pandas}
