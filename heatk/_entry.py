"""The identity of a table, and the names of what it may assume."""

from __future__ import annotations

import re
from collections import namedtuple

from ._errors import HeatKError, unknown
from ._expression import Expression

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import NamedTuple

    class _Fields(NamedTuple):
        k: int
        derivatives: int = 0
        symmetrized: bool = False
        integrated: bool = False
        flat: bool = False
        assume: tuple[str, ...] = ()
        line: bool = False
else:
    _Fields = namedtuple(
        "Entry",
        "k derivatives symmetrized integrated flat assume line",
        defaults=(0, False, False, False, (), False),
    )

# The name of each assumption, as results record it, and its other spellings without hyphens.
ASSUMPTIONS = {
    "flat": ("flatspace", "nocurvature"),
    "ricci-flat": ("vacuum",),
    "einstein": ("einsteinspace",),
    "maximally-symmetric": ("maxsym", "maxsymmetric", "constantcurvature"),
    "covariantly-constant": ("covariantlyconstantfields", "covconst", "constant", "constantfields"),
    "abelian": ("u1", "u(1)"),
    "commuting-potential": ("commutingq", "scalarpotential"),
    "no-gauge-field": ("nogauge", "nof", "f=0"),
    "no-potential": ("noq", "q=0"),
}
# Those besides flat that remove fields, and so are computed directly; and how a table names them.
SECTORS = {
    "abelian": "_abelian",
    "commuting-potential": "_commuting_q",
    "covariantly-constant": "_constant",
    "no-gauge-field": "_no_f",
    "no-potential": "_no_q",
}


class Entry(_Fields):
    """DCL(k) with some derivatives, or its integrated trace.

    It may hold only in `flat` space, only under the SECTORS in `assume`, or only on a `line`.
    """

    __slots__ = ()

    @property
    def weight(self) -> int:
        """2k + n."""
        return 2 * self.k + self.derivatives

    @property
    def assumptions(self) -> tuple[str, ...]:
        """All that it assumes, sorted."""
        return tuple(sorted([*self.assume, *["flat"] * self.flat]))

    @property
    def name(self) -> str:
        """The stem of the entry's files: a2, a2_d3, a2_d3_sym, a6_integrated_flat."""
        flags = (self.derivatives, self.symmetrized, self.integrated, self.flat)
        parts = (f"_d{self.derivatives}", "_sym", "_integrated", "_flat")
        stem = f"a{self.k}" + "".join(part for part, on in zip(parts, flags, strict=True) if on)
        return stem + "".join(map(SECTORS.__getitem__, self.assume)) + "_line" * self.line

    @property
    def command(self) -> str:
        """The command that prints it."""
        words = ["heatk show", str(self.k), *[str(self.derivatives)] * (self.derivatives > 0)]
        words += ["--symmetrized"] * self.symmetrized + ["--integrated"] * self.integrated
        words += ["--assume " + ",".join(self.assumptions)] * bool(self.assumptions)
        return " ".join(words + ["--dimension 1"] * self.line)

    def under(self, assumptions: Iterable[str], line: bool) -> Entry:
        """The entry in the sector of some standard names. Those that name none are passed over."""
        names = set(assumptions)
        assume = tuple(name for name in SECTORS if name in names)
        return self._replace(flat="flat" in names, assume=assume, line=line)


def whole_number(value: object, what: str) -> int:
    """The value as a non-negative integer."""
    if isinstance(value, bool) or not hasattr(value, "__index__") or value.__index__() < 0:
        raise HeatKError(f"{what} must be a non-negative integer (0, 1, 2, ...), not {value!r}.")
    return int(value.__index__())


def pointwise(k: object, n: object, symmetrized: bool) -> Entry:
    """The entry for a request. With fewer than two derivatives there is nothing to symmetrize."""
    k, n = whole_number(k, "k"), whole_number(n, "The number of derivatives")
    return Entry(k, n, bool(symmetrized) and n > 1)


def sector_names(assume: object) -> set[str]:
    """The standard names of a table's assumptions, from a comma-separated text or several."""
    spelled = {
        spelling: name
        for name, others in ASSUMPTIONS.items()
        for spelling in (name.replace("-", ""), *others)
    }
    known, names = ["flat", *SECTORS], set()
    texts = [assume] if isinstance(assume, str) or not hasattr(assume, "__iter__") else assume
    for word in filter(None, map(str.strip, ",".join(map(str, texts)).split(","))):
        name = spelled.get(re.sub(r"[\s_-]", "", word.lower()))
        if name is None and "=" not in word and not re.match("(?i)weyl|closed ", word):
            raise unknown("assumption", word[:60], known)
        if name not in known:
            raise HeatKError(
                f"A table cannot assume {word[:60]!r}, but only: {', '.join(known)}. Leave it out, "
                "and apply it to the result with `heatk simplify --assume` or "
                "heatk.toolkit.simplify."
            )
        names.add(name)
    return names


def on_a_line(dimension: object) -> bool:
    """Whether a table's dimension is 1, and not left open."""
    if dimension is not None and whole_number(dimension, "The dimension") != 1:
        raise HeatKError(
            f"A table is for any dimension or for dimension 1, not for {dimension}. Leave it out, "
            "and apply it to the result with `heatk simplify --dimension` or "
            "heatk.toolkit.simplify."
        )
    return dimension is not None


def entry_of(e: Expression) -> Entry:
    """The entry that a coefficient belongs to."""
    assert e.k is not None
    general = Entry(e.k, len(e.free_indices), e.symmetrized, e.integrated)
    return general.under(e.assumptions, e.dimension == 1)


def entry_named(stem: str) -> Entry | None:
    """The entry whose files have this stem."""
    sectors = "".join(f"({suffix})?" for suffix in SECTORS.values())
    found = re.fullmatch(rf"a(\d+)(?:_d(\d+))?(_sym)?(_integrated)?(_flat)?{sectors}(_line)?", stem)
    if not found:
        return None
    k, n, symmetrized, integrated, flat, *own, line = found.groups()
    assume = tuple(name for name, suffix in zip(SECTORS, own, strict=True) if suffix)
    return Entry(
        int(k), int(n or 0), bool(symmetrized), bool(integrated), bool(flat), assume, bool(line)
    )
