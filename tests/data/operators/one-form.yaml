# The Hodge Laplacian, as delta d + d delta.
format: 1
acts_on: {v: vector}
operator:
  v_a: -nabla_b (nabla_b v_a - nabla_a v_b) - nabla_a nabla_b v_b
