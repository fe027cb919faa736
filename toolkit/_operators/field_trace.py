"""Heat kernel coefficients of operators and of named fields, with the trace over spin done."""

import warnings
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cache
from itertools import chain

from heatk._conventions import Convention, from_standard, resolve, scale
from heatk._entry import Entry, whole_number
from heatk._equations import opposite_metric
from heatk._errors import HeatKError, HeatKWarning, unknown
from heatk._expression import Expression
from heatk._limits import MAX_WEIGHT
from heatk._tables import fitting
from heatk._tensors import NOTHING, Declarations
from heatk._terms import Term, scaled
from heatk._wellformed import beside
from heatk.algebra import Setting, with_values
from heatk.generator._progress import Progress, working

from .._coefficients.entries import check_size, general_coefficient
from .._core.request import Request
from .._reduction.equations import setting_with
from .._reduction.simplify import reduced
from .bundle import Bundle, has_gauge_bundle, has_symbol, laplacian_of
from .fibres import GAMMA
from .laplace import Laplacian, laplacian
from .matrices import Matrices, Matrix, split
from .named_fields import Field, definitions, field_named
from .operator import Operator
from .rows import DEFAULT_DIMENSION, block_of
from .spin_trace import spin_trace
from .symbol_trace import naming_poles, symbol_trace

# Beyond this order a trace needs `force`, unless its sector is small.
MAX_K = 5

# Operators, each with the number of times that it counts.
Parts = list[tuple[Fraction, Operator | Bundle]]


class _Shipped(Operator):
    _checks_symmetry = False


def is_charged(field: Field | Bundle | Operator) -> bool:
    """Whether a gauge trace remains, even if no charge is asked for."""
    if isinstance(field, Bundle):
        return has_gauge_bundle(field)
    return isinstance(field, Operator) and field.charged


def declared_by(field: Field | Bundle | Operator) -> Declarations:
    """The names that a field's trace, and the assumptions on it, may hold."""
    if isinstance(field, Field):
        return Declarations({}, ["Lambda"]) if field.name == "graviton" else NOTHING
    return field.declared if isinstance(field, Operator) else NOTHING


def _check_order(request: Request) -> None:
    k, sector = request.k, request.setting.sector
    small = sector.constant or sector.line
    limit = MAX_K if sector.curved else MAX_WEIGHT // 2 if small else MAX_K + 1
    if k > limit and not request.force:
        way = ", or pass force=True, or --force on the command line" * (2 * k <= MAX_WEIGHT)
        raise HeatKError(
            f"Traces over spin go up to k = {limit} here. Ask for a lower order than {k}{way}."
        )
    if 2 * k > MAX_WEIGHT:
        check_size(Entry(k), force=True)


@cache
def _table(k: int, setting: Setting, force: bool) -> Expression:
    return general_coefficient(Request(k, setting=setting, force=force))


def _sector(own: Laplacian, request: Request) -> Setting:
    """What is known of the operator's own Q and F, which are matrices in its spin."""
    m, setting, sector = own.algebra, request.setting, request.setting.sector
    commuting = {"Q": sector.potential != "matrix", "F": sector.field != "matrix"}

    def is_number(matrix: Matrix) -> bool:
        names = {f.tensor for terms in matrix.values() for term in terms for f in term.factors}
        return len(m.blocks) == 1 and all(
            name[0] != "*" and commuting.get(name, not m.declared[name].matrix) for name in names
        )

    # A connection of its own sees constant fields vary.
    names = {"flat": not sector.curved, "constant": sector.constant and not own.connection}
    if request.k > MAX_K:
        names |= {"no-potential": not own.potential, "no-gauge-field": not own.curvature}
        # F commutes with a constant Q, and in flat space with a constant F.
        names["commuting-potential"] = names["constant"] or is_number(own.potential)
        names["abelian"] = names["commuting-potential"] and (
            (names["constant"] and names["flat"]) or is_number(own.curvature)
        )
    # gamma5 in front spoils cyclic moves and integration by parts, unless it commutes with all.
    entries = (*own.potential.values(), *own.connection.values()) if request.insert else ()
    cyclic = not any(len(split(t[1])[1].get(GAMMA, ())) % 2 for terms in entries for t in terms)
    return Setting(
        [name for name, holds in names.items() if holds],
        1 if sector.line and request.k > MAX_K else None,
        traced=cyclic,
        integrated=cyclic and setting.integrated,
    )


