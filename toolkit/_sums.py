"""The parser's arithmetic on lists of terms. It uses no identity, and keeps within limits.

An index that is summed inside a bracket carries a mark, as in a'7, until the whole input is read.
So it cannot meet an index of the same name outside.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from itertools import combinations, count, permutations
from math import factorial

from heatk._limits import MAX_DIGITS, MAX_EXPONENT, MAX_FACTORS, MAX_TERMS, MAX_WEIGHT
from heatk._terms import Factor, Term, dummy_names, renamed, scaled, written_indices

from ._lexer import Mistake

# What expanding may add to the size of the input: terms of one sum, and terms made on the way.
_EXTRA_TERMS, _EXTRA_STEPS = 100_000, 500_000

ONE = Fraction(1)
# These have derivatives only in a symmetrized list.
JETS = frozenset("XYZKL")

_WEIGHTS = {"g": 0, "X": 0, "K": 0, "Y": 1, "L": 1}
_LARGEST = 10**MAX_DIGITS


def weight(factors: Iterable[Factor]) -> int:
    """Two for each curvature and potential, and one for each derivative."""
    total = 0
    for tensor, derivatives, _ in factors:
        total += _WEIGHTS.get(tensor, 2) + len(derivatives)
    return total


def check_weight(weight: int, at: int) -> None:
    """Refuse a term that the engine could not hold."""
    if weight > MAX_WEIGHT:
        raise Mistake(
            at,
            f"The weight of this term is above the limit, {MAX_WEIGHT}. "
            "Q, F and curvatures count 2, and a derivative 1.",
        )


def _check_digits(number: Fraction, at: int) -> None:
    if abs(number.numerator) >= _LARGEST or number.denominator >= _LARGEST:
        raise Mistake(at, f"A coefficient has more digits than the limit, {MAX_DIGITS}.")


def collected(terms: Iterable[Term], at: int) -> list[Term]:
    """Add up terms that are written alike, and drop zeros."""
    total: dict[object, Term] = {}
    for term in terms:
        if seen := total.get(key := term[1:]):
            term = Term(seen.coefficient + term.coefficient, term.factors, term.parameters)
            _check_digits(term.coefficient, at)
        total[key] = term
    return [term for term in total.values() if term.coefficient]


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


def _without_root(polynomial: list[Fraction], root: int) -> list[Fraction] | None:
    """The quotient by d - root, highest power first, if nothing remains."""
    quotient = [polynomial[0]]
    for coefficient in polynomial[1:]:
        quotient.append(coefficient + root * quotient[-1])
    return None if quotient.pop() else quotient


def inverse(terms: Sequence[Term], at: int) -> list[Term]:
    """One over a product of numbers, parameters, d - 1 and d - 2, which comes expanded."""
    refusal = "Only numbers, parameters, d - 1, d - 2 and their products can be divided by."
    if len(terms) == 1 and terms[0].coefficient and not (terms[0].factors or terms[0].parameters):
        return [Term(1 / terms[0].coefficient)]
    by_power = {dict(term.parameters).get("d", 0): term.coefficient for term in terms}
    others = {tuple(p for p in term.parameters if p[0] != "d") for term in terms}
    if len(others) > 1 or any(term.factors for term in terms):
        raise Mistake(at, refusal)
    if not any(by_power.values()):
        raise Mistake(at, "This divides by zero.")
    low, high = min(by_power), max(by_power)
    polynomial = [by_power.get(power, Fraction(0)) for power in range(high, low - 1, -1)]
    powers = [(symbol, -power) for symbol, power in (*others.pop(), ("d", low))]
    for root in 1, 2:
        while quotient := _without_root(polynomial, root):
            polynomial = quotient
            powers.append((f"d-{root}", -1))
    if len(polynomial) > 1:
        raise Mistake(at, refusal)
    return [scaled(Term(ONE), 1 / polynomial[0], powers)]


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

    def __init__(self, length: int) -> None:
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
            check_weight(weight(terms[0].factors), at)
        else:
            heaviest = (max((weight(t.factors) for t in ts), default=0) for ts in (left, right))
            check_weight(sum(heaviest), at)
            self._spend(len(left) * len(right), at)
            terms = collected((_times(a, b, at) for a in left for b in right), at)
        for term in terms:
            if len(term.factors) > MAX_FACTORS:
                raise Mistake(at, f"A term has more factors than the limit, {MAX_FACTORS}.")
        return terms

    def averaged(self, terms: list[Term], indices: Sequence[str], sign: int, at: int) -> list[Term]:
        """The symmetric part in some free indices, or with sign -1 the antisymmetric part."""
        if not terms:
            return []
        orders = factorial(min(len(indices), 20))
        self._spend(len(terms) * orders, at)
        out = []
        for order in permutations(range(len(indices))):
            swaps = sum(a > b for a, b in combinations(order, 2))
            share = Fraction(sign**swaps, orders)
            names = {index: indices[place] for index, place in zip(indices, order, strict=True)}
            out += [Term(c * share, renamed(f, names), p) for c, f, p in terms]
        return collected(out, at)

    def _ordered(self, term: Term, at: int) -> list[Term]:
        """The term with its symmetrized derivative lists written out."""
        terms = [Term(term.coefficient, (), term.parameters)]
        for tensor, derivatives, indices in term.factors:
            if tensor in JETS and derivatives:
                raise Mistake(at, f"{tensor} takes derivatives only as in {tensor}_{{;(a b)}}.")
            if tensor.startswith("Sym"):
                self._spend(factorial(len(derivatives)), at)
            orders = list(permutations(derivatives)) if tensor.startswith("Sym") else [derivatives]
            plain = [Factor(tensor.removeprefix("Sym"), order, indices) for order in orders]
            terms = self.product(terms, [Term(ONE / len(plain), (f,)) for f in plain], at)
        return terms

    def derivative(self, terms: list[Term], indices: Sequence[str], at: int) -> list[Term]:
        """Leibniz's rule, for derivatives given outermost first."""
        if terms:
            check_weight(max(weight(term.factors) for term in terms) + len(indices), at)
        for index in reversed(indices):
            if any(f.tensor in JETS or f.tensor[0] == "S" for t in terms for f in t.factors):
                terms = [ordered for term in terms for ordered in self._ordered(term, at)]
            self._spend(sum(len(term.factors) for term in terms), at)
            terms = [
                Term(c, (*f[:n], Factor(tensor, (index, *derivatives), own), *f[n + 1 :]), p)
                for c, f, p in terms
                for n, (tensor, derivatives, own) in enumerate(f)
                if tensor != "g"
            ]
        return terms
