"""heatk table universal_d1_w1: the coefficient of t^0 in (4 pi t)^(d/2) [nabla_u1 exp(-tH)].
Convention avramidi: H = -Box + Q + xi R, and K = (4 pi t)^(d/2) exp(-tH).
Format 1. Do not edit: `make tables` or `heatk generate` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = 0
FREE_INDICES = ('u1',)
SYMMETRIZED = False
TERMS = """\
"""
