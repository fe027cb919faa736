"""What `compare` says about a formula that differs from the entry."""

import pytest

import heatk
from heatk import Convention, algebra
from heatk.toolkit import compare, dcl, parse

# Gilkey's a_4, times 360.
BULK = "180 E^2 + 60 R E + 30 F_{ab} F_{ab} + 5 R^2 - 2 R_{ab} R_{ab} + 2 R_{abcd} R_{abcd}"
WHOLE = BULK + " + 60 Box E + 12 Box R"
EULER = "R^2 - 4 R_{ab} R_{ab} + R_{abcd} R_{abcd}"
DERIVATIVE = "up to a total derivative, under the trace"


def test_a_multiple():
    assert compare("6Q - R", 1).hints == ("It is 6 times the entry.",)
    assert compare("(Q - R/6 + xi R)/7", 1).hints == ("It is 1/7 times the entry.",)
    assert "It is 6 times the entry." in str(compare("6Q - R", 1))


@pytest.mark.parametrize(
    ("formula", "hint"),
    [
        (WHOLE, "It is 360 times the entry."),
        (f"({BULK})/360", f"It is equal {DERIVATIVE}."),
        (BULK, f"It is 360 times the entry {DERIVATIVE}."),
        (f"({WHOLE})/360 + {EULER}", "It is equal in dimension 3 and below."),
        (f"({WHOLE})/360 + R^2 - 2 R_{{ab}} R_{{ab}}", "It is equal in dimension 2."),
        (f"({WHOLE})/360 + C_{{abcd}} C_{{abcd}}", "It is equal in dimension 3."),
        (f"{BULK} + {EULER}", f"It is 360 times the entry in dimension 3 and below, {DERIVATIVE}."),
    ],
)
def test_weaker_kinds_of_equality(formula, hint):
    result = compare(formula, 2, convention="vassilevich")
    assert (bool(result), result.matches, result.hints) == (False, (), (hint,))


def test_a_multiple_in_another_convention():
    there = "It would be 360 times the entry in the convention"
    assert f"{there} vassilevich." in compare(WHOLE, 2).hints
    assert f"{there} vassilevich, {DERIVATIVE}." in compare(BULK, 2).hints


def test_the_sign_of_the_spectral_action():
    flipped = WHOLE.replace("+ 60 R E", "- 60 R E").replace("+ 12 Box R", "- 12 Box R")
    assert "spectral-action" in compare(f"({flipped})/360", 2, convention="vassilevich").matches


@pytest.mark.parametrize(
    ("field", "value", "call"),
    [
        ("ricci_sign", -1, (3,)),
        ("riemann_sign", -1, (3,)),
        ("potential_sign", -1, (3,)),
        ("commutator_factor", "-1", (3,)),
        ("commutator_factor", "-i", (1, "a")),
        ("normalization", "t^k/k!", (3,)),
        ("xi", "1/6", (3,)),
        ("van_vleck", "included", (1, "a", "b")),
    ],
)
def test_a_convention_without_a_name(field, value, call):
    formula = str(dcl(*call, convention=Convention(**{field: value})))
    hint = f"It would be equal in the convention avramidi with {field}: {value}."
    assert hint in compare(formula, call[0], len(call) - 1).hints


def test_a_named_convention_has_its_own_van_vleck_factor():
    dressed = heatk.conventions()["dewitt"].replace(van_vleck="included")
    assert compare(heatk.dcl(1, "a", "b"), 1, 2, convention=dressed).matches == ("avramidi",)
    formula = dcl(1, "a", "b", convention=Convention(van_vleck="included"))
    assert not compare(formula, 1, 2, convention=dressed).matches


def test_a_multiple_with_the_derivatives_in_another_order():
    (hint,) = compare(str(3 * heatk.dcl(1, "b", "a")), 1, 2).hints
    assert hint == "It is 3 times the entry if the derivatives are b a, outermost first."


@pytest.mark.parametrize("formula", ["0", "Q + R", "Q - R/6 + m^2", "d (Q - R/6)"])
def test_no_hint_is_made_up(formula):
    result = compare(formula, 1)
    assert (bool(result), result.matches) == (False, ())
    assert all("dimension" in hint for hint in result.hints)
    assert not result.hints or formula[0] == "d"


def test_traced_formulas_with_terms_that_have_no_matrix():
    assert compare("tr(Q - R/6)", 1)
    assert compare(f"({BULK})/360", 2, convention="vassilevich", integrated=True)
    assert compare("int tr(6 Q - R + Box R)", 1).hints == ("It is 6 times the entry.",)


def test_the_terms_of_a_large_entry_are_not_reduced_again(monkeypatch):
    sizes, reduced = [], algebra.reduced
    monkeypatch.setattr(
        algebra, "reduced", lambda e, s: sizes.append(len(e.terms)) or reduced(e, s)
    )
    entry = heatk.dcl(5)
    assert compare(entry, 5)
    assert compare(2 * entry, 5).hints == ("It is 2 times the entry.",)
    assert compare(entry + parse("m^10"), 5).difference.terms == parse("m^10").terms
    assert max(sizes) <= 1
