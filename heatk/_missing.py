"""What to tell someone who asks for an entry that is not shipped."""

from ._conventions import Convention, conventions
from ._entry import Entry
from ._errors import MissingEntryError


def missing(
    entry: Entry, names: list[str], convention: Convention, tables: object
) -> MissingEntryError:
    """The error that names the call and the command for the same request."""
    arguments = [str(entry.k), *map(repr, names)] + ["symmetrized=True"] * entry.symmetrized
    words = [str(entry.k), str(entry.derivatives)] + ["--symmetrized"] * entry.symmetrized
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
    dressed = ", with Delta^(1/2) included," * (convention.van_vleck == "included")
    place = "" if tables is None else f" of {tables}"
    return MissingEntryError(
        f"The entry with k = {entry.k} and {entry.derivatives} derivatives{dressed} is not in the "
        f"tables{place}. Compute it with heatk.toolkit.dcl({', '.join(arguments)}) or with the "
        f"command `heatk show {' '.join(words)}`."
    )
