"""Checks on what a user gives a background. Text is never handed to SymPy, which would run it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from heatk._errors import HeatKError, unknown

KINKS = (sympy.Abs, sympy.sign, sympy.Heaviside, sympy.Max, sympy.Min)


def listed(value: Any) -> list[Any] | None:
    """The rows of a matrix or the items of a sequence, or None for anything else."""
    if isinstance(value, sympy.MatrixBase | sympy.NDimArray):
        return list(value.tolist())
    if isinstance(value, sympy.MatrixExpr):
        return list(value.as_explicit().tolist())
    if isinstance(value, str | bytes | Mapping | set | frozenset | sympy.Expr):
        return None
    return list(value) if isinstance(value, Iterable) else None


def scalar(value: Any, what: str) -> Any:
    """An exact, finite SymPy expression."""
    if isinstance(value, str | bytes):
        raise HeatKError(
            f"{what} is the text {value!r}, and text is not evaluated. Build it from SymPy "
            "objects: r = sympy.Symbol('r'), then 1 - 2 / r."
        )
    try:
        e = sympy.sympify(value, strict=True) if listed(value) is None else None
    except sympy.SympifyError:
        e = None
    if not isinstance(e, sympy.Expr) or not e.is_commutative:
        raise HeatKError(f"{what} must be a number or a commuting SymPy expression, not {value!r}.")
    if e.has(sympy.Float):
        raise HeatKError(
            f"{what} holds a floating-point number: {e}. The arithmetic is exact, so write "
            "sympy.Rational(1, 2) for 0.5 or 1 / 2."
        )
    if e.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo):
        raise HeatKError(f"{what} is not finite: {e}.")
    return e


def square(value: Any, what: str) -> Any:
    """A square matrix, from a SymPy matrix or a list of rows."""
    rows = [listed(row) for row in listed(value) or ()]
    if not rows or None in rows:
        raise HeatKError(f"{what} must be a SymPy matrix or a list of rows, not {value!r}.")
    for row in rows:
        if len(row or ()) != len(rows):
            raise HeatKError(
                f"{what} must be square, but it has {len(rows)} rows and a row of length "
                f"{len(row or ())}."
            )
    return sympy.ImmutableMatrix(
        [
            [scalar(entry, f"{what}, at [{a}, {b}],") for b, entry in enumerate(row or ())]
            for a, row in enumerate(rows)
        ]
    )


def _scalar_or_square(value: Any, what: str) -> Any:
    return scalar(value, what) if listed(value) is None else square(value, what)


def coordinates_of(given: Any) -> tuple[Any, ...]:
    """Distinct symbols."""
    items = [given] if isinstance(given, sympy.Symbol) else listed(given)
    if not items or not all(isinstance(item, sympy.Symbol) for item in items):
        raise HeatKError(
            "The coordinates must be a list of SymPy symbols, such as sympy.symbols('t x y z'), "
            f"not {given!r}."
        )
    if len(set(items)) < len(items):
        raise HeatKError(f"The coordinates {tuple(items)} name one symbol twice.")
    return tuple(items)


def metric_of(given: Any, dimension: int, what: str = "The metric") -> Any:
    metric = square(given, what)
    if metric.rows != dimension:
        raise HeatKError(
            f"{what} is {metric.rows} x {metric.rows}, but there are {dimension} coordinates."
        )
    return metric


def common_size(sizes: Mapping[str, int]) -> int | None:
    """The one size of some named matrices, if there are any."""
    if len(set(sizes.values())) > 1:
        listing = ", ".join(f"{name} is {n} x {n}" for name, n in sizes.items())
        raise HeatKError(f"The matrices must all have the same size, but {listing}.")
    return max(sizes.values(), default=None)


def bundle_of(
    connection: Any,
    potential: Any,
    dimension: int,
    names: tuple[str, str] = ("connection", "potential"),
) -> tuple[list[Any], Any, int | None]:
    """The connection and the potential, and their size. With None for it, all are scalars."""
    items = [0] * dimension if connection is None else listed(connection)
    if isinstance(connection, sympy.MatrixBase):
        items = list(connection) if 1 in connection.shape else None
    if items is None or len(items) != dimension:
        raise HeatKError(
            f"The {names[0]} must be a list of {dimension} square matrices or scalars, one for "
            f"each coordinate, not {connection!r}."
        )
    given = {f"{names[0]}[{a}]": item for a, item in enumerate(items)}
    given[names[1]] = 0 if potential is None else potential
    fields = {name: _scalar_or_square(item, f"The {name}") for name, item in given.items()}
    size = common_size({name: item.rows for name, item in fields.items() if item.is_Matrix})
    identity = sympy.eye(size).as_immutable() if size else 1
    *matrices, last = (item if item.is_Matrix else item * identity for item in fields.values())
    return matrices, last, size


def check_names(symbols: Collection[Any]) -> None:
    """Symbol('r') and Symbol('r', positive=True) are different, which nobody intends."""
    names = sorted(str(symbol) for symbol in symbols if not symbol.is_Dummy)
    if twice := [name for name in names if names.count(name) > 1]:
        raise HeatKError(
            f"Two different symbols are named {twice[0]}: their SymPy assumptions, such as "
            "positive=True, differ. Use the same symbol throughout."
        )


def real_symbols(coordinates: Collection[Any], fields: Any) -> dict[Any, Any]:
    """Real stand-ins for the coordinates, and for the parameters beside them in |x - a|."""
    kinks = [e for e in fields.atoms(*KINKS) if e.has(*coordinates)]
    symbols = set(coordinates).union(*(e.free_symbols for e in kinks))
    return {
        symbol: sympy.Dummy(symbol.name, **symbol.assumptions0 | {"real": True})
        for symbol in sorted(symbols, key=str)
        if symbol.is_real is None
    }


def values_of(at: Any, known: Collection[Any]) -> dict[Any, Any]:
    """The substitution, with each key matched by its name to a known symbol or function."""
    if not isinstance(at, Mapping):
        raise HeatKError(f"at must be a dict such as {{r: 3, theta: pi / 2}}, not {at!r}.")
    named = {str(item): item for item in sorted(known, key=sympy.default_sort_key)}
    values = {}
    for key, value in at.items():
        if not isinstance(key, str | sympy.Symbol | AppliedUndef) or str(key) not in named:
            raise unknown("symbol in at=", str(key), list(named))
        values[key if key in known else named[str(key)]] = scalar(value, f"The value for {key}")
    return values
