"""The identity of a table, and the names of what it may assume."""

from __future__ import annotations

import re
from collections import namedtuple

from ._errors import HeatKError, unknown
from ._expression import Expression
from ._limits import MAX_DIMENSION

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Mapping
    from typing import NamedTuple

    class _Fields(NamedTuple):
        k: int
        derivatives: int = 0
        symmetrized: bool = False
        integrated: bool = False
        flat: bool = False
        assume: tuple[str, ...] = ()
        line: bool = False
        universal: bool = False
        operator: str = ""
        dimension: int = 0
        insert: str = ""
else:
    _Fields = namedtuple(
        "Entry",
        "k derivatives symmetrized integrated flat assume line universal operator dimension insert",
        defaults=(0, False, False, False, (), False, False, "", 0, ""),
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
    A `universal` entry is the coefficient of t^k in the derivatives of the whole kernel, so its k
    can be negative. With the name of an `operator` it is the trace of that operator's b_k, in a
    `dimension` unless that is 0, and with the matrix `insert` if there is one.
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
    def general(self) -> bool:
        """Whether it is an a_k of -Box + Q."""
        return not (self.universal or self.operator)

    @property
    def name(self) -> str:
        """The stem of its files: a2_d3_sym, a6_integrated_flat, universal_d4_w2, mixed_b2_dim4."""
        stem = f"a{self.k}" + f"_d{self.derivatives}" * (self.derivatives > 0)
        if self.universal:
            stem = f"universal_d{self.derivatives}_w{self.weight}"
        if self.operator:
            stem = f"{self.operator.replace('-', '_')}_b{self.k}"
        stem += "_sym" * self.symmetrized + "_integrated" * self.integrated + "_flat" * self.flat
        stem += "".join(map(SECTORS.__getitem__, self.assume)) + "_line" * self.line
        return stem + f"_dim{self.dimension}" * (self.dimension > 0) + "_gamma5" * bool(self.insert)

    @property
    def title(self) -> str:
        """What it is, in a few words."""
        nablas = "".join(f"nabla_u{i + 1} " for i in range(self.derivatives))
        words = "the integral of tr " * self.integrated + f"[{nablas}a_{self.k}]"
        if self.universal:
            words = f"the coefficient of t^{self.k} in (4 pi t)^(d/2) [{nablas}exp(-tH)]"
        if self.operator:
            matrix = f"({self.insert} b_{self.k})" if self.insert else f" b_{self.k}"
            words = "the integral of " * self.integrated + f"tr{matrix} of {self.operator}"
        words += ", symmetrized" * self.symmetrized
        words += " in flat space" * self.flat + " in one dimension" * self.line
        words += f" for d = {self.dimension}" * (self.dimension > 0)
        return words + f", assuming {', '.join(self.assume)}" * bool(self.assume)

    @property
    def command(self) -> str:
        """The command that prints it."""
        words = ["heatk show", str(self.k), *[str(self.derivatives)] * (self.derivatives > 0)]
        if self.universal:
            words = [f"heatk universal {self.derivatives} {self.weight} --only"]
        words += [f"--operator {self.operator}"] * bool(self.operator)
        words += ["--symmetrized"] * self.symmetrized + ["--integrated"] * self.integrated
        words += ["--assume " + ",".join(self.assumptions)] * bool(self.assumptions)
        words += [f"--dimension {self.dimension or 1}"] * bool(self.line or self.dimension)
        return " ".join(words + [f"--insert {self.insert}"] * bool(self.insert))

    @property
    def call(self) -> str:
        """The Python that loads it."""
        keys = {key: getattr(self, key) for key in ("universal", "operator", "symmetrized")}
        keys |= {"integrated": self.integrated, "assume": ",".join(self.assumptions)}
        keys |= {"dimension": self.dimension or int(self.line), "insert": self.insert}
        words = [str(self.k), *(f'"u{i + 1}"' for i in range(self.derivatives))]
        words += (f"{key}={value!r}".replace("'", '"') for key, value in keys.items() if value)
        return f"heatk.dcl({', '.join(words)})"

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


def of_the_kernel(k: object, n: int, symmetrized: bool) -> Entry:
    """The universal entry for a request."""
    if isinstance(k, bool) or not hasattr(k, "__index__") or k.__index__() < -(n // 2):
        raise HeatKError(
            f"With {n} derivatives the powers of t begin at {-(n // 2)}. So k must be an integer "
            f"from there on, not {k!r:.60}."
        )
    return pointwise(0, n, symmetrized)._replace(k=int(k.__index__()), universal=True)


def operator_name(given: object) -> str:
    """The one spelling of an operator's name. It is safe in a file's name on any system."""
    name = re.sub(r"[\s_-]+", "-", given.strip().lower()) if isinstance(given, str) else ""
    if len(name) > 40 or not re.fullmatch("[a-z][a-z0-9]*(-[a-z0-9]+)*", name):
        raise HeatKError(
            f"{given!r:.60} cannot name an operator's tables. Use up to 40 Latin letters, digits "
            "and hyphens, beginning with a letter, as in einstein-maxwell."
        )
    return name


def of_an_operator(entry: Entry, name: object, dimension: object, insert: object) -> Entry:
    """The entry for the same request about an operator."""
    if entry.derivatives or entry.universal:
        raise HeatKError(
            "An operator's table is a trace, with no derivatives, and is not universal. Leave "
            "those out, or leave the operator out."
        )
    d = 0 if dimension is None else whole_number(dimension, "The dimension")
    if dimension is not None and not 0 < d <= MAX_DIMENSION:
        raise HeatKError(f"The dimension must be 1 to {MAX_DIMENSION}, not {d}.")
    if insert is not None and str(insert).lower() != "gamma5":
        raise unknown("matrix to insert", insert, ["gamma5"])
    return entry._replace(operator=operator_name(name), dimension=d, insert="gamma5" * bool(insert))


def assumption_named(word: str, known: Mapping[str, Iterable[str]] = ASSUMPTIONS) -> str | None:
    """The standard name of an assumption in any of its spellings, or None."""
    bare = re.sub(r"[\s_-]", "", word.lower())
    return next((n for n, others in known.items() if bare in (n.replace("-", ""), *others)), None)


def sector_names(assume: object, operator: bool = False) -> set[str]:
    """The standard names of a table's assumptions, from a comma-separated text or several."""
    known, names = ["flat", *SECTORS], set()
    texts = [assume] if isinstance(assume, str) or not hasattr(assume, "__iter__") else assume
    for word in filter(None, map(str.strip, ",".join(map(str, texts)).split(","))):
        name = assumption_named(word)
        if name is None and "=" not in word and not re.match("(?i)weyl|closed ", word):
            raise unknown("assumption", word[:60], known)
        if name not in known:
            raise HeatKError(
                f"A table cannot assume {word[:60]!r}, but only: {', '.join(known)}. Leave it out, "
                "and apply it to the result with `heatk simplify --assume` or "
                "heatk.toolkit.simplify." + " Or put it in the operator's own `assume`." * operator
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
    found = re.fullmatch(
        r"(?:a(\d+)(?:_d(\d+))?|universal_d(\d+)_w(\d+)|([a-z][a-z0-9]*(?:_[a-z0-9]+)*)_b(\d+))"
        rf"(_sym)?(_integrated)?(_flat)?{sectors}(_line)?(?:_dim(\d+))?(_gamma5)?",
        stem,
    )
    if not found:
        return None
    k, n, count, weight, name, order, *flags, line, d, insert = found.groups()
    symmetrized, integrated, flat, *own = map(bool, flags)
    assume = tuple(sector for sector, on in zip(SECTORS, own, strict=True) if on)
    entry = Entry(int(k or order or 0), int(n or count or 0), symmetrized, integrated, flat, assume)
    if name:
        own_keys = name.replace("_", "-"), int(d or 0), "gamma5" * bool(insert)
        return None if symmetrized or line else Entry(*entry[:8], *own_keys)
    if weight:
        entry = entry._replace(k=(int(weight) - int(count)) // 2, universal=True)
    return None if d or insert or (weight and integrated) else entry._replace(line=bool(line))
