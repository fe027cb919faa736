"""heatk table universal_d3_w3: the coefficient of t^0 in (4 pi t)^(d/2) [nabla_u1 nabla_u2 nabla_u3 exp(-tH)].
Convention avramidi: H = -Box + Q + xi R, and K = (4 pi t)^(d/2) exp(-tH).
Format 1. Do not edit: `make tables` or `heatk generate` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = 0
FREE_INDICES = ('u1', 'u2', 'u3')
SYMMETRIZED = False
TERMS = """\
1/4 g::AB Q:C:
1/4 g::AC Q:B:
1/4 g::BC Q:A:
1/12 g::AB F:a:aC
1/12 g::AC F:a:aB
1/12 g::BC F:a:aA
2/3 F:B:AC
-1/3 F:C:AB
-1/24,1/4 g::AB R:C:
-1/24,1/4 g::AC R:B:
-1/24,1/4 g::BC R:A:
1/12 Ric:A:BC
1/12 Ric:B:AC
1/12 Ric:C:AB
"""
