"""heatk table universal_d2_w0: the coefficient of t^-1 in (4 pi t)^(d/2) [nabla_u1 nabla_u2 exp(-tH)].
Convention avramidi: H = -Box + Q + xi R, and K = (4 pi t)^(d/2) exp(-tH).
Format 1. Do not edit: `make tables` or `heatk generate` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = -1
FREE_INDICES = ('u1', 'u2')
SYMMETRIZED = False
TERMS = """\
-1/2 g::AB
"""
