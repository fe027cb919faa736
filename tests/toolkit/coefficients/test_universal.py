"""The universal functional traces, against the heat equation, spectra and components."""

import json
from fractions import Fraction
from itertools import permutations

import fastjsonschema
import pytest
import sympy as sp
from support import ROOT

import heatk
from heatk import Convention, HeatKError
from heatk.generator._verifier import check_universal
from heatk.toolkit import UniversalTrace, convert, equal, parse, simplify, universal
from heatk.toolkit._cli import main

ODD_ONE = Convention(
    "odd", box_sign=1, potential_sign=-1, ricci_sign=-1, commutator_factor="-i", xi="xi",
    normalization=lambda k, n: k + n + 2, van_vleck="included",
)  # fmt: skip
CONVENTIONS = [*heatk.conventions().values(), ODD_ONE]


def u(indices, weight, **options):
    return universal(*indices, weight=weight, **options).coefficients[weight]


def accepted(e, weight):
    document = json.loads(e.to_json())
    document["convention"]["normalization"] = "t^k"
    return check_universal(document, weight).ok


@pytest.mark.parametrize("box", [-1, 1])
@pytest.mark.parametrize(("free", "weight"), [("", 2), ("", 6), ("a", 3), ("a", 5)])
def test_the_heat_equation(free, weight, box):
    """(d/dt + H) K = 0, and its gradient, where t goes with the power (w - n - d)/2."""
    options = {"convention": Convention(box_sign=box, xi="xi")}

    def typed(text):
        return parse(text, **options)

    rate = typed(f"{weight - len(free)}/2 - d/2") * u(free, weight, **options)
    total = rate + box * u(free + "cc", weight, **options)
    total += typed("Q + xi R") * u(free, weight - 2, **options)
    if free:
        total += typed("Q_{;a} + xi R_{;a}") * u("", weight - 3, **options)
    assert rate and not simplify(total)


@pytest.mark.parametrize("weight", [2, 4, 6])
def test_commutators(weight):
    inner = parse("F_{a b}") * u("", weight - 2)
    assert equal(u("ab", weight) - u("ba", weight), inner)
    outer = parse("F_{a b}") * u("cd", weight - 2)
    outer += parse("R_{c e a b}") * u("ed", weight - 2) + parse("R_{d e a b}") * u("ce", weight - 2)
    assert equal(u("abcd", weight) - u("bacd", weight), outer)


