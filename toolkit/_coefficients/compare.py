"""Is a formula equal to an entry?"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import permutations

from heatk._conventions import Convention, conventions, resolve
from heatk._entry import Entry
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._tables import stored, table, with_indices
from heatk._tensors import NOTHING, Declarations
from heatk._terms import GREEK, index_order, merged, standard_indices
from heatk._wellformed import checked
from heatk.algebra import Setting
from heatk.generator._progress import working

from .._calculus.operations import with_xi
from .._parsing.equation import read_equation
from .._reduction.simplify import decided, reduced, simplify
from .._reduction.stages import in_ordinary_tensors
from .entries import dcl
from .hints import Finding, Search, Trial

# Other orders of the free indices are tried up to this many.
_PERMUTED = 3
# A hint must not cost much more than the answer. While an entry's weight plus its free indices is
# within the first number, weaker kinds of equality are tried with every factor and convention.
# Otherwise they are tried on a short difference alone, and beyond the second only the trace is.
_SEARCHED_WEIGHT, _QUOTIENT_WEIGHT = 8, 10
_SHORT = 300
# Entries that include Delta^(1/2) are not shipped, but are quick to compute up to here.
_DRESSED_WEIGHT = 6

# A field's coefficient in a convention, for a value of xi and in a setting.
Trace = Callable[[Convention, object, Setting], Expression]


@dataclass(frozen=True)
class Comparison:
    """True if the formula is the entry.

    Otherwise `difference` is the formula minus the entry, `matches` names the conventions in which
    it would be right, and `hints` says in words what else would make it so. `notes` says what
    was taken off a typed equation before it was compared.
    """

    difference: Expression
    matches: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return not self.difference

    def __str__(self) -> str:
        if self:
            return "equal"
        lines = [f"not equal: the formula minus the entry is\n{self.difference}"]
        lines += [f"It would be equal in the convention {name}." for name in self.matches]
        return "\n".join([*lines, *self.hints])


def _alphabetical(name: str) -> tuple[int, str, int]:
    stem, number = index_order(name)
    greek = list(GREEK.values())
    return greek.index(stem) if stem in greek else -1, stem, number


def _has_xi(e: Expression) -> bool:
    return any(symbol == "xi" for term in e.terms for symbol, _ in term.parameters)


def _lowest_dimension(e: Expression) -> int:
    """The Weyl tensor, 1/(d - 2) and the assumption einstein have no meaning in two dimensions."""
    names = {name for t in e.terms for name, *_ in t.factors + t.parameters} | {*e.assumptions}
    return 3 if names & {"C", "d-2", "einstein"} else 2


@dataclass(frozen=True)
class _Case:
    """A formula in its setting, and the entry that it should be."""

    given: Expression
    convention: Convention
    k: int
    force: bool

    def _entry(self, like: Expression, c: Convention) -> tuple[Expression, bool]:
        """The entry for a formula, and whether it is reduced in that formula's setting."""
        plain = not (like.assumptions or like.equations or like.dimension)
        for flat in (False, True)[: 1 + ("flat" in like.assumptions)] if like.integrated else ():
            entry = Entry(self.k, integrated=True, flat=flat)
            if (terms := stored(entry)) is not None:
                return table(entry, terms, c), plain
        names = like.free_indices
        known = dcl(self.k, *names, convention=c, symmetrized=like.symmetrized, force=self.force)
        # The basis depends on the order of the free indices' names.
        return known, plain and not like.traced and list(names) == sorted(names, key=index_order)

    def difference(self, e: Expression, *, weyl: bool = False) -> Expression:
        """A formula minus the entry. Terms that are written alike cancel before any is reduced."""
        known, is_reduced = self._entry(e, self.convention)
        terms = merged([*(t._replace(coefficient=-t.coefficient) for t in known.terms), *e.terms])
        both = e.replace(terms=terms, convention=self.convention)
        if weyl or not is_reduced or len(terms) <= _SHORT:
            return simplify(both, weyl=weyl)
        basis = {t[1:] for t in known.terms}
        rest = simplify(both.replace(terms=[t for t in terms if t[1:] not in basis]))
        return both.replace(terms=merged([*(t for t in terms if t[1:] in basis), *rest.terms]))

    def _trial(self, e: Expression, van_vleck: str) -> Trial:
        e = in_ordinary_tensors(e.replace(convention=self.convention))
        e = with_indices(e, standard_indices(len(e.free_indices))).replace(convention=Convention())
        c = Convention(xi="xi", van_vleck=van_vleck)
        known, is_reduced = self._entry(e, c)
        known = e.replace(terms=known.terms, k=self.k)
        return Trial(e, known if is_reduced else simplify(known))

    def _findings(self, e: Expression, search: Search) -> list[Finding]:
        # A setting that refuses the formula gives no hint.
        with suppress(HeatKError):
            return search.findings(self._trial(e, search.van_vleck))
        return []

    def _weaker(self, test: Callable[..., list[Finding]]) -> Iterator[str]:
        """What a test finds under the trace or an integral, and in one dimension."""
        e = self.given
        weight = 2 * self.k + len(e.free_indices)
        steps: list[tuple[dict[str, bool], list[str]]] = [({}, [])]
        if not e.traced:
            steps.append(({"traced": True}, ["under the trace"]))
        if not e.integrated and not e.free_indices and weight <= _QUOTIENT_WEIGHT:
            steps.append(({"integrated": True}, ["up to a total derivative", *steps[-1][1]]))
        # An identity antisymmetrizes one index more than there are dimensions.
        searched = weight <= _SEARCHED_WEIGHT and not e.dimension
        dimensions = range(_lowest_dimension(e), weight * searched)
        for changes, words in steps:
            if changes and (found := test(**changes)):
                yield from (f.sentence(*words) for f in found)
                return
        for changes, words in steps:
            found, top = [], 0
            # An identity holds in every lower dimension too.
            for d in dimensions:
                if not (here := test(dimension=d, **changes)) or (found and here != found):
                    break
                found, top = here, d
            if found:
                where = f"in dimension {top}" + " and below" * (top > dimensions.start)
                yield from (f.sentence(where, *words) for f in found)
                return

    def explained(self, found: Expression, search: Search) -> tuple[list[Finding], list[str]]:
        """What would make the formula right in its own setting, and sentences on other ones."""
        e, names = self.given, self.given.free_indices
        weight = 2 * self.k + len(names)
        small = weight + (2 if e.symmetrized else len(names)) <= _SEARCHED_WEIGHT
        equal = Finding(Fraction(1))

        def vanishes(**changes: object) -> list[Finding]:
            with suppress(HeatKError):
                return [] if simplify(found.replace(**changes)) else [equal]
            return []

        own = self._findings(e, search)
        dressed = search.van_vleck == "included"
        if not own and len(names) > 1 and (dressed or weight <= _DRESSED_WEIGHT):
            own = self._findings(
                e, replace(search, van_vleck="factored" if dressed else "included")
            )
        hints = list(self._weaker(vanishes)) if small or len(found.terms) <= _SHORT else []
        orders = list(permutations(names))[1:] if len(names) <= _PERMUTED else []
        orders = [] if e.symmetrized or (own and not small) else orders
        words = {o: f"if the derivatives are {' '.join(o)}, outermost first" for o in orders}
        for order in orders:
            if not self.difference(e.replace(free_indices=order)):
                hints.append(equal.sentence(words[order]))
        if small and not own and not hints:
            for order in orders:
                findings = self._findings(e.replace(free_indices=order), search)
                hints += (f.sentence(words[order]) for f in findings)
            hints = hints or list(self._weaker(lambda **c: self._findings(e.replace(**c), search)))
        return own, hints


