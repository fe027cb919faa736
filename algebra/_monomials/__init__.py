"""Monomials in the graded algebra, and their reduction to a basis."""
