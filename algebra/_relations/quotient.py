"""The reduced form under assumptions, in one dimension, or under an integral.

The rules rewrite single factors. What is left is divided by the relations between several:
total derivatives, the identities of the dimension, and the conditions on constant fields.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import chain, combinations_with_replacement

from gmpy2 import mpq

from heatk._errors import HeatKError

from .._jets.geometry import geometry
from .._jets.ordinary import ordinary_factors, simplified
from .._monomials.encoding import (
    EPSILON,
    FIELD,
    RIEMANN,
    TRACE,
    Memo,
    Sum,
    Terms,
    factors_of,
    kind_of,
    open_labels,
    parts,
    weight,
)
from .._monomials.line import on_a_line
from .._monomials.linear import added
from .._setting import Setting
from . import epsilon
from .dimension import identities, within_reach
from .integrability import conditions
from .integration import Fields, divergence, fields_of, shapes_of, vectors
from .rules import rules_for
from .shell import Shell
from .span import Relation, Span, modulo, preference

# What the leading parts of the relations keep: fields, weight, and whether there is an epsilon.
_Class = tuple[Fields, int, bool]


def _without(terms: Sum, values: dict[bytes, Sum]) -> Sum:
    return added((b, c * e) for s, c in terms.items() for b, e in values.get(s, {s: 1}).items())


class Quotient:
    """The reduction of tensors with the same open labels, in one setting."""

    def __init__(self, setting: Setting, labels: bytes, shell: Shell) -> None:
        self._setting, self._sector, self._shell = setting, setting.sector, shell
        self._rules = rules_for(Setting(setting.assumptions, setting.dimension), shell)
        self._labels, self._marks = labels, TRACE * setting.traced
        self._field = self._sector.kinds["F"]
        self._spans = Memo(self._span)
        # A scalar on a line has a closed form, which needs no list of identities.
        self._line = self._sector.line and not labels

    def _joined(self, terms: Sum) -> Sum:
        if not self._sector.line:
            return terms
        # A tensor takes the closed form where the identities are too many to list.
        own = {s: c for s, c in terms.items() if self._line or not self._lists(*self._kept(s))}
        return {s: c for s, c in terms.items() if s not in own} | dict(on_a_line(own.items()))

    def _normal(self, terms: Terms) -> Sum:
        return self._joined(self._rules.normal(terms))

    def reduced(self, terms: Terms) -> Sum:
        """Ordinary monomials in the preferred basis monomials."""
        if not self._shell.rules:
            return modulo(self._normal(terms), self._class, self._spans.__getitem__, self._normal)
        return _without(self._on_shell(terms), self._charges if self._setting.integrated else {})

    def _rank(self, state: bytes) -> tuple[int, int, int]:
        return self._rules.equations.rank(fields_of(state), weight(state))

    def _on_shell(self, given: Terms) -> Sum:
        """As `modulo`, but by rank, since an equation can lower the number of fields."""
        terms, done = self._normal(given), None
        most: dict[int, int] = {}
        while ranks := {s: r for s in terms for r in [self._rank(s)] if done is None or r > done}:
            done = min(ranks.values())
            # Among terms of one weight, each derivative can end up on a field of its own. More
            # fields than that are powers of an undifferentiated one, which would grow for ever.
            start = max(rank[1] for rank in ranks.values() if rank[0] == done[0])
            if self._setting.integrated and done[1] > most.setdefault(done[0], start - 2 * done[0]):
                raise HeatKError(
                    "Integrating by parts with these field equations makes ever higher powers of a "
                    "field. Use them at a point, or redefine the field so that the right side of "
                    "its equation has fewer derivatives."
                )
            classes: dict[_Class, Sum] = defaultdict(dict)
            for state in (state for state, rank in ranks.items() if rank == done):
                classes[self._class(state)][state] = terms[state]
            zero = added(
                t for key, own in classes.items() for t in self._spans[key].cancelling(own)
            )
            terms = added(chain(terms.items(), self._normal(zero.items()).items()))
        return terms

    @cached_property
    def _charges(self) -> dict[bytes, Sum]:
        """What follows from the currents that the linear equations conserve, and the full do not.

        Their divergences have no leading part. They are linear or quadratic, like nabla phi.
        """
        kinds = {kind_of(rule.left) for rule in self._shell.rules} | self._shell.closed
        ordered = sorted(kinds - {RIEMANN}, key=lambda kind: kind.prefix)
        currents = (
            vector
            for count in (1, 2)
            for fields in combinations_with_replacement(ordered, count)
            for total in (2 * count + 1, 2 * count + 2)
            for odd in (False, True)[: 1 + (self._setting.dimension == 4)]
            for vector in self._vectors(fields, total, odd)
        )
        found: dict[bytes, Sum] = {}
        for vector in currents:
            if row := _without(self._on_shell(divergence(vector)), found):
                first = min(sorted(row, key=preference, reverse=True), key=self._rank)
                inverse = mpq(-1) / row.pop(first)
                new = {first: {state: inverse * c for state, c in row.items()}}
                found = {state: _without(value, new) for state, value in found.items()} | new
        return found

    def misses_currents(self) -> bool:
        """Whether the linear equations may conserve currents beyond those of `_charges`."""
        lefts = [parts(rule.left) for rule in self._shell.rules]
        forms = [kind for kind, _, own in lefts if len(own) == 1] + [*self._shell.closed]
        sources = any(rule.right and len(parts(rule.left)[2]) == 1 for rule in self._shell.rules)
        constant = self._setting.curvature in ("einstein", "constant")
        return (
            any(kind.rank and len(own) == 2 for kind, _, own in lefts)
            or (sources and any(kind.rank % 2 for kind in forms))
            or (constant and all(kind is not RIEMANN for kind, _, _ in lefts))
        )

    @cached_property
    def condition(self) -> tuple[int, Sum]:
        """A consequence of the equations that the rules miss, after its number of indices."""
        pointwise = self._setting.replace(traced=False, integrated=False)
        for count, terms in self._rules.equations.conditions():
            # Bianchi's identities come first, or each derivative would be its own rule.
            bare = simplified(geometry(self._sector), (self._rules.contracted(*t) for t in terms))
            own = [(b"".join(ordinary_factors(state)), c) for state, c in bare.items()]
            if left := quotient(pointwise, open_labels(count), self._shell).reduced(own):
                return count, left
        return 0, {}

    @staticmethod
    def _kept(state: bytes) -> _Class:
        return fields_of(state), weight(state), EPSILON.prefix in state

    def _class(self, state: bytes) -> _Class:
        fields, total, odd = self._kept(state)
        if self._sector.constant:
            # The conditions trade curvature for F. They keep the other fields, and whether there
            # is any F, unless a matrix with indices feels both.
            others = tuple(kind for kind in fields if kind not in (RIEMANN, self._field))
            both = self._field is FIELD and any(kind.matrix and kind.rank for kind in others)
            fields = (self._field,) * (both or self._field in fields) + others  # type: ignore[assignment]
        return fields, total, odd

    def _span(self, where: _Class) -> Span:
        relations = self._of_constants if self._sector.constant else self._of_any
        return Span(relations(*where), lambda terms: self._joined(self._rules.leading(terms)))

    def _vectors(self, fields: Fields, total: int, odd: bool) -> Iterator[bytes]:
        own = epsilon.axial_vectors(fields, total) if odd else vectors(fields, total, self._line)
        return filter(self._rules.keeps, own)

    def _of_any(self, fields: Fields, total: int, odd: bool) -> Iterator[Relation]:
        if self._setting.integrated:
            yield from map(divergence, self._vectors(fields, total, odd))
        yield from self._of_dimension(fields, total, odd)

    def reaches(self, monomial: bytes) -> bool:
        """Whether all the identities of the dimension are used on such terms."""
        return self._sector.line or self._lists(*self._kept(monomial))

    def _lists(self, fields: Fields, total: int, odd: bool) -> bool:
        if odd:
            return epsilon.within_reach(fields, total, self._labels)
        dimension = self._setting.dimension
        return not dimension or within_reach(dimension, fields, total, self._labels)

    def _of_dimension(self, fields: Fields, total: int, odd: bool) -> Iterator[Relation]:
        if not self._setting.dimension or self._line or not self._lists(fields, total, odd):
            return
        for shape in shapes_of(fields, total, self._setting.traced):
            if odd:
                found = epsilon.schouten(shape, self._labels, self._marks)
                yield from (relation for rest, relation in found if self._rules.keeps(rest))
            else:
                yield from identities(self._rules, shape, self._labels, self._marks)

    def _of_constants(self, fields: Fields, total: int, odd: bool) -> Iterator[Relation]:
        others = [kind for kind in fields if kind is not self._field]
        charged, count = len(others) < len(fields), total // 2 - len(others)
        both = charged and any(kind.matrix and kind.rank for kind in others)

        def family(count: int, strengths: int) -> Fields:
            kinds = [*others, *[RIEMANN] * (count - strengths), *fields[:1] * strengths]
            return tuple(sorted(kinds, key=lambda kind: kind.prefix))

        for strengths in range(not both, count + 1) if charged else [0]:
            yield from self._of_dimension(family(count, strengths), total, odd)
        for strengths in range(count if charged else min(count, 1)):
            if not self._sector.curved and strengths < count - 1:
                continue
            for shape in shapes_of(family(count - 1, strengths), total, self._setting.traced):
                derived = [kind_of(h) for h in factors_of(shape) if h != kind_of(h).head()]
                acted_on = self._field is FIELD and derived[0].matrix
                if len(derived) == 1 and charged == (strengths > 0 or acted_on):
                    marks = self._marks + EPSILON.head() * odd
                    yield from conditions(self._rules, shape, self._labels, marks)


quotient = lru_cache(maxsize=32)(Quotient)


def reduced_in(setting: Setting, labels: bytes, terms: Terms) -> Sum:
    """Ordinary monomials with these open labels, in the basis of a setting without equations."""
    return quotient(setting, labels, Shell()).reduced(terms)
