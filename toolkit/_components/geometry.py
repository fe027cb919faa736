"""Curvatures and their covariant derivatives in components, in the default convention.

A tensor is a dict of its components that are not zero, with every index down. The key of a
matrix-valued one starts with the row and the column. Then come the indices in the order in which
they are written: F_{a b;c} has the key (row, column, a, b, c).
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

from heatk._errors import HeatKError
from heatk._tensors import BUILT_IN
from heatk._tensors import Tensor as Facts

from .functions import FunctionField
from .ratios import ONE, Ratio, Sum, add_product, scaled

Key = tuple[int, ...]
Tensor = dict[Key, Ratio]
# A factor's indices in written order, numbered as they first appear. F_{a b;c a} is (0, 1, 2, 0).
Pattern = tuple[int, ...]


def accumulator() -> dict[Key, Sum]:
    return defaultdict(dict)


def finished(field: FunctionField, sums: dict[Key, Sum]) -> Tensor:
    """The components worked out, without those that cancel."""
    return {key: value for key, total in sums.items() if (value := field.total(total))}


def grouped(tensor: Tensor, slot: int) -> dict[int, list[tuple[Key, Ratio]]]:
    """The components by the value of one index, with the other indices as their keys."""
    groups = defaultdict(list)
    for key, value in tensor.items():
        groups[key[slot]].append((key[:slot] + key[slot + 1 :], value))
    return groups


def inverted(field: FunctionField, metric: Tensor, dimension: int) -> tuple[Tensor, list[Ratio]]:
    """The inverse and the factors of the determinant, by Gauss-Jordan elimination.

    The shortest pivot brings in the fewest denominators.
    """
    pivots = []
    rows = [
        [metric.get((a, b)) for b in range(dimension)]
        + [ONE if a == b else None for b in range(dimension)]
        for a in range(dimension)
    ]
    for a in range(dimension):
        candidates = [
            (len(x[1].polynomial), b)
            for b in range(a, dimension)
            if (x := rows[b][a]) and not field.vanishes(x)
        ]
        if not candidates:
            raise HeatKError(
                "The metric is degenerate: its determinant is zero, so it has no inverse. "
                "Check for a missing component or for rows that depend on each other."
            )
        best = min(candidates)[1]
        rows[a], rows[best] = rows[best], rows[a]
        pivots.append(scaled(rows[a][a] or ONE, 1 if best == a else -1))
        scale = field.inverse(rows[a][a])
        rows[a] = [field.times(scale, value) for value in rows[a]]
        for b, row in enumerate(rows):
            if b != a and (entry := row[a]):
                weight = scaled(entry, -1)
                rows[b] = [field.plus(x, y, weight) for x, y in zip(row, rows[a], strict=True)]
    inverse: Tensor = {
        (a, b): x for a, row in enumerate(rows) for b, x in enumerate(row[dimension:]) if x
    }
    return inverse, pivots


class Geometry:
    """Computes each tensor when it is first needed, and keeps it.

    `connection` has the keys (row, column, a), and `source` gives the potential, declared fields
    and epsilon.
    """

    def __init__(
        self,
        field: FunctionField,
        coordinates: Sequence[Any],
        metric: Tensor,
        connection: Tensor,
        source: Callable[[Geometry, Facts], Tensor],
    ) -> None:
        self.field = field
        self.coordinates = coordinates
        self.metric = metric
        self.dimension = len(coordinates)
        self.inverse, self._pivots = inverted(field, metric, self.dimension)
        self._connection = connection
        self._source = source
        self.christoffel = self._christoffel_symbols()
        self._factors: dict[tuple[Facts, Pattern], Tensor] = {}

    @property
    def determinant(self) -> Ratio:
        """Of the metric."""
        return reduce(lambda x, y: self.field.times(x, y) or ONE, self._pivots)

    def _partials(self, tensor: Tensor) -> Tensor:
        return {
            (*key, a): partial
            for key, value in tensor.items()
            for a, coordinate in enumerate(self.coordinates)
            if (partial := self.field.derivative(value, coordinate))
        }

    def _christoffel_symbols(self) -> Tensor:
        """Gamma^a_bc = g^ae (g_eb,c + g_ec,b - g_bc,e) / 2."""
        lowered, half = accumulator(), scaled(ONE, 1, 2)
        for (a, b, c), partial in self._partials(self.metric).items():
            add_product(lowered[a, b, c], half, partial)
            add_product(lowered[a, c, b], half, partial)
            add_product(lowered[c, a, b], scaled(half, -1), partial)
        return moved(self.field, finished(self.field, lowered), 0, self.inverse)

    def _curvature(self, connection: Tensor) -> Tensor:
        """F_ab = A_b,a + A_a A_b - (a <-> b). With Gamma for A, it is R^row_(column a b)."""
        sums = accumulator()

        def add(row: int, column: int, a: int, b: int, left: Ratio, right: Ratio) -> None:
            add_product(sums[row, column, a, b], left, right)
            add_product(sums[row, column, b, a], scaled(left, -1), right)

        for (row, column, b, a), partial in self._partials(connection).items():
            add(row, column, a, b, partial, ONE)
        by_row = grouped(connection, 0)
        for (row, middle, a), left in connection.items():
            for (column, b), right in by_row[middle]:
                add(row, column, a, b, left, right)
        return finished(self.field, sums)

    def _weyl(self) -> Tensor:
        """Riemann minus the Kulkarni-Nomizu product of the metric and the Schouten tensor."""
        d = len(self.coordinates)
        if d < 4:
            return {}
        scalar, ricci = self.plain("R").get(()), self.plain("Ric")
        trace = scalar and scaled(scalar, -1, 2 * (d - 1))
        sums = accumulator()
        for key, value in self.plain("Riem").items():
            add_product(sums[key], value)
        for b, e in sorted(ricci.keys() | self.metric.keys()):
            if schouten := self.field.plus(ricci.get((b, e)), self.metric.get((b, e)), trace):
                for (a, c), g in self.metric.items():
                    for key in (b, a, c, e), (a, b, e, c):
                        add_product(sums[key], scaled(g, 1, d - 2), schouten)
                    for key in (a, b, c, e), (b, a, e, c):
                        add_product(sums[key], scaled(g, -1, d - 2), schouten)
        return finished(self.field, sums)

    def _undifferentiated(self, facts: Facts) -> Tensor:
        match facts.name:
            case "g":
                return self.metric
            case "F":
                return self._curvature(self._connection)
            case "Riem":
                return moved(self.field, self._curvature(self.christoffel), 0, self.metric)
            case "Ric":
                return self.traced(self.plain("Riem"), 0, 2)
            case "R":
                return self.traced(self.plain("Ric"), 0, 1)
            case "C":
                return self._weyl()
        return self._source(self, facts)

    def traced(self, tensor: Tensor, first: int, second: int) -> Tensor:
        """The sum over two slots."""
        sums = accumulator()
        for key, value in tensor.items():
            if g := self.inverse.get((key[first], key[second])):
                rest = key[:first] + key[first + 1 : second] + key[second + 1 :]
                add_product(sums[rest], g, value)
        return finished(self.field, sums)

    def derivative(self, tensor: Tensor, matrix: bool) -> Tensor:
        """nabla, as a last index. Each component is sent to those that it contributes to."""
        sums = accumulator()
        for key, partial in self._partials(tensor).items():
            add_product(sums[key], partial)
        minus_gamma = grouped({key: scaled(x, -1) for key, x in self.christoffel.items()}, 0)
        on_left = grouped(self._connection, 1)
        on_right = grouped({key: scaled(x, -1) for key, x in self._connection.items()}, 0)
        for key, value in tensor.items():
            for slot, old in enumerate(key):
                acting = (on_left, on_right)[slot] if matrix and slot < 2 else minus_gamma
                for (new, a), weight in acting[old]:
                    add_product(sums[(*key[:slot], new, *key[slot + 1 :], a)], weight, value)
        return finished(self.field, sums)

    def plain(self, tensor: Facts | str) -> Tensor:
        """A tensor without derivatives or contractions. A built-in one may go by its name."""
        facts = BUILT_IN[tensor] if isinstance(tensor, str) else tensor
        return self.factor(facts, tuple(range(facts.rank)))

    def factor(self, facts: Facts, pattern: Pattern) -> Tensor:
        """The components of a factor, in the indices that it does not sum by itself."""
        if (found := self._factors.get((facts, pattern))) is None:
            found = self._factors[facts, pattern] = self._factor(facts, pattern)
        return found

    def _factor(self, facts: Facts, pattern: Pattern) -> Tensor:
        # Sums are done from the inside out, so that Box^3 R never has more than two indices.
        last = next((n for n in reversed(range(len(pattern))) if pattern[n] in pattern[:n]), None)
        if len(pattern) > facts.rank and facts.constant:
            return {}
        if len(pattern) > facts.rank and last != len(pattern) - 1:
            return self.derivative(self.factor(facts, pattern[:-1]), facts.matrix)
        if last is None:
            return self._undifferentiated(facts)
        fresh = max(pattern[:last]) + 1
        opened = (*pattern[:last], fresh, *(n + (n >= fresh) for n in pattern[last + 1 :]))
        slots = [n for n in opened if opened.count(n) == 1]
        first, second = (slots.index(n) + 2 * facts.matrix for n in (pattern[last], fresh))
        return self.traced(self.factor(facts, opened), first, second)


def moved(field: FunctionField, tensor: Tensor, slot: int, metric: Tensor) -> Tensor:
    """The tensor with one index raised or lowered."""
    rows, sums = grouped(metric, 0), accumulator()
    for key, value in tensor.items():
        for new, g in rows[key[slot]]:
            add_product(sums[key[:slot] + new + key[slot + 1 :]], g, value)
    return finished(field, sums)
