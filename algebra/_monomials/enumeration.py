"""All the monomials of a weight. A shape is a monomial without its labels."""

from collections.abc import Container, Iterator, Sequence

from .encoding import HEAD, METRIC, ORDER, Kind, factors_of, kind_of, legs_of, weight
from .graph import Block, Edges, placement


def graphs(
    legs: list[int], loopless: Container[int] = (), i: int = 0, j: int = 0
) -> Iterator[Edges]:
    """Every sorted list of edges, from (i, j) on, that uses up the legs."""
    while i < len(legs) and not legs[i]:
        i = j = i + 1
    if i == len(legs):
        yield ()
        return
    for other in range(max(j, i + (i in loopless)), len(legs)):
        if legs[other] > (other == i):
            left = legs.copy()
            left[i] -= 1
            left[other] -= 1
            yield from (((i, other), *rest) for rest in graphs(left, loopless, i, other))


def distinct_graphs(legs: list[int], loopless: Container[int], alike: list[int]) -> Iterator[Edges]:
    """The graphs, less most that differ by swapping one of the vertices `alike` with the next."""
    swaps = [{i: i + 1, i + 1: i} for i in alike]
    for edges in graphs(legs, loopless):
        # The least graph of an orbit passes, and few others do.
        images = ([(swap.get(i, i), swap.get(j, j)) for i, j in edges] for swap in swaps)
        if all(sorted((min(e), max(e)) for e in image) >= list(edges) for image in images):
            yield edges


def shares(labels: bytes, count: int) -> list[tuple[bytes, ...]]:
    """Every way to deal some sorted labels out to so many owners."""
    found = [(b"",) * count]
    for label in labels:
        dealt = (
            (*share[:i], share[i] + bytes([label]), *share[i + 1 :])
            for share in found
            for i in range(count)
        )
        found = list(dict.fromkeys(dealt))
    return found


def blocks(shape: bytes, open_labels: bytes = b"") -> list[Block]:
    """The block of every graph on the factors with these heads, and with these open labels."""
    found: dict[Block, None] = {}
    seen = set()
    heads = factors_of(shape)
    for share in shares(open_labels, len(heads)):
        own = [head + labels for head, labels in zip(heads, share, strict=True)]
        matrices = [vertex for vertex in own if kind_of(vertex).matrix]
        vertices = (*sorted(vertex for vertex in own if vertex not in matrices), *matrices)
        legs = [legs_of(vertex) + HEAD - len(vertex) for vertex in vertices]
        if vertices not in seen and min(legs, default=0) >= 0 and sum(legs) % 2 == 0:
            seen.add(vertices)
            count, kinds = len(vertices) - len(matrices), map(kind_of, vertices)
            alike = [i for i in range(count - 1) if legs[i] and vertices[i] == vertices[i + 1]]
            # A form without derivatives has no trace.
            forms = [
                i
                for i, kind in enumerate(kinds)
                if kind.symmetry == "antisymmetric" and vertices[i].startswith(kind.head())
            ]
            edges = distinct_graphs(legs, forms, alike)
            found |= dict.fromkeys(placement(vertices, each)[0] for each in edges)
    return list(found)


def shapes(kinds: Sequence[Kind], total: int) -> list[bytes]:
    """The shape of every product of this weight: commuting heads sorted, then rows of matrices."""
    heads = sorted(k.head(n) for k in kinds for n in range(min(total - k.weight + 1, 256 - ORDER)))

    def follows(last: bytes, head: bytes) -> bool:
        return kind_of(head).matrix or (not kind_of(last).matrix and last <= head)

    def grown(shape: bytes, left: int) -> Iterator[bytes]:
        if not left:
            yield shape
        for head in heads:
            if 0 < weight(head) <= left and (not shape or follows(shape[-HEAD:], head)):
                yield from grown(shape + head, left - weight(head))

    return list(grown(b"", total))


def basis(
    kinds: Sequence[Kind], total: int, open_labels: bytes = b"", marks: bytes = b""
) -> list[bytes]:
    """The basis monomials of a weight, in these kinds of tensors, each after the marks."""
    found = (b for shape in shapes(kinds, total) for b in blocks(marks + shape, open_labels))
    return [state for block in dict.fromkeys(found) for state in block.basis()]


def metric_products(labels: bytes) -> list[tuple[bytes, bytes]]:
    """Every product of metrics on some of the sorted open labels, with the labels that are left."""
    if not labels:
        return [(b"", b"")]
    first, rest = labels[:1], labels[1:]
    found = [(metrics, first + left) for metrics, left in metric_products(rest)]
    for other in dict.fromkeys(rest):
        metric, remaining = METRIC(first + bytes([other])), rest.replace(bytes([other]), b"", 1)
        found += [(metric + metrics, left) for metrics, left in metric_products(remaining)]
    return list(dict.fromkeys(found))
