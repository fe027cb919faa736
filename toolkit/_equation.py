"""A typed formula for an entry, as a textbook prints it."""

from heatk._conventions import Convention, conventions
from heatk._entry import Entry
from heatk._errors import HeatKError
from heatk._expression import Expression

from ._parser import parse


def _read(text: str, convention: Convention) -> Expression:
    """A formula may use the letters of another convention: that is a finding, not a mistake."""
    try:
        return parse(text, convention)
    except HeatKError:
        for letter in dict.fromkeys(other.potential for other in conventions().values()):
            try:
                return parse(text, Convention(potential=letter))
            except HeatKError:
                continue
        raise


def read_equation(
    text: str, convention: Convention, entry: Entry
) -> tuple[Expression, tuple[str, ...]]:
    """The formula for the entry, and a sentence for each thing that was taken off it."""
    return _read(text, convention), ()
