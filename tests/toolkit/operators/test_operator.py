"""Operators as they are typed, against known values, invariances and spectra."""

import pickle
from fractions import Fraction

import pytest
import sympy

from heatk import Convention, Declarations, HeatKError
from heatk._errors import HeatKWarning
from heatk.toolkit import Bundle, Operator, convert, equal, field_trace, parse, simplify
from heatk.toolkit._operators.named_fields import definitions, field_named
from heatk.toolkit._operators.operator import OperatorError

DEWITT = {"convention": "dewitt"}
LICHNEROWICZ = "-Box h_{a b} + R_{a c} h_{c b} + R_{b c} h_{a c} - 2 R_{a c b d} h_{c d}"


def same(a, b):
    """Whether two results, or a result and a text, agree in the setting of the first."""
    if isinstance(b, str):
        b = parse(b, a.convention, declared=a.declared)
    return not simplify(a - b.replace(traced=a.traced, integrated=a.integrated))


def scalar(text, **keys):
    return Operator(acts_on={"f": "scalar"}, operator={"f": text}, **keys)


def dirac(first, second, **keys):
    return Operator(acts_on={"psi": "spinor"}, operator=[{"psi": first}, {"psi": second}], **keys)


def test_graviton():
    # 't Hooft and Veltman; Christensen and Duff.
    e = field_trace(2, "graviton", dimension=4, integrated=True, **DEWITT)
    e = e.replace(terms=[term for term in e.terms if not term.parameters])
    euler = "R_{a b c d} R_{a b c d} - 4 R_{a b} R_{a b} + R^2"
    assert same(e, f"53/45 ({euler}) + 7/10 R_{{a b}} R_{{a b}} + R^2/60")
    e = field_trace(2, "graviton", dimension=4, assume="R_{a b} = Lambda g_{a b}", **DEWITT)
    assert same(180 * e, "212 R_{a b c d} R_{a b c d} - 2088 Lambda^2")
    assert same(field_trace(0, "graviton"), "d (d - 3)/2")


@pytest.mark.parametrize(
    ("field", "states", "riemann"),
    [("dirac", 4, "7/2"), ("weyl", 2, "7/4"), ("majorana", 2, "7/4"), ("gravitino", 2, "-233/4")],
)
def test_fermions(field, states, riemann):
    assert same(field_trace(0, field), str(states))
    e = field_trace(2, field, assume="ricci-flat", **DEWITT) * field_named(field).statistics
    assert same(180 * e, riemann + " R_{a b c d} R_{a b c d}")


def test_index_densities():
    e = field_trace(2, "dirac", charged=True, insert="gamma5", **DEWITT)
    assert same(e, "epsilon_{a b c d} (F_{a b} F_{c d}/2 + R_{a b e f} R_{c d e f}/48)")
    assert not field_trace(1, "dirac", charged=True, insert="gamma5")
    # The gravitino's axial anomaly is -21 times that of a Majorana spinor.
    spinor, gravitino = (field_trace(2, f, insert="gamma5") for f in ("majorana", "gravitino"))
    assert same(gravitino, -21 * spinor)


def test_the_index_is_all_in_a2():
    # The spectra of the two chiralities pair up, so the other orders are total derivatives.
    assert field_trace(3, "dirac", charged=True, insert="gamma5")
    assert not field_trace(3, "dirac", charged=True, insert="gamma5", integrated=True)


def test_gamma5_that_does_not_commute():
    # For Q = V + gamma5 W + gamma_a U_a the terms of -tr(gamma5 Q^3)/6 are found by hand.
    H = Operator(
        background={"V": "scalar", "W": "scalar", "U": "vector"},
        acts_on={"psi": "spinor"},
        operator={"psi": r"-Box psi + V psi + W \gamma^5 psi + U_a gamma_a psi"},
    )
    e = field_trace(3, H, insert="gamma5", assume="flat, covariantly-constant", **DEWITT)
    assert same(e, "-2/3 (3 V^2 W + W^3 + W U_a U_a)")


