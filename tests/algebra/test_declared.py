"""Tensors and parameters that are declared at run time, from the parser to the exports."""

import json
import pickle
import random
from fractions import Fraction

import fastjsonschema
import pytest
import sympy
from generic_terms import leibniz
from output_tools import program, run
from support import DATA, ROOT
from sympy.tensor.tensor import canon_bp

import heatk
from heatk import Declarations, Expression, Factor, HeatKError, Term
from heatk.toolkit import (
    backgrounds,
    convert,
    derivative,
    equal,
    export,
    integrate,
    parse,
    simplify,
    substitute,
    trace,
)

V = {"type": "symmetric-tensor", "matrix": True, "weight": 2}
OWN = Declarations({"S": "vector", "V": V, "phi": "scalar", "B": "2-form"}, ["y", "Lambda"])


def read(text, convention="avramidi", declared=OWN):
    return parse(text, convention, declared=declared)


EXAMPLE = read(
    "y S_a V_{a b;b} Q - Lambda/(y - 1) Q V_{a b} S_{a;b} + phi^2 B_{a b} B_{a b}/(d + 2 y)"
)


def test_parsing():
    assert read(r"y \nabla_a V^{ab} S_b").terms == (
        Term(1, (Factor("V", ("a",), ("a", "b")), Factor("S", (), ("b",))), (("y", 1),)),
    )
    with pytest.raises(HeatKError, match="S takes 1 indices"):
        read("S_{a a}")
    with pytest.raises(HeatKError, match="Unknown symbol S"):
        parse("S_a")


def test_differentiating():
    assert equal(derivative(read("S_a V_{a b}"), "b"), "S_{a;b} V_{a b} + S_a V_{a b;b}")


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("V_{a b}", "V_{b a}"),
        ("B_{a b}", "-B_{b a}"),
        ("S_a Q phi", "phi Q S_a"),
        ("V_{a b} F_{a b}", "0"),
        ("[nabla_a, nabla_b] phi", "0"),
        ("[nabla_a, nabla_b] S_c", "R_{c e a b} S_e"),
        (
            "[nabla_a, nabla_b] V_{c e}",
            "R_{c f a b} V_{f e} + R_{e f a b} V_{c f} + [F_{a b}, V_{c e}]",
        ),
        ("Box nabla_a phi", "nabla_a Box phi + R_{a b} phi_{;b}"),
        ("B_{a b;a b}", "0"),
    ],
)
def test_identities(left, right):
    assert equal(read(left), right)


@pytest.mark.parametrize(
    "text", ["[V_{a b}, Q]", "S_{a;b} - S_{b;a}", "B_{[a b;c]}", "[V_{a b}, V_{b c}]", "V_{a a}"]
)
def test_what_is_no_identity(text):
    assert simplify(read(text))


def built_in(e):
    """S_a as R_{;a}, and V_{a b} as Q R_{a b}: a map that respects every identity."""
    terms = []
    for term in e.terms:
        sums = [[]]
        for tensor, derivatives, indices in term.factors:
            value = {"S": [Factor("R", indices)], "V": [Factor("Q"), Factor("Ric", (), indices)]}
            own = [Term(1, tuple(value.get(tensor, [Factor(tensor, (), indices)])))]
            for index in reversed(derivatives):
                own = leibniz(own, index)
            sums = [[*done, *t.factors] for done in sums for t in own]
        terms += [term._replace(factors=tuple(factors)) for factors in sums]
    return e.replace(terms=terms, declared=Declarations())


