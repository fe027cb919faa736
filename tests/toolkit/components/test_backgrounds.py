"""Explicit backgrounds, against spectra, closed forms and textbook curvatures."""

import pickle
import runpy
from itertools import permutations

import pytest
import sympy
from support import ROOT
from sympy import I, Matrix, Rational, cos, cosh, diag, exp, eye, pi, sin, sinh, sqrt, symbols

import heatk
from heatk import Convention, HeatKError, toolkit
from heatk.generator import _progress
from heatk.toolkit._parsing.parser import parse
from heatk.toolkit.backgrounds import (
    NAMED,
    Background,
    de_sitter,
    flrw,
    instanton,
    product,
    reissner_nordstrom,
    schwarzschild,
    sphere,
)

t, r, theta, phi, x, y, z, M, H, q, xi = symbols("t r theta phi x y z M H q xi")
KRETSCHMANN = "R_{a b c e} R_{a b c e}"
# Matrices that do not commute, and are neither symmetric nor traceless.
A1, A2, A3 = Matrix([[1, 2], [0, -3]]), Matrix([[0, 1], [5, 2]]), Matrix([[2, -1], [1, 1]])
Q0 = Matrix([[3, 1], [-2, 1]])

SPHERES = {
    "S2": "1/3 1/15 4/315 1/315 4/3465",
    "S3": "1 1/2 1/6 1/24 1/120",
    "S4": "2 29/15 74/63",
    "S5": "10/3 16/3 16/3",
    "S6": "5 12 1139/63",
}


def a(k, *indices, **options):
    return heatk.dcl(k, *indices, convention="dewitt", **options)


def same(left, right):
    return sympy.simplify(left - right) == 0


def script(path):
    return runpy.run_path(str(ROOT / path))


@pytest.fixture(scope="module")
def lumpy():
    """A background without any symmetry, whose metric is not diagonal."""
    metric = [[1, x * y], [x * y, 1 + x + x**2 * y**2]]
    return Background([x, y], metric, [y**2 * A1, x * A2 + A3], x * y * Q0 + x**2 * A1)


@pytest.mark.parametrize("name", SPHERES)
def test_spheres_have_the_coefficients_of_their_spectra(name):
    values = SPHERES[name].split()
    background = NAMED[name]()
    assert [str(background.evaluate(a(k + 1))) for k in range(len(values))] == values


@pytest.mark.slow
def test_a6_on_spheres():
    assert sphere(2).evaluate(a(6)) == Rational(382, 675675)
    assert sphere(3).evaluate(a(6)) == Rational(1, 720)


def test_product_of_spheres():
    background = product(sphere(2), sphere(3))
    assert [str(background.evaluate(a(k))) for k in (1, 2, 3)] == ["4/3", "9/10", "26/63"]
    assert len({*product(sphere(2), sphere(2), sphere(2)).coordinates}) == 6


def test_heat_kernels_multiply_on_a_product_with_matrices(lumpy):
    line = Background([x], [[1]], [A2], x**2 * Q0)
    both = product(lumpy, line)
    assert str(both.coordinates) == "(x, y, x_2)"
    expected = sympy.zeros(4)
    for k in range(3):
        left = lumpy.evaluate(a(k), at={x: 1, y: 2})
        expected += sympy.kronecker_product(left, line.evaluate(a(2 - k), at={x: 3}))
    assert both.evaluate(a(2), at={x: 1, y: 2, "x_2": 3}) == expected


def test_a_parameter_does_not_become_the_other_factors_coordinate():
    both = product(Background([r], [[1]], potential=r), sphere(2, radius=r))
    assert same(both.evaluate(parse("Q + R")), both.coordinates[0] + 2 / r**2)
    assert r not in both.coordinates


def test_ricci_squared_on_the_unit_four_sphere():
    assert sphere(4).evaluate(parse("R_{a b} R_{b a}")) == 36


def test_schwarzschild():
    hole = schwarzschild()
    assert hole.evaluate(a(1)) == 0
    assert hole.evaluate(a(2)) == 4 * M**2 / (15 * r**6)
    assert same(hole.evaluate(a(3)), M**2 * (81 * r - 194 * M) / (63 * r**9))


def test_a4_does_not_depend_on_the_coordinates():
    expected = schwarzschild().evaluate(a(4))
    for dt_dr, dr_dr in (1, 0), (sqrt(2 * M / r), 1):  # Eddington-Finkelstein, Painleve-Gullstrand
        metric = diag(Matrix([[2 * M / r - 1, dt_dr], [dt_dr, dr_dr]]), r**2, (r * sin(theta)) ** 2)
        assert same(Background([t, r, theta, phi], metric).evaluate(a(4)), expected)


