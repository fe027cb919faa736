"""Explicit bases for tensors and spinors, in an orthonormal frame."""

from fractions import Fraction
from functools import reduce
from itertools import combinations, combinations_with_replacement, permutations
from typing import NamedTuple

import numpy as np

from ..modular import Array, PrimeField
from .documents import SPINORS, rank_of


def tensor_basis(kind: str, d: int) -> Array:
    """[indices..., n]: orthogonal tensors that span a type."""
    rank, symmetric = rank_of(kind), kind.endswith("-tensor")
    choose = combinations_with_replacement if kind.startswith("symmetric") else combinations
    choices = list(choose(range(d), rank))
    basis = np.zeros((*[d] * rank, len(choices)))
    for n, choice in enumerate(choices):
        for indices in permutations(choice):
            swaps = sum(a > b for a, b in combinations(indices, 2))
            basis[(*indices, n)] = 1 if symmetric else (-1) ** swaps
    if kind == "traceless-tensor":
        diagonals = [np.diag([1] * n + [-n] + [0] * (d - n - 1)) for n in range(1, d)]
        basis = np.dstack([basis, *diagonals])
    return basis


def gamma_matrices(field: PrimeField, d: int) -> Array:
    """[a, row, column], from Pauli's. In odd d they hold both irreducible representations."""
    i, count = field.residue(field.imaginary_unit()), (d + 1) // 2
    x, y, z = np.array([[[0, 1], [1, 0]], [[0, -i], [i, 0]], [[1, 0], [0, -1]]], dtype=np.float64)
    chains = [[z] * n + [s] + [np.eye(2)] * (count - n - 1) for n in range(count) for s in (x, y)]
    return np.array([reduce(np.kron, chain) for chain in chains[:d]])


def constant_tensors(field: PrimeField, d: int) -> dict[str, Array]:
    gamma = gamma_matrices(field, d)
    constants = {"g": np.eye(d), "gamma": gamma}
    if d == 4:
        constants["gamma5"] = reduce(field.matmul, gamma)
        constants["epsilon"] = tensor_basis("4-form", d)[..., 0]
    return constants


class Block(NamedTuple):
    """One fluctuation within the fibre. Both arrays are [indices..., spin, gauge, fibre]."""

    basis: Array
    dual: Array  # takes the orthogonal projection on the fluctuation's type


class Fibre:
    """The components of all the fluctuations, as one column."""

    def __init__(self, field: PrimeField, acts_on: dict[str, str], d: int, colours: int) -> None:
        self.field = field
        self.gamma = gamma_matrices(field, d)
        spinors = {kind in SPINORS for kind in acts_on.values()}
        if len(spinors) != 1:
            raise ValueError("the fluctuations must be all tensors or all spinors")
        self.spins = len(self.gamma[0]) if True in spinors else 1
        self.copies = 2 if self.spins > 1 and d % 2 else 1
        inner = self.spins * colours
        bases = {name: tensor_basis(kind, d) for name, kind in acts_on.items()}
        self.size = inner * sum(basis.shape[-1] for basis in bases.values())
        self.blocks: dict[str, Block] = {}
        start = 0
        for name, tensors in bases.items():
            *shape, count = tensors.shape
            flat = np.kron(tensors.reshape(d ** len(shape), count), np.eye(inner))
            flat = flat @ np.eye(count * inner, self.size, start)
            norms = [field.residue(Fraction(1, int(n) or 1)) for n in (flat**2).sum(axis=0)]
            basis = flat.reshape(*shape, self.spins, colours, self.size).astype(np.float64)
            self.blocks[name] = Block(basis, field.reduce(basis * norms))
            start += count * inner

    def _acting(self, matrices: Array, axes: slice) -> Array:
        """[..., fibre, fibre]: the sum of the actions of [..., row, column] on some axes."""
        total = np.zeros((*matrices.shape[:-2], self.size, self.size))
        for block in self.blocks.values():
            for axis in range(block.basis.ndim)[axes]:
                basis, dual = (np.moveaxis(values, axis, 0) for values in block)
                moved = self.field.matmul(matrices, basis.reshape(len(basis), -1))
                moved = moved.reshape(*matrices.shape[:-2], -1, self.size)
                total += self.field.matmul(dual.reshape(-1, self.size).T, moved)
        return self.field.reduce(total)

    def on_spin(self, matrices: Array) -> Array:
        return self._acting(matrices, slice(-3, -2))

    def on_gauge(self, matrices: Array) -> Array:
        return self._acting(matrices, slice(-2, -1))

    def rotations(self) -> Array:
        """[a, b, fibre, fibre]: what multiplies omega_ab, if nabla v_a = dv_a + omega_ab v_b."""
        field, d = self.field, len(self.gamma)
        total = self._acting(np.eye(d * d).reshape(d, d, d, d), slice(-3))
        if self.spins > 1:
            pairs = field.matmul(self.gamma[:, None], self.gamma)
            total += self.on_spin(field.scale(Fraction(1, 4), pairs))
        return field.reduce(total)
