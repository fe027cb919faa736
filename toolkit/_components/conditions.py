"""Whether a background meets the assumptions under which an expression was reduced.

The conditions hold to all orders in derivatives. An expression's own terms set no bound on the
order, because those that an assumption removed are gone.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from itertools import product

from heatk._errors import HeatKError
from heatk.algebra import Setting

from .._parsing.parser import parse
from .evaluation import Evaluation
from .functions import FunctionField
from .geometry import Geometry, Key, Tensor, accumulator, finished, grouped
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
# The fields that must commute, with all their derivatives.
_COMMUTING = {
    "abelian": [("F", "F"), ("F", "Q"), ("Q", "Q")],
    "commuting-potential": [("F", "Q"), ("Q", "Q")],
}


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


def _span(geometry: Geometry, name: str) -> list[Tensor]:
    """Matrices of which each component of each derivative of F or Q is a combination.

    The coefficients are functions, so there are size^2 at most, and Christoffel symbols add none.
    """
    field, waiting = geometry.field, _matrices(geometry.plain(name))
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


def _failure(geometry: Geometry, size: int, name: str, names: set[str]) -> str | None:
    field = geometry.field
    for condition in _ZERO[name]:
        components = Evaluation(geometry, size, parse(condition)).components()
        if not all(map(field.vanishes, components.values())):
            return f"{condition} is not zero"
    for left, right in _COMMUTING.get(name, []) if size > 1 else []:
        pairs = product(_span(geometry, left), _span(geometry, right))
        if not all(_commute(field, *pair) for pair in pairs):
            other = "itself" if left == right else right
            return f"{left} does not commute with {other}, derivatives included"
    # Only with constant fields does a reduction divide by R. Others hold in the flat limit too.
    constant = name == "maximally-symmetric" and "covariantly-constant" in names
    if constant and field.vanishes(geometry.plain("R").get(())):
        return "R is zero"
    return None


def check_assumptions(geometry: Geometry, size: int, assumptions: Iterable[str]) -> None:
    names = set(Setting(assumptions).assumptions)
    for name in sorted(names):
        if failure := _failure(geometry, size, name, names):
            raise HeatKError(
                f"The expression assumes {name!r}, but on this background {failure}. "
                "Take the entry without that assumption."
            )
