"""The handbook, and the shipped LaTeX files in a paper."""

import re
from pathlib import Path

import pytest
from output_tools import program, run
from support import DATA

import heatk
from heatk import Convention, HeatKError, MissingEntryError
from heatk._entry import Entry
from heatk._tables import shipped_folder
from heatk.generator._latex_lines import by_kind
from heatk.toolkit import equal, parse
from heatk.toolkit._output.handbook import _equation, _row, handbook

TROUBLE = re.compile(r"^(?:Overfull|Missing character|!|.*Warning).*", re.MULTILINE)


def build(out, **options):
    """The text of the log, of a handbook that gave TeX no trouble."""
    program("pdflatex")
    pdf = handbook(out, **options)
    assert pdf == out / "heatk-handbook.pdf"
    assert pdf.read_bytes().startswith(b"%PDF")
    assert sorted(path.suffix for path in out.iterdir()) == [".log", ".pdf"]
    log = pdf.with_suffix(".log").read_text(encoding="latin-1")
    assert TROUBLE.findall(log) == []
    return log.replace("\n", "")


@pytest.mark.external
def test_default_handbook(tmp_path):
    log = build(tmp_path)
    for name in "a0", "a4", "a2_d2", "a1_d4_sym", "a4_integrated":
        assert f"/{name}.tex" in log
    for name in "universal_d4_w4", "fourth_order_b2", "non_minimal_vector_b2_integrated_dim4":
        assert f"/{name}.tex" in log
    assert "/a5.tex" not in log
    assert "write18 enabled" not in log


@pytest.mark.external
@pytest.mark.slow
@pytest.mark.parametrize("convention", list(heatk.conventions())[1:])
def test_named_conventions(tmp_path, convention):
    build(tmp_path, convention=convention)


@pytest.mark.external
def test_own_convention_and_selection(tmp_path):
    name = r"Müller_Ω \undefined{ 100% $&#^~ -- " + "W" * 40
    own = Convention(
        name, potential="W", field_strength="Omega", commutator_factor="-i", van_vleck="included"
    )
    log = build(tmp_path, convention=own, xi="-3/16", entries=[Entry(3), Entry(2, 1), Entry(0, 1)])
    assert sorted(set(re.findall(r"/(a\d\w*)\.tex", log))) == ["a0_d1", "a2_d1", "a3"]


@pytest.mark.external
def test_mistakes(tmp_path):
    program("pdflatex")
    with pytest.raises(MissingEntryError, match="a8 is not in the tables"):
        handbook(tmp_path, entries=[Entry(8)])
    with pytest.raises(HeatKError, match="no entry"):
        handbook(tmp_path, tables=tmp_path)
    with pytest.raises(HeatKError, match="included"):
        handbook(tmp_path, convention=Convention(van_vleck="included"), entries=[Entry(1, 2)])
    (tmp_path / "file").touch()
    with pytest.raises(HeatKError, match="Cannot write"):
        handbook(tmp_path / "file", entries=[Entry(1)])


@pytest.mark.external
def test_a_folders_operator(tmp_path):
    assert "/drift_b1.tex" in build(tmp_path, tables=DATA / "format-2" / "folder")


def test_kinds_of_term():
    kinds = by_kind(heatk.dcl(2, convention="vassilevich"))
    # Gilkey's E^2/2 + R E/6 + Omega^2/12 + Box E/6 + Box R/30, and three squares of curvature.
    assert [(kind.text, len(kind.terms)) for kind in kinds] == [
        *[("nabla^2 E", 1), ("nabla^2 R", 1), ("E^2", 1)],
        *[("E R", 1), ("F^2", 1), ("R^2", 3)],
    ]


@pytest.mark.parametrize("options", [{"k": 4, "xi": "xi"}, {"k": 2, "operator": "fourth-order"}])
def test_the_lines_under_the_headings_add_up_to_the_entry(options):
    e = heatk.dcl(**options)
    text = _equation("", e)
    assert text.count(r"\kind{") == len(by_kind(e)) > 10
    rows = " ".join(re.findall(r"\\row\{\\qquad\{\}(.*)\}", text))
    assert equal(parse(rows.replace(r"\qquad", ""), declared=e.declared), e)


