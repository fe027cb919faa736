"""Field equations, as rules for the jets of one field: Ric, R, a box or a divergence.

A jet with the trace that an equation fixes is a derivative of that equation, up to commutators.
The other jets are free if the equations have no integrability condition, which `conditions` finds.
A closed form needs no rule: it is a kind with Bianchi's identity, as F is.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from heatk._errors import HeatKError

from .._jets.geometry import Geometry
from .._jets.ordinary import ordinary_factors, simplified
from .._jets.series import pattern
from .._monomials.encoding import (
    FIRST_DECLARED,
    HEAD,
    LABELS,
    LINK,
    OPEN,
    RIEMANN,
    SUMMED,
    Kind,
    Memo,
    Rational,
    factors_of,
    kind_of,
    level,
    parts,
    renaming,
    renumbered,
    weight,
)
from .integration import Fields, fields_of
from .span import TRACES, Relation

_ASIDE = renaming(SUMMED[: OPEN - LINK], SUMMED[LINK:])


class Rule(NamedTuple):
    """`left` is the sum on the `right`. Its free indices are the first open labels, in order."""

    left: bytes
    right: tuple[tuple[bytes, Rational], ...]

    @property
    def zero(self) -> Relation:
        return [(self.left, 1), *((monomial, -c) for monomial, c in self.right)]


class Shell(NamedTuple):
    """What is assumed of single fields."""

    rules: tuple[Rule, ...] = ()
    traceless: frozenset[Kind] = frozenset()
    closed: frozenset[Kind] = frozenset()


def derived(terms: Relation, derivatives: bytes) -> Relation:
    """Some derivatives of a sum, by Leibniz's rule."""
    for label in reversed(derivatives):
        terms = [
            (b"".join([*factors[:i], kind(slots, bytes([label]) + own), *factors[i + 1 :]]), c)
            for monomial, c in terms
            for factors in [factors_of(monomial)]
            for i, (kind, slots, own) in enumerate(map(parts, factors))
            if kind.weight
        ]
    return terms


