from __future__ import annotations

import contextlib
import os
import re
from typing import TYPE_CHECKING, Any, NamedTuple

from pyspark import _engine
from pyspark._arguments import option_text
from pyspark._engine import Node, node
from pyspark._lacking import lacks
from pyspark.errors import AnalysisException, NotSupportedError
from pyspark.sql._frame.storage import name_parts
from pyspark.sql.types import StructType
from pyspark.sql.types.exchange import type_node

if TYPE_CHECKING:
    from pyspark.sql.classic.dataframe import DataFrame
    from pyspark.sql.session import SparkSession

_CATALOG = "spark_catalog"


class CatalogMetadata(NamedTuple):
    name: str
    description: str | None


class Database(NamedTuple):
    name: str
    catalog: str | None
    description: str | None
    locationUri: str


class Table(NamedTuple):
    name: str
    catalog: str | None
    namespace: list[str] | None
    description: str | None
    tableType: str
    isTemporary: bool

    @property
    def database(self) -> str | None:
        return self.namespace[0] if self.namespace else None


class Column(NamedTuple):
    name: str
    description: str | None
    dataType: str
    nullable: bool
    isPartition: bool
    isBucket: bool
    isCluster: bool


class Function(NamedTuple):
    name: str
    catalog: str | None
    namespace: list[str] | None
    description: str | None
    className: str | None
    isTemporary: bool


class TablePartition(NamedTuple):
    partition: str


def _matches(name: str, pattern: str | None) -> bool:
    """A pattern lists choices between bars. Spark passes over one that is no regular expression."""
    if pattern is None:
        return True
    for choice in pattern.strip().split("|"):
        with contextlib.suppress(re.error):
            if re.fullmatch(choice.replace("*", ".*"), name, re.IGNORECASE):
                return True
    return False


def _table(summary: Node) -> Table:
    temporary = summary["type"] == "TEMPORARY"
    namespace = [summary["database"]] if summary["database"] else []
    catalog = None if temporary else _CATALOG
    return Table(summary["name"], catalog, namespace, summary.get("comment"), summary["type"], temporary)


def _database(name: str) -> Database:
    warehouse = f"file:{os.path.abspath('spark-warehouse')}"
    if name == "default":
        return Database(name, _CATALOG, "default database", warehouse)
    return Database(name, _CATALOG, "", f"{warehouse}/{name}.db")


def _run(kind: str, name: str | None, **members: Any) -> None:
    _engine.request("statement", statement=node(kind, name=name and name_parts(name), **members))


def _qualified(name: str, database: str | None) -> str:
    return name if database is None else f"{database}.{name}"


