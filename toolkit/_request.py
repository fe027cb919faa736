"""The one function that answers a request. Each room is imported only if the request needs it."""

from typing import Any

from heatk._conventions import resolve
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._terms import standard_indices
from heatk.algebra import Setting

from ._coefficients.entries import general_coefficient
from ._core.request import Request
from .booth import Options, dcl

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


def _in_form(form: str, request: Request) -> Expression:
    if form.lower() not in FORMS:
        raise unknown("form", form, list(FORMS))
    if request.setting or request.field:
        raise HeatKError("--form shows a stage before the reduction. Leave the other options out.")
    convention = resolve(request.convention, request.xi)
    chosen: Options = {"convention": convention, "force": request.force, **FORMS[form.lower()]}
    indices = standard_indices(request.derivatives)
    return dcl(request.k, *indices, symmetrized=request.symmetrized, **chosen)


def _on_background(given: str, request: Request) -> Any:
    from .backgrounds import NAMED

    name = {name.lower(): name for name in NAMED}.get(given.lower())
    if name is None:
        raise unknown("background", given, list(NAMED))
    background, setting = NAMED[name](), request.setting
    if request.field:
        setting = setting if setting.dimension else setting | Setting((), background.dimension)
        if not request.charged and background.potential.is_Matrix:
            raise HeatKError(f"A neutral field does not feel the {name}. Add --charged.")
    return background.evaluate(answer(request._replace(background=None, setting=setting)))


def answer(request: Request) -> Any:
    """The coefficient as an expression, or its value on a background as SymPy's."""
    if request.derivatives > _MAX_DERIVATIVES:
        raise HeatKError(f"{request.derivatives} derivatives are hopeless. Ask for a lower order.")
    if request.derivatives and (request.setting.integrated or request.field):
        raise HeatKError(
            "--integrated and --field are for entries without derivatives. Leave N out."
        )
    if request.charged and not request.field:
        raise HeatKError("--charged goes with --field.")
    if request.background is not None:
        return _on_background(request.background, request)
    if request.form is not None:
        return _in_form(request.form, request)
    if request.field:
        from ._operators.field_trace import trace_of
        from ._operators.named_fields import field_named

        return trace_of(field_named(request.field), request)
    return general_coefficient(request)
