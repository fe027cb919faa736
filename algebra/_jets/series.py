"""Taylor series in normal coordinates, with coefficients in the graded algebra.

A series is a function of some labels and a weight, which returns that part of a tensor field. The
degree in x follows from the weight. Two series are contracted by giving both the same link label.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import wraps
from math import factorial
from typing import TypeVar

from gmpy2 import mpq

from .._monomials.encoding import LABELS, LINK, OPEN, POINT, SUMMED, Kind, renaming
from .._monomials.polynomial import ZERO, Polynomial, Product, Products, reduce

Series = Callable[[bytes, int], Polynomial]
_SAME = renaming(b"", b"")

# From this degree in x down, pairing off each term at once is cheaper than a Laplacian at a time.
_WICK_DEGREE = 6


class SeriesOwner:
    """Keeps the parts of its series for as long as it lives."""

    def __init__(self) -> None:
        self.known: dict[object, Polynomial] = {}


T = TypeVar("T", bound=SeriesOwner)


def pattern(labels: bytes) -> tuple[bytes, bytes]:
    """The labels named in order of appearance, and the table that names the open ones back."""
    order = list(dict.fromkeys(labels))
    pairs = [label for label in order if label < OPEN and labels.count(label) == 2]
    legs = [label for label in order if label not in pairs]
    standard = LABELS[OPEN : OPEN + len(legs)]
    there = renaming(pairs + legs, SUMMED[LINK : LINK + len(pairs)] + standard)
    return labels.translate(there), renaming(standard, legs)


def series(formula: Callable[[T, bytes, int], Products]) -> Callable[[T, bytes, int], Polynomial]:
    """Make a series of a method: it is reduced once for each pattern of labels, and kept."""

    @wraps(formula)
    def value(owner: T, labels: bytes, weight: int) -> Polynomial:
        standard, back = pattern(labels)
        key = formula, standard, weight
        if (found := owner.known.get(key)) is None:
            found = owner.known[key] = reduce(formula(owner, standard, weight))
        return found if back == _SAME else found.renamed(back)

    return value


def taylor(kind: Kind, slots: bytes, weight: int) -> Polynomial:
    """One weight of the series whose Taylor coefficients are a kind's derivatives."""
    degree = weight - kind.weight
    return Polynomial([(kind(slots, POINT * degree), mpq(1, factorial(degree)))])


def split(labels: bytes) -> list[bytes]:
    """Each label as a string of its own."""
    return [labels[i : i + 1] for i in range(len(labels))]


def link(labels: bytes) -> bytes:
    """A label to sum over, which is none of these."""
    return bytes([next(label for label in range(LINK, OPEN) if label not in labels)])


def splits(weight: int, least_right: int = 2) -> Iterator[tuple[int, int]]:
    """The ways to share a weight between a left factor of weight 2 or more and a right one."""
    return ((left, weight - left) for left in range(2, weight - least_right + 1))


def laplacian(value: Polynomial, avoided: bytes = b"") -> Product:
    """partial_a partial_a, with an a that is none of some labels."""
    a = link(avoided)
    return value.partial(a).partial(a)


def at_origin(steps: Sequence[Products], reduced: Callable[..., Polynomial]) -> Polynomial:
    """The last of T_j = laplacian(T_j-1) + step j, where the last step has no x.

    Most terms have a middling degree. They are never collected: on degree 2n, n Laplacians are
    2^n n! times the sum over all pairings of the x. The terms must have no links left open.
    """
    top, paired = ZERO, []
    for n, step in zip(reversed(range(len(steps))), steps, strict=True):
        if 2 * n >= _WICK_DEGREE:
            top = reduced([laplacian(top), *step])
            paired = [2**n * factorial(n) * top]
        else:
            paired += [2**n * factorial(n) * product for product in step]
    return reduced(paired, contracted=True)
