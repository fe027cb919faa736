"""Conventions, each on its own operator, and entries computed on demand."""

import json
from fractions import Fraction
from math import factorial

import pytest
from support import verified

import heatk
from heatk import Convention, Expression, HeatKError, MissingEntryError
from heatk.generator._verifier import check_block
from heatk.toolkit import (
    block,
    contract,
    convert,
    dcl,
    equal,
    field_trace,
    load_convention,
    parse,
    simplify,
    substitute,
)

OWN = [
    Convention("hermitian", commutator_factor="i", normalization="t^k/k!", xi="xi"),
    Convention("dressed", van_vleck="included", ricci_sign=-1, potential="V", xi="1/4"),
    Convention("scaled", normalization=lambda k, n: Fraction(-2) ** k * (n + 1)),
    Convention(
        "contrary",
        box_sign=1,
        potential_sign=-1,
        riemann_sign=-1,
        commutator_factor="-i",
        field_strength="Omega",
        normalization="(-t)^k",
        van_vleck="included",
        xi="xi",
    ),
]
ALL = [pytest.param(c, id=c.name) for c in [*heatk.conventions().values(), *OWN]]
CALLS = [(3,), (2, "u"), (1, "u", "v"), (0, "u", "v", "w")]


@pytest.mark.parametrize(
    ("name", "a1"),
    [
        ("avramidi", "Q - R/6 + xi R"),
        ("avramidi-thesis", "Q + R/6 + xi R"),
        ("dewitt", "(1/6 - xi) R - Q"),
        ("barvinsky-vilkovisky", "P + (1/6 - xi) R"),
        ("vassilevich", "E + R/6 - xi R"),
        ("spectral-action", "E - R/6 - xi R"),
        ("birrell-davies", "(1/6 - xi) R - Q"),
    ],
)
def test_first_coefficients(name, a1):
    assert equal(heatk.dcl(1, convention=name, xi="xi"), a1)


@pytest.mark.parametrize("xi", [None, "2/7", "xi"])
@pytest.mark.parametrize("convention", ALL)
def test_each_convention_solves_its_own_heat_equation(convention, xi):
    for call in CALLS:
        assert verified(dcl(*call, convention=convention, xi=xi)), call
    assert verified(dcl(1, "u", "v", "w", convention=convention, xi=xi, symmetrized=True))


def test_the_verifier_tells_conventions_apart():
    named = heatk.conventions().values()
    for right in named:
        e = heatk.dcl(3, convention=right)
        assert [c for c in named if verified(e.replace(convention=c))] == [right]


@pytest.mark.parametrize("source", ALL)
def test_conversion_gives_the_other_conventions_entry(source):
    for target in [*heatk.conventions().values(), *OWN]:
        for call in CALLS:
            there = convert(dcl(*call, convention=source), target)
            assert there == dcl(*call, convention=target), (target, call)
            assert convert(there, source) == dcl(*call, convention=source)


@pytest.mark.parametrize("source", ALL)
def test_any_expression_converts_and_returns(source):
    e = simplify("Q_{;b a b} F_{a c} + 3 R_{c a;b b} Q Q_{;a} + m^2 R_{;c}", convention=source)
    for target in [*heatk.conventions().values(), *OWN]:
        assert convert(convert(e, target), source) == e


def test_commutators_follow_the_convention():
    hermitian = OWN[0]
    assert equal(parse("Q_{;b a} - Q_{;a b}", hermitian), "i [F_{a b}, Q]")
    assert equal(parse("R_{a b a c}", "vassilevich"), "-R_{b c}")
    assert equal(parse("R_{a b a c}", "birrell-davies"), "R_{b c}")


def test_equations():
    assert heatk.conventions()["barvinsky-vilkovisky"].equations()[0] == "H = -Box - P + 1/6 R"
    assert OWN[3].equations() == (
        "H = Box - Q + xi R",
        "[nabla_a, nabla_b] phi = -i Omega_ab phi",
        "[nabla_a, nabla_b] v^c = -R^c_dab v^d",
        "R_ab = -R^c_acb, R = R^a_a",
        "exp(-tH)(x, x') = (4 pi t)^(-d/2) exp(sigma/2t) sum_k (-t)^k a_k(x, x')",
    )


@pytest.mark.parametrize("convention", ALL)
def test_json_keeps_the_convention(convention):
    text = dcl(1, "u", "v", convention=convention).to_json()
    assert Expression.from_json(text).to_json() == text


def test_a_convention_from_a_file(tmp_path):
    (tmp_path / "own.yaml").write_text("format: 1\nbase: dewitt\npotential: U\nxi: 1/6\n")
    assert str(heatk.dcl(1, convention=load_convention(tmp_path / "own.yaml"))) == "-U"


