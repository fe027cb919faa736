"""The inverse of a symbol, grade by grade, and its trace averaged over the directions of p.

H acts on exp(P . x) G(x, P) as its symbol at P + partial. Within one grade, only the leading symbol
keeps the degree in x, and its derivatives lower it. So G follows from the highest degree down.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from math import prod

from gmpy2 import mpq

from .._jets.series import at_origin
from .._monomials.encoding import POINT, TRACE, Rational, renaming
from .._monomials.polynomial import Polynomial, reduce
from .matrices import (
    COLUMNS,
    MAX_ORDER,
    ROWS,
    Action,
    Entries,
    Fibres,
    Matrix,
    Mix,
    P,
    Pairs,
    Vector,
    gathered,
    matrix_of,
    shifted,
    vector_of,
)

# The parts of a symbol, by grade and degree in x.
Parts = dict[tuple[int, int], Matrix]
Actions = list[tuple[int, int, Action]]

_TO_X = renaming(P, POINT)
_TRACE = Polynomial([(TRACE, 1)])


def actions(grades: Sequence[Matrix], fibres: Fibres, d: Rational) -> Actions:
    """A symbol at P + partial, cut by grade, by degree in x and by the number of derivatives."""
    found = []
    for grade, matrix in enumerate(grades):
        for order in range(min(len(grades) - grade, MAX_ORDER + 1)):
            cut: dict[int, Vector] = defaultdict(dict)
            for key, c in vector_of(shifted(matrix, order), d).items():
                cut[key[1].count(POINT)][key] = c
            found += [(grade, x, Action(matrix_of(own), fibres, order)) for x, own in cut.items()]
    return found


def composed(left: Sequence[Matrix], right: Sequence[Matrix], fibres: Fibres) -> list[Matrix]:
    """The grades of the symbol of a product."""
    found: list[list[Entries]] = [[] for _ in left]
    for i, matrix in enumerate(left):
        for order in range(min(len(left) - i, MAX_ORDER + 1)):
            action = Action(gathered(shifted(matrix, order)), fibres, order)
            for j, other in enumerate(right[: len(left) - i]):
                found[i + j].append(action(other))
    return [gathered(chain(*own)) for own in found]


def applied(symbol: Actions, parts: Parts, grade: int, degree: int) -> Entries:
    """One part of the product of a symbol with those parts that are known."""
    for own, x, action in symbol:
        if x <= degree:
            yield from action(parts.get((grade - own, degree - x + action.order), {}))


def inverse(
    symbol: Actions,
    first: Matrix,
    divided: Callable[[Matrix], Matrix],
    gather: Callable[[Pairs], Mix],
    top: int,
) -> Parts:
    """G up to a grade, from its first part. `divided` multiplies by minus the leading inverse."""
    parts = {(0, 0): first}
    for grade in range(1, top + 1):
        for degree in range(grade, -1, -1):
            source = gathered(applied(symbol, parts, grade, degree), gather)
            parts[grade, degree] = divided(source)
    return parts


def averaged(
    entries: Entries, fibres: Fibres, d: Rational, traced: bool
) -> Iterator[tuple[str, Rational, Polynomial]]:
    """The trace of each diagonal block, averaged over the unit sphere of p."""
    for (row, column), function, product in entries:
        if row != column:
            continue
        product = fibres[row].opened(fibres[row].opened(product, ROWS), COLUMNS)
        value = reduce([_TRACE * product if traced else product])
        for degree, part in value.grouped(lambda m: m.count(P)).items():
            n, odd = divmod(degree, 2)
            if not odd:
                sphere = prod((-2 * (i + 1) * (d + 2 * i) for i in range(n)), start=mpq(1))
                steps = [[part.renamed(_TO_X)], *[[]] * n]
                yield row, function * (1 / sphere), at_origin(steps, reduce)
