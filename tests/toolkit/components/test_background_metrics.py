"""Metrics as people write them: with roots, kinks and rotation. And the shipped ones."""

import runpy

import pytest
import sympy
from support import ROOT
from sympy import Abs, I, Matrix, Rational, cos, cosh, diag, exp, eye, sin, sqrt, symbols

import heatk
from heatk import HeatKError
from heatk.toolkit import backgrounds, parse, simplify
from heatk.toolkit.backgrounds import NAMED, Background, flrw

BENCHMARKS = runpy.run_path(str(ROOT / "benchmarks/backgrounds.py"))
t, r, theta, phi, x, y, z, M, q, L, n, spin = symbols("t r theta phi x y z M q L n a")
KRETSCHMANN, R = parse("R_{a b c e} R_{a b c e}"), parse("R")
S1, S2, S3 = Matrix([[0, 1], [1, 0]]), Matrix([[0, -I], [I, 0]]), diag(1, -1)


def a(k):
    return heatk.dcl(k, convention="dewitt")


def static(f):
    return Background([t, r, theta, phi], diag(-f, 1 / f, r**2, r**2 * sin(theta) ** 2))


def zero(array):
    return not any(sympy.flatten(array))


def test_bardeens_black_hole_on_its_horizon():
    hole = static(1 - 2 * M * r**2 / (r**2 + q**2) ** Rational(3, 2))
    at = {M: Rational(125, 32), r: 4, q: 3}
    assert hole.evaluate(a(2), at=at) == Rational(47921, 300000000)
    assert hole.evaluate(a(2)).subs(at) == Rational(47921, 300000000)


@pytest.mark.parametrize(
    ("f", "horizon"),
    [
        (1 - 5 / sqrt(r**2 + 9), 4),
        (1 - 2 / (r**2 + 4) ** Rational(1, 3), 2),
        (3 - sqrt(r) - r ** Rational(1, 3) - 1 / r, 1),
        (sqrt(1 + 3 / r) - 2, 1),
        (sqrt(r + sqrt(r)) - sqrt(6), 4),
        (sqrt(r**2 + 9) + sqrt(r) - 7, 4),
        (exp(r / 2) - exp(r - 1), 2),
    ],
)
def test_roots_leave_no_false_pole_on_a_horizon(f, horizon):
    expected = f.diff(r, 2) ** 2 + 4 * (f.diff(r) / r) ** 2 + 4 * (1 - f) ** 2 / r**4
    hole = static(f)
    for found in hole.evaluate(KRETSCHMANN), hole.evaluate(KRETSCHMANN, at={r: horizon}):
        assert abs((found - expected).subs(r, horizon).evalf(40)) < 1e-30


def test_isotropic_schwarzschild():
    hole, rho = BENCHMARKS["isotropic_schwarzschild"](), sqrt(x**2 + y**2 + z**2)
    found = hole.evaluate(a(2))
    assert found == 4 * M**2 * (4 * rho) ** 6 / (15 * (M + 2 * rho) ** 12)
    assert sympy.lambdify((M, x, y, z), found)(1, 0.51, 0, 0) == pytest.approx(0.004164, abs=1e-6)
    horizon = {M: 1, x: Rational(3, 10), y: 0, z: Rational(2, 5)}
    assert hole.evaluate(a(2), at=horizon) == Rational(1, 240)
    assert hole.evaluate(a(3), at=horizon) == Rational(81 * 2 - 194, 63 * 2**9)


def test_isotropic_reissner_nordstrom():
    rho = sqrt(x**2 + y**2 + z**2)
    w = (1 + M / (2 * rho)) ** 2 - q**2 / (4 * rho**2)
    lapse = (1 - (M**2 - q**2) / (4 * rho**2)) / w
    found = Background([t, x, y, z], diag(-(lapse**2), *[w**2] * 3)).evaluate(KRETSCHMANN)
    expected = 8 * (6 * M**2 * r**2 - 12 * M * q**2 * r + 7 * q**4) / r**8
    assert found.subs({M: 5, q: 3, x: 0, y: 2, z: 0}) == expected.subs({M: 5, q: 3, r: 9})


