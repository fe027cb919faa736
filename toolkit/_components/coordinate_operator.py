"""The metric, connection and potential of H = -(g^ab d_a d_b + a^a d_a + b).

With nabla = d + A and H = -Box + Q, comparing the terms of first and zeroth order gives

    2 A^a = a^a + g^bc Gamma^a_bc          Q = nabla_a A^a + A_a A^a - b

where the divergence has Christoffel's symbols alone.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any

import sympy

from heatk._conventions import Convention
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._tensors import Declarations
from heatk._tensors import Tensor as Facts

from .._parsing.parser import parse
from .arguments import bundle_of, check_names, listed, metric_of, real_symbols
from .background import Background
from .evaluation import Evaluation
from .functions import FunctionField
from .geometry import Geometry, Tensor, accumulator, finished, inverted, moved
from .ratios import ONE, add_product, scaled
from .sources import Sources


class OperatorBackground(Background):
    """The background of a whole operator H, which is the same H in every convention."""

    def _reading(self, convention: Convention) -> tuple[int, Any]:
        own = (x for x in self._symbols if str(x) == "xi")
        xi = next(own, sympy.Symbol("xi")) if convention.xi == "xi" else convention.xi
        return -convention.box_sign, convention.ricci_sign * sympy.sympify(xi, strict=True)


def _potential() -> Expression:
    declared = Declarations({"A": {"type": "vector", "matrix": True}})
    return parse("A_{a;a} + A_a A_a + Q", declared=declared)


def laplace_form(
    coordinates: Sequence[Any], second: Any, first: Any, zeroth: Any
) -> tuple[Any, list[Any], Any]:
    """g_ab, A_a and Q as SymPy objects."""
    d = len(coordinates)
    if d == 1:
        second = [[second]] if listed(second) is None else second
        alone = listed(first) is None or isinstance(first, sympy.MatrixBase)
        first = [first] if alone and first is not None else first
    second = metric_of(second, d, "The coefficient g^ab")
    drift, zeroth, size = bundle_of(first, zeroth, d, ("coefficient a", "coefficient b"))
    entries = sympy.Tuple(second, zeroth, *drift)
    check_names(entries.free_symbols | set(coordinates))
    real = real_symbols(coordinates, entries)
    field, own = FunctionField([entries.xreplace(real)]), {new: x for x, new in real.items()}
    sources = Sources({}, field.converter(real), size or 1, None)
    inverse = sources.matrix(second, "coefficient g^ab")
    for (a, b), x in inverse.items():
        if not field.vanishes(field.plus(x, inverse.get((b, a)), scaled(ONE, -1))):
            raise HeatKError(
                f"The coefficient g^ab is not symmetric at [{a}, {b}]. A term 2 f d_x d_y puts f "
                "in both places."
            )
    given = {"Q": sources.matrix(-zeroth, "coefficient b")}

    def source(_: Geometry, facts: Facts) -> Tensor:
        return given[facts.name]

    metric = inverted(field, inverse, d)[0]
    geometry = Geometry(field, [real.get(x, x) for x in coordinates], metric, {}, source)
    sums, half = accumulator(), scaled(ONE, 1, 2)
    for a, entry in enumerate(drift):
        for key, x in sources.matrix(entry, "coefficient a", (a,)).items():
            add_product(sums[key], half, x)
    gamma = geometry.traced(geometry.christoffel, 1, 2)
    for ((a,), x), n in product(gamma.items(), range(size or 1)):
        add_product(sums[n, n, a], half, x)
    given["A"] = moved(field, finished(field, sums), 2, metric)

    def written(tensor: Tensor, rows: int | None, *last: int) -> Any:
        def entry(a: int, b: int) -> Any:
            x = tensor.get((a, b, *last))
            return field.to_sympy(x, own) if x else sympy.Integer(0)

        matrix = [[entry(a, b) for b in range(rows or 1)] for a in range(rows or 1)]
        return sympy.ImmutableMatrix(matrix) if rows else matrix[0][0]

    potential = Evaluation(geometry, size or 1, _potential()).components()
    connection = [written(given["A"], size, a) for a in range(d)]
    return written(metric, d), connection, written(potential, size)
