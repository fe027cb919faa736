"""The Hadamard coefficients, against published values, Synge's rule and de Sitter's propagator."""

import pytest
import sympy
from support import DATA

from heatk import HeatKError
from heatk.toolkit import derivative, hadamard, parse, simplify

V0 = "(m^2 + (xi - 1/6) R) / 2"
V1 = f"({V0})^2 / 2 - (xi - 1/5) Box R / 24 + (R_{{abcd}} R_{{abcd}} - R_{{ab}} R_{{ab}}) / 720"


def same(e, expected):
    if isinstance(expected, str):
        expected = parse(expected, e.convention)
    return not simplify(e - expected, dimension=4)


def test_the_coincidence_limits():
    assert same(hadamard(0, xi="xi").coefficients[0], V0)
    assert same(hadamard(1, xi="xi").coefficients[0], V1)


def test_wardells_v2():
    (v2,) = hadamard(2, xi="xi", massive=False).coefficients
    assert same(v2, (DATA / "wardell-v2.txt").read_text())


def test_the_other_signature():
    # Reversing the metric reverses sigma, and keeps m, xi and this convention's R.
    chosen = {"convention": "birrell-davies", "xi": "xi"}
    assert same(hadamard(0, **chosen).coefficients[0], f"-{V0}")
    assert same(hadamard(1, **chosen).coefficients[0], V1.replace("- (xi - 1/5)", "+ (xi - 1/5)"))


@pytest.mark.parametrize("n", [0, 1, 2])
def test_a_scalars_coefficients_are_symmetric_in_the_two_points(n):
    v = hadamard(n, 1 if n else 3, xi="xi").coefficients
    assert v[1] and same(v[1], derivative(v[0], "u1") / 2)
    if n == 0:
        third = derivative(v[2], "u3") * 6 - derivative(v[0], "u1", "u2", "u3")
        assert same(v[3], third.replace(symmetrized=True) / 4)


def test_the_wave_equation_at_coincidence():
    # H V = 0 at x = x' gives [H V_0] = 4 [V_1]. Synge's rule moves the derivatives from x' to x.
    v, va, vab = hadamard(0, 2, xi="xi", general=True).coefficients
    box = derivative(v, "a", "a") - 2 * derivative(va, "u1") + vab.rename({"u2": "u1"})
    v1 = hadamard(1, xi="xi", general=True).coefficients[0]
    assert same(v1 * 4, parse("Q + m^2 + xi R") * v - box)


def test_the_gauge_field_shows_which_end_is_expanded():
    # At x the current enters [nabla_a a_1] as -1/6 F_{b a;b}, so at x' it has the other sign.
    va = hadamard(0, 1, convention="barvinsky-vilkovisky", general=True).coefficients[1]
    assert same(va, "-(P_{;u1}/2 + F_{a u1;a}/6) / 2")


@pytest.mark.parametrize("top", [4, pytest.param(6, marks=pytest.mark.slow)])
def test_the_propagator_on_the_sphere(top):
    # On the unit S4, V = (M/2) 2F1(a, b; 2; sin^2(s/2)), with a + b = 3, ab = m^2, M = m^2 - 2.
    s, m = sympy.symbols("s m")
    z = sympy.series(sympy.sin(s / 2) ** 2, s, 0, top + 1).removeO()
    expected, term = 0, (m**2 - 2) / 2
    for j in range(top // 2 + 1):
        expected += term
        term *= (m**2 + 3 * j + j**2) * z / ((j + 1) * (j + 2))
    found = 0
    for n in range(top // 2 + 1):
        series = hadamard(n, top - 2 * n, assume="maximally-symmetric")
        for p, e in enumerate(series.coefficients):
            for number, factors, parameters in e.terms:
                tensors = [factor.tensor for factor in factors]
                assert set(tensors) <= {"g", "R"}
                value = number * 12 ** tensors.count("R") * m ** dict(parameters).get("m", 0)
                found += value * (-s) ** p / sympy.factorial(p) * (s**2 / 2) ** n
    difference = sympy.Poly(found - expected, s)
    assert all(power > top for (power,) in difference.monoms())


def test_printing():
    series = hadamard(0, 2, general=True, massive=False, assume=["flat", "no-gauge-field"])
    first, second, third = str(series).splitlines()
    assert (first, second) == ("1/2 Q", "- (1/4 Q_{;u1}) sigma^{u1}")
    assert third == "+ 1/2 (1/6 Q_{;u2 u1}) sigma^{u1} sigma^{u2}"
    assert series.latex().endswith(r"\Bigr) \sigma^{u_{1}} \sigma^{u_{2}}")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [((-1,), "n must be"), ((0, 1.5), "The order must be"), ((0, 40), "weight 42")],
)
def test_bad_requests(arguments, message):
    with pytest.raises(HeatKError, match=message):
        hadamard(*arguments)
