"""Results on disk, keyed by what was asked and by the code that answered."""

import hashlib
import io
import os
import pickle
import tempfile
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from heatk.algebra import KERNEL
from heatk.algebra.series import restored

from ._progress import say

# The code that decides an algebraic result, and all that decides its rendering.
ALGEBRA = (
    "heatk",
    "heatk.algebra",
    "heatk.generator/_pipeline.py",
    "heatk.generator/_recursion.py",
)
RENDERING = ("heatk", "heatk.algebra", "heatk.generator", "heatk.templates")
_SUFFIXES = (".py", ".j2", ".pyx", ".pyi", ".hpp")


def _sources(place: str) -> list[Path]:
    package, _, only = place.partition("/")
    folder = Path(import_module(package).__path__[0])
    # Installed, the other layers are subfolders of the runtime, which has none of its own.
    found = folder.glob(only or ("*" if package == "heatk" else "**/*"))
    return sorted(path for path in found if path.suffix in _SUFFIXES)


@cache
def code_hash(places: tuple[str, ...]) -> str:
    """A digest of sources and templates. A place is a package, or package/file for one file."""
    digest = hashlib.sha256(KERNEL.encode())  # Each packs its polynomials in its own way.
    for path in (path for place in places for path in _sources(place)):
        digest.update(path.name.encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()


def default_folder() -> Path:
    """$HEATK_CACHE, or heatk in the user's cache folder."""
    if chosen := os.environ.get("HEATK_CACHE"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")) / "heatk"


class _DataOnly(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        if (module, name) == (restored.__module__, restored.__name__):
            return super().find_class(module, name)
        raise pickle.UnpicklingError(f"{module}.{name} is not data")


class Cache:
    """A file for each key, with a checksum of the key and the value. None keeps nothing.

    A file appears by one rename, so runs may share a folder or be killed at any time.
    """

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._writable = True

    def _path(self, key: str) -> Path | None:
        return self._folder and self._folder / hashlib.sha256(key.encode()).hexdigest()[:40]

    def get(self, key: str) -> Any:
        """The value, or None if it is absent or damaged."""
        try:
            data = path.read_bytes() if (path := self._path(key)) else None
        except OSError:
            return None
        if data is None:
            return None
        checksum, payload = data[:32], data[32:]
        if checksum == hashlib.sha256(key.encode() + payload).digest():
            try:
                return _DataOnly(io.BytesIO(payload)).load()
            except (pickle.UnpicklingError, ValueError):
                pass
        say(f"The cache file {path} is damaged, and is made again.")
        return None

    def put(self, key: str, value: object) -> None:
        """Keep a value. A cache that cannot be written costs time later, but stops nothing."""
        path = self._path(key)
        if path is None or not self._writable:
            return
        payload = pickle.dumps(value, protocol=5)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(prefix=".heatk-", dir=path.parent) as staging:
                draft = Path(staging, path.name)
                draft.write_bytes(hashlib.sha256(key.encode() + payload).digest() + payload)
                draft.replace(path)
        except OSError as error:
            self._writable = False
            say(
                f"cannot write to the cache {path.parent} ({error.strerror}), so going on "
                "without it. Set HEATK_CACHE to another folder."
            )
