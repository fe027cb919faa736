"""The Weyl basis: the ordinary basis, with C in place of every Riemann tensor that has no trace.

A monomial with C is the one with Riemann, plus terms that have fewer Riemann tensors or more
fields. So the change of basis is triangular, under any assumptions.
"""

from itertools import chain

from .._jets.ordinary import ordinary_factors
from .._monomials.encoding import Sum, factors_of, level, parts
from .._monomials.linear import added
from .rules import WEYL
from .span import TRACES, Reducer


def _rank(state: bytes) -> tuple[int, int]:
    return level(state), -sum(TRACES[factor] == 0 for factor in factors_of(state))


def _weyl_factors(state: bytes) -> list[bytes]:
    """The factors of the monomial with C that a basis monomial names."""
    return [WEYL(*parts(f)[1:]) if TRACES[f] == 0 else f for f in ordinary_factors(state)]


def in_weyl_basis(terms: Sum, reduced: Reducer) -> Sum:
    """Reduced terms, as the monomials in which Riemann is to be read as C."""
    done: Sum = {}
    while terms:
        ranks = {state: _rank(state) for state in terms}
        first = min(ranks.values())
        now = {state: c for state, c in terms.items() if ranks[state] == first}
        # A field equation can bring back a monomial with fewer fields.
        done = added(chain(done.items(), now.items()))
        if first[1]:
            taken = reduced([(b"".join(_weyl_factors(state)), -c) for state, c in now.items()])
        else:
            taken = {state: -c for state, c in now.items()}
        terms = added(chain(terms.items(), taken.items()))
    return done
