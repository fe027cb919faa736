"""tr b_k on the unit sphere in d = 2k, with no other field. It sees Euler's density; no torus does.

In the metric dr^2 + exp(2ir) dx^2 of that sphere, H takes exp(i (nu - (d - 1)/2) r) times constant
components to the same times a matrix H(nu). Its eigenvalues are those of H on the harmonics whose
highest weight, plus Weyl's vector, starts with nu. The rest of that weight belongs to the rotations
of x, so by Weyl's formulas a sum over those harmonics is a trace with the matrix

    D(nu) = prod_i l_i prod_(i<j) (l_i^2 - l_j^2) / (the same at l = rho),    rho_j = k - j - 1/2,

where l_0 = nu, and l_j - rho_j generates the rotations in the j-th plane of x. The term in 1/nu of
tr D(nu) ln(H(nu) / nu^2m) gives the divergence of Tr ln H, but for a part that the fibre and m fix.
That cancels against -Box, whose coefficient comes from the heat equation.
"""

from fractions import Fraction
from itertools import combinations
from math import prod

import numpy as np

from ..document import Factor
from ..geometry import Tensor
from ..modular import Array, PrimeField
from ..series import Series
from ..waves import Waves
from .background import Background
from .documents import Document, Row, Term, order_of
from .fibre import Fibre
from .symbol import Symbol, in_coordinates, interpolate, inverse
from .transport import Nearby, heat_coefficient

_EMPTY = ("flat", "no-gauge-field", "no-potential", "no-declared-fields")


def _sphere(ring: Waves, rng: np.random.Generator, tensors: Document) -> Background:
    """In the frame of r and x the connection is constant, and so is everything else."""
    background = Background(ring, rng, 2, 1, tensors, _EMPTY)
    unit, i = np.eye(ring.variables), ring.field.residue(ring.field.imaginary_unit())
    turn, pairs = np.einsum("ca,b->cab", unit, unit[0]), np.einsum("ac,bd->abcd", unit, unit)
    background.geometry.christoffel = i * (turn - turn.T)[None]
    background.geometry.riemann = Tensor((pairs - pairs.swapaxes(2, 3))[None])
    return background


def _residue(symbol: Symbol, k: int) -> Fraction:
    """The term in 1/nu, over the order of the operator."""
    field, unit, axis = symbol.fibre.field, np.eye(symbol.fibre.size), np.eye(2 * k)[0]
    order, i = sum(map(order_of, symbol.product)), field.imaginary_unit()
    rho = [Fraction(2 * (k - j) - 1, 2) for j in range(k)]
    turns = field.scale(i, symbol.fibre.rotations())
    turns = turns - turns.swapaxes(0, 1)
    rest = [field.reduce(turns[2 * j - 1, 2 * j] + field.scale(rho[j], unit)) for j in range(1, k)]

    def operator(nu: Array) -> Array:
        return symbol.at(field.scale(i * (int(nu[0]) - rho[0]), axis), 0)

    def count(nu: Array) -> Array:
        total, weights = unit, [nu[0] * unit, *rest]
        for factor in weights + [field.matmul(a - b, a + b) for a, b in combinations(weights, 2)]:
            total = field.matmul(total, factor)
        return total[None]

    line = Series(field, 1)
    falling = interpolate(line, operator, order)[0, ::-1]
    counts = interpolate(line, count, 2 * k - 1)[0]
    h = [*field.matmul(inverse(field, falling[0]), falling), *[0 * unit] * 2 * k]
    slope, total = [0 * unit], Fraction(0)  # of ln h, by ln(1/nu)
    for n in range(1, 2 * k + 1):
        slope.append(
            field.reduce(n * h[n] - sum(field.matmul(h[j], slope[-j]) for j in range(1, n)))
        )
        total += Fraction(int(np.trace(field.matmul(counts[n - 1], slope[n]))), n)
    return total / order / prod(rho) / prod(a * a - b * b for a, b in combinations(rho, 2))


def on_the_sphere(
    field: PrimeField, rng: np.random.Generator, operator: Document, product: list[list[Row]],
    terms: list[Term], k: int,
) -> tuple[int, Fraction]:  # fmt: skip
    """The value of the terms, and tr b_k."""
    d, tensors = 2 * k, (operator.get("declared") or {}).get("tensors", {})
    point, fibre = Waves(field, np.zeros((0, d))), Fibre(field, operator["acts_on"], d, 1)
    box = [
        Row(name, indices, [Term(-1, (Factor(name, ("", ""), indices),))])
        for name, indices, _ in product[0]
    ]
    # Stereographic coordinates, where the frame is 1 + x^2/4.
    series = Series(field, d)
    square = series.radial(series.radial(np.eye(d)[None], 0), 1)
    h = Nearby(point).padded(field.scale(Fraction(1, 4), square), d + 1)[:, None, None] * np.eye(d)
    round_one = Background(series, rng, d + 1, 1, {}, _EMPTY, h)
    coordinates = in_coordinates(Symbol(round_one, fibre, [box]), 1, rng, d - 1)
    known = int(np.trace(heat_coefficient(Nearby(point), coordinates, k)[0]))

    sphere = _sphere(point, rng, tensors)
    own, boxes = (_residue(Symbol(sphere, fibre, rows), k) for rows in (product, [box]))
    volume = Fraction(2, prod(range(2, 4 * k, 4)))  # over (4 pi)^k
    left = [term for term in terms if not any(f.tensor in tensors for f in term.factors)]
    return int(sphere.trace(left)[0]), (known - (own - boxes) / volume) / fibre.copies
