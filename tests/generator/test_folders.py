"""A generated folder: no file of the user's is lost, and nothing in it is taken on trust."""

import os
import shutil
import signal
import threading
from pathlib import Path

import pytest
from support import GENERATED, files_in, heatk_command

import heatk
from heatk import Convention, HeatKError, MissingEntryError, toolkit
from heatk._errors import HeatKWarning
from heatk.generator import _generate, _install
from heatk.generator._verify import verify

NAMES = ["__init__.py", "python/__init__.py", "python/conventions.py"]
NAMES += ["python/a1.py", "json/a1.json", "latex/a1.tex"]


def generate(conventions="{}", tables="{k: 1}", out="T"):
    Path("s.yaml").write_text(f"format: 1\ntables: [{tables}]\nconventions: {conventions}\n")
    return toolkit.generate("s.yaml", out, jobs=1, quiet=True)


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def edit(name, old, new):
    text = Path(name).read_text()
    assert old in text
    write(name, text.replace(old, new, 1))


@pytest.fixture(autouse=True)
def work(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("text", ["", "mine = 1\n"])
@pytest.mark.parametrize("name", NAMES)
def test_a_users_file_is_refused_before_the_work(monkeypatch, name, text):
    monkeypatch.setattr(_generate, "compute", None)
    write(f"T/{name}", text)
    with pytest.raises(HeatKError, match=f"did not write there: T/{name}"):
        generate()
    assert files_in(Path("T")) == {name: text.encode()}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("json/a1.json", heatk.dcl(1).to_json()),
        ("json/a1.json", heatk.dcl(2, xi="xi").to_json()),
        ("latex/a1.tex", heatk.dcl(1).latex()),
        ("__init__.py", (GENERATED / "__init__.py").read_text() + "import mine\n"),
    ],
    ids=["another xi", "another entry", "latex", "added code"],
)
def test_a_users_result_in_a_generated_folder_is_kept(name, text):
    generate()
    write(f"T/{name}", text)
    with pytest.raises(HeatKError, match="did not write"):
        generate()
    assert Path("T", name).read_text() == text


def test_json_with_a_tables_header_is_the_users_unless_its_module_is_there():
    text = heatk.dcl(1, xi="xi").to_json().replace("1/6", "1/7")
    write("T/json/a1.json", text)
    with pytest.raises(HeatKError, match="did not write"):
        generate()
    assert files_in(Path("T")) == {"json/a1.json": text.encode()}


@pytest.mark.parametrize("target", ["absent", GENERATED / "latex/a1.tex", "."])
def test_a_link_is_not_replaced(target):
    os.makedirs("T/latex")
    os.symlink(target, "T/latex/a1.tex")
    with pytest.raises(HeatKError, match="did not write"):
        generate()
    assert os.readlink("T/latex/a1.tex") == str(target)


def test_a_file_in_a_folders_place():
    write("T/json", "mine")
    with pytest.raises(HeatKError, match=r"did not write there: T/json\."):
        generate()


def test_a_file_that_appears_during_the_work_is_kept(monkeypatch):
    compute = _generate.compute
    monkeypatch.setattr(_generate, "compute", lambda *a: write("T/__init__.py", "x") or compute(*a))
    with pytest.raises(HeatKError, match="did not write"):
        generate()
    assert files_in(Path("T")) == {"__init__.py": b"x"}


def test_a_folder_checked_out_with_other_line_ends_regenerates():
    for name in NAMES:
        write(f"T/{name}", (GENERATED / name).read_text().replace("\n", "\r\n"))
    write("T/notes.txt", "mine")
    assert str(heatk.dcl(1, convention="dewitt", tables="T")) == "-Q + 1/6 R"
    assert len(generate()) == len(NAMES)
    assert Path("T/notes.txt").read_text() == "mine"


def test_ctrl_c_waits_for_the_renames_whatever_threads_run():
    stop, finished = threading.Event(), []
    threading.Thread(target=stop.wait, daemon=True).start()
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt), _install._uninterrupted():
        signal.raise_signal(signal.SIGINT)
        finished.append(True)
    stop.set()
    signal.signal(signal.SIGINT, before)
    assert finished == [True]


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda e: heatk.dcl(2), "xi = 0"),
        (lambda e: heatk.dcl(2, xi="xi", convention="dewitt"), "normalization"),
        (lambda e: heatk.dcl(2, xi="xi", convention=Convention(ricci_sign=-1)), "ricci_sign"),
        (lambda e: heatk.dcl(1, xi="xi"), "holds a1"),
        (lambda e: heatk.dcl(2, "u1", xi="xi"), "holds a2_d1"),
        (lambda e: e * 2, "no k"),
        (lambda e: e.replace(traced=True), "traced"),
        (lambda e: e.replace(assumptions=["einstein"]), "assumptions"),
        (lambda e: e.replace(field="dirac"), "field"),
        (lambda e: e.replace(dimension=2), "dimension"),
        (lambda e: e.replace(terms=heatk.dcl(1).terms), "weight 4"),
        (lambda e: e.replace(terms=toolkit.parse("C_{abcd} C_{abcd}").terms), "has C"),
    ],
)
def test_only_the_stored_form_of_a_table_is_read(make, reason):
    write("T/json/a2.json", make(heatk.dcl(2, xi="xi")).to_json())
    with pytest.raises(HeatKError, match=reason):
        heatk.dcl(2, tables="T", xi="1/6")
    ((_, ok, description),) = verify(Path("T"))
    assert ok is False and reason in description


