"""Typed or pasted mathematics as tokens, without the markup that only arranges it on a page."""

from __future__ import annotations

import re
import unicodedata
from collections import deque
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from heatk._errors import HeatKError
from heatk._limits import MAX_DIGITS
from heatk._terms import GREEK

# How many tokens to search for the end of {R^a}_b or of [nabla_a, nabla_b].
LOOKAHEAD = 40

# \mathcal{R}, \hat{R} and \hat{\mathcal{R}}, which differ from R in meaning.
SCRIPT_R, HAT_R, HAT_SCRIPT_R = "\u211b", "\u0212", "\U0001d4e1"
IDENTITY = "\U0001d7d9"

# A group in braces, up to three deep. Here and below, *+ and ++ keep the time linear.
BRACED = r"\{(?:[^{}]++|\{(?:[^{}]++|\{[^{}]*+\})*+\})*+\}"
# White space, invisible characters, and TeX's spaces from \, to \phantom{...}.
SPACE = (
    r"[\s~\u200b\u2061\u2062\ufeff]|\\[,;:!>\s]|\\(?:q?quad|hfill?|(?:neg)?(?:thin|med|thick)space)"
    rf"(?![A-Za-z])|\\(?:[hv]?phantom|[hm]space\*?)\s*+(?:{BRACED}|\\[A-Za-z]+|\w)"
)
# The end of a row of a display: \\, \\[2pt] or \cr.
ROW_END = r"\\\\\*?(?:\[\s*-?[\d.]+\s*[a-z]{2}\])?|\\(?:cr|newline)(?![A-Za-z])"
# Alignment, delimiters of mathematics, sizes of brackets, switches, and the point in R(x).
LAYOUT = (
    rf"[&$]|{ROW_END}|\\[\[\]()]|\\displaybreak(?:\[\d\])?"
    r"|\\(?:left|right|[Bb]igg?[lrm]?)(?![A-Za-z])(?:\s*+\.)?|\\(?:notag|nonumber|allowbreak"
    r"|allowdisplaybreaks|(?:display|text)style|(?:no)?limits|(?:begin|end)group|ignorespaces)"
    rf"(?![A-Za-z])|\\setlength\s*+{BRACED}\s*+{BRACED}|\(x\)"
)
# Indices with commas between them, as in Ric(a,b;c).
_LIST = r"\s*+(?:[^\W\d_]+\d*(?:\s*+,\s*+[^\W\d_]+\d*)*+)?\s*+"
_TOKEN = re.compile(
    rf" *+(?:(?![\w+-])(?:{SPACE}|{LAYOUT}))*+(?:"
    # _{a b}, ^\mu, ^-1, **(-2), ^(-d/2), _ab;c, _V or a raised digit
    rf"(?P<script>(?:[_^]|\*\*)\s*+(?:{BRACED}|\\[A-Za-z]+|[-\u2212]?[0-9]+"
    r"|\([-\u2212]?(?:[0-9]+|\w+ ?/ ?2)\)"
    r"|[a-z;\u03b1-\u03c9][a-z0-9;\u03b1-\u03c9]*(?<!;)|[A-Z])|⁻?[⁰¹²³⁴-⁹]+)"
    r"|(?P<number>[0-9]*\.[0-9]+|[0-9]+|[¼-¾⅐-⅞])"
    # Ric(a,b) and R() are calls, but R(d) is a product.
    rf"|(?P<word>[A-Za-z]+)(?P<call>\((?![^,;()]+\)){_LIST}(?:;{_LIST})?\))?"
    r"|(?P<command>\\[A-Za-z]+)|(?P<empty>\{\s*+\})|(?P<sign>\\[{}|]|\|\||.)|(?P<end>\Z))",
    re.DOTALL,
)
# What may number an equation: (2), [2], (4.28), (A.1), (3b). The group is what could be a factor.
LABEL = (
    r"[(\[]\s*+(?:([1-9]\d*+(?:\.\d++)?)|(?:[A-Z]\.?)?[1-9]\d*+(?:\.\d++)*+[a-c]?'?)"
    r"\s*+(?:\\right)?[)\]]"
)
_NAME = re.compile("[A-Za-z]+[0-9]*")
_LABEL = re.compile(LABEL)
_LAST_IN_ROW = re.compile(rf"(?>[.,;}}]|{SPACE}|{LAYOUT})*?(?:\n|{ROW_END}|\Z)")
_WIDE_GAP = re.compile(r"\\(?:q?quad|hfil|hspace)")
_LOOSE_GAP = re.compile(r"\s\s|[\t\n&$~]|\\[\\ ;\]]")
_ENDS_A_FACTOR = frozenset(("name", "number", "script", "call", "identity", "\\}", *")]}!.,;"))

