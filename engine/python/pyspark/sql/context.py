"""The entry points from before `SparkSession`, which old courses still use."""

from typing import Self

from pyspark._lacking import lacks
from pyspark.core.context import SparkContext
from pyspark.sql.classic.dataframe import DataFrame
from pyspark.sql.reader import DataFrameReader
from pyspark.sql.session import SparkSession

__all__ = ["HiveContext", "SQLContext"]


@lacks("readStream registerJavaFunction streams")
class SQLContext:
    def __init__(self, sparkContext: SparkContext, sparkSession: SparkSession | None = None) -> None:
        session = self.sparkSession = sparkSession or SparkSession.builder.getOrCreate()
        self.createDataFrame = session.createDataFrame
        self.range = session.range
        self.sql = session.sql
        self.table = session.table
        self.udf = session.udf
        self.udtf = session.udtf
        self.registerFunction = session.udf.register
        self.setConf = session.conf.set
        self.cacheTable = session.catalog.cacheTable
        self.uncacheTable = session.catalog.uncacheTable
        self.clearCache = session.catalog.clearCache
        self.dropTempTable = session.catalog.dropTempView
        self.createExternalTable = session.catalog.createExternalTable

    @classmethod
    def getOrCreate(cls, sc: SparkContext) -> Self:
        return cls(sc)

    def newSession(self) -> Self:
        return type(self)(self.sparkSession.sparkContext, self.sparkSession.newSession())

    @property
    def read(self) -> DataFrameReader:
        return self.sparkSession.read

    def getConf(self, key: str, *defaultValue: str) -> str | None:
        return self.sparkSession.conf.get(key, *defaultValue)

    def registerDataFrameAsTable(self, df: DataFrame, tableName: str) -> None:
        df.createOrReplaceTempView(tableName)

    def tables(self, dbName: str | None = None) -> DataFrame:
        return self.sql("SHOW TABLES" if dbName is None else f"SHOW TABLES IN {dbName}")

    def tableNames(self, dbName: str | None = None) -> list[str]:
        return [table.name for table in self.sparkSession.catalog.listTables(dbName)]


class HiveContext(SQLContext):
    pass
