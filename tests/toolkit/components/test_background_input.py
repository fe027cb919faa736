"""Mistakes in a background, or in what is asked of it, get a clear message."""

import pytest
import sympy
from sympy import cos, diag, eye, pi, sin, symbols

from heatk import Expression, Factor, HeatKError, Term, dcl
from heatk.toolkit._parsing.parser import parse
from heatk.toolkit.backgrounds import Background, flrw, instanton, product, schwarzschild, sphere

x, y, xi = symbols("x y xi")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([x, y], [[1, x], [x, x**2]]), "degenerate"),
        (([x, y], diag(1, sin(2 * x) - 2 * sin(x) * cos(x))), "degenerate"),
        (([x, y], diag(1, sympy.gamma(x + 1) - x * sympy.gamma(x))), "degenerate"),
        (([x, y], [[1, x], [0, 1]]), r"not symmetric: it has x at \[0, 1\]"),
        (([x, y], eye(3)), "3 x 3, but there are 2 coordinates"),
        (([x, y], [[1, 0], [0]]), "must be square"),
        (([x, y], [1, 1]), "list of rows"),
        (([x, x], eye(2)), "twice"),
        (("x y", eye(2)), "list of SymPy symbols"),
        (([x, y], diag(1, 0.5)), "floating-point"),
        (([x, y], diag(1, sympy.oo)), "not finite"),
        (([x, y], diag(1, 1 / (sin(x) ** 2 + cos(x) ** 2 - 1))), "divides by"),
        (([x, y], diag(1, x**10**6)), "exponent"),
        (([x, y], diag(1, sympy.Symbol("x", positive=True))), "different symbols are named x"),
        (([x, y], eye(2), [eye(2)]), "list of 2 square matrices"),
        (([x, y], eye(2), [eye(2), eye(3)]), r"same size.*connection\[1\] is 3 x 3"),
        (([x, y], eye(2), [eye(2), eye(2)], eye(3)), "same size.*potential is 3 x 3"),
        (([x, y], eye(2), None, sympy.ones(2, 3)), "must be square"),
        (([x, y], eye(2), None, sympy.Symbol("A", commutative=False)), "commuting"),
    ],
)
def test_a_bad_background_gets_a_message(arguments, message):
    with pytest.raises(HeatKError, match=message):
        Background(*arguments)


@pytest.mark.parametrize(
    "call",
    [
        lambda text: Background([x], [[text]]),
        lambda text: Background([x], [[1]], [text]),
        lambda text: Background([x], [[1]], potential=[[text]]),
        lambda text: sphere(2).evaluate(dcl(1), at={"theta1": text}),
        lambda text: sphere(2, text),
        schwarzschild,
        flrw,
        instanton,
    ],
)
def test_text_is_refused_unread(call, capsys):
    with pytest.raises(HeatKError, match="text is not evaluated"):
        call("print('ran') or 1")
    assert not capsys.readouterr().out


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sphere(0), "at least 1"),
        (lambda: product(sphere(2), "S3"), "must be Backgrounds"),
        (lambda: sphere(2).evaluate("R"), "evaluates an Expression"),
        (lambda: sphere(2).evaluate(dcl(1), at={"theta": pi}), "Did you mean 'theta"),
        (lambda: sphere(2).evaluate(parse("R / (d - 2)")), "divides by d-2"),
        (lambda: sphere(2).evaluate(parse("K_{a a}")), "not to K"),
        (lambda: sphere(2).evaluate(dcl(1).replace(dimension=4)), "holds in dimension 4"),
        (lambda: sphere(2).evaluate(dcl(1).replace(assumptions=["flat"])), "assumes 'flat'"),
        (lambda: Background([xi], [[1]]).evaluate(dcl(1, xi="xi")), "Rename the coordinate"),
        (
            lambda: sphere(2).evaluate(Expression([Term(1, (Factor("R", ("a",)),))])),
            "do not pair up",
        ),
    ],
)
def test_a_bad_request_gets_a_message(call, message):
    with pytest.raises(HeatKError, match=message):
        call()
