"""Declared fields on a background, and operators in coordinates."""

import pickle

import pytest
import sympy
from sympy import I, Matrix, Rational, diag, exp, eye, sin, sinh, sqrt, symbols

import heatk
from heatk import Declarations, HeatKError
from heatk.toolkit import backgrounds, convert, parse, simplify
from heatk.toolkit.backgrounds import Background, from_operator

OWN = Declarations(
    {
        "f": "scalar",
        "S": "vector",
        "B": "2-form",
        "H": "3-form",
        "T": "symmetric-tensor",
        "U": {"type": "scalar", "matrix": True},
        "W": {"type": "vector", "matrix": True},
    },
    ["Lambda"],
)
t, r, theta, phi, x, y, M, q, w = symbols("t r theta phi x y M q w")
PLANE = Background([x, y], eye(2))
X, Z = Matrix([[0, 1], [1, 0]]), Matrix([[1, 0], [0, -1]])


def own(text):
    return parse(text, declared=OWN)


def zero(value):
    return not any(map(sympy.simplify, sympy.flatten([value])))


def test_scalars_vectors_and_forms():
    hole = backgrounds.schwarzschild().with_fields(
        f=sympy.log(1 - 2 * M / r), S={t: 2 * M / r - 1}, H={(r, theta, phi): r**2 * sin(theta)}
    )
    # A static harmonic function, and Killing's vector.
    assert hole.evaluate(own("Box f")) == 0
    assert zero(hole.evaluate(own("S_{a;b} + S_{b;a}")))
    assert hole.evaluate(own("S_{a;b} S_{a;b}")) == -2 * M**2 / r**4
    assert hole.evaluate(own("H_{abc} H_{abc}"), at={r: 4, M: 1}) == 3
    assert pickle.loads(pickle.dumps(hole)).evaluate(own("S_a S_a"), at={r: 4 * M}) == -Rational(
        1, 2
    )


def test_the_forms_of_input_agree():
    for vector in [x * y, 0], Matrix([x * y, 0]), Matrix([[x * y, 0]]), {0: x * y}, {"x": x * y}:
        assert PLANE.with_fields(S=vector).evaluate(own("S_{a;a}")) == y
    for tensor in x * X, {(x, y): x}, sympy.Array(x * X):
        assert PLANE.with_fields(T=tensor).evaluate(own("T_{ab;b}")).tolist() == [0, 1]
    assert PLANE.with_fields(T=0).evaluate(own("T_{aa}")) == 0


def test_a_matrix_field_is_acted_on_as_the_potential_is():
    u = x * X + y**2 * Z
    plane = Background([x, y], diag(1, x**2), [y * Z, X], u, fields={"U": u})
    text = "U_{;a b} F_{a b} U + Box U"
    assert plane.evaluate(own(text)) == plane.evaluate(parse(text.replace("U", "Q")))


def test_matrix_fields_set_the_size():
    plane = Background([x, y], eye(2), [0, I * x], 3, fields={"W": [X, x * Z], "U": y})
    assert plane.evaluate(own("W_a W_{b;a} W_b")) == x * X
    assert plane.evaluate(own("tr(Q U + F_{ab} F_{ab})")) == 6 * y - 4
    assert plane.evaluate(parse("tr Q")) == 3


def test_assumptions_hold_for_declared_fields_too():
    plane = Background([x, y], eye(2), potential=Z, fields={"f": x, "U": X})
    with pytest.raises(HeatKError, match="derivative of f is not zero"):
        plane.evaluate(simplify(own("f^2"), assume="covariantly-constant"))
    with pytest.raises(HeatKError, match="Q does not commute with U"):
        plane.evaluate(simplify(own("Q U"), assume="abelian"))


