"""Field equations as assumptions."""

import json
import pickle
import random
from fractions import Fraction
from itertools import combinations

import fastjsonschema
import pytest
import sympy
from generic_terms import leibniz
from support import DATA, ROOT

import heatk
from heatk import Convention, Declarations, Expression, HeatKError, HeatKWarning
from heatk._tensors import own_tensors
from heatk.algebra._jets.ordinary import ordinary_factors
from heatk.algebra._monomials.encoding import EPSILON, open_labels
from heatk.algebra._monomials.enumeration import basis
from heatk.algebra._monomials.translation import Alphabet
from heatk.toolkit import backgrounds, convert, derivative, equal, integrate, parse, simplify

slow = pytest.mark.slow
FIELDS = {"B": "2-form", "H": "3-form", "S": "vector", "V": "traceless-tensor"}
OWN = Declarations(FIELDS | {"phi": "scalar", "chi": "scalar"}, ["Lambda", "y"])
LAMBDA = "Ric_{a b} = Lambda g_{a b}"
MAXWELL = "closed B, B_{a b;a} = 0"
EINSTEIN_MAXWELL = MAXWELL + ", Ric_{a b} = 1/2 B_{a c} B_{b c} - 1/8 g_{a b} B_{c d} B_{c d}"
SCALAR = (
    "Ric_{a b} = phi_{;a} phi_{;b} + g_{a b} (m^2 phi^2 + 1/2 y phi^4)/(d - 2), "
    "Box phi = m^2 phi + y phi^3"
)
AXION = "closed B, B_{a b;a} = epsilon_{a b c d} phi_{;a} B_{c d}, Box phi = B_{a b} B_{a b}"
DILATON = "Ric_{a b} = -2 phi_{;a b}, Box phi = 2 phi_{;a} phi_{;a}"
# The equations, the dimension, and the fields of the generic sums that are tried on them.
SYSTEMS = [
    (LAMBDA, None, "Riem Q"),
    ("R = Lambda", None, "Riem"),
    (EINSTEIN_MAXWELL, 4, "Riem B"),
    (SCALAR, None, "Riem phi"),
    (SCALAR, 3, "Riem phi"),
    (AXION, 4, "B phi"),
    ("F_{a b;a} = 0, Box Q = y Q^2", None, "F Q"),
    ("closed H, H_{a b c;a} = 0", None, "Riem H"),
    ("closed S, S_{a;a} = 0", None, "Riem S"),
    ("V_{a b;a} = 0, B_{a b;b} = 0", None, "V B"),
    ("Box phi = y chi^2, Box chi = m^2 phi", None, "phi chi"),
]
DEEPER = "F_{a b;a} = 0, Box Q = y Q^2", "closed S, S_{a;a} = 0"


def on_shell(e, assume, dimension=None, **options):
    return simplify(e, assume=assume, dimension=dimension, declared=OWN, **options)


def generic(fields, weight, free="", odd=False):
    """Each product of the fields with a random coefficient. Every field has weight two here."""
    alphabet, rng = Alphabet(own_tensors(OWN)), random.Random(weight)
    kinds = [alphabet.kinds[name] for name in fields.split()]
    states = basis(kinds, weight, open_labels(len(free)), EPSILON.head() * odd)
    numbers = {state: Fraction(rng.randrange(1, 10**6)) for state in states}
    return Expression(alphabet.decode({(): numbers}, free, ordinary_factors), free, declared=OWN)