def random_term(rng, shapes):
    count = sum(rank + order for _, rank, order in shapes)
    slots = rng.sample([*"abcefgh"[: count // 2] * 2, *"z"[: count % 2]], count)
    factors = tuple(
        Factor(name, *(tuple(slots.pop() for _ in range(n)) for n in (order, rank)))
        for name, rank, order in shapes
    )
    return Expression([Term(1, factors)], "z"[: count % 2], declared=OWN)


@pytest.mark.parametrize("seed", range(20))
def test_reducing_commutes_with_giving_them_values(seed):
    rng = random.Random(seed)
    shapes = rng.choice(
        [[("S", 1, 4)], [("V", 2, 4)], [("V", 2, 2), ("S", 1, 1)], [("F", 2, 0), ("V", 2, 3)]]
    )
    e = random_term(rng, shapes)
    assert equal(built_in(simplify(e)), built_in(e))


def test_tracing_and_integrating():
    assert not trace(read("[V_{a b}, Q] S_a S_b"))
    assert not integrate(derivative(read("S_b V_{a c} V_{c b} phi"), "a"))
    assert equal(integrate(read("S_a V_{a b;b}")), "int tr(-S_{a;b} V_{a b})")
    curl = "int tr(S_{a;b} S_{b;a} - S_{a;a} S_{b;b} + R_{a b} S_a S_b)"
    assert not simplify(read(curl))
    assert integrate(read("S_{a;b} S_{a;b} - S_{a;a} S_{b;b} + R_{a b} S_a S_b"))


def test_settings():
    more = Declarations({"S": "vector", "T": "vector", "U": "vector", "H": "3-form", "B": "2-form"})
    for text, highest in [
        ("S_{[a} T_b U_{c]} S_a T_b U_c", 2),
        ("H_{a b c} H_{a b c}", 2),
        ("B_{[a b;c]} B_{a b;c}", 2),
        ("H_{[a b c} S_{e]} H_{a b c} S_e", 3),
        ("S_{[a;b]} S_{a;b}", 1),
    ]:
        vanishes = [not simplify(read(text, declared=more), dimension=d) for d in range(1, 5)]
        assert vanishes == [d <= highest for d in range(1, 5)], text
    assert not simplify(read("R_{a b} S_b"), assume="constant")
    assert not simplify(read("[nabla_a, nabla_b] V_{c e}"), assume="flat, abelian")
    assert simplify(read("[V_{a b}, V_{b c}]"), assume="abelian")
    commutator = "R_{c f a b} V_{f e} + R_{e f a b} V_{c f} + [F_{a b}, V_{c e}]"
    assert not simplify(read(commutator), assume="constant")
    assert simplify(read("[F_{a b}, V_{c e}]"), assume="constant")


def test_conventions_and_substitution():
    flipped = convert(read("R_{a b c e} S_a S_c V_{b e} Q"), "vassilevich")
    assert equal(flipped, "R_{a b c e} S_a S_c V_{b e} E")
    assert equal(substitute(heatk.dcl(1), read("y phi^2")), "y phi^2 - R/6")
    with pytest.raises(HeatKError, match="letter of the convention"):
        read("E_a", "vassilevich", Declarations({"E": "vector"}))


def test_sixteen_of_one_type_and_long_names():
    names = [*"ABEGHIJKLMNOPTUW", "phi1", "mass"]
    declared = Declarations(dict.fromkeys(names, "vector"), ["eta2", "Theta"])
    e = read(" + ".join(f"eta2 Theta {name}_{{a;a b}} K_b" for name in names), declared=declared)
    assert len(simplify(e).terms) >= len(names)
    for text in str(e), e.latex():
        assert equal(read(text, declared=declared), e)


def test_no_declaration_leaks():
    symmetric, form = (Declarations({"T": kind}) for kind in ("symmetric-tensor", "2-form"))
    for _ in range(2):
        assert not simplify(read("T_{a b} - T_{b a}", declared=symmetric))
        assert str(simplify(read("T_{a b} - T_{b a}", declared=form))) == "2 T_{a b}"
    with pytest.raises(HeatKError, match="two ways"):
        read("T_{a b}", declared=symmetric) + read("T_{a b}", declared=form)
    hiding = read("Z", declared=Declarations({"Z": "scalar"}))
    assert str(simplify(hiding)) == "Z" != str(simplify("Z"))
    with pytest.raises(HeatKError, match="HeatK's in one"):
        hiding + parse("Z")


@pytest.mark.parametrize(
    ("tensors", "parameters", "message"),
    [
        ({"R": "scalar"}, [], "has a meaning"),
        ({"a b": "scalar"}, [], "letters"),
        ({"S": "spinor"}, [], "Unknown type"),
        ({"S": {"type": "vector", "matrx": True}}, [], "Did you mean 'matrix'"),
        ({"S": {"type": "vector", "weight": 0}}, [], "weight"),
        ({"S": "vector"}, ["S"], "both"),
        (["S"], [], "dict"),
    ],
)
def test_bad_declarations(tensors, parameters, message):
    with pytest.raises(HeatKError, match=message):
        Declarations(tensors, parameters)


def test_printing():
    e = read("Lambda y^2/(2 y + 3) phi V_{a b;b} S_a")
    assert str(e) == "(2*y+3)^{-1} Lambda y^2 phi V_{a b;b} S_{a}"
    assert e.latex() == (
        r"\frac{1}{(2 y+3)} \Lambda y^{2} \phi (\nabla_{\alpha} V_{\beta}{}^{\alpha}) S^{\beta}"
    )
    for text in str(EXAMPLE), EXAMPLE.latex():
        assert equal(read(text), EXAMPLE)


def test_storing():
    validate = fastjsonschema.compile(
        json.loads((ROOT / "generator/schema/table-2.schema.json").read_text())
    )
    for e in EXAMPLE, parse("R/(d + 2)"):
        assert validate(json.loads(e.to_json()))["format"] == 2
        assert Expression.from_json(e.to_json()) == e == pickle.loads(pickle.dumps(e))
        with pytest.raises(HeatKError):
            Expression.from_json(e.to_json().replace('"format": 2', '"format": 1'))
    assert json.loads(parse("R/(d - 2)").to_json())["format"] == 1
    frozen = (DATA / "format-2/table.json").read_text()
    validate(json.loads(frozen))
    meant = "Lambda/(2 (y - 1)^2) S_b V_{a b} - 3/(y^2 + 2 Lambda) V_{a b;b} Q"
    assert equal(Expression.from_json(frozen), meant)


def test_exporting():
    module = {}
    exec(export(EXAMPLE, "sympy"), module)
    assert canon_bp((module["result"] - EXAMPLE.to_sympy()).expand()).expand() == 0
    assert not canon_bp(read("V_{a b} B_{a b}").to_sympy())
    assert "nabla[j2, matfldV[j1, j2]] ** matQ" in export(EXAMPLE, "wolfram")
    assert "DefTensor[matfldV[-aux1, -aux2, A1, -A2], M, GenSet[" in export(EXAMPLE, "xact")
    assert "fldB_{j1 j2}::AntiSymmetric" in export(EXAMPLE, "cadabra")
    assert "NTensors Q, fldV(symmetric), D1fldV;" in export(EXAMPLE, "form")


@pytest.mark.external
def test_form_and_cadabra_know_the_symmetries(tmp_path):
    e = EXAMPLE + read("y V_{a b} B_{a b} phi")
    (tmp_path / "e.frm").write_text(export(e, "form"))
    assert "fldB" in run([program("form"), "-q", "e.frm"], tmp_path)
    script = (
        export(e, "cadabra")
        + "\ncanonicalise(result)\nprint('terms', len(list(result.top().terms())))\n"
    )
    (tmp_path / "e.cdb").write_text(script)
    assert "terms 3" in run([program("cadabra2-cli"), "-q", "e.cdb"], tmp_path)


@pytest.mark.parametrize("seed", range(25))
def test_coefficients_are_a_field(seed):
    """Equal functions get equal terms, and keep the value that SymPy gives them."""
    rng = random.Random(seed)
    factors = ["d", "d+2", "d-2", "y", "y^2+1", "2*y-3", "d+y", "d*y-xi", "m"]
    quotients = [
        f"({rng.choice(factors)})^2/(({rng.choice(factors)})*({rng.choice(factors)})^2)"
        for _ in range(3)
    ]
    total = sympy.sympify(" + ".join(quotients))
    apart = simplify(read(f"({' + '.join(quotients)}) R"))
    assert apart.terms == simplify(read(f"({sympy.factor(total)}) R")).terms
    # At a large random point, since SymPy takes minutes to cancel some of these.
    difference = apart.to_sympy() - total * sympy.Symbol("R")
    symbols = sorted(difference.free_symbols, key=str)
    assert difference.xreplace({s: sympy.Integer(rng.randrange(10**12)) for s in symbols}) == 0


def test_poles():
    assert str(simplify("R/(d^2 - 9)")) == "-1/6 (d+3)^{-1} R + 1/6 (d-3)^{-1} R"
    assert str(simplify("(d^2 - 9)/(d - 3) R", dimension=3)) == "6 R"
    with pytest.raises(HeatKError, match="divides by d-3, which is zero in dimension 3"):
        simplify("R/(d - 3)", dimension=3)
    on_sphere = backgrounds.sphere(2).evaluate(read("y R/(d + y)"), at={"y": Fraction(1, 2)})
    assert on_sphere == sympy.Rational(2, 5)
