"""YAML as plain text values that know their lines.

No YAML constructor runs, so a file cannot make objects, and YAML's guesses at types (`no`, `010`,
`1:30`) never apply: the reader of a value says which type it wants.
"""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from heatk._errors import HeatKError
from heatk._reading import LOST, path_of, read_text

MAX_BYTES = 65_536
MAX_DEPTH = 8
MAX_ALIASES = 100

Path = str | os.PathLike[str]

# What word processors and web pages put in place of spaces, minus signs and quotes.
_TYPOGRAPHY = str.maketrans(
    "\u00a0\u2009\u202f\u2212\u2013\u201c\u201d\u2018\u2019", "   --\"\"''", "\u200b\ufeff"
)
_TRUTHS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_FORMULA_HINT = (
    " Indent a formula's further lines more than its key, and put it in single quotes if it begins "
    "with a bracket or stands in [...] or {...}."
)
_PLAIN_TAGS = [f"tag:yaml.org,2002:{tag}" for tag in "str int float bool null seq map".split()]


def _located(file: str, line: int, message: str) -> HeatKError:
    return HeatKError(f"{file}, line {line}: {message}")


@dataclass(frozen=True, eq=False, repr=False)
class Node:
    """Text, a list, a mapping (as a tuple of pairs), or nothing."""

    value: str | list[Node] | tuple[tuple[Node, Node], ...] | None
    file: str
    line: int
    # A value of several lines with its breaks kept, the first being `line`.
    lines: str | None = None

    def error(self, message: str) -> HeatKError:
        """An error that names this place."""
        return _located(self.file, self.line, message)

    def _wrong(self, what: str, wanted: str) -> HeatKError:
        kinds = {list: "a list", tuple: "a mapping", type(None): "empty"}
        found = kinds.get(type(self.value)) or repr(str(self.value)[:60])
        return self.error(f"{what} must be {wanted}, but it is {found}.")

    def text(self, what: str, wanted: str = "a single value") -> str:
        """The value as it was written."""
        if not isinstance(self.value, str):
            raise self._wrong(what, wanted)
        if LOST in self.value:
            raise self.error(f"{what} is in an unknown code page. Save the file as UTF-8.")
        return self.value.strip()

    def formula(self, what: str) -> str:
        """The value without comments, in lines that count from this node's."""
        value = self.text(what, "a formula, on the line of its key or after `>`")
        return re.sub("#.*", "", self.lines or value)

    def whole_number(self, what: str) -> int:
        """The value as a non-negative integer."""
        wanted = "a non-negative integer (0, 1, 2, ...)"
        # More than two zeros after a point could be thousands, as in 5.000.
        found = re.fullmatch(r"\+?([0-9]{1,100})(\.0{1,2})?", self.text(what, wanted))
        if not found:
            raise self._wrong(what, wanted)
        return int(found[1])

    def truth(self, what: str) -> bool:
        """The value as true or false."""
        text = self.text(what, "true or false").lower()
        if text not in _TRUTHS:
            raise self._wrong(what, "true or false")
        return _TRUTHS[text]

    def items(self, what: str) -> list[Node]:
        """The value as a list."""
        if not isinstance(self.value, list):
            raise self._wrong(what, "a list, with `- ` before each item")
        return self.value

    def pairs(self, what: str, *, cased: bool = False) -> dict[str, tuple[Node, Node]]:
        """The nodes of each key and its value, by the key: in lower case, unless `cased`."""
        if not isinstance(self.value, tuple | None):
            raise self._wrong(what, "a mapping of `key: value`")
        found: dict[str, tuple[Node, Node]] = {}
        for key, value in self.value or ():
            name = key.text("A key") if cased else key.text("A key").lower()
            if name in found:
                first = found[name][0].line
                raise key.error(f"The key {name!r} is repeated; it is first given on line {first}.")
            found[name] = key, value
        return found

    def fields(self, what: str, keys: Collection[str]) -> dict[str, Node]:
        """The value as a mapping that has no other keys than these."""
        pairs = self.pairs(what)
        for name, (key, _) in pairs.items():
            if name not in keys:
                near = get_close_matches(name[:60], keys, n=1, cutoff=0)[0]
                hint = " Put a space after the colon." * (":" in name)
                raise key.error(
                    f"Unknown key {name[:60]!r}.{hint} The nearest valid key is {near!r}. "
                    f"{what} takes: {', '.join(keys)}."
                )
        return {name: value for name, (_, value) in pairs.items()}