@pytest.mark.parametrize(
    ("assume", "dimension", "left", "right"),
    [
        (LAMBDA, None, "R", "d Lambda"),
        (LAMBDA, None, "R_{a b c d;a}", "0"),
        ("R_{a b} - 1/2 R g_{a b} + Lambda g_{a b} = 0", None, "R", "2 d Lambda/(d - 2)"),
        ("closed B", None, "B_{a b;c e} + B_{b c;a e} + B_{c a;b e}", "0"),
        # Weitzenbock's and Bochner's formulas.
        (MAXWELL, None, "Box B_{a b}", "R_{a c} B_{c b} - R_{b c} B_{c a} - R_{a b c d} B_{c d}"),
        ("closed S, S_{a;a} = 0", None, "Box S_a", "R_{a b} S_b"),
        (
            "Box phi = 0",
            None,
            "1/2 Box (phi_{;a} phi_{;a})",
            "phi_{;a b} phi_{;a b} + R_{a b} phi_{;a} phi_{;b}",
        ),
        ("F_{a b;a} = 0, flat", None, "Box F_{a b}", "2 [F_{a c}, F_{b c}]"),
        # Rainich's conditions.
        (EINSTEIN_MAXWELL, 4, "R", "0"),
        (EINSTEIN_MAXWELL, 4, "R_{a c} R_{b c}", "1/4 g_{a b} R_{c d} R_{c d}"),
        (
            EINSTEIN_MAXWELL,
            4,
            "int tr(B_{a b;c} B_{a b;c})",
            "int tr(R_{a b c d} B_{a b} B_{c d} - 4 R_{a b} R_{a b})",
        ),
        (SCALAR, 4, "int tr(phi_{;a} phi_{;a})", "int tr(-m^2 phi^2 - y phi^4)"),
        # A current that only the linear equation conserves.
        (SCALAR, None, "int tr(m^2 phi + y phi^3)", "0"),
        ("Box phi = y chi^2, Box chi = 0", None, "int tr(chi^3)", "0"),
        ("S_{a;a} = phi^2", None, "int tr(phi^2)", "0"),
    ],
)
def test_known_consequences(assume, dimension, left, right):
    assert equal(left, right, assume=assume, dimension=dimension, declared=OWN)
    assert not equal(left, right, dimension=dimension, declared=OWN)


def test_what_differs_on_shell():
    terms = ["R_{a b} R_{a b}", "R_{a b c d} B_{a b} B_{c d}", "(B_{a b} B_{a b})^2"]
    for a, b in combinations(terms, 2):
        e = on_shell(f"int tr({a})", EINSTEIN_MAXWELL, 4)
        assert not equal(e, f"int tr({b})")


def test_a_cosmological_constant_agrees_with_an_einstein_space():
    entry = heatk.dcl(3, xi="xi")
    assert equal(on_shell(entry, LAMBDA), on_shell(simplify(entry, assume="einstein"), LAMBDA))


@pytest.mark.parametrize(("assume", "dimension", "fields"), SYSTEMS)
def test_derivatives_of_each_equation_vanish(assume, dimension, fields):
    for equation in on_shell("1", assume, dimension).equations:
        zero = equation.zero()
        for indices in ("x",), ("x", "x"), zero.free_indices[:1], ("x", *zero.free_indices[:2]):
            derived = derivative(zero.replace(dimension=dimension), *indices)
            assert not on_shell(derived, assume, dimension)


@pytest.mark.parametrize(
    ("assume", "dimension", "fields", "weight"),
    [
        *(pytest.param(*own, 5, marks=[slow] * bool(own[1])) for own in SYSTEMS),
        *(pytest.param(*own, 7, marks=slow) for own in SYSTEMS if own[0] in (LAMBDA, *DEEPER)),
    ],
)
def test_the_form_does_not_depend_on_the_route(assume, dimension, fields, weight):
    for odd in (False, True)[: 1 + (dimension == 4)]:
        vector = generic(fields, weight, "z", odd) + generic(fields, weight - 1, "z", odd)
        divergence = vector.replace(terms=leibniz(vector.terms, "z"), free_indices=())
        reduced = on_shell(divergence, assume, dimension)
        assert reduced.terms == derivative(on_shell(vector, assume, dimension), "z").terms
        assert not integrate(reduced)


def test_a_dilaton_reduces_at_a_point_only():
    e = on_shell("R", DILATON)
    assert equal(e, "-4 phi_{;a} phi_{;a}") and not equal(e, "0")
    with pytest.raises(HeatKError, match="ever higher powers"):
        integrate(e)


def test_reissner_nordstrom_in_components():
    hole = backgrounds.reissner_nordstrom()
    r, q = hole.coordinates[1], next(s for s in hole.metric.free_symbols if s.name == "q")
    field = sympy.zeros(4)
    field[0, 1], field[1, 0] = 2 * q / r**2, -2 * q / r**2
    hole = hole.with_fields(B=field)
    e = generic("Riem B", 6)
    reduced = on_shell(e, EINSTEIN_MAXWELL, 4).replace(equations=())
    assert not {f.tensor for term in reduced.terms for f in term.factors} & {"R", "Ric"}
    assert sympy.cancel(hole.evaluate(e)) != 0
    assert sympy.cancel(hole.evaluate(e - reduced)) == 0


def test_the_weyl_basis_on_shell():
    square = on_shell("R_{a b c d} R_{a b c d}", LAMBDA, 4, weyl=True)
    assert str(square) == "8/3 Lambda^2 + C_{a b c d} C_{a b c d}"


