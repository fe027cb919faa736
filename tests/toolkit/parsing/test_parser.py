"""Typed expressions. Expected values are written out by hand, as terms or in the plainest form."""

import random
import subprocess
import sys
from fractions import Fraction

import pytest
from support import ROOT

import heatk
from heatk import Convention, Expression, Factor, HeatKError, Term
from heatk.toolkit._parsing.parser import parse

# Warnings are the subject of test_typography.py.
pytestmark = pytest.mark.filterwarnings("ignore::heatk._errors.HeatKWarning")


def normal(e):
    """The expression's content, with summed indices numbered in order of appearance."""
    terms = {}
    for coefficient, factors, parameters in e.terms:
        names = {index: index for index in e.free_indices}
        shape = tuple(
            (tensor, *(tuple(names.setdefault(i, len(names)) for i in part) for part in parts))
            for tensor, *parts in factors
        )
        terms[shape, parameters] = terms.get((shape, parameters), 0) + coefficient
    terms = {key: value for key, value in terms.items() if value}
    return terms, set(e.free_indices), e.symmetrized, e.traced, e.integrated


def test_terms_of_a_plain_sum():
    e = parse("1/2 xi^2 R_{a b c mu;d e} R_{a b} F_{c d} Q_{;e} - 3 R R_{;mu}")
    riemann = Factor("Riem", ("e", "d"), ("a", "b", "c", "mu"))
    rest = Factor("Ric", (), ("a", "b")), Factor("F", (), ("c", "d")), Factor("Q", ("e",))
    assert e.terms == (
        Term(Fraction(1, 2), (riemann, *rest), (("xi", 2),)),
        Term(Fraction(-3), (Factor("R"), Factor("R", ("mu",)))),
    )
    assert (e.free_indices, e.k) == (("mu",), None)


def test_free_indices_are_sorted_by_number():
    assert parse("Q_{;u10 u2 b}").free_indices == ("b", "u2", "u10")


@pytest.mark.parametrize(
    ("text", "factor"),
    [
        (r"\nabla_a \nabla_b Q", ("Q", ("a", "b"), ())),
        ("Q_{;a b}", ("Q", ("b", "a"), ())),
        ("Q_{;(a b)}", ("SymQ", ("a", "b"), ())),
        (r"\nabla_{(a}\nabla_{b)} F_{cd}", ("SymF", ("a", "b"), ("c", "d"))),
        ("Z_{;(a a)}", ("Z", ("a", "a"), ())),
        ("C_{abcd}", ("C", (), ("a", "b", "c", "d"))),
        (r"\delta^\mu_\nu", ("g", (), ("mu", "nu"))),
        (r"F_{\mu_{1} u_2}", ("F", (), ("mu1", "u2"))),
        ("F_{eta b1}", ("F", (), ("eta", "b1"))),
    ],
)
def test_single_factors(text, factor):
    assert parse(text).terms == (Term(Fraction(1), (factor,)),)


