"""The public names, the layers, and the package as users install it."""

import inspect
import pkgutil
import shutil
import subprocess
import sys
import tarfile
import zipfile
from collections import Counter
from importlib import import_module
from itertools import product

import pytest
from support import DATA, GENERATED, ROOT, files_in, heatk_command, verified

import heatk
from heatk.generator._spec import load_convention, load_spec

PUBLIC = {
    "heatk": """Convention Declarations Expression Factor HeatKError HeatKWarning
        MissingEntryError Term conventions dcl entries""",
    "heatk.toolkit": """Action Bundle Comparison HadamardSeries Operator UniversalTrace anomaly
        block coefficient compare contract convert dcl derivative divergence effective_action equal
        export field_trace generate hadamard in_basis integrate integrated load_convention
        load_operator parse select simplify subs substitute trace universal vary""",
    "heatk.toolkit.booth": "Options dcl field_strength md mf qq riemann xx yy zz",
    "heatk.toolkit.backgrounds": """Background NAMED anti_de_sitter cp2 de_sitter flrw
        from_operator hyperbolic instanton kerr kerr_newman product reissner_nordstrom
        schwarzschild sphere taub_nut""",
}


@pytest.mark.parametrize("name", PUBLIC)
def test_public_names(name):
    module = import_module(name)
    assert sorted(module.__all__) == PUBLIC[name].split()
    for public in module.__all__:
        assert inspect.getdoc(getattr(module, public)), public


def test_all_other_modules_are_private():
    found = {
        module.name
        for package in ("heatk.toolkit", "heatk.generator")
        for module in pkgutil.iter_modules(import_module(package).__path__, package + ".")
    }
    assert {name for name in found if "._" not in name} == set(PUBLIC) - {"heatk", "heatk.toolkit"}
    assert {path.name[0] for path in (ROOT / "heatk").glob("*.py")} == {"_"}


def test_public_attributes_of_results():
    def names(kind):
        return " ".join(name for name in dir(kind) if not name.startswith("_"))

    assert names(heatk.Expression) == (
        "assumptions convention declared dimension equations field free_indices from_json "
        "integrated k latex rename replace symmetrized terms to_json to_sympy traced"
    )
    assert heatk.Term._fields == ("coefficient", "factors", "parameters")
    assert heatk.Factor._fields == ("tensor", "derivatives", "indices")


def test_no_folder_has_more_than_twenty_modules():
    for top in "heatk", "algebra", "generator", "toolkit", "tests":
        folders = Counter(p.parent for p in (ROOT / top).rglob("*.py"))
        assert max(folders.values()) <= 20, folders


def test_the_tables_fit_their_budget():
    files = [p for p in GENERATED.rglob("*") if p.is_file() and p.suffix != ".pyc"]
    assert sum(path.stat().st_size for path in files) < 60_000_000


