"""Both sides of an entry as numbers, at the origin of a random background."""

from collections.abc import Hashable
from functools import cache, lru_cache

import numpy as np

from .document import MATRICES, Entry, Factor, Sector
from .factors import Recipe, differentiate, recipe_of
from .geometry import Bundle, Tensor
from .modular import Array, PrimeField
from .network import FIRST_ROW, LAST_COLUMN, Network, Node, matrix_labels
from .normal import NormalBackground
from .specialize import Monomial


class Point:
    """A background, with random vectors to close the free indices and the matrix indices."""

    def __init__(
        self, seed: int, dimension: int, matrix_size: int, order: int, sector: Sector,
        spheres: tuple[int, ...],
    ) -> None:  # fmt: skip
        rng = np.random.default_rng([seed, order])
        self.field = field = PrimeField.from_seed(seed)
        self.background = NormalBackground(
            field, rng, dimension, matrix_size, order, sector, spheres
        )
        self._directions = field.random(rng, order, dimension)
        self._vectors = [*self._directions, *field.random(rng, 2, matrix_size)]
        self._factors: dict[Recipe, Array] = {}

    def _ends(self, entry: Entry) -> dict[Hashable, int]:
        """For each label that is not summed, which vector closes it."""
        ends: dict[Hashable, int] = {
            name: 0 if entry.symmetrized else position
            for position, name in enumerate(entry.free_indices)
        }
        if not entry.traced:
            ends.update({FIRST_ROW: -2, LAST_COLUMN: -1})
        return ends

    def _close(self, matrix: Array, entry: Entry) -> int:
        if entry.traced:
            return int(np.trace(matrix))
        row = self.field.project(matrix, 0, self._vectors[-2])
        return int(self.field.project(row, 0, self._vectors[-1]))

    def _identity(self, entry: Entry) -> int:
        return self._close(np.eye(self.background.matrix_size), entry)

    def limit(self, tensor: Tensor, entry: Entry) -> int:
        """The coincidence limit of the derivatives of `tensor` that the entry asks for."""
        count = len(entry.free_indices)
        if entry.symmetrized:
            values = self.background.derivative_along(tensor, self._directions[0], count)
        else:
            for order in reversed(range(count)):
                tensor = self.background.geometry.gradient(tensor, order)
            values = tensor.values[0]
            for direction in self._directions[:count]:
                values = self.field.project(values, 0, direction)
        if tensor.bundle is Bundle.TRIVIAL:
            return int(values) * self._identity(entry)
        return self._close(values, entry)

    def evaluate(self, monomials: dict[Monomial, int], entry: Entry) -> int:
        """The sum of the terms. At the origin g_ab = delta_ab, so indices are simply summed."""
        symmetrized = entry.free_indices if entry.symmetrized else ()
        distinct = dict.fromkeys(factor for monomial in monomials for factor in monomial)
        recipes = {factor: recipe_of(factor, symmetrized) for factor in distinct}
        self._prepare([recipe for recipe, _ in recipes.values()])
        ends, identity = self._ends(entry), self._identity(entry)
        closed: dict[Hashable, tuple[Array, int]] = {}

        @cache
        def node(factor: Factor, *links: Hashable) -> Node:
            recipe, names = recipes[factor]
            looped = bool(links) and links[0] == links[1]
            labels = [*names] if looped else [*names, *links]
            key = recipe, *[ends.get(label) for label in labels]
            if key not in closed:
                values = self._factors[recipe]
                if looped:
                    values = self.field.reduce(np.trace(values, axis1=-2, axis2=-1))
                for axis in reversed(range(values.ndim)):
                    if labels[axis] in ends:
                        values = self.field.project(values, axis, self._vectors[ends[labels[axis]]])
                closed[key] = values[None], -1 - len(closed)
            values, number = closed[key]
            return Node(values, [label for label in labels if label not in ends], 1, number)

        def multiply(left: Array, right: Array) -> Array:
            return self.field.matmul(left[0].T, right[0])

        total, network = 0, Network()
        for monomial, coefficient in monomials.items():
            links = matrix_labels(monomial, entry.traced)
            nodes = [node(factor, *own) for factor, own in zip(monomial, links, strict=True)]
            if nodes:
                coefficient *= int(network.contract(nodes, lambda *_: multiply).values[0])
            if not any(factor.tensor in MATRICES for factor in monomial):
                coefficient *= identity
            total += coefficient
        return total

    def _prepare(self, recipes: list[Recipe]) -> None:
        background = self.background
        missing = [recipe for recipe in dict.fromkeys(recipes) if recipe not in self._factors]
        for recipe, tensor in differentiate(background.geometry, background.potential, missing):
            self._factors[recipe] = background.derivative_along(
                tensor, self._directions[0], recipe.along
            )


# A sweep over the tables meets one background for each weight.
cached_point = lru_cache(maxsize=12)(Point)
