"""The handbook: a PDF of the readable entries, in any convention."""

import os
import re
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from heatk import __version__, _tables
from heatk._conventions import NORMALIZATIONS, Convention, conventions, resolve, tensor_signs
from heatk._entry import Entry
from heatk._errors import HeatKError, MissingEntryError
from heatk._expression import Expression
from heatk._latex import letter
from heatk.generator._latex_table import label, latex_table, left_side
from heatk.generator._templates import render

from .pdflatex import check_room, find_pdflatex, quoted, typeset

STEM = "heatk-handbook"
# The default selection. Sizes count monomials: a polynomial in xi is one coefficient.
_MAX_WEIGHT, _MAX_SIZE, _MAX_INTEGRATED_SIZE = 8, 400, 1200

Folder = str | os.PathLike[str] | None


class _Item(NamedTuple):
    """One entry in the handbook."""

    entry: Entry
    symbol: str
    label: str
    size: int


class _Row(NamedTuple):
    """One convention in the tables of conventions. The cells are LaTeX."""

    name: str
    operator: str
    weight: str
    symbol: str
    signature: str
    factor: str
    substitutions: list[str]


def _signed(sign: int, symbol: str) -> str:
    return "-" * (sign < 0) + symbol


def _row(c: Convention) -> _Row:
    """A named convention, and how Avramidi's entries for -Box + Q turn into it."""
    alternates, divided = NORMALIZATIONS[str(c.normalization)]
    signs = tensor_signs(c)
    flipped = c.box_sign > 0
    # With +Box the whole potential changes its sign, and a_k gets (-1)^k.
    xi = -Fraction(c.xi)
    opposite = c.replace(box_sign=-1, potential_sign=-c.potential_sign, xi=xi)
    potential = (opposite if flipped else c).equations(latex=True)[0].partition(r"\Box")[2]
    return _Row(
        name=quoted(c.name),
        operator=c.equations(latex=True)[0].removeprefix("H = "),
        weight=("(-t)^k" if alternates else "t^k") + "/k!" * divided,
        symbol="a_k" if c.label == "a_k" else "a_{2k}",
        signature=r"\text{any}" if c.signature == "any" else re.sub("([-+])", r"{\1}", c.signature),
        factor=("(-1)^k" if alternates == flipped else "1") + "/k!" * (not divided),
        substitutions=[
            potential.strip().removeprefix("+ "),
            _signed(signs["Riem"], r"R_{\mu\nu\rho\sigma}"),
            _signed(signs["Ric"], r"R_{\mu\nu}"),
            _signed(signs["R"], "R"),
        ],
    )


def _size(e: Expression) -> int:
    return len({term.factors for term in e.terms})


def _load(entry: Entry, convention: Convention, tables: Folder) -> Expression:
    if _dressed(entry, convention):
        raise HeatKError(
            f"The tables do not hold {entry.name} with Delta^(1/2) included. Leave it out, and "
            f"get it from `{entry.command} --format latex`."
        )
    terms = _tables.stored(entry, tables)
    if terms is None:
        raise MissingEntryError(
            f"The entry {entry.name} is not in the tables. `heatk list` shows those that are, "
            "and `heatk generate` computes others."
        )
    return _tables.table(entry, terms, convention)


def _dressed(entry: Entry, convention: Convention) -> bool:
    """Would the Van Vleck determinant change the entry, beyond what the tables hold?"""
    return convention.van_vleck == "included" and entry.derivatives > 1


def _readable(convention: Convention, tables: Folder) -> dict[Entry, Expression]:
    chosen = {}
    for entry in _tables.entries(tables):
        if (entry.integrated or entry.weight <= _MAX_WEIGHT) and not _dressed(entry, convention):
            e = _load(entry, convention, tables)
            if 0 < _size(e) <= (_MAX_INTEGRATED_SIZE if entry.integrated else _MAX_SIZE):
                chosen[entry] = e
    return chosen


def _equation(entry: Entry, e: Expression, tables: Folder) -> str:
    """The shipped file if it applies. A user's folder is read as data, never as TeX."""
    shipped = Path(_tables.shipped_folder(), "latex", f"{entry.name}.tex")
    if tables is None and e.convention == resolve("avramidi", "xi") and shipped.is_file():
        return shipped.read_text(encoding="utf-8")
    return latex_table(e, entry, [])


def handbook(
    out: Path,
    *,
    convention: str | Convention = "avramidi",
    xi: object = None,
    entries: Sequence[Entry] | None = None,
    tables: Folder = None,
) -> Path:
    """Write heatk-handbook.pdf and its log to the folder `out`, and return the PDF's path.

    Without `entries`, it holds those that are short enough to read. In the default convention xi
    is a symbol, as in the shipped files, unless it is given.
    """
    chosen = _tables.convention_for(tables, convention, xi)
    if xi is None and chosen == resolve("avramidi"):
        chosen = chosen.replace(xi="xi")
    program = find_pdflatex()
    check_room(Path(out), STEM)
    if entries is None:
        results = _readable(chosen, tables)
    else:
        results = {entry: _load(entry, chosen, tables) for entry in entries}
    if not results:
        raise HeatKError("There is no entry to put in the handbook. Name one, such as a2.")
    items = [
        _Item(entry, left_side(entry, chosen), label(entry), _size(results[entry]))
        for entry in sorted(results)
    ]
    sources = {f"{entry.name}.tex": _equation(entry, e, tables) for entry, e in results.items()}
    sources[f"{STEM}.tex"] = render(
        "handbook.tex.j2",
        version=__version__,
        convention=chosen,
        name=quoted(chosen.name),
        equations=chosen.equations(latex=True),
        potential=letter(chosen.potential),
        field_strength=letter(chosen.field_strength),
        rows=[_row(named) for named in conventions().values()],
        assuming=any(entry.assumptions or entry.line for entry in results),
        diagonal=[i for i in items if not i.entry.integrated and not i.entry.derivatives],
        derivatives=[i for i in items if i.entry.derivatives],
        integrated=[i for i in items if i.entry.integrated],
    )
    return typeset(program, sources, STEM, Path(out))
