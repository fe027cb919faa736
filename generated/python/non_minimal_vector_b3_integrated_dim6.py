"""heatk table non_minimal_vector_b3_integrated_dim6: the integral of tr b_3 of non-minimal-vector for d = 6.
Convention avramidi: weights (-t)^k/k!. The JSON table has the operator.
Format 2. Do not edit: `make tables` or `heatk generate` remakes it.

HEADER is the JSON table without its terms. A line of TERMS holds the parts of a coefficient, each
as number|symbol=power or else for 1, xi, xi^2, ... in turn, then each factor as
tensor:derivatives:indices. Read it with `heatk.dcl`.
"""

FORMAT = 2
K = 3
FREE_INDICES = ()
SYMMETRIZED = False
HEADER = '{"format": 2, "k": 3, "free_indices": [], "symmetrized": false, "traced": true, "integrated": true, "field": "non-minimal-vector", "dimension": 6, "declared": {"tensors": {"P": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "parameters": ["alpha"]}, "convention": {"name": "avramidi", "box_sign": -1, "potential": "Q", "potential_sign": 1, "xi": "0", "riemann_sign": 1, "ricci_sign": 1, "field_strength": "F", "commutator_factor": "1", "normalization": "(-t)^k/k!", "van_vleck": "factored", "label": "a_k", "signature": "any", "equations": ["H = -Box + Q", "[nabla_a, nabla_b] phi = F_ab phi", "[nabla_a, nabla_b] v^c = R^c_dab v^d", "R_ab = R^c_acb, R = R^a_a", "exp(-tH)(x, x\') = (4 pi t)^(-d/2) Delta^(1/2) exp(-sigma/2t) sum_k (-t)^k/k! a_k(x, x\')"]}, "operator": {"keys": {"name": "non-minimal-vector", "parameters": ["alpha"], "background": {"P": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "charged": true, "acts_on": {"v": "vector"}, "operator": {"v_a": "-Box v_a + alpha nabla_a nabla_b v_b - P_{a b} v_b"}}, "parsed": {"name": "non-minimal-vector", "declared": {"tensors": {"P": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "parameters": ["alpha"]}, "charged": true, "acts_on": {"v": "vector"}, "factors": [{"v": {"indices": ["a"], "terms": [{"coefficient": "-1", "factors": [["v", ["b", "b"], ["a"]]]}, {"coefficient": "1", "parameters": {"alpha": 1}, "factors": [["v", ["a", "b"], ["b"]]]}, {"coefficient": "-1", "factors": [["P", [], ["a", "b"]], ["v", [], ["b"]]]}]}}]}}, "terms": []}'
TERMS = """\
4/5,-1/5|alpha-1=-2,3/5|alpha-1=-1 F::ab P::ac P::bc
-1/2,-1/4|alpha-1=-2,-1/4|alpha-1=-1 F::ab F::ab P::cc
-1/2,1/2|alpha-1=-2 F::ab F::ac P::bc
17/20,1/4|alpha-1=-2,1/2|alpha-1=-1 F:a:ab F:c:cb
-1/2,-1/4|alpha-1=-2,-1/4|alpha-1=-1 R:: F::ab F::ab
1/10,1/2|alpha-1=-2,1|alpha-1=-1 Ric::ab F::ac F::bc
3/10,1/2|alpha-1=-1 Riem::abcd F::ab F::cd
-2/5 F::ab F::ac F::bc
1/480,1/480|alpha-1=-3,1/160|alpha-1=-2,1/160|alpha-1=-1 P::aa P::bb P::cc
-1/20,1/80|alpha-1=-3,-1/40|alpha-1=-2,-7/80|alpha-1=-1 P::aa P::bc P::bc
-73/120,1/60|alpha-1=-3,-3/40|alpha-1=-2,3/10|alpha-1=-1 P::ab P::ac P::bc
9/20,-1/20|alpha-1=-2,2/5|alpha-1=-1 P:a:ab P:c:cb
1/40,1/40|alpha-1=-2,1/20|alpha-1=-1 P:b:aa P:b:cc
1/10,1/10|alpha-1=-2,1/5|alpha-1=-1 P:b:aa P:c:cb
3/10,1/20|alpha-1=-2,-3/20|alpha-1=-1 P:c:ab P:c:ab
-7/480,1/160|alpha-1=-3,-1/480|alpha-1=-2,-11/480|alpha-1=-1 R:: P::aa P::bb
-41/120,1/80|alpha-1=-3,-1/15|alpha-1=-2,19/240|alpha-1=-1 R:: P::ab P::ab
-1/60,1/40|alpha-1=-3,1/30|alpha-1=-2,-1/120|alpha-1=-1 Ric::ab P::ab P::cc
59/120,1/20|alpha-1=-3,-19/120|alpha-1=-2,17/60|alpha-1=-1 Ric::ab P::ac P::bc
11/60,-1/15|alpha-1=-2,7/60|alpha-1=-1 Riem::abcd P::ac P::bd
1/5,1/10|alpha-1=-2,1/10|alpha-1=-1 R:a: P:a:bb
7/20,1/20|alpha-1=-2,2/5|alpha-1=-1 R:a: P:b:ba
-3/10,1/10|alpha-1=-2,-1/5|alpha-1=-1 Ric:c:ab P:c:ab
-37/480,1/160|alpha-1=-3,-11/480|alpha-1=-2,-11/480|alpha-1=-1 R:: R:: P::aa
7/30,1/40|alpha-1=-3,-1/20|alpha-1=-2,19/120|alpha-1=-1 R:: Ric::ab P::ab
1/20,1/80|alpha-1=-3,7/120|alpha-1=-2,1/16|alpha-1=-1 Ric::ab Ric::ab P::cc
-7/120,1/20|alpha-1=-3,-11/120|alpha-1=-2,-1/5|alpha-1=-1 Ric::ab Ric::ac P::bc
3/10,-2/15|alpha-1=-2,1/6|alpha-1=-1 Ric::ab Riem::acbd P::cd
-1/60,1/60|alpha-1=-1 Riem::abcd Riem::abcd P::ee
13/30,-1/15|alpha-1=-1 Riem::abcd Riem::abce P::de
81/560,1/16|alpha-1=-2,1/20|alpha-1=-1 R:a: R:a:
-9/35,1/20|alpha-1=-2,-1/20|alpha-1=-1 Ric:c:ab Ric:c:ab
-7/1440,1/480|alpha-1=-3,-7/480|alpha-1=-2,1/160|alpha-1=-1 R:: R:: R::
11/120,1/80|alpha-1=-3,1/60|alpha-1=-2,1/16|alpha-1=-1 R:: Ric::ab Ric::ab
1/15,1/60|alpha-1=-1 R:: Riem::abcd Riem::abcd
-155/504,1/60|alpha-1=-3,-1/120|alpha-1=-2,-11/60|alpha-1=-1 Ric::ab Ric::ac Ric::bc
39/140,-1/15|alpha-1=-2,1/20|alpha-1=-1 Ric::ab Ric::cd Riem::acbd
-1/210,-1/15|alpha-1=-1 Ric::ab Riem::cdea Riem::cdeb
5/252 Riem::abcd Riem::abef Riem::cdef
-2/45 Riem::abcd Riem::aecf Riem::bedf
"""
