"""Assumptions, the Weyl basis, and the identities of one dimension."""

from fractions import Fraction
from math import prod

import pytest
import sympy
from generic_terms import generic, invariants, only
from support import DATA, verified

import heatk
from heatk import Expression, HeatKError
from heatk.toolkit import backgrounds, equal, parse, simplify

slow = pytest.mark.slow
SETTINGS = [
    ("flat", None),
    ("ricci-flat", None),
    ("einstein", None),
    ("maximally-symmetric", None),
    ("covariantly-constant", None),
    ("abelian", None),
    ("commuting-potential", None),
    ("no-gauge-field", None),
    ("weyl", None),
    ("", 2),
    ("", 3),
    ("weyl", 4),
    ("einstein, covariantly-constant, weyl", None),
    ("maximally-symmetric, covariantly-constant", None),
    ("ricci-flat, covariantly-constant, abelian", 4),
]


@pytest.mark.parametrize(
    ("given", "assume", "value"),
    [
        ("Q Q_{;a} - Q_{;a} Q", "commuting-potential", "0"),
        ("Q Q_{;a} - Q_{;a} Q", "abelian", "0"),
        ("F_{a b} F_{b c} F_{c a}", "abelian", "0"),
        ("F_{a b;c d} - F_{a b;d c}", "abelian, flat", "0"),
        ("F_{c d;b a} - F_{c d;a b}", "flat", "[F_{a b}, F_{c d}]"),
        ("Q_{;b a} - Q_{;a b}", "no-gauge-field", "0"),
        ("Q R + Box Q + R^2", "no-potential", "R^2"),
        ("R_{a b c d;a}", "ricci-flat", "0"),
        ("R_{a b c d;a}", "einstein", "0"),
        ("R_{;a}", "einstein", "0"),
        ("R_{a b}", "einstein", "R g_{a b} / d"),
        # Penrose's wave equation.
        (
            "Box R_{a b c d}",
            "ricci-flat",
            "-R_{a b e f} R_{c d e f} - 2 R_{a e c f} R_{b e d f} + 2 R_{a e d f} R_{b e c f}",
        ),
        ("R_{a b c d}", "maximally-symmetric", "R (g_{ac} g_{bd} - g_{ad} g_{bc}) / (d (d-1))"),
        ("[F_{a b}, Q]", "covariantly-constant", "0"),
        ("[F_{a b}, F_{c d}]", "covariantly-constant, flat", "0"),
        ("R_{a b} R_{b c} R_{c a}", "covariantly-constant", "R_{a c b d} R_{a b} R_{c d}"),
        ("F_{a b}", "covariantly-constant, maximally-symmetric, abelian", "0"),
        ("C_{a b a d;e f}", "", "0"),
        ("C_{a b c d}", "maximally-symmetric", "0"),
        (
            "C_{a b c d} C_{a b c d}",
            "",
            "R_{a b c d} R_{a b c d} - 4 R_{a b} R_{a b} / (d-2) + 2 R^2 / ((d-1) (d-2))",
        ),
        (
            "C_{a b c e;a}",
            "",
            "2 (d-3) / (d-2) (R_{b [e;c]} - g_{b [e} R_{;c]} / (2 (d-1)))",
        ),
        ("R / (d (d-1))", "", "R / (d-1) - R / d"),
        ("(d^3 - 8) R / (d-2)", "", "(d^2 + 2 d + 4) R"),
    ],
)
def test_identities(given, assume, value):
    assert simplify(given, assume=assume).terms == simplify(value, assume=assume).terms
    assert not assume or not equal(given, value)


@pytest.mark.parametrize(
    ("given", "assume"),
    [
        ("F_{a b} F_{b c} F_{c a}", "commuting-potential"),
        ("Q Q_{;a} - Q_{;a} Q", "no-gauge-field"),
        ("[F_{a b}, F_{c d}]", "covariantly-constant"),
        ("R_{a b c d;e}", "einstein"),
    ],
)
def test_an_assumption_goes_no_further(given, assume):
    assert simplify(given, assume=assume)


def on_unit_sphere(e, d):
    values = {"d": d, "d-1": d - 1, "d-2": d - 2}
    assert all(factor == ("R", (), ()) for term in e.terms for factor in term.factors)
    return sum(
        c * (d * (d - 1)) ** len(factors) * prod(Fraction(values[s]) ** n for s, n in parameters)
        for c, factors, parameters in e.terms
    )


@pytest.mark.parametrize(
    ("d", "values"),
    [
        (2, "1/3 1/15 4/315 1/315 4/3465"),
        (3, "1 1/2 1/6 1/24 1/120"),
        (4, "2 29/15 74/63"),
        (5, "10/3 16/3 16/3"),
        (6, "5 12 1139/63"),
    ],
)
def test_spheres(d, values):
    for k, value in enumerate(values.split(), start=1):
        for dimension in None, d:
            entry = heatk.dcl(k, convention="dewitt")
            e = simplify(entry, assume="maximally symmetric, no Q, no F", dimension=dimension)
            assert on_unit_sphere(e, d) == Fraction(value)


