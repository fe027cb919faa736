"""The two-point functions that the coefficients are built from, as fields at x."""

from functools import cache
from math import factorial

from gmpy2 import mpq

from .._monomials.encoding import METRIC, POINT
from .._monomials.polynomial import ONE, ZERO, Polynomial
from .._setting import Sector
from .derivatives import Field
from .geometry import geometry
from .series import Series, split

# In normal coordinates, x.x / 2.
SIGMA = Polynomial([(METRIC(POINT * 2), mpq(1, 2))])


def _with_constant(constant: Polynomial, rest: Series | None = None) -> Series:
    def value(labels: bytes, weight: int) -> Polynomial:
        if not weight:
            return constant
        return rest(labels, weight) if rest and weight > 1 else ZERO

    return value


@cache
def biscalars() -> dict[str, Field]:
    """sigma, Delta^(1/2), its logarithm, and the parallel transport."""
    space = geometry(Sector())
    return {
        "sigma": Field(space, _with_constant(SIGMA), 0, -2, "neutral"),
        "van_vleck": Field(space, _with_constant(ONE, space.van_vleck), 0, 0, "neutral"),
        "log_van_vleck": Field(space, _with_constant(ZERO, space.log_van_vleck), 0, 0, "neutral"),
        "transport": Field(space, _with_constant(ONE), 0, 0, "section"),
    }


def basis_function(powers: bytes, slots: bytes) -> Field:
    """The paper's P h |n>: x^nu1 ... x^nun / n! times a tensor h that is transported from x'.

    `powers` labels the nu, and `slots` the indices of h at x'. They must be the last open labels,
    as the field's own slots and derivatives take the first ones.
    """
    monomial = b"".join(METRIC(nu + POINT) for nu in split(powers))

    def value(labels: bytes, weight: int) -> Polynomial:
        deltas = b"".join(METRIC(bytes(pair)) for pair in zip(labels, slots, strict=True))
        return ZERO if weight else Polynomial([(monomial + deltas, mpq(1, factorial(len(powers))))])

    return Field(geometry(Sector()), value, len(slots), -len(powers), "section")
