"""The one description of each tensor, which every layer but the verifier reads."""

from __future__ import annotations

from ._errors import HeatKError, unknown
from ._limits import MAX_WEIGHT
from ._record import Record

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator, Mapping
    from typing import Any

    from ._terms import Factor, Term


class Tensor(Record):
    """What there is to know about a tensor. Its indices are down."""

    __slots__ = (
        "family",
        "identity",
        "letter",
        "matrix",
        "name",
        "odd",
        "ordered",
        "rank",
        "sign",
        "symmetrized",
        "symmetry",
        "trace_of",
        "traceless",
        "weight",
    )

    def __init__(
        self,
        name: str,
        rank: int = 0,
        symmetry: str = "symmetric",
        *,
        weight: int = 2,
        matrix: bool = False,
        identity: bool = False,
        traceless: bool = False,
        trace_of: str | None = None,
        symmetrized: bool = False,
        ordered: str | None = None,
        family: str | None = None,
        sign: str | None = None,
        odd: bool = False,
        letter: str | None = None,
    ) -> None:
        letter = letter or name
        self._fill(locals())

    name: str
    rank: int
    symmetry: str  # of its slots: symmetric, antisymmetric or riemann
    weight: int
    matrix: bool
    # Bianchi's. For symmetric slots: symmetrizing one of them with the derivatives gives zero.
    identity: bool
    traceless: bool
    trace_of: str | None  # a tensor with Riemann's symmetry
    symmetrized: bool  # its list of derivatives is
    ordered: str | None  # the same tensor with ordered derivatives, if there is one
    family: str | None  # what it is made of: potential, field_strength or curvature
    sign: str | None  # the field of a convention whose sign it takes
    odd: bool  # under g -> -g
    letter: str  # how it prints, unless a convention has a letter for its family

    @property
    def constant(self) -> bool:
        """Whether its derivatives vanish. HeatK's X and K have no weight either, but do vary."""
        return not self.weight and not self.symmetrized


def _built_in() -> Iterable[Tensor]:
    q = Tensor("Q", matrix=True, family="potential", sign="potential_sign")
    f = Tensor("F", 2, "antisymmetric", matrix=True, identity=True, family="field_strength")
    f = f.replace(sign="commutator_factor")
    r = Tensor("R", trace_of="Riem", family="curvature", sign="ricci_sign", odd=True)
    ricci = r.replace(name="Ric", rank=2, odd=False)
    weyl = Tensor("C", 4, "riemann", family="curvature", sign="riemann_sign", odd=True)
    riemann = weyl.replace(name="Riem", identity=True, letter="R")
    yield from (q, f, riemann, ricci, r, Tensor("g", 2, weight=0, odd=True), weyl)
    yield Tensor("epsilon", 4, "antisymmetric", weight=0)
    # HeatK's intermediate objects.
    for name, rank, like, free in (
        ("X", 2, riemann, False),
        ("Y", 1, f, False),
        ("Z", 0, q, False),
        ("K", 2, riemann, True),
        ("L", 1, f, True),
    ):
        own = Tensor(name, rank, weight=2 - rank, identity=free, sign=like.sign if free else None)
        yield own.replace(matrix=like.matrix, family=like.family, symmetrized=True)
    for t in q, f, riemann, ricci, r:
        whole = t.trace_of and "Sym" + t.trace_of
        yield t.replace(
            name="Sym" + t.name, identity=False, trace_of=whole, symmetrized=True, ordered=t.name
        )


BUILT_IN = {tensor.name: tensor for tensor in _built_in()}

MAX_DECLARED = 48
# Each type's rank, symmetry, and whether it is traceless.
_TYPES = {"scalar": (0, "symmetric", False), "vector": (1, "symmetric", False)}
_TYPES |= {"symmetric-tensor": (2, "symmetric", False), "traceless-tensor": (2, "symmetric", True)}
_TYPES |= {f"symmetric-{rank}-tensor": (rank, "symmetric", False) for rank in range(3, 7)}
_TYPES |= {f"{rank}-form": (rank, "antisymmetric", False) for rank in range(2, 7)}
# What typed text and SymPy's heads need for themselves. X, Y, Z, K, L and epsilon may be hidden.
_RESERVED = "Q|F|R|C|g|Riem|Ric|Weyl|d|m|i|xi|pi|nabla|Box|[tT]r|int|[iI]d|Sym.*|Op[A-Z]|D[0-9].*"
# These print as Latin capitals do.
_RESERVED += "|Alpha|Beta|Epsilon|Zeta|Eta|Iota|Kappa|Mu|Nu|Rho|Tau|Chi"


def _name(name: object) -> str:
    import re

    if not isinstance(name, str) or not re.fullmatch("[A-Za-z]{1,20}[0-9]{0,3}", name):
        raise HeatKError(f"A declared name is 1 to 20 letters, then any digits; not {name!r:.60}.")
    if re.fullmatch(_RESERVED, name):
        raise HeatKError(f"The name {name} has a meaning already. Declare another.")
    return name


