"""Wolfram Language for xAct's xTensor. Matrices carry bundle indices, which fix their order."""

from heatk._expression import Expression
from heatk._terms import Factor
from heatk.generator._templates import render

from .heads import Head, slot_groups
from .programs import Program, positions, prepare, signed_lines
from .wolfram import symbol

_BUILT_IN = {"Riem": "RiemannCD", "Ric": "RicciCD", "R": "RicciScalarCD", "C": "WeylCD", "g": "g"}
# xTensor's own declarations need four indices, whatever the expression has.
_SPARE = ("aux1", "aux2", "aux3", "aux4")
# In xTensor, [GD_a, GD_b] v^A = -$RiemannSign FRiemannGD[-a, -b, -B, A] v^B. For each commutator
# factor f, these are -1/f and -f, which turn F into that curvature and back.
_RULE_FACTORS = {"1": ("-", "-"), "-1": ("", ""), "i": ("I*", "-I*"), "-i": ("-I*", "I*")}


def _generators(head: Head) -> list[str]:
    """The symmetries of the slots, as signed cycles."""
    cycles, start = [], 1
    for kind, size in slot_groups(head):
        if kind == "riemann":
            a, b, c, d = range(start, start + 4)
            cycles += [("-", f"{{{a}, {b}}}"), ("", f"{{{a}, {c}}}, {{{b}, {d}}}")]
        else:
            sign = "-" * (kind == "antisymmetric")
            cycles += [(sign, f"{{{i}, {i + 1}}}") for i in range(start, start + size - 1)]
        start += size
    return [f"{sign}xAct`xPerm`Cycles[{cycle}]" for sign, cycle in cycles]


def _declaration(head: Head, indices: list[str]) -> str:
    slots = ["-" + index for index in indices[: head.rank]] + ["A1", "-A2"] * head.tensor.matrix
    symmetry = f", GenSet[{', '.join(found)}]" if (found := _generators(head)) else ""
    return f"{symbol(head)}[{', '.join(slots)}], M{symmetry}"


def _product(factors: tuple[Factor, ...], program: Program, matrix_valued: bool) -> list[str]:
    e = program.expression
    count = sum(e.declared[f.tensor].matrix for f in factors)
    # The chain runs from A1 to A2 through A3, A4, ..., and a trace closes it.
    chain = ["A1", *(f"A{n + 2}" for n in range(1, count)), "A1" if e.traced else "A2"]
    links = ([chain[n], "-" + chain[n + 1]] for n in range(count))
    words = []
    for factor, slots in positions(factors):
        indices = [index if up else "-" + index for index, up in slots]
        outer = 0 if e.declared[factor.tensor].symmetrized else len(factor.derivatives)
        is_matrix = e.declared[factor.tensor].matrix
        name = _BUILT_IN.get(factor.tensor) or symbol(program.head_of(factor))
        if program.head_of(factor).is_epsilon:
            # xTensor's has sqrt(|det g|), and ours sqrt(det g).
            name = "I*" * ("-" in e.convention.signature) + "epsilong"
        text = f"{name}[{', '.join(indices[outer:] + (next(links) if is_matrix else []))}]"
        for index in reversed(indices[:outer]):
            text = f"{'GD' if is_matrix else 'CD'}[{index}][{text}]"
        words.append(text)
    if matrix_valued and not count:
        words.append("dimV" if e.traced else "delta[-A2, A1]")
    return words


def write(e: Expression) -> str:
    """A file for Get, in a fresh kernel."""
    program = prepare(e)
    terms, c = program.expression.terms, e.convention
    longest = max((sum(e.declared[f.tensor].matrix for f in t.factors) for t in terms), default=0)
    rank = max((head.rank for head in program.heads), default=0)
    indices = [*_SPARE, *(f"aux{n + 1}" for n in range(len(_SPARE), rank))]
    # Commuting the derivatives of any matrix brings in the field strength.
    heads = program.heads + [program.head_of["F", 0]] * bool(longest)
    heads = [head for head in heads if not head.is_epsilon]
    declared = (_declaration(h.bare, indices) for h in heads if h.tensor.name not in _BUILT_IN)
    matrix_valued = bool(longest) or e.traced
    return render(
        "export_xact.wl.j2",
        program=program,
        e=program.expression,
        indices=program.indices + indices,
        bundle_indices=[f"A{n + 1}" for n in range(max(longest + 1, 4))],
        tensors=list(dict.fromkeys(declared)),
        determinant_sign=-1 if "-" in c.signature else 1,
        riemann_sign=c.riemann_sign,
        contraction_sign=c.riemann_sign * c.ricci_sign,
        field=symbol(program.head_of["F", 0]) if longest else None,
        rule_factors=_RULE_FACTORS[c.commutator_factor],
        lines=signed_lines(program, lambda f: _product(f, program, matrix_valued), {"i": "I"}),
    )
