"""Functional derivatives: vary each term to first order, then integrate by parts.

With h = delta g, all indices down, and the default convention's tensors:

    delta sqrt(g) = sqrt(g) h_aa / 2          a sum over a pair of indices gets -h_ab
    delta Gamma_eab = (h_ea;b + h_eb;a - h_ab;e) / 2
    delta R_abcd = h_ae R_ebcd + delta Gamma_adb;c - delta Gamma_acb;d
    delta nabla_a v_b = -delta Gamma_eab v_e  delta epsilon = h_aa epsilon / 2

and with alpha = delta A:  delta F_ab = alpha_b;a - alpha_a;b,  delta nabla_a X = [alpha_a, X].
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction

from heatk._conventions import Convention, from_standard, to_standard
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._formal import check_count
from heatk._tensors import Declarations, Tensor, own_tensors
from heatk._terms import Factor, Term, averaged, scaled, written_indices
from heatk.algebra import Setting
from heatk.generator._progress import working

from .._core.terms import differentiated, primed, tidied
from .._reduction.simplify import as_expression, reduced

# The variation itself, as a factor. No declared tensor can have this name.
_DELTA = "?"
_HALF = Fraction(1, 2)
# The variation of a factor's tensor, or of its outermost derivative with the rest held fixed.
Rule = Callable[[Factor], Sequence[Term]]


def _delta(*indices: str, by: str = "") -> Factor:
    return Factor(_DELTA, (by,) * bool(by), indices)


def _term(number: Fraction | int, *factors: Factor) -> Term:
    return Term(Fraction(number), factors)


def _with_index(factor: Factor, slot: int, index: str) -> Factor:
    """Slots count the derivatives, and then the indices."""
    labels, n = [*factor.derivatives, *factor.indices], len(factor.derivatives)
    labels[slot] = index
    return Factor(factor.tensor, tuple(labels[:n]), tuple(labels[n:]))


def _christoffel(sign: int, e: str, a: str, b: str, *rest: Factor) -> list[Term]:
    parts = (1, _delta(e, a, by=b)), (1, _delta(e, b, by=a)), (-1, _delta(a, b, by=e))
    return [_term(sign * n * _HALF, h, *rest) for n, h in parts]


def _by_metric(factor: Factor) -> list[Term]:
    if factor.derivatives:
        a, inner = factor.derivatives[0], factor._replace(derivatives=factor.derivatives[1:])
        slots = enumerate(inner.derivatives + inner.indices)
        return [
            t for n, b in slots for t in _christoffel(-1, "*", a, b, _with_index(inner, n, "*"))
        ]
    if factor.tensor != "Riem":
        return []
    a, b, c, d = factor.indices
    return [
        _term(1, _delta(a, "*"), _with_index(factor, 0, "*")),
        *differentiated(_christoffel(1, a, d, b), [c]),
        *differentiated(_christoffel(-1, a, c, b), [d]),
    ]


def _by_connection(declared: Declarations) -> Rule:
    def rule(factor: Factor) -> list[Term]:
        if factor.derivatives and declared[factor.tensor].matrix:
            alpha = _delta(factor.derivatives[0])
            inner = factor._replace(derivatives=factor.derivatives[1:])
            return [_term(1, alpha, inner), _term(-1, inner, alpha)]
        if factor.tensor != "F":
            return []
        a, b = factor.indices
        return [_term(1, _delta(b, by=a)), _term(-1, _delta(a, by=b))]

    return rule


def _by_field(name: str) -> Rule:
    return lambda f: [_term(1, _delta(*f.indices))] * (f.tensor == name and not f.derivatives)


def _of_factors(term: Term, rule: Rule) -> Iterator[Term]:
    """Leibniz's rule, over the factors and over the derivatives of each."""
    for place, factor in enumerate(term.factors):
        before, after = term.factors[:place], term.factors[place + 1 :]
        for n in range(len(factor.derivatives) + 1):
            inner = rule(factor._replace(derivatives=factor.derivatives[n:]))
            for c, factors, _ in differentiated(inner, factor.derivatives[:n]):
                yield scaled(term._replace(factors=before + factors + after), c)


def _of_sums(term: Term, declared: Declarations) -> Iterator[Term]:
    """From sqrt(g) in the volume element and in epsilon, and the inverse metric in each sum."""
    roots = 1 + sum(declared[factor.tensor].constant for factor in term.factors)
    yield scaled(term._replace(factors=(_delta("*", "*"), *term.factors)), roots * _HALF)
    waiting = set(written_indices(term.factors))
    for place, factor in enumerate(term.factors):
        for slot, index in enumerate(factor.derivatives + factor.indices):
            if index in waiting:
                waiting.remove(index)
                factors = [*term.factors, _delta(index, "*")]
                factors[place] = _with_index(factor, slot, "*")
                yield scaled(term._replace(factors=tuple(factors)), -1)


def _in_riemann(term: Term) -> Term:
    """Ric and R as traces of Riemann, so that every metric is in a sum."""
    factors = list(term.factors)
    for n, (tensor, derivatives, indices) in enumerate(factors):
        if tensor in ("Ric", "R"):
            a, b = indices or (f"{n}*", f"{n}*")
            factors[n] = Factor("Riem", derivatives, (f"{n}**", a, f"{n}**", b))
    return term._replace(factors=tuple(factors))


