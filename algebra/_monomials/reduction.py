"""Reduce a sum of graded monomials to the basis. This is the inner loop.

A monomial goes through three sieves, and equal ones are added up after each:
its graph is named, its factors are straightened, and the graph's symmetries are divided out.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import islice
from operator import itemgetter

from .encoding import (
    HEAD,
    LINK,
    MAX_JOINED,
    METRIC,
    MINUS,
    NOT_SUMMED,
    OPEN,
    SUMMED,
    Memo,
    Sum,
    Terms,
    content_of,
    factors_of,
    kind_of,
    legs_of,
    without_metrics,
)
from .graph import BLOCKS, Block, Cutter, Vertices, cutter, placement
from .straighten import SORTED, STRAIGHTENED

_BATCH = 400_000
# So many graphs hold about 1 GB.
_GRAPHS_KEPT = 300_000
# All sums of two of these differ, so one byte tells which two factors an edge joins.
_SIDON = (0, 1, 3, 7, 12, 20, 30, 44, 65, 80, 96, 122)
_CODES = [bytes([code]) for code in _SIDON]
_ENDS = {a + b: (i, j) for i, a in enumerate(_SIDON) for j, b in enumerate(_SIDON) if i <= j}

_Reorder = Callable[[tuple[bytes, ...]], tuple[bytes, ...]]
_Place = tuple[Block, _Reorder, bytes] | None
_Route = tuple[Sum, _Reorder, bytes] | None
_REORDER: Memo[tuple[int, ...], _Reorder] = Memo(
    lambda order: itemgetter(*order) if len(order) > 1 else tuple
)


def _places(vertices: Vertices) -> Memo[bytes, _Place]:
    """For these vertices: from the sorted codes of the edges to the graph's place, if not zero."""
    joined = [i for i, vertex in enumerate(vertices) if _summed_legs(vertex)]

    def place(codes: bytes) -> _Place:
        edges = tuple([(joined[i], joined[j]) for i, j in map(_ENDS.__getitem__, codes)])
        block, order, names = placement(vertices, edges)
        return None if block.zero else (block, _REORDER[order], names)

    return Memo(place)


def _summed_legs(vertex: bytes) -> int:
    return legs_of(vertex) + HEAD - len(vertex)


def _vertex(factor: bytes) -> tuple[bytes, bytes, int, int]:
    """Of a factor without its summed labels: its sort key, vertex, summed legs and full length."""
    vertex = content_of(factor)
    # Matrices sort last, and keep their order.
    key = MINUS if kind_of(factor).matrix else vertex
    return key, vertex, _summed_legs(factor), legs_of(factor) + HEAD


_VERTEX = Memo(_vertex)
_PLACES = Memo(_places)
_Frame = tuple[bytes, bytes, Cutter, Memo[bytes, _Place]]


def _frame(shape: bytes) -> _Frame | None:
    """What all monomials share that are alike but for summed labels. None if one sums over a g."""
    factors = factors_of(shape)
    if METRIC.prefix in shape and any(kind_of(f) is METRIC and len(f) < HEAD + 2 for f in factors):
        return None
    keys, vertices, legs, lengths = (
        zip(*map(_VERTEX.__getitem__, factors), strict=True) if shape else [()] * 4
    )
    order = sorted(range(len(keys)), key=keys.__getitem__)
    if len(legs) - legs.count(0) > MAX_JOINED:
        raise ValueError("too many of its factors have summed indices")
    code = dict(zip([i for i in order if legs[i]], _CODES, strict=False))
    owners = b"".join([code[i] * count for i, count in enumerate(legs) if count])
    places = _PLACES[tuple([vertices[i] for i in order])]
    return owners, owners[::-1], cutter(lengths, tuple(order)), places


_FRAMES = Memo(_frame, 300_000)


def _batches(terms: Terms) -> Iterator[Sum]:
    """The terms with exact repeats added up, a bounded number at a time."""
    rest = iter(terms)
    while True:
        batch: Sum = {}
        for monomial, c in islice(rest, _BATCH):
            batch[monomial] = batch[monomial] + c if monomial in batch else c
        if not batch:
            return
        yield batch


def _by_block(terms: Terms) -> dict[Block, Sum]:
    """Each monomial with its block's names for the edges, and its factors in least form."""
    pools: dict[Block, Sum] = defaultdict(dict)
    frames, least = _FRAMES, SORTED.__getitem__
    table, number, join = bytes.maketrans, int.from_bytes, b"".join
    for batch in _batches(terms):
        # Monomials that differ only in the slots of their labels go the same way.
        routes: dict[bytes, _Route] = {}
        for monomial, coefficient in batch.items():
            shape = monomial.translate(None, SUMMED)
            while (frame := frames[shape]) is None:
                monomial = without_metrics(monomial)
                shape = monomial.translate(None, SUMMED)
            owners, reversed_owners, cut, places = frame
            summed = monomial.translate(None, NOT_SUMMED)
            # In a translation table a label's last mention wins, which finds both ends of its edge.
            last, first = table(summed, owners), table(summed[::-1], reversed_owners)
            incidence = first[:OPEN] + last[:OPEN] + shape
            if incidence not in routes:
                labels = bytes(set(summed))
                if any(summed.count(label) != 2 for label in labels):
                    raise ValueError("its indices do not pair up")
                if len(labels) > LINK:
                    raise ValueError("it has too many summed indices")
                sums = number(labels.translate(first)) + number(labels.translate(last))
                code = table(labels, sums.to_bytes(len(labels)))
                labels = bytes(sorted(labels, key=code.__getitem__))
                place = places[labels.translate(code)]
                routes[incidence] = place and (pools[place[0]], place[1], table(labels, place[2]))
            if route := routes[incidence]:
                pool, reorder, names = route
                key = join(map(least, reorder(cut(monomial.translate(names)))))
                if 255 in key:
                    if key.count(255) & 1:
                        coefficient = -coefficient
                    key = key.translate(None, MINUS)
                pool[key] = pool[key] + coefficient if key in pool else coefficient
    return pools


def _straightened(block: Block, pool: Sum) -> Sum:
    states: Sum = {}
    cut, straightened, one = block.cut, STRAIGHTENED.__getitem__, [(b"", 1)]
    for monomial, coefficient in pool.items():
        if not coefficient:
            continue
        # Most factors straighten to one term, which waits in `tail` and costs no new list.
        product, tail, scale = one, b"", 1
        for vector in map(straightened, cut(monomial)):
            if len(vector) == 1:
                tail += vector[0][0]
                scale *= vector[0][1]
            else:
                product = [(s + tail + t, c * e) for s, c in product for t, e in vector]
                tail = b""
        if scale != 1:
            coefficient *= scale
        for state, c in product:
            state += tail
            c = coefficient if c == 1 else coefficient * c
            states[state] = states[state] + c if state in states else c
    return states


def reduce(terms: Terms) -> Sum:
    """The sum in the basis. Equal sums give equal results, and zero gives no terms."""
    if len(BLOCKS) > _GRAPHS_KEPT:
        for memory in _FRAMES, _PLACES, BLOCKS:
            memory.clear()
    result: Sum = {}
    pools = _by_block(terms)
    while pools:
        block, pool = pools.popitem()
        states = _straightened(block, pool)
        if not block.symmetric and result.keys().isdisjoint(states):
            result.update(states)
            continue
        for state, coefficient in states.items():
            if coefficient:
                for s, c in block.divide(state):
                    result[s] = result[s] + coefficient * c if s in result else coefficient * c
    return {state: c for state, c in result.items() if c}
