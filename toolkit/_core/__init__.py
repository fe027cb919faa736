"""What every room uses: formal operations on terms, indices, series and requests."""
