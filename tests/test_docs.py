"""The examples in the README, the manual and the docstrings do what they say."""

import doctest
import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
from support import ROOT, environment

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def pages(language):
    """The pages with such blocks. One that shows the handbook needs TeX."""
    return [
        pytest.param(page, id=page.name, marks=[pytest.mark.external] * ("handbook" in "".join(b)))
        for page in PAGES
        if (b := blocks(page, language))
    ]


@pytest.mark.parametrize("page", pages("pycon"))
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    text = "\n".join(blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner(optionflags=FLAGS).run(test).failed == 0


def without_progress(errors):
    return re.sub(r"(?m)^\[ *\d+ s\] .*\n", "", errors)


def status_shown(shown, result):
    """The exit status that a reader would infer. A message with no result is an error."""
    if re.search("^(not equal|FAILED)", shown, re.MULTILINE):
        return 1
    refused = shown.startswith("heatk:") and not result
    return 2 if refused or re.search("^unchecked", shown, re.MULTILINE) else 0


@pytest.mark.parametrize("page", pages("console"))
def test_commands(page, tmp_path):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    for step in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.MULTILINE)[1:]:
        command, shown = re.split(r"(?<!\\)\n", step, maxsplit=1)
        done = subprocess.run(
            ["bash", "-e", "-o", "pipefail", "-c", command],
            cwd=tmp_path,
            env=environment(PATH=path),
            capture_output=True,
            text=True,
        )
        # Remarks show only where the page has them. They come before the result.
        remarks = without_progress(done.stderr) * shown.startswith("heatk:")
        printed = remarks + done.stdout
        assert doctest.OutputChecker().check_output(shown, printed, FLAGS), (command, printed)
        assert done.returncode == status_shown(shown, done.stdout), (command, done.stderr)


SOURCES = [
    p for top in ("heatk", "algebra", "generator", "toolkit") for p in (ROOT / top).rglob("*.py")
]


@pytest.mark.parametrize(
    "path",
    sorted(p for p in SOURCES if ">>>" in p.read_text()),
    ids=lambda path: str(path.relative_to(ROOT)),
)
def test_docstrings(path):
    name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    module = import_module(name if name.startswith("heatk") else f"heatk.{name}")
    assert doctest.testmod(module, optionflags=FLAGS).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
