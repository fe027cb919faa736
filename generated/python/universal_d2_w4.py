"""heatk table universal_d2_w4: the coefficient of t^1 in (4 pi t)^(d/2) [nabla_u1 nabla_u2 exp(-tH)].
Convention avramidi: H = -Box + Q + xi R, and K = (4 pi t)^(d/2) exp(-tH).
Format 1. Do not edit: `make tables` or `heatk generate` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = 1
FREE_INDICES = ('u1', 'u2')
SYMMETRIZED = False
TERMS = """\
-1/4 g::AB Q:: Q::
1/12 g::AB Q:aa:
-1/3 Q:AB:
1/12,-1/2 g::AB R:: Q::
-1/6 Ric::AB Q::
-1/3 F::AB Q::
-1/6 Q:: F::AB
-1/12 F:Aa:aB
-1/12 F:Ba:aA
1/12,-1/2 R:: F::AB
-1/24 g::AB F::ab F::ab
1/12 F::aA F::aB
1/12 F::aB F::aA
-1/60,1/12 g::AB R:aa:
1/20,-1/3 R:AB:
1/60 Ric:aa:AB
-1/144,1/12,-1/4 g::AB R:: R::
1/360 g::AB Ric::ab Ric::ab
-1/360 g::AB Riem::abcd Riem::abcd
1/36,-1/6 R:: Ric::AB
1/90 Ric::ab Riem::aAbB
-1/45 Ric::aA Ric::aB
1/90 Riem::abcA Riem::abcB
"""
