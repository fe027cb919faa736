"""The symbols of a coefficient: parameters, and polynomials in them that it divides by.

A polynomial is known by its name, such as d-2 or 2*d*y^2+3.
"""

from __future__ import annotations

from functools import lru_cache
from math import prod

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from typing import Any

Powers = tuple[tuple[str, int], ...]
PARAMETERS = ("d", "i", "m", "xi")

_POWER = r"[A-Za-z][A-Za-z0-9]*(?:\^[1-9][0-9]?)?"
_TERM = rf"(?:[1-9][0-9]{{0,199}}|{_POWER})(?:\*{_POWER})*"


def polynomial_name(
    terms: Iterable[tuple[int, Powers]],
    power: Callable[[str, int], str] = lambda name, n: name if n == 1 else f"{name}^{n}",
    times: str = "*",
) -> str:
    """The name of a polynomial with integer coefficients, or its spelling for another reader."""
    text = ""
    for number, powers in terms:
        words = [str(abs(number))] * (abs(number) != 1 or not powers)
        text += "-+"[number > 0] + times.join(words + [power(*item) for item in powers])
    return text.removeprefix("+")


@lru_cache(maxsize=1024)
def polynomial_named(name: str) -> tuple[tuple[int, Powers], ...]:
    """The terms of a polynomial, or none if the name is not that of one."""
    import re

    if len(name) > 2000 or not re.fullmatch(rf"{_TERM}(?:[-+]{_TERM})*", name):
        return ()
    terms = []
    for sign, words in re.findall(r"([-+]?)([^-+]+)", name):
        factors = [word.partition("^") for word in words.split("*")]
        number = factors.pop(0)[0] if words[0].isdigit() else "1"
        terms.append((int(sign + number), tuple((x, int(n or 1)) for x, _, n in factors)))
    return tuple(terms)


def parameters_in(symbol: str) -> set[str]:
    """The parameters that a symbol holds."""
    return {name for _, powers in polynomial_named(symbol) for name, _ in powers}


def is_symbol(symbol: object, declared: Iterable[str] = ()) -> bool:
    """Whether it is a known parameter, or a sum in known ones other than i."""
    known = {*PARAMETERS, *declared}
    if not isinstance(symbol, str) or symbol in known:
        return isinstance(symbol, str)
    return len(polynomial_named(symbol)) > 1 and parameters_in(symbol) <= known - {"i"}


def spelled(symbol: str, power: Callable[[str, int], str], times: str) -> str:
    """A symbol in another notation, given how that writes a power of a parameter."""
    text = polynomial_name(polynomial_named(symbol), power, times)
    return text if symbol.isalnum() else f"({text})"


def value_of(symbol: str, parameter: Callable[[str], Any]) -> Any:
    """A symbol's value, given those of the parameters."""
    terms = polynomial_named(symbol)
    return sum(c * prod(parameter(name) ** n for name, n in powers) for c, powers in terms)
