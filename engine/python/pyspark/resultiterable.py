from collections.abc import Iterator
from typing import Any


class ResultIterable:
    """The values of one key. It is no list, so programs write `mapValues(list)` to see them."""

    def __init__(self, data: list[Any]) -> None:
        self.data = data
        # `toDF` makes a struct of these three, as it does on Spark.
        self.index = 0
        self.maxindex = len(data)

    def __iter__(self) -> Iterator[Any]:
        return iter(self.data)

    def __len__(self) -> int:
        return len(self.data)
