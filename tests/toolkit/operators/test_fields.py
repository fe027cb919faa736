"""Traces over spin, against the literature, spectra on spheres, and explicit matrices."""

from fractions import Fraction
from functools import cache
from itertools import combinations, combinations_with_replacement, permutations, product
from math import factorial

import pytest
import sympy
from field_support import same
from sympy import Matrix, Rational, eye, kronecker_product, zeros
from sympy.combinatorics import Permutation

import heatk
from heatk import Convention, Expression, HeatKError
from heatk.toolkit import Bundle, field_trace, parse, simplify
from heatk.toolkit.backgrounds import Background

slow = pytest.mark.slow
DIRAC_A2 = "(5 R^2 - 8 R_{ab} R_{ab} - 7 R_{abcd} R_{abcd} - 12 Box R) / 360"


def test_dirac_a2():
    e = field_trace(2, "dirac", convention="dewitt")
    assert e.terms == simplify(DIRAC_A2).terms
    assert (e.k, e.field, e.dimension, e.traced) == (2, "dirac", 4, False)


@pytest.mark.parametrize(("dimension", "components"), [(1, 1), (2, 2), (3, 2), (7, 8), (10, 32)])
def test_spinor_components(dimension, components):
    assert str(field_trace(0, "dirac", dimension=dimension)) == str(components)


@pytest.mark.parametrize(
    ("k", "field", "options", "expected"),
    [
        (1, "scalar", {"xi": "xi"}, "(1/6 - xi) R - m^2"),
        (1, "massless-scalar", {}, "R/6"),
        (1, "conformal-scalar", {}, "0"),
        (1, "conformal-scalar", {"dimension": 6}, "(1/6 - 1/5) R"),
        (1, "massive-dirac", {}, "-R/3 - 4 m^2"),
        (1, "vector", {"xi": "1/2"}, "(d/6 - 1 - d/2) R"),
        (1, "proca", {}, "((d-1)/6 - 1) R - (d-1) m^2"),
        (0, "maxwell", {}, "d - 2"),
        (0, "3-form", {}, "d (d-1) (d-2) / 6"),
        (0, "Lichnerowicz", {}, "d (d+1) / 2"),
        (2, "dirac", {"charged": True}, DIRAC_A2 + " - 2/3 F_{ab} F_{ab}"),
        (2, "maxwell", {"charged": True, "assume": "flat"}, "(d - 26)/12 F_{ab} F_{ab}"),
        (2, "dirac", {"assume": ["ricci-flat"], "integrated": True}, "-7/360 R_{abcd} R_{abcd}"),
    ],
)
def test_textbook_values(k, field, options, expected):
    e = field_trace(k, field, convention="dewitt", **options)
    assert same(e, expected)
    assert e.integrated == ("integrated" in options)
    assert e.traced == ("charged" in options or e.integrated)


def test_a_conventions_xi_belongs_to_its_scalar():
    assert same(field_trace(1, "scalar", convention="barvinsky-vilkovisky"), "-m^2")
    assert same(field_trace(2, "dirac", convention="barvinsky-vilkovisky"), DIRAC_A2)


def test_the_other_signature():
    # In (+---) the operators are Box + m^2 + xi R and Box + R/4, and a_1 = (1/6 - xi) R - m^2.
    chosen = {"convention": "birrell-davies"}
    assert same(field_trace(1, "scalar", xi="xi", **chosen), "(1/6 - xi) R - m^2")
    assert same(field_trace(1, "massive-dirac", **chosen), "-R/3 - 4 m^2")
    assert not field_trace(1, "conformal-scalar", **chosen)


def euler_density(k):
    """1/2^k times the generalized Kronecker delta, contracted with k Riemann tensors."""
    terms = []
    for order in permutations(range(2 * k)):
        pairs = [(f"a{i} a{i + 1}", f"a{order[i]} a{order[i + 1]}") for i in range(0, 2 * k, 2)]
        factors = " ".join(f"R_{{{lower} {upper}}}" for lower, upper in pairs)
        terms.append(f"{'-' if Permutation(order).is_odd else '+'} {factors}")
    return parse(" ".join(terms)) / 2**k


