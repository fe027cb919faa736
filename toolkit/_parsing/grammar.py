"""Typed expressions, read by recursive descent. docs/expressions.md describes the notation.

    sum     = product, then any more after + or -
    product = factors, side by side or with * or / between them
    factor  = derivatives, then a tensor or an atom, then scripts
    atom    = number | parameter | fraction | bracket | commutator | norm | tr, int or Sym of one

Brackets are expanded as they are read. No tensor identity is used, and nothing is run as code.
"""

from __future__ import annotations

import re
from fractions import Fraction
from math import factorial

from heatk._conventions import exact
from heatk._errors import HeatKError
from heatk._limits import MAX_EXPONENT
from heatk._terms import Term
from heatk.generator._progress import Progress

from .arithmetic import ONE, Arithmetic, inverse, negated
from .derivatives import Operator, Operators
from .lexer import CLOSING, Mistake, Token, Tokens, unexpected
from .prefactor import framing_symbol, half_power
from .products import INTEGRATED, TRACED, Product, Value, check_implied, total, written_out
from .scripts import braced_symbol, exponent, items_of, lone_last, scripts_after
from .symbols import Symbols

MAX_NESTING = 32

_STARTS = frozenset(
    (*CLOSING, "name", "number", "frac", "nabla", "box", "tr", "int", "sym", "identity")
)
# The subscript that names the fibre in tr_V or 1_V. L is left out for the trace over L^2.
_FIBRE = re.compile(r"_\s*\{?\s*[A-KM-Z](?:_\{?x\}?)?\s*\}?")
# One partial derivative, as in R_{,a}.
_GRADIENT = re.compile(r"[_^]\s*\{\s*,\s*(?:\\[a-z]+|\w)\s*\}")