@pytest.mark.parametrize("k", [2, 4, 6])
def test_euler_heisenberg(k):
    # Each plane gives Bt / sinh Bt, and the spin cosh Bt. F is i B.
    t, b = sympy.Symbol("t"), sympy.symbols("b1 b2")
    one = sum(sympy.bernoulli(n) * (2 * t) ** n / sympy.factorial(n) for n in range(0, k + 1, 2))
    expected = sympy.expand(4 * one.subs(t, b[0] * t) * one.subs(t, b[1] * t)).coeff(t, k)
    e = field_trace(k, "dirac", charged=True, assume="flat, abelian, constant", **DEWITT)
    plane = sympy.Matrix([[0, sympy.I], [-sympy.I, 0]])
    F, total = sympy.diag(b[0] * plane, b[1] * plane), 0
    for number, factors, _ in e.terms:
        # The factors form closed chains, each the trace of a power of F.
        value, left = sympy.Rational(number), [factor.indices for factor in factors]
        while left:
            (start, end), chain = left.pop(), F
            while end != start:
                left.remove(link := next(pair for pair in left if end in pair))
                chain, end = (chain * F, link[1]) if link[0] == end else (chain * F.T, link[0])
            value *= chain.trace()
        total += value
    assert sympy.expand(total - expected) == 0


@pytest.mark.parametrize("k", [1, 2, 3])
def test_a_pure_gauge_changes_nothing(k):
    H = scalar("-Box f - 2 u_{;a} f_{;a} - (Box u + u_{;a} u_{;a}) f", background={"u": "scalar"})
    assert same(field_trace(k, H), field_trace(k, "massless-scalar"))


@pytest.mark.parametrize(
    ("acts_on", "middle", "plain", "nilpotent"),
    [
        (
            {"h": "symmetric-tensor", "w": "2-form"},
            {"h_{a b}": LICHNEROWICZ, "w_{a b}": "-Box w_{a b} + R w_{a b}"},
            {"h_{a b}": "h_{a b}", "w_{a b}": "w_{a b}"},
            ("h_{a b}", "(V_{a c} w_{c b} + V_{b c} w_{c a})"),
        ),
        (
            {"h": "traceless-tensor", "v": "vector"},
            {"h_{a b}": LICHNEROWICZ, "v_a": "-Box v_a + V_{a b} v_b"},
            {"h_{a b}": "h_{a b}", "v_a": "v_a"},
            ("v_a", "S_b h_{a b}"),
        ),
        (
            {"v": "vector", "w": "3-form"},
            {"v_a": "-Box v_a + R_{a b} v_b", "w_{a b c}": "-Box w_{a b c}"},
            {"v_a": "v_a", "w_{a b c}": "w_{a b c}"},
            ("w_{a b c}", "S_{[a;b} v_{c]}"),
        ),
        (
            {"psi": "spinor"},
            {"psi": "-Box psi + V_{a b} S_a gamma_b psi"},
            {"psi": "psi"},
            ("psi", "S_a gamma_a (1 + gamma5) psi"),
        ),
    ],
)
def test_a_similarity_changes_nothing(acts_on, middle, plain, nilpotent):
    row, text = nilpotent
    keys = {"acts_on": acts_on, "background": {"S": "vector", "V": "symmetric-tensor"}}
    left, right = (plain | {row: f"{row} {sign} {text}"} for sign in "-+")
    moved, still = (Operator(operator=x, **keys) for x in ([left, middle, right], middle))
    assert any(moved.connection().values())
    assert same(field_trace(2, moved), field_trace(2, still))


def test_a_shift_of_the_gauge_field():
    # -(nabla + A)^2 has the field strength F + dA + [A, A].
    H = scalar(
        "-Box f - nabla_a (A_a f) - A_a f_{;a} - A_a A_a f",
        background={"A": {"type": "vector", "matrix": True}},
        charged=True,
    )
    G = "(F_{a b} + A_{b;a} - A_{a;b} + [A_a, A_b])"
    assert same(field_trace(2, H, assume="flat", **DEWITT), f"{G} {G}/12")


