"""The commands. Each imports what it needs when it runs, so that the others start at once."""

import os
import re
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import heatk
from heatk._conventions import Convention
from heatk._entry import entry_named
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._tables import catalog, shipped_folder
from heatk._tensors import NOTHING, Declarations
from heatk._terms import standard_indices
from heatk.generator._progress import say

from .._output.formats import FORMATS, OWN_OPERATOR, export
from .console import (
    formula,
    hint_counting,
    hint_normalization,
    named_basis,
    named_convention,
    named_operator,
    put,
)

if TYPE_CHECKING:
    from heatk.algebra import Setting

    from .._calculus.basis import InBasis
    from .._request import Steps

_VERDICTS = {True: "ok", False: "FAILED", None: "unchecked"}


def _check_format(a: Namespace) -> None:
    if a.format.lower() not in FORMATS:
        raise unknown("format", a.format, list(FORMATS))
    if a.basis is not None and a.format.lower() not in ("text", "latex"):
        raise HeatKError("A result in a basis prints as text or latex. Choose one of those.")


def _print_equations(convention: Convention, a: Namespace, field: str | None = None) -> None:
    kind = a.format.lower()
    # The other formats always carry the equations.
    if a.equations and kind in ("text", "latex"):
        remark = [OWN_OPERATOR] * bool(field)
        for line in *convention.equations(latex=kind == "latex"), *remark:
            put(("# " if kind == "text" else "% ") + line)


def _print(result: Any, arguments: Namespace) -> int:
    """An expression, or one in a basis."""
    kind, e = arguments.format.lower(), getattr(result, "remainder", result)
    _print_equations(e.convention, arguments, e.field)
    put(export(e, kind).rstrip("\n") if e is result else _written(result, kind))
    return 0


def _written(result: Any, kind: str) -> str:
    if kind == "json":
        return str(result.to_json()).rstrip("\n")
    return str(result.latex() if kind == "latex" else result)


def _setting(a: Namespace, declared: Declarations, convention: Convention) -> "Setting":
    from .._reduction.equations import setting_with

    return setting_with(a.assume, declared, convention, a.dimension, a.trace, a.integrated, a.weyl)


def _steps(a: Namespace) -> "Steps":
    from .._request import Steps

    subs, select = (given and ", ".join(given) for given in (a.subs, a.select))
    basis = None if a.basis is None else named_basis(a.basis)
    return Steps(a.vary and a.vary.strip(), subs, select, a.coefficient, basis)


def _field(a: Namespace) -> Any:
    return a.field if a.operator is None else named_operator(a.operator)


def list_tables(arguments: Namespace) -> int:
    """list the shipped tables, the conventions and the output formats; or a folder's tables"""
    entries = catalog(folder := arguments.folder)
    width = max([20, *(len(entry.name) + 1 for entry in entries)])
    put(f"{'table':{width}}{'weight':>7}{'terms':>8}  command")
    for entry in entries:
        if folder:
            text = Path(folder, "json", entry.name + ".json").read_bytes()
            # The header's operator and field equations have terms too.
            terms = text.count(b'"coefficient"', text.rfind(b'"terms"'))
        else:
            text = Path(shipped_folder(), "python", entry.name + ".py").read_bytes()
            terms = text.count(b"\n", text.index(b"TERMS = ")) - 2
        put(f"{entry.name:{width}}{entry.weight:7}{terms:8}  {entry.command}")
    if folder:
        return 0
    put(f"\n{'convention':23}operator and series")
    for name, convention in heatk.conventions().items():
        put(f"{name:23}{convention.equations()[0]}, weights {convention.normalization}")
    put(f"\n{'format':9}output")
    for name, row in FORMATS.items():
        put(f"{name:9}{row.description}")
    return 0


