"""heatk table universal_d0_w2: the coefficient of t^1 in (4 pi t)^(d/2) [exp(-tH)].
Convention avramidi: H = -Box + Q + xi R, and K = (4 pi t)^(d/2) exp(-tH).
Format 1. Do not edit: `make tables` or `heatk generate` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = 1
FREE_INDICES = ()
SYMMETRIZED = False
TERMS = """\
-1 Q::
1/6,-1 R::
"""
