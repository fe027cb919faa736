"""JSON is read strictly, and within the limits of typed text."""

import json

import pytest
from support import ROOT

from heatk import Expression, HeatKError, _limits
from heatk._entry import ASSUMPTIONS

R = ["R", [], []]


def document(term=None, **header):
    term = {"coefficient": "1", "factors": [R]} | (term or {})
    head = {"format": 1, "free_indices": [], "symmetrized": False}
    return json.dumps(head | {"convention": {"name": "avramidi"}, "terms": [term]} | header)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (document(k=1_000_000), "2k + n is above the limit, 16"),
        (document(k=8, free_indices=["a"]), "2k + n is above"),
        (document({"parameters": {"xi": 10**9}}), "power of xi is above the limit, 32"),
        (document({"parameters": {"d-2": -33}}), "power of d-2"),
        (document(assumptions=[1]), "Unknown assumption 1"),
        (document(assumptions=["flta"]), "Did you mean 'flat'"),
        (document(dimension=0), "dimension cannot be 0"),
        (document(dimension=1001), "dimension is above"),
        (document(field="a\nb"), "field cannot be"),
        (document({"factors": [R] * 9}), "weight is above"),
        (document({"factors": [["g", [], [f"a{i}"] * 2] for i in range(33)]}), "factors is above"),
        (document({"coefficient": "1" * 201}), "above the limit, 200"),
        (document({"coefficient": True}), "rational"),
        (document({"parameter": {"xi": 1}}), "Did you mean 'parameters'"),
        (document({"factors": [["Q", "aa", []]]}), "[derivatives]"),
        (document({"factors": [["Q", ["a" + "1" * 5000] * 2, []]]}), "length of an index"),
        (document(terms=[1]), "in term 1"),
        (document(terms=[], free_indices=[f"a{i}" for i in range(999)]), "free indices"),
        (document(terms=[], free_indices=["mu", "μ"]), "repeated"),
        (document(convention={"name": "dewitt", "xi": "1/6"}), "lacks normalization"),
        (document(convention={"name": "own", "scale": "2"}), "scale goes only"),
        (document(convention={"normalization": "custom", "scale": "0"}), "scale cannot"),
        (document().replace('"1"', '"1", "coefficient": "2"'), "'coefficient' is repeated"),
        (document().replace('"1"', "0.5000000000000000000001"), "rounded"),
        (document(format=1.0), "whole number"),
        (document()[:-1] + ",}", "no comma"),
        ("[]", "must be an object"),
    ],
    ids=lambda value: value[-30:],
)
def test_refused(text, message):
    with pytest.raises(HeatKError) as caught:
        Expression.from_json(text)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("term", "text"),
    [
        ({"parameters": {"xi": 32}}, "xi^{32} R"),
        ({"parameters": {"i": 2, "m": 0}}, "-R"),
        ({"coefficient": "0"}, "0"),
        ({"coefficient": 0.25}, "1/4 R"),
    ],
)
def test_read(term, text):
    assert str(Expression.from_json(document(term))).replace("^32", "^{32}") == text


def test_the_reader_the_schema_and_the_toolkit_agree():
    schema = json.loads((ROOT / "generator/schema/table.schema.json").read_bytes())
    header, term = schema["properties"], schema["definitions"]["term"]["properties"]
    assert set(ASSUMPTIONS) == set(header["assumptions"]["items"]["enum"])
    assert 2 * header["k"]["maximum"] == _limits.MAX_WEIGHT
    assert header["dimension"]["maximum"] == _limits.MAX_DIMENSION
    assert term["factors"]["maxItems"] == _limits.MAX_FACTORS
    assert term["parameters"]["additionalProperties"]["maximum"] == _limits.MAX_EXPONENT
