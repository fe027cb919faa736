"""The inverse of a leading symbol, from its minimal polynomial."""

from typing import TypeVar

from gmpy2 import mpq

from .._monomials.encoding import Rational
from .._monomials.linear import added
from .matrices import Action, Fibres, Matrix, Place, Vector, matrix_of, vector_of

K = TypeVar("K")


def _plus(
    first: dict[K, Rational], number: Rational, other: dict[K, Rational]
) -> dict[K, Rational]:
    return added([*first.items(), *((key, number * c) for key, c in other.items())])


class Resolvent:
    """(K + s)^-1 for a matrix K without fields, as a polynomial in K."""

    def __init__(self, matrix: Vector, identity: Vector, fibres: Fibres, d: Rational) -> None:
        step, self._powers = Action(matrix_of(matrix), fibres), [identity]
        # Each row of the echelon form, with its pivot and the polynomial in K that it is.
        echelon: list[tuple[tuple[Place, bytes], Vector, dict[int, Rational]]] = []
        while True:
            rest, self._minimal = self._powers[-1], {len(echelon): mpq(1)}
            for pivot, row, polynomial in echelon:
                if pivot in rest:
                    number = -rest[pivot] / row[pivot]
                    rest = _plus(rest, number, row)
                    self._minimal = _plus(self._minimal, number, polynomial)
            if not rest:
                return
            echelon.append((min(rest), rest, self._minimal))
            self._powers.append(vector_of(step(matrix_of(self._powers[-1])), d))

    def denominator(self, s: Rational) -> Rational:
        """The minimal polynomial at -s, made monic in s."""
        sign = mpq(-1) ** max(self._minimal)
        return sum(sign * c * (-s) ** n for n, c in self._minimal.items())

    def numerator(self, s: Rational, factor: Rational) -> Matrix:
        """A multiple of (K + s)^-1 times the denominator."""
        total: Vector = {}
        sign = -((-1) ** max(self._minimal))
        for i, power in enumerate(self._powers[:-1]):
            number = sum(c * (-s) ** (n - i - 1) for n, c in self._minimal.items() if n > i)
            total = _plus(total, sign * factor * number, power)
        return matrix_of(total)
