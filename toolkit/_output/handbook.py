"""The handbook: a PDF of the readable entries, in any convention."""

import os
import re
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from heatk import __version__, _tables
from heatk._conventions import (
    NORMALIZATIONS,
    Convention,
    conventions,
    from_standard,
    resolve,
    tensor_signs,
)
from heatk._entry import Entry
from heatk._errors import HeatKError, MissingEntryError
from heatk._expression import Expression
from heatk._latex import letter
from heatk._terms import Factor, Term
from heatk.generator._latex_lines import lines, lines_by_kind
from heatk.generator._latex_table import in_greek, left_side
from heatk.generator._latex_width import width
from heatk.generator._templates import render

from .pdflatex import check_room, find_pdflatex, quoted, typeset
from .tables import operator_of

STEM = "heatk-handbook"
# The default selection. Sizes count monomials: a polynomial in xi is one coefficient.
_MAX_WEIGHT, _MAX_SIZE, _MAX_INTEGRATED_SIZE = 8, 400, 1200
# The room in a line, in points, and the size beyond which an entry has headings.
_ROOM, _INDENT, _MAX_WITHOUT_HEADINGS = 462, 20, 60

Folder = str | os.PathLike[str] | None


class _Item(NamedTuple):
    """One entry in the handbook."""

    entry: Entry
    symbol: str
    size: int


class _Operator(NamedTuple):
    """One operator's section. All but the items is LaTeX."""

    name: str
    definition: str
    fields: list[str]
    parameters: list[str]
    convention: str
    assume: list[str]
    charged: bool
    factors: int
    items: list[_Item]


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
    if _tables.dressed(entry, convention):
        raise HeatKError(
            f"The tables do not hold {entry.name} with Delta^(1/2) included. Leave it out, and "
            f"get it from `{entry.command} --format latex`."
        )
    if (e := _tables.load(entry, convention, tables)) is None:
        raise MissingEntryError(
            f"The entry {entry.name} is not in the tables. `heatk list` shows those that are, "
            "and `heatk generate` computes others."
        )
    return e


def _readable(convention: Convention, tables: Folder) -> dict[Entry, Expression]:
    chosen = {}
    for entry in _tables.catalog(tables):
        if entry.integrated or entry.weight <= _MAX_WEIGHT:
            e = _tables.load(entry, convention, tables)
            if e and _size(e) <= (_MAX_INTEGRATED_SIZE if entry.integrated else _MAX_SIZE):
                chosen[entry] = e
    return chosen


def _equation(left: str, e: Expression) -> str:
    """An equation in full lines, made from the terms: a folder is never read as TeX."""
    parts: list[tuple[str, int, list[str]]]
    if _size(e) > _MAX_WITHOUT_HEADINGS:
        parts = [("", 0, [left + " ="])]
        for kind, rows in lines_by_kind(e, _ROOM - _INDENT):
            size = _size(e.replace(terms=kind.terms))
            parts.append((kind.latex, size, [r"\qquad{}" + row for row in rows]))
    else:
        used = width(left + " =")
        rows = lines(e, _ROOM - max(used, _INDENT))
        if len(rows) > 2 and used > 2 * _INDENT:
            rows = ["", *lines(e, _ROOM - _INDENT)]
        parts = [("", 0, [f"{left} = {rows[0]}", *(r"\qquad{}" + row for row in rows[1:])])]
    return render("handbook_entry.tex.j2", parts=parts)


def _operator(items: list[_Item], tables: Folder) -> _Operator:
    """The section of the operator that the items have in common."""
    first, *others = (_tables.definition(item.entry, tables) for item in items)
    if any(other != first for other in others):
        raise HeatKError(
            f"The tables of {items[0].entry.operator} are for different operators. Generate them "
            "all again, or name those that belong together."
        )
    operator, text = operator_of(first), ""
    own, names, count = operator.convention, operator._names, len(operator._factors)
    for place, rows in enumerate(operator._factors, 1):
        for name, row in rows.items():
            head = [Term(Fraction(1), (Factor(name, (), row.indices),))]
            left, right = (
                in_greek(Expression(terms, row.indices, convention=own, declared=names))
                for terms in (head, from_standard(row.terms, own, names))
            )
            text += _equation("H" + f"_{{{place}}}" * (count > 1) + rf"\, {left.latex()}", right)
    kinds = {name: kind.replace("-", " ") for name, kind in operator.acts_on.items()}
    for name, facts in operator.declared.tensors.items():
        kinds[name] = "matrix-valued " * bool(facts["matrix"]) + str(facts["type"]).replace(
            "-t", " t"
        )
    return _Operator(
        name=items[0].entry.operator,
        definition=text.replace(r"\mathrm{gamma5}", r"\gamma_5"),
        fields=[f"${letter(name)}$ is a {kind}" for name, kind in kinds.items()],
        parameters=[f"${letter(name)}$" for name in operator.declared.parameters],
        convention=quoted(own.name),
        assume=list(map(quoted, operator.assume)),
        charged=operator.charged,
        factors=count,
        items=items,
    )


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
    items = [_Item(e, left_side(e, chosen), _size(results[e])) for e in sorted(results)]
    general = [item for item in items if item.entry.general]
    universal = [item for item in items if item.entry.universal]
    operators = sorted({entry.operator for entry in results} - {""})
    sources = {
        f"{entry.name}.tex": _equation(symbol, in_greek(results[entry]))
        for entry, symbol, _ in items
    }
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
        diagonal=[i for i in general if not i.entry.integrated and not i.entry.derivatives],
        derivatives=[i for i in general if i.entry.derivatives],
        integrated=[i for i in general if i.entry.integrated],
        universal=sorted(universal, key=lambda item: item.entry.derivatives),
        operators=[
            _operator([i for i in items if i.entry.operator == n], tables) for n in operators
        ],
    )
    return typeset(program, sources, STEM, Path(out))
