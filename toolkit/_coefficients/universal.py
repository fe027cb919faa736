"""The universal functional traces: coincidence limits of derivatives of a function of H.

    [nabla_u1 ... nabla_un exp(-tH)] = (4 pi t)^(-d/2) sum over w of t^((w-n)/2) U(n, w)

Any other function of H is an integral over t, and so has the same tensors U with other weights.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from math import factorial
from typing import Any, Self

from heatk._conventions import Convention, resolve
from heatk._entry import whole_number
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._formal import common
from heatk._limits import MAX_WEIGHT
from heatk._tables import with_indices
from heatk._tensors import NOTHING
from heatk.algebra import Setting

from .._core.indices import names_of
from .._core.request import Request
from .._core.series import Row, Sum, fraction, power
from .._reduction.equations import setting_with
from .._reduction.simplify import reduced
from .entries import general_coefficient
from .series_json import expression_in, read_series, series_text, typed

_KIND = "universal-trace"
_EXP, _ANY, _LOG = "exp(-tH)", "W(H)", "ln H"
_SPELLINGS = {"exp": _EXP, "exp-th": _EXP, "w": _ANY, "wh": _ANY, "1/h": "H^-1"}
_SPELLINGS |= dict.fromkeys(("ln", "log", "lnh", "logh"), _LOG)


def _function(text: object) -> str:
    """The standard spelling of a function of H."""
    word = re.sub(r"[\s(){}*]", "", str(text).lower().replace("**", "^"))
    if found := re.fullmatch(r"(?:h\^-|1/h\^)([1-9][0-9]{0,2})", word):
        return f"H^-{found[1]}"
    if word not in _SPELLINGS:
        raise HeatKError(
            f"The function must be exp, W, ln, or a negative whole power such as H^-2, not "
            f"{text!r:.60}. For any other, take W and put in its Q-functionals."
        )
    return _SPELLINGS[word]


def _pole(function: str) -> int | None:
    """The m of H^-m, with 0 for the logarithm. Of these only the divergence is local."""
    return None if function in (_EXP, _ANY) else 0 if function == _LOG else int(function[3:])


def _weights(function: str, n: int, top: int | None, dimension: int | None) -> range:
    """The weights of the tables that make up a trace."""
    if (m := _pole(function)) is None:
        return range(n % 2, (4 if top is None else top) + 1, 2)
    if not dimension or dimension % 2:
        raise HeatKError(f"{function} has a logarithmic divergence only in an even dimension.")
    own = n + dimension - 2 * m
    if top not in (None, own):
        raise HeatKError(f"The divergence of {function} has just one weight. Leave the weight out.")
    return range(max(own, 0), own + 1)


def _raised(base: str, exponent: object, latex: bool) -> str:
    plain = str(exponent).isdigit()
    return f"{base}^{{{exponent}}}" if latex else f"{base}^{exponent if plain else f'({exponent})'}"


@dataclass(frozen=True, repr=False)
class UniversalTrace(Sum):
    """The limit of n `derivatives` of a `function` of H. `coefficients[w]` is U(n, w).

    Of H^-m and ln H it is the logarithmic divergence.
    """

    function: str
    derivatives: int
    dimension: int | None
    coefficients: Mapping[int, Expression]

    def to_json(self) -> str:
        """The JSON text, in which each coefficient is a table."""
        head: dict[str, object] = {"function": self.function, "derivatives": self.derivatives}
        head |= {"dimension": self.dimension} if self.dimension else {}
        orders = [{"weight": w, "expression": e} for w, e in self.coefficients.items()]
        return series_text(_KIND, head | {"orders": orders})

    @staticmethod
    def from_json(text: str) -> "UniversalTrace":
        """Read what `to_json` wrote."""
        return read_series(text, _KIND, _from_data)

    def _times(self, number: Fraction) -> Self:
        return replace(self, coefficients={w: e * number for w, e in self.coefficients.items()})

    def _plus(self, other: Self) -> Self:
        if (
            len({(t.function, t.derivatives, t.dimension, *t.coefficients) for t in (self, other)})
            > 1
        ):
            raise HeatKError(
                "Universal traces can be added only for the same function, number of derivatives, "
                "dimension and weight. Add their coefficients instead."
            )
        own = {w: reduced(e + other.coefficients[w]) for w, e in self.coefficients.items()}
        return replace(self, coefficients=own)

    def _prefactor(self, p: int, latex: bool) -> str:
        """What multiplies the table that goes with t^p, but for its sign."""
        d, pi = self.dimension, r"\pi" if latex else "pi"
        half = "-d/2" if d is None else -Fraction(d, 2)
        if self.function == _EXP:
            t = "" if not p else " t" if p == 1 else " " + _raised("t", p, latex)
            return _raised(f"(4 {pi} t)", half, latex) + t
        if (m := _pole(self.function)) is None:
            order = "d/2" + f"{-p:+}" * bool(p) if d is None else Fraction(d, 2) - p
            return _raised(f"(4 {pi})", half, latex) + f" Q_{{{order}}}[W]"
        assert d is not None
        number = Fraction(1, 2**d * factorial(max(m - 1, 0)))
        logarithm = r"\ln\frac{\Lambda^2}{\mu^2}" if latex else "ln(Lambda^2/mu^2)"
        return f"{fraction(number, [], [power(pi, d // 2, latex)], latex)} {logarithm}"

    def _rows(self, latex: bool) -> Iterable[Row]:
        for w, e in self.coefficients.items():
            yield Row(self.function == _LOG, self._prefactor((w - self.derivatives) // 2, latex), e)


def _from_data(data: dict[str, Any]) -> UniversalTrace:
    types = {"function": str, "derivatives": int, "dimension": int, "orders": list}
    typed(data, types, "dimension")
    function, n = _function(data["function"]), whole_number(data["derivatives"], "derivatives")
    Setting(dimension=(dimension := data.get("dimension")))
    orders = [typed(order, {"weight": int, "expression": dict}) for order in data["orders"]]
    weights = [order["weight"] for order in orders]
    top = min(max(weights, default=-1), MAX_WEIGHT) if _pole(function) is None else None
    if weights != list(_weights(function, n, top, dimension)):
        raise HeatKError(f"{n} derivatives of {function} cannot have the weights {weights}")
    found = [expression_in(o["expression"], f"weight {o['weight']}") for o in orders]
    for e in found:
        common(found[0], e)
        summed = n - len(e.free_indices)
        if summed < 0 or summed % 2 or e.free_indices != found[0].free_indices:
            raise HeatKError(f"its free indices are not those of {n} derivatives")
        if e.dimension != dimension:
            raise HeatKError("its expressions must have the dimension of the whole")
    return UniversalTrace(function, n, dimension, dict(zip(weights, found, strict=True)))


def check_limits(n: int, weight: int) -> None:
    """Refuse what no force can reach."""
    for number, what in (n, f"{n} derivatives"), (weight, f"weight {weight}"):
        if number > MAX_WEIGHT:
            raise HeatKError(
                f"This has {what}. The limit is {MAX_WEIGHT}, even with force=True or --force: "
                "ask for a lower order."
            )


def universal_table(weight: int, request: Request) -> Expression:
    """U(n, weight) for the n derivatives of a request, with the free indices u1 ... un."""
    n = request.derivatives
    check_limits(n, weight)
    p, odd = divmod(weight - n, 2)
    if odd:
        first = n % 2
        raise HeatKError(f"For n = {n} the weights are {first}, {first + 2}, ..., not {weight}.")
    return general_coefficient(request._replace(k=p, universal=True))


def universal(
    *indices: str,
    of: str = "exp",
    weight: int | None = None,
    convention: str | Convention = "avramidi",
    xi: object = None,
    symmetrized: bool = False,
    trace: bool = False,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
    weyl: bool = False,
    force: bool = False,
    jobs: int | None = 1,
) -> UniversalTrace:
    """The coincidence limit of derivatives of a function of H, the first index outermost.

    `of` is "exp" for the series of exp(-tH) in t, or "W" for any W(H) in its Q-functionals; both
    go up to `weight`, by default 4. For "H^-1", "H^-2", ... and "ln" the result is the logarithmic
    divergence, by default in four dimensions. A repeated index is summed.

    >>> print(universal("a", "b", of="H^-3"))
    1/(32 pi^2) ln(Lambda^2/mu^2) (-1/2 g_{a b})
    """
    function, names, chosen = _function(of), names_of(indices), resolve(convention, xi)
    if dimension is None and _pole(function) is not None:
        dimension = 4
    setting = setting_with(assume, NOTHING, chosen, dimension, trace, weyl=weyl)
    if jobs != 1:
        from heatk.generator._workers import process_count

        jobs = process_count(jobs)
    top = None if weight is None else whole_number(weight, "The weight")
    n, found, summed = len(names), {}, len(set(names)) < len(names)
    request = Request(0, n, symmetrized, chosen, setting=setting, force=force, jobs=jobs)
    # From the top, so that a weight beyond reach is refused before any work.
    for w in reversed(_weights(function, n, top, setting.dimension)):
        e = with_indices(universal_table(w, request), names)
        found[w] = reduced(e) if summed else e
    return UniversalTrace(function, n, setting.dimension, dict(sorted(found.items())))
