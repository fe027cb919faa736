"""What covariantly constant fields obey: [nabla_a, nabla_b] T = 0 for every field T.

These conditions have no derivatives, and any fields that meet them extend to constant ones on a
symmetric space. So their multiples are all the identities that there are.
"""

from collections.abc import Iterator
from itertools import combinations, product
from math import prod

from .._monomials.encoding import FIELD, HEAD, PAIRS, RIEMANN, Kind, kind_of, parts
from .._monomials.enumeration import blocks, metric_products
from .._monomials.straighten import local_basis
from .rules import Rules
from .span import Relation

_SUMMED = bytes([PAIRS - 1])


def _commutator(factor: bytes, pair: bytes, charged: bool) -> Relation:
    """[nabla_a, nabla_b] of a factor without derivatives, where `pair` is a b."""
    kind, slots, _ = parts(factor)
    terms: Relation = [
        (RIEMANN(slots[i : i + 1] + _SUMMED + pair) + kind(slots[:i] + _SUMMED + slots[i + 1 :]), 1)
        for i in range(kind.rank)
    ]
    if kind.matrix and charged:
        terms += [(FIELD(pair) + factor, 1), (factor + FIELD(pair), -1)]
    return terms


def _conditions(kind: Kind, labels: bytes, charged: bool) -> Iterator[Relation]:
    """Every commutator that has these sorted labels."""
    for a, b in combinations(dict.fromkeys(labels), 2):
        rest = labels.replace(bytes([a]), b"", 1).replace(bytes([b]), b"", 1)
        for factor in local_basis(kind.head() + rest):
            yield _commutator(factor, bytes((a, b)), charged)


def conditions(rules: Rules, shape: bytes, labels: bytes, marks: bytes) -> Iterator[Relation]:
    """The conditions for a shape in which one head has two derivatives, and the others none."""
    charged = rules.sector.field == "matrix"
    for metrics, left in metric_products(labels):
        for block in blocks(marks + shape, left):
            options: list[list[Relation]] = []
            for content in block.contents:
                kind = kind_of(content)
                if content[:HEAD] == kind.head():
                    options.append([[(f, 1)] for f in local_basis(content) if rules.keeps(f)])
                else:
                    options.append(list(_conditions(kind, content[HEAD:], charged)))
            for sums in product(*options):
                yield [
                    (metrics + b"".join(f for f, _ in terms), prod(c for _, c in terms))
                    for terms in product(*sums)
                ]
