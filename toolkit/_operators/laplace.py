"""An operator as -D^2 + Q, with its connection and its potential.

    K (-Box - 2 h_a nabla_a + U) = K (-D^2 + Q),  D = nabla + h,  Q = U + nabla_a h_a + h_a h_a,

for a constant matrix K, which is divided out. `composed` holds an operator of any order: in each
term the factor "nabla" carries the derivatives that reach the fluctuation.
"""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from heatk._errors import HeatKError
from heatk._terms import Factor, Term, merged, scaled
from heatk.algebra import inverse

from .._core.terms import differentiated, primed
from .fibres import EPSILON, GAMMA, GAMMA5, ONE
from .matrices import (
    PLANE,
    Matrices,
    Matrix,
    acting,
    added,
    derivative,
    multiple,
    split,
    term_product,
    with_indices,
)
from .rows import Parsed, Row

NABLA = "nabla"
_STARRED = {"gamma": GAMMA, "gamma5": GAMMA5, "epsilon": EPSILON}


class Laplacian(NamedTuple):
    """-D^2 + potential in Avramidi's tensors, on the image of the projector.

    The `connection` is D_mu - nabla_mu, and the `curvature` [D_mu, D_nu]. In them Q and F are
    matrices on a gauge bundle, whose trace is left standing.
    """

    algebra: Matrices
    potential: Matrix
    curvature: Matrix
    projector: Matrix
    connection: Matrix

    def derivative(self, matrix: Matrix, index: str) -> Matrix:
        """[D_index, matrix]."""
        shift = with_indices(self.connection, mu=index)
        return added(derivative(matrix, index), self.algebra.commutator(shift, matrix))


def _in_gammas(factor: Factor) -> list[Factor]:
    """On spinors epsilon_{a b c d} is gamma_{a b c d} gamma5, which spares many terms."""
    return [factor._replace(tensor=GAMMA), Factor(GAMMA5)] if factor.tensor == EPSILON else [factor]


def _matrix(rows: Mapping[str, Row], m: Matrices) -> Matrix:
    """One factor of an operator."""
    starred = {name: star for name, star in _STARRED.items() if name not in set(m.declared)}
    matrix: Matrix = defaultdict(list)
    for name, row in rows.items():
        for number, (*factors, field), powers in m.valued(row.terms):
            own = [f._replace(tensor=starred.get(f.tensor, f.tensor)) for f in factors]
            column = m.blocks[field.tensor]
            if column.spinor:
                own = [part for f in own for part in _in_gammas(f)]
            tensors = (*split(own)[0], Factor(NABLA, field.derivatives))
            terms = [Term(number, tensors, powers)]
            for gamma in (ONE._replace(factors=(f,)) for f in own if f.tensor in (GAMMA, GAMMA5)):
                terms = [
                    t for term in terms for t in term_product(term, gamma, column, m.dimension)
                ]
            ends = m.blocks[name], row.indices, column, field.indices
            matrix[name, field.tensor] += primed((acting(t, *ends) for t in terms), "'")
    return m.projected(matrix)


def _by_derivatives(terms: list[Term]) -> dict[tuple[str, ...], list[Term]]:
    """The terms without their factor nabla, for each row of derivatives in it."""
    found = defaultdict(list)
    for c, factors, p in terms:
        (row,) = (f.derivatives for f in factors if f.tensor == NABLA)
        found[row].append(Term(c, tuple(f for f in factors if f.tensor != NABLA), p))
    return found


def composed(operator: Parsed, m: Matrices) -> Matrix:
    """The product of the operator's factors, by Leibniz's rule."""

    def after(left: Matrix, right: Matrix) -> Matrix:
        parts = []
        for key, terms in left.items():
            for row, own in _by_derivatives(primed(terms, "<")).items():
                inner = {k: differentiated(primed(ts, ">"), row) for k, ts in right.items()}
                parts.append(m.times({key: own}, inner))
        return added(*parts)

    return reduce(after, (_matrix(rows, m) for rows in operator._factors))


def _of_order(matrix: Matrix, order: int) -> Matrix:
    """What multiplies 1, nabla_mu, or nabla_mu nabla_nu."""
    found: Matrix = defaultdict(list)
    for key, terms in matrix.items():
        for row, own in _by_derivatives(terms).items():
            if len(row) == order:
                metrics = tuple(Factor("g", (), pair) for pair in zip(row, PLANE, strict=False))
                found[key] += [Term(c, factors + metrics, p) for c, factors, p in own]
    return found


