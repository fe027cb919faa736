"""The operator file: YAML with the keys of `Operator`."""

import json
import os
import re
import warnings
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from heatk._conventions import Convention, conventions
from heatk._errors import HeatKError, HeatKWarning, unknown
from heatk.generator._spec import _CONVENTION_KEYS, FORMAT, _check_format, _convention
from heatk.generator._yaml import Node, Path, load_yaml

from .action import statistics_of
from .named_fields import Field, definitions, field_named
from .operator import Operator, OperatorError

KEYS = "name parameters background charged acts_on operator convention assume".split()
_WHAT = "An operator file"
# Where the parser says that a mistake is, within one formula.
_PLACE = re.compile(r" \(line (\d+), column \d+\)")


def _type(node: Node, name: str) -> str:
    """Symmetric tensor, symmetric_tensor and symmetric-tensor are one type."""
    return re.sub(r"[\s_-]+", "-", node.text(f"The type of {name}").lower())


def _field(node: Node, name: str) -> object:
    if not isinstance(node.value, tuple):
        return _type(node, name)
    read = {"type": _type, "matrix": Node.truth, "weight": Node.whole_number}
    given = node.fields(f"The field {name}", read)
    return {key: read[key](value, name if key == "type" else key) for key, value in given.items()}


def _listed(node: Node, what: str) -> list[Node]:
    return [node] if isinstance(node.value, str) else node.items(what)


def _factor(node: Node) -> dict[str, str]:
    if isinstance(node.value, str):
        raise node.error(
            "Say what the operator does to each fluctuation, on a line of its own below "
            "`operator:`, as in `f: -Box f + m^2 f`."
        )
    pairs = node.pairs("The operator", cased=True)
    return {left: right.formula(f"The operator on {left}") for left, (_, right) in pairs.items()}


def _own_convention(node: Node, named: Mapping[str, Convention]) -> Convention:
    """A name, or the fields of a convention file."""
    if isinstance(node.value, str):
        known, name = conventions() | dict(named), node.text("convention").lower()
        if name not in known:
            raise node.error(str(unknown("convention", name, list(known))))
        return known[name]
    fields = node.fields("A convention", ("name", *_CONVENTION_KEYS))
    own = fields.pop("name", None)
    return _convention(own.text("name") if own else "custom", node, fields, named)


def _value(key: str, node: Node, named: Mapping[str, Convention]) -> object:
    if key == "charged":
        return node.truth(key)
    if key == "convention":
        return _own_convention(node, named)
    if key == "parameters":
        text = " ".join(item.text("A parameter") for item in _listed(node, key))
        return text.replace(",", " ").split()
    if key == "assume":
        return [item.formula("An assumption") for item in _listed(node, key)]
    if key in ("background", "acts_on"):
        return {name: _field(own, name) for name, (_, own) in node.pairs(key, cased=True).items()}
    if key == "operator":
        return list(map(_factor, node.value)) if isinstance(node.value, list) else _factor(node)
    return node.text(key)


def _entry(root: Node, keys: Iterable[object]) -> tuple[Node, Node]:
    """The key and the value that some keys lead to, as far as they lead."""
    node = start = root
    for key in keys:
        if isinstance(node.value, list) and isinstance(key, int) and key < len(node.value):
            node = start = node.value[key]
        elif isinstance(node.value, tuple):
            start, node = node.pairs("", cased=node is not root).get(str(key), (start, node))
    return start, node


def _located(root: Node, keys: Iterable[object], message: str) -> HeatKError:
    """A message about an entry, with the line of the file for the line within a formula."""
    start, node = _entry(root, keys)
    if (found := _PLACE.search(message)) and node.lines:
        start = Node(None, node.file, node.line + int(found[1]) - 1)
    # The command line's convention is that of the result, and a file has its own.
    message = re.sub(r"give -+convention( a file with)?", "give the key `convention`", message)
    return start.error(_PLACE.sub("", message).replace("` `potential", "` the field `potential"))


def operator_in(
    root: Node, name: str, named: Mapping[str, Convention] = {}, what: str = _WHAT
) -> Operator:
    """The operator of a YAML mapping. `name` serves unless the mapping has one."""
    fields = root.fields(what, ["format", *KEYS])
    if "format" in fields:
        _check_format(root, ("format", *KEYS), what)
    given = {key: node for key, node in fields.items() if key in KEYS and node.value is not None}
    for key, example in ("acts_on", "{f: scalar}"), ("operator", "{f: -Box f + m^2 f}"):
        if key not in given:
            place = fields.get(key, root)
            raise place.error(f"`{key}` is missing or empty. Give it, as in `{key}: {example}`.")
    keys: dict[str, Any] = {key: _value(key, node, named) for key, node in given.items()}
    try:
        with warnings.catch_warnings(record=True) as doubts:
            warnings.simplefilter("always")
            operator = Operator(name=keys.pop("name", name), **keys)
    except HeatKError as error:
        path = error.keys if isinstance(error, OperatorError) else ()
        raise _located(root, path, str(error)) from None
    for doubt in doubts:
        own = issubclass(doubt.category, HeatKWarning)
        message = f"{root.file}: {_PLACE.sub('', str(doubt.message))}" if own else doubt.message
        warnings.warn(message, doubt.category, stacklevel=3)
    # Whether it is of Laplace type shows only in a dimension.
    operator._locate = lambda path: f"{root.file}, line {_entry(root, path)[0].line}"
    return operator


def load_operator(path: Path) -> Operator:
    """Read an operator file. A mistake in it raises HeatKError with the file and the line."""
    root = load_yaml(path)
    _check_format(root, ("format", *KEYS), _WHAT)
    stem = os.path.splitext(os.path.basename(root.file))[0]
    return operator_in(root, re.sub(r"[^\w.+-]+", "-", stem)[:60] or "operator")


def operators_of(field: Any, charged: bool) -> list[tuple[Fraction, Operator]]:
    """The operators of a field and of its ghosts, each with the number of times that it counts."""
    if isinstance(known := field_named(field), Operator):
        keys: dict[str, Any] = known._values() | {"charged": True}
        return [(Fraction(1), Operator(**keys) if charged else known)]
    assert isinstance(known, Field)
    return [(count, Operator(**keys)) for count, keys in definitions(known, charged)]


def plain_keys(operator: Operator) -> dict[str, Any]:
    """The operator's keys as data that JSON and YAML can hold."""
    keys, own = operator._values(), operator.convention
    if own == conventions().get(own.name):
        keys["convention"] = own.name * (own.name != "avramidi")
    else:
        keys["convention"] = {key: str(value) for key, value in own._values().items()}
    # Through JSON, so that no two entries are one object, which YAML would write as an alias.
    return dict(json.loads(json.dumps({key: keys[key] for key in KEYS if keys[key]})))


def _file_text(operator: Operator) -> str:
    import yaml

    plain = {"format": FORMAT} | plain_keys(operator)
    return yaml.safe_dump(plain, sort_keys=False, width=10_000, allow_unicode=True)


def files_of(field: Any, charged: bool) -> str:
    """The text of a field's file. That of its ghosts follows, as a document of its own."""
    parts, texts = operators_of(field, charged), []
    for count, operator in parts:
        note = ""
        if isinstance(field_named(field), Field):
            n = count * statistics_of(field, charged, None)
            note = f"# Weight in the field's trace: {count}. Statistics in its action: {n}.\n"
        texts.append(note + _file_text(operator))
    return "---\n# The ghosts. Copy them to a file of their own.\n".join(texts)
