"""The graph of a monomial: which factor is joined to which, whatever the slots.

No identity changes the graph, so each graph is a block that is reduced alone. A block names its
edges 0, 1, ... A state is a product of one basis factor for each vertex. What is left to divide
out is the graph's symmetry: its automorphisms, and the swaps of parallel edges.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import accumulate, chain, groupby, permutations, product
from math import factorial, prod
from operator import itemgetter

from .encoding import HEAD, LABELS, OPEN, SUMMED, TRACE, kind_of, renaming
from .linear import eliminate
from .straighten import STRAIGHTENED, Vector, local_basis, multiplied

# A vertex is a head and the factor's open labels, sorted.
Vertices = tuple[bytes, ...]
Edges = tuple[tuple[int, int], ...]
# For each vertex, the vertex whose factor moves there; and the renaming of the edges.
Move = tuple[tuple[int, ...], bytes]
Cutter = Callable[[bytes], tuple[bytes, ...]]

_MAX_ORDERS = factorial(10)


@cache
def cutter(lengths: tuple[int, ...], chosen: tuple[int, ...]) -> Cutter:
    """Cuts a string into pieces of these lengths, and gives the chosen ones in that order.

    Empty pieces may follow, so that the result is always a tuple.
    """
    ends = [0, *accumulate(lengths)]
    spans = [slice(ends[i], ends[i + 1]) for i in chosen]
    return itemgetter(*spans, *[slice(0)] * (2 - len(spans)))


def _orders(vertices: Vertices, edges: Edges, matrices: list[int]) -> Iterator[tuple[int, ...]]:
    """Orders of the vertices that sort the commuting ones by an invariant of the graph."""
    count = len(vertices) - len(matrices)
    if len(set(vertices[:count])) == count:
        yield (*range(count), *matrices)
        return
    colour: list[object] = list(vertices)
    for place, i in enumerate(matrices):
        colour[i] = bytes([255, place])
    near: list[list[int]] = [[] for _ in vertices]
    for i, j in edges:
        near[i].append(j)
        near[j].append(i)
    keyed = [
        (vertices[i], near[i].count(i), len(set(near[i])), sorted(colour[j] for j in near[i]), i)  # type: ignore[type-var]
        for i in range(count)
    ]
    classes = [[key[-1] for key in run] for _, run in groupby(sorted(keyed), key=lambda k: k[:-1])]
    # Swapping two factors changes nothing if they are joined to none, and have one state.
    inert = [not near[c[0]] and len(local_basis(vertices[c[0]])) < 2 for c in classes]
    sizes = (len(c) for c, still in zip(classes, inert, strict=True) if not still)
    if prod(map(factorial, sizes)) > _MAX_ORDERS:
        raise ValueError("too many of its factors are alike")
    choices = [[c] if still else permutations(c) for c, still in zip(classes, inert, strict=True)]
    for choice in product(*choices):
        yield (*chain(*choice), *matrices)


def _least(vertices: Vertices, edges: Edges) -> tuple[Vertices, Edges, list[tuple[int, ...]]]:
    """The least relabelling of a graph, and every order of its vertices that gives it."""
    matrices = [i for i, vertex in enumerate(vertices) if kind_of(vertex).matrix]
    turns = range(len(matrices)) if matrices and TRACE in vertices else [0]
    found: dict[tuple[Vertices, Edges], list[tuple[int, ...]]] = {}
    to = [0] * len(vertices)
    for turn in turns:
        for order in _orders(vertices, edges, matrices[turn:] + matrices[:turn]):
            for place, i in enumerate(order):
                to[i] = place
            moved = sorted([(to[i], to[j]) if to[i] < to[j] else (to[j], to[i]) for i, j in edges])
            found.setdefault((tuple([vertices[i] for i in order]), tuple(moved)), []).append(order)
    least = min(found)
    return *least, found[least]


def _edge_names(order: Sequence[int], edges: Edges) -> bytes:
    """The place of each edge in the sorted list, once the vertices stand in this order."""
    to = order.index
    moved = [(a, b) if (a := to(i)) <= (b := to(j)) else (b, a) for i, j in edges]
    places = sorted(range(len(edges)), key=moved.__getitem__)
    return bytes(map(places.index, range(len(edges))))


def _generators(group: list[tuple[int, ...]]) -> list[tuple[int, ...]]:
    """Few permutations that generate the group, preferring those that move few vertices."""
    reached = {tuple(range(len(group[0])))}
    chosen: list[tuple[int, ...]] = []
    for element in sorted(group, key=lambda p: (sum(i != j for i, j in enumerate(p)), p)):
        if element not in reached:
            chosen.append(element)
            new = set(reached)
            while new:
                new = {tuple(p[i] for i in g) for p in new for g in chosen} - reached
                reached |= new
    return chosen


@cache
def _quotient(contents: tuple[bytes, ...], moves: tuple[Move, ...]) -> dict[bytes, Vector]:
    """Each state of some vertices, written in the states that survive the moves."""
    states = list(product(*map(local_basis, contents)))
    names = [b"".join(state) for state in states]
    rows = []
    for order, images in moves:
        table = renaming(range(len(images)), images)
        for name, state in zip(names, states, strict=True):
            moved = multiplied(STRAIGHTENED[state[i].translate(table)] for i in order)
            if moved != [(name, 1)]:
                row = dict(moved)
                row[name] = row.get(name, 0) - 1
                rows.append(row)
    return eliminate(names, rows)


class _Cluster:
    """Vertices that symmetries tie together. Its problem recurs in many graphs."""

    __slots__ = ("back", "cut", "members", "quotient", "there")

    def __init__(self, members: list[int], contents: list[bytes], moves: list[Move]) -> None:
        own = sorted(set(b"".join(contents[i][HEAD:] for i in members)))
        summed = sum(label < OPEN for label in own)
        standard = SUMMED[:summed] + LABELS[OPEN : OPEN + len(own) - summed]
        self.there, self.back = renaming(own, standard), renaming(standard, own)
        self.quotient = _quotient(
            tuple(contents[i].translate(self.there) for i in members),
            tuple(
                (
                    tuple(members.index(order[i]) for i in members),
                    bytes(images[label] for label in own[:summed]).translate(self.there),
                )
                for order, images in moves
            ),
        )
        self.members = members
        self.cut = cutter(tuple(map(len, contents)), tuple(members))


class Block:
    """A graph in its least labelling."""

    __slots__ = ("_clusters", "_gather", "_rest", "contents", "cut", "zero")

    def __init__(self, vertices: Vertices, edges: Edges, symmetries: list[tuple[int, ...]]) -> None:
        legs: list[list[int]] = [[] for _ in vertices]
        for label, (i, j) in enumerate(edges):
            legs[i].append(label)
            legs[j].append(label)
        # Each factor's head and sorted labels.
        self.contents = [
            v[:HEAD] + bytes(own) + v[HEAD:] for v, own in zip(vertices, legs, strict=True)
        ]
        lengths, every = tuple(map(len, self.contents)), tuple(range(len(vertices)))
        self.cut = cutter(lengths, every)
        self.zero = not all(map(local_basis, self.contents))
        plain = self.zero or (len(symmetries) == 1 and len(set(edges)) == len(edges))
        self._clusters = [] if plain else self._cluster(edges, symmetries)
        if not all(any(c.quotient.values()) for c in self._clusters):
            self.zero, self._clusters = True, []
        if self._clusters:
            # `divide` works on the loose factors followed by the clusters, then restores order.
            tied = [i for cluster in self._clusters for i in cluster.members]
            order = [i for i in every if i not in tied]
            self._rest = cutter(lengths, tuple(order))
            order += tied
            self._gather = cutter(
                tuple([lengths[i] for i in order]), tuple(map(order.index, every))
            )

    def _cluster(self, edges: Edges, symmetries: list[tuple[int, ...]]) -> list[_Cluster]:
        still = tuple(range(len(self.contents)))
        moves: list[tuple[set[int], Move]] = []
        for label in range(len(edges) - 1):
            i, j = edges[label]
            # Loops are swapped within a factor, and a factor without slots ignores a swap.
            if edges[label + 1] == (i, j) and i != j:
                ends = {end for end in (i, j) if kind_of(self.contents[end]).rank}
                images = SUMMED[:label] + bytes((label + 1, label)) + SUMMED[label + 2 : len(edges)]
                if ends:
                    moves.append((ends, (still, images)))
        for order in _generators(symmetries) if len(symmetries) > 1 else ():
            images = _edge_names(order, edges)
            ends = {i for i in still if order[i] != i}
            ends.update(*(edge for label, edge in enumerate(edges) if images[label] != label))
            moves.append((ends, (order, images)))
        groups: list[set[int]] = []
        for ends, _ in moves:
            joined = ends.union(*(group for group in groups if group & ends))
            groups = [group for group in groups if not group & ends] + [joined]
        return [
            _Cluster(sorted(group), self.contents, [move for ends, move in moves if ends & group])
            for group in groups
        ]

    @property
    def symmetric(self) -> bool:
        """Whether `divide` does anything."""
        return bool(self._clusters)

    def divide(self, state: bytes) -> Vector:
        """A state in the basis of the block."""
        if not self._clusters:
            return [(state, 1)]
        join = b"".join
        result: Vector = [(join(self._rest(state)), 1)]
        for cluster in self._clusters:
            value = cluster.quotient[join(cluster.cut(state)).translate(cluster.there)]
            back = cluster.back
            result = [(s + t.translate(back), c * e) for s, c in result for t, e in value]
        gather = self._gather
        return [(join(gather(s)), c) for s, c in result]

    def states(self) -> Iterator[bytes]:
        """Every product of basis factors, the preferred first."""
        return map(b"".join, product(*map(local_basis, self.contents)))

    def basis(self) -> list[bytes]:
        """The states that survive the symmetries."""
        return [] if self.zero else [s for s in self.states() if self.divide(s) == [(s, 1)]]


BLOCKS: dict[tuple[Vertices, Edges], Block] = {}


def placement(vertices: Vertices, edges: Edges) -> tuple[Block, tuple[int, ...], bytes]:
    """A graph's block, the order of its vertices there, and the name of each of its edges.

    The commuting vertices must come first, sorted.
    """
    least, least_edges, orders = _least(vertices, edges)
    block = BLOCKS.get((least, least_edges))
    if block is None:
        symmetries = [tuple(map(orders[0].index, order)) for order in orders]
        block = BLOCKS[least, least_edges] = Block(least, least_edges, symmetries)
    return block, orders[0], _edge_names(orders[0], edges)
