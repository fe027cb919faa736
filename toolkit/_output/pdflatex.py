"""Running pdflatex, and quoting text for it."""

import os
import re
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from heatk._errors import HeatKError
from heatk.generator._install import refuse_foreign
from heatk.generator._progress import working

PACKAGES = "texlive-latex-base texlive-latex-recommended lmodern"
_ADVICE = f"On Debian or Ubuntu, install TeX with: apt-get install {PACKAGES}"
_MAX_RUNS = 4
_TITLE = b"Heat kernel coefficients: a handbook"
_LOG_MARK = b"Kept by `heatk handbook`, which replaces it.\n"


def quoted(text: str) -> str:
    """Any text in typewriter type, free to break anywhere. No character of it acts as TeX."""

    def character(c: str) -> str:
        if c.isascii() and c.isalnum():
            return c
        if c == " ":
            return r"\ "
        if "!" <= c <= "~":
            return rf"\symbol{{{ord(c)}}}"
        # The T1 fonts have the accented letters of Latin-1, and no other alphabet.
        return c if "À" <= c <= "ÿ" and c.isalpha() else f"<U+{ord(c):04X}>"

    joint = r"\allowbreak{}" if len(text) > 20 else "{}"
    return rf"\texttt{{{joint.join(map(character, text))}}}"


def _run(program: str, folder: Path, stem: str) -> bool:
    """Run TeX until the references and the contents settle, and say whether it succeeded."""
    command = [program, "-no-shell-escape", "-interaction=batchmode", "-halt-on-error", stem]
    before = None
    for _ in range(_MAX_RUNS):
        if subprocess.run(command, cwd=folder, input=b"", capture_output=True).returncode:
            return False
        references = (folder / f"{stem}.aux").read_bytes()
        if references == before:
            break
        before = references
    return True


def _is_ours(path: Path) -> bool:
    """Whether a file is an earlier handbook, or its log."""
    data = path.read_bytes()
    if path.suffix == ".pdf":
        # hyperref spells the title in UTF-16 and octal. A reader's notes add a second ending.
        plain = data.replace(rb"\376\377", b"").replace(rb"\000", b"").replace(rb"\040", b" ")
        titled = b"/Title(%b)" % _TITLE in plain and b"/Producer (pdfTeX" in data
        return titled and data.count(b"%%EOF") == 1
    # Version 1.0.0 left no mark. A user's own run of TeX has its source beside its log.
    unmarked = data.startswith(b"This is pdfTeX") and f"**{path.stem}".encode() in data.splitlines()
    return data.endswith(_LOG_MARK) or (unmarked and not path.with_suffix(".tex").exists())


def check_room(out: Path, stem: str) -> None:
    """Refuse a folder in which the PDF or the log would replace a file of the user's."""
    refuse_foreign([out / f"{stem}.pdf", out / f"{stem}.log"], _is_ours)


def _publish(source: Path, out: Path) -> Path:
    """Copy a file so that a failure leaves the earlier one whole."""
    partial = out / f".heatk-{os.getpid()}-{source.name}"
    try:
        shutil.copyfile(source, partial)
        return partial.replace(out / source.name)
    finally:
        partial.unlink(missing_ok=True)


def _failure(log: Path | None) -> HeatKError:
    if log is None:
        return HeatKError(f"pdflatex did not start. {_ADVICE}")
    found = re.search(r"^! ?(.*)", log.read_text(encoding="latin-1"), re.MULTILINE)
    cause = found[1].rstrip(".") if found else "no reason given"
    advice = f" {_ADVICE}" if "not found" in cause else ""
    return HeatKError(f"pdflatex stopped: {cause}. Its log is {log}.{advice}")


def find_pdflatex() -> str:
    """The program's path."""
    if program := shutil.which("pdflatex"):
        return program
    raise HeatKError(f"The handbook needs pdflatex, which is not on the PATH. {_ADVICE}")


def typeset(program: str, sources: Mapping[str, str], stem: str, out: Path) -> Path:
    """Typeset `stem`.tex among the sources, and leave the PDF and the log in `out`."""
    try:
        out.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix="heatk-") as name:
            folder = Path(name)
            for file, text in sources.items():
                (folder / file).write_text(text, encoding="utf-8")
            with working("running pdflatex"):
                succeeded = _run(program, folder, stem)
            check_room(out, stem)
            log, kept = folder / f"{stem}.log", None
            if log.exists():
                log.write_bytes(log.read_bytes() + _LOG_MARK)
                kept = _publish(log, out)
            if not succeeded:
                raise _failure(kept)
            return _publish(folder / f"{stem}.pdf", out)
    except OSError as error:
        raise HeatKError(
            f"Cannot write the handbook to {out}: {error.strerror}. Choose another folder."
        ) from None
