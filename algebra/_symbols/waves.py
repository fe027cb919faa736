"""The symbol of an operator: what it does to the wave exp(P . x), in normal coordinates.

A term of the symbol of an operator of order n has the grade n, less its degree in P, plus its
degree in x. Grades add under products, and the coefficient b_k has the grade 2k.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from gmpy2 import mpq

from heatk._errors import HeatKError
from heatk._tensors import BUILT_IN, Tensor
from heatk._terms import Term

from .._functions import Function, function_of
from .._jets.derivatives import Field, field_of
from .._jets.geometry import Geometry, geometry
from .._jets.series import link, splits
from .._monomials.encoding import (
    HEAD,
    LINK,
    METRIC,
    OPEN,
    Kind,
    Rational,
    factors_of,
    kind_of,
    parts,
    renaming,
    without_metrics,
)
from .._monomials.polynomial import ZERO, Polynomial, Product, Products
from .._monomials.translation import Alphabet
from .._setting import Sector
from .matrices import COLUMNS, ROWS, Entries, Fibre, Fibres, Matrix, P, gathered, metrics

# What an operator makes of the fluctuations: the free indices, and terms whose last factor is one.
Row = tuple[Sequence[str], Sequence[Term]]


def _monomial(monomial: bytes) -> Polynomial:
    return Polynomial([(monomial, 1)])


class _Wave(Field):
    """The covariant derivatives of a wave, whose polarization is COLUMNS, over the exponential."""

    def __init__(self, space: Geometry, fibre: Fibre, gamma: Kind | None) -> None:
        # Its derivatives have terms of weight 0, however many there are.
        super().__init__(space, self._flat, fibre.rank, -OPEN, "section")
        self._columns, self._gamma = fibre.labels(COLUMNS), gamma if fibre.spinor else None

    def _flat(self, labels: bytes, weight: int) -> Polynomial:
        return ZERO if weight else _monomial(metrics(labels, self._columns))

    def terms(self, labels: bytes, weight: int) -> Products:
        space, (a, inner) = self._space, self._peeled(labels)
        yield self(inner, weight).partial(a)
        yield _monomial(METRIC(P + a)) * self(inner, weight)
        for i, j in splits(weight, 0):
            value = self(inner, j)
            yield from self._connection(space.nabla, a, i, value, inner)
            yield space.inverse_vielbein(P + a, i) * value
            if self._gamma:
                c = link(labels + (b := link(labels)))
                generator = mpq(1, 4) * _monomial(self._gamma(b) + self._gamma(c))
                yield space.spin_connection(a + b + c, i) * generator * value


def order_of(rows: Mapping[str, Row]) -> int:
    """The most derivatives of a fluctuation."""
    return max((len(t[1][-1].derivatives) for _, terms in rows.values() for t in terms), default=0)


def _unused(factor: bytes) -> bytes:
    """The factor with links for the labels over which Ric and R trace Riemann."""
    spare = (label for label in reversed(range(LINK, OPEN)) if label not in factor)
    return factor.translate(renaming(sorted({label for label in factor if label < LINK}), spare))


class Waves:
    """The symbols of operators on some fibres, in one sector.

    The tensors of weight 0, which are g, epsilon and the gamma matrices, are constant in the frame.
    """

    def __init__(
        self, sector: Sector, fibres: Fibres, declared: Sequence[Tensor], d: Rational
    ) -> None:
        self.space, self.fibres, self.d = geometry(sector._replace(line=False)), fibres, d
        self.alphabet = Alphabet(declared, sector.kinds)
        tensors = BUILT_IN | {tensor.name: tensor for tensor in declared}
        self._constants = {self.alphabet.kinds[name] for name, t in tensors.items() if t.constant}
        gamma = self.alphabet.kinds.get("gamma")
        self._waves = {fibre: _Wave(self.space, fibre, gamma) for fibre in fibres.values()}

    def _coefficient(self, factors: Sequence[bytes], degree: int) -> Iterator[list[Polynomial]]:
        """The ways in which a product of background fields has some degree in x."""
        if not factors:
            yield from [[]] * (not degree)
            return
        kind, slots, derivatives = parts(factors[0])
        for own in range(degree + 1):
            if kind in self._constants:
                value = ZERO if derivatives or own else _monomial(factors[0])
            else:
                value = field_of(self.space, kind)(slots + derivatives, 2 + len(derivatives) + own)
            if value:
                yield from ([value, *rest] for rest in self._coefficient(factors[1:], degree - own))

    def _term(self, name: str, free: Sequence[str], term: Term, rest: int) -> Entries:
        """The part of one term's symbol that has `rest` more grade than its first part."""
        *fields, (column, derivatives, indices) = term.factors
        labels = dict(zip(free, self.fibres[name].labels(ROWS), strict=True))
        names = [i for f in term.factors for i in (*f.indices, *f.derivatives) if i not in labels]
        if len(names) > 2 * (OPEN - LINK - 2):
            raise HeatKError("A term of the operator has too many summed indices.")
        labels |= dict(zip(dict.fromkeys(names), range(LINK, OPEN), strict=False))
        if (monomial := self.alphabet.encode(fields, labels)) is None:
            return
        factors = list(map(_unused, factors_of(monomial)))
        wave, own = (
            self._waves[self.fibres[column]],
            bytes(labels[i] for i in indices + derivatives),
        )
        function = function_of(term.parameters, {} if self.symbolic else {"d": self.d})
        for weight in range(rest + 1):
            if value := wave(own, weight):
                for series in self._coefficient(factors, rest - weight):
                    yield (
                        (name, column),
                        function,
                        Product.of(mpq(term.coefficient), [*series, value]),
                    )

    @property
    def symbolic(self) -> bool:
        """Whether the dimension is left open."""
        return isinstance(self.d, Function)

    def symbol(self, rows: Mapping[str, Row], top: int) -> list[Matrix]:
        """The grades of an operator's symbol, up to one."""
        order, terms = order_of(rows), [(n, free, t) for n, (free, ts) in rows.items() for t in ts]
        lower = [order - len(term.factors[-1].derivatives) for *_, term in terms]
        return [
            gathered(
                e for t, n in zip(terms, lower, strict=True) for e in self._term(*t, grade - n)
            )
            for grade in range(top + 1)
        ]

    def _ordered(self, monomial: bytes, c: Rational) -> Iterator[tuple[bytes, Rational]]:
        """A monomial with its gamma matrices last, and sorted by their labels."""
        factors = factors_of(without_metrics(monomial))
        gammas = [f for f in factors if kind_of(f).matrix and kind_of(f) in self._constants]
        rest = b"".join(f for f in factors if f not in gammas)
        for i, (a, b) in enumerate(pairwise(gammas)):
            if a >= b:
                # gamma5 has no label. It anticommutes with the others, and its square is 1.
                before, after = rest + b"".join(gammas[:i]), b"".join(gammas[i + 2 :])
                labels = a[HEAD:] + b[HEAD:]
                if a != b:
                    yield from self._ordered(before + b + a + after, -c)
                if len(labels) != 1:
                    pair = labels and METRIC(labels)
                    yield from self._ordered(pair + before + after, c if a == b else 2 * c)
                return
        yield rest + b"".join(gammas), c

    def shortened(self, symbol: Matrix) -> Matrix:
        """The symbol with no label on two gamma matrices. So a square begins with a scalar."""
        if not any(fibre.spinor for fibre in self.fibres.values()):
            return symbol
        return gathered(
            (place, f, Polynomial(t for term in value.items() for t in self._ordered(*term)))
            for place, mix in symbol.items()
            for f, value in mix
        )
