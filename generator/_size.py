"""How many terms an entry can have, from characters of GL(d), and what it costs.

A character is a polynomial in the power sums p_j. The jets Q(n), L(n) and K(n) carry the Schur
functions s_n, s_(n,1) and s_(n,2). Products of commuting jets are symmetric powers of these, rows
of matrices are tensor powers, and rows under a trace are necklaces. The number of complete
contractions is the mean of the character over O(d), where for large d the p_j are independent
Gaussians of variance j, with mean 1 for even j and 0 for odd j. On a line every p_j is 1.
"""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from math import comb, gcd, perm
from typing import Any

from gmpy2 import mpq

from heatk._entry import Entry
from heatk._limits import MAX_WEIGHT
from heatk.algebra.series import Sector

from ._pipeline import setting_of

# Measured on [a_7], which has 1.1 million terms and takes ten minutes of one core and 3 GB.
_TERMS_A_MINUTE, _TERMS_A_GIGABYTE = 110_000, 370_000
# A term among which relations are eliminated costs about as much as this many others: measured at
# weight 12, where the total derivatives of curvatures take the most memory.
_RELATED, _INTEGRATED_CURVED = 20, 60
# The work that is done without `force`, and the most that a spec may ask of one table.
MAX_WORK_UNASKED, MAX_WORK, MAX_TERMS = 1_000_000, 20_000_000, 5_000_000

# A monomial is an integer with the power of p_j in its byte j - 1, so that products are sums.
Character = dict[int, Any]
_ONE: Character = {0: 1}


def _p(j: int) -> Character:
    return {1 << 8 * (j - 1): 1}


