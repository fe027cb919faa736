"""The one term type that every layer shares, and the names of indices."""

from __future__ import annotations

import gc
from collections import namedtuple
from fractions import Fraction
from itertools import combinations, permutations
from math import factorial

from ._errors import HeatKError

# Importing typing would take a quarter of the time that `import heatk` is allowed.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
    from typing import NamedTuple

    class Factor(NamedTuple):
        tensor: str
        derivatives: tuple[str, ...] = ()
        indices: tuple[str, ...] = ()

    class Term(NamedTuple):
        coefficient: Fraction
        factors: tuple[Factor, ...] = ()
        parameters: tuple[tuple[str, int], ...] = ()
else:
    Factor = namedtuple("Factor", "tensor derivatives indices", defaults=((), ()))
    Term = namedtuple("Term", "coefficient factors parameters", defaults=((), ()))
    Factor.__doc__ = "A tensor with its derivatives, outermost first, and its indices."
    Term.__doc__ = "A rational, times ordered factors, times sorted (symbol, power) pairs."

GREEK = dict(
    zip(
        "αβγδεζηθικλμνξπρστυφχψω",
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "
        "tau upsilon phi chi psi omega".split(),
        strict=True,
    )
)


def index_name(name: object) -> str:
    """The standard spelling of an index: a letter or a Greek name, then any digits."""
    if isinstance(name, str):
        text = name.removeprefix("\\")
        stem = text.rstrip("0123456789")
        number = text[len(stem) :]
        stem = GREEK.get(stem, stem)
        if stem in GREEK.values() or (len(stem) == 1 and stem.isascii() and stem.isalpha()):
            return stem + number
    raise HeatKError(
        f"{name!r} cannot name an index. Use a letter or the name of a Greek letter, with or "
        "without a number: 'a', 'mu', 'u1'."
    )


def index_order(name: str) -> tuple[str, int]:
    """Sorts u2 before u10."""
    stem = name.rstrip("0123456789")
    return stem, int(name[len(stem) :] or -1)


def standard_indices(n: int) -> tuple[str, ...]:
    """The free indices of a table."""
    return tuple(f"u{i + 1}" for i in range(n))


def dummy_names(taken: Collection[str]) -> Iterator[str]:
    """a, b, ..., z, a1, b1, ... without the taken names."""
    lap = 0
    while True:
        names = (letter + str(lap or "") for letter in "abcdefghijklmnopqrstuvwxyz")
        yield from (name for name in names if name not in taken)
        lap += 1


def written_indices(factors: Iterable[Factor]) -> list[str]:
    """Every index in the order in which text shows it."""
    return [i for f in factors for i in f.indices + f.derivatives[::-1]]


def renamed(factors: Iterable[Factor], names: Mapping[str, str]) -> tuple[Factor, ...]:
    """The factors with their indices renamed all at once."""
    get = names.get
    return tuple(
        Factor(tensor, tuple(map(get, derivatives, derivatives)), tuple(map(get, indices, indices)))
        for tensor, derivatives, indices in factors
    )


def with_dummies(
    factors: tuple[Factor, ...], free: Mapping[str, str], taken: Collection[str]
) -> tuple[Factor, ...]:
    """Rename the free indices as given, and the others to the first names that are not taken."""
    summed = (i for i in dict.fromkeys(written_indices(factors)) if i not in free)
    return renamed(factors, {**dict(zip(summed, dummy_names(taken), strict=False)), **free})


def scaled(term: Term, number: Fraction | int, powers: Iterable[tuple[str, int]] = ()) -> Term:
    """The term times a number and powers of symbols, with i^2 = -1."""
    total = dict(term.parameters)
    for symbol, power in powers:
        total[symbol] = total.get(symbol, 0) + power
    if "i" in total:
        turns, total["i"] = divmod(total["i"], 2)
        number = -number if turns % 2 else number
    parameters = tuple(sorted(item for item in total.items() if item[1]))
    return Term(term.coefficient * number, term.factors, parameters)


def merged(terms: Iterable[Term], check: Callable[[Term], None] | None = None) -> tuple[Term, ...]:
    """Add up terms that are written alike, in order of first appearance, and drop zeros."""
    total: dict[object, Term] = {}
    for term in terms:
        key = term[1:]
        if seen := total.get(key):
            term = Term(seen.coefficient + term.coefficient, term.factors, term.parameters)
            if check:
                check(term)
        total[key] = term
    return tuple(term for term in total.values() if term.coefficient)


def averaged(terms: Iterable[Term], indices: Sequence[str], sign: int = 1) -> Iterator[Term]:
    """The symmetric part in some indices that stand once, or with sign -1 the antisymmetric."""
    orders = []
    for order in permutations(range(len(indices))):
        share = Fraction(
            sign ** sum(a > b for a, b in combinations(order, 2)), factorial(len(order))
        )
        orders.append((share, {index: indices[i] for index, i in zip(indices, order, strict=True)}))
    return (Term(c * share, renamed(f, names), p) for c, f, p in terms for share, names in orders)


class no_collector:
    """Pauses the garbage collector, which would walk millions of terms in vain."""

    def __enter__(self) -> None:
        self._collecting = gc.isenabled()
        gc.disable()

    def __exit__(self, *error: object) -> None:
        if self._collecting:
            gc.enable()
