"""Conventions: what the symbols mean, and how a stored table changes under them."""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from itertools import pairwise
from math import factorial
from operator import itemgetter

from ._errors import HeatKError, unknown
from ._record import Record
from ._tensors import BUILT_IN, NOTHING, Declarations, all_tensors
from ._terms import GREEK, Factor, Term, scaled

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from typing import Any

    from ._parameters import Powers

# The weight of a_k in the series: (does it alternate, is it divided by k!).
NORMALIZATIONS = {
    "(-t)^k/k!": (True, True),
    "t^k/k!": (False, True),
    "(-t)^k": (True, False),
    "t^k": (False, False),
}
_NORMALIZATION_NAMES = {"avramidi": "(-t)^k/k!", "dewitt": "t^k"}
_DIGITS = "0123456789."
_TENSOR = itemgetter(0)
_RESERVED_LETTERS = ("R", "C", "g", "d", "m", "i", "t", "xi", "delta")


def exact(value: object, what: str) -> Fraction:
    """A rational from a number or its text. A decimal must be a plain fraction, such as 0.25."""
    try:
        words = str(value).replace("\u2212", "-").split()
    except ValueError:
        raise HeatKError(f"{what} has too many digits.") from None
    text = "".join(words)
    # A space may stand beside the sign or the slash. Between digits it could mean +, * or nothing.
    if any(a[-1] in _DIGITS and b[0] in _DIGITS for a, b in pairwise(words)):
        raise HeatKError(
            f"{what} = {value!r} has a space inside the number. Write one fraction, such as 3/2 "
            "for one and a half."
        )
    try:
        # Fraction would also read an exponent, and could spend hours on 1e999999999.
        if not set(text) <= set(_DIGITS + "+-/") or len(text) > 400:
            raise ValueError
        number = Fraction(text)
    except (ValueError, ZeroDivisionError):
        raise HeatKError(f"{what} must be a rational such as 1/6, not {value!r}.") from None
    if "." in text and number.denominator > 64:
        raise HeatKError(
            f"{what} = {text} looks like a rounded number. Write the fraction that you mean, "
            f"such as {number.limit_denominator(64)} or {number}."
        )
    return number


def _choice(what: str, value: object, allowed: tuple[str, ...]) -> str:
    text = str(value).lower().removeprefix("+")
    if text not in allowed:
        raise HeatKError(f"{what} must be one of {', '.join(allowed)}, not {value!r}.")
    return text


def _letter(what: str, value: object) -> str:
    if isinstance(value, str) and value not in _RESERVED_LETTERS and value.isascii():
        greek = value.lower() in GREEK.values() and value[1:].islower()
        if greek or (len(value) == 1 and value.isalpha()):
            return value
    raise HeatKError(
        f"{what} must be a letter or the name of a Greek letter, such as E or Omega, and none of "
        f"{', '.join(_RESERVED_LETTERS)}; not {value!r}."
    )


