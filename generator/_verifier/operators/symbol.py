"""Apply an operator as it is written, and so find its coefficients in coordinates."""

from collections.abc import Callable
from copy import copy
from fractions import Fraction
from math import comb, factorial, prod
from typing import NamedTuple

import numpy as np

from ..document import Factor
from ..factors import Step, recipe_of
from ..geometry import Bundle, Geometry, Tensor
from ..modular import Array, Indices, PrimeField
from ..ring import Ring
from ..series import exponents
from .background import COLUMN, FIBRE, GAUGE, SPIN, Background, Node
from .documents import Row, Term, order_of
from .fibre import Fibre


class Symbol:
    """exp(-p.x) H exp(p.x), a matrix on the fibre, for a product H of differential operators."""

    def __init__(self, background: Background, fibre: Fibre, product: list[list[Row]]) -> None:
        self.background, self.fibre, self.product = background, fibre, product
        omega, colours = background.spin_connection(), background.colours
        gauge = background.geometry.gauge[: len(omega)]
        units = np.eye(colours**2).reshape([colours] * 4)
        self._connection = np.tensordot(omega, fibre.rotations())
        self._connection += np.tensordot(gauge, fibre.on_gauge(units))

    def at(self, p: Array, order: int) -> Array:
        ring, unit = self.background.ring, np.eye(self.fibre.size)
        # Passing exp(p.x) turns partial into partial + p, which is a shift of the connection.
        geometry = copy(self.background.geometry)
        geometry.gauge = self._connection.copy()
        geometry.gauge[0] += p[:, None, None] * unit
        geometry.gauge = ring.field.reduce(geometry.gauge)
        order += sum(map(order_of, self.product))
        section = ring.constant(unit, order)
        for rows in reversed(self.product):
            order -= order_of(rows)
            section = self._apply(rows, geometry, Tensor(section, Bundle.SECTION), order)
        return section

    def _apply(self, rows: list[Row], geometry: Geometry, section: Tensor, order: int) -> Array:
        background, blocks = self.background, self.fibre.blocks
        derivatives: dict[tuple[Step, ...], Tensor] = {}
        total = background.ring.constant(0 * section.values[0], order)
        for row in rows:
            for coefficient, (*factors, fluctuation) in row.terms:
                (_, steps, _), names = recipe_of(Factor("", fluctuation.derivatives, ()))
                if steps not in derivatives:
                    derivatives[steps] = background.differentiate(geometry, section, steps, order)
                node = Node(derivatives[steps].values, [*names, FIBRE, COLUMN])
                labels = [*fluctuation.indices, SPIN, GAUGE, FIBRE]
                node = background.constant_times(blocks[fluctuation.tensor].basis, labels, node)
                node = background.multiply(Term(coefficient, tuple(factors)), node, order)
                labels = [*row.indices, SPIN, GAUGE, FIBRE]
                total += background.constant_times(blocks[row.name].dual, labels, node).values
        return background.ring.field.reduce(total)


class Coordinates(NamedTuple):
    """H = sum_beta C_beta partial^beta, with beta over the `monomials`."""

    metric: Array
    inverse: Array
    leading: Array  # [basis, beta]: the numbers in (-g^mn p_m p_n)^m
    lower: Array  # [basis, beta, row, column]: the rest


def _inverse(field: PrimeField, matrix: Array) -> Array:
    """By Gauss and Jordan."""
    size = len(matrix)
    rows = np.hstack([matrix, np.eye(size)])
    for n in range(size):
        pivot = n + int(np.abs(rows[n:, n]).argmax())
        if not rows[pivot, n]:
            raise ValueError("the operator's leading part has no inverse")
        rows[[n, pivot]] = rows[[pivot, n]]
        row = field.scale(Fraction(1, int(rows[n, n])), rows[n])
        rows = field.reduce(rows - np.outer(rows[:, n], row))
        rows[n] = row
    return rows[:, size:]


def monomials(d: int, degree: int) -> Indices:
    """The exponents of the basis of a `Series`."""
    return np.concatenate([exponents(d, n) for n in range(degree + 1)])


def _powers(field: PrimeField, p: Array, degree: int) -> Array:
    """The values of those monomials at p."""
    rows = monomials(len(p), degree).tolist()
    return np.array([field.residue(prod(map(pow, map(int, p), row))) for row in rows], np.float64)


def _interpolate(ring: Ring, function: Callable[[Array], Array], degree: int) -> Array:
    """[basis, monomial, ...]: the coefficients of a polynomial in p, from its values on a grid."""
    field, grid = ring.field, monomials(ring.variables, degree).astype(np.float64)
    solve = _inverse(field, np.array([_powers(field, p, degree) for p in grid]))
    values = np.stack([function(p) for p in grid], axis=1)
    return field.matmul(solve, values.reshape(*values.shape[:2], -1)).reshape(values.shape)


def in_coordinates(symbol: Symbol, m: int, rng: np.random.Generator, order: int) -> Coordinates:
    """The operator over the constant matrix that stands before (-Box)^m."""
    ring, geometry = symbol.background.ring, symbol.background.geometry
    field, axis, unit = ring.field, np.eye(ring.variables)[0], np.eye(symbol.fibre.size)
    # That matrix is the highest difference in p, where g^mn = delta^mn.
    difference = sum(
        ((-1) ** (m + n) * comb(2 * m, n) * symbol.at(n * axis, 0)[0] for n in range(2 * m + 1)),
        0 * unit,
    )
    divide = _inverse(field, field.scale(Fraction(1, factorial(2 * m)), field.reduce(difference)))

    def leading(p: Array) -> Array:
        power = square = -field.project(field.project(geometry.inverse, 1, p), 1, p)
        for _ in range(m - 1):
            power = ring.product(power, "", square, "", "", order + 1)
        return power

    def lower(p: Array) -> Array:
        whole = field.matmul(divide, symbol.at(p, order))
        return field.reduce(whole - leading(p)[: len(whole), None, None] * unit)

    rest, p = _interpolate(ring, lower, 2 * m - 1), field.random(rng, ring.variables)
    if field.reduce(lower(p) - field.project(rest, 1, _powers(field, p, 2 * m - 1))).any():
        raise ValueError("the operator's leading part is not a constant matrix times (-Box)^m")
    return Coordinates(geometry.metric, geometry.inverse, _interpolate(ring, leading, 2 * m), rest)
