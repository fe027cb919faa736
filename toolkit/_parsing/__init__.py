"""From text or LaTeX to an expression."""
