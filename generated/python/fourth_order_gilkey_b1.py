"""heatk table fourth_order_gilkey_b1: tr b_1 of fourth-order-gilkey.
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
HEADER = '{"format": 2, "k": 1, "free_indices": [], "symmetrized": false, "traced": true, "field": "fourth-order-gilkey", "declared": {"tensors": {"N": {"type": "vector", "matrix": true, "weight": 3}, "U": {"type": "scalar", "matrix": true, "weight": 4}, "V": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "parameters": []}, "convention": {"name": "avramidi", "box_sign": -1, "potential": "Q", "potential_sign": 1, "xi": "0", "riemann_sign": 1, "ricci_sign": 1, "field_strength": "F", "commutator_factor": "1", "normalization": "(-t)^k/k!", "van_vleck": "factored", "label": "a_k", "signature": "any", "equations": ["H = -Box + Q", "[nabla_a, nabla_b] phi = F_ab phi", "[nabla_a, nabla_b] v^c = R^c_dab v^d", "R_ab = R^c_acb, R = R^a_a", "exp(-tH)(x, x\') = (4 pi t)^(-d/2) Delta^(1/2) exp(-sigma/2t) sum_k (-t)^k/k! a_k(x, x\')"]}, "operator": {"keys": {"name": "fourth-order-gilkey", "background": {"V": {"type": "symmetric-tensor", "matrix": true, "weight": 2}, "N": {"type": "vector", "matrix": true, "weight": 3}, "U": {"type": "scalar", "matrix": true, "weight": 4}}, "charged": true, "acts_on": {"f": "scalar"}, "operator": {"f": "Box^2 f + V_{a b} f_{;a b} + 2 N_a f_{;a} + U f"}}, "parsed": {"name": "fourth-order-gilkey", "declared": {"tensors": {"N": {"type": "vector", "matrix": true, "weight": 3}, "U": {"type": "scalar", "matrix": true, "weight": 4}, "V": {"type": "symmetric-tensor", "matrix": true, "weight": 2}}, "parameters": []}, "charged": true, "acts_on": {"f": "scalar"}, "factors": [{"f": {"indices": [], "terms": [{"coefficient": "1", "factors": [["f", ["b", "b", "a", "a"], []]]}, {"coefficient": "1", "factors": [["V", [], ["a", "b"]], ["f", ["b", "a"], []]]}, {"coefficient": "2", "factors": [["N", [], ["a"]], ["f", ["a"], []]]}, {"coefficient": "1", "factors": [["U", [], []], ["f", [], []]]}]}}]}}, "terms": []}'
TERMS = """\
-1/2|d=-1 V::aa
-1/6 R::
"""
