"""Finding and loading tables, one at a time."""

from __future__ import annotations

import os
import sys
from functools import lru_cache

from ._conventions import Convention, applied, conventions, from_standard, resolve, scale
from ._entry import (
    Entry,
    entry_named,
    of_an_operator,
    of_the_kernel,
    on_a_line,
    pointwise,
    sector_names,
)
from ._errors import HeatKError, HeatKWarning, MissingEntryError, unknown
from ._expression import Expression
from ._packed import unpack
from ._terms import Term, index_name, merged, no_collector, scaled, standard_indices

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from fractions import Fraction
    from typing import Any

    Folder = str | os.PathLike[str] | None


def shipped_folder() -> str:
    """The folder that holds python/, latex/ and json/."""
    return os.path.join(sys.modules["heatk"].__path__[-1], "generated")


def catalog(tables: Folder = None) -> list[Entry]:
    """Every table: the general ones, the universal ones, and then each operator's."""
    if tables is not None:
        from ._folder import existing

        tables = existing(tables)
    folder = os.path.join(shipped_folder() if tables is None else tables, "json")
    files = os.listdir(folder) if os.path.isdir(folder) else ()
    named = ((entry_named(file.removesuffix(".json")), file) for file in files)
    found = (entry for entry, file in named if entry and file == entry.name + ".json")
    return sorted(found, key=lambda e: (e.operator, e.universal, e.integrated, e.weight, e))


def entries(tables: Folder = None) -> list[Entry]:
    """The shipped a_k of -Box + Q, or those that `heatk generate` wrote to a folder, by weight."""
    return [entry for entry in catalog(tables) if entry.general]


def _module(entry: Entry) -> Any:
    try:
        return __import__(f"heatk.generated.python.{entry.name}", fromlist=["TERMS"])
    except ModuleNotFoundError:
        return None


@lru_cache(maxsize=8)
def _shipped(entry: Entry) -> tuple[Term, ...] | None:
    with no_collector():
        return tuple(unpack(module.TERMS)) if (module := _module(entry)) else None


def stored(entry: Entry, tables: Folder = None) -> tuple[Term, ...] | None:
    """A table's terms, for -Box + Q + xi R with xi a symbol, or None if there is no such table."""
    if tables is None:
        return _shipped(entry)
    from ._folder import table_in

    return None if (e := table_in(tables, entry)) is None else e.terms


def definition(entry: Entry, tables: Folder = None) -> dict[str, Any]:
    """A table's operator: its `keys` as they were typed, and the `parsed` document."""
    from ._folder import definition_in

    return definition_in(shipped_folder() if tables is None else tables, entry)


def shipped_operators() -> dict[str, Entry]:
    """A table of each shipped operator, by the operator's name."""
    return {entry.operator: entry for entry in catalog() if entry.operator}


def convention_for(tables: Folder, convention: str | Convention, xi: object) -> Convention:
    """The convention that a caller names. A folder's names come before the shipped ones."""
    if tables is not None and isinstance(convention, str):
        from ._folder import convention_in

        convention = convention_in(tables, convention)
    return resolve(convention, xi)


def table(entry: Entry, terms: Iterable[Term], convention: Convention) -> Expression:
    """An entry's stored terms as a result in a convention."""
    # The whole kernel is the same however its series is written.
    own = convention.replace(normalization="(-t)^k/k!") if entry.universal else convention
    with no_collector():
        converted = applied(terms, own, abs(entry.k), entry.derivatives)
    return Expression(
        converted,
        standard_indices(entry.derivatives),
        convention=convention,
        k=None if entry.universal else entry.k,
        symmetrized=entry.symmetrized,
        integrated=entry.integrated,
        assumptions=entry.assumptions,
        dimension=1 if entry.line else None,
    )


def _trace_in(e: Expression, convention: Convention) -> Expression:
    """An operator's stored trace in a convention. Nothing is added to the operator, not even xi."""
    from ._equations import opposite_metric
    from ._wellformed import beside

    assert e.k is not None
    terms, convention, factor = e.terms, convention.replace(xi=0), scale(convention, e.k, 0)
    convention = beside(e.declared, convention, terms)
    if convention.box_sign > 0:
        terms = tuple(opposite_metric(term, 0, e.declared) for term in terms)
        e = e.replace(equations=[equation.reversed_metric() for equation in e.equations])
    if factor != 1:
        terms = tuple(Term(factor * c, factors, powers) for c, factors, powers in terms)
    return e.replace(terms=from_standard(terms, convention, e.declared), convention=convention)


def dressed(entry: Entry, convention: Convention) -> bool:
    """Whether Delta^(1/2) = 1 + O(x^2) would change the entry from what the tables hold."""
    return convention.van_vleck == "included" and entry.general and entry.derivatives > 1


def load(entry: Entry, convention: Convention, tables: Folder = None) -> Expression | None:
    """Any table as a result in a convention, or None if the tables cannot give it."""
    if not entry.operator:
        terms = None if dressed(entry, convention) else stored(entry, tables)
        return None if terms is None else table(entry, terms, convention)
    if tables is not None:
        from ._folder import table_in

        e = table_in(tables, entry)
    elif (terms := _shipped(entry)) is not None:
        e = Expression.from_json(_module(entry).HEADER).replace(terms=terms)
    else:
        e = None
    with no_collector():
        return None if e is None else _trace_in(e, convention)


