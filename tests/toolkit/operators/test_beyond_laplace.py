"""Operators of higher order and non-minimal ones: known values, spectra, and invariances."""

import json
import random
from fractions import Fraction

import pytest
import sympy as sp

import heatk
from heatk import HeatKError
from heatk.generator._verifier.operators import check_operator
from heatk.toolkit import Operator, anomaly, divergence, equal, field_trace, parse, simplify, trace

MATRIX_FIELDS = {
    "V": {"type": "symmetric-tensor", "matrix": True},
    "N": {"type": "vector", "matrix": True},
    "U": {"type": "scalar", "matrix": True},
}
EULER = "(R_{a b c d} R_{a b c d} - 4 R_{a b} R_{a b} + R^2)"


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def b(k, operator, **keys):
    return field_trace(k, operator, convention="dewitt", **keys)


def log_divergence(operator, d, **keys):
    return b(d // 2, operator, dimension=d, integrated=True, **keys) * (operator.order // 2)


def same(e, text):
    typed = parse(text, "dewitt", declared=e.declared)
    return equal(e.replace(k=None), e.replace(terms=typed.terms, k=None))


def difference(e, *others):
    terms = [*e.terms, *(term for other in others for term in (other * -1).terms)]
    return simplify(e.replace(terms=terms, k=None))


def gamma(x):
    return sp.gamma(x % 1 or 1) * sp.rf(x % 1 or 1, x - (x % 1 or 1))


def on(kind, rows, **keys):
    return Operator(acts_on={"f": kind}, operator=rows, **keys)


def test_gilkeys_fourth_order_coefficients():
    row = {"f": "Box^2 f + V_{a b} f_{;a b} + 2 N_a f_{;a} + U f"}
    H = on("scalar", row, background=MATRIX_FIELDS, charged=True)
    assert same(b(1, H), "R/6 + V_{a a}/(2 d)")
    assert same(
        b(2, H),
        """(R_{a b c d} R_{a b c d} - R_{a b} R_{a b})/180 + R^2/72 + Box R/30 + F_{a b} F_{a b}/12
        + (R V_{a a}/12 - R_{a b} V_{a b}/6 + (V_{a a} V_{b b} + 2 V_{a b} V_{a b})/(8 (d + 2))
        - U + N_{a;a} + (d + 4)/(12 (d + 2)) Box V_{a a}
        - (d + 1)/(3 (d + 2)) V_{a b;a b})/(d - 2)""",
    )
    with pytest.raises(HeatKError, match="d-2"):
        b(2, H, dimension=2)


def test_the_anomaly_of_paneitzs_operator():
    row = "Box^2 f + (2 R_{a b} - 2/3 R g_{a b}) f_{;a b} + R_{;a} f_{;a}/3"
    assert anomaly(on("scalar", {"f": row})) == (Fraction(-7, 90), Fraction(-1, 15))


def test_the_anomaly_of_weyl_gravity_from_its_factors_on_einstein_spaces():
    def tensor(shift):
        return {
            "f_{a b}": f"-Box f_{{a b}} - 2 R_{{a c b d}} f_{{c d}} + (1/2 - {shift}) R f_{{a b}}"
        }

    def vector(shift):
        return {"f_a": f"-Box f_a + (1/4 - {shift}) R f_a"}

    # Transverse modes are all modes, less the gradients of those of one rank lower.
    parts = [
        (1, on("traceless-tensor", [tensor("1/2"), tensor("1/3")])),
        (-1, on("vector", [vector("1/2"), vector("1/3"), vector("1/2")])),
        (1, on("scalar", {"f": "-Box f - R f/2"})),
        (-1, on("scalar", {"f": "-Box f - R f/3"})),
    ]
    first, *others = (log_divergence(H, 4, assume="einstein") * n for n, H in parts)
    total = difference(first, *(e * -1 for e in others))
    assert same(total, f"199/30 C_{{a b c d}} C_{{a b c d}} - 87/20 {EULER}")


def vector_row(alpha="alpha", potential="P_{a b}"):
    return {"f_a": f"-Box f_a + {alpha} nabla_a nabla_b f_b - {potential} f_b"}


def vector(*rows):
    return on("vector", list(rows), parameters="alpha", background={"P": "symmetric-tensor"})


@pytest.mark.parametrize("power", [1, 2])
def test_barvinsky_and_vilkovisky_on_the_vector(power):
    found = b(2, vector(*[vector_row()] * power), dimension=4, integrated=True)
    text = """(c^2 + 6 c + 12)/24 P_{a b} P_{a b} + c^2/48 P_{a a} P_{b b}
        + c (c + 4)/12 R_{a b} P_{a b} + (c^2 + 2 c + 4)/24 R P_{a a}
        + (5 c^2 + 10 c - 32)/120 R_{a b} R_{a b}
        + (5 c^2 + 20 c + 28)/240 R^2"""
    assert same(found, text.replace("c", "(alpha/(1 - alpha))") + f" - 11/180 {EULER}")


@pytest.mark.parametrize("d", [2, 4, slow(6)])
def test_scaling_the_exact_part_of_hodges_laplacian_changes_nothing(d):
    found = log_divergence(vector(vector_row(potential="(-R_{a b})")), d)
    assert not difference(found, b(d // 2, "vector", dimension=d, integrated=True))


@pytest.mark.slow
def test_the_same_for_a_two_form():
    row = """-Box f_{a b} + R_{a c} f_{c b} + R_{b c} f_{a c} - R_{a b c d} f_{c d}
        + alpha (f_{c b;c a} - f_{c a;c b})"""
    found = log_divergence(on("2-form", {"f_{a b}": row}, parameters="alpha"), 4)
    assert not difference(found, b(2, "2-form", dimension=4, integrated=True))


def graviton(alpha, beta):
    """Einstein's operator on shell with the gauge term alpha (div h - beta grad h)^2, and ghost."""
    row = f"""-Box f_{{a b}} - 2 R_{{a c b d}} f_{{c d}} + R g_{{a b}} f_{{c c}}/4
        + (1 - {alpha}) (f_{{b c;c a}} + f_{{a c;c b}})
        + (2 {alpha} {beta} - 1) (f_{{c c;a b}} + g_{{a b}} f_{{c d;c d}})
        + (1 - 2 {alpha} {beta} {beta}) g_{{a b}} Box f_{{c c}}"""
    ghost = f"-Box f_a - R_{{a b}} f_b - (1 - 2 {beta}) f_{{b;b a}}"
    keys = {"parameters": "alpha beta"}
    return on("symmetric-tensor", {"f_{a b}": row}, **keys), on("vector", {"f_a": ghost}, **keys)


@pytest.mark.parametrize(("alpha", "beta"), [("(3)", "(1/3)"), slow("alpha", "beta")])
def test_the_gravitons_divergence_on_shell_is_the_same_in_every_gauge(alpha, beta):
    h, ghost = (log_divergence(H, 4, assume="einstein") for H in graviton(alpha, beta))
    # Christensen and Duff, with R = 4 Lambda.
    assert same(difference(h, ghost * 2), "(212 R_{a b c d} R_{a b c d} - 2088 R^2/16)/180")


@pytest.mark.parametrize(("power", "k"), [(2, 1), (2, 2), (2, 3), (3, 2), (3, 3), slow(2, 4)])
def test_a_power_has_the_coefficients_of_its_root(power, k):
    H = on("scalar", [{"f": "-Box f + Q f"}] * power, charged=True)
    assert not difference(b(k, H), trace(heatk.dcl(k, convention="dewitt")))


@pytest.mark.parametrize("name", ["avramidi", "avramidi-thesis", "birrell-davies"])
@pytest.mark.parametrize("dimension", [2, 3])
def test_so_it_has_in_any_convention_and_where_the_definition_has_a_pole(name, dimension):
    row, keys = {"f": "-Box f + Q f"}, {"convention": name, "dimension": dimension}
    root, square = (on("scalar", [row] * n, charged=True) for n in (1, 2))
    assert field_trace(2, square, **keys).terms == field_trace(2, root, **keys).terms


@pytest.mark.parametrize("insert", [None, "gamma5"])
def test_the_fourth_power_of_diracs_operator(insert):
    H = on("spinor", [{"f": "gamma_a f_{;a}"}] * 4, charged=True)
    assert b(2, H, insert=insert).terms == b(2, "dirac", charged=True, insert=insert).terms


def random_row(rng, kind, order, minimal=True):
    """A row with a random choice of lower terms."""
    f = {"scalar": "f", "vector": "f_a"}[kind]
    lower = [f"U {f}", f"R {f}", f"N_b nabla_b {f}"]
    lower += [f"V_{{b c}} nabla_b nabla_c {f}", f"R_{{b c}} nabla_b nabla_c {f}"] * (order > 2)
    lower += ["V_{a b} f_b", "F_{a b} f_b", "N_a f_{b;b}"] * (kind == "vector")
    chosen = rng.sample(lower, 2) + ["f_{b;b a}"] * (not minimal)
    text = "".join(f" + {rng.randint(2, 9)}/11 {term}" for term in chosen)
    return {f: ("-Box " if order == 2 else "Box^2 ") + f + text}


@pytest.mark.parametrize(
    ("kind", "orders", "minimal", "d", "seed"),
    [
        ("scalar", (2, 2), True, 4, 1),
        ("scalar", (4, 2), True, 4, 2),
        ("vector", (2, 2), True, 4, 3),
        ("vector", (2, 2), False, 2, 4),
        slow("vector", (2, 2), False, 4, 5),
        slow("scalar", (2, 2), True, 6, 6),
        slow("scalar", (2, 4), True, 6, 7),
    ],
)
def test_the_divergence_adds_over_a_product(kind, orders, minimal, d, seed):
    rng = random.Random(seed)
    rows = [random_row(rng, kind, order, minimal) for order in orders]
    whole, *parts = (
        log_divergence(on(kind, own, background=MATRIX_FIELDS, charged=True), d)
        for own in (rows, *rows)
    )
    assert whole
    assert not difference(whole, *parts)


@pytest.mark.parametrize(
    ("d", "coefficients"), [(3, (1, 3, -5)), (5, (1, -2, 7)), (3, (1, 2, 3, 4))]
)
def test_the_spectrum_of_a_polynomial_in_box_on_a_sphere(d, coefficients):
    m, n, z = len(coefficients) - 1, sp.Symbol("n"), sp.Symbol("z")
    text = " + ".join(
        f"({c * (-1) ** (m - i)}) {'Box ' * (m - i)} f" for i, c in enumerate(coefficients)
    )
    # In odd dimensions the sum over n is its integral, to all orders in t.
    eigenvalue = sp.Poly(coefficients, z).as_expr().subs(z, n**2 - (d // 2) ** 2)
    count = 2 * sp.prod(n**2 - i**2 for i in range(d // 2)) / sp.factorial(d - 1)
    half = sp.Rational(d, 2)
    volume = 2 * sp.pi ** (half + sp.S.Half) / sp.gamma(half + sp.S.Half)
    for k in range(4):
        expected = 0
        for j in range(k + 1):
            power = d - 1 - 2 * k + 2 * m * j
            c = sp.expand(count * (n ** (2 * m) - eigenvalue) ** j).coeff(n, power)
            expected += c / sp.factorial(j) * gamma(sp.Rational(power + 1, 2 * m)) / (2 * m)
        e = b(k, on("scalar", {"f": text}), dimension=d, assume="maximally-symmetric")
        value = sum(sp.Rational(t.coefficient) * (d * (d - 1)) ** len(t.factors) for t in e.terms)
        front = volume * (4 * sp.pi) ** -half * gamma((half - k) / m) / (m * sp.gamma(half - k))
        assert expected / front == value


@pytest.mark.parametrize(
    "keys",
    [
        {"acts_on": {"f": "scalar"}, "operator": {"f": "Box^2 f + W_{a b c} f_{;a b c}"}},
        {
            "acts_on": {"f": "scalar", "v": "vector"},
            "operator": {
                "f": "2 Box^2 f + Box v_{a;a} + U f",
                "v_a": "3 Box^2 v_a + N_a Box f + V_{a b} v_{c;c b}",
            },
        },
        {
            "acts_on": {"h": "traceless-tensor"},
            "operator": {
                "h_{a b}": "Box^2 h_{a b} + R_{a c b d} Box h_{c d} + R_{a b} h_{c d;c d}"
            },
        },
        {
            "acts_on": {"f": "spinor"},
            "operator": {"f": "Box^2 f + gamma_a Box f_{;a} + N_a gamma_a gamma5 Box f"},
        },
    ],
)
@pytest.mark.slow
def test_the_verifier_agrees(keys):
    third = {"W": {"type": "symmetric-3-tensor", "matrix": True}}
    H = Operator(background=MATRIX_FIELDS | third, charged=True, **keys)
    k = 1 if "spinor" in keys["acts_on"].values() else 2
    assert check_operator(H._document(), json.loads(b(k, H, dimension=4).to_json()))


@pytest.mark.parametrize(
    ("k", "force", "message"), [(5, False, "--force"), (7, True, "not finish")]
)
def test_too_high_an_order_is_refused(k, force, message):
    with pytest.raises(HeatKError, match=message):
        b(k, on("scalar", {"f": "Box^2 f"}), force=force)


def test_a_fourth_order_divergence_counts_twice():
    root, square = (on("scalar", [{"f": "-Box f + R f"}] * n) for n in (1, 2))
    assert str(divergence(square)) == str(2 * divergence(root))


@pytest.mark.parametrize(
    ("row", "keys", "message"),
    [
        (vector_row("1"), {"dimension": 4, "integrated": True}, "fix the gauge"),
        (vector_row(), {"dimension": 4}, "only the divergence"),
        (vector_row(), {"dimension": 6, "integrated": True}, "only the divergence"),
        ({"f_a": "-Box f_a + P_{b c} f_{a;b c}"}, {}, "background field"),
        ({"f_a": "Box f_{b;a b c} P_{c e;e}"}, {}, "order 5"),
    ],
)
def test_what_is_refused(row, keys, message):
    with pytest.raises(HeatKError, match=message):
        b(2, vector(row), **keys)
