from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

from pyspark import _engine
from pyspark._engine import Node, node
from pyspark.errors import AnalysisException
from pyspark.sql._expressions import column_nodes, listed
from pyspark.sql._values.reading import read_rows
from pyspark.sql.classic.column import Column
from pyspark.sql.types import Row, StructType
from pyspark.sql.types.exchange import struct_of_fields

if TYPE_CHECKING:
    from pyspark.sql.session import SparkSession


def plan_of(frame: object) -> Node:
    if not isinstance(frame, _engine.FrameHandle):
        raise AttributeError(f"A DataFrame is needed here, not a {type(frame).__name__}.")
    return frame._plan


def _analysed(plan: Node) -> int:
    return int(plan["id"] if plan["kind"] == "frame" else _engine.request("analyze", plan=plan))


def _names_outer_column(part: object) -> bool:
    """Whether it has a `Column.outer()` that no subquery of its own encloses."""
    if isinstance(part, list | tuple):
        return any(map(_names_outer_column, part))
    if not isinstance(part, dict) or part.get("kind") in ("scalarSubquery", "exists", "inSubquery", "rows"):
        return False
    members = [part["left"]] if part.get("lateral") else list(part.values())
    return part.get("kind") == "outer" or _names_outer_column(members)


class Frame(_engine.FrameHandle):
    """What every other part of `DataFrame` builds on."""

    def __init__(self, plan: Node, session: SparkSession) -> None:
        self._session = session
        _engine.enter(session._number)
        try:
            self._plan = node("frame", id=_analysed(plan))
        except AnalysisException:
            if not _names_outer_column(plan):
                raise
            self._plan = plan

    @property
    def _id(self) -> int:
        return _analysed(self._plan)

    def _derive(self, plan: Node) -> Self:
        return type(self)(plan, self._session)

    def _step(self, kind: str, **members: Any) -> Self:
        """The frame of a plan (engine/plan/plan.ts) whose input is this one."""
        return self._derive(node(kind, input=plan_of(self), **members))

    def _ask(self, kind: str, **members: Any) -> Any:
        """Sends the engine a request about this frame."""
        _engine.enter(self._session._number)
        return _engine.request(kind, frame=self._id, **members)

    def _run(self, action: str, **members: Any) -> Any:
        """As `_ask`, for a request that computes rows, which a stopped session refuses."""
        self._session.sparkContext._require_running()
        return self._ask(action, **members)

    def _column(self, column: str | int) -> Column:
        if isinstance(column, str):
            self._ask("checkColumn", column=column)
        return Column(node("frameColumn", frame=self._id, column=column))

    @cached_property
    def _fields(self) -> list[Node]:
        return list(self._ask("schema"))

    @property
    def sparkSession(self) -> SparkSession:
        return self._session

    @cached_property
    def schema(self) -> StructType:
        return struct_of_fields(self._fields)

    @property
    def columns(self) -> list[str]:
        # `df.schema.add(...)` changes the schema that the frame remembers, and on PySpark its columns with it.
        return self.schema.fieldNames() if "schema" in vars(self) else [field["name"] for field in self._fields]

    @property
    def dtypes(self) -> list[tuple[str, str]]:
        return [(field.name, field.dataType.simpleString()) for field in self.schema]

    def select(self, *cols: Any) -> Self:
        return self._step("project", columns=column_nodes(listed(cols)))

    def collect(self) -> list[Row]:
        return read_rows(self._run("collect"))
