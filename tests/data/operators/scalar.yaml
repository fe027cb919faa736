format: 1
acts_on: {f: scalar}
operator:
  f: -Box f
