"""Exact means over the directions of a momentum."""

from fractions import Fraction
from itertools import product
from math import prod

import numpy as np

from ..modular import Array, PrimeField
from ..series import exponents
from .documents import CONSTANTS, CURVATURES, Row, order_of
from .symbol import inverse, residues, values_of


def degree_on_sphere(operator: list[list[Row]], waves: int, k: int) -> int:
    """The most indices that the fields and their momenta can have at weight 2k.

    Whatever rotations leave alone is, at |p| = 1, a polynomial with at most one p for each of them.
    A wave of the frame has two at no weight. A connection or a momentum has one at weight one.
    """
    per_weight = Fraction(1)
    for rows in operator:
        for term in (term for row in rows for term in row.terms):
            fields = [f for f in term.factors[:-1] if f.tensor not in CONSTANTS]
            weight = order_of(rows) - len(term.factors[-1].derivatives)
            if fields and not weight:
                raise ValueError("the operator's leading part holds a background field")
            own = sum(2 if f.tensor in CURVATURES else len(f.indices) for f in fields)
            indices = own + sum(len(f.derivatives) for f in fields)
            per_weight = max(per_weight, Fraction(indices, weight or 1))
    return 2 * waves + int(2 * k * per_weight)


def sphere_rule(field: PrimeField, d: int, n: int) -> tuple[Array, Array]:
    """Points and weights for the mean at |p| = 1 of a homogeneous polynomial of degree 2n.

    The points are the integer ones with sum |p_a| = n, up to a common sign. Weights that ignore
    signs and order need only be right for the p^(2 mu), where mu is a partition of n.
    """
    corner = exponents(d, n)
    partitions, orbit = np.unique(np.sort(corner), axis=0, return_inverse=True)
    members = np.eye(len(partitions))[orbit.ravel()]
    sums = field.matmul(values_of(field, corner.astype(np.float64), 2 * partitions).T, members)
    whole = prod(range(d, d + 2 * n, 2))
    means = [
        Fraction(prod(prod(range(1, 2 * i, 2)) for i in mu), whole) for mu in partitions.tolist()
    ]
    shares = field.project(inverse(field, sums), 1, residues(field, means))
    points, weights = [], []
    for point, share in zip(corner.tolist(), members @ shares, strict=True):
        signed = list(product(*[(x, -x) if x else (0,) for x in point]))
        half = signed[: len(signed) // 2]
        points += half
        weights += [field.residue(Fraction(int(share), len(half)))] * len(half)
    return np.array(points, np.float64), np.array(weights, np.float64)
