"""One factor alone: its index symmetries, and a basis modulo its cyclic identities.

The identities of a factor only move its own labels among its slots. So for each multiset of labels
there is one small linear problem, and it depends only on the pattern of that multiset.
"""

from collections.abc import Iterator
from functools import cache
from itertools import combinations

from .encoding import HEAD, MINUS, OPEN, Memo, Rational, content_of, kind_of, parts, renaming
from .linear import added, eliminate

Vector = list[tuple[bytes, Rational]]


def _sorted_factor(factor: bytes) -> tuple[bytes, int]:
    """The least form under index symmetries, and its sign, which may be zero."""
    kind, slots, derivatives = parts(factor)
    groups = [slots[:2], slots[2:]] if kind.symmetry == "riemann" else [slots]
    sign = 1
    for group in groups if kind.symmetry != "symmetric" else ():
        for a, b in combinations(group, 2):
            sign *= (a < b) - (a > b)
    slots = b"".join(sorted(bytes(sorted(group)) for group in groups))
    return factor[:HEAD] + slots + bytes(sorted(derivatives)), sign


def _signed(factor: bytes) -> bytes:
    if not factor:
        return factor
    form, sign = _sorted_factor(factor)
    return MINUS + form if sign < 0 else form


# A factor's least form, after a MINUS if the sign changes.
SORTED = Memo(_signed)


def _arrangements(content: bytes) -> set[bytes]:
    """Every non-zero factor with this head and these labels, in least form."""
    kind, labels = kind_of(content), content[HEAD:]
    found = set()
    for chosen in set(combinations(labels, kind.rank)):
        rest = list(labels)
        for label in chosen:
            rest.remove(label)
        orders = [chosen]
        if kind.symmetry == "riemann":
            a, b, c, d = chosen
            orders += [(a, c, b, d), (a, d, b, c)]
        for order in orders:
            form, sign = _sorted_factor(content[:HEAD] + bytes(order) + bytes(rest))
            if sign:
                found.add(form)
    return found


def _exchanges(factor: bytes, place: int, others: range, sign: int) -> Vector:
    """The factor, and `sign` times each exchange of one place with another."""
    terms = [(factor, 1)]
    for other in others:
        swapped = bytearray(factor)
        swapped[place], swapped[other] = factor[other], factor[place]
        terms.append((bytes(swapped), sign))
    return terms


def _identities(factor: bytes) -> Iterator[Vector]:
    """Sums of factors that are zero."""
    kind = kind_of(factor)
    if not kind.identity:
        return
    slots, places = range(HEAD, HEAD + kind.rank), range(HEAD + kind.rank, len(factor))
    if kind.symmetry == "symmetric":
        # Symmetrizing one slot with all the derivatives gives zero.
        yield from (_exchanges(factor, slot, places, 1) for slot in slots)
        return
    # Bianchi: antisymmetrizing a further place with antisymmetric slots gives zero.
    groups = [slots[:2], slots[2:]] if kind.symmetry == "riemann" else [slots]
    if kind.symmetry == "riemann":
        yield _exchanges(factor, slots[1], slots[2:], -1)
    for place in {factor[place]: place for place in places}.values():
        yield from (_exchanges(factor, place, group, -1) for group in groups)


def _row(terms: Vector) -> dict[bytes, Rational]:
    return added((form, sign * c) for factor, c in terms for form, sign in [_sorted_factor(factor)])


def _preference(factor: bytes) -> tuple[int, int, bytes]:
    """What the literature prints comes first: R, then Ric, then Riem; divergences of F."""
    _, slots, _ = parts(factor)
    loops = [label for label in slots if label < OPEN]
    traces = len(loops) - len(set(loops))
    return -traces, -len(loops), factor


@cache
def _space(content: bytes) -> dict[bytes, Vector]:
    """Each arrangement in the basis. Summed labels are loops here, and all others are open."""
    forms = sorted(_arrangements(content), key=_preference)
    rows = [_row(terms) for form in forms for terms in _identities(form)]
    loops = sum(label < OPEN for label in content) // 2
    for i in range(loops - 1):
        swap = renaming((i, i + 1), (i + 1, i))
        rows += [_row([(form, -1), (form.translate(swap), 1)]) for form in forms]
    return eliminate(forms, rows)


def _pattern(content: bytes) -> tuple[bytes, bytes, dict[bytes, Vector]]:
    """The renamings to and from the pattern of a head and its sorted labels, and its space."""
    labels = sorted(set(content[HEAD:]))
    loops = [label for label in labels if label < OPEN and content.count(label) == 2]
    legs = [label for label in labels if label not in loops]
    own = bytes(loops + legs)
    standard = bytes([*range(len(loops)), *range(OPEN, OPEN + len(legs))])
    there = renaming(own, standard)
    space = _space(content_of(content.translate(there)))
    return there, renaming(standard, own), space


_PATTERN = Memo(_pattern, 200_000)


def _straightened(factor: bytes) -> Vector:
    if not factor:
        return [(factor, 1)]
    there, back, space = _PATTERN[content_of(factor)]
    form, sign = _sorted_factor(factor.translate(there))
    return [(b.translate(back), sign * c) for b, c in space[form]] if sign else []


# A factor as a combination of the basis factors with the same labels.
STRAIGHTENED = Memo(_straightened)


@cache
def local_basis(content: bytes) -> list[bytes]:
    """The basis factors for a head and its sorted labels, the preferred first."""
    _, back, space = _PATTERN[content]
    return [form.translate(back) for form, value in space.items() if value == [(form, 1)]]


def multiplied(vectors: Iterator[Vector]) -> Vector:
    """The product of one vector for each factor."""
    product: Vector = [(b"", 1)]
    for vector in vectors:
        product = [(s + t, c * e) for s, c in product for t, e in vector]
    return product
