"""An expression in a basis of the user's choice, and the coefficient of one term."""

import re
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from heatk._conventions import Convention, from_standard
from heatk._errors import HeatKError, HeatKWarning, unknown
from heatk._expression import Expression
from heatk._formal import common, written_out
from heatk._parameters import parameters_in
from heatk._tensors import weight
from heatk._terms import Factor, Term, scaled
from heatk.algebra import Setting

from .._parsing.parser import parse
from .._reduction.simplify import as_expression, decided, reduced
from .numbers import ONE, Coefficient, Number, Numbers, Vector, terms_of


class Basis(NamedTuple):
    """Invariants in the default convention, each with its label in text and in LaTeX."""

    dimension: int
    integrated: bool
    elements: dict[tuple[str, str], str]


BASES = {
    "weyl-euler": Basis(
        4,
        False,
        {
            ("Weyl^2", "C^2"): "C_{abcd} C_{abcd}",
            ("Euler", "E_4"): "R_{abcd} R_{abcd} - 4 R_{ab} R_{ab} + R^2",
            ("R^2", "R^2"): "R^2",
            ("Box R", r"\Box R"): "Box R",
        },
    ),
    "anomaly-6": Basis(
        6,
        True,
        {
            # -epsilon epsilon Riem Riem Riem, which is -5760 on the unit sphere.
            ("E6", "E_6"): "-8 (R^3 - 12 R R_{ab} R_{ab} + 16 R_{ab} R_{bc} R_{ca}"
            " + 24 R_{ab} R_{cd} R_{acbd} + 3 R R_{abcd} R_{abcd} - 24 R_{ab} R_{acde} R_{bcde}"
            " + 4 R_{abcd} R_{cdef} R_{efab} - 8 R_{acbd} R_{cedf} R_{eafb})",
            ("I1", "I_1"): "C_{a k l b} C_{k p q l} C_{p a b q}",
            ("I2", "I_2"): "C_{a b k l} C_{k l p q} C_{p q a b}",
            ("I3", "I_3"): "C_{kabc} (Box C_{kabc} + 4 R_{kl} C_{labc} - 6/5 R C_{kabc})",
        },
    ),
}


def _bracketed(text: str, latex: bool) -> str:
    if not (text.startswith("-") or " + " in text or " - " in text):
        return text
    return rf"\left({text}\right)" if latex else f"({text})"


def _sum(pairs: Iterable[tuple[Expression, str]], rest: str = "0", latex: bool = False) -> str:
    """Coefficients times labels, and then the rest."""
    parts = []
    for c, label in pairs:
        if c:
            # In LaTeX a coefficient brings its own brackets.
            size = c.latex() if latex else f"({c})" if len(c.terms) > 1 else str(c)
            word = _bracketed(label, latex)
            parts.append(size[:-1] + word if size in ("1", "-1") else f"{size} {word}")
            parts[-1] = size if label == "1" else parts[-1]
    first, *others = [*parts, rest] if rest != "0" or not parts else parts
    return first + "".join(f" - {p[1:]}" if p[0] == "-" else f" + {p}" for p in others)


def _bare(e: Expression) -> Expression:
    return e.replace(traced=False, integrated=False, symmetrized=False)


@dataclass(frozen=True, repr=False)
class InBasis:
    """The sum of `coefficients` times `elements`, plus `remainder`, is the expression."""

    coefficients: tuple[Coefficient, ...]
    remainder: Expression
    elements: tuple[Expression, ...]
    labels: tuple[str, ...]
    latex_labels: tuple[str, ...]

    def _written(self, latex: bool) -> str:
        e, labels = self.remainder, self.latex_labels if latex else self.labels
        rest = _bare(e).latex() if latex else str(_bare(e))
        body = _sum(zip(self.coefficients, labels, strict=True), rest, latex)
        if body == "0" or not (e.traced or e.symmetrized):
            return body
        body = rf"\left({body}\right)" if latex else f"({body})"
        name = (lambda word: rf"\operatorname{{{word}}}") if latex else str
        if e.symmetrized:
            body = f"{name('Sym')}_{{{' '.join(e.free_indices)}}}{body}"
            body = f"({body})" if e.traced else body
        return ("\\" * latex + "int ") * e.integrated + name("tr") * e.traced + body

    def __str__(self) -> str:
        return self._written(False)

    __repr__ = __str__

    def latex(self) -> str:
        """The sum as LaTeX mathematics, without delimiters."""
        return self._written(True)

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"


