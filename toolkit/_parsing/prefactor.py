"""The prefactor (4 pi t)^(-d/2) and the smearing function f of a whole equation.

While the equation is read, pi, t, f and each half-integer power are parameters like xi. So they may
stand anywhere, and 1/(96 pi^2) needs no case of its own. In the end all terms must share them.
"""

from __future__ import annotations

import re
from fractions import Fraction

from heatk._parameters import is_symbol
from heatk._terms import Term

from .arithmetic import ONE, inverse
from .lexer import SPACE, Findings, Mistake, Token, Tokens
from .products import Value

_TIMES = ("t", "s", "tau", "T")
_AFTER_PI = re.compile(r"(?:pi|π)\W*(?:\d\W*|²\W*)?\Z")
# A power without its braces and spaces: -n/2, -\frac n2, -n\over2, -\frac12 n or 3/2.
_HALF = re.compile(
    r"(-?)(?:([dnmDN]|\d\d?)(?:/|\\over)2|\\[td]?frac([dnmDN]|\d\d?)2|\\[td]?frac12([dnmDN]))"
)
_STANDARD = (
    "The prefactor that can be taken off is (4 pi)^(-d/2) or (4 pi t)^(-d/2), with a letter or a "
    "number for d. Write it so, or remove it."
)


def _half(script: Token) -> tuple[int, str] | None:
    """The sign and the d of a power d/2."""
    bare = re.sub(rf"{SPACE}|[{{}}()^*]", "", script.text).replace("\u2212", "-")
    found = _HALF.fullmatch(bare)
    return (-1 if found[1] else 1, found[2] or found[3] or found[4]) if found else None


def framing_symbol(token: Token, tokens: Tokens) -> str | None:
    """The parameter that a name stands for, if it is pi, the time beside it, or f."""
    if token.text == "f" and tokens.current.kind == "(" and tokens.ahead(1).text == "0":
        raise Mistake(token.position, "f(0) is no smearing function. Remove this factor.")
    if token.text in ("pi", "f"):
        return token.text
    before = tokens.text[max(token.position - 20, 0) : token.position].removesuffix("\\")
    is_time = token.text in _TIMES and (_AFTER_PI.search(before) or _half(tokens.current))
    return "t" if is_time else None


def half_power(base: Value, script: Token) -> Value:
    """4 pi, 4 pi t, t or one over them, to the power d/2 or -d/2."""
    half = _half(script)
    if half and len(base.terms) == 1:
        (sign, d), (number, _, parameters) = half, base.terms[0]
        if parameters and all(power == -1 for _, power in parameters):
            sign, ((number, _, parameters),) = -sign, inverse(base.terms, base.position)
        names = [name for name, power in parameters if power == 1]
        scale = ONE
        if number == 1 and "pi" in names and d.isdigit():
            number, scale = Fraction(4), Fraction(2) ** (-sign * int(d))
        known = names in (["pi"], ["pi", "t"], ["t"]) and number == (4 if "pi" in names else 1)
        if known and len(names) == len(parameters):
            return base._replace(terms=[Term(scale, (), tuple((f"{n}^{d}", sign) for n in names))])
    raise Mistake(
        script.position,
        f"A number or a parameter takes no script but an integer power. {_STANDARD}",
    )


def without_prefactor(
    terms: list[Term], measure: str | None, at: int, findings: Findings, own: tuple[str, ...] = ()
) -> list[Term]:
    """The terms without (4 pi t)^(-d/2) and f. `measure` is the dimension that d^4x gave."""
    frames = {tuple(p for p in term.parameters if not is_symbol(p[0], own)) for term in terms}
    if not any(frames):
        return terms
    if len(frames) > 1:
        raise Mistake(
            at,
            "The prefactor and the smearing function f must multiply all terms alike. Put the sum "
            "in brackets, or remove them.",
        )
    powers = dict(frames.pop())
    if smearing := powers.pop("f", 0):
        if smearing != 1:
            raise Mistake(at, "A smearing function f is a factor of the first power. Remove it.")
        findings.notes.append("Set the smearing function to 1.")
    scale = 1
    if powers:
        name, power = next(iter(powers.items()))
        d = name.partition("^")[2] or str(-2 * power)
        plain = {"pi": power} if name == "pi" else {f"pi^{d}": -1}
        timed = plain | {key.replace("pi", "t"): value for key, value in plain.items()}
        if power > 0 or powers not in (plain, timed):
            raise Mistake(at, f"This prefactor is not a standard one. {_STANDARD}")
        if d.isdigit() and measure and measure.isdigit() and d != measure:
            raise Mistake(
                at,
                f"The prefactor is that of dimension {d}, but the measure has {measure}. Mend one "
                "of them, or remove the prefactor.",
            )
        scale = 4**-power if name == "pi" else 1
        shown = "(4 pi t)" if powers == timed else "(4 pi)"
        whose = f", that of dimension {d}, and kept any other number" if d.isdigit() else ""
        findings.notes.append(f"Took off the prefactor {shown}^(-{d}/2){whose}.")
    return [Term(c * scale, f, tuple(p for p in ps if is_symbol(p[0], own))) for c, f, ps in terms]
