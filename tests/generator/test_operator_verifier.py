"""The check of operators accepts known traces, agrees with heatk's, and rejects spoiled ones."""

import json
import random
import re
from fractions import Fraction

import pytest

import heatk
from heatk.generator._verifier.operators import check_operator
from heatk.toolkit import Operator, field_trace
from heatk.toolkit._operators.named_fields import definitions, field_named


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


def times(number, document):
    return [
        term | {"coefficient": str(number * Fraction(term["coefficient"]))}
        for term in document["terms"]
    ]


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
        slow(3, 2, 3, False),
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


BACKGROUND = {
    "phi": "scalar",
    "S": "vector",
    "B": "2-form",
    "T": "traceless-tensor",
    "M": {"type": "scalar", "matrix": True},
    "W": {"type": "vector", "matrix": True},
}
# For each fluctuation: its type, its leading term, and terms of first and of no order.
TENSORS = {
    "f": (
        "scalar",
        "-Box f",
        ["S_a f_{;a}", "W_a f_{;a}", "phi v_{a;a}", "B_{a b} v_{a;b}", "S_a h_{a b;b}"],
        ["Q f", "y R f", "M phi f", "W_{a;a} f", "phi_{;a} v_a", "T_{a b} h_{a b}"],
    ),
    "v_a": (
        "vector",
        "-Box v_a",
        ["M f_{;a}", "S_a v_{b;b}", "W_b v_{b;a}", "y h_{a b;b}", "(v_{b;a b} - v_{b;b a})"],
        ["R_{a b} v_b", "F_{a b} v_b", "B_{a b} v_b", "M_{;a} f", "W_b h_{a b}"],
    ),
    "h_{a b}": (
        "symmetric-tensor",
        "-Box h_{a b} + g_{a b} Box h_{c c}",
        ["phi (v_{a;b} + v_{b;a})", "(S_a f_{;b} + S_b f_{;a})", "g_{a b} S_c h_{c e;e}"],
        ["R_{a c b e} h_{c e}", "T_{a b} f", "Q h_{a b}", "g_{a b} W_c v_c"],
    ),
}
COUPLINGS = [
    "y",
    "phi",
    "M gamma5",
    "i W_a gamma_a",
    "S_a gamma_a gamma5",
    "B_{a b} gamma_a gamma_b",
]


def some(rng, choices, count):
    chosen = rng.sample(choices, min(count, len(choices)))
    return "".join(
        f" {rng.choice('+-')} {rng.randint(1, 5)}/{rng.randint(1, 3)} {c}" for c in chosen
    )


def random_blocks(seed, count):
    rng = random.Random(seed)
    rows = rng.sample(list(TENSORS), 2)
    (absent,) = {"f", "v", "h"} - {row[0] for row in rows}
    operator = {}
    for row in rows:
        _, operator[row], *orders = TENSORS[row]
        for choices in orders:
            present = [c for c in choices if not re.search(rf"\b{absent}(_|$)", c)]
            operator[row] += some(rng, present, count)
    acts_on = {row[0]: TENSORS[row][0] for row in rows}
    keys = {"parameters": ["y"], "background": BACKGROUND, "charged": True}
    return Operator(name="blocks", acts_on=acts_on, operator=operator, **keys)


def random_product(seed, count):
    rng = random.Random(seed)
    choices = [f"{coupling} psi" for coupling in COUPLINGS]
    operator = [{"psi": "gamma_a psi_{;a}" + some(rng, choices, count)} for _ in range(2)]
    keys = {"parameters": ["y"], "background": BACKGROUND, "charged": True}
    return Operator(name="product", acts_on={"psi": "spinor"}, operator=operator, **keys)


def traced(operator, k, insert=None, **keys):
    return operator._document(), json.loads(
        field_trace(k, operator, insert=insert, **keys).to_json()
    )