def test_the_two_orders_of_a_product_have_one_spectrum():
    D = "gamma_a (psi_{;a} + A_a gamma5 psi) + S psi"
    other = "-gamma_a psi_{;a} + P gamma5 psi"
    keys = {"background": {"S": "scalar", "P": "scalar", "A": "vector"}}
    a, b = dirac(other, D, **keys), dirac(D, other, **keys)
    assert str(a.potential()) != str(b.potential())
    assert same(field_trace(2, a, integrated=True), field_trace(2, b, integrated=True))


def test_dirac_kaehler():
    # (d + delta)^2 on all the forms of three dimensions is the Hodge Laplacian.
    D = {
        "f": "-u_{a;a}",
        "u_a": "f_{;a} - v_{b a;b}",
        "v_{a b}": "u_{b;a} - u_{a;b} - w_{c a b;c}",
        "w_{a b c}": "3 v_{[b c;a]}",
    }
    kinds = {"f": "scalar", "u": "vector", "v": "2-form", "w": "3-form"}
    e = field_trace(3, Operator(acts_on=kinds, operator=[D, D]), dimension=3)
    assert same(e, sum(field_trace(3, f"{p}-form", dimension=3) for p in range(4)))


def test_the_traceless_part():
    H = Operator(acts_on={"h": "traceless-tensor"}, operator={"h_{a b}": LICHNEROWICZ})
    assert same(field_trace(3, H), field_trace(3, "lichnerowicz") - field_trace(3, "0-form"))


def test_a_constant_matrix_is_divided_out():
    keys = {"acts_on": {"h": "symmetric-tensor", "f": "scalar"}, "parameters": "y"}
    H = {"h_{a b}": LICHNEROWICZ + " + R_{a b} f", "f": "-Box f + R_{a b} h_{a b}"}
    K = {"h_{a b}": "h_{a b} + y g_{a b} h_{c c} + g_{a b} f", "f": "i f"}
    assert same(*(field_trace(2, Operator(operator=x, **keys)) for x in ([K, H], H)))
    chiral = dirac("(2 + gamma5) psi", "-Box psi + R psi/4")
    assert same(field_trace(2, chiral), field_trace(2, "dirac"))


def test_epsilon_in_an_operator():
    # The star has the eigenvalues 1 and -1, three times each.
    row = r"-Box w_{a b} + m^2 \varepsilon_{a b c d} w_{c d}/2"
    H = Operator(acts_on={"w": "2-form"}, operator={"w_{a b}": row})
    assert same(field_trace(2, H, assume="flat", **DEWITT), "3 m^4")
    with pytest.raises(HeatKError, match="need dimension 4, not 6"):
        field_trace(2, H, dimension=6)


def test_products_of_epsilons():
    # The square of the star on 2-forms is 1, and gamma_{a b c} is dual to gamma_d gamma5.
    star = {"w_{a b}": "epsilon_{a b c d} w_{c d}/2"}
    H = Operator(acts_on={"w": "2-form"}, operator=[star, star, {"w_{a b}": "-Box w_{a b}"}])
    assert same(field_trace(2, H), field_trace(2, Bundle("a b", "c d", symmetry="antisymmetric")))
    a, b = (
        dirac(
            "-gamma_a psi_{;a}", f"gamma_a psi_{{;a}} + S_a {term} psi", background={"S": "vector"}
        )
        for term in ("epsilon_{a b c d} gamma_b gamma_c gamma_d/6", "gamma_a gamma5")
    )
    assert same(field_trace(2, a, insert="gamma5"), field_trace(2, b, insert="gamma5"))


