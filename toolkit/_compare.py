"""Is a formula equal to an entry?"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import permutations

from heatk._conventions import Convention, conventions, resolve
from heatk._entry import pointwise
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._terms import GREEK, index_order, merged

from ._compute import dcl
from ._equation import read_equation
from ._operations import with_xi
from ._simplify import decided, simplify

# Other orders of the free indices are tried up to this many.
_PERMUTED = 3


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


def compare(
    formula: Expression | str,
    k: int,
    n: int = 0,
    *,
    convention: str | Convention | None = None,
    xi: object = None,
    symmetrized: bool = False,
    trace: bool = False,
    integrated: bool = False,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
    force: bool = False,
) -> Comparison:
    """Compare a formula with DCL(k) with n derivatives: pointwise, traced or integrated.

    The free indices of a typed formula stand for the derivatives in alphabetical order, the first
    outermost. If the formula has the symbol xi, so does the entry, unless `xi` gives both a value.

    >>> print(compare("Q - 1/6 R", 1))
    equal
    """
    entry = pointwise(k, n, symmetrized)
    notes: tuple[str, ...] = ()
    if isinstance(formula, Expression):
        given, chosen = formula, resolve(convention or formula.convention)
        if chosen == formula.convention.replace(xi=chosen.xi):
            chosen = formula.convention
        names = list(given.free_indices)
    else:
        chosen = resolve(convention or "avramidi")
        given, notes = read_equation(formula, chosen, entry)
        names = sorted(given.free_indices, key=_alphabetical)
    if not given:
        names = [f"u{i + 1}" for i in range(entry.derivatives)]
    if len(names) != entry.derivatives:
        raise HeatKError(
            f"The formula has {len(names)} free indices ({', '.join(names) or 'none'}), but the "
            f"entry has {entry.derivatives} derivatives. Give N = {len(names)} after K."
        )
    if integrated and names:
        raise HeatKError("Only an entry without derivatives can be integrated.")
    given = given.replace(
        free_indices=names,
        symmetrized=symmetrized or given.symmetrized,
        traced=trace or given.traced,
        integrated=integrated or given.integrated,
    )
    coupling = "xi" if xi is None and _has_xi(given) else xi
    if xi is not None:
        given = with_xi(given, resolve(chosen, xi).xi)
    assumed = assume if isinstance(assume, str) else tuple(assume)

    def difference(e: Expression, c: Convention, order: Iterable[str] = names) -> Expression:
        known = dcl(k, *order, convention=c, xi=coupling, symmetrized=e.symmetrized, force=force)
        both = e.replace(
            terms=merged(e.terms + (-known).terms), convention=known.convention, k=None
        )
        return simplify(both, assume=assumed, dimension=dimension)

    def hints() -> Iterator[str]:
        if not given.traced and not difference(given.replace(traced=True), chosen):
            yield "It is equal under the trace."
        for order in list(permutations(names))[1:] if len(names) <= _PERMUTED else ():
            if not difference(given, chosen, order):
                yield f"It is equal if the derivatives are {' '.join(order)}, outermost first."

    if not (found := decided(difference(given, chosen))):
        return Comparison(found, notes=notes)
    others = [c for c in conventions().values() if c != chosen]
    matches = tuple(c.name for c in others if not difference(given, c))
    return Comparison(found, matches, tuple(hints()), notes)
