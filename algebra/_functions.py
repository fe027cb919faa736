"""The field of rational functions of d and the other parameters, on python-flint's polynomials.

Its elements mix with plain rationals, and a constant is always a plain rational, so that work
without a denominator never loads flint. Outside the algebra a function is a sum of terms whose
symbols are parameters, or irreducible polynomials such as "d-2", to integer powers.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cache
from itertools import product
from math import prod
from typing import Any

from gmpy2 import mpq

from heatk._errors import HeatKError
from heatk._parameters import Powers, polynomial_name, polynomial_named

from ._monomials.encoding import Rational
from ._monomials.linear import added

MAX_POWER = 100
Flint = Any


def _flint() -> Any:
    import flint

    return flint


def _ring(names: Iterable[str]) -> Flint:
    return _flint().fmpq_mpoly_ctx.get(tuple(sorted(set(names))), "lex")


def _fmpq(number: Rational) -> Flint:
    return _flint().fmpq(int(number.numerator), int(number.denominator))


def _mpq(number: Flint) -> Rational:
    return mpq(int(number.p), int(number.q))


def _terms(p: Flint) -> list[tuple[Rational, Powers]]:
    names = p.context().names()
    return [
        (_mpq(c), tuple((name, int(n)) for name, n in zip(names, row, strict=True) if n))
        for row, c in p.terms()
    ]


@cache
def _imaginary_unit(ring: Flint) -> tuple[int, Flint] | None:
    """The place of i among a ring's parameters, and i itself."""
    return next(((n, ring.gen(n)) for n, name in enumerate(ring.names()) if name == "i"), None)


def _quotient(above: Flint, below: Flint) -> Rational:
    if found := _imaginary_unit(above.context()):
        place, i = found
        if below.degrees()[place] > 0:
            below %= i * i + 1
            conjugate = below - 2 * i * below.derivative(place)
            above, below = above * conjugate, below * conjugate % (i * i + 1)
        above %= i * i + 1
    if not below.is_one():
        common = above.gcd(below) * below.leading_coefficient()
        above, below = above / common, below / common
    if below.is_one() and len(above) < 2 and above.is_constant():
        return _mpq(above.leading_coefficient())
    return Function(above, below)


class Function:
    """A quotient in lowest terms that is not rational.

    The denominator is monic and has no i, and the numerator has no i^2.
    """

    __slots__ = ("above", "below")

    def __init__(self, above: Flint, below: Flint) -> None:
        self.above, self.below = above, below

    def _beside(self, other: Function) -> list[Flint]:
        """The four polynomials of two functions, in one ring."""
        four = [self.above, self.below, other.above, other.below]
        if (mine := self.above.context()) is (theirs := other.above.context()):
            return four
        ring = _ring(mine.names() + theirs.names())
        return [p.project_to_context(ring) for p in four]

    def __add__(self, other: Rational) -> Rational:
        if not isinstance(other, Function):
            return Function(self.above + _fmpq(other) * self.below, self.below)
        a, b, c, d = self._beside(other)
        return _quotient(a + c, b) if b == d else _quotient(a * d + c * b, b * d)

    def __mul__(self, other: Rational) -> Rational:
        if not isinstance(other, Function):
            return other and Function(self.above * _fmpq(other), self.below)
        a, b, c, d = self._beside(other)
        return _quotient(a * c, b * d)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Rational:
        return Function(-self.above, self.below)

    def __sub__(self, other: Rational) -> Rational:
        return self + -other

    def __rsub__(self, other: Rational) -> Rational:
        return -self + other

    def __truediv__(self, other: Rational) -> Rational:
        return self * (mpq(1) / other)

    def __rtruediv__(self, other: Rational) -> Rational:
        return _quotient(self.below, self.above) * other

    def __pow__(self, n: int) -> Rational:
        base = self if n >= 0 else 1 / self
        return _quotient(base.above ** abs(n), base.below ** abs(n))

    def components(self) -> Iterator[tuple[Function, Rational]]:
        """A sum of rational multiples of units, which are the same object in every function."""
        ring, below = self.above.context(), tuple(_terms(self.below))
        for row, c in self.above.terms():
            yield _unit(ring, row, below), _mpq(c)


@cache
def _unit(ring: Flint, row: tuple[int, ...], below: tuple[tuple[Rational, Powers], ...]) -> Any:
    above = Function(ring.term(exp_vec=row), ring.constant(1))
    return above * (1 / _sum(below)) if any(row) else 1 / _sum(below)


