"""SymPy output: its symmetries, its matrix order and its values."""

from itertools import chain

import numpy as np
import pytest
from output_tools import term
from sympy import I, Rational, Symbol, symbols
from sympy.tensor.tensor import Tensor, TensorHead, TensorIndexType, TensorSymmetry, canon_bp
from sympy.tensor.tensor import tensor_indices as indices

import heatk
from heatk import Expression, HeatKError

d, R, xi = symbols("d R xi")
L = TensorIndexType("L", "L", dim=d, metric_name="g")
a, b, c, e = indices("a b c e", L)
Q = TensorHead("Q", [], comm=2)()
D2Q = TensorHead("D2Q", [L] * 2, comm=2)
D2R = TensorHead("D2R", [L] * 2, TensorSymmetry.fully_symmetric(2))
F = TensorHead("F", [L] * 2, TensorSymmetry.fully_symmetric(-2), comm=2)
Ric = TensorHead("Ric", [L] * 2, TensorSymmetry.fully_symmetric(2))
Riem = TensorHead("Riem", [L] * 4, TensorSymmetry.riemann())


def canonical(*terms, free=""):
    return canon_bp(Expression(terms, free.split()).to_sympy().expand())


def test_zero_and_one():
    assert heatk.dcl(0).to_sympy() == 1
    assert heatk.dcl(0, "a").to_sympy() == 0
    assert Expression([term(1, "g:c:a b")], "abc").to_sympy() == 0


def test_textbook_a2():
    textbook = (
        (Riem(a, b, c, e) * Riem(-a, -b, -c, -e) - Ric(a, b) * Ric(-a, -b)) / 180
        + Q * Q / 2
        - (Rational(1, 6) - xi) * R * Q
        + (Rational(1, 6) - xi) ** 2 * R**2 / 2
        + (Rational(1, 5) - xi) * D2R(a, -a) / 6
        - D2Q(a, -a) / 6
        + F(a, b) * F(-a, -b) / 12
    )
    ours = heatk.dcl(2, convention="dewitt", xi="xi").to_sympy()
    assert canon_bp((ours - textbook).expand()).expand() == 0


@pytest.mark.parametrize(
    ("one", "other", "free"),
    [
        (("Q", "Q:a"), ("Q:a", "Q"), "a"),
        (("Q", "F::a b"), ("F::a b", "Q"), "a b"),
        (("Q:a", "Q:b"), ("Q:b", "Q:a"), "a b"),
        (("Q", "Q", "F::a b", "F::a b", "R", "R"), ("Q", "F::a b", "Q", "F::a b", "R", "R"), ""),
        (("Q:a b",), ("Q:b a",), "a b"),
    ],
)
def test_order_matters(one, other, free):
    assert len(canonical(term(1, *one), term(-1, *other), free=free).args) == 2


@pytest.mark.parametrize(
    ("one", "other", "sign", "free"),
    [
        (("R", "Q", "Q", "R"), ("Q", "R", "R", "Q"), -1, ""),
        (("R:a", "Q:a"), ("Q:b", "R:b"), -1, ""),
        (("F:c:a b",), ("F:c:b a",), 1, "a b c"),
        (("Riem:e:a b c d",), ("Riem:e:d c a b",), 1, "a b c d e"),
        (("R:c a b",), ("R:c b a",), -1, "a b c"),
        (("Z:a b c",), ("Z:c b a",), -1, "a b c"),
    ],
)
def test_symmetries(one, other, sign, free):
    assert canonical(term(1, *one), term(sign, *other), free=free) == 0


def test_canon_bp_keeps_every_term_of_a_reduced_entry():
    def rows(expression):
        """The matrices of each term, in order."""
        products = ([t] if isinstance(t, Tensor) else t.args for t in expression.args)
        found = ([f.head.name for f in p if isinstance(f, Tensor)] for p in products)
        return sorted([name for name in row if name[-1] in "QF"] for row in found)

    entry = heatk.dcl(2, "a")
    expected = sorted(
        [
            f"D{len(f.derivatives)}{f.tensor}".removeprefix("D0")
            for f in t.factors
            if f.tensor in "QF"
        ]
        for t in entry.terms
    )
    assert rows(canon_bp(entry.to_sympy())) == expected


def test_symmetrized_is_the_average():
    result = Expression([term(1, "Q:a b"), term(1, "F::a b")], "ab", symmetrized=True).to_sympy()
    assert canon_bp(result - (D2Q(-a, -b) + D2Q(-b, -a)) / 2) == 0


def test_hopeless_symmetrization_is_refused():
    with pytest.raises(HeatKError, match="3,628,800 terms"):
        Expression([term(1, "Q:a b c d e f g h i j")], "abcdefghij", symmetrized=True).to_sympy()


def test_parameters():
    terms = [term("1/2", "R", i=1, m=-2, xi=2, **{"d-1": -1})]
    value = I * R * xi**2 / (2 * Symbol("m") ** 2)
    assert Expression(terms).to_sympy() == value / (d - 1)
    assert Expression(terms, dimension=4).to_sympy() == value / 3


def test_coefficients_are_read_off_as_in_any_sum():
    # [a_k] has (Q - R/6)^k, and DeWitt's [a_2] has Riem^2 / 180 and (1/5 - xi) Box R / 6.
    a3 = heatk.dcl(3).to_sympy()
    assert a3.coeff(R**3) == a3.expand().coeff(R, 3) == Rational(-1, 216)
    assert a3.coeff(R**2) == Q / 12
    assert a3.coeff(Q, 3) == 1
    assert a3.coeff(xi) == 0
    a2 = heatk.dcl(2, convention="dewitt", xi="xi").to_sympy()
    assert a2.coeff(Riem(a, b, c, e) * Riem(-b, -a, -c, -e)) == Rational(-1, 180)
    assert a2.coeff(D2R(a, -a)) == Rational(1, 30) - xi / 6
    assert a2.subs(xi, 0).coeff(R**2) == Rational(1, 72)


def test_a_sum_equals_sympys_own():
    ours, plain = heatk.dcl(1).to_sympy(), Q - R / 6
    assert ours == plain
    assert plain == ours
    assert len({ours, plain}) == 1


def test_four_sphere():
    g = np.eye(4, dtype=int)
    riemann = np.einsum("ac,bd->abcd", g, g) - np.einsum("ad,bc->abcd", g, g)
    arrays = {"Ric": 3 * g, "Riem": riemann}

    # SymPy's own replace_with_arrays gets the square of a tensor of rank 4 wrong.
    def value(product):
        tensors = [product] if isinstance(product, Tensor) else product.args
        tensors = [t for t in tensors if isinstance(t, Tensor)]
        if not tensors:
            return product
        if any(t.head.name not in arrays for t in tensors):
            return 0
        slots = [[int(index.name[2:]) for index in t.indices] for t in tensors]
        operands = zip((arrays[t.head.name] for t in tensors), slots, strict=True)
        return product.coeff * int(np.einsum(*chain(*operands), []))

    a3 = heatk.dcl(3, convention="dewitt").to_sympy()
    assert sum(map(value, a3.args)).subs(R, 12) == Rational(74, 63)
