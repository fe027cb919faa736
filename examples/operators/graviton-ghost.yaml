# The ghost of de Donder's gauge. It counts -2 times.
format: 1
name: de-donder-ghost
acts_on: {u: vector}
operator:
  u_a: -Box u_a - R_{a b} u_b
