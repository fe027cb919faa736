"""Contract the factors of a term, two at a time."""

from collections.abc import Callable, Hashable, Sequence
from itertools import combinations, count, pairwise
from typing import NamedTuple

from .document import MATRICES, Factor
from .modular import Array
from .ring import Labels, Multiply, join

FIRST_ROW, LAST_COLUMN = 0, -1
_REMEMBERED_BYTES = 2**28


class Node(NamedTuple):
    values: Array
    labels: Labels
    fields: int  # how many of Q, F and the curvatures have been multiplied into it
    key: Hashable  # nodes with the same key have the same values


def matrix_labels(factors: Sequence[Factor], traced: bool) -> list[list[Hashable]]:
    """Row and column labels that chain the matrices in order, into a loop if `traced`."""
    matrices = sum(factor.tensor in MATRICES for factor in factors)
    links = [FIRST_ROW, *range(1, matrices), FIRST_ROW if traced else LAST_COLUMN]
    pairs = pairwise(links)
    return [list(next(pairs)) if factor.tensor in MATRICES else [] for factor in factors]


class Network:
    """The terms of a table share most of their partial products, so the latest are remembered."""

    def __init__(self) -> None:
        self._known: dict[Hashable, tuple[Array, int]] = {}
        self._bytes, self._keys = 0, count()

    def _joined(self, left: Node, right: Node, multiply: Callable[[int, int], Multiply]) -> Node:
        a, b = left.labels, right.labels
        key = left.key, right.key, *[b.index(label) if label in b else None for label in a]
        if (found := self._known.get(key)) is None:
            values, _ = join(multiply(left.fields, right.fields), left.values, a, right.values, b)
            found = self._known[key] = values, next(self._keys)
            self._bytes += values.nbytes + 512
            if self._bytes > _REMEMBERED_BYTES:
                self._known, self._bytes = {}, 0
        labels = [label for label in a if label not in b] + [label for label in b if label not in a]
        return Node(found[0], labels, left.fields + right.fields, found[1])

    def contract(self, nodes: Sequence[Node], multiply: Callable[[int, int], Multiply]) -> Node:
        """The scalar left when every label is summed. `multiply` is given the nodes' `fields`."""
        remaining = [(node, frozenset(node.labels)) for node in nodes]

        def cost(pair: tuple[int, int]) -> tuple[bool, int, int]:
            left, right = remaining[pair[0]][1], remaining[pair[1]][1]
            return left.isdisjoint(right), len(left ^ right), len(left | right)

        while len(remaining) > 1:
            first, second = min(combinations(range(len(remaining)), 2), key=cost)
            right, left = remaining.pop(second)[0], remaining.pop(first)[0]
            node = self._joined(left, right, multiply)
            remaining.append((node, frozenset(node.labels)))
        return remaining[0][0]
