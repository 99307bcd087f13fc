"""Paths as Spark reads them, for RDDs and `dbutils.fs`."""

import glob
import gzip
import os
import re
from pathlib import Path

from py4j.protocol import Py4JJavaError

from pyspark._lacking import lacking
from pyspark.errors import NotSupportedError

_COMMA_OUTSIDE_BRACES = re.compile(r",(?![^{]*\})")


def local_path(path: str) -> Path:
    scheme = re.match(r"([A-Za-z][\w+.-]+):(?=/)", path)
    if scheme and scheme[1].lower() not in ("file", "dbfs"):
        raise NotSupportedError(f"paths on {scheme[1]}:// (only local files can be reached)")
    return Path(os.path.abspath("/" + path[scheme.end() :].lstrip("/") if scheme else path))


def _without_braces(pattern: str) -> list[str]:
    """Python's globs lack Hadoop's `{a,b}`."""
    innermost = re.search(r"\{([^{}]*)\}", pattern)
    if innermost is None:
        return [pattern]
    before, after = pattern[: innermost.start()], pattern[innermost.end() :]
    return [each for choice in innermost[1].split(",") for each in _without_braces(before + choice + after)]


def input_files(patterns: str) -> list[Path]:
    """The files of each comma-separated path, glob or folder. Names that start with `_` or `.` are hidden."""
    files: list[Path] = []
    for pattern in _COMMA_OUTSIDE_BRACES.split(patterns):
        matches = sorted(
            {Path(match) for each in _without_braces(pattern) for match in glob.glob(str(local_path(each)))}
        )
        if not matches:
            raise Py4JJavaError(f"Input path does not exist: file:{local_path(pattern)}")
        files += [file for match in matches for file in (sorted(match.iterdir()) if match.is_dir() else [match])]
    return [file for file in files if file.is_file() and not file.name.startswith(("_", "."))]


def uncompressed(file: Path) -> bytes:
    return gzip.decompress(file.read_bytes()) if file.suffix == ".gz" else file.read_bytes()


class SparkFiles:
    _added: dict[str, Path] = {}

    @classmethod
    def get(cls, filename: str) -> str:
        return str(cls._added.get(filename, filename))

    getRootDirectory = lacking("SparkFiles.getRootDirectory")
