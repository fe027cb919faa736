"""Heat kernel coefficients of operators that are not of Laplace type, from the inverse symbol."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import partial
from math import factorial, prod

from gmpy2 import mpq

from heatk._errors import HeatKError
from heatk._tensors import Tensor
from heatk._terms import Factor, Term, no_collector

from .._expressions import with_powers
from .._functions import symbol, value_at
from .._jets.ordinary import ordinary_factors, to_ordinary
from .._monomials.encoding import METRIC, Rational, Sum, factors_of, kind_of
from .._monomials.linear import added
from .._monomials.polynomial import Polynomial
from .._setting import Setting
from .functions import coefficients_in, denominator_of, integral_from_zero
from .leading import Resolvent
from .matrices import (
    MAX_ORDER,
    Action,
    Fibres,
    Matrix,
    P,
    by_function,
    by_monomial,
    entries_of,
    gathered,
    summed,
    vector_of,
)
from .parametrix import actions, applied, averaged, composed, inverse
from .waves import Row, Waves, order_of

# One over the denominator of the leading inverse, and the parameter of the path to (-Box)^m.
_U, _S = "_u", "_s"
# Of `_size`. Up to the first, what was measured took half a minute at most.
_SIZE_UNASKED, _MAX_SIZE = 9, 13
Factors = Sequence[Mapping[str, Row]]


def _rising(x: Rational, n: int) -> Rational:
    return prod((x + i for i in range(n)), start=mpq(1))


def _boxes(fibres: Fibres, m: int) -> dict[str, Row]:
    """(-Box)^m."""
    derivatives = tuple(f"d{i // 2}" for i in range(2 * m))
    heads = {name: tuple(f"i{i}" for i in range(fibre.rank)) for name, fibre in fibres.items()}
    sign = Fraction((-1) ** m)
    return {n: (own, [Term(sign, (Factor(n, derivatives, own),))]) for n, own in heads.items()}


class _Symbol:
    """The symbol of a product. It is minimal if it begins with a constant matrix times p^2m."""

    def __init__(self, factors: Factors, waves: Waves, setting: Setting) -> None:
        self._factors, self._waves, self._setting = factors, waves, setting
        self._fibres, self._d = fibres, d = waves.fibres, waves.d
        self.order = sum(map(order_of, factors))
        self._one = {(name, name): fibre.identity(d) for name, fibre in fibres.items()}
        self._unit = vector_of(entries_of(self._one), d)
        leading = vector_of(Action(self._grades(0)[0], fibres)(self._one), d)
        heads = {kind_of(factor) for _, monomial in leading for factor in factors_of(monomial)}
        if heads - {METRIC}:
            raise HeatKError(
                "The terms with the most derivatives hold a background field, a gamma matrix or "
                "epsilon. They must be made of the metric and the parameters alone."
            )
        if not leading:
            raise HeatKError(
                f"The terms with {self.order} derivatives cancel. Write their commutators as "
                "curvatures, and multiply any factors out, so that the true order shows."
            )
        self._resolvent = Resolvent(leading, self._unit, fibres, d)
        if not self._resolvent.denominator(0):
            raise HeatKError(
                "The terms with the most derivatives have no inverse. If that comes from a gauge "
                "symmetry, fix the gauge: add a term such as -nabla_a nabla_b v_b / alpha. Every "
                f"fluctuation needs a term with {self.order} derivatives."
            )
        self._leading, self.minimal = leading, not any(P in monomial for _, monomial in leading)

    def _grades(self, top: int) -> list[Matrix]:
        waves, project = self._waves, Action(self._one, self._fibres)
        found: list[Matrix] = []
        for rows in reversed(self._factors):
            # A traceless row is projected, in each factor.
            own = [gathered(project(grade)) for grade in waves.symbol(rows, top)]
            found = list(map(waves.shortened, composed(own, found, self._fibres) if found else own))
        return found

    def _terms(self, total: Sum) -> list[Term]:
        return self._waves.alphabet.decode(with_powers({(): total}), (), ordinary_factors)

    def heat_coefficient(self, k: int) -> dict[str, list[Term]]:
        """tr b_k of a minimal operator, with its constant matrix divided out.

        With u = (p^2m - z)^-1, a term u^(n+1) in the inverse of H - z stands for t^n / n! times
        exp(-t p^2m) in the heat kernel. The integral over |p| is then a gamma function.
        """
        u, d, fibres = symbol(_U), self._d, self._fibres

        def divided(source: Matrix) -> Matrix:
            return {place: [(-u * f, value) for f, value in mix] for place, mix in source.items()}

        def radial(n: int) -> Rational:
            half = symbol("d") / 2 - k
            number = _rising(half * mpq(2, self.order), n) / _rising(half, k) / factorial(n)
            return value_at(number, {} if self._waves.symbolic else {"d": d})

        front = Action(self._resolvent.numerator(0, 1 / self._resolvent.denominator(0)), fibres)
        steps = actions([gathered(front(grade)) for grade in self._grades(2 * k)], fibres, d)
        top = inverse(steps, self._one, divided, by_function, 2 * k)[2 * k, 0]
        weighted = (
            (place, c * radial(n), value)
            for place, function, value in entries_of(top)
            for n, c in coefficients_in(function, _U).items()
        )
        found = defaultdict(list)
        for name, function, value in averaged(weighted, fibres, d, self._setting.traced):
            found[name].append((function, value))
        ordinary = partial(to_ordinary, self._waves.space)
        return {
            name: self._terms(summed(((f, ordinary(p)) for f, p in by_function(own)), d))
            for name, own in found.items()
        }

    def _integrated(self, graded: bytes) -> Sum:
        """A monomial modulo total derivatives and the identities of the dimension."""
        from .._relations.quotient import reduced_in

        ordinary = to_ordinary(self._waves.space, Polynomial([(graded, 1)])).items()
        terms = [(b"".join(ordinary_factors(state)), c) for state, c in ordinary]
        return reduced_in(self._setting, b"", terms)

    def excess(self, k: int) -> list[Term]:
        """The integral of tr b_k in d = 2k, less that of (-Box)^m on the same fluctuations.

        Along H + s (-Box)^m, the derivative of Tr ln is Tr (-Box)^m G. Its divergence is the
        average of the part of degree -d in p, a rational function of s with a rational integral.
        """
        u, s, d, fibres = symbol(_U), symbol(_S), self._d, self._fibres
        grades = self._grades(2 * k)
        # A constant factor does not change the divergence, and polynomials add faster.
        scale = denominator_of(f for matrix in grades for _, f, _ in entries_of(matrix))
        leading = {key: scale * c for key, c in self._leading.items()}
        resolvent = Resolvent(leading, self._unit, fibres, d)
        boxes = self._waves.symbol(_boxes(fibres, self.order // 2), 2 * k)
        path = [
            gathered([*entries_of(own, scale), *entries_of(box, s)])
            for own, box in zip(grades, boxes, strict=True)
        ]
        gather, step = partial(by_monomial, d=d), Action(resolvent.numerator(s, -u), fibres)

        def divided(source: Matrix) -> Matrix:
            return gathered(step(source), gather)

        parts = inverse(actions(path, fibres, d), resolvent.numerator(s, u), divided, gather, 2 * k)
        last = applied(actions(boxes, fibres, d), parts, 2 * k, 0)
        top = gathered((entry for entry in last if len(set(entry[0])) == 1), gather)
        scalars = averaged(entries_of(top), fibres, d, self._setting.traced)
        integrands = added(
            (state, function * c)
            for monomial, function in summed((scalar[1:] for scalar in scalars), d).items()
            for state, c in self._integrated(monomial).items()
        )
        below, found = resolvent.denominator(s), {}
        for state, function in integrands.items():
            if (value := integral_from_zero(coefficients_in(function, _U), below, _S)) is None:
                raise HeatKError(f"The identities of dimension {d} do not reach this operator.")
            found[state] = value * mpq(2, self.order * factorial(k - 1))
        return self._terms(found)


def _size(k: int, factors: Factors, fibres: Fibres, setting: Setting, minimal: bool) -> int:
    """A measure of the work. Terms with one derivative less than the most can stand 2k times."""
    counts = [
        {len(t[1][-1].derivatives) for _, ts in rows.values() for t in ts} for rows in factors
    ]
    odd = any(max(own) - 1 in own for own in counts)
    legs = max(fibre.rank + fibre.spinor for fibre in fibres.values())
    return (2 + odd) * k + legs + 2 * (not minimal) - 2 * (not setting.sector.curved)


def symbol_coefficient(
    k: int,
    factors: Factors,
    fibres: Fibres,
    declared: Sequence[Tensor],
    setting: Setting,
    force: bool = False,
) -> dict[str, list[Term]]:
    """b_k of a product of operators, the last applied first, as terms that are not reduced.

    They are traced over the tensor indices, and add up over the fluctuations. The rows are in
    Avramidi's tensors. The setting's trace is that over the gauge bundle; the gamma matrices,
    which are declared with weight 0, are left to the caller.
    """
    order, named = sum(map(order_of, factors)), setting.dimension
    if order % 2 or not 0 < order <= MAX_ORDER:
        hint = " Multiply it by its adjoint, as a second factor." * (order % 2)
        raise HeatKError(f"The operator has order {order}, not one of 2, 4, ... {MAX_ORDER}.{hint}")
    # There the definition of b_k divides by zero, and only a limit in d can be finite.
    pole = named and named % 2 == 0 and named < 2 * k and (2 * k - named) % order
    waves = Waves(
        setting.sector, fibres, declared, mpq(named) if named and not pole else symbol("d")
    )
    with no_collector():
        own = _Symbol(factors, waves, setting)
        spinors = any(fibre.spinor for fibre in fibres.values())
        if not own.minimal and (not setting.integrated or named != 2 * k or spinors):
            half = named // 2 if named and named % 2 == 0 else k or 2
            raise HeatKError(
                "The operator is not minimal: its terms with the most derivatives are not a power "
                "of Box. Then heatk gives only the divergence, and only on tensors. Ask for that, "
                "or for the integrated coefficient in dimension 2k, as in: "
                f"{half} --integrated --dimension {2 * half}."
            )
        size = _size(k, factors, fibres, setting, own.minimal) * (k > 2)
        if size > (_MAX_SIZE if force else _SIZE_UNASKED):
            way = ", or pass force=True, or --force on the command line" * (size <= _MAX_SIZE)
            verdict = "can take minutes or hours" if way else "would not finish"
            raise HeatKError(f"For this operator b_{k} {verdict}. Ask for a lower order{way}.")
        if own.minimal:
            return own.heat_coefficient(k)
        found = _Symbol([_boxes(fibres, 1)], waves, setting).heat_coefficient(k)
        found.setdefault(next(iter(fibres)), []).extend(own.excess(k))
        return found
