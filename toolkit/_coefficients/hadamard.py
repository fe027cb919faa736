"""The Hadamard coefficients in four dimensions, as covariant Taylor series."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from math import factorial
from typing import Any, Self

from heatk._conventions import Convention, resolve
from heatk._entry import whole_number
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._formal import common
from heatk._latex import index
from heatk._tensors import BUILT_IN, NOTHING
from heatk._terms import Term, scaled, standard_indices

from .._core.series import Row, Sum, fraction
from .._reduction.equations import setting_with
from .._reduction.simplify import reduced
from .entries import dcl
from .series_json import expression_in, read_series, series_text, typed

_KIND = "hadamard-series"


@dataclass(frozen=True, repr=False)
class HadamardSeries(Sum):
    """V_n(x, x') = sum over p of (-1)^p / p! coefficients[p] sigma^u1 ... sigma^up.

    The coefficients are symmetrized tensors at x, and sigma^u is the gradient of sigma at x.
    """

    n: int
    coefficients: tuple[Expression, ...]

    def to_json(self) -> str:
        """The JSON text, in which each coefficient is a table."""
        return series_text(_KIND, {"n": self.n, "coefficients": list(self.coefficients)})

    @staticmethod
    def from_json(text: str) -> "HadamardSeries":
        """Read what `to_json` wrote."""
        return read_series(text, _KIND, _from_data)

    def _times(self, number: Fraction) -> Self:
        return replace(self, coefficients=tuple(e * number for e in self.coefficients))

    def _plus(self, other: Self) -> Self:
        if (self.n, len(self.coefficients)) != (other.n, len(other.coefficients)):
            raise HeatKError("Hadamard series can be added only for the same n and order.")
        pairs = zip(self.coefficients, other.coefficients, strict=True)
        return replace(self, coefficients=tuple(reduced(a + b) for a, b in pairs))

    def _rows(self, latex: bool) -> Iterable[Row]:
        for p, e in enumerate(self.coefficients):
            names = e.free_indices
            sigmas = [rf"\sigma^{{{index(i)}}}" if latex else f"sigma^{{{i}}}" for i in names]
            number = fraction(Fraction(1, factorial(p)), [], [], latex) if p > 1 else ""
            # The sigmas symmetrize.
            yield Row(p % 2 == 1, number, e.replace(symmetrized=False), " ".join(sigmas))


def _from_data(data: dict[str, Any]) -> HadamardSeries:
    typed(data, {"n": int, "coefficients": list})
    found = [expression_in(e, f"coefficient {p}") for p, e in enumerate(data["coefficients"])]
    if not found or any(len(e.free_indices) != p for p, e in enumerate(found)):
        raise HeatKError("its coefficients must have 0, 1, 2, ... free indices")
    for e in found:
        common(found[0], e)
    return HadamardSeries(whole_number(data["n"], "n"), tuple(found))


def _at_other_end(term: Term) -> Term:
    """From derivatives at x to derivatives at x', by transposing the operator.

    That reverses every product of matrices, and turns F into -F.
    """
    scalars = [factor for factor in term.factors if not BUILT_IN[factor.tensor].matrix]
    matrices = [factor for factor in term.factors if BUILT_IN[factor.tensor].matrix]
    sign = (-1) ** sum(factor.tensor == "F" for factor in matrices)
    return scaled(term._replace(factors=(*scalars, *reversed(matrices))), sign)


def hadamard(
    n: int,
    order: int = 0,
    *,
    convention: str | Convention = "avramidi",
    xi: object = None,
    massive: bool = True,
    general: bool = False,
    assume: str | Iterable[str] = (),
    force: bool = False,
) -> HadamardSeries:
    """V_n(x, x') for H + m^2 in four dimensions, to `order` powers of sigma^a.

    A Green function is a multiple of Delta^(1/2)/sigma + sum_n V_n sigma^n ln(sigma), plus a
    smooth part. The field is a neutral scalar; with `general`, Q and F are kept, and the parallel
    propagator stands to the right of the series. A very high order needs `force`.

    >>> print(hadamard(0, xi="1/6"))
    1/2 m^2
    """
    n, order = whole_number(n, "n"), whole_number(order, "The order")
    chosen = resolve(convention, xi)
    setting = setting_with(assume, NOTHING, chosen, 4)
    series = chosen.replace(normalization="t^k", van_vleck="included")
    coefficients = []
    # From the top, so that an order beyond reach is refused before any work.
    for p in range(order, -1, -1):
        indices = standard_indices(p)
        terms: list[Term] = []
        # V_n = (s/2)^(n+1) / n! Delta^(1/2) a_(n+1), where the mass brings in exp(-t m^2).
        for j in range(n + 2 if massive else 1):
            table = dcl(n + 1 - j, *indices, convention=series, symmetrized=True, force=force)
            number = Fraction(chosen.box_sign, 2) ** (n + 1) * (-1) ** j
            number /= factorial(n) * factorial(j)
            terms += (
                scaled(_at_other_end(term), number, [("m", 2 * j)])
                for term in table.terms
                if general or not any(BUILT_IN[factor.tensor].matrix for factor in term.factors)
            )
        total = Expression(terms, indices, convention=chosen, symmetrized=True)
        coefficients.append(reduced(total, setting))
    return HadamardSeries(n, tuple(reversed(coefficients)))
