"""Both sides of an integrated entry as numbers, on a formal torus."""

from collections.abc import Hashable, Iterator
from fractions import Fraction
from functools import partial

import numpy as np

from .document import MATRICES, Factor, Sector
from .factors import differentiate, recipe_of
from .geometry import Bundle, Geometry, Tensor
from .heat_trace import Perturbation, heat_trace_coefficient
from .modular import Array, PrimeField
from .network import Network, Node, matrix_labels
from .specialize import Monomial, Operator
from .waves import Waves


def random_perturbation(
    field: PrimeField, rng: np.random.Generator, waves: int, dimension: int, matrix_size: int,
    sector: Sector,
) -> Perturbation:  # fmt: skip
    """Waves of one polarization each. They span all waves, and the check is linear in each."""
    momenta = field.random(rng, waves, dimension)
    momenta[-1] = field.reduce(-momenta[:-1].sum(axis=0))
    e = field.random(rng, waves, dimension)
    length = 3 if not sector.flat else 1 if sector.gauge == "zero" else 2
    vertices = field.random(rng, waves, length, matrix_size, matrix_size)
    if not sector.flat:  # the metric is no matrix
        vertices[:, 2] = field.random(rng, waves, 1, 1) * np.eye(matrix_size)
        if sector.gauge == "zero":  # the connection of partial_a g^ab partial_b is a gradient
            slopes = field.reduce((e * momenta).sum(axis=1))
            vertices[:, 1] = field.reduce(slopes[:, None, None] * vertices[:, 2])
    return Perturbation(momenta, e, vertices)


def _partitions(waves: frozenset[int], blocks: list[frozenset[int]]) -> Iterator[list[int]]:
    """The ways to share out some waves among these blocks, by the blocks' places."""
    if not waves:
        yield []
    for place, block in enumerate(blocks):
        if waves and min(waves) in block and block <= waves:
            yield from ([place, *rest] for rest in _partitions(waves - block, blocks))


class Torus:
    """The g, A and Q for which H = s L, where L = g^ab partial_a partial_b + b^a partial_a + c.

    Choosing L first keeps Dyson's series short, and loses nothing: every H has this form. Only
    where a sector restricts Q does c follow from it, and then it holds products of waves.
    """

    def __init__(
        self, field: PrimeField, perturbation: Perturbation, operator: Operator, k: int,
        sector: Sector,
    ) -> None:  # fmt: skip
        self.field, self.perturbation, self.operator, self.k = field, perturbation, operator, k
        momenta, e, vertices = perturbation
        self.ring = ring = Waves(field, momenta)
        self.order = order = 2 * k
        self.matrix_size = vertices.shape[-1]
        unit = np.eye(self.matrix_size)

        strength = vertices[:, 2, :1, :1] if vertices.shape[1] == 3 else 0
        h = ring.superpose(field.reduce(strength * field.reduce(e[:, :, None] * e[:, None])))
        slope = vertices[:, None, 1] if vertices.shape[1] > 1 else 0 * unit
        b = ring.superpose(field.reduce(e[:, :, None, None] * slope))
        c = ring.superpose(vertices[:, 0])
        metric, inverse = ring.power(h, Fraction(-1), order), ring.power(h, Fraction(1), order)
        self.vielbein = ring.power(h, Fraction(1, 2), order)
        self.volume = ring.exp(field.scale(Fraction(-1, 2), ring.log_determinant(h, order)), order)

        # Box = g^ab partial_a partial_b + (2 A^c - g^ab Gamma^c_ab) partial_c + (Box 1).
        christoffel = Geometry(ring, metric, inverse, 0 * b, order).christoffel
        if christoffel is not None:
            b += ring.product(inverse, "ab", christoffel, "cab", "c", order)[..., None, None] * unit
        gauge = ring.product(metric, "ac", field.scale(Fraction(1, 2), b), "cij", "aij", order)
        self.geometry = geometry = Geometry(ring, metric, inverse, gauge, order)
        box_of_one = geometry.box(Tensor(ring.constant(unit, order), Bundle.SECTION), order)
        coupling = field.scale(operator.curvature, geometry.scalar_curvature.values)
        rest = operator.box * box_of_one.values + coupling[:, None, None] * unit
        if sector.potential != "matrix":
            chosen = c[:, :1, :1] * unit * (sector.potential != "zero")
            c = field.reduce(operator.box * (chosen + rest))
        self._c, potential = c, operator.potential * (operator.box * c - rest)
        self.potential = Tensor(field.reduce(potential), Bundle.ENDOMORPHISM)

    def heat_trace(self) -> int:
        """The coefficient of t^k, from exp(-tH) = exp(-s t L). A product of waves is one vertex."""
        momenta, e, vertices = self.perturbation
        parts = {s: c for s, c in zip(self.ring.subsets, self._c, strict=True) if s}
        blocks = [s for s, c in parts.items() if len(s) == 1 or c.any()]
        every = Perturbation(
            self.field.reduce(np.array([momenta[list(s)].sum(axis=0) for s in blocks])),
            e[list(map(min, blocks))],
            np.array([vertices[min(s)] * (len(s) == 1) for s in blocks]),
        )
        every.vertices[:, 0] = [parts[s] for s in blocks]
        total = sum(
            heat_trace_coefficient(self.field, Perturbation(*(a[places] for a in every)), self.k)
            for places in _partitions(self.ring.subsets[-1], blocks)
        )
        return -self.operator.box * total if self.k % 2 else total

    def _orthonormal(self, tensor: Tensor) -> Array:
        """Components in a frame, where indices are simply summed."""
        for slot in tensor.labels():
            if isinstance(slot, int):
                tensor = self.geometry.transform(self.vielbein, tensor, slot, self.order)
        return np.ascontiguousarray(tensor.values)

    def integrate(self, monomials: dict[Monomial, int]) -> int:
        """The integral of the trace of the sum of the terms."""
        ring, field = self.ring, self.field
        fields = {m: sum(factor.tensor != "g" for factor in m) for m in monomials}
        visible = [monomial for monomial in monomials if fields[monomial] <= ring.count]
        recipes = {factor: recipe_of(factor) for monomial in visible for factor in monomial}
        distinct = dict.fromkeys(recipe for recipe, _ in recipes.values())
        components = {
            recipe: self._orthonormal(tensor)
            for recipe, tensor in differentiate(self.geometry, self.potential, distinct)
        }

        def node(factor: Factor, links: list[Hashable], spare: int) -> Node:
            recipe, names = recipes[factor]
            count = int(factor.tensor != "g")
            values = components[recipe][ring.window(count, spare)]
            if links and links[0] == links[1]:
                values, links = field.reduce(np.trace(values, axis1=-2, axis2=-1)), []
            return Node(values, [*names, *links], count, (recipe, spare, len(links)))

        density, network = np.zeros(ring.size(self.order)), Network()
        for monomial in visible:
            spare = ring.count - fields[monomial]
            links = matrix_labels(monomial, traced=True)
            nodes = [node(*pair, spare) for pair in zip(monomial, links, strict=True)]
            scalar = network.contract(nodes, partial(ring.multiply_windows, spare=spare))
            has_matrix = any(factor.tensor in MATRICES for factor in monomial)
            coefficient = monomials[monomial] * (1 if has_matrix else self.matrix_size)
            density[ring.window(scalar.fields, spare)] += field.scale(coefficient, scalar.values)
        return int(ring.product(self.volume, "", field.reduce(density), "", "", self.order)[-1])
