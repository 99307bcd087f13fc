from __future__ import annotations

import itertools
import math
import random
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from pyspark.core.actions import Actions
from pyspark.core.lineage import Function

if TYPE_CHECKING:
    from pyspark.core.rdd import RDD


def seed_or_random(seed: int | None) -> int:
    return random.getrandbits(31) if seed is None else int(seed)


def split_bounds(weights: list[float]) -> list[tuple[float, float]]:
    """For each part of a `randomSplit`, the draws between 0 and 1 that fall to it."""
    return list(itertools.pairwise(itertools.accumulate((weight / sum(weights) for weight in weights), initial=0.0)))


def _generator(seed: int, partition: int) -> random.Random:
    """Gives the draws that PySpark's gives, so a seeded sample is the same here and there."""
    generator = random.Random(seed ^ partition)
    for _ in range(10):
        generator.randint(0, 1)
    return generator


def _poisson(generator: random.Random, mean: float) -> int:
    count = 0
    if mean < 20:
        product = generator.random()
        while product > math.exp(-mean):
            count, product = count + 1, product * generator.random()
    else:
        elapsed = generator.expovariate(mean)
        while elapsed < 1:
            count, elapsed = count + 1, elapsed + generator.expovariate(mean)
    return count


class Sampling(Actions):
    def _drawn(self, copies: Function, seed: int | None) -> RDD:
        """`copies(generator, item)` says how many times the item is in the sample."""
        chosen = seed_or_random(seed)

        def draw(index: int, items: Iterable[Any]) -> Iterator[Any]:
            generator = _generator(chosen, index)
            return (item for item in items for _ in range(copies(generator, item)))

        return self.mapPartitionsWithIndex(draw)

    def _sampled(self, withReplacement: bool, fraction_of: Function, seed: int | None) -> RDD:
        if withReplacement:
            return self._drawn(lambda generator, item: _poisson(generator, fraction_of(item)), seed)
        return self._drawn(lambda generator, item: generator.random() < fraction_of(item), seed)

    def sample(self, withReplacement: bool, fraction: float, seed: int | None = None) -> RDD:
        if fraction < 0:
            raise ValueError("The fraction cannot be negative.")
        return self._sampled(withReplacement, lambda item: fraction, seed)

    def sampleByKey(self, withReplacement: bool, fractions: dict[Any, float], seed: int | None = None) -> RDD:
        return self._sampled(withReplacement, lambda pair: fractions[pair[0]], seed)

    def randomSplit(self, weights: list[float], seed: int | None = None) -> list[RDD]:
        if any(weight < 0 for weight in weights) or sum(weights) <= 0:
            raise ValueError("The weights must be positive.")
        chosen = seed_or_random(seed)

        def part(lower: float, upper: float) -> RDD:
            return self._drawn(lambda generator, item: lower <= generator.random() < upper, chosen)

        return [part(lower, upper) for lower, upper in split_bounds(weights)]

    def takeSample(self, withReplacement: bool, num: int, seed: int | None = None) -> list[Any]:
        if num < 0:
            raise ValueError("The sample's size cannot be negative.")
        if num >= 2**62:
            raise ValueError("Sample size cannot be greater than the largest list.")
        taken, generator = self.collect(), random.Random(seed_or_random(seed))
        if num and taken and (withReplacement or num < len(taken)):
            fraction = _enough(num, len(taken), withReplacement)
            taken = self.sample(withReplacement, fraction, seed).collect()
            while len(taken) < num:
                taken = self.sample(withReplacement, fraction, generator.randint(0, 2**63 - 1)).collect()
        generator.shuffle(taken)
        return taken[:num]


def _enough(wanted: int, total: int, withReplacement: bool) -> float:
    """A fraction that nearly always draws at least that many."""
    share = wanted / total
    if withReplacement:
        return share + (9 if wanted < 12 else 5) * math.sqrt(share / total)
    margin = -math.log(0.00005) / total
    return min(1, share + margin + math.sqrt(margin * margin + 2 * margin * share))
