"""The reduction: the sizes of its bases, and seeded properties."""

import random
from fractions import Fraction

import pytest
from support import MATRICES, RANKS

from heatk import Expression, Factor, HeatKError, Term
from heatk._terms import renamed, written_indices
from heatk.algebra._monomials.encoding import FIELD, LABELS, OPEN, POINT, POTENTIAL, RIEMANN
from heatk.algebra._monomials.enumeration import basis
from heatk.toolkit import contract, derivative, equal, parse, simplify, substitute

SEEDS = range(60)
ALL = [RIEMANN, FIELD, POTENTIAL]


@pytest.mark.parametrize(("weight", "size"), [(2, 1), (4, 4), (6, 17), (8, 92), (10, 668)])
def test_curvature_bases(weight, size):
    assert len(basis([RIEMANN], weight)) == size


@pytest.mark.parametrize(
    ("weight", "free", "size"),
    [
        (4, b"", 8),
        (6, b"", 46),
        (8, b"", 381),
        (7, POINT, 292),
        (6, POINT * 2, 119),
        (6, POINT * 4, 55),
        (6, LABELS[OPEN : OPEN + 2], 209),
        (6, LABELS[OPEN : OPEN + 4], 1035),
    ],
)
def test_bases_have_the_dimensions_from_characters(weight, free, size):
    assert len(basis(ALL, weight, free)) == size