@pytest.mark.parametrize("d", [2, 4, 6])
def test_alternating_sum_over_forms(d):
    for k in range(d // 2 + 1):
        forms = [
            field_trace(k, f"{p}-form", convention="dewitt", dimension=d) for p in range(d + 1)
        ]
        total = simplify(sum((-1) ** p * e for p, e in enumerate(forms)), dimension=d)
        expected = euler_density(k) / factorial(k) if 2 * k == d else Expression()
        assert total.terms == simplify(expected, dimension=d).terms
        assert bool(total) == (2 * k == d)


# Spectra on the unit sphere: towers of (degeneracy, eigenvalue, lowest level) in the level n.
n, t = sympy.symbols("n t")


def rising(start, count):
    return sympy.prod(start + i for i in range(count))


def coexact(d, p, lowest=1):
    count = (2 * n + d - 1) * rising(n, d) / ((n + p) * (n + d - p - 1))
    return count / (factorial(p) * factorial(d - p - 1)), (n + p) * (n + d - p - 1), lowest


def spectrum(field, d):
    if field == "dirac":
        count = 2 * 2 ** (d // 2) * rising(n + 1, d - 1) / factorial(d - 1)
        return [(count, (n + d // 2) ** 2, 0)]
    if field == "lichnerowicz":
        count = (d + 1) * (d - 2) * (n + d) * (n - 1) * (2 * n + d - 1) * rising(n + 2, d - 4)
        transverse = count / (2 * factorial(d - 1)), n * (n + d - 1) + 2 * d - 2, 2
        return [transverse, coexact(d, 1, 2), coexact(d, 0, 2), coexact(d, 0, 0)]
    p = 1 if field == "vector" else int(field[0])
    return [coexact(d, p), coexact(d, p - 1)]


def from_spectrum(towers, d, top):
    """The coefficients of t^k in the heat trace on an even sphere, by Hurwitz's zeta function."""
    total = 0
    for count, eigenvalue, lowest in towers:
        # The eigenvalue is (n + shift)^2 + rest, and the degeneracy is odd in n + shift.
        _, twice, constant = sympy.Poly(eigenvalue, n).all_coeffs()
        shift = twice / 2
        decay = sum(((shift**2 - constant) * t) ** i / factorial(i) for i in range(top + 1))
        for (j,), c in sympy.Poly(sympy.cancel(count.subs(n, n - shift)), n).terms():
            tower = sympy.gamma(Rational(j + 1, 2)) / 2 / t ** Rational(j + 1, 2)
            for i in range(top + 1):
                zeta = -sympy.bernoulli(j + 2 * i + 1, lowest + shift) / (j + 2 * i + 1)
                tower += (-t) ** i / factorial(i) * zeta
            total += c * tower * decay
    series = sympy.expand(total * t ** (d // 2) * factorial(d - 1) / factorial(d // 2 - 1))
    return [series.coeff(t, k) for k in range(top + 1)]


@pytest.mark.parametrize(
    ("field", "d", "top"),
    [
        ("dirac", 4, 4),
        ("dirac", 10, 4),
        ("vector", 4, 4),
        ("2-form", 4, 4),
        ("3-form", 8, 4),
        ("5-form", 10, 4),
        ("lichnerowicz", 6, 4),
        pytest.param("dirac", 10, 5, marks=slow),
        pytest.param("2-form", 10, 5, marks=slow),
    ],
)
def test_spectra_on_spheres(field, d, top):
    for k, expected in enumerate(from_spectrum(spectrum(field, d), d, top)):
        e = field_trace(k, field, convention="dewitt", assume="maximally-symmetric", dimension=d)
        ((number, factors, _),) = e.terms or [(0, (), ())]
        assert all(factor == ("R", (), ()) for factor in factors)
        assert number * (d * (d - 1)) ** k == Fraction(expected.p, expected.q)


# Spheres see no derivative. Here the field's bundle is written out as matrices on a warped space,
# and the general table is evaluated on those.
X = sympy.symbols("x y z w", positive=True)
SCALES = [X[1], X[0] ** 2, X[0] * X[1] ** 2, X[0] ** 3 / X[1]]
PLANES = list(combinations(range(4), 2))
PAULI = [Matrix([[0, 1], [1, 0]]), Matrix([[0, -sympy.I], [sympy.I, 0]]), sympy.diag(1, -1)]
GAUGE_FIELD = [zeros(2), Matrix([[1, 2], [0, 3]]) * X[0], Matrix([[0, 1], [1, 1]]) * X[1], zeros(2)]


def generators(field):
    """The matrix that rotates each plane."""
    if field == "dirac":
        gamma = [kronecker_product(PAULI[1], s) for s in PAULI]
        gamma.append(kronecker_product(PAULI[0], eye(2)))
        return {(a, b): gamma[a] * gamma[b] / 2 for a, b in PLANES}
    vector = {(a, b): eye(4)[:, a] * eye(4)[b, :] - eye(4)[:, b] * eye(4)[a, :] for a, b in PLANES}
    if field == "vector":
        return vector
    sign, pairs = (
        (-1, PLANES) if field == "2-form" else (1, combinations_with_replacement(range(4), 2))
    )
    basis = Matrix.hstack(*(eye(16)[:, 4 * a + b] + sign * eye(16)[:, 4 * b + a] for a, b in pairs))
    left = (basis.T * basis).inv() * basis.T
    return {
        plane: left * (kronecker_product(s, eye(4)) + kronecker_product(eye(4), s)) * basis
        for plane, s in vector.items()
    }


def curvature(connection, a, b):
    """In the orthonormal frame."""
    A, B = connection[a], connection[b]
    return (B.diff(X[a]) - A.diff(X[b]) + A * B - B * A) / (SCALES[a] * SCALES[b])


@cache
def written_out(field, charged):
    spin = generators(field)
    size = spin[0, 1].rows
    omega = [zeros(size)] * 4
    for (a, b), s in spin.items():
        omega[a] = omega[a] + s * SCALES[a].diff(X[b]) / SCALES[b]
        omega[b] = omega[b] - s * SCALES[b].diff(X[a]) / SCALES[a]
    # Weitzenboeck's formula. For spinors it is -gamma^a gamma^b [nabla_a, nabla_b] / 2.
    weight = 2 if field == "dirac" else 1
    potential = sum(
        (-weight * s * curvature(omega, *plane) for plane, s in spin.items()), zeros(size)
    )
    if charged:
        potential = kronecker_product(potential, eye(2))
        for plane, s in spin.items():
            potential -= 2 * kronecker_product(s, curvature(GAUGE_FIELD, *plane))
        omega = [
            kronecker_product(w, eye(2)) + kronecker_product(eye(size), A)
            for w, A in zip(omega, GAUGE_FIELD, strict=True)
        ]
    return Background(X, sympy.diag(*SCALES) ** 2, omega, potential.expand())


@pytest.mark.parametrize(
    ("field", "charged", "k", "convention"),
    [
        ("dirac", False, 4, "dewitt"),
        ("dirac", True, 3, "dewitt"),
        ("vector", False, 4, "vassilevich"),
        ("vector", True, 3, Convention(riemann_sign=-1, ricci_sign=-1, commutator_factor="i")),
        ("2-form", False, 3, "avramidi"),
        ("lichnerowicz", False, 3, "avramidi"),
        *(
            pytest.param(field, charged, 4, "avramidi", marks=slow)
            for field, charged in product(["dirac", "2-form", "lichnerowicz"], [False, True])
        ),
    ],
)
def test_explicit_matrices(field, charged, k, convention):
    point = {X[0]: 2, X[1]: 3}
    table = heatk.dcl(k, convention=convention).replace(traced=True)
    expected = written_out(field, charged).evaluate(table, False, at=point)
    space = Background(X, sympy.diag(*SCALES) ** 2, GAUGE_FIELD if charged else None)
    e = field_trace(k, field, convention=convention, charged=charged)
    assert space.evaluate(e, False, at=point) == expected != 0


@pytest.mark.parametrize(
    ("k", "field", "options", "message"),
    [
        (2, "dirak", {}, "Did you mean 'dirac'"),
        (2, None, {}, "Unknown field"),
        (2, "p-form", {}, "Write a number"),
        (2, "99-form", {}, "at most 32"),
        (2, "5-form", {"dimension": 4}, "no 5-forms in 4 dimensions"),
        (2, "massive-maxwell", {}, "proca"),
        (2, "maxwell", {"xi": 1}, "fixed xi"),
        (2, "conformal-scalar", {"dimension": 1}, "2 or more"),
        (2, "dirac", {"dimension": -4}, "dimension"),
        (2, "dirac", {"assume": ["round"]}, "round"),
        (-1, "dirac", {}, "non-negative"),
        (6, "dirac", {}, "up to k = 5.*force=True"),
        (9, "dirac", {"force": True}, "even with force"),
        (1, Bundle("a", "b", projector="2 g_{a b}"), {}, "not equal to its square"),
        (1, Bundle(potential="R/(d-2)"), {"dimension": 2}, "d-2, which is zero"),
        (4, Bundle(potential="R^3"), {}, "terms of weight 24"),
        (4, Bundle(potential="(1 + m + xi)^7"), {}, "the limit is 500,000"),
    ],
)
def test_bad_requests(k, field, options, message):
    with pytest.raises(HeatKError, match=message):
        field_trace(k, field, **options)