def show(a: Namespace) -> int:
    """print a coefficient, from the tables or computed on demand"""
    from .._core.request import Request
    from .._request import answer, names_of

    _check_format(a)
    if a.background is not None and a.format.lower() not in ("text", "latex", "sympy"):
        raise HeatKError("A value on a background prints as one of: text, latex, sympy.")
    convention, field = named_convention(a.convention, a.xi), _field(a)
    setting = _setting(a, names_of(field), convention)
    request = Request(a.k, a.n, a.symmetrized, convention, a.xi, setting, field, a.charged)
    request = request._replace(form=a.form, background=a.background, insert=a.insert)
    result = answer(request._replace(force=a.force, jobs=a.jobs), _steps(a))
    hint_counting(field, a.charged)
    if a.background is None:
        return _print(result, a)
    import sympy

    put({"text": str, "latex": sympy.latex, "sympy": sympy.srepr}[a.format.lower()](result))
    hint_normalization(convention, a.k)
    return 0


def simplify(arguments: Namespace) -> int:
    """print the reduced form of an expression"""
    from .._reduction.simplify import as_expression, reduced
    from .._request import finished, names_of

    _check_format(arguments)
    convention = named_convention(arguments.convention, arguments.xi)
    declared = names_of(arguments.operator and named_operator(arguments.operator))
    e = as_expression(formula(arguments.expression), convention, declared)
    if arguments.xi is not None:
        from .._calculus.operations import with_xi

        e = with_xi(e, convention.xi)
    if arguments.to is not None:
        from .._coefficients.convert import convert

        e = convert(e, named_convention(arguments.to), force=arguments.force)
    e = e.replace(declared=e.declared | declared)
    setting = _setting(arguments, e.declared, e.convention)

    def made(own: "Setting") -> Expression:
        # `vary` integrates by itself, and says so if there are free indices.
        return (e if arguments.vary else reduced(e, own)).replace(k=None)

    if arguments.vary and setting.dimension:
        e = reduced(e, setting.replace(assumptions=(), equations=(), integrated=False, weyl=False))
    return _print(finished(made, setting, _steps(arguments)), arguments)


def compare(arguments: Namespace) -> int:
    """say whether a formula equals an entry"""
    from .._request import compare as check

    result = check(
        formula(arguments.expression),
        arguments.k,
        arguments.n,
        convention=arguments.convention and named_convention(arguments.convention),
        xi=arguments.xi,
        symmetrized=arguments.symmetrized,
        trace=arguments.trace,
        integrated=arguments.integrated,
        assume=arguments.assume,
        dimension=arguments.dimension,
        force=arguments.force,
        operator=_field(arguments),
        charged=arguments.charged,
        insert=arguments.insert,
    )
    for note in result.notes:
        say(note)
    put(result)
    return 0 if result else 1


def operator(a: Namespace) -> int:
    """print a field's definition as a file to copy, or an operator's connection and potential"""
    from .._operators.operator_file import files_of, operators_of

    field = named_operator(a.operator)
    if not (a.connection or a.potential):
        if a.dimension or a.format != "text":
            raise HeatKError("A file has no dimension or format. Add --connection or --potential.")
        put(files_of(field, a.charged).rstrip("\n"))
        return 0
    parts, mark = operators_of(field, a.charged), "%" if a.format == "latex" else "#"
    wanted = [what for what in ("connection", "potential") if getattr(a, what)]
    for _, part in parts:
        for what in wanted:
            rows = getattr(part, what)(a.dimension)
            if len(parts) * len(wanted) > 1:
                put(f"{mark} The {what} of {part.name}")
            put(_written(rows, a.format))
    return 0


class _Printed:
    """A result in a basis, with what a series needs of an expression to print it."""

    def __init__(self, found: "InBasis") -> None:
        self._found, self.latex = found, found.latex
        self.traced, self.declared = found.remainder.traced, found.remainder.declared

    def __bool__(self) -> bool:
        return any(self._found.coefficients) or bool(self._found.remainder)

    def __str__(self) -> str:
        return str(self._found)


def action(a: Namespace) -> int:
    """print the large-mass series of the one-loop action, or its logarithmic divergence"""
    from .._core.request import Request
    from .._operators.action import action_of
    from .._reduction.equations import setting_with
    from .._request import answer, names_of

    convention, field, steps = named_convention(a.convention), _field(a), _steps(a)
    if a.format == "json" and (steps.vary or steps.coefficient or steps.basis):
        raise HeatKError("JSON holds an action itself. Print this result as text or latex.")
    if a.order is not None and re.search(r"\bm\b", f"{steps.subs} {steps.select} {a.coefficient}"):
        raise HeatKError("The series is in powers of m, which stands outside its terms. Leave m.")
    d = a.dimension or 4
    setting = setting_with(a.assume, names_of(field), convention, d, integrated=True)
    request = Request(0, 0, False, convention, a.xi, setting, field, a.charged, force=a.force)

    def trace(own: Request) -> Any:
        return _Printed(answer(own, steps)) if steps.basis else answer(own, steps)

    series = action_of(a.order, request, a.statistics, trace)
    put(_written(series, a.format))
    if a.statistics is None:
        hint_counting(field, a.charged)
    return 0


