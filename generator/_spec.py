"""The spec, which lists tables and names conventions, and the file of a single convention."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from heatk._conventions import Convention, conventions
from heatk._entry import (
    Entry,
    of_an_operator,
    of_the_kernel,
    on_a_line,
    operator_name,
    pointwise,
    sector_names,
)
from heatk._errors import HeatKError, unknown
from heatk._limits import MAX_WEIGHT

from ._size import MAX_TERMS, MAX_WORK, cost_of, estimated_terms, work
from ._yaml import Node, Path, load_yaml

FORMAT = 1
LATEX_MAX_TERMS = 5000

_SPEC_KEYS = ("format", "tables", "operators", "conventions", "latex_max_terms")
_ORDERS = ("k", "derivatives", "max_weight", "max_derivatives")
_FLAGS = ("symmetrized", "integrated", "flat", "universal")
_ROW_KEYS = (*_ORDERS, *_FLAGS, "assume", "dimension", "operator", "insert", "tier")
_CONVENTION_KEYS = ("base", *(key for key in Convention.__slots__ if key != "name"))


@dataclass(frozen=True)
class Spec:
    """What to generate. `deep` holds the entries of the deep tier that `entries` lacks.

    The `operators` are left unread, for that takes the toolkit. `rows` says where an entry is from.
    """

    entries: tuple[Entry, ...]
    deep: tuple[Entry, ...] = ()
    conventions: dict[str, Convention] = field(default_factory=dict)
    latex_max_terms: int = LATEX_MAX_TERMS
    operators: dict[str, Node] = field(default_factory=dict)
    rows: dict[Entry, Node] = field(default_factory=dict, compare=False)


@contextmanager
def _at(node: Node) -> Iterator[None]:
    """Give the file and the line of what goes wrong inside."""
    try:
        yield
    except HeatKError as error:
        raise node.error(str(error)) from None


def _check_format(root: Node, keys: tuple[str, ...], what: str) -> None:
    """The format is read first, since a newer one may have keys that this one lacks."""
    pairs = root.pairs(what)
    if "format" not in pairs:
        root.fields(what, keys)
        raise root.error(f"The format is missing. Begin the file with `format: {FORMAT}`.")
    node = pairs["format"][1]
    if (number := node.whole_number("format")) != FORMAT:
        advice = "Upgrade heatk" if number > FORMAT else f"Write `format: {FORMAT}`"
        raise node.error(f"This is format {number}, and this heatk reads {FORMAT}. {advice}.")


def _row_fields(row: Node) -> dict[str, Node]:
    """In {assume: flat, abelian}, YAML takes the second name for a key."""
    pairs = row.pairs("A table")
    for name, (key, value) in pairs.items():
        stray = name == "flat" or (name not in _ROW_KEYS and ":" not in name)
        if stray and value.value is None and "assume" in pairs:
            raise key.error(
                f"{name[:60]!r} stands as a key without a value. Put several assumptions in "
                "brackets, as in `assume: [flat, abelian]`."
            )
    return row.fields("A table", _ROW_KEYS)


def _order(key: str, node: Node, universal: bool) -> int:
    """The whole kernel has negative powers of t too."""
    negative = universal and key == "k" and re.fullmatch(r"- *([0-9]{1,9})", node.text(key))
    return -int(negative[1]) if negative else node.whole_number(key)


def _orders(
    row: Node, fields: dict[str, Node], integrated: bool, universal: bool
) -> list[tuple[int, int]]:
    """The pairs (k, n) that a row asks for."""
    given = {key: _order(key, fields[key], universal) for key in _ORDERS if key in fields}
    if ("k" in given) == ("max_weight" in given):
        raise row.error("A table needs either `k` or `max_weight`, and not both.")
    main, count, stray = ("k", "derivatives", "max_derivatives")
    if "k" not in given:
        main, count, stray = ("max_weight", stray, count)
    if stray in given:
        raise fields[stray].error(f"`{stray}` does not go with `{main}`. Use `{count}`.")
    if (traced := integrated or "operator" in fields) and given.get(count):
        what = "An integrated" if integrated else "An operator's"
        raise fields[count].error(f"{what} table has no derivatives. Remove `{count}`.")
    if universal and given.get(count, 0) > MAX_WEIGHT:
        raise fields[count].error(f"The limit is {MAX_WEIGHT} derivatives. Lower `{count}`.")
    weight = 2 * given["k"] + given.get(count, 0) if main == "k" else given[main]
    if weight > MAX_WEIGHT:
        raise fields[main].error(
            f"A table of weight {weight} is hopeless: the limit of 2k + n is {MAX_WEIGHT}."
        )
    if main == "k":
        return [(given["k"], given.get(count, 0))]
    most = 0 if traced else given.get(count, weight)
    if universal:
        return [((w - n) // 2, n) for n in range(most + 1) for w in range(n % 2, weight + 1, 2)]
    return [(k, n) for k in range(weight // 2 + 1) for n in range(min(most, weight - 2 * k) + 1)]


def _sector(fields: dict[str, Node], flat: bool) -> set[str]:
    """What a row assumes."""
    names, given = {"flat"} if flat else set(), fields.get("assume")
    for node in [] if given is None else given.value if isinstance(given.value, list) else [given]:
        text = node.text("assume", "a name such as abelian, or a list of names")
        with _at(node):
            names |= sector_names(text, "operator" in fields)
    if "flat" in fields and "flat" in names and not flat:
        raise fields["flat"].error("`flat: false` contradicts `assume`. Remove one of them.")
    return names


def _placed(entry: Entry, row: Node, fields: dict[str, Node], operators: Collection[str]) -> Entry:
    """The entry with the row's dimension and operator."""
    dimension = fields["dimension"].whole_number("dimension") if "dimension" in fields else None
    insert = fields["insert"].text("insert") if "insert" in fields else None
    if "operator" not in fields:
        if insert is not None:
            raise fields["insert"].error("`insert` goes with `operator`. Name one.")
        with _at(fields.get("dimension", row)):
            return entry._replace(line=on_a_line(dimension))
    name = fields["operator"].text("operator", "the name of one under `operators:`")
    with _at(row):
        entry = of_an_operator(entry, name, dimension, insert)
    if entry.operator not in operators:
        fault = unknown("operator", name, list(operators)) if operators else "There is no operator."
        raise fields["operator"].error(
            f"{fault} Define {entry.operator} under `operators:`. For a named field or a shipped "
            "operator, `heatk operator NAME` prints the mapping to put there."
        )
    return entry


