# D^dagger D for a Dirac field with scalar, pseudoscalar, vector and axial couplings.
format: 1
name: dirac-couplings
background: {S: scalar, P: scalar, V: vector, A: vector}
acts_on: {psi: spinor}
operator:
  - psi: -gamma_a (psi_{;a} + i V_a psi - i A_a gamma5 psi) + S psi - i P gamma5 psi
  - psi: gamma_a (psi_{;a} + i V_a psi + i A_a gamma5 psi) + S psi + i P gamma5 psi
