"""Giving values to the symbols and functions of a background, after differentiating."""

from __future__ import annotations

from functools import reduce
from typing import Any

import sympy

from .functions import FunctionField
from .ratios import ONE, Ratio, Shape, Sum, add_product, scaled
from .ring import Factors, Polynomial, generators_in

# These have no value where their argument is zero.
_JUMPS = (sympy.sign, sympy.Heaviside, sympy.DiracDelta)


class Point:
    """Takes ratios to a field of their values. Raises ZeroDivisionError at a pole or a jump."""

    def __init__(self, source: FunctionField, values: dict[Any, Any]) -> None:
        self._source = source
        # Functions go first: a'(t) must be worked out before t gets a value.
        self._functions = {key: value for key, value in values.items() if not key.is_Symbol}
        self._symbols = {key: value for key, value in values.items() if key.is_Symbol}
        self.field = FunctionField(values.values())
        self._generators: dict[int, Ratio | None] = {}
        self._shapes: dict[Shape, Ratio | None] = {}

    def _generator(self, generator: int) -> Ratio | None:
        if generator not in self._generators:
            e = self._source.meanings[generator]
            if self._functions:
                e = e.subs(self._functions).doit()
            if any(self._at_symbols(jump.args[0]).is_zero for jump in e.atoms(*_JUMPS)):
                raise ZeroDivisionError
            self._generators[generator] = self.field.convert(self._at_symbols(e))
        return self._generators[generator]

    def _at_symbols(self, e: Any) -> Any:
        if not e.has(sympy.Derivative, sympy.Integral):
            return e.xreplace(self._symbols)
        # Only subs respects a bound variable, and it works in turn: hide the keys from the values.
        in_values = sympy.Tuple(*self._symbols.values()).free_symbols
        hidden = {key: sympy.Dummy(str(key)) for key in self._symbols if key in in_values}
        pairs = [(hidden.get(key, key), value) for key, value in self._symbols.items()]
        return e.xreplace(hidden).subs(pairs)

    def _polynomial(self, p: Polynomial) -> Ratio | None:
        field, terms = self.field, Sum()
        powers: dict[int, list[Ratio | None]] = {}
        for n in generators_in(p):
            powers[n] = [ONE]
            for _ in range(p.degrees()[-1 - n]):
                powers[n].append(field.times(powers[n][-1], self._generator(n)))
        for m, c in p.terms():
            factors = [values[m[-1 - n]] for n, values in powers.items() if m[-1 - n]]
            if x := reduce(field.times, factors or [ONE]):
                add_product(terms, scaled(x, int(c.p), int(c.q)))
        return field.total(terms)

    def _product(self, factors: Factors) -> Ratio | None:
        field, values = self.field, []
        for p, n in factors:
            x = self._polynomial(p)
            values.append(field.power(field.inverse(x) if n < 0 else x, abs(n)))
        return reduce(field.times, values or [ONE])

    def component(self, x: Ratio) -> Ratio | None:
        """The value of a component that is yet to be multiplied by others."""
        number, shape = x
        if shape not in self._shapes:
            value = self._product(self._source.factors((ONE[0], shape)))
            # sqrt(M^2) - M is zero for half of all M, and would not be seen to cancel.
            powers = zip(self.field.divisors, value[1].powers if value else (), strict=False)
            if any(n < 0 and divisor.norm.is_zero() for divisor, n in powers):
                raise ZeroDivisionError
            self._shapes[shape] = value
        value = self._shapes[shape]
        return value and scaled(value, number)

    def result(self, x: Ratio) -> Ratio | None:
        """The value of a result, once all that can cancel has."""
        return self._product(self._source.ring.cancelled(self._source.factors(x)))
