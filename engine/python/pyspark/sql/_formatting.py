"""Fills the `{name}` places of `spark.sql(text, name=...)`."""

import itertools
import string
from typing import Any

from pyspark import _engine
from pyspark.errors import PySparkValueError
from pyspark.sql.classic.column import Column
from pyspark.sql.classic.dataframe import DataFrame

_view_numbers = itertools.count()


class QueryFormatter(string.Formatter):
    """A frame goes in as a view, which lasts until `drop_views`."""

    def __init__(self) -> None:
        self._views: dict[int, str] = {}

    def convert_field(self, value: Any, conversion: str | None) -> Any:
        if isinstance(value, DataFrame):
            if value._id not in self._views:
                self._views[value._id] = f"_pyspark_{next(_view_numbers)}"
                value.createOrReplaceTempView(self._views[value._id])
            return self._views[value._id]
        if isinstance(value, Column):
            name = value._expression.get("text" if value._expression["kind"] == "column" else "column")
            if not isinstance(name, str):
                raise PySparkValueError(
                    "Only a plain column can go into a query's text.", "VALUE_NOT_PLAIN_COLUMN_REFERENCE"
                )
            return name if name.isidentifier() or "." in name or "`" in name else f"`{name}`"
        if isinstance(value, str):
            return "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'"
        return super().convert_field(value, conversion)

    def drop_views(self) -> None:
        for name in self._views.values():
            _engine.drop_view(name)
