"""The command line: its arguments, and how it ends."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence
from typing import NoReturn

import heatk
from heatk._errors import HeatKError
from heatk.generator._progress import say, working

from . import commands as _commands
from .console import put, warnings_said

# 1 is for an answer of "no": a formula that differs, or a table that fails.
_MISTAKE, _INTERRUPTED = 2, 130
# What the progress display says of a command, where no part of it says more.
_DOING = {
    "list": "listing the tables",
    "show": "preparing the coefficient",
    "simplify": "simplifying",
    "compare": "comparing the formula with the entry",
    "action": "expanding the effective action",
    "operator": "reading the operator",
    "hadamard": "expanding the Hadamard coefficient",
    "universal": "computing the universal trace",
    "site": "building the site",
    "generate": "generating tables",
    "verify": "verifying tables",
    "handbook": "preparing the handbook",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise HeatKError(f"{message}. See `{self.prog} --help`.")


class _Version(argparse.Action):
    """Only this option loads the algebra to ask for its kernel."""

    def __call__(self, parser: argparse.ArgumentParser, *given: object) -> NoReturn:
        from heatk.algebra import KERNEL

        put(f"heatk {heatk.__version__} ({KERNEL} kernel)")
        parser.exit()


def _count(least: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        text = text.strip()
        if not (text.isascii() and text.isdigit() and len(text) < 10) or int(text) < least:
            kind = "a positive integer" if least else "a non-negative integer (0, 1, 2, ...)"
            raise argparse.ArgumentTypeError(f"must be {kind}, not {text!r}")
        return int(text)

    return number


def _entry(p: argparse.ArgumentParser) -> None:
    p.add_argument("k", metavar="K", type=_count(0), help="the order of the coefficient")
    p.add_argument(
        "n", metavar="N", type=_count(0), nargs="?", default=0, help="its number of derivatives"
    )
    p.add_argument("--symmetrized", action="store_true", help="symmetrize the derivatives")


def _force(p: argparse.ArgumentParser) -> None:
    p.add_argument("--force", action="store_true", help="compute an entry however large it is")


def _convention(p: argparse.ArgumentParser) -> None:
    p.add_argument("--convention", metavar="NAME|FILE", help="see `heatk list`; or a YAML file")
    p.add_argument("--xi", metavar="RATIONAL|xi", help="the coupling to R, or xi for the symbol")


def _assumptions(p: argparse.ArgumentParser) -> None:
    words = 'such as flat, or a field equation: "Box phi = 0"'
    p.add_argument("--assume", metavar="WHAT", action="append", default=[], help=words)


def _setting(p: argparse.ArgumentParser) -> None:
    _assumptions(p)
    p.add_argument("--dimension", metavar="D", type=_count(1), help="use its identities too")


def _traces(p: argparse.ArgumentParser) -> None:
    p.add_argument("--trace", action="store_true", help="under the matrix trace")
    p.add_argument("--integrated", action="store_true", help="also modulo total derivatives")


def _output(p: argparse.ArgumentParser) -> None:
    p.add_argument("--format", default="text", help="see `heatk list`")
    p.add_argument("--equations", action="store_true", help="print the convention's equations too")


def _series(p: argparse.ArgumentParser) -> None:
    p.add_argument("--format", default="text", choices=("text", "latex", "json"))


def _field(p: argparse.ArgumentParser) -> None:
    either = p.add_mutually_exclusive_group()
    either.add_argument("--operator", metavar="FILE|NAME", help="an operator file, or a field")
    either.add_argument("--field", metavar="NAME", help="such as scalar, dirac, vector or 2-form")
    p.add_argument("--charged", action="store_true", help="couple the field to F")


def _insertion(p: argparse.ArgumentParser) -> None:
    p.add_argument("--insert", metavar="gamma5", help="put it under the trace over spin")


def _steps(p: argparse.ArgumentParser) -> None:
    p.add_argument("--vary", metavar="FIELD", help="vary the integral by g, connection or a field")
    p.add_argument("--subs", metavar="VALUES", help='such as "xi=1/6, m=0"', action="append")
    p.add_argument(
        "--select", metavar="FIELDS", help='keep some terms: "F^2, Q^0, R"', action="append"
    )
    either = p.add_mutually_exclusive_group()
    either.add_argument("--coefficient", metavar="TERM", help="print what multiplies this term")
    either.add_argument(
        "--basis", metavar="FILE|NAME", help="one element a line; or weyl-euler or anomaly-6"
    )


def _jobs(p: argparse.ArgumentParser) -> None:
    p.add_argument("--jobs", metavar="N", type=_count(1), help="processes; one a core by default")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="heatk", description="Exact heat kernel (Seeley-DeWitt) coefficients.")
    parser.add_argument(
        "--version", action=_Version, nargs=0, help="print it, and which kernel runs"
    )
    commands = parser.add_subparsers(metavar="COMMAND", required=True)

    def command(
        run: Callable[[argparse.Namespace], int], *groups: Callable[[argparse.ArgumentParser], None]
    ) -> argparse.ArgumentParser:
        name = run.__name__.removesuffix("_tables")
        p = commands.add_parser(name, help=run.__doc__, description=run.__doc__, allow_abbrev=False)
        p.set_defaults(run=run, doing=_DOING[name])
        for group in groups:
            group(p)
        return p

    def formula(p: argparse.ArgumentParser) -> None:
        p.add_argument("expression", metavar="EXPRESSION|FILE", help="or - for standard input")

    p = command(_commands.list_tables)
    p.add_argument("folder", metavar="DIR", nargs="?", help="one that `heatk generate` wrote")

    p = command(
        _commands.show, _entry, _force, _convention, _output, _traces, _setting, _field, _jobs
    )
    _insertion(p)
    _steps(p)
    p.add_argument("--weyl", action="store_true", help="write Riemann through the Weyl tensor")
    p.add_argument("--form", help="one of HeatK's forms, such as xyz, k or symmetrized")
    p.add_argument("--background", metavar="NAME", help="evaluate on one, such as schwarzschild")

    p = command(_commands.simplify, formula, _force, _convention, _output, _traces, _setting)
    p.add_argument("--operator", metavar="FILE|NAME", help="use the names that it declares")
    _steps(p)
    p.add_argument("--weyl", action="store_true", help="write Riemann through the Weyl tensor")
    p.add_argument("--to", metavar="NAME|FILE", help="convert to this convention")

    p = command(_commands.compare, formula, _entry, _force, _convention, _traces, _setting, _field)
    _insertion(p)

    p = command(_commands.operator)
    p.add_argument("operator", metavar="FILE|NAME", help="an operator file, or a field")
    p.add_argument("--charged", action="store_true", help="couple a named field to F")
    p.add_argument("--connection", action="store_true", help="print the h of -(nabla + h)^2 + Q")
    p.add_argument("--potential", action="store_true", help="print its Q")
    p.add_argument("--dimension", metavar="D", type=_count(1), help="for those two")
    p.add_argument("--format", default="text", choices=("text", "latex"), help="for those two")

    p = command(_commands.action, _force, _convention, _setting, _field, _series, _steps)
    p.add_argument(
        "--statistics",
        metavar="N|NAME",
        help="the n of (n/2) Tr ln H; or real, complex, dirac, majorana, weyl or ghost",
    )
    p.add_argument(
        "order",
        metavar="K",
        type=_count(0),
        nargs="?",
        help="the last k; without it, the divergence",
    )

    p = command(_commands.hadamard, _force, _convention, _series)
    p.add_argument("n", metavar="N", type=_count(0), help="which V_n")
    p.add_argument("order", metavar="ORDER", type=_count(0), help="the highest power of sigma^a")
    _assumptions(p)

    p = command(_commands.universal, _force, _convention, _output, _setting, _jobs)
    p.add_argument("n", metavar="N", type=_count(0), help="the number of derivatives")
    p.add_argument("weight", metavar="W", type=_count(0), nargs="?", help="the last weight, or 4")
    either = p.add_mutually_exclusive_group()
    either.add_argument("--of", metavar="FUNCTION", help="exp, W, ln, or a power such as H^-2")
    either.add_argument("--only", action="store_true", help="just the tensor of weight W")
    p.add_argument("--symmetrized", action="store_true", help="symmetrize the derivatives")
    p.add_argument("--trace", action="store_true", help="under the matrix trace")
    p.add_argument("--weyl", action="store_true", help="write Riemann through the Weyl tensor")
    p.set_defaults(integrated=False, basis=None)

    p = command(_commands.generate, _jobs)
    p.add_argument("spec", metavar="SPEC", nargs="?", help="./conventions.yaml, or the shipped one")
    p.add_argument("--out", metavar="DIR", default="generated", help="./generated by default")
    p.add_argument("--deep", action="store_true", help="write the deep tier, and only that")
    p.add_argument("--no-cache", action="store_true", help="neither read nor write the cache")
    p.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")

    p = command(_commands.verify, _jobs)
    p.add_argument("place", metavar="DIR|FILE", nargs="?", help="the shipped tables by default")
    p.add_argument("--max-weight", metavar="W", type=_count(0), help="skip heavier entries")
    p.add_argument("--seed", type=_count(0), default=0, help="of the random backgrounds")

    p = command(_commands.handbook, _convention)
    p.add_argument("entries", metavar="ENTRY", nargs="*", help="names from `heatk list`")
    p.add_argument("--out", metavar="DIR", default=".", help="the folder for the PDF and its log")

    p = command(_commands.site, _jobs)
    p.add_argument("--out", metavar="DIR", default="site", help="./site by default")
    p.add_argument("--tables", metavar="FOLDER", help="one that `heatk generate` wrote")
    return parser


def _shielded(argument: str) -> str:
    """argparse would take -1/6 or -R for an option. With a space before it, it is a value."""
    value = (
        argument.startswith("-") and not argument.startswith("--") and argument not in ("-", "-h")
    )
    return " " + argument if value else argument


def _discard_output() -> None:
    """Python flushes standard output as it exits, and would fail again, aloud."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _fail(message: object) -> int:
    say(message)
    return _MISTAKE


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        given = sys.argv[1:] if argv is None else argv
        arguments = _parser().parse_args([_shielded(word) for word in given or ["--help"]])
        with warnings_said(), working(arguments.doing):
            status: int = arguments.run(arguments)
    except HeatKError as error:
        return _fail(error)
    except KeyboardInterrupt:
        # In a pipeline, Ctrl-C ends the reader too.
        _discard_output()
        return _INTERRUPTED
    except MemoryError:
        return _fail("Out of memory. Ask for a lower order, or run fewer processes.")
    except BrokenPipeError:
        _discard_output()
        return 0
    except OSError as error:
        if error.filename is None:
            _discard_output()
        return _fail(f"Cannot use {error.filename or 'the output'}: {error.strerror}.")
    return status
