"""Functional derivatives, against Noether's identities and known field equations."""

import random
from fractions import Fraction

import pytest
import sympy

import heatk
from heatk import Convention, Declarations, Expression, HeatKError
from heatk._terms import Factor, Term
from heatk.toolkit import (
    backgrounds,
    convert,
    derivative,
    equal,
    field_trace,
    load_operator,
    parse,
    simplify,
    trace,
    vary,
)

OWN = Declarations(
    {
        "phi": "scalar",
        "S": "vector",
        "B": "2-form",
        "H": "3-form",
        "W": {"type": "vector", "matrix": True},
        "V": {"type": "symmetric-tensor", "matrix": True},
    }
)
EULER = "R_{abcd} R_{abcd} - 4 R_{ab} R_{ab} + R^2"
ODD = Convention("odd", commutator_factor="-i", potential_sign=-1, riemann_sign=-1)


def action(seed, names, weight, convention="avramidi"):
    """Some products, with derivatives and sums at random."""
    rng, terms = random.Random(seed), []
    while len(terms) < 8:
        chosen = [OWN[rng.choice(names)] for _ in range(rng.randint(2, 3))]
        spare = weight - sum(t.weight for t in chosen)
        places = [rng.randrange(len(chosen)) for _ in range(rng.randint(0, max(spare, 0)))]
        pairs, odd = divmod(len(places) + sum(t.rank for t in chosen), 2)
        if odd or spare < 0:
            continue
        labels = iter(rng.sample("abcdefghij"[:pairs] * 2, 2 * pairs))

        def take(n, labels=labels):
            return tuple(next(labels) for _ in range(n))

        factors = [
            Factor(t.name, take(places.count(n)), take(t.rank)) for n, t in enumerate(chosen)
        ]
        term = Term(Fraction(rng.randint(1, 99)), tuple(factors))
        if simplify(Expression([term], declared=OWN, traced=True)):
            terms.append(term)
    return Expression(terms, declared=OWN, convention=convention, integrated=True)


@pytest.mark.parametrize(("seed", "dimension"), [(0, None), (1, None), (2, 4), (3, 3), (4, 2)])
def test_a_variation_by_the_metric_is_conserved(seed, dimension):
    stress = vary(
        simplify(action(seed, ["Riem", "Ric", "R", "C"][: 3 + (seed < 3)], 6), dimension=dimension)
    )
    assert stress
    assert not derivative(stress, "b")


@pytest.mark.parametrize(
    ("seed", "convention"), list(enumerate(["avramidi", "vassilevich", "birrell-davies", ODD]))
)
def test_noethers_identities_with_matter(seed, convention):
    e = action(seed, ["Riem", "R", "F", "Q", *OWN], 5, convention)

    def own(text):
        return parse(text, convention, declared=OWN)

    # A diffeomorphism moves each field by its Lie derivative, and A_a by xi^z F_za.
    current = vary(e, "connection")
    total = trace(current * own("F_{z a}")) - 2 * derivative(vary(e).rename({"a": "z"}), "b")
    assert total
    # A gauge transformation moves each matrix by a commutator.
    charge = derivative(current, "a")
    unit = own({"1": "1", "-i": "-i"}[e.convention.commutator_factor])
    for name in ["Q", *OWN]:
        slope, indices = vary(e, name), "abc"[: OWN[name].rank]
        total += trace(slope * own(f"{name}_{{{indices};z}}"))
        if indices:
            moved = trace(slope * own(f"{name}_{{z{indices[1:]}}}"))
            total -= len(indices) * derivative(moved, "a")
        if OWN[name].matrix:
            field = own(f"{name}_{{{indices}}}" if indices else name)
            charge += unit * (field * slope - slope * field)
    assert not simplify(total)
    assert not simplify(charge)