def _declared(name: str, given: object) -> Tensor:
    fields: dict[str, Any] = {"type": given} if isinstance(given, str) else {}
    fields |= given if isinstance(given, dict) else {}
    for key in fields.keys() - {"type", "matrix", "weight"}:
        raise unknown(f"key for {name}", key, ["type", "matrix", "weight"])
    if str(fields.get("type")) not in _TYPES:
        raise unknown(f"type of {name}", fields.get("type", given), list(_TYPES))
    matrix, weight = fields.get("matrix", False), fields.get("weight", 1)
    if type(matrix) is not bool or type(weight) is not int or not 0 < weight <= MAX_WEIGHT:
        raise HeatKError(f"For {name}, matrix is true or false, and weight is 1 to {MAX_WEIGHT}.")
    rank, symmetry, traceless = _TYPES[fields["type"]]
    return Tensor(name, rank, symmetry, traceless=traceless, weight=weight, matrix=matrix)


class Declarations(Record):
    """Tensors and parameters of your own, which travel with the expressions that know them.

    A tensor's type is scalar, vector, symmetric-tensor, traceless-tensor (symmetric too) or 2-form
    to 6-form. It may be a `matrix`, as Q is. Its `weight`, 1 by default, counts towards the limit
    on the weight of a term.

    >>> Declarations({"S": "vector", "V": {"type": "2-form", "matrix": True}}, ["y"]).parameters
    ('y',)
    """

    __slots__ = ("_table", "parameters")
    _table: dict[str, Tensor]
    parameters: tuple[str, ...]

    def __init__(self, tensors: Mapping[str, object] = {}, parameters: Iterable[str] = ()) -> None:
        if not hasattr(tensors, "items") or not hasattr(parameters, "__iter__"):
            raise HeatKError(
                "Declare a dict of tensors, as in {'S': 'vector'}, and a list of names."
            )
        given = parameters.replace(",", " ").split() if isinstance(parameters, str) else parameters
        own = {name: _declared(name, tensors[name]) for name in sorted(map(_name, tensors))}
        parameters = tuple(sorted(set(map(_name, given))))
        if both := own.keys() & parameters:
            raise HeatKError(f"{min(both)} cannot be both a tensor and a parameter.")
        if max(len(own), len(parameters)) > MAX_DECLARED:
            raise HeatKError(
                f"At most {MAX_DECLARED} tensors, and as many parameters, are declared."
            )
        self._fill({"_table": BUILT_IN | own, "parameters": parameters})

    @property
    def tensors(self) -> dict[str, dict[str, object]]:
        """Each declared tensor's type, matrix and weight."""
        names = {facts: name for name, facts in _TYPES.items()}
        return {
            t.name: {"type": kind, "matrix": t.matrix, "weight": t.weight}
            for t in own_tensors(self)
            for kind in [names[t.rank, t.symmetry, t.traceless]]
        }

    def _values(self) -> dict[str, Any]:
        return {"tensors": self.tensors, "parameters": self.parameters}

    def __getitem__(self, name: str) -> Tensor:
        """The tensor of a name, declared or built in."""
        return self._table[name]

    def __iter__(self) -> Iterator[str]:
        """The declared names."""
        return iter([*(tensor.name for tensor in own_tensors(self)), *self.parameters])

    def __bool__(self) -> bool:
        return self is not NOTHING and any(self)

    def __or__(self, other: Declarations) -> Declarations:
        """Those of both, which must agree."""
        if self is other or not other:
            return self
        for name in self.tensors.keys() & other.tensors.keys():
            if self[name] != other[name]:
                raise HeatKError(f"{name} is declared in two ways. Give one of them another name.")
        return Declarations(self.tensors | other.tensors, self.parameters + other.parameters)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __reduce__(self) -> tuple[object, ...]:
        return Declarations, (self.tensors, self.parameters)

    def __repr__(self) -> str:
        return f"Declarations({self.tensors!r}, {list(self.parameters)!r})"


NOTHING = Declarations()


def all_tensors(declared: Declarations) -> Mapping[str, Tensor]:
    """Every tensor that can stand in a term, by name."""
    return declared._table


def own_tensors(declared: Declarations) -> list[Tensor]:
    """The declared tensors."""
    return [t for name, t in sorted(declared._table.items()) if t is not BUILT_IN.get(name)]


def has_epsilon(terms: Iterable[Term], declared: Declarations) -> bool:
    """Whether the built-in epsilon stands in a term."""
    hidden = declared["epsilon"] is not BUILT_IN["epsilon"]
    return not hidden and any(f[0] == "epsilon" for term in terms for f in term[1])


def weight(factors: Iterable[Factor], declared: Declarations = NOTHING) -> int:
    """The mass dimension of a product: its tensors' weights, and one for each derivative."""
    total, table = 0, declared._table
    for tensor, derivatives, _ in factors:
        total += table[tensor].weight + len(derivatives)
    return total