@pytest.mark.parametrize(
    "spelling",
    ["gamma5", r"\gamma_5", r"\gamma^{5}", "γ5", "epsilon_{a b c d} gamma_{a b} gamma_{c d}/24"],
)
def test_gamma5_is_the_product_of_the_four(spelling):
    H = Operator(acts_on={"psi": "spinor"}, operator={"psi": f"-Box psi + {spelling} psi"})
    assert same(field_trace(1, H, insert="gamma5", **DEWITT), "-4")


def test_an_operators_own_convention():
    typed = Convention(box_sign=1, potential="E", riemann_sign=-1, commutator_factor="-i")
    keys = {"background": {"S": "vector"}, "charged": True, "convention": typed}
    potential = "E g_{a b} + R_{a c b d} R_{c d} + F_{a b}"
    H = Operator(acts_on={"v": "vector"}, operator={"v_a": f"Box v_a + ({potential}) v_b"}, **keys)
    bundle = Bundle("a", "b", potential=potential, convention=typed)
    H2 = scalar("Box f + S_a f_{;a} + E f", assume=["S_{a;a} = m^2 + R"], **keys)
    for c in "avramidi", "birrell-davies":
        assert same(field_trace(2, H, convention=c), field_trace(2, bundle, convention=c))
        assert same(
            field_trace(2, H2, convention=c), convert(field_trace(2, H2, convention=typed), c)
        )


@pytest.mark.parametrize(
    ("name", "charged"),
    [
        *((name, True) for name in ("proca", "massive-dirac", "lichnerowicz", "3-form", "8-form")),
        *((name, False) for name in ("conformal-scalar", "gravitino", "graviton")),
    ],
)
def test_a_printed_definition_is_the_field(name, charged):
    e = field_trace(2, name, charged=charged)
    parts = definitions(field_named(name), charged)
    assert same(e, sum(n * field_trace(2, Operator(**k), dimension=e.dimension) for n, k in parts))


def test_the_connection_and_the_potential():
    H = dirac(
        "-gamma_a psi_{;a} + phi psi", "gamma_a psi_{;a} + phi psi", background={"phi": "scalar"}
    )
    assert str(H.connection()) == "psi: 0"
    assert str(H.potential()) == "psi: -phi_{;a} gamma_{a} psi + phi^2 psi + 1/4 R psi"
    row = "-Box w_{a b} + R_{a c} w_{c b} - R_{b c} w_{c a} - 2 S_c w_{a b;c}"
    H = Operator(acts_on={"w": "2-form"}, background={"S": "vector"}, operator={"w_{a b}": row})
    declared = H.declared | Declarations({"w": "2-form"})
    assert str(H.connection()) == "w_{a b}: S_{mu} w_{a b}"
    assert equal(
        parse(str(H.potential()["w"]), declared=declared),
        "R_{a c} w_{c b} + R_{b c} w_{a c} + (S_{c;c} + S_c S_c) w_{a b}",
    )
    assert r"S_{\mu} w_{a b}" in H.connection().latex()


def test_an_odd_number_of_gammas_in_an_odd_dimension_warns():
    row = "-Box psi + S_a gamma_a psi + B_{a b} gamma_{a b} psi"
    fields = {"S": "vector", "B": "2-form"}
    H = Operator(acts_on={"psi": "spinor"}, background=fields, operator={"psi": row})
    with pytest.warns(HeatKWarning, match="their mean"):
        field_trace(2, H, dimension=3)


def test_xi_and_copies():
    H = scalar("-Box f + xi R f", name="mine")
    assert not field_trace(1, H, xi=Fraction(1, 6))
    assert pickle.loads(pickle.dumps(H)) == H == eval(repr(H))
    assert field_trace(1, H).field == "mine"
    keys = {"background": {"u": "scalar"}, "assume": "Box u = xi R u"}
    assert same(field_trace(1, scalar("-Box f + Box u f", **keys), xi=2), "2 R u - R/6")


H_AB = {"acts_on": {"h": "symmetric-tensor"}}
PSI = {"acts_on": {"psi": "spinor"}}
FORM = "w_{a b c d e f g}"


