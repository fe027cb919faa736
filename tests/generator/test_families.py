"""Tables of operators and of universal traces: from the spec to the runtime and the verifier."""

import ast
import json
import shutil
import subprocess
import sys
from fractions import Fraction

import pytest
from support import DATA, GENERATED, environment, files_in, heatk_command

import heatk
from heatk import Convention, Factor, HeatKError, HeatKWarning, MissingEntryError, Term
from heatk._entry import Entry, entry_named
from heatk._packed import pack, unpack
from heatk._tables import catalog, definition, load
from heatk.generator._verifier import check_universal
from heatk.generator._verify import verify
from heatk.toolkit import Operator, equal, field_trace, generate, load_operator, parse
from heatk.toolkit._output.tables import operator_of

FROZEN = DATA / "format-2" / "folder"
DRIFT = (DATA / "format-2" / "spec.yaml").read_text()
SPEC = """format: 1
tables:
  - {max_weight: 4, operator: Mixed_Up}
  - {k: 2, operator: mixed up, integrated: true, assume: flat, dimension: 3}
  - {k: 1, operator: plus}
  - {k: 2, operator: dirac, insert: gamma5}
  - {k: 1, operator: shell}
  - {universal: true, k: -1, derivatives: 4, symmetrized: true, assume: abelian}
operators:
  mixed-up:
    name: '\"\"\" + 1/0 # {{ 7 }} \\\\input{x}'
    background: {S: {type: vector, matrix: true}}
    charged: true
    acts_on: {f: scalar}
    operator:
      f: -Box f + S_a f_{;a} + Q f + xi R f
  plus:
    convention: birrell-davies
    background: {V: symmetric-tensor}
    acts_on: {f: scalar}
    operator:
      f: Box^2 f + V_{a b} f_{;a b} + R Box f
  dirac:
    charged: true
    acts_on: {psi: spinor}
    operator:
      - psi: -gamma_a psi_{;a}
      - psi: gamma_a psi_{;a}
  shell:
    parameters: Lambda
    assume: R_{a b} = Lambda g_{a b}
    acts_on: {f: scalar}
    operator:
      f: -Box f
"""
OWN = Convention(box_sign=1, riemann_sign=-1, potential_sign=-1, commutator_factor="-i")
CONVENTIONS = ["avramidi", "barvinsky-vilkovisky", "vassilevich", "birrell-davies", OWN]


def made(folder, text, **options):
    (folder / "spec.yaml").write_text(text)
    options = {"jobs": 1, "quiet": True, "cache": False} | options
    return generate(folder / "spec.yaml", folder / "out", **options)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    made(folder := tmp_path_factory.mktemp("families"), SPEC)
    return folder / "out"


def verdicts(place):
    return {name: ok for name, ok, _ in verify(place, jobs=1)}


def test_the_verifier_checks_a_folder_alone(out):
    right = "dirac_b2_gamma5 mixed_up_b0 mixed_up_b1 mixed_up_b2 plus_b1"
    right += " mixed_up_b2_integrated_flat_dim3 universal_d4_w2_sym_abelian"
    assert verdicts(out) == dict.fromkeys(right.split(), True) | {"shell_b1": None}
    assert heatk.entries(out) == []


@pytest.mark.parametrize("convention", CONVENTIONS, ids=str)
def test_a_stored_trace_is_the_computed_one_in_any_convention(out, convention):
    for entry in (entry for entry in catalog(out) if entry.operator):
        keys = {"integrated": entry.integrated, "assume": entry.assumptions}
        keys |= {"dimension": entry.dimension or None, "insert": entry.insert or None}
        keys |= {"convention": convention}
        computed = field_trace(entry.k, operator_of(definition(entry, out)), **keys)
        stored = heatk.dcl(entry.k, operator=entry.operator, tables=out, **keys)
        assert set(stored.terms) == set(computed.terms), entry.name
        assert stored.replace(terms=()) == computed.replace(terms=()), entry.name


