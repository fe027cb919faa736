# The second variation of the Euclidean action int (-R + B^2/4), for g + h and A + v, with B = dA.
# The gauge is fixed by (h_{a b;a} - h_{a a;b}/2)^2 / 2 + (v_{a;a})^2 / 2: de Donder's and Feynman's.
format: 1
name: einstein-maxwell
background: {B: 2-form}
acts_on: {h: symmetric-tensor, v: vector}
operator:
  h_{a b}: >
    (-Box h_{a b} + g_{a b} Box h_{c c}/2 - 2 R_{a c b d} h_{c d} - R_{a c} h_{b c} - R_{b c} h_{a c}
      + g_{a b} R_{c d} h_{c d} + R_{a b} h_{c c} + R h_{a b} - R g_{a b} h_{c c}/2)/2
    + B_{c d} B_{c d} (g_{a b} h_{e e} - 2 h_{a b})/16
    - (g_{a b} B_{c e} B_{d e} h_{c d} + B_{a c} B_{b c} h_{d d})/4
    + (B_{a e} B_{c e} h_{b c} + B_{b e} B_{c e} h_{a c} + B_{a c} B_{b d} h_{c d})/2
    + g_{a b} B_{c d} v_{d;c}/2
    - B_{a c} (v_{c;b} - v_{b;c})/2 - B_{b c} (v_{c;a} - v_{a;c})/2
  v_a: >
    -Box v_a + R_{a b} v_b
    + nabla_b (B_{c a} h_{b c} - B_{c b} h_{a c} - B_{b a} h_{c c}/2)
assume:
  - closed B
  - B_{a b;a} = 0
  - R_{a b} = B_{a c} B_{b c}/2 - g_{a b} B_{c d} B_{c d}/8
