# Paneitz's conformal operator in four dimensions.
format: 1
name: paneitz
acts_on: {f: scalar}
operator:
  f: Box^2 f + (2 R_{a b} - 2/3 R g_{a b}) f_{;a b} + R_{;a} f_{;a}/3
