"""`simplify` and `equal`."""

import warnings

from heatk import algebra
from heatk._conventions import Convention
from heatk._errors import HeatKError, HeatKWarning
from heatk._expression import Expression
from heatk._formal import common
from heatk._tensors import NOTHING, Declarations
from heatk._wellformed import check_declared, checked
from heatk.algebra import Setting
from heatk.generator._progress import working

from .._parsing.parser import parse
from .equations import Assume, setting_with
from .stages import in_ordinary_tensors


def as_expression(
    value: Expression | str,
    convention: str | Convention = "avramidi",
    declared: Declarations = NOTHING,
) -> Expression:
    """An expression as it is, or text read in a convention."""
    if isinstance(value, Expression):
        return checked(value)
    if hasattr(value, "orders"):
        raise HeatKError(
            "This takes one expression, and an action is a series. Give it one order, such as "
            "action.orders[-1].expression, whose prefactor is action.orders[-1].coefficient."
        )
    return parse(value, convention, declared=declared)


def reduced(e: Expression, setting: Setting | None = None) -> Expression:
    """The reduced form of a sound expression, in its own setting and a further one."""
    e, both = in_ordinary_tensors(e), Setting.of(e) | (setting or Setting())
    where = " under the integral" if both.integrated else " under the trace" * both.traced
    where += f" in dimension {both.dimension}" if both.dimension else ""
    # The steps cannot be counted: one term can take longer than all the others.
    with working(f"reducing {len(e.terms):,} term{'s' * (len(e.terms) != 1)}{where}"):
        return algebra.reduced(e, both)


def _declaring(e: Expression, declared: Declarations) -> Expression:
    if declared is NOTHING:
        return e
    other = e.replace(terms=(), declared=check_declared(declared, e.convention))
    return e.replace(declared=common(e, other).declared)


def simplify(
    expression: Expression | str,
    *,
    convention: str | Convention = "avramidi",
    assume: Assume = (),
    dimension: int | None = None,
    weyl: bool = False,
    declared: Declarations = NOTHING,
) -> Expression:
    """The reduced form: equal expressions get the same terms, and zero gets none.

    `assume` has assumptions and field equations, such as "no-potential, Box phi = m^2 phi". With
    `dimension`, the identities of that dimension are used too. Both add to the expression's own,
    and the result records them. `weyl` writes Riemann through C, Ric and R. `declared` gives
    further tensors and parameters, for the text and the equations.

    >>> print(simplify("R_{a b} R_{a b} + R_{;a a}", assume="einstein"))
    d^{-1} R^2
    """
    e = _declaring(as_expression(expression, convention, declared), declared)
    setting = setting_with(assume, e.declared, e.convention, dimension, weyl=weyl)
    result = reduced(e, setting)
    if setting.equations and (condition := algebra.hidden_condition(result)):
        warnings.warn(
            f"The field equations also imply {condition!r} = 0, which is not used. Check their "
            "coefficients and the dimension, or add the equation that is missing.",
            HeatKWarning,
            stacklevel=2,
        )
    return result


def equal(
    a: Expression | str,
    b: Expression | str,
    *,
    assume: Assume = (),
    dimension: int | None = None,
    declared: Declarations = NOTHING,
) -> bool:
    """Whether the two are the same tensor, under the assumptions given and those of both.

    Text and field equations are read in the convention of the other, with its declarations and
    those `declared`.
    """
    like = next((e for e in (a, b) if isinstance(e, Expression)), Expression())
    declared = _declaring(like, declared).declared
    left, right = (as_expression(e, like.convention, declared) for e in (a, b))
    difference = _declaring(left - right, declared)
    setting = setting_with(assume, difference.declared, like.convention, dimension)
    return not decided(reduced(difference, setting))


def decided(difference: Expression) -> Expression:
    """A reduced difference, unless it might still vanish in its setting."""
    if doubt := algebra.doubt(difference):
        raise HeatKError(f"Cannot decide: {doubt}")
    return difference
