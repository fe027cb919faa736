"""`generate`: the generator, with the toolkit's operators handed to it."""

import json
import os
import warnings
from collections.abc import Mapping
from concurrent.futures import Executor
from pathlib import Path
from typing import TYPE_CHECKING, Any

from heatk._conventions import Convention
from heatk._entry import Entry
from heatk._errors import HeatKWarning
from heatk._json import convention_fields
from heatk.generator._generate import Operators, write_tables
from heatk.generator._yaml import Node

if TYPE_CHECKING:
    from .._operators.operator import Operator


def _read(node: Node, name: str, conventions: Mapping[str, Convention]) -> str:
    """What a table carries of its operator: the keys as typed, and the parsed terms."""
    from .._operators.operator_file import operator_in, plain_keys

    operator = operator_in(node, name, conventions, f"The operator {name}")
    # The spec's key is the name, also of a mapping that was pasted from a file with another.
    operator.name = name
    keys, own = plain_keys(operator), operator.convention
    if "convention" in keys:
        # By name alone, it would change with the shipped convention of that name.
        keys["convention"] = {"name": own.name} | convention_fields(own)
    return json.dumps({"keys": keys, "parsed": operator._document()})


def operator_of(definition: Mapping[str, Any]) -> "Operator":
    """The operator that a table carries."""
    from .._operators.operator import Operator

    keys = dict(definition["keys"])
    if isinstance(keys.get("convention"), dict):
        keys["convention"] = Convention(**keys["convention"])
    with warnings.catch_warnings():
        # Its doubts were told when the spec was read.
        warnings.simplefilter("ignore", HeatKWarning)
        return Operator(**keys)


def _trace(entry: Entry, definition: str, force: bool) -> str:
    from .._operators.field_trace import field_trace

    return field_trace(
        entry.k,
        operator_of(json.loads(definition)),
        integrated=entry.integrated,
        assume=entry.assumptions,
        dimension=entry.dimension or None,
        insert=entry.insert or None,
        force=force,
    ).to_json()


def generate(
    spec: str | os.PathLike[str] | None = None,
    out: str | os.PathLike[str] = "generated",
    *,
    deep: bool = False,
    jobs: int | None = None,
    executor: Executor | None = None,
    cache: bool = True,
    quiet: bool = False,
) -> list[Path]:
    """Write the tables of a spec, by default the shipped one, and return the files that changed.

    With `deep` it writes the deep tier instead of the standard one. The work runs on `executor`,
    or else on `jobs` processes, by default one for each core. A file in `out` that heatk did not
    write is never replaced, and the conventions of earlier specs are kept.
    """
    operators = Operators(_read, _trace, ("heatk.toolkit",))
    return write_tables(
        spec, out, operators, deep=deep, jobs=jobs, executor=executor, cache=cache, quiet=quiet
    )
