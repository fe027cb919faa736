"""Ordered covariant derivatives of a series, and so the jets of any ordinary factor.

In the parallel frame, nabla_a = E^m_a partial_m + A_a + omega_a. This is the paper's T, derived
from its definition and applied one derivative at a time.
"""

from functools import cache, partial
from math import factorial
from typing import Literal

from gmpy2 import mpq

from .._monomials.encoding import OPEN, POINT, RIEMANN, Kind, parts, renaming
from .._monomials.polynomial import WHOLE, ZERO, Polynomial, Product, Products, Shard, reduce
from .geometry import Geometry, Nabla
from .series import Series, SeriesOwner, at_origin, laplacian, link, series, split, splits

# How the gauge field acts: not at all, from the left, or by a commutator.
Charge = Literal["neutral", "section", "matrix"]
# With fewer waiting indices, it pays more that limits share their series.
_WAITING = 3


class Field(SeriesOwner):
    """A tensor field and its derivatives, as series.

    The part of the field of weight w has degree w - `dimension` in x.
    """

    def __init__(
        self, space: Geometry, value: Series, rank: int, dimension: int, charge: Charge
    ) -> None:
        super().__init__()
        self._space, self._value = space, value
        self._rank, self._dimension, self._charge = rank, dimension, charge

    def __call__(self, labels: bytes, weight: int) -> Polynomial:
        """The series for the field's slots followed by its derivatives, outermost first."""
        order = len(labels) - self._rank
        if weight < max(self._dimension + order, 0):
            return ZERO
        return (self._reduced if order else self._value)(labels, weight)

    @series
    def _reduced(self, labels: bytes, weight: int) -> Products:
        return self.terms(labels, weight)

    def _peeled(self, labels: bytes) -> tuple[bytes, bytes]:
        """The outermost derivative, and the other labels."""
        rank = self._rank
        return labels[rank : rank + 1], labels[:rank] + labels[rank + 1 :]

    def terms(self, labels: bytes, weight: int) -> Products:
        """The series of one or more derivatives, not reduced."""
        a, inner = self._peeled(labels)
        b, core = self._peeled(inner)
        if b == a and a[0] < OPEN:
            yield laplacian(self(core, weight), core)
            yield from self._box(inner, weight)
            return
        yield self(inner, weight).partial(a)
        for i, j in splits(weight, 0):
            yield from self._connection(self._space.nabla, a, i, self(inner, j), inner)

    def _connection(
        self, nabla: Nabla, a: bytes, weight: int, value: Polynomial, labels: bytes
    ) -> Products:
        """One weight of nabla_a - partial_a, on a value with these labels."""
        if not value:
            return
        if self._charge != "neutral":
            yield nabla.gauge(a, weight) * value
        if self._charge == "matrix":
            yield -value * nabla.gauge(a, weight)
        if self._space.sector.curved:
            m = link(labels + a)
            yield nabla.frame(m + a, weight) * value.partial(m)
            for b in split(bytes(set(labels))):
                if b[0] >= OPEN or labels.count(b) == 1:
                    yield nabla.spin(a + b + m, weight) * value.partial(m, b)

    def _box(self, inner: bytes, weight: int) -> Products:
        """Box less the Laplacian. Taking it in one step avoids the large gradient of this weight.

        With nabla_a = partial_a + C_a, Leibniz's rule gives

            Box T = partial_a partial_a T + (partial_a C_a) T
                    + C_a (partial_a T + nabla_a T) + omega_aam nabla_m T.
        """
        space, m, (a, core) = self._space, link(inner), self._peeled(inner)
        for i, j in splits(weight, 0):
            yield from self._connection(space.divergence, b"", i, self(core, j), core)
            if half := self(inner, j):
                yield space.spin_connection(a + a + m, i) * half.partial(m, a)
            yield from self._connection(space.nabla, a, i, self._doubled(inner, j), core)

    @series
    def _doubled(self, labels: bytes, weight: int) -> Products:
        """partial_a T + nabla_a T."""
        a, core = self._peeled(labels)
        yield self(core, weight).partial(a)
        yield self(labels, weight)

    def limit(self, slots: bytes, derivatives: bytes, shard: Shard = WHOLE) -> Polynomial:
        """The coincidence limit of the derivatives, of which only one shard may be right."""
        weight = self._dimension + len(derivatives)
        outer = derivatives[:1]
        if weight < 0 or not outer:
            return self(slots + derivatives, weight)
        if is_boxes(slots, derivatives):
            ends = range(len(derivatives) - 1, 0, -2)
            steps = [self._box(slots + derivatives[end:], weight) for end in ends]
            return at_origin([[self(slots, weight)], *steps], partial(reduce, shard=shard))
        if _most_waiting(slots, derivatives) >= _WAITING:
            return self._nested_limit(slots + derivatives, weight)
        if outer[0] < OPEN:
            return self(slots + derivatives, weight)
        # Outermost derivatives along one vector are a plain Taylor coefficient.
        inner = derivatives.lstrip(outer)
        count = factorial(len(derivatives) - len(inner))
        return reduce([count * self(slots + inner, weight).renamed(renaming(POINT, outer))])

    def _nested_limit(self, labels: bytes, weight: int) -> Polynomial:
        """The limit where many indices wait for a derivative further out to be summed with.

        In the top weight those derivatives are partial ones, which commute. So only the part that
        is symmetric in the waiting indices matters, and one vector y stands for them all.
        """
        rank, m = self._rank, link(labels)
        y = bytes([next(label for label in range(OPEN, POINT[0]) if label not in labels)])

        def within(start: int) -> bytes:
            own = labels[:rank] + labels[start:]
            return own.translate(renaming(_waiting(own), y * len(own)))

        top, start = self(within(len(labels)), weight), len(labels)
        while start > rank:
            start -= 1
            a, inner = self._peeled(within(start))
            if a[0] < OPEN:
                outermost = mpq(1, inner.count(y) + 1) * top.partial(m, y).partial(m)
            else:
                outermost = top.partial(a)
            rest = (
                product
                for i, j in splits(weight, 0)
                for product in self._connection(self._space.nabla, a, i, self(inner, j), inner)
            )
            top = reduce([outermost, *rest])
        return top

    def symmetrized_limit(self, slots: bytes, derivatives: bytes) -> Polynomial:
        """The coincidence limit, averaged over the orders of the derivatives."""
        value = factorial(derivatives.count(POINT)) * self(
            slots, self._dimension + len(derivatives)
        )
        if not derivatives.strip(POINT) and not slots:
            return value
        terms: Product = value
        for label in sorted(split(derivatives.replace(POINT, b""))):
            terms = terms.partial(label)
        return reduce([terms])


