"""The epsilon tensor, and traceless tensors."""

import json
import random
from itertools import permutations

import numpy as np
import pytest
from generic_terms import generic, invariants, leibniz
from sympy import LeviCivita

from heatk import Declarations, Expression, HeatKError
from heatk.toolkit import convert, derivative, equal, integrate, parse, simplify

OWN = Declarations({"S": "vector", "B": "2-form", "V": "traceless-tensor", "phi": "scalar"})
DUAL = "epsilon_{a b c d} F_{a b} F_{c d}"


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("epsilon_{a b c d} epsilon_{a b c d}", "24"),
        ("epsilon_{a b c d} epsilon_{a b e f}", "2 g_{c e} g_{d f} - 2 g_{c f} g_{d e}"),
        ("nabla_e epsilon_{a b c d}", "0"),
        ("epsilon_{a b c d} R_{a b c e}", "0"),
        ("epsilon_{a b c d} F_{a b;c}", "0"),
        (
            "epsilon_{a b c d} epsilon_{e f g h} R_{a b e f} R_{c d g h}",
            "4 (R^2 - 4 R_{a b} R_{a b} + R_{a b c d} R_{a b c d})",
        ),
        (
            "epsilon_{a b c e} B_{a b} B_{c f}",
            "1/4 g_{e f} epsilon_{a b c d} B_{a b} B_{c d}",
        ),
        # The left and the right dual of Weyl's tensor agree.
        ("epsilon_{a b e f} C_{e f c d}", "epsilon_{c d e f} C_{a b e f}"),
        ("int tr(epsilon_{a b c d} S_{a;b} F_{c d})", "0"),
        ("int tr(epsilon_{a b c d} S_{a;b} S_{c;d})", "0"),
    ],
)
def test_identities(left, right):
    assert equal(left, right, dimension=4, declared=OWN)


@pytest.mark.parametrize("density", [DUAL, "epsilon_{a b c d} R_{a b e f} R_{c d e f}"])
def test_topological_densities_are_not_covariant_divergences(density):
    assert not equal(f"int tr({density})", "0", dimension=4)


@pytest.mark.parametrize(
    ("weight", "free", "traced"),
    [
        (4, "", True),
        (6, "", False),
        (6, "", True),
        (5, "z", False),
        pytest.param(7, "z", True, marks=pytest.mark.slow),
        pytest.param(8, "", True, marks=pytest.mark.slow),
    ],
)
def test_the_basis_has_the_size_from_characters(weight, free, traced):
    e = simplify(generic(weight, free=free, odd=True, traced=traced), dimension=4)
    assert len(e.terms) == invariants(weight, len(free), 4, traced, odd=True)


@pytest.mark.parametrize("weight", [5, pytest.param(7, marks=pytest.mark.slow)])
def test_every_divergence_has_no_integral(weight):
    vector = generic(weight, free="z", odd=True)
    e = Expression(leibniz(vector.terms, "z"), dimension=4)
    assert simplify(e)
    assert not integrate(e)


def in_components(e):
    """The value for some integer components, with epsilon_1234 = 1."""
    rng, epsilon = random.Random(1), np.zeros((4,) * 4, dtype=np.int64)
    for order in permutations(range(4)):
        epsilon[order] = int(LeviCivita(*order))
    b, v = np.array([rng.randrange(-5, 6) for _ in range(32)]).reshape(2, 4, 4)
    unit = np.eye(4, dtype=np.int64)
    values = {"B": b - b.T, "V": 2 * (v + v.T) - np.trace(v) * unit, "S": np.array([1, -2, 3, 5])}
    values |= {"g": unit, "epsilon": epsilon}
    total = 0
    for number, factors, _ in e.terms:
        scripts = ",".join("".join(f.indices) for f in factors) + "->" + "".join(e.free_indices)
        value = np.einsum(scripts, *(values[f.tensor] for f in factors), optimize=True)
        total = total + number * np.asarray(value).astype(object)
    return total


@pytest.mark.parametrize(
    "text",
    [
        "epsilon_{a b c e} B_{a f} V_{f b} B_{c h} S_h",
        "epsilon_{a b c e} epsilon_{f h j k} epsilon_{a f p q} B_{b h} V_{c j} S_e S_k",
        "V_{a b} V_{b c} V_{c e} V_{e f} + V_{a f} V_{b b}",
    ],
)
def test_reducing_keeps_the_components(text):
    e = parse(text, declared=OWN)
    assert np.any(in_components(e))
    assert np.all(in_components(simplify(e, dimension=4)) == in_components(e))


@pytest.mark.parametrize("dimension", [None, 3, 6])
def test_it_needs_four_dimensions(dimension):
    with pytest.raises(HeatKError, match="epsilon is a tensor of dimension 4"):
        simplify(DUAL, dimension=dimension)


def test_a_declared_name_hides_it():
    assert str(simplify("epsilon_{a;a}", declared=Declarations({"epsilon": "vector"}))) == (
        "epsilon_{a;a}"
    )
    assert equal("nabla_a (epsilon R)", "epsilon R_{;a}", declared=Declarations({}, ["epsilon"]))


def test_it_is_printed_and_stored():
    e = simplify(DUAL + " R_{e f} R_{e f}", dimension=4)
    assert equal(e, str(e)) and equal(e, e.latex())
    assert json.loads(e.to_json())["format"] == 2
    assert Expression.from_json(e.to_json()) == e
    with pytest.raises(HeatKError, match='epsilon needs "format": 2'):
        Expression.from_json(e.to_json().replace('"format": 2', '"format": 1'))


def test_reversing_the_metric_commutes_with_the_product_of_two():
    text = "epsilon_{a b c d} epsilon_{a b c e} R_{d e}"
    reduced_first = convert(simplify(text, dimension=4), "birrell-davies")
    assert equal(convert(parse(text).replace(dimension=4), "birrell-davies"), reduced_first)


def test_a_traceless_tensor():
    assert equal("V_{a a;b c} + V_{b c}", "V_{c b}", declared=OWN)
    assert not derivative(parse("g_{a b} V_{a b} phi", declared=OWN), "c")
    assert not equal("V_{a b;a}", "0", declared=OWN)
    # Cayley and Hamilton.
    assert not simplify("V_{a b}", dimension=1, declared=OWN)
    assert equal("V_{a c} V_{c b}", "1/2 g_{a b} V_{c e} V_{c e}", dimension=2, declared=OWN)
    fourth = "V_{a b} V_{b c} V_{c e} V_{e a}", "1/2 V_{a b} V_{a b} V_{c e} V_{c e}"
    assert equal(*fourth, dimension=3, declared=OWN)
    assert not equal(*fourth, dimension=4, declared=OWN)
