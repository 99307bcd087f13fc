from dataclasses import dataclass, field

from pyspark._arguments import expect_in_jvm
from pyspark._engine import Node
from pyspark.errors import AnalysisException
from pyspark.sql._expressions import column_nodes, listed
from pyspark.sql._values import wire
from pyspark.sql._values.literals import literal

__all__ = ["Window", "WindowSpec"]


def _bound(offset: int, unit: str, edge: str) -> Node:
    """Spark makes every offset a `following`, a negative one too, and the generated name shows it."""
    if abs(offset) >= 2**63 - 1 and (unit == "range" or (offset > 0) == (edge == "END")):
        return {"kind": "unboundedFollowing" if offset > 0 else "unboundedPreceding"}
    expect_in_jvm("start and end", offset, int)
    if offset == 0:
        return {"kind": "currentRow"}
    if unit == "range":
        return {
            "kind": "following",
            "offset": {"kind": "literal", "type": {"kind": "long"}, "value": wire.integer(offset)},
        }
    if not wire.fits(offset, 32):
        raise AnalysisException(f"The frame boundary {offset} does not fit in an int.", f"INVALID_BOUNDARY.{edge}")
    return {"kind": "following", "offset": literal(offset)}


@dataclass(frozen=True, eq=False, repr=False)
class WindowSpec:
    _spec: Node = field(default_factory=lambda: {"partitionBy": [], "orderBy": []})

    def partitionBy(self, *cols: object) -> "WindowSpec":
        return WindowSpec({**self._spec, "partitionBy": column_nodes(listed(cols))})

    def orderBy(self, *cols: object) -> "WindowSpec":
        return WindowSpec({**self._spec, "orderBy": column_nodes(listed(cols))})

    def rowsBetween(self, start: int, end: int) -> "WindowSpec":
        return self._framed("rows", start, end)

    def rangeBetween(self, start: int, end: int) -> "WindowSpec":
        return self._framed("range", start, end)

    def _framed(self, unit: str, start: int, end: int) -> "WindowSpec":
        frame = {"unit": unit, "lower": _bound(start, unit, "START"), "upper": _bound(end, unit, "END")}
        return WindowSpec({**self._spec, "frame": frame})


class Window:
    unboundedPreceding = -(2**63)
    unboundedFollowing = 2**63 - 1
    currentRow = 0

    partitionBy = WindowSpec().partitionBy
    orderBy = WindowSpec().orderBy
    rowsBetween = WindowSpec().rowsBetween
    rangeBetween = WindowSpec().rangeBetween
