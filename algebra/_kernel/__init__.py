"""The compiled twin of `_monomials/products.py`, and of all that stands behind it."""
