"""The integral of tr b_k on a formal torus, from Tr ln H in momentum space.

Let K(p) be the flat leading symbol, of degree 2m, and K^-1 H(x, p + t partial) = 1 + X, where t
counts the weight. The part of Tr ln(H + z K) that holds the last wave is that of the trace of X G,

    G = u - u X G,    u = 1 / (1 + z).

Write its term in t^2k, averaged over unit momenta, as sum_j c_j u^(j+1). If K is a constant matrix
times p^2m, then z is a mass over p^2m, the integral over |p| is Euler's, and with a = (d/2 - k) / m

    int tr b_k = -sum_j c_j (a + 1)_j / j! / (m (d/2 - k + 1)_(k-1)).

In d = 2k only the sum of the c_j counts. It is the logarithmic divergence, whatever K is.
"""

from fractions import Fraction
from math import comb, prod

import numpy as np

from ..modular import Array, PrimeField
from ..waves import Waves
from .directions import degree_on_sphere, sphere_rule
from .symbol import Symbol, interpolate, inverse, monomials, residues, values_of

_NUMBERS_AT_ONCE = 2**17
Subset = frozenset[int]
# [waves of the vertex, waves before it][weight]: a matrix for each momentum.
Vertices = dict[tuple[Subset, Subset], list[Array]]


def _loop(field: PrimeField, x: Vertices, every: Subset, k: int, powers: int) -> Array:
    """[momentum, j]: c_j before the average. With one power, the sum over j."""
    count, size, _ = x[every, frozenset()][0].shape
    start = np.zeros((count, size, powers, size))
    start[:, :, 0] = np.eye(size)
    g = {(frozenset[int](), 0): start}

    def x_times_g(waves: Subset, weight: int) -> Array:
        # The 1 in 1 + X drops out, since it would meet a part of G that is not there yet.
        pairs = [
            (x[waves - before, before][weight - n], part.reshape(count, size, -1))
            for (before, n), part in g.items()
            if before <= waves and 0 <= weight - n < len(x[waves - before, before])
        ]
        left, right = zip(*pairs, strict=True)
        return field.matmul(np.concatenate(left, 2), np.concatenate(right, 1)).reshape(start.shape)

    for waves in dict.fromkeys(before for _, before in x):
        for weight in range(not waves, 2 * k + 1):
            g[waves, weight] = -np.roll(x_times_g(waves, weight), 1, axis=2)
    return field.reduce(np.trace(x_times_g(every, 2 * k), axis1=1, axis2=3))


def integrated_coefficient(symbol: Symbol, ring: Waves, m: int, k: int) -> int:
    """The part of int tr b_k with all the waves, for k > 0 and a dimension that is odd or >= 2k."""
    field, d, size, every = ring.field, ring.variables, symbol.fibre.size, ring.subsets[-1]
    n = degree_on_sphere(symbol.product, ring.count, k) // 2
    exponents = monomials(d, 2 * m)
    whole = interpolate(ring, lambda p: symbol.at(p, 0), 2 * m).reshape(-1, len(exponents), size**2)

    def shifted(q: Array) -> Array:
        return interpolate(
            ring, lambda p: field.project(whole, 1, values_of(field, p + q, exponents)), 2 * m
        )

    momenta = zip(ring.subsets, ring.partials(np.ones(len(whole)), 0), strict=True)
    after = {before: shifted(q) for before, q in momenta if ring.count - 1 not in before}
    by_weight = [slice(comb(j + d - 1, d), comb(j + d, d)) for j in range(2 * m, -1, -1)]
    powers = 1 if d == 2 * k else 2 * k + ring.count

    def at(points: Array) -> Array:
        values = values_of(field, points, exponents)

        def matrices(coefficients: Array, part: slice) -> Array:
            return field.matmul(values[:, part], coefficients[part]).reshape(-1, size, size)

        divide = inverse(field, matrices(whole[0], by_weight[0]))
        x = {
            (own, before): [field.matmul(divide, matrices(vertex, part)) for part in by_weight]
            for before, vertices in after.items()
            for own, vertex in zip(ring.subsets, vertices, strict=True)
            if not own & before and (ring.count - 1 not in own or own | before == every)
        }
        return _loop(field, x, every, k, powers)

    points, weights = sphere_rule(field, d, n)
    # The loop has degree -2k, and the rule wants 2n. A real momentum is p/i.
    squares = (points**2).sum(axis=1, keepdims=True)
    weights = field.reduce(
        (-1) ** k * weights * values_of(field, squares, np.array([[n + k]]))[:, 0]
    )
    step = max(1, _NUMBERS_AT_ONCE // (8 * powers * size**2))
    loops = np.concatenate([at(points[i : i + step]) for i in range(0, len(points), step)])
    half = Fraction(d, 2)
    front = Fraction(-1, m) / prod(half - i for i in range(1, k))
    radial = [front * prod(1 + (half - k) / m / i for i in range(1, j + 1)) for j in range(powers)]
    return int(field.project(field.project(loops, 0, weights), 0, residues(field, radial)))
