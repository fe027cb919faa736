"""heatk table fourth_order_b2_integrated: the integral of tr b_2 of fourth-order.
Convention avramidi: weights (-t)^k/k!. The JSON table has the operator.
Format 2. Do not edit: `make tables` or `heatk generate` remakes it.

HEADER is the JSON table without its terms. A line of TERMS holds the parts of a coefficient, each
as number|symbol=power or else for 1, xi, xi^2, ... in turn, then each factor as
tensor:derivatives:indices. Read it with `heatk.dcl`.
"""

FORMAT = 2
K = 2
FREE_INDICES = ()
SYMMETRIZED = False
HEADER = '{"format": 2, "k": 2, "free_indices": [], "symmetrized": false, "traced": true, "integrated": true, "field": "fourth-order", "declared": {"tensors": {"N": {"type": "vector", "matrix": true, "weight": 3}, "U": {"type": "scalar", "matrix": true, "weight": 4}, "V": {"type": "symmetric-tensor", "matrix": true, "weight": 2}, "W": {"type": "symmetric-3-tensor", "matrix": true, "weight": 1}}, "parameters": []}, "convention": {"name": "avramidi", "box_sign": -1, "potential": "Q", "potential_sign": 1, "xi": "0", "riemann_sign": 1, "ricci_sign": 1, "field_strength": "F", "commutator_factor": "1", "normalization": "(-t)^k/k!", "van_vleck": "factored", "label": "a_k", "signature": "any", "equations": ["H = -Box + Q", "[nabla_a, nabla_b] phi = F_ab phi", "[nabla_a, nabla_b] v^c = R^c_dab v^d", "R_ab = R^c_acb, R = R^a_a", "exp(-tH)(x, x\') = (4 pi t)^(-d/2) Delta^(1/2) exp(-sigma/2t) sum_k (-t)^k/k! a_k(x, x\')"]}, "operator": {"keys": {"name": "fourth-order", "background": {"W": {"type": "symmetric-3-tensor", "matrix": true, "weight": 1}, "V": {"type": "symmetric-tensor", "matrix": true, "weight": 2}, "N": {"type": "vector", "matrix": true, "weight": 3}, "U": {"type": "scalar", "matrix": true, "weight": 4}}, "charged": true, "acts_on": {"f": "scalar"}, "operator": {"f": "Box^2 f + W_{a b c} f_{;a b c} + V_{a b} f_{;a b} + 2 N_a f_{;a} + U f"}}, "parsed": {"name": "fourth-order", "declared": {"tensors": {"N": {"type": "vector", "matrix": true, "weight": 3}, "U": {"type": "scalar", "matrix": true, "weight": 4}, "V": {"type": "symmetric-tensor", "matrix": true, "weight": 2}, "W": {"type": "symmetric-3-tensor", "matrix": true, "weight": 1}}, "parameters": []}, "charged": true, "acts_on": {"f": "scalar"}, "factors": [{"f": {"indices": [], "terms": [{"coefficient": "1", "factors": [["f", ["b", "b", "a", "a"], []]]}, {"coefficient": "1", "factors": [["W", [], ["a", "b", "c"]], ["f", ["c", "b", "a"], []]]}, {"coefficient": "1", "factors": [["V", [], ["a", "b"]], ["f", ["b", "a"], []]]}, {"coefficient": "2", "factors": [["N", [], ["a"]], ["f", ["a"], []]]}, {"coefficient": "1", "factors": [["U", [], []], ["f", [], []]]}]}}]}}, "terms": []}'
TERMS = """\
-9/32|d+2=-1,-3/64|d+6=-1,21/64|d-2=-1 F::ab W::acd W::bcd
-9/64|d+2=-1,-3/128|d+6=-1,21/128|d-2=-1 F::ab W::cca W::ddb
-1/2|d-2=-1 F:a:ab W::ccb
1/6 F::ab F::ab
-3/4|d+2=-1,3/4|d-2=-1 N::a W::bba
-2|d-2=-1 U::
-1/16|d+2=-1,1/16|d-2=-1 V::aa V::bb
-1/8|d+2=-1,1/8|d-2=-1 V::ab V::ab
9/256|d+2=-1,-9/512|d+6=-1,-9/512|d-2=-1 V::aa W::bbc W::ddc
3/128|d+2=-1,-3/256|d+6=-1,-3/256|d-2=-1 V::aa W::bcd W::bcd
9/128|d+2=-1,-9/256|d+6=-1,-9/256|d-2=-1 V::ab W::abc W::ddc
9/64|d+2=-1,-9/128|d+6=-1,-9/128|d-2=-1 V::ab W::acd W::bcd
9/128|d+2=-1,-9/256|d+6=-1,-9/256|d-2=-1 V::ab W::cca W::ddb
9/128|d+2=-1,-9/256|d+6=-1,-9/256|d-2=-1 V::ab W::ccd W::abd
3/16|d+2=-1,-3/16|d-2=-1 V::aa W:c:bbc
3/8|d+2=-1,-3/8|d-2=-1 V::ab W:c:cab
3/8|d+2=-1,-3/8|d-2=-1 V:a:ab W::ccb
-9/4096|d+10=-1,-27/4096|d+2=-1,27/4096|d+6=-1,9/4096|d-2=-1 W::aab W::bcd W::cde W::ffe
-9/2048|d+10=-1,-27/2048|d+2=-1,27/2048|d+6=-1,9/2048|d-2=-1 W::aab W::bcd W::cef W::def
-9/4096|d+10=-1,-27/4096|d+2=-1,27/4096|d+6=-1,9/4096|d-2=-1 W::aab W::bcd W::eec W::ffd
-9/8192|d+10=-1,-27/8192|d+2=-1,27/8192|d+6=-1,9/8192|d-2=-1 W::aab W::bcd W::eef W::cdf
-9/16384|d+10=-1,-27/16384|d+2=-1,27/16384|d+6=-1,9/16384|d-2=-1 W::aab W::ccb W::dde W::ffe
-3/4096|d+10=-1,-9/4096|d+2=-1,9/4096|d+6=-1,3/4096|d-2=-1 W::aab W::ccb W::def W::def
-9/4096|d+10=-1,-27/4096|d+2=-1,27/4096|d+6=-1,9/4096|d-2=-1 W::aab W::ccd W::bef W::def
-9/32768|d+10=-1,-27/32768|d+2=-1,27/32768|d+6=-1,9/32768|d-2=-1 W::aab W::ccd W::eeb W::ffd
-9/2048|d+10=-1,-27/2048|d+2=-1,27/2048|d+6=-1,9/2048|d-2=-1 W::aab W::cde W::bcf W::def
-9/2048|d+10=-1,-27/2048|d+2=-1,27/2048|d+6=-1,9/2048|d-2=-1 W::aab W::cde W::cdf W::bef
-3/8192|d+10=-1,-9/8192|d+2=-1,9/8192|d+6=-1,3/8192|d-2=-1 W::aab W::cde W::ffb W::cde
-9/8192|d+10=-1,-27/8192|d+2=-1,27/8192|d+6=-1,9/8192|d-2=-1 W::aab W::cde W::ffc W::bde
-1/4096|d+10=-1,-3/4096|d+2=-1,3/4096|d+6=-1,1/4096|d-2=-1 W::abc W::abc W::def W::def
-9/4096|d+10=-1,-27/4096|d+2=-1,27/4096|d+6=-1,9/4096|d-2=-1 W::abc W::abd W::cef W::def
-9/4096|d+10=-1,-27/4096|d+2=-1,27/4096|d+6=-1,9/4096|d-2=-1 W::abc W::abd W::def W::cef
-9/4096|d+10=-1,-27/4096|d+2=-1,27/4096|d+6=-1,9/4096|d-2=-1 W::abc W::ade W::bcf W::def
-9/2048|d+10=-1,-27/2048|d+2=-1,27/2048|d+6=-1,9/2048|d-2=-1 W::abc W::ade W::bdf W::cef
-1/8192|d+10=-1,-3/8192|d+2=-1,3/8192|d+6=-1,1/8192|d-2=-1 W::abc W::def W::abc W::def
9/128|d+2=-1,-9/256|d+6=-1,-9/256|d-2=-1 W::aab W::bcd W:d:eec
-9/128|d+2=-1,9/256|d+6=-1,9/256|d-2=-1 W::aab W::bcd W:e:ecd
-9/256|d+2=-1,9/512|d+6=-1,9/512|d-2=-1 W::aab W::ccb W:e:dde
9/256|d+2=-1,-9/512|d+6=-1,-9/512|d-2=-1 W::aab W::ccd W:d:eeb
-9/128|d+2=-1,9/256|d+6=-1,9/256|d-2=-1 W::aab W::ccd W:e:ebd
-3/128|d+2=-1,3/256|d+6=-1,3/256|d-2=-1 W::aab W::cde W:b:cde
9/128|d+2=-1,-9/256|d+6=-1,-9/256|d-2=-1 W::aab W::cde W:e:bcd
-3/64|d+2=-1,3/128|d+6=-1,3/128|d-2=-1 W::abc W::abc W:e:dde
9/128|d+2=-1,-9/256|d+6=-1,-9/256|d-2=-1 W::abc W::abd W:d:eec
-9/64|d+2=-1,9/128|d+6=-1,9/128|d-2=-1 W::abc W::abd W:e:ecd
9/64|d+2=-1,-9/128|d+6=-1,-9/128|d-2=-1 W::abc W::ade W:e:bcd
-9/128|d+2=-1,9/256|d+6=-1,9/256|d-2=-1 W::abc W::dda W:e:ebc
-9/32|d+2=-1,3/64|d+6=-1,15/64|d-2=-1 W:a:abc W:d:dbc
-9/64|d+2=-1,3/128|d+6=-1,15/128|d-2=-1 W:b:aab W:d:ccd
-9/128|d+2=-1,3/256|d+6=-1,15/256|d-2=-1 W:c:aab W:c:ddb
9/32|d+2=-1,3/64|d+6=-1,-21/64|d-2=-1 W:c:aab W:d:dbc
-3/64|d+2=-1,1/128|d+6=-1,5/128|d-2=-1 W:d:abc W:d:abc
1/6|d-2=-1 R:: V::aa
-1/3|d-2=-1 Ric::ab V::ab
3/64|d+2=-1,-3/64|d-2=-1 R:: W::aab W::ccb
1/32|d+2=-1,-1/32|d-2=-1 R:: W::abc W::abc
-3/16|d+2=-1,3/16|d-2=-1 Ric::ab W::abc W::ddc
-3/64|d+2=-1,-3/128|d+6=-1,9/128|d-2=-1 Ric::ab W::acd W::bcd
-3/128|d+2=-1,-3/256|d+6=-1,9/256|d-2=-1 Ric::ab W::cca W::ddb
3/32|d+2=-1,3/64|d+6=-1,-9/64|d-2=-1 Riem::abcd W::ace W::bde
-1/4|d-2=-1 R:: W:b:aab
1/2|d-2=-1 Ric::ab W:c:cab
1/36 R:: R::
-1/90 Ric::ab Ric::ab
1/90 Riem::abcd Riem::abcd
"""
