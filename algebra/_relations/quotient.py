"""The reduced form under assumptions, in one dimension, or under an integral.

The rules rewrite single factors. What is left is divided by the relations between several:
total derivatives, the identities of the dimension, and the conditions on constant fields.
"""

from collections.abc import Iterator
from functools import lru_cache

from .._monomials.encoding import (
    FIELD,
    RIEMANN,
    TRACE,
    Memo,
    Sum,
    Terms,
    factors_of,
    kind_of,
    weight,
)
from .._monomials.line import on_a_line
from .._setting import Setting
from .dimension import identities, within_reach
from .integrability import conditions
from .integration import Fields, divergence, fields_of, shapes_of, vectors
from .rules import rules_for
from .span import Relation, Span, modulo
from .weyl import in_weyl_basis


class _Quotient:
    """The reduction of tensors with the same open labels, in one setting."""

    def __init__(self, setting: Setting, labels: bytes) -> None:
        self._setting, self._sector = setting, setting.sector
        self._rules = rules_for(Setting(setting.assumptions, setting.dimension))
        self._labels, self._marks = labels, TRACE * setting.traced
        self._field = self._sector.kinds["F"]
        self._spans = Memo(self._span)
        # A scalar on a line has a closed form, which needs no list of identities.
        self._line = self._sector.line and not labels

    def _joined(self, terms: Sum) -> Sum:
        return dict(on_a_line(terms.items())) if self._line else terms

    def reduced(self, terms: Terms) -> Sum:
        """Ordinary monomials in the preferred basis monomials."""

        def normal(terms: Terms) -> Sum:
            return self._joined(self._rules.normal(terms))

        return modulo(normal(terms), self._class, self._spans.__getitem__, normal)

    def _class(self, state: bytes) -> tuple[Fields, int]:
        """What the leading parts of the relations keep."""
        fields = fields_of(state)
        if self._sector.constant:
            # The conditions trade curvature for F. They keep the other fields, and whether there
            # is any F, unless a matrix with indices feels both.
            others = tuple(kind for kind in fields if kind not in (RIEMANN, self._field))
            both = self._field is FIELD and any(kind.matrix and kind.rank for kind in others)
            fields = (self._field,) * (both or self._field in fields) + others  # type: ignore[assignment]
        return fields, weight(state)

    def _span(self, where: tuple[Fields, int]) -> Span:
        relations = self._of_constants if self._sector.constant else self._of_any
        return Span(relations(*where), lambda terms: self._joined(self._rules.leading(terms)))

    def _of_any(self, fields: Fields, total: int) -> Iterator[Relation]:
        if self._setting.integrated:
            own = vectors(fields, total, self._line)
            yield from map(divergence, filter(self._rules.keeps, own))
        yield from self._of_dimension(fields, total)

    def _of_dimension(self, fields: Fields, total: int) -> Iterator[Relation]:
        dimension = self._setting.dimension
        if dimension and not self._line and within_reach(dimension, fields, total, self._labels):
            for shape in shapes_of(fields, total, self._setting.traced):
                yield from identities(self._rules, shape, self._labels, self._marks)

    def _of_constants(self, fields: Fields, total: int) -> Iterator[Relation]:
        others = [kind for kind in fields if kind is not self._field]
        charged, count = len(others) < len(fields), total // 2 - len(others)
        both = charged and any(kind.matrix and kind.rank for kind in others)

        def family(count: int, strengths: int) -> Fields:
            kinds = [*others, *[RIEMANN] * (count - strengths), *fields[:1] * strengths]
            return tuple(sorted(kinds, key=lambda kind: kind.prefix))

        for strengths in range(not both, count + 1) if charged else [0]:
            yield from self._of_dimension(family(count, strengths), total)
        for strengths in range(count if charged else min(count, 1)):
            if not self._sector.curved and strengths < count - 1:
                continue
            for shape in shapes_of(family(count - 1, strengths), total, self._setting.traced):
                derived = [kind_of(h) for h in factors_of(shape) if h != kind_of(h).head()]
                acted_on = self._field is FIELD and derived[0].matrix
                if len(derived) == 1 and charged == (strengths > 0 or acted_on):
                    yield from conditions(self._rules, shape, self._labels, self._marks)


_quotient = lru_cache(maxsize=16)(_Quotient)


def reduced_in(setting: Setting, labels: bytes, terms: Terms) -> Sum:
    """Ordinary monomials with these open labels, in the basis of a setting."""
    reduced = _quotient(setting.replace(weyl=False), labels).reduced
    return in_weyl_basis(reduced(terms), reduced) if setting.weyl else reduced(terms)