def random_term(rng, free, weight, first=()):
    """A monomial of about this weight. `first` is a factor's tensor and its least derivatives."""
    while True:
        shapes, left = [], weight
        while left >= 2:
            tensor, least = first if first and not shapes else (rng.choice(list(RANKS)), 0)
            order = max(least, rng.randint(0, min(left - 2, 2)))
            shapes.append((tensor, order))
            left -= 2 + order
        slots = sum(RANKS[tensor] + order for tensor, order in shapes) - len(free)
        if slots >= 0 and slots % 2 == 0:
            break
    names = [*free, *("abcdefghijkl"[: slots // 2] * 2)]
    rng.shuffle(names)
    take = lambda n: tuple(names.pop() for _ in range(n))  # noqa: E731
    factors = tuple(Factor(tensor, take(order), take(RANKS[tensor])) for tensor, order in shapes)
    return Term(Fraction(rng.randint(1, 9), rng.randint(1, 5)), factors)


def random_sum(rng):
    free = ["u", "v"][: rng.randint(0, 2)]
    weight = rng.choice([4, 6, 8][: 3 - bool(free)]) + len(free) % 2
    return Expression([random_term(rng, free, weight) for _ in range(4)], free), weight


@pytest.mark.parametrize("seed", SEEDS)
def test_renaming_and_reordering_change_no_byte(seed):
    rng = random.Random(seed)
    e, _ = random_sum(rng)

    def disguised(term):
        summed = sorted(set(written_indices(term.factors)) - set(e.free_indices))
        names = dict(zip(summed, rng.sample("abcdefghijklmnopqrst", len(summed)), strict=True))
        factors = renamed(term.factors, names)
        mixed = [f for f in factors if f.tensor in MATRICES]
        for factor in factors:
            if factor.tensor not in MATRICES:
                mixed.insert(rng.randint(0, len(mixed)), factor)
        return term._replace(factors=tuple(mixed))

    other = e.replace(terms=[disguised(term) for term in rng.sample(e.terms, len(e.terms))])
    assert simplify(other).to_json() == simplify(e).to_json()


@pytest.mark.parametrize("seed", SEEDS)
def test_reducing_twice_is_reducing_once(seed):
    once = simplify(random_sum(random.Random(seed))[0])
    assert simplify(once) == once


@pytest.mark.parametrize("seed", SEEDS)
def test_text_and_latex_read_back(seed):
    rng = random.Random(seed)
    convention = rng.choice(["avramidi", "vassilevich", "birrell-davies", "barvinsky-vilkovisky"])
    e = random_sum(rng)[0].replace(convention=convention, symmetrized=rng.random() < 0.3)
    reduced = simplify(e)
    for text in str(e), e.latex(), str(reduced), reduced.latex():
        assert simplify(text, convention=convention).terms == reduced.terms


def cycles(factor, places):
    """The sum over cyclic moves of three of a factor's indices and derivatives."""
    labels = list(factor.indices + factor.derivatives[::-1])
    rank = len(factor.indices)
    for _ in range(3):
        i, j, k = places
        labels[i], labels[j], labels[k] = labels[j], labels[k], labels[i]
        yield 1, [Factor(factor.tensor, tuple(labels[rank:][::-1]), tuple(labels[:rank]))]


def commutator(factor):
    """The Ricci identity for a factor's two outermost derivatives, with all terms on one side."""
    tensor, (a, b, *inner), indices = factor
    bare = Factor(tensor, tuple(inner), indices)
    yield 1, [factor]
    yield -1, [factor._replace(derivatives=(b, a, *inner))]
    if tensor in MATRICES:
        yield -1, [Factor("F", (), (a, b)), bare]
        yield 1, [bare, Factor("F", (), (a, b))]
    labels = [*inner, *indices]
    for place, index in enumerate(labels):
        moved = [*labels[:place], "z", *labels[place + 1 :]]
        turned = Factor(tensor, tuple(moved[: len(inner)]), tuple(moved[len(inner) :]))
        yield -1, [Factor("Riem", (), (index, "z", a, b)), turned]


IDENTITIES = {
    "first Bianchi": (("Riem", 0), lambda f: cycles(f, (1, 2, 3))),
    "second Bianchi": (("Riem", 1), lambda f: cycles(f, (2, 3, 4))),
    "Bianchi for F": (("F", 1), lambda f: cycles(f, (0, 1, 2))),
    **{f"Ricci for {tensor}": ((tensor, 2), commutator) for tensor in ("Q", "F", "Riem", "Ric")},
    "Ricci for a gradient": (("Q", 3), commutator),
}


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("name", IDENTITIES)
def test_adding_an_identity_changes_nothing(name, seed):
    rng = random.Random(seed)
    first, identity = IDENTITIES[name]
    e, _ = random_sum(rng)
    weight = 8 - len(e.free_indices) % 2
    number, (factor, *rest), _ = random_term(rng, e.free_indices, weight, first)
    zero = [Term(number * sign, (*factors, *rest)) for sign, factors in identity(factor)]
    assert simplify(e.replace(terms=[*e.terms, *zero])) == simplify(e)


@pytest.mark.parametrize(
    ("given", "answer"),
    [
        ("R_{a b c d;e} + R_{a b d e;c} + R_{a b e c;d}", "0"),
        ("R_{a b;b} - 1/2 R_{;a}", "0"),
        ("R_{a b c d} R_{a c b d} - 1/2 R_{a b c d} R_{a b c d}", "0"),
        ("R_{a b a c} R_{;b} R_{;c}", "R_{a b} R_{;a} R_{;b}"),
        ("Q Q_{;a} - Q_{;a} Q", "Q Q_{;a} - Q_{;a} Q"),
        ("tr(Q Q_{;a} - Q_{;a} Q)", "0"),
        ("Q_{;a} - Q_{;a}", "0"),
        ("F_{a b} R_{a b}", "0"),
        ("F_{a b;a b}", "0"),
        ("g_{a b} g_{b a} g_{c e} R_{e f} - d R_{c f}", "0"),
    ],
)
def test_inputs_that_have_tripped_other_systems(given, answer):
    assert str(simplify(given)) == answer


def test_three_field_strengths_do_not_vanish():
    assert len(simplify("F_{a b} F_{b c} F_{c a}").terms) == 1


def test_algebra_on_results():
    q, gradient = parse("Q"), parse("Q_{;a}")
    assert equal(derivative(q * q, "a"), gradient * q + q * gradient)
    assert not equal(q * gradient, gradient * q)
    assert equal(derivative(q, "a", "b") - derivative(q, "b", "a"), "[F_{a b}, Q]")
    assert equal(derivative(gradient, "a"), r"\Box Q")
    assert equal(gradient * gradient, "Q_{;c} Q_{;c}")
    assert equal(contract("R_{a b c d}", "a", "c"), "R_{b d}")
    assert equal(parse("R_{a b} Q_{;b}").rename({"a": "b"}), "R_{b c} Q_{;c}")
    assert equal(substitute(r"\Box Q", "R_{a b} R_{a b}"), r"\Box (R_{c e} R_{c e})")
    assert equal(substitute("Q F_{a b} Q", "Q + 2"), "(Q + 2) F_{a b} (Q + 2)")
    assert equal(1 - q / 2, "1 - 1/2 Q")


@pytest.mark.parametrize(
    ("action", "message"),
    [
        (lambda: parse("Q") + parse("Q_{;a}"), "free indices differ"),
        (lambda: parse("Q") + parse("E", "vassilevich"), "convert"),
        (lambda: parse("Q_{;a}").rename({"b": "c"}), "not a free index"),
        (lambda: contract("R_{a b}", "a", "c"), "not a free index"),
        (lambda: derivative("Q_{;a}", "a", "a"), "3 times"),
        (lambda: substitute("Q", "Q_{;a}"), "no free index"),
        (lambda: simplify("R_{a b c d;e f h j k l n p}"), "would not finish"),
    ],
)
def test_mistakes(action, message):
    with pytest.raises(HeatKError, match=message):
        action()


@pytest.mark.parametrize(
    "factor",
    [
        "Q_{;a b c a b c}",
        "Q_{;a u b c b a c}",
        "Q_{;u a b c c a b}",
        "F_{a b;c a c b}",
        "F_{a u;b c a b c}",
        "R_{a b c u;e a b e c}",
        "R_{a b;c a b c}",
    ],
)
def test_nested_derivatives_obey_the_ricci_identity(factor):
    """The jets are found in another way once three indices wait for their partners."""
    e = parse(factor)
    ((_, (given,), _),) = e.terms
    zero = [Term(Fraction(sign), tuple(factors)) for sign, factors in commutator(given)]
    assert simplify(e).terms and not simplify(e.replace(terms=zero)).terms
