"""The parser's arithmetic on lists of terms. It uses no identity, and keeps within limits.

An index that is summed inside a bracket carries a mark, as in a'7, until the whole input is read.
So it cannot meet an index of the same name outside.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from itertools import count
from math import factorial

from heatk import algebra
from heatk._limits import MAX_DIGITS, MAX_EXPONENT, MAX_FACTORS, MAX_TERMS, MAX_WEIGHT
from heatk._parameters import is_symbol
from heatk._tensors import Declarations, weight
from heatk._terms import Term, averaged, dummy_names, merged, renamed, scaled, written_indices

from .._core.terms import differentiated, with_ordered_derivatives
from .lexer import Mistake

# What expanding may add to the size of the input: terms of one sum, and terms made on the way.
_EXTRA_TERMS, _EXTRA_STEPS = 100_000, 500_000

ONE = Fraction(1)
# Terms of a denominator, which has to be factored.
_MAX_DIVISOR = 200
_LARGEST = 10**MAX_DIGITS


def check_weight(weight: int, at: int) -> None:
    """Refuse a term that the engine could not hold."""
    if weight > MAX_WEIGHT:
        raise Mistake(
            at,
            f"The weight of this term is above the limit, {MAX_WEIGHT}. "
            "Q, F and curvatures count 2, and a derivative 1.",
        )


def only_symmetrized(name: str, at: int) -> Mistake:
    """The mistake of ordered derivatives on one of HeatK's objects."""
    return Mistake(at, f"{name} takes derivatives only as in {name}_{{;(a b)}}.")


def _check_digits(number: Fraction, at: int) -> None:
    if abs(number.numerator) >= _LARGEST or number.denominator >= _LARGEST:
        raise Mistake(at, f"A coefficient has more digits than the limit, {MAX_DIGITS}.")


def collected(terms: Iterable[Term], at: int) -> list[Term]:
    """Add up terms that are written alike, and drop zeros."""
    return list(merged(terms, lambda term: _check_digits(term.coefficient, at)))


def negated(terms: Iterable[Term]) -> list[Term]:
    """Minus the terms."""
    return [Term(-c, factors, parameters) for c, factors, parameters in terms]


def _times(a: Term, b: Term, at: int) -> Term:
    term = Term(a.coefficient, a.factors + b.factors, a.parameters)
    if b.parameters:
        term = scaled(term, b.coefficient, b.parameters)
        if any(abs(power) > MAX_EXPONENT for _, power in term.parameters):
            raise Mistake(at, f"A power is above the limit, {MAX_EXPONENT}.")
    elif b.coefficient is not ONE:
        number = b.coefficient if a.coefficient is ONE else a.coefficient * b.coefficient
        term = Term(number, term.factors, term.parameters)
    else:
        return term
    _check_digits(term.coefficient, at)
    return term


def inverse(terms: Sequence[Term], at: int, declared: Iterable[str] = ()) -> list[Term]:
    """One over a function of the parameters, which comes expanded."""
    if any(term.factors for term in terms) or len(terms) > _MAX_DIVISOR:
        raise Mistake(at, "Only numbers, parameters and short sums of them can be divided by.")
    # What all terms share may be any symbol. It is all that there is to most divisors.
    shared = (
        [p for p in terms[0].parameters if all(p in t.parameters for t in terms)] if terms else []
    )
    rest = [
        term._replace(parameters=tuple(sorted({*term.parameters} - {*shared}))) for term in terms
    ]
    if any(s == "i" or not is_symbol(s, declared) for term in rest for s, _ in term.parameters):
        raise Mistake(at, "A sum with i or a prefactor in it cannot be divided by.")
    if not (found := algebra.inverse(rest)):
        raise Mistake(at, "This divides by zero.")
    return [scaled(found, 1, [(symbol, -power) for symbol, power in shared])]


