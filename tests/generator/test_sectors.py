"""Tables of a sector: against the general ones, the verifier, and closed forms."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, product
from math import factorial

import numpy as np
import pytest
from support import verified

import heatk
from heatk import Expression, HeatKError, MissingEntryError, toolkit
from heatk._entry import SECTORS, Entry, entry_named
from heatk._folder import STORED
from heatk._tables import stored, table
from heatk._terms import standard_indices
from heatk.algebra.series import terms_of
from heatk.generator._cache import Cache
from heatk.generator._pipeline import compute
from heatk.generator._runner import Runner
from heatk.generator._size import estimated_terms
from heatk.generator._verify import verify
from heatk.toolkit._coefficients.entries import check_size

NAMES = ["flat", *SECTORS, "line"]
SOME = [
    *NAMES,
    "flat no-potential",
    "flat no-gauge-field",
    "flat commuting-potential",
    "flat abelian covariantly-constant",
]


def within(general, names):
    return general.under(names, "line" in names)


def computed(entries):
    found = compute(entries, Runner(Cache(None), show=False))
    return {
        e: table(e, terms_of(found[e], standard_indices(e.derivatives)), STORED) for e in entries
    }


def assert_as_reduced(generals, names):
    for general, (entry, direct) in zip(
        generals, computed([within(e, names) for e in generals]).items(), strict=True
    ):
        whole = table(general, stored(general), STORED)
        reduced = toolkit.simplify(whole, assume=entry.assumptions, dimension=direct.dimension)
        assert direct.terms == reduced.terms, entry.name
        assert len({term.factors for term in direct.terms}) <= estimated_terms(entry), entry.name


SMALL = [Entry(3), Entry(3, integrated=True), Entry(2, 1), Entry(1, 2), Entry(1, 3, True)]


@pytest.mark.parametrize("names", SOME)
def test_a_sector_is_the_general_table_under_its_assumptions(names):
    assert_as_reduced(SMALL, names.split())


@pytest.mark.slow
def test_so_is_every_combination():
    for count in range(2, len(NAMES) + 1):
        for names in combinations(NAMES, count):
            assert_as_reduced(SMALL[:4], names)


@pytest.mark.slow
@pytest.mark.parametrize("names", SOME)
def test_so_it_is_at_weight_8(names):
    assert_as_reduced([Entry(4), Entry(4, integrated=True), Entry(3, 2, True)], names.split())


def changed(e, place):
    terms = list(e.terms)
    terms[place] = terms[place]._replace(coefficient=terms[place].coefficient + Fraction(1, 5040))
    return e.replace(terms=terms)


@pytest.mark.parametrize("names", SOME)
@pytest.mark.parametrize(
    "generals",
    [
        [Entry(2), Entry(1, 2), Entry(2, integrated=True)],
        pytest.param([Entry(3), Entry(3, integrated=True)], marks=pytest.mark.slow),
    ],
    ids=["weight4", "weight6"],
)
def test_the_verifier_catches_each_changed_coefficient(generals, names):
    for entry, e in computed([within(e, names.split()) for e in generals]).items():
        assert verified(e), entry.name
        for place, term in enumerate(e.terms):
            assert not verified(changed(e, place)), (entry.name, term)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("integrated", [False, True])
def test_a_sector_is_wrong_without_its_assumption(name, integrated):
    (e,) = computed([within(Entry(3, integrated=integrated), [name])]).values()
    # At this order a trace does not yet feel whether Q commutes.
    holds_anyway = integrated and name == "commuting-potential"
    assert verified(e.replace(assumptions=(), dimension=None)) == holds_anyway


SPEC = """format: 1
tables:
  - {k: 2, assume: [Flat, U(1)]}
  - {k: 1, derivatives: 2, symmetrized: true, assume: "no F, Q=0"}
  - {k: 2, integrated: true, assume: constant}
  - {k: 3, dimension: 1}
