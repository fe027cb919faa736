# D^dagger D for the Dirac operator D = gamma_a nabla_a + y phi.
format: 1
name: yukawa
parameters: [y]
background: {phi: scalar}
acts_on: {psi: spinor}
operator:
  - psi: -gamma_a psi_{;a} + y phi psi
  - psi: gamma_a psi_{;a} + y phi psi
