"""Between byte strings and the runtime's terms."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import islice

from heatk._parameters import Powers
from heatk._tensors import BUILT_IN, Tensor
from heatk._terms import Factor, Term, dummy_names, merged, scaled

from .encoding import (
    DIMENSION,
    FIRST_DECLARED,
    KINDS,
    LABELS,
    NOT_SUMMED,
    OPEN,
    POINT,
    SUMMED,
    TENSOR_NAMED,
    TRACE,
    XI,
    Kind,
    Memo,
    Sum,
    X,
    factors_of,
    kind_for,
    parts,
    renaming,
)

# Sums of monomials, each times some powers of symbols.
Groups = dict[Powers, Sum]
# A factor's tensor, derivatives and indices.
_Written = tuple[str, bytes, bytes]

_MARKS = bytes(mark[0] for mark in (TRACE, XI, DIMENSION))
_TRACES = {(t.trace_of, t.rank): name for name, t in BUILT_IN.items() if t.trace_of}


class Alphabet:
    """The kinds that stand for the tensors of one call. One that is None there vanishes."""

    def __init__(
        self, declared: Iterable[Tensor] = (), special: Mapping[str, Kind | None] = {}
    ) -> None:
        own = dict(enumerate(sorted(declared, key=lambda tensor: tensor.name), FIRST_DECLARED))
        self._tensors = TENSOR_NAMED | own
        self.kinds: dict[str, Kind | None]
        self.kinds = {name: KINDS[t.trace_of or name] for name, t in BUILT_IN.items()}
        self.kinds |= {tensor.name: kind_for(byte, tensor) for byte, tensor in own.items()}
        self.kinds |= special

    def encode(self, factors: Iterable[Factor], free: Mapping[str, int]) -> bytes | None:
        """The monomial for some factors. Summed labels are numbered in order of appearance."""
        label: dict[object, int] = {}
        out = []
        for place, (tensor, derivatives, indices) in enumerate(factors):
            if (kind := self.kinds[tensor]) is None:
                return None
            slots: Sequence[object] = indices
            if len(indices) < kind.rank:
                a, b = indices or ((place, 1), (place, 1))
                slots = ((place, 0), a, (place, 0), b)
            labels = bytes(
                free[i] if i in free else label.setdefault(i, len(label))  # type: ignore[index]
                for i in (*slots, *derivatives)
            )
            out.append(kind(labels[: kind.rank], labels[kind.rank :]))
        return b"".join(out)

    def _written(self, factor: bytes) -> tuple[_Written, bytes]:
        """A traced Riemann tensor as Ric or R, and the labels in the order in which they print."""
        _, slots, derivatives = parts(factor)
        name = self._tensors[factor[0]].name
        if (name, 2) in _TRACES and slots[0] == slots[2] < OPEN:
            slots = b"" if slots[1] == slots[3] < OPEN else slots[1::2]
            name = _TRACES[name, len(slots)]
        return (name, derivatives, slots), slots + derivatives[::-1]

    def _reading_order(self, shape: bytes) -> tuple[object, ...]:
        """Terms of one kind stand together: most Q first, then most F, then least curvature."""
        heads = [head for head in factors_of(shape) if head[0] not in _MARKS]
        families = [self._tensors[head[0]].family for head in heads]
        q, f, r = map(families.count, ("potential", "field_strength", "curvature"))
        return not q + f, not q, f, -q, r, b"".join(heads)

    def decode(
        self, groups: Groups, free: Sequence[str], factors: Callable[[bytes], list[bytes]]
    ) -> list[Term]:
        """The terms in reading order, each group times its powers of symbols.

        The free indices stand for the open labels, or else for the occurrences of X.
        """
        names = dict(enumerate(islice(dummy_names(free), OPEN))) | dict(enumerate(free, OPEN))
        written, order = Memo(self._written), Memo(self._reading_order)

        def factor(key: _Written) -> Factor:
            return Factor(key[0], *(tuple(map(names.__getitem__, labels)) for labels in key[1:]))

        def row(bare: bytes) -> tuple[object, list[_Written], tuple[Factor, ...]]:
            pieces = [written[f] for f in factors(bare)]
            seen = b"".join([labels for _, labels in pieces])
            table = renaming(dict.fromkeys(seen.translate(None, NOT_SUMMED)), SUMMED)
            keys = [(name, d.translate(table), s.translate(table)) for (name, d, s), _ in pieces]
            if X in seen:
                keys = _spread(keys)
            return order[bare.translate(None, LABELS)], keys, tuple(map(made.__getitem__, keys))

        def powers(key: tuple[Powers, bytes]) -> Powers:
            counts = [("d", key[1].count(DIMENSION)), ("xi", key[1].count(XI))]
            return scaled(Term(Fraction(1), (), key[0]), 1, counts).parameters

        made, symbols = Memo(factor), Memo(powers)
        # The powers of xi share a monomial, which is written once.
        by_monomial: dict[bytes, list[tuple[Powers, Fraction]]] = {}
        for own, group in groups.items():
            for monomial, c in group.items():
                bare = monomial.replace(XI, b"").replace(DIMENSION, b"").removeprefix(TRACE)
                number = Fraction(int(c.numerator), int(c.denominator))
                marks = monomial[: len(monomial) - len(bare)]
                by_monomial.setdefault(bare, []).append((symbols[own, marks], number))
        rows = sorted((*row(bare), sorted(own)) for bare, own in by_monomial.items())
        terms = [Term(number, product, own) for *_, product, sums in rows for own, number in sums]
        # A power of d may come from a mark in one group, and from the symbols of another.
        return list(merged(terms)) if len(groups) > 1 else terms


def _spread(keys: list[_Written]) -> list[_Written]:
    """Give each X a free label of its own."""
    label = OPEN
    out = []
    for name, *scripts in keys:
        for i, script in enumerate(scripts):
            while X in script:
                script = script.replace(POINT, LABELS[label : label + 1], 1)
                label += 1
            scripts[i] = script
        out.append((name, scripts[0], scripts[1]))
    return out
