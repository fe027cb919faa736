"""The commands. Each imports what it needs when it runs, so that the others start at once."""

import os
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import heatk
from heatk._conventions import Convention
from heatk._entry import entry_named
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._tables import shipped_folder
from heatk._terms import standard_indices
from heatk.generator._progress import say

from ._console import formula, hint_counting, hint_normalization, named_convention, put
from ._formats import FORMATS, export

if TYPE_CHECKING:
    from .booth import Options

# Each of HeatK's forms, by the option that stops there.
FORMS: dict[str, "Options"] = {
    "xyz": {"evaluate_zz": False},
    "k": {"evaluate_k": False},
    "symmetrized": {"evaluate_symmetric_derivs": False},
    "explicit": {"do_simplifications": False},
    "uncontracted": {"do_basic_simplifications": False},
    "ordinary": {},
}
_MAX_DERIVATIVES = 1000
_VERDICTS = {True: "ok", False: "FAILED", None: "unchecked"}


def _assumed(arguments: Namespace) -> str:
    return ",".join(arguments.assume)


def _check_format(arguments: Namespace) -> None:
    if arguments.format.lower() not in FORMATS:
        raise unknown("format", arguments.format, list(FORMATS))


def _print(e: Expression, arguments: Namespace) -> int:
    kind = arguments.format.lower()
    # The other formats always carry the equations.
    if arguments.equations and kind in ("text", "latex"):
        for line in e.convention.equations(latex=kind == "latex"):
            put(("# " if kind == "text" else "% ") + line)
    put(export(e, kind).rstrip("\n"))
    return 0


def _reduced(e: Expression, arguments: Namespace) -> Expression:
    from ._simplify import simplify as reduce

    e = e.replace(
        traced=e.traced or arguments.trace, integrated=e.integrated or arguments.integrated
    )
    return reduce(e, assume=_assumed(arguments), dimension=arguments.dimension, weyl=arguments.weyl)


def list_tables(arguments: Namespace) -> int:
    """list the shipped tables, the conventions and the output formats"""
    put(f"{'table':20}{'weight':>7}{'terms':>8}  command")
    for entry in heatk.entries():
        text = Path(shipped_folder(), "python", entry.name + ".py").read_bytes()
        terms = text.count(b"\n", text.index(b"TERMS = ")) - 2
        words = [f"heatk show {entry.k}"] + [str(entry.derivatives)] * (entry.derivatives > 0)
        words += ["--symmetrized"] * entry.symmetrized + ["--integrated"] * entry.integrated
        words += ["--assume flat"] * entry.flat
        put(f"{entry.name:20}{entry.weight:7}{terms:8}  {' '.join(words)}")
    put(f"\n{'convention':23}operator and series")
    for name, convention in heatk.conventions().items():
        put(f"{name:23}{convention.equations()[0]}, weights {convention.normalization}")
    put(f"\n{'format':9}output")
    for name, row in FORMATS.items():
        put(f"{name:9}{row.description}")
    return 0


def _coefficient(a: Namespace, convention: Convention) -> Expression:
    from ._compute import dcl

    indices = standard_indices(a.n)
    options: dict[str, Any] = {"assume": _assumed(a), "dimension": a.dimension}
    reducing = a.assume or a.dimension or a.weyl or a.trace or a.integrated
    if a.form is not None:
        if a.form.lower() not in FORMS:
            raise unknown("form", a.form, list(FORMS))
        if reducing or a.field:
            raise HeatKError(
                "--form shows a stage before the reduction. Leave the other options out."
            )
        from . import booth

        chosen: Options = {"convention": convention, "force": a.force, **FORMS[a.form.lower()]}
        return booth.dcl(a.k, *indices, symmetrized=a.symmetrized, **chosen)
    if a.field:
        from ._fields import field_trace
        from ._simplify import simplify as reduce

        e = field_trace(
            a.k,
            a.field,
            convention=convention,
            xi=a.xi,
            integrated=a.integrated,
            charged=a.charged,
            force=a.force,
            **options,
        )
        hint_counting(a.field, a.charged)
        # --trace adds nothing: the trace over spin is done, and a neutral field has no other.
        return reduce(e, weyl=True) if a.weyl else e
    if a.integrated:
        from ._traces import integrated

        e = integrated(a.k, convention=convention, force=a.force, **options)
        return _reduced(e, a) if a.weyl else e
    e = dcl(
        a.k, *indices, convention=convention, symmetrized=a.symmetrized, force=a.force, jobs=a.jobs
    )
    return _reduced(e, a) if reducing else e


