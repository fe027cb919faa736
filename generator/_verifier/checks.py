"""Which comparisons an entry gets, and the report of them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np

from .document import Entry, at_least, one_of, read_entry
from .geometry import Tensor
from .modular import PrimeField
from .normal import NormalBackground
from .pointwise import cached_point
from .specialize import Claim
from .spheres import evaluate_on_sphere, spectral_coefficient
from .torus import Torus, random_perturbation

BLOCKS = ("sigma", "van_vleck", "log_van_vleck", "transport")


@dataclass(frozen=True)
class Report:
    """The verdict, and one line on what was checked or what failed."""

    ok: bool
    description: str

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        return self.description


class _Comparison(NamedTuple):
    place: str
    difference: Fraction | int


class _Setting(NamedTuple):
    claim: Claim
    seed: int
    dimension: int
    matrix_size: int

    def __str__(self) -> str:
        size = self.matrix_size
        words = [f"d = {self.dimension}", *[f"{size}x{size} matrices"] * (size > 1)]
        return ", ".join(words + self.claim.entry.sector.restrictions)


def _on_a_torus(entry: Entry, weight: int) -> bool:
    """Constant fields have no waves, and no total derivatives either."""
    return entry.integrated and weight > 0 and not entry.sector.constant


def _default_dimension(entry: Entry, weight: int) -> int:
    """As high as stays cheap: at a point, the work is a power of d that rises with the weight."""
    if weight <= 12 or _on_a_torus(entry, weight):
        return 7 if weight <= 8 else 6
    return 5 if weight <= 14 else 4


def _setting(entry: Entry, weight: int, seed: int, dimension: int | None) -> _Setting:
    field = PrimeField.from_seed(at_least(0, seed, "the seed"))
    xi = entry.convention.xi
    # Terms that keep xi as a symbol must hold for every value: at xi = 0 they would go unchecked.
    if xi is None or any(term.parameters.get("xi") for term in entry.terms):
        xi = Fraction(int(np.random.default_rng([seed, 0, 1]).integers(1, field.prime)))
    if dimension is None:
        dimension = entry.dimension or _default_dimension(entry, weight)
    if entry.dimension not in (None, at_least(1, dimension, "the dimension")):
        raise ValueError(f"the entry is for dimension {entry.dimension}, not {dimension}")
    # Matrices of size N obey no identity of degree below 2N (Amitsur and Levitzki).
    matrix_size, sector = max(3, weight // 4 + 1), entry.sector
    if sector.constant:
        matrix_size = 3 if sector.gauge == "matrix" and not sector.flat else 1
    elif "matrix" not in (sector.gauge, sector.potential):
        matrix_size = 1
    return _Setting(Claim(entry, field, field.residue(xi)), seed, dimension, matrix_size)


def _at_point(
    setting: _Setting, order: int, function: Callable[[NormalBackground], Tensor],
    multiplier: Fraction | int = 1,
) -> Iterator[_Comparison]:  # fmt: skip
    claim, seed, dimension, matrix_size = setting
    entry = claim.entry
    # Constant fields are met on a product of two-spheres, and on one with a three-sphere.
    firsts = [(), (3,)] if entry.sector.constant and not entry.sector.flat else [()]
    for first in firsts if dimension > 2 else [()]:
        spheres = first + (2,) * ((dimension - sum(first)) // 2)
        point = cached_point(seed, dimension, matrix_size, max(order, 2), entry.sector, spheres)
        expected = multiplier * point.limit(function(point.background), entry)
        difference = point.evaluate(claim.monomials(dimension), entry) - expected
        yield _Comparison(f"a random {entry.sector} background ({setting})", difference)


def _on_tori(setting: _Setting, k: int) -> Iterator[_Comparison]:
    claim, seed, dimension, matrix_size = setting
    entry, monomials = claim.entry, claim.monomials(dimension)
    # An error with m factors shows first with m waves, and need not show with more.
    for waves in range(1, k + 1):
        rng = np.random.default_rng([seed, k, 2, waves])
        perturbation = random_perturbation(
            claim.field, rng, waves, dimension, matrix_size, entry.sector
        )
        torus = Torus(claim.field, perturbation, claim.operator, k, entry.sector)
        difference = (
            torus.integrate(monomials) - entry.convention.multiplier(k) * torus.heat_trace()
        )
        yield _Comparison(f"random {entry.sector} tori ({setting})", difference)


def _on_spheres(setting: _Setting, k: int) -> Iterator[_Comparison]:
    claim = setting.claim
    potential = int(np.random.default_rng([setting.seed, 0, 3]).integers(1, claim.field.prime))
    potential *= claim.entry.sector.potential != "zero"
    for dimension in (2 * k + 1, 2 * k + 3):
        expected = spectral_coefficient(claim.operator, k, dimension, potential)
        value = evaluate_on_sphere(claim.monomials(dimension), dimension, potential)
        yield _Comparison(f"S^{dimension}", value - claim.entry.convention.multiplier(k) * expected)


def _report(claim: Claim, weight: int, *comparisons: Iterable[_Comparison]) -> Report:
    """Run the comparisons, which are lazy, up to the first that fails."""
    for number, term in enumerate(claim.entry.terms, start=1):
        if term.weight != weight:
            return Report(False, f"term {number} has weight {term.weight} instead of {weight}")
    places = []
    for group in comparisons:
        for place, difference in group:
            if claim.field.residue(difference):
                return Report(False, f"differs modulo {claim.field.prime} on {place}")
            places.append(place)
    return Report(True, f"agrees modulo {claim.field.prime} on {', '.join(dict.fromkeys(places))}")


def check(document: Mapping[str, Any], *, seed: int = 0, dimension: int | None = None) -> Report:
    """Compare a JSON entry with the heat kernel of the operator that its convention names.

    The seed chooses the prime and the background. A malformed document raises ValueError.
    """
    entry = read_entry(document)
    k, count = at_least(0, document.get("k"), '"k"'), len(entry.free_indices)
    weight = 2 * k + count
    setting = _setting(entry, weight, seed, dimension)

    def coefficient(background: NormalBackground) -> Tensor:
        section = background.heat_coefficient(setting.claim.operator, k)
        if entry.convention.includes_van_vleck:
            return background.times(background.van_vleck.values, section, count)
        return section

    if _on_a_torus(entry, weight):
        comparisons = [_on_tori(setting, k)]
    else:
        comparisons = [_at_point(setting, weight, coefficient, entry.convention.multiplier(k))]
    if count == 0 and not entry.sector.flat and entry.dimension is None:
        comparisons.append(_on_spheres(setting, k))
    return _report(setting.claim, weight, *comparisons)


def check_universal(
    document: Mapping[str, Any], weight: int, *, seed: int = 0, dimension: int | None = None
) -> Report:
    """Like `check`, for the part of one weight in the derivatives of the whole heat kernel."""
    entry = read_entry(document)
    count = len(entry.free_indices)
    power, odd = divmod(at_least(0, weight, "the weight") - count, 2)
    if entry.integrated or odd:
        raise ValueError("a universal trace is pointwise, and has the parity of its weight")
    setting = _setting(entry, max(weight, count), seed, dimension)

    def kernel(background: NormalBackground) -> Tensor:
        return background.heat_kernel(setting.claim.operator, power, count)

    return _report(setting.claim, weight, _at_point(setting, max(weight, count), kernel))


def check_block(
    name: str, document: Mapping[str, Any], *, seed: int = 0, dimension: int | None = None
) -> Report:
    """Like `check`, for the coincidence limits of the derivatives of one of `BLOCKS`."""
    one_of(BLOCKS, name, "the block")
    entry = read_entry(document)
    if entry.integrated:
        raise ValueError("a block cannot be integrated")
    count = len(entry.free_indices)
    setting = _setting(entry, count, seed, dimension)
    weight = count - 2 if name == "sigma" else count
    return _report(setting.claim, weight, _at_point(setting, count, attrgetter(name)))
