"""The tables against values in print, and against spectra."""

from fractions import Fraction
from itertools import product
from math import prod

import pytest
from support import DATA

import heatk
from heatk.toolkit import block, compare, equal

# As Booth prints them in hep-th/9803113, with the terms that he did not see to vanish.
BARVINSKY_VILKOVISKY = {
    (1,): "P",
    (2,): """1/6 D_a D_a P + 1/180 D_a D_a R + 1/2 P P + 1/12 F_{a b} F_{a b}
        - 1/36 F_{a b} R_{a b} - 1/180 R_{a b} R_{a b} + 1/180 R_{a b c d} R_{a b c d}""",
    (1, "u"): "1/2 D_u P + 1/6 D_a F_{u a}",
    (1, "u", "v"): """1/3 D_u D_v P + 1/12 D_v D_a F_{u a} + 1/12 D_u D_a F_{v a} - 1/180 D_u D_v R
        + 1/60 D_a D_a R_{u v} + 1/6 P F_{u v} + 1/3 F_{u v} P + 1/12 F_{u a} F_{v a}
        + 1/12 F_{v a} F_{u a} - 1/45 R_{u a} R_{v a} + 1/18 F_{a b} R_{u a v b}
        + 1/180 R_{a b} R_{u a v b} + 1/18 F_{a b} R_{u b v a} + 1/180 R_{a b} R_{u b v a}
        + 1/90 R_{u a b c} R_{v a b c}""",
}

# From the spectra of unit spheres, with weights t^k.
SPHERES = {
    (2,): "1/3 1/15 4/315 1/315 4/3465 382/675675",
    (3,): "1 1/2 1/6 1/24 1/120 1/720",
    (4,): "2 29/15 74/63",
    (5,): "10/3 16/3 16/3",
    (6,): "5 12 1139/63",
    (2, 3): "4/3 9/10 26/63",
}


@pytest.mark.parametrize("call", BARVINSKY_VILKOVISKY)
def test_barvinsky_and_vilkovisky(call):
    result = heatk.dcl(*call, convention="barvinsky-vilkovisky")
    assert equal(result, BARVINSKY_VILKOVISKY[call])
    assert not any({"F", "Riem"} <= {f.tensor for f in term.factors} for term in result.terms)


def test_a2_prints_as_in_the_textbooks():
    assert str(heatk.dcl(2, convention="vassilevich")) == (
        "1/2 E^2 + 1/6 E_{;a a} + 1/6 R E + 1/12 F_{a b} F_{a b} + 1/30 R_{;a a} + 1/72 R^2"
        " - 1/180 R_{a b} R_{a b} + 1/180 R_{a b c d} R_{a b c d}"
    )
    assert len(heatk.dcl(2).terms) == 8


def test_gilkey_holds_under_the_trace_only():
    formula = (DATA / "gilkey-a6.txt").read_text()
    assert compare(formula, 3, convention="vassilevich", trace=True)
    assert compare(formula, 3, convention="vassilevich").hints == ("It is equal under the trace.",)


def loops(pairs):
    """The number of closed loops that some Kronecker deltas make."""
    groups = []
    for pair in map(set, pairs):
        touching = [group for group in groups if group & pair]
        groups = [group for group in groups if not group & pair] + [pair.union(*touching)]
    return len(groups)


def on_spheres(term, dimensions):
    """A term on a product of unit spheres, where R_abcd = g_ac g_bd - g_ad g_bc on each."""
    if any(f.derivatives or f.tensor in ("Q", "F") for f in term.factors):
        return 0
    slots = [
        {0: (i, -i, i, -i), 2: (i, *f.indices[:1], i, *f.indices[1:])}.get(
            len(f.indices), f.indices
        )
        for i, f in enumerate(term.factors, 1)
    ]
    if len(dimensions) == 1:
        return term.coefficient * on_one_sphere(slots, *dimensions)
    total = 0
    for homes in product(range(len(dimensions)), repeat=len(slots)):
        own = [[s for s, at in zip(slots, homes, strict=True) if at == i] for i in (0, 1)]
        if {i for s in own[0] for i in s}.isdisjoint(i for s in own[1] for i in s):
            total += prod(map(on_one_sphere, own, dimensions))
    return term.coefficient * total


def on_one_sphere(slots, d):
    choices = [[(1, (a, c), (b, e)), (-1, (a, e), (b, c))] for a, b, c, e in slots]
    return sum(
        prod(c[0] for c in choice) * d ** loops(pair for c in choice for pair in c[1:])
        for choice in product(*choices)
    )


@pytest.mark.parametrize(
    ("dimensions", "k", "value"),
    [(d, k, value) for d in SPHERES for k, value in enumerate(SPHERES[d].split(), 1)],
)
def test_spheres(dimensions, k, value):
    terms = heatk.dcl(k, convention="dewitt").terms
    assert sum(on_spheres(term, dimensions) for term in terms) == Fraction(value)


@pytest.mark.parametrize(
    ("name", "indices", "value"),
    [
        ("sigma", "", "0"),
        ("sigma", "ab", "g_{a b}"),
        ("sigma", "abc", "0"),
        ("sigma", "dcba", "-1/3 (R_{a c b d} + R_{a d b c})"),
        ("sigma", "aabb", "-2/3 R"),
        ("van_vleck", "", "1"),
        ("van_vleck", "ab", "1/6 R_{a b}"),
        ("van_vleck", "abc", "1/12 (R_{a b;c} + R_{b c;a} + R_{c a;b})"),
        (
            "van_vleck",
            "aabb",
            "1/5 R_{;a a} + 1/36 R^2 - 1/30 R_{a b} R_{a b} + 1/30 R_{a b c d} R_{a b c d}",
        ),
        ("transport", "ab", "1/2 F_{a b}"),
        ("transport", "aabb", "1/2 F_{a b} F_{a b}"),
    ],
)
def test_dewitts_coincidence_limits(name, indices, value):
    assert equal(block(name, *indices), value)


@pytest.mark.parametrize(
    ("indices", "factorial", "value"),
    [
        ("ab", 2, "1/12 K_{i i;(a b)}"),
        ("abc", -6, "-1/24 K_{i i;(a b c)}"),
        ("abcd", 24, "1/80 K_{i i;(a b c d)} + 1/360 K_{i j;(a b)} K_{j i;(c d)}"),
    ],
)
def test_logarithm_of_van_vleck_in_powers_of_sigma(indices, factorial, value):
    # The published series is about x, whose sigma^a is -x^a here: hence the sign at odd orders.
    ours = block("log_van_vleck", *indices, symmetrized=True)
    assert equal(ours / factorial, f"Sym_{{{' '.join(indices)}}}({value})")
