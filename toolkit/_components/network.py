"""Contracting a product of sparse tensors, two at a time.

Matrix indices are summed like any others, only without the metric. So the order of the
contractions is free although the matrices do not commute.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from itertools import combinations
from math import prod
from operator import itemgetter
from typing import NamedTuple

from .functions import FunctionField
from .geometry import Key, Tensor, accumulator, finished, moved
from .ratios import ONE, add_product

# A spacetime index has a name, and a matrix index a number.
Label = str | int

# Products are kept for later terms until they hold this many components.
_MAX_KEPT = 500_000


class Node(NamedTuple):
    """A tensor in a product. Nodes with the same `recipe` have the same components."""

    recipe: Hashable
    labels: tuple[Label, ...]
    components: Tensor


def picker(slots: Sequence[int]) -> Callable[[Key], Key]:
    """The function that takes these slots of a key, as a tuple however few they are."""
    if len(slots) > 1:
        return itemgetter(*slots)
    return itemgetter(slice(slots[0], slots[0] + 1) if slots else slice(0))


class Network:
    """Contracts products on one background, and remembers the parts that they share."""

    def __init__(self, field: FunctionField, inverse: Tensor, dimension: int, size: int) -> None:
        self._field = field
        self._inverse = inverse
        self._cartesian = inverse == {(a, a): ONE for a in range(dimension)}
        self._ranges = {str: dimension, int: size}
        self._products: dict[Hashable, Tensor] = {}
        self._kept = 0

    def contracted(self, factors: Sequence[Node]) -> Node:
        """The product, summed over the labels that two factors share."""
        nodes = list(factors)
        while len(nodes) > 1:
            pairs = combinations(range(len(nodes)), 2)
            i, j = min(pairs, key=lambda pair: self._cost(nodes[pair[0]], nodes[pair[1]]))
            nodes[i] = self._joined(nodes[i], nodes.pop(j))
            if not nodes[i].components:
                return nodes[i]
        return nodes[0]

    def _cost(self, left: Node, right: Node) -> tuple[bool, int, int]:
        """Greedy: sum before multiplying out, and make the result with the fewest components."""
        left_over = set(left.labels).symmetric_difference(right.labels)
        return (
            len(left_over) == len(left.labels) + len(right.labels),
            prod(self._ranges[type(label)] for label in left_over),
            len(left.components) * len(right.components),
        )

    def _joined(self, left: Node, right: Node) -> Node:
        if len(left.components) > len(right.components):
            left, right = right, left
        shared = [label for label in left.labels if label in right.labels]
        summed = tuple(map(left.labels.index, shared)), tuple(map(right.labels.index, shared))
        recipe = left.recipe, right.recipe, summed
        if recipe not in self._products:
            if self._kept > _MAX_KEPT:
                self._products, self._kept = {}, 0
            self._products[recipe] = self._product(left, right, *summed)
            self._kept += 1 + len(self._products[recipe])
        labels = tuple(label for label in left.labels + right.labels if label not in shared)
        return Node(recipe, labels, self._products[recipe])

    def _product(self, left: Node, right: Node, in_left: Key, in_right: Key) -> Tensor:
        raised = left.components
        for slot in in_left:
            if isinstance(left.labels[slot], str) and not self._cartesian:
                raised = moved(self._field, raised, slot, self._inverse)
        summed, kept = _split(left, in_left)
        partners = defaultdict(list)
        for key, value in raised.items():
            partners[summed(key)].append((kept(key), value))
        summed, kept = _split(right, in_right)
        sums = accumulator()
        for key, value in right.components.items():
            tail = kept(key)
            for head, partner in partners.get(summed(key), ()):
                add_product(sums[head + tail], partner, value)
        return finished(self._field, sums)


def _split(node: Node, summed: Key) -> tuple[Callable[[Key], Key], Callable[[Key], Key]]:
    return picker(summed), picker([n for n in range(len(node.labels)) if n not in summed])
