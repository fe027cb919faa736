"""What a background gives its geometry: the potential, declared fields and epsilon."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import permutations, product
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from heatk._errors import HeatKError
from heatk._tensors import BUILT_IN
from heatk._tensors import Tensor as Facts

from .fields import components_of, parity
from .geometry import Geometry, Key, Tensor
from .ratios import ONE, Ratio, scaled


class Sources:
    """The tensors that do not follow from the metric and the connection alone.

    `convert` takes an entry, and its name for a message. `coupling` times R is a part of the
    potential that the expression has already.
    """

    def __init__(
        self,
        values: Mapping[str, Any],
        convert: Callable[[Any, str], Ratio | None],
        size: int,
        signature: str | None,
        coupling: Any = 0,
    ) -> None:
        self._values, self._convert, self._size = values, convert, size
        self._signature, self._coupling = signature, coupling

    def matrix(self, entry: Any, what: str, last: Key = ()) -> Tensor:
        """A matrix, or a scalar times the unit one."""
        entry = entry if entry.is_Matrix else entry * sympy.eye(self._size)
        keys = product(range(entry.rows), repeat=2)
        return {key + last: x for key in keys if (x := self._convert(entry[key], what))}

    def __call__(self, geometry: Geometry, facts: Facts) -> Tensor:
        field, name = geometry.field, facts.name
        if facts is BUILT_IN["epsilon"]:
            volume = self._volume(geometry)
            return {order: scaled(volume, parity(order)) for order in permutations(range(4))}
        if name not in self._values:
            raise HeatKError(
                f"The background gives no value to the field {name}. Give it one, which may be "
                f"0, as in background.with_fields({name}=...)."
            )
        tensor, what = Tensor(), "potential" if name == "Q" else f"field {name}"
        for key, entry in components_of(self._values[name], facts, geometry.dimension).items():
            if facts.matrix:
                tensor |= self.matrix(entry, what, key)
            elif x := self._convert(entry, what):
                tensor[key] = x
        if name == "Q" and self._coupling:
            weight, scalar = self._convert(-self._coupling, what), geometry.plain("R").get(())
            for n in range(self._size):
                if x := field.plus(tensor.pop((n, n), None), scalar, weight):
                    tensor[n, n] = x
        sign = scaled(ONE, 1 if facts.symmetry == "antisymmetric" else -1)
        first = 2 * facts.matrix
        for key, n in product(tensor, range(first, first + facts.rank - 1)):
            other = (*key[:n], key[n + 1], key[n], *key[n + 2 :])
            if not field.vanishes(field.plus(tensor[key], tensor.get(other), sign)):
                raise HeatKError(
                    f"The field {name} must be {facts.symmetry}, and its components "
                    f"{list(key[first:])} and {list(other[first:])} are not. A dict of "
                    "components is filled in for you."
                )
        trace = geometry.traced(tensor, first, first + 1) if facts.traceless else {}
        if not all(map(field.vanishes, trace.values())):
            raise HeatKError(f"The field {name} is declared traceless, and its trace is not zero.")
        return tensor

    def _volume(self, geometry: Geometry) -> Ratio:
        """epsilon_1234. Its square is det g, for epsilon epsilon is +24 in the algebra."""
        field, determinant = geometry.field, geometry.determinant
        if geometry.dimension != 4:
            raise HeatKError(
                f"epsilon needs dimension 4, not the background's {geometry.dimension}."
            )
        square = field.to_sympy(determinant, {})
        if (given := self._values.get("epsilon")) is not None:
            root = self._convert(given, "epsilon") if isinstance(given, sympy.Expr) else None
            if root and field.vanishes(field.plus(determinant, root, scaled(root, -1))):
                return root
            raise HeatKError(
                "The value of epsilon is its component in the order of the coordinates, and its "
                f"square must be the metric's determinant, {_shown(square)}."
            )
        unknown = square.atoms(sympy.Symbol, AppliedUndef)
        real = square.xreplace({x: sympy.Dummy(real=True) for x in unknown if x.is_real is None})
        signs = [part.is_nonnegative for part in real.as_numer_denom()]
        if all(signs) or (self._signature == "(++++)" and not real.is_nonpositive):
            root = field.convert(sympy.sqrt(square))
            assert root
            return root
        raise HeatKError(
            f"The metric's determinant, {_shown(square)}, is not known to be positive. epsilon is "
            "Euclidean, with epsilon_1234^2 = det g, so a Lorentzian metric leaves the choice of "
            "+i or -i. Give that component: background.with_fields(epsilon=...)."
        )


def _shown(e: Any) -> str:
    return f"{e.xreplace({x: sympy.Symbol(x.name) for x in e.atoms(sympy.Dummy)})!s:.200}"
