"""Results for other readers: SymPy, other algebra systems, and the handbook."""
