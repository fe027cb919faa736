"""Assumptions that rewrite one factor at a time, such as Ric = g R / d.

Their differential consequences come from the ordinary basis. There, a derivative of Riemann with
any trace is already written through Ric and R, so no rule is needed for div Riem or Box Riem. The
traceless jets that remain are free, because Einstein's equations can be solved order by order.
Field equations are further such rules, and so is the product of two epsilons.
"""

from functools import lru_cache
from itertools import combinations, permutations

from gmpy2 import mpq

from heatk._errors import HeatKError
from heatk._limits import MAX_FACTORS

from .._functions import symbol
from .._jets.geometry import geometry
from .._jets.ordinary import ordinary_factors, simplified
from .._monomials.encoding import (
    DIMENSION,
    EPSILON,
    HEAD,
    KINDS,
    METRIC,
    OPEN,
    PAIRS,
    RIEMANN,
    Memo,
    Rational,
    Sum,
    Terms,
    factors_of,
    is_deep,
    level,
    parts,
    renumbered,
    without_metrics,
)
from .._monomials.linear import added
from .._monomials.polynomial import reduced_sum
from .._setting import Setting, require_weyl
from .shell import Equations, Shell, unending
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


def _determinant(first: bytes, second: bytes) -> Relation:
    """The product of two epsilons with these slots."""
    return [
        (
            b"".join(_g(a, second[i]) for a, i in zip(first, order, strict=True)),
            (-1) ** sum(i > j for i, j in combinations(order, 2)),
        )
        for order in permutations(range(4))
    ]


def _einstein(slots: bytes, dimension: Rational) -> Relation:
    """Riemann with one trace, as g R / d."""
    i, j = (i for i, label in enumerate(slots) if label < OPEN and slots.count(label) == 2)
    if i // 2 == j // 2:
        return []
    sign = 1 if j - i == 2 else -1
    return [(_scalar(b"") + METRIC(slots.replace(slots[i : i + 1], b"")), sign / dimension)]


class Rules:
    """The basis that is left in a setting, before any relation between several factors."""

    def __init__(self, setting: Setting, shell: Shell) -> None:
        self.dimension, self.sector = setting.dimension, setting.sector
        self._curvature = setting.curvature
        self._traceless, self._values = shell.traceless, Memo(self._value)
        self.equations = Equations(shell.rules, geometry(self.sector))
        fixes = self.equations.fixes
        self._kept: Memo[bytes, bool]
        self._kept = Memo(lambda factor: self._values[factor] is None and not fixes[factor])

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
        if kind in self._traceless and (slots[0] == slots[1] < OPEN or self.dimension == 1):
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
        kept = all(map(self._kept.__getitem__, factors_of(monomial)))
        return kept and monomial.count(EPSILON.prefix) < 2

    def _step(self, factors: list[bytes], graded: bool) -> tuple[list[bytes], int, Relation]:
        """The other factors, and the place among them of the sum that one rule gives."""
        options = [(i, v) for i, f in enumerate(factors) if (v := self._values[f]) is not None]
        epsilons = [f for f in factors if f.startswith(EPSILON.prefix)]
        if options:
            i, value = min(options, key=lambda option: len(option[1]))
        elif len(epsilons) > 1:
            factors.remove(epsilons[0])
            i, value = factors.index(epsilons[1]), _determinant(*(f[HEAD:] for f in epsilons[:2]))
        else:
            i = next(i for i, factor in enumerate(factors) if not self._kept[factor])
            # An equation's right side is no part of a leading term.
            value = [] if graded else self.equations.value(factors[i])
        return factors[:i] + factors[i + 1 :], i, value

    def _rewritten(self, monomial: bytes, number: Rational, graded: bool) -> Terms:
        """Apply one rule, and contract the metrics that it makes."""
        others, i, value = self._step(factors_of(monomial), graded)
        before, after = b"".join(others[:i]), b"".join(others[i:])
        for product, c in value:
            term, c = self.contracted(before + product + after, c * number)
            if self.equations.rules and level(term) > MAX_FACTORS:
                raise unending()
            if self.equations.rules and PAIRS in term:
                raise HeatKError(f"The field equations make a term with over {2 * PAIRS} indices.")
            yield term, c

    def contracted(self, monomial: bytes, number: Rational) -> tuple[bytes, Rational]:
        """A term without summed metrics, and with their traces in its coefficient."""
        term = renumbered(without_metrics(monomial))
        if DIMENSION in term:
            return term.replace(DIMENSION, b""), number * self._d ** term.count(DIMENSION)
        return term, number

    def _applied(self, terms: Terms, graded: bool) -> Terms:
        """Apply the rules until none is left, adding up like terms after each."""
        while terms:
            commuting: Relation = []
            ordered: Relation = []
            for monomial, number in terms:
                if self.keeps(monomial):
                    yield monomial, number
                    continue
                for term in self._rewritten(monomial, number, graded):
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


# The rules of a setting remember their work.
rules_for = lru_cache(maxsize=64)(Rules)
