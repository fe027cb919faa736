"""What would make a formula equal to an entry: a factor, a convention, a weaker kind of equality.

Reducing is linear, and a convention multiplies each term by a sign or by i, according to the
tensors in it. So the formula is reduced once, in parts whose terms get the same factor, and the
entry once, with xi a symbol. Trying a convention is then mere arithmetic.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby, product
from typing import NamedTuple

from heatk._conventions import NORMALIZATIONS, Convention, applied, conventions, scale, to_standard
from heatk._expression import Expression
from heatk._tensors import BUILT_IN, Declarations
from heatk._terms import Factor, Term, merged

from .._reduction.simplify import simplify

Monomial = tuple[Factor, ...]

# A convention multiplies these tensors by a number, and that many of those numbers make 1.
_PERIODS = {"Riem": 2, "Ric": 2, "Q": 2, "F": 4}


def _signature(term: Term, declared: Declarations) -> Monomial:
    """The fewest tensors that every convention multiplies as it does the term."""
    counts = Counter(declared[f.tensor].sign for f in term.factors)
    return tuple(
        Factor(t)
        for t, period in _PERIODS.items()
        for _ in range(counts[BUILT_IN[t].sign] % period)
    )


class Trial:
    """A formula and an entry, reduced in one setting and ready to be read in any convention."""

    def __init__(self, formula: Expression, entry: Expression) -> None:
        """Both are in Avramidi's convention. The entry is reduced, and has the symbol xi."""
        assert entry.k is not None
        self._k, self._n = entry.k, len(entry.free_indices)
        self._entry: dict[Monomial, list[Term]] = defaultdict(list)
        for term in entry.terms:
            self._entry[term.factors].append(term)
        # Each term of the formula is filed under a monomial, and keeps only its signature.
        self._formula: dict[Monomial, list[Term]] = defaultdict(list)
        parts: dict[Monomial, list[Term]] = defaultdict(list)
        for term in formula.terms:
            # The entry's own monomials are reduced already.
            if term.factors in self._entry and not any(
                s == "d" or not s.isalnum() for s, _ in term.parameters
            ):
                self._formula[term.factors].append(
                    term._replace(factors=_signature(term, formula.declared))
                )
            else:
                parts[_signature(term, formula.declared)].append(term)
        for signature, terms in parts.items():
            for term in simplify(formula.replace(terms=terms)).terms:
                self._formula[term.factors].append(term._replace(factors=signature))
        # Most conventions fail on the first few monomials, if those are of all kinds.
        monomials = list({**self._entry, **self._formula})
        step = len(monomials) // 30 + 1
        self._rounds = [monomials[::step], monomials][: 1 + (step > 1)]

    def _sides(self, monomials: list[Monomial], c: Convention) -> list[dict[object, Fraction]]:
        filed = [(m, term) for m in monomials for term in self._formula.get(m, ())]
        signed = to_standard((term for _, term in filed), c)
        formula = (t._replace(factors=m) for (m, _), t in zip(filed, signed, strict=True))
        table = (term for m in monomials for term in self._entry.get(m, ()))
        entry = to_standard(applied(table, c, self._k, self._n), c)
        return [{t[1:]: t.coefficient for t in merged(side)} for side in (formula, entry)]

    def ratio(self, convention: Convention) -> Fraction | None:
        """The formula over the entry, both in the convention, if that is a number other than 0."""
        ratios = set()
        for monomials in self._rounds:
            formula, entry = self._sides(monomials, convention)
            if formula.keys() != entry.keys():
                return None
            ratios = {Fraction(formula[key], entry[key]) for key in entry}
            if len(ratios) > 1:
                return None
        return ratios.pop() if ratios else Fraction(1)


class Finding(NamedTuple):
    """The formula is `ratio` times the entry in a convention, here given in words."""

    ratio: Fraction
    convention: str = ""

    def sentence(self, *conditions: str) -> str:
        """The finding, which holds on some conditions such as "under the trace"."""
        where = [f"in the convention {self.convention}"] * bool(self.convention)
        what = "equal" if self.ratio == 1 else f"{self.ratio} times the entry"
        verb = "would be" if where else "is"
        return " ".join(filter(None, ("It", verb, what, ", ".join([*where, *conditions])))) + "."


def _distance(changes: dict[str, object]) -> int:
    """A sign of curvature, potential or F is likelier than the sign of Box or another xi."""
    return 2 * len(changes) + ("box_sign" in changes) + ("xi" in changes)


@dataclass(frozen=True)
class Search:
    """The conventions around a chosen one. `xi` is the coupling in all, if it is fixed.

    `van_vleck` is that of the trial's entry.
    """

    chosen: Convention
    xi: object
    k: int
    n: int
    van_vleck: str

    def _ratio(self, trial: Trial, c: Convention) -> Fraction | None:
        if self.n > 1 and c.van_vleck != self.van_vleck:
            return None
        return trial.ratio(c if self.xi is None else c.replace(xi=self.xi))

    def _changes(self) -> list[dict[str, object]]:
        """Each choice of the signs and of a usual xi, as the fields that differ. Fewest first."""
        c = self.chosen
        signs = ("potential_sign", "ricci_sign", "riemann_sign")
        choices: dict[str, Iterable[object]] = dict.fromkeys(signs, (1, -1))
        choices |= {"commutator_factor": ("1", "-1", "i", "-i"), "box_sign": (1, -1)}
        if self.xi is None:
            choices["xi"] = dict.fromkeys([c.xi, 0, Fraction(1, 6), Fraction(-1, 6)])
        choices["van_vleck"] = [self.van_vleck]
        changes = (
            {key: v for key, v in zip(choices, values, strict=True) if v != getattr(c, key)}
            for values in product(*choices.values())
        )
        return sorted(changes, key=_distance)

    def _described(self, changes: dict[str, object], ratio: Fraction) -> Finding:
        """A ratio that is the work of another normalization is named as that."""
        wanted = ratio * scale(self.chosen, self.k, self.n)
        for name in NORMALIZATIONS if ratio != 1 else ():
            if scale(Convention(normalization=name), self.k, self.n) == wanted:
                changes, ratio = changes | {"normalization": name}, Fraction(1)
                break
        fields = " and ".join(f"{key}: {value}" for key, value in changes.items())
        return Finding(ratio, f"{self.chosen.name} with {fields}" if fields else "")

    def _unnamed(self, trial: Trial) -> Iterator[Finding]:
        """The smallest changes that make the formula a multiple of the entry."""
        for _, group in groupby(self._changes(), key=_distance):
            ratios = ((d, self._ratio(trial, self.chosen.replace(**d))) for d in group)
            if found := [self._described(d, ratio) for d, ratio in ratios if ratio]:
                yield from [f for f in found if f.ratio == 1] or found[:1]
                return

    def findings(self, trial: Trial) -> list[Finding]:
        """The simplest accounts of the formula. A multiple elsewhere is the last resort."""
        own = self._ratio(trial, self.chosen)
        if own == 1:
            return [Finding(own)]
        others = (c for c in conventions().values() if c != self.chosen)
        named = [Finding(ratio, c.name) for c in others if (ratio := self._ratio(trial, c))]
        exact = [f for f in named if f.ratio == 1]
        found = exact or [f for f in self._unnamed(trial) if f.convention]
        if own:
            return [Finding(own), *found]
        if named and not exact:
            best = [f for f in named if f.ratio > 0] or named
            return [f for f in found if f.ratio == 1] + best
        return found
