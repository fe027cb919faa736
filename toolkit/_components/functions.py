"""The functions that a background is made of, as ratios of polynomials in generators.

- Free generators: symbols, sin x, exp x, a(t) and its derivatives, any function not known better.
- Roots, with a relation y^q = base: i, square and higher roots, cos x, cosh x, |x| and sign x.

An identity that is not among the relations, such as log x^2 = 2 log x, makes a result longer but
never wrong.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, reduce
from math import lcm
from random import Random
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from heatk._errors import HeatKError

from .ratios import ONE, Ratio, Ratios, Shape, Sum, add_product, scaled
from .ring import Factors, Polynomial, factors_of, generators_in, name

MAX_EXPONENT = 1000

_RATIOS = {
    sympy.tan: (sympy.sin, sympy.cos),
    sympy.cot: (sympy.cos, sympy.sin),
    sympy.sec: (None, sympy.cos),
    sympy.csc: (None, sympy.sin),
    sympy.tanh: (sympy.sinh, sympy.cosh),
    sympy.coth: (sympy.cosh, sympy.sinh),
    sympy.sech: (None, sympy.cosh),
    sympy.csch: (None, sympy.sinh),
}
# cosine^2 = 1 + sign * sine^2
_CIRCLE, _HYPERBOLA = (sympy.sin, sympy.cos, -1), (sympy.sinh, sympy.cosh, 1)
_WAVES = {wave: family for family in (_CIRCLE, _HYPERBOLA) for wave in family[:2]}
# An angle is cut into this many parts at most, to express sin x through sin(x/2).
_MAX_PARTS = 12
# A longer sum is written in nested form, which is shorter and which SymPy builds far faster.
_MAX_FLAT = 100


def _parts(exponent: Any) -> list[tuple[Any, Any]]:
    """2 p - 1/2 as (2, p) and (-1/2, 1)."""
    return [x.as_coeff_Mul(rational=True) for x in sympy.Add.make_args(sympy.expand(exponent))]


@lru_cache(maxsize=1024)
def _alphabet(e: Any) -> tuple[bool, str]:
    return not e.is_Symbol, str(e)


def _real(e: Any) -> bool:
    """Is it real, if the unknown functions in it are?"""
    unknowns = {f: sympy.Dummy(real=True) for f in e.atoms(AppliedUndef, sympy.Derivative)}
    return all(part.is_extended_real for part in e.xreplace(unknowns).as_numer_denom())


def _differentiated(e: Any, coordinate: Any) -> Any:
    """SymPy leaves the derivative of sign u undone, unless it knows that u is real."""
    if e.func not in (sympy.Abs, sympy.sign):
        return e.diff(coordinate)
    u, modulus = e.args[0], e.func is sympy.Abs
    if _real(u):
        return (sympy.sign(u) if modulus else 2 * sympy.DiracDelta(u)) * u.diff(coordinate)
    rate = u.diff(coordinate) / u
    return e * (rate + (1 if modulus else -1) * sympy.conjugate(rate)) / 2


class FunctionField(Ratios):
    """The functions met so far. `expected` shows which roots and fractions of angles will come."""

    def __init__(self, expected: Iterable[Any]) -> None:
        super().__init__()
        self.meanings: list[Any] = []
        self._generators: dict[Any, Ratio] = {}
        self._converted: dict[Any, Ratio | None] = {}
        self._derivatives: dict[tuple[Shape, Any], Ratio | None] = {}
        self._samples: dict[Any, Any] = {}
        # x^(1/2) and x^(1/3) are powers of one generator, and so are exp x and exp(x/2).
        self._finest: dict[tuple[Any, Any], int] = {}
        atoms = sympy.Tuple(*expected).atoms(sympy.Pow, sympy.exp, *_WAVES, *_RATIOS)
        for e in atoms:
            wave = _RATIOS[e.func][1] if e.func in _RATIOS else e.func
            base, exponent = (_WAVES[wave], e.args[0]) if wave in _WAVES else e.as_base_exp()
            for number, rest in _parts(exponent):
                self._finest[base, rest] = lcm(self._finest.get((base, rest), 1), number.q)
        # Roots come first, so that x^2 + y^2 is known as a square when it is divided by.
        roots = [e for e in atoms if e.is_Pow and e.exp.is_Rational and e.exp.q > 1]
        self._roots = sorted(roots, key=sympy.default_sort_key)

    def _generator(self, meaning: Any, order: int = 0, base: Polynomial = None) -> Ratio:
        if meaning not in self._generators:
            generator = self.ring.new_generator()
            self.meanings.append(meaning)
            self._generators[meaning] = x = self.ratio(self.ring.variable(generator))
            if order:
                self.ring.relate(generator, order, base)
                self.factored(x)
        return self._generators[meaning]

    def _root(self, meaning: Any, order: int, base: Ratio | None) -> Ratio | None:
        """The generator is the root times what clears its denominator: r sqrt(1 - 2/r)."""
        if base is None:
            return None
        clearing = tuple(max(0, -(n // order)) for n in base[1].powers)
        inside = tuple(n + order * k for n, k in zip(base[1].powers, clearing, strict=True))
        radicand = self.ring.reduced(self.factors(base)[0][0] * self.expanded(inside))
        if radicand.is_zero():
            return None
        outside = self.ratio(self.ring.constant(1), clearing)
        meaning *= self._product(self.factors(outside), self.meanings)
        return self.times(self._generator(meaning, order, radicand), self.power(outside, -1))

    def convert(self, e: Any) -> Ratio | None:
        """A SymPy expression as a ratio. Raises ZeroDivisionError if it is infinite."""
        roots, self._roots = self._roots, []
        for root in roots:
            if not root.base.has(sympy.nan, sympy.zoo):
                self.convert(root.base ** abs(root.exp))
        if e not in self._converted:
            self._converted[e] = self._convert(e)
        return self._converted[e]

    def converter(self, symbols: Mapping[Any, Any]) -> Callable[[Any, str], Ratio | None]:
        """Converts a user's entry, with `symbols` replaced. Its name is for the message."""

        def convert(e: Any, what: str) -> Ratio | None:
            try:
                return self.convert(e.xreplace(symbols))
            except ZeroDivisionError:
                message = f"The {what} divides by something that is zero everywhere."
                raise HeatKError(message) from None

        return convert

    def _convert(self, e: Any) -> Ratio | None:
        if e.is_Rational:
            return scaled(ONE, e.p, e.q) if e else None
        if e.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo) and not e.has(sympy.Integral):
            raise ZeroDivisionError
        if e.is_Add or e.is_Mul:
            return reduce(self.plus if e.is_Add else self.times, list(map(self.convert, e.args)))
        if e is sympy.I:
            return self._root(e, 2, scaled(ONE, -1))
        if e.is_Pow or e.func is sympy.exp:
            base, exponent = e.as_base_exp()
            return reduce(self.times, [self._power(base, *part) for part in _parts(exponent)])
        if e.func in _RATIOS:
            above, below = (self.convert(f(*e.args)) if f else ONE for f in _RATIOS[e.func])
            return self.times(above, self.inverse(below))
        if e.func in _WAVES:
            return self._wave(e)
        if e.func in (sympy.Abs, sympy.sign) and _real(e.args[0]):
            return self._root(e, 2, self.convert(e.args[0] ** 2) if e.func is sympy.Abs else ONE)
        return self._generator(e)

    def _power(self, base: Any, number: Any, rest: Any) -> Ratio | None:
        """b^(3 p/2) is (b^(p/2))^3, whatever the branch."""
        if max(abs(number.p), number.q) > MAX_EXPONENT:
            raise HeatKError(
                f"The exponent {number * rest} is too long: the limit for its numerator and "
                f"denominator is {MAX_EXPONENT}. Write it with a symbol, and give that "
                "its value with at=."
            )
        order = lcm(number.q, self._finest.get((base, rest), 1))
        if order > MAX_EXPONENT or (rest == 1 and (number.q == 1 or base.is_Rational)):
            order = number.q
        unit: Ratio | None
        if rest != 1 or base is sympy.E:
            unit = self._generator(base ** (rest / order))
        elif order == 1:
            unit = self.convert(base)
        elif base.is_Integer and base > 1 and not sympy.isprime(base) and base < 10**12:
            primes = sympy.factorint(base).items()
            return reduce(self.times, [self.convert(p ** (n * number)) for p, n in primes])
        else:
            unit = self._root(sympy.root(base, order), order, self.convert(base))
        exponent = int(number * order)
        return self.power(self.inverse(unit) if exponent < 0 else unit, abs(exponent))

    def _wave(self, e: Any) -> Ratio | None:
        """A sine or cosine, through those of the smallest angles that occur."""
        sine, cosine, sign = family = _WAVES[e.func]
        parts = _parts(e.args[0])
        if family is _HYPERBOLA and any((sympy.E, rest) in self._finest for _, rest in parts):
            return self.convert(e.rewrite(sympy.exp))
        angles, multiple = {}, 0
        for number, rest in parts:
            order = lcm(number.q, self._finest.get((family, rest), 1))
            unit = rest / (order if order <= _MAX_PARTS and not rest.is_number else number.q)
            if rest.is_number or abs(number * rest / unit) > MAX_EXPONENT:
                unit = number * rest
            angles[angle := sympy.Dummy()] = unit
            multiple += number * rest / unit * angle
        if (expanded := sympy.expand_trig(e.func(multiple)).xreplace(angles)) != e:
            return self.convert(expanded)
        if e.func is cosine:
            return self._root(e, 2, self.convert(1 + sign * sine(*e.args) ** 2))
        return self._generator(e)

    def _sample(self, e: Any) -> Any:
        """A generator's value at an arbitrary point."""
        if e not in self._samples:
            if e.is_Symbol or isinstance(e, AppliedUndef | sympy.Derivative):
                number = sympy.Rational(Random(len(self._samples)).randrange(100, 900), 1009)
                self._samples[e] = sympy.Float(-number if e.is_negative else number, 40)
            else:
                unknowns = e.atoms(sympy.Symbol, AppliedUndef, sympy.Derivative)
                point = {x: self._sample(x) for x in sorted(unknowns, key=str)}
                opaque = e.has(sympy.Integral, sympy.Sum, sympy.Subs, sympy.Product)
                self._samples[e] = sympy.nan if opaque else e.xreplace(point).evalf(40)
        return self._samples[e]

    def vanishes(self, x: Ratio | None) -> bool:
        """Is it zero, even by an identity that only SymPy knows?"""
        return x is None or any(self._vanishes(p) for p, n in self.factors(x) if n > 0)

    def _vanishes(self, p: Polynomial) -> bool:
        used = generators_in(p)
        if len(p) < 2 or all(self.meanings[n].is_Symbol for n in used):
            return False
        # Simplifying is slow, so a value that is plainly not zero settles the matter first.
        terms = self._terms(p, {n: self._sample(self.meanings[n]) for n in used})
        value = abs(sympy.Add(*terms).evalf(40))
        size = sympy.Add(*(abs(term.evalf(5)) for term in terms))
        if value.is_Float and size.is_Float and value * 10**20 > size:
            return False
        return bool(sympy.simplify(self._sum(p, self.meanings)) == 0)

    def inverse(self, x: Ratio | None) -> Ratio | None:
        if self.vanishes(x):
            raise ZeroDivisionError
        return self.power(x, -1)

    def derivative(self, x: Ratio, coordinate: Any) -> Ratio | None:
        number, shape = x
        if (shape, coordinate) not in self._derivatives:
            self._derivatives[shape, coordinate] = self._derivative(shape, coordinate)
        result = self._derivatives[shape, coordinate]
        return result and scaled(result, number)

    def _derivative(self, shape: Shape, coordinate: Any) -> Ratio | None:
        terms: Sum = {}
        for generator in generators_in(shape.polynomial):
            if inner := self._slope(generator, coordinate):
                outer = self.polynomial(shape).derivative(name(generator))
                add_product(terms, self.ratio(outer, shape.powers), inner)
        for n, exponent in enumerate(shape.powers):
            factor = exponent and self.ratio(self.ring.lifted(self.divisors[n].polynomial))
            if factor and (inner := self.derivative(factor, coordinate)):
                lowered = (*shape.powers[:n], exponent - 1, *shape.powers[n + 1 :])
                outer = self.ratio(self.polynomial(shape), lowered)
                add_product(terms, scaled(outer, exponent), inner)
        return self.total(terms)

    def _slope(self, generator: int, coordinate: Any) -> Ratio | None:
        e = self.meanings[generator]
        if (key := (e, coordinate)) not in self._converted:
            self._converted[key] = self.convert(_differentiated(e, coordinate))
        return self._converted[key]

    def _terms(self, p: Polynomial, values: Mapping[int, Any] | Sequence[Any]) -> list[Any]:
        used = generators_in(p)
        return [
            sympy.Mul(
                sympy.Rational(int(c.p), int(c.q)),
                *(values[n] ** int(m[-1 - n]) for n in used if m[-1 - n]),
            )
            for m, c in p.terms()
        ]

    def _sum(self, p: Polynomial, values: Sequence[Any]) -> Any:
        parts = []
        while len(p) > _MAX_FLAT:
            last = generators_in(p)[-1]
            power = self.ring.variable(last) ** ((p.degrees()[-1 - last] + 1) // 2)
            inner, p = divmod(p, power)
            parts.append(self._product([(power, 1), *factors_of(inner)], values))
        return sympy.Add(*parts, *self._terms(p, values))

    def _product(self, factors: Factors, values: Sequence[Any]) -> Any:
        parts = []
        for p, n in factors:
            number, rest = self._sum(p, values).primitive()
            # A factor's sign follows the alphabet, not the order in which generators turned up.
            if 1 < len(p) <= _MAX_FLAT:
                used = sorted(generators_in(p), key=lambda g: _alphabet(values[g]))
                if max(([m[-1 - g] for g in used], c) for m, c in p.terms())[1] < 0:
                    number, rest = -number, -rest
            parts += [number**n, rest**n]
        return sympy.Mul(*parts)

    def to_sympy(self, x: Ratio, symbols: dict[Any, Any]) -> Any:
        """The ratio in factors, with `symbols` replaced."""
        values = [meaning.xreplace(symbols) for meaning in self.meanings]
        return self._product(self.ring.cancelled(self.factors(x)), values)
