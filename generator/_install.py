"""Putting files in place: all or none, and never over one that heatk did not write."""

import os
import signal
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from heatk._entry import entry_named
from heatk._errors import HeatKError
from heatk._folder import mismatch, without_terms
from heatk._json import loads

from ._render import Files, package_files

# More than the header of any generated file.
_HEAD = 4096


def refuse_foreign(paths: Iterable[Path], is_ours: Callable[[Path], bool]) -> None:
    """Stop if anything but a plain file of heatk's stands where one is to be written."""
    foreign = [
        path
        for path in paths
        if os.path.lexists(path) and (path.is_symlink() or not path.is_file() or not is_ours(path))
    ]
    if foreign:
        more = f" and {len(foreign) - 3} more" * (len(foreign) > 3)
        raise HeatKError(
            f"This would replace what heatk did not write there: {', '.join(map(str, foreign[:3]))}"
            f"{more}. Nothing was changed. Move that away, or choose another folder with --out."
        )


def _head(path: Path) -> str:
    with path.open(encoding="utf-8-sig", errors="replace") as file:
        return file.read(_HEAD)


def _has_our_header(path: Path) -> bool:
    """Whether a file begins as heatk begins the file of that name. The header warns of edits."""
    head = _head(path)
    if path.name == "__init__.py":
        return head == package_files({})[path.name].decode()
    if (entry := entry_named(path.stem)) is None:
        return head.startswith('"""The named conventions of the spec.') and "Do not edit" in head
    if path.suffix != ".json":
        return head.lstrip('"% ').startswith(f"heatk table {entry.name}:") and "Do not edit" in head
    try:
        return not mismatch(loads(text := without_terms(path)), entry, text)
    except HeatKError:
        return False


def _is_generated(path: Path) -> bool:
    """JSON has no room for a warning, and a user's result can have a table's header.

    So a JSON table counts as generated only beside its generated module.
    """
    module = path.parent.parent / "python" / f"{path.stem}.py"
    vouched = path.suffix != ".json" or (module.is_file() and _has_our_header(module))
    return vouched and _has_our_header(path)


@contextmanager
def _staging(out: Path) -> Iterator[Path]:
    try:
        out.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".heatk-", dir=out) as folder:
            yield Path(folder)
    except OSError as error:
        raise HeatKError(
            f"Cannot write to {out}: {error.strerror}. The earlier tables are whole. "
            "Make room or allow writing there, or choose another folder with --out."
        ) from None


def check_room(names: Iterable[str], out: Path) -> None:
    """Refuse a folder that cannot be written, or that has other files under these names."""
    paths = [out / name for name in sorted(names)]
    with _staging(out):
        refuse_foreign(sorted({p.parent for p in paths if not p.parent.is_dir()}), lambda _: False)
        refuse_foreign(paths, _has_our_header)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Put Ctrl-C and termination off until the end. A mask would not bind the other threads."""
    heard: list[int] = []
    held = [signal.SIGINT, signal.SIGTERM] * (threading.current_thread() is threading.main_thread())
    before = {
        number: signal.signal(number, lambda number, _: heard.append(number))
        for number in held
        if signal.getsignal(number) is not None
    }
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        for caught in heard:
            signal.raise_signal(caught)


def install(files: Files, out: Path, is_ours: Callable[[Path], bool] = _is_generated) -> list[Path]:
    """Write every changed file aside, and only then rename them into place."""
    with _staging(out) as staging:
        drafts = {}
        for i, (name, data) in enumerate(sorted(files.items())):
            path = out / name
            if not path.is_file() or path.read_bytes() != data:
                drafts[path] = staging / str(i)
                drafts[path].write_bytes(data)
        # Another run may have put the same bytes there in the meantime.
        refuse_foreign(drafts, lambda p: is_ours(p) or p.read_bytes() == drafts[p].read_bytes())
        for path in drafts:
            path.parent.mkdir(exist_ok=True)
        with _uninterrupted():
            for path, draft in drafts.items():
                draft.replace(path)
    return list(drafts)
