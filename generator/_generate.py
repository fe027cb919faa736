"""`heatk generate`: read a spec, compute, render, and put the files in place."""

import os
import warnings
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import nullcontext
from pathlib import Path

import heatk
from heatk._conventions import Convention
from heatk._errors import HeatKError, HeatKWarning
from heatk._folder import conventions_in
from heatk._reading import path_of
from heatk._tables import shipped_folder
from heatk._terms import no_collector

from ._cache import RENDERING, Cache, default_folder
from ._install import check_room, install
from ._pipeline import compute
from ._progress import working
from ._render import Files, entry_files, package_files
from ._runner import Runner, Task
from ._size import estimated_terms
from ._spec import Spec, load_spec
from ._workers import process_count, workers


def shipped_spec() -> Path:
    """The spec of the shipped tables."""
    return Path(heatk.__path__[-1], "conventions.yaml")


def generate(
    spec: str | os.PathLike[str] | None = None,
    out: str | os.PathLike[str] = "generated",
    *,
    deep: bool = False,
    jobs: int | None = None,
    executor: Executor | None = None,
    cache: bool = True,
    quiet: bool = False,
) -> list[Path]:
    """Write the tables of a spec, by default the shipped one, and return the files that changed.

    With `deep` it writes the deep tier instead of the standard one. The work runs on `executor`,
    or else on `jobs` processes, by default one for each core. A file in `out` that heatk did not
    write is never replaced, and the conventions of earlier specs are kept.
    """
    source = shipped_spec() if spec is None else Path(path_of(spec, "The spec"))
    plan, folder, count = load_spec(source), Path(path_of(out, "out")), process_count(jobs)
    if executor is not None and not hasattr(executor, "submit"):
        raise HeatKError(f"executor must be a concurrent.futures.Executor, not {executor!r:.60}.")
    # Better to hear of an obstacle now than after the work.
    check_room(_names(plan, deep), folder)
    _earlier(source, folder)
    with working("generating tables", show=False if quiet else None):
        with no_collector(), nullcontext(executor) if executor else workers(count) as pool:
            files = _files(
                plan, deep, Runner(Cache(default_folder() if cache else None), pool, True)
            )
        return install(files | package_files(_conventions(plan, source, folder)), folder)


def _names(plan: Spec, deep: bool) -> Iterator[str]:
    """The files that are sure to be written."""
    yield from package_files({})
    for entry in plan.deep if deep else plan.entries:
        yield from (f"python/{entry.name}.py", f"json/{entry.name}.json")
        if estimated_terms(entry) <= plan.latex_max_terms:
            yield f"latex/{entry.name}.tex"


def _is_shipped(source: Path) -> bool:
    return source.resolve() == shipped_spec().resolve()


def _earlier(source: Path, out: Path) -> dict[str, Convention]:
    """The conventions that the folder has already. The shipped spec alone decides heatk's own."""
    own = _is_shipped(source) and out.resolve() == Path(shipped_folder()).resolve()
    return {} if own or not (out / "python/conventions.py").exists() else conventions_in(out)


def _conventions(plan: Spec, source: Path, out: Path) -> dict[str, Convention]:
    """The shipped conventions, then the folder's, then those that a user's spec names."""
    shipped, earlier = load_spec(shipped_spec()).conventions, _earlier(source, out)
    named = {} if _is_shipped(source) else plan.conventions
    for name, convention in named.items():
        if earlier.get(name) not in (None, convention, shipped.get(name)):
            message = f"{source} changes the convention {name!r} of {out}. It was {earlier[name]}."
            warnings.warn(message, HeatKWarning, stacklevel=3)
    return shipped | earlier | named


def _files(plan: Spec, deep: bool, runner: Runner) -> Files:
    settings = deep, plan.latex_max_terms
    names = {e: ("files", e, settings) for e in (plan.deep if deep else plan.entries)}
    rendered = {entry: runner.cached(name, RENDERING) for entry, name in names.items()}
    computed = compute([entry for entry in names if rendered[entry] is None], runner)
    order = sorted(computed, key=lambda entry: -len(computed[entry]))
    jobs = [Task(names[e], entry_files, (e, computed[e], *settings)) for e in order]
    rendered |= zip(order, runner.run("rendering", jobs, RENDERING), strict=True)
    return {path: data for some in rendered.values() for path, data in some.items()}
