"""An expression's components on a background."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from itertools import product
from typing import Any

import sympy

from heatk._conventions import to_standard
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._parameters import value_of
from heatk._terms import Factor
from heatk.generator._progress import Progress

from .geometry import Geometry, Key, Pattern, Tensor, accumulator, finished
from .network import Label, Network, Node, picker
from .point import Point
from .ratios import ONE, Ratio, Sum, add_product, scaled


def _parameter(name: str, exponent: int, dimension: int, symbols: Mapping[str, Any]) -> Any:
    known = {"d": sympy.Integer(dimension), "i": sympy.I, **symbols}
    value = value_of(name, lambda parameter: known.get(parameter, sympy.Symbol(parameter)))
    if not value and exponent < 0:
        raise HeatKError(
            f"The expression divides by {name}, and the background has dimension {dimension}. "
            "Use a form without that denominator, such as the Riemann basis."
        )
    return value**exponent


def _recipe(factor: Factor) -> tuple[str, Pattern]:
    written = factor.indices + factor.derivatives[::-1]
    return factor.tensor, tuple(map(list(dict.fromkeys(written)).index, written))


class Evaluation:
    """One expression on one geometry.

    Tensors are taken at the `point` after differentiation. `symbols` stand for parameters.
    """

    def __init__(
        self,
        geometry: Geometry,
        size: int,
        expression: Expression,
        point: Point | None = None,
        symbols: Mapping[str, Any] | None = None,
    ) -> None:
        self._geometry = geometry
        self._field = (point or geometry).field
        self._dimension = geometry.dimension
        self._expression = expression
        self._point = point
        self._symbols = symbols or {}
        self._identity: Tensor = {(n, n): ONE for n in range(size)}
        self._everywhere: dict[tuple[str, Pattern], Tensor] = {}
        self._factors: dict[tuple[str, Pattern], Tensor] = {}
        inverse = self._restricted(geometry.inverse)
        self._network = Network(self._field, inverse, self._dimension, size)

    def _restricted(self, tensor: Tensor) -> Tensor:
        if self._point is None:
            return tensor
        return {key: y for key, x in tensor.items() if (y := self._point.component(x))}

    def _coefficients(self) -> dict[tuple[Factor, ...], Ratio | None]:
        """What multiplies each product of the default convention's tensors, unless one is zero."""
        e = self._expression
        names = {factor.tensor for term in e.terms for factor in term.factors}
        if others := sorted(name for name in names if e.declared[name].symmetrized):
            raise HeatKError(
                f"A background gives values to ordinary tensors, but not to {', '.join(others)}. "
                "Simplify the expression first."
            )
        zero = {name for name in sorted(names) if not self._geometry.plain(e.declared[name])}
        scalars = {
            parameters: sympy.Mul(
                *(_parameter(*item, self._dimension, self._symbols) for item in parameters)
            )
            for parameters in {term.parameters for term in e.terms}
        }
        terms = [term for term in e.terms if not any(f.tensor in zero for f in term.factors)]
        sums: dict[tuple[Factor, ...], Sum] = defaultdict(dict)
        # The convention's F is the commutator divided by i, if it has an i.
        numbers = (term._replace(parameters=()) for term in terms)
        standard = to_standard(numbers, e.convention, e.declared)
        for term, (number, _, i) in zip(terms, standard, strict=True):
            scalar = self._geometry.field.convert(scalars[term.parameters] * (sympy.I if i else 1))
            if scalar and self._point:
                scalar = self._point.component(scalar)
            # A term whose coefficient is zero at the point stays: its tensors may have a pole.
            total = sums[term.factors]
            if scalar:
                add_product(total, scaled(scalar, *number.as_integer_ratio()))
        return {factors: self._field.total(total) for factors, total in sums.items()}

    def _tensor(self, factor: Factor) -> Tensor:
        if (recipe := _recipe(factor)) not in self._everywhere:
            facts = self._expression.declared[factor.tensor]
            self._everywhere[recipe] = self._geometry.factor(facts, recipe[1])
        return self._everywhere[recipe]

    def _node(self, factor: Factor) -> Node:
        if (recipe := _recipe(factor)) not in self._factors:
            self._factors[recipe] = self._restricted(self._tensor(factor))
        written = factor.indices + factor.derivatives[::-1]
        labels = tuple(index for index in written if written.count(index) == 1)
        return Node(recipe, labels, self._factors[recipe])

    def _product(self, factors: tuple[Factor, ...]) -> Tensor:
        # The cheap factors come first: if one is zero, no deep derivative is taken for nothing.
        # It must be zero everywhere, for at a point it may meet another's pole.
        for factor in sorted(factors, key=lambda f: len(f.derivatives)):
            if not self._tensor(factor):
                return {}
        declared = self._expression.declared
        nodes = [self._node(f) for f in factors if not declared[f.tensor].matrix]
        chain = [self._node(f) for f in factors if declared[f.tensor].matrix]
        traced = self._expression.traced
        chain += [Node("1", (), self._identity)] * (1 + traced - len(chain))
        for row, node in enumerate(chain):
            column = (row + 1) % len(chain) if traced else row + 1
            nodes.append(node._replace(labels=(row, column, *node.labels)))
        _, labels, components = self._network.contracted(nodes)
        if not components:
            return {}
        wanted: list[Label] = [*self._expression.free_indices, *(() if traced else (0, len(chain)))]
        arrange = picker([labels.index(label) for label in wanted])
        return {arrange(key): value for key, value in components.items()}

    def components(self, progress: Progress | None = None) -> Tensor:
        """Keys hold the free indices in order and then, unless traced, the row and the column."""
        sums, coefficients = accumulator(), self._coefficients()
        for done, (factors, coefficient) in enumerate(coefficients.items()):
            if progress:
                progress.done, progress.total = done, len(coefficients)
            for key, value in self._product(factors).items():
                if coefficient:
                    add_product(sums[key], coefficient, value)
        tensor = finished(self._field, sums)
        return self._averaged(tensor) if self._expression.symmetrized else tensor

    def _averaged(self, tensor: Tensor) -> Tensor:
        n = len(self._expression.free_indices)
        orders: dict[Key, list[Key]] = defaultdict(list)
        for indices in product(range(self._dimension), repeat=n):
            orders[tuple(sorted(indices))].append(indices)
        sums = accumulator()
        for key, value in tensor.items():
            add_product(sums[(*sorted(key[:n]), *key[n:])], ONE, value)
        result = {}
        for key, total in finished(self._field, sums).items():
            mean = scaled(total, 1, len(orders[key[:n]]))
            result.update({indices + key[n:]: mean for indices in orders[key[:n]]})
        return result
