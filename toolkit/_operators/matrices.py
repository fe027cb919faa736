"""Matrices between blocks, whose entries are sums of tensors with starred factors on their legs.

A matrix's free indices are Greek, so that no summed index can meet them.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from itertools import combinations, count, permutations, product
from math import factorial, prod

from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._tensors import Declarations, Tensor, all_tensors, own_tensors
from heatk._terms import Factor, Term, merged, renamed, scaled
from heatk.algebra import Setting, reduced, with_values

from .._core.terms import differentiated, primed
from .fibres import EPSILON, GAMMA, GAMMA5, ONE, Block, exchange_sign, reordered

# The terms for each block of a row and of a column.
Matrix = dict[tuple[str, str], list[Term]]
PLANE = ("mu", "nu")
# The algebra holds forms up to this degree.
MAX_LEGS = 6
MAX_TERMS = 200_000
_marks = count()


class Extended(Declarations):
    """Declarations, and some tensors that a user could not declare."""

    def __init__(self, declared: Declarations, tensors: Iterable[Tensor]) -> None:
        table = {**all_tensors(declared), **{tensor.name: tensor for tensor in tensors}}
        self._fill({"_table": table, "parameters": declared.parameters})

    @property
    def tensors(self) -> dict[str, dict[str, object]]:
        """The names, for messages."""
        return {tensor.letter: {} for tensor in own_tensors(self)}


def term_of(number: Fraction | int, *factors: str) -> Term:
    """A term from words such as "Ric a b": a tensor, then its indices."""
    split = map(str.split, factors)
    return Term(Fraction(number), tuple(Factor(name, (), tuple(own)) for name, *own in split))


def added(*matrices: Matrix) -> Matrix:
    """The sum."""
    total: Matrix = defaultdict(list)
    for matrix in matrices:
        for key, terms in matrix.items():
            total[key] += terms
    return dict(total)


def multiple(matrix: Matrix, *numbers: Term | Fraction | int) -> Matrix:
    """The matrix times a sum of numbers, or of terms without factors."""
    sums = [n if isinstance(n, Term) else scaled(ONE, n) for n in numbers]
    return {key: [scaled(t, c, p) for t in ts for c, _, p in sums] for key, ts in matrix.items()}


def with_indices(matrix: Matrix, **names: str) -> Matrix:
    """The matrix with its free indices renamed."""
    return {k: [Term(c, renamed(f, names), p) for c, f, p in ts] for k, ts in matrix.items()}


def derivative(matrix: Matrix, index: str) -> Matrix:
    """The derivative with the Levi-Civita and gauge connections."""
    return {key: differentiated(terms, [index]) for key, terms in matrix.items()}


def split(factors: Iterable[Factor]) -> tuple[list[Factor], dict[str, tuple[str, ...]]]:
    """The tensors of a term, and the legs of each factor that acts on spin."""
    tensors, legs = [], {}
    for factor in factors:
        if factor.tensor[0] == "*" and factor.tensor != EPSILON:
            legs[factor.tensor] = factor.indices
        else:
            tensors.append(factor)
    return tensors, legs


def _joined(tensors: Iterable[Factor], legs: Mapping[str, tuple[str, ...]]) -> tuple[Factor, ...]:
    starred = (Factor(k, (), own) for k, own in sorted(legs.items()) if own or k == GAMMA5)
    return (*tensors, *starred)


def term_product(x: Term, y: Term, column: Block, dimension: int | None) -> Iterator[Term]:
    """The product in normal order, without what vanishes on the block of the column."""
    (left, a), (right, b) = split(x.factors), split(y.factors)
    number = y.coefficient * (-1) ** (len(b.get(GAMMA, ())) * (GAMMA5 in a))
    base, room = scaled(x, number, y.parameters), dict(column.species)
    sums = [
        [
            (sign, pairs, {GAMMA: theirs + ours[::-1]})
            for sign, pairs, ours, theirs in reordered(a.get(GAMMA, ())[::-1], b.get(GAMMA, ()), -1)
            if len(ours + theirs) <= (dimension or 0)
        ]
    ]
    for species in sorted({kind[:-1] for kind in (*a, *b) if kind[-1] in "+-"}):
        up, down = species + "+", species + "-"
        ways = reordered(a.get(down, ()), b.get(up, ()), exchange_sign(up))
        sums.append(
            [
                (sign, pairs, {up: a.get(up, ()) + theirs, down: b.get(down, ()) + ours})
                for sign, pairs, ours, theirs in ways
                if len(b.get(down, ()) + ours) <= room.get(species[1:], 0)
            ]
        )
    chiral: dict[str, tuple[str, ...]] = {GAMMA5: ()} if (GAMMA5 in a) != (GAMMA5 in b) else {}
    for choice in product(*sums):
        metrics = (Factor("g", (), pair) for _, pairs, _ in choice for pair in pairs)
        legs = {kind: own for *_, part in choice for kind, own in part.items()} | chiral
        sign = prod(way[0] for way in choice)
        yield Term(base.coefficient * sign, _joined([*left, *right, *metrics], legs), base[2])


def acting(term: Term, row: Block, rows: Sequence[str], column: Block, own: Sequence[str]) -> Term:
    """The term that takes the column's components `own` to the row's components `rows`."""
    tensors, legs = split(term.factors)
    for block, indices, end in (row, list(rows), "+"), (column, list(own), "-"):
        for species, size in block.species:
            legs[f"*{species}{end}"], indices = tuple(indices[:size]), indices[size:]
    states = prod(factorial(size) for _, size in row.species)
    term = Term(term.coefficient / states, _joined(tensors, legs), term.parameters)
    return _without_idle_legs(term, column)


def _without_idle_legs(term: Term, column: Block) -> Term:
    """A creator that is contracted with an annihilator counts the particles that are left."""
    (tensors, legs), number = split(term.factors), 1
    for species, size in column.species:
        ups, downs = (list(legs.get(f"*{species}{end}", ())) for end in "+-")
        for index in [i for i in reversed(ups) if i in downs]:
            passed = len(ups) - ups.index(index) + len(downs) - downs.index(index)
            ups.remove(index)
            downs.remove(index)
            number *= exchange_sign(f"*{species}+") ** passed * (size - len(downs))
            legs |= {f"*{species}+": tuple(ups), f"*{species}-": tuple(downs)}
            term = term._replace(factors=_joined(tensors, legs))
    return scaled(term, number)


def _with_idle_legs(term: Term, column: Block) -> Term:
    """The term with a leg for every index, as the identities of a dimension need."""
    (tensors, legs), number = split(term.factors), term.coefficient
    for species, size in column.species:
        idle = tuple(f"{species}'{n}" for n in range(len(legs.get(f"*{species}-", ())), size))
        legs |= {kind: legs.get(kind, ()) + idle for kind in (f"*{species}+", f"*{species}-")}
        number /= factorial(len(idle))
    return Term(number, _joined(tensors, legs), term.parameters)


def _paired(term: Term) -> Term:
    """R_{a c b d} between antisymmetric legs a and b is R_{a b c d} / 2, which shows that."""
    tensors, legs = split(term.factors)
    number = term.coefficient
    owner = {i: kind for kind, own in legs.items() if exchange_sign(kind) < 0 for i in own}
    for place, (name, derivatives, indices) in enumerate(tensors):
        kinds = [owner.get(index, n) for n, index in enumerate(indices)]
        if name == "Riem" and kinds[0] != kinds[1] and kinds[2] != kinds[3]:
            for i, j in [(i, j) for i in (0, 1) for j in (2, 3) if kinds[i] == kinds[j]][:1]:
                order = indices[i], indices[j], indices[1 - i], indices[5 - j]
                tensors[place] = Factor(name, derivatives, order)
                number *= Fraction((-1) ** (i + j), 2)
    return Term(number, _joined(tensors, legs), term.parameters)


def _with_one_epsilon(term: Term) -> Iterator[Term]:
    """The product of two epsilons is a determinant of metrics."""
    places = [n for n, factor in enumerate(term.factors) if factor.tensor == EPSILON][:2]
    if len(places) < 2:
        yield term
        return
    a, b = (term.factors[n].indices for n in places)
    rest = tuple(factor for n, factor in enumerate(term.factors) if n not in places)
    for order in permutations(range(4)):
        sign = (-1) ** sum(i > j for i, j in combinations(order, 2))
        metrics = tuple(Factor("g", (), (a[i], b[j])) for i, j in enumerate(order))
        yield from _with_one_epsilon(Term(sign * term.coefficient, rest + metrics, term.parameters))


@cache
def _stand_ins(
    declared: Declarations, used: frozenset[tuple[str, int]]
) -> tuple[dict[tuple[str, int], str], Declarations]:
    """A declared tensor with the symmetry of each starred factor."""
    free = (f"Legs{n}" for n in count() if f"Legs{n}" not in set(declared))
    names = {key: next(free) for key in sorted(used) if key[0][0] == "*"}
    known = {name: kind for name, kind in declared.tensors.items() if name in dict(used)}
    for (kind, rank), name in names.items():
        high = "symmetric-tensor" if exchange_sign(kind) > 0 else f"{rank}-form"
        known[name] = {"type": ("scalar", "vector", high)[min(rank, 2)]}
    plain = Declarations(known, declared.parameters)
    return names, Extended(plain, [plain[name].replace(weight=0) for name in names.values()])


class Matrices:
    """The algebra of matrices on some blocks, in a setting."""

    def __init__(
        self,
        blocks: Mapping[str, Block],
        declared: Declarations,
        setting: Setting,
        values: Mapping[str, Fraction | int] = {},
    ) -> None:
        self.blocks, self.declared, self.setting = blocks, declared, setting
        self.dimension = dimension = setting.dimension
        self._values = {**values, **({"d": dimension} if dimension else {})}
        # What holds for constant fields does not for the stand-ins, nor that for a general d
        # in one or two dimensions.
        later = {"covariantly-constant"}
        later |= {"einstein", "maximally-symmetric"} if dimension in (1, 2) else set()
        names = {*setting.assumptions} - later
        if not setting.sector.curved:
            names = names - {"einstein", "maximally-symmetric"} | {"flat"}
        self._early = Setting(names)
        self.identity: Matrix = {(name, name): [ONE] for name in blocks}
        self.projector = dict(self.identity)
        for name in (name for name, block in blocks.items() if block.traceless):
            trace = term_of(Fraction(-1, 2), "*b+ a a", "*b- b b")
            self.projector[name, name] = [ONE, *self.valued([scaled(trace, 1, [("d", -1)])])]

    def valued(self, terms: Iterable[Term]) -> tuple[Term, ...]:
        """The terms with the numbers that there are for parameters."""
        return with_values(terms, self._values) if self._values else tuple(terms)

    def reduced(
        self, terms: Sequence[Term], free: Sequence[str], further: Setting | None = None
    ) -> list[Term]:
        """A sum reduced by what is quick to use, with a tensor for each starred factor."""
        if self.dimension == 4:
            terms = [one for term in terms for one in _with_one_epsilon(term)]
        used = frozenset((f[0], len(f[2])) for f in {f for term in terms for f in term.factors})
        names, declared = _stand_ins(self.declared, used)
        if names:
            new = cache(lambda f: f._replace(tensor=names.get((f[0], len(f[2])), f[0])))
            terms = [Term(c, tuple(map(new, fs)), p) for c, fs, p in terms]
        setting = self._early | further if further else self._early
        found = self.valued(reduced(Expression(terms, free, declared=declared), setting).terms)
        back = {name: kind for (kind, _), name in names.items()}
        old = cache(lambda f: f._replace(tensor=back.get(f[0], f[0])))
        return [Term(c, tuple(map(old, fs)), p) for c, fs, p in found]

    def _entry(self, terms: Iterable[Term], column: Block, free: Sequence[str]) -> list[Term]:
        small: list[Term] = []
        large: list[Term] = []
        constant = self.setting.sector.constant
        for term in terms:
            legs = max(map(len, split(term.factors)[1].values()), default=0)
            if not (constant and any(f.derivatives for f in term.factors)):
                (small if legs <= MAX_LEGS else large).append(term)
        found = self.reduced(small, free)
        shorter = [_without_idle_legs(term, column) for term in found]
        if shorter != found:
            shorter = self.reduced(shorter, free)
        return list(merged(map(_paired, [*shorter, *self.valued(large)])))

    def simplified(self, matrix: Matrix, free: Sequence[str] = ()) -> Matrix:
        """The matrix with like terms added, and without the entries that vanish."""
        entries = ((k, self._entry(ts, self.blocks[k[1]], free)) for k, ts in matrix.items() if ts)
        return {key: terms for key, terms in entries if terms}

    def vanishes(self, matrix: Matrix, free: Sequence[str] = ()) -> bool:
        """Whether a matrix is zero, by the identities of the dimension too."""
        for (_, column), terms in self.simplified(self.times(matrix, self.projector), free).items():
            if not self.dimension or self.blocks[column].rank > MAX_LEGS:
                return False
            whole = [_with_idle_legs(term, self.blocks[column]) for term in terms]
            if self.reduced(whole, free, Setting((), self.dimension)):
                return False
        return True

    def times(self, *matrices: Matrix) -> Matrix:
        """The product. A free index that two of them share is summed."""
        *rest, total = matrices
        for matrix in reversed(rest):
            found: Matrix = defaultdict(list)
            for (row, middle), (other, column) in product(matrix, total):
                if middle == other:
                    size = len(matrix[row, middle]) * len(total[other, column])
                    if size + len(found[row, column]) > MAX_TERMS:
                        raise HeatKError(
                            f"A product of the operator's matrices has more than {MAX_TERMS:,} "
                            "terms. Write it with fewer terms or factors, or ask for a lower k."
                        )
                    left = primed(matrix[row, middle], f"'{next(_marks)}")
                    for x, y in product(left, primed(total[other, column], f"'{next(_marks)}")):
                        found[row, column] += term_product(
                            x, y, self.blocks[column], self.dimension
                        )
            total = dict(found)
        return total

    def commutator(self, a: Matrix, b: Matrix) -> Matrix:
        """a b - b a."""
        return added(self.times(a, b), multiple(self.times(b, a), -1))

    def projected(self, matrix: Matrix) -> Matrix:
        """What the matrix does between traceless tensors. It commutes with the projector."""
        if self.projector == self.identity:
            return matrix
        plain = {
            key: [t for t in matrix.get(key, ()) if not split(t.factors)[1]]
            for key in self.identity
        }
        rest = {k: [t for t in ts if t not in plain.get(k, ())] for k, ts in matrix.items()}
        return added(plain, self.times(self.projector, rest, self.projector))

    def curvature(self, charged: bool) -> Matrix:
        """[nabla_mu, nabla_nu] of the Levi-Civita connection, and of the gauge field."""
        riemann = "Riem a b mu nu"
        return {
            (name, name): [term_of(1, riemann, f"*{s}+ a", f"*{s}- b") for s, _ in block.species]
            + [term_of(Fraction(1, 4), riemann, GAMMA + " a b")] * block.spinor
            + [term_of(1, "F mu nu")] * charged
            for name, block in self.blocks.items()
        }
