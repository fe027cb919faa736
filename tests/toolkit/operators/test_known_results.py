"""Known one-loop results, each derived from operator files."""

from fractions import Fraction

import pytest
from support import DATA, ROOT

from heatk.toolkit import (
    anomaly,
    coefficient,
    equal,
    field_trace,
    in_basis,
    load_operator,
    simplify,
)

EULER = "R_{abcd} R_{abcd} - 4 R_{ab} R_{ab} + R^2"
RIEMANN, RICCI = "R_{abcd} R_{abcd}", "R_{ab} R_{ab}"


def operator(name):
    paths = (folder / "operators" / f"{name}.yaml" for folder in (DATA, ROOT / "examples"))
    return load_operator(next(path for path in paths if path.exists()))


def a2(counts, **options):
    """The integrated a_2 in four dimensions of some files, each counted so many times."""
    options |= {"convention": "dewitt", "dimension": 4, "integrated": True}
    return simplify(
        sum(n * field_trace(2, operator(name), **options) for name, n in counts.items())
    )


def numbers(e, *elements):
    found = in_basis(e, elements)
    assert not found.remainder
    return [str(c) for c in found.coefficients]


GRAVITON = {"graviton": 1, "graviton-ghost": -2}


def test_the_graviton_off_shell():
    # 't Hooft and Veltman.
    e = a2(GRAVITON)
    assert numbers(e, EULER, RICCI, "R^2", "R", "1")[:3] == ["53/45", "7/10", "1/60"]


def test_the_graviton_with_a_cosmological_constant():
    # Christensen and Duff.
    e = simplify(a2(GRAVITON), assume=["R_{a b} = Lambda g_{a b}"])
    assert equal(180 * e, f"int tr(212 {RIEMANN} - 2088 Lambda^2)")


def test_einstein_maxwell_from_its_mixed_blocks():
    e = a2({"einstein-maxwell": 1, "einstein-maxwell-ghosts": -2})
    assert numbers(360 * e, RIEMANN, RICCI) == ["398", "52"]
    assert numbers(e, EULER, RICCI) == ["199/180", "137/30"]


def test_gravity_with_a_scalar():
    # 't Hooft and Veltman's 203/80 R^2 is half of this.
    e = a2({"gravity-scalar": 1, "graviton-ghost": -2})
    assert numbers(e, EULER, "R^2") == ["71/60", "203/40"]


@pytest.mark.parametrize(
    ("name", "counts", "n", "value"),
    [
        ("massless-scalar", {"scalar": 1}, 1, "1"),
        ("dirac", {"dirac": 1}, -1, "7/2"),
        ("maxwell", {"one-form": 1, "scalar": -2}, 1, "-13"),
        ("gravitino", {"rarita-schwinger": Fraction(1, 2), "dirac": Fraction(-3, 2)}, -1, "-233/4"),
        ("graviton", GRAVITON, 1, "212"),
    ],
)
def test_the_riemann_term_of_each_spin(name, counts, n, value):
    assert coefficient(180 * n * a2(counts, assume="ricci-flat"), RIEMANN) == Fraction(value)
    a, c = anomaly(name)
    assert 180 * (c - a) == Fraction(value)


@pytest.mark.parametrize(
    ("counts", "statistics", "values"),
    [
        ({"scalar-6": 1}, "real", "-5/72 -28/3 5/3 2"),
        ({"dirac": 1}, "dirac", "-191/72 -896/3 -32 40"),
        ({"two-form": 1, "one-form": -2, "scalar": 3}, "real", "-221/4 -8008/3 -2378/3 180"),
    ],
)
def test_anomalies_in_six_dimensions(counts, statistics, values):
    # Bastianelli, Frolov and Tseytlin.
    fields = {operator(name): count for name, count in counts.items()}
    assert anomaly(fields, 6, statistics=statistics) == tuple(map(Fraction, values.split()))


def index_density(name, **options):
    options |= {"convention": "dewitt", "dimension": 4, "insert": "gamma5"}
    return field_trace(2, operator(name), **options)


GAUGE = "epsilon_{a b c d} F_{a b} F_{c d}"
GRAVITATIONAL = "epsilon_{a b c d} R_{a b e f} R_{c d e f}"


def test_the_index_density_is_atiyah_and_singer_s():
    # The index is the integral of ch_2 - p_1/24, with ch_2 = -tr(F^F)/(8 pi^2) for anti-Hermitian
    # F, and p_1 = -tr(R^R)/(8 pi^2). F^F is epsilon F F/4, and a_2 comes with 1/(16 pi^2).
    # Their grading is by i^2 gamma_1 ... gamma_4, which is minus gamma5.
    ch2, p1 = Fraction(-16, 8 * 4), Fraction(16, 8 * 4)
    density = index_density("dirac", charged=True)
    assert numbers(density, GAUGE, GRAVITATIONAL) == [str(-ch2), str(p1 / 24)]


def test_the_index_on_an_instanton_and_on_k3():
    # For self-dual curvatures, epsilon doubles a square. The instanton has int tr F^2 = -16 pi^2.
    # K3 has the Euler number 24, so int Riem^2 = 24 * 32 pi^2.
    density = index_density("dirac", charged=True)
    gauge, gravitational = map(Fraction, numbers(density, GAUGE, GRAVITATIONAL))
    assert gauge * 2 * -16 / 16 == -1
    assert gravitational * 2 * 24 * 32 / 16 == 2
    # On K3 the vector-spinors have 40 zero modes, of the other chirality.
    (twisted,) = map(Fraction, numbers(index_density("rarita-schwinger"), GRAVITATIONAL))
    assert twisted * 2 * 24 * 32 / 16 == -40
