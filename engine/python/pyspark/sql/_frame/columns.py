from __future__ import annotations

from typing import Any, Self

from pyspark._arguments import expect, expect_in_jvm, spread
from pyspark._engine import node
from pyspark.sql._expressions import alias_node, call_node, column_node, column_nodes, only_column
from pyspark.sql._frame.base import Frame
from pyspark.sql._values.literals import literal
from pyspark.sql.classic.column import Column
from pyspark.sql.functions.builtin import expr as sql_column
from pyspark.sql.types import StructType
from pyspark.sql.types.exchange import type_node


def _as_list(columns: Any) -> list[Any]:
    return list(columns) if isinstance(columns, list | tuple) else [columns]


class ColumnMethods(Frame):
    """Add, rename, drop and reshape columns."""

    def selectExpr(self, *expr: Any) -> Self:
        return self.select([sql_column(text) for text in spread(expr, list)])

    def colRegex(self, colName: str) -> Column:
        expect("colName", colName, str)
        return Column(node("regexColumns", pattern=colName))

    def withColumn(self, colName: str, col: Column) -> Self:
        only_column("col", col)
        expect_in_jvm("colName", colName, str)
        return self.withColumns({colName: col})

    def withColumns(self, colsMap: dict[str, Column]) -> Self:
        expect("colsMap", colsMap, dict)
        for name in colsMap:
            expect_in_jvm("colsMap", name, str)
        return self._step("withColumns", names=list(colsMap), columns=column_nodes(colsMap.values()))

    def withColumnRenamed(self, existing: str, new: str) -> Self:
        expect_in_jvm("existing", existing, str)
        return self.withColumnsRenamed({existing: new})

    def withColumnsRenamed(self, colsMap: dict[str, str]) -> Self:
        expect("colsMap", colsMap, dict)
        for name in (*colsMap, *colsMap.values()):
            expect_in_jvm("a column's name", name, str)
        return self._step("rename", renames=list(colsMap.items()))

    def withMetadata(self, columnName: str, metadata: dict[str, Any]) -> Self:
        expect("metadata", metadata, dict)
        return self.withColumn(columnName, self._column(columnName).alias(columnName, metadata=metadata))

    def zipWithIndex(self, indexColName: str = "index") -> Self:
        # The ids have no gaps only within one partition.
        whole = self._step("hint", name="coalesce", args=[literal(1)])
        return whole.select("*", Column(alias_node(call_node("monotonically_increasing_id"), indexColName)))

    def drop(self, *cols: Column | str) -> Self:
        for each in cols:
            expect("col", each, Column, str)
        return self._step("drop", columns=[each if isinstance(each, str) else each._expression for each in cols])

    def toDF(self, *cols: str) -> Self:
        for each in cols:
            expect("cols", each, str)
        return self._step("columnNames", names=cols)

    def to(self, schema: StructType) -> Self:
        if not isinstance(schema, StructType):
            raise AttributeError(f"to() takes a StructType, not a {type(schema).__name__}.")
        return self._step("conform", schema=type_node(schema))

    def alias(self, alias: str) -> Self:
        assert isinstance(alias, str), "a frame's alias must be a string"
        return self._step("alias", name=alias)

    def unpivot(self, ids: Any, values: Any, variableColumnName: str, valueColumnName: str) -> Self:
        assert ids is not None, "`ids` cannot be None"
        return self._step(
            "unpivot",
            ids=column_nodes(_as_list(ids)),
            values=None if values is None else [{"columns": [each]} for each in column_nodes(_as_list(values))],
            variableName=variableColumnName,
            valueNames=[valueColumnName],
            excludeNulls=False,
        )

    melt = unpivot

    def transpose(self, indexColumn: Column | str | None = None) -> Self:
        return self._step("transpose", index=None if indexColumn is None else column_node(indexColumn))
