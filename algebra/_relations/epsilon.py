"""The epsilon tensor of four dimensions, with epsilon_abcd epsilon_abcd = 24.

Two of them are a determinant of metrics, so a term has one at most. By the second fundamental
theorem for SO(4), all identities between such terms come from Schouten's: antisymmetrizing the
four indices of epsilon with a fifth gives zero.
"""

from collections.abc import Iterator

from heatk._tensors import Tensor

from .._monomials.encoding import (
    EPSILON,
    HEAD,
    METRIC,
    OPEN,
    TRACE,
    factors_of,
    kind_for,
    kind_of,
)
from .._monomials.enumeration import blocks, metric_products
from .dimension import MAX_ORDERED_INDICES, antisymmetrizable, size_of, usable
from .integration import Fields, shapes_of
from .span import Relation

MAX_SIZE = 10
# Schouten's identity has five antisymmetric indices and one more. These two stand for them.
_FIVE = kind_for(EPSILON.prefix[0], Tensor("", 5, "antisymmetric"))
_ONE = kind_for(EPSILON.prefix[0], Tensor("", 1))


def within_reach(fields: Fields, weight: int, labels: bytes) -> bool:
    """Whether the identities for such terms with an epsilon can be listed, or there are none."""
    free = usable(labels)
    if antisymmetrizable(fields, weight) + free < 5:
        return True
    return free <= MAX_ORDERED_INDICES and size_of(fields, weight) + free <= MAX_SIZE


def schouten(shape: bytes, labels: bytes, marks: bytes) -> Iterator[tuple[bytes, Relation]]:
    """Each contraction of the identity with these heads, after the factors that it is made of."""
    for metrics, left in metric_products(labels):
        for block in blocks(marks + _FIVE.head() + _ONE.head() + shape, left):
            for state in block.basis():
                factors = factors_of(state)
                own = {kind_of(factor): factor for factor in factors}
                five, one = own[_FIVE][HEAD:], own[_ONE][HEAD:]
                # The trace of the identity is d - 4.
                if one[0] < OPEN and one in five:
                    continue
                rest = metrics + b"".join(f for f in factors if kind_of(f) not in (_FIVE, _ONE))
                turns = (five[i:] + five[:i] for i in range(5))
                yield rest, [(rest + EPSILON(s[:4]) + METRIC(s[4:] + one), 1) for s in turns]


def axial_vectors(fields: Fields, total: int) -> Iterator[bytes]:
    """The traced basis vectors with an epsilon whose divergences have these fields and weight."""
    for shape in shapes_of(fields, total - 1, True):
        for block in blocks(TRACE + EPSILON.head() + shape, bytes([OPEN])):
            yield from block.basis()