SAME = [
    # Products and powers
    ("(Q + R)^2", "Q Q + Q R + R Q + R R"),
    ("(R_{ab}R_{ab})^2", "R_{a b} R_{a b} R_{c d} R_{c d}"),
    ("R_{ab}^2 + R_{aa}^2", "R_{a b} R_{a b} + R_{a a} R_{b b}"),
    ("Q_{;a} (R_{ab} R_{ab}) (R_{;b} R_{;b})", "Q_{;a} R_{b c} R_{b c} R_{;d} R_{;d}"),
    ("[F_{ab}, Q]", "F_{a b} Q - Q F_{a b}"),
    (r"\{F_{ab}, Q_{;b}\}", "F_{a b} Q_{;b} + Q_{;b} F_{a b}"),
    ("[[Q, R], F_ab]", "Q R F_{a b} - R Q F_{a b} - F_{a b} Q R + F_{a b} R Q"),
    ("2*Q**2/6 - -R^0", "1/3 Q Q + 1"),
    ("(1 - 6 xi)^2 RQ", "R Q - 12 xi R Q + 36 xi^2 R Q"),
    ("i^3 m^2 + 0", "-i m m"),
    (r"\frac{18}{7!} R + 0.25 Q", "1/280 R + 1/4 Q"),
    # Derivatives
    (r"\nabla_a Q R", "Q_{;a} R"),
    (r"\nabla_a Q^2", "Q_{;a} Q + Q Q_{;a}"),
    (r"\Box (R Q)", "R_{;a a} Q + 2 R_{;a} Q_{;a} + R Q_{;a a}"),
    (r"\Box Q_{;a}", "Q_{;a b b}"),
    (r"\Box^2 R + \nabla^2 \square Q", "R_{;a a b b} + Q_{;a a b b}"),
    ("D_a nabla_b Box Q", "Q_{;c c b a}"),
    ("(R Q_{;a})_{;b}", "R_{;b} Q_{;a} + R Q_{;a b}"),
    (r"\nabla_a (R_{;a} R_{;a})", "R_{;b a} R_{;b} + R_{;b} R_{;b a}"),
    (r"\nabla_c (g_{ab} Q) + \nabla_c g_{ab}", "g_{a b} Q_{;c}"),
    (r"[\nabla_a, \nabla_b] Q", "Q_{;b a} - Q_{;a b}"),
    (r"[\nabla_a Q, R]", "Q_{;a} R - R Q_{;a}"),
    (r"(\nabla_a Q)^2", "Q_{;a} Q_{;a}"),
    # Symmetrization
    ("R_{(ab)} F_{ab}", "1/2 R_{a b} F_{a b} + 1/2 R_{b a} F_{a b}"),
    ("R_{c[a} F_{b]c}", "1/2 R_{c a} F_{b c} - 1/2 R_{c b} F_{a c}"),
    ("R_{(a|cd|b)}", "1/2 R_{a c d b} + 1/2 R_{b c d a}"),
    ("6 F_{[ab;c]}", "F_{ab;c} + F_{bc;a} + F_{ca;b} - F_{ba;c} - F_{ac;b} - F_{cb;a}"),
    (r"\nabla_c Q_{;(ab)}", "1/2 Q_{;a b c} + 1/2 Q_{;b a c}"),
    (r"\nabla_c (Q_{;(ab)})", "1/2 Q_{;a b c} + 1/2 Q_{;b a c}"),
    ("Sym_{a b}(Q_{;a b c})", "1/2 Q_{;a b c} + 1/2 Q_{;b a c}"),
    ("Sym_{a b}(Q_{;a b}) + R_{ab}", "1/2 Q_{;a b} + 1/2 Q_{;b a} + R_{a b}"),
    ("Sym_{a b}(Q_{;a b}) F_{ab}", "1/2 Q_{;a b} F_{a b} + 1/2 Q_{;b a} F_{a b}"),
    ("2 Sym_{a b}(Q_{;a b}) R", "Sym_{a b}(2 Q_{;a b} R)"),
    # Traces
    (r"\frac12 \mathrm{Tr}\, Q^2 + R \operatorname{tr}(Q)", "tr(1/2 Q Q + R Q)"),
    (r"\int_M d^4x\,\sqrt{-g}\,{\rm tr}\left\{ Q \right\}", "int tr(Q)"),
    (r"\frac12 \int \mathrm{d}^dx \sqrt{g} R^2", "int tr(1/2 R R)"),
    # Pasted from a paper
    (r"\frac16 \Box Q + \tfrac1{30} R + {1\over 2} Q", "1/6 Q_{;a a} + 1/30 R + 1/2 Q"),
    ("∇_μ∇^μ R − ½ Ω_{μν}Ω^{μν} + ξ·R² + □Q", "R_{;aa} - 1/2 F_{ab} F_{ab} + xi R R + Q_{;aa}"),
    (r"\hat{\mathcal{R}}_{ab} + \mathcal F_{ab} + {\cal R}_{ab} \hat{1}", "3 F_{a b}"),
    (r"\mathrm{Ric}_{ab} + \text{Riem}_{cacb} \hat Q", "R_{a b} + R_{c a c b} Q"),
    ("R^{b}{}_{a;b c} + {{R^b}_a}_{;b}{}^c", "2 R_{b a;b c}"),
    (r"F^{\ \nu}_{\mu} + F^{\phantom{\mu}\nu}_\mu + F_\mu^{~\nu}", "3 F_{mu nu}"),
    (
        "R^c_acb + R_ab;c;c + R_{munu} g_{munu} g_{ab}",
        "R_{cacb} + R_{ab;cc} + R_{cd} g_{cd} g_{ab}",
    ),
    (
        "\\begin{align} % x = y\r\n[a_2] &= \\left( Q \\right. \\notag \\\\[2pt]\r\n"
        "&\\quad \\left. {} - R \\right) \\times \\\\ & \\times R\\,. \\label{a=b}\\end{align}",
        "Q R - R R",
    ),
    ("1/2 Q\n  R\n1/3 Q", "1/2 Q R + 1/3 Q"),
    (
        "# a list\n1/2 Riem(i,j,k,l;n) Riem(i,j,k,l;n)\n-2 xi R(;a,a)\nQ() Ric(a,b;a,b) # end\n",
        "1/2 R_{ijkl;n} R_{ijkl;n} - 2 xi R_{;a a} + Q R_{a b;a b}",
    ),
    ("R(d) + R(Q + 1)", "d R + R Q + R"),
]


