"""Choose a background on which every term of a result shows, and compare the two sides."""

import re
from collections.abc import Iterable

import numpy as np

from ..checks import Report
from ..document import at_least, one_of, read_entry
from ..modular import Array, PrimeField
from ..series import Series
from ..waves import Waves
from .background import Background
from .documents import (
    CONSTANTS,
    CURVATURES,
    Document,
    Term,
    Values,
    depth_of,
    in_default_signs,
    order_of,
    rank_of,
    read_product,
)
from .fibre import Fibre
from .logarithm import integrated_coefficient
from .powers import power_coefficient
from .spectrum import on_the_sphere
from .symbol import Coordinates, Symbol, in_coordinates, is_minimal
from .transport import Nearby, heat_coefficient

_ASSUMPTIONS = ("flat", "abelian", "commuting-potential", "no-gauge-field", "no-potential")


def _colours(terms: list[Term], tensors: Document) -> int:
    """A trace of at most 2N matrices of size N obeys no identity but its cyclic one."""
    matrices = {"Q", "F", *(name for name, facts in tensors.items() if facts.get("matrix"))}
    counts = [sum(f.tensor in matrices for f in term.factors) for term in terms]
    return (max([3, *counts]) + 1) // 2


def _waves(terms: list[Term], k: int, d: int) -> int:
    """One for each factor that vanishes on constant fields, and one for the others together."""
    # With only k waves, Euler's density of k curvatures is a total derivative in any dimension.
    most = k + (d > 2 * k)
    for term in terms:
        fields = [factor for factor in term.factors if factor.tensor not in CONSTANTS]
        varying = sum(bool(f.derivatives) or f.tensor in CURVATURES for f in fields)
        most = max(most, min(varying + 1, len(fields)))
    return most


def _dimension(operator: Document, result: Document, given: int | None) -> int:
    named = result.get("dimension")
    if named is None and any("spinor" in kind for kind in operator["acts_on"].values()):
        raise ValueError("a trace over spinors needs a dimension")
    if given is None:
        given = named or (5 if result["k"] < 3 or result.get("integrated") else 6)
    if named not in (None, given):
        raise ValueError(f"the result is for dimension {named}, not {given}")
    return at_least(1, given, "the dimension")


def _local_trace(
    symbol: Symbol, waves: Waves, rng: np.random.Generator, m: int, k: int, insert: str | None
) -> Array:
    """tr b_k at a point, or at every point of the torus."""
    field, nearby = waves.field, Nearby(waves)
    coordinates = in_coordinates(symbol, m, rng, max(2 * k - 1, 1))
    if waves.count:
        coordinates = Coordinates(*(nearby.translated(part, 2 * k) for part in coordinates))
    if m == 1:
        kernel = heat_coefficient(nearby, coordinates, k)
    else:
        kernel = power_coefficient(nearby, coordinates, m, k)
    if one_of((None, "gamma5"), insert, "the insertion"):
        if waves.variables != 4 or symbol.fibre.spins == 1:
            raise ValueError("gamma5 needs spinors in four dimensions")
        kernel = field.matmul(symbol.fibre.on_spin(symbol.background.constants["gamma5"]), kernel)
    return field.reduce(np.trace(kernel, axis1=1, axis2=2))


def _names(terms: Iterable[Document]) -> set[str]:
    """The tensors and the parameters in these terms."""
    texts = ([*term.get("parameters", {}), *(f[0] for f in term["factors"])] for term in terms)
    return {name for text in texts for name in re.findall(r"\w+", " ".join(text))}


