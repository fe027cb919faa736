# The ghosts of einstein-maxwell.yaml: u for diffeomorphisms, w for gauge transformations.
# They count -2 times.
format: 1
name: einstein-maxwell-ghosts
background: {B: 2-form}
acts_on: {u: vector, w: scalar}
operator:
  u_a: -Box u_a - R_{a b} u_b
  w: -Box w - nabla_a (B_{b a} u_b)
assume:
  - closed B
  - B_{a b;a} = 0
  - R_{a b} = B_{a c} B_{b c}/2 - g_{a b} B_{c d} B_{c d}/8