@pytest.mark.parametrize(
    ("seed", "k", "count", "keys"),
    [
        (0, 1, 3, {}),
        (1, 2, 1, {"convention": "birrell-davies", "dimension": 4}),
        (2, 2, 1, {"integrated": True, "dimension": 3}),
        slow(3, 2, 2, {}),
        slow(4, 3, 1, {"dimension": 4}),
        slow(6, 3, 1, {"dimension": 4, "integrated": True}),
    ],
)
def test_random_blocks(seed, k, count, keys):
    operator, result = traced(random_blocks(seed, count), k, **keys)
    assert check_operator(operator, result, seed=seed)
    number = random.Random(seed).randrange(len(result["terms"]))
    assert not check_operator(operator, spoiled(result, number), seed=seed)


@pytest.mark.parametrize("insert", [None, "gamma5"])
@pytest.mark.parametrize(
    ("seed", "k", "count", "keys"),
    [
        (0, 1, 5, {"convention": "avramidi-thesis"}),
        slow(1, 2, 2, {"convention": "vassilevich"}),
        (2, 2, 2, {"integrated": True}),
        slow(6, 3, 1, {}),
        slow(7, 3, 1, {"integrated": True}),
    ],
)
def test_random_products_on_spinors(seed, k, count, keys, insert):
    operator, result = traced(random_product(seed, count), k, insert, dimension=4, **keys)
    assert check_operator(operator, result, insert, seed)
    number = random.Random(seed).randrange(len(result["terms"]))
    assert not check_operator(operator, spoiled(result, number), insert, seed)


def test_epsilon_in_the_operator():
    operator = Operator(
        name="chern-simons",
        background={"S": "vector"},
        acts_on={"v": "vector"},
        operator={"v_a": "-Box v_a + R_{a b} v_b + epsilon_{a b c e} S_b v_{c;e}"},
    )
    assert check_operator(*traced(operator, 2, dimension=4))


@pytest.mark.parametrize("integrated", [False, True])
def test_a_change_of_any_one_term_is_caught(integrated):
    operator, result = traced(random_product(5, 1), 2, dimension=4, integrated=integrated)
    assert check_operator(operator, result)
    for number in range(len(result["terms"])):
        assert not check_operator(operator, spoiled(result, number))


@pytest.mark.parametrize(
    ("name", "k", "keys"),
    [
        ("graviton", 2, {}),
        ("gravitino", 2, {"dimension": 4}),
        ("maxwell", 2, {"charged": True, "integrated": True, "dimension": 4}),
        ("massive-2-form", 2, {"charged": True}),
        slow("graviton", 3, {"dimension": 4}),
        slow("gravitino", 3, {"dimension": 4}),
    ],
)
def test_named_fields_less_their_ghosts(name, k, keys):
    result = json.loads(field_trace(k, name, **keys).to_json())
    (share, own), *ghosts = definitions(field_named(name), keys.get("charged", False))
    result["terms"] = times(1 / Fraction(share), result)
    for count, ghost in ghosts:
        operator, known = traced(Operator(**ghost), k, **keys)
        assert check_operator(operator, known)
        result["terms"] += times(-count / Fraction(share), known)
    assert check_operator(Operator(**own)._document(), result)


@pytest.mark.parametrize(("k", "d"), [(1, 2), slow(2, 4)])
def test_the_divergence_adds_over_a_product(k, d):
    rows = [{"f": "-Box f + W_a f_{;a} + Q f"}, {"f": "-Box f + S_a f_{;a} + M f"}]
    keys = {
        "name": "product",
        "acts_on": {"f": "scalar"},
        "background": BACKGROUND,
        "charged": True,
    }
    first, second = (
        traced(Operator(operator=row, **keys), k, integrated=True, dimension=d)[1] for row in rows
    )
    mean = first | {"terms": times(Fraction(1, 2), first) + times(Fraction(1, 2), second)}
    product = Operator(operator=rows, **keys)._document()
    assert check_operator(product, mean)
    assert not check_operator(product, first)
