"""What the commands read from their arguments, and how they print."""

import os
import re
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from math import factorial

from heatk._conventions import Convention, conventions, resolve, scale
from heatk._errors import HeatKError, HeatKWarning
from heatk._expression import Expression
from heatk._limits import MAX_LENGTH
from heatk._reading import read_stream, read_text
from heatk.generator._progress import on_terminal, say, working


def named_convention(text: str | None, xi: str | None = None) -> Convention:
    """A convention by name or from a file."""
    name = text or "avramidi"
    is_file = os.path.exists(name) or name.lower().endswith((".yaml", ".yml"))
    if name.lower() not in conventions() and is_file:
        from heatk.generator._spec import load_convention

        return resolve(load_convention(name), xi)
    return resolve(name, xi)


def _file_or_name(text: str, is_name: bool) -> bool:
    """Whether an option gives a file. A name that heatk knows comes first, as for conventions."""
    found = os.path.exists(text) and not os.path.isdir(text)
    if is_name and found:
        say(f"Taking {text} as a name. For the file, write {os.path.join(os.curdir, text)}.")
    return not is_name and (found or bool(re.search(r"[./\\]", text)))


def named_operator(text: str) -> object:
    """The operator of a file, or else the name of a field."""
    from .._operators.named_fields import field_named

    refusal = None
    try:
        field_named(text)
    except HeatKError as error:
        refusal = error
    if _file_or_name(text, refusal is None):
        from .._operators.operator_file import load_operator

        return load_operator(text)
    if refusal:
        raise HeatKError(f"{refusal} Or give the path of an operator file.")
    return text


def named_basis(text: str) -> str | list[str]:
    """The name of a basis, or the elements in a file: one a line, with # before a comment."""
    from .._calculus.basis import BASES

    name = re.sub(r"[\s_]+", "-", text.strip().lower())
    if not _file_or_name(text, name in BASES):
        return name
    lines = (line.partition("#")[0].strip() for line in read_text(text, MAX_LENGTH).split("\n"))
    if not (elements := [line for line in lines if line]):
        raise HeatKError(f"{text} is empty. Write one element of the basis on each line.")
    return elements


def _names_a_file(argument: str) -> bool:
    if argument.lower().endswith((".txt", ".tex", ".json")):
        return True
    # A pipe, such as the shell's <(...), serves too.
    found = os.path.exists(argument) and not os.path.isdir(argument)
    if found and re.fullmatch("[A-Za-z]|[0-9]+", argument):
        say(f"Reading the file {argument}. For the formula, write ({argument}).")
    return found


def formula(argument: str) -> Expression | str:
    """The argument itself, or what a file or standard input holds. JSON is known by its start."""
    source, text = "The argument", argument
    # A pipe may keep us waiting, and someone may be typing.
    with working("reading", show=False if argument == "-" else None):
        if argument == "-":
            if sys.stdin is None:
                raise HeatKError("Standard input is closed. Give the formula, or its file.")
            source = "Standard input"
            text = read_stream(sys.stdin.buffer, source, MAX_LENGTH)
        elif _names_a_file(argument):
            source, text = argument, read_text(argument, MAX_LENGTH)
    if not text.strip():
        raise HeatKError(f"{source} is empty. Give a formula, or a JSON table.")
    if source.lower().endswith(".json") or re.match(r'\s*(//.*\s*)*\{\s*"', text):
        from heatk._json import loads

        with working("reading JSON"):
            return loads(text, source)
    return text


def put(result: object) -> None:
    """Print on standard output. No progress shows meanwhile, for a pager may hold the output up."""
    text = str(result)
    with working("printing", show=False):
        print(text, flush=True)


@contextmanager
def warnings_said() -> Iterator[None]:
    """Print each of heatk's warnings once, as a remark."""
    said = set()
    with warnings.catch_warnings():
        usual = warnings.showwarning

        def show(message, category, *place):  # type: ignore[no-untyped-def]
            if not issubclass(category, HeatKWarning):
                usual(message, category, *place)
            elif str(message) not in said:
                said.add(str(message))
                say(message)

        warnings.simplefilter("always", HeatKWarning)
        warnings.showwarning = show
        yield


def hint_normalization(convention: Convention, k: int) -> None:
    """A bare value does not show its convention, so a person is told of it."""
    if on_terminal():
        weight = Fraction((-1) ** k, factorial(k)) / scale(convention, k, 0)
        textbook = "" if weight == 1 else f"{weight} times "
        say(
            f"In the convention {convention.name}, {convention.equations()[0]} and the "
            f"normalization is {convention.normalization}: the coefficient of t^{k} is "
            f"{textbook}this value." + " --convention dewitt has t^k." * (weight != 1)
        )


def hint_counting(field: object, charged: bool) -> None:
    """Tell a person whether a charged field counts as real or as complex."""
    if not (isinstance(field, str) and charged and on_terminal()):
        return
    from .._operators.named_fields import Field, field_named

    known = field_named(field)
    if not isinstance(known, Field) or known.statistics < 0:
        return
    if known.complex:
        say(f"A charged {known.name} counts as complex, with the action Tr ln H. Halve it if real.")
    else:
        say(f"A charged {known.name} counts as real, with 1/2 Tr ln H. Double it if complex.")