def show(arguments: Namespace) -> int:
    """print a coefficient, from the tables or computed on demand"""
    _check_format(arguments)
    convention = named_convention(arguments.convention, arguments.xi)
    if arguments.n > _MAX_DERIVATIVES:
        raise HeatKError(f"{arguments.n} derivatives are hopeless. Ask for a lower order.")
    if arguments.n and (arguments.integrated or arguments.field):
        raise HeatKError(
            "--integrated and --field are for entries without derivatives. Leave N out."
        )
    if arguments.charged and not arguments.field:
        raise HeatKError("--charged goes with --field.")
    if arguments.background is not None:
        return _show_value(arguments, convention)
    return _print(_coefficient(arguments, convention), arguments)


def _show_value(arguments: Namespace, convention: Convention) -> int:
    import sympy

    from .backgrounds import NAMED

    name = {name.lower(): name for name in NAMED}.get(arguments.background.lower())
    if name is None:
        raise unknown("background", arguments.background, list(NAMED))
    printers = {"text": str, "latex": sympy.latex, "sympy": sympy.srepr}
    if arguments.format.lower() not in printers:
        raise HeatKError(f"A value on a background prints as one of: {', '.join(printers)}.")
    background = NAMED[name]()
    if arguments.field:
        arguments.dimension = arguments.dimension or background.dimension
        if not arguments.charged and isinstance(background.potential, sympy.MatrixBase):
            raise HeatKError(f"A neutral field does not feel the {name}. Add --charged.")
    value = background.evaluate(_coefficient(arguments, convention))
    put(printers[arguments.format.lower()](value))
    hint_normalization(convention, arguments.k)
    return 0


def simplify(arguments: Namespace) -> int:
    """print the reduced form of an expression"""
    from ._simplify import as_expression

    _check_format(arguments)
    convention = named_convention(arguments.convention, arguments.xi)
    e = as_expression(formula(arguments.expression), convention)
    if arguments.xi is not None:
        from ._operations import with_xi

        e = with_xi(e, convention.xi)
    if arguments.to is not None:
        from ._convert import convert

        e = convert(e, named_convention(arguments.to), force=arguments.force)
    return _print(_reduced(e, arguments).replace(k=None), arguments)


def compare(arguments: Namespace) -> int:
    """say whether a formula equals an entry"""
    from ._compare import compare as check

    result = check(
        formula(arguments.expression),
        arguments.k,
        arguments.n,
        convention=arguments.convention and named_convention(arguments.convention),
        xi=arguments.xi,
        symmetrized=arguments.symmetrized,
        trace=arguments.trace,
        integrated=arguments.integrated,
        assume=_assumed(arguments),
        dimension=arguments.dimension,
        force=arguments.force,
    )
    for note in result.notes:
        say(note)
    put(result)
    return 0 if result else 1


def action(arguments: Namespace) -> int:
    """print the large-mass series of the one-loop action, or its logarithmic divergence"""
    from ._action import divergence, effective_action

    options: dict[str, Any] = {
        "convention": named_convention(arguments.convention),
        "xi": arguments.xi,
        "charged": arguments.charged,
        "assume": _assumed(arguments),
        "dimension": arguments.dimension or 4,
        "force": arguments.force,
    }
    if arguments.order is None:
        series = divergence(arguments.field, **options)
    else:
        series = effective_action(arguments.order, arguments.field, **options)
    put(series.latex() if arguments.format == "latex" else series)
    hint_counting(arguments.field, arguments.charged)
    return 0


def hadamard(arguments: Namespace) -> int:
    """print a Hadamard coefficient V_n in four dimensions, as a covariant series"""
    from ._hadamard import hadamard as expand

    series = expand(
        arguments.n,
        arguments.order,
        convention=named_convention(arguments.convention),
        xi=arguments.xi,
        assume=_assumed(arguments),
        force=arguments.force,
    )
    put(series.latex() if arguments.format == "latex" else series)
    return 0


def generate(arguments: Namespace) -> int:
    """write the tables of a spec"""
    from contextlib import nullcontext

    from heatk.generator._dask import dask_executor
    from heatk.generator._generate import generate as write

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
        put(f"{_VERDICTS[ok]:6} {name:20}{description}")
        passed.append(ok)
    unchecked = f" {passed.count(None)} cannot be checked." * (None in passed)
    put(f"{passed.count(True)} of {len(passed)} tables are right.{unchecked}")
    return 1 if False in passed else 2 if None in passed else 0


def handbook(arguments: Namespace) -> int:
    """typeset the tables as a PDF"""
    from ._handbook import handbook as typeset

    chosen = []
    for name in arguments.entries:
        if (entry := entry_named(name)) is None:
            raise unknown("table", name, [entry.name for entry in heatk.entries()])
        chosen.append(entry)
    convention = named_convention(arguments.convention)
    put(
        typeset(Path(arguments.out), convention=convention, xi=arguments.xi, entries=chosen or None)
    )
    return 0