class Convention(Record):
    """H = box_sign Box + potential_sign Q + xi R, and the meaning of every other symbol.

    The defaults are Avramidi's. `normalization` is the weight of a_k in the series, or a function
    of (k, n) that multiplies Avramidi's entry. `xi` is a rational, or "xi" for the symbol.
    `equations()` spells the rest out.
    """

    __slots__ = (  # noqa: RUF023 (the order of the JSON block)
        "name",
        "box_sign",
        "potential",
        "potential_sign",
        "xi",
        "riemann_sign",
        "ricci_sign",
        "field_strength",
        "commutator_factor",
        "normalization",
        "van_vleck",
        "label",
        "signature",
    )
    name: str
    box_sign: int
    potential: str
    potential_sign: int
    xi: Fraction | str
    riemann_sign: int
    ricci_sign: int
    field_strength: str
    commutator_factor: str
    normalization: str | Callable[[int, int], object]
    van_vleck: str
    label: str
    signature: str

    def __init__(
        self,
        name: str = "custom",
        *,
        box_sign: int = -1,
        potential: str = "Q",
        potential_sign: int = 1,
        xi: object = 0,
        riemann_sign: int = 1,
        ricci_sign: int = 1,
        field_strength: str = "F",
        commutator_factor: str | int = "1",
        normalization: str | Callable[[int, int], object] = "(-t)^k/k!",
        van_vleck: str = "factored",
        label: str = "a_k",
        signature: str = "any",
    ) -> None:
        if not isinstance(name, str) or not name.isprintable() or not 0 < len(name) <= 80:
            raise HeatKError(f"A convention's name is 1 to 80 printable characters, not {name!r}.")
        box_sign = int(_choice("box_sign", box_sign, ("1", "-1")))
        potential_sign = int(_choice("potential_sign", potential_sign, ("1", "-1")))
        riemann_sign = int(_choice("riemann_sign", riemann_sign, ("1", "-1")))
        ricci_sign = int(_choice("ricci_sign", ricci_sign, ("1", "-1")))
        commutator_factor = _choice("commutator_factor", commutator_factor, ("1", "-1", "i", "-i"))
        van_vleck = _choice("van_vleck", van_vleck, ("factored", "included"))
        label = _choice("label", label, ("a_k", "a_2k"))
        signature = _choice("signature", signature, ("any", "(-+++)", "(+---)", "(++++)"))
        if _letter("potential", potential) == _letter("field_strength", field_strength):
            raise HeatKError(f"The potential and the field strength cannot both be {potential}.")
        symbolic = not isinstance(xi, int | Fraction) and str(xi) in ("xi", "ξ", "\\xi")
        xi = "xi" if symbolic else exact(xi, "xi")
        if not callable(normalization):
            text = "".join(str(normalization).split())
            text = _choice("normalization", text, (*NORMALIZATIONS, *_NORMALIZATION_NAMES))
            normalization = _NORMALIZATION_NAMES.get(text, text)
        self._fill(locals())

    def __repr__(self) -> str:
        default = Convention()._values()
        changed = (f"{k}={v!r}" for k, v in self._values().items() if v != default[k])
        return f"Convention({', '.join(changed)})"

    def equations(self, *, latex: bool = False) -> tuple[str, ...]:
        """The equations that define the convention, as text or as LaTeX."""
        from ._equations import equations

        return equations(self, latex)


def letters(convention: Convention, declared: Declarations = NOTHING) -> dict[str, str]:
    """The letter that prints for each tensor."""
    own = {"Q": convention.potential, "F": convention.field_strength}
    return {name: own.get(t.letter, t.letter) for name, t in all_tensors(declared).items()}


def scale(convention: Convention, k: int, n: int) -> Fraction:
    """What the normalization multiplies Avramidi's entry by."""
    if callable(convention.normalization):
        value = convention.normalization(k, n)
        if isinstance(value, float) or not (number := exact(value, "A normalization's value")):
            raise HeatKError(
                f"The normalization gave {value!r} for k = {k}, n = {n}. It must give an integer "
                "or a Fraction other than zero: write Fraction(p, q) for p / q."
            )
        return number
    alternates, divided = NORMALIZATIONS[convention.normalization]
    return Fraction(1 if alternates else (-1) ** k, 1 if divided else factorial(k))


def tensor_signs(convention: Convention, declared: Declarations = NOTHING) -> dict[str, int]:
    """Avramidi's tensor is this sign times the convention's, and for F perhaps i too."""
    signed = (tensor for tensor in all_tensors(declared).values() if tensor.sign)
    return {t.name: -1 if str(getattr(convention, t.sign or ""))[0] == "-" else 1 for t in signed}


