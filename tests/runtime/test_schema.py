"""The shipped JSON Schema accepts what heatk writes, and refuses what is broken."""

import copy
import json
from fractions import Fraction

import fastjsonschema
import pytest
from support import DATA, ROOT

import heatk
from heatk import Convention, Expression, Factor, Term
from heatk._entry import entry_named
from heatk._tensors import BUILT_IN
from heatk._terms import GREEK

TABLES = sorted((ROOT / "generated" / "json").glob("*.json"))
QUICK_BYTES = 300_000

DOCUMENT = {
    "format": 1,
    "k": 1,
    "free_indices": ["u1"],
    "symmetrized": False,
    "convention": {"name": "avramidi"},
    "terms": [
        {"coefficient": "1/2", "parameters": {"xi": 1}, "factors": [["R", ["u1"], []]]},
        {"coefficient": "-1/6", "factors": [["F", ["a"], ["u1", "a"]]]},
    ],
}
MISSING = object()


def compiled(name):
    return fastjsonschema.compile(json.loads((ROOT / "generator" / "schema" / name).read_bytes()))


@pytest.fixture(scope="module")
def validate():
    return compiled("table.schema.json")


@pytest.fixture(scope="module")
def validate_2():
    return compiled("table-2.schema.json")


def test_there_are_tables_to_validate():
    assert "a2.json" in [path.name for path in TABLES]


@pytest.mark.parametrize(
    "path",
    [
        pytest.param(p, id=p.stem, marks=[pytest.mark.slow] * (p.stat().st_size > QUICK_BYTES))
        for p in TABLES
    ],
)
def test_shipped_table(validate, validate_2, path):
    (validate_2 if entry_named(path.stem).operator else validate)(json.loads(path.read_bytes()))


def test_a_stored_operator(validate_2):
    path = DATA / "format-2" / "folder" / "json" / "drift_b1.json"
    validate_2(document := json.loads(path.read_bytes()))
    del document["operator"]["parsed"]["factors"][0]["f"]["indices"]
    with pytest.raises(fastjsonschema.JsonSchemaException):
        validate_2(document)


def test_a_document_written_by_hand(validate):
    validate(DOCUMENT)


@pytest.mark.parametrize(
    "convention",
    [
        *heatk.conventions().values(),
        Convention("μ", xi="xi", field_strength="Omega", commutator_factor="-i"),
        Convention(normalization=lambda k, n: Fraction(-1, 3), van_vleck="included"),
    ],
)
def test_a_result_with_every_key(validate, convention):
    powers = (("d", 2), ("d-1", -1), ("d-2", -1), ("i", 1), ("m", 2), ("xi", 1))
    terms = [
        Term(Fraction(-3, 7), (Factor(tensor, ("a",) * (rank % 2), tuple("aabb"[:rank])),), powers)
        for tensor, rank in ((t.name, t.rank) for t in BUILT_IN.values() if t.name != "epsilon")
    ]
    terms += [Term(Fraction(2), (Factor("g", (), (name, name)),)) for name in GREEK.values()]
    setting = {"assumptions": ["flat"], "field": "dirac", "dimension": 4}
    e = Expression(terms, convention=convention, k=2, integrated=True, **setting)
    validate(json.loads(e.to_json()))


@pytest.mark.parametrize(
    ("place", "value"),
    [
        ("format", 2),
        ("format", True),
        ("k", -1),
        ("terms", MISSING),
        ("comment", "unknown"),
        ("symmetrized", "no"),
        ("integrated", True),
        ("free_indices", ["u1", "u1"]),
        ("free_indices.0", "ab"),
        ("convention.name", MISSING),
        ("convention.box_sign", 0),
        ("convention.xi", 0.25),
        ("convention.normalization", "custom"),
        ("convention.scale", "2"),
        ("convention.sign", 1),
        ("terms.0.coefficient", 0.5),
        ("terms.0.coefficient", "0.5"),
        ("terms.0.coefficient", "1/0"),
        ("terms.0.coefficient", "0"),
        ("terms.0.factors", MISSING),
        ("terms.0.parameters", {}),
        ("terms.0.parameters.xi", 0),
        ("terms.0.parameters.xi", "1"),
        ("terms.0.parameters.pi", 1),
        ("terms.1.factors.0", ["F", ["a"]]),
        ("terms.1.factors.0.0", "E"),
        ("terms.1.factors.0.0", "Riem"),
        ("terms.1.factors.0.1", "a"),
        ("terms.1.factors.0.2", ["u1"]),
        ("terms.1.factors.0.2.0", 1),
    ],
    ids=lambda value: "missing" if value is MISSING else str(value),
)
def test_broken_documents(validate, place, value):
    document = part = copy.deepcopy(DOCUMENT)
    *path, last = (int(key) if key.isdigit() else key for key in place.split("."))
    for key in path:
        part = part[key]
    if value is MISSING:
        del part[last]
    else:
        part[last] = value
    with pytest.raises(fastjsonschema.JsonSchemaValueException):
        validate(document)
