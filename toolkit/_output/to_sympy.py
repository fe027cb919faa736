"""SymPy tensor expressions."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from math import factorial, prod
from typing import Any

from sympy import Add, Expr, I, Integer, Mul, Rational, Symbol, expand, sympify
from sympy.combinatorics.tensor_can import (
    bsgs_direct_product,
    get_symmetric_group_sgs,
    riemann_bsgs,
)
from sympy.tensor.tensor import TensAdd as PlainSum
from sympy.tensor.tensor import (
    TensExpr,
    TensMul,
    Tensor,
    TensorHead,
    TensorIndex,
    TensorIndexType,
    TensorSymmetry,
    canon_bp,
)

from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._formal import written_out
from heatk._parameters import value_of
from heatk._terms import Factor, Term
from heatk._wellformed import checked

from .heads import Head, Heads, slot_groups

# SymPy has no symmetrizer, and would need many minutes for a longer written-out sum.
MAX_WRITTEN_TERMS = 200_000
# SymPy's group 0 commutes with everything, and its group 2 only with group 0.
_COMMUTING, _MATRIX = 0, 2


class _Coeff(Integer):  # type: ignore[misc]
    """A method that is also the number 1, which SymPy's own code expects of a sum's `coeff`."""

    __slots__ = ("_of",)

    def __new__(cls, of: Any) -> Any:
        one = Expr.__new__(cls)
        one.p, one._of = 1, of
        return one

    def __call__(self, x: Any, n: int = 1) -> Any:
        """The coefficient of a power of symbols, or of one whole product of tensors."""
        x, total = sympify(x), []
        if is_tensor := isinstance(x, TensExpr):
            x = canon_bp(prod([x] * n))
        for term in self._of.args:
            tensors = isinstance(term, TensExpr)
            scalar, rest = (term.coeff, term.nocoeff) if tensors else (term, 1)
            if not is_tensor:
                total.append(expand(scalar).coeff(x, n) * rest)
            elif tensors and (same := canon_bp(rest)).nocoeff == x.nocoeff:
                total.append(expand(scalar * same.coeff / x.coeff))
        return _summed(total)


class TensAdd(PlainSum):  # type: ignore[misc]
    """SymPy's sum of tensors, and equal to it, but with the `coeff(x)` of its other sums."""

    @property
    def coeff(self) -> Any:
        """Call it with a power of symbols, or with a product of tensors."""
        return _Coeff(self)

    def expand(self, *args: Any, **hints: Any) -> Any:
        """SymPy's expansion, which keeps `coeff`."""
        plain = PlainSum(*self.args).expand(*args, **hints)
        return TensAdd(*plain.args) if isinstance(plain, PlainSum) else plain

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PlainSum) and bool(self.args == other.args)

    def __hash__(self) -> int:
        return hash(PlainSum(*self.args))


def _summed(terms: list[Any]) -> Any:
    tensors = [term for term in terms if isinstance(term, TensExpr)]
    scalar = Add(*(term for term in terms if not isinstance(term, TensExpr)))
    return TensAdd(scalar, *tensors) if tensors else scalar


@cache
def index_type(dimension: int | None) -> Any:
    """The type of every index. Its metric is symmetric."""
    return TensorIndexType("L", "L", dim=dimension or Symbol("d"), metric_name="g")


@cache
def tensor_head(head: Head, dimension: int | None) -> Any:
    """The head, with the symmetries of its slots."""
    indices = index_type(dimension)
    if head.tensor.name == "g":
        return indices.metric
    symmetry = None
    if head.rank:
        group = None
        for kind, size in slot_groups(head):
            part = (
                riemann_bsgs
                if kind == "riemann"
                else get_symmetric_group_sgs(size, kind == "antisymmetric")
            )
            group = part if group is None else bsgs_direct_product(*group, *part)
        symmetry = TensorSymmetry(*group or ())
    comm = _MATRIX if head.tensor.matrix else _COMMUTING
    return TensorHead(head.name, [indices] * head.rank, symmetry, comm)


def is_symbol(head: Head) -> bool:
    """Is it a commuting scalar? As a tensor without slots, its square would break canon_bp."""
    return not (head.rank or head.tensor.matrix)


def explicit(e: Expression) -> Expression:
    """The expression with its symmetrization written out."""
    e = checked(e)
    size = factorial(len(e.free_indices)) * len(e.terms)
    if e.symmetrized and size > MAX_WRITTEN_TERMS:
        raise HeatKError(
            f"SymPy needs the symmetrization written out, which makes {size:,} terms; the limit is "
            f"{MAX_WRITTEN_TERMS:,}. Use the format form, cadabra or wolfram, or take "
            "e.replace(symmetrized=False), the sum before the average."
        )
    return written_out(e)


def _parameter(name: str, dimension: int | None) -> Any:
    known = {"d": index_type(dimension).dim, "i": I}
    return value_of(name, lambda parameter: known.get(parameter, Symbol(parameter)))


def _coefficients(terms: Iterable[Term], e: Expression) -> dict[tuple[Factor, ...], list[Any]]:
    """The scalar addends in front of each product of tensors."""
    found: dict[tuple[Factor, ...], list[Any]] = {}
    head_of = Heads(e)
    for number, factors, parameters in terms:
        if any(f.derivatives and e.declared[f.tensor].constant for f in factors):
            continue
        scalars = [Symbol(head_of(f).name) for f in factors if is_symbol(head_of(f))]
        scalars += [_parameter(name, e.dimension) ** power for name, power in parameters]
        product = Mul(Rational(number.numerator, number.denominator), *scalars)
        found.setdefault(tuple(f for f in factors if not is_symbol(head_of(f))), []).append(product)
    return found


def to_sympy(e: Expression) -> Any:
    """The sum with lower free indices. Of a trace or an integral, what stands under it."""

    @cache
    def index(name: str, up: bool) -> Any:
        return TensorIndex(name, index_type(e.dimension), up)

    @cache
    def tensor(head: Head, slots: tuple[tuple[str, bool], ...]) -> Any:
        return Tensor(tensor_head(head, e.dimension), [index(*slot) for slot in slots])

    products, head_of = [], Heads(e)
    for factors, addends in _coefficients(explicit(e).terms, e).items():
        # Summed indices get the names that SymPy would give them, which saves it the renaming.
        lower = {name: name for name in e.free_indices}
        tensors = []
        for factor in factors:
            slots = []
            for name in factor.derivatives + factor.indices:
                first = name not in lower
                slots.append(
                    (lower.setdefault(name, f"L_{len(lower) - len(e.free_indices)}"), first)
                )
            tensors.append(tensor(head_of(factor), tuple(slots)))
        scalar = Add(*addends)
        products.append(TensMul(scalar, *tensors).doit(deep=False) if tensors else scalar)
    return _summed(products)