def _sum(terms: Iterable[tuple[Rational, Powers]], values: Mapping[str, Rational] = {}) -> Rational:
    return sum((c * function_of(powers, values) for c, powers in terms), mpq(0))


@cache
def symbol(name: str) -> Function:
    """A parameter."""
    ring = _ring([name])
    return Function(ring.gen(0), ring.constant(1))


def function_of(powers: Powers, values: Mapping[str, Rational] = {}) -> Rational:
    """A product of powers of symbols, in which some parameters may have values."""
    total = mpq(1)
    for name, n in powers:
        if abs(n) > MAX_POWER:
            raise HeatKError(f"The power of {name} is {n}, and the limit is {MAX_POWER}.")
        if not name.isalnum():
            base = _sum(polynomial_named(name), values)
        else:
            base = mpq(values[name]) if name in values else symbol(name)
        if not base and n < 0:
            where = f"in dimension {values['d']}" if set(values) == {"d"} else "here"
            raise HeatKError(f"The expression divides by {name}, which is zero {where}.")
        total = total * base**n
    return total


def value_at(number: Rational, values: Mapping[str, Rational]) -> Rational:
    """The function with values for some parameters."""
    if not values or not isinstance(number, Function):
        return number
    unit, below = factored(Function(number.below, number.below**0))
    inverse = function_of(tuple((name, -n) for name, n in below), values)
    return _sum(_terms(number.above), values) * inverse * (1 / unit)


def _irreducibles(p: Flint) -> tuple[Rational, dict[str, tuple[Flint, int]]]:
    """A number, and by name each factor with coprime integer coefficients and its power."""
    number, factors = p.factor()
    found = {polynomial_name([(int(c), w) for c, w in _terms(f)]): (f, int(n)) for f, n in factors}
    return _mpq(number), found


def factored(number: Rational) -> tuple[Rational, Powers]:
    """A function as a number times powers of irreducible polynomials."""
    if not isinstance(number, Function):
        return number, ()
    (a, above), (b, below) = _irreducibles(number.above), _irreducibles(number.below)
    powers = {name: n for name, (_, n) in above.items()} | {s: -n for s, (_, n) in below.items()}
    return a / b, tuple(sorted(powers.items()))


@cache
def _in_one_variable(x: str, degree: int, below: Powers) -> list[tuple[Rational, Powers]]:
    """x^degree over powers of polynomials in x, in partial fractions."""

    def dense(name: str) -> Flint:
        terms = polynomial_named(name)
        return sum(c * variable ** dict(powers).get(x, 0) for c, powers in terms)

    def times(p: Flint, name: str, n: int) -> list[tuple[Rational, Powers]]:
        rows = ((_mpq(c), added([(x, i), (name, -n)])) for i, c in enumerate(p.coeffs()) if c)
        return [(c, tuple(powers.items())) for c, powers in rows]

    variable = _flint().fmpq_poly([0, 1])
    whole = prod((dense(name) ** n for name, n in below), start=variable**0)
    found = times(variable**degree // whole, x, 0)
    for name, n in below:
        own = dense(name) ** n
        rest = variable**degree * (whole // own).xgcd(own)[1] % own
        for power in range(n, 0, -1):
            rest, digit = divmod(rest, dense(name))
            found += times(digit, name, power)
    return found


def partial_fractions(number: Rational) -> dict[Powers, Rational]:
    """The one way to write a function: in partial fractions in each parameter by itself.

    A factor of the denominator that holds several parameters stays under every term.
    """
    if not isinstance(number, Function):
        return {(): number} if number else {}
    names = number.above.context().names()
    unit, factors = _irreducibles(number.below)
    single: dict[str, Powers] = dict.fromkeys(names, ())
    mixed: Powers = ()
    for name, (factor, n) in sorted(factors.items()):
        if len(own := [x for x, degree in zip(names, factor.degrees(), strict=True) if degree]) > 1:
            mixed += ((name, -n),)
        else:
            single[own[0]] += ((name, n),)
    return added(
        (tuple(sorted(sum((p for _, p in choice), mixed))), prod(e for e, _ in choice) * c / unit)
        for c, powers in _terms(number.above)
        for choice in product(
            *(_in_one_variable(x, dict(powers).get(x, 0), single[x]) for x in names)
        )
    )


def fraction(number: Rational) -> Fraction:
    """A plain rational, as the runtime has them."""
    return Fraction(int(number.numerator), int(number.denominator))
