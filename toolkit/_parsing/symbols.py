"""Which tensor a typed symbol stands for, and what to write for one that stands for none."""

from __future__ import annotations

from collections.abc import Sequence

from heatk._conventions import Convention, conventions
from heatk._latex import letter
from heatk._tensors import BUILT_IN, Declarations, own_tensors
from heatk._terms import Term

from .lexer import HAT_R, HAT_SCRIPT_R, SCRIPT_R, Findings, Mistake, Token

_SPELLINGS = {
    "R": ("R", "Ric", "Riem"),
    SCRIPT_R: ("R", "F", "Riem"),
    HAT_SCRIPT_R: ("R", "F", "Riem"),
    HAT_R: ("R", "Riem"),
    "Omega": ("F",),
    "delta": ("g",),
    "Rm": ("Riem",),
    "Scal": ("R",),
    "scal": ("R",),
    "Weyl": ("C",),
    **{name: (name,) for name, t in BUILT_IN.items() if name != "R" and not t.ordered},
}
_SHOWN = {SCRIPT_R: r"\mathcal{R}", HAT_R: r"\hat{R}", HAT_SCRIPT_R: r"\hat{\mathcal{R}}"}
# What authors call the potential.
_POTENTIALS = "EPUVX"
_ADVICE = {
    name: advice
    for names, advice in {
        r"Delta \triangle \bigtriangleup \laplacian": "The sign of the Laplacian differs between "
        r"authors: write \Box if it is \nabla^a \nabla_a, and (-1) \Box if it is minus that.",
        r"\partial ∂": r"Derivatives are covariant: write \nabla if that is meant.",
        "pi": "An expression cannot hold pi. Remove the prefactor, or give the equation to "
        "`heatk compare`, which takes (4 pi)^(-d/2) off.",
        "f": "If it is a smearing function, remove it, as `heatk compare` does.",
        "tau S": "If it is the scalar curvature, write R.",
        "rho": "If it is the Ricci tensor, write Ric.",
        "t s": "If it is the proper time, remove it, and give one coefficient of the series.",
        "W": "Write C if it is the Weyl tensor, and {F} or {Q} if it is one of those.",
        "G": "Write {F} if it is the field strength, and any other tensor out in R.",
        "n": "If it is the dimension, write d.",
        r"N dim \dim rank": "If it is the rank of the bundle, write tr(1).",
        "I": "Write 1 for the identity, and i for the imaginary unit.",
        r"x dx sqrt \sqrt \dd vol Vol dvol": r"A measure is read after \int, as d^dx \sqrt{{g}} "
        "or dV. Write it so, or remove it.",
        r"\oint": "heatk has no boundary terms. Remove this integral.",
        r"O \dots \ldots \cdots …": "Remove what stands for further terms. If they are total "
        "derivatives, give --integrated.",
        r"\text \textrm \mbox": "Remove the words. If they stand for total derivatives, give "
        "--integrated.",
        r"\sum": "Repeated indices are summed: remove it, and give one coefficient at a time.",
        r"\langle": r"Write the indices, as in \nabla_a R \nabla_a {Q}.",
        r"\pm \mp": "Choose one sign.",
    }.items()
    for name in names.split()
}


