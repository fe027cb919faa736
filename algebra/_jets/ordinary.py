"""The ordinary basis: derivatives of Q, F, Riemann, Ricci and R in a definite order.

Each graded basis monomial names one ordinary monomial, which equals it up to terms with more
factors. So the change of basis is triangular, and is undone from the fewest factors up.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain
from zlib import crc32

from .._monomials.encoding import (
    EPSILON,
    HEAD,
    LINK,
    MINUS,
    NOT_SUMMED,
    OPEN,
    PAIRS,
    POINT,
    SUMMED,
    Memo,
    Rational,
    Sum,
    Terms,
    factors_of,
    is_deep,
    level,
    parts,
    renaming,
    renumbered,
    weight,
)
from .._monomials.linear import added
from .._monomials.polynomial import (
    WHOLE,
    ZERO,
    Polynomial,
    Product,
    Shard,
    add,
    linearly,
    reduce,
    reduced_sum,
)
from .derivatives import is_boxes, jets
from .geometry import Geometry
from .series import pattern

_LINKED = renaming(SUMMED[:PAIRS], SUMMED[LINK:])


def _ordered(factor: bytes) -> bytes:
    """Free derivatives stand outermost, then those shared with others, boxes, and a divergence."""
    kind, slots, derivatives = parts(factor)

    def depth(label: int) -> tuple[int, int]:
        if label >= OPEN:
            return 0, -label if derivatives.count(label) > 1 else label
        return (3 if label in slots else derivatives.count(label)), -label

    return kind(slots, bytes(sorted(derivatives, key=depth)))


_ORDERED = Memo(_ordered)


def _place(factor: bytes) -> tuple[bytes, int]:
    """Epsilon stands first, and matrices last. Of curvatures alike, R comes first, then Ric."""
    kind, slots, _ = parts(factor)
    if kind is EPSILON:
        return b"", 0
    summed = slots.translate(None, NOT_SUMMED)
    return (MINUS, 0) if kind.matrix else (factor[:HEAD], len(set(summed)) - len(summed))


_PLACE = Memo(_place)


def ordinary_factors(state: bytes) -> list[bytes]:
    """The factors of the ordinary monomial that a graded basis monomial names."""
    return sorted(map(_ORDERED.__getitem__, factors_of(state)), key=_PLACE.__getitem__)


def _in_jets(
    space: Geometry, terms: Iterator[tuple[list[bytes], Rational]], shard: Shard = WHOLE
) -> Iterator[Product]:
    """Products of ordinary factors, each factor as its jets."""

    def value(factor: bytes) -> Polynomial:
        factor = factor.translate(_LINKED)
        if not is_deep(factor):
            return Polynomial([(factor, 1)])
        labels, back = pattern(factor[HEAD:])
        return jets(space, factor[:HEAD] + labels, shard).renamed(back)

    values = Memo(value).__getitem__
    return (Product.of(c, map(values, factors)) for factors, c in terms)


def to_graded(space: Geometry, ordinary: Terms) -> Polynomial:
    """Ordinary monomials as a reduced graded polynomial."""
    deep, same = [], []
    for monomial, c in ordinary:
        if is_deep(monomial) and not space.sector.commuting_derivatives:
            deep.append((factors_of(monomial), c))
        else:
            same.append((monomial, c))
    return reduce([Polynomial(same), *_in_jets(space, iter(deep))])


def corrections(space: Geometry, terms: Polynomial, shard: Shard = WHOLE) -> Polynomial:
    """What is left when these ordinary basis monomials are taken from the graded ones.

    Only terms with one field can be cut into shards.
    """
    if space.sector.commuting_derivatives:
        return ZERO
    deep = terms.grouped(is_deep).get(True, ZERO)
    ordinary = ((ordinary_factors(state), -c) for state, c in deep.items())
    return reduce([deep, *_in_jets(space, ordinary, shard)], shard)


def lowest_level(graded: Polynomial) -> tuple[Polynomial, Polynomial]:
    """The terms with the fewest fields, and the others."""
    levels = graded.grouped(level)
    return (levels.pop(min(levels)), add(levels.values())) if levels else (ZERO, ZERO)


def _family(state: bytes, count: int) -> int:
    """A number that monomials share if the same costly series is behind their heaviest factor."""
    if not is_deep(state):
        return -1
    kind, slots, derivatives = parts(_ORDERED[max(factors_of(state), key=weight)])
    if level(state) == 1:
        # These few are the longest tasks of all, so no two families of them are put together.
        family = crc32(kind.prefix + pattern(slots)[0]) % 2**16
        return count + 2 * family + is_boxes(slots, derivatives)
    return crc32(kind.prefix + pattern(slots + derivatives.lstrip(POINT))[0]) % count


def chunks(sums: Sequence[Polynomial], count: int) -> Iterator[tuple[list[Polynomial], Shard]]:
    """The work of `corrections` for some sums, in about `count` chunks with a part of each."""
    cut: dict[int, list[Polynomial]] = defaultdict(lambda: [ZERO] * len(sums))
    for i, terms in enumerate(sums):
        for key, part in terms.grouped(lambda s: _family(s, count) if count > 1 else 0).items():
            cut[key][i] = part
    for key in sorted(cut.keys() - {-1}):
        shards = count if key > count and key % 2 else 1
        yield from ((cut[key], Shard(number, shards)) for number in range(shards))


def to_ordinary(space: Geometry, graded: Polynomial) -> Polynomial:
    """A reduced graded polynomial in the ordinary basis."""
    done = []
    while graded:
        now, later = lowest_level(graded)
        done.append(now)
        graded = add([later, corrections(space, now)])
    return add(done)


def simplified(space: Geometry, terms: Terms) -> Sum:
    """Any sum of ordinary monomials in the ordinary basis."""
    done, rest = [], []
    total = added(terms)
    if space.sector.commuting_derivatives or not any(map(is_deep, total)):
        return reduced_sum(total.items())
    for monomial, c in total.items():
        # A basis monomial, as most terms of a table are, need not go to the jets and back.
        states = reduce([Polynomial([(monomial, 1)])]).items() if is_deep(monomial) else []
        if states and renumbered(b"".join(ordinary_factors(states[0][0]))) == renumbered(monomial):
            done.append((states[0][0], c))
        else:
            rest.append((monomial, c))
    found = linearly(lambda own: to_ordinary(space, to_graded(space, own)), rest)
    return added(chain(done, found.items()))
