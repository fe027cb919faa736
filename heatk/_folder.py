"""A folder that a user generated. It is read as data: its Python modules are not run."""

import ast
import json
from itertools import islice, takewhile
from os import PathLike
from pathlib import Path
from typing import Any

from ._conventions import Convention, conventions
from ._entry import Entry, entry_named, entry_of
from ._errors import HeatKError, unknown
from ._expression import Expression
from ._json import FORMAT, convention_fields, loads
from ._limits import MAX_LENGTH
from ._reading import path_of, read_text
from ._tensors import NOTHING, weight
from ._terms import standard_indices

Folder = str | PathLike[str]

# Every other convention follows from this one, and no number for xi would give the symbol back.
STORED = Convention("avramidi", xi="xi")
_TENSORS = {"Q", "F", "Riem", "Ric", "R", "g"}


def existing(folder: Folder) -> Path:
    """The folder, if it is one, and is not a part of a generated one."""
    path = Path(path_of(folder, "tables"))
    advice = "Name the folder that `heatk generate` wrote, which holds json/ and python/."
    if not path.is_dir():
        raise HeatKError(f"There is no folder {path}. {advice}")
    if not (path / "json").is_dir() and any(entry_named(file.stem) for file in path.glob("*.*")):
        raise HeatKError(f"The folder {path} has no json/ in it. {advice}")
    return path


def _wanted_of_an_operator(e: Expression, entry: Entry) -> dict[str, Any]:
    """The operator may add assumptions and a dimension to those of the name."""
    return {
        "xi": "0",
        "k": entry.k,
        "field": entry.operator,
        "free_indices": (),
        "integrated": entry.integrated,
        "assumptions": tuple(sorted({*e.assumptions, *entry.assumptions})),
        "dimension": entry.dimension or e.dimension,
    }


def _wanted(entry: Entry) -> dict[str, Any]:
    return {
        "k": None if entry.universal else entry.k,
        "free_indices": standard_indices(entry.derivatives),
        "symmetrized": entry.symmetrized,
        "integrated": entry.integrated,
        "traced": entry.integrated,
        "assumptions": entry.assumptions,
        "field": None,
        "dimension": 1 if entry.line else None,
        "declared": NOTHING,
    }


def mismatch(e: Expression, entry: Entry, text: str) -> str | None:
    """How a document, which was read from the text, differs from an entry's stored table."""
    if e.k is None and not entry.universal:
        return "it has no k"
    if e.equations and not entry.operator:
        return "it assumes field equations"
    if entry.general and entry_of(e) != entry:
        return f"it holds {entry_of(e).name}"
    if entry.operator:
        data = json.loads(text)
        if not isinstance(data.get("operator", {}).get("keys"), dict):
            return "it does not carry its operator"
        if data.get("insert", "") != entry.insert:
            return f"it has insert = {data.get('insert')}, not {entry.insert or None}"
    own = _wanted_of_an_operator(e, entry) if entry.operator else _wanted(entry)
    wanted = convention_fields(STORED) | own
    fields = convention_fields(e.convention)
    for key, value in wanted.items():
        if (found := fields[key] if key in fields else getattr(e, key)) != value:
            return f"it has {key} = {'custom' if callable(found) else found}, not {value}"
    for place, (_, factors, parameters) in enumerate(() if entry.operator else e.terms, 1):
        if weight(factors) != entry.weight:
            return f"term {place} does not have weight {entry.weight}"
        strange = [f.tensor for f in factors if f.tensor not in _TENSORS]
        strange += [f"{s}^{power}" for s, power in parameters if s != "xi" or power < 0]
        if strange:
            return f"term {place} has {strange[0]}"
    return None


def table_in(folder: Folder, entry: Entry) -> Expression | None:
    """An entry's table, if the folder has it. It must be as `heatk generate` stores it."""
    path = existing(folder) / "json" / f"{entry.name}.json"
    if not path.exists():
        return None
    e = loads(text := read_text(path, MAX_LENGTH), str(path))
    if reason := mismatch(e, entry, text):
        raise HeatKError(
            f"{path} is not the table {entry.name} as `heatk generate` stores it: {reason}. Move "
            "it away and generate the table again. Expression.from_json reads it as it stands."
        )
    return e


def without_terms(path: Path) -> str:
    """A stored JSON table with an empty sum, which is quick to read however long the table is."""
    with path.open(encoding="utf-8-sig", errors="replace") as file:
        lines = takewhile(lambda line: not line.startswith('"terms": ['), file)
        return "".join(islice(lines, 100)) + '"terms": []}'


def definition_in(folder: Folder, entry: Entry) -> dict[str, Any]:
    """The operator that a table carries."""
    path = existing(folder) / "json" / f"{entry.name}.json"
    try:
        return dict(json.loads(without_terms(path))["operator"])
    except (ValueError, LookupError, TypeError):
        # It was saved in another layout, or is damaged, which the full reading explains.
        table_in(folder, entry)
        return dict(json.loads(read_text(path, MAX_LENGTH))["operator"])


def _named(text: str) -> dict[str, Convention]:
    match ast.parse(text).body:
        case [
            ast.Expr(),
            ast.Assign([ast.Name("FORMAT")], ast.Constant(number)),
            ast.Assign([ast.Name("CONVENTIONS")], ast.Dict() as literal),
        ] if number == FORMAT:
            named = ast.literal_eval(literal)
        case _:
            raise ValueError(f"it does not hold just FORMAT = {FORMAT} and CONVENTIONS")
    if len(named) < len(literal.keys) or any(name != name.lower() for name in named):
        raise ValueError("a name is repeated, or is not in lower case")
    for name, fields in named.items():
        if odd := fields.keys() ^ convention_fields(STORED).keys():
            raise ValueError(f"{min(odd)!r} is missing or unknown in {name!r}")
    return {name: Convention(name, **fields) for name, fields in named.items()}


def conventions_in(folder: Folder) -> dict[str, Convention]:
    """The conventions in a folder's conventions.py."""
    path = Path(folder, "python", "conventions.py")
    try:
        return _named(read_text(path, MAX_LENGTH))
    except (ValueError, SyntaxError, TypeError, AttributeError, RecursionError) as error:
        raise HeatKError(
            f"The conventions in {path} are damaged: {str(error).rstrip('.')}. Restore the file, "
            "or remove it and run `heatk generate` again with each spec of that folder."
        ) from None


def convention_in(folder: Folder, name: str) -> Convention:
    """A convention of the folder, or else a shipped one. JSON tables alone name none."""
    known = conventions()
    if (existing(folder) / "python").exists():
        known |= conventions_in(folder)
    if name.lower() not in known:
        raise unknown("convention", name, list(known))
    return known[name.lower()]
