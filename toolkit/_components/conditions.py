"""Whether a background meets the assumptions and equations under which an expression was reduced.

The conditions hold to all orders in derivatives. An expression's own terms set no bound on the
order, because those that an assumption removed are gone.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import combinations_with_replacement, product
from typing import Any

from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._tensors import BUILT_IN
from heatk._tensors import Tensor as Facts
from heatk.algebra import Setting

from .._parsing.parser import parse
from .evaluation import Evaluation
from .functions import FunctionField
from .geometry import Geometry, Key, Tensor, accumulator, finished, grouped
from .point import Point
from .ratios import add_product, scaled

_EINSTEIN = ["d R_{a b} - R g_{a b}", "R_{;a}"]
# What must vanish everywhere, and so does with all its derivatives.
_ZERO = {
    "flat": ["R_{a b c e}"],
    "ricci-flat": ["R_{a b}"],
    "einstein": _EINSTEIN,
    "maximally-symmetric": ["C_{a b c e}", *_EINSTEIN],
    "covariantly-constant": ["R_{a b c e;f}", "F_{a b;c}", "Q_{;a}"],
    "abelian": [],
    "commuting-potential": [],
    "no-gauge-field": ["F_{a b}"],
    "no-potential": ["Q"],
}
# The fields that must commute with every matrix, with all their derivatives.
_COMMUTING = {"abelian": ["F", "Q"], "commuting-potential": ["Q"]}


def _matrices(tensor: Tensor) -> list[Tensor]:
    matrices: dict[Key, Tensor] = defaultdict(dict)
    for key, value in tensor.items():
        matrices[key[2:]][key[:2]] = value
    return list(matrices.values())


def _commute(field: FunctionField, left: Tensor, right: Tensor) -> bool:
    sums = accumulator()
    for first, second, sign in (left, right, 1), (right, left, -1):
        rows = grouped(second, 0)
        for (row, middle), x in first.items():
            for (column,), y in rows[middle]:
                add_product(sums[row, column], scaled(x, sign), y)
    return all(map(field.vanishes, finished(field, sums).values()))


def _span(geometry: Geometry, facts: Facts) -> list[Tensor]:
    """Matrices of which each component of each derivative of a field is a combination.

    The coefficients are functions, so there are size^2 at most, and Christoffel symbols add none.
    """
    field, waiting = geometry.field, _matrices(geometry.plain(facts))
    basis: list[tuple[Key, Tensor]] = []
    found = []
    while waiting:
        matrix = rest = waiting.pop(0)
        for pivot, row in basis:
            if pivot in rest:
                sums = accumulator()
                for part, weight in (rest, row[pivot]), (row, scaled(rest[pivot], -1)):
                    for key, value in part.items():
                        add_product(sums[key], weight, value)
                rest = finished(field, sums)
        if pivots := [key for key, value in rest.items() if not field.vanishes(value)]:
            basis.append((pivots[0], rest))
            found.append(matrix)
            waiting += _matrices(geometry.derivative(matrix, matrix=True))
    return found


def _failure(
    geometry: Geometry, size: int, name: str, names: set[str], fields: Sequence[Facts]
) -> str | None:
    field = geometry.field
    for condition in _ZERO[name]:
        components = Evaluation(geometry, size, parse(condition)).components()
        if not all(map(field.vanishes, components.values())):
            return f"{condition} is not zero"
    for facts in fields if name == "covariantly-constant" else ():
        derivative = geometry.factor(facts, tuple(range(facts.rank + 1)))
        if not all(map(field.vanishes, derivative.values())):
            return f"the derivative of {facts.name} is not zero"
    central = _COMMUTING.get(name, []) if size > 1 else []
    matrices = [BUILT_IN["F"], BUILT_IN["Q"], *(facts for facts in fields if facts.matrix)]
    for left, right in combinations_with_replacement(matrices, 2):
        if left.name in central or right.name in central:
            pairs = product(_span(geometry, left), _span(geometry, right))
            if not all(_commute(field, *pair) for pair in pairs):
                other = "itself" if left == right else right.name
                return f"{left.name} does not commute with {other}, derivatives included"
    # Only with constant fields does a reduction divide by R. Others hold in the flat limit too.
    constant = name == "maximally-symmetric" and "covariantly-constant" in names
    if constant and field.vanishes(geometry.plain("R").get(())):
        return "R is zero"
    return None


def check_assumptions(
    geometry: Geometry, size: int, e: Expression, fields: Sequence[Facts]
) -> None:
    """`fields` are the declared ones that have values."""
    names = set(Setting.of(e).assumptions)
    for name in sorted(names):
        if failure := _failure(geometry, size, name, names, fields):
            raise HeatKError(
                f"The expression assumes {name!r}, but on this background {failure}. "
                "Take the entry without that assumption."
            )


def check_equations(
    geometry: Geometry,
    size: int,
    e: Expression,
    values: Mapping[Any, Any],
    symbols: Mapping[str, Any],
) -> None:
    """They must hold everywhere, for the `values` of all but the coordinates."""
    if not e.equations:
        return
    constants = {
        key: x
        for key, x in values.items()
        if not key.is_Symbol or not (key in geometry.coordinates or x.has(*geometry.coordinates))
    }
    point = Point(geometry.field, constants)
    for equation in e.equations:
        start = f"The expression assumes {equation.text(e.convention)}"
        try:
            rest = Evaluation(geometry, size, equation.zero(), None, symbols).components()
            holds = all(point.field.vanishes(point.result(x)) for x in rest.values())
        except ZeroDivisionError:
            holds = False
        except HeatKError as error:
            raise HeatKError(f"{start}, which must be checked. {error}") from None
        if not holds:
            free = any(term.parameters for term in equation.right)
            raise HeatKError(
                f"{start}, which does not hold on this background. "
                + "Give its parameters their values with at=, or take" * free
                + "Take" * (not free)
                + " the result without that equation."
            )
