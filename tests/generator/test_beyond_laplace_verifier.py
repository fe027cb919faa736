"""The check of Tr ln H, for non-minimal operators and integrated ones of higher order."""

import json
from fractions import Fraction
from math import prod

import numpy as np
import pytest
from test_operator_verifier import SCALAR, claim, slow, spoiled, table, terms, traced, written

from heatk.generator._verifier.modular import PrimeField
from heatk.generator._verifier.operators import check_operator
from heatk.generator._verifier.operators.directions import sphere_rule
from heatk.toolkit import Operator, field_trace

EULER = "1 Riem(abcd) Riem(abcd), -4 Ric(ab) Ric(ab), 1 R() R()"
VECTOR = "-1 u(a;bb), 1 u(b;ba), -1 y^-1 u(b;ba)"  # alpha = 1 - 1/y


def divergence(k, text):
    return claim(k, text, dimension=2 * k, integrated=True)


def catches_every_change(operator, result, **keys):
    changed = (spoiled(result, n) for n in range(len(result["terms"])))
    return check_operator(operator, result, **keys) and not any(
        check_operator(operator, wrong, **keys) for wrong in changed
    )


@pytest.mark.parametrize(("d", "n"), [(1, 3), (2, 4), (4, 5), (6, 6)])
def test_the_mean_over_directions(d, n):
    field = PrimeField.from_seed(0)
    points, weights = sphere_rule(field, d, n)
    v = np.arange(2, d + 2)
    found = sum(int(w) * int(x) ** (2 * n) for w, x in zip(weights, points @ v, strict=True))
    mean = int(v @ v) ** n * prod(Fraction(2 * j + 1, 2 * j + d) for j in range(n))
    assert field.residue(found - mean) == 0


@pytest.mark.parametrize("power", [1, slow(2)])
def test_barvinsky_and_vilkovisky_on_the_vector(power):
    c = Fraction(5, 3)  # alpha / (1 - alpha)
    text, tensors = "-1 u(a;bb), 5/8 u(b;ba), -1 P(ab) u(b)", {"P": {"type": "symmetric-tensor"}}
    operator = written("vector", *[text] * power, indices="a", tensors=tensors)
    known = f"""{(c * c + 6 * c + 12) / 24} P(ab) P(ab), {c * c / 48} P(aa) P(bb),
        {c * (c + 4) / 12} Ric(ab) P(ab), {(c * c + 2 * c + 4) / 24} R() P(aa),
        {(5 * c * c + 10 * c - 32) / 120} Ric(ab) Ric(ab),
        {(5 * c * c + 20 * c + 28) / 240} R() R(),
        -11/180 Riem(abcd) Riem(abcd), 11/45 Ric(ab) Ric(ab), -11/180 R() R()"""
    assert catches_every_change(operator, divergence(2, known))
    report = check_operator(operator, divergence(2, f"{known}, {EULER}"))
    assert not report
    assert "S^4" in str(report)


def test_hodges_laplacian_with_its_exact_part_scaled():
    # Each half has the scalar's spectrum, and the zero modes add -chi = -int R / (4 pi).
    operator = written("vector", f"{VECTOR}, 1 Ric(ab) u(b)", indices="a", parameters=["y"])
    assert catches_every_change(operator, divergence(1, "-2/3 R()"))


def test_the_same_for_a_two_form_whose_euler_term_needs_the_transverse_modes():
    text = """-1 u(ab;cc), 1 Ric(ac) u(cb), 1 Ric(bc) u(ac), -1 Riem(abcd) u(cd),
        1 y^1 u(cb;ca), -1 y^1 u(ca;cb)"""
    operator = written("2-form", text, indices="ab", parameters=["y"])
    # The alternating sum over all forms is Euler's density, EULER / 2: so this is
    # EULER / 2 + 2 (-11, 86, -20) / 180 - 2 (1, -1, 5/2) / 180, from the vector and the scalar.
    known = "11/30 Riem(abcd) Riem(abcd), -31/30 Ric(ab) Ric(ab), 1/4 R() R()"
    assert check_operator(operator, divergence(2, known))
    assert not check_operator(operator, divergence(2, f"{known}, {EULER}"))


def test_a_mass_has_a_divergence_for_each_polarization():
    operator = written("vector", f"{VECTOR}, 1 m^2 u(a)", indices="a", parameters=["y"])
    known = divergence(2, "3/2 m^4, 1/2 m^4 y^2") | {"assumptions": ["flat"]}
    assert catches_every_change(operator, known)


@pytest.mark.parametrize(("m", "k", "d"), [(2, 1, 2), (3, 1, 3), slow(2, 3, None)])
def test_a_power_of_the_scalar(m, k, d):
    power, known = SCALAR | {"factors": SCALAR["factors"] * m}, table(k) | {"integrated": True}
    assert check_operator(power, known, dimension=d)
    assert not check_operator(
        power, known | {"terms": known["terms"] + terms("1" + " Q()" * k)}, dimension=d
    )


