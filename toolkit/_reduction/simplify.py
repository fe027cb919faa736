"""`simplify` and `equal`."""

from collections.abc import Iterable

from heatk import algebra
from heatk._conventions import Convention
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._tensors import NOTHING, Declarations
from heatk._wellformed import checked
from heatk.algebra import Setting
from heatk.generator._progress import working

from .._parsing.parser import parse
from .stages import in_ordinary_tensors


def as_expression(
    value: Expression | str,
    convention: str | Convention = "avramidi",
    declared: Declarations = NOTHING,
) -> Expression:
    """An expression as it is, or text read in a convention."""
    if isinstance(value, Expression):
        return checked(value)
    return parse(value, convention, declared=declared)


def reduced(e: Expression, setting: Setting | None = None) -> Expression:
    """The reduced form of a sound expression, in its own setting and a further one."""
    e, both = in_ordinary_tensors(e), Setting.of(e) | (setting or Setting())
    where = " under the integral" if both.integrated else " under the trace" * both.traced
    where += f" in dimension {both.dimension}" if both.dimension else ""
    # The steps cannot be counted: one term can take longer than all the others.
    with working(f"reducing {len(e.terms):,} term{'s' * (len(e.terms) != 1)}{where}"):
        return algebra.reduced(e, both)


def simplify(
    expression: Expression | str,
    *,
    convention: str | Convention = "avramidi",
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
    weyl: bool = False,
) -> Expression:
    """The reduced form: equal expressions get the same terms, and zero gets none.

    `assume` names assumptions, such as "ricci-flat, no-potential". With `dimension`, the identities
    of that dimension are used too. Both add to the expression's own, and the result records them.
    `weyl` writes Riemann through C, Ric and R.

    >>> print(simplify("R_{a b} R_{a b} + R_{;a a}", assume="einstein"))
    d^{-1} R^2
    """
    return reduced(as_expression(expression, convention), Setting(assume, dimension, weyl=weyl))


def equal(
    a: Expression | str,
    b: Expression | str,
    *,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
) -> bool:
    """Whether the two are the same tensor, under the assumptions given and those of both.

    Text is read in the convention of the other, and with its declarations.
    """
    like = next((e for e in (a, b) if isinstance(e, Expression)), Expression())
    left, right = (as_expression(e, like.convention, like.declared) for e in (a, b))
    return not decided(reduced(left - right, Setting(assume, dimension)))


def decided(difference: Expression) -> Expression:
    """A reduced difference, unless it might still vanish in its dimension."""
    if not algebra.decidable(difference):
        raise HeatKError(
            "Cannot decide: the two differ by terms too large for the identities of dimension "
            f"{difference.dimension}. Compare them in an open dimension, or on an explicit "
            "background."
        )
    return difference