def unmarked(term: Term) -> Term:
    """Give each marked index its own name back if that is not in use, or else a new one."""
    indices = dict.fromkeys(written_indices(term.factors))
    marked = [index for index in indices if "'" in index]
    if not marked:
        return term
    taken, names = set(indices), {}
    for index in marked:
        if (name := index.partition("'")[0]) and name not in taken:
            names[index] = name
            taken.add(name)
    names.update(zip([i for i in marked if i not in names], dummy_names(taken), strict=False))
    return Term(term.coefficient, renamed(term.factors, names), term.parameters)


class Arithmetic:
    """The operations that multiply the number of terms. `at` is the position to blame."""

    def __init__(self, length: int, declared: Declarations) -> None:
        self.declared = declared
        self._most_terms = min(_EXTRA_TERMS + length // 4, MAX_TERMS)
        self._most_steps = _EXTRA_STEPS + length
        self._steps = 0
        self._marks = count()

    def check_count(self, terms: int, at: int) -> None:
        """Refuse a sum of too many terms."""
        if terms > self._most_terms:
            raise Mistake(
                at, f"Expanded, this has more terms than the limit, {self._most_terms:,}."
            )

    def _spend(self, terms: int, at: int) -> None:
        self.check_count(terms, at)
        self._steps += terms
        if self._steps > self._most_steps:
            raise Mistake(at, f"Expanding takes more steps than the limit, {self._most_steps:,}.")

    def _heaviest(self, terms: list[Term]) -> int:
        return max((weight(term.factors, self.declared) for term in terms), default=0)

    def mark(self) -> str:
        """A mark that no index has yet."""
        return f"'{next(self._marks)}"

    def enclosed(self, terms: list[Term], free: Collection[str], at: int) -> list[Term]:
        """The terms with a new mark on their summed indices."""
        self._spend(len(terms), at)
        mark = self.mark()
        summed = {i for term in terms for i in written_indices(term.factors)}.difference(free)
        names = {index: index + mark for index in summed}
        return [Term(c, renamed(f, names), p) for c, f, p in terms] if names else terms

    def product(self, left: list[Term], right: list[Term], at: int) -> list[Term]:
        """The ordered product."""
        if len(left) == len(right) == 1:
            terms = [_times(left[0], right[0], at)]
            check_weight(weight(terms[0].factors, self.declared), at)
        else:
            check_weight(self._heaviest(left) + self._heaviest(right), at)
            self._spend(len(left) * len(right), at)
            terms = collected((_times(a, b, at) for a in left for b in right), at)
        for term in terms:
            if len(term.factors) > MAX_FACTORS:
                raise Mistake(at, f"A term has more factors than the limit, {MAX_FACTORS}.")
        return terms

    def averaged(self, terms: list[Term], indices: Sequence[str], sign: int, at: int) -> list[Term]:
        """The symmetric part in some free indices, or with sign -1 the antisymmetric part."""
        self._spend(len(terms) * factorial(min(len(indices), 20)), at)
        return collected(averaged(terms, indices, sign), at) if terms else []

    def _ordered(self, term: Term, at: int) -> list[Term]:
        """The term with its symmetrized derivative lists written out."""
        terms = [Term(term.coefficient, (), term.parameters)]
        for factor in term.factors:
            tensor, own = self.declared[factor.tensor], [Term(ONE, (factor,))]
            if tensor.ordered:
                self._spend(factorial(len(factor.derivatives)), at)
                own = with_ordered_derivatives(factor, tensor.ordered)
            elif tensor.symmetrized and factor.derivatives:
                raise only_symmetrized(tensor.name, at)
            terms = self.product(terms, own, at)
        return terms

    def derivative(self, terms: list[Term], indices: Sequence[str], at: int) -> list[Term]:
        """Leibniz's rule, for derivatives given outermost first."""
        if terms:
            check_weight(self._heaviest(terms) + len(indices), at)
        for index in reversed(indices):
            if any(self.declared[f.tensor].symmetrized for t in terms for f in t.factors):
                terms = [ordered for term in terms for ordered in self._ordered(term, at)]
            self._spend(sum(len(term.factors) for term in terms), at)
            terms = differentiated(terms, [index])
        return terms
