"""Tells a failure that is the program's own from one that would not happen on a cluster."""

import errno
import sys

#: Well-known packages that we lack. Any other name that cannot be imported is the program's mistake.
PACKAGES = frozenset(
    """
    IPython PIL altair arrow azure babel bokeh boto3 bs4 chispa cloudpickle cryptography databricks dbldatagen delta dlt
    dotenv duckdb emoji faker fastparquet folium geopandas geopy google graphframes great_expectations holidays
    ipywidgets jinja2 joblib kafka kagglehub koalas lxml matplotlib mlflow networkx nltk numba numpy openpyxl packaging
    pendulum pip pkg_resources plotly polars psutil psycopg2 pyarrow pydantic pymongo pytest regex requests
    rich scipy seaborn setuptools six sklearn spacy sparknlp sqlalchemy statsmodels sympy tabulate tensorflow textblob
    torch tqdm typing_extensions tzdata unidecode urllib3 xgboost yaml
    """.split()
)

#: Scripts try these to learn where they run, and go on without them.
PROBES = frozenset(["IPython", "databricks", "google", "pyspark.dbutils"])

#: The modules that we lack in packages that we have.
SUBMODULES = {
    "dateutil": "easter rrule tz utils zoneinfo",
    "pandas": "api arrays core errors io plotting testing tseries util",
    "py4j": "clientserver compat java_collections java_gateway version",
    "pyspark": """
        cloudpickle dbutils find_spark_home java_gateway join logger ml mllib pandas pipelines profiler rddsampler
        resource serializers shell shuffle status streaming util worker
    """,
    "pyspark.errors": "error_classes exceptions utils",
    "pyspark.errors.exceptions": "connect",
    "pyspark.sql": "avro classic connect datasource merge pandas plot protobuf streaming table_arg",
    "pyspark.sql.pandas": "map_ops serializers types",
    "pyspark.testing": "connectutils pandasutils sqlutils",
}


def is_not_supported(error: BaseException) -> bool:
    return type(error).__name__ == "NotSupportedError"


def exists_elsewhere(module: str) -> bool:
    parent, _, last = module.rpartition(".")
    if parent:
        return last in SUBMODULES.get(parent, "").split()
    return module in PACKAGES or module in sys.stdlib_module_names


def missing_feature(error: BaseException) -> str | None:
    """What we lack, if that is the error's cause."""
    if isinstance(error, ModuleNotFoundError) and error.name and exists_elsewhere(error.name):
        return f"the module {error.name}"
    if isinstance(error, ImportError) and exists_elsewhere(module := f"{error.name}.{getattr(error, 'name_from', '')}"):
        return f"the module {module}"
    if isinstance(error, OSError) and error.errno in (errno.ENOSYS, errno.ENOTSUP):
        return "the network, links or other processes"
    if isinstance(error, RuntimeError) and "can't start new thread" in str(error):
        return "threads"
    if type(error).__module__ == "locale" and "unsupported locale" in str(error):
        return "locales other than English"
    return None
