"""An entry as a numbered LaTeX equation that a paper can input."""

from typing import NamedTuple

from heatk._conventions import Convention
from heatk._entry import Entry
from heatk._expression import Expression
from heatk._latex import index, letter
from heatk._terms import renamed

from ._latex_lines import lines
from ._latex_width import width
from ._templates import render

# In points of a 10-point font. The standard classes have 325 to 345 at each of their sizes.
LINE_WIDTH = 325
_NUMBER_WIDTH = 32
_QUAD = 10
_EQUALS = 14
# A wider left side, or any beside a longer sum, would squeeze it, and gets a line of its own.
_WIDEST_LEFT_SIDE = 45
_MOST_TERMS_BESIDE = 100
_MOST_TERMS_IN_A_LINE = 20
# amsmath holds a whole environment in memory, twice.
_LINES_PER_ENVIRONMENT = 150


class _Layout(NamedTuple):
    stacked: bool  # the left side stands above the sum
    blocks: list[list[str]]


def greek_indices(n: int) -> tuple[str, ...]:
    """The names that a table prints for u1, ..., un."""
    return ("mu", "nu", "rho", "sigma")[:n] if n <= 4 else tuple(f"mu{i + 1}" for i in range(n))


def label(entry: Entry) -> str:
    """The LaTeX label of the entry's equation."""
    return f"heatk:{entry.name}"


def _conditions(entry: Entry, convention: Convention) -> list[str]:
    """What the entry assumes, as mathematics."""
    q, f = letter(convention.potential), letter(convention.field_strength)
    marks = {
        "abelian": r"\mathrm{abelian}",
        "commuting-potential": rf"{q}\,\mathrm{{commuting}}",
        "covariantly-constant": r"\mathrm{constant}",
        "no-gauge-field": rf"\mathrm{{no}}\,{f}",
        "no-potential": rf"\mathrm{{no}}\,{q}",
    }
    own = map(marks.__getitem__, entry.assume)
    dimension = [r"\mathrm{line}"] * entry.line + [f"d={entry.dimension}"] * (entry.dimension > 0)
    return [*[r"\mathrm{flat}"] * entry.flat, *own, *dimension]


def left_side(entry: Entry, convention: Convention) -> str:
    """The entry's symbol, with its assumptions as a subscript. K is (4 pi t)^(d/2) exp(-tH)."""
    doubled = convention.label == "a_2k"
    indices = list(map(index, greek_indices(entry.derivatives)))
    if entry.symmetrized:
        indices[0] = "(" + indices[0]
        indices[-1] += ")"
    nablas = [rf"\nabla_{{{name}}}" for name in indices]
    if len(nablas) > 4:
        nablas[1:-1] = [r"\cdots"]
    marks = _conditions(entry, convention)
    core = f"{'b' if entry.operator else 'a'}_{{{entry.k * (1 + doubled)}}}"
    if entry.universal:
        core, marks = "K", [f"t^{{{entry.k}}}", *marks]
    symbol = "[" + " ".join([*nablas, *[r"\gamma_5"] * bool(entry.insert), core]) + "]"
    if marks:
        symbol += "_{" + r",\,".join(marks) + "}"
    if entry.operator and not entry.integrated:
        return rf"\operatorname{{tr}} {symbol}"
    return rf"\int \operatorname{{tr}} {symbol}" if entry.integrated else symbol


def in_greek(e: Expression) -> Expression:
    """The same terms with Greek free indices. Summed ones are renamed by the printer."""
    if not e.free_indices:
        return e
    greek = greek_indices(len(e.free_indices))
    names = dict(zip(e.free_indices, greek, strict=True))
    # A summed index may already have one of the new names.
    names |= {name: name + "'" for name in greek if name not in names}
    factors = list({factor for term in e.terms for factor in term.factors})
    new = dict(zip(factors, renamed(factors, names), strict=True)).__getitem__
    terms = (term._replace(factors=tuple(map(new, term.factors))) for term in e.terms)
    return e.replace(terms=terms, free_indices=greek)


def _layout(e: Expression, left: float) -> _Layout:
    beside = LINE_WIDTH - left - _EQUALS
    stacked = left > _WIDEST_LEFT_SIDE or len(e.terms) > _MOST_TERMS_BESIDE
    if stacked and len(e.terms) <= _MOST_TERMS_IN_A_LINE:
        stacked = len(lines(e, beside, _NUMBER_WIDTH)) > 1
    rows = lines(e, LINE_WIDTH - _QUAD - _EQUALS if stacked else beside, _NUMBER_WIDTH)
    # Blocks of equal length have lines of nearly equal width, so that they are centred alike.
    count = -(-len(rows) // _LINES_PER_ENVIRONMENT)
    size = -(-len(rows) // count)
    return _Layout(stacked, [rows[start : start + size] for start in range(0, len(rows), size)])


def latex_table(e: Expression, entry: Entry, header: list[str]) -> str:
    """The text of the entry's .tex file. The header's lines become comments."""
    left = left_side(entry, e.convention)
    layout = _layout(in_greek(e), width(left))
    return render(
        "table.tex.j2",
        header=[line for text in header for line in text.splitlines() or [""]],
        left=left,
        label=label(entry),
        **layout._asdict(),
    )
