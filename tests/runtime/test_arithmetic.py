"""Numbers of other libraries, terms built by hand, and results with different settings."""

from fractions import Fraction
from inspect import signature

import gmpy2
import numpy as np
import pytest
import sympy
from output_tools import term

import heatk
from heatk import Expression, Factor, HeatKError, Term
from heatk._errors import HeatKWarning
from heatk.generator import _progress
from heatk.toolkit import (
    Bundle,
    compare,
    convert,
    derivative,
    divergence,
    effective_action,
    equal,
    export,
    field_trace,
    hadamard,
    integrate,
    parse,
    simplify,
    substitute,
    trace,
)
from heatk.toolkit._output.formats import FORMATS

A1 = heatk.dcl(1)


@pytest.mark.parametrize("three", [sympy.Integer(3), np.int8(3), gmpy2.mpz(3), gmpy2.mpq(3)])
def test_exact_numbers_of_other_libraries(three):
    assert str(three * A1) == str(A1 * three) == "3 Q - 1/2 R"
    assert str(A1 / three) == "1/3 Q - 1/18 R"
    assert str(three - A1) == "-Q + 1/6 R + 3"
    assert str(A1 - three) == "Q - 1/6 R - 3"
    assert str(A1 * 1000 * three) == "3000 Q - 500 R"


def test_a_rational_of_sympy():
    assert str(sympy.Rational(1, 2) * A1) == "1/2 Q - 1/12 R"


@pytest.mark.parametrize("x", [0.5, np.float64(0.5), sympy.Float(0.5), 1j, sympy.Symbol("x")])
def test_what_is_not_a_rational_is_refused(x):
    for operation in lambda e: x * e, lambda e: e / x, lambda e: e + x, lambda e: e - x:
        for result in A1, hadamard(0):
            with pytest.raises(HeatKError, match="not a rational"):
                operation(result)


def test_division_by_zero():
    with pytest.raises(HeatKError, match="zero"):
        A1 / 0


def test_a_number_is_not_moved_under_a_trace():
    for e in trace("Q"), integrate("Q"):
        assert e + 0 == e
        with pytest.raises(HeatKError, match="tr 1 is not 1"):
            e + 1


def value(action):
    (order,) = action.orders
    return order.expression * order.coefficient


def test_multiples_and_sums_of_actions():
    # Super-QED: two complex scalars add half of the electron's 1/12 to the running of 1/e^2.
    options = {"charged": True, "assume": "flat", "convention": "dewitt"}
    electron, selectron = divergence("dirac", **options), divergence("massless-scalar", **options)
    assert equal(-4 * value(electron + 2 * selectron), "int tr(F_{ab} F_{ab} / 8)")
    assert sum([electron, selectron, selectron]).orders[0].k == 2
    assert equal(value(-electron / sympy.Integer(4)), -value(selectron))
    assert str(electron - electron) == str(0 * electron) == "0"


@pytest.mark.parametrize(
    ("other", "message"),
    [
        ({"dimension": 2}, "dimensions"),
        ({"charged": True}, "neutral"),
        ({"convention": "dewitt"}, "conventions"),
    ],
)
def test_actions_that_cannot_be_added(other, message):
    with pytest.raises(HeatKError, match=message):
        divergence("scalar") + divergence("scalar", **other)


def test_multiples_and_sums_of_hadamard_series():
    assert str(2 * hadamard(0, xi="1/6")) == "m^2"
    assert str(hadamard(0) - hadamard(0, massive=False)) == "1/2 m^2"
    with pytest.raises(HeatKError, match="same n and order"):
        hadamard(0) + hadamard(0, 1)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [(effective_action, (8,)), (effective_action, (7, "dirac")), (hadamard, (6, 2))],
)
def test_a_function_that_recommends_force_takes_it(function, arguments):
    with pytest.raises(HeatKError, match="force=True"):
        function(*arguments)
    assert "force" in signature(function).parameters


