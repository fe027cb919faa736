"""Generic sums, and operations on terms that use none of the toolkit's algebra."""

import random
from fractions import Fraction
from itertools import product
from math import prod

import numpy as np

from heatk import Expression
from heatk.algebra._jets.ordinary import ordinary_factors
from heatk.algebra._monomials.encoding import EPSILON, FIELD, LABELS, OPEN, POTENTIAL, RIEMANN
from heatk.algebra._monomials.enumeration import basis
from heatk.algebra._monomials.translation import Alphabet
from heatk.algebra.series import Sector
from heatk.generator._size import _powers, _terms

KINDS = {"Q": POTENTIAL, "F": FIELD, "R": RIEMANN}


def generic(weight, fields="QFR", free="", odd=False, **setting):
    """Every basis monomial with a random coefficient. Reduced, it has a term for each dimension."""
    rng = random.Random(weight)
    labels, marks = LABELS[OPEN : OPEN + len(free)], EPSILON.head() * odd
    states = basis([KINDS[name] for name in fields], weight, labels, marks)
    numbers = {state: Fraction(rng.randrange(1, 10**9)) for state in states}
    return Expression(Alphabet().decode({(): numbers}, free, ordinary_factors), free, **setting)


def only(e, condition):
    """The terms in which every factor meets the condition."""
    return e.replace(terms=[term for term in e.terms if all(map(condition, term.factors))])


def leibniz(terms, index):
    """The derivative of a sum."""
    return [
        term._replace(factors=(*term.factors[:i], derived, *term.factors[i + 1 :]))
        for term in terms
        for i, factor in enumerate(term.factors)
        for derived in [factor._replace(derivatives=(index, *factor.derivatives))]
    ]


def invariants(weight, free, dimension, traced, odd=False):
    """The mean of the character over O(D), by Weyl's formula on a grid fine enough to be exact.

    With `odd` it is weighted by the determinant, and counts the tensors with an epsilon.
    """
    points = 2 * (weight + free + dimension)
    grid = np.exp(2j * np.pi * (np.arange(points) + 0.5) / points)
    mean = 0
    # The eigenvalues that are fixed in each of the group's two components.
    for fixed in [[1], [-1]] if dimension % 2 else [[], [1, -1]]:
        z = np.array(list(product(grid, repeat=(dimension - len(fixed)) // 2)))
        density = np.ones(len(z))
        for i, column in enumerate(z.T):
            density *= prod(abs(column - value) ** 2 for value in fixed)
            density *= prod(abs(column.real - other.real) ** 2 for other in z.T[:i])
        sums = [
            2 * (z**j).real.sum(axis=1) + sum(value**j for value in fixed)
            for j in range(2 * weight)
        ]
        character = sum(
            float(number) * prod(sums[j] ** n for j, n in _powers(monomial))
            for monomial, number in _terms(weight, Sector(), traced).items()
        )
        sign = prod(fixed) if odd else 1
        mean += sign * np.average(character * sums[1] ** free, weights=density) / 2
    return round(mean)
