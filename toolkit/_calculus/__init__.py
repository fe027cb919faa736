"""Derivatives, contractions, substitutions, traces and integrals."""
