"""Declared names stay text in every export, whatever they mean to the program that reads it."""

import os
import re

import pytest
from output_tools import program, run
from sympy.tensor.tensor import canon_bp

from heatk import Declarations
from heatk.toolkit import export, parse, simplify

# Keywords and built-ins of FORM, Cadabra, Wolfram Language and Python.
FIELDS = {
    "Local": "scalar",
    "lambda": "scalar",
    "N": "vector",
    "Sum": "2-form",
    "import": "traceless-tensor",
    "Rational": {"type": "scalar", "matrix": True},
}
PARAMETERS = ["E", "I", "id1", "print", "Quit", "result", "j1"]
AWKWARD = parse(
    "E I Local lambda N_a N_a + id1 print import_{a b} import_{a b} Rational"
    " + Quit epsilon_{a b c d} Sum_{a b} Sum_{c d} + result j1 lambda_{;a} N_a / (E + 1)",
    declared=Declarations(FIELDS, PARAMETERS),
).replace(dimension=4)
PLAIN = Declarations({"T": "traceless-tensor", "phi": "scalar"}, ["y"])
SQUARE = parse("epsilon_{a b c e} epsilon_{a b c e}").replace(dimension=4)


def on_shell():
    text = "y T_{a b} phi_{;a b}"
    return simplify(text, declared=PLAIN, assume=["Box phi = y phi / (y + 1)", "T_{a b;a} = 0"])


@pytest.mark.parametrize("name", ["wolfram", "xact", "form", "cadabra"])
def test_no_declared_name_stands_bare(name):
    code = re.sub(r"(?s)^\(\*.*?\*\)|(?m:^[*#][^\n]*)", "", export(AWKWARD, name))
    words = set(re.findall(r"[A-Za-z]\w*?(?=\b|_\{)", code))
    assert {f"par{own}" for own in PARAMETERS} <= words
    assert not words & {"lambda", "N", "import", "Rational", "E", "id1", "print", "Quit"}
    assert "import is called fldimport, and is traceless" in export(AWKWARD, name)
    assert "On shell: " in export(on_shell(), name)


def test_the_sympy_module_builds_the_expression():
    module = {}
    exec(export(AWKWARD, "sympy"), module)
    assert canon_bp((module["result"] - AWKWARD.to_sympy()).expand()).expand() == 0
    assert {str(s) for s in module["result"].free_symbols} >= {*PARAMETERS, "lambda"}


def test_an_index_may_be_called_epsilon():
    e = parse("epsilon_{a b c e} F_{c e}").replace(dimension=4).rename({"a": "epsilon"})
    assert "epsilon[idxepsilon, b, j1, j2]" in export(e, "wolfram")
    assert "epsilong[-idxepsilon, -b, -j1, -j2]" in export(e, "xact")


@pytest.mark.external
def test_form(tmp_path):
    def printed(e, statements=""):
        (tmp_path / "entry.frm").write_text(export(e, "form"))
        main = f"#include- entry.frm # definition\n{statements}\nPrint;\n.end\n"
        (tmp_path / "main.frm").write_text(main)
        text = run([program("form"), "-q", "main.frm"], tmp_path)
        return "".join(re.search(r"result =\s([^;=]*);", text)[1].split())

    assert all(f"par{own}" in printed(AWKWARD) for own in PARAMETERS)
    assert "fldT" in printed(on_shell())
    assert printed(SQUARE, "Contract;") == "24"


@pytest.mark.external
def test_cadabra(tmp_path):
    def printed(e, *statements):
        text = "\n".join([export(e, "cadabra"), *statements, "print(result.input_form())\n"])
        (tmp_path / "main.cdb").write_text(text)
        return run([program("cadabra2-cli"), "-q", "main.cdb"], tmp_path).strip()

    whole = printed(AWKWARD, "canonicalise(result)")
    assert all(f"par{own}" in whole for own in PARAMETERS)
    assert all(f"fld{own}" in whole for own in FIELDS)
    assert "fldT" in printed(on_shell())
    assert printed(parse("T_{a a}", declared=PLAIN), "canonicalise(result)") == "0"
    assert printed(SQUARE, "epsilon_to_delta(result)") == "24"


@pytest.mark.external
def test_wolfram_language(tmp_path):
    mathics = program(os.environ.get("HEATK_MATHICS"), "mathics", "mathics3")
    (tmp_path / "entry.wl").write_text(export(AWKWARD, "wolfram"))
    (tmp_path / "main.wl").write_text('Get["entry.wl"]; Print[Length[result]];\n')
    assert run([mathics, "-q", "-f", "main.wl"], tmp_path).strip() == "4"
