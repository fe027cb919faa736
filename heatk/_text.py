"""Plain text, in the grammar of typed expressions."""

from __future__ import annotations

from functools import cache
from itertools import groupby

from ._conventions import letters
from ._expression import Expression
from ._terms import Factor, Term


def _power(base: str, exponent: int) -> str:
    if exponent == 1:
        return base
    return f"{base}^{exponent}" if 0 < exponent < 10 else f"{base}^{{{exponent}}}"


def text(e: Expression, limit: int | None = None) -> str:
    """The expression on one line, cut short after `limit` terms."""
    letter = letters(e.convention, e.declared)

    @cache
    def show(factor: Factor) -> str:
        tensor, derivatives, indices = factor
        script = " ".join(indices)
        if derivatives and e.declared[tensor].symmetrized:
            script += f";({' '.join(derivatives)})"
        elif derivatives:
            script += ";" + " ".join(reversed(derivatives))
        return letter[tensor] + (f"_{{{script}}}" if script else "")

    def signed(term: Term) -> str:
        words = [_power(s if s.isalnum() else f"({s})", power) for s, power in term.parameters]
        for word, run in groupby(map(show, term.factors)):
            count = len(list(run))
            words += [word] * count if "_" in word else [_power(word, count)]
        if abs(term.coefficient) != 1 or not words:
            words.insert(0, str(abs(term.coefficient)))
        return ("- " if term.coefficient < 0 else "+ ") + " ".join(words)

    if not e.terms:
        return "0"
    body = " ".join(map(signed, e.terms[:limit]))
    body = body[2:] if body[0] == "+" else "-" + body[2:]
    if limit is not None and len(e.terms) > limit:
        body += f" + ... ({len(e.terms) - limit:,} more terms; print() shows all)"
    if e.symmetrized:
        body = f"Sym_{{{' '.join(e.free_indices)}}}({body})"
    if e.traced:
        body = f"{'int ' if e.integrated else ''}tr({body})"
    return body
