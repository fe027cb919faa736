format: 1
tables:
  - {k: 1, operator: drift}
  - {universal: true, k: -1, derivatives: 2}
operators:
  drift:
    parameters: [y]
    background: {S: vector}
    acts_on: {f: scalar}
    operator:
      f: -Box f - 2 y S_a f_{;a} + xi R f
