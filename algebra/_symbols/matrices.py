"""Matrices between blocks of tensors, whose entries depend on the momentum.

The open label P stands for ip. A block's indices are open labels too: ROWS on the left and COLUMNS
on the right. A symmetric block has one such label, which stands once for each index.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from itertools import combinations, permutations
from math import factorial
from typing import NamedTuple

from gmpy2 import mpq

from .._monomials.encoding import (
    DIMENSION,
    LABELS,
    LINK,
    MAX_RANK,
    METRIC,
    OPEN,
    Memo,
    Rational,
    Sum,
    X,
)
from .._monomials.linear import added
from .._monomials.polynomial import Polynomial, Product, reduce
from .functions import primitive

# ALONG stands for a derivative by x of whatever is to the right.
P, ALONG = bytes([X - 1]), bytes([X - 2])
ROWS, COLUMNS = LABELS[OPEN : OPEN + MAX_RANK], LABELS[X - 2 - MAX_RANK : X - 2]
LINKS = [bytes([label]) for label in range(LINK, OPEN)]
MAX_ORDER = len(LINKS) - MAX_RANK

# A sum of polynomials, each times a rational function of the parameters.
Mix = list[tuple[Rational, Polynomial]]
Place = tuple[str, str]
Matrix = dict[Place, Mix]
# The same, as the coefficient of each monomial at each place.
Vector = dict[tuple[Place, bytes], Rational]
Pairs = Iterable[tuple[Rational, Product]]
Entries = Iterable[tuple[Place, Rational, Product]]


class Fibre(NamedTuple):
    """What a fluctuation is."""

    rank: int = 0
    antisymmetric: bool = False
    traceless: bool = False
    spinor: bool = False

    def labels(self, side: bytes) -> bytes:
        """Its indices, as ROWS or COLUMNS."""
        return side[: self.rank] if self.antisymmetric else side[:1] * self.rank

    def opened(self, value: Product, side: bytes) -> Product:
        """The value with links for its indices."""
        for link, label in zip(LINKS, self.labels(side), strict=False):
            value = value.partial(link, bytes([label]))
        return value if self.antisymmetric else mpq(1, factorial(self.rank)) * value

    def identity(self, d: Rational) -> Mix:
        """The projector on it."""
        rows, columns = self.labels(ROWS), self.labels(COLUMNS)
        orders = list(permutations(columns)) if self.antisymmetric else [tuple(columns)]
        terms = [
            (metrics(rows, order), (-1) ** sum(a > b for a, b in combinations(order, 2)))
            for order in orders
        ]
        found = [(mpq(1, len(orders)), Polynomial(terms))]
        if self.traceless:
            found.append((-1 / d, Polynomial([(METRIC(rows) + METRIC(columns), 1)])))
        return found


Fibres = Mapping[str, Fibre]


def metrics(first: Iterable[int], second: Iterable[int]) -> bytes:
    """A product of metrics, each with a label from both."""
    return b"".join(METRIC(bytes(pair)) for pair in zip(first, second, strict=True))


def _plain(monomial: bytes) -> tuple[bytes, int, int]:
    square = METRIC(P + P)
    bare = monomial.replace(square, b"").replace(DIMENSION, b"")
    return bare, (-1) ** monomial.count(square), monomial.count(DIMENSION)


_PLAIN = Memo(_plain)


def summed(pairs: Pairs, d: Rational) -> Sum:
    """The coefficient of each monomial, on the unit sphere, where P . P = -1."""
    total: Sum = {}
    power = cache(d.__pow__)
    for function, product in pairs:
        for monomial, c in reduce([product]).items():
            bare, sign, traces = _PLAIN[monomial]
            term = function * (sign * c * power(traces) if traces else sign * c)
            total[bare] = total[bare] + term if bare in total else term
    return {monomial: c for monomial, c in total.items() if c}


def by_function(pairs: Pairs) -> Mix:
    """A sum, with one polynomial for each function. That suits many terms and few functions."""
    groups: dict[str, tuple[Rational, list[Product]]] = {}
    for function, product in pairs:
        if function and product:
            number, unit, name = primitive(function)
            groups.setdefault(name, (unit, []))[1].append(number * product)
    return [(unit, total) for unit, own in groups.values() if (total := reduce(own))]


def by_monomial(pairs: Pairs, d: Rational) -> Mix:
    """A sum, with one function for each monomial. That suits long functions."""
    return [(c, Polynomial([(monomial, 1)])) for monomial, c in summed(pairs, d).items()]


def gathered(entries: Entries, gather: Callable[[Pairs], Mix] = by_function) -> Matrix:
    """The sum at each place."""
    places = defaultdict(list)
    for place, function, product in entries:
        places[place].append((function, product))
    return {place: mix for place, pairs in places.items() if (mix := gather(pairs))}


def entries_of(matrix: Matrix, factor: Rational = 1) -> Entries:
    """A multiple of a matrix."""
    return ((place, factor * f, value) for place, mix in matrix.items() for f, value in mix)


def vector_of(entries: Entries, d: Rational) -> Vector:
    """A sum on the unit sphere."""
    return added(
        ((place, monomial), c)
        for place, mix in gathered(entries).items()
        for monomial, c in summed(mix, d).items()
    )


def matrix_of(vector: Vector) -> Matrix:
    """The same as a matrix."""
    return gathered((place, c, Polynomial([(m, 1)])) for (place, m), c in vector.items())


def _linked(monomial: bytes, fibre: Fibre) -> bytes:
    for link, label in zip(LINKS, fibre.labels(COLUMNS), strict=False):
        monomial = monomial.replace(bytes([label]), link, 1)
    for link in LINKS[MAX_RANK:][: monomial.count(ALONG)]:
        monomial = monomial.replace(ALONG, link, 1)
    return monomial


class Action:
    """A matrix made ready to stand on the left. Each of its terms has `order` times ALONG."""

    def __init__(self, matrix: Matrix, fibres: Fibres, order: int = 0) -> None:
        self.order, self._fibres = order, fibres
        self._rows: dict[str, list[tuple[str, Rational, Polynomial]]] = defaultdict(list)
        for (row, column), function, value in entries_of(matrix):
            assert isinstance(value, Polynomial)
            terms = [(_linked(monomial, fibres[column]), c) for monomial, c in value.items()]
            self._rows[column].append((row, function, Polynomial(terms)))

    def __call__(self, right: Matrix) -> Entries:
        """The entries of its product with another matrix."""
        for (inner, column), function, value in entries_of(right):
            value = self._fibres[inner].opened(value, ROWS)
            for link in LINKS[MAX_RANK:][: self.order]:
                value = value.partial(link)
            for row, own, left in self._rows[inner]:
                yield (row, column), own * function, left * value


def shifted(matrix: Matrix, order: int) -> Entries:
    """The part of a symbol at P + ALONG that has this degree in ALONG."""
    for place, function, value in entries_of(matrix):
        for _ in range(order):
            value = value.partial(ALONG, P)
        yield place, function, mpq(1, factorial(order)) * value
