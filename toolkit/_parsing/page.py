"""What surrounds a formula on a page: remarks, boxes, fonts, a left side and a measure.

Whatever is passed over is blanked out, so that nothing changes its position.
"""

from __future__ import annotations

import re
from collections.abc import Container

from .lexer import (
    BRACED,
    HAT_R,
    HAT_SCRIPT_R,
    IDENTITY,
    LABEL,
    LAYOUT,
    SCRIPT_R,
    SPACE,
    Findings,
    Mistake,
)

_GAP = rf"(?:{SPACE})*+"
# Comments, labels, equation numbers that markup names as such, and the environments of displays.
# \be and \ee count only at the two ends, since \be may also be beta.
_REMARK = re.compile(
    rf"[#%].*|\\(?:(?:label|tag\*?|l?eqno)\s*+{BRACED}|(?:tag|l?eqno)\s*+(?:{LABEL}|\d)"
    rf"|(?:text|textrm|mbox)\s*+\{{\s*+{LABEL}\s*+\}}"
    r"|(?:begin|end)\s*+\{(?:align|aligned|flalign|equation|subequations|eqnarray|gather|gathered"
    r"|multline|multlined|split|dmath|displaymath)\*?\}(?:\[[tb]\])?"
    r"|ee(?:qa?|a)?(?=\s*+\Z))|\A\s*+\\be(?:qa?|a)?(?![A-Za-z])"
)
_BOX = re.compile(r"\\boxed\s*+\{")
_BRACE = re.compile(r"\\.|[{}]")
_CLOSING_PUNCTUATION = re.compile(rf"(?<!\\)(?<!right)[.,;]{_GAP}\Z")

_FONT = (
    r"\\(operatorname|math(?:rm|it|bf|sf|bbm?|ds|cal|scr|op)|text(?:rm|bf|it)?|mbox|boldsymbol|bm"
    r"|(?:wide)?hat)"
)
_SYMBOL = rf"\\[A-Za-z]+|[A-Za-z]+[0-9]*|[1\u0391-\u03c9{SCRIPT_R}{HAT_R}{IDENTITY}]"
# \mathrm{tr}, \hat Q or {\cal R}
_DECORATED = re.compile(
    rf"{_FONT}(?![A-Za-z])\s*+(?:\{{{_GAP}({_SYMBOL}){_GAP}\}}"
    rf"|(?!{_FONT})(\\[A-Za-z]+|[^\s{{\\]))|\{{\s*+\\(rm|cal|bf|it)\s++({_SYMBOL}){_GAP}\}}"
)

# The first alternative passes over subscripts, as in |_{x = y}. A row may repeat the sign.
_RELATION = re.compile(
    rf"_\s*+{BRACED}|(?P<equals>(?:[=≡]|\\(?:equiv|coloneqq)(?![A-Za-z]))"
    rf"(?:(?:{SPACE}|{LAYOUT}|\{{\}})++=)?)"
    r"|(?P<other>[≈≃∼∝⊃]|\\(?:approx|simeq|sim|propto|supset|ni)(?![A-Za-z]))"
)
# What a name may carry: scripts, the 2 of a2, and a list of arguments such as (1, -\Box + Q).
_PART_OF_A_NAME = re.compile(
    rf"[_^]\s*+(?:{BRACED}|\w)|(?<=[A-Za-z])\d++|{LAYOUT}|\([^(),]*+(?<!\\),[^()]*+\)"
)
_MORE_THAN_A_NAME = re.compile(
    rf"[-+\u2212/\d¼-¾⅐-⅞!πξ{SCRIPT_R}{HAT_R}{HAT_SCRIPT_R}]|\\(?:[td]?frac|over\b|Box)"
    r"|(?<![A-Za-z])(?:[RFQ]|pi|xi)(?![A-Za-z])"
)
_LEADING_PARAMETER = re.compile(rf"{_GAP}([mid])(?:{SPACE}|\*)++(?=[\[A-Za-z])")

