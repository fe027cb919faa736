"""The coefficients of the trace anomaly, in two, four and six dimensions."""

from collections.abc import Mapping
from fractions import Fraction
from math import factorial
from typing import Any, Literal, NamedTuple, overload

from heatk._conventions import exact, resolve
from heatk._entry import whole_number
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._tensors import weight
from heatk._terms import Term, merged, scaled
from heatk.algebra import Setting

from .._calculus.basis import in_basis
from .._core.request import Request
from .action import Given, power_of, statistics_of
from .field_trace import is_charged, trace_of
from .named_fields import field_named

Fields = Given | Mapping[Any, object]


class Anomaly2(NamedTuple):
    """n tr [a_1] = c R / 6, so that the trace anomaly is c R / (24 pi)."""

    c: Fraction


class Anomaly(NamedTuple):
    """The trace anomaly is (c C^2 - a E) / (4 pi)^2, with E the Euler density."""

    a: Fraction
    c: Fraction


class Anomaly6(NamedTuple):
    """7! n tr [a_3] = e E6 + c1 I1 + c2 I2 + c3 I3 up to divergences, in the basis anomaly-6."""

    e: Fraction
    c1: Fraction
    c2: Fraction
    c3: Fraction


def _geometric(field: Given, dimension: int) -> list[Term]:
    """The terms of int tr [a_(d/2)] that are made of the metric alone, with no mass."""
    names = "a and c" if dimension == 4 else "The anomaly's coefficients"
    if is_charged(known := field_named(field)):
        raise HeatKError(f"{names} depend on the size of the matrices Q and F. Leave them out.")
    setting = Setting((), dimension, integrated=True)
    trace = trace_of(known, Request(dimension // 2, convention=resolve("dewitt"), setting=setting))
    if trace.equations or Setting.of(trace).curvature != setting.curvature:
        raise HeatKError(
            f"{names} cannot be told apart on shell. Leave `assume` out of the operator, or read "
            "the coefficients off field_trace."
        )
    if "covariantly-constant" in trace.assumptions and dimension == 6:
        raise HeatKError("c3 needs the derivatives of the curvature. Leave `assume` out.")
    terms = [
        term
        for term in trace.terms
        if all(trace.declared[f.tensor].family == "curvature" for f in term.factors)
        and weight(term.factors) == dimension
        # R^2 is no part of a and c.
        and not (dimension == 4 and term.factors[0].tensor == "R")
    ]
    for symbol, _ in (power for term in terms for power in term.parameters):
        raise HeatKError(f"{names} depend on {symbol}. Write a number for it.")
    return terms


@overload
def anomaly(field: Fields, dimension: Literal[4] = 4, *, statistics: object = None) -> Anomaly: ...
@overload
def anomaly(field: Fields, dimension: Literal[2], *, statistics: object = None) -> Anomaly2: ...
@overload
def anomaly(field: Fields, dimension: Literal[6], *, statistics: object = None) -> Anomaly6: ...
def anomaly(
    field: Fields, dimension: int = 4, *, statistics: object = None
) -> Anomaly2 | Anomaly | Anomaly6:
    """Of a neutral field: (c,) in two dimensions, (a, c) in four, and (e, c1, c2, c3) in six.

    A dict gives several fields, each with the number of times that it counts, as ghosts do.
    Terms with a mass or a background field are no part of it. `statistics` is as for
    `effective_action`.

    >>> print(*anomaly("dirac"))
    11/360 1/20
    >>> print(*anomaly({"2-form": 1, "1-form": -2, "0-form": 3}, dimension=6))
    -221/4 -8008/3 -2378/3 180
    """
    if (d := whole_number(dimension, "The dimension")) not in (2, 4, 6):
        raise HeatKError(
            f"The anomaly has named coefficients in dimensions 2, 4 and 6, not {d}. In another "
            "even one, take the divergence."
        )
    terms: list[Term] = []
    for one, count in field.items() if isinstance(field, Mapping) else [(field, 1)]:
        own = _geometric(one, d)
        n = exact(count, "A number of species") * statistics_of(one, False, statistics)
        terms += (scaled(term, n * power_of(one)) for term in own)
    terms = list(merged(terms))
    if d == 6:
        found = in_basis(Expression(terms, convention="dewitt"), "anomaly-6")
        if found.remainder:
            raise HeatKError(
                "This field is not conformal in six dimensions: its a_3 is not a sum of E6, I1, I2 "
                "and I3. Add its ghosts, as in {'2-form': 1, '1-form': -2, '0-form': 3}, or see "
                "what is left with in_basis(field_trace(3, field, dimension=6), 'anomaly-6')."
            )
        return Anomaly6(*(factorial(7) * c.number for c in found.coefficients))
    of = dict.fromkeys(("R", "Ric", "Riem"), Fraction(0))
    of |= {term.factors[0].tensor: term.coefficient for term in terms}
    if d == 2:
        return Anomaly2(6 * of["R"])
    # c C^2 - a E = (c - a) Riem^2 + (4a - 2c) Ric^2 + (c/3 - a) R^2.
    a = of["Riem"] + of["Ric"] / 2
    return Anomaly(a, a + of["Riem"])
