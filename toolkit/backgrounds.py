"""Explicit backgrounds: the value of a coefficient for a given metric, connection and potential.

>>> import heatk
>>> schwarzschild().evaluate(heatk.dcl(2, convention="dewitt"))
4*M**2/(15*r**6)
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

import sympy

from heatk._entry import whole_number
from heatk._errors import HeatKError

from ._components.arguments import coordinates_of, scalar
from ._components.background import Background
from ._components.coordinate_operator import OperatorBackground, laplace_form

__all__ = [
    "NAMED",
    "Background",
    "anti_de_sitter",
    "cp2",
    "de_sitter",
    "flrw",
    "from_operator",
    "hyperbolic",
    "instanton",
    "kerr",
    "kerr_newman",
    "product",
    "reissner_nordstrom",
    "schwarzschild",
    "sphere",
    "taub_nut",
]

_SPHERICAL = _T, _R, _THETA, _PHI = sympy.symbols("t r theta phi")


def _given(value: Any, what: str, default: str) -> Any:
    return sympy.Symbol(default) if value is None else scalar(value, what)


def _dimension(d: object, least: int) -> int:
    if (number := whole_number(d, "The dimension")) < least:
        raise HeatKError(f"The dimension must be at least {least}, not {number}.")
    return number


def _spherical(*diagonal: Any) -> Background:
    """From g_tt, g_rr and the factor in front of the unit sphere."""
    metric = sympy.diag(*diagonal, diagonal[-1] * sympy.sin(_THETA) ** 2)
    return Background(_SPHERICAL, metric, signature="(-+++)")


def _squares(*terms: tuple[Any, list[Any]]) -> Any:
    """The metric that is a sum of one-forms squared, each with a factor in front."""
    squares = [factor * sympy.Matrix(form) * sympy.Matrix(form).T for factor, form in terms]
    return sum(squares[1:], squares[0])


def sphere(d: int, radius: Any = 1) -> Background:
    """The d-sphere in polar angles theta1, ..., thetad."""
    angles = sympy.symbols(f"theta1:{_dimension(d, 1) + 1}")
    diagonal = [scalar(radius, "The radius") ** 2]
    for angle in angles[:-1]:
        diagonal.append(diagonal[-1] * sympy.sin(angle) ** 2)
    return Background(angles, sympy.diag(*diagonal), signature="(++++)")


def hyperbolic(d: int, radius: Any = 1) -> Background:
    """Hyperbolic space as a half space: radius^2 (dx1^2 + dx2^2 + ... + dz^2) / z^2."""
    space, z = sympy.symbols(f"x1:{_dimension(d, 2)}"), sympy.Symbol("z")
    metric = (scalar(radius, "The radius") / z) ** 2 * sympy.eye(len(space) + 1)
    return Background((*space, z), metric, signature="(++++)")


def cp2(radius: Any = 1) -> Background:
    """CP^2 with the Fubini-Study metric, for which Ric = 6 g / radius^2. psi has period 4 pi."""
    psi, f = sympy.Symbol("psi"), 1 + _R**2
    metric = _squares(
        (1 / f**2, [1, 0, 0, 0]),
        (_R**2 / (4 * f), [0, 1, 0, 0]),
        (_R**2 / (4 * f), [0, 0, sympy.sin(_THETA), 0]),
        (_R**2 / (4 * f**2), [0, 0, sympy.cos(_THETA), 1]),
    )
    metric *= scalar(radius, "The radius") ** 2
    return Background((_R, _THETA, _PHI, psi), metric, signature="(++++)")


def taub_nut(nut: Any = None) -> Background:
    """The self-dual Euclidean Taub-NUT metric, with V = (r + n)/(r - n):

    (dtau + 2 n cos(theta) dphi)^2 / V + V dr^2 + (r^2 - n^2) dOmega^2.
    """
    n = _given(nut, "The NUT charge", "n")
    metric = _squares(
        ((_R - n) / (_R + n), [1, 0, 0, 2 * n * sympy.cos(_THETA)]),
        ((_R + n) / (_R - n), [0, 1, 0, 0]),
        (_R**2 - n**2, [0, 0, 1, 0]),
        (_R**2 - n**2, [0, 0, 0, sympy.sin(_THETA)]),
    )
    return Background((sympy.Symbol("tau"), _R, _THETA, _PHI), metric, signature="(++++)")


def anti_de_sitter(d: int = 4, radius: Any = None) -> Background:
    """The Poincare patch, L^2 (-dt^2 + dx1^2 + ... + dz^2) / z^2."""
    space, z = sympy.symbols(f"x1:{_dimension(d, 2)}")[:-1], sympy.Symbol("z")
    metric = (_given(radius, "The radius", "L") / z) ** 2 * sympy.diag(-1, *[1] * len(space), 1)
    return Background((_T, *space, z), metric, signature="(-+++)")


def de_sitter(d: int = 4, hubble: Any = None) -> Background:
    """-dt^2 + exp(2 H t) (dx1^2 + dx2^2 + ...)."""
    space = sympy.symbols(f"x1:{_dimension(d, 2)}")
    growth = sympy.exp(2 * _given(hubble, "The Hubble rate", "H") * _T)
    return Background((_T, *space), sympy.diag(-1, *[growth] * len(space)), signature="(-+++)")


def reissner_nordstrom(mass: Any = None, charge: Any = None) -> Background:
    """-f dt^2 + dr^2/f + r^2 dOmega^2 with f = 1 - 2 M/r + q^2/r^2, seen by a neutral field."""
    f = 1 - 2 * _given(mass, "The mass", "M") / _R + (_given(charge, "The charge", "q") / _R) ** 2
    return _spherical(-f, 1 / f, _R**2)


def schwarzschild(mass: Any = None) -> Background:
    """-f dt^2 + dr^2/f + r^2 dOmega^2 with f = 1 - 2 M/r."""
    return reissner_nordstrom(mass, 0)


def kerr_newman(mass: Any = None, spin: Any = None, charge: Any = None) -> Background:
    """In Boyer-Lindquist coordinates, seen by a neutral field. The spin is a = J/M."""
    a, sine = _given(spin, "The spin", "a"), sympy.sin(_THETA)
    delta = _R**2 - 2 * _given(mass, "The mass", "M") * _R + a**2
    delta += _given(charge, "The charge", "q") ** 2
    sigma = _R**2 + (a * sympy.cos(_THETA)) ** 2
    metric = _squares(
        (-delta / sigma, [1, 0, 0, -a * sine**2]),
        (sigma / delta, [0, 1, 0, 0]),
        (sigma, [0, 0, 1, 0]),
        (sine**2 / sigma, [-a, 0, 0, _R**2 + a**2]),
    )
    return Background(_SPHERICAL, metric, signature="(-+++)")


def kerr(mass: Any = None, spin: Any = None) -> Background:
    """In Boyer-Lindquist coordinates. The spin is a = J/M."""
    return kerr_newman(mass, spin, 0)


def flrw(scale_factor: Any = None, curvature: Any = 0) -> Background:
    """-dt^2 + a(t)^2 (dr^2/(1 - curvature r^2) + r^2 dOmega^2), by default for any a(t)."""
    a = sympy.Function("a")(_T) if scale_factor is None else scalar(scale_factor, "a(t)")
    # A user's t, perhaps with assumptions, means the time.
    a = a.xreplace({symbol: _T for symbol in a.free_symbols if str(symbol) == "t"})
    return _spherical(-1, a**2 / (1 - scalar(curvature, "The curvature") * _R**2), a**2 * _R**2)


def instanton(size: Any = 1) -> Background:
    """The SU(2) instanton on flat x1, ..., x4, in regular gauge, acting on isospin 1/2.

    A_mu = -i sigma_a eta_(a mu nu) x_nu / (x^2 + size^2), with 't Hooft's symbol eta.
    """
    x = sympy.symbols("x1:5")
    i = sympy.I
    pauli = [
        sympy.Matrix(rows) for rows in ([[0, 1], [1, 0]], [[0, -i], [i, 0]], [[1, 0], [0, -1]])
    ]

    def eta(a: int, mu: int, nu: int) -> Any:
        if 3 in (mu, nu):
            return (mu == a) - (nu == a)
        return sympy.LeviCivita(a, mu, nu)

    profile = -i / (sum(c**2 for c in x) + scalar(size, "The size") ** 2)
    connection = [
        profile
        * sum(
            (pauli[a] * eta(a, mu, nu) * x[nu] for a in range(3) for nu in range(4)), 0 * pauli[0]
        )
        for mu in range(4)
    ]
    return Background(x, sympy.eye(4), connection, signature="(++++)")


def from_operator(
    coordinates: Sequence[Any], second: Any, first: Any = None, zeroth: Any = None
) -> Background:
    """The background of H = -(g^ab d_a d_b + a^a d_a + b), from g^ab, the list of a^a, and b.

    The a^a and b are scalars or square matrices. H is the whole operator in every convention.

    >>> x = sympy.Symbol("x")
    >>> from_operator([x], [[1]], [-2 * x]).potential
    (x - 1)*(x + 1)
    """
    own = coordinates_of(coordinates)
    return OperatorBackground(own, *laplace_form(own, second, first, zeroth))


def product(first: Background, *others: Background) -> Background:
    """The product manifold, with the tensor product of the bundles: the operators add.

    A coordinate whose name is in use gets a suffix: theta1 becomes theta1_2.
    """
    for factor in (first, *others):
        if not isinstance(factor, Background):
            raise HeatKError(f"The factors of a product must be Backgrounds, not {factor!r}.")
        if others and factor.fields:
            raise HeatKError("Take the product first, and then give it fields with with_fields.")
    whole = {isinstance(factor, OperatorBackground) for factor in (first, *others)}
    if not others:
        return first
    p = reduce(_product, others, first)
    if True not in whole:
        return p
    return OperatorBackground(p.coordinates, p.metric, p.connection, p.potential)


def _fields(background: Background) -> Any:
    return sympy.Tuple(background.metric, background.potential, *background.connection)


def _apart(background: Background, avoided: set[Any]) -> Background:
    """The background with new names for the coordinates that are named like these symbols."""
    clashing = set(map(str, avoided))
    taken = clashing | set(map(str, _fields(background).free_symbols | {*background.coordinates}))
    names = {}
    for old in background.coordinates:
        if str(old) in clashing:
            name = next(new for n in range(2, len(taken) + 3) if (new := f"{old}_{n}") not in taken)
            names[old] = sympy.Symbol(name, **old.assumptions0)
    if not names:
        return background
    metric, potential, *connection = _fields(background).xreplace(names)
    coordinates = [names.get(old, old) for old in background.coordinates]
    return Background(coordinates, metric, connection, potential, signature=background.signature)


def _product(left: Background, right: Background) -> Background:
    right = _apart(right, _fields(left).free_symbols | set(left.coordinates))
    left = _apart(left, _fields(right).free_symbols)
    signatures = {left.signature, right.signature}
    if signatures == {"(++++)", "(-+++)"}:
        signatures.remove("(++++)")
    sizes = [b.potential.rows if b.potential.is_Matrix else None for b in (left, right)]

    def lifted(field: Any, side: int) -> Any:
        if not any(sizes):
            return field
        matrices = [sympy.eye(size or 1) for size in sizes]
        matrices[side] = matrices[side] * field
        return sympy.kronecker_product(*matrices)

    return Background(
        left.coordinates + right.coordinates,
        sympy.diag(left.metric, right.metric),
        [lifted(a, side) for side, b in enumerate((left, right)) for a in b.connection],
        lifted(left.potential, 0) + lifted(right.potential, 1),
        signature=signatures.pop() if len(signatures) == 1 else None,
    )


NAMED: dict[str, Callable[[], Background]] = {
    **{f"S{d}": partial(sphere, d) for d in range(2, 7)},
    **{f"H{d}": partial(hyperbolic, d) for d in range(2, 7)},
    "CP2": cp2,
    "taub-nut": taub_nut,
    "de-sitter": de_sitter,
    "anti-de-sitter": anti_de_sitter,
    "schwarzschild": schwarzschild,
    "reissner-nordstrom": reissner_nordstrom,
    "kerr": kerr,
    "kerr-newman": kerr_newman,
    "flrw": flrw,
    "instanton": instanton,
}
