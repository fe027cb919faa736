"""Breaking a formula into lines, for a page or for a notebook."""

from heatk._expression import Expression
from heatk._latex import words_of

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
