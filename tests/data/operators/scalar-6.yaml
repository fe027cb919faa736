# The conformal scalar in six dimensions.
format: 1
acts_on: {f: scalar}
operator:
  f: -Box f + R f/5
