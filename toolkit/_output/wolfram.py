"""Wolfram Language that needs no package."""

from heatk._expression import Expression
from heatk._terms import Factor
from heatk.generator._templates import render

from .heads import Head
from .programs import prepare, signed_lines


def symbol(head: Head) -> str:
    """The head's name. A convention's bare letter may be a built-in symbol, as E and Pi are."""
    return "mat" * head.tensor.matrix + head.bare.name


def _factor(factor: Factor, head: Head) -> str:
    in_slots = head.tensor.symmetrized
    slots = factor.derivatives * in_slots + factor.indices
    text = symbol(head) + (f"[{', '.join(slots)}]" if slots else "")
    for index in () if in_slots else reversed(factor.derivatives):
        text = f"nabla[{index}, {text}]"
    return text


def write(e: Expression) -> str:
    """A file for Get."""
    program = prepare(e)

    def product(factors: tuple[Factor, ...]) -> list[str]:
        heads = [(factor, program.head_of(factor)) for factor in factors]
        words = [_factor(f, head) for f, head in heads if not head.tensor.matrix]
        matrices = [_factor(f, head) for f, head in heads if head.tensor.matrix]
        return words + ([f"({' ** '.join(matrices)})"] if len(matrices) > 1 else matrices)

    lines = signed_lines(program, product, {"i": "I"})
    return render("export_wolfram.wl.j2", program=program, e=program.expression, lines=lines)
