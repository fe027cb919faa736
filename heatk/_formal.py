"""Sums, products and renamings that use no identity."""

from __future__ import annotations

from fractions import Fraction
from math import factorial

from ._equations import gathered
from ._errors import HeatKError
from ._expression import Expression
from ._limits import MAX_TERMS
from ._terms import Term, averaged, index_name, merged, renamed, scaled, with_dummies
from ._wellformed import checked

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping


def check_count(terms: int, doing: str) -> None:
    """Refuse a sum that would not fit in memory."""
    if terms > MAX_TERMS:
        raise HeatKError(f"{doing} would make {terms:,} terms; the limit is {MAX_TERMS:,}.")


def written_out(e: Expression) -> Expression:
    """A symmetrized expression as the explicit average over the orders of its free indices."""
    if not e.symmetrized:
        return e
    count = factorial(len(e.free_indices))
    check_count(count * len(e.terms), "Writing out the symmetrization")
    return e.replace(terms=merged(averaged(e.terms, e.free_indices)), symmetrized=False)


def rename(e: Expression, names: Mapping[str, str]) -> Expression:
    """Rename free indices all at once, moving summed ones out of their way."""
    names = {index_name(old): index_name(new) for old, new in names.items()}
    for old in names:
        if old not in e.free_indices:
            have = ", ".join(e.free_indices) or "none"
            raise HeatKError(f"{old} is not a free index here. The free indices are: {have}.")
    free = {old: names.get(old, old) for old in e.free_indices}
    new = list(free.values())
    for name in new:
        if new.count(name) > 2:
            raise HeatKError(f"The index {name} would stand {new.count(name)} times; at most 2.")
    if len(set(new)) < len(new):
        # The average cannot wait: it runs over indices that are about to be summed.
        e = written_out(e).replace(k=None)
    elif tuple(new) == e.free_indices:
        return e
    terms = (Term(c, with_dummies(factors, free, new), p) for c, factors, p in e.terms)
    return e.replace(terms=merged(terms), free_indices=[i for i in new if new.count(i) == 1])


def common(a: Expression, b: Expression) -> Expression:
    """An empty expression in the setting that the two share."""
    settings = [e.convention.replace(name="custom", xi=0) for e in (a, b)]
    if settings[0] != settings[1]:
        raise HeatKError(
            f"The conventions {a.convention.name!r} and {b.convention.name!r} differ. "
            "Bring both into one with heatk.toolkit.convert."
        )
    if a.dimension and b.dimension and a.dimension != b.dimension:
        raise HeatKError(f"The dimensions {a.dimension} and {b.dimension} differ.")
    declared = a.declared | b.declared
    for e in a, b:
        if hidden := set(declared).difference(e.declared):
            for name in hidden.intersection(f.tensor for term in e.terms for f in term.factors):
                raise HeatKError(f"{name} is HeatK's in one, and declared in the other. Rename it.")
    return a.replace(
        declared=declared,
        terms=(),
        k=None,
        # Two values of xi describe no one operator, so neither is kept.
        convention=a.convention if a.convention.xi == b.convention.xi else settings[0],
        assumptions=sorted({*a.assumptions, *b.assumptions}),
        equations=gathered(a.equations + b.equations),
        field=a.field if a.field == b.field else None,
        dimension=a.dimension or b.dimension,
    )


def add(a: Expression, b: Expression | Fraction | int) -> Expression:
    """The sum of two expressions with the same free indices."""
    if not isinstance(b, Expression):
        if b and a.traced:
            raise HeatKError(
                f"Cannot add {b} to a trace or an integral, for tr 1 is not 1. Add it first."
            )
        b = a.replace(terms=[Term(Fraction(b))] if b else [], free_indices=())
    if not a and b:
        a, b = b, a
    a, b = checked(a), checked(b)
    setting = common(a, b)
    if not b:
        return setting.replace(terms=a.terms)
    if set(a.free_indices) != set(b.free_indices):
        left, right = (", ".join(e.free_indices) or "none" for e in (a, b))
        raise HeatKError(f"Cannot add terms whose free indices differ: {left} and {right}.")
    if (a.traced, a.integrated) != (b.traced, b.integrated):
        raise HeatKError("Cannot add terms unless both stand under the same trace and integral.")
    if a.symmetrized != b.symmetrized:
        a, b = written_out(a), written_out(b)
    return setting.replace(terms=merged(a.terms + b.terms), symmetrized=a.symmetrized)


def multiply(a: Expression, b: Expression | Fraction | int) -> Expression:
    """The ordered product. A free index of both is summed."""
    if not isinstance(b, Expression):
        return a.replace(terms=merged(scaled(t, b) for t in checked(a).terms), k=None)
    a, b = checked(a), checked(b)
    setting = common(a, b)
    for one, other in (a, b), (b, a):
        matrices = {other.declared[f.tensor].matrix for t in other.terms for f in t.factors}
        if (one.integrated and matrices) or (one.traced and (other.traced or any(matrices))):
            raise HeatKError("Multiply first, then take the trace or the integral.")
    if a.free_indices and b.free_indices:
        a, b = written_out(a), written_out(b)
    check_count(len(a.terms) * len(b.terms), "The product")
    both = a.free_indices + b.free_indices
    free = {i: i for i in both if both.count(i) == 1}
    # Marked names keep the two sides' summed indices apart until all are renamed.
    right = []
    for t in b.terms:
        summed = {i for f in t.factors for i in f.derivatives + f.indices} - set(b.free_indices)
        right.append(t._replace(factors=renamed(t.factors, {i: i + "'" for i in summed})))
    left = [
        t._replace(factors=with_dummies(t.factors, {i: i for i in a.free_indices}, both))
        for t in a.terms
    ]
    terms = (
        scaled(Term(c, with_dummies(factors + t.factors, free, free), p), t.coefficient, t[2])
        for c, factors, p in left
        for t in right
    )
    return setting.replace(
        terms=merged(terms),
        free_indices=free,
        symmetrized=a.symmetrized or b.symmetrized,
        traced=a.traced or b.traced,
        integrated=a.integrated or b.integrated,
    )