def hadamard(arguments: Namespace) -> int:
    """print a Hadamard coefficient V_n in four dimensions, as a covariant series"""
    from .._coefficients.hadamard import hadamard as expand

    series = expand(
        arguments.n,
        arguments.order,
        convention=named_convention(arguments.convention),
        xi=arguments.xi,
        assume=arguments.assume,
        force=arguments.force,
    )
    put(_written(series, arguments.format))
    return 0


def universal(a: Namespace) -> int:
    """print the limit of derivatives of exp(-tH), or of another function of H"""
    from .._coefficients import universal as traces
    from .._core.request import Request

    _check_format(a)
    traces.check_limits(a.n, 0)
    convention, kind = named_convention(a.convention, a.xi), a.format.lower()
    if a.only:
        if a.weight is None:
            raise HeatKError("--only prints the tensor of one weight. Give W after N.")
        request = Request(0, a.n, a.symmetrized, convention, None, _setting(a, NOTHING, convention))
        e = traces.universal_table(a.weight, request._replace(force=a.force, jobs=a.jobs))
        return _print(e, a)
    if kind not in ("text", "latex", "json"):
        raise HeatKError("A series prints as text, latex or json. For one tensor, add --only.")
    names = "weight", "symmetrized", "trace", "assume", "dimension", "weyl", "force", "jobs"
    series = traces.universal(
        *standard_indices(a.n),
        of="exp" if a.of is None else a.of,
        convention=convention,
        **{name: getattr(a, name) for name in names},
    )
    _print_equations(convention, a)
    put(_written(series, kind))
    return 0


def generate(arguments: Namespace) -> int:
    """write the tables of a spec"""
    from contextlib import nullcontext

    from heatk.generator._dask import dask_executor

    from .._output.tables import generate as write

    spec = arguments.spec
    if spec is None and os.path.isfile("conventions.yaml"):
        spec = "conventions.yaml"
    with dask_executor(arguments.scheduler) if arguments.scheduler else nullcontext() as executor:
        changed = write(
            spec,
            arguments.out,
            deep=arguments.deep,
            jobs=arguments.jobs,
            executor=executor,
            cache=not arguments.no_cache,
        )
    news = f"Wrote {len(changed)} files to" if changed else "Nothing changed in"
    put(f"{news} {arguments.out}.")
    return 0


def verify(arguments: Namespace) -> int:
    """check tables in components, on random backgrounds"""
    from heatk.generator._verify import verify as verdicts

    place = Path(arguments.place) if arguments.place else None
    passed = []
    for name, ok, description in verdicts(
        place, max_weight=arguments.max_weight, seed=arguments.seed, jobs=arguments.jobs
    ):
        put(f"{_VERDICTS[ok]:6} {name:19} {description}")
        passed.append(ok)
    unchecked = f" {passed.count(None)} cannot be checked." * (None in passed)
    put(f"{passed.count(True)} of {len(passed)} tables are right.{unchecked}")
    return 1 if False in passed else 2 if None in passed else 0


def handbook(arguments: Namespace) -> int:
    """typeset the tables as a PDF"""
    from .._output.handbook import handbook as typeset

    chosen = []
    for name in arguments.entries:
        if (entry := entry_named(name)) is None:
            raise unknown("table", name, [entry.name for entry in catalog()])
        chosen.append(entry)
    convention = named_convention(arguments.convention)
    put(
        typeset(Path(arguments.out), convention=convention, xi=arguments.xi, entries=chosen or None)
    )
    return 0


def site(a: Namespace) -> int:
    """write the tables and the manual as a static web site"""
    from .._site.build import site as build

    put(build(Path(a.out), tables=a.tables, jobs=a.jobs))
    return 0
