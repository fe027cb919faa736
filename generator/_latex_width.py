"""How wide TeX sets the printer's mathematics: in points, in 10-point Computer Modern.

The estimate errs on the wide side, by a few percent, so that no line comes out overfull.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

_TOKEN = re.compile(r"\\[Bb]ig[lr].|\\[A-Za-z]+|\\.|\S")
# A sign is counted with the space on both of its sides.
_WIDTHS = {
    **dict.fromkeys("0123456789", 5.0),
    **dict.fromkeys("()", 3.9),
    **dict.fromkeys("[];", 2.8),
    **dict.fromkeys(("+", "-", r"\times"), 12.3),
    **dict.fromkeys((r"\Bigl(", r"\Bigr)"), 6.0),
    **dict.fromkeys((r"\Bigl[", r"\Bigr]", r"\bigl(", r"\bigr)"), 4.8),
    **dict.fromkeys((r"\operatorname", r"\,"), 1.7),
    **dict.fromkeys((r"\delta", r"\epsilon", r"\zeta", r"\theta", r"\xi"), 5.2),
    **dict.fromkeys((r"\Box", "R", "F", "P"), 7.9),
    **{r"\nabla": 8.4, r"\int": 11.7, r"\mathrm": 0.0, "=": 13.4},
    **{"Q": 8.0, "M": 10.8, "W": 10.9, "m": 8.8, "w": 7.5, r"\psi": 6.9},
}
_CAPITAL, _SMALL = 9.2, 6.4
# Script fonts are broader than their size suggests.
_SCALES = (1.0, 0.81, 0.69)
_SCRIPT_SPACE, _FRACTION_SPACE = 0.5, 2.4


def _atom(token: str, rest: Iterator[str], level: int) -> float:
    if token == "{":
        return _group(rest, level)
    if token in ("_", "^"):
        return _SCRIPT_SPACE + _atom(next(rest), rest, min(level + 1, 2))
    if token == r"\frac":
        above = _atom(next(rest), rest, level)
        return _FRACTION_SPACE + max(above, _atom(next(rest), rest, level))
    default = _CAPITAL if token.lstrip("\\")[:1].isupper() else _SMALL
    return _WIDTHS.get(token, default) * _SCALES[level]


def _group(tokens: Iterator[str], level: int) -> float:
    total = 0.0
    for token in tokens:
        if token == "}":
            break
        total += _atom(token, tokens, level)
    return total


@lru_cache(maxsize=1 << 16)
def width(text: str) -> float:
    """The width of a piece of display mathematics."""
    return _group(iter(_TOKEN.findall(text)), 0)
