"""The one-loop effective action: its large-mass expansion, its divergence, and the anomaly."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from math import factorial, prod
from typing import NamedTuple, Self

from heatk._conventions import Convention, resolve, scale
from heatk._entry import whole_number
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._formal import common
from heatk.algebra import Setting

from .._coefficients.entries import general_coefficient
from .._core.request import Request
from .._core.series import Row, Sum, fraction, power
from .._reduction.simplify import simplify
from .bundle import Bundle, has_gauge_bundle
from .field_trace import field_trace, trace_of
from .named_fields import Field, field_named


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
    """

    orders: tuple[Order, ...]
    dimension: int
    statistics: Fraction | int | None
    gauged: bool = False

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
        logarithm = r"\ln\frac{\Lambda^2}{m^2}" if latex else "ln(Lambda^2/m^2)"
        for order in self.orders:
            powers = (pi, order.pi_power), ("m", order.mass_power)
            above = [power(base, n, latex) for base, n in powers if n > 0]
            below = [power(base, -n, latex) for base, n in powers if n < 0]
            words = [fraction(abs(order.coefficient), above, below, latex)]
            words += [logarithm] * order.logarithmic
            yield Row(order.coefficient < 0, " ".join(words), order.expression)


class Anomaly(NamedTuple):
    """The trace anomaly is (c C^2 - a E) / (4 pi)^2, with E the Euler density."""

    a: Fraction
    c: Fraction


def _known(field: str | Bundle | None) -> Field | Bundle | None:
    return field if field is None or isinstance(field, Bundle) else field_named(field)


def _statistics(field: Field | Bundle | None, charged: bool) -> int:
    """The action is this times half the trace of the logarithm."""
    if not isinstance(field, Field):
        return 1
    # A charged scalar is complex. A Dirac field is too, but its operator has been squared.
    return -1 if field.kind == "spinor" else 2 if field.kind == "scalar" and charged else 1


def _moment(k: int, dimension: int) -> Fraction:
    """Gamma(k - d/2), over sqrt(pi) for odd d. At a pole, the residue."""
    n = k - dimension // 2
    if dimension % 2:
        # From Gamma(1/2) up or down to Gamma(n - 1/2).
        up = prod((Fraction(2 * j - 1, 2) for j in range(1, n)), start=Fraction(1))
        return up / prod(Fraction(2 * j - 1, 2) for j in range(n, 1))
    return Fraction(factorial(n - 1)) if n > 0 else Fraction((-1) ** -n, factorial(-n))


def _action(lowest: int, field: Field | Bundle | None, request: Request) -> Action:
    chosen, charged, dimension = (
        request.convention,
        bool(request.charged),
        request.setting.dimension,
    )
    assert dimension is not None
    statistics = _statistics(field, charged)
    orders = []
    # From the top, so that an order beyond reach is refused before any work.
    for k in reversed(range(lowest, request.k + 1)):
        own = request._replace(k=k, charged=charged)
        trace = general_coefficient(own) if field is None else trace_of(field, own)
        # Tr ln(H + m^2) = -int dt/t exp(-t m^2) Tr exp(-tH), and a_k comes with `weight` t^k.
        weight = Fraction((-1) ** k, factorial(k)) / scale(chosen, k, 0)
        number = -Fraction(statistics, 2) * weight * _moment(k, dimension) / 2**dimension
        logarithmic = dimension % 2 == 0 and 2 * k <= dimension
        orders.append(Order(k, number, -(dimension // 2), dimension - 2 * k, logarithmic, trace))
    gauged = charged or field is None or (isinstance(field, Bundle) and has_gauge_bundle(field))
    return Action(tuple(reversed(orders)), dimension, statistics, gauged)


def _dimension(given: object) -> int:
    if not (dimension := whole_number(given, "The dimension")):
        raise HeatKError("The dimension must be 1 or more.")
    return dimension


def _massless(field: Field | Bundle | None) -> Field | Bundle | None:
    """The field without the mass that the expansion puts in."""
    if isinstance(field, Field):
        if field.ghosts and not field.massive:
            raise HeatKError(f"The field {field.name!r} has no mass to expand in. Use 'proca'.")
        return field._replace(massive=False)
    if field and any("m" in dict(term.parameters) for term in field.potential.terms):
        raise HeatKError("The expansion adds m^2 itself. Leave m out of the potential.")
    return field


def effective_action(
    order: int,
    field: str | Bundle | None = None,
    *,
    dimension: int = 4,
    convention: str | Convention = "avramidi",
    xi: object = None,
    charged: bool = False,
    assume: str | Iterable[str] = (),
    force: bool = False,
) -> Action:
    """The large-mass expansion of the one-loop effective action, from k = 0 to k = `order`.

    Without a field it is 1/2 Tr ln(H + m^2) for any Q and F. Powers of the cutoff are dropped.
    A very high order needs `force`.
    """
    k, setting = (
        whole_number(order, "The order"),
        Setting(assume, _dimension(dimension), integrated=True),
    )
    request = Request(k, 0, False, resolve(convention), xi, setting, charged=charged, force=force)
    return _action(0, _massless(_known(field)), request)


def divergence(
    field: str | Bundle | None = None,
    *,
    dimension: int = 4,
    convention: str | Convention = "avramidi",
    xi: object = None,
    charged: bool = False,
    assume: str | Iterable[str] = (),
    force: bool = False,
) -> Action:
    """The logarithmic divergence of the one-loop effective action, in an even dimension.

    It is the one order k = d/2. For a massless field, the m in the logarithm is any fixed scale.
    """
    k, odd = divmod(_dimension(dimension), 2)
    if odd:
        raise HeatKError(f"A logarithmic divergence needs an even dimension, not {dimension}.")
    setting = Setting(assume, 2 * k, integrated=True)
    request = Request(k, 0, False, resolve(convention), xi, setting, charged=charged, force=force)
    return _action(k, _known(field), request)


def anomaly(field: str | Bundle) -> Anomaly:
    """The coefficients a and c of a neutral field in four dimensions.

    >>> print(*anomaly("dirac"))
    11/360 1/20
    """
    if isinstance(field, Bundle) and has_gauge_bundle(field):
        raise HeatKError("a and c depend on the size of the matrices Q and F. Leave them out.")
    found = {"Riem": Fraction(0), "Ric": Fraction(0)}
    trace = field_trace(2, field, convention="dewitt", dimension=4)
    for number, factors, parameters in trace.terms:
        if len(factors) == 2 and factors[0].tensor in found:
            if parameters:
                raise HeatKError(f"a and c depend on {parameters[0][0]}. Write a number for it.")
            found[factors[0].tensor] += _statistics(_known(field), False) * number
    # c C^2 - a E = (c - a) Riem^2 + (4a - 2c) Ric^2 + (c/3 - a) R^2.
    a = found["Riem"] + found["Ric"] / 2
    return Anomaly(a, a + found["Riem"])