@pytest.mark.parametrize(
    ("fields", "text", "message"),
    [
        ({}, "f", "no value to the field f"),
        ({"f": "x"}, "f", "text is not evaluated"),
        ({"f": X}, "f", "not as a matrix"),
        ({"S": [1, 2, 3]}, "S_a", "must be 2 components"),
        ({"S": {(0, 1): 1}}, "S_a", "with 1 indices"),
        ({"S": {2: 1}}, "S_a", "its place from 0 to 1"),
        ({"S": {0: 1, x: 2}}, "S_a", "twice"),
        ({"B": X}, "B_{ab}", "must be antisymmetric"),
        ({"B": {(0, 0): 1}}, "B_{ab}", "must be antisymmetric"),
        ({"T": {(0, 1): 1, (1, 0): 2}}, "T_{ab}", "must be symmetric"),
        ({"U": X, "W": [eye(3), 0]}, "U", "same size"),
        ({"F": X}, "R", "not a declared field"),
    ],
)
def test_bad_fields(fields, text, message):
    with pytest.raises(HeatKError, match=message):
        PLANE.with_fields(**fields).evaluate(own(text))


def test_field_equations_are_checked():
    maxwell = "closed B, B_{ab;a} = 0, R_{ab} = B_{ac} B_{bc}/2 - g_{ab} B_{cd} B_{cd}/8"
    e = simplify(own("R_{ab} R_{ab}"), assume=maxwell, dimension=4)
    hole = backgrounds.reissner_nordstrom()
    assert hole.with_fields(B={(t, r): 2 * q / r**2}).evaluate(e) == 4 * q**4 / r**8
    for field, message in [
        ({(t, r): q / r**2}, "R_.* does not hold"),
        ({(t, r): 2 * q / r}, "B_.* does not hold"),
        ({(t, r): theta}, "closed B"),
    ]:
        with pytest.raises(HeatKError, match=message):
            hole.with_fields(B=field).evaluate(e)
    with pytest.raises(HeatKError, match="no value to the field B"):
        hole.evaluate(e)


@pytest.mark.parametrize("name", ["avramidi", "spectral-action", "birrell-davies"])
def test_an_equation_takes_its_parameters_from_at(name):
    e = convert(simplify(own("R^2"), assume="R_{ab} = Lambda g_{ab}"), name)
    space = backgrounds.de_sitter()
    assert space.evaluate(e, at={"Lambda": 3, "H": 1}) == 144
    for at in None, {"Lambda": -3, "H": 1}:
        with pytest.raises(HeatKError, match="with at="):
            space.evaluate(e, at=at)


def test_an_equation_must_hold_everywhere():
    with pytest.raises(HeatKError, match="does not hold"):
        PLANE.with_fields(f=x**3).evaluate(simplify(own("f"), assume="Box f = 0"), at={x: 0})


def test_a_traceless_field_is_checked():
    e = parse("T_{ab} T_{ab}", declared=Declarations({"T": "traceless-tensor"}))
    assert PLANE.with_fields(T=Z).evaluate(e) == 2
    with pytest.raises(HeatKError, match="its trace is not zero"):
        PLANE.with_fields(T=eye(2)).evaluate(e)


def test_epsilon_gives_the_instanton_number_and_the_signature():
    density = parse("tr(epsilon_{abcd} F_{ab} F_{cd})")
    assert backgrounds.instanton().evaluate(density - 2 * parse("tr(F_{ab} F_{ab})")) == 0
    # CP^2 has the volume pi^2 / 2, and the signature 1 or -1 by its orientation.
    pontryagin, space = parse("epsilon_{abcd} R_{abef} R_{cdef}"), backgrounds.cp2()
    value = space.evaluate(pontryagin, at={r: 2, theta: sympy.pi / 3})
    assert abs(value) / 2 / 96 == 1
    order = [1, 0, 2, 3]
    mirror = Background([space.coordinates[n] for n in order], space.metric[order, order])
    assert mirror.evaluate(pontryagin, at={r: 2, theta: sympy.pi / 3}) == -value


