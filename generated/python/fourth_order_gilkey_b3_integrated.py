"""heatk table fourth_order_gilkey_b3_integrated: the integral of tr b_3 of fourth-order-gilkey.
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
HEADER = '{"format": 2, "k": 3, "free_indices": [], "symmetrized": false, "traced": true, "integrated": true, "field": "fourth-order-gilkey", "declared": {"tensors": {"N": {"type": "vector", "matrix": true, "weight": 3}, "U": {"type": "scalar", "matrix": true, "weight": 4}, "V": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "parameters": []}, "convention": {"name": "avramidi", "box_sign": -1, "potential": "Q", "potential_sign": 1, "xi": "0", "riemann_sign": 1, "ricci_sign": 1, "field_strength": "F", "commutator_factor": "1", "normalization": "(-t)^k/k!", "van_vleck": "factored", "label": "a_k", "signature": "any", "equations": ["H = -Box + Q", "[nabla_a, nabla_b] phi = F_ab phi", "[nabla_a, nabla_b] v^c = R^c_dab v^d", "R_ab = R^c_acb, R = R^a_a", "exp(-tH)(x, x\') = (4 pi t)^(-d/2) Delta^(1/2) exp(-sigma/2t) sum_k (-t)^k/k! a_k(x, x\')"]}, "operator": {"keys": {"name": "fourth-order-gilkey", "background": {"V": {"type": "symmetric-tensor", "matrix": true, "weight": 2}, "N": {"type": "vector", "matrix": true, "weight": 3}, "U": {"type": "scalar", "matrix": true, "weight": 4}}, "charged": true, "acts_on": {"f": "scalar"}, "operator": {"f": "Box^2 f + V_{a b} f_{;a b} + 2 N_a f_{;a} + U f"}}, "parsed": {"name": "fourth-order-gilkey", "declared": {"tensors": {"N": {"type": "vector", "matrix": true, "weight": 3}, "U": {"type": "scalar", "matrix": true, "weight": 4}, "V": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "parameters": []}, "charged": true, "acts_on": {"f": "scalar"}, "factors": [{"f": {"indices": [], "terms": [{"coefficient": "1", "factors": [["f", ["b", "b", "a", "a"], []]]}, {"coefficient": "1", "factors": [["V", [], ["a", "b"]], ["f", ["b", "a"], []]]}, {"coefficient": "2", "factors": [["N", [], ["a"]], ["f", ["a"], []]]}, {"coefficient": "1", "factors": [["U", [], []], ["f", [], []]]}]}}]}}, "terms": []}'
TERMS = """\
-3/8|d=-1,-1/16|d+4=-1,7/16|d-4=-1 F::ab V::ac V::bc
-2|d-4=-1 F:a:ab N::b
1|d-4=-1 F:a:ab V:c:cb
-1/4|d-4=-1 F::ab F::ab V::cc
1|d-4=-1 F::ab F::ac V::bc
1/10 F:a:ab F:c:cb
-1/12 R:: F::ab F::ab
-1/15 Ric::ab F::ac F::bc
-1/30 Riem::abcd F::ab F::cd
-1/15 F::ab F::ac F::bc
-3/2|d=-1,3/2|d-4=-1 N::a N::a
3/2|d=-1,-3/2|d-4=-1 N::a V:b:ba
3/4|d=-1,-3/4|d-4=-1 N:a:a V::bb
-3/4|d=-1,3/4|d-4=-1 U:: V::aa
1/128|d=-1,-1/256|d+4=-1,-1/256|d-4=-1 V::aa V::bb V::cc
3/64|d=-1,-3/128|d+4=-1,-3/128|d-4=-1 V::aa V::bc V::bc
1/16|d=-1,-1/32|d+4=-1,-1/32|d-4=-1 V::ab V::ac V::bc
-3/8|d=-1,1/16|d+4=-1,5/16|d-4=-1 V:a:ab V:c:cb
-3/64|d=-1,1/128|d+4=-1,5/128|d-4=-1 V:b:aa V:b:cc
3/16|d=-1,1/32|d+4=-1,-7/32|d-4=-1 V:b:aa V:c:cb
-3/32|d=-1,1/64|d+4=-1,5/64|d-4=-1 V:c:ab V:c:ab
-1|d-4=-1 R:: N:a:a
1|d-4=-1 R:: U::
1/32|d=-1,-1/32|d-4=-1 R:: V::aa V::bb
1/16|d=-1,-1/16|d-4=-1 R:: V::ab V::ab
-1/8|d=-1,1/8|d-4=-1 Ric::ab V::ab V::cc
-1/16|d=-1,-1/32|d+4=-1,3/32|d-4=-1 Ric::ab V::ac V::bc
1/16|d=-1,1/32|d+4=-1,-3/32|d-4=-1 Riem::abcd V::ac V::bd
1/10|d-4=-1 R:a: V:a:bb
-3/10|d-4=-1 R:a: V:b:ba
-1/10|d-4=-1 Ric:c:ab V:c:ab
-1/24|d-4=-1 R:: R:: V::aa
1/6|d-4=-1 R:: Ric::ab V::ab
1/60|d-4=-1 Ric::ab Ric::ab V::cc
-2/15|d-4=-1 Ric::ab Ric::ac V::bc
1/15|d-4=-1 Ric::ab Riem::acbd V::cd
-1/60|d-4=-1 Riem::abcd Riem::abcd V::ee
1/15|d-4=-1 Riem::abcd Riem::abce V::de
1/56 R:a: R:a:
1/140 Ric:c:ab Ric:c:ab
-1/216 R:: R:: R::
1/180 R:: Ric::ab Ric::ab
-1/180 R:: Riem::abcd Riem::abcd
8/945 Ric::ab Ric::ac Ric::bc
-2/315 Ric::ab Ric::cd Riem::acbd
-1/1260 Ric::ab Riem::cdea Riem::cdeb
-17/7560 Riem::abcd Riem::abef Riem::cdef
1/270 Riem::abcd Riem::aecf Riem::bedf
"""