def test_ricci_squared_on_the_four_sphere():
    assert on_unit_sphere(simplify("R_{a b} R_{b a}", assume="maximally-symmetric"), 4) == 36


def black_hole(f, d=4):
    """A static metric with flat horizon, with a charge and a potential that do not commute."""
    t, r, *xs = sympy.symbols(f"t r x2:{d}")
    metric = sympy.diag(-f(r), 1 / f(r), *[r**2] * len(xs))
    connection = [sympy.Matrix([[0, r], [1, 0]]), *[sympy.zeros(2)] * (d - 1)]
    return backgrounds.Background([t, r, *xs], metric, connection, sympy.diag(r**2, 1))


def symmetric_space():
    """S2 x S3 with a monopole on the first."""
    x, y, u, v, w = sympy.symbols("x y u v w")
    metric = sympy.diag(4 / (1 - x**2), 4 * (1 - x**2), 1 / (4 * u * (1 - u)), u, 1 - u)
    return backgrounds.Background([x, y, u, v, w], metric, [0, 3 * x, 0, 0, 0], 5)


BACKGROUNDS = {
    "flat": lambda: backgrounds.instanton(),
    "ricci-flat": lambda: black_hole(lambda r: 1 / r**2, 5),
    "einstein": lambda: black_hole(lambda r: r**2 - 1 / r**2, 5),
    "einstein, weyl": lambda: black_hole(lambda r: r**2 - 1 / r),
    "maximally-symmetric": lambda: black_hole(lambda r: r**2),
    "covariantly-constant, abelian": symmetric_space,
    "weyl": lambda: black_hole(lambda r: r**3 + 1, 5),
}


@pytest.mark.parametrize("assume", BACKGROUNDS)
@pytest.mark.parametrize(
    ("weight", "free"), [(6, ""), (4, "yz"), pytest.param(8, "", marks=slow)], ids=str
)
def test_results_agree_in_components(assume, weight, free):
    background, e = BACKGROUNDS[assume](), generic(weight, free=free)
    assert background.evaluate(simplify(e, assume=assume)) == background.evaluate(e)


@pytest.mark.parametrize(("assume", "dimension"), SETTINGS)
@pytest.mark.parametrize(("weight", "free"), [(6, ""), (4, "yz"), (5, "z")], ids=str)
def test_the_order_of_the_steps_does_not_matter(assume, dimension, weight, free):
    # With derivatives reversed, the terms are outside the basis, and differ by commutators.
    terms = [
        term._replace(factors=[f._replace(derivatives=f.derivatives[::-1]) for f in term.factors])
        for term in generic(weight, free=free).terms
    ]
    e = Expression(terms, free)
    result = simplify(e, assume=assume, dimension=dimension)
    for step in [result, simplify(e), *(simplify(e, assume=name) for name in assume.split(","))]:
        assert simplify(step, assume=assume, dimension=dimension) == result


@pytest.mark.parametrize("convention", heatk.conventions())
def test_the_weyl_basis_reads_back_in_every_convention(convention):
    entry = heatk.dcl(2, "mu", convention=convention)
    e = simplify(entry, weyl=True)
    assert {f.tensor for term in e.terms for f in term.factors} == {"Q", "F", "C", "Ric", "R"}
    assert simplify(str(e), convention=convention).terms == entry.terms


@pytest.mark.parametrize(("convention", "sign"), [("vassilevich", -1), ("birrell-davies", 1)])
def test_riemann_keeps_its_conventions_sign(convention, sign):
    e = parse("R_{a b c d}", convention)
    value = f"{sign}/12 R (g_{{a c}} g_{{b d}} - g_{{a d}} g_{{b c}})"
    assert equal(e, value, assume="maximally-symmetric", dimension=4)


def test_the_conformal_anomaly_in_the_weyl_basis():
    entry = heatk.dcl(2, convention="dewitt", xi="1/6")
    e = simplify(entry, assume="no-potential, no-gauge-field, weyl", dimension=4)
    euler = "C_{abcd} C_{abcd} - 2 R_{ab} R_{ab} + 2/3 R^2"
    anomaly = parse(f"C_{{abcd}} C_{{abcd}} / 120 - ({euler}) / 360 + R_{{;a a}} / 180")
    assert set(e.terms) == set(anomaly.terms)


@pytest.mark.parametrize(
    ("assume", "dimension", "sizes"),
    [
        ("", 2, [1, 1, 1, 1]),
        ("", 3, [1, 2, 3, 4]),
        ("", 4, [1, 3, 6, 13]),
        ("", None, [1, 3, 8, 26]),
        ("ricci-flat", 4, [0, 1, 1, 2]),
        ("ricci-flat", None, [0, 1, 2, 7]),
    ],
)
def test_known_numbers_of_riemann_scalars(assume, dimension, sizes):
    for degree, size in enumerate(sizes, start=1):
        e = only(generic(2 * degree, "R"), lambda factor: not factor.derivatives)
        assert len(simplify(e, assume=assume, dimension=dimension).terms) == size


