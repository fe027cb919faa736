"""An expression in each of HeatK's forms, and back in the ordinary basis."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache

from heatk._conventions import Convention, applied, from_standard, to_standard
from heatk._entry import Entry
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._tables import table, with_indices
from heatk._tensors import BUILT_IN, weight
from heatk._terms import Factor, Term, renamed, standard_indices
from heatk.algebra import MAX_FACTOR_SIZE, collected
from heatk.algebra import series as s
from heatk.generator._progress import working
from heatk.generator._recursion import coefficient, transported, unevaluated_series

from .._core.terms import primed, replaced, tidied, with_ordered_derivatives

MAX_FORM_WEIGHT = 12


def check_form_weight(weight: int) -> None:
    """Refuse a form that would not finish."""
    if weight > MAX_FORM_WEIGHT:
        raise HeatKError(f"HeatK's forms go up to weight {MAX_FORM_WEIGHT}, and this is {weight}.")


def _as_trace(factor: Factor) -> Factor:
    """Ric or R as a trace of Riemann."""
    a, b = factor.indices or ("*", "*")
    return Factor(BUILT_IN[factor.tensor].trace_of or "", factor.derivatives, ("**", a, "**", b))


@cache
def _value(factor: Factor, convention: Convention) -> Sequence[Term]:
    """One of HeatK's objects in Avramidi's ordinary tensors."""
    tensor, derivatives, _ = factor
    whole = _as_trace(factor) if BUILT_IN[tensor].trace_of else factor
    names = whole.indices + derivatives
    check_form_weight(weight([factor]))
    if weight([factor]) + sum(names.count(name) == 1 for name in names) > MAX_FACTOR_SIZE:
        raise HeatKError(
            f"Writing out {tensor} with {len(derivatives)} derivatives would not finish: its "
            f"weight plus its untraced indices may be {MAX_FACTOR_SIZE} at most."
        )
    operator = transported(s.Sector())
    series = {"X": operator.x, "Y": operator.y, "Z": operator.z}.get(tensor)
    terms = s.value_of(whole.tensor, names, series)
    if tensor == "Z":
        # Z is a part of the convention's own H, and so transforms as a_1 does.
        plain = convention.replace(normalization="avramidi")
        return to_standard(applied(terms, plain, 1, 0), convention)
    return terms


def in_ordinary_tensors(e: Expression) -> Expression:
    """X, Y, Z, K and symmetrized derivatives written in ordinary tensors."""
    if not any(e.declared[name].symmetrized for name in {f[0] for t in e.terms for f in t[1]}):
        return e

    def rule(factor: Factor) -> Sequence[Term] | None:
        if not e.declared[factor.tensor].symmetrized:
            return None
        own = dict.fromkeys(factor.indices + factor.derivatives)
        names = dict(zip(own, standard_indices(len(own)), strict=True))
        value = primed(_value(renamed([factor], names)[0], e.convention), "*")
        back = {new: old for old, new in names.items()}
        return [term._replace(factors=renamed(term.factors, back)) for term in value]

    with working("writing out the symmetrized derivatives"):
        terms = replaced(to_standard(e.terms, e.convention, e.declared), e.free_indices, rule)
    return e.replace(terms=from_standard(terms, e.convention, e.declared))


def in_xyz(entry: Entry, names: Sequence[str], convention: Convention) -> Expression:
    """A coefficient in X, Y and Z."""
    check_form_weight(entry.weight)
    dressed, indices = convention.van_vleck == "included", standard_indices(entry.derivatives)
    field = coefficient(entry.k, unevaluated_series(entry.weight), s.Sector(), dressed)
    # Ordered derivatives bring in curvatures too.
    terms = s.terms_of(s.limit(field, indices, entry.symmetrized), indices, in_forms=True)
    result = with_indices(table(entry, terms, convention), names)
    return collected(result) if len(set(names)) < len(names) else result


def explicit(e: Expression) -> Expression:
    """Each symmetrized list of derivatives as an average over their orders, not simplified."""

    def rule(factor: Factor) -> Sequence[Term] | None:
        ordered = e.declared[factor.tensor].ordered
        return with_ordered_derivatives(factor, ordered) if ordered else None

    return e.replace(terms=replaced(e.terms, e.free_indices, rule))


def uncontracted(e: Expression) -> Expression:
    """Ricci tensors as traces of Riemann, and every sum as a contraction with the metric."""
    sign = Fraction(e.convention.riemann_sign * e.convention.ricci_sign)

    def rule(factor: Factor) -> Sequence[Term] | None:
        return [Term(sign, (_as_trace(factor),))] if e.declared[factor.tensor].trace_of else None

    def with_metrics(term: Term) -> Term:
        seen: set[str] = set()
        metrics: list[Factor] = []

        def name(index: str) -> str:
            if index in e.free_indices:
                return index
            if index not in seen:
                seen.add(index)
                return index
            metrics.append(Factor("g", (), (index, index + "'")))
            return index + "'"

        factors = [Factor(t, tuple(map(name, d)), tuple(map(name, i))) for t, d, i in term.factors]
        return term._replace(factors=(*metrics, *factors))

    terms = map(with_metrics, replaced(e.terms, e.free_indices, rule))
    return e.replace(terms=tidied(terms, e.free_indices))
