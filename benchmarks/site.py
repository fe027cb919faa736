"""The time to write the web site, and its size."""

from pathlib import Path
from tempfile import TemporaryDirectory

from .timing import HEATK, cost


def measure() -> list[tuple[str, str]]:
    """Labels and figures."""
    with TemporaryDirectory() as out:
        spent = cost([*HEATK, "site", "--out", out])
        sizes = {path: path.stat().st_size for path in Path(out).rglob("*") if path.is_file()}
    pages = [size for path, size in sizes.items() if path.suffix == ".html"]
    return [
        ("`heatk site`", str(spent)),
        ("its size", f"{sum(sizes.values()) / 1e6:.0f} MB in {len(sizes):,} files"),
        (f"the largest of {len(pages):,} pages", f"{max(pages) / 1e3:.0f} kB"),
    ]
