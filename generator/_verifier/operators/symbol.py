"""Apply an operator as it is written, and so find its coefficients in coordinates."""

from collections.abc import Callable, Iterable
from copy import copy
from fractions import Fraction
from functools import cache
from math import comb, factorial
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


def residues(field: PrimeField, numbers: Iterable[Fraction]) -> Array:
    return np.array([field.residue(number) for number in numbers], np.float64)


def inverse(field: PrimeField, matrices: Array) -> Array:
    """Of a matrix or a stack of them, by Gauss and Jordan."""
    size = matrices.shape[-1]
    rows = np.concatenate([matrices, 0 * matrices + np.eye(size)], -1).reshape(-1, size, 2 * size)
    each = np.arange(len(rows))
    for n in range(size):
        pivots = n + np.abs(rows[:, n:, n]).argmax(axis=1)
        row = rows[each, pivots]
        if not row[:, n].all():
            raise ValueError("the operator's leading part has no inverse")
        rows[each, pivots] = rows[:, n]
        row = field.reduce(row * [[pow(int(x), -1, field.prime)] for x in row[:, n]])
        rows = field.reduce(rows - rows[:, :, n, None] * row[:, None])
        rows[:, n] = row
    return rows[..., size:].reshape(matrices.shape)


def monomials(d: int, degree: int) -> Indices:
    """The exponents of the basis of a `Series`."""
    return np.concatenate([exponents(d, n) for n in range(degree + 1)])


def values_of(field: PrimeField, p: Array, rows: Indices) -> Array:
    """[..., monomial]: the monomials with these exponents, at p or at a stack of p."""
    powers = [np.ones_like(p)]
    for _ in range(rows.max()):
        powers.append(field.reduce(powers[-1] * p))
    table, values = np.stack(powers, -1), np.ones(len(rows))
    for a, column in enumerate(rows.T):
        values = field.reduce(values * table[..., a, column])
    return values


@cache
def _from_values(field: PrimeField, d: int, degree: int) -> Array:
    grid = monomials(d, degree)
    return inverse(field, values_of(field, grid.astype(np.float64), grid))


def interpolate(ring: Ring, function: Callable[[Array], Array], degree: int) -> Array:
    """[basis, monomial, ...]: the coefficients of a polynomial in p, from its values on a grid."""
    grid = monomials(ring.variables, degree).astype(np.float64)
    values = np.stack([function(p) for p in grid], axis=1)
    solve = _from_values(ring.field, ring.variables, degree)
    return ring.field.matmul(solve, values.reshape(*values.shape[:2], -1)).reshape(values.shape)


def _before_box(symbol: Symbol, m: int, p: Array) -> Array:
    """The leading symbol over (-p^2)^m: the highest difference in p, where g^mn = delta^mn."""
    field, steps = symbol.fibre.field, range(2 * m + 1)
    signs = np.array([(-1) ** n * comb(2 * m, n) for n in steps], np.float64)
    values = np.array([symbol.at(field.reduce(n * p), 0)[0] for n in steps])
    return field.scale(
        Fraction(1, factorial(2 * m) * int(-p @ p) ** m), field.project(values, 0, signs)
    )


def is_minimal(symbol: Symbol, m: int, rng: np.random.Generator) -> bool:
    field, d = symbol.fibre.field, symbol.background.ring.variables
    first, second = (_before_box(symbol, m, field.random(rng, d)) for _ in range(2))
    return not field.reduce(first - second).any()


def in_coordinates(symbol: Symbol, m: int, rng: np.random.Generator, order: int) -> Coordinates:
    """The operator over the constant matrix that stands before (-Box)^m."""
    ring, geometry = symbol.background.ring, symbol.background.geometry
    field, d, unit = ring.field, ring.variables, np.eye(symbol.fibre.size)
    divide = inverse(field, _before_box(symbol, m, np.eye(d)[0]))

    def leading(p: Array) -> Array:
        power = square = -field.project(field.project(geometry.inverse, 1, p), 1, p)
        for _ in range(m - 1):
            power = ring.product(power, "", square, "", "", order + 1)
        return power

    def lower(p: Array) -> Array:
        whole = field.matmul(divide, symbol.at(p, order))
        return field.reduce(whole - leading(p)[: len(whole), None, None] * unit)

    rest, p = interpolate(ring, lower, 2 * m - 1), field.random(rng, d)
    powers = values_of(field, p, monomials(d, 2 * m - 1))
    if field.reduce(lower(p) - field.project(rest, 1, powers)).any():
        raise ValueError(
            "the operator's leading part is not a constant matrix times (-Box)^m: "
            "only its integrated trace in d = 2k can be checked, with nothing inserted"
        )
    return Coordinates(geometry.metric, geometry.inverse, interpolate(ring, leading, 2 * m), rest)
