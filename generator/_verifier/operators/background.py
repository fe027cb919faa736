"""A random background on any ring of functions, and products of its tensors."""

from collections.abc import Collection, Hashable
from fractions import Fraction
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from .. import network as networks
from ..document import Factor
from ..factors import Recipe, Step, named_tensor, recipe_of
from ..geometry import Bundle, Geometry, Tensor
from ..modular import Array
from ..ring import Labels, Ring, convolve, join
from .documents import CONSTANTS, Document, Term
from .fibre import constant_tensors, tensor_basis

# Labels of the axes that are not tensor indices, whose labels are their names.
SPIN, GAUGE, FIBRE, COLUMN, _INNER = range(5)


class Node(NamedTuple):
    """Components in the orthonormal frame, where indices are simply summed."""

    values: Array
    labels: Labels


class Background:
    """A frame, a gauge connection, Q and the declared fields, all known to `order`."""

    def __init__(
        self, ring: Ring, rng: np.random.Generator, order: int, colours: int, tensors: Document,
        assumptions: Collection[str], h: Array | None = None,
    ) -> None:  # fmt: skip
        self.ring, self.order, self.colours = ring, order, colours
        field, d, size = ring.field, ring.variables, ring.size(order)
        self.constants = constant_tensors(field, d)

        def random(*shape: int) -> Array:
            return field.random(rng, size, *shape)

        def matrices(*shape: int, commuting: bool = False) -> Array:
            if commuting:
                return random(*shape, 1, 1) * np.eye(colours)
            return random(*shape, colours, colours)

        # The frame e_a^mu = delta + h. At a point, h starts at the second order.
        if h is None:
            h = random(d, d) * ("flat" not in assumptions)
            h[: ring.size(1) if ring.size(1) < size else 1] = 0
        self.h = h
        self.frame = frame = ring.constant(np.eye(d), order) + h
        self.coframe = coframe = ring.power(h, Fraction(-1), order)
        metric = ring.product(coframe, "ma", coframe, "na", "mn", order)
        inverse = ring.product(frame, "am", frame, "an", "mn", order)
        abelian = "abelian" in assumptions
        gauge = matrices(d, commuting=abelian) * ("no-gauge-field" not in assumptions)
        self.geometry = Geometry(ring, metric, inverse, gauge, order)
        potential = matrices(commuting=abelian or "commuting-potential" in assumptions)
        self.potential = Tensor(
            potential * ("no-potential" not in assumptions), Bundle.ENDOMORPHISM
        )

        self._declared = {}
        for name, facts in tensors.items():
            basis, matrix = tensor_basis(facts["type"], d), facts.get("matrix", False)
            amplitudes = (matrices if matrix else random)(basis.shape[-1])
            amplitudes *= "no-declared-fields" not in assumptions
            values = np.moveaxis(np.tensordot(basis, amplitudes, (-1, 1)), basis.ndim - 1, 0)
            tensor = Tensor(field.reduce(values), Bundle.ENDOMORPHISM if matrix else Bundle.TRIVIAL)
            self._declared[name] = self.transform(coframe, tensor, order)
        self._known: dict[Hashable, Tensor] = {}

    def transform(self, matrix: Array, tensor: Tensor, order: int) -> Tensor:
        """Apply the frame or the coframe to every tensor index."""
        for slot in tensor.labels():
            if isinstance(slot, int):
                tensor = self.geometry.transform(matrix, tensor, slot, order)
        return Tensor(tensor.values[: self.ring.size(order)], tensor.bundle)

    def spin_connection(self) -> Array:
        """omega_mab = e_a^n nabla_m e_bn."""
        ring, order, christoffel = self.ring, self.order - 1, self.geometry.christoffel
        gradient = ring.partials(self.coframe, order)
        if christoffel is not None:
            gradient -= ring.product(christoffel, "cmn", self.coframe, "cb", "mnb", order)
        return ring.product(self.frame, "an", ring.field.reduce(gradient), "mnb", "mab", order)

    def volume(self) -> Array:
        """sqrt(det g)."""
        return self.ring.exp(-self.ring.log_determinant(self.h, self.order), self.order)

    def differentiate(
        self, geometry: Geometry, tensor: Tensor, steps: tuple[Step, ...], order: int
    ) -> Tensor:
        """Gradients, divergences and traces, and then the components in the frame."""
        for n, step in enumerate(steps, start=1):
            tensor = step.apply(geometry, tensor, order + sum(s.derivatives for s in steps[n:]))
        return self.transform(self.frame, tensor, order)

    def constant_times(self, values: Array, labels: Labels, node: Node) -> Node:
        """Multiply by a constant tensor, and sum over every label that then stands twice."""
        field, labels = self.ring.field, list(labels)
        kept = [label for label in labels if labels.count(label) == 1]
        axes, result = ("".join("abcdefghijk"[labels.index(i)] for i in x) for x in (labels, kept))
        values = field.reduce(np.einsum(f"{axes}->{result}", values))[None]
        return Node(*join(lambda a, b: field.matmul(a[0].T, b), values, kept, *node))

    def _components(self, factor: Factor, order: int) -> tuple[Tensor, Labels, Recipe]:
        """A field with its derivatives, in the frame, and the names of its open indices."""
        name, (recipe, labels) = factor.tensor, recipe_of(factor)
        if (recipe, order) not in self._known:
            if name == "epsilon" and name in self.constants:
                values = self.ring.constant(self.constants[name], self.order)
                tensor = self.transform(self.coframe, Tensor(values), self.order)
            elif name in CONSTANTS and name not in ("g", *self._declared):
                raise ValueError(f"a trace in this dimension cannot hold {name}")
            else:
                tensor = self._declared.get(name) or named_tensor(
                    self.geometry, self.potential, name
                )
            self._known[recipe, order] = self.differentiate(
                self.geometry, tensor, recipe.steps, order
            )
        return self._known[recipe, order], labels, recipe

    def _times(self, factor: Factor, node: Node, order: int) -> Node:
        def matrix(axis: int, labels: Labels) -> tuple[Labels, Node]:
            inner = [_INNER if label == axis else label for label in node.labels]
            return [*labels, axis, _INNER], Node(node.values, inner)

        name = factor.tensor
        labels: Labels = factor.indices
        if name in CONSTANTS and name not in self._declared:
            if name not in self.constants or factor.derivatives:
                raise ValueError(f"{name} has derivatives, or needs four dimensions")
            if name.startswith("gamma"):
                labels, node = matrix(SPIN, labels)
            return self.constant_times(self.constants[name], labels, node)
        (values, bundle), labels, _ = self._components(factor, order)
        if bundle is Bundle.ENDOMORPHISM:
            labels, node = matrix(GAUGE, labels)
        both = [*labels, *node.labels]
        kept = [label for label in both if both.count(label) == 1]
        return Node(self.ring.product(values, labels, *node, kept, order), kept)

    def multiply(self, term: Term, node: Node, order: int) -> Node:
        """The term times the node, factor by factor from the right."""
        for factor in reversed(term.factors):
            node = self._times(factor, node, order)
        return Node(self.ring.field.scale(term.coefficient, node.values), node.labels)

    def trace(self, terms: list[Term]) -> Array:
        """The gauge trace of a sum of terms, to order zero."""
        ring, field, network = self.ring, self.ring.field, networks.Network()
        multiply = partial(convolve, field, ring.table(0))
        total = ring.constant(np.zeros(()), 0)
        for coefficient, factors in terms:
            parts = [self._components(factor, 0) for factor in factors]
            count = sum(tensor.bundle is Bundle.ENDOMORPHISM for tensor, _, _ in parts)
            links = pairwise([*range(count), 0])
            nodes = (
                []
                if count
                else [networks.Node(ring.constant(np.array(self.colours), 0), [], 0, "")]
            )
            for (values, bundle), labels, recipe in parts:
                if bundle is Bundle.ENDOMORPHISM and count == 1:
                    values = field.reduce(np.trace(values, axis1=-2, axis2=-1))
                elif bundle is Bundle.ENDOMORPHISM:
                    labels = [*labels, *next(links)]
                nodes.append(networks.Node(values, labels, 0, (recipe, len(labels))))
            total += field.scale(coefficient, network.contract(nodes, lambda *_: multiply).values)
        return field.reduce(total)