def multiplier(rows: Mapping[str, Row], m: Matrices) -> Matrix:
    """The matrix of some rows in which no fluctuation has a derivative."""
    return _of_order(_matrix(rows, m), 0)


def _reciprocal(terms: list[Term]) -> list[Term]:
    """One over a sum of parameters that is not zero, which may hold i."""
    conjugate = [scaled(t, (-1) ** dict(t.parameters).get("i", 0)) for t in terms]
    if conjugate == terms:
        conjugate = [ONE]
    found = inverse(merged(scaled(t, c, p) for t in terms for c, _, p in conjugate))
    assert found
    return [scaled(found, c, p) for c, _, p in conjugate]


def _inverse(matrix: Matrix, m: Matrices) -> Matrix | None:
    """The inverse of a constant matrix as a polynomial in it, by elimination among its powers."""

    def part(of: Matrix, pivot: tuple[tuple[str, str], tuple[Factor, ...]]) -> list[Term]:
        return [Term(c, (), p) for c, factors, p in of.get(pivot[0], ()) if factors == pivot[1]]

    def cleared(image: Matrix, source: Matrix) -> tuple[Matrix, Matrix]:
        for pivot, their_image, their_source in basis:
            share = [scaled(term, -1) for term in part(image, pivot)]
            image = m.simplified(added(image, multiple(their_image, *share)))
            source = m.simplified(added(source, multiple(their_source, *share)))
        return image, source

    # Each image is the matrix times its source, and has the coefficient 1 at its pivot.
    basis: list[tuple[tuple[tuple[str, str], tuple[Factor, ...]], Matrix, Matrix]] = []
    power = m.identity
    while True:
        higher = m.simplified(m.times(matrix, power))
        image, source = cleared(m.simplified(m.times(higher, m.projector)), power)
        if not image:
            return None
        key = min(image)
        pivot = key, image[key][0].factors
        unit = _reciprocal(part(image, pivot))
        basis.append((pivot, m.simplified(multiple(image, *unit)), multiple(source, *unit)))
        left, source = cleared(m.simplified(m.projector), {})
        if m.vanishes(left):
            return multiple(source, -1)
        power = higher


def _leading(second: Matrix, m: Matrices) -> Matrix | None:
    """One over K, if the part with two derivatives is -K Box."""
    box = {key: [ONE._replace(factors=(Factor("g", (), PLANE),))] for key in m.identity}
    leading = m.simplified(
        multiple(m.times(second, box), *m.valued([scaled(ONE, -1, [("d", -1)])]))
    )
    swapped = with_indices(second, mu="nu", nu="mu")
    rest = added(second, swapped, multiple(m.times(leading, box), 2))
    if not m.vanishes(rest, PLANE):
        return None
    fields = {f.tensor for terms in leading.values() for term in terms for f in term.factors}
    if varying := sorted(name for name in fields if name[0] != "*" and name != "g"):
        raise HeatKError(
            f"The operator is not of Laplace type: {varying[0]} multiplies Box, and only a "
            "constant matrix may. Absorb it in the metric or in the fluctuation."
        )
    if not leading:
        raise HeatKError(
            "The operator has no Box, and heatk takes an even order. For a Dirac operator, list "
            "two factors: its adjoint, and itself."
        )
    if (found := _inverse(leading, m)) is None:
        where = f" in dimension {m.dimension}" if m.dimension else ""
        raise HeatKError(
            f"The matrix in front of Box has no inverse{where}. Give every fluctuation a kinetic "
            "term."
        )
    return found


def laplacian(operator: Parsed, m: Matrices, charged: bool) -> Laplacian | None:
    """The operator over the matrix in front of -Box, with its first-order terms absorbed.

    None if it has a higher order, or second derivatives other than Box.
    """
    if operator.order > 2:
        return None
    with operator._at("operator"):
        whole = composed(operator, m)
        second = m.simplified(_of_order(whole, 2), PLANE)
        if (over := _leading(second, m)) is None:
            return None
    own = m.curvature(charged)
    commutators = multiple(m.times(second, own), Fraction(1, 2))
    rest = m.times(over, m.simplified(added(_of_order(whole, 0), commutators)))
    h = m.simplified(multiple(m.times(over, _of_order(whole, 1)), Fraction(-1, 2)), ["mu"])
    other = with_indices(h, mu="nu")
    curl = added(derivative(other, "mu"), multiple(derivative(h, "nu"), -1))
    curvature = m.simplified(added(own, curl, m.commutator(h, other)), PLANE)
    potential = m.simplified(added(rest, derivative(h, "mu"), m.times(h, h)))
    return Laplacian(m, potential, curvature, m.projector, h)
