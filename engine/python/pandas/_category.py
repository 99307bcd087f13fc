"""A label that `cut` gave. It is text, but it sorts in the order of its bins."""

from collections.abc import Sequence


class Category(str):
    _labels: Sequence[str]

    def _distance_from(self, other: str) -> int:
        """How far it comes after the other label."""
        if other not in self._labels:
            raise TypeError(f"{other!r} is not one of the categories.")
        return self._labels.index(self) - self._labels.index(other)

    def __lt__(self, other: str) -> bool:
        return self._distance_from(other) < 0

    def __le__(self, other: str) -> bool:
        return self._distance_from(other) <= 0

    def __gt__(self, other: str) -> bool:
        return self._distance_from(other) > 0

    def __ge__(self, other: str) -> bool:
        return self._distance_from(other) >= 0


def categories(labels: Sequence[str]) -> list[Category]:
    made = [Category(label) for label in labels]
    for category in made:
        category._labels = labels
    return made
