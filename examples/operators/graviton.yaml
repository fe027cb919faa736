# The second variation of int (2 Lambda - R) for g + h, in de Donder's gauge, off shell.
format: 1
name: de-donder
parameters: [Lambda]
acts_on: {h: symmetric-tensor}
operator:
  h_{a b}: >
    -Box h_{a b} + g_{a b} Box h_{c c}/2 - 2 R_{a c b d} h_{c d} - R_{a c} h_{b c} - R_{b c} h_{a c}
    + g_{a b} R_{c d} h_{c d} + R_{a b} h_{c c} + (R - 2 Lambda) (h_{a b} - g_{a b} h_{c c}/2)
