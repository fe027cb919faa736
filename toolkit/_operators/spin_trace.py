"""Put an operator's own potential and curvature into a table, and take the trace over its spin."""

import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import product

from heatk._errors import HeatKError, HeatKWarning
from heatk._expression import Expression
from heatk._limits import MAX_WEIGHT
from heatk._parameters import Powers
from heatk._tensors import weight
from heatk._terms import Factor, Term, merged, no_collector, renamed, scaled, written_indices
from heatk.algebra import Setting
from heatk.generator._progress import Progress

from .._core.terms import primed
from .fibres import EPSILON, GAMMA, GAMMA5, ONE, Pairings, Shape, exchange_sign, pairings
from .laplace import Laplacian
from .matrices import PLANE, Matrix, split, with_indices

# So many products of terms take about a minute.
MAX_PRODUCTS = 500_000
# So many terms are reduced at a time.
_BATCH = 100_000


class _Sum:
    """The terms of a matrix's entry that have one shape, at one place of a product.

    Their legs are the indices 0, 1, ... until a pairing names them.
    """

    def __init__(self, shape: Shape, chiral: bool) -> None:
        self.shape, self.chiral = shape, chiral
        self.size = sum(len(legs) for _, legs in shape)
        self.gammas = len(dict(shape).get(GAMMA, ()))
        self.terms: list[Term] = []
        self.named = cache(self._named)

    def _named(self, legs: tuple[str, ...]) -> list[Term]:
        names = {str(n): leg for n, leg in enumerate(legs)}
        return [Term(c, renamed(factors, names), p) for c, factors, p in self.terms]


# gamma5 is epsilon_{a b c d} gamma_a gamma_b gamma_c gamma_d / 24.
_GAMMA5 = _Sum(((GAMMA, (0, 0, 0, 0)),), False)
_GAMMA5.terms.append(Term(Fraction(1, 24), (Factor(EPSILON, (), tuple("0123")),)))
# For the block of a row, those of the columns, each with a sum.
_Placed = dict[str, list[tuple[str, _Sum]]]


@cache
def _powers(powers: Powers) -> Term:
    return scaled(ONE, 1, powers)


class _Trace:
    """The trace of products of one operator's matrices."""

    def __init__(self, laplacian: Laplacian) -> None:
        self._laplacian, self._m = laplacian, laplacian.algebra
        self._derived, self._placed = cache(self._derive), cache(self._place)
        self._pairings = cache(self._pair)
        self.odd_words = False

    def _derive(self, factor: Factor) -> Matrix:
        """The matrix that a table's factor stands for."""
        own, m = self._laplacian, self._m
        if factor.derivatives:
            inner = self._derived(factor._replace(derivatives=factor.derivatives[1:]))
            matrix = own.derivative(inner, factor.derivatives[0])
            indices = written_indices([factor])
            free = [index for index in indices if indices.count(index) == 1]
            # Leibniz's rule alone leaves nothing to add up, unless Ric is constant.
            special = m.setting.curvature in ("constant", "einstein", "ricci-flat")
            return m.simplified(matrix, free) if own.connection or special else matrix
        if factor.tensor == "F":
            return with_indices(own.curvature, **dict(zip(PLANE, factor.indices, strict=True)))
        if factor.tensor == GAMMA5:
            return {key: [ONE._replace(factors=(factor,))] for key in m.identity}
        return own.potential if factor.tensor == "Q" else own.projector

    def _shaped(self, term: Term) -> tuple[Shape, bool, Term]:
        tensors, legs = split(term.factors)
        # For each index, its tensor's pair of slots and their sign under an exchange.
        slots: dict[str, tuple[object, int]] = {}
        for place, (name, derivatives, indices) in enumerate(tensors):
            symmetry = "antisymmetric" if name == EPSILON else self._m.declared[name].symmetry
            slots |= {index: (index, 0) for index in derivatives}
            for n, index in enumerate(indices):
                pair = place, n // 2 * (symmetry == "riemann")
                slots[index] = pair, 1 if symmetry == "symmetric" else -1
        chiral, written = legs.pop(GAMMA5, None) is not None, written_indices(term.factors)
        shape, names, number = [], {}, 0
        for kind, own in sorted(legs.items()):
            alike: dict[object, int] = {}
            numbers = []
            for index in own:
                summed = index in slots and written.count(index) == 2
                fits = summed and slots[index][1] == exchange_sign(kind)
                numbers.append(alike.setdefault(slots[index][0] if fits else number, len(alike)))
                if summed:
                    names[index] = str(number)
                else:
                    tensors.append(Factor("g", (), (index, str(number))))
                number += 1
            shape.append((kind, tuple(numbers)))
        return tuple(shape), chiral, term._replace(factors=renamed(tensors, names))

    def _place(self, factor: Factor, place: int) -> _Placed:
        """A table's factor as sums, with summed indices that no other place has."""
        own = dict.fromkeys(factor.indices + factor.derivatives[::-1])
        names = {index: f"rho{n}" for n, index in enumerate(own)}
        back = {new: old for old, new in names.items()}
        sums: dict[tuple[str, str, Shape, bool], _Sum] = {}
        for key, terms in self._derived(renamed([factor], names)[0]).items():
            for term in primed(terms, f"@{place}"):
                shape, chiral, term = self._shaped(term)
                if (*key, shape, chiral) not in sums:
                    sums[*key, shape, chiral] = _Sum(shape, chiral)
                named = term._replace(factors=renamed(term.factors, back))
                sums[*key, shape, chiral].terms.append(named)
        placed: _Placed = defaultdict(list)
        for (row, column, *_), found in sums.items():
            placed[row].append((column, found))
        return placed

    def _pair(self, shapes: tuple[Shape, ...], block: str) -> Pairings:
        dimension = self._m.dimension or 0
        gammas = sum(len(legs) for shape in shapes for kind, legs in shape if kind == GAMMA)
        self.odd_words |= bool(gammas % 2 and dimension % 2 and gammas >= dimension)
        return pairings(shapes, self._m.blocks[block], self._m.dimension)

    def matrices(self, term: Term, insert: bool) -> list[_Placed]:
        """The matrices of a table's term, from left to right."""
        own = [f for f in term.factors if f.tensor in ("Q", "F")]
        own = [Factor(GAMMA5)] * insert + own + [Factor("projector")]
        return [self._placed(factor, place) for place, factor in enumerate(own)]

    def size(self, matrices: Sequence[_Placed]) -> int:
        """The number of products of terms."""
        counts = {(block, block): 1 for block in self._m.blocks}
        for matrix in matrices:
            before, counts = counts, defaultdict(int)
            for (start, row), count in before.items():
                for column, found in matrix[row]:
                    counts[start, column] += count * len(found.terms)
        return sum(count for (start, end), count in counts.items() if start == end)

    def _words(self, matrices: Sequence[_Placed]) -> Iterator[tuple[str, int, tuple[_Sum, ...]]]:
        """Each closed path through the blocks, with every gamma5 moved to its right end."""
        for start in self._m.blocks:
            paths: list[tuple[str, int, bool, tuple[_Sum, ...]]] = [(start, 1, False, ())]
            for matrix in matrices:
                paths = [
                    (
                        end,
                        -sign if chiral and s.gammas % 2 else sign,
                        chiral != s.chiral,
                        (*word, s),
                    )
                    for row, sign, chiral, word in paths
                    for end, s in matrix[row]
                ]
            for end, sign, chiral, word in paths:
                if end == start:
                    yield start, sign, (*word, _GAMMA5) if chiral else word

    def add(
        self, term: Term, matrices: Sequence[_Placed], total: dict[tuple[Term, ...], list[Term]]
    ) -> None:
        """Add the trace of a table's term to the sums that each polynomial in d multiplies."""
        tensors = tuple(f for f in term.factors if f.tensor not in ("Q", "F"))
        for block, sign, word in self._words(matrices):
            shapes = tuple(s.shape for s in word if s.shape)
            for polynomial, ways in self._pairings(shapes, block).items():
                for count, pairs in ways:
                    legs = [""] * (2 * len(pairs))
                    for a, b in pairs:
                        legs[a] = legs[b] = f"#{a}"
                    rows, at = [(term.coefficient * (sign * count), tensors, term.parameters)], 0
                    for s in word:
                        own, at = s.named(tuple(legs[at : at + s.size])), at + s.size
                        if own != [ONE]:
                            rows = [(c * x, f + y, p + z) for c, f, p in rows for x, y, z in own]
                    total[polynomial] += (
                        Term(c * (q := _powers(p)).coefficient, f, q[2]) if p else Term(c, f)
                        for c, f, p in rows
                    )


