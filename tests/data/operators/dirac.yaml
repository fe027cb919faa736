format: 1
acts_on: {psi: spinor}
operator:
  - psi: -gamma_a psi_{;a}
  - psi: gamma_a psi_{;a}