@pytest.mark.parametrize("convention", CONVENTIONS, ids=str)
def test_universal_tables_in_any_convention(convention):
    for k, n in (-1, 2), (-1, 3), (-1, 4), (1, 1), (2, 0):
        e = heatk.dcl(k, *"abce"[:n], universal=True, convention=convention)
        assert check_universal(json.loads(e.to_json()), 2 * k + n)


def test_gilkeys_b1_and_the_gaussian():
    b1 = heatk.dcl(1, operator="Fourth_Order Gilkey", convention="dewitt")
    assert equal(b1, parse("tr(R/6 + V_{a a}/(2 d))", convention="dewitt", declared=b1.declared))
    assert str(heatk.dcl(-1, "a", "b", universal=True)) == "-1/2 g_{a b}"


def test_the_frozen_folder_opens(tmp_path):
    # Q = xi R + y S_{a;a} + y^2 S^2, and the conformal coupling cancels R.
    e = heatk.dcl(1, operator="drift", tables=FROZEN, xi="1/6")
    assert equal(e, parse("y S_{a;a} + y^2 S_a S_a", declared=e.declared))
    assert verdicts(FROZEN) == {"drift_b1": True, "universal_d2_w0": True}
    shutil.copytree(FROZEN, tmp_path / "out")
    assert "drift_b1.tex" in [path.name for path in made(tmp_path, DRIFT)]


@pytest.mark.parametrize(
    ("files", "old", "new"),
    [
        (["json/drift_b1.json", "python/drift_b1.py"], "-1/6", "-1/7"),
        (["json/drift_b1.json", "python/drift_b1.py"], '"-2"', '"-3"'),
        (["python/drift_b1.py"], "-1/6", "-1/7"),
        (["python/drift_b1.py"], '"k": 1', '"k": 2'),
        (["json/drift_b1.json"], '"field": "drift"', '"field": "other"'),
        (["json/universal_d2_w0.json", "python/universal_d2_w0.py"], "-1/2", "1/2"),
    ],
)
def test_a_change_is_caught(tmp_path, files, old, new):
    shutil.copytree(FROZEN, tmp_path, dirs_exist_ok=True)
    for path in (tmp_path / file for file in files):
        path.write_text(path.read_text().replace(old, new))
    assert [name for name, ok in verdicts(tmp_path).items() if ok is False] == [path.stem]


def test_a_module_holds_literals_alone(out):
    statements = ast.parse((out / "python" / "mixed_up_b1.py").read_text()).body
    values = [ast.literal_eval(statement.value) for statement in statements]
    assert json.loads(values[-2])["operator"]["keys"]["name"] == "mixed-up"


def test_the_cache_follows_the_operators_text(tmp_path):
    made(tmp_path, DRIFT, cache=True)
    assert made(tmp_path, DRIFT, cache=True) == []
    made(tmp_path, DRIFT.replace("- 2 y", "- 4 y"), cache=True)
    e = heatk.dcl(1, operator="drift", tables=tmp_path / "out", xi="1/6")
    assert equal(e, parse("2 y S_{a;a} + 4 y^2 S_a S_a", declared=e.declared))
    with pytest.warns(HeatKWarning, match="still has drift_b1, for another operator"):
        made(tmp_path, DRIFT.replace("k: 1,", "k: 0,"))


@pytest.mark.slow
def test_workers_give_the_same_bytes(tmp_path, out):
    made(tmp_path, SPEC, jobs=2)
    assert files_in(tmp_path / "out") == files_in(out)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("operator: drift}", "operator: drfit}", "line 3: Unknown operator 'drfit'"),
        ("  drift:", "  ../drift:", "line 6: '../drift' cannot name"),
        ("operators:", "operators:\n  a-b: {}\n  A_B: {}", "line 7: Two operators"),
        ("k: 1,", "k: 1, derivatives: 1,", "line 3: An operator's table has no derivatives"),
        ("k: 1,", "k: 1, universal: true,", "line 3: .* is not universal"),
        ("k: 1,", "k: 1, dimension: 0,", "line 3: The dimension must be 1 to"),
        ("k: 1,", "k: 1, assume: einstein,", "line 3: .* operator's own `assume`"),
        ("k: 1,", "k: 1, insert: gamma5,", "line 3: For drift_b1_gamma5: gamma5 acts on spinors"),
        ("k: 1,", "k: 7,", "line 3: .* `tier: deep` stands for force"),
        ("k: 1,", "k: -1,", "line 3: k must be a non-negative"),
        ("k: -1,", "k: -2,", "line 4: With 2 derivatives the powers of t begin at -1"),
        ("k: -1,", "k: 1, insert: gamma5,", "line 4: `insert` goes with `operator`"),
        ("k: -1, derivatives: 2", "k: -5, derivatives: 16", "line 4: .* is hopeless"),
        ("y S_a", "y T_a", "line 11: "),
    ],
)
def test_mistakes_in_a_spec(tmp_path, old, new, message):
    with pytest.raises(HeatKError, match=message):
        made(tmp_path, DRIFT.replace(old, new))
    assert not files_in(tmp_path / "out")


