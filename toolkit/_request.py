"""The one function that answers a request. Each room is imported only if the request needs it."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from heatk._conventions import Convention, resolve
from heatk._entry import pointwise
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._tensors import NOTHING, Declarations
from heatk._terms import standard_indices
from heatk.algebra import Setting

from ._coefficients.entries import general_coefficient
from ._core.request import Request
from .booth import Options, dcl

if TYPE_CHECKING:
    from ._coefficients.compare import Comparison

# Each of HeatK's forms, by the option that stops there.
FORMS: dict[str, Options] = {
    "xyz": {"evaluate_zz": False},
    "k": {"evaluate_k": False},
    "symmetrized": {"evaluate_symmetric_derivs": False},
    "explicit": {"do_simplifications": False},
    "uncontracted": {"do_basic_simplifications": False},
    "ordinary": {},
}
_MAX_DERIVATIVES = 1000
# The assumptions that hold whatever the metric is.
_WITHOUT_METRIC = {"no-gauge-field", "no-potential", "abelian", "commuting-potential"}


class Steps(NamedTuple):
    """What is done to a result, in this order. The last two exclude each other."""

    vary: str | None = None
    subs: str | None = None
    select: str | None = None
    coefficient: str | None = None
    basis: str | Sequence[str] | None = None


_NO_STEPS = Steps()


def _in_form(form: str, request: Request) -> Expression:
    if form.lower() not in FORMS:
        raise unknown("form", form, list(FORMS))
    if request.setting or request.field:
        raise HeatKError("--form shows a stage before the reduction. Leave the other options out.")
    convention = resolve(request.convention, request.xi)
    chosen: Options = {"convention": convention, "force": request.force, **FORMS[form.lower()]}
    indices = standard_indices(request.derivatives)
    return dcl(request.k, *indices, symmetrized=request.symmetrized, **chosen)


def _is_charged(request: Request) -> bool:
    from ._operators.field_trace import is_charged
    from ._operators.named_fields import field_named

    return request.charged or is_charged(field_named(request.field))


def _on_background(given: str, request: Request, steps: Steps) -> Any:
    from .backgrounds import NAMED

    name = {name.lower(): name for name in NAMED}.get(given.lower())
    if name is None:
        raise unknown("background", given, list(NAMED))
    if steps.basis is not None or steps.coefficient is not None:
        raise HeatKError(
            "A value on a background has no terms to pick from. Leave one of them out."
        )
    background, setting = NAMED[name](), request.setting
    if request.field:
        setting = setting if setting.dimension else setting | Setting((), background.dimension)
        if not _is_charged(request) and background.potential.is_Matrix:
            raise HeatKError(f"A neutral field does not feel the {name}. Add --charged.")
    return background.evaluate(answer(request._replace(background=None, setting=setting), steps))


def names_of(field: object) -> Declarations:
    """The background fields and parameters that a field, if there is one, brings with it."""
    if field is None:
        return NOTHING
    from ._operators.field_trace import declared_by
    from ._operators.named_fields import field_named

    return declared_by(field_named(field))


def _coefficient(request: Request) -> Expression:
    if request.form is not None:
        return _in_form(request.form, request)
    if request.field:
        from ._operators.field_trace import trace_of
        from ._operators.named_fields import field_named

        return trace_of(field_named(request.field), request)
    return general_coefficient(request)


def finished(make: Callable[[Setting], Expression], setting: Setting, steps: Steps) -> Any:
    """What `make` gives in a setting, taken through the steps."""
    if steps.vary is None:
        e = make(setting)
    else:
        from ._calculus.variation import vary
        from ._reduction.simplify import reduced

        # A field varies freely, so what constrains it is assumed afterwards.
        harmless = _WITHOUT_METRIC if steps.vary in ("g", "metric") else {"flat"}
        kept = harmless.intersection(setting.assumptions)
        e = vary(make(Setting(kept, setting.dimension, integrated=True)), steps.vary)
        e = reduced(e, setting.replace(integrated=False, traced=setting.traced and e.traced))
    if steps == Steps(vary=steps.vary):
        return e
    from ._calculus.basis import coefficient, in_basis
    from ._calculus.selection import select, subs

    e = e if steps.subs is None else subs(e, steps.subs)
    e = e if steps.select is None else select(e, steps.select)
    if steps.coefficient is not None:
        return coefficient(e, steps.coefficient)
    return e if steps.basis is None else in_basis(e, steps.basis)


def answer(request: Request, steps: Steps = _NO_STEPS) -> Any:
    """The coefficient as an expression, in a basis, or as SymPy's value on a background."""
    if request.derivatives > _MAX_DERIVATIVES:
        raise HeatKError(f"{request.derivatives} derivatives are hopeless. Ask for a lower order.")
    if request.derivatives and (request.setting.integrated or request.field or steps.vary):
        raise HeatKError(
            "An integral, a variation and a field's trace are for entries without derivatives. "
            "Leave N out."
        )
    if (request.charged or request.insert) and not request.field:
        word = "--charged" if request.charged else "--insert"
        raise HeatKError(f"{word} goes with --field or --operator.")
    if request.background is not None:
        return _on_background(request.background, request, steps)

    def made(setting: Setting) -> Expression:
        e = _coefficient(request._replace(setting=setting))
        # An integral stands over a trace, which the variation of a neutral field does not need.
        bare = steps.vary and request.field and not _is_charged(request)
        return e.replace(traced=False, integrated=False) if bare else e

    return finished(made, request.setting, steps)


def compare(
    formula: Expression | str,
    k: int,
    n: int = 0,
    *,
    convention: str | Convention | None = None,
    xi: object = None,
    symmetrized: bool = False,
    trace: bool = False,
    integrated: bool = False,
    assume: str | Iterable[str] = (),
    dimension: int | None = None,
    force: bool = False,
    operator: object = None,
    charged: bool = False,
    insert: str | None = None,
) -> "Comparison":
    """Compare a formula with DCL(k) with n derivatives: pointwise, traced or integrated.

    The free indices of a typed formula stand for the derivatives in alphabetical order, the first
    outermost. If the formula has the symbol xi, so does the entry, unless `xi` gives both a value.
    If the two differ, the result says whether a factor, another convention, the trace, a total
    derivative or an identity of one dimension accounts for it. With `operator`, a field's name or
    an `Operator`, the entry is its `field_trace`, and the formula may use its declared names.

    >>> print(compare("Q - 1/6 R", 1))
    equal
    """
    from ._coefficients.compare import compared
    from ._reduction.equations import setting_with

    entry, declared = pointwise(k, n, symmetrized), names_of(operator)
    if operator is None and (charged or insert):
        raise HeatKError("A charge and an insertion go with an operator. Give one.")

    def setting_in(chosen: Convention, names: Declarations) -> Setting:
        return setting_with(assume, names, chosen, dimension, trace, integrated)

    def of_field(chosen: Convention, coupling: object, setting: Setting) -> Expression:
        own = Request(entry.k, n, False, chosen, coupling, setting, operator, bool(charged))
        found: Expression = answer(own._replace(force=force, insert=insert))
        return found

    own = None if operator is None else of_field
    return compared(formula, entry, convention, xi, setting_in, force, declared, own)
