"""The functions and options of Booth's program HeatK, under Python names.

Every function takes the same options as keywords, and sums over repeated indices. A list of
derivatives is symmetrized. docs/heatk.md has the table from HeatK's names to these.
"""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import permutations
from math import factorial, perm
from typing import TypedDict, Unpack

from heatk._conventions import Convention, from_standard, resolve
from heatk._entry import Entry, pointwise
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._formal import check_count, written_out
from heatk._tensors import BUILT_IN, weight
from heatk._terms import Factor, Term, standard_indices
from heatk.algebra import MAX_FREE_INDICES, collected, symmetrized_form
from heatk.algebra.series import transported_power

from ._coefficients import entries
from ._core.indices import free_of, names_of
from ._reduction import stages
from ._reduction.simplify import as_expression, reduced

__all__ = ["Options", "dcl", "field_strength", "md", "mf", "qq", "riemann", "xx", "yy", "zz"]


class Options(TypedDict, total=False):
    """HeatK's options. The switches are all on by default.

    The first of the four `evaluate_...` and `do_simplifications` that is off decides the form.
    """

    convention: str | Convention
    norm: str | Callable[[int, int], object]
    metric_style: int
    scalar_curvature_factor: object
    evaluate_zz: bool
    evaluate_k: bool
    evaluate_symmetric_derivs: bool
    do_simplifications: bool
    do_basic_simplifications: bool
    force: bool


_FIELDS = {"norm": "normalization", "metric_style": "box_sign", "scalar_curvature_factor": "xi"}


def _convention(options: Options) -> Convention:
    for name in options:
        if name not in Options.__annotations__:
            raise unknown("option", name, list(Options.__annotations__))
    base = resolve(options.get("convention", "avramidi"))
    changes = {field: options.get(name) for name, field in _FIELDS.items() if name in options}
    changed = base.replace(**changes)
    return changed if changed == base else changed.replace(name="custom")


def _finished(e: Expression, options: Options) -> Expression:
    return e if options.get("do_basic_simplifications", True) else stages.uncontracted(e)


def _in_form(ordinary: Expression, options: Options) -> Expression:
    """A reduced expression, taken back to the stage at which the options stop."""
    e = ordinary
    if not options.get("evaluate_k", True):
        e = symmetrized_form(e, keep_k=True)
    elif not options.get("evaluate_symmetric_derivs", True):
        e = symmetrized_form(e, keep_k=False)
    elif not options.get("do_simplifications", True):
        e = written_out(stages.explicit(symmetrized_form(e, keep_k=False)))
    return _finished(e, options)


def dcl(k: int, *indices: str, symmetrized: bool = False, **options: Unpack[Options]) -> Expression:
    """DCL[k, u1, ..., un].

    >>> print(dcl(2, evaluate_zz=False))
    Z^2 - 1/3 Z_{;(a a)}
    """
    convention, names = _convention(options), names_of(indices)
    force = options.get("force", False)
    if options.get("evaluate_zz", True):
        e = entries.dcl(k, *names, convention=convention, symmetrized=symmetrized, force=force)
        return _in_form(e, options)
    entry = pointwise(k, len(names), symmetrized)
    if entry.derivatives > 1 and not entry.symmetrized:
        entries.check_size(entry, force)
    return _finished(stages.in_xyz(entry, names, convention), options)


def _listed(indices: Sequence[str]) -> list[str]:
    if isinstance(indices, str):
        raise HeatKError(
            f"Give a list of indices, such as [{indices!r}], not the text {indices!r}."
        )
    return names_of(indices)


def _object(
    tensor: str, slots: list[str], derivatives: Sequence[str], options: Options
) -> Expression:
    slots, listed = names_of(slots), _listed(derivatives)
    free = free_of(names_of(slots + listed))
    given = Factor(tensor, tuple(listed), tuple(slots))
    stages.check_form_weight(weight([given]))
    factor = _vanishing_or(given)
    terms = [Term(Fraction(1), (factor,))] if factor else []
    e = Expression(terms, free, convention=_convention(options))
    if not BUILT_IN[tensor].ordered:
        if not options.get("evaluate_zz", True):
            return _finished(e, options)
    elif options.get("evaluate_k", True) or tensor != "SymRiem":
        if not options.get("evaluate_symmetric_derivs", True) or not options.get(
            "evaluate_k", True
        ):
            return _finished(e, options)
        if not options.get("do_simplifications", True):
            return _finished(stages.explicit(e), options)
    # Without slots the whole is symmetric, and the average need not be written out.
    return _in_form(reduced(e.replace(symmetrized=not slots)), options)


def _vanishing_or(factor: Factor) -> Factor | None:
    """At coincidence X is the metric, and Y and the first derivative of X are zero."""
    order = factor.tensor, len(factor.derivatives)
    if order == ("X", 0):
        return factor._replace(tensor="g")
    return None if order in (("X", 1), ("Y", 0)) else factor


