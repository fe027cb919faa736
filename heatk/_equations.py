"""The equations that a result stands on: those of its convention, and field equations."""

from __future__ import annotations

from fractions import Fraction

from ._conventions import Convention, from_standard, letters, resolve
from ._errors import HeatKError
from ._expression import Expression
from ._record import Record
from ._tensors import NOTHING, Declarations
from ._terms import Factor, Term, scaled, written_indices

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

_SERIES = {
    "(-t)^k/k!": r"\frac{(-t)^k}{k!}",
    "t^k/k!": r"\frac{t^k}{k!}",
    "(-t)^k": "(-t)^k",
    "t^k": "t^k",
}


def _minus(sign: int) -> str:
    return "-" if sign < 0 else ""


def _plus(negative: bool) -> str:
    return " - " if negative else " + "


def equations(c: Convention, latex: bool) -> tuple[str, ...]:
    """The operator, the two commutators, the contractions and the series."""
    q, f = c.potential, c.field_strength
    if latex:
        from ._latex import letter

        q, f = letter(q), letter(f)
    if isinstance(c.xi, str):
        coupling = r" + \xi R" if latex else " + xi R"
    elif not c.xi:
        coupling = ""
    else:
        size = abs(c.xi)
        fraction = latex and size.denominator > 1
        number = rf"\tfrac{{{size.numerator}}}{{{size.denominator}}}" if fraction else str(size)
        coupling = f"{_plus(c.xi < 0)}{number} R"
    operator = f"{_plus(c.potential_sign < 0)}{q}{coupling}"
    factor = {"1": "", "-1": "-", "i": "i ", "-i": "-i "}[c.commutator_factor]
    box, riemann = _minus(c.box_sign), _minus(c.riemann_sign)
    ricci = _minus(c.riemann_sign * c.ricci_sign)
    factored = c.van_vleck == "factored"
    weight = "(-t)^k/k!" if callable(c.normalization) else c.normalization
    a = "a_k" if c.label == "a_k" else "a_{2k}"
    # With +Box the Gaussian is that of the metric -g.
    if latex:
        lines = [
            rf"H = {box}\Box{operator}",
            rf"[\nabla_\mu, \nabla_\nu] \phi = {factor}{f}_{{\mu\nu}} \phi",
            rf"[\nabla_\mu, \nabla_\nu] v^\rho = {riemann}R^\rho{{}}_{{\sigma\mu\nu}} v^\sigma",
            rf"R_{{\mu\nu}} = {ricci}R^\rho{{}}_{{\mu\rho\nu}}, \quad R = R^\mu{{}}_\mu",
            r"e^{-tH}(x, x') = (4\pi t)^{-d/2} "
            + (r"\Delta^{1/2} " if factored else "")
            + rf"e^{{{box}\sigma/2t}} \sum_k {_SERIES[weight]} {a}(x, x')",
        ]
        note = r"\text{{{}}}"
    else:
        lines = [
            f"H = {box}Box{operator}",
            f"[nabla_a, nabla_b] phi = {factor}{f}_ab phi",
            f"[nabla_a, nabla_b] v^c = {riemann}R^c_dab v^d",
            f"R_ab = {ricci}R^c_acb, R = R^a_a",
            "exp(-tH)(x, x') = (4 pi t)^(-d/2) "
            + ("Delta^(1/2) " if factored else "")
            + f"exp({box}sigma/2t) sum_k {weight} {a}(x, x')",
        ]
        note = "{}"
    if callable(c.normalization):
        lines.append(note.format("each entry is multiplied by the user's function of k and n"))
    if c.signature != "any":
        lines.append(note.format("signature ") + c.signature)
    return tuple(lines)


def opposite_metric(term: Term, free: int = 0, declared: Declarations = NOTHING) -> Term:
    """Under g -> -g each sum changes sign, and so do g, R and Riemann with lower indices."""
    sums = (len(written_indices(term.factors)) - free) // 2
    flips = sums + sum(declared[factor.tensor].odd for factor in term.factors)
    return scaled(term, (-1) ** flips)