GOOD = term(1, "R")
USES = [
    *(str, repr, simplify, Expression.to_sympy, Expression._repr_latex_, lambda e: e * e),
    *(lambda e: compare(e, 1), lambda e: Bundle(potential=e), lambda e: derivative(e, "z")),
    *(lambda e, name=name: export(e, name) for name in FORMATS),
]


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        (term(1, "W"), "Unknown tensor 'W'"),
        (term(1, "R::a a"), "R has 0 indices, not 2"),
        (term(1, "Q:a"), "do not pair up"),
        (term(1, "F:a:a a"), "do not pair up"),
        (term(1, "Ric::x] x]"), "cannot name an index"),
        (GOOD._replace(coefficient=0.5), "int or a Fraction"),
        (term(1, "R", alpha=1), "Unknown parameter 'alpha'"),
        (GOOD._replace(parameters={"m": 2}), "pairs of a symbol"),
        (Term(1, Factor("R")), "A factor has"),
        (Term(1, (Factor("Q", "a a"),)), "A factor has"),
        ((1, ()), "A term has"),
    ],
)
def test_a_bad_term_gets_one_message_wherever_it_is_used(bad, message):
    for use in USES:
        with pytest.raises(HeatKError, match=message):
            use(Expression([GOOD, bad]))


def test_terms_built_by_hand_stay_exact():
    e = Expression([Term(1, (Factor("Q", ("a", "b")),))], "ab", symmetrized=True)
    assert [t.coefficient for t in (e * parse("g_{a c}")).terms] == [Fraction(1, 2)] * 2
    assert str(e * parse("g_{a c}")).count("1/2") == 2
    lists = Expression([Term(np.int8(100), [Factor("Q", ["a", "a"])], [("m", 2)])])
    assert str(lists + lists) == "200 m^2 Q_{;a a}"
    either = [Term(1, (), (("xi", 1), ("m", 1))), Term(1, (), (("i", 2), ("m", 1), ("xi", 1)))]
    assert not simplify(Expression(either))


@pytest.mark.parametrize(
    ("result", "potential", "message"),
    [
        (simplify(A1, assume="no-potential"), "m^2", "no-potential"),
        (2 * integrate(simplify(A1, assume="no-q")), "R", "no-potential"),
        (field_trace(1, "scalar"), "R", "already put in"),
        (field_trace(1, "dirac", charged=True), "m^2", "already put in"),
        (simplify("Q Q_{;a}", assume="commuting-q"), "F_{ab} F_{ab}", "is a matrix"),
    ],
)
def test_a_substitution_that_needs_lost_terms_is_refused(result, potential, message):
    with pytest.raises(HeatKError, match=message):
        substitute(result, potential)


@pytest.mark.parametrize(
    ("assume", "lost"), [("constant", "R_{;a a}"), ("flat", "R"), ("no-f", "F_{a b} F_{a b}")]
)
def test_a_value_that_the_assumptions_remove_gets_a_warning(assume, lost):
    with pytest.warns(HeatKWarning, match=f"so {lost} in the new potential is zero"):
        assert str(substitute(simplify("Q^2", assume=assume), f"m^2 + {lost}")) == "m^4"


@pytest.mark.filterwarnings("error")
def test_substitutions_that_keep_to_the_assumptions():
    assert equal(substitute(simplify("Q", assume="abelian"), "F_{ab} F_{ab}"), "F_{ab} F_{ab}")
    assert equal(substitute(simplify("Q^2", assume="commuting-q"), "Q + R"), "(Q + R)^2")
    assert equal(substitute(integrate("Q Box Q"), "m^2 + R"), "int tr(R Box R)")
    assert equal(substitute(field_trace(1, Bundle(potential="Q")), "R"), "tr(5/6 R)")


def test_long_work_says_what_it_is_doing(monkeypatch):
    said = []
    monkeypatch.setattr(_progress._display, "enter", lambda work: said.append(work.doing))
    equal("Q", "R", dimension=3)
    field_trace(1, "dirac")
    compare(convert(A1, "dewitt"), 1)
    assert {
        "reducing 2 terms in dimension 3",
        "taking the trace of [a_1] over the spin of dirac",
        "comparing with the entry a1",
    } <= set(said)