def test_reissner_nordstrom():
    hole = reissner_nordstrom()
    assert hole.evaluate(parse("R_{a b} R_{a b}")) == 4 * q**4 / r**8
    assert same(hole.evaluate(parse("C_{a b c e} C_{a b c e}")), 48 * (M * r - q**2) ** 2 / r**8)
    assert not any(sympy.flatten(hole.evaluate(parse("C_{a b a c}"))))


def test_kerr():
    s, c = sin(theta), q * cos(theta)
    rho = r**2 + c**2
    metric = diag(-1, rho / (r**2 - 2 * M * r + q**2), rho, (r**2 + q**2) * s**2)
    form = Matrix([1, 0, 0, -q * s**2])
    kerr = Background([t, r, theta, phi], metric + 2 * M * r / rho * form * form.T)
    assert not any(sympy.flatten(kerr.evaluate(parse("R_{a b}"))))
    expected = 48 * M**2 * (r**2 - c**2) * (rho**2 - 16 * r**2 * c**2) / rho**6
    assert sympy.cancel(kerr.evaluate(parse(KRETSCHMANN)) - expected) == 0


def test_de_sitter_is_the_continued_sphere():
    assert de_sitter().evaluate(a(3)) == Rational(74, 63) * H**6
    assert de_sitter(3, hubble=2).evaluate(a(2)) == 8
    assert flrw(cosh(t), curvature=1).evaluate(a(3)) == Rational(74, 63)
    assert flrw(sinh(t), curvature=-1).evaluate(a(3)) == Rational(74, 63)


def test_flrw():
    s, p = sympy.Function("a")(t), sympy.Symbol("p")
    scalar = 6 * (s.diff(t, 2) / s + (s.diff(t) ** 2 + q) / s**2)
    assert same(flrw(curvature=q).evaluate(parse("R")), scalar)
    box = -(s**3 * scalar.diff(t)).diff(t) / s**3
    assert same(flrw(curvature=q).evaluate(parse("Box R")), box)
    assert flrw().evaluate(parse("C_{a b c e} C_{a b c e}")) == 0
    assert same(flrw(t**p).evaluate(parse("R")), 6 * p * (2 * p - 1) / t**2)
    dust = sympy.Symbol("t", positive=True) ** Rational(2, 3)
    assert flrw(dust).evaluate(parse("R")) == 4 / (3 * t**2)


@pytest.mark.parametrize(
    "profile",
    [
        sympy.tan(x),
        sympy.tanh(x),
        sympy.log(x),
        2 + cos(2 * x),
        x**x,
        sqrt(1 - 2 / x),
        exp(-(x**2)),
    ],
)
def test_surfaces_of_revolution(profile):
    curvature = -2 * profile.diff(x, 2) / profile
    found = Background([x, y], diag(1, profile**2)).evaluate(parse("R_{;a}"))[0]
    assert abs((found - curvature.diff(x)).subs(x, Rational(7, 3)).evalf(40)) < 1e-30


def test_the_oscillator_gives_mehlers_kernel():
    kernel = sqrt(2 * t / sinh(2 * t)) * exp(-(x**2) * sympy.tanh(t))
    series = kernel.subs(x, 3).series(t, 0, 6).removeO()
    line = Background([x], [[1]], potential=x**2)
    for k in range(6):
        assert line.evaluate(a(k), at={x: 3}) == series.coeff(t, k)


def test_a_magnetic_field_gives_landau_levels():
    plane = Background([r, phi], diag(1, r**2), [0, I * q * r**2 / 2])
    # q t / sinh(q t)
    assert [plane.evaluate(a(k)) for k in (2, 3, 4)] == [-(q**2) / 6, 0, 7 * q**4 / 360]


def test_matrices_multiply_in_order():
    plane = Background([x, y], eye(2), [A1, A2], Q0)
    field, slope = A1 * A2 - A2 * A1, A2 * Q0 - Q0 * A2
    found = plane.evaluate(parse("F_{a b} Q Q_{;b}"))
    assert found.shape == (2, 2, 2)
    assert Matrix(found[0].tolist()) == field * Q0 * slope
    assert plane.evaluate(parse("tr(Q)")) == 4
    assert plane.evaluate(parse("3").replace(traced=True)) == 6
    assert plane.evaluate(parse("3")) == 3 * eye(2)
    assert plane.evaluate(parse("0")) == sympy.zeros(2)


