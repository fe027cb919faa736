"""From an expression to monomials, through the reduction, and back."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from gmpy2 import mpq

from heatk._conventions import from_standard, to_standard
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._limits import MAX_WEIGHT
from heatk._parameters import Powers, parameters_in
from heatk._tensors import BUILT_IN, Declarations, has_epsilon, own_tensors, weight
from heatk._terms import Term, index_order, merged, no_collector, renamed, scaled, standard_indices

from ._functions import factored, fraction, function_of, partial_fractions, value_at
from ._jets.forms import in_symmetrized_derivatives
from ._jets.geometry import geometry
from ._jets.ordinary import ordinary_factors, simplified, to_graded
from ._monomials import encoding
from ._monomials.encoding import PAIRS, TRACE, Rational, factors_of, is_deep, kind_of, open_labels
from ._monomials.linear import added
from ._monomials.polynomial import linearly, reduced_sum
from ._monomials.translation import Alphabet, Groups
from ._setting import Sector, Setting

if TYPE_CHECKING:
    from ._relations.quotient import Quotient
    from ._relations.shell import Shell

MAX_FREE_INDICES = 16
# Reordering the derivatives of a factor costs about four times more for each unit of its weight
# and for each index that leaves it.
MAX_FACTOR_SIZE = 18
MAX_REORDERED_WEIGHT, MAX_REORDERED_DERIVATIVES = 14, 10


def _check_size(term: Term, e: Expression, declares: bool, reordering: bool) -> None:
    if (total := weight(term.factors, e.declared)) > MAX_WEIGHT:
        raise HeatKError(f"A term has weight {total}, and the limit is {MAX_WEIGHT}.")
    wide = declares or has_epsilon([term], e.declared)
    fields = [factor for factor in term.factors if factor.tensor != "g"] if wide else []
    # Each commutator turns two derivatives into a Riemann tensor.
    if sum(len(f.indices) + 2 * len(f.derivatives) for f in fields) > 2 * PAIRS:
        raise HeatKError(f"A term has more than {2 * PAIRS} indices, a derivative counting two.")
    # Further scalars, of which field equations make many, cost only their derivatives.
    scalars = [e.declared[f.tensor] for f in fields if not f.indices]
    total -= sum(sorted(tensor.weight for tensor in scalars if not tensor.family)[1:])
    for tensor, derivatives, indices in term.factors if reordering else ():
        if len(derivatives) < 2:
            continue
        labels, alike = derivatives + indices, e.free_indices if e.symmetrized else ()
        leaving = {"" if i in alike else i for i in labels if labels.count(i) == 1}
        heavy = total > MAX_REORDERED_WEIGHT or len(derivatives) > MAX_REORDERED_DERIVATIVES
        if heavy or 2 + len(derivatives) + len(leaving) > MAX_FACTOR_SIZE:
            raise HeatKError(
                f"Reordering the {len(derivatives)} derivatives of {tensor} in a term of weight "
                f"{total} would not finish. The limits are {MAX_REORDERED_WEIGHT} for the term's "
                f"weight, {MAX_REORDERED_DERIVATIVES} for a factor's derivatives, and "
                f"{MAX_FACTOR_SIZE} for its weight plus its untraced indices."
            )


def _contracted(term: Term, free: Iterable[str]) -> Term:
    """Contract every g that can be, so that a term's summed indices stay few."""
    names: dict[str, str] = {}

    def final(index: str) -> str:
        while index in names:
            index = names[index]
        return index

    factors, traces = [], 0
    for factor in term.factors:
        a, b = map(final, factor.indices) if factor.tensor == "g" else ("", "")
        if not a or (a in free and b in free):
            factors.append(factor)
        elif a == b:
            traces += 1
        else:
            names[b if a in free else a] = a if a in free else b
    own = renamed(factors, {index: final(index) for index in names})
    term = term._replace(factors=own)
    return scaled(term, 1, [("d", traces)]) if traces else term


def _labels(e: Expression) -> bytes:
    if len(e.free_indices) > MAX_FREE_INDICES:
        raise HeatKError(f"{len(e.free_indices)} free indices; the limit is {MAX_FREE_INDICES}.")
    return open_labels(len(e.free_indices), e.symmetrized)


def _alphabet(e: Expression, sector: Sector) -> Alphabet:
    """A closed form has Bianchi's identity."""
    closed = {equation.left.tensor for equation in e.equations if equation.closed}
    own = (
        t.replace(symmetry="antisymmetric", identity=True) if t.name in closed else t
        for t in own_tensors(e.declared)
    )
    return Alphabet(own, sector.kinds)