def test_commas_in_an_equation():
    assume = r"flat, Box Q = [F_{a b}, [F_{a b}, Q]] + 2\,y\,Q, no-f"
    assert equal("Box Q", "2 y Q", assume=assume, declared=OWN)
    assert simplify("F_{a b} + R_{a b}", assume="F = 0").assumptions == ("no-gauge-field",)


@pytest.mark.parametrize(
    ("assume", "message"),
    [
        ("flat, " + LAMBDA, "contradict"),
        (LAMBDA + ", R = 0", "contradict"),
        ("no-potential, Box Q = R", "assumed to be zero"),
        ("Box phi = phi Box phi", "without end"),
        ("Ric_{a b} = R_{a c d e} R_{b c d e}", "without end"),
        ("Box phi = Box chi, Box chi = Box phi", "without end"),
        ("Box phi = R phi, R = phi Box phi", "without end"),
        ("phi^2 = 1", "Write it as Ric"),
        ("Ric_{a b} = R g_{a b}/d", "assume 'einstein'"),
        ("S_{a;a} = S_b", "different free indices"),
        ("Box phi = 0 = R", "one = between"),
        ("closed V", "declared vector or form"),
        ("closed F", "declared vector or form"),
        ("closed W", "Unknown form"),
        ("closed B, Box B_{a b} = 0", "divergence instead"),
        (AXION, "dimension 4"),
    ],
)
def test_equations_that_are_refused(assume, message):
    with pytest.raises(HeatKError, match=message):
        on_shell("Box phi + R", assume)


@pytest.mark.parametrize(
    "assume",
    [EINSTEIN_MAXWELL, "Ric_{a b} = phi_{;a} phi_{;b}", "B_{a b;a} = S_b", "Box B_{a b} = S_a S_b"],
)
def test_a_hidden_condition_is_reported(assume):
    with pytest.warns(HeatKWarning, match="also imply"):
        e = on_shell("phi", assume)
    assert equal(e, "phi")
    with pytest.raises(HeatKError, match=r"Cannot decide.*also imply"):
        equal(e, "0")


@pytest.mark.parametrize(
    ("assume", "dimension"),
    [(LAMBDA, 2), (LAMBDA + ", constant", None), ("Box S_a = m^2 S_a", None)],
)
def test_equal_does_not_guess(assume, dimension):
    with pytest.raises(HeatKError, match="Cannot decide"):
        equal("int tr(chi^2)", "0", assume=assume, dimension=dimension, declared=OWN)


def test_results_keep_their_equations():
    e = on_shell("phi", SCALAR, 4)
    assert equal(derivative(e, "a", "a"), "m^2 phi + y phi^3")
    assert (2 * e * e - parse("R")).equations == e.equations
    assert pickle.loads(pickle.dumps(e)) == e
    assert on_shell("phi", list(map(str, e.equations)), 4) == e
    assert simplify("1", assume=e.equations).declared == OWN


@pytest.mark.parametrize(
    "convention",
    [*heatk.conventions().values(), Convention(ricci_sign=-1, commutator_factor="-i")],
)
def test_equations_in_other_conventions(convention):
    assume = [LAMBDA, "Box phi = m^2 phi + R phi"]
    text = "R_{a b} phi_{;a} phi_{;b} + R Box phi"
    there = convert(on_shell("1", assume), convention)
    assert equal(
        convert(parse(text, declared=OWN), convention), convert(on_shell(text, assume), convention)
    )
    assert Expression.from_json(there.to_json()) == there
    assume = [LAMBDA, "F_{a b;a} = i S_b, S_{a;a} = 0"]
    typed = on_shell("R_{a b} S_a + F_{a b;a}", assume, convention=convention)
    assert equal(typed, "(Lambda + i) S_b")
    assert Expression.from_json(typed.to_json()) == typed


def test_the_frozen_sample():
    text = (DATA / "format-2" / "on-shell.json").read_text()
    validate = fastjsonschema.compile(
        json.loads((ROOT / "generator" / "schema" / "table-2.schema.json").read_text())
    )
    e = Expression.from_json(text)
    validate(json.loads(text))
    validate(json.loads(e.to_json()))
    assert list(map(str, e.equations)) == ["closed B", "B_{a b;a} = 0", "R_{a b} = Lambda g_{a b}"]
    assert equal(e, "2 Lambda epsilon_{a b c d} B_{a b} B_{c d}")
    for old, new in ('"closed": "B"', '"closed": "V"'), ('["B", ["a"]', '["B", ["c"]'):
        with pytest.raises(HeatKError, match="not a heatk table"):
            Expression.from_json(text.replace(old, new))
