"""Choose a background on which every term of a result shows, and compare the two sides."""

from fractions import Fraction

import numpy as np

from ..checks import Report
from ..document import at_least, one_of, read_entry
from ..modular import PrimeField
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
from .powers import power_coefficient
from .symbol import Coordinates, Symbol, in_coordinates
from .transport import Nearby, heat_coefficient

_ASSUMPTIONS = ("flat", "abelian", "commuting-potential", "no-gauge-field", "no-potential")


def _colours(terms: list[Term], tensors: Document) -> int:
    """A trace of at most 2N matrices of size N obeys no identity but its cyclic one."""
    matrices = {"Q", "F", *(name for name, facts in tensors.items() if facts.get("matrix"))}
    counts = [sum(f.tensor in matrices for f in term.factors) for term in terms]
    return (max([3, *counts]) + 1) // 2


def _waves(terms: list[Term], k: int) -> int:
    """One for each factor that vanishes on constant fields, and one for the others together."""
    most = max(k, 1)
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
    momenta = field.random(rng, _waves(terms, k) if integrated else 0, d)
    momenta[-1:] = field.reduce(-momenta[:-1].sum(axis=0))
    waves = Waves(field, momenta)
    ring, nearby = waves if integrated else Series(field, d), Nearby(waves)
    known = max(order + max(depths), depth_of(terms), 2 * len(momenta))
    colours = _colours(terms, tensors) if charged else 1
    removed = [] if charged else ["no-gauge-field", "no-potential"]
    background = Background(ring, rng, known, colours, tensors, assumptions + removed)
    fibre = Fibre(field, operator["acts_on"], d, colours)

    coordinates = in_coordinates(Symbol(background, fibre, product), m, rng, order)
    if integrated:
        coordinates = Coordinates(*(nearby.translated(part, 2 * k) for part in coordinates))
    if m == 1:
        kernel = heat_coefficient(nearby, coordinates, k)
    else:
        kernel = power_coefficient(nearby, coordinates, m, k)
    if one_of((None, "gamma5"), insert, "the insertion"):
        if d != 4 or fibre.spins == 1:
            raise ValueError("gamma5 needs spinors in four dimensions")
        kernel = field.matmul(fibre.on_spin(background.constants["gamma5"]), kernel)
    trace = field.reduce(np.trace(kernel, axis1=1, axis2=2))
    expected = field.scale(convention.multiplier(k) * Fraction(1, fibre.copies), trace)
    difference = field.reduce(background.trace(terms) - expected)
    if integrated:
        # The constant fields alone, and the product of all the waves.
        difference = ring.product(background.volume(), "", difference, "", "", 0)[[0, -1]]

    shape = "torus" if integrated else "background"
    place = (
        f"modulo {field.prime} on a random {'flat' if 'flat' in assumptions else 'curved'} {shape} "
        f"(d = {d}, {fibre.size}x{fibre.size} matrices)"
    )
    ok = not difference.any()
    return Report(ok, f"{'agrees' if ok else 'differs'} {place}")
