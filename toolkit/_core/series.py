"""A series: expressions, each between a prefactor and whatever follows it."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple, Self

from heatk._expression import SHOWN_TERMS, Expression, rational


class Row(NamedTuple):
    """One order of a series. The prefactor is written without its sign."""

    negative: bool
    prefactor: str
    expression: Expression
    suffix: str = ""


def power(base: str, exponent: int, latex: bool) -> str:
    """A positive power."""
    return base if exponent == 1 else f"{base}^{{{exponent}}}" if latex else f"{base}^{exponent}"


def fraction(number: Fraction, above: list[str], below: list[str], latex: bool) -> str:
    """A positive number, times some symbols and divided by others."""
    top = " ".join([str(number.numerator)] * (number.numerator != 1 or not above) + above)
    below = [str(number.denominator)] * (number.denominator != 1) + below
    if not below:
        return top
    bottom = " ".join(below)
    if latex:
        return rf"\frac{{{top}}}{{{bottom}}}"
    return f"{top}/({bottom})" if len(below) > 1 else f"{top}/{bottom}"


class Sum(ABC):
    """Prints one order on each line, without those that vanish. Has exact multiples and sums."""

    @abstractmethod
    def _rows(self, latex: bool) -> Iterable[Row]: ...

    @abstractmethod
    def _times(self, number: Fraction) -> Self: ...

    @abstractmethod
    def _plus(self, other: Self) -> Self: ...

    def __mul__(self, other: Fraction | int) -> Self:
        number = rational(other)
        return NotImplemented if number is None else self._times(number)

    __rmul__ = __mul__

    def __truediv__(self, other: Fraction | int) -> Self:
        number = rational(other, inverse=True)
        return NotImplemented if number is None else self._times(number)

    def __pos__(self) -> Self:
        return self

    def __neg__(self) -> Self:
        return self * -1

    def __add__(self, other: Self | int) -> Self:
        if isinstance(other, type(self)):
            return self._plus(other)
        # The built-in sum starts from 0.
        return self if rational(other) == 0 else NotImplemented

    __radd__ = __add__

    def __sub__(self, other: Self) -> Self:
        return self + -other

    def _lines(self, latex: bool, short: bool) -> list[str]:
        lines: list[str] = []
        for negative, prefactor, e, suffix in self._rows(latex):
            if not e:
                continue
            if not latex:
                body = repr(e) if short else str(e)
            elif short and len(e.terms) > SHOWN_TERMS:
                body = rf"\text{{{len(e.terms):,} terms}}"
            else:
                body = e.latex()
            if not e.traced and (prefactor or suffix):
                body = rf"\Bigl( {body} \Bigr)" if latex else f"({body})"
            sign = "-" if negative else "+" if lines else ""
            lines.append(" ".join(filter(None, (sign, prefactor, body, suffix))))
        return lines or ["0"]

    def __str__(self) -> str:
        return "\n".join(self._lines(latex=False, short=False))

    def __repr__(self) -> str:
        return "\n".join(self._lines(latex=False, short=True))

    def latex(self) -> str:
        """The series as LaTeX mathematics, without delimiters."""
        return "\n".join(self._lines(latex=True, short=False))

    def _repr_latex_(self) -> str:
        body = " \\\\\n".join("& " + line for line in self._lines(latex=True, short=True))
        return f"$\\displaystyle \\begin{{aligned}}\n{body}\n\\end{{aligned}}$"
