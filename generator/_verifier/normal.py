"""A random background in normal coordinates and radial gauge, and its heat kernel."""

from fractions import Fraction
from functools import cached_property
from math import factorial

import numpy as np

from .document import Sector
from .geometry import Bundle, Connection, Geometry, Tensor
from .modular import Array, PrimeField
from .series import Series
from .specialize import Operator

GENERAL = Sector()


def _generic(
    ring: Series, rng: np.random.Generator, matrix_size: int, order: int, sector: Sector
) -> tuple[Array, Array, Array]:
    """g - 1, A and Q, with random Taylor coefficients."""
    field, d, size = ring.field, ring.variables, ring.size(order - 2)

    def matrices(kind: str, *shape: int) -> Array:
        if kind == "matrix":
            return field.random(rng, size, *shape, matrix_size, matrix_size)
        return field.random(rng, size, *shape, 1, 1) * np.eye(matrix_size) * (kind != "zero")

    # h_ab = x^c x^d W_cadb and A_a = x^b W_ba, with W antisymmetric in each pair of indices,
    # are the general solutions of the two gauge conditions.
    h = ring.constant(np.zeros((d, d)), order)
    if not sector.flat:
        w = field.random(rng, size, d, d, d, d)
        w = ring.radial(w - w.swapaxes(1, 2), order - 2)
        h = ring.radial(np.moveaxis(w - w.swapaxes(2, 3), 2, 1), order - 1)
    w = matrices(sector.gauge, d, d)
    gauge = ring.radial(w - w.swapaxes(1, 2), order - 2)
    return field.reduce(h + h.swapaxes(1, 2)), gauge, matrices(sector.potential)


def _symmetric(
    ring: Series, rng: np.random.Generator, matrix_size: int, order: int, sector: Sector,
    spheres: tuple[int, ...],
) -> tuple[Array, Array, Array]:  # fmt: skip
    """The same for constant fields, on a product of spheres of these dimensions, or of planes.

    A two-sphere carries an abelian flux, and a three-sphere its own tangent bundle. With
    K_ab = R_acbd x^c x^d, Jacobi's equation gives g = sin^2(K^(1/2)) / K and
    A_a = x^b F_bc [(1 - cos K^(1/2)) / K]_ca.
    """
    field, d, unit = ring.field, ring.variables, np.eye(matrix_size)
    riemann, strength = np.zeros((d, d, d, d)), np.zeros((d, d, matrix_size, matrix_size))
    for end, size in zip(np.cumsum(spheres), spheres, strict=True):
        own, (curvature, flux) = slice(end - size, end), field.random(rng, 2)
        pairs = np.einsum("ac,bd->abcd", np.eye(size), np.eye(size))
        riemann[own, own, own, own] = curvature * (pairs - pairs.swapaxes(2, 3)) * (not sector.flat)
        if size == 2 and sector.gauge != "zero":
            strength[own, own] = flux * np.array([[0, 1], [-1, 0]])[..., None, None] * unit
        if size == 3 and sector.gauge == "matrix":
            strength[own, own] = riemann[own, own, own, own]
    k = ring.radial(ring.constant(riemann.transpose(1, 3, 0, 2), order - 2), order - 2)
    k = ring.radial(k, order - 1)
    h = ring.compose(lambda n: Fraction(2 * (-4) ** n * (n > 0), factorial(2 * n + 2)), k, order)
    bent = ring.compose(lambda n: Fraction((-1) ** n, factorial(2 * n + 2)), k, order)
    linear = ring.radial(ring.constant(strength, order - 2), order - 2)
    gauge = ring.product(linear, "cij", bent, "ca", "aij", order - 1)
    potential = field.random(rng, 1) * unit * (sector.potential != "zero")
    return h, gauge, ring.constant(potential, order - 2)


