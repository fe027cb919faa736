"""Sums of products of derivatives of polynomials, term by term, in plain Python.

This module is the kernel's twin: `_kernel/compiled.pyx` has the same two names, and gives the same
results. All that is done once for each term stands behind them.
"""

import marshal
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from math import gcd, lcm

from . import encoding
from .encoding import (
    HEAD,
    LABELS,
    LINK,
    METRIC,
    NAME,
    STRUCTURE,
    SUMMED,
    Memo,
    Sum,
    X,
    factors_of,
    kind_of,
    renaming,
)
from .linear import added
from .reduction import reduce

_NOT_OWN = bytes(range(LINK, 256))


def _tag(shape: bytes) -> int:
    """Tags add under products, and neither a derivative by x nor the reduction changes them."""
    fields = (head for head in factors_of(shape) if head[0] > METRIC.prefix[0])
    return sum((head[0] * 32 + head[2]) * 2654435761 >> 13 for head in fields)


_TAG = Memo(_tag)


class Terms:
    """Monomials with integer coefficients."""

    def __init__(self, pairs: Iterable[tuple[bytes, int]] = ()) -> None:
        self._pairs = list(pairs)
        self._shards = {1: {0: self._pairs}}

    def __len__(self) -> int:
        return len(self._pairs)

    def items(self) -> list[tuple[bytes, int]]:
        return self._pairs

    def packed(self) -> bytes:
        return marshal.dumps(self._pairs)

    @staticmethod
    def unpacked(data: bytes) -> "Terms":
        return Terms(marshal.loads(data))

    @cached_property
    def _width(self) -> int:
        own = set(b"".join([monomial for monomial, _ in self._pairs]).translate(None, _NOT_OWN))
        return max(own, default=-1) + 1

    def _by_tag(self, shards: int) -> dict[int, list[tuple[bytes, int]]]:
        if shards not in self._shards:
            cut: dict[int, list[tuple[bytes, int]]] = {}
            for term in self._pairs:
                cut.setdefault(_TAG[term[0].translate(None, LABELS)] % shards, []).append(term)
            self._shards[shards] = cut
        return self._shards[shards]


# Some terms, a renaming of their labels from LINK on, and then pairs of labels: each differentiates
# by the first vector in the direction of the second.
View = tuple[Terms, bytes, bytes]


def _groups(mask: bytes) -> list[list[int]]:
    """Where the zeros stand, grouped if they are among one factor's derivatives."""
    groups: list[list[int]] = []
    derivatives = 0
    for place, byte in enumerate(mask):
        if NAME <= byte < STRUCTURE:
            derivatives = place + HEAD + kind_of(mask[place:]).rank
        elif byte == 0 and groups and derivatives <= groups[-1][0]:
            groups[-1].append(place)
        elif byte == 0:
            groups.append([place])
    return groups


_GROUPS = Memo(_groups, 300_000)
_MASKS = [renaming(LABELS, (label != chosen for label in LABELS)) for chosen in LABELS]


def _partial(terms: encoding.Terms, old: int, new: bytes) -> encoding.Terms:
    mask = _MASKS[old]
    for monomial, c in terms:
        for group in _GROUPS[monomial.translate(mask)]:
            yield monomial[: group[0]] + new + monomial[group[0] + 1 :], len(group) * c


@cache
def _pairings(sizes: tuple[int, ...]) -> Counter[tuple[tuple[int, int], ...]]:
    """The multigraphs that pair off groups of these sizes, and how many pairings give each."""
    if not any(sizes):
        return Counter({(): 1})
    i = next(i for i, size in enumerate(sizes) if size)
    rest = [size - (j == i) for j, size in enumerate(sizes)]
    found: Counter[tuple[tuple[int, int], ...]] = Counter()
    for j, size in enumerate(rest):
        left = tuple(n - (other == j) for other, n in enumerate(rest))
        for edges, count in _pairings(left).items() if size else ():
            found[tuple(sorted((*edges, (i, j))))] += count * size
    return found


def _fillings(mask: bytes) -> list[tuple[int, int]]:
    """Per pairing, what to add to a monomial, read as an integer, to fill its x."""
    groups, fillings = _GROUPS[mask], []
    for edges, count in _pairings(tuple(map(len, groups))).items():
        places = list(map(iter, groups))
        ends = ((LINK - 1 - n, end) for n, edge in enumerate(edges) for end in edge)
        fillings.append((sum((label - X) << 8 * next(places[end]) for label, end in ends), count))
    return fillings


_FILLINGS = Memo(_fillings, 100_000)


def _contracted(terms: encoding.Terms, views: Sequence[View]) -> encoding.Terms:
    """Wick's theorem: the x paired off in all ways, with labels that the views leave unused."""
    unused = LINK - sum(view[0]._width for view in views)
    for monomial, c in terms:
        if monomial.count(X) // 2 > unused:
            raise ValueError("it has too many summed indices")
        number = int.from_bytes(monomial, "little")
        for change, count in _FILLINGS[monomial.translate(_MASKS[X])]:
            yield (number + change).to_bytes(len(monomial), "little"), c * count


def _expanded(number: int, views: Sequence[View], shard: int, shards: int) -> encoding.Terms:
    """The terms of one product that lie in a shard."""
    tables, width = [], 0
    for terms, names, _ in views:
        tables.append(SUMMED[width:LINK].ljust(LINK, b"\0") + names[LINK:])
        width += terms._width
    if width > LINK:
        raise ValueError("it has too many summed indices")

    def side(i: int, tag: int) -> list[tuple[bytes, int]]:
        (terms, _, derivatives), table = views[i], tables[i]
        found = [(m.translate(table), c) for m, c in terms._by_tag(shards).get(tag, ())]
        for k in range(0, len(derivatives), 2):
            found = list(added(_partial(found, derivatives[k], derivatives[k + 1 : k + 2])).items())
        return found

    def chosen(i: int, tag: int) -> Iterator[list[int]]:
        tags = views[i][0]._by_tag(shards)
        if i + 1 < len(views):
            yield from ([own, *rest] for own in tags for rest in chosen(i + 1, tag - own))
        elif tag % shards in tags:
            yield [tag % shards]

    for *tags, last in chosen(0, shard):
        left = [(b"", number)]
        for i, tag in enumerate(tags):
            left = [(s + t, c * e) for t, e in side(i, tag) for s, c in left]
        yield from ((s + t, c * e) for t, e in side(len(tags), last) for s, c in left)


def combine(
    products: list[tuple[int, tuple[View, ...]]],
    reducing: bool,
    contracted: bool,
    shard: int,
    shards: int,
) -> tuple[Terms, int, int]:
    """One shard of a sum of products, reduced or merely added up, with its x perhaps paired off.

    The result is coprime integers, times a numerator over a denominator.
    """

    def terms() -> encoding.Terms:
        for number, views in products:
            own = _expanded(number, views, shard, shards)
            yield from _contracted(own, views) if contracted else own

    total: Sum = (reduce if reducing else added)(terms())
    above = gcd(*[c.numerator for c in total.values()]) or 1
    below = lcm(*{c.denominator for c in total.values()})
    return Terms([(m, int(c * below // above)) for m, c in total.items()]), above, below
