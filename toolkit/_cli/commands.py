"""The commands. Each imports what it needs when it runs, so that the others start at once."""

import os
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import heatk
from heatk._entry import entry_named
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._tables import shipped_folder
from heatk.generator._progress import say

from .._output.formats import FORMATS, export
from .console import formula, hint_counting, hint_normalization, named_convention, put

if TYPE_CHECKING:
    from heatk.algebra import Setting

_VERDICTS = {True: "ok", False: "FAILED", None: "unchecked"}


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


def _setting(a: Namespace) -> "Setting":
    from heatk.algebra import Setting

    return Setting(a.assume, a.dimension, traced=a.trace, integrated=a.integrated, weyl=a.weyl)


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


def show(a: Namespace) -> int:
    """print a coefficient, from the tables or computed on demand"""
    from .._core.request import Request
    from .._request import answer

    _check_format(a)
    if a.background is not None and a.format.lower() not in ("text", "latex", "sympy"):
        raise HeatKError("A value on a background prints as one of: text, latex, sympy.")
    convention = named_convention(a.convention, a.xi)
    request = Request(a.k, a.n, a.symmetrized, convention, a.xi, _setting(a), a.field, a.charged)
    result = answer(
        request._replace(form=a.form, background=a.background, force=a.force, jobs=a.jobs)
    )
    hint_counting(a.field, a.charged)
    if a.background is None:
        return _print(result, a)
    import sympy

    put({"text": str, "latex": sympy.latex, "sympy": sympy.srepr}[a.format.lower()](result))
    hint_normalization(convention, a.k)
    return 0


def simplify(arguments: Namespace) -> int:
    """print the reduced form of an expression"""
    from .._reduction.simplify import as_expression, reduced

    _check_format(arguments)
    convention = named_convention(arguments.convention, arguments.xi)
    e = as_expression(formula(arguments.expression), convention)
    if arguments.xi is not None:
        from .._calculus.operations import with_xi

        e = with_xi(e, convention.xi)
    if arguments.to is not None:
        from .._coefficients.convert import convert

        e = convert(e, named_convention(arguments.to), force=arguments.force)
    return _print(reduced(e, _setting(arguments)).replace(k=None), arguments)


def compare(arguments: Namespace) -> int:
    """say whether a formula equals an entry"""
    from .._coefficients.compare import compare as check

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
    )
    for note in result.notes:
        say(note)
    put(result)
    return 0 if result else 1


def action(arguments: Namespace) -> int:
    """print the large-mass series of the one-loop action, or its logarithmic divergence"""
    from .._operators.action import divergence, effective_action

    options: dict[str, Any] = {
        "convention": named_convention(arguments.convention),
        "xi": arguments.xi,
        "charged": arguments.charged,
        "assume": arguments.assume,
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
    from .._coefficients.hadamard import hadamard as expand

    series = expand(
        arguments.n,
        arguments.order,
        convention=named_convention(arguments.convention),
        xi=arguments.xi,
        assume=arguments.assume,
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
    from .._output.handbook import handbook as typeset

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
