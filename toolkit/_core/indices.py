"""The indices of a call."""

from collections.abc import Iterable, Sequence

from heatk._errors import HeatKError
from heatk._terms import index_name


def names_of(indices: Iterable[object]) -> list[str]:
    """The indices in standard spelling. None may stand more than twice."""
    names = [index_name(index) for index in indices]
    for name in names:
        if names.count(name) > 2:
            raise HeatKError(f"The index {name} stands {names.count(name)} times; at most 2.")
    return names


def free_of(names: Sequence[str]) -> list[str]:
    """The indices that stand once."""
    return [name for name in names if names.count(name) == 1]
