"""The one-loop effective action: its large-mass expansion, and its divergence."""

import warnings
from collections.abc import Callable, Iterable
from fractions import Fraction
from math import factorial, prod

from heatk._conventions import Convention, exact, resolve, scale
from heatk._entry import whole_number
from heatk._errors import HeatKError, HeatKWarning, unknown
from heatk._expression import Expression
from heatk._parameters import parameters_in
from heatk._tensors import NOTHING
from heatk._terms import Term

from .._coefficients.entries import general_coefficient
from .._core.request import Request
from .._reduction.equations import setting_with
from .action_series import Action, order_of
from .bundle import Bundle
from .field_trace import declared_by, is_charged, trace_of
from .named_fields import Field, field_named
from .operator import Operator

Given = str | Field | Bundle | Operator
# The n of (n/2) Tr ln H. For a fermion, H is the square of its Dirac operator.
STATISTICS = {
    "real": Fraction(1),
    "complex": Fraction(2),
    "dirac": Fraction(-1),
    "majorana": Fraction(-1, 2),
    "weyl": Fraction(-1, 2),
    "ghost": Fraction(-2),
}


def statistics_of(field: Given | None, charged: bool, given: object) -> Fraction:
    """The action is this times half the trace of the logarithm."""
    known = None if field is None else field_named(field)
    if given is not None:
        if isinstance(known, Field) and known.statistics < 0:
            raise HeatKError(
                f"The field {known.name!r} has its own statistics. Leave them out, and multiply "
                "the result by a number of species."
            )
        word = str(given).strip().lower()
        if word[:1].isalpha() and word not in STATISTICS:
            raise HeatKError(f"{unknown('statistics', given, list(STATISTICS))} Or give a number.")
        if not (number := STATISTICS.get(word) or exact(given, "statistics")):
            raise HeatKError("statistics cannot be 0. Give the n of (n/2) Tr ln H.")
        return number
    if isinstance(known, Field):
        return Fraction(known.statistics) * (2 if known.complex and charged else 1)
    if isinstance(known, Operator):
        spinor = any("spinor" in kind for kind in known.acts_on.values())
        if spinor or charged or known.charged:
            choices = "dirac, majorana or weyl" if spinor else "real, complex or ghost"
            warnings.warn(
                f"{known.name} counts as a real boson, with 1/2 Tr ln H, for an operator does not "
                f"say what it describes. Give its statistics: {choices}.",
                HeatKWarning,
                stacklevel=4,
            )
    return Fraction(1)


