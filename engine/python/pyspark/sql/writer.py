from __future__ import annotations

from typing import Any, Self

from pyspark import _engine
from pyspark._arguments import expect, expect_in_jvm, spread
from pyspark._engine import node
from pyspark._lacking import lacks
from pyspark.errors import AnalysisException, IllegalArgumentException
from pyspark.sql._frame.base import Frame, plan_of
from pyspark.sql._frame.storage import name_parts
from pyspark.sql._options import FormatOptions

_MODES = {
    "append": "append",
    "overwrite": "overwrite",
    "ignore": "ignore",
    "error": "error",
    "errorifexists": "error",
    "default": "error",
}

_CSV = """
    compression sep quote escape header nullValue escapeQuotes quoteAll dateFormat timestampFormat
    ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace charToEscapeQuoteEscaping encoding emptyValue lineSep
""".split()
_JSON = "compression dateFormat timestampFormat lineSep encoding ignoreNullFields".split()

Names = str | list[str] | None


@lacks("clusterBy jdbc orc xml")
class DataFrameWriter(FormatOptions):
    __module__ = "pyspark.sql.readwriter"

    def __init__(self, df: Frame) -> None:
        super().__init__()
        self._df = df
        self._mode = "error"
        self._partition_by: tuple[str, ...] = ()
        self._bucketed = False

    def mode(self, saveMode: str | None) -> Self:
        if saveMode is not None:
            expect_in_jvm("saveMode", saveMode, str)
            if saveMode.lower() not in _MODES:
                message = f'There is no save mode "{saveMode}". Use append, overwrite, ignore or error.'
                raise AnalysisException(message, "INVALID_SAVE_MODE")
            self._mode = _MODES[saveMode.lower()]
        return self

    def partitionBy(self, *cols: Any) -> Self:
        self._partition_by = spread(cols, list, tuple)
        for name in self._partition_by:
            expect_in_jvm("cols", name, str)
        return self

    def bucketBy(self, numBuckets: int, col: Any, *cols: str) -> Self:
        """Buckets only arrange a table's files, so they change no answer."""
        expect("numBuckets", numBuckets, int)
        return self.sortBy(col, *cols)

    def sortBy(self, col: Any, *cols: str) -> Self:
        for name in spread((col, *cols), list, tuple):
            expect("cols", name, str)
            self._df._column(name)
        self._bucketed = True
        return self

    def _configure(self, format: str | None, mode: str | None, partitionBy: Names, options: dict[str, object]) -> None:
        self.mode(mode).format(format or self._format).options(**options)
        if partitionBy is not None:
            self.partitionBy(partitionBy)

    def _send(self, kind: str, **members: Any) -> None:
        _engine.enter(self._df._session._number)
        _engine.request("statement", statement=node(kind, plan=plan_of(self._df), **members))

    def _layout(self) -> dict[str, Any]:
        return {"format": self._format, "options": self._options, "partitionBy": self._partition_by}

    def save(
        self,
        path: str | None = None,
        format: str | None = None,
        mode: str | None = None,
        partitionBy: Names = None,
        **options: object,
    ) -> None:
        self._configure(format, mode, partitionBy, options)
        if self._bucketed:
            raise AnalysisException("bucketBy() and sortBy() work with saveAsTable(), not with save().")
        path = self._path_option() if path is None else path
        if path is None and self._format.lower() in ("csv", "json", "parquet", "text"):
            raise IllegalArgumentException("Give a path to write to.")
        expect_in_jvm("path", path or "", str)
        self._send("write", path=path or "", mode=self._mode, **self._layout())

    def saveAsTable(
        self,
        name: str,
        format: str | None = None,
        mode: str | None = None,
        partitionBy: Names = None,
        **options: object,
    ) -> None:
        self._configure(format, mode, partitionBy, options)
        self._send("createTable", name=name_parts(name), ifExists=self._mode, **self._layout())

    def insertInto(self, tableName: str, overwrite: bool | None = None) -> None:
        if self._partition_by:
            raise AnalysisException("insertInto() takes the table's own partitions, so it cannot follow partitionBy().")
        self._send(
            "insert",
            name=name_parts(tableName),
            overwrite=self._mode == "overwrite" if overwrite is None else overwrite,
        )

    def csv(self, path: str, mode: str | None = None, *values: object, **named: object) -> None:
        self._use("csv", _CSV, values, named).save(path, mode=mode)

    def json(self, path: str, mode: str | None = None, *values: object, **named: object) -> None:
        self._use("json", _JSON, values, named).save(path, mode=mode)

    def text(self, path: str, compression: str | None = None, lineSep: str | None = None) -> None:
        self._use("text", ("compression", "lineSep"), (compression, lineSep), {}).save(path)

    def parquet(
        self, path: str, mode: str | None = None, partitionBy: Names = None, compression: str | None = None
    ) -> None:
        self._use("parquet", ("compression",), (compression,), {}).save(path, mode=mode, partitionBy=partitionBy)
