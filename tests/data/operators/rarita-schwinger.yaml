# The square of the Dirac operator on vector-spinors.
format: 1
acts_on: {psi: vector-spinor}
operator:
  - psi_a: -gamma_b psi_{a;b}
  - psi_a: gamma_b psi_{a;b}
