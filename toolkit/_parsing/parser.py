"""From text to an expression: clean the page, follow the grammar, and warn of what is in doubt."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from heatk._conventions import Convention, resolve
from heatk._errors import HeatKError, HeatKWarning
from heatk._expression import Expression
from heatk._limits import MAX_LENGTH
from heatk._tensors import NOTHING, Declarations, weight
from heatk._terms import Term, index_order
from heatk._wellformed import check_declared
from heatk.algebra import reduced
from heatk.generator._progress import working

from .arithmetic import collected, negated, unmarked
from .grammar import Grammar
from .lexer import Findings, Mistake, Tokens
from .page import Page
from .products import INTEGRATED, TRACED, Value
from .symbols import Symbols

# Up to this weight it is quick to reduce two readings. Heavier ones are taken to differ.
_QUICK_WEIGHT = 8


class Reading:
    """One text as it is read. In a `whole` equation, a prefactor may stand too."""

    def __init__(
        self, text: str, convention: Convention, declared: Declarations, whole: bool
    ) -> None:
        self.convention, self.whole = convention, whole
        self.declared = check_declared(declared, convention)
        self.findings = Findings()
        letters = convention.potential, convention.field_strength, *declared
        self.page = Page(text, letters, self.findings)

    def value(self, text: str, start: int) -> Value:
        """The value of a part of the cleaned page."""
        with working("reading the characters of a formula", len(text)) as progress:

            def grammar(findings: Findings, restack: str | None = None) -> Grammar:
                symbols = Symbols(self.convention, self.declared, findings, self.whole)
                return Grammar(
                    Tokens(text, start, findings, set(self.declared)), symbols, progress, restack
                )

            typed = grammar(self.findings)
            value = typed.whole()
            typed.symbols.check_uses()
            for kind, at in typed.stacks.items():
                try:
                    same = self._same(value, grammar(Findings(), kind).whole())
                except (Mistake, HeatKError):
                    same = False
                if not same:
                    self.findings.doubt(
                        at,
                        "This stacked index is read last, as typed. It prints the same as if it "
                        "came first, which gives another value. Stagger the indices, as in "
                        "R^{a}{}_{b c d} or R_{b c d}{}^{a}.",
                    )
        return value

    def _same(self, a: Value, b: Value) -> bool:
        terms = collected(a.terms + negated(b.terms), 0)
        listed = any(self.declared[f.tensor].symmetrized for term in terms for f in term.factors)
        if listed or any(weight(term.factors, self.declared) > _QUICK_WEIGHT for term in terms):
            return False
        # What vanishes for Riemann's tensor does for Weyl's.
        terms = [
            Term(c, tuple(f._replace(tensor="Riem") if f.tensor == "C" else f for f in fs), p)
            for c, fs, p in terms
        ]
        return not reduced(self.expression(a._replace(terms=terms, under=min(a.under, TRACED))))

    def expression(self, value: Value) -> Expression:
        """The value as a result."""
        return Expression(
            collected(map(unmarked, value.terms), 0),
            sorted(value.free, key=index_order),
            convention=self.convention,
            declared=self.declared,
            symmetrized=value.symmetrized,
            traced=value.under >= TRACED,
            integrated=value.under == INTEGRATED,
        )


@contextmanager
def reading(
    text: str, convention: Convention, declared: Declarations = NOTHING, whole: bool = False
) -> Iterator[Reading]:
    """Read a text, and show each mistake and each doubt at its place in it."""
    if not isinstance(text, str):
        raise HeatKError(f"An expression is typed as text, not as {type(text).__name__}.")
    if len(text) > MAX_LENGTH:
        raise HeatKError(f"The expression is longer than the limit, {MAX_LENGTH:,} characters.")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    try:
        yield (reader := Reading(text, convention, declared, whole))
    except Mistake as mistake:
        raise mistake.shown_in(text) from None
    for message, position in reader.findings.doubts.items():
        # The fourth frame is the caller of `parse`.
        warnings.warn(str(Mistake(position, message).shown_in(text)), HeatKWarning, stacklevel=4)


def parse(
    text: str, convention: str | Convention = "avramidi", *, declared: Declarations = NOTHING
) -> Expression:
    """Read plain text or LaTeX in a convention's letters, and expand it. Nothing is reduced.

    `declared` gives further tensors and parameters.

    >>> print(parse("nabla_a [F_{a b}, Q]"))
    F_{a b;a} Q + F_{a b} Q_{;a} - Q_{;a} F_{a b} - Q F_{a b;a}
    """
    with reading(text, resolve(convention), declared) as reader:
        page = reader.page
        page.check_name(0, " `heatk compare` divides by a number there.")
        return reader.expression(reader.value(page.text, page.start))