def fitting(
    operator: str, k: int, integrated: bool, dimension: int | None, convention: Convention
) -> Expression | None:
    """A shipped table from which an operator's trace follows by reduction, if there is one."""
    from ._parameters import parameters_in, value_of

    exact = Entry(k, integrated=integrated, operator=operator, dimension=dimension or 0)
    for entry in dict.fromkeys([exact, exact._replace(dimension=0)]):
        if (e := load(entry, convention)) is not None:
            poles = {s for t in e.terms for s, n in t[2] if n < 0 and parameters_in(s) == {"d"}}
            if dimension is None or all(value_of(s, lambda _: dimension) for s in poles):
                return e
    return None


def _with_xi(e: Expression, xi: Fraction) -> Expression:
    """An operator's trace, with a number for the xi that is typed in the operator."""
    from warnings import warn

    from ._parameters import parameters_in

    def having_xi(terms: Iterable[Term]) -> set[tuple[str, int]]:
        return {power for t in terms for power in t.parameters if "xi" in parameters_in(power[0])}

    powers = having_xi(e.terms)
    if any(s != "xi" or n < 0 for s, n in powers) or any(having_xi(q.right) for q in e.equations):
        raise HeatKError(
            "Here xi stands in a denominator or a field equation. Leave xi out, and give it its "
            "value with heatk.toolkit.subs."
        )
    if xi and not powers:
        message = f"xi = {xi} changes nothing: this table has no xi, and nothing is added to it."
        warn(message, HeatKWarning, stacklevel=3)
    counts = ((term, dict(term.parameters).get("xi", 0)) for term in e.terms)
    return e.replace(terms=merged(scaled(term, xi**n, [("xi", -n)]) for term, n in counts))


def with_indices(result: Expression, names: Iterable[str]) -> Expression:
    """The result with its free indices named in order."""
    mapping = dict(zip(result.free_indices, names, strict=True))
    return result.rename(mapping) if mapping else result


def _missing(
    entry: Entry, names: list[str], convention: Convention, tables: Folder
) -> MissingEntryError:
    """The error that names the call and the command for the same request."""
    place = "" if tables is None else f" of {tables}"
    if not entry.general:
        known = catalog(tables)
        if entry.operator and entry.operator not in (own := {e.operator for e in known} - {""}):
            way = " A spec defines one under `operators:`, and `tables=` names its folder."
            found = unknown("operator", entry.operator, sorted(own)) if own else "No table has one."
            return MissingEntryError(f"{entry.operator} is not in the tables{place}. {found}{way}")
        near = [e.call for e in known if e.operator and e.operator == entry.operator]
        way = "field_trace" if entry.operator else "universal"
        return MissingEntryError(
            f"The table {entry.name} is not in the tables{place}. Compute it with heatk.toolkit."
            f"{way}, or add its row to a spec." + f" There are: {'; '.join(near)}." * bool(near)
        )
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
    note = "," + " with Delta^(1/2) included," * (convention.van_vleck == "included")
    return MissingEntryError(
        f"The entry {entry.name}, with k = {entry.k} and {entry.derivatives} derivatives{note} "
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
    operator: str | None = None,
    insert: str | None = None,
    universal: bool = False,
) -> Expression:
    """The coincidence limit of nabla_u1 ... nabla_un a_k, with the first index outermost.

    `xi` is a rational, or "xi" for the symbol, and replaces the convention's. `tables` is a folder
    written by `heatk generate`, whose entries and conventions are used instead of the shipped
    ones. A repeated index is summed, but only `heatk.toolkit.dcl` reduces that sum. `assume`,
    `dimension` and `integrated` pick the table whose row of the spec has the same keys. So do
    `operator` and `insert`, for the trace of a stored operator's b_k, and `universal`, for the
    coefficient of t^k in (4 pi t)^(d/2) [nabla_u1 ... nabla_un exp(-tH)].

    >>> print(dcl(1, "mu", convention="barvinsky-vilkovisky"))
    1/2 P_{;mu} - 1/6 F_{a mu;a}
    """
    if integrated and (indices or universal):
        what = "the indices" if indices else "`universal`"
        raise HeatKError(f"An integrated table has no derivatives. Leave {what} out.")
    entry = (of_the_kernel if universal else pointwise)(k, len(indices), symmetrized)
    entry, own = entry._replace(integrated=bool(integrated)), operator is not None
    if assume or dimension is not None:
        entry = entry.under(sector_names(assume, own), not own and on_a_line(dimension))
    if own:
        entry = of_an_operator(entry, operator, dimension, insert)
    elif insert is not None:
        raise HeatKError("`insert` goes with `operator`. Name one.")
    names = [index_name(index) for index in indices]
    chosen = convention_for(tables, convention, xi)
    e = load(entry, chosen, tables)
    if e is None and entry.dimension:
        # Spinors and epsilon fix the dimension without a word in the row.
        e = load(entry._replace(dimension=0), chosen, tables)
        e = e if e is not None and e.dimension == entry.dimension else None
    if e is None:
        raise _missing(entry, names, chosen, tables)
    if own and xi is not None and not isinstance(chosen.xi, str):
        e = _with_xi(e, chosen.xi)
    return with_indices(e, names)
