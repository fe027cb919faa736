"""An independent check of heat kernel coefficients, in components over a prime field.

Nothing here imports the rest of the project, so an error in the symbolic algebra cannot repeat
itself in the check. The method is described in docs/verification.md.
"""

from .checks import BLOCKS, Report, check, check_block, check_universal

__all__ = ["BLOCKS", "Report", "check", "check_block", "check_universal"]
