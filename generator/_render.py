"""The files of an entry, and of the conventions."""

import json
from collections.abc import Mapping
from typing import Any

from heatk._conventions import Convention
from heatk._entry import Entry
from heatk._expression import Expression
from heatk._folder import STORED
from heatk._json import FORMAT, NEWEST_FORMAT, convention_fields, header, loads, term_lines
from heatk._packed import pack
from heatk._tables import table
from heatk._terms import standard_indices
from heatk.algebra.series import Polynomial, terms_of

from ._latex_table import latex_table
from ._templates import render

# A path below the output folder, and the file's bytes.
Files = dict[str, bytes]


def entry_files(entry: Entry, ordinary: Polynomial, deep: bool, latex_max_terms: int) -> Files:
    """The files of an entry that the recursion computed."""
    result = table(entry, terms_of(ordinary, standard_indices(entry.derivatives)), STORED)
    weights = f", with weights {STORED.normalization}" * entry.general
    weights += ", and K = (4 pi t)^(d/2) exp(-tH)" * entry.universal
    return _files(entry, result, {}, STORED.equations()[0] + weights, deep, latex_max_terms)


def operator_files(entry: Entry, text: str, definition: str, deep: bool, limit: int) -> Files:
    """The files of an operator's trace. Both the trace and the operator come as JSON."""
    own: dict[str, Any] = {"format": NEWEST_FORMAT} | (
        {"insert": entry.insert} if entry.insert else {}
    )
    own |= {"operator": json.loads(definition)}
    words = f"weights {STORED.normalization}. The JSON table has the operator"
    return _files(entry, loads(text), own, words, deep, limit)


def _files(
    entry: Entry, result: Expression, own: dict[str, Any], words: str, deep: bool, limit: int
) -> Files:
    """The Python module, the JSON table and, if the entry is short enough, the LaTeX table."""
    lines, data = list(pack(result.terms)), header(result) | own
    command = f"`make tables{'-deep' * deep}` or `heatk generate{' --deep' * deep}`"
    notes = [
        f"heatk table {entry.name}: {entry.title}.",
        f"Convention {STORED.name}: {words}.",
        f"Format {data['format']}. Do not edit: {command} remakes it.",
    ]
    head = {key: json.dumps(value) for key, value in data.items()}
    # The header is one ASCII literal, so that no text from a spec can become code.
    literal = ascii(json.dumps(data | {"terms": []})) if entry.operator else None
    values = {"notes": notes, "format": data["format"], "table": result, "header": literal}
    texts = {
        f"python/{entry.name}.py": render("table.py.j2", k=entry.k, lines=lines, **values),
        f"json/{entry.name}.json": render("table.json.j2", head=head, lines=term_lines(result)),
    }
    if len(lines) <= limit:
        texts[f"latex/{entry.name}.tex"] = latex_table(result, entry, notes)
    return {path: text.encode() for path, text in texts.items()}


def package_files(conventions: Mapping[str, Convention]) -> Files:
    """What makes the folder a package, with the named conventions."""
    # Names are written as ASCII literals, so that no text from a spec can become code.
    literals = {
        ascii(name): {ascii(key): ascii(value) for key, value in convention_fields(c).items()}
        for name, c in conventions.items()
    }
    package = render("package.py.j2").encode()
    return {
        "__init__.py": package,
        "python/__init__.py": package,
        "python/conventions.py": render(
            "conventions.py.j2", format=FORMAT, conventions=literals
        ).encode(),
    }
