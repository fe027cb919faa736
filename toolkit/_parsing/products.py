"""The bookkeeping of one typed product or sum: its indices, traces and symmetrizations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from heatk._tensors import BUILT_IN
from heatk._terms import Factor, Term, index_order, renamed

from .arithmetic import ONE, Arithmetic, collected, only_symmetrized
from .lexer import Mistake
from .scripts import MARKS, Item

PLAIN, TRACED, INTEGRATED = range(3)
# Numbers and parameters count here too.
MAX_WRITTEN_FACTORS = 200
_WITH_A_LIST = {tensor.ordered: name for name, tensor in BUILT_IN.items()}


class Value(NamedTuple):
    """A part of the input. `free` gives the position of each free index.

    With `symmetrized`, the average over the orders of the free indices is still to be taken.
    """

    terms: list[Term]
    free: dict[str, int]
    position: int
    under: int = PLAIN
    symmetrized: bool = False


def written_out(value: Value, arithmetic: Arithmetic) -> Value:
    """The value with its average taken."""
    if not value.symmetrized:
        return value
    terms = arithmetic.averaged(value.terms, list(value.free), 1, value.position)
    return value._replace(terms=terms, symmetrized=False)


def check_implied(value: Value, squared: bool = False) -> None:
    """Refuse indices that were left out, as in Ric or nabla R, unless one tensor is squared."""
    places = [place for index, place in value.free.items() if index[0] == "'"]
    if places and not (squared and all(len(term.factors) == 1 for term in value.terms)):
        raise Mistake(
            min(places),
            "Indices can be left out only in the square of one tensor, such as C^2 or "
            "(nabla R)^2. Write them, as in F_{a b} or nabla_a.",
        )


def _listed(indices: Iterable[str]) -> str:
    return " ".join(sorted(indices, key=index_order)) or "none"


def total(parts: Sequence[Value], arithmetic: Arithmetic) -> Value:
    """The sum of parts that have the same free indices. A plain zero fits with any."""
    at = parts[0].position
    parts = [part for part in parts if part.terms or part.free] or parts[:1]
    first = parts[0]
    for part in parts:
        if part.free.keys() != first.free.keys():
            check_implied(first)
            check_implied(part)
            extra = [place for index, place in part.free.items() if index not in first.free]
            raise Mistake(
                min(extra, default=part.position),
                f"The free indices differ: this term has {_listed(part.free)}, and the first has "
                f"{_listed(first.free)}.",
            )
        if part.under != first.under:
            raise Mistake(
                part.position,
                "All terms must stand under the same trace and integral: write tr(A + B), or "
                "int tr(A + B).",
            )
    symmetrized = all(part.symmetrized for part in parts)
    terms: list[Term] = []
    for part in parts:
        terms += (part if symmetrized else written_out(part, arithmetic)).terms
        arithmetic.check_count(len(terms), part.position)
    return Value(collected(terms, at), first.free, at, first.under, symmetrized)


class _Group(NamedTuple):
    """Indices in round or square brackets, each under a marked name of its own."""

    closing: str
    position: int
    slots: list[str]
    # Only indices at this height take part. With None, all do.
    upper: bool | None = None


class Product:
    """Factors from left to right. Every index in them passes through `slots` or `use`."""

    def __init__(self, arithmetic: Arithmetic, position: int) -> None:
        self._arithmetic = arithmetic
        self._position = position
        self._terms = [Term(ONE)]
        self._free: dict[str, int] = {}
        self._summed: set[str] = set()
        self._groups: list[_Group] = []
        self._open: _Group | None = None
        self._barred = False
        self._under = PLAIN
        self._length = 0
        self._outside: set[str] = set()
        self._average: Value | None = None

    def use(self, index: str, position: int) -> None:
        """Count an appearance of an index."""
        if index in self._free:
            del self._free[index]
            self._summed.add(index)
        elif index in self._summed:
            raise Mistake(position, f"The index {index} is used three times in this term.")
        else:
            self._free[index] = position

    def implied(self, position: int) -> str:
        """An index that the author left out."""
        index = self._arithmetic.mark()
        self.use(index, position)
        return index

    def _bracket(self, item: Item, any_height: bool) -> None:
        mark, position, upper = item
        if mark in "([" and not self._open:
            height = None if any_height else upper
            self._open = _Group(")" if mark == "(" else "]", position, [], height)
            self._groups.append(self._open)
        elif self._open and mark == "|":
            self._barred = not self._barred
        elif self._open and mark == self._open.closing and not self._barred:
            if self._open.upper not in (upper, None):
                raise Mistake(position, "Close this bracket at the height at which it opens.")
            self._open = None
        else:
            raise Mistake(position, f"This {mark} does not fit the brackets among the indices.")

    def slots(self, items: Sequence[Item]) -> tuple[list[str], list[str]]:
        """The indices of a script before its first semicolon, and those after it."""
        own: list[str] = []
        applied: list[str] = []
        target = own
        for place, (item, position, upper) in enumerate(items):
            if item == ";":
                target, semicolon = applied, position
            elif item in MARKS:
                texts = [text for text, _, _ in items]
                # A whole list of derivatives, as in Z_{;(a}{}^{a)}, has its summed pairs inside.
                listed = texts[place - 1 : place + 1] == [";", "("] and texts[-1] == ")"
                self._bracket(items[place], listed)
            else:
                self.use(item, position)
                if self._open and not self._barred and self._open.upper in (upper, None):
                    # Slots are permuted, not names: the partner of a summed index stays put.
                    item += self._arithmetic.mark()
                    self._open.slots.append(item)
                target.append(item)
        if target is applied and not applied:
            raise Mistake(semicolon, "No index follows this semicolon.")
        return own, applied

    def tensor(
        self, name: str, own: list[str], applied: list[str], outer: Sequence[str], at: int
    ) -> list[Term]:
        """A tensor with derivatives behind it and in front. A list in () stays symmetrized."""
        if name == "g" and (applied or outer):
            return []
        derivatives = (*outer, *reversed(applied))
        last = self._groups[-1] if self._groups and not self._open else None
        listed = self._arithmetic.declared[name].symmetrized
        twin = name if listed else _WITH_A_LIST.get(name)
        if twin and last and last.closing == ")" and last.slots == [*outer, *applied]:
            name, derivatives = twin, tuple(s.partition("'")[0] for s in self._groups.pop().slots)
        elif listed and len(derivatives) > 1 and derivatives != derivatives[:1] * 2:
            raise only_symmetrized(name, at)
        return [Term(ONE, (Factor(name, derivatives, tuple(own)),))]

    def multiply(self, terms: list[Term], at: int, under: int = PLAIN) -> None:
        """Multiply from the right by terms whose indices are already counted."""
        self._length += 1
        if self._length > MAX_WRITTEN_FACTORS:
            raise Mistake(at, f"This product is longer than the limit, {MAX_WRITTEN_FACTORS}.")
        if under and self._under:
            raise Mistake(at, "A product of two traces cannot be expressed.")
        if under:
            self._under = under
            self._outside = {f.tensor for term in self._terms for f in term.factors}
        elif self._under:
            self._outside.update(f.tensor for term in terms for f in term.factors)
        matrices = (self._arithmetic.declared[name].matrix for name in self._outside)
        if self._outside and (self._under == INTEGRATED or any(matrices)):
            raise Mistake(at, "A factor outside the trace or the integral must go inside it.")
        self._terms = self._arithmetic.product(self._terms, terms, at)

    def enclose(self, value: Value) -> list[Term]:
        """Count the free indices of a bracket, and keep its summed ones apart."""
        for index, position in value.free.items():
            self.use(index, position)
        terms = self._arithmetic.enclosed(value.terms, value.free, value.position)
        if value.symmetrized and not self._average:
            # The average can wait to the end if these slots keep names of their own until then.
            self._average = value
            slots = {index: index + self._arithmetic.mark() for index in value.free}
            self._groups.append(_Group("Sym", value.position, list(slots.values())))
            return [Term(c, renamed(f, slots), p) for c, f, p in terms]
        return written_out(value._replace(terms=terms), self._arithmetic).terms

    def value(self) -> Value:
        """The finished product."""
        if self._open:
            raise Mistake(self._open.position, "This bracket among the indices is not closed.")
        terms = self._terms
        waiting = bool(self._average and self._average.free == self._free)
        for closing, at, slots, _ in self._groups:
            if closing != "Sym" or not waiting:
                terms = self._arithmetic.averaged(terms, slots, -1 if closing == "]" else 1, at)
            names = {slot: slot.partition("'")[0] for slot in slots}
            terms = [Term(c, renamed(f, names), p) for c, f, p in terms]
        if len(terms) == 1 and not terms[0].coefficient:
            terms = []
        return Value(terms, self._free, self._position, self._under, waiting)