def test_without_tex(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(HeatKError, match="apt-get install texlive-latex-base"):
        handbook(tmp_path)


def test_failed_run_keeps_the_earlier_pdf(tmp_path, monkeypatch):
    stub = tmp_path / "pdflatex"
    stub.write_text(
        "#!/bin/sh\necho '! File booktabs.sty not found.' > heatk-handbook.log\nexit 1\n"
    )
    stub.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    earlier = "%PDF /Producer (pdfTeX) /Title(Heat kernel coefficients: a handbook) %%EOF"
    (tmp_path / "heatk-handbook.pdf").write_text(earlier)
    with pytest.raises(HeatKError, match=r"booktabs\.sty not found.*texlive-latex-recommended"):
        handbook(tmp_path, entries=[Entry(1)])
    assert (tmp_path / "heatk-handbook.pdf").read_text() == earlier


@pytest.mark.parametrize("name", ["heatk-handbook.pdf", "heatk-handbook.log"])
def test_a_users_file_is_not_replaced(tmp_path, monkeypatch, name):
    monkeypatch.setattr("shutil.which", lambda program: "never run")
    (tmp_path / name).write_text("mine")
    with pytest.raises(HeatKError, match=f"did not write.*{name}"):
        handbook(tmp_path, entries=[Entry(1)])
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.external
def test_an_earlier_handbook_is_replaced_unless_it_was_annotated(tmp_path):
    program("pdflatex")
    first = handbook(tmp_path, entries=[Entry(1)]).read_bytes()
    log = tmp_path / "heatk-handbook.log"
    # As version 1.0.0 left it.
    log.write_bytes(log.read_bytes().partition(b"Kept by")[0])
    pdf = handbook(tmp_path, entries=[Entry(2)])
    assert pdf.read_bytes() != first
    pdf.write_bytes(first + b"1 0 obj << /Type /Annot >> endobj\n%%EOF\n")
    with pytest.raises(HeatKError, match="did not write"):
        handbook(tmp_path, entries=[Entry(2)])


# Applied to Q - R/6, each row gives the [a_1] of its convention.
@pytest.mark.parametrize(
    ("name", "factor", "potential", "scalar"),
    [
        ("avramidi", "1", "Q", "R"),
        ("avramidi-thesis", "(-1)^k", "- Q", "R"),  # Q + R/6
        ("dewitt", "(-1)^k/k!", "Q", "R"),  # R/6 - Q
        ("barvinsky-vilkovisky", "(-1)^k/k!", r"- P + \tfrac{1}{6} R", "R"),  # P
        ("vassilevich", "(-1)^k/k!", "- E", "R"),  # E + R/6
        ("birrell-davies", "1/k!", "- Q", "-R"),  # R/6 - Q
    ],
)
def test_conversion_table(name, factor, potential, scalar):
    row = _row(heatk.conventions()[name])
    assert (row.factor, row.substitutions[0], row.substitutions[-1]) == (factor, potential, scalar)


def paper(folder, files, size):
    """Typeset the files with amsmath and amssymb alone, and return TeX's complaints."""
    inputs = "".join(f"We find\n\\input{{{file.as_posix()}}}\nas claimed.\n\n" for file in files)
    (folder / "paper.tex").write_text(
        f"\\documentclass[{size}pt]{{article}}\\usepackage{{amsmath,amssymb}}\n"
        f"\\begin{{document}}\n{inputs}\\end{{document}}\n"
    )
    command = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "-draftmode"]
    run([program("pdflatex"), *command, "paper"], folder)
    assert (folder / "paper.aux").read_text().count(r"\newlabel{heatk:") == len(files)
    log = (folder / "paper.log").read_text(encoding="latin-1")
    return [line for line in TROUBLE.findall(log) if not re.search("Rerun|draftmode", line)]


@pytest.mark.external
@pytest.mark.parametrize("size", [10, pytest.param(11, marks=pytest.mark.slow), 12])
def test_every_shipped_file_compiles(tmp_path, size):
    files = sorted(Path(shipped_folder(), "latex").glob("*.tex"))
    assert len(files) > 30
    assert paper(tmp_path, files, size) == []