_INTEGRAL = r"(?:\\int|\bint|∫)(?![A-Za-z])"
_D = r"(?:\\(?:dd?|diff|rmd|ud)(?![A-Za-z])|(?<![A-Za-z])d)"
_BAR = r"(?:\\(?:left|right))?(?:\||\\[lr]?vert)"
# g, -g, |g|, \det g or \det(g_{ab})
_DETERMINANT = (
    rf"(?:{SPACE}|{_BAR}|-|\\?det)*+(?:g|\(g(?:_{BRACED})?\))(?:_{BRACED}|\(x\))?(?:\s|{_BAR})*+"
)
_MEASURE = re.compile(
    # The domain of an integral, or any other script, which is kept.
    rf"{_INTEGRAL}(?P<under>(?:\\(?:no)?limits)?{_GAP}_\s*+(?P<domain>{BRACED}|\\[A-Za-z]+|\S))"
    rf"|[_^]\s*+(?:{BRACED}|[a-z][a-z0-9;]*+)|(?P<measure>"
    # d^4x or \dd[4]{x}
    rf"{_D}\s*+(?:(?:\^\s*+|\[)(?P<dimension>\w|{BRACED})\]?)?{_GAP}(?:x(?!i)|\{{x\}})"
    # dV, d\mu_g or dvol
    rf"|(?:{_D}{_GAP}\\?(?P<letter>[vV]ol|[vV]|mu)|\\dvol|\b[vV]ol)(?![A-Za-z])"
    rf"(?:_\s*+(?:{BRACED}|\w))?+"
    # \sqrt{g} or g^{1/2}
    rf"|(?:\\?sqrt|√)\s*+(?:g|[{{(]{_DETERMINANT}[}})])"
    r"|(?:g|\|g\||\(-g\))\^\{(?:1/2|\\frac\s*(?:12|\{1\}\{2\}))\})(?!\s*+[_^])"
)
_BOUNDARY = re.compile(r"partial|∂|(?i:b(?:oun)?d)|\b[db]\s*M\b|\\(?:del|pa|p)\b")
# M, X or V, perhaps with its dimension, or R^d.
_MANIFOLD = re.compile(r"\{*\s*(?:[MNXV]|R(?=\s*\^))[\s}]*(?:[_^]\s*\{?\w\}?)?[\s}]*")
_NOTHING_MORE = re.compile(r"\s*+(?:\}|[.,]?[\s$]*+\Z)")
_DIVIDES = re.compile(r"(?:/|\}\s*\{|\\over)\s*\Z")


def _blank(text: str) -> str:
    return "\n".join(" " * len(line) for line in text.split("\n"))


def _remark(found: re.Match[str]) -> str:
    # The end of a display is still a break.
    return "&" + _blank(found[0][1:]) if found[0].startswith("\\e") else _blank(found[0])


def quoted(text: str) -> str:
    """A piece of the input, for a message."""
    return " ".join(re.sub(rf"(?!\(x\))(?:{SPACE}|{LAYOUT})", " ", text).split())[:60]


def _unboxed(text: str) -> str:
    """A box is a bracket, unless it holds the whole equation."""
    box = _BOX.search(text)
    depth = 1
    for brace in _BRACE.finditer(text, box.end()) if box else ():
        depth += {"{": 1, "}": -1}.get(brace[0], 0)
        if box and not depth:
            inside = text[box.end() : brace.start()]
            inside = _CLOSING_PUNCTUATION.sub(lambda found: _blank(found[0]), inside)
            left, right = "  " if "=" in inside else "{}"
            before = text[: box.start()] + _blank(box[0][:-1])
            return before + left + inside + right + text[brace.end() :]
    return text


