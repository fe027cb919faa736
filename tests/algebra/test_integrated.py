"""Traces, and integrals of traces."""

from fractions import Fraction
from math import factorial

import pytest
import sympy
from generic_terms import generic, leibniz, only
from support import DATA, verified

import heatk
from heatk import Expression, HeatKError
from heatk._entry import Entry
from heatk.generator._size import estimated_terms
from heatk.toolkit import backgrounds, equal, integrate, integrated, parse, simplify, trace

slow = pytest.mark.slow


def fields(flat):
    return "QF" if flat else "QFR"


def test_a_trace_allows_cyclic_moves_and_no_others():
    assert len(simplify("Q Q_{;a} - Q_{;a} Q").terms) == 2
    assert not trace("Q Q_{;a} - Q_{;a} Q")
    assert not trace("Q F_{a b} Q_{;c} - F_{a b} Q_{;c} Q")
    assert trace("Q F_{a b} Q_{;c} - F_{a b} Q Q_{;c}")
    assert trace("Box Q")


@pytest.mark.parametrize(
    ("given", "value"),
    [
        ("Box R + Box Q + R_{a b;a b}", "0"),
        ("Q Box Q", "-Q_{;a} Q_{;a}"),
        ("Q^2 Box Q", "-2 Q Q_{;a} Q_{;a}"),
        ("R_{a b} Q_{;a b}", "-1/2 R_{;a} Q_{;a}"),
    ],
)
def test_integration_by_parts(given, value):
    assert integrate(given) == integrate(value)


def test_bochners_formula():
    hessian, value = "Q_{;a b} Q_{;a b}", "Box Q Box Q - R_{a b} Q_{;a} Q_{;b}"
    assert equal(integrate(hessian), integrate(value), assume="commuting-potential")
    assert not equal(integrate(hessian), integrate(value))


def test_integrals_print_as_in_the_literature():
    assert str(integrate("R Box R")) == "int tr(-R_{;a} R_{;a})"
    assert str(integrate("R_{a b} R_{;a b}")) == "int tr(-1/2 R_{;a} R_{;a})"
    derived = {
        f.tensor for t in integrate(generic(6, "R")).terms for f in t.factors if f.derivatives
    }
    assert derived == {"R", "Ric"}


def test_a3_has_ten_terms_of_curvature():
    assert len(integrated(3, assume="no-potential, no-gauge-field").terms) == 10


def test_gilkeys_a3_integrates_to_the_table():
    gilkey = parse((DATA / "gilkey-a6.txt").read_text(), "vassilevich")
    assert integrate(gilkey).terms == integrated(3, convention="vassilevich").terms


@pytest.mark.parametrize("convention", heatk.conventions())
def test_the_tables_are_the_integrals_of_the_entries(convention):
    pointwise = heatk.dcl(3, convention=convention, xi="xi")
    table = integrated(3, convention=convention, xi="xi")
    assert integrate(pointwise) == table
    assert integrate(table) == table


@pytest.mark.parametrize(("k", "assume"), [(3, ""), (4, "flat")])
def test_the_verifier_accepts_integrals(k, assume):
    assert verified(integrated(k, xi="xi", assume=assume))


def variation(e):
    """The functional derivative of an integral by Q."""
    total = []
    for term in e.terms:
        for i, factor in enumerate(term.factors):
            if factor.tensor == "Q":
                rest = term.factors[i + 1 :] + term.factors[:i]
                sign = (-1) ** len(factor.derivatives)
                moved = [term._replace(coefficient=sign * term.coefficient, factors=rest)]
                for index in factor.derivatives:
                    moved = leibniz(moved, index)
                total += moved
    return e.replace(terms=total, traced=False, integrated=False)


@pytest.mark.parametrize(("k", "assume"), [*((k, "") for k in range(1, 6)), (6, "flat")])
def test_the_variation_by_q_is_k_times_the_entry_before(k, assume):
    varied = variation(integrated(k, xi="xi", assume=assume))
    assert equal(varied, k * heatk.dcl(k - 1, xi="xi"))


@pytest.mark.parametrize(
    ("k", "flat"),
    [
        *((k, False) for k in range(1, 5)),
        (5, True),
        pytest.param(5, False, marks=slow),
        pytest.param(6, True, marks=slow),
    ],
)
def test_bases_have_the_dimensions_from_characters(k, flat):
    e = integrate(generic(2 * k, fields(flat), assumptions=["flat"] * flat))
    assert len(e.terms) == estimated_terms(Entry(k, integrated=True, flat=flat))


@pytest.mark.parametrize(
    ("weight", "assume", "dimension"),
    [
        *((weight, "", None) for weight in (4, 6, 8)),
        *((8, "", dimension) for dimension in (1, 2, 3, 4)),
        *((8, name, None) for name in ("flat", "abelian", "einstein", "maximally-symmetric")),
        (8, "ricci-flat", 4),
        pytest.param(10, "", None, marks=slow),
        pytest.param(10, "ricci-flat", 4, marks=slow),
        pytest.param(12, "flat", None, marks=slow),
    ],
)
def test_every_divergence_vanishes(weight, assume, dimension):
    vector = generic(weight - 1, fields(assume == "flat"), "z")
    divergence = Expression(leibniz(vector.terms, "z"), integrated=True)
    assert divergence
    assert not simplify(divergence, assume=assume, dimension=dimension)


@pytest.mark.parametrize(
    ("weight", "dimension", "size"), [(6, None, 2), (6, 4, 1), (8, None, 7), (8, 4, 2)]
)
def test_counterterms_of_pure_gravity(weight, dimension, size):
    e = generic(weight, "R", integrated=True)
    assert len(simplify(e, assume="ricci-flat", dimension=dimension).terms) == size


def test_the_ricci_flat_a3_agrees_with_schwarzschild():
    # The two densities differ by a divergence, which has no flux through the horizon.
    r = sympy.Symbol("r")
    e = integrated(3, convention="dewitt", assume="ricci-flat", dimension=4)
    difference = backgrounds.schwarzschild(1).evaluate(e) - (81 * r - 194) / (63 * r**9)
    assert sympy.integrate(sympy.expand(r**2 * difference), (r, 2, sympy.oo)) == 0


@pytest.mark.parametrize("k", range(1, 6))
def test_integrals_on_a_homogeneous_space(k):
    # The heat trace of the unit three-sphere is exp(t).
    e = integrated(k, convention="dewitt", assume="max-sym, no-q, no-gauge", dimension=3)
    assert [term.coefficient * 6**k for term in e.terms] == [Fraction(1, factorial(k))]


@pytest.mark.parametrize(
    ("dimension", "euler"), [(2, "R"), (4, "R^2 - 4 R_{ab} R_{ab} + R_{abcd} R_{abcd}")]
)
def test_the_euler_density_stays(dimension, euler):
    assert simplify(integrate(euler), dimension=dimension)
    assert not simplify(integrate(euler), dimension=dimension - 1)


def test_flat_space_is_the_curved_entry_without_curvature():
    curved = only(integrated(5), lambda factor: factor.tensor in ("Q", "F"))
    assert integrated(5, assume="flat").terms == curved.terms


def test_free_indices_and_bad_orders_are_refused():
    with pytest.raises(HeatKError, match="free indices a, b"):
        integrate("F_{a b}")
    with pytest.raises(HeatKError, match="non-negative integer"):
        integrated(-1)
    with pytest.raises(HeatKError, match="force=True"):
        integrated(7)
