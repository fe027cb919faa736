"""FLINT's polynomials over the rationals, in as many generators as turn up, some of them roots.

A root y has a relation y^q = base, which mentions earlier generators only. Later generators rank
higher, so the remainder by the relations is unique: a polynomial of degree below q in each root.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from flint import fmpq_mpoly_ctx
from flint.utils.flint_exceptions import DomainError

Polynomial = Any
# A product of polynomials, each with its exponent.
Factors = list[tuple[Polynomial, int]]

# Beyond these numbers of terms, a factorization or a norm costs more than it saves.
_MAX_FACTORED = 3000
_MAX_NORM = 3000


class Rule(NamedTuple):
    """A relation, read as generator^order = the rest."""

    generator: int
    order: int
    relation: Polynomial


class Divisor(NamedTuple):
    """polynomial * cofactor = norm, which is free of roots if that can be had."""

    polynomial: Polynomial
    cofactor: Polynomial
    norm: Polynomial


def name(generator: int) -> str:
    return f"y{generator}"


def generators_in(p: Polynomial) -> list[int]:
    return [n for n, degree in enumerate(reversed(p.degrees())) if degree > 0]


def factors_of(p: Polynomial) -> Factors:
    """A number and the irreducible factors, unless the polynomial is very long."""
    if len(p) > _MAX_FACTORED:
        return [(p, 1)]
    number, factors = p.factor()
    return [(p.context().constant(number), 1), *((f, int(n)) for f, n in factors)]


def _merged(factors: Factors) -> Factors:
    polynomials = {str(p): p for p, _ in factors}
    exponents = dict.fromkeys(polynomials, 0)
    for p, n in factors:
        exponents[str(p)] += n
    return [(polynomials[key], n) for key, n in exponents.items() if n]


class Ring:
    """A polynomial made before the latest generator must be `lifted` before it meets another."""

    def __init__(self) -> None:
        self._count = 0
        self._context = fmpq_mpoly_ctx.get((name(0),), "lex")
        self._rules: list[Rule] = []

    def new_generator(self) -> int:
        if self._count == self._context.nvars():
            names = map(name, reversed(range(max(8, 2 * self._count))))
            self._context = fmpq_mpoly_ctx.get(tuple(names), "lex")
            self._rules = [r._replace(relation=self.lifted(r.relation)) for r in self._rules]
        self._count += 1
        return self._count - 1

    def relate(self, root: int, order: int, base: Polynomial) -> None:
        self._rules.append(Rule(root, order, self.variable(root) ** order - self.lifted(base)))

    def variable(self, generator: int) -> Polynomial:
        return self._context.gen(self._context.nvars() - 1 - generator)

    def constant(self, number: Any) -> Polynomial:
        return self._context.constant(number)

    def lifted(self, p: Polynomial) -> Polynomial:
        return p if p.context() is self._context else p.project_to_context(self._context)

    def reduced(self, p: Polynomial) -> Polynomial:
        for root, order, relation in reversed(self._rules):
            if p.degrees()[-1 - root] >= order:
                p %= relation
        return p

    def divisor(self, p: Polynomial) -> Divisor:
        """The cofactor is the product of the conjugates, such as 1 - sqrt x for 1 + sqrt x."""
        cofactor, norm = self.constant(1), p
        for root, order, _ in reversed(self._rules):
            if norm.degrees()[-1 - root] > 0:
                # The adjugate of multiplication by the norm, by Faddeev and LeVerrier. The trace
                # of a polynomial is the order times its part without the root.
                adjugate, step = self.constant(1), norm
                for k in range(1, order):
                    adjugate = step - step.subs({name(root): 0}) * order / k
                    step = self.reduced(norm * adjugate)
                    if len(step) > _MAX_NORM:
                        return Divisor(p, self.constant(1), p)
                cofactor, norm = self.reduced(cofactor * adjugate), step
        return Divisor(p, cofactor, norm)

    def quotient(self, p: Polynomial, divisor: Divisor) -> Polynomial | None:
        """The exact quotient, if there is one: x - 1 is a multiple of 1 + sqrt x."""
        polynomial, cofactor, norm = divisor
        try:
            if cofactor.is_one() or norm.is_zero():
                return p / self.lifted(polynomial)
            return self.reduced(p * self.lifted(cofactor)) / self.lifted(norm)
        except DomainError:
            return None

    def _readings(self) -> Iterator[Rule]:
        """Each relation solved for each generator that it can be: cos^2 or sin^2; rho^2 or z^2."""
        for _, _, relation in reversed(self._rules):
            for generator in generators_in(relation):
                order, lead = int(relation.degrees()[-1 - generator]), relation
                for _ in range(order):
                    lead = lead.derivative(name(generator))
                if lead.is_constant():
                    yield Rule(generator, order, relation)

    def _rewritten(self, p: Polynomial, rule: Rule) -> Polynomial:
        if p.degrees()[-1 - rule.generator] < rule.order:
            return p
        first = name(rule.generator)
        names = sorted(self._context.names(), key=lambda other: other != first)
        context = fmpq_mpoly_ctx.get(tuple(names), "lex")
        return self.lifted(
            p.project_to_context(context) % rule.relation.project_to_context(context)
        )

    def _shortest(self, p: Polynomial) -> Factors:
        """The factors, in the reading that has the fewest terms: r^2 + a^2 cos^2 for Kerr."""
        outside = p.term_content()
        p /= outside
        for rule in self._readings():
            p = min(p, self._rewritten(p, rule), key=len)
        return factors_of(outside) + factors_of(p)

    def cancelled(self, product: Factors) -> Factors:
        """The product in irreducible factors, without those that cancel in some reading."""
        factors = _merged([(f, n * k) for p, n in product for f, k in self._shortest(p)])
        for rule in self._readings():
            y, other = self.variable(rule.generator), []
            for p, n in factors:
                if p == y:
                    turns, rest = divmod(n, rule.order)
                    other.append((y, rest))
                    p, n = y**rule.order, turns
                rewritten = self._rewritten(p, rule)
                other += [
                    (f, n * k) for f, k in ([(p, 1)] if rewritten is p else factors_of(rewritten))
                ]
            above = {str(p) for p, n in other if n > 0 and not p.is_constant()}
            if any(n < 0 and str(p) in above for p, n in other):
                factors = _merged(other)
        return factors
