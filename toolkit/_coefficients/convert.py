"""From one convention to another, for the same operator H."""

from fractions import Fraction

from heatk._conventions import Convention, from_standard, resolve, scale, to_standard
from heatk._entry import whole_number
from heatk._equations import opposite_metric
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._terms import Factor, Term, merged, scaled

from .._calculus.operations import with_potential
from .._reduction.simplify import as_expression, simplify
from .._reduction.stages import in_ordinary_tensors
from .entries import dcl


def _coupling(convention: Convention, sign: int) -> Term:
    """A multiple of the convention's xi R, in Avramidi's R."""
    term = Term(Fraction(sign * convention.ricci_sign), (Factor("R"),))
    xi = convention.xi
    return scaled(term, 1, [("xi", 1)]) if isinstance(xi, str) else scaled(term, xi)


def _rewritten(e: Expression, target: Convention) -> Expression:
    source, n = e.convention, len(e.free_indices)
    flip = source.box_sign * target.box_sign
    terms = to_standard(e.terms, source, e.declared)
    if flip < 0:
        terms = [opposite_metric(term, n, e.declared) for term in terms]
        e = e.replace(equations=[equation.reversed_metric() for equation in e.equations])
    if e.k is not None:
        ratio = scale(target, e.k, n) / scale(source, e.k, n)
        terms = [scaled(term, ratio) for term in terms]
    result = e.replace(terms=terms, convention=Convention())
    # Q + xi R is the same in both, so a change of xi moves into Q.
    if shift := merged([_coupling(target, 1), _coupling(source, -flip)]):
        if e.field or "no-potential" in e.assumptions:
            raise HeatKError(
                "This result has no free potential that could take up the change of xi. "
                "Compute it in the other convention instead."
            )
        if any(f.tensor == "Q" for q in e.equations for term in q.zero().terms for f in term[1]):
            raise HeatKError(
                "A field equation here has the potential, which the change of xi would shift. "
                "Convert first, and assume the equation afterwards."
            )
        result = with_potential(result, Expression([Term(Fraction(1), (Factor("Q"),)), *shift]))
    return result.replace(terms=from_standard(result.terms, target, e.declared), convention=target)


def convert(
    expression: Expression | str,
    to: str | Convention,
    *,
    convention: str | Convention = "avramidi",
    k: int | None = None,
    force: bool = False,
) -> Expression:
    """The expression in another convention, reduced. Text is read in `convention`.

    Both describe one operator: a change of xi shifts the potential, and a change of the sign of
    Box reverses the metric. A coefficient, whose `k` is set or given, also changes its
    normalization, and gains or loses Delta^(1/2). A sum, product or contraction does not.
    Delta^(1/2) can need an entry that is not shipped, and `force` if that is very large.

    >>> print(convert("Q - 1/6 R", "barvinsky-vilkovisky", k=1))
    P
    """
    e, target = in_ordinary_tensors(as_expression(expression, convention)), resolve(to)
    if k is not None:
        e = e.replace(k=whole_number(k, "k"))
    source = e.convention
    if e.field:
        # A field has no free potential that could take up a change of xi, so its own xi stays.
        sign = source.box_sign * target.box_sign * source.ricci_sign * target.ricci_sign
        target = target.replace(xi=source.xi if isinstance(source.xi, str) else sign * source.xi)
    result = _rewritten(e, target)
    if e.k is not None and len(e.free_indices) > 1 and target.van_vleck != e.convention.van_vleck:
        # Derivatives of Delta^(1/2) bring in the lower derivatives of a_k, which are known.
        new, old = (
            dcl(e.k, *e.free_indices, convention=c, symmetrized=e.symmetrized, force=force)
            for c in (target, target.replace(van_vleck=e.convention.van_vleck))
        )
        result = result.replace(terms=merged(result.terms + new.terms + (-old).terms))
    return simplify(result)