def test_eulers_densities():
    lanczos = f"""g_{{ab}} ({EULER})/2 - 2 R R_{{ab}} + 4 R_{{ac}} R_{{bc}}
        + 4 R_{{cd}} R_{{acbd}} - 2 R_{{acde}} R_{{bcde}}"""
    assert equal(vary(EULER), lanczos)
    assert vary(simplify(EULER, dimension=5))
    assert not vary(simplify(EULER, dimension=4))
    assert not vary(simplify("R", dimension=2))


def test_bachs_tensor():
    assert equal(vary(simplify("C^2", dimension=4)), "-4 C_{acbd;dc} - 2 R_{cd} C_{acbd}")


@pytest.mark.parametrize(
    ("density", "field", "expected"),
    [
        ("R", "g", "R g_{ab}/2 - R_{ab}"),
        ("R^2", "g", "R^2 g_{ab}/2 - 2 R R_{ab} + 2 R_{;ab} - 2 g_{ab} Box R"),
        ("-B_{ab} B_{ab}/4", "g", "(B_{ac} B_{bc} - g_{ab} B_{cd} B_{cd}/4)/2"),
        ("-F_{ab} F_{ab}/4", "g", "tr(F_{ac} F_{bc} - g_{ab} F_{cd} F_{cd}/4)/2"),
        ("-F_{ab} F_{ab}/4", "connection", "F_{ba;b}"),
        ("Q_{;a} Q_{;a}/2", "A", "[Q, Q_{;a}]"),
        ("phi_{;a} phi_{;a}/2 + phi^4", "phi", "4 phi^3 - Box phi"),
        ("(S_{b;a} - S_{a;b})^2/4", "S", "S_{b;ab} - Box S_a"),
        ("H_{abc} B_{ab;c}", "B", "-H_{abc;c}"),
        ("H_{abc} B_{ab;c}", "H", "B_{[ab;c]}"),
        ("V_{ab} W_a Q W_b", "V", "(W_a Q W_b + W_b Q W_a)/2"),
        ("V_{ab} W_a Q W_b", "Q", "W_b V_{ab} W_a"),
        ("phi Q^2", "phi", "tr(Q^2)"),
    ],
)
def test_known_equations(density, field, expected):
    assert equal(vary(parse(density, declared=OWN), field), expected)


@pytest.mark.parametrize("name", heatk.conventions())
def test_signs_follow_the_convention(name):
    e = parse("R^2 + R_{ab} R_{acde} R_{bcde} + Q R", name)
    assert equal(vary(e, e.convention.potential), "R")
    assert equal(vary("F_{ab} F_{ab}", "A", convention=ODD), "-4 F_{ba;b}")
    # With the metric reversed, delta g^ab E_ab keeps its form, and E_ab changes sign.
    flip = -e.convention.box_sign
    e = parse("R^2 + R_{ab} R_{acde} R_{bcde}")
    assert equal(vary(convert(e, name)), flip * convert(vary(e), name))


def test_the_heat_trace_varies_into_the_lower_coefficient():
    a3 = heatk.dcl(3, convention="dewitt")
    assert equal(vary(a3, "Q"), -heatk.dcl(2, convention="dewitt"))
    # Under a rescaling of the metric, Tr exp(-tH) is a function of t / scale.
    stress = vary(simplify(heatk.dcl(2, convention="dewitt"), assume="no-potential", dimension=5))
    expected = simplify(heatk.dcl(2, convention="dewitt"), assume="no-potential") / 2
    assert equal(*(x.replace(integrated=True) for x in (stress.rename({"b": "a"}), expected)))


