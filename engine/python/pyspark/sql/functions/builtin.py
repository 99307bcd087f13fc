"""The functions that are more than a call of the engine's function of the same name."""

import builtins
import functools
from collections.abc import Callable
from typing import Any, cast

from pyspark import _engine
from pyspark._arguments import expect_in_jvm, expect_one_of, spread
from pyspark._engine import Node, node
from pyspark.errors import PySparkValueError
from pyspark.sql._expressions import call_node, column_node, column_nodes, only_column, value_node
from pyspark.sql.classic.column import Column
from pyspark.sql.functions.generated import plain_node


def col(col: str) -> Column:
    """The column of that name."""
    expect_in_jvm("col", col, str)
    return Column(column_node(col))


def lit(col: Any) -> Column:
    """A column that holds this value in every row."""
    return Column(plain_node(col))


def expr(str: str) -> Column:
    """A column from a SQL expression."""
    expect_in_jvm("str", str, builtins.str)
    return Column(node("sql", text=str))


def when(condition: Column, value: Any) -> Column:
    """`value` where the condition holds. Go on with `.when` and end with `.otherwise`."""
    return Column(node("case", branches=[{"when": only_column("condition", condition), "then": value_node(value)}]))


def _ordering(name: str) -> Callable[[Column | str], Column]:
    return lambda col: getattr(Column(column_node(col)), name)()


asc, asc_nulls_first, asc_nulls_last = map(_ordering, ("asc", "asc_nulls_first", "asc_nulls_last"))
desc, desc_nulls_first, desc_nulls_last = map(_ordering, ("desc", "desc_nulls_first", "desc_nulls_last"))


def broadcast(df: Any) -> Any:
    """Marks a frame as small enough to send to every worker in a join."""
    if not isinstance(df, _engine.FrameHandle):
        raise AttributeError(f"broadcast() takes a DataFrame, not a {type(df).__name__}.")
    frame: Any = df
    return frame.hint("broadcast")


def count(col: Column | str) -> Column:
    """How many values are not null; with "*", how many rows there are."""
    return call_function("count", col)


def sha2(col: Column | str, numBits: int) -> Column:
    """The SHA-2 digest of that length, in hexadecimal."""
    expect_one_of("numBits", numBits, 0, 224, 256, 384, 512)
    return call_function("sha2", col, lit(numBits))


def _distinct(name: str, args: list[Node]) -> Column:
    return Column({**call_node(name, *args), "distinct": True})


def count_distinct(col: Column | str, *cols: Column | str) -> Column:
    """How many different values, or combinations of values, there are."""
    return _distinct("count", column_nodes((col, *cols)))


def sum_distinct(col: Column | str) -> Column:
    """The sum of the different values."""
    return _distinct("sum", [column_node(col)])


def _joining_distinct(name: str) -> Callable[..., Column]:
    def join(col: Column | str, delimiter: Any = None) -> Column:
        return _distinct(name, [column_node(col), *([] if delimiter is None else [value_node(delimiter)])])

    return join


listagg_distinct, string_agg_distinct = _joining_distinct("listagg"), _joining_distinct("string_agg")


def log(arg1: Any, arg2: Column | str | None = None) -> Column:
    """The natural logarithm of one argument, or the logarithm of the second in the base of the first."""
    if arg2 is None:
        return Column(call_node("ln", column_node(arg1)))
    expect_in_jvm("arg1", arg1, float, int)
    return Column(call_node("log", value_node(float(arg1)), column_node(arg2)))


def _extreme(name: str) -> Callable[..., Column]:
    def choose(*cols: Column | str) -> Column:
        if len(cols) < 2:
            raise PySparkValueError(f"{name}() takes at least two columns.", "WRONG_NUM_COLUMNS")
        return call_function(name, *cols)

    return choose


greatest, least = _extreme("greatest"), _extreme("least")


def create_map(*cols: Any) -> Column:
    """A map from alternate keys and values."""
    return call_function("map", *spread(cols, list, set))


def timestamp_add(unit: str, quantity: Column | str, ts: Column | str) -> Column:
    """A time that is so many units later."""
    return call_function("timestampadd", lit(unit), quantity, ts)


def timestamp_diff(unit: str, start: Column | str, end: Column | str) -> Column:
    """The whole units from one time to another."""
    return call_function("timestampdiff", lit(unit), start, end)


def convert_timezone(sourceTz: Column | None, targetTz: Column, sourceTs: Column | str) -> Column:
    """The wall clock in another zone. With no source zone, the session's is taken."""
    return call_function("convert_timezone", *([] if sourceTz is None else [sourceTz]), targetTz, sourceTs)


def of_time(name: str) -> Callable[..., Column]:
    """Spark has the type TIME switched off: such a column can be made, and no frame takes it."""
    return lambda *cols, **named: call_function(name, *cols, *named.values())


def also_of_date(maker: Any) -> Callable[..., Column]:
    """Adds the keywords `date` and `time` to a function that makes a timestamp of its fields."""

    @functools.wraps(maker)
    def make(*fields: Any, date: Any = None, time: Any = None, **named: Any) -> Column:
        if date is None and time is None:
            return cast(Column, maker(*fields, **named))
        zone = named.pop("timezone", None)
        if fields or named or date is None:
            raise PySparkValueError("Give either the fields of a timestamp, or its `date`.", "CANNOT_SET_TOGETHER")
        return call_function(maker.__name__, date, time, *([] if zone is None else [zone]))

    return make


def bitwise_not(col: Column | str) -> Column:
    """The number with every bit flipped."""
    return call_function("~", col)


def instr(str: Any, substr: Any, start: Column | int | None = None, occurrence: Column | int | None = None) -> Column:
    """The position of a part, from 1; 0 if it is not there. A negative `start` searches backwards."""
    if start is None and occurrence is None:
        return call_function("instr", str, lit(substr))
    return call_function("instr", str, lit(substr), *(lit(1 if each is None else each) for each in (start, occurrence)))


def unix_timestamp(timestamp: Column | str | None = None, format: str = "yyyy-MM-dd HH:mm:ss") -> Column:
    """The seconds since 1970 of a time, of a text in that format, or of now."""
    if timestamp is None:
        return call_function("unix_timestamp")
    expect_in_jvm("format", format, str, type(None))
    return call_function("unix_timestamp", timestamp, lit(format))


def grouping(col: Column | str) -> Column:
    """1 on the rows of a cube or rollup that total over the column, else 0."""
    return call_function("grouping", col)


def grouping_id(*cols: Column | str) -> Column:
    """The `grouping` of each column, as the bits of one number."""
    return call_function("grouping_id", *cols)


def input_file_name() -> Column:
    """The file that the row was read from."""
    return call_function("input_file_name")


def call_function(funcName: str, *cols: Column | str) -> Column:
    """Calls a SQL function by its name."""
    return Column(call_node(funcName, *column_nodes(cols)))


def call_udf(udfName: str, *cols: Column | str) -> Column:
    """Calls a registered UDF by its name."""
    return call_function(udfName, *cols)