def _row(row: Node, operators: Collection[str]) -> tuple[str, list[Entry]]:
    """The tier and the entries of a row."""
    fields = _row_fields(row)
    flags = (key in fields and fields[key].truth(key) for key in _FLAGS)
    symmetrized, integrated, flat, universal = flags
    sector = _sector(fields, flat)
    if universal and integrated:
        raise fields["integrated"].error("A universal trace is pointwise. Remove `integrated`.")
    if symmetrized and integrated:
        raise fields["symmetrized"].error("An integrated table has no derivatives to symmetrize.")
    tier = fields["tier"].text("tier").lower() if "tier" in fields else "standard"
    if tier not in ("standard", "deep"):
        raise fields["tier"].error(str(unknown("tier", tier, ["standard", "deep"])))
    orders, kind = (
        _orders(row, fields, integrated, universal),
        (pointwise, of_the_kernel)[universal],
    )
    with _at(row):
        plain = [kind(k, n, symmetrized)._replace(integrated=integrated) for k, n in orders]
    entries = [_placed(entry.under(sector, False), row, fields, operators) for entry in plain]
    # An operator's own size shows only in the toolkit.
    sized = (entry for entry in entries if not entry.operator)
    if large := [e for e in sized if estimated_terms(e) > MAX_TERMS or work(e) > MAX_WORK]:
        largest = max(large, key=work)
        ordered = largest.derivatives > 1 and not symmetrized
        raise row.error(
            f"The table {largest.name} is hopeless: it {cost_of(largest)}. The limit is "
            f"{MAX_TERMS:,} terms, and the work of {MAX_WORK:,}. Lower the order, or remove fields "
            f"with `assume`{', or add `symmetrized: true`' * ordered}."
        )
    return tier, entries