def _element(given: object, e: Expression) -> Expression:
    """Text or an expression in the setting of e, and not reduced."""
    given = str(given) if isinstance(given, int) else given
    if not isinstance(given, str | Expression):
        raise HeatKError(f"An element is text or an expression, not {given!r:.60}.")
    own = as_expression(given, e.convention, e.declared)
    declared = common(e, own).declared
    if own and set(own.free_indices) != set(e.free_indices):
        have, want = (", ".join(x.free_indices) or "none" for x in (own, e))
        raise HeatKError(
            f"The free indices of {given!s:.80} are {have}, and the expression's are {want}."
        )
    if own.traced > e.traced or own.integrated > e.integrated:
        raise HeatKError(
            f"{given!s:.80} stands under a trace or an integral that the expression does not. "
            "Leave it out, or take it of the expression too."
        )
    terms = (own if e.symmetrized else written_out(own)).terms
    return e.replace(terms=terms, k=None, declared=declared)


def _numbered(n: int, given: object, e: Expression) -> Expression:
    """An element of a list, whose number goes with any mistake."""
    try:
        return _element(given, e)
    except HeatKError as error:
        message = re.sub(r" \(line 1, column \d+\)", "", str(error))
        raise HeatKError(f"Element {n} of the basis: {message}") from None