"""


def test_a_folder_of_sectors(tmp_path):
    (tmp_path / "spec.yaml").write_text(SPEC)
    toolkit.generate(tmp_path / "spec.yaml", tmp_path, jobs=1, quiet=True)
    names = ["a1_d2_sym_no_f_no_q", "a2_flat_abelian", "a3_line", "a2_integrated_constant"]
    assert [entry.name for entry in heatk.entries(tmp_path)] == names
    assert [line[:2] for line in verify(tmp_path, jobs=1)] == [(name, True) for name in names]

    def read(*arguments, **keys):
        return heatk.dcl(*arguments, tables=tmp_path, **keys)

    assert str(read(2, assume="abelian,flat")) == "Q^2 - 1/3 Q_{;a a} + 1/6 F_{a b} F_{a b}"
    assert read(3, dimension=1) == toolkit.dcl(3, dimension=1)
    assert read(2, assume="constant", integrated=True) == toolkit.integrated(2, assume="constant")
    keys = {"symmetrized": True, "assume": ["no-potential", "no-gauge-field"]}
    assert read(1, "a", "b", **keys) == toolkit.dcl(1, "a", "b", **keys)
    with pytest.raises(MissingEntryError, match="`heatk show 2 --assume abelian`"):
        read(2, assume="abelian")
    with pytest.raises(HeatKError, match="cannot assume 'einstein'"):
        read(2, assume="einstein")

    latex = (tmp_path / "latex/a2_flat_abelian.tex").read_text()
    assert r"[a_{2}]_{\mathrm{flat},\,\mathrm{abelian}}" in latex
    assert "in flat space, assuming abelian" in latex
    for name in names:
        e = Expression.from_json((tmp_path / f"json/{name}.json").read_text())
        assert len(toolkit.parse((tmp_path / f"latex/{name}.tex").read_text()).terms) == len(
            e.terms
        )

    (tmp_path / "json/a2_flat_abelian.json").rename(tmp_path / "json/a2.json")
    with pytest.raises(HeatKError, match="it holds a2_flat_abelian"):
        read(2)


def test_a_result_on_shell_is_no_table(tmp_path):
    (tmp_path / "json").mkdir()
    on_shell = toolkit.dcl(2, xi="xi", assume="Box Q = 0")
    (tmp_path / "json/a2.json").write_text(on_shell.to_json())
    with pytest.raises(HeatKError, match="assumes field equations"):
        heatk.dcl(2, tables=tmp_path)


def test_summed_indices_in_a_sector():
    summed = toolkit.dcl(1, "a", "a", assume="flat, no-gauge-field")
    assert str(summed) == "1/3 Q_{;a a}"


@pytest.mark.parametrize(
    "name", ["a6", "a6_integrated", "a7_integrated_flat", "a8_line", "a8_integrated_flat_no_f"]
)
def test_what_is_within_reach_needs_no_force(name):
    assert check_size(entry_named(name), force=False) is None


@pytest.mark.parametrize("name", ["a7", "a8_flat", "a8_constant", "a8_no_f", "a7_integrated_no_f"])
def test_a_large_sector_needs_force(name):
    with pytest.raises(HeatKError, match="--force"):
        check_size(entry_named(name), force=False)


# A polynomial in a matrix Q on a line: the word (2, 0) is Q'' Q.
def derivative(p):
    out = Counter()
    for word, c in p.items():
        for i in range(len(word)):
            out[(*word[:i], word[i] + 1, *word[i + 1 :])] += c
    return out


def total(*parts):
    out = Counter()
    for number, p in parts:
        for word, c in p.items():
            out[word] += number * c
    return {word: c for word, c in out.items() if c}


def integral(p):
    out, p = {}, Counter(p)
    while p:
        first, *rest = word = max(p)
        if p[word]:
            assert first, "not a total derivative"
            out |= (step := {(first - 1, *rest): p[word]})
            p.subtract(derivative(step))
        del p[word]
    return out


def bracket(p, sign):
    """Q p + sign p Q."""
    left, right = {(0, *w): c for w, c in p.items()}, {(*w, 0): c for w, c in p.items()}
    return total((1, left), (sign, right))


def test_on_a_line_the_coefficients_obey_the_matrix_kdv_recursion():
    # (4k - 2) a_k' = a''' - {Q, a'} - {Q, a}' + [Q, int [Q, a]], where a = a_(k-1).
    a = {(): Fraction(1)}
    for k in range(1, 9):
        slope = total(
            (1, derivative(derivative(derivative(a)))),
            (-1, bracket(derivative(a), 1)),
            (-1, derivative(bracket(a, 1))),
            (1, bracket(integral(bracket(a, -1)), -1)),
        )
        a = integral(total((Fraction(1, 4 * k - 2), slope)))
        terms = toolkit.dcl(k, convention="dewitt", dimension=1).terms
        assert {tuple(len(f.derivatives) for f in t.factors): t.coefficient for t in terms} == a
    assert len(a) == len(terms) == 610


# The first coefficients of x / sinh x and of cosh x, in powers of x^2.
X_OVER_SINH = [Fraction(1)]
for n in range(1, 5):
    X_OVER_SINH.append(-sum(c / factorial(2 * (n - j) + 1) for j, c in enumerate(X_OVER_SINH)))
COSH = [Fraction(1, factorial(2 * n)) for n in range(5)]
UNIFORM = "flat, abelian, covariantly-constant"


def over_planes(strengths, *functions):
    """The product of the functions of Bt for each plane, in powers of t^2."""
    series = [1]
    for b, function in product(strengths, functions):
        series = np.convolve(series, [c * b ** (2 * n) for n, c in enumerate(function)])
    return series


def in_a_magnetic_field(e, strengths):
    field = np.kron(np.diag(strengths), [[0, 1], [-1, 0]])  # F is i times this

    def value(factors):
        labels = ",".join("".join(f.indices) for f in factors)
        trace = int(np.einsum(labels + "->", *[field] * len(factors), optimize=True))
        return trace * (-1) ** (len(factors) // 2)

    return sum(term.coefficient * (value(term.factors) if term.factors else 1) for term in e.terms)


@pytest.mark.parametrize("k", range(9))
def test_a_constant_abelian_field_gives_bt_over_sinh_bt(k):
    e = toolkit.dcl(k, convention="dewitt", assume=[UNIFORM, "no-potential"])
    expected = 0 if k % 2 else over_planes((1, 2, 3, 5), X_OVER_SINH)[k // 2]
    assert in_a_magnetic_field(e, (1, 2, 3, 5)) == expected


def test_a_dirac_field_has_the_spin_factor_cosh_bt():
    e = toolkit.field_trace(6, "dirac", convention="dewitt", charged=True, assume=UNIFORM)
    assert in_a_magnetic_field(e, (2, 3)) == 4 * over_planes((2, 3), X_OVER_SINH, COSH)[3]


@pytest.mark.parametrize("name", ["a8_line", "a8_integrated_flat_no_f"])
@pytest.mark.slow
def test_the_eighth_coefficients_pass_the_verifier(name):
    (e,) = computed([entry_named(name)]).values()
    assert verified(e)
    assert not verified(changed(e, len(e.terms) // 2))
