"""What the site has pages for: each table and each field's trace, in each convention."""

import re
import shlex
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from heatk import _tables
from heatk._conventions import Convention, conventions
from heatk._entry import Entry
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._folder import conventions_in, existing
from heatk.generator._latex_table import left_side

from .._operators.field_trace import field_trace
from .._operators.named_fields import field_named
from .._operators.operator_file import files_of

_NEUTRAL = """scalar conformal-scalar dirac weyl majorana vector maxwell proca 2-form
    symmetric-tensor gravitino graviton""".split()
_CHARGED = ("scalar", "dirac", "maxwell")
_FIELD_ORDERS = (1, 2, 3)
# This convention is offered with xi as a symbol, too. Each choice adds an eighth to the site.
_WITH_XI = "dewitt"


class Choice(NamedTuple):
    """A convention that the reader can pick, and the folder of its pages."""

    folder: str
    named: Convention
    xi: str | None = None

    @property
    def convention(self) -> Convention:
        return self.named.replace(xi=self.xi) if self.xi else self.named

    @property
    def label(self) -> str:
        return self.named.name + ", any ξ" * bool(self.xi)


def _folder_name(name: str) -> str:
    """The name, if it is safe in any address and file system. Only the others get an underscore."""
    reserved = re.fullmatch(r"manual|con|prn|aux|nul|(com|lpt)[0-9]", name)
    if re.fullmatch("[a-z0-9][a-z0-9-]*", name) and not reserved:
        return name
    plain = "-".join(re.findall("[a-z0-9]+", name))[:40]
    return f"{plain or 'convention'}_{sha256(name.encode()).hexdigest()[:8]}"


def _literal(value: object) -> str:
    """Python for a value, in double quotes where that takes no escape."""
    text = repr(value)
    return f'"{text[1:-1]}"' if text[0] == "'" and '"' not in text else text


def choices(tables: Path | None) -> list[Choice]:
    """The named conventions, with those of a user's folder. The first is the default."""
    named = conventions()
    if tables is not None and (existing(tables) / "python").exists():
        named |= conventions_in(tables)
    found = []
    for name, convention in named.items():
        found.append(Choice(_folder_name(name), convention))
        if name == _WITH_XI and convention.xi != "xi":
            found.append(Choice(f"{name}_xi", convention, "xi"))
    return found


class Subject(NamedTuple):
    """A table, shipped or in a user's folder; or with `field`, the trace of one over its spin."""

    entry: Entry
    tables: Path | None = None
    field: str = ""
    charged: bool = False

    @property
    def name(self) -> str:
        """The stem of its files."""
        return self.entry.name + f"_{self.field}" * bool(self.field) + "_charged" * self.charged

    @property
    def group(self) -> str:
        """Its field or operator."""
        return "charged " * self.charged + (self.field or self.entry.operator)

    @property
    def title(self) -> str:
        """What its symbol means."""
        entry, n = self.entry, self.entry.derivatives
        kind = "symmetrized " * entry.symmetrized
        derivatives = f"{n} {kind}derivative{'s' * (n > 1)} of " * (n > 0)
        if self.field:
            return f"The trace over spin, for the field {self.group}"
        if entry.universal:
            return (
                f"The part of weight {entry.weight} in the limit of {derivatives}the whole kernel"
            )
        what = "integrated trace" if entry.integrated else "trace" if self.group else ""
        text = (
            f"The {what or 'coincidence limit'} of {derivatives}the coefficient with k = {entry.k}"
        )
        text += f", for the operator {self.group}" * bool(self.group)
        return text + f", assuming {', '.join(entry.assumptions)}" * bool(entry.assumptions)

    def symbol(self, choice: Choice) -> str:
        """Its left side, in LaTeX."""
        return r"\operatorname{tr}" * bool(self.field) + left_side(self.entry, choice.convention)

    def exists_in(self, choice: Choice) -> bool:
        """A field's or operator's own xi is not the reader's, and no table includes Delta^(1/2)."""
        if choice.xi and self.group and self.field != "scalar":
            return False
        if self.entry.operator and self.tables:
            # A convention whose letter the operator has declared is of no use to it.
            names = self.result(Choice("", Convention())).declared
            if {choice.named.potential, choice.named.field_strength}.intersection(names):
                with suppress(HeatKError):
                    return self.result(choice) is not None
                return False
        return not _tables.dressed(self.entry, choice.convention)

    def result(self, choice: Choice) -> Expression:
        if self.field:
            return field_trace(
                self.entry.k,
                self.field,
                convention=choice.named,
                xi=choice.xi,
                charged=self.charged,
            )
        found = _tables.load(self.entry, choice.convention, self.tables)
        assert found is not None
        return found

    def definition(self) -> str:
        """The operator file of its field or operator, if it has one."""
        if self.field:
            return files_of(field_named(self.field), self.charged)
        if not self.entry.operator:
            return ""
        from .._operators.operator import Operator

        return files_of(Operator(**_tables.definition(self.entry, self.tables)["keys"]), False)

    def call(self, choice: Choice) -> tuple[str, str]:
        """The import and the call that give it in Python."""
        keywords = {
            "charged": self.charged,
            "convention": choice.named.name,
            "xi": choice.xi,
            "tables": self.folder,
        }
        more = "".join(f", {key}={_literal(value)}" for key, value in keywords.items() if value)
        if self.field:
            call = f"field_trace({self.entry.k}, {_literal(self.field)}{more})"
            return "from heatk.toolkit import field_trace", call
        return "import heatk", f"{self.entry.call.removesuffix(')')}{more})"

    @property
    def folder(self) -> str:
        """The name of a user's folder. Where it stands is no business of the site's readers."""
        return self.tables.resolve().name if self.tables else ""

    def verification(self) -> str:
        """The command that checks the stored tables up to this one."""
        place = [f"./{self.folder}"] * bool(self.tables)
        return shlex.join(["heatk", "verify", *place, "--max-weight", str(self.entry.weight)])

    def command(self, choice: Choice) -> str:
        """The command that prints it. None reads a user's folder."""
        if self.tables is not None:
            return ""
        words = ["--field", self.field] * bool(self.field) + ["--charged"] * self.charged
        words += ["--convention", choice.named.name] + ["--xi", "xi"] * bool(choice.xi)
        return f"{self.entry.command} {shlex.join(words)}"


def subjects(tables: Path | None) -> list[Subject]:
    """The tables of a user's folder; or the shipped ones, and the named fields."""
    found = [Subject(entry, tables) for entry in _tables.catalog(tables)]
    if tables is None:
        fields = [(name, False) for name in _NEUTRAL] + [(name, True) for name in _CHARGED]
        found += [Subject(Entry(k), None, *field) for field in fields for k in _FIELD_ORDERS]
    return found
