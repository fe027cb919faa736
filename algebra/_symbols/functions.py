"""What the symbols need of rational functions, beyond their arithmetic."""

from collections.abc import Iterable

from gmpy2 import mpq

from .._functions import Function, _mpq, _quotient
from .._monomials.encoding import Rational
from .._monomials.linear import added


def primitive(function: Rational) -> tuple[Rational, Rational, str]:
    """A number, the function over it, and a name that all its multiples share."""
    if not isinstance(function, Function):
        return function, mpq(1), ""
    number = _mpq(function.above.leading_coefficient())
    unit = function / number
    return number, unit, f"{unit.above} / {unit.below}"


def denominator_of(functions: Iterable[Rational]) -> Rational:
    """The least polynomial that makes polynomials of them all."""
    found = mpq(1)
    for function in functions:
        if isinstance(rest := function * found, Function):
            found *= _quotient(rest.below, rest.below**0)
    return found


def coefficients_in(function: Rational, name: str) -> dict[int, Rational]:
    """The coefficients of the powers of a parameter that the denominator does not hold."""
    if not isinstance(function, Function) or name not in function.above.context().names():
        return added([(0, function)])
    ring, rest, found = function.above.context(), function.above, []
    while not rest.is_zero():
        rest, own = divmod(rest, ring.gen(ring.names().index(name)))
        found.append(_quotient(own, function.below))
    return added(enumerate(found))


def integral_from_zero(powers: dict[int, Rational], below: Rational, name: str) -> Rational | None:
    """The integral to infinity of the sum of powers[n] / below^n; None if it has a logarithm.

    All are polynomials in the named parameter, and `below` is monic.
    """
    n, mine = max(powers), coefficients_in(below, name)
    # The primitive is A / below^n, where A' below - n A below' is this. A follows from the top.
    rest = coefficients_in(sum(c * below ** (n + 1 - i) for i, c in powers.items()), name)
    degree, c = max(mine), mpq(0)
    for e in range(max(rest, default=0) - degree + 1, -1, -1):
        c = rest.get(e + degree - 1, 0) * mpq(1, e - n * degree)
        rest = added([*rest.items(), *((e + i - 1, (n * i - e) * b * c) for i, b in mine.items())])
    return None if rest else -c / mine[0] ** n