def _with_trace(
    given: Expression, trace: Trace, chosen: Convention, xi: object, setting: Setting
) -> Comparison:
    """The formula against a field's coefficient, in the setting of both."""
    known = trace(chosen, xi, setting)
    setting = Setting.of(known) | setting
    given, known = (setting.around(e.replace(convention=known.convention)) for e in (given, known))
    if not (found := decided(reduced(given - known, setting))):
        return Comparison(found)

    def ratio(more: Setting) -> Fraction | None:
        a, b = (reduced(e, setting | more) for e in (given, known))
        number = a.terms[0].coefficient / b.terms[0].coefficient if a and b else Fraction(1)
        return None if reduced(a - b * number, setting | more) else number

    weaker = [(Setting(integrated=True), "up to a total derivative")] * (not setting.integrated)
    if not setting.dimension:
        weaker += [(more | Setting((), 4), f"{words} in dimension 4") for more, words in weaker]
        weaker.insert(0, (Setting((), 4), "in dimension 4"))
    for more, words in [(Setting(), ""), *weaker]:
        with suppress(HeatKError):
            if (number := ratio(more)) is not None:
                return Comparison(found, hints=(Finding(number).sentence(*filter(None, [words])),))
    return Comparison(found)


def compared(
    formula: Expression | str,
    entry: Entry,
    convention: str | Convention | None,
    xi: object,
    setting_in: Callable[[Convention, Declarations], Setting],
    force: bool,
    declared: Declarations = NOTHING,
    trace: Trace | None = None,
) -> Comparison:
    """`compare`, with the general entry or else with a field's `trace`."""
    notes: tuple[str, ...] = ()
    if isinstance(formula, Expression):
        given, chosen = checked(formula), resolve(convention or formula.convention)
        if chosen == formula.convention.replace(xi=chosen.xi):
            chosen = formula.convention
        names = list(given.free_indices)
    else:
        chosen = resolve(convention or "avramidi")
        given, notes = read_equation(formula, chosen, entry, declared)
        names = sorted(given.free_indices, key=_alphabetical)
    if not given:
        names = [f"u{i + 1}" for i in range(entry.derivatives)]
    if len(names) != entry.derivatives:
        raise HeatKError(
            f"The formula has {len(names)} free indices ({', '.join(names) or 'none'}), but the "
            f"entry has {entry.derivatives} derivatives. Give N = {len(names)} after K."
        )
    setting = setting_in(chosen, declared | given.declared)
    if setting.integrated and names:
        raise HeatKError("Only an entry without derivatives can be integrated.")
    setting = Setting.of(given) | setting
    given = setting.around(given).replace(
        free_indices=names, symmetrized=entry.symmetrized or given.symmetrized, k=None
    )
    coupling = "xi" if xi is None and _has_xi(given) else xi
    if xi is not None:
        given = with_xi(given, resolve(chosen, xi).xi)
    if trace:
        return replace(_with_trace(given, trace, chosen, coupling, setting), notes=notes)
    case = _Case(given, resolve(chosen, coupling), entry.k, force)
    with working(f"comparing with the entry {entry.name}"):
        found = decided(case.difference(given, weyl=setting.weyl))
        if not found:
            return Comparison(found, notes=notes)
        search = Search(chosen, coupling, entry.k, entry.derivatives, chosen.van_vleck)
        own, hints = case.explained(found, search)
    matches = [f for f in own if f.ratio == 1 and f.convention in conventions()]
    hints = [f.sentence() for f in own if f not in matches] + hints
    return Comparison(found, tuple(f.convention for f in matches), tuple(hints), notes)
