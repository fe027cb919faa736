"""Finding and loading tables, one at a time."""

from __future__ import annotations

import os
import sys
from functools import lru_cache

from ._conventions import Convention, applied, conventions, resolve
from ._entry import Entry, entry_named, on_a_line, pointwise, sector_names
from ._errors import HeatKError, MissingEntryError
from ._expression import Expression
from ._packed import unpack
from ._terms import Term, index_name, no_collector, standard_indices

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    Folder = str | os.PathLike[str] | None


def shipped_folder() -> str:
    """The folder that holds python/, latex/ and json/."""
    return os.path.join(sys.modules["heatk"].__path__[-1], "generated")


def entries(tables: Folder = None) -> list[Entry]:
    """The shipped entries, or those that `heatk generate` wrote to a folder, by weight."""
    if tables is not None:
        from ._folder import existing

        tables = existing(tables)
    folder = os.path.join(shipped_folder() if tables is None else tables, "json")
    files = os.listdir(folder) if os.path.isdir(folder) else ()
    named = ((entry_named(file.removesuffix(".json")), file) for file in files)
    found = (entry for entry, file in named if entry and file == entry.name + ".json")
    return sorted(found, key=lambda e: (e.integrated, e.weight, e))


@lru_cache(maxsize=8)
def _shipped(entry: Entry) -> tuple[Term, ...] | None:
    name = f"heatk.generated.python.{entry.name}"
    try:
        module = __import__(name, fromlist=["TERMS"])
    except ModuleNotFoundError:
        return None
    with no_collector():
        return tuple(unpack(module.TERMS))


def stored(entry: Entry, tables: Folder = None) -> tuple[Term, ...] | None:
    """A table's terms, for -Box + Q + xi R with xi a symbol, or None if there is no such table."""
    if tables is None:
        return _shipped(entry)
    from ._folder import terms_in

    return terms_in(tables, entry)


def convention_for(tables: Folder, convention: str | Convention, xi: object) -> Convention:
    """The convention that a caller names. A folder's names come before the shipped ones."""
    if tables is not None and isinstance(convention, str):
        from ._folder import convention_in

        convention = convention_in(tables, convention)
    return resolve(convention, xi)


def table(entry: Entry, terms: Iterable[Term], convention: Convention) -> Expression:
    """An entry's stored terms as a result in a convention."""
    with no_collector():
        converted = applied(terms, convention, entry.k, entry.derivatives)
    return Expression(
        converted,
        standard_indices(entry.derivatives),
        convention=convention,
        k=entry.k,
        symmetrized=entry.symmetrized,
        integrated=entry.integrated,
        assumptions=entry.assumptions,
        dimension=1 if entry.line else None,
    )


def with_indices(result: Expression, names: Iterable[str]) -> Expression:
    """The result with its free indices named in order."""
    mapping = dict(zip(result.free_indices, names, strict=True))
    return result.rename(mapping) if mapping else result


def _missing(
    entry: Entry, names: list[str], convention: Convention, tables: object
) -> MissingEntryError:
    """The error that names the call and the command for the same request."""
    arguments = [str(entry.k), *map(repr, names)] + ["symmetrized=True"] * entry.symmetrized
    arguments += [f"assume={','.join(entry.assumptions)!r}"] * bool(entry.assumptions)
    arguments += ["dimension=1"] * entry.line
    words = [entry.command]
    named = conventions().get(convention.name)
    if named is None or named != convention.replace(xi=named.xi):
        arguments.append("convention=...")
        words.append("--convention FILE")
    else:
        if named.name != "avramidi":
            arguments.append(f"convention={named.name!r}")
            words.append(f"--convention {named.name}")
        if named.xi != convention.xi:
            arguments.append(f"xi={str(convention.xi)!r}")
            words.append(f"--xi {convention.xi}")
    dressed = "," + " with Delta^(1/2) included," * (convention.van_vleck == "included")
    place = "" if tables is None else f" of {tables}"
    return MissingEntryError(
        f"The entry {entry.name}, with k = {entry.k} and {entry.derivatives} derivatives{dressed} "
        f"is not in the tables{place}. Compute it with heatk.toolkit."
        f"{'integrated' if entry.integrated else 'dcl'}({', '.join(arguments)}) or with the "
        f"command `{' '.join(words)}`."
    )


def dcl(
    k: int,
    *indices: str,
    convention: str | Convention = "avramidi",
    symmetrized: bool = False,
    xi: object = None,
    tables: Folder = None,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
    integrated: bool = False,
) -> Expression:
    """The coincidence limit of nabla_u1 ... nabla_un a_k, with the first index outermost.

    `xi` is a rational, or "xi" for the symbol, and replaces the convention's. `tables` is a folder
    written by `heatk generate`, whose entries and conventions are used instead of the shipped
    ones. A repeated index is summed, but only `heatk.toolkit.dcl` reduces that sum. `assume`,
    `dimension` and `integrated` pick the table whose row of the spec has the same keys.

    >>> print(dcl(1, "mu", convention="barvinsky-vilkovisky"))
    1/2 P_{;mu} - 1/6 F_{a mu;a}
    """
    if integrated and indices:
        raise HeatKError("An integrated table has no derivatives. Leave the indices out.")
    entry = pointwise(k, len(indices), symmetrized)._replace(integrated=bool(integrated))
    if assume or dimension is not None:
        entry = entry.under(sector_names(assume), on_a_line(dimension))
    names = [index_name(index) for index in indices]
    chosen = convention_for(tables, convention, xi)
    # Delta^(1/2) = 1 + O(x^2), so it shows from two derivatives on.
    dressed = chosen.van_vleck == "included" and entry.derivatives > 1
    terms = None if dressed else stored(entry, tables)
    if terms is None:
        raise _missing(entry, names, chosen, tables)
    return with_indices(table(entry, terms, chosen), names)