@pytest.mark.parametrize(
    ("weight", "free", "dimension", "traced"),
    [
        *((8, "", dimension, dimension % 2 == 0) for dimension in range(1, 8)),
        *((weight, "z", dimension, False) for weight in (5, 7) for dimension in (2, 3, 4)),
        *((4, "yz", dimension, False) for dimension in (2, 3)),
        pytest.param(6, "yz", 4, True, marks=slow),
        pytest.param(10, "", 4, False, marks=slow),
    ],
)
def test_bases_in_one_dimension_have_the_sizes_from_characters(weight, free, dimension, traced):
    e = generic(weight, free=free)
    if len(free) == 2:
        e += generic(weight) * parse("g_{y z}")
    e = simplify(e.replace(traced=traced), dimension=dimension)
    assert len(e.terms) == invariants(weight, len(free), dimension, traced)


@pytest.mark.parametrize("dimension", [2, 3, 4, 6])
@pytest.mark.parametrize(("k", "indices"), [(4, ""), (2, "ab"), (1, "abc")])
def test_the_verifier_accepts_entries_in_one_dimension(k, indices, dimension):
    entry = heatk.dcl(k, *indices, symmetrized=k == 1, xi="xi")
    assert verified(simplify(entry, dimension=dimension))


def test_wardells_v2_holds_up_to_four_dimensions():
    published = -16 * parse((DATA / "wardell-v2.txt").read_text(), "dewitt")
    entry = heatk.dcl(3, convention="dewitt", xi="xi")
    neutral = "no-potential, no-gauge-field"
    verdicts = [equal(published, entry, assume=neutral, dimension=d) for d in (2, 3, 4, 5, None)]
    assert verdicts == [True, True, True, False, False]


def test_low_dimensions_eliminate_the_weyl_tensor():
    for dimension, left in (1, {"Q"}), (2, {"Q", "F", "R"}), (3, {"Q", "F", "R", "Ric"}):
        e = simplify(heatk.dcl(3), dimension=dimension)
        assert {f.tensor for term in e.terms for f in term.factors} == left


def test_equal_does_not_guess_beyond_its_reach():
    with pytest.raises(HeatKError, match="Cannot decide"):
        equal("R^5 R_{a b} R_{a b}", "R^7", dimension=4)
    assert not equal("R^5 R_{a b} R_{a b}", "R^7", dimension=14)


def test_results_record_and_keep_their_setting():
    e = simplify("d R_{a b} R_{a b}", assume=["No_Gauge Field", "EINSTEIN, weyl"], dimension=5)
    assert (str(e), e.assumptions, e.dimension) == ("R^2", ("einstein", "no-gauge-field"), 5)
    assert Expression.from_json(e.to_json()) == e
    assert not simplify(e * parse("R_{;a}"))
    assert equal(simplify("0", assume="flat"), "R")


@pytest.mark.parametrize(
    ("given", "options", "message"),
    [
        ("R", {"assume": "ricci-flatt"}, "Did you mean 'ricci-flat'"),
        ("R", {"assume": 3}, "Unknown assumption"),
        ("R", {"assume": "flat, maximally-symmetric"}, "contradict"),
        ("R", {"assume": "ricci-flat, maximally-symmetric"}, "contradict"),
        ("R", {"assume": "maximally-symmetric", "dimension": 1}, "contradicts dimension 1"),
        ("R", {"assume": "einstein", "dimension": 2}, "needs 3 dimensions"),
        ("R", {"weyl": True, "dimension": 2}, "no Weyl tensor in dimension 2"),
        ("C_{a b c d}", {"dimension": 2}, "no Weyl tensor in dimension 2"),
        ("R / (d-2)", {"dimension": 2}, "divides by d-2"),
        *(("R", {"dimension": d}, "positive integer") for d in (0, -4, 2.5, "4", True)),
        (Expression(dimension=4), {"dimension": 6}, "dimensions 4 and 6 differ"),
        (Expression(assumptions=["flat"]), {"assume": "max-sym"}, "contradict"),
    ],
)
def test_mistakes(given, options, message):
    with pytest.raises(HeatKError, match=message):
        simplify(given, **options)


def test_scalars_of_weight_twelve_are_decided_in_flat_space():
    # In two dimensions F_{a b} is a multiple of one fixed two-form.
    left, right = "F_{a b;c} F_{a b;c} Q Box Q", "2 F_{a b;a} F_{c b;c} Q Box Q"
    assert equal(left, right, dimension=2, assume="flat")
    assert not equal(left, right, dimension=3, assume="flat")
