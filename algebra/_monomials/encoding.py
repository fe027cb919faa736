"""Monomials as byte strings, so that renaming indices is one `bytes.translate`.

A monomial is its factors, one after another. A factor is a head, then a label for each tensor slot,
then one for each derivative, outermost first. Matrix factors stand in their order; the others may
stand anywhere.

A head is three bytes, each from a range of its own: a name, a structure (rank, symmetry, identity,
matrix or not), and the number of derivatives. So a monomial says all that reducing it needs, and
whatever is remembered about it holds for every caller, whichever tensors they declared.

A label below OPEN is summed, and stands twice. The others are open: each stands for a fixed vector,
so one that stands several times symmetrizes its slots. X is the point of a Taylor series.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

from heatk._tensors import BUILT_IN, Tensor

Rational = Any  # gmpy2.mpq or int; in a Sum also a rational function
Sum = dict[bytes, Rational]
Terms = Iterable[tuple[bytes, Rational]]

# A term has at most PAIRS summed labels. In a product, those below LINK are each polynomial's own,
# and those from LINK on join the polynomials.
PAIRS, LINK, OPEN, X = 16, 32, 48, 73
NAME, STRUCTURE, ORDER, HEAD = 74, 150, 234, 3
MAX_RANK, MAX_JOINED = 6, 12
POINT = bytes([X])
SUMMED = bytes(range(OPEN))
NOT_SUMMED = bytes(range(OPEN, 256))
LABELS = bytes(range(NAME))
# Stands in a string for a factor of -1.
MINUS = b"\xff"

_SYMMETRIES = ("symmetric", "antisymmetric", "riemann")
# In the order in which commuting factors are written. Declared tensors follow.
_NAMES = "tr xi d g Riem commuting-F commuting-Q F Q K L SymRiem SymF SymQ X Y Z C".split()
_NAMES += ["epsilon"]
FIRST_DECLARED = NAME + len(_NAMES)

# What each byte adds to the weight. Here every declared field counts two, as Q does.
WEIGHT = [0] * NAME + [0] * 3 + [BUILT_IN[name.rpartition("-")[2]].weight for name in _NAMES[3:]]
WEIGHT += [2] * (STRUCTURE - FIRST_DECLARED) + [0] * (ORDER - STRUCTURE) + [*range(256 - ORDER)]

K = TypeVar("K")
V = TypeVar("V")


class Memo(dict[K, V]):
    """A function's values, computed on first use. A hit costs one dict look-up and no call."""

    def __init__(self, function: Callable[[K], V], limit: int = 1_000_000) -> None:
        self._function, self._limit = function, limit

    def __missing__(self, key: K) -> V:
        if len(self) >= self._limit:
            self.clear()
        value = self[key] = self._function(key)
        return value


@dataclass(frozen=True, eq=False)
class Kind:
    """What the first two bytes of a head say. The fields are those of a `Tensor`."""

    prefix: bytes
    rank: int
    weight: int
    matrix: bool
    symmetry: str
    identity: bool

    def head(self, derivatives: int = 0) -> bytes:
        return self.prefix + bytes([ORDER + derivatives])

    def __call__(self, slots: bytes = b"", derivatives: bytes = b"") -> bytes:
        """The factor with these labels."""
        assert len(slots) == self.rank
        return self.head(len(derivatives)) + slots + derivatives


def _kind(prefix: bytes) -> Kind:
    rest, matrix = divmod(prefix[1] - STRUCTURE, 2)
    family, rank = divmod(rest, MAX_RANK + 1)
    symmetry, identity = divmod(family, 2)
    return Kind(
        prefix, rank, WEIGHT[prefix[0]], bool(matrix), _SYMMETRIES[symmetry], bool(identity)
    )


_KIND = Memo(_kind)


def kind_of(factor: bytes) -> Kind:
    """The kind of a factor or a head."""
    return _KIND[factor[:2]]


