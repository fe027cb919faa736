"""`assume`: named assumptions and field equations, read into a setting."""

import re
from collections.abc import Iterable, Iterator
from fractions import Fraction

from heatk import algebra
from heatk._conventions import Convention, resolve, to_standard
from heatk._entry import ASSUMPTIONS
from heatk._equations import Equation, is_left_side
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._formal import written_out
from heatk._tensors import NOTHING, Declarations, all_tensors
from heatk._terms import Factor, Term, merged, scaled, with_dummies, written_indices
from heatk.algebra import Setting

from .._core.terms import primed
from .._parsing.parser import parse
from .stages import in_ordinary_tensors

Assume = str | Equation | Iterable[str | Equation] | None
_KINDS = (
    "Ric_{a b} = ..., R = ..., the box of a field as in Box phi = ..., or a divergence as in "
    "B_{a b;a} = ..."
)


def _entries(assume: Assume) -> Iterator[str | Equation]:
    """Each entry of a list. A comma separates two, unless it is in brackets or is TeX's space."""
    for given in (
        [assume] if isinstance(assume, str) or not isinstance(assume, Iterable) else assume
    ):
        if isinstance(given, Equation):
            yield given
        elif given is not None:
            text, depth, start = str(given), 0, 0
            for found in re.finditer(r"\\,|[][(){},]", text):
                depth += (found[0] in "([{") - (found[0] in ")]}")
                if found[0] == "," and depth <= 0:
                    yield text[start : found.start()].strip()
                    start = found.end()
            yield text[start:].strip()


def _closed(name: str, declared: Declarations) -> Equation:
    if name not in all_tensors(declared):
        if not declared.tensors:
            raise HeatKError(f"{name} is assumed closed, and is not declared. Declare it a form.")
        raise unknown("form", name, list(declared.tensors))
    return Equation(Factor(name), closed=True, declared=declared)


def _divided(terms: Iterable[Term], divisor: Iterable[Term], text: str) -> list[Term]:
    own = merged(term._replace(factors=()) for term in divisor)
    turns = dict(own[0].parameters).get("i", 0) if own else 0
    real = [scaled(term, 1, [("i", -turns)]) for term in own]
    if any("i" in dict(t.parameters) for t in real) or not (inverse := algebra.inverse(real)):
        raise HeatKError(f"Cannot solve {text!r} for its left side. Write it as {_KINDS}")
    return [scaled(t, inverse.coefficient, [*inverse.parameters, ("i", -turns)]) for t in terms]


def _with_r(right: Expression, text: str) -> Expression:
    """The right side of Ric = x R g + T, with R = tr T / (1 - x d) put in."""
    own = [t for t in right.terms if sorted(f[:2] for f in t.factors) == [("R", ()), ("g", ())]]
    if not own:
        return right
    (a, b), rest = right.free_indices, [term for term in right.terms if term not in own]
    trace = right.replace(terms=rest).rename({b: a}).terms
    divisor = [Term(Fraction(1)), *(scaled(term, -1, [("d", 1)]) for term in own)]
    if not merged(term._replace(factors=()) for term in divisor):
        raise HeatKError(f"{text!r} does not fix R. For Ric = g R / d, assume 'einstein'.")
    scalar = primed(_divided(trace, divisor, text), "'")
    rest += [
        scaled(Term(c, (Factor("g", (), (a, b)), *factors), p), x.coefficient, x.parameters)
        for x in own
        for c, factors, p in scalar
    ]
    return right.replace(terms=rest)


def _equation(text: str, declared: Declarations, convention: Convention) -> Equation:
    """An equation, solved for the highest derivative that stands alone on its left."""
    if len(sides := text.split("=")) != 2 or not all(map(str.strip, sides)):
        raise HeatKError(f"{text!r} must have one = between two sides. Commas separate equations.")
    left, right = (
        written_out(in_ordinary_tensors(parse(side, convention, declared=declared)))
        for side in sides
    )
    if left.traced or right.traced:
        raise HeatKError(f"A field equation holds at a point. Take the trace out of {text!r}.")
    if left and right and set(left.free_indices) != set(right.free_indices):
        raise HeatKError(
            f"The two sides of {text!r} have different free indices. Give both the same."
        )
    alone = [t.factors[0] for t in left.terms if len(t.factors) == 1]
    if not (alone := [factor for factor in alone if is_left_side(factor, declared)]):
        raise HeatKError(f"Cannot use the equation {text!r}. Write it as {_KINDS}")
    first = max(alone, key=lambda factor: len(factor.derivatives) or 3)
    # The left side's indices are a, b, ... in the order in which they stand.
    indices = written_indices([first])
    letter = dict(zip(dict.fromkeys(indices), "abcdefgh", strict=False))
    free = {index: letter[index] for index in indices if indices.count(index) == 1}

    def named(factors: tuple[Factor, ...]) -> tuple[Factor, ...]:
        return with_dummies(factors, free, list(free.values()))

    zero = to_standard((left - right).terms, convention, declared)
    zero, lead = [term._replace(factors=named(term.factors)) for term in zero], named((first,))
    others = (scaled(term, -1) for term in zero if term.factors != lead)
    terms = _divided(others, (term for term in zero if term.factors == lead), text)
    value = algebra.collected(Expression(terms, free.values(), declared=declared))
    value = algebra.collected(_with_r(value, text)) if first.tensor == "Ric" else value
    return Equation(lead[0], value.terms, declared=declared)


def setting_with(
    assume: Assume,
    declared: Declarations = NOTHING,
    convention: str | Convention = "avramidi",
    dimension: int | None = None,
    traced: bool = False,
    integrated: bool = False,
    weyl: bool = False,
) -> Setting:
    """The setting for some assumptions. Equations are read in the convention."""
    names, equations = [], []
    spellings = {spelling for others in ASSUMPTIONS.values() for spelling in others}
    for entry in _entries(assume):
        if isinstance(entry, Equation):
            equations.append(entry)
        elif closed := re.fullmatch(r"[Cc]losed\s+\\?(\w+)", entry):
            equations.append(_closed(closed[1], declared))
        elif "=" in entry and re.sub(r"[\s_-]", "", entry.lower()) not in spellings:
            equations.append(_equation(entry, declared, resolve(convention)))
        else:
            names.append(entry)
    return Setting(
        names, dimension, traced=traced, integrated=integrated, weyl=weyl, equations=equations
    )
