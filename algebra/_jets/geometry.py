"""The background in normal coordinates, radial gauge and the parallel frame.

All of it follows from three free jets, in which x fills the symmetrized slots:

    K(n)_ab = nabla_x^(n-2) R_axbx      L(n)_a = nabla_x^(n-1) F_xa      Q(n) = nabla_x^n Q

Each series here leaves out its part of weight 0, which is the identity or nothing.
"""

from functools import cache
from typing import NamedTuple

from gmpy2 import mpq

from .._monomials.encoding import POINT, RIEMANN, Kind
from .._monomials.line import on_a_line
from .._monomials.polynomial import WHOLE, ZERO, Polynomial, Products, Shard, reduce
from .._setting import Sector
from .series import Series, SeriesOwner, link, series, split, splits, taylor


class Nabla(NamedTuple):
    """The series in nabla_a = partial_a + frame_ma partial_m + gauge_a + spin_abc."""

    frame: Series
    gauge: Series
    spin: Series


class Geometry(SeriesOwner):
    """The series of a sector. What vanishes there is never made."""

    def __init__(self, sector: Sector) -> None:
        super().__init__()
        self.sector = sector
        self.nabla = Nabla(self.inverse_vielbein, self.frame_connection, self.spin_connection)
        # The same with partial_a in front, and so without the label a.
        self.divergence = Nabla(
            self._frame_divergence, self._gauge_divergence, self._spin_divergence
        )

    def reduce(
        self, products: Products, shard: Shard = WHOLE, contracted: bool = False
    ) -> Polynomial:
        """A sum in the basis of the sector."""
        result = reduce(products, shard, contracted)
        return Polynomial(on_a_line(result.items())) if self.sector.line else result

    def jet(self, kind: Kind | None, slots: bytes, weight: int) -> Polynomial:
        """A free field at the point x."""
        if kind is None or (self.sector.constant and weight > 2):
            return ZERO
        return taylor(kind, slots, weight)

    def tidal(self, labels: bytes, weight: int) -> Polynomial:
        """R_axbx at the point x."""
        a, b = split(labels)
        return self.jet(RIEMANN if self.sector.curved else None, a + POINT + b + POINT, weight)

    def radial_field(self, a: bytes, weight: int) -> Polynomial:
        """F_xa at the point x."""
        return self.jet(self.sector.kinds["F"], POINT + a, weight)

    def potential(self, labels: bytes, weight: int) -> Polynomial:
        """Q at the point x."""
        return self.jet(self.sector.kinds["Q"], b"", weight)

    @series
    def vielbein(self, labels: bytes, weight: int) -> Products:
        """e^a_m, from the Jacobi equation D (D + 1) e = -K e, where D = x . partial."""
        (a, m), b = split(labels), link(labels)
        number = mpq(-1, weight * (weight + 1))
        yield number * self.tidal(a + m, weight)
        for i, j in splits(weight):
            yield number * self.tidal(a + b, i) * self.vielbein(b + m, j)

    @series
    def inverse_vielbein(self, labels: bytes, weight: int) -> Products:
        """E^m_a."""
        (m, a), b = split(labels), link(labels)
        yield -self.vielbein(labels, weight)
        for i, j in splits(weight):
            yield -self.vielbein(m + b, i) * self.inverse_vielbein(b + a, j)

    @series
    def inverse_metric(self, labels: bytes, weight: int) -> Products:
        """g^mn = E^m_a E^n_a."""
        (m, n), a = split(labels), link(labels)
        yield self.inverse_vielbein(m + n, weight)
        yield self.inverse_vielbein(n + m, weight)
        for i, j in splits(weight):
            yield self.inverse_vielbein(m + a, i) * self.inverse_vielbein(n + a, j)

    @series
    def log_van_vleck(self, labels: bytes, weight: int) -> Products:
        """zeta = ln Delta^(1/2) = -1/2 ln det e, from D zeta = -1/2 tr(E D e)."""
        a = link(b"")
        b = link(a)
        yield mpq(-1, 2) * self.vielbein(a + a, weight)
        for i, j in splits(weight):
            yield mpq(-i, 2 * weight) * self.vielbein(a + b, i) * self.inverse_vielbein(b + a, j)

    @series
    def van_vleck(self, labels: bytes, weight: int) -> Products:
        """Delta^(1/2), from D Delta^(1/2) = (D zeta) Delta^(1/2)."""
        yield self.log_van_vleck(b"", weight)
        for i, j in splits(weight):
            yield mpq(i, weight) * self.log_van_vleck(b"", i) * self.van_vleck(b"", j)

    @series
    def connection(self, m: bytes, weight: int) -> Products:
        """A_m, from (D + 1) A_m = F_xa e^a_m."""
        a = link(m)
        yield mpq(1, weight) * self.radial_field(m, weight)
        for i, j in splits(weight):
            yield mpq(1, weight) * self.radial_field(a, i) * self.vielbein(a + m, j)

    @series
    def frame_connection(self, a: bytes, weight: int) -> Products:
        """A_a = E^m_a A_m."""
        m = link(a)
        yield self.connection(a, weight)
        for i, j in splits(weight):
            yield self.inverse_vielbein(m + a, i) * self.connection(m, j)

    @series
    def _bracket_half(self, labels: bytes, weight: int) -> Products:
        """(E_a E^m_b) e^c_m, whose part antisymmetric in a and b gives [E_a, E_b]."""
        (a, b, c), m = split(labels), link(labels)
        yield self._frame_gradient(a + c + b, weight)
        for i, j in splits(weight):
            yield self.vielbein(c + m, i) * self._frame_gradient(a + m + b, j)

    @series
    def _frame_gradient(self, labels: bytes, weight: int) -> Products:
        """E_a E^m_b: the derivative of the inverse vielbein along the frame."""
        a, n = labels[:1], link(labels)
        yield self.inverse_vielbein(labels[1:], weight).partial(a)
        for i, j in splits(weight):
            yield self.inverse_vielbein(n + a, i) * self.inverse_vielbein(labels[1:], j).partial(n)

    @series
    def spin_connection(self, labels: bytes, weight: int) -> Products:
        """omega_abc, with nabla_a v_b = E_a v_b + omega_abc v_c, by Koszul's formula."""
        a, b, c = split(labels)
        for sign, p, q, r in (-1, a, b, c), (1, b, c, a), (-1, c, a, b):
            if p != q:
                yield mpq(sign, 2) * self._bracket_half(p + q + r, weight)
                yield mpq(-sign, 2) * self._bracket_half(q + p + r, weight)

    @series
    def _frame_divergence(self, m: bytes, weight: int) -> Products:
        a = link(m)
        yield self.inverse_vielbein(m + a, weight).partial(a)

    @series
    def _gauge_divergence(self, labels: bytes, weight: int) -> Products:
        a = link(labels)
        yield self.frame_connection(a, weight).partial(a)

    @series
    def _spin_divergence(self, labels: bytes, weight: int) -> Products:
        a = link(labels)
        yield self.spin_connection(a + labels, weight).partial(a)


@cache
def geometry(sector: Sector, /) -> Geometry:
    """The geometry that this process shares."""
    return Geometry(sector)
