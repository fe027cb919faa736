"""The heat equation, order by order in t and in the distance y, in any coordinates and gauge.

With L = -H = g^mn partial_m partial_n + b^m partial_m + c, the kernel

    (4 pi t)^(-d/2) exp(-sigma / 2t) sum_j t^j u_j(y),    u_0(0) = 1,

solves partial_t K = L K if

    sigma^m partial_m sigma = 2 sigma,    sigma^m = g^mn partial_n sigma,
    (j + sigma^m partial_m + M) u_j = L u_(j-1),    2 M = (L - c) sigma - d.

M vanishes at y = 0, and sigma^m = y^m + ..., where y^m partial_m multiplies a monomial by its
degree. So each degree of sigma and of u_j follows from the lower ones.
"""

from fractions import Fraction
from math import factorial, prod

import numpy as np

from ..modular import Array
from ..ring import Products, Ring
from ..series import Series
from ..waves import Waves
from .symbol import Coordinates, monomials


class Nearby(Ring):
    """Power series in y about a point x of a torus. With no waves, these are plain series.

    The basis runs over the monomials in y, and within each over the functions of x.
    """

    def __init__(self, waves: Waves) -> None:
        super().__init__(waves.field, waves.variables)
        self.waves, self.series, self.width = (
            waves,
            Series(self.field, self.variables),
            waves.size(0),
        )
        self._tables: dict[int, list[Products]] = {}

    def size(self, order: int) -> int:
        return self.series.size(order) * self.width

    def table(self, order: int) -> list[Products]:
        def pairs(y: Products, x: Products) -> Products:
            targets = (self.width * y.targets[:, None] + x.targets).ravel()
            left, right = (
                (self.width * a[:, None, :, None] + b[:, None]).reshape(len(targets), -1)
                for a, b in ((y.left, x.left), (y.right, x.right))
            )
            return Products(targets, left, right)

        if order not in self._tables:
            groups = self.series.table(order)
            self._tables[order] = [pairs(y, x) for y in groups for x in self.waves.table(0)]
        return self._tables[order]

    def _split(self, values: Array) -> Array:
        return values.reshape(-1, self.width, *values.shape[1:])

    def partial(self, values: Array, variable: int, order: int) -> Array:
        return self.series.partial(self._split(values), variable, order).reshape(
            -1, *values.shape[1:]
        )

    def radial(self, values: Array, order: int) -> Array:
        """y^m T_m..., to one order more than `order`."""
        split = self._split(values[: self.size(order)]).swapaxes(1, 2)
        return self.series.radial(split, order).reshape(-1, *values.shape[2:])

    def padded(self, values: Array, order: int) -> Array:
        """To exactly this order, with zeros for what is not known."""
        result = self.constant(0 * values[0], order)
        result[: len(values)] = values[: len(result)]
        return result

    def translated(self, values: Array, order: int) -> Array:
        """f(x + y) from f(x): each wave gains its factor exp(q.y)."""
        momenta = self.waves.partials(np.ones(self.width), 0).astype(int).tolist()
        weights = [
            self.field.residue(Fraction(prod(map(pow, q, powers)), prod(map(factorial, powers))))
            for powers in monomials(self.variables, order).tolist()
            for q in momenta
        ]
        repeated = np.concatenate([values] * self.series.size(order))
        return self.field.reduce((repeated.T * weights).T)


def world_function(ring: Nearby, operator: Coordinates, order: int) -> Array:
    """sigma, which needs g to two orders less."""
    field, inverse = ring.field, ring.padded(operator.inverse, order - 1)
    square = ring.radial(ring.radial(operator.metric, 0), 1)
    sigma = ring.padded(field.scale(Fraction(1, 2), square), order)
    for n in range(3, order + 1):
        gradient = ring.padded(ring.partials(sigma, n - 1), n)
        raised = ring.product(inverse, "mn", gradient, "n", "m", n - 1)
        square = ring.product(ring.padded(raised, n), "m", gradient, "m", "", n)
        top = slice(ring.size(n - 1), ring.size(n))
        sigma[top] = field.scale(Fraction(1, 2 - 2 * n), square[top])
    return sigma


def heat_coefficient(ring: Nearby, operator: Coordinates, k: int) -> Array:
    """u_k at y = 0. It needs g to order 2k, b to order 2k - 1 and c to order 2k - 2."""
    field, unit = ring.field, np.eye(operator.lower.shape[-1])
    inverse, lower = operator.inverse, -ring.padded(operator.lower, 2 * k)
    b, c = lower[:, :0:-1], lower[:, 0]  # the monomials are 1, p_d, ..., p_1

    def second(gradient: Array, labels: str, order: int) -> Array:
        hessian = ring.partials(gradient, order)
        return ring.product(inverse, "mn", hessian, "mn" + labels, labels, order)

    sigma = world_function(ring, operator, 2 * k + 2)
    gradient = ring.partials(sigma, 2 * k + 1)
    raised = ring.product(inverse, "mn", gradient, "n", "m", 2 * k)
    m = ring.product(b, "mij", gradient, "m", "ij", 2 * k)
    m += second(gradient, "", 2 * k)[:, None, None] * unit
    m[0] -= ring.variables * unit
    m = field.scale(Fraction(1, 2), field.reduce(m))

    u, source = ring.constant(unit, 2 * k + 1), ring.constant(0 * unit, 2 * k)
    for j in range(k + 1):
        order = 2 * (k - j)
        if j:
            gradient = ring.partials(u, order + 1)
            source = second(gradient, "ij", order)
            source += ring.product(b, "mil", gradient, "mlj", "ij", order)
            source += ring.product(c, "il", u, "lj", "ij", order)
            u = ring.constant(0 * unit, order + 1)
        for n in range(0 if j else 1, order + 1):
            known = ring.product(raised, "m", ring.partials(u, n), "mij", "ij", n)
            known += ring.product(m, "il", u, "lj", "ij", n)
            top = slice(ring.size(n - 1), ring.size(n))
            u[top] = field.scale(Fraction(1, j + n), field.reduce(source[top] - known[top]))
    return u[: ring.width]
