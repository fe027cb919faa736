"""Assumptions that rewrite one factor at a time, such as Ric = g R / d.

Their differential consequences come from the ordinary basis. There, a derivative of Riemann with
any trace is already written through Ric and R, so no rule is needed for div Riem or Box Riem. The
traceless jets that remain are free, because Einstein's equations can be solved order by order.
"""

from collections.abc import Iterator
from functools import cache

from gmpy2 import mpq

from .._functions import symbol
from .._jets.geometry import geometry
from .._jets.ordinary import ordinary_factors, simplified
from .._monomials.encoding import (
    DIMENSION,
    KINDS,
    METRIC,
    OPEN,
    RIEMANN,
    Memo,
    Rational,
    Sum,
    Terms,
    factors_of,
    is_deep,
    parts,
    renumbered,
    without_metrics,
)
from .._monomials.linear import added
from .._monomials.polynomial import reduced_sum
from .._setting import Setting, require_weyl
from .span import Relation, traces

WEYL = KINDS["C"]

# The labels that a new Ric or R is traced over.
_T, _U = OPEN - 1, OPEN - 2


def _g(a: int, b: int) -> bytes:
    return METRIC(bytes((a, b)))


def _scalar(derivatives: bytes) -> bytes:
    return RIEMANN(bytes((_T, _U, _T, _U)), derivatives)


def _scalar_part(slots: bytes, derivatives: bytes, number: Rational) -> Relation:
    """A multiple of R (g_ac g_bd - g_ad g_bc)."""
    a, b, c, d = slots
    scalar = _scalar(derivatives)
    return [(scalar + _g(a, c) + _g(b, d), number), (scalar + _g(a, d) + _g(b, c), -number)]


def _traced_part(slots: bytes, derivatives: bytes, sign: int, dimension: Rational) -> Relation:
    """Riemann minus Weyl, times a sign."""
    a, b, c, d = slots
    value = _scalar_part(slots, derivatives, -sign / ((dimension - 1) * (dimension - 2)))
    for p, q, r, s, own in (a, c, b, d, 1), (a, d, b, c, -1), (b, c, a, d, -1), (b, d, a, c, 1):
        ricci = RIEMANN(bytes((_T, r, _T, s)), derivatives)
        value.append((ricci + _g(p, q), sign * own / (dimension - 2)))
    return value


def _einstein(slots: bytes, dimension: Rational) -> Relation:
    """Riemann with one trace, as g R / d."""
    i, j = (i for i, label in enumerate(slots) if label < OPEN and slots.count(label) == 2)
    if i // 2 == j // 2:
        return []
    sign = 1 if j - i == 2 else -1
    return [(_scalar(b"") + METRIC(slots.replace(slots[i : i + 1], b"")), sign / dimension)]


class Rules:
    """The basis that is left in a setting, before any relation between several factors."""

    def __init__(self, setting: Setting) -> None:
        self.dimension, self.sector = setting.dimension, setting.sector
        self._curvature = setting.curvature
        self._values = Memo(self._value)

    @property
    def _d(self) -> Rational:
        return mpq(self.dimension) if self.dimension else symbol("d")

    def _value(self, factor: bytes) -> Relation | None:
        """What a factor is replaced by, or None if it stays."""
        kind, slots, derivatives = parts(factor)
        if kind is WEYL:
            require_weyl(self.dimension)
            riemann = RIEMANN(slots, derivatives)
            if traces(riemann) or self._curvature in ("none", "constant", "ricci"):
                return []
            return [(riemann, 1), *_traced_part(slots, derivatives, -1, self._d)]
        if derivatives and self.sector.constant:
            return []
        match self._curvature if kind is RIEMANN else None, traces(factor):
            case ("none", _) | ("ricci-flat", 1 | 2):
                return []
            case ("constant", _) | ("einstein", 1 | 2) if derivatives:
                return []
            case "constant" | "scalar", 0 | 1:
                return _scalar_part(slots, derivatives, 1 / (self._d * (self._d - 1)))
            case "ricci", 0:
                return _traced_part(slots, derivatives, 1, self._d)
            case "einstein", 1:
                return _einstein(slots, self._d)
        return None

    def keeps(self, monomial: bytes) -> bool:
        """Whether no rule applies."""
        return all(self._values[factor] is None for factor in factors_of(monomial))

    def _rewritten(self, monomial: bytes, number: Rational) -> Iterator[tuple[bytes, Rational]]:
        """Apply one rule, and contract the metrics that it makes."""
        factors = factors_of(monomial)
        options = [(i, v) for i, f in enumerate(factors) if (v := self._values[f]) is not None]
        i, value = min(options, key=lambda option: len(option[1]))
        others = b"".join(factors[:i] + factors[i + 1 :])
        for product, c in value:
            term = without_metrics(product + others)
            if DIMENSION in term:
                term, c = term.replace(DIMENSION, b""), c * self._d ** term.count(DIMENSION)
            yield renumbered(term), c * number

    def _applied(self, terms: Terms, graded: bool) -> Terms:
        """Apply the rules until none is left, adding up like terms after each."""
        while terms:
            commuting: Relation = []
            ordered: Relation = []
            for monomial, number in terms:
                if self.keeps(monomial):
                    yield monomial, number
                    continue
                for term in self._rewritten(monomial, number):
                    (commuting if graded or not is_deep(term[0]) else ordered).append(term)
            terms = [*reduced_sum(commuting).items(), *added(ordered).items()]

    def _normal(self, terms: Terms, graded: bool) -> Sum:
        done: Relation = []
        # Reducing can bring back what a rule removes, but only with fewer derivatives.
        while terms:
            applied = self._applied(terms, graded)
            basis = reduced_sum(applied) if graded else simplified(geometry(self.sector), applied)
            terms = []
            for state, c in basis.items():
                if self.keeps(state):
                    done.append((state, c))
                else:
                    terms.append((b"".join(ordinary_factors(state)), c))
        return added(done)

    def normal(self, terms: Terms) -> Sum:
        """Ordinary monomials in the ordinary basis monomials that the rules keep."""
        return self._normal(terms, graded=False)

    def leading(self, terms: Terms) -> Sum:
        """The same, without the commutators of derivatives."""
        return self._normal(terms, graded=True)


@cache
def rules_for(setting: Setting) -> Rules:
    """The rules of a setting, which remember their work."""
    return Rules(setting)