def test_components_have_lower_indices_in_the_order_of_the_free_ones():
    assert sphere(2).evaluate(parse("R_{a b c e}"))[0, 1, 0, 1] == sin(sympy.Symbol("theta1")) ** 2
    plane = Background([x, y], diag(2, 3), [0, x], potential=x * y**2)
    assert plane.evaluate(parse("F_{b a}")).tolist() == [[0, -1], [1, 0]]
    assert plane.evaluate(parse("Q_{;a} g_{b c}"))[0, 1, 1] == 3 * y**2


@pytest.mark.parametrize(
    "identity",
    [
        "Q_{;b a} - Q_{;a b} - [F_{a b}, Q]",
        "Q_{;c b a} - Q_{;c a b} - [F_{a b}, Q_{;c}] - R_{c e a b} Q_{;e}",
        "Q_{;a a b} - Q_{;a b c} g_{a c} - [F_{b a}, Q_{;a}] + R_{a b} Q_{;a}",
        "R_{a b;b} - 1/2 R_{;a}",
        "R_{a b a c;b c} - 1/2 Box R",
    ],
)
def test_identities_hold(lumpy, identity):
    e = parse(identity)
    assert not any(sympy.flatten(lumpy.evaluate(e)))
    assert any(sympy.flatten(lumpy.evaluate(e.replace(terms=e.terms[1:]))))


def test_a_symmetrized_entry_is_the_average_of_the_ordered_one(lumpy):
    at = {x: 1, y: 2}
    ordered = lumpy.evaluate(a(1, "a", "b", "c"), at=at)
    symmetrized = lumpy.evaluate(a(1, "a", "b", "c", symmetrized=True), at=at)
    assert ordered[0, 0, 1, 0, 1] != ordered[1, 0, 0, 0, 1]
    for key in (0, 0, 1), (1, 0, 1), (1, 1, 1):
        mean = sum(ordered[(*order, 0, 1)] for order in permutations(key)) / 6
        assert symmetrized[(*key, 0, 1)] == mean


@pytest.mark.parametrize("factor", ["1", "-1", "i", "-i"])
def test_the_letters_of_a_convention_do_not_change_the_operator(lumpy, factor):
    other = Convention(
        normalization="t^k",
        potential_sign=-1,
        riemann_sign=-1,
        ricci_sign=-1,
        commutator_factor=factor,
    )
    at = {x: 1, y: 2}
    assert lumpy.evaluate(heatk.dcl(3, convention=other), at=at) == lumpy.evaluate(a(3), at=at)
    plane = Background([x, y], eye(2), [0, x])
    commutator = {"1": 1, "-1": -1, "i": I, "-i": -I}[factor]
    assert commutator * plane.evaluate(parse("F_{a b}", other))[0, 1] == 1


def test_named_conventions():
    ball = sphere(2)
    massive = Background(ball.coordinates, ball.metric, potential=q)
    assert massive.evaluate(parse("E", "vassilevich")) == -q
    assert massive.evaluate(heatk.dcl(1, convention="barvinsky-vilkovisky")) == -q
    assert same(massive.evaluate(heatk.dcl(1, convention="avramidi-thesis")), q + Rational(1, 3))


def test_a_declared_signature_follows_the_convention():
    hole, entry = schwarzschild(), heatk.dcl(3, convention="birrell-davies")
    expected = M**2 * (81 * r - 194 * M) / (63 * r**9)
    assert same(hole.evaluate(entry), expected)
    assert same(Background(hole.coordinates, -hole.metric).evaluate(entry), expected)
    assert same(Background(hole.coordinates, hole.metric).evaluate(entry), -expected)


def test_parameters():
    assert same(sphere(4).evaluate(a(1, xi="xi")), 2 - 12 * xi)
    assert sphere(4).evaluate(a(1, xi="xi"), at={xi: Rational(1, 6)}) == 0
    assert sphere(5).evaluate(parse("i m^2 R / (d (d - 1) (d - 2))")) == I * symbols("m") ** 2 / 3
    mass = sympy.Symbol("m", positive=True)
    assert sphere(2, radius=mass).evaluate(parse("m^2 R")) == 2