class Grammar:
    """One reading of a text. With `restack`, stacks of that kind have their last index first."""

    def __init__(
        self, tokens: Tokens, symbols: Symbols, progress: Progress, restack: str | None = None
    ) -> None:
        self.tokens, self.symbols, self.progress, self.restack = tokens, symbols, progress, restack
        self.arithmetic = Arithmetic(len(tokens.text), symbols.declared)
        self.operators = Operators(tokens, symbols, self.arithmetic)
        self.depth = 0
        self.brackets = 0
        self.barred = False
        self.is_latex = "\\" in tokens.text
        # Set once a tensor is written as Ric(a,b): such files have one term a line.
        self.listing = False
        # The first place of each kind of stack that `lone_last` knows.
        self.stacks: dict[str, int] = {}

    def whole(self) -> Value:
        """The value of all the tokens."""
        value = self.sum()
        stop = self.tokens.current
        self.tokens.skip(".", ",", ";", "empty")
        if self.tokens.current.kind != "end":
            raise unexpected(stop, "+, - or the end")
        check_implied(value)
        return value

    def sum(self) -> Value:
        parts, size = [], 0
        while True:
            negative = self.tokens.signs()
            part = self.product()
            parts.append(part._replace(terms=negated(part.terms)) if negative else part)
            size += len(part.terms) or 1
            self.arithmetic.check_count(size, part.position)
            self.progress.done = part.position
            if self.tokens.current.kind not in ("+", "-") and not self.at_new_term():
                return total(parts, self.arithmetic)

    def at_new_term(self) -> bool:
        """Whether a line break stands for a plus sign here."""
        token = self.tokens.current
        if not token.broken or self.brackets:
            return False
        if token.kind == "number" and self.is_latex and not self.listing:
            message = "A line that begins with a digit is read as a new term. Put + or * before it."
            self.tokens.findings.doubt(token.position, message)
        return token.kind == "number" or (self.listing and token.kind in _STARTS)

    def product(self) -> Value:
        tokens = self.tokens
        product = Product(self.arithmetic, tokens.current.position)
        self.factor(product)
        while not self.at_new_term():
            kind = tokens.current.kind
            if kind in _STARTS or (kind == "|" and not self.barred):
                self.factor(product)
            elif kind == "/":
                tokens.take()
                self.divide(product, self.single())
            elif kind == "*":
                # A product that is broken over lines may have the sign on both.
                tokens.skip("*", "empty")
                self.factor(product)
            elif kind == "empty":
                tokens.take()
            else:
                break
        return product.value()

    def single(self) -> Value:
        """One factor by itself."""
        product = Product(self.arithmetic, self.tokens.current.position)
        self.factor(product)
        return product.value()

    def divide(self, product: Product, divisor: Value) -> None:
        if divisor.under:
            raise Mistake(divisor.position, "A trace cannot be divided by.")
        product.multiply(
            inverse(divisor.terms, divisor.position, self.symbols.parameters), divisor.position
        )

    def factor(self, product: Product) -> None:
        first = self.tokens.current
        if first.kind == "name" and first.text in self.symbols:
            # Most factors are a tensor with nothing in front.
            self.tensor_factor(product, [(1, [])], self.tokens.take(), [])
            return
        start = first.position
        if first.kind == "number" and self.tokens.ahead(1).kind in ("/", "name"):
            # Most other factors are the two halves of a coefficient.
            product.multiply([Term(self.number(self.tokens.take()))], start)
            return
        self.depth += 1
        if self.depth > MAX_NESTING + (first.kind not in CLOSING):
            raise Mistake(start, f"The nesting is deeper than the limit, {MAX_NESTING}.")
        operator = self.operators.read(product)
        if tensor := braced_symbol(self.tokens, self.symbols):
            self.tensor_factor(product, operator, *tensor)
        else:
            token = self.tokens.current
            if operator[0][1] and token.kind in ("number", "frac", "name"):
                if token.kind == "name" and token.text not in self.symbols.parameters:
                    raise self.symbols.unknown(token)
                raise Mistake(start, "A derivative acts on the next factor only. Use brackets.")
            self.bracket_factor(product, operator, self.atom())
        self.depth -= 1

    def tensor_factor(
        self, product: Product, operator: Operator, symbol: Token, scripts: list[Token]
    ) -> None:
        power = scripts_after(self.tokens, scripts)
        at = symbol.position
        if len(scripts) > 1:
            self.stack(symbol, scripts)
        elif scripts and symbol.text == "R" and _GRADIENT.fullmatch(scripts[0].text):
            scripts = [scripts[0]._replace(text=scripts[0].text.replace(",", ";"))]
        for script in scripts:
            self.listing |= script.kind == "call"
        # Under a power, the tensor is a bracket of its own.
        direct = power is None and len(operator) == 1
        inner = product if direct else Product(self.arithmetic, at)
        own, applied = inner.slots(items_of(scripts, self.tokens.findings) if scripts else ())
        if not own:
            own = [inner.implied(at) for _ in range(self.symbols.implied_rank(symbol))]
        name = self.symbols.tensor(symbol, len(own))
        inner.multiply(inner.tensor(name, own, applied, operator[0][1] if direct else (), at), at)
        if not direct:
            self.apply(product, operator, inner.value(), power)

    def stack(self, symbol: Token, scripts: list[Token]) -> None:
        """Note a stack whose order may matter, and turn it over in the reading that tests this."""
        kind = lone_last(scripts)
        if kind and (kind == "many" or symbol.text not in ("R", "Ric", "g", "delta")):
            self.stacks.setdefault(kind, scripts[1].position)
            if kind == self.restack:
                scripts[:2] = scripts[1::-1]

    def bracket_factor(self, product: Product, operator: Operator, value: Value) -> None:
        tokens = self.tokens
        constant = not any(term.factors for term in value.terms)
        if constant and tokens.current.kind == "script" and exponent(tokens.current) is None:
            value = half_power(value, tokens.take())
        scripts: list[Token] = []
        power = scripts_after(tokens, scripts)
        if scripts and (items := items_of(scripts, tokens.findings)):
            # As on a tensor, the derivatives are taken before the power.
            inner = product if power is None else Product(self.arithmetic, value.position)
            terms = inner.enclose(value)
            own, applied = inner.slots(items)
            if own or value.under == INTEGRATED or constant:
                raise Mistake(items[0][1], "Only derivatives of a bracket, (...)_{;a}, can follow.")
            terms = self.arithmetic.derivative(terms, applied[::-1], value.position)
            if power is None:
                self.finish(product, operator, terms, value)
                return
            inner.multiply(terms, value.position, value.under)
            value = inner.value()
        self.apply(product, operator, value, power)

    def apply(self, product: Product, operator: Operator, value: Value, power: int | None) -> None:
        """Multiply the product by the derivatives of a power of the value."""
        at = value.position
        if power is not None and value.under:
            raise Mistake(at, "A power of a trace cannot be expressed. Write tr((...)^2).")
        if power is not None:
            check_implied(value, squared=power == 2)
        if power is not None and power < 0:
            value, power = (
                value._replace(terms=inverse(value.terms, at, self.symbols.parameters)),
                -power,
            )
        terms = [Term(ONE)] if power == 0 else product.enclose(value)
        for _ in range(1, power or 1):
            terms = self.arithmetic.product(terms, product.enclose(value), at)
        self.finish(product, operator, terms, value)

    def finish(self, product: Product, operator: Operator, terms: list[Term], of: Value) -> None:
        if operator[0][1]:
            if of.under == INTEGRATED:
                raise Mistake(of.position, "An integral has no derivative.")
            inner, terms = terms, []
            for sign, row in operator:
                derived = self.arithmetic.derivative(inner, row, of.position)
                terms += derived if sign > 0 else negated(derived)
        product.multiply(terms, of.position, of.under)

    def atom(self) -> Value:
        token = self.tokens.current
        if token.kind in CLOSING:
            return self.bracket()
        if token.kind == "|" and not self.barred:
            return self.norm()
        if token.kind not in _STARTS:
            raise unexpected(token, "a number, a symbol or a bracket")
        self.tokens.take()
        if self.symbols.is_identity(token):
            self.skip_fibre()
            if token.kind != "number":
                return Value([Term(ONE)], {}, token.position)
        if token.kind == "number":
            return Value([Term(self.number(token))], {}, token.position)
        if token.kind == "frac":
            return self.quotient(self.argument(), self.argument())._replace(position=token.position)
        if token.kind == "sym":
            return self.symmetrized(token)
        if token.kind in ("tr", "int"):
            return self.traced(token)
        name = token.text if token.text in self.symbols.parameters else None
        if not name and self.symbols.whole:
            name = framing_symbol(token, self.tokens)
        if not name:
            raise self.symbols.unknown(token)
        return Value([Term(ONE, (), ((name, 1),))], {}, token.position)

    def skip_fibre(self) -> None:
        if self.tokens.current.kind == "script" and _FIBRE.fullmatch(self.tokens.current.text):
            self.tokens.take()

    def number(self, token: Token) -> Fraction:
        after = self.tokens.current
        if after.kind == "number" and not self.at_new_term():
            raise Mistake(after.position, "Two numbers stand side by side. Join them, or put *.")
        if after.kind == "!" and token.text.isdigit():
            if int(token.text) > MAX_EXPONENT:
                raise Mistake(token.position, f"The factorial is above the limit, {MAX_EXPONENT}!.")
            self.tokens.take()
            return Fraction(factorial(int(token.text)))
        try:
            return Fraction(int(token.text)) if token.text.isdigit() else exact(token.text, "x")
        except HeatKError:
            raise Mistake(token.position, "This looks rounded. Write it as a fraction.") from None

    def argument(self) -> Value:
        r"""Half of a \frac: a group in braces, or as in \frac16 one digit or parameter."""
        token = self.tokens.current
        if token.kind == "number" and token.text.isdigit():
            if len(token.text) > 1:
                self.tokens.current = Token("number", token.text[1:], token.position + 1)
            else:
                self.tokens.take()
            return Value([Term(Fraction(token.text[0]))], {}, token.position)
        if token.kind != "{" and token.text not in self.symbols.parameters:
            raise unexpected(token, "{ or a digit")
        return self.atom()

    def quotient(self, above: Value, below: Value) -> Value:
        product = Product(self.arithmetic, above.position)
        product.multiply(product.enclose(above), above.position, above.under)
        self.divide(product, below)
        return product.value()

    def bracket(self) -> Value:
        """A sum in brackets, a commutator or an anticommutator."""
        tokens = self.tokens
        opening = tokens.take()
        self.brackets += 1
        product = Product(self.arithmetic, opening.position)
        derivative = self.operators.commuted(product) if opening.kind == "[" else None
        value = self.sum()
        if derivative:
            self.apply(product, derivative, value, None)
            value = product.value()
        elif tokens.current.kind == "over":
            tokens.take()
            value = self.quotient(value, self.sum())
        elif tokens.current.kind == "," and opening.kind != "(":
            tokens.take()
            value = self.commutator(value, self.sum(), opening.kind == "[")
        if tokens.current.kind == "end":
            raise Mistake(opening.position, "This bracket is not closed.")
        if tokens.current.kind != CLOSING[opening.kind]:
            raise unexpected(tokens.current, CLOSING[opening.kind])
        self.brackets -= 1
        tokens.take()
        return value._replace(position=opening.position)

    def norm(self) -> Value:
        """What stands between the bars of |Ric|^2. The power is left for the caller."""
        tokens = self.tokens
        at = tokens.take().position
        self.barred, self.brackets = True, self.brackets + 1
        value = self.sum()
        self.barred, self.brackets = False, self.brackets - 1
        closed = tokens.take().kind == "|"
        if not closed or tokens.current.kind != "script" or exponent(tokens.current) != 2:
            raise Mistake(at, "Bars are read only in a squared norm, |Ric|^2. Use brackets.")
        self.symbols.check_norm(value.terms, at)
        return value._replace(position=at)

    def commutator(self, left: Value, right: Value, minus: bool) -> Value:
        at, multiply = left.position, self.arithmetic.product
        if left.under or right.under:
            raise Mistake(at, "A trace or an integral cannot stand in a commutator.")
        product = Product(self.arithmetic, at)
        a, b = product.enclose(left), product.enclose(right)
        product.multiply(multiply(a, b, at) + multiply(negated(b) if minus else b, a, at), at)
        return product.value()

    def symmetrized(self, token: Token) -> Value:
        if self.tokens.current.kind != "script":
            raise unexpected(self.tokens.current, "indices, as in Sym_{a b}(...)")
        items = items_of([self.tokens.take()], self.tokens.findings)
        if self.tokens.current.kind not in CLOSING:
            raise unexpected(self.tokens.current, "a bracket")
        value = written_out(self.bracket(), self.arithmetic)._replace(position=token.position)
        indices = [item.text for item in items]
        for place, (index, position, _) in enumerate(items):
            if index not in value.free or index in indices[:place]:
                raise Mistake(position, "Sym takes free indices of its bracket, each once.")
        if len(indices) == len(value.free):
            return value._replace(symmetrized=len(indices) > 1)
        return value._replace(
            terms=self.arithmetic.averaged(value.terms, indices, 1, token.position)
        )

    def traced(self, token: Token) -> Value:
        """tr reaches over a bracket that follows it, or else, like int, to the end of the term."""
        self.skip_fibre()
        if (script := self.tokens.current).kind == "script":
            raise Mistake(script.position, "Remove this script, if all the fibre is traced over.")
        bracketed = token.kind == "tr" and self.tokens.current.kind in CLOSING
        value = self.bracket() if bracketed else self.product()
        under = TRACED if token.kind == "tr" else INTEGRATED
        if value.under >= under:
            raise Mistake(token.position, "A trace or an integral stands inside this one.")
        return value._replace(under=under, position=token.position)
