"""Calls each shape of pandas function on a batch from the engine."""

import inspect
from collections.abc import Iterator, Sequence
from typing import Any

from pyspark._engine import Node, chosen_setting
from pyspark.errors import PySparkRuntimeError
from pyspark.sql.pandas.conversion import columns_of, missing_value, to_argument, to_frame, write_result, write_values
from pyspark.sql.udf import Function, by_position

_DEFAULT_BATCH_ROWS = 10_000


def _batches(count: int) -> list[range]:
    most = int(chosen_setting("spark.sql.execution.arrow.maxRecordsPerBatch") or _DEFAULT_BATCH_ROWS)
    if most <= 0:
        return [range(count)]
    return [range(start, min(start + most, count)) for start in range(0, count, most)]


def _slices(call: Node, groups: Sequence[Sequence[int]] | None = None) -> Iterator[list[list[Any]]]:
    """The columns of each group, or of each batch."""
    columns = columns_of(call)
    for rows in _batches(call["rowCount"]) if groups is None else groups:
        yield [[column[row] for row in rows] for column in columns]


def _arguments(call: Node) -> Iterator[list[Any]]:
    for columns in _slices(call, call.get("groups")):
        yield [to_argument(values, field["type"]) for values, field in zip(columns, call["fields"], strict=True)]


def _one_for_each_row(values: list[Any], rows: int) -> list[Any]:
    if len(values) != rows:
        raise PySparkRuntimeError(f"The function got {rows} rows and returned {len(values)}.", "RESULT_ROWS_MISMATCH")
    return values


def run_scalar(function: Function, call: Node, returns: Node) -> list[Any]:
    apply = by_position(function, call)
    batches = (_one_for_each_row(write_result(apply(*args), returns), len(args[0])) for args in _arguments(call))
    return [value for batch in batches for value in batch]


def run_iterator(function: Function, call: Node, returns: Node) -> list[Any]:
    results = function(args[0] if len(args) == 1 else tuple(args) for args in _arguments(call))
    return _one_for_each_row([value for each in results for value in write_result(each, returns)], call["rowCount"])


def run_aggregate(function: Function, call: Node, returns: Node) -> list[Any]:
    apply = by_position(function, call)
    results = [apply(*args) for args in _arguments(call)]
    # NaN is pandas' missing value.
    return write_values([None if each != each else each for each in results], returns)


def _with_key(function: Function, frames: int) -> Function:
    """The group's key comes first, for a function that has a parameter to spare."""
    return function if len(inspect.getfullargspec(function).args) > frames else lambda key, *rest: function(*rest)


def _groups(call: Node) -> Iterator[tuple[tuple[Any, ...], list[list[Any]]]]:
    # Spark takes each part of a key out of a Series, so a null is that Series' missing value.
    missing = [missing_value(field["type"]) for field in call["keys"]["fields"]]
    parts = list(zip(columns_of(call["keys"]), missing, strict=True))
    for group, columns in enumerate(_slices(call, call["groups"])):
        yield tuple(absent if values[group] is None else values[group] for values, absent in parts), columns


def run_groups(function: Function, call: Node, returns: Node) -> list[Any]:
    apply = _with_key(function, 1)
    results = (apply(key, to_frame(call["fields"], columns)) for key, columns in _groups(call))
    return [row for frame in results for row in write_result(frame, returns)]


def run_streamed_groups(function: Function, call: Node, returns: Node) -> list[Any]:
    apply = _with_key(function, 1)
    streams = (apply(key, iter([to_frame(call["fields"], columns)])) for key, columns in _groups(call))
    return [row for stream in streams for frame in stream for row in write_result(frame, returns)]


def run_cogroups(function: Function, call: Node, returns: Node) -> list[Any]:
    """The last two columns are structs. A row has its left frame's values in one, or its right frame's in the other."""
    apply, rows = _with_key(function, 2), []
    for key, columns in _groups(call):
        sides = zip(columns[-2:], call["fields"][-2:], strict=True)
        frames = [to_argument([each for each in values if each is not None], field["type"]) for values, field in sides]
        rows += write_result(apply(key, *frames), returns)
    return rows


def run_batches(function: Function, call: Node, returns: Node) -> list[Any]:
    results = function(to_frame(call["fields"], columns) for columns in _slices(call))
    return [row for frame in results for row in write_result(frame, returns, drop_extra_columns=True)]
