"""The errors that a user's input can cause."""


class HeatKError(ValueError):
    """Bad input. The message names the cause and says what to do."""


class MissingEntryError(HeatKError, LookupError):
    """The entry is not in the tables. The message says how to compute it."""


class HeatKWarning(UserWarning):
    """Input that was read as typed, but may mean something else."""


def unknown(what: str, given: object, known: "list[str]") -> HeatKError:
    """The error for a name that is not among the known ones, with the nearest of them."""
    from difflib import get_close_matches

    near = get_close_matches(str(given).lower(), known, n=1)
    hint = f" Did you mean {near[0]!r}?" if near else ""
    return HeatKError(f"Unknown {what} {given!r}.{hint} Choose from: {', '.join(known)}.")