def _with_i(terms: list[Term], c: Convention, declared: Declarations, power: int) -> list[Term]:
    """Each F times a power of i, if the convention's commutator has one."""
    if not c.commutator_factor.endswith("i"):
        return terms
    fields = {t.name for t in all_tensors(declared).values() if t.sign == "commutator_factor"}
    counts = (sum(factor[0] in fields for factor in term.factors) for term in terms)
    return [scaled(t, 1, [("i", n * power)]) for t, n in zip(terms, counts, strict=True)]


def from_standard(
    terms: Iterable[Term], convention: Convention, declared: Declarations = NOTHING, power: int = 1
) -> list[Term]:
    """Terms in Avramidi's tensors, written in a convention's."""
    odd = _parity(tensor_signs(convention, declared))
    out = [Term(-t[0], t[1], t[2]) if odd(t[1]) else t for t in terms]
    return _with_i(out, convention, declared, power)


def to_standard(
    terms: Iterable[Term], convention: Convention, declared: Declarations = NOTHING
) -> list[Term]:
    """Terms in a convention's tensors, written in Avramidi's."""
    return from_standard(terms, convention, declared, -1)


def _parity(signs: dict[str, int]) -> Callable[[tuple[Factor, ...]], int]:
    """Tells whether the signs of some factors multiply to -1."""
    flipped = {tensor for tensor, sign in signs.items() if sign < 0}.__contains__
    if min(signs.values(), default=1) > 0:
        return lambda factors: 0
    return lambda factors: sum(map(flipped, map(_TENSOR, factors))) % 2


def applied(terms: Iterable[Term], convention: Convention, k: int, n: int) -> tuple[Term, ...]:
    """Terms of DCL(k; n) for -Box + Q + xi R, with xi a symbol, put into a convention.

    Terms that differ only in the power of xi must be neighbours, as they are in a table.
    """
    # For +Box, a_k(Q, xi) is (-1)^k a_k(-Q, -xi).
    flip = -convention.box_sign
    signs = tensor_signs(convention)
    signs |= {
        name: flip * signs.get(name, 1) for name, t in BUILT_IN.items() if t.family == "potential"
    }
    odd = _parity(signs)
    symbolic = isinstance(convention.xi, str)
    xi = flip * convention.ricci_sign * Fraction(1 if symbolic else convention.xi)
    overall = scale(convention, k, n) * flip**k

    @cache
    def weight(parameters: Powers, negative: int) -> tuple[int, int, Powers]:
        number = overall * (-1) ** negative * xi ** dict(parameters).get("xi", 0)
        left = tuple(item for item in parameters if symbolic or item[0] != "xi")
        return number.numerator, number.denominator, left

    out: list[Term] = []
    for term in terms:
        coefficient, factors, parameters = term
        p, q, left = weight(parameters, odd(factors))
        if not p:
            continue
        if p != q or left != parameters:
            coefficient = Fraction(coefficient.numerator * p, coefficient.denominator * q)
            if left != parameters and out and out[-1][1:] == (factors, left):
                coefficient += out.pop().coefficient
            term = Term(coefficient, factors, left)
        if coefficient:
            out.append(term)
    return tuple(_with_i(out, convention, NOTHING, 1))


def conventions() -> dict[str, Convention]:
    """The named conventions."""
    return dict(_named())


@cache
def _named() -> dict[str, Convention]:
    fields: dict[str, dict[str, Any]] = {"avramidi": {}}
    # The generator needs the default even when it starts from no tables at all.
    try:  # noqa: SIM105 (contextlib is slow to import)
        fields |= __import__("heatk.generated.python.conventions", fromlist=["_"]).CONVENTIONS
    except ModuleNotFoundError:
        pass
    return {name: Convention(name, **fields[name]) for name in fields}


def resolve(convention: str | Convention, xi: object = None) -> Convention:
    """The convention that a caller names, with its xi replaced if one is given."""
    if not isinstance(convention, Convention):
        named = conventions()
        if str(convention).lower() not in named:
            raise unknown("convention", convention, list(named))
        convention = named[str(convention).lower()]
    return convention if xi is None else convention.replace(xi=xi)
