"""The LaTeX printer and the table files."""

import re
from collections import Counter
from fractions import Fraction

import pytest
from output_tools import term

import heatk
from heatk import Convention, Expression
from heatk._entry import Entry
from heatk._formal import written_out
from heatk._latex import letter
from heatk._terms import with_dummies
from heatk.generator._latex_lines import lines
from heatk.generator._latex_table import latex_table
from heatk.generator._latex_width import width
from heatk.toolkit._parsing.parser import parse


@pytest.mark.parametrize(
    ("terms", "free", "expected"),
    [
        ([], ["a"], "0"),
        ([term(1)], [], "1"),
        ([term(-1, "Q"), term("1/6", "R")], [], r"-Q + \frac{1}{6} R"),
        ([term(2, "R", "R", "Q")], [], "2 R^{2} Q"),
        ([term(1, "Q:a a b b")], [], r"\Box\Box Q"),
        ([term(1, "Q:a b b a")], [], r"\nabla_{\alpha}\Box\nabla^{\alpha} Q"),
        ([term(1, "R:a a", "R:b b")], [], r"(\Box R)^{2}"),
        ([term(1, "Q:u1", "Q")], ["u1"], r"(\nabla_{u_{1}} Q) Q"),
        ([term(1, "Q:a", "Q:a", "Q")], [], r"(\nabla_{\alpha} Q) (\nabla^{\alpha} Q) Q"),
        ([term(1, "Q", "Q:mu")], ["mu"], r"Q \nabla_{\mu} Q"),
        ([term(1, "R:a", "Q:a")], [], r"\nabla_{\alpha} R\, \nabla^{\alpha} Q"),
        ([term(1, "F:a:a mu")], ["mu"], r"\nabla_{\alpha} F^{\alpha}{}_{\mu}"),
        ([term(1, "Ric::a alpha", "R:a")], ["alpha"], r"R_{\beta\alpha} \nabla^{\beta} R"),
        ([term(1, "g::mu b")], ["mu", "b"], r"g_{\mu b}"),
        ([term(1, "Z:mu nu")], ["mu", "nu"], r"Z_{;(\mu\nu)}"),
        ([term(1, "Y:a b:a")], ["b"], r"Y_{\alpha}{}^{;(\alpha}{}_{b)}"),
        ([term("-1/6", "R"), term(1, "R", xi=1)], [], r"-\Bigl(\frac{1}{6} - \xi\Bigr) R"),
        ([term(1, "R", i=1), term(2, "R", i=1, xi=2)], [], r"i\bigl(1 + 2 \xi^{2}\bigr) R"),
        ([term("3/2", "R", m=-2, d=1, **{"d-1": -1})], [], r"\frac{3}{2 (d-1) m^{2}} d R"),
    ],
)
def test_notation(terms, free, expected):
    assert Expression(terms, free).latex() == expected


def test_operators_around_the_sum():
    e = Expression([term(1, "Q:mu nu")], ["mu", "nu"], symmetrized=True, traced=True)
    assert e.latex() == (
        r"\operatorname{tr}\Bigl[ \operatorname{Sym}_{\mu\nu}\Bigl[ "
        r"\nabla_{\mu}\nabla_{\nu} Q \Bigr] \Bigr]"
    )
    integral = Expression([term(-1, "Q")], integrated=True)
    assert integral.latex() == r"\int \operatorname{tr}\Bigl[ -Q \Bigr]"


def test_letters_of_a_convention():
    convention = Convention(potential="alpha", field_strength="Omega")
    e = Expression([term(1, "Q:a", "F:b:a b")], convention=convention)
    assert e.latex() == r"\nabla_{\beta}\alpha\, \nabla_{\gamma}\Omega^{\beta\gamma}"
    assert letter("Rho") == r"\mathrm{P}"


def test_more_summed_pairs_than_greek_letters():
    chain = [f"Ric::a{n} a{(n + 1) % 30}" for n in range(30)]
    names = re.findall(r"\\[a-z]+(?:_\{\d\})?", Expression([term(1, *chain)]).latex())
    assert list(Counter(names).values()) == [2] * 30


