"""heatk table universal_d4_w2: the coefficient of t^-1 in (4 pi t)^(d/2) [nabla_u1 nabla_u2 nabla_u3 nabla_u4 exp(-tH)].
Convention avramidi: H = -Box + Q + xi R, and K = (4 pi t)^(d/2) exp(-tH).
Format 1. Do not edit: `make tables` or `heatk generate` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = -1
FREE_INDICES = ('u1', 'u2', 'u3', 'u4')
SYMMETRIZED = False
TERMS = """\
-1/4 g::AB g::CD Q::
-1/4 g::AC g::BD Q::
-1/4 g::AD g::BC Q::
-1/4 g::AB F::CD
-1/4 g::AC F::BD
-1/4 g::AD F::BC
-1/4 g::BC F::AD
-1/4 g::BD F::AC
-1/4 g::CD F::AB
1/24,-1/4 g::AB g::CD R::
1/24,-1/4 g::AC g::BD R::
1/24,-1/4 g::AD g::BC R::
-1/12 g::AB Ric::CD
-1/12 g::AC Ric::BD
-1/12 g::AD Ric::BC
-1/12 g::BC Ric::AD
-1/12 g::BD Ric::AC
-1/12 g::CD Ric::AB
-1/6 Riem::ABCD
1/3 Riem::ACBD
"""
