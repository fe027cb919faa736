"""Breaking a formula into lines, for a page or for a notebook."""

from collections import Counter
from itertools import groupby, islice
from typing import NamedTuple

from heatk._conventions import letters
from heatk._expression import Expression
from heatk._latex import letter, words_of
from heatk._terms import Term

from ._latex_width import width

_NOTEBOOK_WIDTH = 430
_CONTINUED = r"\qquad"
_CONTINUED_WIDTH = 20


def _broken(groups: list[list[str]], room: float, reserve: float) -> list[str]:
    rows: list[list[str]] = [[]]
    used = 0.0
    for group in groups:
        sizes = list(map(width, group))
        if group is groups[-1]:
            sizes[-1] += reserve
        whole = sum(sizes)
        if rows[-1] and used + whole > room:
            rows.append([])
            used = 0.0
        if whole <= room:
            rows[-1] += group
            used += whole
            continue
        # The monomial is too wide for any line. Its factors stay together if they can.
        product = next((i for i, word in enumerate(group) if i and word[0] not in "+-"), 0)
        indent = _CONTINUED_WIDTH + width(r"\times")
        together = product and indent + sum(sizes[product:]) <= room
        for i, (word, size) in enumerate(zip(group, sizes, strict=True)):
            needed = sum(sizes[i:]) if together and i == product else size
            if i and used + needed > room:
                rows.append([_CONTINUED] if word[0] in "+-" else [_CONTINUED, r"\times"])
                used = indent
            rows[-1].append(word)
            used += size
    return [" ".join(row) for row in rows]


def lines(e: Expression, room: float, reserve: float = 0) -> list[str]:
    """The expression in lines for amsmath's align, each at most `room` wide.

    Widths are in points of a 10-point font. The last line leaves `reserve` free for a number.
    Lines break between monomials, and inside one only if it alone is too wide.
    """
    return _broken(words_of(e), room, reserve)


class Kind(NamedTuple):
    """Terms with the same fields and as many derivatives, and their heading in two notations."""

    text: str
    latex: str
    terms: tuple[Term, ...]


def by_kind(e: Expression) -> list[Kind]:
    """The terms by kind, with the fewest factors first. R stands for any curvature."""
    names, groups = (
        letters(e.convention, e.declared),
        dict[tuple[int, tuple[str, ...]], list[Term]](),
    )
    for term in e.terms:
        tensors = (e.declared[factor.tensor] for factor in term.factors)
        fields = ("R" if t.family == "curvature" else names[t.name] for t in tensors if t.weight)
        count = sum(len(factor.derivatives) for factor in term.factors)
        groups.setdefault((count, tuple(sorted(fields))), []).append(term)
    kinds = []
    for count, own in sorted(groups, key=lambda key: (len(key[1]), key[1], key[0])):
        symbols = [("nabla", r"\nabla", count)] * (count > 0)
        for name, n in Counter(own).items():
            symbols.append((name, r"\mathcal{R}" if name == "R" else letter(name), n))
        text = " ".join(name + f"^{n}" * (n > 1) for name, _, n in symbols)
        latex = r"\,".join(symbol + f"^{{{n}}}" * (n > 1) for _, symbol, n in symbols)
        kinds.append(Kind(text or "1", latex or "1", tuple(groups[count, own])))
    return kinds


def lines_by_kind(e: Expression, room: float, reserve: float = 0) -> list[tuple[Kind, list[str]]]:
    """`lines`, begun anew for each kind of term. The brackets of a trace enclose them all."""
    kinds = by_kind(e)
    words = iter(words_of(e.replace(terms=[term for kind in kinds for term in kind.terms])))
    found = []
    for kind in kinds:
        own = list(islice(words, sum(1 for _ in groupby(t.factors for t in kind.terms))))
        found.append((kind, _broken(own, room, reserve * (kind is kinds[-1]))))
    return found


def notebook(e: Expression, limit: int) -> str:
    """Delimited mathematics for Jupyter, cut short after `limit` terms."""
    hidden = len(e.terms) - limit
    shown = e.replace(terms=e.terms[:limit])
    rows = _broken(words_of(shown, r"+ \dots" if hidden > 0 else ""), _NOTEBOOK_WIDTH, 0)
    if hidden > 0:
        rows.append(rf"\text{{({hidden:,} more terms; latex() gives all)}}")
    if len(rows) == 1:
        return rf"$\displaystyle {rows[0]}$"
    body = " \\\\\n".join("& " + row for row in rows)
    return f"$\\displaystyle \\begin{{aligned}}\n{body}\n\\end{{aligned}}$"
