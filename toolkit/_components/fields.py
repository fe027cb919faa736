"""The components of declared fields. Their types come later, with the expression."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations, product
from typing import Any

import sympy

from heatk._errors import HeatKError
from heatk._tensors import BUILT_IN
from heatk._tensors import Tensor as Facts

from .arguments import listed, scalar
from .geometry import Key


def nested(value: Any, what: str, depth: int = 0) -> Any:
    """Lists, matrices and arrays as tuples within tuples."""
    # Six indices, a row and a column.
    if (items := listed(value)) is None or depth > 8:
        return scalar(value, what)
    return sympy.Tuple(*(nested(item, what, depth + 1) for item in items))


def _key(key: Any, coordinates: Sequence[Any], what: str) -> Key:
    places = {str(word): n for n, x in enumerate(coordinates) for word in (n, x)}
    indices = key if isinstance(key, tuple) else (key,)
    if not all(str(index) in places for index in indices):
        raise HeatKError(
            f"{what} has the key {key!r}. An index is a coordinate, or its place from 0 to "
            f"{len(coordinates) - 1}."
        )
    return tuple(places[str(index)] for index in indices)


def fields_of(given: Any, coordinates: Sequence[Any]) -> dict[str, Any]:
    """Each field as nested tuples, or as a dict of them by indices."""
    if not isinstance(given, Mapping):
        raise HeatKError(f"fields must be a dict such as {{'phi': 1 / r}}, not {given!r:.60}.")
    fields = {}
    for key, value in given.items():
        name, what = str(key), f"The field {key}"
        if name in BUILT_IN and name != "epsilon" and not BUILT_IN[name].symmetrized:
            raise HeatKError(
                f"{name} is not a declared field. It follows from the background's metric, "
                "connection and potential."
            )
        if isinstance(value, Mapping):
            fields[name] = {_key(k, coordinates, what): nested(x, what) for k, x in value.items()}
            if len(fields[name]) < len(value):
                raise HeatKError(f"{what} is given one component twice.")
        else:
            fields[name] = nested(value, what)
    return fields


def entries_of(fields: Mapping[str, Any]) -> list[Any]:
    """Everything in the fields that can hold a symbol."""
    return [x for f in fields.values() for x in (f.values() if isinstance(f, dict) else [f])]


def _misfit(facts: Facts, dimension: int) -> HeatKError:
    entry = "a scalar or a square matrix" if facts.matrix else "a scalar"
    shape = " x ".join([str(dimension)] * facts.rank)
    return HeatKError(
        f"{facts.name} is declared with {facts.rank} indices and {'' if facts.matrix else 'not '}"
        f"as a matrix, so its value must be {f'{shape} components, each ' * bool(shape)}{entry}."
    )


def _dense(value: Any, rank: int, facts: Facts, dimension: int) -> Iterator[tuple[Key, Any]]:
    if not rank:
        yield (), value
    elif isinstance(value, sympy.Tuple) and len(value) == dimension:
        for a, item in enumerate(value):
            for key, entry in _dense(item, rank - 1, facts, dimension):
                yield (a, *key), entry
    elif value != 0:
        raise _misfit(facts, dimension)


def _entry(value: Any, facts: Facts, dimension: int) -> Any:
    if not isinstance(value, sympy.Tuple):
        return value
    rows = [row for row in value if isinstance(row, sympy.Tuple) and len(row) == len(value)]
    flat = not any(isinstance(x, sympy.Tuple) for row in rows for x in row)
    if not (facts.matrix and rows and flat and len(rows) == len(value)):
        raise _misfit(facts, dimension)
    return sympy.ImmutableMatrix(list(map(list, rows)))


def parity(order: Sequence[int]) -> int:
    """The sign of a permutation."""
    return -1 if sum(a > b for n, a in enumerate(order) for b in order[n:]) % 2 else 1


def components_of(value: Any, facts: Facts, dimension: int) -> dict[Key, Any]:
    """A field's scalars or matrices by their indices. A dict is filled in by the symmetry."""
    if not isinstance(value, dict):
        if facts.rank == 1 and isinstance(value, sympy.Tuple):
            # A SymPy matrix with one column or one row.
            rows = [row for row in value if isinstance(row, sympy.Tuple)]
            flat = [x for row in rows for x in row]
            plain = not any(isinstance(x, sympy.Tuple) for x in flat)
            if plain and len(rows) == len(value) and len(flat) == dimension:
                value = sympy.Tuple(*flat)
        pairs = _dense(value, facts.rank, facts, dimension)
        return {key: _entry(entry, facts, dimension) for key, entry in pairs}
    if any(len(key) != facts.rank for key in value):
        raise _misfit(facts, dimension)
    given = {key: _entry(entry, facts, dimension) for key, entry in value.items()}
    filled = {
        tuple(key[n] for n in order): entry * (parity(order) if antisymmetric else 1)
        for antisymmetric in [facts.symmetry == "antisymmetric"]
        for (key, entry), order in product(given.items(), permutations(range(facts.rank)))
    }
    return filled | given
