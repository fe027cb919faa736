"""A Python module that builds what `Expression.to_sympy` returns, and needs SymPy alone."""

import re

from heatk._expression import Expression
from heatk._parameters import spelled
from heatk.generator._templates import render

from .heads import Head, Heads
from .programs import positions, prepare
from .to_sympy import explicit, is_symbol, tensor_head


def _variable(head: Head) -> str:
    """The head's name, unless the module needs that for the index type or the imaginary unit."""
    return head.name + "_" * (head.name in ("I", "L", "lambda"))


def _definition(head: Head, dimension: int | None) -> str:
    if head.tensor.name == "g":
        return "L.metric"
    if is_symbol(head):
        return f'Symbol("{head.name}")'
    built = tensor_head(head, dimension)
    generators = ", ".join(f"Permutation({g.array_form})" for g in built.symmetry.generators)
    symmetry = f"TensorSymmetry({list(built.symmetry.base)}, [{generators}])"
    return f'TensorHead("{head.name}", [L] * {head.rank}, {symmetry}, {built.comm})'


def write(e: Expression) -> str:
    """The module's text. A symmetrization is written out."""
    program = prepare(explicit(e))
    named = prepare(e)
    names, lines, plain = program.parameters | {"i": "I"}, [], Heads(e)

    def raised(symbol: str, n: int) -> str:
        text = names.get(symbol, symbol) if symbol.isalnum() else spelled(symbol, raised, "*")
        return re.sub(r"(?<=\w)([-+])", r" \1 ", text) + f"**{n}" * (n != 1)

    for number, factors, parameters in program.expression.terms:
        words = [f"Rational({number.numerator}, {number.denominator})"]
        words += [raised(*item) for item in parameters]
        for factor, slots in positions(factors):
            indices = ", ".join(index if up else "-" + index for index, up in slots)
            call = "" if is_symbol(program.head_of(factor)) else f"({indices})"
            words.append(_variable(program.head_of(factor)) + call)
        lines.append(" * ".join(words))
    return render(
        "export_sympy.py.j2",
        name=named.name,
        comment=named.comment,
        e=e,
        indices=program.indices,
        heads={
            _variable(head): _definition(plain[head.tensor.name, head.derivatives], e.dimension)
            for head in program.heads
        },
        parameters=program.parameters,
        lines=lines,
    )