@pytest.mark.parametrize(("text", "plain"), SAME)
def test_notation(text, plain):
    assert normal(parse(text)) == normal(parse(plain))


@pytest.mark.parametrize("text", [r"\frac{3}{2d(d-1)(d-2)^2}", "3/(2 d^2 - 2 d) (2 - d)^{-2}"])
def test_denominators(text):
    assert parse(text).terms == (Term(Fraction(3, 2), (), (("d", -1), ("d-1", -1), ("d-2", -2))),)


@pytest.mark.parametrize("text", ["0", "Q_{;a} - Q_{;a}", "0 Q", r"\nabla_a (2)"])
def test_zero_has_no_terms(text):
    assert parse(text).terms == ()


def test_letters_of_a_convention():
    e = parse(r"E \Omega_{ab}", "vassilevich")
    assert [f.tensor for f in e.terms[0].factors] == ["Q", "F"]
    assert e.convention.name == "vassilevich"


# The caret stands under what follows the @.
MISTAKES = [
    ("Q_{;a} + Q_{;@b}", "free indices differ"),
    ("Q_{;a} + @R", "free indices differ"),
    ("R_{a a} R_{@a b}", "three times"),
    ("Q_{;a} Q_{;a} (R_{;@a})", "three times"),
    ("R_{@ab}^3", "three times"),
    ("Q + @E", "convention vassilevich"),
    ("Q + @dim", "Unknown symbol dim"),
    (r"@\partial_a Q", "Unknown symbol"),
    ("Q +\n\t@R_{abc}", "0 or 2 or 4 indices"),
    (r"\hat @R_{ab}", "field strength"),
    ("R_{a@,b}", "semicolon"),
    ("R_{a @1}", "cannot stand here"),
    ("Q_{@;}", "No index"),
    ("R_{@(ab}", "not closed"),
    ("R_{(ab@]}", "does not fit"),
    (r"R_{a\ c}@^{\ \ b\ d}", "unclear"),
    ("R_{;a}@^{bc}", "unclear"),
    ("2 @(Q + R", "not closed"),
    ("(Q + R@]", r"Expected \)"),
    ("Q +@", "text ends"),
    ("@", "text ends"),
    ("R@_{ab", "needs a script"),
    ("1/@(d - i)", "divided by"),
    ("1/@Q", "divided by"),
    ("Q/@(d - d)", "by zero"),
    ("@0.1667 R", "rounded"),
    (r"1\,@260 R", "side by side"),
    ("R@2", "touches"),
    ("Q - \n@- R", "repeated"),
    ("a = Q @= R", "second equals"),
    (r"@\nabla_a \xi R", "next factor only"),
    (r"(@\nabla Q)^3", "nabla_a"),
    ("tr(Q) + @R", "same trace"),
    ("tr(Q) @Q", "inside"),
    ("tr(Q) @tr(Q)", "two traces"),
    ("@tr(Q)^2", "power of a trace"),
    ("Sym_{a @c}(R_{ab})", "free indices"),
    ("@Z_{;a b}", "only as in"),
    ("@__import__('os')", "needs a script"),
]


