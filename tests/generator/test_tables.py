"""The committed tables, and the runtime that loads them."""

import json
import pickle
import re
import shutil
import subprocess
import sys
from collections import Counter
from fractions import Fraction

import pytest
import sympy
from support import GENERATED, MATRICES, ROOT, environment, files_in, heatk_command, verified

import heatk
from heatk import Expression, HeatKError, MissingEntryError
from heatk._entry import Entry
from heatk._tables import catalog, stored
from heatk._terms import with_dummies
from heatk.generator._spec import load_spec
from heatk.toolkit import dcl, generate, parse, simplify

SPEC = load_spec(ROOT / "conventions.yaml")
ENTRIES = heatk.entries()
STORED_AS = ("json", ".json"), ("python", ".py")

# From characters of GL(d). The key is (k, n, symmetrized).
DIMENSIONS = {
    **{(k, 0, False): size for k, size in enumerate([1, 2, 8, 46, 381, 4329, 63085])},
    **{(2, 1, False): 28, (3, 1, False): 292, (4, 1, False): 3694},
    **{(1, 2, True): 11, (1, 4, True): 55, (2, 2, True): 119, (2, 4, True): 1070},
    **{(3, 2, True): 1551, (2, 6, True): 7340, (3, 4, True): 22658, (4, 2, True): 24356},
    **{(1, 2, False): 18, (1, 4, False): 1035, (2, 2, False): 209, (2, 4, False): 21625},
    **{(3, 2, False): 2879},
}


def cases(entries, slow_from):
    marks = {True: [pytest.mark.slow], False: []}
    return [pytest.param(e, id=e.name, marks=marks[e.weight >= slow_from]) for e in entries]


def test_the_tables_are_those_of_the_spec():
    assert sorted(catalog()) == sorted(SPEC.entries + SPEC.deep)
    for k in range(6):
        for n in range(11 - 2 * k):
            assert Entry(k, n, n > 1) in ENTRIES
            assert Entry(k, n) in ENTRIES or n > 4 or 2 * k + n > 8
    assert Entry(6) in SPEC.deep and all(e.weight > 10 or e.operator for e in SPEC.deep)
    assert heatk.conventions() == SPEC.conventions


def test_tables_to_weight_8_regenerate_to_the_same_bytes(tmp_path):
    text = (ROOT / "conventions.yaml").read_text().replace("max_weight: 10", "max_weight: 8")
    (tmp_path / "spec.yaml").write_text(re.sub(r"  - \{(k: |.*6, integrated).*\n", "", text))
    generate(tmp_path / "spec.yaml", tmp_path / "out", cache=False, quiet=True)
    made = files_in(tmp_path / "out")
    assert {f"json/{e.name}.json" for e in ENTRIES if e.weight <= 8} <= set(made)
    assert [name for name in made if made[name] != (GENERATED / name).read_bytes()] == []


def test_every_table_to_weight_10_passes_the_verifier(tmp_path):
    # The operators' tables of weight 6 are among the deepest.
    light = [e for e in catalog() if e.weight <= (4 if e.operator else 10)]
    for name in (f"{kind}/{e.name}{end}" for e in light for kind, end in STORED_AS):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        shutil.copy(GENERATED / name, tmp_path / name)
    done, count = heatk_command("verify", tmp_path), len(light)
    assert done.stdout.endswith(f"{count} of {count} tables are right.\n"), done.stdout
    assert done.returncode == 0


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", [e.name for e in catalog() if e.weight > (4 if e.operator else 10)]
)
def test_the_deepest_tables_pass_the_verifier(name):
    done = heatk_command("verify", GENERATED / "json" / f"{name}.json")
    assert done.stdout.endswith("1 of 1 tables are right.\n"), done.stdout


def with_term(e, place, term):
    return e.replace(terms=[*e.terms[:place], term, *e.terms[place + 1 :]])


def test_the_verifier_catches_each_changed_coefficient():
    a3 = heatk.dcl(3, xi="xi")
    assert verified(a3)
    for place, term in enumerate(a3.terms):
        changed = term._replace(coefficient=term.coefficient + Fraction(1, 5040))
        assert not verified(with_term(a3, place, changed)), term


def test_the_verifier_catches_swapped_matrices():
    e = heatk.dcl(2, "u", xi="xi")
    swaps = 0
    for place, term in enumerate(e.terms):
        if [f.tensor in MATRICES for f in term.factors] == [True, True]:
            swaps += 1
            assert not verified(with_term(e, place, term._replace(factors=term.factors[::-1])))
    assert swaps > 4


@pytest.mark.parametrize("file", ["json/a2.json", "python/a2.py"])
def test_the_command_names_a_spoiled_table(tmp_path, file):
    for name in "json/a1.json", "json/a2.json", "python/a2.py":
        (tmp_path / name).parent.mkdir(exist_ok=True)
        shutil.copy(GENERATED / name, tmp_path / name)
    (tmp_path / file).write_text((GENERATED / file).read_text().replace("1/15", "1/16"))
    done = heatk_command("verify", tmp_path)
    assert done.returncode == 1
    assert [line.split()[:2] for line in done.stdout.splitlines()[:2]] == [
        ["ok", "a1"],
        ["FAILED", "a2"],
    ]


@pytest.mark.parametrize("key", DIMENSIONS)
def test_no_entry_has_more_terms_than_its_space_has_dimensions(key):
    assert 0 < len({term.factors for term in stored(Entry(*key))}) <= DIMENSIONS[key]


