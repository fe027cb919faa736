"""Bundles, against the named fields and the tables, in every convention."""

from itertools import product

import pytest
from field_support import same

import heatk
from heatk import Convention, HeatKError
from heatk._errors import HeatKWarning
from heatk.toolkit import Bundle, convert, field_trace, parse, simplify

LICHNEROWICZ = "R_{a c} g_{b d} + g_{a c} R_{b d} - 2 R_{a c b d}"
# A convention in which every sign and factor differs from the default.
PERVERSE = Convention(
    box_sign=1,
    potential="E",
    potential_sign=-1,
    riemann_sign=-1,
    commutator_factor="-i",
    normalization="t^k",
)


@pytest.mark.parametrize(
    ("field", "bundle"),
    [
        ("scalar", Bundle(potential="m^2")),
        ("massive-vector", Bundle("mu", "nu", potential="R_{mu nu} + m^2 g_{mu nu}")),
        ("vector", Bundle("a", "b", potential="R_{a b}", field_strength="R_{a b mu nu}")),
        ("2-form", Bundle("a b", "c d", potential=LICHNEROWICZ, symmetry="antisymmetric")),
        # This potential leaves the symmetric tensors, and has to be projected.
        (
            "lichnerowicz",
            Bundle("a b", "c d", potential="2 R_{ac} g_{bd} - 2 R_{acbd}", symmetry="symmetric"),
        ),
        (
            "3-form",
            Bundle(
                "a b c",
                "i j k",
                potential="3 R_{ai} g_{bj} g_{ck} - 3 R_{abij} g_{ck}",
                symmetry="antisymmetric",
            ),
        ),
    ],
)
def test_bundles_that_have_names(field, bundle):
    assert field_trace(3, bundle).terms == field_trace(3, field).terms


def test_a_bundle_with_a_projector():
    # The trace of a symmetric tensor is a scalar.
    traceless = "(g_{ac} g_{bd} + g_{ad} g_{bc})/2 - g_{ab} g_{cd}/d"
    bundle = Bundle("a b", "c d", potential=LICHNEROWICZ, projector=traceless, name="traceless")
    for dimension in None, 5:
        e = field_trace(2, bundle, dimension=dimension)
        whole = field_trace(2, "lichnerowicz", dimension=dimension)
        assert e.field == "traceless"
        assert not simplify(whole - e - field_trace(2, "0-form"), dimension=dimension)


@pytest.mark.parametrize("convention", ["avramidi", "birrell-davies", PERVERSE])
def test_a_bundle_of_scalars_is_the_table(convention):
    bundle = Bundle(potential="Q", field_strength="F_{mu nu}", convention=convention)
    table = heatk.dcl(3, convention=convention).replace(traced=True)
    assert field_trace(3, bundle, convention=convention).terms == simplify(table).terms


def test_a_bundle_keeps_its_meaning_in_another_convention():
    # E = -Ric + 2 F, with the Hermitian field strength of nabla = partial - i A.
    typed = Convention(potential="E", potential_sign=-1, riemann_sign=-1, commutator_factor="-i")
    gluon = Bundle("a", "b", potential="-R_{a b} - 2 i F_{a b}", convention=typed)
    for convention in "avramidi", PERVERSE:
        expected = field_trace(3, "vector", charged=True, convention=convention)
        assert field_trace(3, gluon, convention=convention).terms == expected.terms


SIGNS = [
    Convention(box_sign=box, potential_sign=sign, normalization="t^k")
    for box, sign in product((1, -1), repeat=2)
]


def test_a_mass_in_a_bundle_stays_a_mass():
    chosen = {"convention": "birrell-davies"}
    assert same(field_trace(1, Bundle(potential="m^2"), **chosen), "R/6 - m^2")
    assert same(field_trace(1, Bundle(potential="xi R"), **chosen), "(1/6 - xi) R")
    assert same(field_trace(1, Bundle(potential="m^2", **chosen), convention="dewitt"), "R/6 - m^2")


