"""The fields that have names, and their wave operators."""

import re
from fractions import Fraction
from typing import Literal, NamedTuple

from heatk._errors import HeatKError, unknown

from .fibres import ONE, Fibre, Forms, Piece, Spinors, Tensors, piece
from .spin_trace import Laplacian, own_curvature

MAX_DEGREE = 32


class Field(NamedTuple):
    """What a name stands for. `ghosts` scalars of the same mass and charge are subtracted."""

    name: str
    kind: Literal["scalar", "spinor", "form", "symmetric"]
    degree: int = 0
    massive: bool = False
    conformal: bool = False
    ghosts: int = 0


_FIELDS = (
    Field("scalar", "scalar", massive=True),
    Field("conformal-scalar", "scalar", conformal=True),
    Field("dirac", "spinor"),
    Field("vector", "form", 1),
    Field("maxwell", "form", 1, ghosts=2),
    Field("proca", "form", 1, massive=True, ghosts=1),
    Field("symmetric-tensor", "symmetric"),
)
_NAMED = {field.name: field for field in _FIELDS}
_NAMED["lichnerowicz"] = _NAMED["symmetric-tensor"]


def field_named(given: object) -> Field:
    """The field for a name, which may begin with massive- or massless-."""
    name = re.sub(r"[\s_]+", "-", str(given).strip().lower())
    mass, _, stem = name.partition("-")
    if mass not in ("massive", "massless"):
        mass, stem = "", name
    if found := re.fullmatch(r"([0-9]{1,9})-forms?", stem):
        degree = int(found[1])
        if degree > MAX_DEGREE:
            raise HeatKError(f"The degree of a form is at most {MAX_DEGREE}, not {degree}.")
        field = Field(f"{degree}-form", "form", degree)
    elif stem in _NAMED:
        field = _NAMED[stem]
    elif stem == "p-form":
        raise HeatKError("Write a number for p: 2-form, 3-form, and so on.")
    else:
        raise unknown("field", given, [*_NAMED, "massless-scalar", "2-form", "3-form"])
    if not mass or field.massive == (mass == "massive"):
        return field
    if field.ghosts:
        raise HeatKError("The massless gauge field is 'maxwell', and the massive one is 'proca'.")
    return field._replace(name=f"{mass}-{field.name}", massive=not field.massive)


def wave_operator(field: Field, charged: bool, dimension: int | None) -> Laplacian:
    """The field's operator, without its mass, its xi R and its ghosts."""
    fibre: Fibre
    projector = [Piece(ONE)]
    if field.kind == "spinor":
        assert dimension is not None
        fibre, potential = Spinors(dimension), [piece(Fraction(1, 4), "R")]
    elif field.kind == "form":
        fibre = Forms(field.degree)
        potential = fibre.rotation(1, "Ric", "a b")
        if field.degree > 1:
            potential.append(piece(Fraction(-1, 2), "Riem", "a b c d", "a b d c"))
    elif field.kind == "symmetric":
        fibre = Tensors(2)
        potential = [*fibre.rotation(1, "Ric", "a b"), piece(-2, "Riem", "a c b d", "a b c d")]
        half = ONE._replace(coefficient=Fraction(1, 2))
        projector = [Piece(half, tuple("abab")), Piece(half, tuple("abba"))]
    else:
        fibre, potential = Tensors(0), []
    if charged:
        # The gyromagnetic ratio is 2, as for the electron and the gluon.
        potential += fibre.rotation(-2, "F", "a b")
    return Laplacian(fibre, potential, own_curvature(fibre, charged), projector)