def test_a_result_in_the_stored_form_serves_as_a_table():
    write("T/json/a1.json", heatk.dcl(1, xi="xi").to_json())
    assert str(heatk.dcl(1, tables="T", xi="1/6")) == "Q"


def test_the_order_of_a_tables_indices_is_checked():
    write("T/json/a0_d2.json", heatk.dcl(0, "u2", "u1", xi="xi").to_json())
    with pytest.raises(HeatKError, match="free_indices"):
        heatk.dcl(0, "a", "b", tables="T")


def test_conventions_survive_another_spec(monkeypatch):
    generate("{dewitt: {base: dewitt, xi: 1/6}, own: {potential: V}}")
    generate(tables="{k: 0}")
    # The shipped spec names dewitt too.
    shipped = _generate.shipped_spec().read_text()
    write(
        "shipped.yaml", "format: 1\ntables: [{k: 0}]\n" + shipped[shipped.index("\nconventions:") :]
    )
    monkeypatch.setattr(_generate, "shipped_spec", lambda: Path("shipped.yaml"))
    toolkit.generate(out="T", jobs=1, quiet=True)
    assert str(heatk.dcl(1, convention="dewitt", tables="T")) == "-Q"
    assert str(heatk.dcl(1, convention="own", tables="T")) == "V - 1/6 R"
    with pytest.raises(HeatKError, match="Did you mean 'own'"):
        heatk.dcl(1, convention="owm", tables="T")


def test_a_spec_that_changes_a_convention_says_so():
    generate("{own: {potential: V}}")
    with pytest.warns(HeatKWarning, match="changes the convention 'own'"):
        generate("{own: {potential: W}}")
    assert str(heatk.dcl(1, convention="own", tables="T")) == "W - 1/6 R"


def test_the_shipped_spec_alone_decides_the_shipped_conventions(monkeypatch):
    monkeypatch.setattr(_generate, "shipped_spec", lambda: Path("s.yaml"))
    monkeypatch.setattr(_generate, "shipped_folder", lambda: "T")
    generate("{old: {}, changed: {xi: 1}}")
    generate("{changed: {xi: 1/6}}")
    assert "'old'" not in Path("T/python/conventions.py").read_text()
    assert str(heatk.dcl(1, convention="changed", tables="T")) == "Q"


def test_an_accent_in_a_comment_changes_nothing():
    generate("{dewitt: {base: dewitt, xi: 1/6}}")
    edit("T/python/conventions.py", "FORMAT =", "# é\nFORMAT =")
    assert str(heatk.dcl(1, convention="dewitt", tables="T")) == "-Q"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("'xi'", "'xí'"),
        ("        'xi': '1/6',\n", ""),
        ("FORMAT = 1", "FORMAT = 2"),
        ("CONVENTIONS = {", "CONVENTIONS = {{"),
        ("'dewitt'", "'DeWitt'"),
        ("'vassilevich'", "'dewitt'"),
        ("'box_sign': -1", "'box_sign': 2"),
        ("\n}\n", "\n}\nCONVENTIONS['mine'] = {}\n"),
    ],
)
def test_damaged_conventions_are_an_error(old, new):
    generate("{dewitt: {base: dewitt, xi: 1/6}}")
    edit("T/python/conventions.py", old, new)
    for read in generate, lambda: heatk.dcl(1, tables="T"), lambda: list(verify(Path("T"))):
        with pytest.raises(HeatKError, match="damaged"):
            read()


def test_lost_conventions_are_an_error():
    generate()
    os.remove("T/python/conventions.py")
    with pytest.raises(HeatKError, match=r"conventions\.py"):
        heatk.dcl(1, convention="dewitt", tables="T")


@pytest.mark.parametrize(
    ("tables", "message"),
    [("nosuch", "no folder nosuch"), ("T/json", "no json/"), ("s.yaml", "no folder"), (3, "path")],
)
def test_a_wrong_folder_is_blamed(tables, message):
    generate()
    for read in heatk.entries, lambda tables: heatk.dcl(1, tables=tables):
        with pytest.raises(HeatKError, match=message):
            read(tables)
    with pytest.raises(MissingEntryError, match="not in the tables of T"):
        heatk.dcl(2, tables="T")


@pytest.mark.parametrize(
    "fields", [{"field": "dirac"}, {"assumptions": ["einstein"]}, {"k": None}, {"dimension": 900}]
)
def test_what_cannot_be_checked_has_not_failed(fields):
    write("a1.json", heatk.dcl(1).replace(**fields).to_json())
    ((_, ok, description),) = verify(Path("a1.json"))
    assert ok is None and description.startswith("cannot be checked")


def test_the_command_has_a_status_for_what_cannot_be_checked():
    write("e.json", heatk.dcl(1).replace(field="dirac").to_json())
    done = heatk_command("verify", "e.json")
    assert (done.returncode, done.stdout.split()[0]) == (2, "unchecked")


def test_a_convention_given_by_its_name_is_verified_as_that():
    text = heatk.dcl(1, convention="dewitt").to_json()
    line = next(line for line in text.splitlines() if line.startswith('"convention"'))
    write("e.json", text.replace(line, '"convention": {"name": "dewitt"},'))
    assert [ok for _, ok, _ in verify(Path("e.json"))] == [True]


def test_stray_files_are_not_entries():
    generate()
    for name in "a01.json", "a2_d0.json", "a3":
        shutil.copy("T/json/a1.json", f"T/json/{name}")
    assert [entry.name for entry in heatk.entries("T")] == ["a1"]