def run(*command, cwd):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the work tree as it stands, without what git ignores."""
    folder = tmp_path_factory.mktemp("repository")
    names = run("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in names.splitlines():
        if (ROOT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", "--quiet", cwd=folder)
    run("git", "add", ".", cwd=folder)
    identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    run("git", *identity, "commit", "--quiet", "--message", "Copy", cwd=folder)
    return folder


def built_wheel(repository, out):
    """The wheel is built from the sdist, so it shows that the sdist is whole."""
    run(sys.executable, "-m", "build", "--outdir", out, repository, cwd=out)
    (wheel,), (sdist,) = out.glob("*.whl"), out.glob("*.tar.gz")
    with zipfile.ZipFile(wheel) as archive, tarfile.open(sdist) as sources:
        names = archive.namelist()
        in_sdist = {name.partition("/")[2] for name in sources.getnames()}
    assert {"CITATION.cff", "algebra/_kernel/compiled.pyx"} <= in_sdist
    assert not any(name.endswith(".so") for name in in_sdist)
    assert {name.split("/")[0].split("-")[0] for name in names} == {"heatk"}
    assert any(name.endswith("/LICENSE") for name in names)
    shipped = {
        f"heatk/{path.relative_to(repository)}".replace("heatk/heatk/", "heatk/")
        for top in ("heatk", "algebra", "generated", "generator", "templates", "toolkit")
        for path in (repository / top).rglob("*")
        if path.is_file()
    }
    manual = {f"heatk/docs/{path.name}" for path in (repository / "docs").iterdir()}
    assert shipped | manual | {"heatk/conventions.yaml"} <= set(names)
    assert wheel.stat().st_size < 10_000_000
    return wheel


@pytest.fixture(scope="module")
def venv(tmp_path_factory):
    """One for all installs, which share only the dependencies."""
    folder = tmp_path_factory.mktemp("venv")
    run(sys.executable, "-m", "venv", folder, cwd=folder)
    return folder / "bin"


@pytest.mark.slow
def test_installed_outside_the_checkout(repository, venv, tmp_path, monkeypatch):
    """The four ways stand in one test, so that one worker does them, in one environment."""
    for name in "HEATK_KERNEL", "PYTHONPATH":
        monkeypatch.delenv(name, raising=False)
    # Unoptimized, the kernel compiles in half the time.
    monkeypatch.setenv("HEATK_CXXFLAGS", "-O0 -g0")
    for kernel, source in product(["compiled", "python"], ["wheel", "git"]):
        if kernel == "python":
            for name in "CC", "CXX":
                monkeypatch.setenv(name, str(tmp_path / "no-compiler"))
        (folder := tmp_path / f"{kernel}-{source}").mkdir()
        target = (
            built_wheel(repository, folder) if source == "wheel" else f"git+file://{repository}"
        )
        run(venv / "pip", "install", "--quiet", "--no-compile", target, cwd=folder)
        check_installed(venv, folder / "some folder", kernel)
        if (kernel, source) == ("python", "wheel"):
            check_site(venv, target, folder / "some folder")
        run(venv / "pip", "uninstall", "--quiet", "--yes", "heatk", cwd=folder)


def check_installed(venv, elsewhere, kernel):
    elsewhere.mkdir()
    (elsewhere / "own.yaml").write_text("format: 1\ntables: [{k: 2, derivatives: 1}]\n")
    command, python = venv / "heatk", venv / "python"
    assert f"({kernel} kernel)" in run(command, "--version", cwd=elsewhere)
    # Having no kernel is no cause for a warning.
    run(python, "-W", "error", "-c", "import heatk.algebra", cwd=elsewhere)
    assert run(command, "show", 1, cwd=elsewhere) == "Q - 1/6 R\n"
    run(command, "generate", "own.yaml", "--no-cache", cwd=elsewhere)
    for name in "json/a2_d1.json", "latex/a2_d1.tex", "python/a2_d1.py":
        assert (elsewhere / "generated" / name).read_bytes() == (GENERATED / name).read_bytes()
    assert "1 of 1 tables" in run(command, "verify", "generated", cwd=elsewhere)
    assert "ok     a2 " in run(command, "verify", "--max-weight", 4, cwd=elsewhere)
    code = "from heatk.generator._generate import shipped_spec as s; print(s().read_text(), end='')"
    assert run(python, "-c", code, cwd=elsewhere) == (ROOT / "conventions.yaml").read_text()


def check_site(venv, wheel, elsewhere):
    """The wheel holds the templates, the manual and all that the manual links to."""
    command = ["site", "--tables", "generated", "--out"]
    refused = subprocess.run([venv / "heatk", *command, "site"], cwd=elsewhere, capture_output=True)
    assert b'pip install ".[site]"' in refused.stderr
    run(venv / "pip", "install", "--quiet", f"{wheel}[site]", cwd=elsewhere)
    run(venv / "heatk", *command, "site", cwd=elsewhere)
    heatk_command(*command, "checkout", cwd=elsewhere)
    assert files_in(elsewhere / "site") == files_in(elsewhere / "checkout")


def test_files_of_format_1_still_open():
    folder = DATA / "format-1"
    spec = load_spec(folder / "spec.yaml")
    assert (len(spec.entries), len(spec.deep), len(spec.conventions)) == (53, 1, 6)
    convention = load_convention(folder / "convention.yaml")
    assert convention.equations()[:2] == (
        "H = -Box - E + 1/6 R",
        "[nabla_a, nabla_b] phi = -i F_ab phi",
    )
    table = heatk.Expression.from_json((folder / "table.json").read_text())
    assert len(table.terms) == 15 and verified(table)