@pytest.mark.parametrize(("marked", "message"), MISTAKES)
def test_mistakes_are_pointed_at(marked, message):
    before, after = marked.split("@")
    with pytest.raises(HeatKError, match=message) as caught:
        parse(before + after)
    head = before.split("\n")[-1].replace("\t", " ")
    *_, line, caret = str(caught.value).split("\n")
    assert line.rstrip() == f"  {head}{after}".rstrip()
    assert caret == "  " + " " * len(head) + "^"


def test_a_long_line_is_shown_around_the_mistake():
    with pytest.raises(HeatKError, match="line 1, column 4001") as caught:
        parse("Q + " * 1000 + "W" + " + Q" * 1000)
    *_, line, caret = str(caught.value).split("\n")
    assert len(line) <= 100
    assert line[caret.index("^")] == "W"


LIMITS = {
    "nesting": "(" * 33 + "Q" + ")" * 33,
    "nesting is": "(" * 100_000,
    "product is longer": "1*" * 100_000,
    "weight": "Q^8 Q_{;a}",
    "weight of": "Box " * 100_000 + "Q",
    "power is above": "Q^99999999999999999999",
    "A power": "(xi^32)^32",
    "number has more digits": "9" * 5000,
    "coefficient has more digits": "((10^32)^32)^32",
    "more terms": "Sym_{a b c d e f g h i j}(Q_{;a b c d e f g h i j}) R_{;k}",
    "more factors": "g_{aa}^32 Q",
    "too many indices": "Q_{;" + "a " * 100_000 + "}",
}


@pytest.mark.parametrize("message", LIMITS)
def test_limits(message):
    with pytest.raises(HeatKError, match=message):
        parse(LIMITS[message])


def test_the_length_is_limited(monkeypatch):
    monkeypatch.setattr(sys.modules[parse.__module__], "MAX_LENGTH", 10)
    with pytest.raises(HeatKError, match="longer than the limit"):
        parse("Q" + " " * 10)


@pytest.mark.slow
def test_a_long_text_may_have_more_terms_than_a_short_one():
    with pytest.raises(HeatKError, match="more terms"):
        parse("Sym_{a b c d e f g h i}(Q_{;a b c d e f g h i}) R_{;k}")
    with pytest.raises(HeatKError, match="more terms"):
        parse("Q + " * 1000 + "Sym_{a b c d e f g h i}(Q_{;a b c d e f g h i}) R_{;k}")
    assert str(parse("0 + " * 100_001 + "Q")) == "Q"


@pytest.mark.slow
def test_the_largest_table_reads_back():
    table = heatk.dcl(6)
    assert parse(str(table)).terms == table.terms


def test_input_at_the_limits_is_read():
    assert str(parse("(" * 32 + "Q^8" + ")" * 32)) == "Q^8"


def test_damaged_input_is_read_or_refused_with_a_place():
    rng = random.Random(1)
    texts = [text for pair in SAME for text in pair]
    for _ in range(3000):
        text, other = rng.sample(texts, 2)
        cut, start = rng.randrange(len(text)), rng.randrange(len(other))
        text = text[:cut] + other[start : start + rng.randrange(4)] + text[cut + rng.randrange(3) :]
        try:
            e = parse(text)
        except HeatKError as error:
            assert str(error).endswith("^"), text
        else:
            # The JSON reader checks on its own that indices pair up.
            assert Expression.from_json(e.to_json()).terms == e.terms, text