def test_the_stress_tensor_of_a_heavy_scalar(tmp_path):
    path = tmp_path / "scalar.yaml"
    path.write_text(
        "format: 1\nname: heavy\nacts_on: {f: scalar}\noperator:\n  f: -Box f + xi R f\n"
    )
    slope = vary(field_trace(3, load_operator(path), convention="dewitt", integrated=True))
    t, r, theta, phi, b, mass, xi = sympy.symbols("t r theta phi b M xi")

    def stress(background):
        """pi^2 m^2 T^a_b, for W = int a_3 / (32 pi^2 m^2)."""
        return background.metric.inv() * background.evaluate(slope).tomatrix() / 16

    metric = sympy.diag(-1, 1 / (1 - b / r), r**2, (r * sympy.sin(theta)) ** 2)
    throat = stress(backgrounds.Background([t, r, theta, phi], metric)) * 53760 * r**9 / b**2
    assert (throat[0, 0] - (-405 * r + 448 * b + xi * (2520 * r - 2772 * b))).cancel() == 0
    assert (throat[1, 1] - (261 * r - 238 * b + xi * (924 * b - 1008 * r))).cancel() == 0
    hole = stress(backgrounds.schwarzschild())[0, 0] * 10080 * r**9 / mass**2
    coupling = (xi - sympy.Rational(1, 6)) * (5040 * r - 11088 * mass)
    assert (hole - (626 * mass - 285 * r + coupling)).cancel() == 0


@pytest.mark.parametrize(
    ("assume", "field"),
    [
        ("flat", "g"),
        ("ricci-flat", "g"),
        ("einstein", "metric"),
        ("covariantly-constant", "Q"),
        ("no-gauge-field", "connection"),
        ("no-potential", "Q"),
        ("commuting-potential", "Q"),
    ],
)
def test_a_constrained_field_is_not_varied(assume, field):
    with pytest.raises(HeatKError, match="Vary the result without"):
        vary(simplify(heatk.dcl(2), assume=assume), field)


@pytest.mark.parametrize(
    ("assume", "field"),
    [("flat, abelian", "A"), ("abelian", "Q"), ("ricci-flat", "Q"), ("no-potential", "g")],
)
def test_other_assumptions_commute_with_varying(assume, field):
    a3 = heatk.dcl(3)
    assert equal(vary(simplify(a3, assume=assume), field), vary(a3, field))


def test_field_equations_bind_only_their_own_fields():
    e = parse("phi^2 B_{ab} B_{ab} + phi S_{a;a}", declared=OWN)
    shell = simplify(e, assume="closed B, Box phi = 0")
    assert equal(vary(shell, "S"), "-phi_{;a}")
    assert equal(vary(simplify(e, assume="closed B")), vary(e))
    for field, equation in ("g", "phi_{;a a} = 0"), ("phi", "phi_{;a a} = 0"), ("B", "closed B"):
        with pytest.raises(HeatKError, match=equation):
            vary(shell, field)
    with pytest.raises(HeatKError, match="Vary the result without"):
        vary(simplify("F_{ab} F_{ab}", assume="F_{ab;a} = 0"), "connection")


def test_densities_with_epsilon():
    def varied(text, field):
        return vary(simplify(parse(text, declared=OWN), dimension=4), field)

    assert not varied("epsilon_{abcd} R_{abef} R_{cdef}", "g")
    assert not varied("epsilon_{abcd} F_{ab} F_{cd}", "connection")
    assert not varied("phi epsilon_{abcd} B_{ab} B_{cd}", "g")
    axion = varied("phi epsilon_{abcd} F_{ab} F_{cd}", "connection")
    assert equal(axion, "4 epsilon_{abcd} phi_{;b} F_{cd}")
    # Chern-Simons gravity.
    density = "epsilon_{abcd} R_{abef} R_{cdef}"
    assert equal(derivative(varied(f"phi {density}", "g"), "b"), f"phi_{{;a}} ({density})/2")


def test_a_traceless_field():
    e = parse("T_{ab} R_{ab}", declared=Declarations({"T": "traceless-tensor"}))
    assert equal(vary(e, "T"), "R_{ab} - R g_{ab}/d")
    with pytest.raises(HeatKError, match="T is traceless"):
        vary(e)


def test_refusals():
    with pytest.raises(HeatKError, match="Unknown field to vary 'F'"):
        vary("R", "F")
    with pytest.raises(HeatKError, match="free indices a, b"):
        vary("R_{ab}")
    with pytest.raises(HeatKError, match="already put in"):
        vary(field_trace(2, "scalar"), "Q")
