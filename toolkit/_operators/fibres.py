"""The spaces that spin lives in, and Wick's theorem on them.

A form is a state of fermions, a symmetric tensor one of bosons, and any other tensor has one
particle of a species of its own for each index. A matrix on these is a tensor whose legs are
contracted with creators and annihilators, in normal order, and with an antisymmetrized product of
gamma matrices. So the indices that it only hands on cost nothing, whatever the rank.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import product
from math import factorial, prod
from typing import NamedTuple

from heatk._terms import Term, merged, scaled

ONE = Term(Fraction(1))
BOSONS, FERMIONS = "b", "f"
# Factors that are no fields begin with a star. A species s has the factors *s+ and *s-, which
# stand for its creators in the order of their indices, and its annihilators in the reverse order.
GAMMA, GAMMA5, EPSILON = "*gamma", "*gamma5", "*epsilon"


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
        return FERMIONS in dict(self.species)


def exchange_sign(kind: str) -> int:
    """The sign for exchanging two legs of a starred factor."""
    return 1 if kind[1] == BOSONS else -1


Names = tuple[str, ...]


def reordered(
    left: Names, right: Names, sign: int
) -> Iterator[tuple[int, tuple[Names, ...], Names, Names]]:
    """Move annihilators past creators: a sign, the pairs that met, and the rest of each side."""
    if not left or not right:
        yield sign ** (len(left) * len(right)), (), left, right
        return
    for place, leg in enumerate(right):
        for s, pairs, a, c in reordered(left[1:], right[:place] + right[place + 1 :], sign):
            yield s * sign**place, ((left[0], leg), *pairs), a, c
    for s, pairs, a, c in reordered(left[1:], right, sign):
        yield s * sign ** len(right), pairs, (left[0], *a), c


# Each starred factor of a term, with a number for each leg. Legs with the same number are alike:
# the tensor has the symmetry of the factor in them.
Shape = tuple[tuple[str, tuple[int, ...]], ...]
Pairs = tuple[tuple[int, int], ...]
# For each polynomial in d, the pairings that it multiplies, each with a signed count.
Pairings = dict[tuple[Term, ...], list[tuple[int, Pairs]]]


class _Leg(NamedTuple):
    place: int
    factor: int
    alike: tuple[int, int]
    kind: str


def _wick(legs: tuple[_Leg, ...], budget: int, sign: int) -> Iterator[tuple[int, Pairs, int]]:
    """Each pairing's count, its pairs, and what is left of the budget.

    A creator pairs with an annihilator, and spends one of the budget if it stands to the left.
    """
    if not legs:
        yield 1, (), budget
        return
    first, *rest = legs
    budget -= first.kind[-1] == "+"
    if budget < 0:
        return
    alike = [leg.alike for leg in rest]
    for i, leg in enumerate(rest):
        joins = leg.factor != first.factor and (leg.kind != first.kind or leg.kind == GAMMA)
        # Legs that are alike give the same, so the first stands for them.
        if joins and alike.index(leg.alike) == i:
            count = sign**i * alike.count(leg.alike)
            for more, pairs, left in _wick((*rest[:i], *rest[i + 1 :]), budget, sign):
                yield count * more, ((first.place, leg.place), *pairs), left


def _distinct(legs: Sequence[_Leg], budget: int, sign: int) -> list[tuple[int, Pairs, int]]:
    """The pairings, of which those that differ by exchanging alike legs are one."""
    alike = {leg.place: leg.alike for leg in legs}
    found: dict[object, tuple[int, Pairs, int]] = {}
    for count, pairs, left in _wick(tuple(legs), budget, sign) if len(legs) % 2 == 0 else ():
        key = tuple(sorted((alike[a], alike[b]) for a, b in pairs))
        seen, pairs, _ = found.get(key, (0, pairs, left))
        found[key] = seen + (count if seen * count >= 0 else -count), pairs, left
    return list(found.values())


@cache
def _binomials(arguments: tuple[tuple[int, int], ...], dimension: int | None) -> tuple[Term, ...]:
    """The product of the polynomials (d + shift) choose lower."""
    terms: tuple[Term, ...] = (ONE,)
    for shift, lower in arguments:
        terms = tuple(scaled(term, Fraction(1, factorial(lower))) for term in terms)
        for constant in range(shift, shift - lower, -1):
            times_d = (scaled(t, dimension or 1, [("d", not dimension)]) for t in terms)
            terms = merged([*times_d, *(scaled(t, constant) for t in terms)])
    return terms


def pairings(shapes: Sequence[Shape], block: Block, dimension: int | None) -> Pairings:
    """The trace over a block of a product of matrices, whose legs are numbered from the left.

    With a weight z for each particle, n pairs of which i have the creator on the left give
    z^i (1 + z)^(d - n) for fermions and z^i (1 - z)^(-d - n) for bosons. A block of p particles
    is the coefficient of z^p.
    """
    legs: dict[str, list[_Leg]] = {species: [] for species, _ in block.species}
    place = 0
    for factor, (kind, numbers) in enumerate(f for shape in shapes for f in shape):
        own = [_Leg(place + i, factor, (factor, n), kind) for i, n in enumerate(numbers)]
        place += len(own)
        species = GAMMA if kind == GAMMA else kind[1:-1]
        legs.setdefault(species, []).extend(own[:: -1 if kind[-1] == "-" else 1])
    sums = []
    for species, own in legs.items():
        sign, n = 1 if species == BOSONS else -1, len(own) // 2
        ways = _distinct(own, dict(block.species).get(species, 0), sign)
        sums.append(
            [(c, pairs, (n + left - 1 if sign > 0 else -n, left)) for c, pairs, left in ways]
        )
    components = 2 ** ((dimension or 0) // 2) if block.spinor else 1
    found: Pairings = {}
    for choice in product(*sums):
        weight = _binomials(tuple(sorted(way[2] for way in choice if way[2][1])), dimension)
        count = components * prod(way[0] for way in choice)
        if dimension and weight:
            weight, count = (ONE,), count * int(weight[0].coefficient)
        if weight:
            found.setdefault(weight, []).append((count, sum((way[1] for way in choice), ())))
    return found
