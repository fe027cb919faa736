"""The spaces that spin lives in, each with its rule for the trace of a product of operators.

An operator is a tensor whose legs are contracted with gamma matrices, with creation and
annihilation operators, or with a field's own indices. Its trace is a sum of ways to pair the legs.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate
from math import factorial
from typing import NamedTuple, Protocol

from heatk._terms import Factor, Term, merged, scaled

ONE = Term(Fraction(1))

Pairs = tuple[tuple[int, int], ...]
# For each polynomial in d, the pairings that it multiplies, each with a signed count.
Pairings = dict[tuple[Term, ...], list[tuple[int, Pairs]]]


class Piece(NamedTuple):
    """One term of an operator on the fibre. Without legs it is a multiple of the identity."""

    term: Term
    legs: tuple[str, ...] = ()


def piece(number: Fraction | int, tensor: str, indices: str = "", legs: str = "") -> Piece:
    """A multiple of one tensor, with spaces between the indices and between the legs."""
    factor = Factor(tensor, (), tuple(indices.split()))
    return Piece(Term(Fraction(number), (factor,)), tuple(legs.split()))


class Fibre(Protocol):
    """A representation of the rotation group."""

    def rotation(self, number: int, tensor: str, indices: str) -> list[Piece]:
        """How a multiple of a tensor acts, as an antisymmetric matrix in its indices a and b."""

    def pairings(self, sizes: tuple[int, ...]) -> Pairings:
        """The trace of a product of operators with so many legs, numbered from left to right."""


class _Leg(NamedTuple):
    place: int
    # The legs of one group are antisymmetric.
    group: int
    kind: str


def _wick(legs: tuple[_Leg, ...], budget: int) -> Iterator[tuple[int, Pairs, int]]:
    """Wick's theorem for fermions: each pairing's count, its pairs, and what is left of the budget.

    A creator pairs with an annihilator, and spends one of the budget if it stands to the left.
    """
    if not legs:
        yield 1, (), budget
        return
    first, *rest = legs
    budget -= first.kind == "creator"
    if budget < 0:
        return
    groups = [leg.group for leg in rest]
    for i, leg in enumerate(rest):
        joins = leg.group != first.group and (leg.kind != first.kind or leg.kind == "gamma")
        # All legs of a group give the same, so its first stands for them.
        if joins and groups.index(leg.group) == i:
            count = (-1) ** i * groups.count(leg.group)
            for more, pairs, left in _wick((*rest[:i], *rest[i + 1 :]), budget):
                yield count * more, ((first.place, leg.place), *pairs), left


def _legs(groups: list[tuple[int, str]]) -> tuple[_Leg, ...]:
    flat = [(group, kind) for group, (size, kind) in enumerate(groups) for _ in range(size)]
    return tuple(_Leg(place, *leg) for place, leg in enumerate(flat))


@dataclass(frozen=True)
class Spinors:
    """Legs stand for an antisymmetrized product of gamma matrices, which square to +1."""

    dimension: int

    def rotation(self, number: int, tensor: str, indices: str) -> list[Piece]:
        return [piece(Fraction(number, 4), tensor, indices, "a b")]

    def pairings(self, sizes: tuple[int, ...]) -> Pairings:
        found = _wick(_legs([(size, "gamma") for size in sizes]), 0)
        components = scaled(ONE, 2 ** (self.dimension // 2))
        return {(components,): [(count, pairs) for count, pairs, _ in found]}


def _binomial(shift: int, lower: int) -> tuple[Term, ...]:
    """The polynomial (d - shift) choose lower."""
    terms: tuple[Term, ...] = (scaled(ONE, Fraction(1, factorial(lower))),)
    for root in range(shift, shift + lower):
        terms = merged(s for t in terms for s in (scaled(t, 1, [("d", 1)]), scaled(t, -root)))
    return terms


@dataclass(frozen=True)
class Forms:
    """States of p fermions. Half of the legs create, and the half to their right annihilate."""

    degree: int

    def rotation(self, number: int, tensor: str, indices: str) -> list[Piece]:
        return [piece(number, tensor, indices, "a b")]

    def pairings(self, sizes: tuple[int, ...]) -> Pairings:
        # With a weight z for each fermion, n pairs of which i have the creator on the left give
        # z^i (1 + z)^(d - n). The p-forms are the coefficient of z^p.
        halves = [(size // 2, kind) for size in sizes for kind in ("creator", "annihilator")]
        found: dict[int, list[tuple[int, Pairs]]] = {}
        for count, pairs, left in _wick(_legs(halves), self.degree):
            found.setdefault(left, []).append((count, pairs))
        return {_binomial(sum(sizes) // 2, left): ways for left, ways in found.items()}


@dataclass(frozen=True)
class Tensors:
    """All tensors of one rank. The legs are a matrix's row indices, then its column indices."""

    rank: int

    def rotation(self, number: int, tensor: str, indices: str) -> list[Piece]:
        pieces = []
        for slot in range(self.rank):
            legs = (own if i == slot else f"e{i}" for own in "ab" for i in range(self.rank))
            pieces.append(piece(number, tensor, indices, " ".join(legs)))
        return pieces

    def pairings(self, sizes: tuple[int, ...]) -> Pairings:
        if not sizes:
            return {(scaled(ONE, 1, [("d", self.rank)]),): [(1, ())]}
        columns = (end - 1 - i for end in accumulate(sizes) for i in range(self.rank))
        return {(ONE,): [(1, tuple((leg, (leg + self.rank) % sum(sizes)) for leg in columns))]}


class Block(NamedTuple):
    """The space of one fluctuation: so many particles of each species, perhaps times a spinor."""

    species: tuple[tuple[str, int], ...] = ()
    spinor: bool = False
    traceless: bool = False

    @property
    def rank(self) -> int:
        """The number of its tensor indices."""
        return sum(count for _, count in self.species)

    @property
    def is_form(self) -> bool:
        """Whether it is antisymmetric."""
        return "f" in dict(self.species)
