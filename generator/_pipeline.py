"""From entries to their terms: the series, the coincidence limits, then the ordinary basis.

The cuts into tasks depend on the problem alone, never on the number of workers, so any run can
resume another.
"""

from collections.abc import Collection, Sequence

from heatk._entry import Entry
from heatk._terms import standard_indices
from heatk.algebra import Setting
from heatk.algebra import series as s
from heatk.algebra.series import Polynomial, Sector, Shard

from ._recursion import (
    Parts,
    coefficient,
    first_coefficient,
    higher_coefficients,
    transported,
    universal,
    universal_orders,
)
from ._runner import Runner, Shared, Task

# Up to this weight every a_k is kept, asked for or not, so that a changed spec finds it cached.
_KEEP_ALL = 10


def setting_of(entry: Entry) -> Setting:
    """What an entry is computed for."""
    return Setting(entry.assumptions, 1 if entry.line else None, integrated=entry.integrated)


def _shards(weight: int, sector: Sector) -> int:
    """How many pieces the work of one weight is cut into."""
    size = weight - 2 * (not sector.curved) - 2 * (sector.field != "matrix") - 4 * sector.constant
    return 1 if size < 10 or sector.line else min(64, 2 ** (size - 8))


def _first(weight: int, sector: Sector) -> Polynomial:
    return first_coefficient(transported(sector), weight)


def _higher(
    weight: int, sector: Sector, known: Parts, keep: Collection[int], shard: Shard
) -> dict[int, Polynomial]:
    return higher_coefficients(transported(sector), weight, known, keep, shard)


def _orders(entry: Entry) -> Sequence[int]:
    """The k whose series the entry stands on."""
    return universal_orders(entry.derivatives, entry.weight) if entry.universal else [entry.k]


def _limit(entry: Entry, sector: Sector, parts: Parts, van_vleck: bool) -> Polynomial:
    if entry.universal:
        field = universal(entry.derivatives, entry.weight, parts, sector)
    else:
        field = coefficient(entry.k, parts, sector, van_vleck)
    return s.limit(field, standard_indices(entry.derivatives), entry.symmetrized)


def _correct(chunk: Sequence[Polynomial], sector: Sector, shard: Shard) -> list[Polynomial]:
    return [s.corrections(s.geometry(sector), terms, shard) for terms in chunk]


def _related(entry: Entry, ordinary: Polynomial) -> Polynomial:
    return s.in_setting(ordinary, entry.derivatives, entry.symmetrized, setting_of(entry))


def series(entries: Collection[Entry], sector: Sector, runner: Runner) -> Parts:
    """The parts of the Taylor series that the entries stand on."""
    asked = {(k, entry.weight) for entry in entries for k in _orders(entry) if k}
    top = max((weight for _, weight in asked), default=0)
    # Nothing has weight 1, so a part stands on those that are lighter by 2 or more.
    weights = sorted({*range(2, top - 1), *(weight for _, weight in asked)})
    jobs = [Task(("first", w, sector), _first, (w, sector)) for w in reversed(weights)]
    keys = [(1, w) for w in reversed(weights)]
    parts = dict(zip(keys, runner.run("the operator", jobs), strict=True))
    for lower in range(3 + top % 2, top, 2):
        jobs, known = [], Shared(dict(parts))
        for w in (w for w in (lower + 1, lower) if w in weights):
            every = w <= max(_KEEP_ALL, top - 2)
            keep = [k for k in range(2, w // 2 + 1) if every or (k, w) in asked]
            count = _shards(w, sector) if keep else 0
            jobs += [
                Task(("higher", w, sector, keep, shard), _higher, (w, sector, known, keep, shard))
                for shard in (Shard(number, count) for number in range(count))
            ]
        pieces: dict[tuple[int, int], list[Polynomial]] = {}
        results = runner.run(f"the series to weight {lower + 1}", jobs)
        for job, result in zip(jobs, results, strict=True):
            for k, piece in result.items():
                pieces.setdefault((k, job.arguments[0]), []).append(piece)
        parts |= {key: s.add(own) for key, own in pieces.items()}
    return parts


def _graded(
    entries: list[Entry], sector: Sector, runner: Runner, van_vleck: bool
) -> list[Polynomial]:
    """Pointwise entries of one sector, in the jets."""
    parts = series(entries, sector, runner)
    jobs = []
    for e in entries:
        given = {
            (k, w): part for (k, w), part in parts.items() if k in _orders(e) and w <= e.weight
        }
        jobs.append(Task(("limit", e, van_vleck), _limit, (e, sector, given, van_vleck)))
    return runner.run("coincidence limits", jobs)


def _to_ordinary(
    entries: list[Entry], sums: list[Polynomial], sector: Sector, runner: Runner, van_vleck: bool
) -> list[Polynomial]:
    """`to_ordinary` for all entries in step, so that each costly series is made by one worker."""
    count = _shards(max(entry.weight for entry in entries), sector)
    done = []
    while any(sums):
        now, later = zip(*map(s.lowest_level, sums), strict=True)
        done.append(now)
        jobs = [
            Task(("correct", entries, van_vleck, len(done), i), _correct, (chunk, sector, shard))
            for i, (chunk, shard) in enumerate(s.chunks(now, count))
        ]
        results = runner.run(f"the ordinary basis, step {len(done)}", jobs)
        sums = list(map(s.add, zip(later, *results, strict=True)))
    return list(map(s.add, zip(sums, *done, strict=True)))


def _pointwise(
    entries: Collection[Entry], runner: Runner, van_vleck: bool
) -> dict[Entry, Polynomial]:
    found = {entry: runner.cached(("ordinary", entry, van_vleck)) for entry in entries}
    by_sector: dict[Sector, list[Entry]] = {}
    for entry in sorted(e for e in entries if found[e] is None):
        by_sector.setdefault(setting_of(entry).sector, []).append(entry)
    for sector, own in by_sector.items():
        sums = _graded(own, sector, runner, van_vleck)
        found |= zip(own, _to_ordinary(own, sums, sector, runner, van_vleck), strict=True)
        for entry in own:
            runner.keep(("ordinary", entry, van_vleck), found[entry])
    return found


def compute(
    entries: Collection[Entry], runner: Runner, van_vleck: bool = False
) -> dict[Entry, Polynomial]:
    """The entries in the ordinary basis."""
    found = _pointwise({e._replace(integrated=False) for e in entries}, runner, van_vleck)
    # Only these have relations between their terms. The largest come first, to share the workers.
    tied = (e for e in entries if e.integrated or e.line or setting_of(e).sector.constant)
    jobs = [
        Task(("related", e, van_vleck), _related, (e, found[e._replace(integrated=False)]))
        for e in sorted(tied, reverse=True)
    ]
    results = runner.run("total derivatives and other relations", jobs)
    found |= {job.arguments[0]: result for job, result in zip(jobs, results, strict=True)}
    return {entry: found[entry] for entry in entries}
