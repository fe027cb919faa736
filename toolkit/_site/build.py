"""`heatk site`: make every file, then put them in place."""

import os
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path

from heatk._errors import HeatKError
from heatk._folder import existing
from heatk._tables import shipped_folder
from heatk._terms import no_collector
from heatk.generator._install import install, refuse_foreign
from heatk.generator._progress import working
from heatk.generator._workers import await_worker, process_count, surviving, workers

# A download has no room for a mark of its own, so the site lists what heatk wrote.
MANIFEST = "heatk-site.txt"
_HEADER = "# Written by `heatk site`, which replaces or removes only the files with these digests."


def site_files(tables: Path | None = None, jobs: int | None = None) -> dict[str, bytes]:
    """The bytes of each file of the site."""
    if not all(map(find_spec, ("math_core", "markdown_it"))):
        raise HeatKError(
            "The site needs the packages math-core and markdown-it-py. Install heatk's extra "
            'with `pip install ".[site]"` in a clone, or `pip install math-core markdown-it-py`.'
        )
    from .entries import pages
    from .front import front
    from .manual import manual
    from .markup import source
    from .subjects import choices, subjects

    offered, listed, count = choices(tables), subjects(tables), process_count(jobs)
    if not listed:
        raise HeatKError(
            f"There are no tables in {tables}. Name a folder that `heatk generate` wrote."
        )
    files = manual() | {name: source(name).encode() for name in ("site.css", "site.js")}
    folder = Path(tables or shipped_folder(), "json")
    # The longest go first, so that the workers end together.
    order = sorted(listed, key=lambda s: -(folder / f"{s.entry.name}.json").stat().st_size)
    summaries = {}
    with workers(1 if len(order) < 4 else count) as pool, working("", len(order)) as progress:
        if pool:
            await_worker(pool)
        with surviving(), no_collector():
            results = (pool.map if pool else map)(pages, order, [offered] * len(order))
            for subject in order:
                progress.doing = f"writing the pages of {subject.name}"
                own, summaries[subject] = next(results)
                files |= own
                progress.done += 1
    summaries = {subject: summaries[subject] for subject in listed}
    files["index.html"] = front(summaries, offered[0], offered, "")
    return files | {f"{c.folder}/index.html": front(summaries, c, offered, "../") for c in offered}


def _digests(out: Path) -> dict[str, str] | None:
    """Those of the files that an earlier run wrote, if the manifest is heatk's."""
    path = out / MANIFEST
    lines = path.read_text("utf-8", "replace").splitlines() if path.is_file() else []
    if lines[:1] != [_HEADER]:
        return None
    return {name: digest for digest, _, name in (line.partition("  ") for line in lines[1:])}


def site(out: Path, *, tables: Path | str | None = None, jobs: int | None = None) -> Path:
    """Write the site of the shipped tables, or of a user's folder, and return its front page."""
    earlier = _digests(out)

    def is_ours(path: Path) -> bool:
        name = path.relative_to(out).as_posix()
        digest = sha256(path.read_bytes()).hexdigest()
        return earlier is not None and (name == MANIFEST or earlier.get(name) == digest)

    # Most refusals need not wait for the work.
    if out.exists():
        install({}, out)
    refuse_foreign([out / MANIFEST, out / "index.html"], is_ours)
    files = site_files(None if tables is None else existing(tables), jobs)
    folders = {(out / name).parent for name in files} - {out}
    refuse_foreign(sorted(p for p in folders if p.is_symlink() or not p.is_dir()), lambda _: False)
    refuse_foreign(
        (out / name for name in sorted(files)),
        lambda p: is_ours(p) or p.read_bytes() == files[p.relative_to(out).as_posix()],
    )
    lines = [f"{sha256(data).hexdigest()}  {name}" for name, data in sorted(files.items())]
    files[MANIFEST] = "\n".join([_HEADER, *lines, ""]).encode()
    gone = (earlier or {}).keys() - files.keys()
    # They are looked for in the folder, so that no name in a manifest can lead out of it.
    present = (Path(place, name) for place, _, names in os.walk(out) for name in names)
    stale = [p for p in present if p.relative_to(out).as_posix() in gone] if gone else []
    stale = [path for path in stale if not path.is_symlink() and is_ours(path)]
    install(files, out, is_ours)
    for path in stale:
        path.unlink()
        if path.parent != out and not any(path.parent.iterdir()):
            path.parent.rmdir()
    return out / "index.html"