def xx(a: str, b: str, derivatives: Sequence[str] = (), **options: Unpack[Options]) -> Expression:
    """XX[a, b, {...}], a Taylor coefficient of X in Fbar = s (X nabla nabla + Y nabla) + Z."""
    return _object("X", [a, b], derivatives, options)


def yy(a: str, derivatives: Sequence[str] = (), **options: Unpack[Options]) -> Expression:
    """YY[a, {...}], a Taylor coefficient of Y."""
    return _object("Y", [a], derivatives, options)


def zz(derivatives: Sequence[str] = (), **options: Unpack[Options]) -> Expression:
    """ZZ[{...}], a Taylor coefficient of Z."""
    return _object("Z", [], derivatives, options)


def qq(derivatives: Sequence[str] = (), **options: Unpack[Options]) -> Expression:
    """QQ[{...}], the symmetrized derivatives of the potential."""
    return _object("SymQ", [], derivatives, options)


def field_strength(
    a: str, b: str, derivatives: Sequence[str] = (), **options: Unpack[Options]
) -> Expression:
    """F[a, b, {...}]."""
    return _object("SymF", [a, b], derivatives, options)


def riemann(
    a: str, b: str, c: str, d: str, derivatives: Sequence[str] = (), **options: Unpack[Options]
) -> Expression:
    """R[a, b, c, d, {...}]."""
    return _object("SymRiem", [a, b, c, d], derivatives, options)


def _matrix_terms(nu: list[str], mu: list[str], sign: int) -> Iterator[Term]:
    """Each nu either goes to a slot of X or Y, or meets a mu in a metric. The other mu derive."""
    for tensor, rank, number in ("Z", 0, 1), ("Y", 1, -sign), ("X", 2, sign):
        for slots in permutations(range(len(nu)), rank):
            others = [name for i, name in enumerate(nu) if i not in slots]
            for partners in permutations(range(len(mu)), len(others)):
                rest = tuple(name for i, name in enumerate(mu) if i not in partners)
                if factor := _vanishing_or(Factor(tensor, rest, tuple(nu[i] for i in slots))):
                    pairs = zip(others, partners, strict=True)
                    metrics = [Factor("g", (), (name, mu[i])) for name, i in pairs]
                    yield Term(Fraction(number, factorial(len(nu))), (*metrics, factor))


def mf(nu: Sequence[str], mu: Sequence[str], **options: Unpack[Options]) -> Expression:
    """MF[{nu1, ..., nun}, {mu1, ..., mum}], the matrix element <m|Fbar|n>."""
    convention, upper, lower = _convention(options), _listed(nu), _listed(mu)
    free = free_of(names_of(upper + lower))
    stages.check_form_weight(len(lower) - len(upper) + 2)
    check_count(perm(len(lower) + 2, len(upper)), "The matrix element")
    terms = _matrix_terms(upper, lower, convention.box_sign)
    e = collected(Expression(terms, free, convention=convention))
    if options.get("evaluate_zz", True):
        return _in_form(reduced(e), options)
    return _finished(e, options)


def md(
    nu: Sequence[str],
    mu: Sequence[str],
    indices: Sequence[str] = (),
    h: Expression | str = "1",
    **options: Unpack[Options],
) -> Expression:
    """MD[{nu...}, {mu...}, {lambda...}, h], the limit of nabla_mu1 ... nabla_mum (P h |n>).

    The mu are ordered, the first outermost. `h` is a tensor at x' whose free indices include
    `indices`; these are carried to x by parallel transport, and so feel the curvature.
    """
    convention, upper, lower, carried = _convention(options), *map(_listed, (nu, mu, indices))
    tensor = written_out(as_expression(h, convention))
    if len(set(carried)) < len(carried) or not set(carried) <= set(tensor.free_indices):
        raise HeatKError(f"h must have each of the indices {', '.join(carried)} free, once.")
    names = names_of([*upper, *lower, *tensor.free_indices])
    active, passive = len(carried) + len(lower), len(upper) + len(carried)
    if active + passive > MAX_FREE_INDICES:
        raise HeatKError(f"That makes {active + passive} indices; the limit is {MAX_FREE_INDICES}.")
    entries.check_size(Entry(0, len(lower) + len(carried)), options.get("force", False))
    # Compute with all indices distinct.
    fresh = (name for name in standard_indices(len(names) + active + passive) if name not in names)
    used = list(fresh)[: active + passive]
    terms = from_standard(transported_power(used[:active], used[active:], len(carried)), convention)
    inner = used[len(used) - len(carried) :]
    product = Expression(terms, used, convention=convention) * tensor.rename(
        dict(zip(carried, inner, strict=True))
    )
    wanted = dict(zip(used, carried + lower + upper, strict=False))
    return _in_form(reduced(product.rename(wanted)), options)
