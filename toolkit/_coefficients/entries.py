"""Coefficients and their building blocks, computed when the tables lack them."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from heatk._conventions import Convention, applied, from_standard, resolve
from heatk._entry import Entry, pointwise, whole_number
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._limits import MAX_WEIGHT
from heatk._tables import stored, table, with_indices
from heatk._terms import Term, index_name, no_collector, standard_indices
from heatk.algebra import Setting
from heatk.algebra import series as s
from heatk.generator._progress import working
from heatk.generator._recursion import coefficient

from .._core.indices import free_of, names_of
from .._core.request import Request
from .._reduction.equations import setting_with
from .._reduction.simplify import reduced

if TYPE_CHECKING:
    from heatk.generator._runner import Runner

# Beyond this weight, computing a sector is quicker than cutting it out of a larger table.
_REDUCED_FROM_A_TABLE = 10
# Less work than this is done before other processes have started.
_WORTH_WORKERS = 3000


def check_size(entry: Entry, force: bool) -> None:
    """Refuse an entry that would not finish, before any work is done."""
    if entry.weight > MAX_WEIGHT:
        raise HeatKError(
            f"This has weight {entry.weight}. The limit of 2k + n is {MAX_WEIGHT}, even with "
            "force=True or --force: ask for a lower order."
        )
    from heatk.generator._size import MAX_WORK_UNASKED, cost_of, work

    if not force and work(entry) > MAX_WORK_UNASKED:
        ordered = entry.derivatives > 1 and not entry.symmetrized
        raise HeatKError(
            f"This {cost_of(entry)}. To go ahead anyway, pass force=True, or --force on the "
            "command line." + " Symmetrized derivatives are far smaller." * ordered
        )


@contextmanager
def _runner(entry: Entry, jobs: int | None) -> Iterator["Runner"]:
    from heatk.generator._cache import Cache, default_folder
    from heatk.generator._runner import Runner
    from heatk.generator._size import work
    from heatk.generator._workers import workers

    count = jobs if work(entry) > _WORTH_WORKERS else 1
    with working(f"computing {entry.name}"), no_collector(), workers(count) as executor:
        yield Runner(Cache(default_folder()), executor)


def entry_terms(
    entry: Entry, *, van_vleck: bool = False, force: bool = False, jobs: int | None = 1
) -> tuple[Term, ...]:
    """An entry's terms as the tables store them: from there, from the cache, or computed."""
    van_vleck = van_vleck and entry.derivatives > 1 and not entry.universal
    if not van_vleck and (terms := stored(entry)) is not None:
        return terms
    check_size(entry, force)
    from heatk.generator._pipeline import compute

    with _runner(entry, jobs) as runner:
        return tuple(
            s.terms_of(
                compute([entry], runner, van_vleck)[entry], standard_indices(entry.derivatives)
            )
        )


def _limit(field: s.Field, names: list[str], symmetrized: bool) -> list[Term]:
    graded = s.limit(field, names, symmetrized)
    return s.terms_of(s.to_ordinary(s.geometry(s.Sector()), graded), names)


def general_coefficient(request: Request) -> Expression:
    """A coefficient of the general operator, reduced in the setting that is asked for."""
    setting, chosen = request.setting, resolve(request.convention, request.xi)
    general, sector = request.entry._replace(integrated=setting.integrated), setting.sector
    flat = general._replace(flat=not sector.curved)
    entry = general.under(setting.assumptions, sector.line)
    entry = entry if sector.line else entry._replace(flat=flat.flat)
    if entry.weight <= _REDUCED_FROM_A_TABLE:
        entry = next((e for e in (entry, flat, general) if stored(e) is not None), entry)
    van_vleck = chosen.van_vleck == "included"
    terms = entry_terms(entry, van_vleck=van_vleck, force=request.force, jobs=request.jobs)
    result = table(entry, terms, chosen)
    return (
        result
        if Setting.of(result) == setting
        else reduced(result.replace(assumptions=()), setting)
    )


def dcl(
    k: int,
    *indices: str,
    convention: str | Convention = "avramidi",
    symmetrized: bool = False,
    xi: object = None,
    force: bool = False,
    jobs: int | None = 1,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
) -> Expression:
    """`heatk.dcl` for any entry: one that is not shipped is computed, and cached on disk.

    Repeated indices are summed, and the sum is reduced. A very large entry needs `force`.
    `jobs` is the number of processes, or None for one on each core. `assume` and `dimension`
    are those of `simplify`; a field that they remove is left out from the start.
    """
    entry = pointwise(k, len(indices), symmetrized)
    names, chosen = [index_name(index) for index in indices], resolve(convention, xi)
    van_vleck = chosen.van_vleck == "included"
    if jobs is not None and (type(jobs) is not int or jobs < 1):
        from heatk.generator._workers import process_count

        jobs = process_count(jobs)
    if setting := setting_with(assume, convention=chosen, dimension=dimension):
        request = Request(entry.k, len(names), entry.symmetrized, chosen, setting=setting)
        e = with_indices(general_coefficient(request._replace(force=force, jobs=jobs)), names)
        return e if len(set(names)) == len(names) else reduced(e, setting)
    if len(set(names)) == len(names):
        terms = entry_terms(entry, van_vleck=van_vleck, force=force, jobs=jobs)
        return with_indices(table(entry, terms, chosen), names)

    from heatk.generator._pipeline import series

    # Summing as we go is far cheaper than computing the entry and then summing.
    free = free_of(names_of(names))
    check_size(Entry(entry.k + (len(names) - len(free)) // 2, len(free), entry.symmetrized), force)
    with _runner(entry, jobs) as runner:
        field = coefficient(entry.k, series([entry], s.Sector(), runner), s.Sector(), van_vleck)
        found = _limit(field, names, entry.symmetrized)
    terms = applied(found, chosen, entry.k, entry.derivatives)
    return Expression(terms, free, convention=chosen, symmetrized=entry.symmetrized)


def block(
    name: str,
    *indices: str,
    convention: str | Convention = "avramidi",
    symmetrized: bool = False,
    force: bool = False,
) -> Expression:
    """The coincidence limit of derivatives of a two-point function, the first index outermost.

    `name` is "sigma", "van_vleck" for Delta^(1/2), "log_van_vleck", or "transport".

    >>> print(block("van_vleck", "a", "b"))
    1/6 R_{a b}
    """
    field = s.biscalars().get(str(name).lower().replace("-", "_"))
    if field is None:
        raise unknown("building block", name, list(s.biscalars()))
    names, chosen = names_of(indices), resolve(convention)
    free = free_of(names)
    check_size(pointwise((len(names) - len(free)) // 2, len(free), symmetrized), force)
    with working(f"computing {len(names)} derivatives of {name}"):
        terms = _limit(field, names, symmetrized)
    return Expression(
        from_standard(terms, chosen), free, convention=chosen, symmetrized=symmetrized
    )


def integrated(
    k: int,
    *,
    convention: str | Convention = "avramidi",
    xi: object = None,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
    force: bool = False,
) -> Expression:
    """The integral of tr [a_k]. If it is not shipped it is computed, which may need `force`.

    >>> print(integrated(2, convention="dewitt", assume="flat"))
    int tr(1/2 Q^2 + 1/12 F_{a b} F_{a b})
    """
    setting = setting_with(assume, convention=convention, dimension=dimension, integrated=True)
    request = Request(whole_number(k, "k"), convention=resolve(convention), xi=xi, setting=setting)
    return general_coefficient(request._replace(force=force))
