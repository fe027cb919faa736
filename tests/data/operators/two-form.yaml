# The Hodge Laplacian, as delta d + d delta.
format: 1
acts_on: {w: 2-form}
operator:
  w_{a b}: >
    -nabla_c (nabla_c w_{a b} + nabla_a w_{b c} + nabla_b w_{c a})
    - nabla_a nabla_c w_{c b} + nabla_b nabla_c w_{c a}
