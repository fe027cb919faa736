"""Read an operator and its result, and give their parameters values in the field."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import prod
from typing import Any, NamedTuple

from ..document import Convention, Factor, one_of
from ..modular import PrimeField

Document = Mapping[str, Any]

# The rank of each type.
TYPES = {"scalar": 0, "vector": 1, "symmetric-tensor": 2, "traceless-tensor": 2}
TYPES |= {f"{rank}-form": rank for rank in range(7)}
TYPES |= {f"symmetric-{rank}-tensor": rank for rank in range(3, 7)}
SPINORS = {"spinor": "scalar", "vector-spinor": "vector"}
CONSTANTS = {"g": 2, "epsilon": 4, "gamma": 1, "gamma5": 0}
CURVATURES = {"F": 2, "Riem": 4, "Ric": 2, "R": 0}


class Term(NamedTuple):
    coefficient: int
    factors: tuple[Factor, ...]  # in matrix order


class Row(NamedTuple):
    """One block of (H psi): its name, its free indices, and terms that end in a fluctuation."""

    name: str
    indices: tuple[str, ...]
    terms: list[Term]


class Values(NamedTuple):
    """What the names in a document stand for."""

    field: PrimeField
    parameters: dict[str, int]
    ranks: dict[str, int]

    def _power(self, symbol: str, exponent: int) -> int:
        """Of a parameter, or of a sum of them such as 2*d*y^2-3."""
        total = 0
        for sign, product in re.findall(r"([-+]?)([^-+]+)", symbol):
            value = int(sign + "1")
            for name, _, n in (word.partition("^") for word in product.split("*")):
                if not name.isdigit():
                    one_of(self.parameters, name, "a parameter")
                value *= int(self.parameters.get(name, name)) ** int(n or 1)
            total += value
        if exponent < 0 and not self.field.residue(total):
            raise ValueError(f"{symbol} is zero here: use another dimension or seed")
        return pow(total, exponent, self.field.prime)

    def terms(self, given: Iterable[Document], free: Iterable[str] = ()) -> list[Term]:
        terms = []
        for term in given:
            factors = tuple(Factor(t, tuple(d), tuple(i)) for t, d, i in term["factors"])
            for tensor, _, indices in factors:
                if len(indices) != self.ranks[one_of(self.ranks, tensor, "a tensor")]:
                    raise ValueError(f"{tensor} takes {self.ranks[tensor]} indices")
            counts = Counter([*free, *(i for f in factors for i in f.derivatives + f.indices)])
            if set(counts.values()) - {2}:
                raise ValueError(f"the indices of {term['factors']} do not match")
            powers = prod(self._power(*item) for item in term.get("parameters", {}).items())
            terms.append(Term(self.field.residue(Fraction(term["coefficient"]) * powers), factors))
        return terms


def rank_of(kind: str) -> int:
    return TYPES[one_of(TYPES, SPINORS.get(kind, kind), "a type")]


def read_product(operator: Document, values: Values) -> list[list[Row]]:
    """The operator's factors, of which the last is applied first."""
    blocks = {name: rank_of(kind) for name, kind in operator["acts_on"].items()}
    values = values._replace(ranks=values.ranks | blocks)
    return [
        [
            Row(name, tuple(row["indices"]), values.terms(row["terms"], row["indices"]))
            for name, row in rows.items()
        ]
        for rows in operator["factors"]
    ]


def order_of(rows: list[Row]) -> int:
    return max((len(t.factors[-1].derivatives) for row in rows for t in row.terms), default=0)


def depth_of(terms: Iterable[Term]) -> int:
    """The Taylor orders that the factors use up."""
    factors = [factor for term in terms for factor in term.factors]
    return max((len(f.derivatives) + 2 * (f.tensor in CURVATURES) for f in factors), default=0)


def in_default_signs(term: Term, convention: Convention, field: PrimeField) -> Term:
    """The same term for the same operator, where +Box stands for -Box of the metric -g."""
    metric = -convention.box_sign
    multiples = {
        "g": metric,
        "Riem": metric * convention.riemann_sign,
        "Ric": convention.ricci_sign,
        "R": metric * convention.ricci_sign,
        "F": pow(field.imaginary_unit(), -convention.commutator_phase, field.prime),
        "Q": convention.potential_sign,
    }
    pairs = sum(len(f.derivatives + f.indices) for f in term.factors) // 2
    multiple = metric**pairs * prod(multiples.get(f.tensor, 1) for f in term.factors)
    return Term(field.residue(multiple * term.coefficient), term.factors)