@pytest.mark.parametrize("typed", SIGNS)
def test_a_bundle_is_the_named_field_in_every_convention(typed):
    # H = s Box + p Q has the potential m^2 g - s Ric.
    text = f"{typed.potential_sign} (m^2 g_{{a b}} {-typed.box_sign:+} R_{{a b}})"
    bundle = Bundle("a", "b", potential=text, convention=typed)
    for c in [*heatk.conventions().values(), *SIGNS, PERVERSE]:
        expected = field_trace(2, "massive-vector", convention=c)
        assert field_trace(2, bundle, convention=c).terms == expected.terms


@pytest.mark.parametrize("typed", [*SIGNS, PERVERSE])
def test_a_bundle_in_another_convention_is_the_converted_one(typed):
    potential = f"{typed.potential} g_{{a b}} + m R_{{;a b}} + R R_{{a b}} + F_{{a b}}"
    bundle = Bundle("a", "b", potential=potential, convention=typed)
    own = field_trace(2, bundle, convention=typed)
    for c in "barvinsky-vilkovisky", "birrell-davies", "avramidi-thesis":
        assert field_trace(2, bundle, convention=c) == convert(own, c)


def test_xi_without_a_place_in_the_bundle_is_not_dropped_in_silence():
    with pytest.warns(HeatKWarning, match="write xi R into the potential"):
        assert same(field_trace(1, Bundle(potential="m^2"), xi="1/6"), "m^2 - R/6")


def test_xi_in_a_bundle():
    bundle = Bundle(potential="xi R")
    assert same(field_trace(1, bundle, convention="barvinsky-vilkovisky"), "(1/6 - xi) R")
    assert not field_trace(1, bundle, xi="1/6")


def test_a_field_strength_of_ones_own():
    doubled = Bundle(field_strength="2 F_{mu nu}")
    assert same(field_trace(2, doubled, convention="dewitt", assume="flat"), "F_{ab} F_{ab} / 3")
    # Twice a curvature is a curvature only if it is abelian.
    with pytest.raises(HeatKError, match="commute with the potential"):
        field_trace(3, doubled)
    options = {"assume": ["flat", "abelian"], "integrated": True}
    unit = field_trace(3, "0-form", charged=True, **options)
    assert field_trace(3, doubled, **options).terms == (4 * unit).terms != ()
    with pytest.raises(HeatKError, match="Bianchi"):
        field_trace(3, Bundle(field_strength="R F_{mu nu}"), assume="abelian")


@pytest.mark.parametrize(
    ("indices", "options", "message"),
    [
        (("a", "b c"), {}, "as many row as column"),
        (("ab", "cd"), {}, "cannot name an index"),
        ((2, 2), {}, "index names"),
        (("a", "a"), {}, "must all differ"),
        (("mu", "b"), {"field_strength": "0"}, "mu and nu"),
        (("a", "b"), {"potential": "R_{a c}"}, "must be a, b, not a, c"),
        (("a", "b"), {"potential": "R_{a b"}, "In the potential"),
        (("a", "b"), {"potential": 3}, "text or an Expression"),
        (("a", "b"), {"potential": "tr(F_{a b})"}, "under a trace"),
        (("a", "b"), {"potential": parse("R", "vassilevich")}, "same convention"),
        (("a", "b"), {"field_strength": "R_{a mu b nu}"}, "antisymmetric in mu and nu"),
        (("a", "b"), {"projector": "R_{a b}"}, "made of g"),
        (("a", "b"), {"projector": "1", "symmetry": "symmetric"}, "not both"),
        (("a", "b"), {"symmetry": "skew"}, "Unknown symmetry"),
    ],
)
def test_bad_bundles(indices, options, message):
    with pytest.raises(HeatKError, match=message):
        Bundle(*indices, **options)
