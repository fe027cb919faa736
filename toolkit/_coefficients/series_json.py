"""JSON for a series: a few numbers around expressions, each of which is a table of its own."""

import json
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._json import _object as without_repeats
from heatk._json import loads
from heatk._limits import MAX_LENGTH
from heatk._reading import decoded

FORMAT = 2
Series = TypeVar("Series")


def _written(value: object) -> str:
    if isinstance(value, Expression):
        return value.to_json().rstrip()
    if isinstance(value, list):
        return "[" + ", ".join(map(_written, value)) + "]"
    if isinstance(value, dict):
        return "{\n" + ",\n".join(f'"{key}": {_written(v)}' for key, v in value.items()) + "\n}"
    return json.dumps(value)


def series_text(kind: str, fields: dict[str, object]) -> str:
    """The document, with one term on each line."""
    return _written({"format": FORMAT, "kind": kind} | fields) + "\n"


def typed(data: object, types: Mapping[str, type], optional: str = "") -> dict[str, Any]:
    """An object that has just these keys, with values of these types."""
    if type(data) is not dict:
        raise HeatKError(f"{json.dumps(data)[:40]} must be an object with {', '.join(types)}")
    for key in data.keys() - types.keys():
        raise unknown("key", key, list(types))
    for key, kind in types.items():
        if key not in data and key != optional:
            raise HeatKError(f"it lacks the key {key!r}")
        if key in data and type(data[key]) is not kind:
            raise HeatKError(f"{key} cannot be {json.dumps(data[key])[:40]}")
    return data


def expression_in(data: object, what: str) -> Expression:
    """One of the expressions, read as any table is."""
    return loads(json.dumps(data), what)


def read_series(text: str | bytes, kind: str, build: Callable[[dict[str, Any]], Series]) -> Series:
    """What `build` makes of the document's other keys."""
    text = decoded(text, "The text") if isinstance(text, bytes | bytearray) else text
    try:
        if len(text) > MAX_LENGTH:
            raise HeatKError(f"its length is above the limit, {MAX_LENGTH:,}")
        text = text.removeprefix("\ufeff")
        data = json.loads(text, parse_float=str, object_pairs_hook=without_repeats)
        if type(data) is not dict or data.pop("kind", None) != kind:
            raise HeatKError(f'it must be an object with "kind": "{kind}"')
        if (version := data.pop("format", None)) != FORMAT:
            raise HeatKError(f"it has format {version!r:.40}, and this heatk reads {FORMAT}")
        return build(data)
    except (ValueError, TypeError, AttributeError, RecursionError) as error:
        raise HeatKError(f"The text is not a heatk {kind}: {str(error).rstrip('.')}.") from None
