"""Exact heat kernel (Seeley-DeWitt) coefficients.

>>> import heatk
>>> print(heatk.dcl(1))
Q - 1/6 R
"""

import os as _os

# In a checkout the other layers stand beside this folder; in a wheel, inside it.
_root = _os.path.dirname(__path__[0])
if not _os.path.isdir(_os.path.join(__path__[0], "generated")):
    __path__.append(_root)

from ._conventions import Convention, conventions
from ._errors import HeatKError, HeatKWarning, MissingEntryError
from ._expression import Expression
from ._tables import dcl, entries
from ._tensors import Declarations
from ._terms import Factor, Term

__version__ = "1.0.0"
__all__ = [
    "Convention",
    "Declarations",
    "Expression",
    "Factor",
    "HeatKError",
    "HeatKWarning",
    "MissingEntryError",
    "Term",
    "conventions",
    "dcl",
    "entries",
]
