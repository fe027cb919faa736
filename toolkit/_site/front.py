"""The front page, in one convention: grids of links to the entries."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from .entries import READABLE, Summary
from .markup import page
from .subjects import Choice, Subject

Summaries = Mapping[Subject, Mapping[str, Summary]]


class _Link(NamedTuple):
    subject: Subject
    choice: Choice
    summary: Summary


class _Grid(NamedTuple):
    columns: list[Any]
    rows: dict[Any, list[list[_Link]]]


def _grid(links: Sequence[_Link], place: Callable[[Subject], tuple[Any, Any]]) -> _Grid:
    """Links by row and column. Rows keep the order in which they first come."""
    columns = sorted({place(link.subject)[1] for link in links})
    rows: dict[Any, list[list[_Link]]] = {}
    for link in links:
        row, column = place(link.subject)
        rows.setdefault(row, [[] for _ in columns])[columns.index(column)].append(link)
    return _Grid(columns, rows)


def _section(subject: Subject) -> str:
    entry = subject.entry
    if subject.group:
        return "fields" if subject.field else "operators"
    if entry.universal or entry.integrated:
        return "universal" if entry.universal else "integrated"
    return "special" if entry.assumptions or entry.line else "general"


def front(summaries: Summaries, choice: Choice, choices: Sequence[Choice], root: str) -> bytes:
    """An entry that this choice does not change, since it has no xi, links to the plain one."""
    near = [choice, *(other for other in choices if other.named == choice.named)]
    links: dict[str, list[_Link]] = {}
    for subject, own in summaries.items():
        if found := next((other for other in near if other.folder in own), None):
            links.setdefault(_section(subject), []).append(_Link(subject, found, own[found.folder]))
    general = sorted(links.get("general", []), key=lambda link: link.subject.entry.derivatives)
    universal = sorted(links.get("universal", []), key=lambda link: link.subject.entry.derivatives)
    return page(
        "front",
        root=root,
        choice=choice,
        choices=choices,
        links=links,
        readable=READABLE,
        own=any(subject.tables for subject in summaries),
        first=[x for x in general if x.subject.name in ("a1", "a2") and x.summary.glimpse],
        general=_grid(general, lambda s: (s.entry.derivatives, s.entry.k)),
        fields=_grid(links.get("fields", []), lambda s: (s.group, s.entry.k)),
        universal=_grid(universal, lambda s: (s.entry.derivatives, s.entry.weight)),
    )
