"""What stands in subscripts and superscripts: indices, their brackets, and powers."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise, zip_longest
from typing import NamedTuple

from heatk._limits import MAX_EXPONENT
from heatk._terms import GREEK

from .lexer import LOOKAHEAD, SPACE, Findings, Mistake, Token, Tokens

_NAMES = "|".join(sorted(GREEK.values(), key=len, reverse=True))
_VARIANTS = dict(zip("ϵϑϕϱςµ", ("epsilon", "theta", "phi", "rho", "sigma", "mu"), strict=True))
_LETTERS = GREEK | _VARIANTS
# ^2, ^{-1} or **(3)
_POWER = re.compile(r"(?:\^|\*\*)?\s*[{(]?\s*([-+]?)\s*([0-9]+)\s*[})]?")
# Spacing, a mark, or an index: a macro, a run of letters or a Greek letter, and then its number.
_ITEM = re.compile(
    rf"(?P<space>(?:{SPACE})++)|[{{}}]|(?P<mark>[;()\[\]|])"
    rf"|(?:\\(?:var)?(?P<macro>{_NAMES})(?![A-Za-z])|(?P<run>[A-Za-z]+)"
    rf"|(?P<greek>[{''.join(_LETTERS)}]))"
    r"(?P<number>[0-9]{1,6}|[₀-₉]{1,6}|\s*_(?:[0-9]|\{[0-9]{1,6}\}))?"
    r"|(?P<other>\\[A-Za-z]+|.)",
    re.DOTALL,
)
MARKS = frozenset(";()[]|")
# Widths of spaces, in thirds of an index. Any other space stands for one index.
_WIDTHS = {"\\!": 0, "\\,": 1, "\\thinspace": 1, "\\quad": 9, "\\qquad": 18}
_INDEX_WIDTH = 3
_SPACE = re.compile(SPACE)
_UNCLEAR = "The order of these indices is unclear. Stagger them, as in R_{a}{}^{b}."


class Item(NamedTuple):
    """An index or a mark, and where it stands."""

    text: str
    position: int
    upper: bool


class Script(NamedTuple):
    """Indices and marks with their offsets. A gap is the number of items before it, and a width."""

    items: tuple[tuple[str, int], ...]
    indent: int = 0
    gaps: tuple[tuple[int, int], ...] = ()


def exponent(token: Token) -> int | None:
    """The power that a script stands for, if it is one."""
    text = token.text
    if text[0] == "_":
        return None
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("\u2212", "-")
    if not (found := _POWER.fullmatch(" ".join(text.split()))):
        if text[0] == "*" and "/" not in text:
            raise Mistake(token.position, "A power must be an integer.")
        return None
    if len(found[2]) > 6 or int(found[2]) > MAX_EXPONENT:
        raise Mistake(token.position, f"The power is above the limit, {MAX_EXPONENT}.")
    return int(found[1] + found[2])


def _split(run: str) -> list[str]:
    """Greek names if the run spells nothing else, and otherwise single letters."""
    names = re.findall(_NAMES, run)
    return names if "".join(names) == run else list(run)


def _width(spacing: str) -> int:
    width = 0
    for space in _SPACE.findall(spacing):
        if "phantom" in space and "vphantom" not in space:
            hidden = re.findall(r"\\[A-Za-z]+|[^\W\d_]", space.partition("phantom")[2])
            width += _INDEX_WIDTH * (len(hidden) or 1)
        elif space.strip() and not space.startswith(("\\neg", "\\vphantom")):
            width += _WIDTHS.get(space, _INDEX_WIDTH)
    return width


@lru_cache(maxsize=1 << 16)
def _read(text: str) -> Script:
    call = text[0] == "("
    items: list[tuple[str, int]] = []
    gaps: dict[int, int] = {}
    for found in _ITEM.finditer(text, 1, len(text) - call):
        offset = found.start()
        if found["space"]:
            if found["space"].strip() and (width := _width(found["space"])):
                gaps[len(items)] = gaps.get(len(items), 0) + width
        elif found["mark"]:
            items.append((found["mark"], offset))
        elif found["other"] == ",":
            if not call:
                raise Mistake(
                    offset,
                    "A comma may mean a partial derivative. For a covariant one write a semicolon, "
                    "as in Q_{;a a}, and between indices a space.",
                )
        elif found["other"]:
            raise Mistake(
                offset,
                f"{found['other'][:40]} cannot stand here: an index is a Latin or Greek letter, "
                "with or without a number, derivatives follow a semicolon, and a power is an "
                "integer. Write out what has a name of its own, such as E_4.",
            )
        elif stem := found["run"] or found["macro"] or _LETTERS.get(found["greek"]):
            *leading, last = _split(stem[:200])
            number = unicodedata.normalize("NFKC", found["number"] or "").strip().strip("_{}")
            for name in (*leading, last + number):
                items.append((name, offset))
                offset += len(name)
        if len(items) > 64:
            raise Mistake(found.start(), "There are too many indices here.")
    return Script(tuple(items), gaps.pop(0, 0), tuple(gaps.items()))


def _script(token: Token) -> Script:
    try:
        return _read(token.text)
    except Mistake as mistake:
        mistake.position += token.position
        raise


def _items(token: Token, script: Script) -> list[Item]:
    return [Item(item, token.position + at, token.text[0] == "^") for item, at in script.items]


def _interleaved(left: tuple[Token, Script], right: tuple[Token, Script]) -> list[Item]:
    r"""The items of _{a\ b}^{\ c\ d}, if each gap fits the run of indices at the other height."""
    runs, widths = [], []
    for token, script in left, right:
        items = _items(token, script)
        gaps = {place: width for place, width in script.gaps if place < len(items)}
        runs.append([items[a:b] for a, b in pairwise((0, *gaps, len(items)))])
        widths.append([*gaps.values()])
    order = [run for pair in zip_longest(*runs) for run in pair if run]
    spaces = [right[1].indent, *(w for pair in zip_longest(*widths) for w in pair if w)]
    sizes = [sum(item.text not in MARKS for item in run) or 1 for run in order]
    scales = {Fraction(space, size) for space, size in zip(spaces, sizes, strict=False)}
    fits = len(runs[0]) - len(runs[1]) in (0, 1) and len(scales) == 1
    if left[1].indent or not fits or min(scales) < _INDEX_WIDTH:
        raise Mistake(max(left[0].position, right[0].position), _UNCLEAR)
    return [item for run in order for item in run]


def items_of(tokens: Sequence[Token], findings: Findings) -> list[Item]:
    """The indices and marks of a symbol's scripts, in the order in which they are read on paper.

    Two scripts with no {} between them stand one above the other. They are read as written, unless
    spacing pushes the first to the right of the second, or into its gaps.
    """
    if len(tokens) == 1 and tokens[0].kind != "empty":
        return _items(tokens[0], _script(tokens[0]))
    placed: list[list[Item]] = []
    below: tuple[Token, Script] | None = None
    for token in tokens:
        if token.kind == "empty":
            below = None
            continue
        second = _script(token)
        placed.append(_items(token, second))
        if below:
            first = below[1]
            marks = [[item for item, _ in script.items] for script in (first, second)]
            # R_{;a}^{b c} could be a derivative of Ricci, or three of the scalar.
            hidden = len(placed) == 2 and marks[0][:1] == [";"] and len(marks[1]) > 1
            if (first.indent or second.indent) and (first.gaps or second.gaps):
                pair = sorted((below, (token, second)), key=lambda one: one[1].indent)
                placed[-2:] = [_interleaved(*pair)]
            elif first.indent > second.indent:
                placed[-2:] = placed[:-3:-1]
            elif hidden and ";" not in marks[1] and not second.indent:
                raise Mistake(token.position, _UNCLEAR)
            elif any(width >= _INDEX_WIDTH for _, width in first.gaps + second.gaps):
                findings.doubt(token.position, _UNCLEAR + " They are read as typed.")
        below = token, second
    return [item for items in placed for item in items]


def lone_last(tokens: Sequence[Token]) -> str | None:
    """The kind of a bare stack that ends in one index, and so prints as if that index came first.

    It is "many" for _{b c d}^a. For a pair such as _b^a it is the height of the last.
    """
    if tokens[0].kind != "script" or tokens[1].kind != "script":
        return None
    first, second = _script(tokens[0]), _script(tokens[1])
    if first.indent or second.indent or tokens[0].text[0] == tokens[1].text[0]:
        return None
    lists = [[item for item, _ in script.items] for script in (first, second)]
    if all(items[:1] == [";"] for items in lists):
        lists = [items[1:] for items in lists]
    if len(lists[1]) != 1 or lists[1][0] in MARKS or ";" in lists[0]:
        return None
    return "many" if len(lists[0]) > 1 else tokens[1].text[0]


def scripts_after(tokens: Tokens, found: list[Token]) -> int | None:
    """Add the scripts that follow a symbol or a bracket to `found`, but return the power."""
    power, staggered = None, False
    while tokens.current.kind in ("script", "empty", "call"):
        token = tokens.take()
        number = exponent(token) if token.kind == "script" else None
        if power is not None and token.kind != "empty" and (staggered or number is not None):
            raise Mistake(token.position, "Put the power in brackets before adding to it.")
        if number is None:
            found.append(token)
            staggered = power is not None and token.kind == "empty"
        else:
            power = number
        if len(found) > LOOKAHEAD:
            raise Mistake(token.position, "There are too many scripts here.")
    return power


def braced_symbol(tokens: Tokens, symbols: Container[str]) -> tuple[Token, list[Token]] | None:
    """A tensor's symbol and its scripts, from which the braces of {R^a}_b are taken off."""
    braces = 0
    while tokens.ahead(braces).kind == "{" and braces < LOOKAHEAD:
        braces += 1
    if tokens.ahead(braces).kind != "name" or tokens.ahead(braces).text not in symbols:
        return None
    end, unclosed = braces + 1, braces
    while unclosed:
        token = tokens.ahead(end)
        is_index = token.kind == "script" and exponent(token) is None
        if end > LOOKAHEAD or not (is_index or token.kind in ("}", "empty")):
            return None
        end, unclosed = end + 1, unclosed - (token.kind == "}")
    symbol, *inside = [tokens.take() for _ in range(end)][braces:]
    return symbol, [t._replace(kind="empty") if t.kind == "}" else t for t in inside]