@pytest.mark.parametrize("entry", cases([e for e in ENTRIES if not e.integrated], 8))
def test_tables_are_reduced(entry):
    indices = [f"u{i + 1}" for i in range(entry.derivatives)]
    table = heatk.dcl(entry.k, *indices, symmetrized=entry.symmetrized, xi="xi")
    assert simplify(table) == table


def written_alike(e, free):
    names = dict(zip(e.free_indices, free, strict=True))
    return Counter((c, with_dummies(factors, names, free), p) for c, factors, p in e.terms)


@pytest.mark.parametrize("entry", cases(ENTRIES, 9))
def test_the_three_formats_hold_the_same_terms(entry):
    text = (GENERATED / "json" / f"{entry.name}.json").read_text()
    from_json = Expression.from_json(text)
    assert from_json.terms == stored(entry)
    assert from_json.to_json() == text
    path = GENERATED / "latex" / f"{entry.name}.tex"
    assert path.exists() == (len({term.factors for term in from_json.terms}) <= 5000)
    if path.exists() and from_json:
        # Its free indices are mu, nu, rho, sigma or else mu1, mu2, ..., which sort in order.
        from_latex = parse(path.read_text())
        free = from_json.free_indices
        assert written_alike(from_latex, free) == written_alike(from_json, free)


def test_the_runtime_imports_only_the_standard_library():
    code = (
        "import sys; before = set(sys.modules); import heatk; print(heatk.dcl(3)); "
        "print(*set(sys.modules) - before, file=sys.stderr)"
    )
    done = subprocess.run(
        [sys.executable, "-c", code], env=environment(), capture_output=True, text=True, check=True
    )
    loaded = done.stderr.split()
    assert {name.split(".")[0] for name in loaded} - sys.stdlib_module_names == {"heatk"}
    assert [name for name in loaded if name.startswith("heatk.generated.python.a")] == [
        "heatk.generated.python.a3"
    ]
    assert not [name for name in loaded if name.startswith(("heatk.generator", "heatk.toolkit"))]


def test_results_are_immutable_values():
    a2 = heatk.dcl(2)
    with pytest.raises(AttributeError):
        a2.terms = ()
    with pytest.raises(AttributeError):
        a2.convention.xi = 1
    assert pickle.loads(pickle.dumps(a2)) == a2
    assert len({a2, heatk.dcl(2), heatk.dcl(2, xi=1)}) == 2


@pytest.mark.parametrize("xi", ["1/4", Fraction(1, 4), 0.25, " 2 / 8 ", sympy.Rational(1, 4)])
def test_xi_in_any_exact_spelling(xi):
    assert str(heatk.dcl(1, xi=xi)) == "Q + 1/12 R"


def test_xi_as_a_symbol():
    assert heatk.dcl(1, xi=sympy.Symbol("xi")) == heatk.dcl(1, xi="xi")
    assert json.loads(heatk.dcl(1, xi="xi").to_json())["terms"][-1] == {
        "coefficient": "1",
        "parameters": {"xi": 1},
        "factors": [["R", [], []]],
    }


def test_free_indices_may_have_the_names_of_summed_ones():
    assert verified(heatk.dcl(2, "b", "a", xi="1/5"))
    assert heatk.dcl(1, "μ", r"\nu") == heatk.dcl(1, "mu", "nu")


def test_zero_prints_and_reads_back():
    zero = heatk.dcl(0, "a")
    assert (str(zero), zero.latex(), zero.terms) == ("0", "0", ())
    assert Expression.from_json(zero.to_json()) == zero
    assert parse(str(zero)).terms == ()


def test_a_long_result_is_abridged_in_a_notebook_and_says_so():
    a4 = heatk.dcl(4)
    assert "more terms" in a4._repr_latex_() and "more terms" in repr(a4)
    assert "more terms" not in str(a4) + repr(heatk.dcl(2))


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        ((-1,), {}, "non-negative integer"),
        ((1.5,), {}, "non-negative integer"),
        (("2",), {}, "non-negative integer"),
        ((True,), {}, "non-negative integer"),
        ((1, 2), {}, "cannot name an index"),
        ((1, "a", "a", "a"), {}, "3 times"),
        ((1,), {"convention": "dewit"}, "Did you mean 'dewitt'"),
        ((1,), {"xi": 0.1667}, "such as 1/6"),
        ((1,), {"xi": "1/0"}, "must be a rational"),
        ((1,), {"xi": "__import__('os')"}, "must be a rational"),
    ],
)
@pytest.mark.parametrize("function", [heatk.dcl, dcl])
def test_bad_arguments(function, arguments, options, message):
    with pytest.raises(HeatKError, match=message):
        function(*arguments, **options)


def test_a_missing_entry_names_the_call_and_the_command():
    with pytest.raises(MissingEntryError) as caught:
        heatk.dcl(5, "a", "b", symmetrized=True)
    assert "heatk.toolkit.dcl(5, 'a', 'b', symmetrized=True)" in str(caught.value)
    assert "heatk show 5 2 --symmetrized" in str(caught.value)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format": 1', '"format": 3', "format 3"),
        ('"symmetrized": false', '"symmetrized": "false"', "symmetrized cannot be"),
        ('"k": 1', '"k": -1', "k cannot be"),
        ('"k": 1', '"kk": 1', "Did you mean 'k'"),
        ('"box_sign"', '"boxsign"', "Did you mean 'box_sign'"),
        ('["Q",[],[]]', '["Q",["a"],[]]', "do not pair up"),
        ('["Q",[],[]]', '["W",[],[]]', "no tensor 'W'"),
        ("]}\n", "", "not a heatk table"),
    ],
)
def test_broken_json(old, new, message):
    with pytest.raises(HeatKError, match=message):
        Expression.from_json(heatk.dcl(1).to_json().replace(old, new))
