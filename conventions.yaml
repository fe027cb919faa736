# Which tables `make tables` writes, and the named conventions. See docs/formats.md.
format: 1

tables:
  - {max_weight: 8, max_derivatives: 4}
  - {max_weight: 10, symmetrized: true}
  - {max_weight: 10, integrated: true}
  - {k: 6, integrated: true, flat: true}
  # Only `make tables-deep` writes this tier.
  - {k: 6, tier: deep}
  - {k: 6, integrated: true, tier: deep}
  - {k: 7, integrated: true, flat: true, tier: deep}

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
