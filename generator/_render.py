"""The files of an entry, and of the conventions."""

import json
from collections.abc import Mapping

from heatk._conventions import Convention
from heatk._entry import Entry
from heatk._folder import STORED
from heatk._json import FORMAT, convention_fields, header, term_lines
from heatk._packed import pack
from heatk._tables import table
from heatk._terms import standard_indices
from heatk.algebra.series import Polynomial, terms_of

from ._latex_table import latex_table
from ._templates import render

# A path below the output folder, and the file's bytes.
Files = dict[str, bytes]


def describe(entry: Entry) -> str:
    """What an entry is, in a few words."""
    derivatives = "".join(f"nabla_{index} " for index in standard_indices(entry.derivatives))
    words = "the integral of tr " * entry.integrated + f"[{derivatives}a_{entry.k}]"
    words += ", symmetrized" * entry.symmetrized
    words += " in flat space" * entry.flat + " in one dimension" * entry.line
    return words + f", assuming {', '.join(entry.assume)}" * bool(entry.assume)


def entry_files(entry: Entry, ordinary: Polynomial, deep: bool, latex_max_terms: int) -> Files:
    """The Python module, the JSON table and, if the entry is short enough, the LaTeX table."""
    result = table(entry, terms_of(ordinary, standard_indices(entry.derivatives)), STORED)
    lines = list(pack(result.terms))
    command = f"`make tables{'-deep' * deep}` or `heatk generate{' --deep' * deep}`"
    notes = [
        f"heatk table {entry.name}: {describe(entry)}.",
        f"Convention {STORED.name}: {STORED.equations()[0]}, with weights {STORED.normalization}.",
        f"Format {FORMAT}. Do not edit: {command} remakes it.",
    ]
    head = {key: json.dumps(value) for key, value in header(result).items()}
    texts = {
        f"python/{entry.name}.py": render(
            "table.py.j2", notes=notes, format=FORMAT, table=result, lines=lines
        ),
        f"json/{entry.name}.json": render("table.json.j2", head=head, lines=term_lines(result)),
    }
    if len(lines) <= latex_max_terms:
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