def kind_for(name: int, tensor: Tensor) -> Kind:
    """The kind of a tensor, under a name byte."""
    family = 2 * _SYMMETRIES.index(tensor.symmetry) + tensor.identity
    structure = STRUCTURE + 2 * (family * (MAX_RANK + 1) + tensor.rank) + tensor.matrix
    return _KIND[bytes((name, structure))]


def _described(name: str) -> Tensor:
    own = name.removeprefix("commuting-")
    tensor = BUILT_IN.get(own) or Tensor(own)
    return tensor if own == name else tensor.replace(matrix=False)


TENSOR_NAMED = {byte: _described(name) for byte, name in enumerate(_NAMES, NAME)}
KINDS = {name: kind_for(byte, TENSOR_NAMED[byte]) for byte, name in enumerate(_NAMES, NAME)}

# Marks are factors without labels. Under TRACE, the matrix factors may be rotated.
TRACE, XI, DIMENSION = KINDS["tr"](), KINDS["xi"](), KINDS["d"]()
METRIC, EPSILON = KINDS["g"], KINDS["epsilon"]
# In a graded monomial a field stands for its part linear in the free jets, whose derivatives
# commute and obey the Bianchi identities exactly. In an ordinary one it is what it says.
RIEMANN, FIELD, POTENTIAL = KINDS["Riem"], KINDS["F"], KINDS["Q"]

factors_of: Callable[[bytes], list[bytes]] = re.compile(
    b"[^\\x00-\\x%02x]{3}[\\x00-\\x%02x]*" % (X, X)
).findall


def parts(factor: bytes) -> tuple[Kind, bytes, bytes]:
    """A factor's kind, slots and derivatives."""
    kind = _KIND[factor[:2]]
    return kind, factor[HEAD : HEAD + kind.rank], factor[HEAD + kind.rank :]


def legs_of(head: bytes) -> int:
    """The number of labels that go with a head."""
    return _KIND[head[:2]].rank + head[2] - ORDER


def open_labels(count: int, symmetrized: bool = False) -> bytes:
    """The labels of so many free indices."""
    return POINT * count if symmetrized else LABELS[OPEN : OPEN + count]


def content_of(factor: bytes) -> bytes:
    """A factor's head and its labels, sorted."""
    return factor[:HEAD] + bytes(sorted(factor[HEAD:]))


def weight(monomial: bytes) -> int:
    """Two for each field, and one for each derivative."""
    return sum(map(WEIGHT.__getitem__, monomial))


_NOT_FIELDS = bytes(byte for byte in range(256) if not WEIGHT[byte] or byte >= STRUCTURE)
_SHALLOW = bytes(range(ORDER + 2))


def level(monomial: bytes) -> int:
    """The number of fields in a monomial."""
    return len(monomial.translate(None, _NOT_FIELDS))


def is_deep(monomial: bytes) -> bool:
    """Whether a factor has two derivatives or more, so that their order can matter."""
    return bool(monomial.translate(None, _SHALLOW))


def renaming(old: Iterable[int], new: Iterable[int]) -> bytes:
    """The table for `bytes.translate`. Spare new labels are ignored."""
    source = bytes(old)
    return bytes.maketrans(source, bytes(new)[: len(source)])


def renumbered(monomial: bytes) -> bytes:
    """The monomial with its summed labels numbered as they appear."""
    return monomial.translate(renaming(dict.fromkeys(monomial.translate(None, NOT_SUMMED)), SUMMED))


_SUMMED_METRIC = re.compile(
    re.escape(METRIC.head()) + b"([\\0-%c].|.[\\0-%c])" % (OPEN - 1, OPEN - 1), re.DOTALL
).search


def without_metrics(monomial: bytes) -> bytes:
    """The monomial with every metric contracted that can be. A trace leaves the mark d."""
    while found := _SUMMED_METRIC(monomial):
        (a, b), rest = sorted(found[1]), monomial[: found.start()] + monomial[found.end() :]
        monomial = DIMENSION + rest if a == b else rest.replace(bytes([a]), bytes([b]))
    return monomial
