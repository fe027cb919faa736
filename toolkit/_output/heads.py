"""A tensor with its derivatives as one object, for systems that have no covariant derivative."""

from typing import NamedTuple

from heatk._conventions import letters
from heatk._expression import Expression
from heatk._tensors import BUILT_IN, Tensor
from heatk._terms import Factor


class Head(NamedTuple):
    """Its slots are the derivatives, outermost first, and then the tensor's own indices."""

    stem: str
    tensor: Tensor
    derivatives: int

    @property
    def name(self) -> str:
        """Ric, D1Ric, D2Ric and so on, by the number of derivatives."""
        return f"D{self.derivatives}{self.stem}" if self.derivatives else self.stem

    @property
    def rank(self) -> int:
        """The number of slots."""
        return self.derivatives + self.tensor.rank

    @property
    def is_epsilon(self) -> bool:
        """Whether it is the Levi-Civita tensor, and not a declared one of that name."""
        return self.tensor is BUILT_IN["epsilon"]

    @property
    def bare(self) -> "Head":
        """Without the derivatives, unless they are a symmetrized list and so always slots."""
        return self if self.tensor.symmetrized else self._replace(derivatives=0)


class Heads(dict[tuple[str, int], Head]):
    """The head of each factor of an expression. A prefix keeps declared names from any other."""

    def __init__(self, e: Expression, prefix: str = "") -> None:
        self._declared, self._prefix = e.declared, prefix
        self._letters = letters(e.convention)

    def __call__(self, factor: Factor) -> Head:
        return self[factor.tensor, len(factor.derivatives)]

    def __missing__(self, key: tuple[str, int]) -> Head:
        tensor = self._declared[key[0]]
        stem = tensor.ordered or tensor.name
        if tensor is not BUILT_IN.get(tensor.name):
            stem = self._prefix + stem
        elif tensor.letter != "R" and stem != "epsilon":
            stem = "Weyl" if stem == "C" else self._letters[tensor.name]
        # The prefix also keeps HeatK's X, Y, Z, K and L apart from a convention's letters.
        stem = ("Sym" if tensor.ordered else "Op") * tensor.symmetrized + stem
        return self.setdefault(key, Head(stem, tensor, key[1]))


def slot_groups(head: Head) -> list[tuple[str, int]]:
    """The slots from left to right, in groups that each have one symmetry."""
    count, tensor = head.derivatives, head.tensor
    if tensor.symmetrized:
        sizes = [count]
    elif not tensor.rank and not tensor.matrix and count > 1:
        # The two innermost derivatives of a scalar commute.
        sizes = [1] * (count - 2) + [2]
    else:
        sizes = [1] * count
    groups = [*(("symmetric", size) for size in sizes), (tensor.symmetry, tensor.rank)]
    return [group for group in groups if group[1]]