@pytest.mark.parametrize(
    "fields",
    [{"box_sign": 2}, {"potential": "R"}, {"potential": "F"}, {"normalization": "k"}, {"name": ""}],
)
def test_bad_conventions(fields):
    with pytest.raises(HeatKError):
        Convention(**fields)


@pytest.mark.parametrize(
    "text",
    [
        "1 1/2",
        "1 000",
        "1/1 2",
        "0. 5",
        "0 .5",
        "1\u20091/2",
        "1_0",
        "1,5",
        "1½",
        "1e2",
        "--1",
        "1/2/3",
    ],
)
def test_a_number_that_could_mean_two_things_is_refused(text):
    with pytest.raises(HeatKError, match="xi"):
        heatk.dcl(1, xi=text)


@pytest.mark.parametrize("text", [" -3/2 ", "- 3 / 2", "\u22121.5", -1.5])
def test_spaces_beside_a_sign_or_a_slash(text):
    assert Convention(xi=text).xi == Fraction(-3, 2)


def test_gilkeys_a4_with_negative_curvature_on_spheres():
    a4 = """(-12 R_{;m m} + 5 R^2 - 2 R_{m n} R_{m n} + 2 R_{m n r s} R_{m n r s} - 60 R E
        + 180 E^2 + 60 E_{;m m} + 30 F_{m n} F_{m n}) / 360"""
    assert equal(heatk.dcl(2, convention="spectral-action"), a4)


def test_an_inexact_normalization_is_refused():
    with pytest.raises(HeatKError, match="Fraction"):
        heatk.dcl(3, convention=Convention(normalization=lambda k, n: 1 / factorial(k)))


def test_an_entry_beyond_the_tables_is_computed_and_cached(tmp_path, monkeypatch):
    monkeypatch.setenv("HEATK_CACHE", str(tmp_path))
    with pytest.raises(MissingEntryError):
        heatk.dcl(0, *"abcde")
    first = dcl(0, *"abcde")
    assert verified(first)
    monkeypatch.setattr("heatk.generator._runner._call", None)
    assert dcl(0, *"abcde") == first


@pytest.mark.parametrize(
    ("call", "message"),
    [((7,), r"about 1,1\d\d,\d\d\d terms.*--force"), ((2, *"abcdef"), "Symm"), ((99,), "limit")],
)
def test_a_huge_request_is_refused(call, message):
    with pytest.raises(HeatKError, match=message):
        dcl(*call)


@pytest.mark.parametrize("symmetrized", [False, True])
def test_repeated_indices_are_summed(symmetrized):
    options = {"symmetrized": symmetrized, "xi": "xi", "convention": "birrell-davies"}
    expected = contract(heatk.dcl(1, "a", "u", "b", "v", **options), "a", "b")
    assert equal(dcl(1, "a", "u", "a", "v", **options), expected)
    assert equal(heatk.dcl(1, "a", "u", "a", "v", **options), expected)


@pytest.mark.parametrize("name", ["sigma", "van_vleck", "log_van_vleck", "transport"])
def test_building_blocks_in_components(name):
    for indices, symmetrized in ("ba", False), ("abc", False), ("eabcd", False), ("abcdef", True):
        result = block(name, *indices, symmetrized=symmetrized)
        assert check_block(name, json.loads(result.to_json())).ok, indices


def test_a_field_keeps_its_coupling_when_converted():
    e = field_trace(2, "conformal-scalar")
    for name in "dewitt", "birrell-davies":
        assert convert(e, name) == field_trace(2, "conformal-scalar", convention=name)


def test_sums_and_substitutions_keep_what_was_assumed():
    assert (parse("Q") + simplify("R", assume="flat")).assumptions == ("flat",)
    e = substitute("Q R_{a b}", simplify("R", assume="einstein", dimension=4))
    assert (str(e), e.assumptions, e.dimension) == ("1/4 g_{a b} R^2", ("einstein",), 4)


def test_a_sum_of_two_couplings_converts_alike_in_either_order():
    a, b = heatk.dcl(1, xi="1/6"), heatk.dcl(1)
    assert convert(a + b, "dewitt") == convert(b + a, "dewitt")


def test_the_advice_for_a_missing_entry_asks_for_the_same():
    with pytest.raises(MissingEntryError, match="heatk show 1 5 --convention dewitt --xi 1/6`"):
        heatk.dcl(1, *"abcde", convention="dewitt", xi="1/6")
    with pytest.raises(MissingEntryError, match="heatk show 1 2 --convention FILE`"):
        heatk.dcl(1, "a", "b", convention=OWN[1])