ORDINARY = {"Q": 0, "F": 2, "Riem": 4, "Ric": 2, "R": 0, "C": 4, "g": 2}
JETS = {"X": 2, "Y": 1, "Z": 0, "K": 2, "L": 1, "SymQ": 0, "SymF": 2, "SymRiem": 4, "SymR": 0}
POWERS = {"d": (-2, -1, 1), "d-1": (-1, -2), "d-2": (-1,), "i": (1,), "m": (2, 10), "xi": (1, 3)}


def random_terms(rng, free):
    """One monomial, with one or two coefficients."""
    ranks = ORDINARY | JETS
    while True:
        tensors = rng.choices(list(ORDINARY) * 3 + list(JETS), k=rng.randrange(4))
        orders = [0 if t == "g" else rng.randrange(t in JETS, 4) for t in tensors]
        summed = sum(orders) + sum(ranks[t] for t in tensors) - len(free)
        if summed >= 0 and summed % 2 == 0:
            break
    slots = [*free, *"abcdefghijkl"[: summed // 2] * 2]
    rng.shuffle(slots)
    factors = tuple(
        Factor(t, *(tuple(slots.pop() for _ in range(size)) for size in (order, ranks[t])))
        for t, order in zip(tensors, orders, strict=True)
    )
    for _ in range(rng.randint(1, 2)):
        powers = tuple((s, rng.choice(p)) for s, p in POWERS.items() if rng.random() < 0.2)
        yield Term(Fraction(rng.choice((-7, -1, 1, 12)), rng.choice((1, 1, 360))), factors, powers)


CONVENTIONS = [
    *heatk.conventions().values(),
    Convention(potential="Phi", field_strength="Omega"),
    Convention(potential="Epsilon", field_strength="D"),
    Convention(potential="F", field_strength="Q"),
]


@pytest.mark.parametrize("convention", CONVENTIONS)
@pytest.mark.parametrize("write", [str, Expression.latex])
def test_output_reads_back(convention, write):
    rng = random.Random(2)
    for _ in range(60):
        free = rng.sample(["u1", "u2", "u10", "mu", "nu1", "alpha", "z", "xi"], rng.randrange(4))
        under = rng.randrange(4)
        e = Expression(
            [term for _ in range(rng.randint(1, 4)) for term in random_terms(rng, free)],
            free,
            convention=convention,
            symmetrized=rng.random() < 0.3,
            traced=under == 1,
            integrated=under == 2 and not free,
        )
        assert normal(parse(write(e), convention)) == normal(e), write(e)


def test_no_heavy_package_is_imported():
    code = "import sys, heatk.toolkit._parsing.parser as p; p.parse('Q'); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert not {"sympy", "numpy", "yaml"} & set(modules)


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("R_{(a}{}^{c} Q_{;b)c}", "(R_{a c} Q_{;b c} + R_{b c} Q_{;a c})/2"),
        ("F^{[a}{}_{c} R^{b]c}", "(F_{a c} R_{b c} - F_{b c} R_{a c})/2"),
        ("Q_{;(a}{}^{c} R_{b)c}", "(Q_{;a c} R_{b c} + Q_{;b c} R_{a c})/2"),
        (r"\nabla_{(a} \nabla^c F_{b)c}", "(F_{b c;c a} + F_{a c;c b})/2"),
    ],
)
def test_index_brackets_leave_the_other_height_alone(given, meant):
    assert set(parse(given).terms) == set(parse(meant).terms)


@pytest.mark.parametrize("text", ["2 a_1 = Q", "R_{ab;b} = R_{;a}/2", r"(4\pi)^2 a = Q", "-a = Q"])
def test_a_left_side_that_is_more_than_a_name_is_refused(text):
    with pytest.raises(ValueError, match="mere name"):
        parse(text)


def test_an_index_bracket_closes_at_its_own_height():
    with pytest.raises(ValueError, match="height"):
        parse("R_{(a}{}^{b)}")
