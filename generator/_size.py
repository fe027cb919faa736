"""How many terms an entry can have, from characters of GL(d).

A character is a polynomial in the power sums p_j. The jets Q(n), L(n) and K(n) carry the Schur
functions s_n, s_(n,1) and s_(n,2). Products of curvatures are symmetric powers of these, rows of
matrices are tensor powers, and rows under a trace are necklaces. The number of complete
contractions is the mean of the character over O(d), where for large d the p_j are independent
Gaussians of variance j, with mean 1 for even j and 0 for odd j.
"""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from math import comb, gcd, perm

from heatk._entry import Entry
from heatk._limits import MAX_WEIGHT

MAX_TERMS = 5_000_000
# Counting takes milliseconds up to this weight. Beyond it the growth is extrapolated.
EXACT_WEIGHT = 12
CEILING = 10**30

# A monomial is an integer with the power of p_j in its byte j - 1, so that products are sums.
Character = dict[int, float]
_ONE: Character = {0: 1.0}


def _p(j: int) -> Character:
    return {1 << 8 * (j - 1): 1.0}


def _powers(monomial: int) -> list[tuple[int, int]]:
    powers = monomial.to_bytes((monomial.bit_length() + 7) // 8, "little")
    return [(j, power) for j, power in enumerate(powers, 1) if power]


def _sum(*products: tuple[float, Character, Character]) -> Character:
    total: Character = defaultdict(float)
    for number, left, right in products:
        for a, x in left.items():
            x *= number
            for b, y in right.items():
                total[a + b] += x * y
    return {monomial: value for monomial, value in total.items() if abs(value) > 1e-14}


def _adams(m: int, character: Character) -> Character:
    """p_j -> p_mj, the character of the m-th power of a group element."""
    return {sum(n << 8 * (m * j - 1) for j, n in _powers(a)): x for a, x in character.items()}


def _divisors(n: int) -> list[int]:
    return [m for m in range(1, n + 1) if n % m == 0]


@cache
def _h(n: int) -> Character:
    return _sum(*((1 / n, _p(j), _h(n - j)) for j in range(1, n + 1))) if n else _ONE


def _schur(n: int, m: int) -> Character:
    return _sum((1, _h(n), _h(m)), (-1, _h(n + 1), _h(m - 1))) if n >= m else {}


@cache
def _matrix(weight: int) -> Character:
    """One jet of Q or of F."""
    return _sum((1, _h(weight - 2), _ONE), (1, _schur(weight - 1, 1), _ONE)) if weight > 1 else {}


@cache
def _rows(weight: int) -> Character:
    parts = ((1, _matrix(w), _rows(weight - w)) for w in range(2, weight + 1))
    return _sum(*parts) if weight else _ONE


@cache
def _necklaces(weight: int) -> Character:
    """Polya's sum of -phi(m)/m log(1 - matrix) over the Adams operations."""
    parts = []
    for m in _divisors(weight):
        n, totient = weight // m, sum(gcd(j, m) == 1 for j in range(m))
        logarithm = _sum(*((w / n, _matrix(w), _rows(n - w)) for w in range(2, n + 1)))
        parts.append((totient / m, _adams(m, logarithm), _ONE))
    return _sum(*parts) if weight else _ONE


@cache
def _newton_sum(weight: int) -> Character:
    return _sum(*((n, _adams(weight // n, _schur(n, 2)), _ONE) for n in _divisors(weight)))


@cache
def _curvatures(weight: int) -> Character:
    parts = ((1 / weight, _newton_sum(w), _curvatures(weight - w)) for w in range(2, weight + 1))
    return _sum(*parts) if weight else _ONE


@cache
def _terms(weight: int, traced: bool, flat: bool) -> Character:
    matrices = _necklaces if traced else _rows
    weights = range(1 if flat else weight + 1)
    return _sum(*((1, _curvatures(w), matrices(weight - w)) for w in weights))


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


def _dimension(entry: Entry) -> float:
    n = entry.derivatives
    if entry.integrated:
        # Scalars, less the divergences of vectors, less those of two-forms, and so on.
        return sum(
            x * _contractions(a, rank, -1)
            for rank in range(entry.k + 1)
            for a, x in _terms(entry.weight - rank, True, entry.flat).items()
        )
    terms = _terms(entry.weight, False, entry.flat).items()
    if entry.symmetrized:
        return sum(x * _contractions(a, n, 1) for a, x in terms)
    # Each ordered free index is a derivative with respect to p_1.
    return sum(x * perm(a % 256, n) * _contractions(a - n, 0, 1) for a, x in terms if a % 256 >= n)


@cache
def estimated_terms(entry: Entry) -> int:
    """The dimension of the space that the entry lies in, which bounds its number of terms.

    It is exact up to EXACT_WEIGHT, extrapolated beyond, and never above CEILING.
    """
    if entry.weight <= EXACT_WEIGHT:
        return max(1, round(_dimension(entry)))
    if entry.weight > 4 * MAX_WEIGHT:
        return CEILING
    k, n = entry.k, entry.derivatives
    a, b, c = (
        estimated_terms(entry._replace(k=k - j) if k > 3 else entry._replace(derivatives=n - j))
        for j in (3, 2, 1)
    )
    # Growth is factorial: the ratio of neighbours rises by a steady step.
    return min(CEILING, round(c * max(c / b, 2 * c / b - b / a)))
