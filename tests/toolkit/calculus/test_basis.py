"""Bases, single coefficients, selections and values for parameters."""

from fractions import Fraction as F
from itertools import permutations

import pytest

import heatk
from heatk import Declarations, Expression, HeatKError, HeatKWarning
from heatk._terms import Factor, Term
from heatk.toolkit import (
    coefficient,
    convert,
    equal,
    field_trace,
    in_basis,
    integrate,
    parse,
    select,
    simplify,
    subs,
    substitute,
)

OWN = Declarations({"phi": "scalar", "S": "vector"}, ["y", "Lambda"])
A2 = heatk.dcl(2, convention="dewitt", xi="xi")


def own(text):
    return parse(text, declared=OWN)


@pytest.mark.parametrize("name", heatk.conventions())
def test_named_bases_mean_the_same_in_every_convention(name):
    for k, basis, values in [
        (2, "weyl-euler", (F(1, 120), F(-1, 360), 0, F(1, 180))),
        (3, "anomaly-6", tuple(F(n, 72 * 5040) for n in (-5, -672, 120, 144))),
    ]:
        e = field_trace(k, "conformal-scalar", convention="dewitt", dimension=2 * k)
        found = in_basis(convert(e.replace(k=None), name), basis)
        assert found.coefficients == values
        assert not found.remainder


def test_a_label_that_is_a_formula_has_the_conventions_sign():
    assert str(in_basis("Box R", "weyl-euler", convention="spectral-action")) == "-(-Box R)"


def test_e6_is_the_generalized_delta():
    upper, terms = "abcdef", []
    for order in permutations(upper):
        if order[0] < order[1] and order[2] < order[3] and order[4] < order[5]:
            sign = (-1) ** sum(a > b for n, a in enumerate(order) for b in order[n:])
            slots = [(*upper[n : n + 2], *order[n : n + 2]) for n in (0, 2, 4)]
            terms.append(Term(F(-8 * sign), tuple(Factor("Riem", (), s) for s in slots)))
    found = in_basis(Expression(terms), "anomaly-6")
    assert (found.coefficients, bool(found.remainder)) == ((1, 0, 0, 0), False)


def test_an_integral_has_no_box_r():
    found = in_basis(integrate("C_{abcd} C_{abcd} + Box R + Q^2"), "weyl-euler")
    assert found.coefficients == (1, 0, 0, 0)
    assert str(found) == "int tr(Weyl^2 + Q^2)"
    assert found.latex() == r"\int \operatorname{tr}\left(C^2 + Q^{2}\right)"


def test_coefficients_are_functions_of_the_parameters():
    found = in_basis("R_{abcd} R_{abcd}", ["C_{abcd} C_{abcd}", "R_{ab} R_{ab}", "R^2"])
    assert all(map(equal, found.coefficients, ["1", "4/(d-2)", "-2/((d-1)(d-2))"]))
    found = in_basis(own("R + phi^2"), ["R + y phi^2", "y R - Lambda phi^2"])
    expected = ["(Lambda + y)/(Lambda + y^2)", "(y - 1)/(Lambda + y^2)"]
    assert all(map(equal, found.coefficients, expected))
    assert equal(in_basis("R", ["(1 + i m) R"]).coefficients[0], "(1 - i m)/(1 + m^2)")


@pytest.mark.parametrize(
    ("e", "elements"),
    [
        (A2, ["C^2", "(Q + xi R)^2", "Box (Q - R)"]),
        (integrate(heatk.dcl(3)), ["Q Box Q", "F_{ab;b} F_{ac;c}", "R_{ab} R_{ca;bc}"]),
        (heatk.dcl(1, "a", "b", symmetrized=True), ["Q_{;a b}", "F_{a c} F_{b c}"]),
        (heatk.dcl(1, "a", convention="vassilevich"), ["R_{a b;b} + E_{;a}"]),
    ],
)
def test_the_parts_add_up_and_read_back(e, elements):
    found = in_basis(e, elements)
    parts = (x * c for c, x in zip(found.coefficients, found.elements, strict=True))
    assert equal(sum(parts, found.remainder), e)
    assert equal(str(found), e)
    assert equal(found.latex(), e)


def test_elements_are_taken_in_the_setting():
    e = simplify("R_{abcd} R_{abcd}", dimension=3)
    assert str(in_basis(e, {"Ric2": "R_{ab} R_{ab}", "R2": "R^2"})) == "4 Ric2 - R2"
    with pytest.raises(HeatKError, match=r"R2 = 4 Ric2 - Riem2\. Leave element 3 out"):
        in_basis(e, {"Ric2": "R_{ab}^2", "Riem2": "R_{abcd}^2", "R2": "R^2"})