def _encoded(e: Expression, sector: Sector, reordering: bool = True) -> Groups:
    """The expression as ordinary monomials in Avramidi's tensors, for each power of the symbols.

    The open labels are the free indices, sorted; or X for all, if they are symmetrized.
    """
    free = dict(zip(sorted(e.free_indices, key=index_order), _labels(e), strict=True))
    encode, declares = _alphabet(e, sector).encode, bool(e.declared)
    constant = {name for name in ("g", "epsilon") if e.declared[name] is BUILT_IN[name]}
    groups: Groups = defaultdict(dict)
    for term in to_standard(e.terms, e.convention, e.declared):
        if metrics := [factor for factor in term.factors if factor.tensor in constant]:
            if any(metric.derivatives for metric in metrics):
                continue
            term = _contracted(term, free)
        # A term that was built by hand may have its symbols in any order, or a power of i.
        number, factors, parameters = scaled(term, 1) if term.parameters else term
        _check_size(term, e, declares, reordering and not sector.commuting_derivatives)
        if (monomial := encode(factors, free)) is not None:
            group, monomial = groups[parameters], TRACE * e.traced + monomial
            group[monomial] = group.get(monomial, 0) + mpq(number.numerator, number.denominator)
    return groups


def _decoded(
    groups: Groups, like: Expression, factors: Callable[[bytes], list[bytes]]
) -> Expression:
    free = sorted(like.free_indices, key=index_order)
    terms = Alphabet(own_tensors(like.declared)).decode(groups, free, factors)
    return like.replace(terms=from_standard(terms, like.convention, like.declared))


def _parameters_of(setting: Setting) -> set[str]:
    symbols = (s for q in setting.equations for term in q.right for s, _ in term.parameters)
    return set().union(*map(parameters_in, symbols))


def _with_functions(groups: Groups, setting: Setting) -> Groups:
    """The symbols of denominators and of equations, moved into the coefficients."""
    below = [symbol for powers in groups for symbol, _ in powers if not symbol.isalnum()]
    inside = {"d"}.union(*map(parameters_in, below), _parameters_of(setting))
    gathered: dict[Powers, list[tuple[bytes, Rational]]] = defaultdict(list)
    values = {"d": setting.dimension} if setting.dimension else {}
    for powers, group in groups.items():
        own = tuple(power for power in powers if parameters_in(power[0]) <= inside)
        # A pole at this dimension may yet cancel between terms. A plain power needs no function.
        plain = all(symbol == "d" for symbol, _ in own)
        number = function_of(own, values if plain else {})
        others = tuple(power for power in powers if power not in own)
        gathered[others] += [(monomial, number * c) for monomial, c in group.items()]
    return {
        powers: added((monomial, value_at(c, values)) for monomial, c in added(terms).items())
        for powers, terms in gathered.items()
    }


def with_powers(groups: Groups) -> Groups:
    """Each partial fraction of a coefficient as a term of its own."""
    spread: Groups = defaultdict(dict)
    for powers, group in groups.items():
        for state, number in group.items():
            for own, c in partial_fractions(number).items():
                spread[tuple(sorted(powers + own))][state] = c
    return spread


def _with_weyl(term: Term) -> Term:
    """In the Weyl basis, what is written as Riemann is to be read as C."""
    factors = (f._replace(tensor="C") if f.tensor == "Riem" else f for f in term.factors)
    return term._replace(factors=tuple(factors))


def _require_four(terms: Iterable[Term], declared: Declarations, dimension: int | None) -> None:
    if dimension != 4 and has_epsilon(terms, declared):
        raise HeatKError(
            f"epsilon is a tensor of dimension 4, and the dimension here is {dimension or 'open'}. "
            "Name dimension 4, as in simplify(..., dimension=4) or with --dimension 4."
        )


@lru_cache(maxsize=64)
def _shell(setting: Setting, declared: Declarations) -> "Shell":
    """What a pointwise setting and the declarations say of single fields."""
    from ._relations.shell import Rule, Shell

    like = setting.around(Expression(declared=declared))
    kinds, rules = _alphabet(like, setting.sector).kinds, []
    for equation in (q for q in setting.equations if not q.closed):
        _require_four(equation.right, declared, setting.dimension)
        names = dict(zip(equation.free_indices, standard_indices(PAIRS), strict=False))
        left, right = (
            _encoded(like.replace(terms=e.terms, free_indices=e.free_indices), setting.sector)
            for e in (side.rename(names) for side in equation.sides())
        )
        value = tuple(_with_functions(right, setting).get((), {}).items())
        if not left and value:
            raise HeatKError(
                f"The equation {equation} is for a field that is assumed to be zero. Keep one of "
                "the two."
            )
        for monomial in left.get((), ()):
            if kind_of(monomial).identity and is_deep(monomial):
                raise HeatKError(
                    f"The box of {equation.left.tensor} follows from its divergence, since it is "
                    "closed. Give the equation for the divergence instead."
                )
            rules.append(Rule(monomial, value))
    own = {kind: declared[name] for name in declared.tensors if (kind := kinds[name])}
    traceless = frozenset(kind for kind, tensor in own.items() if tensor.traceless)
    return Shell(tuple(rules), traceless, frozenset(kind for kind in own if kind.identity))


def _quotient(e: Expression, pointwise: bool = False) -> "Quotient":
    """The reduction in an expression's setting, or that of a scalar at a point."""
    from ._relations.quotient import quotient

    setting = Setting.of(e)
    bare = setting.replace(traced=False, integrated=False)
    shell = _shell(bare, e.declared)
    return quotient(bare, b"", shell) if pointwise else quotient(setting, _labels(e), shell)


