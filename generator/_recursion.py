"""Avramidi's solution for the Taylor series of a_k, for H = -Box + Q + xi R.

The transported operator is

    Fbar = P^-1 Delta^(-1/2) H Delta^(1/2) P
         = -(partial + A - zeta')_m g^mn (partial + A + zeta')_n + Q + xi R
         = -(X^mn partial_m partial_n - Y^m partial_m) + Z

and a_k = (1 + D/k)^-1 Fbar (1 + D/(k-1))^-1 Fbar ... (1 + D)^-1 Fbar 1, where D counts powers of x.
That is the paper's sum over products of <m|Fbar|n>, summed from the right so that each partial
product is reduced once. Y has the paper's sign, whose derivatives are by sigma^m' = -x^m.
"""

from collections.abc import Collection, Mapping
from functools import cache, partial
from math import factorial, prod
from typing import Any, Protocol

from gmpy2 import mpq

from heatk.algebra import series as s
from heatk.algebra.series import Field, Geometry, Labels, Polynomial, Products, Shard, splits

_M = s.link(s.NO_LABELS)
_N = s.link(_M)

# The parts of a_k: parts[k, weight].
Parts = Mapping[tuple[int, int], Polynomial]


class Operator(Protocol):
    """The series of Fbar."""

    space: Geometry

    def x(self, labels: Labels, weight: int, /) -> Polynomial: ...
    def y(self, labels: Labels, weight: int, /) -> Polynomial: ...
    def z(self, labels: Labels, weight: int, /) -> Polynomial: ...


class _Transported(s.SeriesOwner):
    def __init__(self, space: Geometry) -> None:
        super().__init__()
        self.space = space

    @s.series
    def _zeta_gradient(self, m: Labels, weight: int) -> Products:
        yield self.space.log_van_vleck(s.NO_LABELS, weight).partial(m)

    @s.series
    def _raised(self, m: Labels, weight: int) -> Products:
        """g^mn (A + zeta')_n."""
        n = s.link(m)
        for vector in self.space.connection, self._zeta_gradient:
            yield vector(m, weight)
            for i, j in splits(weight):
                yield self.x(m + n, i) * vector(n, j)

    def x(self, labels: Labels, weight: int) -> Polynomial:
        """X^mn = g^mn."""
        return self.space.inverse_metric(labels, weight)

    @s.series
    def y(self, m: Labels, weight: int) -> Products:
        """Y^m = -partial_n g^nm - 2 A_n g^nm."""
        n = s.link(m)
        yield -self.x(n + m, weight).partial(n)
        yield -2 * self.space.connection(m, weight)
        for i, j in splits(weight):
            yield -2 * self.space.connection(n, i) * self.x(n + m, j)

    @s.series
    def z(self, labels: Labels, weight: int) -> Products:
        """Z = Fbar 1."""
        yield self.space.potential(labels, weight)
        yield s.XI * s.scalar_curvature(self.space, weight)
        yield -self._raised(_M, weight).partial(_M)
        for i, j in splits(weight):
            yield -self.space.connection(_M, i) * self._raised(_M, j)
            yield self._zeta_gradient(_M, i) * self._raised(_M, j)


@cache
def transported(sector: s.Sector, /) -> Operator:
    """Fbar in terms of the jets."""
    return _Transported(s.geometry(sector))


class _Unevaluated:
    """Fbar with its Taylor coefficients as symbols."""

    def __init__(self) -> None:
        self.space = s.geometry(s.Sector())
        self.x, self.y, self.z = (partial(s.symbol, name) for name in "XYZ")


def first_coefficient(operator: Operator, weight: int) -> Polynomial:
    """A part of a_1 = (1 + D)^-1 Z."""
    return operator.z(s.NO_LABELS, weight).times(mpq(1, weight - 1))