def test_one_coefficient():
    assert coefficient(A2, "R_{abcd} R_{abcd}") == F(1, 180)
    assert coefficient(A2, "R_{abcd} R_{acbd}").number == F(1, 90)
    assert coefficient(A2, "Q^3") == 0
    assert equal(coefficient(A2, "R^2"), "(1/6 - xi)^2 / 2")
    assert coefficient(A2, "xi R^2") == F(-1, 6)
    assert coefficient(own("m^2 R + y m^2 R + Lambda R"), "y m^2 R") == 1
    assert coefficient(integrate(A2), "tr(F_{ab} F_{ba})") == F(-1, 12)
    assert coefficient(simplify("3 C^2 + Box R"), "C^2") == 3


def test_a_coefficient_is_read_in_the_weyl_basis_of_a_result_that_has_it():
    e = simplify(A2, dimension=4, weyl=True)
    assert (coefficient(e, "C^2"), coefficient(e, "R_{ab} R_{ab}")) == (F(1, 180), F(1, 180))


def test_a_coefficient_that_reduction_changes_is_not_silent():
    with pytest.warns(HeatKWarning, match="Other terms add"):
        assert coefficient("Box R + R_{a b;a b}", "Box R") == F(3, 2)


def test_select():
    e = own("y phi^2 R + phi S_{a;a} + Lambda R_{ab} R_{ab} + y^2 phi^4 + 1")
    assert select(e, "phi", without="curvature") == own("phi S_{a;a} + y^2 phi^4")
    assert select(e, phi=2) == select(e, "y^1") == own("y phi^2 R")
    assert select(e, only="Ric") == own("Lambda R_{ab} R_{ab} + 1")
    assert select(e, derivatives=1) == select(e, "phi, S") == own("phi S_{a;a}")
    assert str(select(heatk.dcl(2, convention="vassilevich"), E=2)) == "1/2 E^2"


def test_subs():
    assert subs(A2, xi=F(1, 6)).convention.xi == F(1, 6)
    assert equal(subs(A2, "xi=1/6"), heatk.dcl(2, convention="dewitt", xi="1/6"))
    conformal = subs(A2, xi="(d-2)/(4(d-1))", d=3)
    assert conformal.dimension == 3
    assert equal(conformal, heatk.dcl(2, convention="dewitt", xi="1/8"))
    swapped = subs(own("R/(y - 2 Lambda)"), y="Lambda", Lambda="y")
    assert equal(swapped, "R/(Lambda - 2 y)")
    assert equal(subs(own("(y^2 - 1) R/(y - 1)"), y=1), "2 R")


def test_values_reach_the_field_equations():
    e = simplify(own("R^2 + R_{abcd} R_{abcd}"), assume="R_{ab} = Lambda g_{ab}", dimension=4)
    assert in_basis(e, ["C^2", "R^2"]).coefficients == (1, F(7, 6))
    assert coefficient(e, "Lambda^2") == 16
    assert equal(subs(e, Lambda=3), "12 R + R_{abcd} R_{abcd}")
    assert equal(subs(e, Lambda=0), "C^2 + R")
    with pytest.raises(HeatKError, match="Substitute first"):
        substitute(simplify("Q^2", assume="Box Q = 0"), "R")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: in_basis("R", "weyl"), "Unknown basis"),
        (lambda: in_basis(simplify("R", dimension=6), "weyl-euler"), "dimension 4"),
        (lambda: in_basis("R", ["R_{ab}"]), "free indices"),
        (lambda: in_basis("Q", ["tr Q"]), "under a trace"),
        (lambda: in_basis("R", [None]), "text or an expression"),
        (lambda: in_basis("R", [parse("R", "vassilevich")]), "conventions"),
        (lambda: in_basis(integrate("R^2"), ["Box R"]), "dependent.* = 0"),
        (lambda: coefficient(A2, "C^2"), "depends on which other terms"),
        (lambda: coefficient(integrate(A2), "Box R"), "is zero"),
        (lambda: coefficient("R/(m + 1)", "m R"), "divides by m\\+1"),
        (lambda: coefficient(A2, "R^2").number, "not a rational"),
        (lambda: select(A2, "phi"), "Unknown field or parameter"),
        (lambda: select(A2, F="two"), "integer"),
        (lambda: select("R/(d - 1)", d=0), "no definite power"),
        (lambda: subs(A2, y=1), "Unknown parameter"),
        (lambda: subs(A2, Q=0), "is a field"),
        (lambda: subs(A2, xi="R"), "no tensor"),
        (lambda: subs(A2, xi=0.1667), "rounded"),
        (lambda: subs(A2, "xi"), "xi=1/6"),
        (lambda: subs(A2, "xi=0", xi=1), "two values"),
        (lambda: subs(A2, d="7/2"), "positive integer"),
        (lambda: subs("R/(m - 1)", m=1), "divides by m-1"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(HeatKError, match=message):
        call()