@lacks("getCreateTableString getTableProperties")
class Catalog(_engine.SessionPart):
    _session: SparkSession

    def currentCatalog(self) -> str:
        return _CATALOG

    def setCurrentCatalog(self, catalogName: str) -> None:
        if catalogName != _CATALOG:
            raise NotSupportedError(f"catalogs other than {_CATALOG}")

    def listCatalogs(self, pattern: str | None = None) -> list[CatalogMetadata]:
        return [CatalogMetadata(_CATALOG, None)] if _matches(_CATALOG, pattern) else []

    def currentDatabase(self) -> str:
        return str(_engine.request("databases")["current"])

    def setCurrentDatabase(self, dbName: str) -> None:
        _run("use", dbName)

    def listDatabases(self, pattern: str | None = None) -> list[Database]:
        return [_database(name) for name in sorted(_engine.request("databases")["all"]) if _matches(name, pattern)]

    def databaseExists(self, dbName: str) -> bool:
        return name_parts(dbName)[-1].lower() in _engine.request("databases")["all"]

    def getDatabase(self, dbName: str) -> Database:
        if not self.databaseExists(dbName):
            raise AnalysisException(f"There is no database `{dbName}`.", "SCHEMA_NOT_FOUND")
        return _database(name_parts(dbName)[-1].lower())

    def createDatabase(self, dbName: str, ifNotExists: bool = False, properties: object = None) -> None:
        _run("createDatabase", dbName, ifNotExists=ifNotExists)

    def dropDatabase(self, dbName: str, ifExists: bool = False, cascade: bool = False) -> None:
        _run("drop", dbName, what="database", ifExists=ifExists, cascade=cascade)

    def listTables(self, dbName: str | None = None, pattern: str | None = None) -> list[Table]:
        found = _engine.request("listTables", **({} if dbName is None else {"database": name_parts(dbName)[-1]}))
        return [_table(each) for each in found if _matches(each["name"], pattern)]

    def listViews(self, dbName: str | None = None, pattern: str | None = None) -> list[Table]:
        return [table for table in self.listTables(dbName, pattern) if table.tableType in ("TEMPORARY", "VIEW")]

    def tableExists(self, tableName: str, dbName: str | None = None) -> bool:
        return _engine.request("findTable", name=_qualified(tableName, dbName)) is not None

    def _summary(self, name: str) -> Node:
        self._session.table(name)
        return dict(_engine.request("findTable", name=name))

    def getTable(self, tableName: str) -> Table:
        return _table(self._summary(tableName))

    def listColumns(self, tableName: str, dbName: str | None = None) -> list[Column]:
        name = _qualified(tableName, dbName)
        partitions = self._summary(name)["partitionBy"]
        return [
            Column(
                each.name,
                each.metadata.get("comment"),
                each.dataType.simpleString(),
                each.nullable,
                isPartition=each.name in partitions,
                isBucket=False,
                isCluster=False,
            )
            for each in self._session.table(name).schema
        ]

    def listPartitions(self, tableName: str) -> list[TablePartition]:
        return [TablePartition(*row) for row in self._session.sql(f"SHOW PARTITIONS {tableName}").collect()]

    def createTable(
        self,
        tableName: str,
        path: str | None = None,
        source: str | None = None,
        schema: StructType | None = None,
        description: str | None = None,
        **options: object,
    ) -> DataFrame:
        given = {key: option_text(value) for key, value in {**options, "path": path}.items() if value is not None}
        fields = None if schema is None else type_node(schema)["fields"]
        _run(
            "createTable",
            tableName,
            fields=fields,
            format=source or "parquet",
            options=given,
            partitionBy=[],
            comment=description,
            ifExists="error",
        )
        return self._session.table(tableName)

    createExternalTable = createTable

    def dropTable(self, tableName: str, ifExists: bool = False, purge: bool = False) -> None:
        _run("drop", tableName, what="table", ifExists=ifExists)

    def dropView(self, viewName: str, ifExists: bool = False) -> None:
        _run("drop", viewName, what="view", ifExists=ifExists)

    def truncateTable(self, tableName: str) -> None:
        _run("truncate", tableName)

    def dropTempView(self, viewName: str) -> bool:
        return _engine.drop_view(viewName)

    def dropGlobalTempView(self, viewName: str) -> bool:
        return _engine.drop_view(viewName, is_global=True)

    def functionExists(self, functionName: str, dbName: str | None = None) -> bool:
        call = node("call", name=_qualified(functionName, dbName), args=[])
        try:
            _engine.request("analyze", plan=node("project", input=node("oneRow"), columns=[call]))
        except AnalysisException as error:
            return error.getCondition() != "UNRESOLVED_ROUTINE"
        return True

    def listFunctions(self, dbName: str | None = None, pattern: str | None = None) -> list[Function]:
        if dbName is not None:
            self.getDatabase(dbName)
        docs = {each["name"]: each["doc"] for each in _engine.request("listFunctions")}
        return [Function(name, None, None, docs[name], None, True) for name in sorted(docs) if _matches(name, pattern)]

    def getFunction(self, functionName: str) -> Function:
        for function in self.listFunctions():
            if function.name == functionName.lower():
                return function
        if self.functionExists(functionName):
            raise NotSupportedError(f"getFunction of {functionName}")
        raise AnalysisException(f"There is no function `{functionName}`.", "UNRESOLVED_ROUTINE")

    def registerFunction(self, name: str, f: Any, returnType: Any = None) -> Any:
        return self._session.udf.register(name, f, returnType)

    def isCached(self, tableName: str) -> bool:
        return bool(self._summary(tableName)["cached"])

    def cacheTable(self, tableName: str, storageLevel: object = None) -> None:
        _run("cache", tableName, cached=True)

    def uncacheTable(self, tableName: str) -> None:
        _run("cache", tableName, cached=False)

    def clearCache(self) -> None:
        _run("cache", None, cached=False)

    def refreshTable(self, tableName: str) -> None:
        _run("maintain", tableName)

    recoverPartitions = refreshTable

    def analyzeTable(self, tableName: str, noScan: bool = False) -> None:
        self.refreshTable(tableName)

    def refreshByPath(self, path: str) -> None:
        """Files are read afresh by every query, so there is nothing to refresh."""