def test_epsilon_on_a_lorentzian_metric_needs_a_choice():
    hole = backgrounds.schwarzschild().with_fields(
        B={(t, r): q / r**2, (theta, phi): w * sin(theta)}
    )
    dual = own("epsilon_{abcd} B_{ab} B_{cd}")
    with pytest.raises(HeatKError, match="choice of"):
        hole.evaluate(dual)
    with pytest.raises(HeatKError, match="its square must be"):
        hole.with_fields(epsilon=r**2 * sin(theta)).evaluate(dual)
    chosen = hole.with_fields(epsilon=I * r**2 * sin(theta))
    assert chosen.evaluate(dual) == -8 * I * q * w / r**4
    assert chosen.evaluate(parse("epsilon_{abcd} epsilon_{abcd}")) == 24
    with pytest.raises(HeatKError, match="dimension 4"):
        PLANE.evaluate(parse("epsilon_{abcd}"))


def series(background, order, convention="dewitt"):
    return [background.evaluate(heatk.dcl(k, convention=convention)) for k in range(order)]


def test_ornstein_uhlenbeck_gives_mehlers_kernel():
    # d^2 - w x d has a Gaussian kernel, of mean x exp(-w t) and variance (1 - exp(-2 w t)) / w.
    kernel = sqrt(w * t * exp(w * t) / sinh(w * t)) * exp(-w * x**2 * sympy.tanh(w * t / 2) / 2)
    expected = kernel.subs(w, 1).series(t, 0, 4).removeO().expand()
    found = series(from_operator([x], 1, -x), 4)
    assert zero([a - expected.coeff(t, k) for k, a in enumerate(found)])


def test_a_laplacian_in_curvilinear_coordinates():
    ball = from_operator([theta, phi], diag(1, 1 / sin(theta) ** 2), [sympy.cot(theta), 0])
    assert (ball.metric, ball.connection) == (diag(1, sin(theta) ** 2), (0, 0))
    # From the eigenvalues l (l + 1), with multiplicities 2 l + 1.
    assert series(ball, 4) == [1, Rational(1, 3), Rational(1, 15), Rational(4, 315)]
    # The flat Laplacian in x and y = v + x^2.
    sheared = from_operator([x, y], [[1, 2 * x], [2 * x, 1 + 4 * x**2]], [0, 2])
    assert series(sheared, 3) == [1, 0, 0]


def test_a_similarity_transform_conjugates_the_kernel():
    s, v = Matrix([[1, x * y], [x, 1 + x**2 * y]]), x * Z + y**2 * X
    first = [2 * s.inv() * s.diff(c) for c in (x, y)]
    zeroth = s.inv() * (s.diff(x, 2) + s.diff(y, 2) - v * s)
    a3 = heatk.dcl(3)
    found = from_operator([x, y], eye(2), first, zeroth).evaluate(a3)
    assert (
        (s * found - Background([x, y], eye(2), potential=v).evaluate(a3) * s)
        .expand()
        .is_zero_matrix
    )


@pytest.mark.parametrize("name", heatk.conventions())
def test_an_operator_is_the_same_in_every_convention(name):
    ball = from_operator([theta, phi], diag(1, 1 / sin(theta) ** 2), [sympy.cot(theta), 0], -w)
    convention = heatk.conventions()[name].replace(normalization="t^k")
    for c in convention, convention.replace(xi="xi"):
        assert zero(ball.with_fields().evaluate(heatk.dcl(1, convention=c)) - (Rational(1, 3) - w))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([[1, x], [0, 1]],), "not symmetric"),
        (([[1, 0], [0, 0]],), "degenerate"),
        ((eye(2), [1]), "coefficient a must be a list of 2"),
        ((eye(2), [X, 0], eye(3)), "same size"),
    ],
)
def test_bad_operators(arguments, message):
    with pytest.raises(HeatKError, match=message):
        from_operator([x, y], *arguments)