def hidden_condition(e: Expression) -> Expression:
    """What vanishes by an expression's field equations and does not reduce to zero, if anything."""
    count, terms = _quotient(e, pointwise=True).condition if e.equations else (0, {})
    like = e.replace(free_indices=standard_indices(count), symmetrized=False, k=None)
    like = like.replace(traced=False, integrated=False)
    return _decoded(with_powers({(): terms}), like, ordinary_factors)


def reduced(e: Expression, setting: Setting | None = None) -> Expression:
    """The one form of an expression in ordinary tensors, in its own setting and a further one."""
    setting = Setting.of(e) | setting if setting else Setting.of(e)
    if setting.integrated and e.free_indices:
        raise HeatKError(
            "Only a scalar can be integrated, and this has the free indices "
            f"{', '.join(e.free_indices)}. Contract them first."
        )
    e = setting.around(e)
    _require_four(e.terms, e.declared, setting.dimension)
    condition = hidden_condition(e) if e.equations else None
    if condition and not any(weight(term.factors, e.declared) for term in condition.terms):
        raise HeatKError(
            f"The field equations contradict each other or the assumptions: they need {condition} "
            "= 0. Leave one out, or give the parameters values that meet this."
        )
    with no_collector():
        groups = _encoded(e, setting.sector)
        plain = all(symbol.isalnum() for powers in groups for symbol, _ in powers)
        weyl = encoding.KINDS["C"].prefix
        if (
            plain
            and not setting.replace(traced=False)
            and not any(tensor.traceless for tensor in own_tensors(e.declared))
            and not any(weyl in monomial for group in groups.values() for monomial in group)
        ):
            space = geometry(Sector())
            groups = {p: simplified(space, group.items()) for p, group in groups.items()}
            return _decoded(groups, e, ordinary_factors)
        from ._relations.weyl import in_weyl_basis

        reduce = _quotient(e).reduced
        groups = {p: reduce(group.items()) for p, group in _with_functions(groups, setting).items()}
        if setting.weyl:
            groups = {p: in_weyl_basis(group, reduce) for p, group in groups.items()}
        result = _decoded(with_powers(groups), e, ordinary_factors)
        return result.replace(terms=map(_with_weyl, result.terms)) if setting.weyl else result


def doubt(e: Expression) -> str | None:
    """Why a reduced result might yet be zero, if it might."""
    if not e or not (e.dimension or e.equations):
        return None
    setting, quotient = Setting.of(e), _quotient(e)
    monomials = (m for group in _encoded(e, Sector(), False).values() for m in group)
    if not all(map(quotient.reaches, monomials)):
        return (
            f"the two differ by terms too large for the identities of dimension {e.dimension}. "
            "Compare them in an open dimension, or on an explicit background."
        )
    if all(equation.closed for equation in e.equations):
        return None
    if condition := hidden_condition(e):
        return (
            f"the field equations also imply {condition!r} = 0, which is not used. Check their "
            "coefficients and the dimension, or add the equation that is missing."
        )
    if setting.sector.constant or e.dimension in (1, 2):
        where = "for constant fields" if setting.sector.constant else "below three dimensions"
        return f"{where}, field equations can imply more than is used. Compare without them."
    if e.integrated and ("i" in _parameters_of(setting) or quotient.misses_currents()):
        return (
            "these field equations may conserve currents that are not used, and the two may "
            "differ by the divergence of one. Compare them at a point, or without the equations."
        )
    return None


def collected(e: Expression) -> Expression:
    """Metrics contracted and like terms added, for tensors whose derivatives are symmetrized."""
    groups = _encoded(e, Sector(), reordering=False)
    return _decoded({p: reduced_sum(group.items()) for p, group in groups.items()}, e, factors_of)


def symmetrized_form(e: Expression, keep_k: bool) -> Expression:
    """An ordinary expression in symmetrized derivatives, with the curvature perhaps as K."""
    if e.declared:
        raise HeatKError("HeatK's forms are for the built-in tensors. Leave the declared ones out.")
    space, groups = geometry(Sector()), _encoded(e, Sector())
    for powers, group in groups.items():
        graded = linearly(lambda terms: to_graded(space, terms), group.items())
        groups[powers] = in_symmetrized_derivatives(graded, keep_k)
    return _decoded(groups, e, factors_of)


def inverse(terms: Iterable[Term]) -> Term | None:
    """One over a sum of terms that have parameters other than i, and no factors. None for zero."""
    if not (total := sum(mpq(c) * function_of(powers) for c, _, powers in terms)):
        return None
    number, powers = factored(1 / total)
    return Term(fraction(number), (), powers)


def with_values(terms: Iterable[Term], values: Mapping[str, Fraction | int]) -> tuple[Term, ...]:
    """The terms with numbers for some parameters."""

    @cache
    def value(powers: Powers) -> tuple[Fraction, Powers]:
        own = tuple(power for power in powers if parameters_in(power[0]) & values.keys())
        number, left = factored(function_of(own, values))
        return fraction(number), left + tuple((symbol, -n) for symbol, n in own)

    return merged(scaled(term, *value(term.parameters)) for term in terms)
