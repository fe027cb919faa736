"""The one check of terms that were built by hand.

It runs where an expression is used, not where it is made, so that tables load without it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from numbers import Rational

from ._conventions import Convention
from ._errors import HeatKError, unknown
from ._expression import Expression
from ._parameters import PARAMETERS, Powers, is_symbol
from ._tensors import Declarations, all_tensors
from ._terms import Factor, Term, index_name, scaled, written_indices


def _factor(factor: object, declared: Declarations) -> Factor:
    if not isinstance(factor, Factor) or not all(isinstance(p, tuple | list) for p in factor[1:]):
        raise HeatKError(
            "A factor has a tensor and two tuples of index names, as in "
            f"Factor('F', ('c',), ('a', 'b')); not {factor!r}."
        )
    if not isinstance(factor.tensor, str) or factor.tensor not in all_tensors(declared):
        raise unknown("tensor", factor.tensor, list(all_tensors(declared)))
    if (rank := declared[factor.tensor].rank) != len(factor.indices):
        raise HeatKError(
            f"The tensor {factor.tensor} has {rank} indices, not {len(factor.indices)}, in "
            f"{factor!r}. The derivatives come first, and the curvatures are Riem, Ric and R."
        )
    for index in *factor.derivatives, *factor.indices:
        index_name(index)
    return Factor(factor.tensor, tuple(factor.derivatives), tuple(factor.indices))


def _parameters(parameters: object, declared: Declarations) -> Powers:
    if not isinstance(parameters, tuple | list) or not all(
        isinstance(p, tuple | list) and len(p) == 2 and type(p[1]) is int for p in parameters
    ):
        raise HeatKError(
            "Parameters are pairs of a symbol and a whole power, as in (('m', 2), ('xi', 1)); "
            f"not {parameters!r}."
        )
    symbols = [symbol for symbol, _ in parameters]
    for symbol in symbols:
        if not is_symbol(symbol, declared.parameters):
            raise unknown("parameter", symbol, [*PARAMETERS, *declared.parameters])
        if symbols.count(symbol) > 1:
            raise HeatKError(f"The parameter {symbol} stands twice in a term. Add up its powers.")
    return tuple((symbol, power) for symbol, power in parameters)


def _term(term: object, e: Expression) -> Term:
    """An exact number times known tensors and symbols, with paired indices, in standard form."""
    if not isinstance(term, Term) or not isinstance(term.factors, tuple | list):
        raise HeatKError(
            "A term has a number and a tuple of factors, as in "
            f"Term(Fraction(1, 6), (Factor('R'),)); not {term!r}."
        )
    if not isinstance(term.coefficient, Rational):
        raise HeatKError(
            f"A coefficient is an int or a Fraction, such as Fraction(1, 6), not the "
            f"{type(term.coefficient).__name__} {term.coefficient!r}."
        )
    factors, free = tuple(_factor(f, e.declared) for f in term.factors), e.free_indices
    counts = Counter(written_indices(factors))
    for index in *free, *counts:
        if counts[index] != (1 if index in free else 2):
            raise HeatKError(
                f"The indices do not pair up: {index} stands {counts[index]} times in "
                f"{term.factors!r}. Each of the free indices ({', '.join(free) or 'none'}) must "
                "stand once in every term, and every other index twice."
            )
    number = Fraction(int(term.coefficient.numerator), int(term.coefficient.denominator))
    return scaled(Term(number, factors), 1, _parameters(term.parameters, e.declared))


def check_declared(declared: object, convention: Convention) -> Declarations:
    """The declarations, unless a name would print as one of the convention's letters does."""
    if not isinstance(declared, Declarations):
        raise HeatKError(f"declared must be a heatk.Declarations, not {declared!r:.60}.")
    if both := {convention.potential, convention.field_strength}.intersection(declared or ()):
        raise HeatKError(
            f"{min(both)} is declared, and is a letter of the convention {convention.name} too. "
            "Declare another name."
        )
    return declared


def beside(declared: Declarations, convention: Convention, terms: Iterable[Term]) -> Convention:
    """The convention for terms with declared names. An absent potential's letter yields to one."""
    if convention.potential in declared and all(f[0] != "Q" for t in terms for f in t.factors):
        convention = convention.replace(potential="Q")
    check_declared(declared, convention)
    return convention


def checked(e: Expression, limit: int | None = None) -> Expression:
    """The expression with Fractions and tuples, if it or its first `limit` terms are sound."""
    check_declared(e.declared, e.convention)
    for equation in e.equations:
        from ._equations import Equation

        if not isinstance(equation, Equation):
            raise HeatKError("Give field equations as text, to `assume` of heatk.toolkit.simplify.")
    free = e.free_indices
    if len(set(map(index_name, free))) < len(free):
        raise HeatKError(f"The free indices {', '.join(free)} must all differ.")
    # Large sums repeat few factors and patterns, so each is checked once. A factor's tally has one
    # digit for each index name, and the sum of the tallies counts the indices of a term.
    digits: dict[str, int] = {}
    tallies: dict[Factor, int] = {}
    patterns = set()

    def pattern(term: Term) -> object:
        tally = sum(map(tallies.__getitem__, term.factors))
        return tally, term.parameters, type(term.coefficient), type(term.factors)

    terms, mended = list(e.terms), False
    for place, term in enumerate(e.terms[:limit]):
        try:
            if pattern(term) in patterns:
                continue
        except (KeyError, TypeError, AttributeError):
            pass
        sound = terms[place] = _term(term, e)
        mended |= sound != term or type(term.coefficient) is not Fraction
        for factor in sound.factors:
            names = factor.derivatives + factor.indices
            tallies[factor] = sum(digits.setdefault(i, 1 << 16 * len(digits)) for i in names)
        patterns.add(pattern(sound))
    return e.replace(terms=terms) if mended else e