def _coupling(field: Field, request: Request) -> object:
    """The xi of a named field, in the convention's sign."""
    convention, xi, dimension = request.convention, request.xi, request.setting.dimension
    if xi is not None and (field.conformal or field.ghosts):
        free = "massless-scalar" if field.conformal else field.kind
        way = "write an operator" if field.kind == "vector-spinor" else f"use {free!r}"
        raise HeatKError(f"The field {field.name!r} has a fixed xi. Leave xi out, or {way}.")
    if field.conformal:
        assert dimension is not None
        if dimension < 2:
            raise HeatKError("The conformal coupling needs a dimension of 2 or more.")
        sign = -convention.box_sign * convention.ricci_sign
        return sign * Fraction(dimension - 2, 4 * (dimension - 1))
    # A convention's own xi belongs to its scalar: it must not change the Dirac operator.
    return xi if xi is not None else convention.xi if field.kind == "scalar" else 0


@cache
def _shipped(field: Field, charged: bool, xi: bool) -> Parts:
    return [(count, _Shipped(**keys)) for count, keys in definitions(field, charged, xi, True)]


def _named_parts(field: Field, request: Request) -> Parts:
    """The operators of a named field and of its ghosts."""
    dimension, block = request.setting.dimension, block_of(field.kind)
    if dimension and block.is_form and block.rank > dimension:
        raise HeatKError(f"There are no {block.rank}-forms in {dimension} dimensions.")
    if field.name.endswith("weyl") and dimension and dimension % 2:
        raise HeatKError(f"There are no Weyl fermions in {dimension} dimensions. Use 'dirac'.")
    if request.insert and field.name.endswith("weyl"):
        raise HeatKError("On a Weyl fermion gamma5 is a sign. For the index density use 'dirac'.")
    if request.insert and field.name == "gravitino":
        # The third ghost has the opposite chirality.
        field = field._replace(ghosts=1)
    return _shipped(field, request.charged, request.xi is not None)


def _own_xi(field: Bundle | Operator, request: Request) -> dict[str, Fraction]:
    """The number for an xi that is typed in the operator."""
    if (xi := request.xi) is None:
        return {}
    number = resolve(request.convention, xi).xi
    if isinstance(field, Bundle):
        typed = has_symbol(field, "xi")
    else:
        terms = [term for rows in field._factors for row in rows.values() for term in row.terms]
        terms += (term for equation in request.setting.equations for term in equation.right)
        typed = any("xi" in symbol for term in terms for symbol, _ in term.parameters)
    if number != 0 and not typed:
        warnings.warn(
            f"xi = {xi} changes nothing, for nothing is added to what is typed. To couple to the "
            "curvature, write xi R into the potential.",
            HeatKWarning,
            stacklevel=5,
        )
    return {} if isinstance(number, str) else {"xi": number}


def _reversed(setting: Setting) -> Setting:
    return setting.replace(equations=[q.reversed_metric() for q in setting.equations])


def _completed(field: Field | Bundle | Operator, request: Request, opposite: bool) -> Request:
    """The request with what the field itself says of its charge and its setting."""
    setting, blocks = request.setting, []
    if isinstance(field, Operator):
        blocks = list(field._blocks.values())
        if field._setting.dimension and setting.dimension not in (None, 4):
            raise HeatKError(f"gamma5 and epsilon need dimension 4, not {setting.dimension}.")
        setting |= _reversed(field._setting) if opposite else field._setting
    elif isinstance(field, Field):
        blocks = [block_of(field.kind)]
    fixed = any(block.spinor for block in blocks) or (isinstance(field, Field) and field.conformal)
    if fixed and setting.dimension is None:
        setting = setting.replace(dimension=DEFAULT_DIMENSION)
    if request.insert is not None:
        if request.insert != "gamma5":
            raise unknown("matrix to insert", request.insert, ["gamma5"])
        if not blocks or not all(block.spinor for block in blocks):
            raise HeatKError(f"gamma5 acts on spinors, and {field.name!r} acts on tensors.")
        if setting.dimension != 4:
            raise HeatKError(f"gamma5 needs dimension 4, not {setting.dimension}.")
    charged = request.charged or is_charged(field)
    # The trace over spin is done, and a neutral field has no other.
    return request._replace(charged=charged, setting=setting.replace(traced=charged))