def _check_weight(laplacian: Laplacian, k: int) -> None:
    declared = laplacian.algebra.declared
    for terms in (*laplacian.potential.values(), *laplacian.curvature.values()):
        for term in terms:
            heavy = weight((f for f in term.factors if f.tensor[0] != "*"), declared)
            if k * heavy > MAX_WEIGHT:
                raise HeatKError(
                    f"The operator has a term of weight {heavy}, which gives a_{k} terms of weight "
                    f"{k * heavy}. The limit is {MAX_WEIGHT}: ask for a lower k."
                )


def spin_trace(
    table: Expression, laplacian: Laplacian, insert: bool, force: bool, progress: Progress
) -> tuple[Term, ...]:
    """The trace over spin of a scalar in Avramidi's tensors, perhaps with gamma5 in front."""
    _check_weight(laplacian, table.k or 0)
    trace, m, traced = _Trace(laplacian), laplacian.algebra, Setting(traced=True)
    words = [(term, trace.matrices(term, insert)) for term in table.terms]
    sizes = [trace.size(matrices) for _, matrices in words]
    if sum(sizes) > MAX_PRODUCTS and not force:
        raise HeatKError(
            f"The trace over spin would make {sum(sizes):,} terms; the limit is {MAX_PRODUCTS:,}. "
            "Ask for a lower k or for the integral, or pass force=True, or --force."
        )
    progress.total += sum(sizes)
    # Terms are reduced before a polynomial in d multiplies their number.
    waiting: dict[tuple[Term, ...], list[Term]] = defaultdict(list)
    done: list[Term] = []
    with no_collector():
        for place, ((term, matrices), size) in enumerate(zip(words, sizes, strict=True), 1):
            if size:
                trace.add(term, matrices, waiting)
            if place == len(words) or sum(map(len, waiting.values())) > _BATCH:
                for polynomial, terms in waiting.items():
                    found = m.reduced(terms, (), traced)
                    done += (scaled(t, c, p) for t, (c, _, p) in product(found, polynomial))
                waiting.clear()
            progress.done += size
    if trace.odd_words:
        warnings.warn(
            f"In dimension {m.dimension} there are two kinds of gamma matrices, and the trace of "
            "an odd number of them may differ in sign between the two. This is their mean.",
            HeatKWarning,
            stacklevel=4,
        )
    if "epsilon" in set(m.declared) and any(f[0] == EPSILON for t in done for f in t.factors):
        raise HeatKError("A trace with gamma5 needs the name epsilon. Declare another.")
    name = cache(lambda f: f._replace(tensor="epsilon") if f.tensor == EPSILON else f)
    return merged(Term(c, tuple(map(name, factors)), p) for c, factors, p in done)
