"""A check of an operator's traced coefficient, in components and with explicit matrices.

The operator is applied as it is written. No connection or potential is read off it, no gamma
matrices are commuted, and no table is used.
"""

from .checks import check_operator

__all__ = ["check_operator"]
