"""The one set of limits for what is read, whether as text or as JSON.

All that heatk prints fits within them, up to an [a_7] of two million terms and 300 MB of JSON.
"""

# Characters of a formula, or bytes of its file.
MAX_LENGTH = 500_000_000
# Terms of a sum.
MAX_TERMS = 3_000_000
# The power of a symbol, a tensor or a bracket.
MAX_EXPONENT = 32
# Digits of a numerator or a denominator.
MAX_DIGITS = 200
# Tensors in one term.
MAX_FACTORS = 32
# 2k + n. The engine's encoding of terms ends here, far beyond what a machine can finish.
MAX_WEIGHT = 16
MAX_DIMENSION = 1000
