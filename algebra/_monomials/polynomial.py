"""Polynomials that the kernel owns. Products and derivatives wait until their sum is asked for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import TYPE_CHECKING, NamedTuple, Self, TypeVar

from gmpy2 import gcd, lcm, mpq

from heatk._errors import HeatKError

from .choice import compiled_kernel
from .encoding import POINT, Rational, Sum, Terms, renaming
from .linear import added

if TYPE_CHECKING:
    from .products import View

_compiled = compiled_kernel()
KERNEL = "compiled" if _compiled else "python"
if _compiled and not TYPE_CHECKING:
    _kernel = _compiled
else:
    from . import products as _kernel

_SAME = renaming(b"", b"")
G = TypeVar("G", bound=Hashable)


class TooLong(HeatKError):
    """A number does not fit the kernel's integers."""

    def __str__(self) -> str:
        return (
            "A number outgrew the integers of the compiled kernel. Ask for a lower order, or set "
            "HEATK_KERNEL=python to work without that limit, far more slowly."
        )


def _refusal(error: Exception) -> HeatKError:
    if isinstance(error, OverflowError):
        return TooLong()
    return HeatKError(f"A term cannot be reduced: {error}.")


class Shard(NamedTuple):
    """One of some pieces, a power of two up to 256. The heads of a term decide where it goes."""

    number: int
    of: int


WHOLE = Shard(0, 1)


class Product:
    """A number times some polynomials in order, each perhaps differentiated."""

    __slots__ = ("_scale", "_views")
    _scale: Rational
    _views: tuple[View, ...]

    @classmethod
    def _of(cls, scale: Rational, *views: View) -> Self:
        made = object.__new__(cls)
        made._scale, made._views = scale, views
        return made

    @staticmethod
    def of(number: Rational, factors: Products) -> Product:
        """A multiple of a long product."""
        views: tuple[View, ...] = ()
        for factor in factors:
            number, views = number * factor._scale, views + factor._views
        return Product._of(number, *views)

    def __bool__(self) -> bool:
        return bool(self._scale)

    def __mul__(self, other: Product) -> Product:
        return Product._of(self._scale * other._scale, *self._views, *other._views)

    def times(self, number: Rational) -> Self:
        """A multiple."""
        return self._of(number * self._scale, *self._views)

    __rmul__ = times

    def __neg__(self) -> Self:
        return self._of(-self._scale, *self._views)

    def partial(self, label: bytes, by: bytes = POINT) -> Product:
        """The derivative of one polynomial by x, or by another vector, in a direction."""
        ((terms, names, derivatives),) = self._views
        return Product._of(self._scale, (terms, names, derivatives + by + label))


Products = Iterable[Product]


class Polynomial(Product):
    """An immutable sum of monomials with rational coefficients."""

    __slots__ = ()

    def __init__(self, terms: Terms = ()) -> None:
        pairs = [term for term in terms if term[1]]
        below = lcm(*{c.denominator for _, c in pairs})
        self._scale = mpq(bool(pairs), below)
        try:
            self._views = ((_kernel.Terms([(m, int(c * below)) for m, c in pairs]), _SAME, b""),)
        except (OverflowError, ValueError) as error:
            raise _refusal(error) from None

    def __len__(self) -> int:
        return len(self._views[0][0]) if self else 0

    def _integers(self) -> list[tuple[bytes, int]]:
        terms, names, _ = self._views[0]
        pairs = terms.items() if self else []
        return pairs if names is _SAME else [(m.translate(names), c) for m, c in pairs]

    def items(self) -> list[tuple[bytes, Rational]]:
        scale = self._scale
        return [(monomial, scale * c) for monomial, c in self._integers()]

    def renamed(self, table: bytes) -> Polynomial:
        """With other open labels. It costs nothing, and the result is not reduced."""
        terms, names, _ = self._views[0]
        return Polynomial._of(self._scale, (terms, names.translate(table), b""))

    def grouped(self, key: Callable[[bytes], G]) -> dict[G, Polynomial]:
        """The terms, sorted out by a function of their monomials."""
        groups = defaultdict(list)
        for term in self._integers():
            groups[key(term[0])].append(term)
        return {
            name: Polynomial._of(self._scale, (_kernel.Terms(own), _SAME, b""))
            for name, own in groups.items()
        }

    def __reduce__(self) -> tuple[object, ...]:
        terms, names, _ = self._views[0]
        return restored, (*map(int, self._scale.as_integer_ratio()), terms.packed(), names)


def restored(above: int, below: int, data: bytes, names: bytes) -> Polynomial:
    """Unpickle a polynomial. This only reads data, so a cache may allow it."""
    view = _kernel.Terms.unpacked(data), _SAME if names == _SAME else names, b""
    return Polynomial._of(mpq(above, below), view)


ZERO, ONE = Polynomial(), Polynomial([(b"", 1)])


def _combined(products: Products, reducing: bool, contracted: bool, shard: Shard) -> Polynomial:
    if not (kept := [product for product in products if product._scale]):
        return ZERO
    scales = {product._scale for product in kept}
    unit = mpq(gcd(*[s.numerator for s in scales]), lcm(*[s.denominator for s in scales]))
    multiples = {scale: int(scale / unit) for scale in scales}
    whole = [(multiples[product._scale], product._views) for product in kept]
    try:
        terms, above, below = _kernel.combine(whole, reducing, contracted, *shard)
    except (OverflowError, ValueError) as error:
        raise _refusal(error) from None
    return Polynomial._of(unit * above / below, (terms, _SAME, b"")) if len(terms) else ZERO


def reduce(products: Products, shard: Shard = WHOLE, contracted: bool = False) -> Polynomial:
    """The sum in the basis. Equal sums give equal results, and zero gives no terms.

    With `contracted`, the x of each term are paired off in all ways first.
    """
    return _combined(products, True, contracted, shard)


def add(polynomials: Products) -> Polynomial:
    """The sum of polynomials that are in one basis already."""
    return _combined(polynomials, False, False, WHOLE)


def linearly(function: Callable[[Terms], Polynomial], terms: Terms) -> Sum:
    """A linear function of terms whose coefficients are rationals of any length, or functions."""
    by_unit = defaultdict(list)
    for monomial, number in terms:
        for unit, c in number.components() if hasattr(number, "components") else [(1, number)]:
            by_unit[unit].append((monomial, c))

    def image(unit: Rational, own: list[tuple[bytes, Rational]]) -> list[tuple[bytes, Rational]]:
        try:
            found = function(own).items()
            return found if unit == 1 else [(monomial, unit * c) for monomial, c in found]
        except TooLong:
            if len(own) > 1:
                return image(unit, own[::2]) + image(unit, own[1::2])
            if own[0][1] == 1:
                raise
            return image(unit * own[0][1], [(own[0][0], 1)])

    return added(term for unit, own in by_unit.items() for term in image(unit, own))


def reduced_sum(terms: Terms) -> Sum:
    """`reduce` for any coefficients."""
    return linearly(lambda own: reduce([Polynomial(own)]), terms)