def _powers(monomial: int) -> list[tuple[int, int]]:
    powers = monomial.to_bytes((monomial.bit_length() + 7) // 8, "little")
    return [(j, power) for j, power in enumerate(powers, 1) if power]


def _sum(*products: tuple[Any, Character, Character]) -> Character:
    total: Character = defaultdict(int)
    for number, left, right in products:
        for a, x in left.items():
            x *= number
            for b, y in right.items():
                total[a + b] += x * y
    return {monomial: value for monomial, value in total.items() if value}


def _adams(m: int, character: Character) -> Character:
    """p_j -> p_mj, the character of the m-th power of a group element."""
    return {sum(n << 8 * (m * j - 1) for j, n in _powers(a)): x for a, x in character.items()}


def _divisors(n: int) -> list[int]:
    return [m for m in range(1, n + 1) if n % m == 0]


@cache
def _h(n: int) -> Character:
    return _sum(*((mpq(1, n), _p(j), _h(n - j)) for j in range(1, n + 1))) if n else _ONE


def _schur(n: int, m: int) -> Character:
    return _sum((1, _h(n), _h(m)), (-1, _h(n + 1), _h(m - 1))) if n >= m else {}


@cache
def _jets(weight: int, sector: Sector, values: str) -> Character:
    """One jet of Q, F or Riemann, of those that are a "matrix", or those that are "commuting"."""
    kinds = sector.potential, sector.field, "commuting" if sector.curved else "zero"
    if weight < 2 or (sector.constant and weight > 2):
        return {}
    own = (m for m, kind in enumerate(kinds) if kind == values)
    return _sum(*((1, _schur(weight - 2 + m, m), _ONE) for m in own))


@cache
def _rows(weight: int, sector: Sector) -> Character:
    parts = (
        (1, _jets(w, sector, "matrix"), _rows(weight - w, sector)) for w in range(2, weight + 1)
    )
    return _sum(*parts) if weight else _ONE


@cache
def _necklaces(weight: int, sector: Sector) -> Character:
    """Polya's sum of -phi(m)/m log(1 - matrix) over the Adams operations."""
    parts = []
    for m in _divisors(weight):
        n, totient = weight // m, sum(gcd(j, m) == 1 for j in range(m))
        logarithm = _sum(
            *((w, _jets(w, sector, "matrix"), _rows(n - w, sector)) for w in range(2, n + 1))
        )
        parts.append((mpq(totient, weight), _adams(m, logarithm), _ONE))
    return _sum(*parts) if weight else _ONE


@cache
def _newton_sum(weight: int, sector: Sector) -> Character:
    jets = {n: _jets(n, sector, "commuting") for n in _divisors(weight)}
    return _sum(*((n, _adams(weight // n, own), _ONE) for n, own in jets.items()))


@cache
def _commuting(weight: int, sector: Sector) -> Character:
    parts = (
        (mpq(1, weight), _newton_sum(w, sector), _commuting(weight - w, sector))
        for w in range(2, weight + 1)
    )
    return _sum(*parts) if weight else _ONE


@cache
def _terms(weight: int, sector: Sector, traced: bool) -> Character:
    matrices = _necklaces if traced else _rows
    return _sum(
        *((1, _commuting(w, sector), matrices(weight - w, sector)) for w in range(weight + 1))
    )


@cache
def _moment(j: int, power: int) -> int:
    if power <= 0:
        return int(power == 0)
    return (1 - j % 2) * _moment(j, power - 1) + j * (power - 1) * _moment(j, power - 2)


@cache
def _contractions(monomial: int, n: int, sign: int) -> int:
    """The coefficient of z^n in the mean of a monomial, after p_j -> p_j + sign z^j.

    That leaves n indices free: symmetric for sign 1, and (-1)^n times antisymmetric for -1.
    """
    if not monomial:
        return int(n == 0)
    j = (monomial.bit_length() + 7) // 8
    power, rest = divmod(monomial, 1 << 8 * (j - 1))
    total = 0
    for m in range(min(power, n // j) + 1):
        if moment := _moment(j, power - m):
            total += sign**m * comb(power, m) * moment * _contractions(rest, n - m * j, sign)
    return total


def _tensors(character: Character, n: int, sign: int, line: bool) -> Any:
    """How many tensors have n symmetric indices, or (-1)^n times those with antisymmetric ones."""
    if line:
        return sum(character.values()) * (1 if sign > 0 else (-1) ** n * (n < 2))
    return sum(x * _contractions(a, n, sign) for a, x in character.items())


@cache
def estimated_terms(entry: Entry) -> int:
    """The dimension of the space that the entry lies in, which bounds its number of terms.

    For covariantly constant fields it leaves out the conditions that they obey.
    """
    n, sector = entry.derivatives, setting_of(entry).sector
    if entry.universal:
        # Any pairs of the free indices can stand on metrics.
        total, alike = 0, entry.symmetrized or entry.line
        for j in range(n // 2 + 1):
            rest = entry._replace(k=entry.k + j, derivatives=n - 2 * j, universal=False)
            total += estimated_terms(rest) * (1 if alike else perm(n, 2 * j) // perm(j) // 2**j)
        return total
    terms = _terms(entry.weight, sector, entry.integrated)
    if entry.integrated and not sector.constant:
        # Scalars, less the divergences of vectors, less those of two-forms, and so on.
        count = sum(
            _tensors(_terms(entry.weight - rank, sector, True), rank, -1, sector.line)
            for rank in range(entry.k + 1)
        )
    elif entry.symmetrized or sector.line:
        count = _tensors(terms, n, 1, sector.line)
    else:
        # Each ordered free index is a derivative with respect to p_1.
        count = sum(
            x * perm(a % 256, n) * _contractions(a - n, 0, 1)
            for a, x in terms.items()
            if a % 256 >= n
        )
    return int(count)


def work(entry: Entry) -> int:
    """What it takes to compute an entry, in terms of a pointwise table."""
    assert entry.weight <= MAX_WEIGHT
    own, sector = estimated_terms(entry), setting_of(entry).sector
    if sector.constant or entry.integrated:
        own *= _INTEGRATED_CURVED if sector.curved and not sector.constant else _RELATED
    # Each entry stands on the series of its weight, however few terms it has itself.
    k, n = divmod(entry.weight, 2)
    behind = entry._replace(
        k=k, derivatives=n, symmetrized=False, integrated=False, universal=False
    )
    return max(own, estimated_terms(behind)) if entry.k or entry.universal else own


def cost_of(entry: Entry) -> str:
    """The work of a large entry, in words."""
    size, terms = work(entry), estimated_terms(entry)
    minutes, gigabytes = size // _TERMS_A_MINUTE, round(size / _TERMS_A_GIGABYTE)
    time = f"{minutes} minutes" if minutes < 120 else f"{minutes // 60:,} hours or more"
    rest = "and" if size == terms else "but with the steps before it"
    return f"has up to about {terms:,} terms, {rest} takes some {time} and {gigabytes:,} GB"
