"""Every flag that a message names exists on the commands that can give the message."""

import ast
import re
from functools import cache
from itertools import product

import pytest
from support import ROOT

from heatk.toolkit._cli.arguments import _parser

COMMANDS = _parser()._subparsers._group_actions[0].choices
FLAG = r"(?<![\w-])--[a-z][a-z-]+"
# Its words make up a whole `heatk show` command.
SHOW_COMMANDS = {"_missing", "_load"}
# These write whole commands of several kinds. Each of their flags must exist on one of them.
WRITERS = {"Entry": ("show", "universal"), "Subject": ("show", "verify")}


@cache
def definitions():
    """Each top-level function, class and constant of the source, by file and name."""
    found = {}
    for path in (
        p
        for top in ("heatk", "algebra", "generator", "toolkit")
        for p in (ROOT / top).rglob("*.py")
    ):
        for node in ast.parse(path.read_text()).body:
            for target in getattr(node, "targets", [getattr(node, "target", node)]):
                if name := getattr(target, "name", None) or getattr(target, "id", None):
                    found[path, name] = node
    return found


@cache
def imports(path):
    """Where each name that a file imports from the project is defined."""
    found = {}
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.ImportFrom):
            base = path.parents[node.level - 1] if node.level else ROOT
            module = re.sub(r"^heatk\.(?=algebra|generator|toolkit)", "", node.module or "")
            home = base.joinpath(*module.split("."))
            for alias in node.names:
                whole = (home / f"{alias.name}.py", None)
                place = whole if whole[0].exists() else (home.with_suffix(".py"), alias.name)
                found.setdefault(alias.asname or alias.name, []).append(place)
    return found


def reached(start):
    """The definitions that one refers to, directly or not."""
    seen, todo = set(), [start]
    while todo:
        if (key := todo.pop()) in seen or key not in definitions():
            continue
        seen.add(key)
        for node in ast.walk(definitions()[key]):
            base = node.value if isinstance(node, ast.Attribute) else node
            if isinstance(base, ast.Name):
                for path, name in [(key[0], base.id), *imports(key[0]).get(base.id, ())]:
                    todo.append((path, name or getattr(node, "attr", None)))
    return seen


def flags_named(key, command):
    """Pairs of a command and a flag. One inside `heatk ...` belongs to that command."""
    nodes = list(ast.walk(definitions()[key]))
    documentation = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
    texts = [n for n in nodes if isinstance(n, ast.Constant) and id(n) not in documentation]
    texts.sort(key=lambda node: (node.lineno, node.col_offset))
    text = " ".join(node.value for node in texts if isinstance(node.value, str))
    quoted = r"`heatk (\w+)([^`]*)`"
    pairs = {(c, flag) for c, rest in re.findall(quoted, text) for flag in re.findall(FLAG, rest)}
    owners = WRITERS.get(key[1], ["show" if key[1] in SHOW_COMMANDS else command])
    for flag in re.findall(FLAG, re.sub(quoted, "", text)):
        having = (owner for owner in owners if flag in COMMANDS[owner]._option_string_actions)
        pairs.add((next(having, owners[0]), flag))
    return pairs


# The code is reached, but never the message: there is no formula for an entry, or no such request,
# or the message is reworded for a file; and the dimension of `hadamard` is always 4.
UNREACHABLE = {
    ("action", "--integrated"),
    ("action", "--form"),
    ("action", "--insert"),
    ("compare", "--form"),
    ("compare", "--basis"),
    ("operator", "--integrated"),
    ("operator", "--convention"),
    ("hadamard", "--integrated"),
    ("hadamard", "--dimension"),
    ("universal", "--integrated"),
    # Operators come from a spec, whose rows have limits of their own, or from stored tables.
    *product(("generate", "site"), ("--integrated", "--convention", "--force")),
    ("handbook", "--integrated"),
}


@pytest.mark.parametrize("command", COMMANDS)
def test_named_flags_exist(command):
    run = COMMANDS[command].get_default("run")
    (start,) = (k for k in definitions() if k[1] == run.__name__ and "commands" in k[0].stem)
    missing = {
        (key[1], owner, flag)
        for key in reached(start)
        for owner, flag in flags_named(key, command)
        if flag not in COMMANDS[owner]._option_string_actions
    }
    assert {m for m in missing if m[1:] not in UNREACHABLE} == set()


def test_the_search_follows_calls_into_other_files():
    (start,) = (k for k in definitions() if k[1] == "action" and "commands" in k[0].stem)
    assert any(("action", "--force") in flags_named(key, "action") for key in reached(start))
