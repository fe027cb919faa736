"""HTML from templates, which escape every value, and MathML from LaTeX."""

from functools import cache
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup
from math_core import LatexToMathML

from heatk import __version__

_CONVERTER = LatexToMathML(fancy_error=False)


@cache
def math(latex: str) -> Markup:
    """One inline <math> element. A browser breaks no line inside it."""
    return Markup(_CONVERTER.convert_with_local_state(latex, displaystyle=False))


def words(pieces: list[str]) -> Markup:
    """A term as one element for each piece. The empty group makes a leading sign binary."""
    return Markup("".join(math("{}" * (piece[0] in "+-") + piece) for piece in pieces))


def source(name: str) -> str:
    """The text of a template, or of the style sheet or the script."""
    return (files("heatk.templates") / "site" / name).read_text(encoding="utf-8")


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FunctionLoader(source),
        undefined=StrictUndefined,
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"math": math, "count": "{:,}".format}
    environment.globals["version"] = __version__
    return environment


def page(name: str, /, **values: object) -> bytes:
    """Fill a template."""
    return _environment().get_template(f"{name}.html.j2").render(values).encode()
