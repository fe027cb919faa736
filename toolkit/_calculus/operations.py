"""Derivatives, contractions and substitutions. Each gives a reduced result."""

import warnings
from fractions import Fraction

from heatk._conventions import Convention
from heatk._errors import HeatKError, HeatKWarning
from heatk._expression import Expression
from heatk._formal import common, written_out
from heatk._terms import Factor, Term
from heatk.algebra import Setting, with_values

from .._core.indices import free_of, names_of
from .._core.terms import differentiated, primed, replaced, tidied
from .._reduction.simplify import as_expression, simplify
from .._reduction.stages import in_ordinary_tensors


def derivative(
    expression: Expression | str, *indices: str, convention: str | Convention = "avramidi"
) -> Expression:
    """nabla_i1 ... nabla_in of an expression. An index that is free in it, or repeated, is summed.

    >>> print(derivative("R_{a b}", "a"))
    1/2 R_{;b}
    """
    e = written_out(in_ordinary_tensors(as_expression(expression, convention)))
    if e.integrated:
        raise HeatKError("An integral has no derivative. Differentiate first, then integrate.")
    free = free_of(names_of([*indices, *e.free_indices]))
    terms = tidied(differentiated(primed(e.terms, "'"), names_of(indices)), free)
    return simplify(e.replace(terms=terms, free_indices=free, k=None))


def contract(
    expression: Expression | str, a: str, b: str, *, convention: str | Convention = "avramidi"
) -> Expression:
    """The sum over two of the free indices."""
    e = as_expression(expression, convention)
    a, b = names_of([a, b])
    if a == b:
        raise HeatKError(f"Name two different free indices to contract, not {a} twice.")
    return simplify(e.rename({a: a, b: a}))


def with_xi(e: Expression, xi: Fraction | str) -> Expression:
    """A value in the place of the symbol xi, and not reduced."""
    if isinstance(xi, str):
        return e
    return e.replace(terms=with_values(e.terms, {"xi": xi}))


def with_potential(e: Expression, value: Expression) -> Expression:
    """The potential replaced by a scalar in the same convention, and not reduced."""

    def rule(factor: Factor) -> list[Term] | None:
        if factor.tensor != "Q":
            return None
        # The factor's own summed derivatives must not meet those of the value.
        return differentiated(primed(value.terms, "*"), factor.derivatives)

    return e.replace(terms=replaced(e.terms, e.free_indices, rule))


def _has(e: Expression, tensor: str) -> bool:
    return any(factor.tensor == tensor for term in e.terms for factor in term.factors)


def _check_room(e: Expression, value: Expression) -> None:
    """A result that was reduced for a special potential has lost the terms of any other."""
    assumed = set(Setting.of(e).assumptions)
    if "no-potential" in assumed and simplify(value):
        raise HeatKError(
            "This result assumes no-potential, so the terms in the potential are gone. "
            "Substitute first, and make the assumption afterwards if it still holds."
        )
    for equation in e.equations:
        if _has(equation.zero(), "Q"):
            raise HeatKError(
                f"This result assumes {equation.text(e.convention)}, which need not hold for "
                "another potential. Substitute first, and assume the equation afterwards."
            )
    if e.field and not _has(e, "Q"):
        raise HeatKError(
            f"This result is for the field {e.field!r}, whose potential is already put in. "
            "For another one, use field_trace with a Bundle, or substitute in dcl(k)."
        )
    setting = common(e, value).replace(free_indices=(), traced=False, integrated=False)
    sector = Setting.of(setting).sector
    kept = (
        simplify(setting.replace(terms=value.terms)).terms if sector.potential != "matrix" else ()
    )
    matrices = {
        f.tensor for term in kept for f in term.factors if setting.declared[f.tensor].matrix
    }
    if matrices := matrices - {"Q"} - ({"F"} if sector.field == "commuting" else set()):
        raise HeatKError(
            f"This result assumes commuting-potential, and a value with {min(matrices)} is a "
            "matrix. Substitute in the result without that assumption"
            + (", or assume abelian as well." if matrices == {"F"} else ".")
        )
    terms = simplify(value).terms if assumed - set(value.assumptions) else ()
    if lost := [t for t in terms if not simplify(setting.replace(terms=[t]))]:
        warnings.warn(
            f"This result assumes {', '.join(e.assumptions)}, so {value.replace(terms=lost)} "
            "in the new potential is zero. To keep it, substitute in the general result.",
            HeatKWarning,
            stacklevel=3,
        )


def substitute(
    expression: Expression | str, potential: Expression | str | int | Fraction
) -> Expression:
    """The expression with its potential replaced, also under derivatives.

    The result's assumptions hold for the value too. Where they cannot, it is refused.

    >>> print(substitute("Q_{;a} Q", "m^2 + R"))
    m^2 R_{;a} + R R_{;a}
    """
    like = potential if isinstance(potential, Expression) else Expression()
    convention, declared = like.convention, like.declared
    e = in_ordinary_tensors(as_expression(expression, convention, declared))
    given = potential if isinstance(potential, Expression) else str(potential)
    value = in_ordinary_tensors(as_expression(given, e.convention, e.declared))
    if value.free_indices or value.traced:
        raise HeatKError("What replaces the potential must have no free index and no trace.")
    _check_room(e, value)
    setting = common(e, value).replace(convention=e.convention)
    return simplify(setting.replace(terms=with_potential(e, value).terms))