@pytest.mark.parametrize(("m", "k", "density"), [(1, 1, "1 R()"), (2, 1, "1 R()"), (2, 2, EULER)])
def test_eulers_density_is_seen_above_its_own_dimension(m, k, density):
    power, known = SCALAR | {"factors": SCALAR["factors"] * m}, table(k) | {"integrated": True}
    assert check_operator(power, known)
    assert not check_operator(power, known | {"terms": known["terms"] + terms(density)})


MATRICES = {
    "P": {"type": "symmetric-tensor", "matrix": True},
    "N": {"type": "vector", "matrix": True},
    "W": {"type": "symmetric-3-tensor", "matrix": True},
}
OPERATORS = {
    "vector": ({"v": "vector"}, {"v_a": "-Box v_a + alpha nabla_a nabla_b v_b - P_{a b} v_b"}),
    "graviton": (
        {"h": "symmetric-tensor"},
        {
            "h_{a b}": """-Box h_{a b} - 2 R_{a c b d} h_{c d} + R_{a b} h_{c c}
            + (1 - alpha) (h_{b c;c a} + h_{a c;c b}) + (1 - 2 alpha beta beta) g_{a b} Box h_{c c}
            + (2 alpha beta - 1) (h_{c c;a b}/2 + h_{c c;b a}/2 + g_{a b} h_{c d;c d})"""
        },
    ),
    "2-form": (
        {"f": "2-form"},
        {"f_{a b}": "-Box f_{a b} + R_{a b c d} f_{c d} + alpha (f_{c b;c a} - f_{c a;c b})"},
    ),
    "mixture": (
        {"f": "scalar", "v": "vector"},
        {
            "f": "-Box f + beta v_{a;a} + N_a v_a + Q f",
            "v_a": "-Box v_a + alpha v_{b;b a} + m f_{;a} + N_a v_{b;b} + xi R v_a",
        },
    ),
    "fourth-order vector": (
        {"v": "vector"},
        {
            "v_a": """Box^2 v_a + alpha nabla_a Box v_{b;b} + P_{a b} v_{c;c b}
            + R_{b c} v_{b;a c} + Q v_a"""
        },
    ),
    "fourth-order scalar": (
        {"f": "scalar"},
        {"f": "Box^2 f + W_{a b c} f_{;a b c} + P_{a b} f_{;a b} + 2 N_a f_{;a} + Q f"},
    ),
}


def operator_named(name):
    acts_on, rows = OPERATORS[name]
    keys = {"parameters": "alpha beta", "background": MATRICES, "charged": True}
    return Operator(acts_on=acts_on, operator=rows, **keys)


@pytest.mark.parametrize("name", [name for name in OPERATORS if name != "graviton"])
def test_in_two_dimensions_a_change_of_any_term_is_caught(name):
    keys = {"dimension": 2, "integrated": True, "convention": "birrell-davies"}
    assert catches_every_change(*traced(operator_named(name), 1, **keys))


@pytest.mark.parametrize(("name", "k"), [slow(name, 2) for name in OPERATORS] + [slow("vector", 3)])
def test_heatks_divergences(name, k):
    operator, result = traced(operator_named(name), k, dimension=2 * k, integrated=True)
    assert check_operator(operator, result)
    assert not check_operator(operator, spoiled(result, -1))


@pytest.mark.parametrize("integrated", [slow(False), slow(True)])
def test_the_general_fourth_order_operator(integrated):
    operator, result = traced(operator_named("fourth-order scalar"), 2, integrated=integrated)
    assert check_operator(operator, result)
    assert not check_operator(operator, spoiled(result, -1))


@pytest.mark.parametrize(
    ("text", "keys", "cause"),
    [
        (VECTOR, {"dimension": 4}, "d = 2k"),
        (VECTOR, {"integrated": False}, "d = 2k"),
        (f"{VECTOR}, 1 R() u(a;bb)", {}, "background field"),
        ("-1 u(a;bb), 1 u(b;ba)", {}, "no inverse"),
    ],
)
def test_what_cannot_be_checked_is_not_passed(text, keys, cause):
    operator = written("vector", text, indices="a", parameters=["y"])
    with pytest.raises(ValueError, match=cause):
        check_operator(operator, divergence(1, "1 R()") | keys)


def test_a_value_of_xi_that_is_not_recorded_is_no_failure():
    operator = Operator(acts_on={"f": "scalar"}, operator={"f": "-Box f + xi R f"})
    result = json.loads(field_trace(1, operator, xi="1/5").to_json())
    with pytest.raises(ValueError, match="leave xi a symbol"):
        check_operator(operator._document(), result)
    assert catches_every_change(*traced(operator, 1))


def test_a_topological_term_with_epsilon_is_not_passed_in_silence():
    known = table(2) | {"integrated": True, "dimension": 4}
    assert "unchecked" not in str(check_operator(SCALAR, known))
    known["terms"] += terms("1 epsilon(abcd) F(ab) F(cd)")
    assert "epsilon are unchecked" in str(check_operator(SCALAR, known))
