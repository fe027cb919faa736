"""Ordinary polynomials modulo linear relations, such as total derivatives.

The leading part of a relation is its terms with the fewest fields, and costs no commutator. So the
linear algebra is done on leading parts, level by level, and only the one combination of relations
that a sum needs is brought to the ordinary basis.

The result always equals the input. It is canonical if, whenever the leading parts of some relations
cancel, what is left of them is a sum of relations with more fields. Each caller says why that is.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from heapq import heapify, heappop, heappush
from itertools import chain
from typing import TypeVar

from gmpy2 import mpq

from .._monomials.encoding import (
    OPEN,
    RIEMANN,
    Memo,
    Rational,
    Sum,
    Terms,
    factors_of,
    level,
    parts,
    weight,
)
from .._monomials.linear import added

Relation = list[tuple[bytes, Rational]]
Reducer = Callable[[Terms], Sum]
_Row = dict[int, Rational]
S = TypeVar("S", bound=Hashable)


def traces(factor: bytes) -> int | None:
    """0 for Riemann, 1 for Ricci, 2 for R, and None for any other tensor."""
    kind, slots, _ = parts(factor)
    if kind is not RIEMANN:
        return None
    summed = [label for label in slots if label < OPEN]
    return len(summed) - len(set(summed))


TRACES = Memo(traces)


def preference(state: bytes) -> tuple[object, ...]:
    """What the literature prints comes first.

    That is R before Ric before Riem, then derivatives spread evenly, then boxes and divergences.
    """
    factors = factors_of(state)
    curvatures = [TRACES[factor] for factor in factors]
    spread = sorted(map(weight, factors), reverse=True)
    loops = sum(len(factor) - len(set(factor)) for factor in factors)
    return curvatures.count(0), curvatures.count(1), -curvatures.count(2), spread, -loops, state


class Span:
    """Relations of one level, with their leading parts in echelon form."""

    def __init__(self, relations: Iterable[Relation], leading: Reducer) -> None:
        found = [(part, relation) for relation in relations if (part := leading(relation))]
        columns = sorted({state for row, _ in found for state in row}, key=preference)
        self._position = position = {state: i for i, state in enumerate(columns)}
        # A rule writes a column in preferred ones. Its origin is a multiple of a relation and of
        # some earlier rules.
        self._rules: dict[int, _Row] = {}
        self._origins: list[tuple[int, Rational, Relation, _Row]] = []
        rows = [({position[s]: c for s, c in row.items()}, relation) for row, relation in found]
        # Short rows in early columns make short rules, against which the others reduce quickly.
        for row, relation in sorted(rows, key=lambda pair: (max(pair[0]), len(pair[0]))):
            used = self._substitute(row)
            if row:
                last = max(row)
                inverse = mpq(-1) / row.pop(last)
                self._rules[last] = {i: inverse * c for i, c in row.items()}
                self._origins.append((last, inverse, relation, used))

    def _substitute(self, row: _Row) -> _Row:
        """Apply the rules to a row in place, and return the multiple of each that was added."""
        rules, used = self._rules, {}
        waiting = [-i for i in row if i in rules]
        heapify(waiting)
        while waiting:
            column = -heappop(waiting)
            if not (number := row.pop(column, 0)):
                continue
            used[column] = number
            for i, c in rules[column].items():
                if i not in row:
                    row[i] = number * c
                    if i in rules:
                        heappush(waiting, -i)
                elif total := row[i] + number * c:
                    row[i] = total
                else:
                    del row[i]
        return used

    def cancelling(self, terms: Sum) -> Terms:
        """The sum of relations that, added to the terms, leaves only preferred ones."""
        position = self._position
        needed = self._substitute({position[s]: c for s, c in terms.items() if s in position})
        for column, inverse, relation, used in reversed(self._origins):
            if number := needed.pop(column, 0) * inverse:
                yield from ((monomial, number * c) for monomial, c in relation)
                for earlier, c in used.items():
                    needed[earlier] = needed.get(earlier, 0) + number * c


def modulo(
    terms: Sum, sector: Callable[[bytes], S], span: Callable[[S], Span], normal: Reducer
) -> Sum:
    """Ordinary basis monomials modulo the relations of each sector.

    A sector lies within one level, and `normal` brings relations to the basis that `terms` is in.
    """
    for current in range(max(map(weight, terms), default=0) // 2 + 1):
        sectors: dict[S, Sum] = defaultdict(dict)
        for state, c in terms.items():
            if level(state) == current:
                sectors[sector(state)][state] = c
        zero = added(chain.from_iterable(span(s).cancelling(own) for s, own in sectors.items()))
        if zero:
            terms = added(chain(terms.items(), normal(zero.items()).items()))
    return terms
