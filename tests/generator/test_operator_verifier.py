"""The check of operators accepts known traces, agrees with heatk's, and rejects spoiled ones."""

import json
import re
from fractions import Fraction

import pytest

import heatk
from heatk.generator._verifier.operators import check_operator


def terms(text):
    """Terms such as `1/2 y^2 F(ab;cd)`, which is y^2/2 nabla_d nabla_c F_ab, between commas."""
    result = []
    for term in filter(str.strip, text.split(",")):
        coefficient, *words = term.split()
        powers = [word.rpartition("^") for word in words if "(" not in word]
        factors = re.findall(r"(\w+)\((\w*);?(\w*)\)", term)
        result.append(
            {
                "coefficient": coefficient,
                "parameters": {name: int(power) for name, _, power in powers},
                "factors": [[name, list(after[::-1]), list(own)] for name, own, after in factors],
            }
        )
    return result


def written(kind, *factors, indices="", charged=False, tensors=None, parameters=()):
    """An operator on one fluctuation, which is called u."""
    return {
        "declared": {"tensors": tensors or {}, "parameters": list(parameters)},
        "charged": charged,
        "acts_on": {"u": kind},
        "factors": [{"u": {"indices": list(indices), "terms": terms(f)}} for f in factors],
    }


def claim(k, text, **keys):
    convention = {"normalization": "t^k"}
    return {"k": k, "traced": True, "convention": convention, "terms": terms(text), **keys}


def spoiled(document, number):
    changed = [dict(term) for term in document["terms"]]
    changed[number]["coefficient"] = str(Fraction(changed[number]["coefficient"]) + 1)
    return document | {"terms": changed}


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def table(k, **keys):
    return json.loads(heatk.dcl(k, **keys).to_json()) | {"traced": True}


SCALAR = written("scalar", "-1 u(;aa), 1 Q() u()", charged=True)
DIRAC = written("spinor", "-1 gamma(a) u(;a)", "1 gamma(a) u(;a)", charged=True)
DIRAC_A2 = """-1/30 R(;aa), 1/72 R() R(), -1/45 Ric(ab) Ric(ab), -7/360 Riem(abcd) Riem(abcd),
    -2/3 F(ab) F(ab)"""


@pytest.mark.parametrize("k", range(4))
def test_the_scalar_has_the_shipped_coefficients(k):
    assert check_operator(SCALAR, table(k), dimension=4)


@pytest.mark.parametrize("name", ["avramidi-thesis", "spectral-action", "birrell-davies"])
def test_a_result_is_read_in_its_convention(name):
    assert check_operator(SCALAR, table(2, convention=name), dimension=4)


@pytest.mark.parametrize("integrated", [False, True])
def test_the_square_of_diracs_operator(integrated):
    known = claim(2, DIRAC_A2, dimension=4, integrated=integrated)
    assert check_operator(DIRAC, known)
    seen = [not check_operator(DIRAC, spoiled(known, n)) for n in range(5)]
    assert seen == [not integrated, True, True, True, True]


def test_spinors_in_odd_dimensions_have_half_the_components_of_the_next():
    assert check_operator(DIRAC, claim(1, "-1/6 R()", dimension=3))


def test_the_index_density():
    # tr(gamma5 gamma_a gamma_b gamma_c gamma_d) = 4 epsilon_abcd, in E^2/2 + Omega^2/12 with
    # E = gamma_a gamma_b F_ab / 2 - R/4 and Omega_ab = F_ab + R_abcd gamma_c gamma_d / 4.
    density = "1/2 epsilon(abcd) F(ab) F(cd), 1/48 epsilon(abcd) Riem(efab) Riem(efcd)"
    known = claim(2, density, dimension=4)
    assert check_operator(DIRAC, known, "gamma5")
    assert not check_operator(DIRAC, known)
    assert not any(check_operator(DIRAC, spoiled(known, n), "gamma5") for n in range(2))


@pytest.mark.parametrize(
    ("kind", "indices", "count"),
    [
        ("vector", "a", "1 d^1"),
        ("symmetric-tensor", "ab", "1/2 d^1 d+1^1"),
        ("traceless-tensor", "ab", "1/2 d-1^1 d+2^1"),
        ("3-form", "abc", "1/6 d^1 d-1^1 d-2^1"),
    ],
)
def test_a_0_counts_the_components(kind, indices, count):
    assert check_operator(written(kind, f"-1 u({indices};ee)", indices=indices), claim(0, count))


def test_the_hodge_laplacian_from_its_two_halves():
    hodge = written("vector", "-1 u(a;bb), 1 u(b;ab), -1 u(b;ba)", indices="a")
    assert check_operator(hodge, claim(1, "1/6 d^1 R(), -1 R()"))