def _part(
    part: Operator | Bundle, request: Request, values: dict[str, Fraction], progress: Progress
) -> Sequence[Term]:
    """The trace of one operator: from a table if it is of Laplace type, or else from its symbol."""
    k, setting = request.k, request.setting
    if isinstance(part, Bundle):
        own = laplacian_of(part, k, request.charged, setting, values)
    else:
        algebra = Matrices(part._blocks, part.declared, setting, values)
        if (found := laplacian(part, algebra, request.charged)) is None:
            return symbol_trace(part, request, values, progress)
        own = found
    table = _table(k, _sector(own, request), request.force)
    return spin_trace(table, own, bool(request.insert), request.force, progress)


def trace_of(field: Field | Bundle | Operator, request: Request) -> Expression:
    """`field_trace`, once its arguments have been read."""
    # An operator is written in the metric of its own convention. If that has +Box, it is minus
    # one that begins with -Box, which turns t into -t.
    box_sign = -1 if isinstance(field, Field) else field.convention.box_sign
    request = _completed(field, request, box_sign != request.convention.box_sign)
    _check_order(request)
    with naming_poles(field, request):
        return _total(field, request, box_sign)


def _total(field: Field | Bundle | Operator, request: Request, box_sign: int) -> Expression:
    """The sum over a field's operators, for a completed request."""
    opposite = box_sign != request.convention.box_sign
    k, setting, xi_sign = request.k, request.setting, 1
    if isinstance(field, Operator) and field._stored and request.xi is None:
        e = fitting(field.name, k, setting.integrated, setting.dimension, request.convention)
        if e is not None:
            return e if Setting.of(e) == setting else reduced(e, setting).replace(k=k)
    parts: Parts
    if isinstance(field, Field):
        convention = resolve(request.convention, _coupling(field, request))
        parts, xi_sign = _named_parts(field, request), -convention.box_sign * convention.ricci_sign
        values = {} if isinstance(convention.xi, str) else {"xi": xi_sign * convention.xi}
    else:
        convention = resolve(request.convention, 0)
        parts, values = [(Fraction(1), field)], _own_xi(field, request)
        rules = [q.replace(right=with_values(q.right, values)) for q in setting.equations]
        setting = setting.replace(equations=rules) if values else setting
    declared = declared_by(field)
    terms: list[Term] = []
    with working(f"taking the trace of [a_{k}] over the spin of {field.name}") as progress:
        for count, part in parts:
            factor = count * scale(convention, k, 0) * (-box_sign) ** k
            for term in _part(part, request._replace(setting=setting), values, progress):
                term = scaled(term, factor * xi_sign ** dict(term.parameters).get("xi", 0))
                terms.append(opposite_metric(term, 0, declared) if opposite else term)
    written = chain(terms, *(q.zero().terms for q in setting.equations))
    convention = beside(declared, convention, written)
    terms = from_standard(terms, convention, declared)
    total = reduced(Expression(terms, convention=convention, declared=declared), setting)
    return total.replace(k=k, field=field.name)


def field_trace(
    k: int,
    field: str | Bundle | Operator,
    *,
    convention: str | Convention = "avramidi",
    xi: object = None,
    charged: bool = False,
    integrated: bool = False,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
    insert: str | None = None,
    force: bool = False,
) -> Expression:
    """tr [a_k] of an operator, or of a named field's, reduced, with the trace over spin done.

    `field` is scalar, conformal-scalar, dirac, weyl, majorana, vector, maxwell, proca, 2-form,
    3-form, ..., symmetric-tensor, gravitino, graviton, an `Operator` or a `Bundle`. Only scalar and
    proca have the mass m, unless the name begins with massive- or massless-. The field is neutral
    unless `charged`, which keeps F under a gauge trace. The dimension is the symbol d unless given,
    but 4 for spinors and conformal-scalar. With `insert="gamma5"` it is tr(gamma5 [a_k]). A high
    order needs `force`.

    >>> print(field_trace(1, "vector", convention="dewitt"))
    -R + 1/6 d R
    """
    known, chosen = field_named(field), resolve(convention)
    setting = setting_with(assume, declared_by(known), chosen, dimension, integrated=integrated)
    request = Request(whole_number(k, "k"), convention=chosen, xi=xi, setting=setting)
    return trace_of(known, request._replace(charged=bool(charged), force=force, insert=insert))