class NormalBackground:
    """A sector's g, A and Q, up to weight `order`, with g_ab x^b = x_a and A_a x^a = 0.

    The kernel's second point is the origin. Geodesics from it are straight, and parallel transport
    along them is the identity matrix.
    """

    def __init__(
        self, field: PrimeField, rng: np.random.Generator, dimension: int, matrix_size: int,
        order: int, sector: Sector = GENERAL, spheres: tuple[int, ...] = (),
    ) -> None:  # fmt: skip
        self.ring = ring = Series(field, dimension)
        self.order = order
        self.matrix_size = matrix_size
        if sector.constant:
            h, gauge, potential = _symmetric(ring, rng, matrix_size, order, sector, spheres)
        else:
            h, gauge, potential = _generic(ring, rng, matrix_size, order, sector)
        self._perturbation = h
        metric = ring.constant(np.eye(dimension), order) + h
        self.geometry = Geometry(ring, metric, ring.power(h, Fraction(-1), order), gauge, order)
        self.potential = Tensor(potential, Bundle.ENDOMORPHISM)
        self._coefficients: dict[Operator, list[Tensor]] = {}

    @property
    def sigma(self) -> Tensor:
        """x^2 / 2."""
        half = self.ring.field.scale(Fraction(1, 2), np.eye(self.ring.variables))
        values = self.ring.constant(half, self.order - 2)
        return Tensor(self.ring.radial(self.ring.radial(values, self.order - 2), self.order - 1))

    @property
    def transport(self) -> Tensor:
        return Tensor(self.ring.constant(np.eye(self.matrix_size), self.order), Bundle.SECTION)

    @cached_property
    def log_van_vleck(self) -> Tensor:
        """ln Delta^(1/2), where Delta = det(g)^(-1/2)."""
        logarithm = self.ring.log_determinant(self._perturbation, self.order)
        return Tensor(self.ring.field.scale(Fraction(-1, 4), logarithm))

    @cached_property
    def van_vleck(self) -> Tensor:
        """Delta^(1/2)."""
        return Tensor(self.ring.exp(self.log_van_vleck.values, self.order))

    @cached_property
    def _inverse_van_vleck(self) -> Array:
        return self.ring.exp(-self.log_van_vleck.values, self.order - 2)

    def times(self, scalar: Array, section: Tensor, order: int) -> Tensor:
        values = self.ring.product(scalar, "", section.values, "ij", "ij", order)
        return Tensor(values, Bundle.SECTION)

    def heat_coefficient(self, operator: Operator, k: int) -> Tensor:
        """b_k, to order `order` - 2k, in the solution of (partial_t + H) K = 0:

            K = (4 pi t)^(-d/2) exp(s sigma / 2t) Delta^(1/2) sum_k t^k b_k,   H = s Box + ...

        For either sign s the powers of t give (k + x^a partial_a) b_k = -Delta^(-1/2) H
        Delta^(1/2) b_(k-1), and x^a partial_a multiplies each monomial by its degree.
        """
        field = self.ring.field
        known = self._coefficients.setdefault(operator, [self.transport])
        for j in range(len(known), k + 1):
            order = self.order - 2 * j
            section = self.times(self.van_vleck.values, known[-1], order + 2)
            source = self.times(self._inverse_van_vleck, self._act(operator, section, order), order)
            inverses = np.array([field.residue(Fraction(-1, j + n)) for n in range(order + 1)])
            values = source.values * inverses[self.ring.degrees(order), None, None]
            known.append(Tensor(field.reduce(values), Bundle.SECTION))
        return known[k]

    def heat_kernel(self, operator: Operator, power: int, order: int) -> Tensor:
        """The coefficient of t^power in (4 pi t)^(d/2) K. It has weight `order` + 2 `power`."""
        ring, field = self.ring, self.ring.field
        # The exponential of the whole exponent: its part of degree 2j goes with t^-j.
        exponent = field.scale(Fraction(operator.box, 2), self.sigma.values)
        gaussian, degrees = ring.exp(exponent, self.order), ring.degrees(self.order)
        total = np.zeros_like(self.transport.values[: ring.size(order)])
        for j in range(max(-power, 0), order // 2 + 1):
            rest, section = order - 2 * j, self.heat_coefficient(operator, power + j)
            dressed = np.zeros_like(total)
            dressed[: ring.size(rest)] = self.times(self.van_vleck.values, section, rest).values
            total += self.times(gaussian * (degrees == 2 * j), Tensor(dressed), order).values
        return Tensor(field.reduce(total), Bundle.SECTION)

    def _act(self, operator: Operator, section: Tensor, order: int) -> Tensor:
        total = operator.box * self.geometry.box(section, order).values
        total += operator.potential * self.ring.product(
            self.potential.values, "ij", section.values, "jk", "ik", order
        )
        if operator.curvature:
            curvature = self.times(self.geometry.scalar_curvature.values, section, order)
            total += self.ring.field.scale(operator.curvature, curvature.values)
        return Tensor(self.ring.field.reduce(total), Bundle.SECTION)

    def derivative_along(self, tensor: Tensor, direction: Array, count: int) -> Array:
        """u^a1 ... u^an nabla_a1 ... nabla_an T at the origin.

        That is (D/ds)^n T on the geodesic x = s u, a problem in one variable.
        """
        ring, field = self.ring, self.ring.field
        if count == 0:
            return np.array(tensor.values[0])

        def pull_back(form: Array, axis: int) -> Array:
            on_line = ring.restrict(form, direction, count - 1)
            return np.expand_dims(field.project(on_line, axis, direction), axis)

        christoffel = self.geometry.christoffel
        line = Connection(
            Series(field, 1),
            None if christoffel is None else pull_back(christoffel, 2),
            pull_back(self.geometry.gauge, 1),
        )
        values = ring.restrict(tensor.values, direction, count)
        for order in reversed(range(count)):
            values = line.gradient(Tensor(values, tensor.bundle), order).values[:, 0]
        return np.array(values[0])