class Symbols:
    """The usual symbols and a convention's own letters, which take precedence.

    In a `whole` equation the potential may go by another letter, and I is the identity.
    """

    def __init__(
        self, convention: Convention, declared: Declarations, findings: Findings, whole: bool
    ) -> None:
        self._convention, self._findings, self.whole = convention, findings, whole
        self.declared, self.parameters = declared, ("xi", "d", "m", "i", *declared.parameters)
        self._tensors: dict[str, dict[int, str]] = {
            symbol: {BUILT_IN[tensor].rank: tensor for tensor in tensors}
            for symbol, tensors in _SPELLINGS.items()
            if symbol not in set(declared)
        }
        named = [(convention.potential, BUILT_IN["Q"]), (convention.field_strength, BUILT_IN["F"])]
        for name, tensor in named + [(tensor.letter, tensor) for tensor in own_tensors(declared)]:
            # Epsilon prints as an upright E.
            printed = letter(name).removeprefix(r"\mathrm{").strip("\\}")
            self._tensors.setdefault(name, {})[tensor.rank] = tensor.name
            self._tensors.setdefault(printed, {}).setdefault(tensor.rank, tensor.name)
        free = (name for name in _POTENTIALS if name == "X" or name not in self._tensors)
        own = convention.potential, convention.field_strength, *declared
        self._borrowed = [name for name in free if whole and name not in own]
        for name in self._borrowed:
            self._tensors.setdefault(name, {})[0] = "Q"
        # The first place at which each symbol stood for each tensor.
        self._used: dict[tuple[str, str], int] = {}
        self._norm_of_gradient: int | None = None

    def __contains__(self, name: object) -> bool:
        return name in self._tensors

    def is_identity(self, token: Token) -> bool:
        """Whether the token is 1 or the unit matrix."""
        if token.text == "I" and self.whole:
            self._findings.notes.append("Read I as the identity matrix.")
            return True
        return token.kind == "identity" or token.text == "1"

    def implied_rank(self, token: Token) -> int:
        """How many indices were left out of a symbol that has none, as in C^2."""
        by_rank = self._tensors[token.text]
        if 0 in by_rank:
            return 0
        return next((n for n, name in by_rank.items() if name in ("F", "Ric", "Riem", "C")), 0)

    def tensor(self, token: Token, rank: int) -> str:
        """The tensor that the symbol means when it has this many indices."""
        by_rank = self._tensors[token.text]
        if rank not in by_rank:
            if token.text in self._borrowed and len(by_rank) == 1:
                raise self.unknown(token, f"Write {token.text} with indices out in those.")
            ranks = " or ".join(map(str, sorted(by_rank)))
            hint = " Derivatives follow a semicolon." * (rank > min(by_rank))
            if token.text == HAT_R and rank == 2:
                hint = " Write R for the Ricci tensor, or F for the field strength."
            elif not rank and token.text in _POTENTIALS:
                hint = " " + self._if_potential(token.text)
            elif not rank:
                hint = " Write them, or if it means something else, write that out."
            name = _SHOWN.get(token.text, token.text)
            raise Mistake(token.position, f"{name} takes {ranks} indices, and has {rank}.{hint}")
        self._used.setdefault((token.text, by_rank[rank]), token.position)
        return by_rank[rank]

    def check_norm(self, terms: Sequence[Term], at: int) -> None:
        """Refuse bars that need not mean the full contraction."""
        factors = [factor for term in terms for factor in term.factors]
        if any(self.declared[f.tensor].letter == "F" for f in factors) or any(
            name == "i" for term in terms for name, _ in term.parameters
        ):
            raise Mistake(
                at,
                "The norm of an anti-Hermitian matrix is minus its square. Write the contraction "
                "with its sign, as in F_{a b} F_{a b}.",
            )
        if [f.tensor for f in factors] == ["R"]:
            if not factors[0].derivatives:
                raise Mistake(at, "|R|^2 has two meanings. Write R^2 or |Riem|^2.")
            if factors[0].derivatives[0][0] == "'":
                self._norm_of_gradient = at

    def check_uses(self) -> None:
        """Judge the symbols whose meaning depends on the others, once all are read."""
        used, doubt = self._used, self._findings.doubt
        plain = {tensor for symbol, tensor in used if symbol not in _SHOWN}
        for (symbol, tensor), at in used.items():
            name = _SHOWN.get(symbol)
            if name and tensor == "F":
                edit = "Write R_{a b} for the Ricci tensor, and F_{a b} for the field strength."
                if (symbol, "R") in used or (symbol, "Riem") in used:
                    raise Mistake(at, f"{name} also stands for a curvature of the metric. {edit}")
                if symbol == SCRIPT_R and ("F" in plain or not plain & {"R", "Ric", "Riem"}):
                    doubt(at, f"{name} with two indices is read as the field strength. {edit}")
            elif name and (tensor in plain or symbol == HAT_SCRIPT_R):
                doubt(at, f"{name} is read as R. Write R, or F_{{a b}} for the field strength.")
        if self._norm_of_gradient is not None and "Riem" not in plain:
            message = "R is read as the scalar here. Write (nabla R)^2 or |nabla Riem|^2."
            doubt(self._norm_of_gradient, message)
        potentials = {symbol: at for (symbol, tensor), at in used.items() if tensor == "Q"}
        for symbol in potentials.keys() & self._borrowed:
            c = self._convention
            if len(potentials) > 1:
                raise Mistake(
                    max(potentials.values()),
                    f"Only one of {' and '.join(potentials)} can be the potential. Write "
                    f"{c.potential} for it, and the other out.",
                )
            self._findings.notes.append(
                f"Read {symbol} as the potential {c.potential} of the convention {c.name}, which "
                f"enters the operator as {'+-'[c.potential_sign < 0]}{c.potential}."
            )

    def _if_potential(self, name: str) -> str:
        c = self._convention
        if owners := [key for key, other in conventions().items() if other.potential == name]:
            return f"{name} is the potential of the convention {owners[0]}: give --convention."
        return (
            f"If {name} is the potential, write {c.potential} for it, which enters the operator as "
            f"{'+-'[c.potential_sign < 0]}{c.potential}, or give --convention a file with "
            f"`potential: {name}`."
        )

    def unknown(self, token: Token, advice: str = "") -> Mistake:
        """The mistake of using a symbol that means nothing."""
        c, name = self._convention, token.text[:40]
        shown = name if name.isprintable() else ascii(name)
        if name in _ADVICE:
            advice = _ADVICE[name].format(Q=c.potential, F=c.field_strength)
            return Mistake(token.position, f"Unknown symbol {shown}. {advice}")
        if not advice and len(name) == 1 and name in _POTENTIALS:
            advice = self._if_potential(name)
        tensors = *self.declared.tensors, c.potential, c.field_strength
        return Mistake(
            token.position,
            f"Unknown symbol {shown}. The tensors are {', '.join(tensors)}, R, C and g, and the "
            f"parameters {', '.join(self.parameters)}. "
            + (advice or "Write it out in those, or remove it."),
        )