def test_dewitts_metric_is_divided_out():
    text = "-1 u(ab;cc), 1/2 g(ab) u(ee;cc), 1 y^1 u(ab)"
    operator = written("symmetric-tensor", text, indices="ab", parameters=["y"])
    # The metric is 1 on traceless tensors, and 1 - d/2 on the trace.
    known = "1/12 d^1 d+1^1 R(), -1/2 d-1^1 d+2^1 y^1, 2 d-2^-1 y^1"
    assert check_operator(operator, claim(1, known))
    with pytest.raises(ValueError, match="d-2 is zero"):
        check_operator(operator, claim(1, known), dimension=2)


def test_a_first_order_term_that_is_a_gradient_changes_nothing():
    # exp(-f) H exp(f), with f = phi^2 / 2.
    text = """-1 u(;aa), 1 Q() u(), -2 phi() phi(;a) u(;a), -1 phi(;a) phi(;a) u(),
        -1 phi() phi(;aa) u(), -1 phi() phi() phi(;a) phi(;a) u()"""
    operator = written("scalar", text, charged=True, tensors={"phi": {"type": "scalar"}})
    assert check_operator(operator, table(3), dimension=3)
    assert check_operator(operator, table(2) | {"integrated": True})


@pytest.mark.parametrize(
    ("m", "k", "d", "integrated"),
    [
        (2, 0, 3, False),
        (2, 1, 5, False),
        (2, 2, 3, True),
        (3, 1, 3, False),
        slow(2, 3, 3, False),
        slow(3, 2, 4, False),
    ],
)
def test_a_power_of_the_scalar_has_the_shipped_coefficients(m, k, d, integrated):
    power = SCALAR | {"factors": SCALAR["factors"] * m}
    known = table(k) | {"integrated": integrated}
    assert check_operator(power, known, dimension=d)
    assert not check_operator(power, spoiled(known, 0), dimension=d)


def test_gilkeys_fourth_order_operator():
    tensors = {
        "V": {"type": "symmetric-tensor", "matrix": True},
        "N": {"type": "vector", "matrix": True},
    }
    text = "1 u(;aabb), 1 V(ab) u(;ab), 2 N(a) u(;a), 1 Q() u()"
    operator = written("scalar", text, charged=True, tensors=tensors)
    assert check_operator(operator, claim(1, "1/6 R(), 1/2 d^-1 V(aa)"), dimension=3)
    b2 = """1/180 Riem(abcd) Riem(abcd), -1/180 Ric(ab) Ric(ab), 1/72 R() R(), 1/30 R(;aa),
        1/12 F(ab) F(ab), 1/12 d-2^-1 R() V(aa), -1/6 d-2^-1 Ric(ab) V(ab), -1 d-2^-1 Q(),
        1/8 d^2-4^-1 V(aa) V(bb), 1/4 d^2-4^-1 V(ab) V(ab), 1 d-2^-1 N(a;a),
        1/12 d+4^1 d^2-4^-1 V(aa;bb), -1/3 d+1^1 d^2-4^-1 V(ab;ab)"""
    assert check_operator(operator, claim(2, b2), dimension=4)
    with pytest.raises(ValueError, match="pole"):
        check_operator(operator, claim(2, ""), dimension=2)


def test_a_third_order_term():
    # In one dimension, D^4 + V D^3 = (D + V/4)^4 - 3/8 V^2 (D + V/4)^2 + ..., and Gilkey's b_1.
    operator = written("scalar", "1 u(;aabb), 1 V(a) u(;abb)", tensors={"V": {"type": "vector"}})
    assert check_operator(operator, claim(1, "-3/16 V(a) V(a)", dimension=1, integrated=True))


@pytest.mark.parametrize(
    ("operator", "keys", "cause"),
    [
        (written("vector", "-1 u(a;bb), 1/2 u(b;ba)", indices="a"), {}, "constant matrix"),
        (written("scalar", "-1 u(;aa), 1 R() u(;aa)"), {}, "constant matrix"),
        (written("vector", "-1 u(a;bb), 1 u(b;ba)", indices="a"), {}, "no inverse"),
        (written("scalar", "1 R() u()"), {}, "must be even"),
        (SCALAR, {"assumptions": ["einstein"]}, "assumption"),
        (SCALAR, {"terms": terms("1 C(abab)")}, "a tensor"),
        (SCALAR, {"terms": terms("1 z^1 R()")}, "a parameter"),
        (SCALAR, {"terms": terms("1 Ric(ab)")}, "indices"),
        (SCALAR, {"traced": False}, "trace"),
        (DIRAC, {}, "needs a dimension"),
    ],
)
def test_what_cannot_be_checked_is_not_passed(operator, keys, cause):
    with pytest.raises(ValueError, match=cause):
        check_operator(operator, claim(1, "1/6 R()") | keys)