def _undecorated(found: re.Match[str]) -> str:
    font, symbol = found[1] or found[5], found[2] or found[4] or found[6]
    if symbol == "1" or (symbol == "I" and font.endswith(("bb", "bbm", "ds", "bf", "hat"))):
        symbol = IDENTITY
    elif symbol == "R" and font.endswith(("cal", "scr", "hat")):
        symbol = HAT_R if font.endswith("hat") else SCRIPT_R
    elif (symbol, font[-3:]) in ((SCRIPT_R, "hat"), (HAT_R, "cal"), (HAT_R, "scr")):
        symbol = HAT_SCRIPT_R
    # The symbol stands last, next to its scripts, but a word stays apart from the next.
    apart = len(symbol) > 1 and found.string[found.end() : found.end() + 1].isalpha()
    return (symbol + " " * apart).rjust(len(found[0]))


class Page:
    """The cleaned `text`, in which the left side ends at `equals` and the formula has its `start`.

    `dimension` is the 4 of d^4x. `letters` are those that the convention has a use for.
    """

    def __init__(self, text: str, letters: Container[str], findings: Findings) -> None:
        self._letters, self._findings = letters, findings
        self.equals = self.start = 0
        self.dimension: str | None = None
        text = _REMARK.sub(_remark, text)
        if "\\" in text:
            text = _unboxed(text)
            # Twice, for a hat on a font.
            text = _DECORATED.sub(_undecorated, _DECORATED.sub(_undecorated, text))
        if re.search(r"[=≡≈≃∼∝⊃]|\\(?:equiv|colon|approx|sim|propto|supset|ni)", text):
            self._split(text)
        self.text = _MEASURE.sub(self._measure, text) if re.search(_INTEGRAL, text) else text

    def _split(self, text: str) -> None:
        for found in _RELATION.finditer(text):
            if found["other"]:
                raise Mistake(found.start(), f"{found[0]} is no equality. If it is one, write =.")
            if found["equals"] and self.start:
                raise Mistake(found.start(), "A second equals sign: give one formula at a time.")
            if found["equals"]:
                self.equals, self.start = found.span()

    def _measure(self, found: re.Match[str]) -> str:
        at, domain, dimension = found.start(), found["domain"], found["dimension"] or ""
        if _BOUNDARY.search(domain or "") or "-" in dimension:
            raise Mistake(
                at,
                "This is an integral over a boundary, and heatk has no boundary terms. Remove it, "
                "and keep the integral over the manifold.",
            )
        if domain:
            if not _MANIFOLD.fullmatch(domain):
                message = "This domain is read as the whole manifold, with no boundary. If it is, "
                self._findings.doubt(found.start("domain"), message + "write M.")
            return found[0].removesuffix(found["under"]) + _blank(found["under"])
        if not found["measure"] or _DIVIDES.search(found.string[max(at - 20, 0) : at]):
            return found[0]
        if (letter := found["letter"]) in self._letters:
            if found[0] == "d" + letter:
                raise Mistake(at, f"Write dx for the measure, or d {letter} for a product.")
            return found[0]
        self.dimension = dimension.strip("{ }") or self.dimension
        self._findings.notes.append(f"Took off {quoted(found[0])}, as part of the measure.")
        # In \frac{d^4x}{2}, something has to stay.
        stays = IDENTITY if _NOTHING_MORE.match(found.string, found.end()) else " "
        return stays + _blank(found[0][1:])

    def check_name(self, start: int, advice: str = "") -> None:
        """Refuse a left side that, from `start` on, is more than a name."""
        left = _PART_OF_A_NAME.sub(lambda found: _blank(found[0]), self.text[start : self.equals])
        left = left.replace(IDENTITY, " ")
        if more := _MORE_THAN_A_NAME.search(left) or _LEADING_PARAMETER.match(left):
            raise Mistake(
                start + more.start(more.lastindex or 0),
                "A left-hand side is passed over, so it must be a mere name, such as [a_2]. Move "
                f"its factors and terms to the right.{advice}",
            )