def test_values_go_in_after_differentiating():
    assert schwarzschild().evaluate(a(3), at={r: 3, "M": 1}) == Rational(49, 63 * 3**9)
    assert flrw().evaluate(a(2), at={"a(t)": exp(H * t), t: 0}) == Rational(29, 15) * H**4
    now = flrw().evaluate(parse("R"), at={t: 1})
    assert now.replace(sympy.Function("a"), lambda time: time**2).doit() == 36
    plane = Background([x, y], eye(2), potential=x**3 * y)
    assert plane.evaluate(parse("Box Q + Q"), at={x: y, y: x}) == x * y * (y**2 + 6)
    v = sympy.Function("v")
    found = Background([x, y], eye(2), potential=v(x, y)).evaluate(parse("Box Q"), at={x: y, y: 1})
    assert found.replace(v, lambda p, s: p**3 * s**4).doit() == 6 * y + 12 * y**3
    assert schwarzschild().evaluate(parse(KRETSCHMANN), at={r: sqrt(2), theta: pi / 5}) == 6 * M**2


def test_invariants_are_finite_where_only_the_coordinates_fail():
    assert schwarzschild().evaluate(parse(KRETSCHMANN), at={r: 2 * M}) == 3 / (4 * M**4)
    assert sphere(2).evaluate(a(2), at={"theta1": 0}) == Rational(1, 15)
    with pytest.raises(HeatKError, match="pole"):
        schwarzschild().evaluate(parse(KRETSCHMANN), at={r: 0})


def test_the_instanton_solves_the_field_equations():
    field = instanton(size=q)
    assert not any(sympy.flatten(field.evaluate(parse("F_{a b;a}"))))
    square = sum(c**2 for c in field.coordinates)
    assert field.evaluate(parse("tr(F_{a b} F_{a b})")) == -96 * q**4 / (square + q**2) ** 4


@pytest.mark.parametrize("k", [2, 3, 4, 5])
def test_integrated_entries_equal_the_trace_on_homogeneous_backgrounds(k):
    constant = Background([x, y, z], eye(3), [A1, A2, A3], Q0)
    # SU(2) with unequal axes is homogeneous, but its curvature is not covariantly constant.
    forms = Matrix([[cos(z), sin(z) * sin(x), 0], [-sin(z), cos(z) * sin(x), 0], [0, cos(x), 1]])
    connection = [forms[0, n] * A1 + forms[1, n] * A2 + forms[2, n] * A3 for n in range(3)]
    squashed = Background([x, y, z], forms.T * diag(1, 1, 3) * forms, connection, Q0)
    integrated, traced = toolkit.integrated(k), heatk.dcl(k).replace(traced=True)
    for background in [sphere(4), product(sphere(2), sphere(3)), constant] + [squashed] * (k < 5):
        assert background.evaluate(integrated) == background.evaluate(traced) != 0


@pytest.mark.slow
def test_the_integrated_flat_a6_equals_the_trace_for_constant_fields():
    constant = Background([x, y, z], eye(3), [A1, A2, A3], Q0)
    expected = constant.evaluate(a(6)).trace()
    assert constant.evaluate(toolkit.integrated(6, assume="flat", convention="dewitt")) == expected


def test_the_instanton_example(tmp_path, capsys):
    # An empty folder keeps the pointwise [a_6], which has its own slow test, out of this one.
    script("examples/instanton.py")["main"](str(tmp_path))
    lines = capsys.readouterr().out.splitlines()
    assert lines[:3] == [
        "k = 3, pointwise: -1/75 agrees with hep-th/0502087",
        "k = 4, pointwise: -17/735 agrees with hep-th/0502087",
        "k = 5, pointwise: 232/2835 agrees with hep-th/0502087",
    ]
    # Of the two numbers in circulation, this is the unrefereed one.
    assert lines[3].startswith("k = 6, integrated: -51248/190575 differs from hep-th")


@pytest.mark.slow
def test_the_pointwise_a6_on_the_instanton():
    assert script("examples/instanton.py")["large_mass_term"](a(6)) == Rational(-51248, 190575)


def test_the_black_hole_example(tmp_path, capsys):
    script("examples/black_hole.py")["main"](str(tmp_path / "plot.png"))
    assert "k = 2: 4*M**2/(15*m**2*r**6)\n" in capsys.readouterr().out
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_progress_goes_to_standard_error(capsys, monkeypatch):
    monkeypatch.setattr(_progress, "SECONDS_OF_SILENCE", 10**6)
    for progress in None, True, False:
        sphere(2).evaluate(parse("R^2 + R_{a b} R_{a b}"), progress)
        out, err = capsys.readouterr()
        assert not out
        assert ("evaluating" in err) == bool(progress)


def test_a_background_can_be_sent_to_another_process():
    copy = pickle.loads(pickle.dumps(schwarzschild()))
    assert copy.signature == "(-+++)"
    assert copy.evaluate(parse(KRETSCHMANN)) == 48 * M**2 / r**6
