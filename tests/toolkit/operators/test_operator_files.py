"""Operator files: however they were saved, and one message with the line for each fault."""

import json

import pytest

from heatk import Convention, HeatKError
from heatk.toolkit import Operator, equal, field_trace, load_operator

PLAIN = """\
format: 1
name: mixed
parameters: [Lambda, y]
background:
  phi: scalar
  S: vector
  V: {type: symmetric-tensor, matrix: true}
charged: true
acts_on: {h: symmetric-tensor, f: scalar}
operator:
  h_{a b}: -Box h_{a b} - 2 R_{a c b d} h_{c d} - 2 Lambda h_{a b} + phi_{;a b} f
  f: -Box f + 2 S_a f_{;a} + V_{a b} h_{a b} + y phi^2 f
"""
KEYS = {
    "name": "mixed",
    "parameters": ["Lambda", "y"],
    "background": {
        "phi": "scalar",
        "S": "vector",
        "V": {"type": "symmetric-tensor", "matrix": True},
    },
    "charged": True,
    "acts_on": {"h": "symmetric-tensor", "f": "scalar"},
    "operator": {
        "h_{a b}": "-Box h_{a b} - 2 R_{a c b d} h_{c d} - 2 Lambda h_{a b} + phi_{;a b} f",
        "f": "-Box f + 2 S_a f_{;a} + V_{a b} h_{a b} + y phi^2 f",
    },
}


@pytest.fixture
def load(tmp_path):
    def read(text):
        path = tmp_path / "mine.yaml"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return load_operator(path)

    return read


def test_a_file_is_the_operator_with_its_keys(load):
    assert load(PLAIN) == Operator(**KEYS)
    assert load(PLAIN.replace("name: mixed\n", "")).name == "mine"


@pytest.mark.parametrize(
    "saved",
    [
        PLAIN.encode("utf-16"),
        PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
        PLAIN.replace("  ", "\t"),
        PLAIN.replace("- ", "\u2212\u00a0").replace("-Box", "\u2013Box"),
        PLAIN.replace("-Box", "- Box"),
        PLAIN.replace("f: -Box f + 2", "f: >\n    -Box f  # kinetic\n    + 2"),
        PLAIN.replace(" - 2 Lambda", "\n    - 2 Lambda"),
        PLAIN.replace("[Lambda, y]", "Lambda, y").replace("charged: true", "Charged: Yes"),
        PLAIN.replace("symmetric-tensor", "Symmetric tensor") + "assume:\n",
        f"```yaml\n{PLAIN}```\n",
        json.dumps({"format": 1} | KEYS, indent=2),
    ],
    ids=range(11),
)
def test_however_it_was_saved(load, saved):
    assert load(saved)._document() == Operator(**KEYS)._document()


def test_a_convention_by_name_or_by_its_fields(load):
    start = "format: 1\nacts_on: {f: scalar}\noperator: {f: -Box f + R f}\nconvention: "
    assert load(start + "Vassilevich").convention.name == "vassilevich"
    flipped = load(start + "{riemann_sign: -1, ricci_sign: -1}")
    assert flipped.convention == Convention("custom", riemann_sign=-1, ricci_sign=-1)
    assert equal(field_trace(1, flipped, convention="dewitt"), "7/6 R")


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("format: 1", "format: 2", 1, "Upgrade"),
        ("format: 1\n", "", 1, "format is missing"),
        ("acts_on", "acts-on", 9, "nearest valid key is 'acts_on'"),
        ("acts_on: {h: symmetric-tensor, f: scalar}", "acts_on:", 9, "missing or empty"),
        ("[Lambda, y]", "[Lambda, y, R]", 3, "R has a meaning"),
        ("S: vector", "S: vectr", 6, "Did you mean 'vector'"),
        ("S: vector", "phi: vector", 6, "repeated"),
        ("matrix: true", "matrix: perhaps", 7, "true or false"),
        ("f: scalar}", "f: twistor}", 9, "twistor"),
        ("y phi^2 f", "y f^2", 12, "linear"),
        ("y phi^2 f", "y phi^2", 12, "linear"),
        ("y phi^2 f", "z phi^2 f", 12, "z"),
        ("S_a f_{;a}", "S_a f_{;b}", 12, "indices"),
        ("f: -Box f + 2 S_a", "f: >\n    -Box f\n    + 2 W_a", 14, "W"),
        ("+ y phi^2 f", "\n    + y phi^2 f\n    + z f", 14, "z"),
        ("f: -Box f", "f:\n    - Box f", 13, "formula"),
        ("f: -Box f", "f: [Q, Q] f - Box f", 12, "single quotes"),
        ("charged: true", "convention: dewit", 8, "dewitt"),
        ("charged: true", "charged: true\nassume:\n- flat\n- round", 11, "round"),
        ("mixed", "!!python/name:os.system", 2, "tags"),
    ],
)
def test_a_fault_names_the_file_the_line_and_the_cause(load, old, new, line, cause):
    with pytest.raises(HeatKError, match=rf"(?s)^\S*mine\.yaml, line {line}: .*{cause}"):
        load(PLAIN.replace(old, new))


def test_an_operator_that_is_not_of_laplace_type_is_refused_at_its_line(load):
    text = "format: 1\nacts_on: {v: vector}\noperator:\n  v_a: -Box v_a + v_{b;a b}/2\n"
    with pytest.raises(HeatKError, match=r"mine\.yaml, line [34]: "):
        field_trace(1, load(text), dimension=4)


def test_the_limit_on_a_file(load):
    with pytest.raises(HeatKError, match="65,536 bytes"):
        load(PLAIN + "#" * 70_000)
