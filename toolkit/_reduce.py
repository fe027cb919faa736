"""The reduced form of any expression."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager

from gmpy2 import mpq

from heatk._conventions import Convention, rescaled, tensor_signs
from heatk._entry import MAX_WEIGHT
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._terms import SYMMETRIZED_RANKS, Term, index_order, renamed, scaled, written_indices
from heatk.generator._algebra.encoding import (
    FIELD,
    METRIC,
    OPEN,
    POTENTIAL,
    RIEMANN,
    TRACE,
    Kind,
    Polynomial,
    X,
)
from heatk.generator._algebra.translation import Parameters, decode, encode
from heatk.generator._engine.ordinary import ordinary_factors, simplified
from heatk.generator._progress import Progress, working

KINDS = {"Q": POTENTIAL, "F": FIELD, "g": METRIC} | dict.fromkeys(("Riem", "Ric", "R"), RIEMANN)

MAX_FREE_INDICES = 16
# Reordering the derivatives of a factor costs about four times more for each unit of its weight
# and for each index that leaves it. At this sum of the two it takes minutes.
MAX_FACTOR_SIZE = 16
MAX_REORDERED_WEIGHT = 12

Groups = dict[Parameters, Polynomial]


def _signs(terms: Iterable[Term], convention: Convention, direction: int) -> list[Term]:
    hermitian = convention.commutator_factor.endswith("i")
    return rescaled(terms, tensor_signs(convention), direction * hermitian)


def to_standard(terms: Iterable[Term], convention: Convention) -> list[Term]:
    """Terms in a convention's tensors, written in Avramidi's."""
    return _signs(terms, convention, -1)


def from_standard(terms: Iterable[Term], convention: Convention) -> list[Term]:
    """Terms in Avramidi's tensors, written in a convention's."""
    return _signs(terms, convention, 1)


def _check_size(term: Term, symmetrized: tuple[str, ...]) -> None:
    fields = [factor for factor in term.factors if factor.tensor != "g"]
    weight = sum(2 + len(factor.derivatives) for factor in fields)
    if weight > MAX_WEIGHT:
        raise HeatKError(f"A term has weight {weight}, and the limit is {MAX_WEIGHT}.")
    for tensor, derivatives, indices in fields:
        if len(derivatives) < 2:
            continue
        labels = derivatives + indices
        leaving = {"" if i in symmetrized else i for i in labels if labels.count(i) == 1}
        if weight > MAX_REORDERED_WEIGHT or 2 + len(derivatives) + len(leaving) > MAX_FACTOR_SIZE:
            raise HeatKError(
                f"Reordering the {len(derivatives)} derivatives of {tensor} in a term of weight "
                f"{weight} would not finish. The limits are {MAX_REORDERED_WEIGHT} for the term's "
                f"weight, and {MAX_FACTOR_SIZE} for a factor's weight plus its untraced indices."
            )


def _without_metrics(term: Term) -> Term:
    """Contract every g that can be, so that a term's summed indices stay few."""
    factors = list(term.factors)
    for _ in range(sum(factor.tensor == "g" for factor in factors)):
        place = next(i for i, f in enumerate(factors) if f.tensor == "g")
        metric = factors.pop(place)
        a, b = metric.indices
        others = written_indices(factors)
        if a == b:
            term = scaled(term, 1, [("d", 1)])
        elif a in others or b in others:
            factors = list(renamed(factors, {a: b} if a in others else {b: a}))
        else:
            factors.append(metric)
    return term._replace(factors=tuple(factors))


def encoded(e: Expression, kinds: Mapping[str, Kind] = KINDS, reordering: bool = True) -> Groups:
    """The expression as ordinary monomials in Avramidi's tensors, for each power of the symbols.

    The open labels are the free indices, sorted; or X for all, if they are symmetrized.
    """
    if len(e.free_indices) > MAX_FREE_INDICES:
        raise HeatKError(f"{len(e.free_indices)} free indices; the limit is {MAX_FREE_INDICES}.")
    names = sorted(e.free_indices, key=index_order)
    free = {name: X if e.symmetrized else OPEN + i for i, name in enumerate(names)}
    groups: Groups = defaultdict(dict)
    for term in to_standard(e.terms, e.convention):
        if reordering:
            _check_size(term, e.free_indices if e.symmetrized else ())
        if any(factor.tensor == "g" for factor in term.factors):
            if any(factor.tensor == "g" and factor.derivatives for factor in term.factors):
                continue
            term = _without_metrics(term)
        number, factors, parameters = term
        monomial = TRACE * e.traced + encode(factors, free, kinds)
        group = groups[parameters]
        group[monomial] = group.get(monomial, 0) + mpq(number.numerator, number.denominator)
    return groups


def decoded(
    groups: Groups, like: Expression, factors: Callable[[bytes], list[bytes]] = ordinary_factors
) -> Expression:
    """Monomials, by default of the ordinary basis, as an expression in the setting of another."""
    terms = decode(groups, sorted(like.free_indices, key=index_order), factors)
    return like.replace(terms=from_standard(terms, like.convention))


def in_ordinary_tensors(e: Expression) -> Expression:
    """The expression without X, Y, Z, K or symmetrized derivatives."""
    if not any(f.tensor in SYMMETRIZED_RANKS for term in e.terms for f in term.factors):
        return e
    from ._forms import evaluated

    with working("writing out the symmetrized derivatives"):
        return evaluated(e)


def reducing(e: Expression) -> AbstractContextManager[Progress]:
    """The display of a reduction. Its steps cannot be counted: one term can take minutes."""
    where = " under the integral" if e.integrated else " under the trace" * e.traced
    where += f" in dimension {e.dimension}" if e.dimension else ""
    return working(f"reducing {len(e.terms):,} term{'s' * (len(e.terms) != 1)}{where}")


def reduced(e: Expression) -> Expression:
    """The expression modulo the identities that always hold, and cyclic moves if it is traced."""
    e = in_ordinary_tensors(e)
    with reducing(e):
        return decoded({p: simplified(group.items()) for p, group in encoded(e).items()}, e)
