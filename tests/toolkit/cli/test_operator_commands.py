"""Operators, field equations, bases and variations on the command line."""

import json

import pytest
from support import DATA, ROOT

from heatk import Expression
from heatk.toolkit import Action, HadamardSeries, divergence, equal, hadamard
from heatk.toolkit._cli import main

YUKAWA = ROOT / "examples" / "operators" / "yukawa.yaml"
DIRAC = DATA / "operators" / "dirac.yaml"
DEWITT = "--convention", "dewitt"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def command(*words, status=0):
        found = main(list(map(str, words)))
        out, err = capsys.readouterr()
        assert found == status, err
        return (err if status == 2 else out).strip()

    return command


def test_version_names_the_kernel(capsys):
    from heatk.algebra import KERNEL

    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out.endswith(f" ({KERNEL} kernel)\n")


def test_show_and_compare_an_operator(run):
    options = "--operator", YUKAWA, "--dimension", 4, *DEWITT
    e = Expression.from_json(run("show", 1, *options, "--format", "json"))
    assert equal(e, "-R/3 - 4 y^2 phi^2")
    assert run("compare", "-R/3 - 4 y^2 phi^2", 1, *options) == "equal"
    assert "It is 1/4 times the entry" in run("compare", "-R/12 - y^2 phi^2", 1, *options, status=1)
    formula = "-R/3 - 4 y^2 phi^2 + Box phi"
    assert "up to a total derivative" in run("compare", formula, 1, *options, status=1)
    assert run("compare", formula, 1, *options, "--assume", "Box phi = 0") == "equal"


def test_simplify_takes_the_names_and_field_equations(run):
    words = "simplify", "phi_{;a} phi_{;a}", "--operator", YUKAWA, "--integrated"
    assert run(*words, "--assume", "Box phi = y phi^3") == "int tr(-y phi^4)"


def test_gamma5(run):
    words = "show", 2, "--operator", "dirac", "--charged", "--insert", "gamma5", *DEWITT
    assert run(*words, "--coefficient", "epsilon_{a b c d} F_{a b} F_{c d}") == "1/2"


def test_an_operator_on_a_background(run):
    # The Dirac spectrum of the unit four-sphere gives 11/90, and its volume is (4 pi)^2/6.
    assert run("show", 2, "--operator", DIRAC, "--background", "S4", *DEWITT) == "11/15"


@pytest.mark.parametrize("name", ["dirac", "proca", "graviton", "2-form", "conformal-scalar"])
def test_a_printed_field_can_be_copied(run, tmp_path, name):
    options, total = ("--dimension", 4, "--format", "json"), 0
    counts = {"proca": [1, -1], "graviton": [1, -2]}.get(name, [1])
    for count, text in zip(counts, run("operator", name).split("---\n"), strict=True):
        (tmp_path / "copy.yaml").write_text(text)
        total += count * Expression.from_json(run("show", 2, "--operator", "copy.yaml", *options))
    assert equal(total, Expression.from_json(run("show", 2, "--field", name, *options)))


def test_connection_and_potential(run):
    assert run("operator", "dirac", "--potential") == "psi: 1/4 R psi"
    assert "connection" in run("operator", YUKAWA, "--connection", "--potential")


def test_bases(run, tmp_path):
    words = "show", 2, "--operator", "maxwell", "--dimension", 4, *DEWITT, "--basis"
    assert run(*words, "weyl-euler") == "1/10 Weyl^2 - 31/180 Euler - 1/10 Box R"
    (tmp_path / "mine").write_text("# Two elements\nR^2\n\nR  # and the last\n", "utf-16")
    assert run("simplify", "(R + 2) R", "--basis", "mine") == "R^2 + 2 R"
    action = run("action", "--field", "maxwell", *DEWITT, "--basis", "weyl-euler")
    assert action.endswith("int tr(1/10 Weyl^2 - 31/180 Euler)")


def test_values_and_selections(run):
    words = "show", 2, "--field", "scalar", "--xi", "xi", *DEWITT
    assert run(*words, "--subs", "xi=0", "--select", "m^2") == "-1/6 m^2 R"
    assert run(*words, "--subs", "xi=1/6", "--subs", "m=0", "--coefficient", "Box R") == "1/180"


def test_a_variation_comes_before_the_assumptions(run):
    assert equal(run("simplify", "R", "--vary", "g"), "g_{a b} R/2 - R_{a b}")
    found = run("show", 1, "--field", "scalar", "--vary", "g", "--assume", "flat", *DEWITT)
    assert equal(found, "-m^2 g_{a b}/2")
    assert run("simplify", "R^2", "--vary", "g", "--assume", "einstein", "--dimension", 4) == "0"


def test_series_as_json(run):
    text = run("action", "--operator", DIRAC, "--statistics", "-1", "--format", "json")
    assert json.loads(text)["statistics"] == "-1"
    assert str(Action.from_json(text)) == str(divergence("dirac"))
    assert HadamardSeries.from_json(run("hadamard", 0, 1, "--format", "json")) == hadamard(0, 1)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("show 1 --operator dirak", "Did you mean 'dirac'"),
        ("show 1 --operator none.yaml", "Cannot read none.yaml"),
        ("show 1 --operator dirac --field dirac", "not allowed with"),
        ("show 1 --insert gamma5", "goes with --field or --operator"),
        ("show 1 1 --vary g", "Leave N out"),
        ("show 2 --basis weyl-eular", "Did you mean 'weyl-euler'"),
        ("show 2 --basis weyl-euler --format form", "text or latex"),
        ("show 2 --coefficient R^2 --background S4", "no terms"),
        ("action 3 --subs m=1", "powers of m"),
        ("action --vary g --format json", "text or latex"),
        ("operator dirac --dimension 4", "--connection"),
    ],
)
def test_mistakes(run, words, message):
    assert message in run(*words.split(), status=2)
