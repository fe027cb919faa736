"""The text in which a frozen module holds its terms.

One string loads many times faster than nested literals. A line is a monomial: the coefficients of
1, xi, xi^2, ... with commas between, then its factors as tensor:derivatives:indices. An index is
one letter, and the capitals A, B, ... are the free indices u1, u2, ...
Coefficients with other symbols stand one by one, each as in 1/2|alpha=2|d-2=-1.
"""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from itertools import groupby

from ._terms import Factor, Term

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

    from ._parameters import Powers

_FREE = {letter: f"u{i + 1}" for i, letter in enumerate("ABCDEFGHIJKLMNOP")}


def _xi(power: int) -> Powers:
    return (("xi", power),) if power else ()


def _monomial(word: str) -> tuple[Fraction, Powers]:
    number, *powers = word.split("|")
    return Fraction(number), tuple((s, int(n)) for s, n in (p.split("=") for p in powers))


def pack(terms: Iterable[Term]) -> Iterator[str]:
    """The lines for the terms of a table."""
    letter = {name: short for short, name in _FREE.items()}.get

    @cache
    def word(factor: Factor) -> str:
        scripts = [list(map(letter, s, s)) for s in factor[1:]]
        # Past the 26th summed index, names have digits.
        glue = "." * any(len(name) > 1 for names in scripts for name in names)
        return ":".join([factor.tensor, *("".join(name + glue for name in s) for s in scripts)])

    for factors, group in groupby(terms, key=lambda term: term.factors):
        own = list(group)
        powers = {dict(term.parameters).get("xi", 0): term.coefficient for term in own}
        if [term.parameters for term in own] == [_xi(n) for n in sorted(powers) if n >= 0]:
            numbers = ",".join(str(powers.get(power, 0)) for power in range(max(powers) + 1))
        else:
            numbers = ",".join(str(c) + "".join(f"|{s}={n}" for s, n in p) for c, _, p in own)
        yield " ".join([numbers, *map(word, factors)])


def unpack(text: str) -> list[Term]:
    """The terms that `pack` wrote."""

    @cache
    def factor(word: str) -> Factor:
        tensor, *scripts = word.split(":")
        names = (s.split(".")[:-1] if "." in s else s for s in scripts)
        return Factor(tensor, *(tuple(map(_FREE.get, s, s)) for s in names))

    @cache
    def polynomial(word: str) -> list[tuple[Fraction, Powers]]:
        if "|" in word:
            return list(map(_monomial, word.split(",")))
        return [
            (Fraction(*map(int, number.split("/"))), _xi(power))
            for power, number in enumerate(word.split(","))
            if number != "0"
        ]

    terms = []
    for line in text.splitlines():
        numbers, *words = line.split()
        factors = tuple(map(factor, words))
        for coefficient, parameters in polynomial(numbers):
            terms.append(Term(coefficient, factors, parameters))
    return terms