def is_left_side(factor: Factor, declared: Declarations) -> bool:
    """Whether it is Ric, R, the box of a field, or a divergence."""
    tensor, (_, derivatives, slots) = declared[factor.tensor], factor
    if tensor.symmetrized or not tensor.weight or len(set(slots)) < len(slots):
        return False
    if tensor.family == "curvature":
        return bool(tensor.trace_of) and not derivatives
    if len(derivatives) == 2:
        return derivatives[0] == derivatives[1]
    return len(derivatives) == 1 and derivatives[0] in slots


class Equation(Record):
    """A field equation in Avramidi's tensors, whatever the convention of the result that has it.

    Either `left` equals the sum on the `right`, or it is a form that is `closed`.
    """

    __slots__ = ("closed", "declared", "left", "right")
    left: Factor
    right: tuple[Term, ...]
    closed: bool
    declared: Declarations

    def __init__(
        self,
        left: Factor,
        right: Iterable[Term] = (),
        *,
        closed: bool = False,
        declared: Declarations = NOTHING,
    ) -> None:
        tensor = declared[left.tensor]
        form = tensor.rank == 1 or tensor.symmetry == "antisymmetric"
        if closed and (not form or tensor.matrix or left.tensor not in set(declared)):
            raise HeatKError(
                f"{left.tensor} cannot be assumed closed: that is for a declared vector or form "
                "that is not a matrix. F obeys Bianchi's identity without being told."
            )
        if not closed and not is_left_side(left, declared):
            raise HeatKError("An equation gives Ric, R, the box of a field, or a divergence.")
        right = tuple(right)
        self._fill(locals())

    @property
    def free_indices(self) -> tuple[str, ...]:
        """Those of both sides."""
        indices = written_indices([self.left])
        return tuple(index for index in indices if indices.count(index) == 1)

    def sides(self, convention: str | Convention = "avramidi") -> tuple[Expression, Expression]:
        """Both sides in a convention. For a closed form they are its curl, and zero."""
        chosen, name = resolve(convention), self.left.tensor
        left, free = [Term(Fraction(1), (self.left,))], self.free_indices
        if self.closed:
            free = tuple("abcdefg"[: self.declared[name].rank + 1])
            left = [
                Term(Fraction((-1) ** i), (Factor(name, (a,), free[:i] + free[i + 1 :]),))
                for i, a in enumerate(free)
            ]
        ((sign, _, powers),) = from_standard(left[:1], chosen, self.declared)
        right = from_standard(self.right, chosen, self.declared)
        right = [scaled(term, sign, [(symbol, -n) for symbol, n in powers]) for term in right]
        like = Expression(left, free, convention=chosen, declared=self.declared)
        return like, like.replace(terms=right)

    def zero(self, convention: str | Convention = "avramidi") -> Expression:
        """What vanishes."""
        left, right = self.sides(convention)
        return left - right

    def reversed_metric(self) -> Equation:
        """The same equation for the metric -g."""
        terms = Term(Fraction(1), (self.left,)), *self.right
        left, *right = (opposite_metric(t, len(self.free_indices), self.declared) for t in terms)
        return self.replace(right=[scaled(term, left.coefficient) for term in right])

    def text(self, convention: str | Convention = "avramidi") -> str:
        """The equation as `assume` takes it."""
        if self.closed:
            return f"closed {letters(resolve(convention), self.declared)[self.left.tensor]}"
        return " = ".join(map(str, self.sides(convention)))

    __str__ = text

    def __repr__(self) -> str:
        return f"Equation({self.text()!r})"


def gathered(equations: Iterable[Equation]) -> tuple[Equation, ...]:
    """Each equation once, in a fixed order, with the declarations of all."""
    declared, given = NOTHING, list(equations)
    for equation in given:
        declared |= equation.declared
    own = {equation.replace(declared=declared) for equation in given}
    return tuple(sorted(own, key=lambda q: (not q.closed, q.left, q.right)))


def assumed(e: Expression) -> list[str]:
    """The named assumptions of a result and its field equations, as `assume` takes them."""
    return [*e.assumptions, *(equation.text(e.convention) for equation in e.equations)]
