"""HeatK's functions and options."""

import runpy
from fractions import Fraction
from itertools import combinations, pairwise, permutations, product
from math import prod

import pytest
from support import ROOT
from test_published import BARVINSKY_VILKOVISKY

import heatk
from heatk import HeatKError
from heatk._terms import renamed, written_indices
from heatk.toolkit import block, booth, equal, parse, simplify

SWITCHES = [
    "evaluate_zz",
    "evaluate_k",
    "evaluate_symmetric_derivs",
    "do_simplifications",
    "do_basic_simplifications",
]

A3 = """-1/3 Y_{u;(v)} Z_{;(u v)} - 1/4 Y_{u;(v v)} Z_{;(u)} S 1/2 Z Z_{;(u u)}
    S 1/2 Z_{;(u)} Z_{;(u)} S 1/2 Z_{;(u u)} Z + Z Z Z + 1/6 X_{u v;(w w)} Z_{;(u v)}
    + 1/10 Z_{;(u u v v)}"""
PAPER_IN_XYZ = {
    f"DCL[{k}], metric style {sign}1": text.replace("S", sign)
    for sign in "-+"
    for k, text in enumerate(["Z", "Z Z S 1/3 Z_{;(u u)}", A3], 1)
}
PAPER = {
    "ZZ[{}]": "Q - R/6",
    "ZZ[{u1, u1}]": """-1/2 F_{a b} F_{a b} + Q_{;(a a)} - 1/5 R_{;(a a)} + 1/3 F_{a b} R_{a b}
        + 1/30 R_{a b} R_{a b} - 1/30 R_{a b c d} R_{a b c d}""",
    **{
        f"DCL[{', '.join([str(k), 'u1', 'u2'][: 1 + len(free)])}] /. QQ -> -QQ": (
            text.replace("P", "Q").replace("_u", "_{u}").replace("u", "u1").replace("_v", "_{v}")
        ).replace("v", "u2")
        for (k, *free), text in BARVINSKY_VILKOVISKY.items()
    },
}


def as_written(e):
    """The terms, whatever the names of summed indices and the order within symmetrized lists."""

    def spellings(factors):
        summed = sorted(set(written_indices(factors)))
        for names in permutations("abc"[: len(summed)]):
            named = renamed(factors, dict(zip(summed, names, strict=True)))
            yield [(tensor, sorted(derivatives), sorted(i)) for tensor, derivatives, i in named]

    return sorted((min(spellings(term.factors)), term.coefficient) for term in e.terms)


def test_the_example_replays_the_paper(capsys):
    example = runpy.run_path(str(ROOT / "examples" / "booth_examples.py"))
    results = example["replay"]()
    assert list(results) == [*PAPER_IN_XYZ, *PAPER]
    for call, text in PAPER_IN_XYZ.items():
        assert as_written(results[call]) == as_written(parse(text)), call
    for call, text in PAPER.items():
        assert equal(results[call], text), call
    example["main"]()
    assert capsys.readouterr().out.count("\n") == 2 * len(results)


CALLS = [
    (k, "uvwxyz"[:n], symmetrized)
    for k in range(4)
    for n in range(7 - 2 * k)
    for symmetrized in ([False, True] if 1 < n < 5 else [n > 1])
]


@pytest.mark.parametrize("switch", SWITCHES)
@pytest.mark.parametrize(("k", "indices", "symmetrized"), CALLS)
def test_the_forms_agree_to_weight_6(k, indices, symmetrized, switch):
    convention = "birrell-davies" if len(indices) % 2 == 0 else "barvinsky-vilkovisky"
    options = {"convention": convention, "symmetrized": symmetrized}
    form = booth.dcl(k, *indices, scalar_curvature_factor="xi", **options, **{switch: False})
    assert equal(form, heatk.dcl(k, *indices, xi="xi", **options))


def test_each_option_changes_the_form():
    forms = [booth.dcl(2, **{switch: False}) for switch in SWITCHES] + [booth.dcl(2)]
    assert all(a.terms != b.terms for a, b in combinations(forms, 2))
    assert [{f.tensor for term in form.terms for f in term.factors} for form in forms] == [
        {"Z"},
        {"Q", "SymQ", "F", "K"},
        {"Q", "SymQ", "F", "R", "SymR", "Ric", "SymRic", "Riem"},
        {"Q", "F", "R", "Ric", "Riem"},
        {"Q", "F", "g", "Riem"},
        {"Q", "F", "R", "Ric", "Riem"},
    ]
    for form in forms:
        assert equal(str(form), forms[-1]) and equal(form.latex(), forms[-1])


def test_norm_by_name_or_function():
    assert equal(booth.dcl(2, norm="t^k") * 2, heatk.dcl(2).replace(convention="dewitt"))
    assert booth.dcl(1, "a", norm=lambda k, n: 3 * k + 2 * n).terms == (heatk.dcl(1, "a") * 5).terms