def test_half_angles_are_related_to_whole_ones():
    metric = diag(1, 2 * sin(theta) * sin(theta / 2) * cos(theta / 2))
    assert Background([theta, phi], metric).evaluate(R) == 2
    assert Background([x, y], diag(1, cosh(x) * (exp(x) + exp(-x)))).evaluate(R) == -2


def test_a_cosine_cancels_against_a_sine():
    line = Background([x], [[1]], potential=(1 - cos(x)) / sin(x) ** 2)
    assert line.evaluate(parse("Q"), at={x: 0}) == Rational(1, 2)


def test_a_zero_at_a_point_does_not_hide_a_pole():
    plane = Background([x, y], eye(2), [0, sympy.log(x)], x**2)
    assert plane.evaluate(parse("Q F_{a b} F_{a b}"), at={x: 0}) == 2


def test_coordinates_are_real():
    wall = Background([x, y], diag(1, exp(-2 * Abs(x))))
    assert wall.evaluate(R, at={x: -1}) == wall.evaluate(R).subs(x, -1) == -2
    assert wall.evaluate(R).free_symbols == {x}
    assert flrw(Abs(t)).evaluate(R, at={t: -1}) == 6
    assert flrw().evaluate(R, at={"a(t)": Abs(t), t: -1}) == 6
    shifted = Background([x, y], diag(1, exp(-2 * L * Abs(x - q))))
    assert shifted.evaluate(R).subs(q, 0).expand() == 4 * L * sympy.DiracDelta(x) - 2 * L**2
    assert flrw(sqrt(t**2)).evaluate(R, at={t: -2}) == Rational(3, 2)
    with pytest.raises(HeatKError, match="jump"):
        wall.evaluate(R, at={x: 0})
    with pytest.raises(HeatKError, match="not real"):
        wall.evaluate(R, at={x: I})


@pytest.mark.parametrize("inside", [sympy.log(x), sqrt(x) - 1, sin(x) - 1, 1 / (x - 1)])
def test_the_modulus_of_any_function(inside):
    # Each is negative at the point, though not each is real everywhere.
    at = {x: Rational(1, 4)}
    found = Background([x, y], diag(1, (2 + Abs(inside)) ** 2)).evaluate(R, at=at)
    assert abs((found - (2 * inside.diff(x, 2) / (2 - inside)).subs(at)).evalf(40)) < 1e-30


@pytest.mark.slow
def test_four_unknown_functions():
    at = {"p(t, x, y)": 0, "A(t, x, y)": 0, "B(t, x, y)": t**2 - 1, "C(t, x, y)": t**2 - 1}
    background = BENCHMARKS["four_functions"]()
    assert background.evaluate(KRETSCHMANN, at=at) == 96 / t**4
    values = {sympy.Function(key[0])(t, x, y): value for key, value in at.items()}
    assert background.evaluate(KRETSCHMANN).subs(values).doit().cancel() == 96 / t**4


def test_kerr_anti_de_sitter():
    hole, c = BENCHMARKS["kerr_anti_de_sitter"](), spin * cos(theta)
    assert hole.evaluate(R) == -12 / L**2
    assert zero(hole.evaluate(parse("4 R_{a b} - R g_{a b}")))
    weyl = 48 * M**2 * (r**6 - 15 * r**4 * c**2 + 15 * r**2 * c**4 - c**6) / (r**2 + c**2) ** 6
    assert sympy.cancel(hole.evaluate(KRETSCHMANN) - weyl) == 24 / L**4
    assert hole.evaluate(a(3), at={M: 0}) == -Rational(74, 63) / L**6