def power_of(field: Given | None) -> int:
    """The m of an operator of order 2m. Its logarithmic divergence is m int tr b_(d/2)."""
    return max(field.order // 2, 1) if isinstance(field, Operator) else 1


def _moment(k: int, dimension: int) -> Fraction:
    """Gamma(k - d/2), over sqrt(pi) for odd d. At a pole, the residue."""
    n = k - dimension // 2
    if dimension % 2:
        # From Gamma(1/2) up or down to Gamma(n - 1/2).
        up = prod((Fraction(2 * j - 1, 2) for j in range(1, n)), start=Fraction(1))
        return up / prod(Fraction(2 * j - 1, 2) for j in range(n, 1))
    return Fraction(factorial(n - 1)) if n > 0 else Fraction((-1) ** -n, factorial(-n))


def _massless(field: Given | None) -> Given | None:
    """The field without the mass that the expansion puts in."""
    known = None if field is None else field_named(field)
    if isinstance(known, Field):
        if known.ghosts and not known.massive:
            way = "Use 'proca'" if known.name == "maxwell" else "Take its divergence instead"
            raise HeatKError(f"The field {known.name!r} has no mass to expand in. {way}.")
        return known._replace(massive=False)
    if power_of(known) > 1:
        raise HeatKError(
            "The series in the mass is for operators of second order. Leave the order out, and "
            "take the divergence."
        )
    terms: Iterable[Term] = ()
    if isinstance(known, Bundle):
        terms = known.potential.terms
    elif known:
        terms = (term for rows in known._factors for row in rows.values() for term in row.terms)
    if any("m" in parameters_in(symbol) for term in terms for symbol, _ in term.parameters):
        where = "potential" if isinstance(known, Bundle) else "operator"
        raise HeatKError(f"The expansion adds m^2 itself. Leave m out of the {where}.")
    return known


def _trace(request: Request) -> Expression:
    if request.field is None:
        return general_coefficient(request)
    return trace_of(field_named(request.field), request)


def action_of(
    order: int | None,
    request: Request,
    statistics: object = None,
    trace: Callable[[Request], Expression] = _trace,
) -> Action:
    """The orders up to `order`, or without one the divergence. The request's k is not used."""
    dimension, field, charged = request.setting.dimension, request.field, request.charged
    assert dimension is not None
    if order is not None:
        field, wanted = _massless(field), range(order + 1)
    elif dimension % 2:
        raise HeatKError(f"A logarithmic divergence needs an even dimension, not {dimension}.")
    else:
        wanted = range(dimension // 2, dimension // 2 + 1)
    n, orders = statistics_of(field, charged, statistics), []
    # From the top, so that an order beyond reach is refused before any work.
    for k in reversed(wanted):
        e = trace(request._replace(k=k, field=field, charged=charged and field is not None))
        # Tr ln(H + m^2) = -int dt/t exp(-t m^2) Tr exp(-tH), and a_k comes with `weight` t^k.
        weight = Fraction((-1) ** k, factorial(k)) / scale(request.convention, k, 0)
        number = -n / 2 * power_of(field) * weight * _moment(k, dimension) / 2**dimension
        orders.append(order_of(k, number, dimension, e))
    gauged = charged or field is None or is_charged(field_named(field))
    return Action(tuple(reversed(orders)), dimension, int(n) if n.denominator == 1 else n, gauged)


def _request(
    field: Given | None, dimension: object, convention: Convention, assume: str | Iterable[str]
) -> Request:
    if not (size := whole_number(dimension, "The dimension")):
        raise HeatKError("The dimension must be 1 or more.")
    declared = NOTHING if field is None else declared_by(field_named(field))
    setting = setting_with(assume, declared, convention, size, integrated=True)
    return Request(0, convention=convention, setting=setting, field=field)


def effective_action(
    order: int,
    field: Given | None = None,
    *,
    dimension: int = 4,
    convention: str | Convention = "avramidi",
    xi: object = None,
    charged: bool = False,
    assume: str | Iterable[str] = (),
    statistics: object = None,
    force: bool = False,
) -> Action:
    """The large-mass expansion of the one-loop effective action, from k = 0 to k = `order`.

    Without a field it is 1/2 Tr ln(H + m^2) for any Q and F. Powers of the cutoff are dropped.
    `statistics` is the n of (n/2) Tr ln H, or one of real, complex, dirac, majorana, weyl and
    ghost. A named field has its own, and an `Operator` has 1. A very high order needs `force`.
    """
    request = _request(field, dimension, resolve(convention), assume)
    request = request._replace(xi=xi, charged=bool(charged), force=force)
    return action_of(whole_number(order, "The order"), request, statistics)


def divergence(
    field: Given | None = None,
    *,
    dimension: int = 4,
    convention: str | Convention = "avramidi",
    xi: object = None,
    charged: bool = False,
    assume: str | Iterable[str] = (),
    statistics: object = None,
    force: bool = False,
) -> Action:
    """The logarithmic divergence of the one-loop effective action, in an even dimension.

    It is the one order k = d/2. For a massless field, the m in the logarithm is any fixed scale.
    `statistics` is as for `effective_action`.
    """
    request = _request(field, dimension, resolve(convention), assume)
    request = request._replace(xi=xi, charged=bool(charged), force=force)
    return action_of(None, request, statistics)
