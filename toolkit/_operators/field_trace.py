"""Heat kernel coefficients of fields with spin, with the trace over spin done."""

import warnings
from collections.abc import Iterable
from fractions import Fraction
from functools import cache

from heatk._conventions import Convention, from_standard, resolve, scale, to_standard
from heatk._entry import Entry, whole_number
from heatk._errors import HeatKError, HeatKWarning
from heatk._expression import Expression
from heatk._limits import MAX_WEIGHT
from heatk._terms import Factor, Term, scaled
from heatk.algebra import Setting
from heatk.generator._progress import working

from .._coefficients.convert import opposite_metric
from .._coefficients.entries import check_size, general_coefficient
from .._core.request import Request
from .._reduction.simplify import reduced
from .bundle import Bundle, has_gauge_bundle, has_symbol, laplacian_of
from .fibres import ONE, Piece
from .named_fields import Field, field_named, wave_operator
from .spin_trace import Laplacian, spin_trace

# Beyond this order a trace needs `force`.
MAX_K = 5
DEFAULT_DIMENSION = 4

# Operators, each with the number of times that it counts.
Parts = list[tuple[int, Laplacian]]


@cache
def _traced_table(k: int, setting: Setting) -> Expression:
    return general_coefficient(Request(k, setting=setting, force=True))


def _sector(setting: Setting) -> Setting:
    """What the assumptions say of the field's own Q and F, which are matrices in its spin."""
    sector = setting.sector
    return Setting(["flat"] * (not sector.curved) + ["constant"] * sector.constant, traced=True)


def _coupling(field: Field, request: Request) -> object:
    """The xi of a named field, in the convention's sign."""
    convention, xi, dimension = request.convention, request.xi, request.setting.dimension
    if xi is not None and (field.conformal or field.ghosts):
        free = "massless-scalar" if field.conformal else "vector"
        raise HeatKError(f"The field {field.name!r} has a fixed xi. Leave xi out, or use {free!r}.")
    if field.conformal:
        assert dimension is not None
        if dimension < 2:
            raise HeatKError("The conformal coupling needs a dimension of 2 or more.")
        sign = -convention.box_sign * convention.ricci_sign
        return sign * Fraction(dimension - 2, 4 * (dimension - 1))
    # A convention's own xi belongs to its scalar: it must not change the Dirac operator.
    return xi if xi is not None else convention.xi if field.kind == "scalar" else 0


def _named_parts(field: Field, request: Request) -> tuple[Convention, Parts]:
    """The convention with the field's xi, and the operators of the field and its ghosts."""
    if (dimension := request.setting.dimension) and field.degree > dimension:
        raise HeatKError(f"There are no {field.degree}-forms in {dimension} dimensions.")
    convention = resolve(request.convention, _coupling(field, request))
    added = [scaled(ONE, 1, [("m", 2)])] * field.massive
    curvature = ONE._replace(factors=(Factor("R"),))
    if isinstance(convention.xi, str):
        added.append(scaled(curvature, 1, [("xi", 1)]))
    elif convention.xi:
        added.append(scaled(curvature, convention.xi))
    pieces = [Piece(scaled(t, -convention.box_sign)) for t in to_standard(added, convention)]
    parts = []
    for count, part in (1, field), (-field.ghosts, field_named("scalar")):
        if count:
            operator = wave_operator(part, request.charged, dimension)
            parts.append((count, operator._replace(potential=[*operator.potential, *pieces])))
    return convention, parts


def _bundle_parts(bundle: Bundle, request: Request) -> tuple[Convention, Parts]:
    """The convention without xi, which is the potential's to add, and the operator."""
    convention, xi, dimension = request.convention, request.xi, request.setting.dimension
    values: dict[str, Fraction | int] = {} if dimension is None else {"d": dimension}
    if xi is not None and not isinstance(number := resolve(convention, xi).xi, str):
        values["xi"] = number
    if xi is not None and values.get("xi") != 0 and not has_symbol(bundle, "xi"):
        warnings.warn(
            f"xi = {xi} changes nothing, for a bundle's potential is the whole of it. To couple "
            "to the curvature, write xi R into the potential.",
            HeatKWarning,
            stacklevel=4,
        )
    assume = request.setting.assumptions
    return resolve(convention, 0), [
        (1, laplacian_of(bundle, request.k, request.charged, values, assume))
    ]


def trace_of(field: Field | Bundle, request: Request) -> Expression:
    """`field_trace`, once its arguments have been read."""
    k = request.k
    if k > MAX_K and not request.force:
        way = ", or pass force=True, or --force on the command line" * (2 * k <= MAX_WEIGHT)
        raise HeatKError(
            f"Traces over spin go up to k = {MAX_K}. Ask for a lower order than {k}{way}."
        )
    if k > MAX_K:
        check_size(Entry(k), force=True)
    if isinstance(field, Bundle):
        request = request._replace(charged=request.charged or has_gauge_bundle(field))
        convention, parts = _bundle_parts(field, request)
    else:
        if request.setting.dimension is None and (field.kind == "spinor" or field.conformal):
            request = request._replace(setting=request.setting.replace(dimension=DEFAULT_DIMENSION))
        convention, parts = _named_parts(field, request)
    # The parts are written in the metric of the convention that defines the operator. If that has
    # +Box, the operator is minus theirs, which turns t into -t.
    box_sign = (field.convention if isinstance(field, Bundle) else convention).box_sign
    factor = scale(convention, k, 0) * (-box_sign) ** k
    terms: list[Term] = []
    table = _traced_table(k, _sector(request.setting))
    with working(f"taking the trace of [a_{k}] over the spin of {field.name}"):
        for count, operator in parts:
            terms += (scaled(term, count * factor) for term in spin_trace(table, operator))
    if box_sign != convention.box_sign:
        terms = list(map(opposite_metric, terms))
    # The trace over spin is done, and a neutral field has no other.
    setting = request.setting.replace(traced=request.charged)
    total = reduced(Expression(from_standard(terms, convention), convention=convention), setting)
    return total.replace(k=k, field=field.name)


def field_trace(
    k: int,
    field: str | Bundle,
    *,
    convention: str | Convention = "avramidi",
    xi: object = None,
    charged: bool = False,
    integrated: bool = False,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
    force: bool = False,
) -> Expression:
    """tr [a_k] of a field's wave operator, reduced, with the trace over spin done.

    `field` is scalar, conformal-scalar, dirac, vector, maxwell, proca, 2-form, 3-form, ...,
    symmetric-tensor, or a `Bundle`. Only scalar and proca have the mass m, unless the name begins
    with massive- or massless-. The field is neutral unless `charged`, which keeps F under a gauge
    trace. The dimension is the symbol d unless given, but 4 for dirac and conformal-scalar.
    Beyond k = 5 it needs `force`.

    >>> print(field_trace(1, "vector", convention="dewitt"))
    -R + 1/6 d R
    """
    known = field if isinstance(field, Bundle) else field_named(field)
    setting = Setting(assume, dimension, integrated=integrated)
    request = Request(whole_number(k, "k"), convention=resolve(convention), xi=xi, setting=setting)
    return trace_of(known, request._replace(charged=bool(charged), force=force))
