"""The derivatives that are typed in front of a factor."""

from __future__ import annotations

from .arithmetic import Arithmetic, check_weight
from .lexer import LOOKAHEAD, Mistake, Token, Tokens, unexpected
from .products import Product
from .scripts import exponent, items_of
from .symbols import Symbols

# A sum of signed rows of derivatives, each outermost first.
Operator = list[tuple[int, list[str]]]


class Operators:
    """Reads nabla_a, Box, [nabla_a, nabla_b] and the start of [nabla_a, Q]."""

    def __init__(self, tokens: Tokens, symbols: Symbols, arithmetic: Arithmetic) -> None:
        self._tokens = tokens
        self._symbols = symbols
        self._arithmetic = arithmetic

    def _is_derivative(self, token: Token) -> bool:
        return token.kind in ("nabla", "box") or (
            token.text == "D" and "D" not in self._symbols and "D" not in self._symbols.parameters
        )

    def _derivatives(self, product: Product) -> list[str]:
        """The indices of a row of nablas and boxes."""
        tokens = self._tokens
        row: list[str] = []
        tokens.skip("empty")
        while self._is_derivative(tokens.current):
            token = tokens.take()
            script = tokens.take() if tokens.current.kind == "script" else None
            power = exponent(script) if script else None
            if token.kind != "box" and script and power is None:
                own, applied = product.slots(items_of([script], tokens.findings))
                if applied or not own:
                    raise unexpected(script, "the index of the derivative")
                row += own
            elif token.kind != "box" and not script:
                row.append(product.implied(token.position))
            elif token.kind == "box" and (not script or (power or 0) > 0):
                row += self._boxes(power or 1)
            elif power and power > 0 and power % 2 == 0:
                row += self._boxes(power // 2)
            else:
                raise Mistake(token.position, "Write a derivative as nabla_a, nabla^2 or Box.")
            check_weight(len(row), token.position)
            tokens.skip("empty")
        return row

    def _boxes(self, number: int) -> list[str]:
        return [index for _ in range(number) for index in [self._arithmetic.mark()] * 2]

    def _after_derivatives(self, start: int) -> int:
        """How far ahead a row of derivatives ends."""
        for count in range(start, LOOKAHEAD):
            token = self._tokens.ahead(count)
            if token.kind not in ("script", "empty") and not self._is_derivative(token):
                return count
        return start

    def _at_commutator_of_derivatives(self) -> bool:
        ahead = self._tokens.ahead
        if self._tokens.current.kind != "[":
            return False
        comma = self._after_derivatives(1)
        return (
            comma > 1
            and ahead(comma).kind == ","
            and ahead(self._after_derivatives(comma + 1)).kind == "]"
        )

    def commuted(self, product: Product) -> Operator | None:
        """The derivative that opens [D_a, Q], read up to the comma."""
        tokens = self._tokens
        if not self._is_derivative(tokens.current):
            return None
        if tokens.ahead(self._after_derivatives(0)).kind != ",":
            return None
        start, row = tokens.current.position, self._derivatives(product)
        if len(row) != 1:
            raise Mistake(start, "Commute one derivative at a time, as in [D_a, [D_a, Q]].")
        tokens.take()
        return [(1, row)]

    def read(self, product: Product) -> Operator:
        """The derivatives, and commutators of them, that stand before a factor."""
        operator = [(1, self._derivatives(product))]
        while self._at_commutator_of_derivatives():
            opening = self._tokens.take()
            left = self._derivatives(product)
            self._tokens.take()
            right = self._derivatives(product)
            if not right or self._tokens.current.kind != "]":
                raise unexpected(self._tokens.current, "a derivative and ]")
            self._tokens.take()
            rest = self._derivatives(product)
            orders = (1, left + right + rest), (-1, right + left + rest)
            operator = [(s * sign, row + more) for s, row in operator for sign, more in orders]
            check_weight(len(operator[0][1]), opening.position)
        if operator[0][1] and self._tokens.current.kind in ("]", ")", "+", "-", "*", "end"):
            raise Mistake(
                self._tokens.current.position,
                "A derivative needs a factor after it. Write F_{a b} for [D_a, D_b] by itself, "
                "-[D_a, Q] for [Q, D_a], and indices for a divergence.",
            )
        return operator
