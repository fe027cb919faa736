"""Leibniz's rule, and substitutions for factors. No identity is used here."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import product
from math import factorial, prod

from heatk._formal import check_count
from heatk._terms import (
    Factor,
    Term,
    averaged,
    merged,
    renamed,
    scaled,
    with_dummies,
    written_indices,
)


def differentiated(terms: Iterable[Term], derivatives: Sequence[str]) -> list[Term]:
    """nabla_d1 ... nabla_dn of the terms, whose summed indices must be none of the d.

    A factor whose name begins with a star is a constant matrix.
    """
    result = list(terms)
    for index in reversed(derivatives):
        check_count(sum(len(term.factors) for term in result), "The derivative")
        result = [
            Term(c, (*fs[:i], f._replace(derivatives=(index, *f.derivatives)), *fs[i + 1 :]), p)
            for c, fs, p in result
            for i, f in enumerate(fs)
            if f.tensor != "g" and f.tensor[0] != "*"
        ]
    return result


def primed(terms: Iterable[Term], mark: str) -> list[Term]:
    """The terms with their summed indices out of the way of every name that a user can give."""
    out = []
    for term in terms:
        indices = written_indices(term.factors)
        names = {i: i + mark for i in indices if indices.count(i) == 2}
        out.append(term._replace(factors=renamed(term.factors, names)))
    return out


def tidied(terms: Iterable[Term], free: Sequence[str]) -> tuple[Term, ...]:
    """The terms with their summed indices named afresh, and like terms added."""
    same = {i: i for i in free}
    return merged(Term(c, with_dummies(factors, same, same), p) for c, factors, p in terms)


def with_ordered_derivatives(factor: Factor, ordered: str) -> list[Term]:
    """A symmetrized list of derivatives as the average of a tensor with ordered ones."""
    check_count(factorial(len(factor.derivatives)), "Writing out the symmetrization")
    places = {f"{index}*{n}": index for n, index in enumerate(factor.derivatives)}
    term = Term(Fraction(1), (Factor(ordered, tuple(places), factor.indices),))
    return [Term(c, renamed(factors, places)) for c, factors, _ in averaged([term], list(places))]


def replaced(
    terms: Iterable[Term], free: Sequence[str], rule: Callable[[Factor], Sequence[Term] | None]
) -> tuple[Term, ...]:
    """Each factor for which the rule gives a sum is replaced by it, in its place."""

    def expanded() -> Iterator[Term]:
        count = 0
        for term in terms:
            sums = [
                [Term(Fraction(1), (f,))]
                if (value := rule(f)) is None
                else primed(value, f"'{place}")
                for place, f in enumerate(term.factors)
            ]
            count += prod(map(len, sums))
            check_count(count, "The substitution")
            for choice in product(*sums):
                factors = tuple(f for part in choice for f in part.factors)
                powers = [power for part in choice for power in part.parameters]
                number = prod(part.coefficient for part in choice)
                yield scaled(term._replace(factors=factors), number, powers)

    return tidied(expanded(), free)
