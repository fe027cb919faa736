"""Generic sums, and operations on terms that use none of the toolkit's algebra."""

import random
from fractions import Fraction

from heatk import Expression
from heatk.algebra._jets.ordinary import ordinary_factors
from heatk.algebra._monomials.encoding import FIELD, LABELS, OPEN, POTENTIAL, RIEMANN
from heatk.algebra._monomials.enumeration import basis
from heatk.algebra._monomials.translation import Alphabet

KINDS = {"Q": POTENTIAL, "F": FIELD, "R": RIEMANN}


def generic(weight, fields="QFR", free="", **setting):
    """Every basis monomial with a random coefficient. Reduced, it has a term for each dimension."""
    rng = random.Random(weight)
    states = basis([KINDS[name] for name in fields], weight, LABELS[OPEN : OPEN + len(free)])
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
