"""The quadratic terms of the integrated tables, against the form factors to all orders.

With x = -t Box, those terms of int tr exp(-tH) are

    t^2 (Ric f_Ric Ric + R f_R R + R f_RQ Q + Q f_Q Q + F f_F F).

The five functions are Codello and Zanusso's (arXiv:1203.2034), taken at second hand. Both sides are
evaluated on a pair of weak waves exp(x^0) and exp(-x^0), on which Box is 1.
"""

from fractions import Fraction
from functools import cache
from math import factorial

import numpy as np
import pytest

import heatk
from heatk.toolkit import integrated

P = np.array([1, 0, 0, 0])
XI = Fraction(2, 7)


def form_factors(n):
    """The coefficients of x^n. The poles cancel against the first terms of f."""
    f, f1, f2 = (Fraction((-1) ** j * factorial(j), factorial(2 * j + 1)) for j in range(n, n + 3))
    return {
        "Ric": f2,  # 1/(6x) + (f - 1)/x^2
        "R": f / 32 + f1 / 8 - f2 / 8,  # f/32 + f/(8x) - 7/(48x) - (f - 1)/(8x^2)
        "RQ": -f / 4 - f1 / 2,  # -f/4 - (f - 1)/(2x)
        "Q": f / 2,
        "F": -f1 / 2,  # -(f - 1)/(2x)
    }


def wave(h=(0, 0, 0, 0), a=(0, 0, 0, 0), q=0):
    """The linearized fields, for a metric that changes by 2 diag(h)."""
    half = np.einsum("b,c,ad->abcd", P, P, np.diag(h))
    half = half - half.swapaxes(0, 1)
    riemann = half - half.swapaxes(2, 3)
    ricci = np.einsum("abad->bd", riemann)
    field = np.outer(P, a) - np.outer(a, P)
    return {"Riem": riemann, "Ric": ricci, "R": np.trace(ricci), "F": field, "Q": np.array(q)}


# Each wave feels one form factor more than those before it.
WAVES = {
    "Q": wave(q=1),
    "F": wave(a=(0, 1, 0, 0)),
    "Ric": wave(h=(0, 1, -1, 0)),
    "R": wave(h=(1, 1, 1, 1)),
    "RQ": wave(h=(1, 1, 1, 1), q=1),
}


def expected(k, w):
    r = int(w["R"])
    q = int(w["Q"]) + XI * r
    squares = {"R": r * r, "RQ": r * q, "Q": q * q}
    squares |= {name: int((w[name] ** 2).sum()) for name in ("Ric", "F")}
    return (-1) ** k * sum(c * squares[name] for name, c in form_factors(k - 2).items())


def value(term, w):
    scripts = [s for f in term.factors for s in ("".join(f.indices), *f.derivatives)]
    tensors = [t for f in term.factors for t in (w[f.tensor], *[P] * len(f.derivatives))]
    number = int(np.einsum(",".join(scripts) + "->", *tensors, optimize=True))
    return term.coefficient * number * (-1) ** len(term.factors[1].derivatives)


@cache
def quadratic_terms(k, assumptions):
    terms = integrated(k, convention="dewitt", xi=XI, assume=assumptions).terms
    assert all(len(term.factors) > 1 for term in terms)
    return [term for term in terms if len(term.factors) == 2]


def disagreeing(k, terms, names):
    return [n for n in names if sum(value(t, WAVES[n]) for t in terms) != expected(k, WAVES[n])]


SHIPPED = [(e.k, e.assumptions) for e in heatk.entries() if e.integrated and e.k > 1]
CASES = [(k, own, ["Q", "F"] if "flat" in own else list(WAVES)) for k, own in SHIPPED]
CASES.append((8, ("flat", "no-gauge-field"), ["Q"]))


@pytest.mark.parametrize(("k", "assumptions", "names"), CASES, ids=str)
def test_the_quadratic_terms_are_the_form_factors(k, assumptions, names):
    terms = quadratic_terms(k, assumptions)
    assert disagreeing(k, terms, names) == []
    for term in terms:
        changed = [*terms, term._replace(coefficient=term.coefficient / 1000)]
        assert disagreeing(k, changed, names), term


@pytest.mark.parametrize("name", WAVES)
def test_a_changed_form_factor_is_noticed(name, monkeypatch):
    right = form_factors(2)
    monkeypatch.setitem(globals(), "form_factors", lambda n: right | {name: 2 * right[name]})
    assert name in disagreeing(4, quadratic_terms(4, ()), WAVES)