def _match(rule: Rule, factor: bytes) -> tuple[int, bytes, bytes, bytes] | None:
    """The factor as a derivative of the left side, up to commutators.

    Gives the sign, the labels of the equation's free indices, the derivatives, and the factor with
    its derivatives in that order.
    """
    (kind, slots, derivatives), (own, _, order) = parts(factor), parts(rule.left)
    if kind is not own:
        return None
    if kind is RIEMANN:
        if (TRACES[factor] or 0) < (TRACES[rule.left] or 0):
            return None
        i, j = next((i, j) for i, j in combinations(range(4), 2) if slots[i] == slots[j] < OPEN)
        free = slots.replace(slots[i : i + 1], b"")
        return (i // 2 != j // 2) * (1 if j - i == 2 else -1), free, derivatives, factor
    inside = slots if len(order) == 1 else derivatives
    for label in derivatives:
        if label < OPEN and inside.count(label) == len(order):
            a = bytes([label])
            rest, free = derivatives.replace(a, b""), slots.replace(a, b"")
            moves = slots.find(a) - parts(rule.left)[1].find(order) if len(order) == 1 else 0
            sign = (-1) ** (moves % 2) if kind.symmetry == "antisymmetric" else 1
            return sign, free, rest, kind(slots, rest + a * len(order))
    return None


class Equations:
    """The rules of some field equations, on a geometry."""

    def __init__(self, rules: tuple[Rule, ...], space: Geometry) -> None:
        # A divergence goes before a box, and Ric before R.
        self.rules = sorted(rules, key=lambda rule: (len(rule.left), TRACES[rule.left] or 0))
        self._space, self._values = space, Memo(self._value)
        self.fixes: Memo[bytes, bool]
        self.fixes = Memo(lambda factor: any(_match(rule, factor) for rule in self.rules))
        self._weights = _weights(self.rules)

    def _value(self, factor: bytes) -> Relation:
        """For a factor whose labels are open, or summed within it from 0 on."""
        rule, (sign, free, rest, ordered) = next(
            (rule, found) for rule in self.rules if (found := _match(rule, factor))
        )
        names = renaming(LABELS[OPEN : OPEN + len(free)], free)
        right = [(m.translate(_ASIDE).translate(names), sign * c) for m, c in rule.right]
        value = derived(right, rest)
        if ordered != factor:
            commutators = simplified(self._space, [(factor, 1), (ordered, -1)])
            value += [(b"".join(ordinary_factors(s)), c) for s, c in commutators.items()]
        return [(renumbered(monomial).translate(_ASIDE), c) for monomial, c in value]

    def value(self, factor: bytes) -> Relation:
        """What a fixed jet equals. The new summed labels start at LINK."""
        labels, back = pattern(factor[HEAD:])
        own = self._values[factor[:HEAD] + labels.translate(renaming(SUMMED[LINK:], SUMMED))]
        return [(monomial.translate(back), c) for monomial, c in own]

    def rank(self, fields: Fields, total: int) -> tuple[int, int, int]:
        """Rules and commutators turn a product of these fields into products of a higher rank."""
        return -_weight(self._weights, fields, total), len(fields), -fields.count(RIEMANN)

    def conditions(self) -> Iterator[tuple[int, Relation]]:
        """Each equation transposed, and its traces up to one derivative beyond its field's rules.

        Each has so many open labels. The equations are formally integrable if all reduce to zero.
        """
        for rule in self.rules:
            kind, _, own = parts(rule.left)
            highest = max(len(parts(r.left)[2]) for r in self.rules if kind_of(r.left) is kind)
            free = sum(label >= OPEN for label in rule.left[HEAD:])
            zero = [(monomial.translate(_ASIDE), c) for monomial, c in rule.zero]
            for i in range(OPEN, OPEN + free - 1):
                swap = renaming((i, i + 1), (i + 1, i))
                yield free, [(renumbered(m.translate(swap)), c) for m, c in zero]
            for count in range(highest - len(own) + 2):
                labels = LABELS[OPEN : OPEN + free + count]
                terms = derived(zero, labels[free:])
                for pairs in _pairings(labels):
                    left = bytes(label for label in labels if label not in pairs)
                    new = bytes(i // 2 for i in range(len(pairs))) + labels
                    table = renaming(pairs + left, new)
                    yield len(left), [(renumbered(m.translate(table)), c) for m, c in terms]


def _pairings(labels: bytes) -> Iterator[bytes]:
    """Every way to pair off some of the labels, each as its pairs in a row."""
    if not labels:
        yield b""
        return
    first, rest = labels[:1], labels[1:]
    yield from _pairings(rest)
    for i in range(len(rest)):
        yield from (first + rest[i : i + 1] + more for more in _pairings(rest[:i] + rest[i + 1 :]))


def _weight(weights: dict[Kind, int], fields: Fields, total: int) -> int:
    """The number of derivatives, and what the fields count: a curvature two, unless it is given."""
    return total + sum(weights.get(k, 2 * _is_curvature(k)) - 2 for k in fields)


def _is_curvature(kind: Kind) -> bool:
    return kind.prefix[0] < FIRST_DECLARED and kind.rank > 0


def _weights(rules: list[Rule]) -> dict[Kind, int]:
    """The least weights of the fields with which no right side is heavier than its left."""
    weights: dict[Kind, int] = {}
    for _ in range(len(rules) + 2):
        before = dict(weights)
        for rule in rules:
            kind = kind_of(rule.left)
            for monomial, _ in rule.right:
                own, other = (
                    _weight(weights, fields_of(m), weight(m)) for m in (rule.left, monomial)
                )
                # At equal weight, more fields or fewer Riemann tensors are progress too.
                fewer = kind is RIEMANN and RIEMANN not in fields_of(monomial)
                if (excess := other - own + (level(monomial) < 2 and not fewer)) > 0:
                    weights[kind] = weights.get(kind, 0) + excess
                if any(_match(rule, factor) for factor in factors_of(monomial)):
                    raise unending()
        if any(map(_is_curvature, weights)):
            break
        if weights == before:
            return weights
    raise unending()


def unending() -> HeatKError:
    """The error for equations that lead back to their left sides."""
    return HeatKError(
        "These field equations would be applied without end, for a right side leads back to a left "
        "side, or has more derivatives than it. Solve each for its highest derivative."
    )
