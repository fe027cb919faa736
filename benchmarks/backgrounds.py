"""The time to evaluate coefficients on explicit metrics, from a new background each time."""

from __future__ import annotations

from collections.abc import Callable
from time import process_time

from sympy import Function, Matrix, cos, diag, exp, sin, sqrt, symbols

import heatk
from heatk.toolkit import parse
from heatk.toolkit.backgrounds import Background, kerr_newman, schwarzschild

t, x, y, z, r, theta, phi, M, a, L = symbols("t x y z r theta phi M a L")


def isotropic_schwarzschild() -> Background:
    u = M / (2 * sqrt(x**2 + y**2 + z**2))
    return Background([t, x, y, z], diag(-(((1 - u) / (1 + u)) ** 2), *[(1 + u) ** 4] * 3))


def kerr_anti_de_sitter() -> Background:
    """In Boyer-Lindquist coordinates."""
    sigma, xi = r**2 + a**2 * cos(theta) ** 2, 1 - a**2 / L**2
    radial = (r**2 + a**2) * (1 + r**2 / L**2) - 2 * M * r
    polar = 1 - a**2 * cos(theta) ** 2 / L**2
    time = Matrix([1, 0, 0, -a * sin(theta) ** 2 / xi])
    angle = Matrix([a, 0, 0, -(r**2 + a**2) / xi])
    metric = (polar * sin(theta) ** 2 * angle * angle.T - radial * time * time.T) / sigma
    return Background([t, r, theta, phi], metric + diag(0, sigma / radial, sigma / polar, 0))


def four_functions() -> Background:
    p, *others = (Function(name)(t, x, y) for name in "pABC")
    first, second, third = ((1 + f) ** 2 for f in others)
    return Background([t, x, y, z], exp(-2 * p) * diag(-first, second, third, exp(4 * p)))


# The order of the coefficient, or None for Riemann squared.
CASES: list[tuple[str, Callable[[], Background], int | None]] = [
    ("Schwarzschild", schwarzschild, 3),
    ("Schwarzschild", schwarzschild, 4),
    ("Isotropic Cartesian Schwarzschild", isotropic_schwarzschild, 3),
    ("Kerr-Newman", kerr_newman, 3),
    ("Kerr-AdS", kerr_anti_de_sitter, 3),
    ("Four unknown functions", four_functions, None),
]


def measure() -> list[tuple[str, str]]:
    """Labels and CPU times, with the construction and the table's loading, but not the imports."""
    figures = []
    for name, background, k in CASES:
        start = process_time()
        e = heatk.dcl(k, convention="dewitt") if k else parse("R_{a b c e} R_{a b c e}")
        background().evaluate(e, progress=False)
        label = f"{name} a_{k}" if k else f"{name}, Riem^2"
        figures.append((label, f"{process_time() - start:.2f} s"))
    return figures


if __name__ == "__main__":
    for label, figure in measure():
        print(f"{label}: {figure}")
