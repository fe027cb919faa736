# Einstein's operator on Ric = Lambda g, with the gauge term alpha (h_{a b;b} - beta h_{b b;a})^2.
# De Donder's gauge has alpha = 1 and beta = 1/2.
format: 1
name: graviton-gauges
parameters: [alpha, beta]
acts_on: {h: symmetric-tensor}
operator:
  h_{a b}: >
    -Box h_{a b} - 2 R_{a c b d} h_{c d} + R g_{a b} h_{c c}/4
    + (1 - alpha) (h_{b c;c a} + h_{a c;c b})
    + (2 alpha beta - 1) (h_{c c;a b} + g_{a b} h_{c d;c d})
    + (1 - 2 alpha beta^2) g_{a b} Box h_{c c}
assume: einstein
