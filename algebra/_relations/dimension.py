"""The identities of one dimension D: antisymmetrizing D + 1 indices gives zero.

By the second fundamental theorem for O(D), every such identity is a generalized Kronecker delta
with D + 1 upper and D + 1 lower indices, contracted with the factors. The jets are free in every
dimension, so the leading parts of these identities are all the identities between leading parts.

A factor takes no more upper indices of the delta, nor lower ones, than its Young diagram has rows:
two for a curvature. By the Bianchi identities, two upper ones can stand in its first pair.
"""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import combinations, islice, pairwise, product
from typing import NamedTuple

from .._monomials.encoding import (
    FIRST_DECLARED,
    LABELS,
    METRIC,
    OPEN,
    PAIRS,
    POINT,
    SUMMED,
    Kind,
    factors_of,
    kind_of,
    legs_of,
    renaming,
)
from .._monomials.enumeration import distinct_graphs, metric_products, shares
from .._monomials.graph import Edges
from .._monomials.linear import added, eliminate
from .._monomials.straighten import STRAIGHTENED, local_basis
from .integration import Fields
from .rules import Rules
from .span import Relation

# The size of a term is its weight plus its free indices, of which symmetrized ones count up to two.
# Each step of two in size costs about fifty times more, and a delta has (D + 1)! terms. Algebraic
# terms, which have no derivatives, go one step further if they have at most two free indices. So
# do scalars of Q and F alone.
MAX_SIZE = 10
MAX_ALGEBRAIC_SIZE, MAX_ALGEBRAIC_DIMENSION = 12, 6
MAX_ORDERED_INDICES = 6


class _Vertex(NamedTuple):
    """How a factor's indices are used. Its links are summed with other factors."""

    head: bytes
    free: bytes
    upper: int
    lower: int
    loops: int
    links: int


def usable(labels: bytes) -> int:
    """How many of the open labels a delta can take."""
    return min(len(labels), 2) if POINT in labels else len(labels)


def _rows(kind: Kind) -> int:
    """The most indices of a factor that can be antisymmetrized."""
    if kind.symmetry == "antisymmetric":
        return kind.rank + (not kind.identity)
    return 3 if kind.symmetry == "riemann" and not kind.identity else 2


def _is_curvature(kind: Kind) -> bool:
    return kind.identity and (kind.symmetry == "riemann" or kind.rank == 2)


def size_of(fields: Fields, weight: int) -> int:
    """What the cost of listing the products of some fields goes by."""
    # A field with more slots than Riemann costs as much as further weight. Of the declared fields
    # that commute, a scalar costs only its derivatives, and a power of a small one costs less.
    own = [kind for kind in fields if kind.prefix[0] >= FIRST_DECLARED and not kind.matrix]
    small = [kind for kind in own if kind.rank in (1, 2)]
    cheaper = 2 * sum(not kind.rank for kind in own) + 2 * (len(small) - len(set(small)) > 2)
    return weight + sum(max(kind.rank - 4, 0) for kind in fields) - cheaper


def antisymmetrizable(fields: Fields, weight: int) -> int:
    """The most indices of a product that can be antisymmetrized."""
    rows = sum(_rows(kind) if kind.rank else 1 for kind in fields)
    return min(rows, weight + sum(kind.rank - 2 for kind in fields))


def within_reach(dimension: int, fields: Fields, weight: int, labels: bytes) -> bool:
    """Whether the identities for such terms can be listed, if only because there are none."""
    free = usable(labels)
    if dimension == 1 and not labels:
        return True
    if 2 * (dimension + 1) > 2 * antisymmetrizable(fields, weight) + free:
        return True
    algebraic = weight == 2 * len(fields) and all(kind.rank <= 4 for kind in fields)
    algebraic = algebraic and free <= 2 and dimension <= MAX_ALGEBRAIC_DIMENSION
    flat = not free and all(kind.prefix[0] < FIRST_DECLARED and kind.rank < 4 for kind in fields)
    limit = MAX_ALGEBRAIC_SIZE if algebraic or flat else MAX_SIZE
    return free <= MAX_ORDERED_INDICES and size_of(fields, weight) + free <= limit


@cache
def _forms(rules: Rules, vertex: _Vertex) -> list[bytes]:
    """Factors that span a vertex, given that its upper and its lower indices are antisymmetrized.

    Their labels are the loops, then from OPEN on the upper indices, lower indices, links and free
    indices. X stands for itself.
    """
    head, free, upper, lower, loops, links = vertex
    points = POINT * free.count(POINT)
    legs = LABELS[OPEN : OPEN + upper + lower + links + len(free) - len(points)]
    labels = bytes(sorted(2 * SUMMED[:loops])) + legs + points
    kind = kind_of(head)
    if upper < 2 or not _is_curvature(kind):
        candidates = local_basis(head + labels)
    else:
        rest = labels.replace(legs[:2], b"")
        candidates = []
        for places in combinations(range(len(rest)), kind.rank - 2) if kind.rank else ():
            slots = legs[:2] + bytes(rest[i] for i in places)
            candidates.append(kind(slots, bytes(c for i, c in enumerate(rest) if i not in places)))
    old = legs[: upper + lower]
    signed = [
        (renaming(old, [old[i] for i in ups] + [old[upper + i] for i in downs]), s * t)
        for ups, s in _shuffles(upper, ())
        for downs, t in _shuffles(lower, ())
    ]
    values = {
        form: added(
            (f, s * c) for table, s in signed for f, c in STRAIGHTENED[form.translate(table)]
        )
        for form in candidates
        if all(rules.keeps(factor) for factor, _ in STRAIGHTENED[form])
    }
    # Each form gets a column of its own, before the basis. The independent ones survive.
    basis = [(1, factor) for factor in local_basis(head + labels)]
    rows = [
        {(0, form): -1} | {(1, factor): c for factor, c in value.items()}
        for form, value in values.items()
    ]
    solved = eliminate([*((0, form) for form in values), *basis], rows)
    return [form for form in values if solved[0, form] == [((0, form), 1)]]


