"""`simplify` and `equal`."""

from collections.abc import Iterable

from heatk._conventions import Convention
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._wellformed import checked

from ._assumptions import assumption_names, common_dimension, setting_of
from ._parser import parse
from ._reduce import reduced, reducing


def as_expression(value: Expression | str, convention: str | Convention = "avramidi") -> Expression:
    """An expression as it is, or text read in a convention."""
    return checked(value) if isinstance(value, Expression) else parse(value, convention)


def _plain(e: Expression) -> bool:
    """Whether the identities that always hold are all that the expression needs."""
    return not (e.integrated or e.dimension) and not any(
        any(factor.tensor == "C" for factor in term.factors)
        or any(symbol in ("d-1", "d-2") for symbol, _ in term.parameters)
        for term in e.terms
    )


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
    e = as_expression(expression, convention)
    names = assumption_names(assume) | assumption_names(e.assumptions)
    names |= {"weyl"} if weyl else set()
    setting = setting_of(names, common_dimension(e.dimension, dimension))
    if e.integrated and e.free_indices:
        raise HeatKError(
            "Only a scalar can be integrated, and this has the free indices "
            f"{', '.join(e.free_indices)}. Contract them first."
        )
    e = e.replace(assumptions=sorted(names - {"weyl"}), dimension=setting.dimension)
    if not names and _plain(e):
        return reduced(e)
    from ._quotient import reduced_in

    with reducing(e):
        return reduced_in(e, setting, "weyl" in names)


def equal(
    a: Expression | str,
    b: Expression | str,
    *,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
) -> bool:
    """Whether the two are the same tensor, under the assumptions given and those of both.

    Text is read in the convention of the other.
    """
    convention = next((e.convention for e in (a, b) if isinstance(e, Expression)), "avramidi")
    left, right = as_expression(a, convention), as_expression(b, convention)
    # A side that is zero has assumptions too.
    names = assumption_names(assume) | assumption_names(left.assumptions + right.assumptions)
    dimension = common_dimension(dimension, left.dimension, right.dimension)
    return not decided(simplify(left - right, assume=names, dimension=dimension))


def decided(difference: Expression) -> Expression:
    """A reduced difference, unless it might still vanish in its dimension."""
    if difference and difference.dimension:
        from ._quotient import fully_reduced

        if not fully_reduced(difference):
            raise HeatKError(
                "Cannot decide: the two differ by terms too large for the identities of dimension "
                f"{difference.dimension}. Compare them in an open dimension, or on an explicit "
                "background."
            )
    return difference
