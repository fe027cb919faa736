"""The fields that have names, each as the keys of an operator file."""

import re
from collections.abc import Mapping
from fractions import Fraction
from itertools import combinations
from typing import Any, NamedTuple

from heatk._errors import HeatKError, unknown
from heatk._tables import definition, shipped_operators

from .bundle import Bundle
from .operator import Operator
from .rows import block_of

# The keys of an operator file, and the number of times that its trace counts.
Definition = tuple[Fraction, dict[str, Any]]


class Field(NamedTuple):
    """What a name stands for. `kind` is the type of its fluctuation.

    It counts `share` times, and `ghosts` of the type `ghost` are subtracted from it first.
    """

    name: str
    kind: str
    massive: bool = False
    conformal: bool = False
    ghosts: int = 0
    ghost: str = "scalar"
    share: Fraction = Fraction(1)

    @property
    def statistics(self) -> int:
        """The action of a neutral field is this times half the trace of the logarithm."""
        return -1 if block_of(self.kind).spinor else 1

    @property
    def complex(self) -> bool:
        """Whether a charge doubles the statistics. A spinor's operator is squared already."""
        return self.kind == "scalar"


_HALF = Fraction(1, 2)
_FIELDS = (
    Field("scalar", "scalar", massive=True),
    Field("conformal-scalar", "scalar", conformal=True),
    Field("dirac", "spinor"),
    Field("weyl", "spinor", share=_HALF),
    Field("majorana", "spinor", share=_HALF),
    Field("vector", "vector"),
    Field("maxwell", "vector", ghosts=2),
    Field("proca", "vector", massive=True, ghosts=1),
    Field("symmetric-tensor", "symmetric-tensor"),
    Field("gravitino", "vector-spinor", ghosts=3, ghost="spinor", share=_HALF),
    Field("graviton", "symmetric-tensor", ghosts=2, ghost="vector"),
)
_NAMED = {field.name: field for field in _FIELDS}
_NAMED["lichnerowicz"] = _NAMED["symmetric-tensor"]

_LICHNEROWICZ = "-Box h_{a b} + R_{a c} h_{c b} + R_{b c} h_{a c} - 2 R_{a c b d} h_{c d}"
# The second variation of int (2 Lambda - R), in de Donder's gauge.
_EINSTEIN = (
    "(-Box h_{a b} + g_{a b} Box h_{c c}/2) + (R - 2 Lambda) (h_{a b} - g_{a b} h_{c c}/2) "
    "- 2 R_{a c b d} h_{c d} - R_{a c} h_{c b} - R_{b c} h_{a c} + R_{a b} h_{c c} "
    "+ g_{a b} R_{c d} h_{c d}"
)


def field_named(given: object) -> Field | Bundle | Operator:
    """The field for a name, which may begin with massive- or massless-. An operator is itself."""
    if isinstance(given, Field | Bundle | Operator):
        return given
    name = re.sub(r"[\s_]+", "-", str(given).strip().lower())
    mass, _, stem = name.partition("-")
    if mass not in ("massive", "massless"):
        mass, stem = "", name
    if found := re.fullmatch(r"([0-9]{1,9})-forms?", stem):
        kind = f"{block_of(f'{found[1]}-form').rank}-form"
        field = Field(kind, kind)
    elif stem in _NAMED:
        field = _NAMED[stem]
    elif stem == "p-form":
        raise HeatKError("Write a number for p: 2-form, 3-form, and so on.")
    elif name in (shipped := shipped_operators()):
        operator = Operator(**definition(shipped[name])["keys"])
        operator._stored = True
        return operator
    else:
        raise unknown("field", given, [*_NAMED, "massless-scalar", "2-form", "3-form", *shipped])
    if not mass or field.massive == (mass == "massive"):
        return field
    if field.ghosts and field.kind == "vector":
        raise HeatKError("The massless gauge field is 'maxwell', and the massive one is 'proca'.")
    if field.ghosts:
        raise HeatKError(f"The {field.name} has no mass. Write a massive one as an operator.")
    return field._replace(name=f"{mass}-{field.name}", massive=not field.massive)


def _tensor(letter: str, indices: list[str], changed: Mapping[str, str] = {}) -> str:
    return f"{letter}_{{{' '.join(changed.get(i, i) for i in indices)}}}" if indices else letter


def _operator(
    kind: str, charged: bool, massive: bool, coupling: str, short: bool
) -> dict[str, Any]:
    """The wave operator on a type of fluctuation, plus `coupling` times R."""
    block = block_of(kind)
    indices = [*"ab"][: block.rank] if block.rank < 3 else [f"a{i + 1}" for i in range(block.rank)]
    letter = (
        "psi" if block.spinor else "h" if kind == "symmetric-tensor" else "fvw"[len(indices[:2])]
    )
    field = _tensor(letter, indices)
    added = f" + m^2 {field}" * massive + f" + {coupling} R {field}" * bool(coupling)
    rows: object
    if block.spinor and not coupling:
        slash, mass = f"gamma_c nabla_c {field}", f" + m {field}" * massive
        rows = [{field: f"-{slash}{mass}"}, {field: slash + mass}]
    elif block.spinor:
        rows = {field: f"-gamma_c gamma_d nabla_c nabla_d {field}{added}"}
    else:
        text = _LICHNEROWICZ if kind == "symmetric-tensor" else f"-Box {field}"
        slots, pairs = (list(combinations(indices, n)) for n in (1, 2))
        # The gyromagnetic ratio is 2, as for the electron and the gluon.
        sums = [(1, "R", slots), (-1, "R", pairs)] * block.is_form + [(-2, "F", slots)] * charged
        for number, tensor, places in sums:
            for own in places[:1] if short else places:
                summed, size = dict(zip(own, "cd", strict=False)), abs(number)
                size *= len(places) if short else 1
                text += f" {'+-'[number < 0]} " + f"{size} " * (size > 1)
                text += f"{_tensor(tensor, [*own, *summed.values()])} "
                text += _tensor(letter, indices, summed)
        rows = {field: text + added}
    return ({"charged": True} if charged else {}) | {"acts_on": {letter: kind}, "operator": rows}


def definitions(
    field: Field, charged: bool = False, xi: bool = False, short: bool = False
) -> list[Definition]:
    """The operators of a field and of its ghosts. With `xi`, any field has the scalar's xi R.

    If `short`, one term stands for all its images under the row's symmetry, which is quicker.
    """
    if charged and field.name in ("graviton", "gravitino"):
        raise HeatKError(f"The {field.name} is neutral. Write a charged one as an operator.")
    coupling = "xi" * (xi or field.kind == "scalar")
    if field.conformal:
        coupling = "(d - 2)/(4 (d - 1))"
    own = _operator(field.kind, charged, field.massive, coupling, short)
    ghost = _operator(field.ghost, charged, field.massive, "", short)
    if field.name == "graviton":
        own = {"parameters": ["Lambda"], **own, "operator": {"h_{a b}": _EINSTEIN}}
        ghost["operator"] = {"v_{a}": "-Box v_{a} - R_{a b} v_{b}"}
    found = [(field.share, {"name": field.name} | own)]
    if field.ghosts:
        found.append((-field.share * field.ghosts, {"name": f"{field.name}-ghost"} | ghost))
    return found
