"""Total derivatives: the divergence of every traced vector.

Divergences are not independent, and the elimination finds which ones are. It loses nothing by
looking at leading parts. By the algebraic Poincare lemma, a vector whose divergence has no leading
part is, up to terms with more fields, the divergence of a two-form w; and nabla_a nabla_b w_ab is
exactly zero. The tests confirm it: every divergence of every shipped weight reduces to nothing.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from .._jets.ordinary import ordinary_factors
from .._monomials.encoding import OPEN, PAIRS, TRACE, Kind, factors_of, kind_of, parts
from .._monomials.enumeration import blocks, shapes
from .._monomials.line import joined_on_a_line
from .span import Relation

# The kinds of some fields, sorted.
Fields = tuple[Kind, ...]

_FREE, _SUMMED = bytes([OPEN]), bytes([PAIRS - 1])


def fields_of(monomial: bytes) -> Fields:
    """What integration by parts keeps of a monomial at leading order, besides its weight."""
    return tuple(kind for kind in map(kind_of, sorted(factors_of(monomial))) if kind.weight)


@cache
def _shapes(kinds: Fields, total: int, traced: bool) -> dict[Fields, list[bytes]]:
    found = defaultdict(list)
    for shape in shapes(kinds, total):
        row = [head for head in factors_of(shape) if kind_of(head).matrix]
        if not traced or all(row <= row[i:] + row[:i] for i in range(len(row))):
            found[fields_of(shape)].append(shape)
    return found


def shapes_of(fields: Fields, total: int, traced: bool) -> list[bytes]:
    """The heads of every product of these fields of this weight; if traced, up to rotation."""
    return _shapes(tuple(dict.fromkeys(fields)), total, traced).get(fields, [])


def vectors(fields: Fields, total: int, line: bool = False) -> Iterator[bytes]:
    """The traced basis vectors whose divergences have these fields and this weight."""
    for shape in shapes_of(fields, total - 1, True):
        if line:
            yield joined_on_a_line(TRACE + shape, _FREE)
            continue
        for block in blocks(TRACE + shape, _FREE):
            yield from block.basis()


def divergence(vector: bytes) -> Relation:
    """The divergence of an ordinary basis vector, by Leibniz's rule."""
    factors = [factor.replace(_FREE, _SUMMED) for factor in ordinary_factors(vector)]
    terms: Relation = []
    for i, (kind, slots, derivatives) in enumerate(map(parts, factors)):
        if kind.weight:
            derived = kind(slots, _SUMMED + derivatives)
            terms.append((b"".join([*factors[:i], derived, *factors[i + 1 :]]), 1))
    return terms