def _by_parts(terms: Iterable[Term], free: Sequence[str]) -> Iterator[Term]:
    """What multiplies the variation, once it is last under the trace and has no derivative."""
    count = 0
    for term in primed(tidied(terms, ()), "'"):
        place = next(n for n, factor in enumerate(term.factors) if factor.tensor == _DELTA)
        _, derivatives, indices = term.factors[place]
        metrics = [Factor("g", (), pair) for pair in zip(free, indices, strict=True)]
        rest = term._replace(factors=(*term.factors[place + 1 :], *term.factors[:place], *metrics))
        moved = differentiated([scaled(rest, (-1) ** len(derivatives))], derivatives[::-1])
        check_count(count := count + len(moved), "The variation")
        yield from moved


def _varied(field: object, e: Expression) -> Tensor:
    """The type of what is varied."""
    known = {t.name: t for t in own_tensors(e.declared)}
    connection = Tensor("A", 1, matrix=True, sign="commutator_factor")
    usual = {"g": e.declared["g"], "connection": connection, "Q": e.declared["Q"]}
    spellings = {"metric": usual["g"], "A": connection, e.convention.potential: usual["Q"]}
    if not isinstance(field, str) or field not in spellings | usual | known:
        raise unknown("field to vary", field, [*usual, *known])
    return (spellings | usual | known)[field]


def _constraint(e: Expression, varied: Tensor) -> str | None:
    """What in the setting of e keeps the field from varying freely."""
    matrices = any(tensor.matrix for tensor in own_tensors(e.declared))
    binding = {"covariantly-constant"}
    if varied.name == "g":
        binding |= {"flat", "ricci-flat", "einstein", "maximally-symmetric"}
    elif varied.sign == "commutator_factor":
        binding |= {"no-gauge-field", *["abelian"] * matrices}
    elif varied.name == "Q":
        # Beside other matrices, a commuting field can only vary by multiples of the unit matrix.
        others = matrices or Setting.of(e).sector.field == "matrix"
        binding |= {"no-potential", *["abelian", "commuting-potential"] * others}
    found = sorted(binding.intersection(e.assumptions))
    for equation in e.equations:
        held = {e.declared[f.tensor] for term in equation.zero().terms for f in term.factors}
        if varied.name == "g":
            binds = not equation.closed
        elif varied.sign == "commutator_factor":
            binds = any(tensor.matrix for tensor in held)
        else:
            binds = varied in held
        found += [equation.text(e.convention)] * binds
    return found[0] if found else None


def vary(
    expression: Expression | str, field: str = "g", *, convention: str | Convention = "avramidi"
) -> Expression:
    """E, with delta int sqrt(g) tr e = int sqrt(g) tr(E^{ab} delta g_ab), reduced.

    `field` is "g", "connection", the potential or a declared field. The others are held fixed with
    their indices down. E has the free indices a, b, ..., and the symmetry of the field. It is a
    matrix if the field is one, and otherwise keeps the trace of e.

    >>> print(vary("R"))
    1/2 g_{a b} R - R_{a b}
    """
    e = as_expression(expression, convention)
    varied = _varied(field, e)
    if e.free_indices:
        raise HeatKError(
            "Only the integral of a scalar can be varied, and this has the free indices "
            f"{', '.join(e.free_indices)}. Contract them first."
        )
    if constraint := _constraint(e, varied):
        raise HeatKError(
            f"This result assumes {constraint!r}, which has removed terms whose variation by "
            f"{field} is not zero. Vary the result without that assumption, and then make it."
        )
    held = {e.declared[f.tensor] for term in e.terms for f in term.factors}
    if varied.name == "g" and (tied := sorted(t.name for t in held if t.traceless)):
        raise HeatKError(
            f"{tied[0]} is traceless, so it cannot stay fixed while the metric varies. Declare it "
            "a symmetric-tensor, and write its traceless part out."
        )
    e = reduced(e.replace(integrated=False, k=None))
    tensors = [e.declared[f.tensor] for term in e.terms for f in term.factors]
    if varied.name == "Q" and e.field and varied not in tensors:
        raise HeatKError(
            f"This result is for the field {e.field!r}, whose potential is already put in. "
            "Declare a background field in the operator, and vary that."
        )
    terms, linear = primed(to_standard(e.terms, e.convention, e.declared), "'"), list[Term]()
    free = tuple("abcdef"[: varied.rank])
    with working(f"varying {len(terms):,} terms"):
        for term in terms:
            if varied.name == "g":
                term = _in_riemann(term)
                linear += [*_of_sums(term, e.declared), *_of_factors(term, _by_metric)]
            elif varied.sign == "commutator_factor":
                linear += _of_factors(term, _by_connection(e.declared))
            else:
                linear += _of_factors(term, _by_field(varied.name))
        # The convention's A and Q differ from the default ones as its F and Q do.
        like = Factor({"commutator_factor": "F", "potential_sign": "Q"}.get(varied.sign or "", "R"))
        unit = from_standard([_term(1, *[like] * bool(varied.sign))], e.convention)[0]
        found = (scaled(t, unit.coefficient, unit.parameters) for t in _by_parts(linear, free))
        terms = from_standard(tidied(found, free), e.convention, e.declared)
    traced = not varied.matrix and (e.traced or any(tensor.matrix for tensor in tensors))
    result = reduced(e.replace(terms=terms, free_indices=free, traced=traced))
    if len(free) < 2:
        return result
    terms = list(averaged(result.terms, free, 1 if varied.symmetry == "symmetric" else -1))
    if varied.traceless:
        pure = result.rename({"b": "a"}).terms
        metric = Factor("g", (), free)
        terms += (
            scaled(term._replace(factors=(metric, *term.factors)), -1, [("d", -1)])
            for term in primed(pure, "'")
        )
    return reduced(result.replace(terms=tidied(terms, free)))
