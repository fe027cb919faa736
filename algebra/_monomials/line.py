"""One dimension, where every index has the same value and a product forgets who meets whom."""

from itertools import count

from .encoding import (
    DIMENSION,
    LABELS,
    METRIC,
    OPEN,
    TRACE,
    Terms,
    X,
    factors_of,
    kind_of,
    legs_of,
)
from .polynomial import reduced_sum


def joined_on_a_line(shape: bytes, free: bytes) -> bytes:
    """Each factor sums all that it can, and what is left meets a neighbour."""
    heads = [
        head for head in factors_of(shape) if head != DIMENSION and kind_of(head) is not METRIC
    ]
    row = [head for head in heads if kind_of(head).matrix]
    if TRACE in heads:
        row = min((row[i:] + row[:i] for i in range(len(row))), default=[])
    heads = sorted(head for head in heads if head not in row) + row
    links = max(sum(legs_of(head) % 2 for head in heads) - len(free), 0) // 2
    ends, fresh = iter([*(i // 2 for i in range(2 * links)), *free]), count(links)
    out = b""
    for head in heads:
        loops, left = divmod(legs_of(head), 2)
        out += head + b"".join(bytes([next(fresh)]) * 2 for _ in range(loops))
        out += bytes([next(ends)]) if left else b""
    return out + b"".join(METRIC(bytes(pair)) for pair in zip(ends, ends, strict=True))


def on_a_line(terms: Terms) -> Terms:
    """Graded terms in the basis of one dimension."""

    def rejoined(monomial: bytes) -> bytes:
        free = bytes(sorted(label for label in monomial if OPEN <= label <= X))
        return joined_on_a_line(monomial.translate(None, LABELS), free)

    return reduced_sum((rejoined(monomial), c) for monomial, c in terms).items()
