"""Formulas as papers print them. Each is read as meant, warned about or refused: never misread."""

import random
import warnings
from collections import Counter
from fractions import Fraction

import pytest

from heatk import Convention, Expression, Factor, HeatKError, Term
from heatk._errors import HeatKWarning
from heatk.toolkit import compare, equal, parse


def read(text, convention="avramidi"):
    """The expression, and its warnings as one text."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", HeatKWarning)
        return parse(text, convention), "\n".join(str(w.message) for w in caught)


A1 = "Q - 1/6 R"
CERTAIN = [
    # An operator on both sides of a break
    (r"Q - \\ & - \frac16 R", A1),
    ("Q - {} \\nonumber \\\\[2pt]\n & \\quad {} - R/6", A1),
    (r"\left( Q - \right. \cr \left. - R/6 \right)", A1),
    (r"Q + \\ & + R \times \\ & \times R", "Q + R R"),
    (r"Q + \\ & - R/6", A1),
    (r"a_1 = \\ = Q - R/6", A1),
    # Equation numbers
    (r"Q - R/6 \qquad (2)", A1),
    (r"Q - R/6, (4.28)", A1),
    (r"Q - R/6 (A.3)", A1),
    (r"Q - R/6 \hfill \left(3b\right)", A1),
    (r"$$ Q - R/6 \eqno(2.5) $$", A1),
    (r"Q - R/6 \quad \text{(2)}", A1),
    (r"Q \qquad (2) \\ - R/6 \qquad [3]", A1),
    (r"(7) \qquad Q - R/6", A1),
    (r"Q - R/ \quad (6)", A1),
    # Stacks whose order is shown, or does not matter
    (r"R_{a\ b}^{\ c\ d}", "R_{a c b d}"),
    (r"R^{~~c}_{ab~d}", "R_{a b c d}"),
    (r"R^{a\phantom{bc}d}_{\phantom{a}bc}", "R_{a b c d}"),
    (r"R_{\ \ \ cd}^{\ ab}", "R_{a b c d}"),
    (r"F_{\!a}{}^{b}", "F_{a b}"),
    ("R^{a}_{bcd} R_{a}^{bcd}", "R_{a b c d} R_{a b c d}"),
    ("R_{bcd}^{a} R^{bcd}_{a}", "R_{a b c d} R_{a b c d}"),
    ("R_a^b R^a_b + F_a^b F_b^a", "R_{a b} R_{a b} - F_{a b} F_{a b}"),
    # Squares
    (r"(\nabla R)^2", "R_{;a} R_{;a}"),
    (r"(\nabla R_{ab})^2 + (\nabla\nabla Q)^2", "R_{a b;c} R_{a b;c} + Q_{;a b} Q_{;a b}"),
    (r"C^2 + \Omega^2", "C_{a b c d} C_{a b c d} + F_{a b} F_{a b}"),
    (r"\lvert Ric\rvert^2 + |Ric|^2 R", "R_{a b} R_{a b} + R_{a b} R_{a b} R"),
    (r"\left\| \nabla \mathrm{Rm} \right\|^{2}", "R_{a b c d;e} R_{a b c d;e}"),
    (r"Ric^2 |R_{ab}|^2", "R_{a b} R_{a b} R_{c d} R_{c d}"),
    # Derivatives
    ("[D_a,[D_a,Q]]", "Q_{;a a}"),
    (r"[\nabla_a, [\nabla_b, Q]]", "Q_{;b a}"),
    ("[D^a, F_{ab} Q]", "F_{a b;a} Q + F_{a b} Q_{;a}"),
    ("R_{,a} R^{,a}", "R_{;a} R_{;a}"),
    # Traces, measures and boxes
    (r"\mathrm{tr}_V(Q - R \mathbb{1}_V/6)", f"tr({A1})"),
    (r"\int \mathrm{tr}(Q - R/6) \, d^4x", f"int tr({A1})"),
    (r"\int \dd^4 x \sqrt{\det g} (Q(x) - R(x)/6)", f"int tr({A1})"),
    (r"\int_{\mathcal M} (Q - R/6) \,\mathrm{dvol}_g", f"int tr({A1})"),
    (r"\int \frac{d^dx}{2} g^{1/2} d R_{dx} R^{dx}", "int tr(1/2 d R_{a b} R_{a b})"),
    (r"\boxed{a_1 = Q - R/6.}", A1),
    (r"2 \boxed{Q + R}", "2 Q + 2 R"),
    (r"\mathcal{R}_{ab}\mathcal{R}^{ab} - R^2", "F_{a b} F_{a b} - R R"),
]


@pytest.mark.parametrize(("text", "plain"), CERTAIN)
def test_what_is_certain_is_read_in_silence(text, plain):
    e, said = read(text)
    meant = parse(plain)
    assert (e.traced, e.integrated, said) == (meant.traced, meant.integrated, "")
    assert equal(e, meant)


DOUBTFUL = [
    ("R_{bcd}^{a} R_{a}^{bcd}", "1/2 R_{a b c d} R_{a b c d}", "stacked"),
    ("{C_{bcd}^a}_{;e} C_{abcd;e}", "C_{b c d a;e} C_{a b c d;e}", "stacked"),
    ("F_a^b F^a_b", "F_{a b} F_{a b}", "stacked"),
    ("Q_{;a}^{;b} F_{ab}", "Q_{;a b} F_{a b}", "stacked"),
    (r"R_{a\ \ d}^{bc}", "R_{a d b c}", "unclear"),
    ("Q - R/6 (2)", "Q - 1/3 R", "as a factor"),
    ("Q - R/6    (2)", A1, "equation number"),
    (r"Q - \\ + R/6", A1, "Keep one"),
    ("\\frac16\n2 R", "1/6 + 2 R", "new term"),
    (r"\mathcal{R}_{ab}\mathcal{R}^{ab}", "F_{a b} F_{a b}", "Ricci"),
    (r"\mathcal{R}^2 + R^2", "2 R R", "field strength"),
    (r"|\nabla R|^2", "R_{;a} R_{;a}", "Riem"),
    (r"\int_\Sigma R", "int R", "no boundary"),
]


@pytest.mark.parametrize(("text", "plain", "message"), DOUBTFUL)
def test_what_is_doubtful_is_read_with_a_warning(text, plain, message):
    e, said = read(text)
    assert equal(e, parse(plain))
    assert message in said


REFUSED = [
    ("Q -\n- R/6", "repeated"),
    ("Q - {} - R/6", "repeated"),
    ("Q - {}\n{} - R/6", "repeated"),
    (r"\begin{equation} Q - \end{equation} \begin{equation} - R \end{equation}", "repeated"),
    (r"\int_{\partial M} \mathrm{tr}(Q - R/6)", "boundary"),
    (r"\int_M Q + \int\limits_{∂\mathcal{M}} R", "boundary"),
    (r"\int d^{n-1}x \, R", "boundary"),
    (r"\oint R", "boundary"),
    (r"\mathcal{R}_{ab}\mathcal{R}^{ab} - \mathcal{R}^2", "Ricci"),
    (r"{\cal R}_{abcd}^2 - {\cal R}_{ab}^2", "Ricci"),
    (r"\Delta R", r"write \\Box"),
    ("Q_{,kk}", "semicolon"),
    ("V - R/6", "potential: V"),
    ("X - R/6", "potential: X"),
    (r"|\Omega|^2", "anti-Hermitian"),
    ("|R|^2", "two meanings"),
    ("|Ric|", "squared norm"),
    ("Ric^3", "left out"),
    ("(Ric Ric)^2", "left out"),
    (r"\nabla R^2", "left out"),
    ("g^2 R", "2 indices"),
    ("[D^2, Q]", "one derivative"),
    ("[Q, D_a]", r"-\[D_a, Q\]"),
    (r"R_{a\,b}^{\,c\,d}", "unclear"),
    (r"\mathrm{tr}_s Q", "Remove this script"),
    (r"\int R / \sqrt{g}", "measure"),
    (r"a_1 \approx Q", "write ="),
    (r"Q + \dots", "--integrated"),
    # These have a value that an expression cannot hold.
    (r"(4\pi)^{-n/2} Q", "heatk compare"),
    (r"\int f Q", "heatk compare"),
    (r"7!\,a_6 = Q", "heatk compare"),
    (r"\xi a_1 = Q", "mere name"),
    ("m^2 a_1 = Q", "mere name"),
    ("½ a_1 = Q", "mere name"),
    ("k! a_k = Q", "mere name"),
]


@pytest.mark.parametrize(("text", "message"), REFUSED)
def test_a_refusal_gives_the_edit(text, message):
    with pytest.raises(HeatKError, match=message):
        parse(text)


def test_a_potential_called_v_is_no_measure():
    own = Convention(potential="V")
    assert str(parse("int tr(d V)", own)) == "int tr(d V)"
    with pytest.raises(HeatKError, match="dx for the measure"):
        parse(r"\int V dV", own)


EQUATIONS = [
    (r"(4\pi)^{-n/2} \int d^nx \sqrt{g}\, \mathrm{tr}(Q - R/6)", "(-n/2)", "d^nx", "integral"),
    (r"\frac{1}{(4\pi)^{m/2}} \mathrm{tr}(Q - R/6)", "(4 pi)^(-m/2)", "trace"),
    (r"(4\pi t)^{-\frac{d}{2}} (Q - R/6)", "(4 pi t)^(-d/2)"),
    (r"(4\pi)^{-{D\over 2}} t^{-D/2} (Q - R/6)", "(4 pi t)^(-D/2)"),
    (r"\left(\frac{1}{4\pi t}\right)^{n/2} (Q - R/6)", "(4 pi t)^(-n/2)"),
    ("(4*pi)**(-d/2) * (Q - R/6)", "(4 pi)^(-d/2)"),
    (r"\frac{1}{16\pi^2} \int (Q - R/6) \, d^4x", "dimension 4"),
    (r"\frac{Q}{16\pi^2 s^2} - \frac{R}{96\pi^2 s^2}", "(4 pi t)"),
    (r"\frac{1}{24\pi} \int d^2x (6Q - R)", "dimension 2"),
    (r"\frac{Q - R/6}{8\pi^{3/2}}", "dimension 3"),
    (r"3!\,a_1 = 6Q - R", "Divided by 3!"),
    (r"-\frac12 [a_1] = R/12 - Q/2", "Divided by"),
    ("-a_1 = R/6 - Q", "Divided by -1"),
    (r"(4\pi)^{n/2} a_1(1, -\Box + Q) = Q - R/6", "prefactor"),
    (r"(5) \quad a_1(x, y)|_{y = x} = Q - R/6", "equation number (5)"),
    (r"a_2(f, D) = \int \mathrm{tr}\{f (Q - R/6)\}", "smearing", "order 2"),
    (r"a_1(F, D) = \int \mathrm{tr}\{F Q - F R/6\}", "smearing"),
    ("V - R I/6", "V as the potential", "identity"),
    ("X - R/6", "X as the potential"),
]


@pytest.mark.parametrize("case", EQUATIONS)
def test_compare_takes_an_equation_whole(case):
    result = compare(case[0], 1)
    assert result
    assert all(part in " ".join(result.notes) for part in case[1:]), result.notes


def test_the_order_on_the_left_follows_the_convention():
    result = compare("a_2 = E + R/6", 1, convention="vassilevich")
    assert result.notes == ("Took off the left side, a_2.",)


def test_a_number_beside_the_prefactor_stays():
    result = compare(r"\frac{1}{32\pi^2} (Q - R/6)", 1)
    assert equal(result.difference, "-Q/2 + R/12")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (r"(2\pi)^{-d/2} Q", "Write it so"),
        (r"(4\pi)^{-d} Q", "Write it so"),
        (r"(4\pi)^{d/2} Q", "not a standard"),
        (r"1/16\pi^2 Q", "not a standard"),
        (r"\frac{1}{16\pi^2 t} Q", "not a standard"),
        (r"(4\pi)^{-d/2} Q - R/6", "all terms alike"),
        (r"\frac{1}{4\pi} \int d^4x Q", "measure has 4"),
        ("f Q - R/6", "all terms alike"),
        ("f(0) Q", "no smearing"),
        ("1 + a_1 = Q", "mere name"),
        ("1/a_1 = Q", "mere name"),
        ("0 a_1 = Q", "by zero"),
        ("V + Q", "Only one"),
        (r"6 E + \tau", "write R"),
    ],
)
def test_compare_drops_nothing_that_it_does_not_know(text, message):
    with pytest.raises(HeatKError, match=message):
        compare(text, 1)


RANKS = {"Q": 0, "R": 0, "Ric": 2, "F": 2, "Riem": 4}
LETTERS = {
    "Q": ["Q", r"\hat Q", r"\mathbf{Q}"],
    "R": ["R", r"\mathrm{R}"],
    "Ric": ["R", r"\operatorname{Ric}"],
    "F": ["F", r"\Omega", r"\mathcal{F}", r"\hat{\cal R}"],
    "Riem": ["R", r"{\rm Riem}"],
}
SPACES = [" ", " ", r"\,", r"\;", "~", r" \! "]
BREAKS = [r" \\ & ", "\\nonumber\\\\\n&\\quad ", r" {} \\[2pt] & {} ", r" \cr ", "\n", " {} "]
NUMBERS = ["", "", ".", r" \qquad (2)", r" \tag{3}", ", (4.12)", "   (5)", " (6)", r" \eqno(7)"]
DISPLAYS = ["@", "$@$", r"\[ @ \]", "\\begin{align}\n@\n\\end{align}", r"\boxed{@}"]


def random_term(rng):
    """A scalar with two curvatures or potentials, and perhaps two derivatives."""
    tensors = rng.choices(list(RANKS), k=2)
    orders = rng.choice([(0, 0), (0, 0), (1, 1), (2, 0)])
    slots = [*"abcde"[: (sum(RANKS[t] for t in tensors) + sum(orders)) // 2] * 2]
    rng.shuffle(slots)
    factors = tuple(
        Factor(t, *(tuple(slots.pop() for _ in range(size)) for size in (order, RANKS[t])))
        for t, order in zip(tensors, orders, strict=True)
    )
    return Term(Fraction(rng.choice((-7, -1, 1, 5)), rng.choice((1, 6, 180))), factors)


def printed_indices(rng, indices):
    """Staggered with {} or with spaces, or in a bare stack in either order of typing."""
    cut = rng.randrange(len(indices))
    first, second = rng.sample("_^", 2)
    head, tail = "".join(indices[:cut]), "".join(indices[cut:])
    style = rng.randrange(5)
    if style == 0 or not cut:
        return f"{first}{{{head}{tail}}}"
    if style == 1:
        return f"{first}{{{head}}}{{}}{second}{{{tail}}}"
    if style == 2 and cut == 1:
        # The usual meaning of a bare stack: one index first, and among two the upper one.
        first, second = (first, second) if len(indices) > 2 else "^_"
        scripts = [f"{first}{{{head}}}", f"{second}{{{tail}}}"]
        # Two that are both typed lower first cannot be told from two that are meant so.
        return "".join(rng.sample(scripts, 2) if len(indices) > 2 else scripts)
    upper = [True, False, *(rng.random() < 0.5 for _ in indices[2:])]
    rng.shuffle(upper)
    gap = rng.choice(["\\ ", "~", r"\;\;", r"\phantom{x}"])
    rows = [
        [i if up == row else None for i, up in zip(indices, upper, strict=True)] for row in (0, 1)
    ]
    for row in rows:
        while row[-1] is None:
            row.pop()
    scripts = [
        f"{s}{{{''.join(i or gap for i in row)}}}" for s, row in zip("_^", rows, strict=True)
    ]
    return "".join(rng.sample(scripts, 2))


def printed_factor(rng, factor):
    tensor, derivatives, indices = factor
    text = rng.choice(LETTERS[tensor]) + (printed_indices(rng, indices) if indices else "")
    style = rng.randrange(3)
    if derivatives and style == 0:
        return f"{text}{{}}_{{;{''.join(reversed(derivatives))}}}"
    for index in reversed(derivatives):
        text = rf"\nabla^{{{index}}} {text}" if style == 1 else f"[D_{{{index}}}, {text}]"
    return text


def printed(rng, terms):
    text = ""
    for number, factors, _ in terms:
        sign = "-" if number < 0 else "+"
        wrap = rng.choice(BREAKS)
        joints = [f" {sign} ", f" {sign}{wrap}", f"{wrap}{sign} ", f" {sign}{wrap}{sign} "]
        text += rng.choice(joints) if text else sign.strip("+")
        p, q = abs(number.numerator), number.denominator
        text += rng.choice([rf"\frac{{{p}}}{{{q}}}", rf"{{{p}\over {q}}}", f"{p}/{q} "])
        between = rng.choice([*SPACES, r" \cdot ", rf" \times{wrap}\times "])
        text += between.join(printed_factor(rng, factor) for factor in factors)
    left = rng.choice(["", "a_2 = ", "[a_{2}] &= "])
    return rng.choice(DISPLAYS).replace("@", left + text + rng.choice(NUMBERS))


@pytest.mark.parametrize("seed", range(3))
def test_no_style_of_printing_changes_a_value_in_silence(seed):
    rng, outcomes = random.Random(seed), Counter()
    for _ in range(200):
        terms = [random_term(rng) for _ in range(rng.randint(1, 3))]
        text = printed(rng, terms)
        try:
            e, said = read(text)
        except HeatKError:
            outcomes["refused"] += 1
            continue
        assert said or equal(e, Expression(terms)), text
        outcomes["warned" if said else "read"] += 1
    assert outcomes["read"] >= 120, outcomes
