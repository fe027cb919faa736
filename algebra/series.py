"""The door for the generator: covariant Taylor series, from the jets to an entry's terms.

A series is a function of some `Labels` and a weight. It returns a `Polynomial`, of which callers
know only that it has a length, and can be multiplied, differentiated by x, pickled, and summed by
`Geometry.reduce`. Labels can be joined with +, and sliced. Two series are contracted by giving
both the same `link`.
"""

from collections.abc import Sequence

from heatk._terms import Term, index_order

from ._jets import forms as _forms
from ._jets.biscalars import SIGMA, basis_function, biscalars
from ._jets.derivatives import Field, scalar_curvature
from ._jets.forms import symbol
from ._jets.geometry import Geometry, geometry
from ._jets.ordinary import chunks, corrections, lowest_level, ordinary_factors, to_ordinary
from ._jets.series import Series, SeriesOwner, at_origin, laplacian, link, series, splits
from ._monomials import encoding as _e
from ._monomials.polynomial import ONE, WHOLE, ZERO, Polynomial, Products, Shard, add, restored
from ._monomials.translation import Alphabet
from ._setting import Sector, Setting

# fmt: off
__all__ = [  # noqa: RUF022 (by subject)
    # Polynomials and series
    "Polynomial", "Products", "ZERO", "ONE", "XI", "SIGMA", "Shard", "WHOLE", "add", "restored",
    "Labels", "NO_LABELS", "link", "SeriesOwner", "series", "splits", "laplacian", "at_origin",
    # The background, and fields on it
    "Sector", "Geometry", "geometry", "scalar_curvature", "Field", "biscalars", "limit",
    # The ordinary basis, at once or in steps
    "to_ordinary", "lowest_level", "chunks", "corrections", "in_setting", "terms_of",
    # HeatK's objects
    "symbol", "value_of", "transported_power",
]
# fmt: on

Labels = bytes
NO_LABELS = b""
XI = Polynomial([(_e.XI, 1)])


def _free(names: Sequence[str]) -> list[str]:
    return sorted((name for name in names if names.count(name) == 1), key=index_order)


def _labels(names: Sequence[str], symmetrized: bool = False) -> Labels:
    """Links for the repeated indices. For the others, open labels in sorted order, or else X."""
    free = _free(names)
    # The series take their own links from the bottom of the range.
    pairs = [name for name in dict.fromkeys(names) if name not in free]
    label = {name: _e.OPEN - 1 - i for i, name in enumerate(pairs)}
    alike = symmetrized and len(free) > 1
    label |= {name: _e.X if alike else _e.OPEN + i for i, name in enumerate(free)}
    return bytes(map(label.__getitem__, names))


def limit(field: Field, indices: Sequence[str], symmetrized: bool = False) -> Polynomial:
    """The coincidence limit of a scalar's derivatives, the first outermost, in the jets."""
    taken = field.symmetrized_limit if symmetrized else field.limit
    return taken(b"", _labels(indices, symmetrized))


def in_setting(ordinary: Polynomial, n: int, symmetrized: bool, setting: Setting) -> Polynomial:
    """An entry with n free indices, modulo the relations of a setting that brings in no d."""
    from ._relations.quotient import reduced_in

    labels, marks = _e.open_labels(n, symmetrized), _e.TRACE * setting.traced
    found = []
    for power, part in ordinary.grouped(lambda state: state.count(_e.XI)).items():
        terms = [(b"".join(ordinary_factors(s.replace(_e.XI, b""))), c) for s, c in part.items()]
        own = reduced_in(setting, labels, [(marks + monomial, c) for monomial, c in terms])
        found += [(marks + _e.XI * power + s.removeprefix(marks), c) for s, c in own.items()]
    return Polynomial(found)


def terms_of(result: Polynomial, indices: Sequence[str], in_forms: bool = False) -> list[Term]:
    """A polynomial in the ordinary basis, with the labels that `limit` gave it, as terms.

    With `in_forms` it is in the jets, and is written in symmetrized derivatives.
    """
    terms = dict(result.items())
    if in_forms:
        terms = _forms.in_symmetrized_derivatives(terms, keep_k=False)
    factors = _e.factors_of if in_forms else ordinary_factors
    return Alphabet().decode({(): terms}, _free(indices), factors)


def value_of(tensor: str, indices: Sequence[str], given: Series | None = None) -> list[Term]:
    """One of HeatK's objects in ordinary tensors, with its slots and then its derivatives."""
    graded = _forms.value(tensor, _labels(indices), given)
    return terms_of(to_ordinary(geometry(Sector()), graded), indices)


def transported_power(active: Sequence[str], passive: Sequence[str], rank: int) -> list[Term]:
    """The limit of derivatives of the paper's P h |n>, for an h with `rank` indices.

    `active` names its slots at x and the derivatives, and `passive` the n and h's slots at x'.
    """
    first, last = _e.open_labels(len(active)), _e.LABELS[_e.X - len(passive) : _e.X]
    field = basis_function(last[: len(last) - rank], last[len(last) - rank :])
    found = to_ordinary(geometry(Sector()), field.limit(first[:rank], first[rank:]))
    unused = [""] * (_e.X - _e.OPEN - len(active) - len(passive))
    return Alphabet().decode(
        {(): dict(found.items())}, [*active, *unused, *passive], ordinary_factors
    )
