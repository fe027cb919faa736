"""Actions of several species, their statistics, and the JSON of actions and Hadamard series."""

import json
import warnings
from fractions import Fraction

import fastjsonschema
import pytest
import sympy
from support import DATA, ROOT

from heatk import HeatKError, HeatKWarning
from heatk.toolkit import (
    Action,
    HadamardSeries,
    Operator,
    anomaly,
    divergence,
    effective_action,
    equal,
    hadamard,
    load_operator,
    subs,
)

DIRAC = DATA / "operators" / "dirac.yaml"
FLAT = {"charged": True, "assume": "flat", "convention": "dewitt"}


def value(action):
    (order,) = action.orders
    return order.expression * order.coefficient


def scalar(row, **keys):
    return Operator(acts_on={"f": "scalar"}, operator={"f": row}, **keys)


@pytest.mark.parametrize("count", ["Nf", sympy.Symbol("Nf")])
def test_a_number_of_flavours_as_a_symbol(count):
    # With one bundle for both, the beta function is as 11/3 - 4/3 Nf.
    total = divergence("maxwell", **FLAT) + count * divergence("dirac", **FLAT)
    assert equal(value(total), "int tr((11/3 - 4/3 Nf) F_{a b} F_{a b}) / 64")
    assert not subs(value(total), Nf=Fraction(11, 4))


@pytest.mark.parametrize("name", ["m", "R", "N_f", "2 N"])
def test_a_number_of_species_needs_a_name_of_its_own(name):
    with pytest.raises(HeatKError, match="name"):
        name * divergence("dirac")


def test_two_weyl_fermions_are_one_dirac_fermion():
    dirac = value(divergence("dirac"))
    assert dirac
    for half in "weyl", "majorana":
        assert equal(value(2 * divergence(half)), dirac)
        assert equal(value(2 * divergence(load_operator(DIRAC), statistics=half)), dirac)


def test_an_operator_s_statistics_are_never_guessed_in_silence():
    with pytest.warns(HeatKWarning, match="dirac, majorana or weyl"):
        boson = divergence(load_operator(DIRAC))
    assert equal(value(boson), -value(divergence("dirac")))
    with pytest.warns(HeatKWarning, match="complex"):
        divergence(scalar("-Box f", charged=True))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        own = divergence(scalar("-Box f", charged=True), statistics="complex")
    assert own.gauged
    assert equal(value(own), value(divergence("massless-scalar", charged=True)))


def test_the_series_of_an_operator():
    own = effective_action(3, scalar("-Box f + R f/6"))
    named = effective_action(3, "conformal-scalar")
    assert not any(order.expression for order in (own - named).orders)
    assert own.orders[3].expression


def test_the_cutoff_is_not_the_cosmological_constant():
    action = divergence("graviton", assume=["R_{a b} = Lambda g_{a b}"])
    assert "ln(Lambda_UV^2/m^2)" in str(action)
    assert equal(value(action), "-int tr(212 R_{abcd} R_{abcd} - 2088 Lambda^2) / (180 * 32)")


@pytest.mark.parametrize(
    ("field", "c"), [("massless-scalar", 1), ("dirac", 1), ("majorana", Fraction(1, 2))]
)
def test_central_charges(field, c):
    assert anomaly(field, dimension=2) == (c,)


def test_the_central_charge_of_the_string_s_ghosts():
    # Under a Weyl transformation, P^dagger P on vectors scales with weight 2, and P P^dagger on
    # traceless tensors with weight -1.
    vector = Operator(acts_on={"v": "vector"}, operator={"v_a": "-Box v_a - R v_a/2"})
    row = {"h_{a b}": "-Box h_{a b} + R h_{a b}"}
    tensor = Operator(acts_on={"h": "traceless-tensor"}, operator=row)
    assert anomaly({vector: -2, tensor: 1}, 2).c == -26


def test_a_background_field_is_no_part_of_a_and_c():
    keys = {"background": {"V": "symmetric-tensor"}, "acts_on": {"v": "vector"}}
    shifted = Operator(**keys, operator={"v_a": "-Box v_a + R_{a b} v_b + V_{a b} v_b"})
    assert anomaly(shifted) == anomaly("vector")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: anomaly("dirac", 8), "2, 4 and 6"),
        (lambda: anomaly("maxwell", 6), "not conformal"),
        (lambda: anomaly(scalar("-Box f", assume="ricci-flat")), "on shell"),
        (lambda: divergence("dirac", statistics=1), "its own statistics"),
        (lambda: divergence(statistics="fermion"), "Choose from"),
        (lambda: divergence(statistics=0), "cannot be 0"),
        (lambda: effective_action(1, scalar("-Box f + m^2 f")), "Leave m out"),
        (lambda: effective_action(1, "graviton"), "divergence"),
    ],
)
def test_bad_requests(call, message):
    with pytest.raises(HeatKError, match=message):
        call()


def validate(text):
    def check(name, data):
        schema = json.loads((ROOT / "generator" / "schema" / f"{name}.schema.json").read_bytes())
        fastjsonschema.validate(schema, data)

    check("series-2", data := json.loads(text))
    last = data["orders"][-1]["expression"] if "orders" in data else data["coefficients"][-1]
    check("table" if last["format"] == 1 else "table-2", last)


@pytest.mark.parametrize(
    "make",
    [
        lambda: effective_action(2, "dirac", dimension=3, charged=True) / 2,
        lambda: "N" * divergence("scalar", xi="xi") + divergence("maxwell"),
        lambda: divergence("graviton", assume=["R_{a b} = Lambda g_{a b}"]),
        lambda: hadamard(0, 2, xi="xi", general=True, convention="dewitt"),
    ],
)
def test_json_reads_back_equal(make):
    series = make()
    validate(series.to_json())
    assert type(series).from_json(series.to_json()) == series


def test_frozen_samples():
    action, series = ((DATA / "format-2" / f"{n}.json").read_text() for n in ("action", "hadamard"))
    validate(action), validate(series)
    assert equal(value(Action.from_json(action)), "int tr(-Nf F_{a b} F_{a b} / 48)")
    first, second = HadamardSeries.from_json(series).coefficients
    assert equal(first, "m^2/2 + (xi - 1/6) R/2")
    assert equal(second, "(xi - 1/6) R_{;u1}/4")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format": 2', '"format": 3', "format 3"),
        ('"action"', '"hadamard-series"', '"kind": "action"'),
        ('"gauged"', '"gaged"', "Did you mean 'gauged'"),
        ('"gauged": true', '"gauged": 1', "cannot be 1"),
        ('"pi_power": -2', '"pi_power": 2', "pi_power"),
        ('"dimension": 4', '"dimension": 4, "dimension": 4', "repeated"),
        ('["F"', '["G"', "order 2 is not a heatk table"),
        ("]", "", "not a heatk action"),
    ],
)
def test_broken_json(old, new, message):
    with pytest.raises(HeatKError, match=message):
        Action.from_json((DATA / "format-2" / "action.json").read_text().replace(old, new, 1))


def test_the_divergence_of_a_product_is_the_sum_of_its_factors():
    rows = [{"f": "-Box f + R f"}, {"f": "-Box f + m^2 f"}]
    whole = Operator(acts_on={"f": "scalar"}, operator=rows)
    parts = [scalar(row["f"]) for row in rows]
    assert equal(value(divergence(whole)), value(sum(map(divergence, parts))))
    assert anomaly(whole) == anomaly(dict.fromkeys(parts, 1))
    with pytest.raises(HeatKError, match="second order"):
        effective_action(1, whole)
