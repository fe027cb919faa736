"""A Cadabra 2 script."""

from heatk._expression import Expression
from heatk._terms import GREEK, Factor
from heatk.generator._templates import render

from .heads import Head, slot_groups
from .programs import Program, prepare, signed_lines

_PROPERTIES = {"Riem": "RiemannTensor", "C": "WeylTensor", "g": "Metric"}
_SYMMETRIES = {"symmetric": "Symmetric", "antisymmetric": "AntiSymmetric"}


def _spelled(name: str) -> str:
    """A Greek name as its macro. Cadabra would split a macro from a number after it."""
    return "\\" + name if name.lower() in GREEK.values() else name


def _factor(factor: Factor, program: Program) -> str:
    head = program.head_of(factor)
    in_slots = head.tensor.symmetrized
    slots = factor.derivatives * in_slots + factor.indices
    text = head.name if in_slots else "R" if head.tensor.letter == "R" else _spelled(head.stem)
    text = "C" if factor.tensor == "C" else text
    text += f"_{{{' '.join(map(_spelled, slots))}}}" if slots else ""
    for index in () if in_slots else reversed(factor.derivatives):
        text = rf"\nabla_{{{_spelled(index)}}}{{{text}}}"
    return text


def _pattern(head: Head, program: Program) -> str:
    """The tensor and its derivatives, with any indices."""
    slots = tuple(f"j{n + 1}" for n in range(head.rank))
    count = head.derivatives
    return _factor(Factor(head.tensor.name, slots[:count], slots[count:]), program)


def _symmetry(head: Head) -> str | None:
    tensor = head.tensor
    if head.is_epsilon:
        return r"EpsilonTensor(delta=\delta)"
    if not tensor.symmetrized:
        return _PROPERTIES.get(tensor.name) or (
            _SYMMETRIES[tensor.symmetry] if tensor.rank > 1 else None
        )
    tableaux, start = [], 0
    for kind, size in slot_groups(head):
        shape = {"symmetric": str(size), "antisymmetric": "1,1", "riemann": "2,2"}[kind]
        order = (0, 2, 1, 3) if kind == "riemann" else range(size)
        if size > 1:
            slots = ",".join(str(start + slot) for slot in order)
            tableaux.append(f"shape={{{shape}}}, indices={{{slots}}}")
        start += size
    return f"TableauSymmetry({', '.join(tableaux)})" if tableaux else None


def write(e: Expression) -> str:
    """A script that declares the tensors and defines the expression."""
    program = prepare(e)
    tensors = {_pattern(head.bare, program): head.bare for head in program.heads}
    matrices = [t for t, head in tensors.items() if head.tensor.matrix]
    # canonicalise would exchange equal derivatives of a matrix, unless each is declared too.
    derived = [_pattern(head, program) for head in program.heads if head.tensor.matrix]
    return render(
        "export_cadabra.cdb.j2",
        program=program,
        e=program.expression,
        free=list(map(_spelled, program.expression.free_indices)),
        symmetries={t: found for t, head in tensors.items() if (found := _symmetry(head))},
        fields=[t for t, head in tensors.items() if not head.tensor.constant],
        traceless=[t for t, head in tensors.items() if head.tensor.traceless],
        epsilon=any(head.is_epsilon for head in program.heads),
        matrices=matrices,
        self_noncommuting=list(dict.fromkeys(matrices + derived)),
        lines=signed_lines(
            program,
            lambda factors: [_factor(factor, program) for factor in factors],
            {"xi": r"\xi"},
            times=" ",
            power="**",
        ),
    )
