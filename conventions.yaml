# Which tables `make tables` writes, and the named conventions. See docs/formats.md.
format: 1

tables:
  - {max_weight: 8, max_derivatives: 4}
  - {max_weight: 10, symmetrized: true}
  - {max_weight: 10, integrated: true}
  - {k: 6, integrated: true, flat: true}
  - {universal: true, max_weight: 4, max_derivatives: 4}
  - {operator: fourth-order, max_weight: 4}
  - {operator: fourth-order, max_weight: 4, integrated: true}
  - {operator: fourth-order-gilkey, max_weight: 4}
  - {operator: fourth-order-gilkey, max_weight: 6, integrated: true}
  - {k: 1, operator: non-minimal-vector, integrated: true, dimension: 2}
  - {k: 2, operator: non-minimal-vector, integrated: true, dimension: 4}
  - {k: 3, operator: non-minimal-vector, integrated: true, dimension: 6}
  # Only `make tables-deep` writes this tier.
  - {k: 6, tier: deep}
  - {k: 6, integrated: true, tier: deep}
  - {k: 7, integrated: true, flat: true, tier: deep}
  - {k: 3, operator: fourth-order, integrated: true, tier: deep}

operators:
  fourth-order:
    background:
      W: {type: symmetric-3-tensor, matrix: true, weight: 1}
      V: {type: symmetric-tensor, matrix: true, weight: 2}
      N: {type: vector, matrix: true, weight: 3}
      U: {type: scalar, matrix: true, weight: 4}
    charged: true
    acts_on: {f: scalar}
    operator:
      f: Box^2 f + W_{a b c} f_{;a b c} + V_{a b} f_{;a b} + 2 N_a f_{;a} + U f
  fourth-order-gilkey:
    background:
      V: {type: symmetric-tensor, matrix: true, weight: 2}
      N: {type: vector, matrix: true, weight: 3}
      U: {type: scalar, matrix: true, weight: 4}
    charged: true
    acts_on: {f: scalar}
    operator:
      f: Box^2 f + V_{a b} f_{;a b} + 2 N_a f_{;a} + U f
  non-minimal-vector:
    parameters: [alpha]
    background:
      P: {type: symmetric-tensor, matrix: true, weight: 2}
    charged: true
    acts_on: {v: vector}
    operator:
      v_a: -Box v_a + alpha nabla_a nabla_b v_b - P_{a b} v_b

# A field that is left out has Avramidi's value.
conventions:
  avramidi: {}
  avramidi-thesis:
    box_sign: 1
  dewitt:
    normalization: t^k
  barvinsky-vilkovisky:
    normalization: t^k
    potential: P
    potential_sign: -1
    xi: 1/6
  vassilevich:
    normalization: t^k
    label: a_2k
    potential: E
    potential_sign: -1
    riemann_sign: -1
  spectral-action:
    normalization: t^k
    label: a_2k
    potential: E
    potential_sign: -1
    riemann_sign: -1
    ricci_sign: -1
  birrell-davies:
    normalization: t^k
    box_sign: 1
    signature: (+---)
    riemann_sign: -1
    ricci_sign: -1
