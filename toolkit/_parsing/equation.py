"""A typed formula for an entry, as a textbook prints it: with a left side and a prefactor."""

import re

from heatk._conventions import Convention
from heatk._entry import Entry
from heatk._expression import Expression
from heatk._tensors import NOTHING, Declarations
from heatk._terms import Term

from .arithmetic import ONE, Arithmetic, inverse
from .lexer import Findings, Tokens
from .page import quoted
from .parser import Reading, reading
from .prefactor import without_prefactor

_IN_A_FACTOR = frozenset(("number", "frac", "over", "script", "empty", *"(){}!*/"))
# The order in a_2, b_{4} or a2.
_ORDER = re.compile(r"(?<![A-Za-z\\])([A-Za-z])(?:\s*\^\s*\{[^{}]*\})?\s*(?:_\s*\{?\s*)?(\d+)")
_SMEARED_WITH_F = re.compile(r"\(\s*F\s*,")
_F_WITHOUT_INDICES = re.compile(r"(?<![A-Za-z\\])F(?![A-Za-z]|\s*[_^])")


def _factor_end(tokens: Tokens) -> int:
    """Where the number in front of the left side's name ends."""
    end, depth = tokens.current.position, 0
    if tokens.current.kind in ("+", "-"):
        tokens.take()
        end = tokens.current.position
    while True:
        token = tokens.current
        inside = depth and token.text in ("t", "s", "-")
        if not (token.kind in _IN_A_FACTOR or token.text == "pi" or inside):
            return end
        tokens.take()
        depth += (token.kind in "({") - (token.kind in ")}")
        if not depth and token.kind not in ("*", "/", "frac"):
            end = tokens.current.position


def _left_side(reader: Reading, entry: Entry) -> list[Term]:
    """One over the number on the left side. The rest must be a name, and is passed over."""
    page, notes = reader.page, reader.findings.notes
    tokens = Tokens(page.text[: page.equals], 0, reader.findings)
    start = tokens.current.position
    end = _factor_end(tokens)
    page.check_name(end)
    name, factor = quoted(page.text[end : page.equals]), page.text[:end]
    notes.append(f"Took off the left side, {name or 'which is empty'}.")
    order = entry.k * (2 if reader.convention.label == "a_2k" else 1)
    if (found := _ORDER.search(name)) and found[2] != str(order):
        notes.append(
            f"The left side has the order {found[2]}, but K = {entry.k} is a_{order} in the "
            f"convention {reader.convention.name}. Authors count by K or by 2K: check which."
        )
    tokens = Tokens(factor, start, Findings())
    negative = tokens.signs()
    if tokens.current.kind != "end":
        terms = inverse(reader.value(factor, start).terms, start)
    elif negative:
        terms = [Term(-ONE)]
    else:
        return [Term(ONE)]
    notes.append(f"Divided by {quoted(factor[start:]).removesuffix('-') or -1} from the left side.")
    return terms


def read_equation(
    text: str, convention: Convention, entry: Entry, declared: Declarations = NOTHING
) -> tuple[Expression, tuple[str, ...]]:
    """The formula for the entry, and a sentence for each thing that was taken off it."""
    with reading(text, convention, declared, whole=True) as reader:
        page, findings = reader.page, reader.findings
        factor = _left_side(reader, entry) if page.start else [Term(ONE)]
        text = page.text
        if _SMEARED_WITH_F.search(text, 0, page.equals) and convention.potential != "F":
            text = _F_WITHOUT_INDICES.sub("f", text)
        value = reader.value(text, page.start)
        terms = value.terms
        if factor != [Term(ONE)]:
            terms = Arithmetic(len(text), reader.declared).product(terms, factor, value.position)
        terms = without_prefactor(
            terms, page.dimension, value.position, findings, declared.parameters
        )
        formula = reader.expression(value._replace(terms=terms))
    if formula.integrated:
        findings.notes.append(
            "Took off the integral and any trace: the two are compared under both, so total "
            "derivatives go unchecked."
        )
    elif formula.traced:
        findings.notes.append("Took off the trace: the two are compared under it.")
    return formula, tuple(dict.fromkeys(findings.notes))