def _without_tabs(text: str, file: str) -> str:
    """YAML forbids tabs, but their meaning is plain unless some lines are indented by spaces."""
    tabbed = re.search(r"^ *\t[ \t]*[^\s#]", text, re.MULTILINE)
    if tabbed and re.search(r"^ [ \t]*[^\s#]", text, re.MULTILINE):
        line = text.count("\n", 0, tabbed.start()) + 1
        raise _located(file, line, "Tabs and spaces are mixed in the indentation. Use spaces.")
    return text.expandtabs(2)


def _lines(event: Any, text: str) -> str | None:
    """YAML folds a long value into one line, and a mistake in it would lose its place."""
    written = text[event.start_mark.index : event.end_mark.index]
    if "\n" not in written or event.anchor or event.tag or event.style not in (None, ">", "|"):
        return None
    return written[written.index("\n") :] if event.style else written


def _documents(text: str, file: str) -> Iterator[Node]:
    # Imported here, since most commands have no time for PyYAML.
    import yaml

    anchors: dict[str | None, Node] = {}
    opened: list[tuple[int, str | None, list[Node]]] = []
    aliases = 0
    for event in yaml.parse(text, yaml.SafeLoader):
        line = event.start_mark.line + 1 if event.start_mark else 1
        anchor = getattr(event, "anchor", None)
        if (tag := getattr(event, "tag", None)) and tag not in _PLAIN_TAGS:
            raise _located(file, line, f"YAML tags such as {tag!r} are not allowed.")
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((line, anchor, []))
            if len(opened) > MAX_DEPTH:
                raise _located(file, line, f"Nesting is deeper than the limit of {MAX_DEPTH}.")
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            line, anchor, items = opened.pop()
            pairs = tuple(zip(items[::2], items[1::2], strict=False))
            node = Node(pairs if isinstance(event, yaml.MappingEndEvent) else items, file, line)
        elif isinstance(event, yaml.ScalarEvent):
            empty = not event.style and event.value.lower() in ("", "~", "null")
            node = Node(None if empty else event.value, file, line, _lines(event, text))
        elif isinstance(event, yaml.AliasEvent):
            if (aliases := aliases + 1) > MAX_ALIASES:
                raise _located(file, line, f"There are more aliases than the limit, {MAX_ALIASES}.")
            # An anchor counts once its value is complete, so nothing can contain itself.
            if anchor not in anchors:
                raise _located(file, line, f"The alias *{anchor} names no earlier value.")
            node = anchors[anchor]
        else:
            continue
        anchors[anchor] = node
        if opened:
            opened[-1][2].append(node)
        elif node.value is not None:
            yield node


def load_yaml(path: Path) -> Node:
    """The one document of a YAML file."""
    import yaml

    file = path_of(path, "A YAML file")
    text = _without_tabs(read_text(path, MAX_BYTES).translate(_TYPOGRAPHY), file)
    # After a key, YAML has no use for "- " but to fail. In a formula it is a minus sign.
    text = re.sub(r"(?m)^([^#\n]*?: +-) +(?=[^\s{])(?!.*: )", r"\1", text)
    try:
        documents = list(_documents(text, file))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        start = error.context_mark
        context = f" ({error.context} from line {start.line + 1})" if start else ""
        near = "\n".join(text.split("\n")[max(0, line - 2) : line])
        hint = _FORMULA_HINT * bool(re.search(r"_\{|Box|nabla", near))
        message = f"This is not valid YAML: {error.problem}{context}.{hint}"
        raise _located(file, line, message) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise _located(file, line, f"Remove the character {text[error.position]!r}.") from None
    except HeatKError:
        raise
    except (ValueError, OverflowError) as error:
        # PyYAML lets these through for an escape such as "\UFFFFFFFF".
        raise HeatKError(f"{file} is not valid YAML: {error}.") from None
    if len(documents) > 1:
        raise documents[1].error("A second YAML document begins here; a file holds one.")
    return documents[0] if documents else Node(None, file, 1)
