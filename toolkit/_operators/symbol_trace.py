"""The trace of b_k for an operator that is not of Laplace type, from its symbol."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from fractions import Fraction
from math import factorial

from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._tensors import own_tensors
from heatk._terms import Factor, Term, scaled
from heatk.algebra import Fibre, Setting, symbol_coefficient, with_values
from heatk.generator._progress import Progress

from .._core.request import Request
from .fibres import ONE, Block
from .laplace import Laplacian, multiplier
from .matrices import MAX_LEGS, Matrices
from .operator import Operator
from .rows import Row
from .spin_trace import spin_trace


def _over_spinors(
    terms: list[Term], operator: Operator, request: Request, progress: Progress
) -> tuple[Term, ...]:
    """The trace of the gamma matrices in some terms."""
    m = Matrices({"psi": Block(spinor=True)}, operator.declared, request.setting)
    row = Row((), tuple(t._replace(factors=(*t.factors, Factor("psi"))) for t in terms))
    own = Laplacian(m, multiplier({"psi": row}, m), {}, m.projector, {})
    table = Expression([ONE._replace(factors=(Factor("Q"),))])
    return spin_trace(table, own, bool(request.insert), request.force, progress)


@contextmanager
def naming_poles(field: object, request: Request) -> Iterator[None]:
    """Tell a pole of b_k from a division by zero that was typed."""
    k, d = request.k, request.setting.dimension or 0
    try:
        yield
    except HeatKError as error:
        higher = isinstance(field, Operator) and field.order > 2 and d < 2 * k
        if not (higher and f"divides by d-{d}," in str(error)):
            raise
        raise HeatKError(
            f"In dimension {d} the factor before b_{k} vanishes, and b_{k} has terms over d-{d}. "
            "Ask for another dimension, or leave it open and read off those terms."
        ) from None


def symbol_trace(
    operator: Operator, request: Request, values: Mapping[str, Fraction], progress: Progress
) -> list[Term]:
    """tr b_k in Avramidi's tensors, and with his weights (-t)^k / k!."""
    k, setting, blocks = request.k, request.setting, operator._blocks
    if max(block.rank for block in blocks.values()) > MAX_LEGS:
        raise HeatKError(f"Beyond Laplace type, the degree of a form is at most {MAX_LEGS}.")
    fibres = {n: Fibre(b.rank, b.is_form, b.traceless, b.spinor) for n, b in blocks.items()}
    factors = [
        {name: (row.indices, with_values(row.terms, values)) for name, row in rows.items()}
        for rows in operator._factors
    ]
    gammas = [
        operator._names[name]
        for name in ("gamma", "gamma5")
        if any(b.spinor for b in blocks.values())
    ]
    own = Setting(
        setting.assumptions + ("no-gauge-field",) * (not request.charged),
        setting.dimension,
        # With gamma5 in front, the matrices may not be rotated.
        traced=request.charged and not request.insert,
        integrated=setting.integrated and not request.insert,
    )
    tensors = own_tensors(operator.declared) + gammas
    with operator._at("operator"):
        found = symbol_coefficient(k, factors, fibres, tensors, own, request.force)
    return [
        scaled(term, (-1) ** k * factorial(k))
        for name, terms in found.items()
        for term in (
            _over_spinors(terms, operator, request, progress) if blocks[name].spinor else terms
        )
    ]
