from __future__ import annotations

from typing import TYPE_CHECKING, Any, Self

from pyspark._arguments import expect, expect_in_jvm
from pyspark._engine import Node, node
from pyspark._lacking import lacks
from pyspark.core.rdd import RDD
from pyspark.errors import ParseException
from pyspark.sql._frame.storage import name_parts
from pyspark.sql._options import FormatOptions
from pyspark.sql.classic.dataframe import DataFrame
from pyspark.sql.types import StructType
from pyspark.sql.types.exchange import refuse_sized_text, type_argument

if TYPE_CHECKING:
    from pyspark.sql.session import SparkSession

_LISTING = "pathGlobFilter recursiveFileLookup modifiedBefore modifiedAfter"
_CSV = f"""
    sep encoding quote escape comment header inferSchema ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace nullValue
    nanValue positiveInf negativeInf dateFormat timestampFormat maxColumns maxCharsPerColumn
    maxMalformedLogPerPartition mode columnNameOfCorruptRecord multiLine charToEscapeQuoteEscaping samplingRatio
    enforceSchema emptyValue locale lineSep {_LISTING} unescapedQuoteHandling
""".split()
_JSON = f"""
    primitivesAsString prefersDecimal allowComments allowUnquotedFieldNames allowSingleQuotes allowNumericLeadingZero
    allowBackslashEscapingAnyCharacter mode columnNameOfCorruptRecord dateFormat timestampFormat multiLine
    allowUnquotedControlChars lineSep samplingRatio dropFieldIfAllNull encoding locale {_LISTING}
    allowNonNumericNumbers useUnsafeRow
""".split()
_TEXT = f"wholetext lineSep {_LISTING}".split()


@lacks("changes jdbc orc xml")
class DataFrameReader(FormatOptions):
    __module__ = "pyspark.sql.readwriter"

    def __init__(self, spark: SparkSession) -> None:
        super().__init__()
        self._session = spark
        self._schema: Node | None = None

    def schema(self, schema: StructType | str) -> Self:
        expect("schema", schema, StructType, str)
        self._schema = type_argument("schema", schema)
        refuse_sized_text(schema)
        if self._schema["kind"] != "struct":
            raise ParseException(
                f"A schema lists names and types, and '{schema}' is only a type.", "PARSE_SYNTAX_ERROR"
            )
        return self

    def load(
        self, path: Any = None, format: str | None = None, schema: StructType | str | None = None, **options: object
    ) -> DataFrame:
        if format is not None:
            self.format(format)
        if schema is not None:
            self.schema(schema)
        self.options(**options)
        path = self._path_option() if path is None else path
        if path is None:
            return self._read(paths=[])
        paths = path if isinstance(path, list) else [path]
        for each in paths:
            expect_in_jvm("path", each, str)
        return self._read(paths=paths)

    def _read(self, **source: object) -> DataFrame:
        return self._session._frame(
            node("read", format=self._format, options=self._options, schema=self._schema, **source)
        )

    def _load_lines(self, source: Any, schema: StructType | str | None) -> DataFrame:
        expect("path", source, str, list, RDD, DataFrame)
        if isinstance(source, str | list):
            return self.load(source, schema=schema)
        if schema is not None:
            self.schema(schema)
        lines = source.collect() if isinstance(source, RDD) else [row[0] for row in source.collect()]
        return self._read(paths=[], records=[str(line) for line in lines if line is not None])

    def csv(self, path: Any, schema: StructType | str | None = None, *values: object, **named: object) -> DataFrame:
        return self._use("csv", _CSV, values, named)._load_lines(path, schema)

    def json(self, path: Any, schema: StructType | str | None = None, *values: object, **named: object) -> DataFrame:
        return self._use("json", _JSON, values, named)._load_lines(path, schema)

    def text(self, paths: str | list[str], *values: object, **named: object) -> DataFrame:
        return self._use("text", _TEXT, values, named).load(paths)

    def parquet(self, *paths: str, **options: object) -> DataFrame:
        known = ["mergeSchema", "datetimeRebaseMode", "int96RebaseMode", *_LISTING.split()]
        return self._use("parquet", known, (), {name: options.get(name) for name in known}).load(list(paths))

    def table(self, tableName: str) -> DataFrame:
        return self._session._frame(node("table", name=name_parts(tableName)))
