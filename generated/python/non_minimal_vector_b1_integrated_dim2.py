"""heatk table non_minimal_vector_b1_integrated_dim2: the integral of tr b_1 of non-minimal-vector for d = 2.
Convention avramidi: weights (-t)^k/k!. The JSON table has the operator.
Format 2. Do not edit: `make tables` or `heatk generate` remakes it.

HEADER is the JSON table without its terms. A line of TERMS holds the parts of a coefficient, each
as number|symbol=power or else for 1, xi, xi^2, ... in turn, then each factor as
tensor:derivatives:indices. Read it with `heatk.dcl`.
"""

FORMAT = 2
K = 1
FREE_INDICES = ()
SYMMETRIZED = False
HEADER = '{"format": 2, "k": 1, "free_indices": [], "symmetrized": false, "traced": true, "integrated": true, "field": "non-minimal-vector", "dimension": 2, "declared": {"tensors": {"P": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "parameters": ["alpha"]}, "convention": {"name": "avramidi", "box_sign": -1, "potential": "Q", "potential_sign": 1, "xi": "0", "riemann_sign": 1, "ricci_sign": 1, "field_strength": "F", "commutator_factor": "1", "normalization": "(-t)^k/k!", "van_vleck": "factored", "label": "a_k", "signature": "any", "equations": ["H = -Box + Q", "[nabla_a, nabla_b] phi = F_ab phi", "[nabla_a, nabla_b] v^c = R^c_dab v^d", "R_ab = R^c_acb, R = R^a_a", "exp(-tH)(x, x\') = (4 pi t)^(-d/2) Delta^(1/2) exp(-sigma/2t) sum_k (-t)^k/k! a_k(x, x\')"]}, "operator": {"keys": {"name": "non-minimal-vector", "parameters": ["alpha"], "background": {"P": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "charged": true, "acts_on": {"v": "vector"}, "operator": {"v_a": "-Box v_a + alpha nabla_a nabla_b v_b - P_{a b} v_b"}}, "parsed": {"name": "non-minimal-vector", "declared": {"tensors": {"P": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "parameters": ["alpha"]}, "charged": true, "acts_on": {"v": "vector"}, "factors": [{"v": {"indices": ["a"], "terms": [{"coefficient": "-1", "factors": [["v", ["b", "b"], ["a"]]]}, {"coefficient": "1", "parameters": {"alpha": 1}, "factors": [["v", ["a", "b"], ["b"]]]}, {"coefficient": "-1", "factors": [["P", [], ["a", "b"]], ["v", [], ["b"]]]}]}}]}}, "terms": []}'
TERMS = """\
-1/2,1/2|alpha-1=-1 P::aa
1/6,1/2|alpha-1=-1 R::
"""
