"""The reduced form of an expression, and HeatK's forms before it."""
