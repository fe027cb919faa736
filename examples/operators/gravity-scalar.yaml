# int (-R + phi_{;a} phi_{;a}/2) for g + h and phi + f, in de Donder's gauge, on shell.
format: 1
name: gravity-scalar
background: {phi: scalar}
acts_on: {h: symmetric-tensor, f: scalar}
operator:
  h_{a b}: >
    -Box h_{a b}/2 + g_{a b} Box h_{c c}/4 - R_{a c b d} h_{c d}
    + phi_{;c} (phi_{;a} h_{b c} + phi_{;b} h_{a c})/4
    + (g_{a b} phi_{;c} f_{;c} - phi_{;a} f_{;b} - phi_{;b} f_{;a})/2
  f: -Box f + nabla_a (phi_{;b} h_{a b} - phi_{;a} h_{b b}/2)
assume:
  - Box phi = 0
  - R_{a b} = phi_{;a} phi_{;b}/2
