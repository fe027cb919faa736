"""The setting of a result, and what follows from it."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from heatk._entry import ASSUMPTIONS, assumption_named
from heatk._equations import Equation, gathered
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._formal import common
from heatk._limits import MAX_DIMENSION
from heatk._record import Record

from ._monomials.encoding import KINDS, Kind

# "weyl" asks for a basis, and assumes nothing.
_SPELLINGS = ASSUMPTIONS | {"weyl": ("weylbasis",)}

# What is left of Riemann. In two dimensions that is R, and in three Ric; neither is constant.
Curvature = Literal["none", "constant", "scalar", "ricci", "ricci-flat", "einstein", "general"]
Values = Literal["matrix", "commuting", "zero"]


class Sector(NamedTuple):
    """Which fields there are. The series of a sector never make a term that would be dropped."""

    curved: bool = True
    field: Values = "matrix"
    potential: Values = "matrix"
    constant: bool = False
    line: bool = False

    @property
    def kinds(self) -> dict[str, Kind | None]:
        """What stands for F and for Q."""
        return {
            name: {"matrix": KINDS[name], "commuting": KINDS["commuting-" + name]}.get(values)
            for name, values in (("F", self.field), ("Q", self.potential))
        }

    @property
    def commuting_derivatives(self) -> bool:
        """Whether the order of the derivatives of a background field never matters."""
        return not self.curved and self.field != "matrix"


def _assumption_names(assume: str | Iterable[str] | None) -> set[str]:
    """The standard names of the assumptions in a comma-separated text, or in several."""
    if assume is None:
        return set()
    names = set()
    for text in [assume] if isinstance(assume, str) or not isinstance(assume, Iterable) else assume:
        for word in filter(None, map(str.strip, str(text).split(","))):
            name = assumption_named(word, _SPELLINGS)
            if name is None:
                raise unknown("assumption", word, list(_SPELLINGS))
            names.add(name)
    return names


def _dimension(value: object) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__") or value.__index__() < 1:
        raise HeatKError(f"The dimension must be a positive integer, not {value!r}.")
    if value.__index__() > MAX_DIMENSION:
        raise HeatKError(f"The dimension may be {MAX_DIMENSION:,} at most. Leave it open.")
    return int(value.__index__())


def require_weyl(dimension: int | None) -> None:
    """Refuse the Weyl tensor where its definition divides by zero."""
    if dimension in (1, 2):
        raise HeatKError(
            f"There is no Weyl tensor in dimension {dimension}: it needs 3 dimensions or more."
        )


def _check(names: set[str], dimension: int | None) -> None:
    if "maximally-symmetric" in names:
        if flat := sorted(names & {"flat", "ricci-flat"}):
            raise HeatKError(
                f"The assumptions {flat[0]!r} and 'maximally-symmetric' contradict each other, "
                "for the second means a constant curvature that is not zero. Keep one of them."
            )
        if dimension == 1:
            raise HeatKError(
                "The assumption 'maximally-symmetric' contradicts dimension 1, where there is no "
                "curvature. Assume 'flat', or name a higher dimension."
            )
    if "einstein" in names and dimension in (1, 2):
        raise HeatKError(
            f"The assumption 'einstein' needs 3 dimensions or more: in dimension {dimension} every "
            "metric has Ric = g R / d. For constant curvature, assume 'maximally-symmetric'."
        )


class Setting(Record):
    """Under what a sum stands, for which backgrounds it holds, and whether to write it with C.

    The assumptions may be in any spelling. Those that contradict each other are refused.
    `equations` are the field equations that are assumed as well.
    """

    __slots__ = ("assumptions", "dimension", "equations", "integrated", "traced", "weyl")
    assumptions: tuple[str, ...]
    dimension: int | None
    equations: tuple[Equation, ...]
    traced: bool
    integrated: bool
    weyl: bool

    def __init__(
        self,
        assumptions: str | Iterable[str] | None = (),
        dimension: int | None = None,
        *,
        traced: bool = False,
        integrated: bool = False,
        weyl: bool = False,
        equations: Iterable[Equation] = (),
    ) -> None:
        names = _assumption_names(assumptions)
        dimension = None if dimension is None else _dimension(dimension)
        _check(names, dimension)
        if weyl := bool(weyl) or "weyl" in names:
            require_weyl(dimension)
        assumptions, equations = tuple(sorted(names - {"weyl"})), gathered(equations)
        traced, integrated = bool(traced or integrated), bool(integrated)
        self._fill(locals())

    @staticmethod
    def of(e: Expression) -> "Setting":
        """The setting that an expression records."""
        return Setting(**{key: getattr(e, key) for key in Setting.__slots__ if key != "weyl"})

    def __or__(self, other: "Setting") -> "Setting":
        """All that either says."""
        if len(named := sorted({self.dimension or 0, other.dimension or 0} - {0})) > 1:
            raise HeatKError(
                f"The dimensions {named[0]} and {named[1]} differ. A result for one dimension "
                "does not hold in another: start from one that leaves the dimension open."
            )
        return Setting(
            self.assumptions + other.assumptions,
            self.dimension or other.dimension,
            traced=self.traced or other.traced,
            integrated=self.integrated or other.integrated,
            weyl=self.weyl or other.weyl,
            equations=self.equations + other.equations,
        )

    def __bool__(self) -> bool:
        return any(self._values().values())

    def around(self, e: Expression) -> Expression:
        """The expression's terms, as they are, in this setting."""
        if self.equations and (declared := self.equations[0].declared) != e.declared:
            e = e.replace(declared=common(e, e.replace(terms=(), declared=declared)).declared)
        return e.replace(**{key: value for key, value in self._values().items() if key != "weyl"})

    @property
    def curvature(self) -> Curvature:
        """What is left of Riemann."""
        names, dimension = self.assumptions, self.dimension
        if "flat" in names or dimension == 1 or ("ricci-flat" in names and dimension in (2, 3)):
            return "none"
        if "ricci-flat" in names:
            return "ricci-flat"
        if "maximally-symmetric" in names or ("einstein" in names and dimension == 3):
            return "constant"
        if "einstein" in names:
            return "einstein"
        return "scalar" if dimension == 2 else "ricci" if dimension == 3 else "general"

    @property
    def sector(self) -> Sector:
        """Which fields are left."""
        names, dimension = set(self.assumptions), self.dimension
        # A sphere has no parallel two-form, unless it has two dimensions.
        no_two_form = dimension == 1 or (
            dimension != 2 and names >= {"abelian", "covariantly-constant", "maximally-symmetric"}
        )

        def values(zero: bool, *commuting: str) -> Values:
            return "zero" if zero else "commuting" if names.intersection(commuting) else "matrix"

        return Sector(
            curved=self.curvature != "none",
            field=values("no-gauge-field" in names or no_two_form, "abelian"),
            potential=values("no-potential" in names, "abelian", "commuting-potential"),
            constant="covariantly-constant" in names,
            line=dimension == 1,
        )
