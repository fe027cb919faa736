"""Functions on a formal torus, made of plane waves with nilpotent amplitudes.

Wave j is eps_j exp(q_j . x), with eps_j^2 = 0, so the basis functions are the subsets of the
waves. The momenta sum to zero: the product of all waves is constant, its coefficient is the
integral over the torus, and that of a total derivative vanishes.
"""

from functools import cache
from itertools import combinations
from math import comb

import numpy as np

from .modular import Array, PrimeField
from .ring import Multiply, Products, Ring, convolve, group_products


def _subsets(waves: int, smallest: int, largest: int) -> list[frozenset[int]]:
    sizes = range(smallest, largest + 1)
    return [frozenset(subset) for size in sizes for subset in combinations(range(waves), size)]


@cache
def _table(waves: int, left: int, right: int, spare: int) -> list[Products]:
    """Products of subsets of at least `left` and `right` waves, with at most `spare` more."""
    targets = {s: n for n, s in enumerate(_subsets(waves, left + right, left + right + spare))}
    rows = [
        (targets[a | b], m, n)
        for m, a in enumerate(_subsets(waves, left, left + spare))
        for n, b in enumerate(_subsets(waves, right, right + spare))
        if a.isdisjoint(b) and a | b in targets
    ]
    return group_products(*np.array(rows).T)


class Waves(Ring):
    """Subsets stand by size. Derivatives lose nothing here, so `order` has no effect."""

    def __init__(self, field: PrimeField, momenta: Array) -> None:
        super().__init__(field, momenta.shape[1])
        self.count = len(momenta)
        self.subsets = subsets = _subsets(self.count, 0, self.count)
        self._momenta = field.reduce(np.array([momenta[list(s)].sum(axis=0) for s in subsets]))
        sizes = range(self.count + 2)
        self._below = [sum(comb(self.count, n) for n in range(size)) for size in sizes]

    def size(self, order: int) -> int:
        return len(self._momenta)

    def table(self, order: int) -> list[Products]:
        return _table(self.count, 0, 0, self.count)

    def partial(self, values: Array, variable: int, order: int) -> Array:
        return self.field.reduce((values.T * self._momenta[:, variable]).T)

    def superpose(self, amplitudes: Array) -> Array:
        """The sum of the waves, each times its amplitude."""
        values = np.zeros((self.size(0), *amplitudes.shape[1:]))
        values[1 : self.count + 1] = amplitudes
        return values

    def window(self, fields: int, spare: int) -> slice:
        """The subsets that matter in a product of `fields` factors of a term.

        Every field takes at least one wave, which leaves the whole term `spare` more to share out.
        """
        return slice(self._below[fields], self._below[fields + spare + 1])

    def multiply_windows(self, left: int, right: int, spare: int) -> Multiply:
        return lambda a, b: convolve(self.field, _table(self.count, left, right, spare), a, b)
