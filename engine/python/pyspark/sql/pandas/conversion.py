"""The engine's tables to and from pandas."""

import datetime
import decimal
import re
import zoneinfo
from typing import Any

from pyspark import _engine
from pyspark._engine import Node
from pyspark.errors import PySparkRuntimeError, PySparkTypeError
from pyspark.sql._values import arrow
from pyspark.sql._values.reading import read_columns
from pyspark.sql._values.wire import INTEGER_BITS, unscaled
from pyspark.sql.types.row import Row


def _bridge() -> Any:
    """Imported late, because pandas imports pyspark."""
    from pandas import _spark

    return _spark


def is_pandas(value: object, name: str) -> bool:
    return any(each.__name__ == name and each.__module__.split(".")[0] == "pandas" for each in type(value).__mro__)


def _session_zone() -> datetime.tzinfo | None:
    """pandas gets and gives times on the session's clock, where rows have them on the machine's (None)."""
    name = _engine.chosen_setting("spark.sql.session.timeZone")
    return None if name is None else zoneinfo.ZoneInfo(name)


def _as_from_arrow(value: Any) -> Any:
    """Arrow hands pandas a struct as a dict, and an array as one of NumPy's."""
    if isinstance(value, Row):
        value = value.asDict()
    if isinstance(value, list):
        return _bridge().ArrayCell(map(_as_from_arrow, value))
    return {key: _as_from_arrow(each) for key, each in value.items()} if isinstance(value, dict) else value


def _for_pandas(values: list[Any], kind: str, arrow: bool) -> list[Any]:
    if kind == "timestamp" and (zone := _session_zone()):
        return [value and value.astimezone(zone).replace(tzinfo=None) for value in values]
    return list(map(_as_from_arrow, values)) if arrow and kind in ("struct", "array", "map") else values


def columns_of(table: Node, arrow: bool = True) -> list[list[Any]]:
    columns = zip(read_columns(table, arrow), table["fields"], strict=True)
    return [_for_pandas(values, field["type"]["kind"], arrow) for values, field in columns]


def to_frame(fields: list[Node], columns: list[list[Any]]) -> Any:
    return _bridge().frame_of([each["name"] for each in fields], columns, [each["type"]["kind"] for each in fields])


def to_argument(values: list[Any], data_type: Node) -> Any:
    """A Series, or for a struct a DataFrame of its fields."""
    if data_type["kind"] != "struct":
        return _bridge().series_of(values, data_type["kind"])
    fields = data_type["fields"]
    return to_frame(fields, [[value and value[field["name"]] for value in values] for field in fields])


def missing_value(data_type: Node) -> Any:
    """What a Series of this type holds for a null: NaN, NaT or None."""
    return _bridge().series_of([None], data_type["kind"]).iloc[0]


def values_of(series: Any) -> list[Any]:
    return list(_bridge().values_of(series))


def kind_of(series: Any) -> str | None:
    kind: str | None = _bridge().kind_of(series)
    return kind


def series_in(frame: Any) -> list[Any]:
    return [series for _, series in frame.items()]


def _has_more_places(value: decimal.Decimal, scale: int) -> bool:
    return value.is_finite() and unscaled(value, scale, decimal.ROUND_UP) != unscaled(value, scale, decimal.ROUND_DOWN)


def _series_cast(value: Any, data_type: Node) -> Any:
    """Where Arrow's cast of a Series differs from its conversion of a plain UDF's result."""
    kind = data_type["kind"]
    if kind == "date" and isinstance(value, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        return datetime.date.fromisoformat(value)
    if kind == "decimal" and isinstance(value, decimal.Decimal) and _has_more_places(value, data_type["scale"]):
        raise ValueError(f"{value} cannot become a decimal of scale {data_type['scale']} without losing digits.")
    if kind == "string" and not isinstance(value, str):
        raise TypeError(f"{value!r} ({type(value).__name__}) cannot become the declared type string.")
    if kind in INTEGER_BITS and isinstance(value, bool | float):
        if not float(value).is_integer():
            raise ValueError(f"{value} cannot become an integer without losing its fraction.")
        return int(value)
    return decimal.Decimal(str(value)) if kind == "decimal" and isinstance(value, float | str) else value


def write_values(values: list[Any], data_type: Node) -> list[Any]:
    kind = data_type["kind"]
    values = [None if value is None else _series_cast(value, data_type) for value in values]
    if kind == "timestamp" and (zone := _session_zone()):
        values = [
            each.replace(tzinfo=each.tzinfo or zone) if isinstance(each, datetime.datetime) else each for each in values
        ]
    write = arrow.writer(data_type)
    return [write(value) for value in values]


def write_result(result: Any, data_type: Node, drop_extra_columns: bool = False) -> list[Any]:
    wanted = "DataFrame" if data_type["kind"] == "struct" else "Series"
    if not is_pandas(result, wanted):
        message = f"The function must return a pandas.{wanted}, but it returned {type(result).__name__}."
        raise PySparkTypeError(message, "UDF_RETURN_TYPE")
    if wanted == "Series":
        return write_values(values_of(result), data_type)
    fields = data_type["fields"]
    if drop_extra_columns and len(result.columns) > len(fields):
        result = result[list(result.columns)[: len(fields)]]
    columns = zip(_matching_series(result, [field["name"] for field in fields]), fields, strict=False)
    written = [write_values(values_of(series), field["type"]) for series, field in columns]
    return [list(row) for row in zip(*written, strict=True)]


def _matching_series(frame: Any, names: list[str]) -> list[Any]:
    """Columns match a schema's fields by name, or by position if they have no names."""
    labels = list(frame.columns)
    if any(isinstance(label, str) for label in labels):
        if set(labels) != set(names):
            message = f"The function returned the columns {labels}, and its schema has {names}."
            raise PySparkRuntimeError(message, "RESULT_COLUMN_NAMES_MISMATCH")
        return [frame[name] for name in names]
    if labels and len(labels) != len(names):
        message = f"The function returned {len(labels)} columns, and its schema has {len(names)}."
        raise PySparkRuntimeError(message, "RESULT_COLUMN_SCHEMA_MISMATCH")
    return series_in(frame)