@pytest.mark.parametrize("indices", ["ab", "abcd", "abcefh"])
def test_gaussian_moments(indices):
    pairings = {
        frozenset(frozenset(p[i : i + 2]) for i in range(0, len(p), 2))
        for p in permutations(indices)
    }
    wick = " + ".join(" ".join(f"g_{{{a} {b}}}" for a, b in pairs) for pairs in pairings)
    assert equal(u(indices, 0), parse(wick) * Fraction(-1, 2) ** (len(indices) // 2))


def test_symmetrized_is_the_mean_over_orders():
    mean = sum(u(order, 5) for order in permutations("abc")) / 6
    assert equal(u("abc", 5, symmetrized=True), mean)


@pytest.mark.parametrize("n", [0, 2, 4, 6])
def test_the_spectrum_of_the_three_sphere(n):
    """Along a geodesic the mode j - 1 is sin(jx) / (j sin x), of eigenvalue j^2 - 1.

    The sum over j of j^(2m) exp(-t j^2) is its integral, up to exponentially small terms.
    """
    x, j, t = sp.symbols("x j t", positive=True)
    mode = sp.series(sp.sin(j * x) / (j * sp.sin(x)), x, 0, n + 1).removeO().coeff(x, n)
    summand = sp.Poly(sp.factorial(n) * mode * j**2 / (2 * sp.pi**2), j)
    total = sum(
        c * sp.gamma(sp.S(m + 1) / 2) / 2 / t ** (sp.S(m + 1) / 2) for (m,), c in summand.terms()
    )
    growth = sum(t**i / sp.factorial(i) for i in range(4))
    expected = sp.expand(total * (4 * sp.pi * t) ** sp.Rational(3, 2) * growth)
    assume = "maximally-symmetric, no-potential, no-gauge-field"
    found = universal(*"abcefh"[:n], weight=6, symmetrized=True, assume=assume, dimension=3)
    assert list(found.coefficients) == [0, 2, 4, 6]
    for w, e in found.coefficients.items():
        # On a unit vector each metric is 1, and R = 6.
        value = sum(c * 6 ** sum(f.tensor == "R" for f in factors) for c, factors, _ in e.terms)
        assert value == expected.coeff(t, (w - n) // 2)


# Barvinsky and Vilkovisky, recalled: the multiple of i ln L^2 / 16 pi^2 in nabla... / Box^m.
RECALLED = [
    ("", 2, "1"),
    ("", 1, "-1/6 R"),
    ("a", 1, "-1/12 R_{;a} + 1/6 F_{b a;b}"),
    ("ab", 2, "1/6 (R_{a b} - 1/2 g_{a b} R) + 1/2 F_{a b}"),
    ("ab", 3, "1/4 g_{a b}"),
    ("abcd", 4, "1/24 (g_{a b} g_{c d} + g_{a c} g_{b d} + g_{a d} g_{b c})"),
    (
        "ab",
        1,
        "1/2 g_{a b} (1/180 R_{c d e f} R_{c d e f} - 1/180 R_{c d} R_{c d} + 1/72 R^2"
        " + 1/30 Box R + 1/12 F_{c d} F_{c d}) - 1/90 R_{c d} R_{c a d b}"
        " - 1/90 R_{c d e a} R_{c d e b} + 1/45 R_{a c} R_{c b} - 1/36 R R_{a b}"
        " - 1/60 Box R_{a b} - 1/20 R_{;a b} - 1/12 R F_{a b}"
        " - 1/12 (F_{a c} F_{b c} + F_{b c} F_{a c})"
        " + 1/12 (nabla_a nabla_c F_{c b} + nabla_b nabla_c F_{c a})",
    ),
]


@pytest.mark.parametrize(("indices", "m", "text"), RECALLED)
def test_recalled_divergences(indices, m, text):
    found = universal(*indices, of=f"H^-{m}", assume="no-potential")
    (e,) = found.coefficients.values()
    number = sp.sympify(str(found).split(" ln")[0].replace(" pi", "*pi")) * 16 * sp.pi**2
    assert equal(e * ((-1) ** m * number), text)


def test_prefactors():
    assert str(universal(of="H^-3", dimension=6)) == "1/(128 pi^3) ln(Lambda^2/mu^2) (1)"
    assert str(universal(of="H^-3")) == "0"
    # ln det(-Box + Q) in two dimensions has Q ln(Lambda^2) / 4 pi.
    found = universal(of="ln H", dimension=2, assume="flat")
    assert str(found) == "- 1/(4 pi) ln(Lambda^2/mu^2) (-Q)"
    # In flat space Tr W(-Box + Q) is the integral of W(p^2 + Q) over d^dp / (2 pi)^d.
    found = universal(of="W", dimension=2, assume="flat, covariantly-constant, no-gauge-field")
    assert str(found).splitlines() == [
        "(4 pi)^(-1) Q_{1}[W] (1)",
        "+ (4 pi)^(-1) Q_{0}[W] (-Q)",
        "+ (4 pi)^(-1) Q_{-1}[W] (1/2 Q^2)",
    ]
    assert universal("a", "b", weight=0, dimension=3).latex().startswith(r"(4 \pi t)^{-3/2} t^{-1}")


@pytest.mark.parametrize("convention", CONVENTIONS, ids=lambda c: c.name)
@pytest.mark.parametrize(("indices", "weight"), [("ab", 0), ("ab", 4), ("abc", 3), ("abcd", 2)])
def test_each_convention_in_components(convention, indices, weight):
    e = u(indices, weight, convention=convention)
    assert e.convention == convention and accepted(e, weight)


@pytest.mark.parametrize("name", heatk.conventions())
def test_converting_gives_the_same_kernel(name):
    assert equal(convert(u("abc", 3), name), u("abc", 3, convention=name))


@pytest.mark.parametrize(
    ("indices", "weight", "options"),
    [
        ("abcde", 3, {}),
        ("ab", 6, {"xi": "xi"}),
        ("abcefh", 4, {"symmetrized": True}),
        ("abcd", 4, {"dimension": 2}),
        ("abcd", 4, {"dimension": 1}),
        ("abcd", 4, {"trace": True}),
        ("abcd", 6, {"assume": "flat, abelian"}),
        ("abcd", 4, {"assume": "covariantly-constant"}),
    ],
)
def test_other_tables_and_settings_in_components(indices, weight, options):
    e = u(indices, weight, **options)
    assert e and accepted(e, weight)


@pytest.mark.parametrize("symmetrized", [False, True])
def test_the_verifier_catches_each_changed_coefficient(symmetrized):
    e = u("abcd", 4 if symmetrized else 2, xi="xi", symmetrized=symmetrized)
    weight = 4 if symmetrized else 2
    assert accepted(e, weight) and not accepted(e, weight + 2)
    for i, term in enumerate(e.terms):
        changed = term._replace(coefficient=term.coefficient + Fraction(1, 360))
        assert not accepted(e.replace(terms=[*e.terms[:i], changed, *e.terms[i + 1 :]]), weight)


@pytest.mark.parametrize("of", ["exp", "W", "ln", "1/H^2", "H^-9"])
def test_json_and_sums(of):
    found = universal("mu", "nu", of=of, convention="birrell-davies", xi="xi")
    text = found.to_json()
    schema = json.loads((ROOT / "generator/schema/series-2.schema.json").read_text())
    fastjsonschema.validate(schema, json.loads(text))
    assert UniversalTrace.from_json(text) == found
    assert found + found == 2 * found and str(found - found) == "0"


@pytest.mark.parametrize(
    ("old", "new"),
    [('"derivatives": 2', '"derivatives": 1'), ('"weight": 2', '"weight": 4'), ("exp(-tH)", "H")],
)
def test_damaged_json(old, new):
    with pytest.raises(HeatKError, match="not a heatk universal-trace"):
        UniversalTrace.from_json(universal("a", "b", weight=2).to_json().replace(old, new))


def test_unlike_traces_do_not_add():
    with pytest.raises(HeatKError, match="same function"):
        universal("a") + universal("a", of="W")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("2 --of H^2", "must be exp, W"),
        ("2 --of H^-1 --dimension 3", "even dimension"),
        ("2 2 --of H^-1", "Leave the weight out"),
        ("2 3 --only", "weights are 0, 2"),
        ("2 --only", "Give W"),
        ("2 --format form", "add --only"),
        ("16 0", "--force"),
        ("0 14", "--force"),
        ("999999999", "limit is 16"),
        ("0 999999998 --force", "limit is 16"),
    ],
)
def test_refusals(words, message, capsys):
    assert main(["universal", *words.split()]) == 2
    assert message in capsys.readouterr().err


def test_the_command_prints_the_same_table(capsys):
    assert main("universal 3 3 --only --format json --convention vassilevich".split()) == 0
    printed = heatk.Expression.from_json(capsys.readouterr().out)
    assert printed.terms == u(["u1", "u2", "u3"], 3, convention="vassilevich").terms