_GREEK_NAMES = GREEK | {letter.upper(): name.title() for letter, name in GREEK.items()}
_MACROS = (*_GREEK_NAMES.values(), "Ric", "Riem", "Rm", "Scal")
_NAMES = _GREEK_NAMES | dict.fromkeys(("\\varepsilon", "\u03f5"), "epsilon")
_NAMES |= {"\u2126": "Omega", "\u2131": "F"} | {"\\" + name: name for name in _MACROS}
# Spellings of what is not a tensor or a parameter, by the kind of token.
_KINDS = {
    spelling: kind
    for kind, spellings in {
        "nabla": "nabla \\nabla ∇",
        "box": "Box \\Box \\square □ ◻ ☐",
        "tr": "tr Tr \\tr \\Tr",
        "int": "int \\int ∫",
        "sym": "Sym",
        "frac": "\\frac \\tfrac \\dfrac",
        "over": "\\over",
        "identity": f"{IDENTITY} \\openone Id id \\Id \\id",
        "|": "| || \\| ‖ \\vert \\lvert \\rvert \\Vert \\lVert \\rVert",
        "*": "* · ⋅ × ∗ \\cdot \\times",
        "-": "- \u2212 \u2013 \u2014 \u2010 \u2011",
        "[": "[ \\lbrack",
        "]": "] \\rbrack",
        "\\{": "\\{ \\lbrace",
        "\\}": "\\} \\rbrace",
        **{sign: sign for sign in "+/(){},;.!"},
    }.items()
    for spelling in spellings.split()
}
_WORDS = ("Riem", "Ric", "nabla", "Box", "Sym", "tr", "Tr", "int", *_GREEK_NAMES.values())
_PIECE = re.compile("|".join(sorted(_WORDS, key=len, reverse=True)) + "|.")
CLOSING = {"(": ")", "[": "]", "{": "}", "\\{": "\\}"}


class Token(NamedTuple):
    """`broken` says that a line ends between this token and the one before it."""

    kind: str
    text: str
    position: int
    broken: bool = False


class Mistake(Exception):
    """A mistake at a position of the input."""

    def __init__(self, position: int, message: str) -> None:
        super().__init__(message)
        self.position = position

    def shown_in(self, text: str) -> HeatKError:
        """The error for the user: the message, the line, and a caret under the place."""
        position = min(self.position, len(text.rstrip()))
        start = text.rfind("\n", 0, position) + 1
        line = text[start:].partition("\n")[0].rstrip()
        column = position - start
        first = max(0, column - 60)
        before = "... " * bool(first) + line[first:column].ljust(column - first)
        after = line[column : column + 30] + " ..." * (len(line) > column + 30)
        shown = "".join(c if c.isprintable() else " " for c in before + after)
        number = text.count("\n", 0, start) + 1
        return HeatKError(
            f"{self} (line {number}, column {column + 1})\n  {shown}\n  {' ' * len(before)}^"
        )


def unexpected(token: Token, wanted: str) -> Mistake:
    """The mistake of a token in the wrong place."""
    found = "the text ends" if token.kind == "end" else f"found {token.text[:40]}"
    return Mistake(token.position, f"Expected {wanted}, but {found}.")


class Findings:
    """What the reader has to say of input that it does read.

    A doubt, with its position, becomes a warning. A note says what was taken off an equation.
    """

    def __init__(self) -> None:
        self.doubts: dict[str, int] = {}
        self.notes: list[str] = []

    def doubt(self, position: int, message: str) -> None:
        """Keep the first place of each doubt."""
        self.doubts.setdefault(message, position)


@lru_cache(maxsize=1024)
def _pieces(word: str) -> tuple[str, ...]:
    """Split RQ or xiR into symbols. What reads as some other word, such as dim, stays whole."""
    pieces = tuple(_PIECE.findall(word[:100]))
    small = "".join("s" if len(piece) == 1 and piece.islower() else " " for piece in pieces[1:])
    return (word,) if "s" in small or len(word) > 100 else pieces


def _named(text: str, position: int, broken: bool) -> Token:
    if text in _KINDS:
        return Token(_KINDS[text], text, position, broken)
    return Token("name", _NAMES.get(text, text), position, broken)


