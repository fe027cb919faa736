"""A FORM program. A tensor and its derivatives are one FORM tensor."""

import re

from heatk._expression import Expression
from heatk._terms import Factor
from heatk.generator._templates import render

from .heads import Head, slot_groups
from .programs import prepare, signed_lines

_NAME = "[A-Za-z][A-Za-z0-9]*"
_SYMMETRIES = {"symmetric": "(symmetric)", "antisymmetric": "(antisymmetric)"}


def _declaration(head: Head) -> str:
    """FORM can declare only a symmetry of all slots."""
    groups = slot_groups(head)
    whole = len(groups) == 1 and head.rank > 1
    return head.name + (_SYMMETRIES.get(groups[0][0], "") if whole else "")


def write(e: Expression) -> str:
    """A program that prints the expression, and whose fold `definition` can be included."""
    program = prepare(e)

    def show(factor: Factor) -> str:
        head = program.head_of(factor)
        name = "d_" if factor.tensor == "g" else "e_" if head.is_epsilon else head.name
        slots = factor.derivatives + factor.indices
        return f"{name}({','.join(slots)})" if slots else name

    matrices = [head for head in program.heads if head.tensor.matrix]
    others = [head for head in program.heads if head not in matrices and not head.tensor.constant]
    # FORM cannot divide by a sum, and its users write such a denominator as a bracketed symbol.
    symbols = {"d-1", "d-2"} | {symbol for term in e.terms for symbol, _ in term.parameters}
    sums = {
        symbol: f"[{re.sub(_NAME, lambda n: program.parameters.get(n[0], n[0]), symbol)}]"
        for symbol in sorted(symbols)
        if not symbol.isalnum()
    }
    marks = {"Int": e.integrated, "Tr": e.traced, "Sym": e.symmetrized}
    return render(
        "export_form.frm.j2",
        program=program,
        e=program.expression,
        scalars=[
            *sums.values(),
            *program.parameters.values(),
            *(h.name for h in others if not h.rank),
        ],
        tensors=[_declaration(head) for head in others if head.rank],
        matrices=list(map(_declaration, matrices)),
        marks=[mark for mark, present in marks.items() if present],
        lines=signed_lines(program, lambda f: list(map(show, f)), sums | {"i": "i_"}),
    )