def _sources(operator: Operator, k: int, weight: int, parts: Parts) -> Products:
    """This weight of Fbar a_k, but for the Laplacian of its own part of this weight."""
    for i, j in splits(weight, 2 * k):
        a = parts[k, j]
        # Z is (1 + D) a_1.
        yield (i - 1) * parts[1, i] * a
        if j > 2 * k:
            yield operator.y(_M, i) * a.partial(_M)
        if j > 2 * k + 1:
            yield -operator.x(_M + _N, i) * a.partial(_M).partial(_N)


def higher_coefficients(
    operator: Operator, weight: int, parts: Parts, keep: Collection[int], shard: Shard = s.WHOLE
) -> dict[int, Polynomial]:
    """One shard of the parts of this weight of a_k, for each k > 1 in `keep`.

    `parts` holds all parts whose weight is lower by 2 or more, and this part of a_1.
    """
    reduce = partial(operator.space.reduce, shard=shard)
    last, top, result = max(keep, default=0), parts[1, weight], {}
    # If only the value at x = 0 is wanted from some k on, the series in between are not made.
    stepwise = max(set(keep) - {last}, default=1) if 2 * last == weight else last
    for k in range(2, stepwise + 1):
        step = [-s.laplacian(top), *_sources(operator, k - 1, weight, parts)]
        top = result[k] = mpq(k, weight - k) * reduce(step)
    if stepwise < last:

        def onward(k: int) -> Any:
            return prod(mpq(-j, weight - j) for j in range(k + 1, last + 1))

        steps = [
            [-onward(k) * source for source in _sources(operator, k, weight, parts)]
            for k in range(stepwise, last)
        ]
        result[last] = s.at_origin([[onward(stepwise) * top], *steps], reduce)
    return {k: result[k] for k in keep}


def unevaluated_series(top: int) -> Parts:
    """The parts of all a_k up to a weight, in X, Y and Z."""
    operator = _Unevaluated()
    found: dict[tuple[int, int], Polynomial] = {}
    for weight in range(2, top + 1):
        found[1, weight] = first_coefficient(operator, weight)
        higher = higher_coefficients(operator, weight, found, range(2, weight // 2 + 1))
        found |= {(k, weight): part for k, part in higher.items()}
    return found


def coefficient(k: int, parts: Parts, sector: s.Sector, van_vleck: bool = False) -> Field:
    """a_k, or Delta^(1/2) a_k, as a field."""
    space = s.geometry(sector)

    def bare(labels: Labels, weight: int) -> Polynomial:
        return parts[k, weight] if k else s.ZERO if weight else s.ONE

    @cache
    def dressed(labels: Labels, weight: int) -> Polynomial:
        rest = (space.van_vleck(labels, i) * bare(labels, j) for i, j in splits(weight, 2 * k))
        return space.reduce([bare(labels, weight), *rest])

    return Field(space, dressed if van_vleck else bare, 0, 2 * k, "section")


def universal_orders(n: int, weight: int) -> range:
    """The k whose series, to this weight, enter U(n, weight)."""
    return range(max(weight - n, 0) // 2, weight // 2 + 1)


def universal(n: int, weight: int, parts: Parts, sector: s.Sector) -> Field:
    """The field whose n derivatives have the limit U(n, weight). Both are even, or both odd.

    It is the coefficient of t^p, with 2p = weight - n, in (4 pi t)^(d/2) exp(-tH)(x, x'):

        the sum over k - j = p of (-sigma/2)^j / j!  (-1)^k / k!  Delta^(1/2) a_k.
    """
    space, p = s.geometry(sector), (weight - n) // 2
    dressed = {k: coefficient(k, parts, sector, True) for k in universal_orders(n, weight)}
    gaussian = [s.ONE]
    for j in range(1, weight // 2 - p + 1):
        gaussian.append(space.reduce([mpq(-1, 2 * j) * s.SIGMA * gaussian[-1]]))

    @cache
    def value(labels: Labels, own: int) -> Polynomial:
        return space.reduce(
            mpq((-1) ** k, factorial(k)) * gaussian[k - p] * a(labels, own)
            for k, a in dressed.items()
        )

    return Field(space, value, 0, 2 * p, "section")