def check_operator(
    operator: Document, result: Document, insert: str | None = None, seed: int = 0,
    *, dimension: int | None = None,
) -> Report:  # fmt: skip
    """Compare a JSON result with the trace of a_k, or of gamma5 a_k, of an operator.

    The seed chooses the prime and the background. What cannot be checked raises ValueError.
    """
    k, charged = at_least(0, result.get("k"), '"k"'), operator["charged"]
    integrated = bool(result.get("integrated"))
    one_of((1, 2), result.get("format", 1), '"format"')
    if result.get("free_indices") or (charged and not (integrated or result.get("traced"))):
        raise ValueError("the result must be a trace, with no free indices")
    if result.get("equations"):
        raise ValueError("no background is known that obeys the field equations")
    assumptions = [one_of(_ASSUMPTIONS, a, "an assumption") for a in result.get("assumptions", [])]
    convention = read_entry({"convention": result.get("convention", {}), "terms": []}).convention
    d = _dimension(operator, result, dimension)
    field = PrimeField.from_seed(at_least(0, seed, "the seed"))
    rng = np.random.default_rng([seed, k, 4])

    declared = operator.get("declared") or {}
    tensors = declared.get("tensors", {})
    names = ["m", "xi", *declared.get("parameters", [])]
    parameters = {name: int(rng.integers(1, field.prime)) for name in names}
    ranks = CONSTANTS | CURVATURES | {"Q": 0} | {n: rank_of(t["type"]) for n, t in tensors.items()}
    values = Values(field, parameters | {"d": d, "i": field.imaginary_unit()}, ranks)
    product = read_product(operator, values)
    terms = [in_default_signs(term, convention, field) for term in values.terms(result["terms"])]
    m, odd = divmod(sum(map(order_of, product)), 2)
    if odd or not m:
        raise ValueError("the operator's order must be even, and not zero")

    # A factor is needed to further orders by the derivatives of the factors that follow it.
    order = max(2 * k - 1, 1)
    depths = [
        sum(map(order_of, product[:n])) + depth_of(term for row in rows for term in row.terms)
        for n, rows in enumerate(product)
    ]
    momenta = field.random(rng, _waves(terms, k, d) if integrated else 0, d)
    momenta[-1:] = field.reduce(-momenta[:-1].sum(axis=0))
    waves = Waves(field, momenta)
    ring = waves if integrated else Series(field, d)
    known = max(order + max(depths), depth_of(terms), 2 * len(momenta))
    colours = _colours(terms, tensors) if charged else 1
    removed = [] if charged else ["no-gauge-field", "no-potential"]
    h = None
    if integrated and "flat" in assumptions:
        # The product of all the waves is constant: it varies the volume, and keeps space flat.
        h = ring.constant(field.random(rng, d, d), 0)[::-1]
    background = Background(ring, rng, known, colours, tensors, assumptions + removed, h)
    fibre = Fibre(field, operator["acts_on"], d, colours)

    symbol, multiplier = Symbol(background, fibre, product), convention.multiplier(k)
    claimed, share = background.trace(terms), multiplier / fibre.copies

    def integral(density: Array) -> Array:
        return ring.product(background.volume(), "", field.reduce(density), "", "", 0)

    whole = integrated and k > 0 and insert is None
    divergence = whole and d == 2 * k
    if (whole and m > 1 and (d % 2 or d > 2 * k)) or (
        divergence and (m > 1 or not is_minimal(symbol, m, rng))
    ):
        expected = share * integrated_coefficient(symbol, waves, m, k)
        ok = not field.residue(int(integral(claimed)[-1]) - expected)
    else:
        difference = claimed - field.scale(share, _local_trace(symbol, waves, rng, m, k, insert))
        # On a torus: the constant fields alone, and the product of all the waves.
        ok = not (integral(difference)[[0, -1]] if integrated else field.reduce(difference)).any()
    place = (
        f"a random {'flat' if 'flat' in assumptions else 'curved'} "
        f"{'torus' if integrated else 'background'} (d = {d}, {fibre.size}x{fibre.size} matrices)"
    )
    if ok and divergence and "flat" not in assumptions:
        value, expected = on_the_sphere(field, rng, operator, product, terms, k)
        ok = not field.residue(value - multiplier * expected)
        place = f"{place}, S^{d}" if ok else f"S^{d}"

    rows = [row for factor in operator["factors"] for row in factor.values()]
    typed, found = _names(t for row in rows for t in row["terms"]), _names(result["terms"])
    if not ok and "xi" in typed - found:
        raise ValueError(
            "the operator has xi and the result has none, as if xi had a value that is not "
            "recorded: leave xi a symbol, or write its value in the operator"
        )
    if ok and integrated and (d, k) == (4, 2) and {"epsilon", "gamma5"} & {insert, *typed, *found}:
        place += "; the topological terms with epsilon are unchecked"
    if ok and whole and m > 1 and k == 3 and not (dimension or result.get("dimension")):
        # d = 5 tests how the result depends on d, and in d = 6 no identity hides a term.
        second = check_operator(operator, result, insert, seed, dimension=6)
        return Report(True, f"{second}, and on a torus in d = {d}") if second else second
    return Report(ok, f"{'agrees' if ok else 'differs'} modulo {field.prime} on {place}")
