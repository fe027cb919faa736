"""heatk table universal_d4_w4: the coefficient of t^0 in (4 pi t)^(d/2) [nabla_u1 nabla_u2 nabla_u3 nabla_u4 exp(-tH)].
Convention avramidi: H = -Box + Q + xi R, and K = (4 pi t)^(d/2) exp(-tH).
Format 1. Do not edit: `make tables` or `heatk generate` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = 0
FREE_INDICES = ('u1', 'u2', 'u3', 'u4')
SYMMETRIZED = False
TERMS = """\
1/8 g::AB g::CD Q:: Q::
1/8 g::AC g::BD Q:: Q::
1/8 g::AD g::BC Q:: Q::
-1/24 g::AB g::CD Q:aa:
-1/24 g::AC g::BD Q:aa:
-1/24 g::AD g::BC Q:aa:
1/6 g::AB Q:CD:
1/6 g::AC Q:BD:
1/6 g::AD Q:BC:
1/6 g::BC Q:AD:
1/6 g::BD Q:AC:
1/6 g::CD Q:AB:
-1/24,1/4 g::AB g::CD R:: Q::
-1/24,1/4 g::AC g::BD R:: Q::
-1/24,1/4 g::AD g::BC R:: Q::
1/12 g::AB Ric::CD Q::
1/12 g::AC Ric::BD Q::
1/12 g::AD Ric::BC Q::
1/12 g::BC Ric::AD Q::
1/12 g::BD Ric::AC Q::
1/12 g::CD Ric::AB Q::
1/6 Riem::ABCD Q::
-1/3 Riem::ACBD Q::
1/6 g::AB F::CD Q::
1/6 g::AC F::BD Q::
1/6 g::AD F::BC Q::
1/6 g::BC F::AD Q::
1/6 g::BD F::AC Q::
1/6 g::CD F::AB Q::
1/12 g::AB Q:: F::CD
1/12 g::AC Q:: F::BD
1/12 g::AD Q:: F::BC
1/12 g::BC Q:: F::AD
1/12 g::BD Q:: F::AC
1/12 g::CD Q:: F::AB
1/24 g::AB F:Ca:aD
1/24 g::AB F:Da:aC
1/24 g::AC F:Ba:aD
1/24 g::AC F:Da:aB
1/24 g::AD F:Ba:aC
1/24 g::AD F:Ca:aB
1/24 g::BC F:Aa:aD
1/24 g::BC F:Da:aA
1/24 g::BD F:Aa:aC
1/24 g::BD F:Ca:aA
1/24 g::CD F:Aa:aB
1/24 g::CD F:Ba:aA
3/4 F:BC:AD
-1/4 F:BD:AC
-1/4 F:CD:AB
-1/24,1/4 g::AB R:: F::CD
-1/24,1/4 g::AC R:: F::BD
-1/24,1/4 g::AD R:: F::BC
-1/24,1/4 g::BC R:: F::AD
-1/24,1/4 g::BD R:: F::AC
-1/24,1/4 g::CD R:: F::AB
1/12 Ric::AB F::CD
1/12 Ric::AC F::BD
1/12 Ric::AD F::BC
1/12 Ric::BC F::AD
1/12 Ric::BD F::AC
1/12 Ric::CD F::AB
2/3 Riem::aABC F::aD
-1/3 Riem::aABD F::aC
-1/3 Riem::aACD F::aB
-7/12 Riem::aBAC F::aD
5/12 Riem::aBAD F::aC
1/6 Riem::aBCD F::aA
5/12 Riem::aCAD F::aB
-1/12 Riem::aCBD F::aA
1/48 g::AB g::CD F::ab F::ab
1/48 g::AC g::BD F::ab F::ab
1/48 g::AD g::BC F::ab F::ab
-1/24 g::AB F::aC F::aD
-1/24 g::AB F::aD F::aC
-1/24 g::AC F::aB F::aD
-1/24 g::AC F::aD F::aB
-1/24 g::AD F::aB F::aC
-1/24 g::AD F::aC F::aB
-1/24 g::BC F::aA F::aD
-1/24 g::BC F::aD F::aA
-1/24 g::BD F::aA F::aC
-1/24 g::BD F::aC F::aA
-1/24 g::CD F::aA F::aB
-1/24 g::CD F::aB F::aA
3/8 F::AB F::CD
3/8 F::AC F::BD
3/8 F::AD F::BC
-1/8 F::BC F::AD
-1/8 F::BD F::AC
-1/8 F::CD F::AB
1/120,-1/24 g::AB g::CD R:aa:
1/120,-1/24 g::AC g::BD R:aa:
1/120,-1/24 g::AD g::BC R:aa:
-1/40,1/6 g::AB R:CD:
-1/120 g::AB Ric:aa:CD
-1/40,1/6 g::AC R:BD:
-1/120 g::AC Ric:aa:BD
-1/40,1/6 g::AD R:BC:
-1/120 g::AD Ric:aa:BC
-1/40,1/6 g::BC R:AD:
-1/120 g::BC Ric:aa:AD
-1/40,1/6 g::BD R:AC:
-1/120 g::BD Ric:aa:AC
-1/40,1/6 g::CD R:AB:
-1/120 g::CD Ric:aa:AB
1/20 Ric:AB:CD
1/20 Ric:AC:BD
1/20 Ric:AD:BC
1/20 Ric:BC:AD
1/20 Ric:BD:AC
1/20 Ric:CD:AB
1/288,-1/24,1/8 g::AB g::CD R:: R::
-1/720 g::AB g::CD Ric::ab Ric::ab
1/720 g::AB g::CD Riem::abcd Riem::abcd
1/288,-1/24,1/8 g::AC g::BD R:: R::
-1/720 g::AC g::BD Ric::ab Ric::ab
1/720 g::AC g::BD Riem::abcd Riem::abcd
1/288,-1/24,1/8 g::AD g::BC R:: R::
-1/720 g::AD g::BC Ric::ab Ric::ab
1/720 g::AD g::BC Riem::abcd Riem::abcd
-1/72,1/12 g::AB R:: Ric::CD
-1/180 g::AB Ric::ab Riem::aCbD
1/90 g::AB Ric::aC Ric::aD
-1/180 g::AB Riem::abcC Riem::abcD
-1/72,1/12 g::AC R:: Ric::BD
-1/180 g::AC Ric::ab Riem::aBbD
1/90 g::AC Ric::aB Ric::aD
-1/180 g::AC Riem::abcB Riem::abcD
-1/72,1/12 g::AD R:: Ric::BC
-1/180 g::AD Ric::ab Riem::aBbC
1/90 g::AD Ric::aB Ric::aC
-1/180 g::AD Riem::abcB Riem::abcC
-1/72,1/12 g::BC R:: Ric::AD
-1/180 g::BC Ric::ab Riem::aAbD
1/90 g::BC Ric::aA Ric::aD
-1/180 g::BC Riem::abcA Riem::abcD
-1/72,1/12 g::BD R:: Ric::AC
-1/180 g::BD Ric::ab Riem::aAbC
1/90 g::BD Ric::aA Ric::aC
-1/180 g::BD Riem::abcA Riem::abcC
-1/72,1/12 g::CD R:: Ric::AB
-1/180 g::CD Ric::ab Riem::aAbB
1/90 g::CD Ric::aA Ric::aB
-1/180 g::CD Riem::abcA Riem::abcB
-1/36,1/6 R:: Riem::ABCD
1/18,-1/3 R:: Riem::ACBD
1/18 Ric::aA Riem::aBCD
-11/180 Ric::aA Riem::aCBD
1/18 Ric::aB Riem::aACD
-11/180 Ric::aB Riem::aCAD
1/18 Ric::aC Riem::aABD
-11/180 Ric::aC Riem::aBAD
1/18 Ric::aD Riem::aABC
-11/180 Ric::aD Riem::aBAC
1/36 Ric::AB Ric::CD
1/36 Ric::AC Ric::BD
1/36 Ric::AD Ric::BC
-1/180 Riem::abAB Riem::abCD
-1/180 Riem::abAC Riem::abBD
-1/180 Riem::abAD Riem::abBC
1/45 Riem::aAbB Riem::aCbD
1/45 Riem::aAbC Riem::aBbD
1/45 Riem::aAbD Riem::aBbC
"""
