"""HeatK's intermediate forms: in K, and in symmetrized derivatives."""

from collections.abc import Callable
from itertools import permutations
from math import factorial

from gmpy2 import mpq

from .._monomials.encoding import (
    FIELD,
    KINDS,
    METRIC,
    POTENTIAL,
    RIEMANN,
    Kind,
    Sum,
    factors_of,
    parts,
)
from .._monomials.polynomial import ZERO, Polynomial, reduced_sum
from .._monomials.straighten import Vector, multiplied
from .._setting import Sector
from .derivatives import Field, field_of
from .geometry import geometry
from .series import Series, split, taylor

K_JET, L_JET = KINDS["K"], KINDS["L"]
SYM_RIEMANN, SYM_FIELD, SYM_POTENTIAL = KINDS["SymRiem"], KINDS["SymF"], KINDS["SymQ"]


def symbol(tensor: str, slots: bytes, weight: int) -> Polynomial:
    """The series whose Taylor coefficients are one of HeatK's objects."""
    return taylor(KINDS[tensor], slots, weight)


def value(tensor: str, labels: bytes, given: Series | None = None) -> Polynomial:
    """One of HeatK's objects as a graded polynomial. X, Y and Z need their series given."""
    space, kind = geometry(Sector()), KINDS[tensor]
    slots, derivatives = labels[: kind.rank], labels[kind.rank :]
    originals = {SYM_RIEMANN: RIEMANN, SYM_FIELD: FIELD, SYM_POTENTIAL: POTENTIAL}
    if kind in originals:
        return field_of(space, originals[kind]).symmetrized_limit(slots, derivatives)

    def series(own: bytes, weight: int) -> Polynomial:
        if weight < 2:
            return Polynomial([(METRIC(own), 1)]) if tensor == "X" and not weight else ZERO
        if given:
            return given(own, weight)
        # A jet is a polynomial in x already, so the n! of the derivatives is divided out.
        jet = space.tidal if kind is K_JET else space.radial_field
        return jet(own, weight).times(mpq(factorial(weight - 2), factorial(len(derivatives))))

    field = Field(space, series, kind.rank, kind.weight, "neutral")
    return field.symmetrized_limit(slots, derivatives)


def _substituted(terms: Sum, rule: Callable[[bytes], Vector]) -> Sum:
    return reduced_sum(
        (m, c * e) for old, c in terms.items() for m, e in multiplied(map(rule, factors_of(old)))
    )


def _in_jets(factor: bytes, all_curvature: bool) -> Vector:
    """A graded factor is a Young projection of its jet. With one derivative, it is ordinary."""
    kind, slots, rest = parts(factor)
    n = len(rest)
    if kind is RIEMANN and (n > 1 or all_curvature):
        a, b, c, d = split(slots)
        orders = (1, a + c, b + d), (-1, a + d, b + c), (-1, b + c, a + d), (1, b + d, a + c)
        return [(K_JET(pair, more + rest), mpq(s * (n + 1), n + 3)) for s, pair, more in orders]
    if kind is FIELD and n > 1:
        a, b = split(slots)
        number = mpq(n + 1, n + 2)
        return [(L_JET(b, a + rest), number), (L_JET(a, b + rest), -number)]
    return [(SYM_POTENTIAL(b"", rest) if kind is POTENTIAL and n > 1 else factor, 1)]


def _spelled_out(factor: bytes, kinds: tuple[Kind, ...]) -> Vector:
    """K and L by their definitions, as averages over the places of the symmetrized labels."""
    kind, slots, labels = parts(factor)
    if kind not in kinds:
        return [(factor, 1)]
    choices = list(permutations(range(len(labels)), kind.rank))
    terms = []
    for choice in choices:
        x = split(bytes(labels[i] for i in choice))
        rest = bytes(label for i, label in enumerate(labels) if i not in choice)
        if kind is K_JET:
            terms.append(SYM_RIEMANN(slots[:1] + x[0] + slots[1:] + x[1], rest))
        else:
            terms.append(SYM_FIELD(x[0] + slots, rest))
    return [(term, mpq(1, len(choices))) for term in terms]


def in_symmetrized_derivatives(graded: Sum, keep_k: bool) -> Sum:
    """A graded polynomial in symmetrized derivatives of Q, F, and of Riemann or else in K."""
    jets = _substituted(graded, lambda factor: _in_jets(factor, keep_k))
    kinds = (L_JET,) if keep_k else (K_JET, L_JET)
    return _substituted(jets, lambda factor: _spelled_out(factor, kinds))