def test_mistakes_in_a_call(out):
    with pytest.raises(MissingEntryError, match="fourth-order"):
        heatk.dcl(1, operator="forth-order")
    with pytest.raises(MissingEntryError, match="integrated=True, dimension=4"):
        heatk.dcl(2, operator="non-minimal-vector")
    with pytest.raises(MissingEntryError, match=r"toolkit\.universal"):
        heatk.dcl(3, universal=True)
    with pytest.raises(HeatKError, match="no derivatives"):
        heatk.dcl(1, "a", operator="fourth-order")
    with pytest.warns(HeatKWarning, match="changes nothing"):
        heatk.dcl(1, operator="fourth-order", xi="1/6")
    index = {"operator": "dirac", "insert": "gamma5", "tables": out}
    assert heatk.dcl(2, dimension=4, **index) == heatk.dcl(2, **index)
    with pytest.raises(MissingEntryError):
        heatk.dcl(2, dimension=6, **index)


def test_names_and_calls_lead_back_to_the_entry():
    awkward = [Entry(2, operator=name) for name in ("a2", "x-b2", "universal-d2-w0", "x-b1-flat")]
    for entry in catalog() + awkward:
        assert entry_named(entry.name) == entry
    for entry in (e for e in catalog() if not e.general and e.weight < 6):
        assert eval(entry.call) == load(entry, Convention("avramidi"))


def test_packing_keeps_any_coefficient_and_index():
    factors = (Factor("W", ("a1", "b"), ("b", "a1")),)
    powers = [(("2*d*y^2-3", -1), ("xi", 1)), (), (("xi", -1),)]
    terms = [Term(Fraction(-n, 7), factors, p) for n, p in enumerate(powers, 1)]
    assert unpack("\n".join(pack(terms))) == terms


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"integrated": True, "dimension": 4, "convention": "birrell-davies"},
        {"assume": "ricci-flat, abelian", "dimension": 3},
    ],
)
def test_a_shipped_operator_by_name(keys):
    own = Operator(**definition(Entry(0, operator="fourth-order-gilkey"))["keys"])
    named, computed = (field_trace(2, H, **keys) for H in ("fourth-order-gilkey", own))
    assert set(named.terms) == set(computed.terms)
    assert named.replace(terms=()) == computed.replace(terms=())


def test_the_command_prints_the_stored_table():
    entry = Entry(2, integrated=True, operator="non-minimal-vector", dimension=4)
    done = heatk_command(*entry.command.split()[1:], "--format", "json")
    stored = json.loads((GENERATED / "json" / f"{entry.name}.json").read_bytes())
    assert json.loads(done.stdout) | {"operator": stored["operator"]} == stored


def test_a_shipped_operator_prints_as_a_file(tmp_path):
    (path := tmp_path / "copy.yaml").write_text(heatk_command("operator", "fourth-order").stdout)
    assert field_trace(1, load_operator(path)) == heatk.dcl(1, operator="fourth-order")


def test_the_runtime_needs_no_other_layer():
    code = """import heatk, sys
heatk.dcl(2, operator="fourth-order", convention="birrell-davies"), heatk.dcl(1, universal=True)
print([m for m in sys.modules if m.startswith(("heatk.toolkit", "heatk.algebra", "yaml"))])"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, env=environment())
    assert done.stdout.strip() == b"[]"