def _waiting(labels: bytes) -> list[int]:
    """The summed labels that stand only once among these."""
    return [label for label in labels if label < OPEN and labels.count(label) == 1]


def _most_waiting(slots: bytes, derivatives: bytes) -> int:
    return max(len(_waiting(slots + derivatives[i:])) for i in range(len(derivatives) + 1))


def is_boxes(slots: bytes, derivatives: bytes) -> bool:
    """Whether the labels are those of some boxes of a scalar."""
    summed = all(label < OPEN and slots.count(label) == 2 for label in slots)
    return summed and derivatives[::2] == derivatives[1::2] and max(derivatives, default=0) < OPEN


class _Curvatures(SeriesOwner):
    """F and Riemann at the point x, from their connections."""

    def __init__(self, space: Geometry) -> None:
        super().__init__()
        self._space = space
        # F_ab = nabla_a A_b - nabla_b A_a, if nabla multiplies the vector A by A from the left.
        self._potential = Field(space, self._frame_connection, 1, 1, "section")

    def _frame_connection(self, a: bytes, weight: int) -> Polynomial:
        return self._space.frame_connection(a, weight) if weight > 1 else ZERO

    @series
    def field_strength(self, labels: bytes, weight: int) -> Products:
        yield from self._potential.terms(labels[::-1], weight)
        yield from (-product for product in self._potential.terms(labels, weight))

    @series
    def riemann(self, labels: bytes, weight: int) -> Products:
        (c, d, a, b), e = split(labels), link(labels)
        omega = self._space.spin_connection
        for sign, p, q in (1, a, b), (-1, b, a):
            yield sign * omega(q + c + d, weight).partial(p)
            for i, j in splits(weight):
                gradient = omega(q + c + d, j).partial(e)
                yield sign * self._space.inverse_vielbein(e + p, i) * gradient
                yield sign * omega(p + q + e, i) * omega(e + c + d, j)
                yield sign * omega(p + c + e, i) * omega(q + e + d, j)


class _Frame(SeriesOwner):
    """A series with one more of its slots turned from the coordinates to the frame."""

    def __init__(self, space: Geometry, value: Series, place: int) -> None:
        super().__init__()
        self._space, self._value, self._place = space, value, place

    @series
    def turned(self, labels: bytes, weight: int) -> Products:
        place, m = self._place, link(labels)
        a, others = labels[place : place + 1], labels[:place] + m + labels[place + 1 :]
        yield self._value(labels, weight)
        for i, j in splits(weight):
            yield self._space.inverse_vielbein(m + a, i) * self._value(others, j)


@cache
def field_of(space: Geometry, kind: Kind, /) -> Field:
    """A kind of tensor as a field. All but the curvatures are free: their jets are their series."""
    value: Series = partial(space.jet, kind)
    if kind is RIEMANN:
        value = _Curvatures(space).riemann
    elif kind is space.sector.kinds["F"]:
        value = _Curvatures(space).field_strength
    elif kind.identity and kind.symmetry == "antisymmetric" and not kind.matrix:
        # A closed form: the partial derivatives of its coordinate components obey Bianchi exactly.
        for place in range(kind.rank):
            value = _Frame(space, value, place).turned
    acted_on = kind.matrix and space.sector.field == "matrix"
    return Field(space, value, kind.rank, 2, "matrix" if acted_on else "neutral")


def scalar_curvature(space: Geometry, weight: int) -> Polynomial:
    """R at the point x."""
    a = link(b"")
    return field_of(space, RIEMANN)((a + link(a)) * 2, weight)


def _jets(space: Geometry, factor: bytes, shard: Shard) -> Polynomial:
    kind, slots, derivatives = parts(factor)
    return field_of(space, kind).limit(slots, derivatives, shard)


_whole_jets = cache(_jets)


def jets(space: Geometry, factor: bytes, shard: Shard = WHOLE) -> Polynomial:
    """An ordinary factor, with labels as `pattern` names them, as a graded polynomial."""
    return (_whole_jets if shard == WHOLE else _jets)(space, factor, shard)
