"""Apply an operator as it is written, and so find its coefficients in coordinates."""

from copy import copy
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ..document import Factor
from ..factors import Step, recipe_of
from ..geometry import Bundle, Geometry, Tensor
from ..modular import Array, PrimeField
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
    """H = -(g^mn partial_m partial_n + b^m partial_m + c), with matrices b and c."""

    metric: Array
    inverse: Array
    b: Array
    c: Array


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


def in_coordinates(symbol: Symbol, rng: np.random.Generator, order: int) -> Coordinates:
    """The operator over the constant matrix that stands before -Box."""
    ring, geometry = symbol.background.ring, symbol.background.geometry
    field, axes, unit = ring.field, np.eye(ring.variables), np.eye(symbol.fibre.size)
    at_zero, *on_axes = (symbol.at(p, order) for p in (0 * axes[0], *axes))
    # The second difference in p, where g^mn = delta^mn, is twice the leading matrix.
    twice = on_axes[0][0] + symbol.at(-axes[0], 0)[0] - 2 * at_zero[0]
    divide = _inverse(field, field.scale(Fraction(1, 2), field.reduce(twice)))

    def lower_part(p: Array, values: Array) -> Array:
        """b.p + c."""
        square = field.project(field.project(geometry.inverse[: len(values)], 1, p), 1, p)
        return field.reduce(field.matmul(divide, values) - square[:, None, None] * unit)

    c = field.matmul(divide, at_zero)
    b = field.reduce(np.stack([*map(lower_part, axes, on_axes)], axis=1) - c[:, None])
    p = field.random(rng, ring.variables)
    if field.reduce(lower_part(p, symbol.at(p, order)) - field.project(b, 1, p) - c).any():
        raise ValueError("the operator's leading part is not a constant matrix times Box")
    return Coordinates(geometry.metric, geometry.inverse, b, c)
