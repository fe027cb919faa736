"""The effective action, against known results and against Gamma functions from SymPy."""

import runpy
from fractions import Fraction

import pytest
import sympy
from support import ROOT

from heatk import Convention, HeatKError
from heatk.toolkit import Bundle, anomaly, divergence, effective_action, parse, simplify


def is_worth(order, text):
    """Whether the order, without its powers of pi and m and its logarithm, is what is typed."""
    e = order.expression
    typed = parse(f"int tr({text})", e.convention)
    return not simplify(e * order.coefficient - typed, assume=e.assumptions, dimension=e.dimension)


@pytest.mark.parametrize(
    ("field", "a", "c"),
    [
        ("conformal-scalar", "1/360", "1/120"),
        ("dirac", "11/360", "1/20"),
        ("maxwell", "31/180", "1/10"),
        (Bundle(potential="R/6"), "1/360", "1/120"),
    ],
)
def test_anomalies(field, a, c):
    assert anomaly(field) == (Fraction(a), Fraction(c))


@pytest.mark.parametrize("d", [1, 2, 3, 4, 5, 7])
def test_a_constant_potential_shifts_the_mass(d):
    # In flat space the action is -Gamma(-d/2) (m^2 + Q)^(d/2) / (2 (4 pi)^(d/2)).
    assume = ["flat", "no-gauge-field", "covariantly-constant"]
    epsilon = sympy.Symbol("epsilon")
    half = sympy.Rational(d, 2)
    for order in effective_action(4, dimension=d, assume=assume).orders:
        k = order.k
        # The pole of Gamma in d - 2 epsilon dimensions stands for the logarithm.
        exact = -sympy.gamma(k - half + epsilon) * (-1) ** k / sympy.factorial(k)
        exact = sympy.limit(exact * epsilon ** int(order.logarithmic), epsilon, 0)
        exact /= 2 * (4 * sympy.pi) ** half * sympy.pi**order.pi_power
        assert exact != 0 and exact.is_Rational
        assert is_worth(order, f"{exact} " + "Q " * k)
        assert order.mass_power == d - 2 * k


def test_euler_heisenberg():
    # The Euclidean action is -(2/45) (alpha^2/m^4) [(E^2 - B^2)^2 + 7 (E.B)^2], with e = 1.
    assume = ["flat", "abelian", "covariantly-constant"]
    order = effective_action(4, "dirac", charged=True, assume=assume).orders[4]
    assert (order.pi_power, order.mass_power, order.logarithmic) == (-2, -4, False)
    quartic = "14 F_{ab} F_{bc} F_{ce} F_{ea} - 5 (F_{ab} F_{ab})^2"
    assert is_worth(order, f"-({quartic}) / (180 * 16)")


def test_uehling():
    # The vacuum polarization is -(alpha / 15 pi) q^2/m^2, and our F is i times the usual one.
    order = effective_action(3, "dirac", charged=True, assume=["flat", "abelian"]).orders[3]
    assert is_worth(order, "F_{ab;a} F_{cb;c} / 120")


def test_the_action_does_not_depend_on_the_normalization():
    odd = Convention(normalization=lambda k, n: Fraction(3, 7) ** k)
    results = [
        [(order.expression * order.coefficient).terms for order in action.orders]
        for action in (effective_action(3, "proca", convention=c) for c in ("dewitt", odd))
    ]
    assert results[0] == results[1]
    assert all(results[0])


def test_the_divergence_of_a_massive_scalar():
    (order,) = divergence("scalar", xi="xi").orders
    curvature = "(R_{abcd} R_{abcd} - R_{ab} R_{ab}) / 180"
    assert is_worth(order, f"-((m^2 + (xi - 1/6) R)^2 / 2 + {curvature}) / 32")
    assert (order.k, order.pi_power, order.mass_power, order.logarithmic) == (2, -2, 0, True)


@pytest.mark.parametrize("field", ["massless-scalar", "dirac"])
def test_the_central_charge_is_one_in_two_dimensions(field):
    (order,) = divergence(field, dimension=2).orders
    assert is_worth(order, "-R / 48")


def test_printing():
    action = effective_action(3, assume=["flat", "no-gauge-field", "covariantly-constant"])
    assert str(action).splitlines() == [
        "- m^4/(64 pi^2) ln(Lambda^2/m^2) int tr(1)",
        "- m^2/(32 pi^2) ln(Lambda^2/m^2) int tr(Q)",
        "- 1/(64 pi^2) ln(Lambda^2/m^2) int tr(Q^2)",
        "+ 1/(192 pi^2 m^2) int tr(Q^3)",
    ]
    last = r"+ \frac{1}{192 \pi^{2} m^{2}} \int \operatorname{tr}\Bigl[ Q^{3} \Bigr]"
    assert action.latex().endswith(last)
    assert last in action._repr_latex_()
    assert str(divergence("conformal-scalar", assume="flat")) == "0"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: divergence("dirac", dimension=3), "even dimension"),
        (lambda: divergence("dirac", dimension=26), "up to k = 5"),
        (lambda: effective_action(2, dimension=0), "1 or more"),
        (lambda: effective_action(-1), "non-negative"),
        (lambda: effective_action(10**9, "dirac"), "up to k = 5"),
        (lambda: effective_action(2, "maxwell"), "proca"),
        (lambda: effective_action(2, Bundle(potential="m^2")), "Leave m out"),
        (lambda: anomaly(Bundle(potential="Q")), "size of the matrices"),
        (lambda: anomaly(Bundle("a", "b", potential="xi R_{a b}")), "depend on xi"),
    ],
)
def test_bad_requests(call, message):
    with pytest.raises(HeatKError, match=message):
        call()


def output_of(example, capsys):
    runpy.run_path(str(ROOT / "examples" / example))["main"]()
    return capsys.readouterr().out.splitlines()


def test_the_beta_function_example(capsys):
    assert output_of("qed_beta_function.py", capsys)[1:] == [
        "QED:        beta(e) = 1/12 e^3 / pi^2",
        "scalar QED: beta(e) = 1/48 e^3 / pi^2",
        "Yang-Mills: beta(g) = -11/3 N g^3 / (16 pi^2)",
    ]


def test_the_anomaly_example(capsys):
    assert output_of("trace_anomaly.py", capsys)[-1] == "N = 4 multiplet: a = 1/4, c = 1/4"
