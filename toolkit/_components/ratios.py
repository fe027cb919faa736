"""Ratios of polynomials, with their denominators kept in factors.

A background has few denominators, such as r and r - 2 M. They are numbered as they turn up, and a
ratio is a number times a polynomial times powers of them. So a sum needs no greatest common
divisor: it is cancelled by trying to divide by each of its denominators.

Ratios that differ by a number share one `Shape`, and a sum of products of shapes is worked out
once. Components that a symmetry relates therefore cost little more than one.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import zip_longest
from typing import Any

from flint import fmpq
from gmpy2 import mpq

from .ring import Divisor, Factors, Polynomial, Ring

# The exponent of each numbered factor. Zeros at the end are left out.
Powers = tuple[int, ...]

# Shapes and sums are remembered until they take about this many bytes.
_MAX_KEPT = 200_000_000


class Shape:
    """A reduced polynomial with leading coefficient 1, times powers of the factors."""

    __slots__ = ("polynomial", "powers")

    def __init__(self, polynomial: Polynomial, powers: Powers) -> None:
        self.polynomial, self.powers = polynomial, powers


# A number and a shape. Zero is None.
Ratio = tuple[Any, Shape]
# A sum that is yet to be worked out: the number in front of each product of two shapes.
Sum = dict[tuple[Shape, Shape], Any]

_UNIT = Shape(Ring().constant(1), ())
ONE: Ratio = mpq(1), _UNIT


def scaled(x: Ratio, numerator: Any, denominator: int = 1) -> Ratio:
    return x[0] * numerator / denominator, x[1]


def add_product(total: Sum, left: Ratio, right: Ratio = ONE) -> None:
    pair, number = (left[1], right[1]), left[0] * right[0]
    total[pair] = total[pair] + number if pair in total else number


def _trimmed(powers: list[int]) -> Powers:
    while powers and not powers[-1]:
        powers.pop()
    return tuple(powers)


@lru_cache(maxsize=1 << 16)
def _added(left: Powers, right: Powers, sign: int = 1) -> Powers:
    return _trimmed([a + sign * b for a, b in zip_longest(left, right, fillvalue=0)])


def _flint(number: Any) -> Any:
    return fmpq(int(number.numerator), int(number.denominator))


class Ratios:
    """The arithmetic of ratios over one ring."""

    def __init__(self) -> None:
        self.ring = Ring()
        self.divisors: list[Divisor] = []
        self._expansions: dict[Powers, Polynomial] = {}
        self._forget()

    def _forget(self) -> None:
        self._shapes: dict[tuple[str, Powers], Shape] = {("1", ()): _UNIT}
        self._sums: dict[object, Ratio | None] = {}
        self._kept = 0

    def ratio(self, p: Polynomial, powers: Powers = ()) -> Ratio:
        """From a reduced polynomial that is not zero. Nothing is cancelled."""
        lead = p.leading_coefficient()
        p = p / lead
        if (key := (str(p), powers)) not in self._shapes:
            self._shapes[key] = Shape(p, powers)
            self._kept += 300 + 2 * len(key[0])
        return mpq(int(lead.p), int(lead.q)), self._shapes[key]

    def polynomial(self, shape: Shape) -> Polynomial:
        p = self.ring.lifted(shape.polynomial)
        if shape is not _UNIT:
            shape.polynomial = p
        return p

    def expanded(self, powers: Powers) -> Polynomial:
        """A product of factors, with no negative exponent."""
        if powers not in self._expansions:
            p = self.ring.constant(1)
            for divisor, n in zip(self.divisors, powers, strict=False):
                p = self.ring.reduced(p * self.ring.lifted(divisor.polynomial) ** n)
            self._expansions[powers] = p
        p = self._expansions[powers] = self.ring.lifted(self._expansions[powers])
        return p

    def factors(self, x: Ratio) -> Factors:
        pairs = zip(self.divisors, x[1].powers, strict=False)
        known = [(self.ring.lifted(divisor.polynomial), n) for divisor, n in pairs if n]
        return [(self.polynomial(x[1]) * _flint(x[0]), 1), *known]

    def total(self, terms: Sum) -> Ratio | None:
        """The sum over one denominator, cancelled."""
        if not all(terms.values()):
            terms = {pair: number for pair, number in terms.items() if number}
        if not terms:
            return None
        key: object
        if len(terms) == 1:
            ((key, scale),) = terms.items()
        else:
            scale = terms[min(terms, key=hash)]
            key = frozenset([(pair, number / scale) for pair, number in terms.items()])
        if key not in self._sums:
            if self._kept > _MAX_KEPT:
                self._forget()
            self._sums[key] = self._worked_out(terms, scale)
            self._kept += 300 * len(terms)
        x = self._sums[key]
        return x and (x[0] * scale, x[1])

    def _worked_out(self, terms: Sum, scale: Any) -> Ratio | None:
        groups: dict[Powers, Polynomial] = {}
        for (left, right), number in terms.items():
            p = self.polynomial(left) * self.polynomial(right) * _flint(number / scale)
            powers = _added(left.powers, right.powers)
            groups[powers] = groups[powers] + p if powers in groups else p
        common = [min(column) for column in zip_longest(*groups, fillvalue=0)]
        p, outside = self.ring.constant(0), tuple(common)
        for powers, group in groups.items():
            p += group * self.expanded(_added(powers, outside, -1))
        if (p := self.ring.reduced(p)).is_zero():
            return None
        for n, divisor in enumerate(self.divisors[: len(common)]):
            while common[n] < 0 and (smaller := self.ring.quotient(p, divisor)) is not None:
                p, common[n] = smaller, common[n] + 1
        return self.ratio(p, _trimmed(common))

    def times(self, left: Ratio | None, right: Ratio | None) -> Ratio | None:
        return left and right and self.total({(left[1], right[1]): left[0] * right[0]})

    def plus(
        self, left: Ratio | None, right: Ratio | None, weight: Ratio | None = ONE
    ) -> Ratio | None:
        """left + weight * right."""
        terms: Sum = {}
        for x, y in (left, ONE), (right, weight):
            if x and y:
                add_product(terms, x, y)
        return self.total(terms)

    def factored(self, x: Ratio) -> Ratio:
        """The same, with each irreducible factor of its polynomial among the numbered ones."""
        p, powers = self.polynomial(x[1]), [0] * len(self.divisors)
        for n, divisor in enumerate(self.divisors):
            # The degree bounds the loop: 1 - sign x is a multiple of every power of 1 + x + |x|.
            for _ in range(p.total_degree()):
                if (smaller := self.ring.quotient(p, divisor)) is None:
                    break
                p, powers[n] = smaller, powers[n] + 1
        number, factors = p.factor()
        units = self.ring.constant(number)
        for factor, n in factors:
            divisor = self.ring.divisor(factor)
            # A divisor of 1, such as i or 1 + sqrt 2, needs no place in a denominator.
            if divisor.norm.is_constant() and not divisor.norm.is_zero():
                units = self.ring.reduced(units * factor**n)
            else:
                self.divisors.append(divisor)
                powers.append(int(n))
        return scaled(self.ratio(units, _added(x[1].powers, tuple(powers))), x[0])

    def power(self, x: Ratio | None, exponent: int) -> Ratio | None:
        """Raises ZeroDivisionError for a negative power of zero."""
        if x is None and exponent < 0:
            raise ZeroDivisionError
        if x is None or exponent in (0, 1):
            return x if exponent else ONE
        number, shape = self.factored(x)
        p = self.polynomial(shape)
        if exponent < 0:
            _, cofactor, norm = self.ring.divisor(p)
            p = cofactor / norm
        powers = tuple(n * exponent for n in shape.powers)
        return scaled(self.ratio(self.ring.reduced(p ** abs(exponent)), powers), number**exponent)
