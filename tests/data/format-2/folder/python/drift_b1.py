"""heatk table drift_b1: tr b_1 of drift.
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
HEADER = '{"format": 2, "k": 1, "free_indices": [], "symmetrized": false, "field": "drift", "declared": {"tensors": {"S": {"type": "vector", "matrix": false, "weight": 1}}, "parameters": ["y"]}, "convention": {"name": "avramidi", "box_sign": -1, "potential": "Q", "potential_sign": 1, "xi": "0", "riemann_sign": 1, "ricci_sign": 1, "field_strength": "F", "commutator_factor": "1", "normalization": "(-t)^k/k!", "van_vleck": "factored", "label": "a_k", "signature": "any", "equations": ["H = -Box + Q", "[nabla_a, nabla_b] phi = F_ab phi", "[nabla_a, nabla_b] v^c = R^c_dab v^d", "R_ab = R^c_acb, R = R^a_a", "exp(-tH)(x, x\') = (4 pi t)^(-d/2) Delta^(1/2) exp(-sigma/2t) sum_k (-t)^k/k! a_k(x, x\')"]}, "operator": {"keys": {"name": "drift", "parameters": ["y"], "background": {"S": "vector"}, "acts_on": {"f": "scalar"}, "operator": {"f": "-Box f - 2 y S_a f_{;a} + xi R f"}}, "parsed": {"name": "drift", "declared": {"tensors": {"S": {"type": "vector", "matrix": false, "weight": 1}}, "parameters": ["y"]}, "charged": false, "acts_on": {"f": "scalar"}, "factors": [{"f": {"indices": [], "terms": [{"coefficient": "-1", "factors": [["f", ["a", "a"], []]]}, {"coefficient": "-2", "parameters": {"y": 1}, "factors": [["S", [], ["a"]], ["f", ["a"], []]]}, {"coefficient": "1", "parameters": {"xi": 1}, "factors": [["R", [], []], ["f", [], []]]}]}}]}}, "terms": []}'
TERMS = """\
1|y=2 S::a S::a
1|y=1 S:a:a
-1/6,1 R::
"""
