"""Put a field's own Q and F into a table, and take the trace over its spin."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from math import prod
from typing import NamedTuple

from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._terms import Factor, Term, merged, renamed, scaled, written_indices
from heatk.algebra import reduced

from .._core.terms import differentiated
from .fibres import ONE, Fibre, Piece, piece

# The indices of the commutator in an operator's field strength.
PLANE = ("mu", "nu")
# So many products of pieces take about a minute.
MAX_PRODUCTS = 500_000


class Laplacian(NamedTuple):
    """-Box + potential, in Avramidi's tensors, on the image of a projector.

    In its pieces, Q and F are matrices on a gauge bundle, whose trace is left standing.
    """

    fibre: Fibre
    potential: Sequence[Piece]
    field_strength: Sequence[Piece]
    projector: Sequence[Piece] = (Piece(ONE),)


def own_curvature(fibre: Fibre, charged: bool) -> list[Piece]:
    """The curvature of the Levi-Civita connection on the fibre, and of the gauge field."""
    plane = " ".join(PLANE)
    return fibre.rotation(1, "Riem", "a b " + plane) + [piece(1, "F", plane)] * charged


def _placed(pieces: Sequence[Piece], factor: Factor, place: int) -> list[Piece]:
    """The pieces that stand for a table's factor, with indices that no other place has."""
    out = []
    for term, legs in pieces:
        names = {i: f"{i}'{place}" for i in (*written_indices(term.factors), *legs)}
        names.update(zip(PLANE, factor.indices, strict=False))
        moved = term._replace(factors=renamed(term.factors, names))
        own = tuple(names[leg] for leg in legs)
        out += [Piece(t, own) for t in differentiated([moved], factor.derivatives)]
    return out


def _size(table: Expression, laplacian: Laplacian) -> int:
    """The number of products of pieces."""
    matrices = {"Q": laplacian.potential, "F": laplacian.field_strength}

    @cache
    def count(tensor: str, derivatives: int) -> int:
        fields = (sum(f.tensor != "g" for f in term.factors) for term, _ in matrices[tensor])
        return sum(int(n**derivatives) for n in fields)

    return len(laplacian.projector) * sum(
        prod(count(f.tensor, len(f.derivatives)) for f in term.factors if f.tensor in matrices)
        for term in table.terms
    )


def _expanded(table: Expression, laplacian: Laplacian) -> Iterator[list[list[Piece]]]:
    """Each term of a table as a product of sums of pieces."""
    matrices = {"Q": laplacian.potential, "F": laplacian.field_strength}
    placed = cache(lambda factor, place: _placed(matrices[factor.tensor], factor, place))
    projector = _placed(laplacian.projector, Factor("Q"), -1)
    for term in table.terms:
        scalar = term._replace(factors=tuple(f for f in term.factors if f.tensor not in matrices))
        sums = (placed(f, place) for place, f in enumerate(term.factors) if f.tensor in matrices)
        yield [[Piece(scalar)], *sums, projector]


def _products(sums: list[list[Piece]]) -> Iterator[tuple[Term, list[str], tuple[int, ...]]]:
    """Each product of pieces: its tensors, its legs, and how many each operator has."""
    for word in product(*sums):
        number = prod(term.coefficient for term, _ in word)
        factors = tuple(factor for term, _ in word for factor in term.factors)
        powers = [power for term, _ in word for power in term.parameters]
        yield (
            scaled(ONE._replace(factors=factors), number, powers),
            [leg for _, legs in word for leg in legs],
            tuple(len(legs) for _, legs in word if legs),
        )


def spin_trace(table: Expression, laplacian: Laplacian) -> tuple[Term, ...]:
    """The trace over the fibre of a scalar in Avramidi's tensors, modulo cyclic moves."""
    if (size := _size(table, laplacian)) > MAX_PRODUCTS:
        raise HeatKError(
            f"The trace over this bundle would make {size:,} terms; the limit is "
            f"{MAX_PRODUCTS:,}. Ask for a lower k, or write the potential with fewer terms."
        )
    pairings = cache(laplacian.fibre.pairings)
    # Terms are reduced before a polynomial in d multiplies their number.
    weighted: dict[tuple[Term, ...], list[Term]] = defaultdict(list)
    for sums in _expanded(table, laplacian):
        for (c, factors, powers), legs, sizes in _products(sums):
            for weight, ways in pairings(sizes).items():
                for count, pairs in ways:
                    metrics = (Factor("g", (), (legs[i], legs[j])) for i, j in pairs)
                    weighted[weight].append(Term(count * c, (*factors, *metrics), powers))
    return merged(
        scaled(term, number, powers)
        for weight, terms in weighted.items()
        for term in reduced(Expression(terms, traced=True)).terms
        for number, _, powers in weight
    )
