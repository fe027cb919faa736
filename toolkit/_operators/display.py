"""The connection and the potential of an operator, as rows like those that were typed."""

from collections.abc import Iterator, Mapping
from itertools import permutations

from heatk._conventions import from_standard
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._terms import Factor, Term, scaled
from heatk.algebra import Setting

from .._core.terms import primed, tidied
from .fibres import BOSONS, EPSILON, GAMMA, GAMMA5, ONE, Block
from .laplace import laplacian
from .matrices import MAX_LEGS, Matrices, split
from .rows import DEFAULT_DIMENSION, GAMMAS, Parsed


class Rows(Mapping[str, Expression]):
    """What a matrix makes of the fluctuations: an expression for each one's name."""

    def __init__(self, heads: Mapping[str, Expression], rows: Mapping[str, Expression]) -> None:
        self._heads, self._rows = heads, rows

    def __getitem__(self, name: str) -> Expression:
        return self._rows[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def __repr__(self) -> str:
        return "\n".join(f"{self._heads[name]}: {row}" for name, row in self.items())

    def latex(self) -> str:
        """The rows as LaTeX mathematics, without delimiters."""
        rows = (rf"{self._heads[name].latex()} &\mapsto {e.latex()}" for name, e in self.items())
        body = " \\\\\n".join(rows).replace(r"\mathrm{gamma5}", r"\gamma_5")
        return f"\\begin{{aligned}}\n{body}\n\\end{{aligned}}"

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.latex()}$"


def _applied(
    term: Term, row: Block, indices: list[str], name: str, column: Block
) -> Iterator[Term]:
    """A matrix's term on a fluctuation: each way to give its creators indices of the row."""
    tensors, legs = split(term.factors)
    ups, downs = (
        next((legs[f"*{s}{end}"] for s, _ in block.species if f"*{s}{end}" in legs), ())
        for block, end in ((row, "+"), (column, "-"))
    )
    spin = [Factor(kind, (), legs[kind]) for kind in (GAMMA, GAMMA5) if kind in legs]
    for chosen in permutations(indices, len(ups)):
        idle = [index for index in indices if index not in chosen]
        order = [indices.index(index) for index in (*chosen, *idle)]
        swaps = sum(a > b for n, a in enumerate(order) for b in order[n:])
        metrics = (Factor("g", (), pair) for pair in zip(chosen, ups, strict=True))
        factors = (*tensors, *metrics, *spin, Factor(name, (), (*downs, *idle)))
        yield scaled(term._replace(factors=factors), (-1) ** (swaps * row.is_form))


def shown(operator: Parsed, part: str, dimension: int | None) -> Rows:
    """The operator's "connection" or "potential", in its own convention's tensors."""
    blocks, names, convention = operator._blocks, operator._names, operator.convention
    if max(block.rank for block in blocks.values()) > MAX_LEGS:
        raise HeatKError(f"Forms are shown up to the degree {MAX_LEGS}.")
    setting = operator._setting | Setting((), dimension)
    if not setting.dimension and any(block.spinor for block in blocks.values()):
        setting |= Setting((), DEFAULT_DIMENSION)
    m = Matrices(blocks, operator.declared, setting)
    if (own := laplacian(operator, m, operator.charged)) is None:
        with operator._at("operator"):
            raise HeatKError(f"The operator is not of Laplace type, and so has no {part}.")
    matrix = getattr(own, part)
    # A stand-in is symmetric if its name is that of bosons.
    stars = {name: f"*{BOSONS}:{name}" for name, b in blocks.items() if BOSONS in dict(b.species)}
    stars = {name: stars.get(name, f"*:{name}") for name in blocks}
    plain = {star: name for name, star in stars.items()} | {GAMMA5: "gamma5", EPSILON: "epsilon"}

    def written(factor: Factor) -> tuple[int, Factor]:
        if factor.tensor == GAMMA:
            return 1, factor._replace(tensor=GAMMAS[len(factor.indices) - 1])
        place = 2 if factor.tensor == GAMMA5 else 3 if ":" in factor.tensor else 0
        return place, factor._replace(tensor=plain.get(factor.tensor, factor.tensor))

    heads, rows = {}, {}
    for name, block in blocks.items():
        indices = [*"abcdef"][: block.rank]
        free = indices + ["mu"] * (part == "connection")
        terms = [
            found
            for column in blocks
            for term in primed(matrix.get((name, column), ()), "'")
            for found in _applied(term, block, indices, stars[column], blocks[column])
        ]
        terms = [
            Term(c, tuple(f for _, f in sorted(map(written, fs), key=lambda x: x[0])), p)
            for c, fs, p in m.reduced(terms, free)
        ]
        converted = from_standard(tidied(terms, free), convention, names)
        rows[name] = Expression(converted, free, convention=convention, declared=names)
        head = ONE._replace(factors=(Factor(name, (), tuple(indices)),))
        heads[name] = Expression([head], indices, declared=names)
    return Rows(heads, rows)
