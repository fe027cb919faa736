"""`heatk generate`: read a spec, compute, render, and put the files in place."""

import json
import os
import warnings
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor
from contextlib import nullcontext, suppress
from pathlib import Path
from typing import NamedTuple

import heatk
from heatk._conventions import Convention
from heatk._entry import Entry
from heatk._errors import HeatKError, HeatKWarning
from heatk._folder import conventions_in
from heatk._reading import path_of
from heatk._tables import catalog, definition, shipped_folder
from heatk._terms import no_collector

from ._cache import ALGEBRA, RENDERING, Cache, code_hash, default_folder
from ._install import check_room, install
from ._pipeline import compute
from ._progress import working
from ._render import Files, entry_files, operator_files, package_files
from ._runner import Runner, Task
from ._size import estimated_terms
from ._spec import Spec, load_spec
from ._workers import process_count, workers
from ._yaml import Node


class Operators(NamedTuple):
    """What reads and computes an operator, which the generator cannot do by itself.

    `read` turns a spec's mapping and its name into JSON, and `trace` turns that into the JSON of an
    entry, of any size if its last argument is true. `code` names their sources, for the cache.
    """

    read: Callable[[Node, str, Mapping[str, Convention]], str]
    trace: Callable[[Entry, str, bool], str]
    code: tuple[str, ...]


def shipped_spec() -> Path:
    """The spec of the shipped tables."""
    return Path(heatk.__path__[-1], "conventions.yaml")


def write_tables(
    spec: str | os.PathLike[str] | None,
    out: str | os.PathLike[str],
    operators: Operators,
    *,
    deep: bool,
    jobs: int | None,
    executor: Executor | None,
    cache: bool,
    quiet: bool,
) -> list[Path]:
    """`heatk.toolkit.generate`, once it has been told how to handle operators."""
    source = shipped_spec() if spec is None else Path(path_of(spec, "The spec"))
    plan, folder, count = load_spec(source), Path(path_of(out, "out")), process_count(jobs)
    if executor is not None and not hasattr(executor, "submit"):
        raise HeatKError(f"executor must be a concurrent.futures.Executor, not {executor!r:.60}.")
    texts = {n: operators.read(node, n, plan.conventions) for n, node in plan.operators.items()}
    # Better to hear of an obstacle now than after the work.
    check_room(_names(plan, deep), folder)
    _earlier(source, folder)
    with working("generating tables", show=False if quiet else None):
        with no_collector(), nullcontext(executor) if executor else workers(count) as pool:
            runner = Runner(Cache(default_folder() if cache else None), pool, True)
            files = _traces(plan, deep, texts, operators, runner) | _files(plan, deep, runner)
        changed = install(files | package_files(_conventions(plan, source, folder)), folder)
    _warn_of_stale(texts, source, folder)
    return changed


def _warn_of_stale(definitions: dict[str, str], source: Path, out: Path) -> None:
    """Nothing is deleted, so a table can outlive the operator whose name it has."""
    own = (entry for entry in catalog(out) if entry.operator in definitions)
    stale = []
    for entry in own:
        with suppress(HeatKError):
            if definition(entry, out) == json.loads(definitions[entry.operator]):
                continue
        stale.append(entry.name)
    if stale:
        message = (
            f"{out} still has {', '.join(stale)}, for another operator than {source} now defines "
            "under that name. Generate those again, or remove their files."
        )
        warnings.warn(message, HeatKWarning, stacklevel=4)


def _names(plan: Spec, deep: bool) -> Iterator[str]:
    """The files that are sure to be written."""
    yield from package_files({})
    for entry in plan.deep if deep else plan.entries:
        yield from (f"python/{entry.name}.py", f"json/{entry.name}.json")
        if not entry.operator and estimated_terms(entry) <= plan.latex_max_terms:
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
            warnings.warn(message, HeatKWarning, stacklevel=4)
    return shipped | earlier | named


def _files(plan: Spec, deep: bool, runner: Runner) -> Files:
    """The files of the entries that the recursion gives."""
    settings = deep, plan.latex_max_terms
    own = (entry for entry in (plan.deep if deep else plan.entries) if not entry.operator)
    names = {e: ("files", e, settings) for e in own}
    rendered = {entry: runner.cached(name, RENDERING) for entry, name in names.items()}
    computed = compute([entry for entry in names if rendered[entry] is None], runner)
    order = sorted(computed, key=lambda entry: -len(computed[entry]))
    jobs = [Task(names[e], entry_files, (e, computed[e], *settings)) for e in order]
    rendered |= zip(order, runner.run("rendering", jobs, RENDERING), strict=True)
    return {path: data for some in rendered.values() for path, data in some.items()}


def _trace(
    operators: Operators, digest: str, row: Node, entry: Entry, text: str, deep: bool
) -> str:
    if code_hash(operators.code) != digest:
        raise ImportError("it has another heatk")
    try:
        return operators.trace(entry, text, deep)
    except HeatKError as error:
        way = " In a spec, `tier: deep` stands for force." * ("force" in str(error))
        raise row.error(f"For {entry.name}: {error}{way}") from None


def _traces(
    plan: Spec, deep: bool, texts: dict[str, str], operators: Operators, runner: Runner
) -> Files:
    """The files of the operators' entries. A changed template does not cost their traces."""
    own = sorted((e for e in (plan.deep if deep else plan.entries) if e.operator), reverse=True)
    if not own:
        return {}
    digest, code, jobs = code_hash(operators.code), operators.code, []
    for e in own:
        arguments = operators, digest, plan.rows[e], e, texts[e.operator], deep
        jobs.append(Task(("trace", e, texts[e.operator]), _trace, arguments))
    results, jobs = runner.run("the operators' traces", jobs, ALGEBRA + code), []
    for e, result in zip(own, results, strict=True):
        settings = texts[e.operator], deep, plan.latex_max_terms
        jobs.append(Task(("files", e, settings), operator_files, (e, result, *settings)))
    rendered = runner.run("rendering", jobs, RENDERING + code)
    return {path: data for some in rendered for path, data in some.items()}