@cache
def _vertices(rules: Rules, head: bytes, free: bytes) -> list[_Vertex]:
    """Every use of a factor's other indices that does not make it vanish."""
    found = []
    for upper, lower in product(range(_rows(kind_of(head)) + 1), repeat=2):
        left = legs_of(head) - len(free) - upper - lower
        found += [_Vertex(head, free, upper, lower, n, left - 2 * n) for n in range(left // 2 + 1)]
    return [vertex for vertex in found if _forms(rules, vertex)]


def _choices(options: list[list[_Vertex]], upper: int, lower: int) -> Iterator[tuple[_Vertex, ...]]:
    """One vertex for each factor, that together take so many upper and lower indices."""
    room = sum(_rows(kind_of(own[0].head)) for own in options if own)
    if min(upper, lower) < 0 or max(upper, lower) > room:
        return
    if not options:
        yield ()
        return
    for vertex in options[0]:
        for rest in _choices(options[1:], upper - vertex.upper, lower - vertex.lower):
            yield vertex, *rest


def _distinct_graphs(vertices: tuple[_Vertex, ...]) -> Iterator[Edges]:
    """The graphs on the links, up to swaps of equal commuting vertices."""
    alike = [
        i
        for i, (vertex, following) in enumerate(pairwise(vertices))
        if vertex == following and not kind_of(vertex.head).matrix
    ]
    return distinct_graphs([vertex.links for vertex in vertices], range(len(vertices)), alike)


@lru_cache(maxsize=64)
def _shuffles(size: int, pairs: tuple[int, ...]) -> list[tuple[bytes, int]]:
    """The signed orders of the labels below `size`, with p before p + 1 for each p in `pairs`."""
    orders = [(b"", 1)]
    for label in range(size):
        orders = [
            (order[:i] + bytes([label]) + order[i:], sign * (-1) ** (label - i))
            for order, sign in orders
            for i in range(order.index(label - 1) + 1 if label - 1 in pairs else 0, label + 1)
        ]
    return orders


def _contractions(
    rules: Rules, vertices: tuple[_Vertex, ...], upper: bytes, lower: bytes, size: int
) -> Iterator[Relation]:
    """The delta contracted with these vertices, and with the free indices `upper` and `lower`."""
    # Upper indices are labelled from 0, and lower ones from PAIRS until each meets an upper one.
    ups, downs = iter(range(size)), iter(range(PAIRS, PAIRS + size))
    taken = [(bytes(islice(ups, v.upper)), bytes(islice(downs, v.lower))) for v in vertices]
    paired = (v.upper == 2 and _is_curvature(kind_of(v.head)) for v in vertices)
    pairs = tuple(own[0] for (own, _), swaps in zip(taken, paired, strict=True) if swaps)
    upper_names = renaming(ups, upper)
    metrics = b"".join(METRIC(bytes(pair)) for pair in zip(lower, downs, strict=True))
    for edges in _distinct_graphs(vertices):
        fresh = iter(range(size + len(edges), PAIRS))
        options = []
        for i, vertex in enumerate(vertices):
            links = bytes(label for label, edge in enumerate(edges, size) if i in edge)
            legs = b"".join(taken[i]) + links + vertex.free.replace(POINT, b"")
            old = SUMMED[: vertex.loops] + LABELS[OPEN : OPEN + len(legs)]
            table = renaming(old, bytes(islice(fresh, vertex.loops)) + legs)
            options.append([form.translate(table) for form in _forms(rules, vertex)])
        for factors in product(*options):
            monomial, lowers = metrics + b"".join(factors), SUMMED[PAIRS : PAIRS + size]
            yield [
                (monomial.translate(bytes.maketrans(lowers, order)).translate(upper_names), sign)
                for order, sign in _shuffles(size, pairs)
            ]


def _canonical(vertices: tuple[_Vertex, ...]) -> tuple[_Vertex, ...]:
    commuting = sorted(vertex for vertex in vertices if not kind_of(vertex.head).matrix)
    return *commuting, *(vertex for vertex in vertices if kind_of(vertex.head).matrix)


def identities(rules: Rules, shape: bytes, labels: bytes, marks: bytes) -> Iterator[Relation]:
    """Identities that span those of the rules' dimension, for these heads and open labels."""
    assert rules.dimension is not None
    size = rules.dimension + 1
    heads = factors_of(shape)
    if 2 * size > sum(min(legs_of(h), 2 * _rows(kind_of(h))) for h in heads) + usable(labels):
        return
    for metrics, left in metric_products(labels):
        seen = set()
        for upper, lower, *own in shares(left, len(heads) + 2):
            if max(upper.count(POINT), lower.count(POINT)) > 1:
                continue
            options = [_vertices(rules, *pair) for pair in zip(heads, own, strict=True)]
            for chosen in _choices(options, size - len(upper), size - len(lower)):
                vertices = _canonical(chosen)
                if (upper, lower, vertices) in seen:
                    continue
                # The delta is symmetric under the exchange of its two rows.
                mirror = tuple(v._replace(upper=v.lower, lower=v.upper) for v in vertices)
                seen |= {(upper, lower, vertices), (lower, upper, _canonical(mirror))}
                for relation in _contractions(rules, vertices, upper, lower, size):
                    yield [(marks + metrics + monomial, c) for monomial, c in relation]
