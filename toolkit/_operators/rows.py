"""The rows of an operator as they are typed: one for each fluctuation, linear in them all."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from itertools import product
from math import prod
from typing import NamedTuple, Protocol

from heatk._conventions import Convention, to_standard
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._tensors import BUILT_IN, Declarations, Tensor
from heatk._terms import Factor, Term, averaged, merged, renamed, scaled
from heatk.algebra import Setting

from .._core.terms import tidied
from .._parsing.parser import parse
from .._reduction.simplify import reduced
from .._reduction.stages import in_ordinary_tensors
from .fibres import ONE, Block
from .matrices import MAX_LEGS, Extended

MAX_DEGREE = 32
# Spinors need a number for d.
DEFAULT_DIMENSION = 4
_BLOCKS = {
    "scalar": Block(),
    "vector": Block((("f", 1),)),
    "symmetric-tensor": Block((("b", 2),)),
    "traceless-tensor": Block((("b", 2),), traceless=True),
    "spinor": Block(spinor=True),
    "vector-spinor": Block((("f", 1),), spinor=True),
}
_GAMMA5 = re.compile(r"(?:\\gamma|\bgamma|γ)(?:\s*[_^]\s*(?:5|\{\s*5\s*\})|[5⁵₅])(?![0-9])")
# The parser's advice, and what helps in a row instead.
_ADVICE = {
    r"Write F_\{a b\} for .* divergence\.": "Write the fluctuation in every term, as in "
    "-Box f + m^2 f, and a product as a list.",
    r"Write it out in those, or remove it\.": "Declare it under `parameters` or `background`.",
}
# gamma_{a b} is the antisymmetrized product. Each rank is a tensor of its own.
GAMMAS = ["gamma", *(f"gamma-{rank}" for rank in range(2, MAX_LEGS + 1))]


class Row(NamedTuple):
    """(H psi)_indices in Avramidi's tensors. A term's last factor is its fluctuation."""

    indices: tuple[str, ...]
    terms: tuple[Term, ...]


class Parsed(Protocol):
    """An operator once it is read. The last of its factors is applied first."""

    convention: Convention
    declared: Declarations
    charged: bool
    _blocks: dict[str, Block]
    _names: Declarations
    _setting: Setting
    _factors: list[dict[str, Row]]

    @property
    def order(self) -> int: ...
    def _at(self, *keys: str | int) -> AbstractContextManager[None]: ...


def block_of(kind: object) -> Block:
    """The block for the type of a fluctuation."""
    if found := re.fullmatch("([0-9]{1,9})-form", str(kind)):
        if (degree := int(found[1])) > MAX_DEGREE:
            raise HeatKError(f"The degree of a form is at most {MAX_DEGREE}, not {degree}.")
        return Block((("f", degree),) * bool(degree))
    if str(kind) not in _BLOCKS:
        raise unknown("type of fluctuation", kind, [*_BLOCKS, "2-form", "3-form"])
    return _BLOCKS[str(kind)]


def names_of(declared: Declarations, blocks: Mapping[str, Block]) -> Declarations:
    """The declarations, with the fluctuations and the gamma matrices beside them."""
    own = [
        Tensor(name, block.rank, "antisymmetric" if block.is_form else "symmetric", weight=1)
        for name, block in blocks.items()
    ]
    if not {"gamma", "gamma5"} & set(declared):
        own += [
            Tensor(name, rank, "antisymmetric", weight=0, matrix=True, letter="gamma")
            for rank, name in enumerate(GAMMAS, 1)
        ]
        own.append(Tensor("gamma5", weight=0, matrix=True))
    return Extended(declared, own)


def is_gamma(factor: Factor, names: Declarations) -> bool:
    """Whether the factor is a gamma matrix, and not a field that has taken the name."""
    return factor.tensor.startswith("gamma") and not names[factor.tensor].weight


def _parsed(text: object, convention: Convention, names: Declarations) -> Expression:
    if type(text) is int:
        text = str(text)
    if not isinstance(text, str):
        raise HeatKError(f"A row is typed as text, such as -Box f, not as {type(text).__name__}.")
    try:
        e = parse(_GAMMA5.sub(" gamma5 ", text), convention, declared=names)
    except HeatKError as error:
        message = str(error)
        for usual, own in _ADVICE.items():
            message = re.sub(usual, own, message)
        raise HeatKError(message) from None
    if e.traced:
        raise HeatKError("An operator cannot hold a trace or an integral. Remove it.")
    return e


def head_of(
    text: object, blocks: Mapping[str, Block], convention: Convention, names: Declarations
) -> Factor:
    """The fluctuation and the indices that a row begins with."""
    stem = re.match(r"\\?([^\W_]*)", str(text).strip())
    if stem and stem[1].isascii() and stem[1] not in blocks:
        raise HeatKError(
            f"The row {text!s:.40} is for no fluctuation. Those under acts_on are "
            f"{', '.join(blocks)}."
        )
    e = _parsed(text, convention, names)
    match e.terms:
        case [(1, [Factor(name, (), indices) as head], ())] if name in blocks:
            if len(e.free_indices) == len(indices):
                return head
    raise HeatKError(
        f"A row begins with one fluctuation and indices that differ, as in h_{{a b}}; not {text}."
    )


def _shown(term: Term, e: Expression) -> str:
    indices = [i for f in term.factors for i in f.indices + f.derivatives]
    return str(e.replace(terms=[term], free_indices=[i for i in indices if indices.count(i) == 1]))


def _single_gammas(term: Term, names: Declarations) -> Iterator[Term]:
    """Each antisymmetrized product of gamma matrices written out."""
    sums = [
        list(averaged([ONE._replace(factors=row)], f.indices, -1))
        if (row := tuple(Factor("gamma", (), (i,)) for i in f.indices)) and is_gamma(f, names)
        else [ONE._replace(factors=(f,))]
        for f in term.factors
    ]
    for choice in product(*sums):
        number = term.coefficient * prod(part.coefficient for part in choice)
        yield Term(number, tuple(f for part in choice for f in part.factors), term.parameters)


def _linear(
    term: Term, e: Expression, row: Block, blocks: Mapping[str, Block], charged: bool
) -> Term:
    """The term with its one fluctuation last."""
    names, factors = e.declared, term.factors
    places = [place for place, factor in enumerate(factors) if factor.tensor in blocks]
    if len(places) != 1:
        raise HeatKError(
            f"The operator is not linear: the term {_shown(term, e)} has {len(places)} "
            f"fluctuations. Each term needs one of {', '.join(blocks)}; other fields go under "
            "background."
        )
    field = factors[place := places[0]]
    gammas = [f for f in factors if is_gamma(f, names)]
    matrices = [f for f in factors if names[f.tensor].matrix and f not in gammas]
    if any(names[f.tensor].matrix for f in factors[place:]):
        cause = f"has a matrix to the right of {field.tensor}. Write the fluctuation last"
    elif matrices and not charged:
        cause = "has a matrix on a gauge bundle. Add charged: true"
    elif blocks[field.tensor].spinor != row.spinor:
        cause = "mixes a spinor with a tensor, which needs a background spinor. heatk has none"
    elif gammas and not row.spinor:
        cause = f"has a gamma matrix, and {field.tensor} is no spinor. Remove it"
    else:
        return term._replace(factors=(*factors[:place], *factors[place + 1 :], field))
    raise HeatKError(f"The term {_shown(term, e)} {cause}.")


def row_of(
    head: Factor,
    text: object,
    blocks: Mapping[str, Block],
    convention: Convention,
    names: Declarations,
    charged: bool,
) -> Row:
    """One row, read and checked."""
    e = _parsed(text, convention, names)
    if e and set(e.free_indices) != set(head.indices):
        raise HeatKError(
            f"The indices do not match: the row of {head.tensor} has "
            f"{' '.join(head.indices) or 'none'}, and its terms have "
            f"{' '.join(e.free_indices) or 'none'}."
        )
    if e.symmetrized:
        e = e.replace(terms=averaged(e.terms, e.free_indices), symmetrized=False)
    terms = [
        _linear(term, e, blocks[head.tensor], blocks, charged)
        for term in in_ordinary_tensors(e).terms
        if not any(f.derivatives and not names[f.tensor].weight for f in term.factors)
    ]
    if any(f.tensor.startswith("gamma-") for term in terms for f in term.factors):
        terms = list(tidied((t for x in terms for t in _single_gammas(x, names)), head.indices))
    return Row(head.indices, merged(to_standard(terms, convention, names)))


def _vanishes(
    terms: Sequence[Term],
    free: Sequence[str],
    blocks: Mapping[str, Block],
    declared: Declarations,
    setting: Setting,
) -> bool:
    """Whether a sum is zero for all values of the fluctuations."""
    groups: dict[tuple[str, frozenset[str]], list[Term]] = defaultdict(list)
    for c, (*factors, (name, derivatives, indices)), powers in terms:
        # A high form is too much for the algebra, but the indices that it hands on play no part.
        idle = sorted(i for i in indices if i in free and len(indices) > MAX_LEGS)
        active = tuple(i for i in indices if i not in idle)
        order = [indices.index(i) for i in (*active, *idle)]
        sign = (-1) ** sum(a > b for n, a in enumerate(order) for b in order[n:])
        field = Factor(name, derivatives, active)
        groups[name, frozenset(idle)].append(Term(c * sign, (*factors, field), powers))
    for (name, idle_ones), own in groups.items():
        left, rank = [i for i in free if i not in idle_ones], blocks[name].rank - len(idle_ones)
        kind = f"{rank}-form" if blocks[name].is_form else "symmetric-tensor"
        kind = "traceless-tensor" if blocks[name].traceless else kind
        kind = ("scalar", "vector", kind)[min(rank, 2)]
        # As a matrix it feels F from both sides, and only the left one is meant.
        known = declared | Declarations({name: {"type": kind, "matrix": True}})
        for term in reduced(Expression(own, left, declared=known), setting).terms:
            matrices = [f.tensor for f in term.factors if known[f.tensor].matrix]
            if name not in matrices[:-1]:
                return False
    return True


def check_symmetry(
    name: str,
    row: Row,
    blocks: Mapping[str, Block],
    declared: Declarations,
    charged: bool,
    setting: Setting,
) -> None:
    """Refuse a row that lacks the symmetry of its fluctuation."""
    indices, sign = row.indices, -1 if blocks[name].is_form else 1
    if len(indices) < 2:
        return
    setting |= Setting(["no-gauge-field"] * (not charged))
    # An exchange and a cycle generate every permutation.
    moves = {(indices[1], indices[0], *indices[2:]): sign}
    moves[*indices[1:], indices[0]] = sign ** (len(indices) - 1)
    for order, parity in moves.items():
        names = dict(zip(indices, order, strict=True))
        moved = [scaled(t._replace(factors=renamed(t.factors, names)), -parity) for t in row.terms]
        if not _vanishes([*row.terms, *moved], indices, blocks, declared, setting):
            word, (left, right) = ("symmetric", "()") if sign > 0 else ("antisymmetric", "[]")
            example = f"R_{{c {left}a}} {name}_{{b{right} c}}"
            raise HeatKError(
                f"The row of {name} is not {word} in {' '.join(indices)}, as {name} is. Add the "
                f"missing terms, or use brackets, as in {example}."
            )


def in_four_dimensions(terms: Sequence[Term], names: Declarations) -> bool:
    """Whether gamma5 or epsilon stands in the terms."""
    return any(
        (f.tensor == "gamma5" and is_gamma(f, names))
        or (f.tensor == "epsilon" and names["epsilon"] is BUILT_IN.get("epsilon"))
        for term in terms
        for f in term.factors
    )
