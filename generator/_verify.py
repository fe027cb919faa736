"""`heatk verify`: hand each table of a folder to the independent verifier."""

import ast
import json
import os
from collections.abc import Iterator
from math import comb
from pathlib import Path
from typing import TYPE_CHECKING, Any

from heatk._entry import Entry, entry_named, entry_of
from heatk._equations import opposite_metric
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._folder import conventions_in, mismatch
from heatk._json import dumps, header, loads
from heatk._limits import MAX_LENGTH
from heatk._packed import unpack
from heatk._reading import read_text
from heatk._tables import catalog, shipped_folder
from heatk._terms import Term, no_collector, scaled

from ._progress import working
from ._workers import await_worker, process_count, surviving, workers

if TYPE_CHECKING:
    from ._verifier import Report

# Of the Taylor coefficients of Riemann: about ten times those that [a_6] is checked with.
_MAX_COMPONENTS = 300_000_000

# Right, wrong, or None for a table that cannot be checked; and why.
Verdict = tuple[bool | None, str]


def _module_terms(path: Path) -> list[Term] | None:
    """A frozen module's terms, read as text: a folder under test is never imported."""
    try:
        return unpack(read_text(path, MAX_LENGTH).split('TERMS = """\\\n')[1][:-4])
    except (IndexError, ValueError, TypeError, ZeroDivisionError):
        return None


def _module_header(path: Path) -> object:
    try:
        line = read_text(path, MAX_LENGTH).split("\nHEADER = ")[1].partition("\n")[0]
        return json.loads(ast.literal_eval(line))
    except (IndexError, ValueError, TypeError, SyntaxError, RecursionError):
        return None


def _of_an_operator(table: Expression, data: dict[str, Any], seed: int) -> "Report":
    from ._verifier.operators import check_operator

    assert table.k is not None
    try:
        keys, parsed = data["operator"]["keys"], data["operator"]["parsed"]
        if keys.get("convention", {}).get("box_sign") == 1:
            # The verifier takes the operator as it is typed: in the opposite metric, with -t for t.
            sign, declared = (-1) ** table.k, table.declared
            terms = (scaled(opposite_metric(term, 0, declared), sign) for term in table.terms)
            data = data | {"terms": json.loads(dumps(table.replace(terms=terms)))["terms"]}
        return check_operator(parsed, data, data.get("insert"), seed)
    except (LookupError, TypeError, AttributeError):
        raise ValueError("its operator is damaged") from None


def _checked(table: Expression, text: str, named: Entry | None, seed: int) -> Verdict:
    # Each worker has a core of its own, and must say so before NumPy loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from ._verifier import check, check_universal

    # A universal table has no k. Its name says what it is.
    entry = named if table.k is None else entry_of(table)
    if entry is None or (table.k is None and not entry.universal):
        return None, 'cannot be checked: it has no "k", so it does not say which coefficient it is'
    if (d := table.dimension) and comb(d + entry.weight, d) * d**4 > _MAX_COMPONENTS:
        return None, f"cannot be checked: dimension {d} has too many components"
    # The verifier knows no convention by its name.
    data = json.loads(text) | {"convention": header(table)["convention"]}
    try:
        if "operator" in data:
            report = _of_an_operator(table, data, seed)
        elif entry.universal:
            report = check_universal(data, entry.weight, seed=seed)
        else:
            report = check(data, seed=seed)
    except ValueError as error:
        return None, f"cannot be checked: {error}"
    except MemoryError:
        return None, "cannot be checked: it takes more memory than there is"
    return report.ok, report.description


def _verdict(path: Path, stored: bool, seed: int) -> Verdict:
    try:
        table = loads(text := read_text(path, MAX_LENGTH), str(path))
    except HeatKError as error:
        return (False, str(error)) if stored else (None, f"cannot be checked: {error}")
    named = entry_named(path.stem)
    if named and named.operator and not stored and "operator" not in json.loads(text):
        named = None
    if named and (stored or named.operator) and (reason := mismatch(table, named, text)):
        return False, f"is not the table that `heatk generate` stores: {reason}"
    with no_collector():
        ok, description = _checked(table, text, named, seed)
    if ok and named and not named.operator and table.k is not None and named != entry_of(table):
        return False, f"the file holds {entry_of(table).name}"
    module = path.parent.parent / "python" / f"{path.stem}.py"
    if ok is not False and module.is_file():
        if _module_terms(module) != list(table.terms):
            return False, f"{module} does not hold the terms of the JSON table"
        if named and named.operator and _module_header(module) != json.loads(text) | {"terms": []}:
            return False, f"{module} does not hold the header of the JSON table"
    return ok, description


def _files(place: Path, max_weight: int | None) -> list[Path]:
    folder = place.resolve().parent if place.resolve().name == "json" else place
    if not (found := catalog(folder)):
        raise HeatKError(
            f"There are no tables in {place}. Name a JSON table, or a folder that "
            "`heatk generate` wrote."
        )
    if not (light := [e for e in found if max_weight is None or e.weight <= max_weight]):
        raise HeatKError(f"There are no tables that light in {place}. Raise --max-weight.")
    if (folder / "python/conventions.py").exists():
        conventions_in(folder)
    return [folder / "json" / f"{entry.name}.json" for entry in light]


def verify(
    place: Path | None = None,
    *,
    max_weight: int | None = None,
    seed: int = 0,
    jobs: int | None = None,
) -> Iterator[tuple[str, bool | None, str]]:
    """Each table's name and verdict, by default for the shipped ones."""
    place, count = place or Path(shipped_folder()), process_count(jobs)
    if not place.exists():
        raise HeatKError(f"There is no file or folder {place}.")
    stored = place.is_dir()
    files = _files(place, max_weight) if stored else [place]
    with workers(1 if len(files) < 4 else count) as pool, working("", len(files)) as progress:
        if pool:
            await_worker(pool)
        with surviving():
            arguments = files, [stored] * len(files), [seed] * len(files)
            verdicts = (pool.map if pool else map)(_verdict, *arguments)
            for path in files:
                progress.doing = f"verifying {path.stem}"
                yield path.stem, *next(verdicts)
                progress.done += 1
