"""Values on an explicit background."""
