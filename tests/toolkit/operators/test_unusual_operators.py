"""Operators with i, at poles, and typed in ways that need advice; steps on whole actions."""

import pytest

from heatk import Declarations, HeatKError
from heatk.toolkit import (
    Action,
    Operator,
    divergence,
    effective_action,
    equal,
    field_trace,
    in_basis,
    select,
    simplify,
    subs,
)

PHI = {"phi": "scalar"}


def on(kind, *rows, **keys):
    head = "f_a" if kind == "vector" else "f"
    return Operator(acts_on={"f": kind}, operator=[{head: row} for row in rows], **keys)


def flat(k, operator, **keys):
    return field_trace(k, operator, convention="dewitt", assume="flat", **keys)


@pytest.mark.parametrize(
    "row, a2",
    [
        # a_2 = Q^2/2 - Box Q/6.
        ("-Box f + i phi f", "-phi^2/2 - i Box phi/6"),
        ("-i Box f + phi f", "-phi^2/2 + i Box phi/6"),
        ("-(1 + i) Box f + 2 phi f", "-i phi^2 - (1 - i) Box phi/6"),
    ],
)
def test_the_square_of_a_complex_operator_has_its_coefficient(row, a2):
    assert equal(flat(2, on("scalar", row, row, background=PHI)), a2)


def test_the_fourth_power_of_a_dirac_operator_with_a_pseudoscalar_mass():
    # (i gamma nabla + gamma5 phi)^2 has Q = phi^2 and a traceless rest; here gamma5 has an i.
    H = on("spinor", *["i gamma_a f_{;a} + i gamma5 phi f"] * 4, background=PHI)
    assert equal(flat(1, H), "4 phi^2")


@pytest.mark.parametrize(
    "row, value",
    [
        # Three transverse modes, and one whose Box has the factor 1 - alpha.
        ("-Box f_a + f_{b;b a}/2 + i m^2 f_a", "-(3 + 4) m^4/2"),
        ("-Box f_a + i f_{b;b a} + m^2 f_a", "(3 + i/2) m^4/2"),
    ],
)
def test_a_complex_non_minimal_operator(row, value):
    assert equal(flat(2, on("vector", row), dimension=4, integrated=True), f"int ({value})")


@pytest.mark.parametrize(
    "text, equation, value",
    [
        ("Box Box phi", "Box phi = i m^2 phi", "-m^4 phi"),
        ("R_{a b} R_{a b}", "R_{a b} = i m^2 g_{a b}", "-d m^4"),
        ("int phi", "Box phi = (1 + i) phi + 2 phi^2", "int (i - 1) phi^2"),
    ],
)
def test_i_in_a_field_equation_squares_to_minus_one(text, equation, value):
    own = Declarations(PHI)
    found = simplify(text, assume=equation, declared=own)
    assert set(found.terms) == set(simplify(value, declared=own).terms)


def test_the_mass_and_xi_may_be_listed_as_parameters():
    H = on("scalar", "-Box f + m^2 f + xi R f + y f", parameters=["m", "xi", "y"])
    assert equal(field_trace(1, H, convention="dewitt"), "R/6 - xi R - m^2 - y")


@pytest.mark.parametrize(
    "kind, row, k, keys, message",
    [
        ("scalar", "Box^2 f + m^4 f", 2, {"dimension": 2}, "factor before b_2 vanishes"),
        ("spinor", "Box^2 f + m^4 f", 2, {"dimension": 2}, "factor before b_2 vanishes"),
        ("scalar", "Box^2 f + R f/(d - 4)", 2, {"dimension": 4}, "divides by d-4"),
        ("scalar", "Box^2 f - f_{;a b a b} - Box f", 1, {}, "4 derivatives cancel"),
        ("scalar", "(-Box + m^2) f", 1, {}, "the fluctuation in every term"),
        ("scalar", "-Box f + y f", 1, {}, "under `parameters` or `background`"),
        ("vector", "-Box f_a + f_{b;b a}/2", 1, {"dimension": 4}, "2 --integrated --dimension 4"),
    ],
)
def test_a_refusal_names_its_cause(kind, row, k, keys, message):
    with pytest.raises(HeatKError, match=message):
        field_trace(k, on(kind, row), **keys)


def test_subs_and_select_take_an_action():
    free = divergence("scalar", xi="xi", convention="dewitt")
    conformal = divergence("conformal-scalar", convention="dewitt")
    found = subs(free, "xi=1/6", m=0)
    assert str(found) == str(conformal)
    assert Action.from_json(found.to_json()) == found
    # The mass comes in as m^4/2 - m^2 a_1.
    assert equal(select(free, "m", without="xi").orders[0].expression, "int (m^4/2 - m^2 R/6)")
    mixed = effective_action(1, "scalar") + "N" * divergence("scalar")
    assert not subs(mixed, N=0).orders[2].expression


def test_what_a_whole_action_cannot_take_is_refused():
    series = effective_action(1, "scalar")
    for step in (lambda: subs(series, m=0), lambda: select(series, without="m")):
        with pytest.raises(HeatKError, match="powers of m"):
            step()
    with pytest.raises(HeatKError, match=r"orders\[-1\].expression"):
        in_basis(series, "weyl-euler")


def test_a_mistake_in_a_basis_names_its_element():
    with pytest.raises(HeatKError, match=r"Element 2 of the basis: _ needs a script[^(]*\n"):
        in_basis("R^2", ["R^2", "R_{ab} R_{ab"])


def test_a_declared_name_may_be_the_letter_of_an_absent_potential():
    H = on("scalar", "-Box f - E f", background={"E": "scalar"})
    found = field_trace(1, H, convention="vassilevich")
    assert str(found) == "E + 1/6 R"
    assert found == type(found).from_json(found.to_json())
    both = on("scalar", "-Box f - E f + Q f", background={"E": "scalar"}, charged=True)
    with pytest.raises(HeatKError, match="E is declared"):
        field_trace(1, both, convention="vassilevich")
