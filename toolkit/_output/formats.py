"""The output formats and their writers."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from heatk._errors import unknown
from heatk._expression import Expression

# Follows a convention's equations, if the result is for a field or an operator.
OWN_OPERATOR = "Here H is the operator of the field. Beyond Laplace type, b_k stands for a_k"


class Format(NamedTuple):
    """How a result is written for one reader."""

    writer: Callable[[Expression], str]
    suffix: str
    description: str


def _program(module: str) -> Callable[[Expression], str]:
    """A writer that is imported on first use, since it needs Jinja."""

    def write(e: Expression) -> str:
        return str(import_module(f"heatk.toolkit._output.{module}").write(e))

    return write


FORMATS = {
    "text": Format(str, ".txt", "one line, in the grammar of typed expressions"),
    "latex": Format(Expression.latex, ".tex", "one line of mathematics, without delimiters"),
    "json": Format(Expression.to_json, ".json", "the shape of the shipped tables"),
    "sympy": Format(
        _program("sympy_module"), ".py", "a Python module with a SymPy tensor expression"
    ),
    "wolfram": Format(_program("wolfram"), ".wl", "Wolfram Language, with no package"),
    "xact": Format(_program("xact"), ".wl", "Wolfram Language, with xAct's declarations"),
    "form": Format(_program("form"), ".frm", "a FORM program"),
    "cadabra": Format(_program("cadabra"), ".cdb", "a Cadabra 2 script"),
}


def export(e: Expression | str, format: str) -> str:
    """The expression in one of the FORMATS."""
    chosen = FORMATS.get(str(format).lower())
    if chosen is None:
        raise unknown("format", format, list(FORMATS))
    if not isinstance(e, Expression):
        from .._parsing.parser import parse

        e = parse(e)
    return chosen.writer(e)
