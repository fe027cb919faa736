"""A folder that a user generated. It is read as data: its Python modules are not run."""

import ast
from os import PathLike
from pathlib import Path

from ._conventions import Convention, conventions
from ._entry import Entry, entry_of
from ._errors import HeatKError, unknown
from ._expression import Expression
from ._json import FORMAT, convention_fields, load
from ._limits import MAX_LENGTH
from ._reading import path_of, read_text
from ._tensors import NOTHING, weight
from ._terms import Term, standard_indices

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
    if not (path / "json").is_dir() and any(path.glob("a[0-9]*.*")):
        raise HeatKError(f"The folder {path} has no json/ in it. {advice}")
    return path


def mismatch(e: Expression, entry: Entry) -> str | None:
    """How a document differs from an entry's stored table, if it does."""
    if e.k is None:
        return "it has no k"
    if e.equations:
        return "it assumes field equations"
    if entry_of(e) != entry:
        return f"it holds {entry_of(e).name}"
    wanted = convention_fields(STORED) | {
        "free_indices": standard_indices(entry.derivatives),
        "traced": entry.integrated,
        "assumptions": entry.assumptions,
        "field": None,
        "dimension": 1 if entry.line else None,
        "declared": NOTHING,
    }
    fields = convention_fields(e.convention)
    for key, value in wanted.items():
        if (found := fields[key] if key in fields else getattr(e, key)) != value:
            return f"it has {key} = {'custom' if callable(found) else found}, not {value}"
    for place, (_, factors, parameters) in enumerate(e.terms, 1):
        if weight(factors) != entry.weight:
            return f"term {place} does not have weight {entry.weight}"
        strange = [f.tensor for f in factors if f.tensor not in _TENSORS]
        strange += [f"{s}^{power}" for s, power in parameters if s != "xi" or power < 0]
        if strange:
            return f"term {place} has {strange[0]}"
    return None


def stored_table(path: Path, entry: Entry) -> Expression:
    """The table in a file, which must be the entry as `heatk generate` stores it."""
    e = load(path)
    if reason := mismatch(e, entry):
        raise HeatKError(
            f"{path} is not the table {entry.name} as `heatk generate` stores it: {reason}. Move "
            "it away and generate the table again. Expression.from_json reads it as it stands."
        )
    return e


def terms_in(folder: Folder, entry: Entry) -> tuple[Term, ...] | None:
    """An entry's stored terms, if the folder has them."""
    path = existing(folder) / "json" / f"{entry.name}.json"
    return stored_table(path, entry).terms if path.exists() else None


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
