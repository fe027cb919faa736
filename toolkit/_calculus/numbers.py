"""Coefficients: rational functions of the parameters, with i, as sums of terms without factors."""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from numbers import Rational

from heatk import algebra
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._tensors import Declarations
from heatk._terms import Factor, Term, merged, scaled

Number = tuple[Term, ...]
# The coefficient of each product of tensors.
Vector = dict[tuple[Factor, ...], Number]
ONE: Number = (Term(Fraction(1)),)


class Coefficient(Expression):
    """An expression without tensors. It equals the rational that it is, if it is one."""

    @property
    def plain(self) -> bool:
        """Whether it has no symbol."""
        return not any(term.parameters or term.factors for term in self.terms)

    @property
    def number(self) -> Fraction:
        """The rational that it is."""
        if not self.plain:
            raise HeatKError(f"{self} is not a rational. Give its parameters values with subs.")
        return sum((term.coefficient for term in self.terms), Fraction(0))

    def __float__(self) -> float:
        return float(self.number)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Rational):
            return self.plain and self.number == other
        return isinstance(other, Expression) and self._values() == other._values()

    def __hash__(self) -> int:
        return hash(self.number) if self.plain else super().__hash__()


class Numbers:
    """The arithmetic of the coefficients in some declared parameters. Zero has no terms."""

    def __init__(self, declared: Declarations) -> None:
        self._declared = Declarations({}, declared.parameters)

    def total(self, terms: Iterable[Term]) -> Number:
        """The sum in its one form, which only a polynomial denominator can hide."""
        terms = merged(terms)
        if all(symbol.isalnum() for term in terms for symbol, _ in term.parameters):
            return tuple(sorted(terms, key=lambda term: term.parameters))
        return algebra.reduced(Expression(terms, declared=self._declared)).terms

    def times(self, a: Number, b: Number, sign: int = 1) -> Number:
        return self.total(scaled(x, sign * y.coefficient, y.parameters) for x in a for y in b)

    def inverse(self, a: Number) -> Number:
        """One over a number that is not zero."""
        above = ONE
        if any("i" in dict(term.parameters) for term in a):
            above = tuple(scaled(term, (-1) ** dict(term.parameters).get("i", 0)) for term in a)
        below = algebra.inverse(self.times(a, above))
        assert below is not None
        return self.times(above, (below,))

    def vector(self, terms: Iterable[Term]) -> Vector:
        """The terms, gathered by their factors."""
        groups = defaultdict(list)
        for term in terms:
            groups[term.factors].append(term._replace(factors=()))
        return {factors: x for factors, group in groups.items() if (x := self.total(group))}


def terms_of(vector: Vector) -> list[Term]:
    """The sum that a vector stands for."""
    return [term._replace(factors=factors) for factors, x in vector.items() for term in x]
