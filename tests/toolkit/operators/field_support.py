"""What the tests of named fields and of bundles share."""

from heatk.toolkit import parse, simplify


def same(e, text):
    """Whether a result is what is typed, in the result's own setting."""
    typed = parse(text, e.convention).replace(traced=e.traced, integrated=e.integrated)
    return not simplify(e - typed, assume=e.assumptions, dimension=e.dimension)
