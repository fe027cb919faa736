"""The immutable result type."""

from __future__ import annotations

from fractions import Fraction
from numbers import Number, Rational

from ._conventions import Convention, resolve
from ._errors import HeatKError
from ._record import Record
from ._tensors import NOTHING, Declarations
from ._terms import Term

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Mapping
    from typing import Any

    from ._equations import Equation

# A notebook is shown this many terms of a result, and told of the rest.
SHOWN_TERMS = 60


class Expression(Record):
    """A sum of terms in a convention.

    With `symmetrized`, the sum is averaged over the orders of the free indices. With `traced` it
    stands under the matrix trace, and with `integrated` under an integral as well. `k` is set for
    a coefficient; `assumptions`, the field `equations`, `field` and `dimension` say what else it
    was computed for. `declared` describes the tensors and parameters that are not built in.

    The operators +, - and * are formal and take any exact number; == compares what is written.
    `heatk.toolkit.simplify` reduces, and `heatk.toolkit.equal` decides equality.
    """

    __slots__ = (
        "assumptions",
        "convention",
        "declared",
        "dimension",
        "equations",
        "field",
        "free_indices",
        "integrated",
        "k",
        "symmetrized",
        "terms",
        "traced",
    )
    terms: tuple[Term, ...]
    free_indices: tuple[str, ...]
    convention: Convention
    k: int | None
    symmetrized: bool
    traced: bool
    integrated: bool
    assumptions: tuple[str, ...]
    equations: tuple[Equation, ...]
    field: str | None
    dimension: int | None
    declared: Declarations

    def __init__(
        self,
        terms: Iterable[Term] = (),
        free_indices: Iterable[str] = (),
        *,
        convention: str | Convention = "avramidi",
        k: int | None = None,
        symmetrized: bool = False,
        traced: bool = False,
        integrated: bool = False,
        assumptions: Iterable[str] = (),
        equations: Iterable[Equation] = (),
        field: str | None = None,
        dimension: int | None = None,
        declared: Declarations = NOTHING,
    ) -> None:
        terms, free_indices, assumptions = tuple(terms), tuple(free_indices), tuple(assumptions)
        convention, equations = resolve(convention), tuple(equations)
        symmetrized = bool(symmetrized) and len(free_indices) > 1
        traced = traced or integrated
        self._fill(locals())

    def __setstate__(self, values: dict[str, Any]) -> None:
        self._fill({"equations": ()} | values)

    def __str__(self) -> str:
        from ._text import text

        return text(_checked(self))

    def __repr__(self) -> str:
        from ._text import text

        return text(_checked(self, SHOWN_TERMS), SHOWN_TERMS)

    def __bool__(self) -> bool:
        return bool(self.terms)

    def latex(self) -> str:
        """The sum as LaTeX mathematics, without delimiters."""
        from ._latex import latex

        return latex(_checked(self))

    def _repr_latex_(self) -> str:
        from heatk.generator._latex_lines import notebook

        return notebook(_checked(self, SHOWN_TERMS), SHOWN_TERMS)

    def to_json(self) -> str:
        """The JSON text, in the shape of the shipped tables."""
        from ._json import dumps

        return dumps(_checked(self))

    @staticmethod
    def from_json(text: str) -> Expression:
        """Read what `to_json` wrote, or a table."""
        from ._json import loads

        return loads(text)

    def to_sympy(self) -> Any:
        """A SymPy tensor expression, in which Q and F do not commute."""
        from heatk.toolkit._output.to_sympy import to_sympy

        return to_sympy(self)

    def rename(self, names: Mapping[str, str]) -> Expression:
        """Rename free indices. Two that get the same name are contracted."""
        from ._formal import rename

        return rename(self, names)

    def __add__(self, other: Expression | Fraction | int) -> Expression:
        from ._formal import add

        operand = other if isinstance(other, Expression) else rational(other)
        return NotImplemented if operand is None else add(self, operand)

    __radd__ = __add__

    def __mul__(self, other: Expression | Fraction | int) -> Expression:
        from ._formal import multiply

        operand = other if isinstance(other, Expression) else rational(other)
        return NotImplemented if operand is None else multiply(self, operand)

    __rmul__ = __mul__

    def __truediv__(self, other: Fraction | int) -> Expression:
        number = rational(other, inverse=True)
        return NotImplemented if number is None else self * number

    def __pos__(self) -> Expression:
        return self

    def __neg__(self) -> Expression:
        return self * -1

    def __sub__(self, other: Expression | Fraction | int) -> Expression:
        operand = other if isinstance(other, Expression) else rational(other)
        return NotImplemented if operand is None else self + -operand

    def __rsub__(self, other: Fraction | int) -> Expression:
        number = rational(other)
        return NotImplemented if number is None else -self + number


def _checked(e: Expression, limit: int | None = None) -> Expression:
    from ._wellformed import checked

    return checked(e, limit)


def rational(value: object, *, inverse: bool = False) -> Fraction | None:
    """An exact number of Python, SymPy, NumPy or gmpy2. None for what is no number at all."""
    if isinstance(value, Rational):
        if inverse and not value.numerator:
            raise HeatKError("Cannot divide by zero.")
        # NumPy's integers would overflow inside a Fraction.
        return Fraction(int(value.numerator), int(value.denominator)) ** (-1 if inverse else 1)
    if isinstance(value, Number):
        raise HeatKError(
            f"Results are exact, and {value} is not a rational. Write an integer or a Fraction, "
            "such as Fraction(1, 2), or divide by an integer."
        )
    if hasattr(value, "free_symbols"):
        raise HeatKError(
            f"SymPy's {value} is not a rational. Take to_sympy() of the result first, or write a "
            "factor of m, xi, d or i with heatk.toolkit.parse."
        )
    return None