@pytest.mark.parametrize(
    ("keys", "message", "path"),
    [
        ({"operator": {"f": "-Box f + f^2"}}, r"not linear: the term f\^2 has 2", ("f",)),
        ({"operator": {"f": "-Box f + R"}}, "not linear: the term R has 0", ("f",)),
        ({"operator": [{"f": "f"}, {"f": "f_{;a}"}]}, "indices do not match", (1, "f")),
        ({"operator": {"f": "-Box f + y f"}}, "Unknown symbol y", ("f",)),
        ({"operator": {"f": "-Box f + Q f"}}, "charged: true", ("f",)),
        ({"operator": {"f": "f Q"}, "charged": True}, "to the right of f", ("f",)),
        ({"operator": {"f": "gamma_a f_{;a}"}}, "f is no spinor", ("f",)),
        ({"operator": {"f": "tr(f)"}}, "trace", ("f",)),
        ({"operator": {"u": "f"}}, "for no fluctuation", ("u",)),
        ({"operator": {}}, "f has no row", ()),
        ({"operator": "-Box f"}, "is a mapping", ()),
        ({"operator": {"h_{a a}": "0"}} | H_AB, "indices that differ", ("h_{a a}",)),
        ({"operator": {"h_{a b}": "R_{a c} h_{c b}"}} | H_AB, "not symmetric", ("h_{a b}",)),
        (
            {"acts_on": {"w": "7-form"}, "operator": {FORM: "R_{a h} w_{h b c d e f g}"}},
            "not antisymmetric",
            (FORM,),
        ),
        (
            {"acts_on": {"f": "scalar", "psi": "spinor"}, "operator": {"f": "psi"}},
            "mixes a spinor",
            ("f",),
        ),
        ({"operator": {"f": "-Box f + R_{a b} f_{;a b}"}}, "most derivatives", ()),
        ({"operator": {"f": "-(1 + R) Box f"}}, "R multiplies Box", ()),
        ({"operator": {"psi": "gamma_a psi_{;a}"}} | PSI, "list two factors", ()),
        ({"operator": {"psi": "-(1 + gamma5) Box psi"}} | PSI, "no inverse", ()),
    ],
)
def test_bad_rows(keys, message, path):
    with pytest.raises(OperatorError, match=message) as caught:
        field_trace(1, Operator(**{"acts_on": {"f": "scalar"}} | keys))
    assert caught.value.keys == ("operator", *path)


@pytest.mark.parametrize(
    ("keys", "message", "path"),
    [
        ({"acts_on": {"f": "spinner"}}, "Did you mean 'spinor'", ("acts_on", "f")),
        ({"parameters": ["f"]}, "has a meaning already", ("acts_on", "f")),
        ({"background": {"S": "spinor"}}, "Unknown type of S", ("background", "S")),
        ({"charged": "yes"}, "true or false", ("charged",)),
        ({"assume": ["flat", "round"]}, "round", ("assume", 1)),
    ],
)
def test_bad_keys(keys, message, path):
    with pytest.raises(OperatorError, match=message) as caught:
        Operator(**{"acts_on": {"f": "scalar"}, "operator": {"f": "-Box f"}} | keys)
    assert caught.value.keys == path


@pytest.mark.parametrize(
    ("field", "options", "message"),
    [
        ("vector", {"insert": "gamma5"}, "acts on tensors"),
        ("dirac", {"insert": "gamma5", "dimension": 6}, "needs dimension 4"),
        ("dirac", {"insert": "gamma"}, "Did you mean 'gamma5'"),
        ("weyl", {"insert": "gamma5"}, "use 'dirac'"),
        ("weyl", {"dimension": 3}, "no Weyl fermions"),
        ("graviton", {"dimension": 2}, "no inverse in dimension 2"),
        ("graviton", {"charged": True}, "is neutral"),
        ("massive-gravitino", {}, "has no mass"),
    ],
)
def test_bad_requests(field, options, message):
    with pytest.raises(HeatKError, match=message):
        field_trace(2, field, **options)
