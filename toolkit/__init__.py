"""What users do with coefficients: compute, simplify, convert, compare, trace and export.

Each name is imported on first use, so that a command pays only for what it needs.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

if _TYPE_CHECKING:
    from heatk.generator._spec import load_convention

    from ._calculus.basis import coefficient, in_basis
    from ._calculus.operations import contract, derivative, substitute
    from ._calculus.selection import select, subs
    from ._calculus.traces import integrate, trace
    from ._calculus.variation import vary
    from ._coefficients.compare import Comparison
    from ._coefficients.convert import convert
    from ._coefficients.entries import block, dcl, integrated
    from ._coefficients.hadamard import HadamardSeries, hadamard
    from ._coefficients.universal import UniversalTrace, universal
    from ._operators.action import divergence, effective_action
    from ._operators.action_series import Action
    from ._operators.anomaly import anomaly
    from ._operators.bundle import Bundle
    from ._operators.field_trace import field_trace
    from ._operators.operator import Operator
    from ._operators.operator_file import load_operator
    from ._output.formats import export
    from ._output.tables import generate
    from ._parsing.parser import parse
    from ._reduction.simplify import equal, simplify
    from ._request import compare

_HOMES = {
    "._output.tables": ("generate",),
    "..generator._spec": ("load_convention",),
    "._operators.action": ("divergence", "effective_action"),
    "._operators.action_series": ("Action",),
    "._operators.anomaly": ("anomaly",),
    "._operators.operator": ("Operator",),
    "._operators.operator_file": ("load_operator",),
    "._calculus.basis": ("coefficient", "in_basis"),
    "._calculus.selection": ("select", "subs"),
    "._calculus.variation": ("vary",),
    "._request": ("compare",),
    "._operators.bundle": ("Bundle",),
    "._coefficients.compare": ("Comparison",),
    "._coefficients.entries": ("block", "dcl", "integrated"),
    "._coefficients.convert": ("convert",),
    "._operators.field_trace": ("field_trace",),
    "._output.formats": ("export",),
    "._coefficients.hadamard": ("HadamardSeries", "hadamard"),
    "._coefficients.universal": ("UniversalTrace", "universal"),
    "._calculus.operations": ("contract", "derivative", "substitute"),
    "._parsing.parser": ("parse",),
    "._reduction.simplify": ("equal", "simplify"),
    "._calculus.traces": ("integrate", "trace"),
}
__all__ = [
    "Action",
    "Bundle",
    "Comparison",
    "HadamardSeries",
    "Operator",
    "UniversalTrace",
    "anomaly",
    "block",
    "coefficient",
    "compare",
    "contract",
    "convert",
    "dcl",
    "derivative",
    "divergence",
    "effective_action",
    "equal",
    "export",
    "field_trace",
    "generate",
    "hadamard",
    "in_basis",
    "integrate",
    "integrated",
    "load_convention",
    "load_operator",
    "parse",
    "select",
    "simplify",
    "subs",
    "substitute",
    "trace",
    "universal",
    "vary",
]


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(_import_module(module, __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
