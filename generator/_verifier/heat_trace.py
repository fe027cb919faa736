"""The heat trace on a formal torus, from Dyson's series. It needs no geometry.

The operator is L = partial^2 + sum_j eps_j exp(q_j . x) V_j(e_j . partial), where V_j is a
polynomial with matrix coefficients. The part of Tr exp(tau L) with each of the m waves once is

    sum over cyclic orders of  tau^m  int ds  int dp  exp(tau sum_j s_j P_j^2)  tr V_m ... V_1

with s on the simplex, P_j = p + q_1 + ... + q_(j-1), and V_j taken at e_j . P_j. The integral over
p is Gaussian, and at each order in tau it leaves a polynomial in s, which a cubature rule
integrates exactly.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from itertools import permutations
from math import factorial
from typing import NamedTuple

import numpy as np

from .modular import Array, PrimeField
from .series import exponents


class Perturbation(NamedTuple):
    momenta: Array  # q_j, which sum to zero
    polarizations: Array  # e_j
    vertices: Array  # [j, n] is the matrix that multiplies (e_j . partial)^n in V_j


def simplex_rule(field: PrimeField, corners: int, k: int) -> tuple[Array, Array]:
    """Grundmann and Moeller's barycentric points and weights, exact to degree 2k + 1."""
    points, weights = [], []
    for i in range(k + 1):
        denominator = 2 * (k - i) + corners
        weight = Fraction(
            (-1) ** i * denominator ** (2 * k + 1),
            4**k * factorial(i) * factorial(2 * k + corners - i),
        )
        points.append(field.scale(Fraction(1, denominator), 2.0 * exponents(corners, k - i) + 1))
        weights += [field.residue(weight)] * len(points[-1])
    return np.concatenate(points), np.array(weights, dtype=np.float64)


def _wick(field: PrimeField, polarizations: Array) -> Callable[[tuple[int, ...]], int]:
    """Means of products of the e_j . p under the weight exp(p^2), where <p p> = -1/2."""
    covariance = field.scale(Fraction(-1, 2), field.matmul(polarizations, polarizations.T))

    @cache
    def mean(waves: tuple[int, ...]) -> int:
        if not waves:
            return 1
        first, rest = waves[0], waves[1:]
        return field.residue(
            sum(
                int(covariance[first, j]) * mean(rest[:n] + rest[n + 1 :])
                for n, j in enumerate(rest)
            )
        )

    return mean


def _moments(field: PrimeField, perturbation: Perturbation) -> Array:
    """[powers, r]: the part with tau^-r of the mean of the product of the (e_j . p)^powers[j]."""
    count, length = perturbation.vertices.shape[:2]
    mean = _wick(field, perturbation.polarizations)
    moments = np.zeros((length**count, count + 1))
    for row, powers in enumerate(np.ndindex(*[length] * count)):
        waves = tuple(j for j, power in enumerate(powers) for _ in range(power))
        moments[row, len(waves) // 2] = mean(waves)
    return moments


def _vertex_trace(field: PrimeField, vertices: Array, order: tuple[int, ...]) -> Array:
    """tr V ... V, the first in `order` rightmost, as a polynomial with axis j for e_j . P_j."""
    chain = np.eye(vertices.shape[-1])
    for j in order:
        chain = field.matmul(vertices[j], chain[..., None, :, :])
    return field.reduce(np.trace(chain, axis1=-2, axis2=-1)).transpose(np.argsort(order))


def _shift(field: PrimeField, polynomial: Array, offsets: Array) -> Array:
    """The coefficients of f(z + offset), a row for each row of `offsets`."""
    shifted = np.repeat(polynomial[..., None], len(offsets), axis=-1)
    for axis, offset in enumerate(offsets.T):
        powers = np.moveaxis(shifted, axis, 0)
        for lowest in range(len(powers) - 1):
            for n in range(len(powers) - 2, lowest - 1, -1):
                powers[n] = field.reduce(powers[n] + offset * powers[n + 1])
    return shifted.reshape(-1, len(offsets)).T


def heat_trace_coefficient(field: PrimeField, perturbation: Perturbation, k: int) -> int:
    """The coefficient of tau^k eps_1 ... eps_m in (4 pi tau)^(d/2) Tr exp(tau L) / volume."""
    momenta, polarizations, vertices = perturbation
    count = len(momenta)
    # Each power of the variance has degree two in s, and each power of p at most one.
    degree = 2 * (k - count) + count * (vertices.shape[1] - 1)
    points, weights = simplex_rule(field, count, degree // 2)
    moments = _moments(field, perturbation)

    def dots(left: Array, right: Array) -> Array:
        return field.reduce((left * right).sum(axis=-1))

    total = 0
    for others in permutations(range(1, count)):
        order = (0, *others)
        incoming = np.empty_like(momenta)  # P_j - p
        incoming[list(order)] = np.cumsum(momenta[list(order)], axis=0)
        incoming = field.reduce(incoming - momenta)
        # Completing the square moves p by -centre, and leaves the factor exp(tau variance).
        centre = field.matmul(points, incoming)
        variance = field.reduce(dots(points, dots(incoming, incoming)) - dots(centre, centre))
        offsets = field.reduce(
            dots(polarizations, incoming) - field.matmul(centre, polarizations.T)
        )
        means = field.matmul(_shift(field, _vertex_trace(field, vertices, order), offsets), moments)
        weighted = weights
        for n in range(k + 1):
            # tau^m from the vertices, tau^-r from the means and tau^n from the variance.
            if (r := count + n - k) >= 0:
                total += int(field.project(weighted, 0, means[:, r]))
            weighted = field.scale(Fraction(1, n + 1), field.reduce(weighted * variance))
    return total