def _convention(
    name: str, place: Node, fields: dict[str, Node], earlier: Mapping[str, Convention]
) -> Convention:
    values: dict[str, Any] = {key: node.text(key) for key, node in fields.items()}
    base = Convention()
    if "base" in values:
        known, wanted = conventions() | dict(earlier), values.pop("base").lower()
        if wanted not in known:
            raise fields["base"].error(str(unknown("base convention", wanted, list(known))))
        base = known[wanted]
    try:
        return base.replace(name=name, **values)
    except HeatKError as error:
        # A complaint about one field begins with the field's name.
        culprit = str(error).split()[0].rstrip(",")
        raise fields.get(culprit, place).error(str(error)) from None


def _conventions(section: Node) -> dict[str, Convention]:
    named: dict[str, Convention] = {}
    for name, (key, node) in section.pairs("conventions").items():
        named[name] = _convention(name, key, node.fields("A convention", _CONVENTION_KEYS), named)
    return named


def _operators(section: Node) -> dict[str, Node]:
    named: dict[str, Node] = {}
    for given, (key, node) in section.pairs("operators").items():
        with _at(key):
            if (name := operator_name(given)) in named:
                raise HeatKError(f"Two operators would have the files of {name}. Rename one.")
        named[name] = node
    return named


def load_spec(path: Path) -> Spec:
    """Read a spec. A mistake in it raises HeatKError with the file and the line."""
    root = load_yaml(path)
    _check_format(root, _SPEC_KEYS, "A spec")
    fields = root.fields("A spec", _SPEC_KEYS)
    if "tables" not in fields or not (rows := fields["tables"].items("tables")):
        raise root.error("The spec lists no tables. Add `tables:` with rows such as `- {k: 2}`.")
    tiers: dict[str, set[Entry]] = {"standard": set(), "deep": set()}
    operators = _operators(fields["operators"]) if "operators" in fields else {}
    places: dict[Entry, Node] = {}
    for row in rows:
        tier, entries = _row(row, operators)
        tiers[tier].update(entries)
        places |= dict.fromkeys(entries, row)
    limit = fields.get("latex_max_terms")
    return Spec(
        entries=tuple(sorted(tiers["standard"])),
        deep=tuple(sorted(tiers["deep"] - tiers["standard"])),
        conventions=_conventions(fields["conventions"]) if "conventions" in fields else {},
        latex_max_terms=limit.whole_number("latex_max_terms") if limit else LATEX_MAX_TERMS,
        operators=operators,
        rows=places,
    )


def load_convention(path: Path) -> Convention:
    """Read a convention from a file of its fields, or from a spec that names exactly one."""
    root = load_yaml(path)
    what, keys = "A convention file", ("format", "name", *_CONVENTION_KEYS)
    if root.pairs(what).keys() & {"conventions", "tables"}:
        _check_format(root, _SPEC_KEYS, "A spec")
        section = root.fields("A spec", _SPEC_KEYS).get("conventions")
        named = _conventions(section) if section else {}
        if len(named) != 1:
            raise (section or root).error(
                f"{what} holds exactly one convention, and this has {len(named)}."
            )
        return named.popitem()[1]
    _check_format(root, keys, what)
    fields = root.fields(what, keys)
    del fields["format"]
    name = fields.pop("name", None)
    return _convention(name.text("name") if name else "custom", name or root, fields, {})
