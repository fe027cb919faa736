"""The site of a user's own tables, as files: quick, and with no browser."""

import json
import re
import shutil
import sys
from xml.etree import ElementTree

import pytest
from site_support import MARKUP, SPEC, Page, faults, printed, text_of, value_of
from support import files_in

import heatk
from heatk import HeatKError
from heatk.toolkit import equal, generate, parse
from heatk.toolkit._site import entries
from heatk.toolkit._site.build import site
from heatk.toolkit._site.markup import math
from heatk.toolkit._site.subjects import Subject, choices, subjects


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "spec.yaml").write_text(SPEC)
    generate(folder / "spec.yaml", folder / "my tables", jobs=1)
    site(folder / "site", tables=folder / "my tables")
    return folder


def test_no_link_is_broken(own):
    assert faults(own / "site") == []
    # No table holds two derivatives with Delta^(1/2) included.
    assert [p.name for p in own.glob("site/manual_*/a*.html")] == ["a1.html"]


def test_a_name_stays_text_and_its_call_gives_the_download(own, monkeypatch):
    monkeypatch.chdir(own)
    assert not any("own" in Page(path).ids for path in own.glob("site/*/*.html"))
    (path,) = own.glob("site/b-id-own*/a1_d2.html")
    e = value_of(Page(path).code["python"])
    assert e.convention.name == MARKUP
    assert e.to_json() == text_of(path.with_suffix(".json"))
    assert e.latex() == Page(path).code["latex"]
    assert "nothing here says that anyone has run one" in path.read_text()
    assert str(own) not in path.read_text()


def test_a_later_run_touches_only_what_heatk_wrote(own, tmp_path):
    out, tables = tmp_path / "site", tmp_path / "my tables"
    shutil.copytree(own / "site", out)
    shutil.copytree(own / "my tables", tables)
    (tables / "json/a1_d2.json").unlink()
    (out / "dewitt/a1.tex").write_text("mine")
    before = files_in(out)
    with pytest.raises(HeatKError, match=r"did not write there: .*a1\.tex"):
        site(out, tables=tables)
    assert files_in(out) == before
    (out / "dewitt/a1.tex").replace(out / "dewitt/a1_d2.tex")
    site(out, tables=tables)
    assert [(p.name, p.read_text()) for p in out.glob("*/a1_d2*")] == [("a1_d2.tex", "mine")]


@pytest.mark.parametrize("name", ["index.html", "heatk-site.txt"])
def test_another_site_is_not_replaced(name, tmp_path):
    (tmp_path / name).write_text("mine")
    with pytest.raises(HeatKError, match="did not write"):
        site(tmp_path)
    assert files_in(tmp_path) == {name: b"mine"}


def test_bad_requests(tmp_path, monkeypatch):
    with pytest.raises(HeatKError, match="no tables in"):
        site(tmp_path / "out", tables=tmp_path)
    with pytest.raises(HeatKError, match="no folder"):
        site(tmp_path / "out", tables=tmp_path / "absent")
    monkeypatch.setitem(sys.modules, "math_core", None)
    with pytest.raises(HeatKError, match=r"pip install \"\.\[site\]\""):
        site(tmp_path / "out")
    assert list(tmp_path.iterdir()) == []


def as_latex(node):
    """What a reader sees of some MathML, as LaTeX for the parser."""
    parts = [as_latex(child) for child in node]
    if node.tag in ("msub", "msup"):
        return f"{parts[0] or '{}'}{'_' if node.tag == 'msub' else '^'}{{{parts[1]}}}"
    if node.tag == "mfrac":
        return rf"\frac{{{parts[0]}}}{{{parts[1]}}}"
    assert node.tag in ("math", "mrow", "mi", "mn", "mo", "mspace"), node.tag
    names = {"◻": r"\Box", "∇": r"\nabla", "−": "-", "ϵ": "ε", "ϕ": "φ"}
    return names.get(node.text, node.text) or " ".join(filter(None, parts))


def test_mathml_keeps_the_order_and_the_height_of_indices():
    element = ElementTree.fromstring(math(r"\nabla^{\beta} R_{\alpha}{}^{\gamma}{}_{\mu\nu}"))
    assert as_latex(element) == r"\nabla^{β} R_{α} {}^{γ} {}_{μ ν}"


@pytest.mark.parametrize(
    "name, folder, k, indices, options",
    [
        ("a3", "dewitt_xi", 3, (), {"convention": "dewitt", "xi": "xi"}),
        ("a1_d3", "vassilevich", 1, ("mu", "nu", "rho"), {"convention": "vassilevich"}),
    ],
)
def test_the_mathml_of_a_page_reads_back(name, folder, k, indices, options):
    (subject,) = (s for s in subjects(None) if s.name == name)
    files, _ = entries.pages(subject, [c for c in choices(None) if c.folder == folder])
    html = files[f"{folder}/{name}.html"].decode()
    terms = re.findall(r'<span class="[fqr ]*">(<math>.*?)</span>', html)
    elements = re.findall("<math>.*?</math>", "".join(terms))
    text = " ".join(as_latex(ElementTree.fromstring(element)) for element in elements)
    expected = heatk.dcl(k, *indices, **options)
    assert len(terms) == len({term.factors for term in expected.terms})
    assert equal(parse(text, convention=expected.convention), expected)


@pytest.mark.parametrize(
    "name, folder, says, does",
    [
        ("a2", "birrell-davies", "at a point", "S^5, S^7"),
        ("a2_integrated", "dewitt_xi", "over tori", "tori"),
        ("a1_d1", "spectral-action", "at a point", "random curved background"),
    ],
)
def test_the_verification_is_what_the_page_says(name, folder, says, does, tmp_path, capsys):
    subject = Subject(next(entry for entry in heatk.entries() if entry.name == name))
    files, _ = entries.pages(subject, [c for c in choices(None) if c.folder == folder])
    for suffix in "html", "json":
        (tmp_path / f"{name}.{suffix}").write_bytes(files[f"{folder}/{name}.{suffix}"])
    html = (tmp_path / f"{name}.html").read_text()
    assert Page(tmp_path / f"{name}.html").code["verify"] == f"heatk verify {name}.json"
    assert json.loads((tmp_path / f"{name}.json").read_text())["convention"]["name"] in folder
    report = printed(capsys, "verify", tmp_path / f"{name}.json")
    assert says in html and does in report
    assert ("spectra of the spheres" in html) == ("S^" in report)