def _equation_number(
    text: str, gap: str, position: int, previous: str, findings: Findings
) -> re.Match[str] | None:
    """The number of an equation, if one stands here. `previous` is the kind of the last token."""
    label = _LABEL.match(text, position)
    if not label or (previous and previous not in _ENDS_A_FACTOR):
        return None
    if previous:
        last = bool(_LAST_IN_ROW.match(text, label.end()))
        apart = bool(_WIDE_GAP.search(gap)) or previous in ".,;" or not label[1]
    else:
        after = _TOKEN.match(text, label.end())
        last = bool(after and after.lastgroup not in ("script", "end"))
        apart = bool(after and _WIDE_GAP.search(after[0])) or not label[1]
    if last and (apart or (previous and _LOOSE_GAP.search(gap))):
        findings.notes.append(f"Took off the equation number {label[0]}.")
        if not apart:
            findings.doubt(position, "This is read as an equation number. For a factor, put *.")
        return label
    if label[1] not in (None, "1") and (last or apart):
        findings.doubt(position, "This is read as a factor. If it numbers the equation, remove it.")
    return None


def _scan(text: str, start: int, findings: Findings, names: Collection[str]) -> Iterator[Token]:
    token = Token("=" * bool(start), "", start)
    skipped = 0
    for found in _TOKEN.finditer(text, start):
        kind = found.lastgroup or "end"
        group = "word" if kind == "call" else kind
        value, position = found[group], found.start(group)
        if position < skipped:
            continue
        broken = text.find("\n", found.start(), position) >= 0
        if group == "word":
            if names and (whole := _NAME.match(text, position)) and whole[0] in names:
                value, skipped = whole[0], whole.end()
            for piece in (value,) if value in names else _pieces(value):
                yield (token := _named(piece, position, broken))
                position, broken = position + len(piece), False
            if kind == "call":
                yield (token := Token(kind, found[kind], position))
        elif kind == "sign" and value in "_^":
            raise Mistake(position, f"{value} needs a script, such as {value}{{a b}}.")
        elif kind in ("command", "sign"):
            if value in "([":
                gap = text[found.start() : position]
                if label := _equation_number(text, gap, position, token.kind, findings):
                    skipped = label.end()
                    continue
            yield (token := _named(value, position, broken))
        elif kind == "number":
            if len(value) > MAX_DIGITS:
                raise Mistake(position, f"A number has more digits than the limit, {MAX_DIGITS}.")
            if text[position - 1 : position].isupper():
                raise Mistake(position, "A number touches a letter. Write a power with ^.")
            value = unicodedata.normalize("NFKC", value).replace("\u2044", "/")
            yield (token := Token(kind, value, position, broken))
        elif kind == "empty":
            yield Token(kind, value, position, broken)
        else:
            yield (token := Token(kind, value, position, broken))
    while True:
        yield Token("end", "", len(text))


class Tokens:
    """The tokens from `start` on, read on demand, so that a mistake is reported at once.

    Declared `names` are not split into letters.
    """

    def __init__(
        self, text: str, start: int, findings: Findings, names: Collection[str] = ()
    ) -> None:
        self.text, self.findings = text, findings
        self._source = _scan(text, start, findings, names)
        self._waiting: deque[Token] = deque()
        self.current = next(self._source)

    def take(self) -> Token:
        """Move on, and return the token that was current."""
        token = self.current
        self.current = self._waiting.popleft() if self._waiting else next(self._source)
        return token

    def skip(self, *kinds: str) -> None:
        """Move past any tokens of these kinds."""
        while self.current.kind in kinds:
            self.take()

    def ahead(self, count: int) -> Token:
        """The token that stands `count` after the current one."""
        while len(self._waiting) < count:
            self._waiting.append(next(self._source))
        return self._waiting[count - 1] if count else self.current

    def signs(self) -> bool:
        """Read any signs, and say whether they come to a minus."""
        negative, last = False, None
        while self.current.kind in ("+", "-", "empty"):
            token = self.take()
            if token.kind == "empty":
                continue
            if not (last and last.kind == "-" and self._repeats(last, token)):
                negative ^= token.kind == "-"
            last = token
        return negative

    def _repeats(self, minus: Token, sign: Token) -> bool:
        """Whether the sign only repeats the minus before it, as printers do on a new row."""
        gap = self.text[minus.position : sign.position]
        if not re.search(rf"[\n&${{]|\\\]|{ROW_END}", gap):
            return False
        if sign.kind == "+":
            message = "The - before this break and the + after it are read as -. Keep one of them."
            self.findings.doubt(sign.position, message)
        elif not re.search(ROW_END, gap):
            raise Mistake(
                sign.position,
                "A minus sign is repeated across a break. Remove one, or write + for the two.",
            )
        return True
