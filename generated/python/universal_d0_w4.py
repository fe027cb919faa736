"""heatk table universal_d0_w4: the coefficient of t^2 in (4 pi t)^(d/2) [exp(-tH)].
Convention avramidi: H = -Box + Q + xi R, and K = (4 pi t)^(d/2) exp(-tH).
Format 1. Do not edit: `make tables` or `heatk generate` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = 2
FREE_INDICES = ()
SYMMETRIZED = False
TERMS = """\
1/2 Q:: Q::
-1/6 Q:aa:
-1/6,1 R:: Q::
1/12 F::ab F::ab
1/30,-1/6 R:aa:
1/72,-1/6,1/2 R:: R::
-1/180 Ric::ab Ric::ab
1/180 Riem::abcd Riem::abcd
"""
