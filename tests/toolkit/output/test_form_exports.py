"""HeatK's X and K have no weight, as g has none. Their derivatives must still be exported."""

import pytest

from heatk.toolkit import booth, export

FORMS = {"X": {"evaluate_zz": False}, "K": {"evaluate_k": False}}


@pytest.mark.parametrize("letter", FORMS)
@pytest.mark.parametrize("name", ["sympy", "wolfram", "xact", "form", "cadabra"])
def test_every_factor_is_written(letter, name):
    e = booth.dcl(3, **FORMS[letter])
    orders = [len(f.derivatives) for t in e.terms for f in t.factors if f.tensor == letter]
    text = export(e, name)
    assert orders
    # Once in each term, and at least once where it is declared, but for plain Wolfram Language.
    for order in set(orders):
        assert text.count(f"D{order}Op{letter}") >= orders.count(order) + (name != "wolfram")


@pytest.mark.parametrize("letter", FORMS)
def test_sympy_has_every_term(letter):
    e = booth.dcl(2 if letter == "K" else 3, **FORMS[letter])
    assert len(e.to_sympy().args) == len(e.terms)