def written(e):
    """The terms, without the names of summed indices."""
    free = {name: name for name in e.free_indices}
    return {(with_dummies(f, free, free), p): c for c, f, p in written_out(e).terms}


@pytest.mark.parametrize("convention", list(heatk.conventions()))
@pytest.mark.parametrize(("k", "indices"), [(0, "a"), (3, ""), (2, "mu u1"), (1, "a b alpha")])
def test_reads_back(convention, k, indices):
    e = heatk.dcl(k, *indices.split(), convention=convention, xi="xi", symmetrized=k == 2)
    assert written(parse(e.latex(), convention=convention)) == written(e)


@pytest.mark.parametrize("room", [130, 400])
def test_lines_are_bounded_and_lose_nothing(room):
    e = heatk.dcl(3, xi="xi")
    rows = lines(e, room)
    assert max(width(row.replace(r"\qquad", "")) + 20 * (r"\qquad" in row) for row in rows) <= room
    assert re.sub(r"\\qquad (\\times )?", "", " ".join(rows)) == e.latex()
    # Only a monomial that fits on no line is broken.
    assert any(row.startswith(r"\qquad") for row in rows) == (room < 400)


def test_width_follows_tex():
    # Measured with \settowidth, in display style at 10 points.
    measured = {
        r"{}+ \frac{1}{180} R_{\alpha\beta\gamma\delta} R^{\alpha\beta\gamma\delta}": 83.11,
        r"\Bigl(\frac{1}{30} - \frac{1}{6} \xi\Bigr) \Box R": 64.25,
        r"\nabla_{\mu_{1}}\nabla_{\alpha} F^{\alpha}{}_{\mu_{2}}": 54.41,
        r"R_{\alpha\alpha\alpha\alpha}": 28.89,
    }
    for text, points in measured.items():
        assert points <= width(text) <= 1.05 * points


def test_notebook_says_when_it_abridges():
    assert Expression([term(1, "Q")])._repr_latex_() == r"$\displaystyle Q$"
    long = Expression([term(1, *["R"] * n) for n in range(1, 1101)])._repr_latex_()
    assert "R^{60}" in long
    assert "R^{61}" not in long
    assert "1,040 more terms" in long


def test_table_is_one_labelled_equation():
    e = Expression([term(Fraction(1, 2), "Q:u1"), term(1, "F:mu:mu u1")], ["u1"])
    text = latex_table(e, Entry(1, 1), ["first\n\\input{second}"])
    assert text.startswith("% first\n% \\input{second}\n")
    assert (
        "\\begin{align}\n"
        r"[\nabla_{\mu} a_{1}] &= \frac{1}{2} \nabla_{\mu} Q + \nabla_{\alpha} F^{\alpha}{}_{\mu}"
        "\n\\label{heatk:a1_d1}\n\\end{align}\n"
    ) in text


@pytest.mark.parametrize("entry", [Entry(4), Entry(2, 2, symmetrized=True), Entry(1, 4)])
def test_body_of_a_table_reads_back(entry):
    names = ["mu", "nu", "rho", "sigma"][: entry.derivatives]
    options = {"symmetrized": entry.symmetrized, "xi": "xi"}
    text = latex_table(heatk.dcl(entry.k, *"abcd"[: len(names)], **options), entry, [])
    body = "".join(re.findall(r"(?s)\\begin\{align\}(.*?)\\end\{align\}", text))
    assert written(parse(body)) == written(heatk.dcl(entry.k, *names, **options))


def test_long_table_has_several_environments_and_one_number():
    e = Expression([term(n, "Riem::a b c d", "Riem::a b c d", m=n) for n in range(1, 3001)])
    text = latex_table(e, Entry(2), [])
    rows = [line for line in text.splitlines() if "&" in line]
    assert text.count(r"\begin{align}") == text.count(r"\end{align}") > 1
    assert [row for row in rows if r"\notag" not in row] == rows[-1:]
    assert len(re.findall(r"\d m\^", text)) == 2999