def _named(name: str, e: Expression) -> tuple[Expression, list[Expression], list[Sequence[str]]]:
    """The expression in the setting of a named basis, the elements, and their labels."""
    if name not in BASES:
        raise HeatKError(f"{unknown('basis', name, list(BASES))} Or give a list of elements.")
    basis = BASES[name]
    if e.free_indices or e.dimension not in (None, basis.dimension):
        raise HeatKError(f"The basis {name!r} is for scalars in dimension {basis.dimension}.")
    e = e.replace(dimension=basis.dimension, integrated=e.integrated or basis.integrated)
    elements, labels = [], list[Sequence[str]]()
    for label, text in basis.elements.items():
        own = parse(text)
        # +Box means the metric -g, under which a scalar of weight 2n has the sign (-1)^n.
        sign = (-e.convention.box_sign) ** (weight(own.terms[0].factors) // 2)
        terms = from_standard((own * sign).terms, e.convention)
        elements.append(e.replace(terms=terms, k=None))
        # A label that is itself a formula must be true in the convention's letters.
        flipped = label[0] == text and terms[0].coefficient < 0
        labels.append(["-" * flipped + word for word in label])
    return e, elements, labels


class _Elimination:
    """Gauss's, with the combination of the elements that each row is."""

    def __init__(self, numbers: Numbers) -> None:
        self._numbers = numbers
        self._rows: list[tuple[tuple[Factor, ...], Number, Vector, list[Number]]] = []

    def divided(self, vector: Vector) -> tuple[list[Number], Vector]:
        """The coefficients of the elements so far, and what is left."""
        numbers, vector = self._numbers, dict(vector)
        found: list[Number] = [()] * len(self._rows)
        for pivot, inverse, row, combination in self._rows:
            if share := numbers.times(vector.get(pivot, ()), inverse):
                for key, x in row.items():
                    vector[key] = numbers.total(vector.get(key, ()) + numbers.times(share, x, -1))
                for n, x in enumerate(combination):
                    found[n] = numbers.total(found[n] + numbers.times(share, x))
        return found, {key: x for key, x in vector.items() if x}

    def add(self, vector: Vector) -> list[Number] | None:
        """Take one more element. If it depends on the others, give its coefficients instead."""
        found, row = self.divided(vector)
        if not row:
            return found
        # The product with the most indices goes, so that a remainder is in the simplest ones.
        pivot = max(row, key=lambda factors: sum(len(f.indices) for f in factors))
        combination = [*(self._numbers.times(x, ONE, -1) for x in found), ONE]
        self._rows.append((pivot, self._numbers.inverse(row[pivot]), row, combination))
        return None


def _coefficient(number: Number, e: Expression) -> Coefficient:
    return Coefficient(number, convention=e.convention, declared=e.declared)


def _has(e: Expression, tensor: str) -> bool:
    return any(factor.tensor == tensor for term in e.terms for factor in term.factors)


def in_basis(
    expression: Expression | str,
    elements: str | Iterable[Expression | str] | Mapping[str, Expression | str],
    *,
    convention: str | Convention = "avramidi",
) -> InBasis:
    """The expression as a combination of the elements, and a remainder.

    `elements` is a list, a dict from labels to elements, or one of the names "weyl-euler" and
    "anomaly-6". They are taken in the expression's setting, and must be independent there.

    >>> print(in_basis("R_{a b c d} R_{a b c d}", "weyl-euler"))
    2 Weyl^2 - Euler + 1/3 R^2
    """
    e = as_expression(expression, convention)
    named = isinstance(elements, str)
    if isinstance(elements, str):
        e, own, labels = _named(elements, e)
    elif isinstance(elements, Iterable):
        given = list(elements.values() if isinstance(elements, Mapping) else elements)
        own = [_numbered(n, item, e) for n, item in enumerate(given, 1)]
        labels = [(str(_bare(x)), _bare(x).latex()) for x in own]
        if isinstance(elements, Mapping):
            labels = [(str(label),) * 2 for label in elements]
    else:
        raise HeatKError(f"The elements are a list, a dict or a name, not {elements!r:.60}.")
    for x in own:
        e = e.replace(declared=e.declared | x.declared)
    numbers, texts = Numbers(e.declared), tuple(label[0] for label in labels)
    elimination, kept = _Elimination(numbers), list[int]()
    for n, x in enumerate(own):
        x = decided(reduced(x.replace(declared=e.declared)))
        # A named basis may lose an element to the setting, as Box R is lost to an integral.
        if x or not named:
            if (relation := elimination.add(numbers.vector(x.terms))) is not None:
                others = zip((_coefficient(c, e) for c in relation), kept, strict=True)
                raise HeatKError(
                    f"The elements are dependent in the expression's setting: {texts[n]} = "
                    f"{_sum((c, texts[place]) for c, place in others)}. "
                    + (
                        f"Give a list without {texts[n]}."
                        if named
                        else f"Leave element {n + 1} out."
                    )
                )
            kept.append(n)
    e = decided(reduced(e))
    found, rest = elimination.divided(numbers.vector(e.terms))
    by_place = dict(zip(kept, found, strict=True))
    return InBasis(
        tuple(_coefficient(by_place.get(n, ()), e) for n in range(len(own))),
        e.replace(terms=terms_of(rest), k=None),
        tuple(own),
        texts,
        tuple(label[1] for label in labels),
    )


def _at_powers(number: Number, powers: Mapping[str, int]) -> Number:
    """What multiplies exactly these powers of some parameters."""
    for symbol in (symbol for term in number for symbol, _ in term.parameters):
        if not symbol.isalnum() and (inside := parameters_in(symbol) & powers.keys()):
            raise HeatKError(
                f"The coefficient divides by {symbol}, so it has no part with one power of "
                f"{min(inside)}. Leave {min(inside)} out of the term."
            )
    inverse = [(name, -n) for name, n in powers.items()]
    return tuple(scaled(t, 1, inverse) for t in number if powers.items() <= set(t.parameters))


def coefficient(
    expression: Expression | str,
    term: Expression | str,
    *,
    convention: str | Convention = "avramidi",
) -> Coefficient:
    """What multiplies a term in the reduced expression. "m^2 R" picks the power of m too.

    A term that reduces to several has a coefficient only if they all agree on it. Otherwise the
    answer depends on the rest of the basis, and `in_basis` gives it.

    >>> print(coefficient("int ((xi - 1/6) R_{;a} R_{;a} + R^3)", "R Box R"))
    1/6 - xi
    """
    e = as_expression(expression, convention)
    wanted = _element(term, e)
    e, powers = e.replace(declared=wanted.declared), dict[str, int]()
    if len(wanted.terms) == 1:
        powers = {s: n for s, n in wanted.terms[0].parameters if s.isalnum() and s != "i"}
        powers = {s: n for s, n in powers.items() if s != "d" or e.dimension is None}
        inverse = [(name, -n) for name, n in powers.items()]
        wanted = wanted.replace(terms=[scaled(wanted.terms[0], 1, inverse)])
    # A result that is written with Weyl's tensor is read so.
    numbers, basis = Numbers(e.declared), Setting(weyl=_has(e, "C") and not _has(wanted, "Riem"))
    target = numbers.vector(decided(reduced(wanted, basis)).terms)
    if not target:
        raise HeatKError(f"{term} is zero in the expression's setting, so it has no coefficient.")

    def shares(terms: Iterable[Term]) -> set[Number]:
        own = numbers.vector(reduced(e.replace(terms=terms), basis).terms)
        ratios = (numbers.times(own.get(key, ()), numbers.inverse(x)) for key, x in target.items())
        return {_at_powers(ratio, powers) for ratio in ratios}

    if len(found := shares(e.terms)) > 1:
        raise HeatKError(
            f"{term} is {_bare(wanted.replace(terms=terms_of(target)))!r} in the expression's "
            "basis, so its coefficient depends on which other terms you keep. Name them all, "
            "with in_basis or --basis."
        )
    if len(target) == len(wanted.terms) == 1:
        # Terms that were typed in another basis can add to the one that the user sees.
        tensors = sorted(f.tensor for f in wanted.terms[0].factors)
        alike = [t for t in e.terms if sorted(f.tensor for f in t.factors) == tensors]
        if alike and len(alike) < len(e.terms) and shares(alike) != found:
            warnings.warn(
                f"Other terms add to {term} once the expression is reduced, and this is its "
                "coefficient then. To keep them apart, use in_basis or --basis.",
                HeatKWarning,
                stacklevel=2,
            )
    return _coefficient(found.pop(), e)
