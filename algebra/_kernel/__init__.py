"""The compiled twin of `_monomials/products.py`, and of all that stands behind it."""

from hashlib import sha256
from pathlib import Path


def sources_digest() -> str:
    """Of the sources in this folder. setup.py compiles it into the kernel, to tell a stale one."""
    folder = Path(__file__).parent
    sources = sorted([*folder.glob("[a-z]*.hpp"), *folder.glob("[a-z]*.pyx")])
    return sha256(b"\0".join(path.read_bytes() for path in sources)).hexdigest()
