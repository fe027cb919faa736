"""Matrix traces, and their integrals."""

from heatk._conventions import Convention
from heatk._expression import Expression
from heatk.algebra import Setting

from .._reduction.simplify import as_expression, reduced


def trace(expression: Expression | str, *, convention: str | Convention = "avramidi") -> Expression:
    """The matrix trace, reduced modulo cyclic moves.

    >>> print(trace("Q Q_{;a} - Q_{;a} Q"))
    0
    """
    return reduced(as_expression(expression, convention), Setting(traced=True))


def integrate(
    expression: Expression | str, *, convention: str | Convention = "avramidi"
) -> Expression:
    """The integral of the trace of a scalar, reduced modulo cyclic moves and total derivatives.

    >>> print(integrate("Q Box Q + Box R"))
    int tr(-Q_{;a} Q_{;a})
    """
    return reduced(as_expression(expression, convention), Setting(integrated=True))
