"""Some of the terms of an expression, and values for its parameters."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any, Protocol, Self, TypeVar, overload, runtime_checkable

from heatk._conventions import Convention, exact
from heatk._equations import gathered
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression, rational
from heatk._parameters import Powers, parameters_in, polynomial_named
from heatk._tensors import all_tensors
from heatk._terms import Term, scaled
from heatk.algebra import Setting

from .._reduction.simplify import as_expression, reduced
from .numbers import ONE, Coefficient, Number, Numbers, terms_of

Names = str | Iterable[str]
Values = Mapping[str, object] | str | None


@runtime_checkable
class _Action(Protocol):
    def _each(self, step: Callable[[Expression], Expression], names: Iterable[str]) -> Self: ...


A = TypeVar("A", bound=_Action)


def _names(given: Names) -> list[str]:
    texts = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    return [word for text in texts for word in str(text).replace(",", " ").split()]


def _tensors(e: Expression) -> dict[str, set[str]]:
    """The tensors that each name stands for."""
    table = all_tensors(e.declared)
    groups = {name: {name} for name in table if not name.startswith("Sym")}
    for name in table.keys() - groups.keys():
        groups[name.removeprefix("Sym")].add(name)
    groups["curvature"] = {name for name, t in table.items() if t.family == "curvature"}
    letters = {e.convention.potential: groups["Q"], e.convention.field_strength: groups["F"]}
    return groups | letters | {"Weyl": groups["C"]}


def _degree(name: str, e: Expression) -> Callable[[Term], int]:
    """Counts a field's factors, a parameter's power, or the derivatives."""
    tensors, parameters = _tensors(e), ["d", "m", "xi", *e.declared.parameters]
    if name in parameters:
        for symbol in {symbol for term in e.terms for symbol, _ in term.parameters}:
            if symbol != name and name in parameters_in(symbol):
                raise HeatKError(
                    f"The expression divides by {symbol}, so its terms have no definite power of "
                    f"{name}. Give {name} a value with subs instead."
                )
        return lambda term: dict(term.parameters).get(name, 0)
    if name in tensors:
        return lambda term: sum(factor.tensor in tensors[name] for factor in term.factors)
    if name == "derivatives":
        return lambda term: sum(len(factor.derivatives) for factor in term.factors)
    raise unknown("field or parameter", name, [*tensors, *parameters, "derivatives"])


@overload
def select(expression: A, /, *names: Names, **conditions: Any) -> A: ...
@overload
def select(expression: Expression | str, /, *names: Names, **conditions: Any) -> Expression: ...
def select(
    expression: Expression | str | _Action,
    /,
    *names: Names,
    having: Names = (),
    without: Names = (),
    only: Names | None = None,
    convention: str | Convention = "avramidi",
    **degrees: Any,
) -> Expression | _Action:
    """The terms of an expression or an action, as they are written, that meet all the conditions.

    A term must hold each of `names` or `having`, none of `without`, and no field but those of
    `only`. `F=2`, or the name "F^2", asks for exactly two factors F. A name is that of a tensor
    or a parameter, "curvature" for any of R, Ric, Riem and C, or "derivatives".

    >>> print(select("Q^2 + R Q + m^2 Q + R^2", Q=1, without="m"))
    R Q
    """
    if isinstance(expression, _Action):
        words = [word for given in (*names, having) for word in _names(given)]
        words += [f"{name}^0" for name in _names(without)]
        kept = None if only is None else _names(only)
        met = [re.split("[=^]", word)[0] for word in (*words, *degrees)]
        return expression._each(lambda e: select(e, words, only=kept, **degrees), met)
    e = as_expression(expression, convention)
    terms, exactly = list(e.terms), list(degrees.items())
    exactly += [(name, 0) for name in _names(without)]
    for word in (word for given in (*names, having) for word in _names(given)):
        if power := re.fullmatch(r"(\w+)[=^](-?[0-9]{1,3})", word):
            exactly.append((power[1], int(power[2])))
        else:
            terms = list(filter(_degree(word, e), terms))
    for name, wanted in exactly:
        if type(wanted) is not int:
            raise HeatKError(f"The degree in {name} must be an integer, not {wanted!r:.60}.")
        degree = _degree(name, e)
        terms = [term for term in terms if degree(term) == wanted]
    if only is not None:
        tensors, allowed = _tensors(e), {"g", "epsilon"} - set(e.declared)
        for name in _names(only):
            if name not in tensors:
                raise unknown("field", name, list(tensors))
            allowed |= tensors[name]
        terms = [term for term in terms if all(f.tensor in allowed for f in term.factors)]
    return e.replace(terms=terms, k=None)


def _pairs(values: Values) -> list[tuple[str, object]]:
    if isinstance(values, str):
        parts = [part.partition("=") for part in values.split(",") if part.strip()]
        if all(sign for _, sign, _ in parts):
            return [(name.strip(), value) for name, _, value in parts]
    elif values is None or isinstance(values, Mapping):
        return [(str(name), value) for name, value in (values or {}).items()]
    raise HeatKError(f"Give values as in 'xi=1/6, m=0', or as a dict; not {values!r:.60}.")


def _value(name: str, given: object, e: Expression) -> Number:
    known = ["d", "m", "xi", *e.declared.parameters]
    if name not in known:
        if name in _tensors(e):
            raise HeatKError(
                f"{name} is a field, and subs gives values to parameters. Use substitute for the "
                "potential, or select to drop the terms with a field."
            )
        raise unknown("parameter", name, known)
    if not isinstance(given, str | Expression):
        number = exact(given, name) if isinstance(given, float) else rational(given)
        if number is None or isinstance(given, bool):
            raise HeatKError(f"The value of {name} must be a rational or text, not {given!r:.60}.")
        return (Term(number),) if number else ()
    value = as_expression(given, e.convention, e.declared)
    if value.traced or any(term.factors for term in value.terms):
        raise HeatKError(f"The value of {name} may hold numbers and parameters, but no tensor.")
    if new := set(value.declared.parameters) - set(known):
        raise HeatKError(f"The value of {name} has {min(new)}, which the expression must declare.")
    return Numbers(e.declared).total(value.terms)


def _put_in(terms: Iterable[Term], values: Mapping[str, Number], numbers: Numbers) -> list[Term]:
    """The terms with all the values put in at once."""

    @cache
    def product(powers: Powers) -> Number:
        total = ONE
        for symbol, n in powers:
            if not parameters_in(symbol) & values.keys():
                total = tuple(scaled(term, 1, [(symbol, n)]) for term in total)
                continue
            if (base := values.get(symbol)) is None:
                parts = ((c, product(own)) for c, own in polynomial_named(symbol))
                base = numbers.total(scaled(term, c) for c, part in parts for term in part)
            if n < 0 and not base:
                raise HeatKError(
                    f"The expression divides by {symbol}, which is zero for these values."
                )
            base = numbers.inverse(base) if n < 0 else base
            for _ in range(abs(n)):
                total = numbers.times(total, base)
        return total

    # Poles that cancel between terms go first.
    terms = terms_of(numbers.vector(terms))
    new = (scaled(x._replace(factors=fs), c) for c, fs, powers in terms for x in product(powers))
    return terms_of(numbers.vector(new))


@overload
def subs(expression: A, values: Values = None, /, **more: Any) -> A: ...
@overload
def subs(expression: Expression | str, values: Values = None, /, **more: Any) -> Expression: ...
def subs(
    expression: Expression | str | _Action,
    values: Values = None,
    /,
    *,
    convention: str | Convention = "avramidi",
    **more: object,
) -> Expression | _Action:
    """An expression or an action with values for parameters: rationals, or text in parameters.

    A value for d names the dimension, whose identities are then used.

    >>> print(subs("(xi - 1/6) R + m^2", xi="(d - 2) / (4 (d - 1))", m=0))
    1/12 R - 1/4 (d-1)^{-1} R
    """
    pairs = _pairs(values) + _pairs(more)
    if isinstance(expression, _Action):
        return expression._each(lambda e: subs(e, values, **more), dict(pairs))
    e = as_expression(expression, convention)
    known = {name: _value(name, given, e) for name, given in pairs}
    if len(known) < len(pairs):
        raise HeatKError("A parameter is given two values. Keep one.")
    numbers, dimension = Numbers(e.declared), e.dimension
    if (d := known.pop("d", None)) is not None:
        if not (number := Coefficient(d)).plain or number.number.denominator != 1:
            raise HeatKError("The value of d is a dimension, and must be a positive integer.")
        dimension = (Setting.of(e) | Setting(dimension=int(number.number))).dimension
    if dimension:
        size = {"d": (scaled(ONE[0], dimension),)}
        known = {name: tuple(_put_in(x, size, numbers)) for name, x in known.items()}
    equations = [q.replace(right=_put_in(q.right, known, numbers)) for q in e.equations]
    result = e.replace(terms=_put_in(e.terms, known, numbers), equations=gathered(equations))
    if "xi" in known and e.convention.xi == "xi":
        # The convention states the operator. With a function for xi, it can no longer.
        xi = Coefficient(known["xi"])
        own = e.convention.replace(xi=xi.number) if xi.plain else e.convention
        result = result.replace(convention=own, k=e.k if xi.plain else None)
    if dimension != e.dimension:
        weyl = any(factor.tensor == "C" for term in e.terms for factor in term.factors)
        result = reduced(result, Setting(dimension=dimension, weyl=weyl))
    return type(e)(**result._values())
