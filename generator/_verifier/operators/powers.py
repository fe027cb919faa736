"""The coefficient b_k of H = (-Box)^m + lower terms, from the first few powers of H.

In normal coordinates, let f(N) be the mean over unit momenta of the part of degree 2j in the
symbol of H^N, where j = mN - k. It is zero if j < 0, and otherwise

    f(N) = (H^N sigma^j)(0) / ((-2)^j j! (d/2)_j).

f is a polynomial of degree at most 2k, so it is known for every function of H, and exp(-tH) gives

    b_k = Gamma(d/2 - k) / Gamma(d/2) f((k - d/2) / m).
"""

from fractions import Fraction
from math import factorial, prod

import numpy as np

from ..modular import Array, Indices
from .symbol import Coordinates, monomials
from .transport import Nearby, world_function


def _weight(n: int, m: int, k: int, d: int) -> Fraction:
    """What multiplies (H^n sigma^j)(0) in b_k, by Lagrange's interpolation."""
    half, j = Fraction(d, 2), m * n - k
    weight = 1 / Fraction((-2) ** j * factorial(j) * prod(half + i for i in range(j)))
    for node in set(range(2 * k + 1)) - {n}:
        # A node where f is zero cancels one pole of the Gamma function.
        weight *= (Fraction(-1, m) if m * node < k else (k - half) / m - node) / (n - node)
    poles = prod(half - i for i in range(1, k + 1) if (k - i) % m)
    if not poles:
        raise ValueError(f"b_{k} has a pole in dimension {d}")
    return weight / poles


class _Polynomials:
    """Matrices [wave, monomial, row, column], by their partial derivatives at y = 0."""

    def __init__(self, ring: Nearby, highest: int) -> None:
        self.ring, self.size = ring, ring.series.size
        self.powers = monomials(ring.variables, highest)
        # As digits of a number, exponents add without carries.
        self.codes = self.powers @ (highest + 1) ** np.arange(ring.variables)
        self._sorted = np.argsort(self.codes)

    def _places(self, codes: Indices) -> Indices:
        return self._sorted[np.searchsorted(self.codes, codes, sorter=self._sorted)]

    def apply(self, operator: Array, values: Array, lowest: int, top: int) -> Array:
        """sum_beta C_beta(y) partial^beta to degree `top`, on values that start at `lowest`."""
        field, size, waves = self.ring.field, self.size, self.ring.waves
        result = np.zeros((len(values), size(top), *values.shape[2:]))
        operator = operator.reshape(-1, len(values), *operator.shape[1:])
        for count in range(int(self.powers[operator.shape[2] - 1].sum()) + 1):
            betas, start = slice(size(count - 1), size(count)), max(lowest - count, 0)
            gammas = np.arange(size(start - 1), size(top))
            derivatives = values[:, self._places(self.codes[gammas, None] + self.codes[betas])]
            for alpha in range(min(len(operator), size(max(top - start, -1)))):
                kept = gammas[gammas < size(top - int(self.powers[alpha].sum()))]
                left, right = operator[alpha, :, betas], derivatives[:, : len(kept)]
                part = waves.product(left, "bil", right, "gblj", "gij", 0)
                leibniz = np.ones(len(kept))  # (gamma + alpha)! / gamma!
                for a, power in enumerate(self.powers[alpha]):
                    for n in range(1, power + 1):
                        leibniz = field.reduce(leibniz * (self.powers[kept, a] + n))
                targets = self._places(self.codes[kept] + self.codes[alpha])
                result[:, targets] += field.reduce(part * leibniz[:, None, None])
        return field.reduce(result)


def power_coefficient(ring: Nearby, operator: Coordinates, m: int, k: int) -> Array:
    """b_k at y = 0. It needs the leading part to order 2k, and the others to order 2k - 1."""
    field, unit = ring.field, np.eye(operator.lower.shape[-1])
    weights = {n: _weight(n, m, k, ring.variables) for n in range(2 * k + 1) if m * n >= k}
    polynomials = _Polynomials(ring, 4 * m * k)
    whole = ring.padded(operator.leading, 2 * k)[..., None, None] * unit
    whole[:, : operator.lower.shape[1]] += ring.padded(operator.lower, 2 * k)

    # Only 2k degrees above the lowest can ever reach the origin.
    sigma = world_function(ring, operator, 2 * k + 2)[:, None, None, None]
    sigmas = [np.zeros((ring.width, polynomials.size(2 * k), 1, 1))]
    sigmas[0][0, 0] = 1
    for j in range(1, 2 * m * k - k + 1):
        padding = [
            (0, 0),
            (0, polynomials.size(2 * j + 2 * k) - sigmas[-1].shape[1]),
            (0, 0),
            (0, 0),
        ]
        sigmas.append(polynomials.apply(sigma, np.pad(sigmas[-1], padding), 2 * j - 2, 2 * (j + k)))

    # Horner's rule in H.
    total = field.scale(weights[2 * k], sigmas[-1]) * unit
    for n in reversed(range(2 * k)):
        total = polynomials.apply(whole, total, 2 * (m * (n + 1) - k), 2 * m * n)
        if n in weights:
            total = field.reduce(total + field.scale(weights[n], sigmas[m * n - k]) * unit)
    return total[:, 0]