@pytest.mark.parametrize("style", [-1, 1])
@pytest.mark.parametrize(("k", "n"), [(1, 2), (2, 0), (2, 1), (2, 2), (3, 0)])
def test_mf_summed_by_the_papers_formula_gives_the_tables(k, n, style):
    total = 0
    for middle in product(range(2 * k + n), repeat=k - 1):
        orders = [n, *middle, 0]
        if any(inner > outer + 2 for outer, inner in pairwise(orders)):
            continue
        lists = [[f"{'uvwx'[i]}{j + 1}" for j in range(m)] for i, m in enumerate(orders)]
        weight = prod(Fraction(k - i, k - i + m) for i, m in enumerate(orders[:-1]))
        elements = [
            booth.mf(lists[i + 1], lists[i], metric_style=style, evaluate_zz=False)
            for i in range(k)
        ]
        total = prod(elements, start=weight) + total
    convention = {-1: "avramidi", 1: "avramidi-thesis"}[style]
    assert equal(total, heatk.dcl(k, *lists[0], symmetrized=True, convention=convention))


@pytest.mark.parametrize(("k", "n"), [(0, 4), (1, 2), (1, 3), (1, 4), (2, 2)])
def test_md_gives_the_ordered_entries(k, n):
    mu = [f"u{i + 1}" for i in range(n)]
    total = 0
    for m in range(n + 1):
        nu = [f"v{i + 1}" for i in range(m)]
        # MD is symmetric in these, so the entry's average need not be taken.
        entry = heatk.dcl(k, *nu, symmetrized=True).replace(symmetrized=False)
        total = booth.md(nu, mu) * entry + total
    assert equal(total, heatk.dcl(k, *mu))


def test_md_is_the_symmetrizer_at_equal_orders():
    assert equal(booth.md(["a", "b"], ["u", "v"]), "1/2 (g_{a u} g_{b v} + g_{a v} g_{b u})")
    assert not booth.md(["a", "b"], ["u"])


def test_md_transports_the_indices_of_h():
    result = booth.md([], ["a", "b"], ["c"], "Q_{;c}")
    assert equal(result, "1/2 F_{a b} Q_{;c} + 1/2 R_{c e a b} Q_{;e}")
    assert equal(booth.md([], ["a", "a", "b", "b"]), block("transport", *"aabb"))


@pytest.mark.parametrize(
    ("result", "value"),
    [
        (lambda: booth.xx("a", "b"), "g_{a b}"),
        (lambda: booth.xx("a", "a"), "d"),
        (lambda: booth.xx("a", "b", ["c"]), "0"),
        (lambda: booth.xx("a", "b", ["c", "c"]), "2/3 R_{a b}"),
        (lambda: booth.yy("a"), "0"),
        (lambda: booth.yy("a", ["b"]), "F_{a b} + 1/3 R_{a b}"),
        (lambda: booth.zz(["a"]), "Q_{;a} - 1/6 R_{;a} + 1/3 F_{b a;b}"),
        (lambda: booth.zz(metric_style=1, scalar_curvature_factor=1), "Q + 7/6 R"),
        (lambda: booth.qq(), "Q"),
        (lambda: booth.qq(["a", "b"]), "1/2 (Q_{;a b} + Q_{;b a})"),
        (lambda: booth.field_strength("a", "b", ["b", "c"]), "1/2 (F_{a b;b c} + F_{a b;c b})"),
        (lambda: booth.riemann("a", "b", "a", "c", ["c"]), "1/2 R_{;b}"),
        (lambda: booth.riemann(*"abcd", ["e", "f"]), "(R_{a b c d;e f} + R_{a b c d;f e})/2"),
    ],
)
def test_values(result, value):
    assert equal(result(), value)


@pytest.mark.parametrize("switch", SWITCHES)
def test_every_function_takes_every_switch(switch):
    calls = [
        (booth.xx, "a", "b", ["c", "c", "d"]),
        (booth.yy, "a", ["a", "b", "c"]),
        (booth.zz, ["a", "b"]),
        (booth.qq, ["a", "b", "a"]),
        (booth.field_strength, "a", "b", ["b", "c"]),
        (booth.riemann, "a", "b", "a", "c", ["d", "e"]),
        (booth.mf, ["a"], ["b", "c", "c"]),
        (booth.md, ["a"], ["b", "c", "d", "d"]),
    ]
    for function, *arguments in calls:
        options = {"convention": "vassilevich"}
        assert equal(
            function(*arguments, **options, **{switch: False}), function(*arguments, **options)
        )


def test_symmetric_derivatives_written_out():
    assert str(booth.qq(["a", "b"], evaluate_symmetric_derivs=False)) == "Q_{;(a b)}"
    assert str(booth.qq(["a", "b"], do_simplifications=False)) == "1/2 Q_{;b a} + 1/2 Q_{;a b}"
    assert equal(simplify("K_{a b;(c c)}"), "R_{a b}")


@pytest.mark.parametrize(
    ("action", "message"),
    [
        (lambda: booth.dcl(1, evaluateK=False), "Did you mean 'evaluate_k'"),
        (lambda: booth.zz("mu"), "list of indices"),
        (lambda: booth.zz(["a"] * 3), "3 times"),
        (lambda: booth.dcl(7, evaluate_zz=False), "up to weight 12"),
        (lambda: booth.xx("a", "b", list("cdefghijk")), "would not finish"),
        (lambda: booth.md([], ["a"], ["c"], "Q"), "h must have"),
    ],
)
def test_mistakes(action, message):
    with pytest.raises(HeatKError, match=message):
        action()
