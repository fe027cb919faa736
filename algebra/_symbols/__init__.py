"""The symbol of a differential operator, and the coefficients that follow from its inverse."""
