"""What users do with coefficients: compute, simplify, convert, compare, trace and export.

Each name is imported on first use, so that a command pays only for what it needs.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

if _TYPE_CHECKING:
    from heatk.generator._generate import generate
    from heatk.generator._spec import load_convention

    from ._calculus.operations import contract, derivative, substitute
    from ._calculus.traces import integrate, trace
    from ._coefficients.compare import Comparison, compare
    from ._coefficients.convert import convert
    from ._coefficients.entries import block, dcl, integrated
    from ._coefficients.hadamard import hadamard
    from ._operators.action import anomaly, divergence, effective_action
    from ._operators.bundle import Bundle
    from ._operators.field_trace import field_trace
    from ._output.formats import export
    from ._parsing.parser import parse
    from ._reduction.simplify import equal, simplify

_HOMES = {
    "..generator._generate": ("generate",),
    "..generator._spec": ("load_convention",),
    "._operators.action": ("anomaly", "divergence", "effective_action"),
    "._operators.bundle": ("Bundle",),
    "._coefficients.compare": ("Comparison", "compare"),
    "._coefficients.entries": ("block", "dcl", "integrated"),
    "._coefficients.convert": ("convert",),
    "._operators.field_trace": ("field_trace",),
    "._output.formats": ("export",),
    "._coefficients.hadamard": ("hadamard",),
    "._calculus.operations": ("contract", "derivative", "substitute"),
    "._parsing.parser": ("parse",),
    "._reduction.simplify": ("equal", "simplify"),
    "._calculus.traces": ("integrate", "trace"),
}
__all__ = [
    "Bundle",
    "Comparison",
    "anomaly",
    "block",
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
    "integrate",
    "integrated",
    "load_convention",
    "parse",
    "simplify",
    "substitute",
    "trace",
]


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(_import_module(module, __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