def test_kerr_and_kerr_newman():
    hole, c = NAMED["kerr-newman"](), spin * cos(theta)
    expected = 6 * M**2 * (r**6 - 15 * r**4 * c**2 + 15 * r**2 * c**4 - c**6)
    expected -= 12 * M * q**2 * r * (r**4 - 10 * r**2 * c**2 + 5 * c**4)
    expected += q**4 * (7 * r**4 - 34 * r**2 * c**2 + 7 * c**4)
    assert sympy.cancel(hole.evaluate(KRETSCHMANN) - 8 * expected / (r**2 + c**2) ** 6) == 0
    assert hole.evaluate(parse("R_{a b} R_{a b}")) == 4 * q**4 / (r**2 + c**2) ** 4
    assert zero(NAMED["kerr"]().evaluate(parse("R_{a b}")))
    still = NAMED["kerr"]().evaluate(a(3), at={spin: 0, M: 1, r: 2, theta: 0})
    assert still == Rational(81 * 2 - 194, 63 * 2**9)


def test_negative_curvature_continues_the_spheres():
    for d, a3 in (2, "4/315"), (3, "1/6"), (4, "74/63"), (5, "16/3"), (6, "1139/63"):
        assert NAMED[f"H{d}"]().evaluate(a(3)) == -Rational(a3)
        assert backgrounds.anti_de_sitter(d).evaluate(a(3)) == -Rational(a3) / L**6
    assert backgrounds.hyperbolic(3, radius=2).evaluate(R) == Rational(-3, 2)


def test_taub_nut():
    space = NAMED["taub-nut"]()
    assert zero(space.evaluate(parse("R_{a b}")))
    assert space.evaluate(KRETSCHMANN) == 96 * n**2 / (r + n) ** 6


def test_cp2_has_the_coefficients_of_its_spectrum():
    # The eigenvalues are 4 (j^2 - 1), each j^3 times, and the volume is pi^2/2. So 32 t^2 times
    # the trace is exp(4 t) (1 + 32 t^2 sum of zeta(-3 - 2 k) (-4 t)^k / k!).
    tail = sum(sympy.zeta(-3 - 2 * k) * (-4 * t) ** k / sympy.factorial(k) for k in range(3))
    series = (exp(4 * t) * (1 + 32 * t**2 * tail)).series(t, 0, 5)
    space = NAMED["CP2"]()
    assert zero(space.evaluate(parse("R_{a b} - 6 g_{a b}")))
    for k in range(1, 5):
        assert space.evaluate(a(k)) == series.coeff(t, k)


@pytest.mark.parametrize(
    ("assume", "connection", "potential"),
    [
        ("abelian", [0, I * (x * S1 + x**2 * S2)], 0),
        ("abelian", [S3, x * S1], 0),
        ("u1", [0, x * S1], S3),
        ("commuting-potential", [0, x * S3 + x**2 * S1], S3),
        ("commuting-q", [0, 0], x * S1 + y**7 * S2),
    ],
)
def test_fields_must_commute_with_all_derivatives(assume, connection, potential):
    with pytest.raises(HeatKError, match="does not commute"):
        Background([x, y], eye(2), connection, potential).evaluate(
            a(3).replace(assumptions=[assume])
        )


def test_commuting_matrices_are_abelian_in_any_gauge():
    u = Matrix([[1, x * y], [0, 1]])
    connection = [u.inv() * u.diff(x), u.inv() * (diag(x**2, x**3) * u + u.diff(y))]
    plane = Background([x, y], eye(2), connection, u.inv() * diag(y, x) * u)
    assert plane.evaluate(simplify(a(3), assume="abelian")) == plane.evaluate(a(3))


def test_a_flat_space_is_not_a_sphere_for_constant_fields():
    e = simplify("F_{a b} F_{a b}", assume="maximally-symmetric, constant, abelian")
    with pytest.raises(HeatKError, match="R is zero"):
        Background([x, y, z], eye(3), [0, x, 0]).evaluate(e)


def test_an_unknown_assumption_is_refused():
    with pytest.raises(HeatKError, match="kaehler"):
        NAMED["S2"]().evaluate(R.replace(assumptions=["kaehler"]))
