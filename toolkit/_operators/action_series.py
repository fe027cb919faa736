"""An action as a series in the mass: its sums, its multiples, its text and its JSON."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from itertools import pairwise
from operator import or_
from typing import Any, NamedTuple, Self

from heatk._conventions import exact
from heatk._entry import whole_number
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._formal import common
from heatk._tensors import NOTHING, Declarations
from heatk._terms import scaled
from heatk._wellformed import check_declared
from heatk.algebra import Setting

from .._coefficients.series_json import expression_in, read_series, series_text, typed
from .._core.series import Row, Sum, fraction, power
from .._reduction.simplify import simplify


class Order(NamedTuple):
    """coefficient pi^pi_power m^mass_power times the expression, which is int tr [a_k].

    If `logarithmic`, it is multiplied by ln(Lambda^2/m^2) too, with Lambda the cutoff.
    """

    k: int
    coefficient: Fraction
    pi_power: int
    mass_power: int
    logarithmic: bool
    expression: Expression


@dataclass(frozen=True, repr=False)
class Action(Sum):
    """Some orders of (statistics / 2) Tr ln(H + m^2), in Euclidean signature.

    Without `gauged`, the trace that is left is over one component. A sum has no `statistics`.
    A number of species is an exact number, or a name: `3 * scalar + "Nf" * dirac`.
    """

    orders: tuple[Order, ...]
    dimension: int
    statistics: Fraction | int | None
    gauged: bool = False

    def __mul__(self, other: Fraction | int | str) -> Self:
        name = str(other) if getattr(other, "is_Symbol", False) else other
        return self._species(name) if isinstance(name, str) else super().__mul__(name)

    __rmul__ = __mul__

    def _species(self, name: str) -> Self:
        """The action times a new parameter."""
        if re.fullmatch(r"[-+0-9/ ]+", name):
            return self._times(exact(name, "A number of species"))
        own, orders = Declarations({}, [name]), []
        for order in self.orders:
            e = order.expression
            declared = check_declared(e.declared | own, e.convention)
            terms = [scaled(term, 1, [(name, 1)]) for term in e.terms]
            e = simplify(e.replace(terms=terms, declared=declared, k=None))
            orders.append(order._replace(expression=e))
        return replace(self, orders=tuple(orders), statistics=None)

    def _each(self, step: Callable[[Expression], Expression], names: Iterable[str]) -> Self:
        """The action after a step that concerns these names, taken in each order."""
        if "m" in names and any(order.mass_power for order in self.orders):
            raise HeatKError("The series is in powers of m, which stands outside its terms.")
        # An order may lack a parameter that another has, once actions were added.
        declared = reduce(or_, (order.expression.declared for order in self.orders), NOTHING)
        own = [order.expression.replace(declared=declared) for order in self.orders]
        pairs = zip(self.orders, own, strict=True)
        return replace(self, orders=tuple(o._replace(expression=step(e)) for o, e in pairs))

    def _times(self, number: Fraction) -> Self:
        orders = (o._replace(coefficient=o.coefficient * number) for o in self.orders if number)
        return replace(
            self, orders=tuple(orders), statistics=self.statistics and self.statistics * number
        )

    def _plus(self, other: Self) -> Self:
        if self.dimension != other.dimension:
            raise HeatKError(f"The dimensions {self.dimension} and {other.dimension} differ.")
        if self.gauged != other.gauged:
            raise HeatKError(
                "Cannot add the actions of a charged and a neutral field: tr 1 is the size of the "
                "gauge bundle in one, and 1 in the other. Keep the two apart."
            )
        total: dict[int, Order] = {}
        for order in self.orders + other.orders:
            # This refuses two conventions, even if the two have no order in common.
            common((self.orders or other.orders)[0].expression, order.expression)
            if seen := total.get(order.k):
                number = max(seen.coefficient, order.coefficient, key=lambda c: (abs(c), c))
                a, b = (o.expression * (o.coefficient / number) for o in (seen, order))
                order = order._replace(coefficient=number, expression=simplify(a + b))
            total[order.k] = order
        return replace(self, orders=tuple(total[k] for k in sorted(total)), statistics=None)

    def _rows(self, latex: bool) -> Iterable[Row]:
        pi = r"\pi" if latex else "pi"
        # A cosmological constant must not be taken for the cutoff.
        taken = any("Lambda" in set(order.expression.declared) for order in self.orders)
        cutoff = r"\Lambda" + r"_{\mathrm{UV}}" * taken if latex else "Lambda" + "_UV" * taken
        logarithm = rf"\ln\frac{{{cutoff}^2}}{{m^2}}" if latex else f"ln({cutoff}^2/m^2)"
        for order in self.orders:
            powers = (pi, order.pi_power), ("m", order.mass_power)
            above = [power(base, n, latex) for base, n in powers if n > 0]
            below = [power(base, -n, latex) for base, n in powers if n < 0]
            words = [fraction(abs(order.coefficient), above, below, latex)]
            words += [logarithm] * order.logarithmic
            yield Row(order.coefficient < 0, " ".join(words), order.expression)

    def to_json(self) -> str:
        """The JSON text, in which each order's expression is a table."""
        orders = [o._asdict() | {"coefficient": str(o.coefficient)} for o in self.orders]
        head: dict[str, object] = {"dimension": self.dimension}
        head |= {} if self.statistics is None else {"statistics": str(self.statistics)}
        return series_text("action", head | {"gauged": self.gauged, "orders": orders})

    @staticmethod
    def from_json(text: str) -> "Action":
        """Read what `to_json` wrote."""
        return read_series(text, "action", _from_data)


def _order(data: Any, dimension: int) -> Order:
    types = (int, str, int, int, bool, dict)
    typed(data, dict(zip(Order._fields, types, strict=True)))
    k = whole_number(data["k"], "k")
    e = expression_in(data["expression"], f"order {k}")
    order = order_of(k, exact(data["coefficient"], "a coefficient"), dimension, e)
    for key in "pi_power", "mass_power", "logarithmic":
        if data[key] != getattr(order, key):
            raise HeatKError(f"order {k} cannot have that {key} in dimension {dimension}")
    if not (order.coefficient and e.integrated and e.dimension == dimension):
        raise HeatKError(f"order {k} must be a multiple of an integral in dimension {dimension}")
    return order


def _from_data(data: dict[str, Any]) -> Action:
    typed(data, {"dimension": int, "statistics": str, "gauged": bool, "orders": list}, "statistics")
    Setting(dimension=(dimension := data["dimension"]))
    orders = tuple(_order(order, dimension) for order in data["orders"])
    for before, order in pairwise(orders):
        common(before.expression, order.expression)
        if before.k >= order.k:
            raise HeatKError("its orders must stand by rising k, once each")
    statistics = exact(data["statistics"], "statistics") if "statistics" in data else None
    return Action(orders, dimension, statistics, data["gauged"])


def order_of(k: int, number: Fraction, dimension: int, e: Expression) -> Order:
    """The order k, whose powers of pi and m follow from the dimension."""
    logarithmic = dimension % 2 == 0 and 2 * k <= dimension
    return Order(k, number, -(dimension // 2), dimension - 2 * k, logarithmic, e)
