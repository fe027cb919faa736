"""The algebra of curvatures, fields and their covariant derivatives.

Nothing outside this package sees how a monomial is stored. It has two doors. This one takes and
gives the runtime's expressions and terms, and `series` has the Taylor series for the generator.

    Setting                      trace, integral, assumptions, field equations and dimension
    reduced                      the one form of an expression in a setting
    doubt, hidden_condition      why a form may not be the only one
    collected, symmetrized_form  HeatK's forms, which stop short of that
    inverse, with_values         coefficients, as rational functions of the parameters
    Fibre, symbol_coefficient    b_k of an operator that is not of Laplace type
    KERNEL                       "compiled", or "python" for its plain twin
"""

from ._expressions import (
    MAX_FACTOR_SIZE,
    MAX_FREE_INDICES,
    collected,
    doubt,
    hidden_condition,
    inverse,
    reduced,
    symmetrized_form,
    with_values,
)
from ._monomials.polynomial import KERNEL
from ._setting import Setting
from ._symbols.coefficients import symbol_coefficient
from ._symbols.matrices import Fibre

__all__ = [
    "KERNEL",
    "MAX_FACTOR_SIZE",
    "MAX_FREE_INDICES",
    "Fibre",
    "Setting",
    "collected",
    "doubt",
    "hidden_condition",
    "inverse",
    "reduced",
    "symbol_coefficient",
    "symmetrized_form",
    "with_values",
]
