"""Read a JSON entry into typed records, or say what is wrong with it."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction
from math import factorial
from typing import Any, Literal, NamedTuple, TypeVar

_T = TypeVar("_T")

RANKS = {"Q": 0, "F": 2, "Riem": 4, "Ric": 2, "R": 0, "g": 2}
MATRICES = ("Q", "F")
_PARAMETERS = ("xi", "i", "d")
_ASSUMPTIONS = (
    "flat", "no-gauge-field", "no-potential", "abelian", "commuting-potential",
    "covariantly-constant",
)  # fmt: skip
_POWERS_OF_I = {"1": 0, "i": 1, "-1": 2, "-i": 3}
_NORMALIZATIONS = ("(-t)^k/k!", "t^k/k!", "(-t)^k", "t^k", "custom")


class Factor(NamedTuple):
    tensor: str
    derivatives: tuple[str, ...]  # outermost first
    indices: tuple[str, ...]


class Term(NamedTuple):
    coefficient: Fraction
    parameters: dict[str, int]
    factors: tuple[Factor, ...]

    @property
    def weight(self) -> int:
        return sum(len(f.derivatives) + (0 if f.tensor == "g" else 2) for f in self.factors)


class Sector(NamedTuple):
    """The backgrounds for which an entry is claimed."""

    flat: bool = False
    gauge: Literal["matrix", "number", "zero"] = "matrix"
    potential: Literal["matrix", "number", "zero"] = "matrix"
    constant: bool = False

    def __str__(self) -> str:
        words = ["flat" if self.flat else "curved"] + ["covariantly constant"] * self.constant
        return " ".join(words + ["abelian"] * (self.gauge == "number"))

    @property
    def restrictions(self) -> list[str]:
        potential = {"zero": ["Q = 0"], "number": ["Q a number"]}.get(self.potential, [])
        return ["F = 0"] * (self.gauge == "zero") + potential


@dataclass(frozen=True)
class Convention:
    """H = box_sign Box + potential_sign Q + xi R, and how its coefficients are written."""

    box_sign: int
    potential_sign: int
    xi: Fraction | None  # None for a symbol
    riemann_sign: int
    ricci_sign: int
    commutator_phase: int  # [nabla_a, nabla_b] = i^commutator_phase F_ab
    normalization: str
    scale: Fraction
    includes_van_vleck: bool

    def multiplier(self, k: int) -> Fraction:
        """a_k over the coefficient of t^k."""
        series = "(-t)^k/k!" if self.normalization == "custom" else self.normalization
        sign = -1 if series.startswith("(-t)") and k % 2 else 1
        return self.scale * sign * (factorial(k) if series.endswith("k!") else 1)


@dataclass(frozen=True)
class Entry:
    free_indices: tuple[str, ...]
    symmetrized: bool
    traced: bool
    integrated: bool
    sector: Sector
    dimension: int | None  # set if the entry is claimed for one dimension only
    convention: Convention
    terms: tuple[Term, ...]


def _typed(value: object, kind: type[_T], what: str) -> _T:
    if not isinstance(value, kind) or (kind is int and isinstance(value, bool)):
        names = {dict: "an object", list: "a list", bool: "true or false", int: "an integer"}
        expected = next(name for known, name in names.items() if known is kind)
        raise ValueError(f"{what} must be {expected}, not {value!r:.60}")
    return value


def at_least(minimum: int, value: object, what: str) -> int:
    number = _typed(value, int, what)
    if number < minimum:
        raise ValueError(f"{what} must be at least {minimum}, not {number}")
    return number


def one_of(options: Collection[_T], value: object, what: str) -> _T:
    for option in options:
        if type(option) is type(value) and option == value:
            return option
    raise ValueError(f"{what} must be one of {', '.join(map(repr, options))}, not {value!r:.60}")


def _rational(value: object, what: str) -> Fraction:
    if isinstance(value, str | int) and not isinstance(value, bool):
        try:
            return Fraction(value)
        except (ValueError, ZeroDivisionError):
            pass
    raise ValueError(f'{what} must be a rational such as "1/6", not {value!r:.60}')


def _names(value: object, what: str) -> tuple[str, ...]:
    if not isinstance(value, list | tuple) or not all(isinstance(name, str) for name in value):
        raise ValueError(f"{what} must be a list of strings, not {value!r:.60}")
    return tuple(value)


def _factor(value: object) -> Factor:
    if not isinstance(value, list | tuple) or len(value) != 3:
        raise ValueError(f"a factor must be [tensor, derivatives, indices], not {value!r:.60}")
    tensor = one_of(RANKS, value[0], "a tensor")
    indices = _names(value[2], "indices")
    if len(indices) != RANKS[tensor]:
        raise ValueError(f"{tensor} takes {RANKS[tensor]} indices, not {len(indices)}")
    return Factor(tensor, _names(value[1], "derivatives"), indices)


def _term(value: object, free_indices: tuple[str, ...], seen: dict[str, Factor]) -> Term:
    """A million terms have a few thousand factors between them, which are read once each."""
    term = _typed(value, dict, "a term")
    parameters = {
        one_of(_PARAMETERS, name, "a parameter"): at_least(0, power, f"the power of {name}")
        for name, power in _typed(term.get("parameters", {}), dict, '"parameters"').items()
    }
    factors = tuple(
        seen.get(key := repr(factor)) or seen.setdefault(key, _factor(factor))
        for factor in _typed(term.get("factors"), list, '"factors"')
    )
    counts = Counter([name for f in factors for name in f.derivatives + f.indices])
    for name in (*free_indices, *counts):
        expected = 1 if name in free_indices else 2
        if counts[name] != expected:
            raise ValueError(f"index {name!r} occurs {counts[name]} times instead of {expected}")
    return Term(_rational(term.get("coefficient"), '"coefficient"'), parameters, factors)


def _convention(block: dict[str, Any]) -> Convention:
    def choice(key: str, options: Collection[_T], default: _T) -> _T:
        return one_of(options, block.get(key, default), f'"{key}"')

    xi = block.get("xi", "0")
    normalization = choice("normalization", _NORMALIZATIONS, "(-t)^k/k!")
    return Convention(
        box_sign=choice("box_sign", (1, -1), -1),
        potential_sign=choice("potential_sign", (1, -1), 1),
        xi=None if xi == "xi" else _rational(xi, '"xi"'),
        riemann_sign=choice("riemann_sign", (1, -1), 1),
        ricci_sign=choice("ricci_sign", (1, -1), 1),
        commutator_phase=_POWERS_OF_I[choice("commutator_factor", _POWERS_OF_I, "1")],
        normalization=normalization,
        scale=_rational(block.get("scale") if normalization == "custom" else 1, '"scale"'),
        includes_van_vleck=choice("van_vleck", ("factored", "included"), "factored") == "included",
    )


def _sector(names: Collection[str], line: bool) -> Sector:
    commuting = "abelian" in names or "commuting-potential" in names
    no_field = line or "no-gauge-field" in names
    return Sector(
        flat=line or "flat" in names,
        gauge="zero" if no_field else "number" if "abelian" in names else "matrix",
        potential="zero" if "no-potential" in names else "number" if commuting else "matrix",
        constant="covariantly-constant" in names,
    )


def read_entry(value: object) -> Entry:
    """Everything but "k", which the building blocks do not have."""
    document = _typed(value, dict, "the document")
    one_of((1,), document.get("format", 1), '"format"')
    free_indices = _names(document.get("free_indices", []), '"free_indices"')
    if len(set(free_indices)) < len(free_indices):
        raise ValueError('"free_indices" must all differ')
    symmetrized, traced, integrated = (
        _typed(document.get(key, False), bool, f'"{key}"')
        for key in ("symmetrized", "traced", "integrated")
    )
    if integrated and free_indices:
        raise ValueError("an integrated entry cannot have free indices")
    assumptions = [
        one_of(_ASSUMPTIONS, name, "an assumption")
        for name in _names(document.get("assumptions", []), '"assumptions"')
    ]
    if document.get("field"):
        raise ValueError('an entry for a particular "field" cannot be checked: Q and F are generic')
    dimension = document.get("dimension")
    terms, seen = [], dict[str, Factor]()
    for number, term in enumerate(_typed(document.get("terms"), list, '"terms"'), start=1):
        try:
            terms.append(_term(term, free_indices, seen))
        except ValueError as error:
            raise ValueError(f"term {number}: {error}") from None
    return Entry(
        free_indices=free_indices,
        symmetrized=symmetrized,
        traced=traced or integrated,
        integrated=integrated,
        sector=_sector(assumptions, dimension == 1),
        dimension=None if dimension is None else at_least(1, dimension, '"dimension"'),
        convention=_convention(_typed(document.get("convention", {}), dict, '"convention"')),
        terms=tuple(terms),
    )
