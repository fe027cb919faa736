"""A user's own operator on a tensor bundle."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from heatk._conventions import Convention, resolve, to_standard
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._formal import written_out
from heatk._record import Record
from heatk._tensors import BUILT_IN, NOTHING
from heatk._terms import Factor, Term, averaged, index_name, renamed
from heatk._wellformed import checked
from heatk.algebra import Setting, with_values

from .._core.terms import differentiated
from .._parsing.parser import parse
from .._reduction.simplify import simplify
from .fibres import Block
from .laplace import Laplacian
from .matrices import PLANE, Matrices, Matrix, acting

MAX_RANK = 4
_SYMMETRIES = {"symmetric": 1, "antisymmetric": -1}


def _indices(given: str | Iterable[str], what: str) -> tuple[str, ...]:
    if not isinstance(given, Iterable):
        raise HeatKError(f"The {what} are index names, such as 'a b', not {given!r}.")
    return tuple(map(index_name, given.split() if isinstance(given, str) else given))


def _identity(rows: Sequence[str], columns: Sequence[str], convention: Convention) -> Expression:
    metrics = tuple(Factor("g", (), pair) for pair in zip(rows, columns, strict=True))
    return Expression([Term(Fraction(1), metrics)], (*rows, *columns), convention=convention)


def _matrix(
    what: str, given: object, identity: Expression, plane: tuple[str, ...] = ()
) -> Expression:
    """Text or an expression as a matrix on the fibre."""
    convention, wanted = identity.convention, identity.free_indices + plane
    if isinstance(given, str):
        try:
            given = parse(given, convention)
        except HeatKError as error:
            raise HeatKError(f"In the {what}: {error}") from None
    if not isinstance(given, Expression):
        raise HeatKError(f"The {what} is text or an Expression, not {type(given).__name__}.")
    if given.convention.replace(name="custom", xi=0) != convention.replace(name="custom", xi=0):
        raise HeatKError(
            f"The {what} is in the convention {given.convention.name!r}, and the bundle in "
            f"{convention.name!r}. Give the bundle the same convention."
        )
    given = checked(given)
    if given.declared:
        raise HeatKError(f"The {what} of a bundle is made of the built-in tensors and parameters.")
    if given.traced:
        raise HeatKError(f"The {what} is a matrix, and cannot stand under a trace or an integral.")
    if given and set(given.free_indices) == set(plane):
        given = identity * given
    elif given and set(given.free_indices) != set(wanted):
        raise HeatKError(
            f"The free indices of the {what} must be {', '.join(wanted) or 'none'}, "
            f"not {', '.join(given.free_indices) or 'none'}."
        )
    return Expression(written_out(simplify(given)).terms, wanted, convention=convention)


def _tensors(e: Expression | None) -> set[str]:
    return {factor.tensor for term in e.terms for factor in term.factors} if e else set()


class Bundle(Record):
    """An operator on tensors, which takes phi_columns to (H phi)_rows, for `field_trace`.

    `potential` stands for the convention's Q, and is the whole of it: no xi R is added.
    `field_strength` stands for its F_{mu nu}, and is by default the curvature of the Levi-Civita
    connection. Both have the rows and columns as free indices, or neither for a multiple of the
    identity. In them, Q and F are matrices on a further gauge bundle. `symmetry`, which is
    "symmetric" or "antisymmetric", or a `projector` made of g restricts the tensors.

    The operator is that of `convention`: H = box_sign Box + potential_sign `potential`. A trace in
    another convention is for the same operator, as `convert` would give it.

    >>> vector = Bundle("a", "b", potential="R_{a b} + m^2 g_{a b}")
    """

    __slots__ = (
        "columns",
        "convention",
        "field_strength",
        "name",
        "potential",
        "projector",
        "rows",
    )
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    potential: Expression
    field_strength: Expression | None
    projector: Expression
    convention: Convention
    name: str

    def __init__(
        self,
        rows: str | Iterable[str] = (),
        columns: str | Iterable[str] = (),
        *,
        potential: Expression | str = "0",
        field_strength: Expression | str | None = None,
        symmetry: str | None = None,
        projector: Expression | str | None = None,
        convention: str | Convention = "avramidi",
        name: str = "bundle",
    ) -> None:
        rows, columns = _indices(rows, "rows"), _indices(columns, "columns")
        if len(rows) != len(columns) or len(rows) > MAX_RANK:
            raise HeatKError(
                f"A bundle has as many row as column indices, and at most {MAX_RANK}; "
                f"not {len(rows)} and {len(columns)}. Put spaces between them, as in 'a b'."
            )
        names = rows + columns + PLANE * (field_strength is not None)
        if len(set(names)) < len(names):
            raise HeatKError(
                "The row and column indices must all differ"
                + ", and mu and nu are the field strength's" * (field_strength is not None)
                + f"; not {' '.join(rows)} and {' '.join(columns)}."
            )
        if not isinstance(name, str) or not name.isprintable() or not 0 < len(name) <= 80:
            raise HeatKError(f"A bundle's name is 1 to 80 printable characters, not {name!r}.")
        convention = resolve(convention)
        identity = _identity(rows, columns, convention)
        if symmetry is not None:
            if projector is not None:
                raise HeatKError("Give a symmetry or a projector, not both.")
            if str(symmetry) not in _SYMMETRIES:
                raise unknown("symmetry", symmetry, list(_SYMMETRIES))
            projector = identity.replace(
                terms=averaged(identity.terms, columns, _SYMMETRIES[symmetry])
            )
        projector = _matrix("projector", identity if projector is None else projector, identity)
        if not projector or _tensors(projector) - {"g"}:
            raise HeatKError("The projector must be made of g, numbers and d, and not be zero.")
        potential = _matrix("potential", potential, identity)
        if field_strength is not None:
            field_strength = _matrix("field strength", field_strength, identity, PLANE)
            if simplify(field_strength + field_strength.rename({"mu": "nu", "nu": "mu"})):
                raise HeatKError("The field strength must be antisymmetric in mu and nu.")
        self._fill(locals())

    def __repr__(self) -> str:
        return f"Bundle({', '.join(f'{key}={value!r}' for key, value in self._values().items())})"


def has_gauge_bundle(bundle: Bundle) -> bool:
    """Whether the bundle's own matrices contain the matrix Q or F."""
    return any(
        BUILT_IN[t].matrix for t in _tensors(bundle.potential) | _tensors(bundle.field_strength)
    )


def has_symbol(bundle: Bundle, symbol: str) -> bool:
    """Whether the bundle's own matrices contain a symbol, such as xi."""
    matrices = filter(None, (bundle.potential, bundle.field_strength))
    return any(symbol in dict(term.parameters) for e in matrices for term in e.terms)


class _Matrices:
    """A bundle's matrices in Avramidi's tensors, with indices that cannot meet the user's."""

    def __init__(
        self, bundle: Bundle, values: Mapping[str, Fraction | int], assume: Sequence[str]
    ) -> None:
        self._own, self._values, self._assume = bundle.rows + bundle.columns, values, assume
        slots = range(len(bundle.rows))
        self.rows, self._links, self.columns = (tuple(f"{s}{i}" for i in slots) for s in "rlc")
        self.identity = _identity(self.rows, self.columns, Convention())
        self.projector = self.read(bundle.projector)
        if not self.vanishes(self.product(self.projector, self.projector) - self.projector):
            where = f"in {values['d']} dimensions" if "d" in values else "for a general d"
            raise HeatKError(f"The projector is not equal to its square {where}.")

    def read(self, e: Expression) -> Expression:
        terms = with_values(to_standard(e.terms, e.convention), self._values)
        names = dict(zip(self._own, self.rows + self.columns, strict=True))
        return Expression(terms, e.free_indices, convention=Convention()).rename(names)

    def product(self, a: Expression, b: Expression) -> Expression:
        a = a.rename(dict(zip(self.columns, self._links, strict=True)))
        return simplify(a * b.rename(dict(zip(self.rows, self._links, strict=True))))

    def vanishes(self, e: Expression, *, assuming: bool = False) -> bool:
        terms = simplify(e, assume=self._assume if assuming else ()).terms
        return not with_values(terms, self._values)

    def restricted(self, e: Expression) -> Expression:
        """A matrix that keeps to the projector's image, and acts there as P e P."""
        acting = self.product(e, self.projector)
        if self.vanishes(self.product(self.projector, acting) - acting):
            return e
        return self.product(self.projector, e)

    def commute(self, a: Expression, b: Expression) -> bool:
        commutator = self.product(a, b) - self.product(b, a)
        return self.vanishes(self.product(commutator, self.projector), assuming=True)

    def levi_civita(self) -> Expression:
        terms = []
        for slot, metric in enumerate(metrics := self.identity.terms[0].factors):
            curvature = Factor("Riem", (), metric.indices + PLANE)
            terms.append(Term(Fraction(1), (curvature, *metrics[:slot], *metrics[slot + 1 :])))
        return self.identity.replace(terms=terms, free_indices=self.rows + self.columns + PLANE)

    def check_connection(self, extra: Expression, matrices: Iterable[Expression]) -> None:
        """Derivatives are taken with our connection, so what is added to it must not show."""
        cycle = [*PLANE, "rho"]
        terms = [
            term._replace(factors=renamed(term.factors, dict(zip(cycle, order, strict=True))))
            for order in (cycle[i:] + cycle[:i] for i in range(3))
            for term in differentiated(self.product(extra, self.projector).terms, ["rho"])
        ]
        bianchi = extra.replace(terms=terms, free_indices=(*extra.free_indices, "rho"))
        closed = self.vanishes(bianchi, assuming=True)
        if not closed or not all(self.commute(extra, matrix) for matrix in matrices):
            raise HeatKError(
                "From k = 3 on, derivatives of Q and F enter, and this field strength does not "
                "say what they are. What it adds to the Levi-Civita and gauge curvatures must "
                "obey the Bianchi identity, and commute with the potential and the field strength."
            )


def laplacian_of(
    bundle: Bundle, k: int, charged: bool, setting: Setting, values: Mapping[str, Fraction | int]
) -> Laplacian:
    """The bundle's operator, with the sign that makes it start with -Box."""
    values = {**values, **({"d": setting.dimension} if setting.dimension else {})}
    m, convention = _Matrices(bundle, values, setting.assumptions), bundle.convention
    sign = -convention.box_sign * convention.potential_sign
    potential = m.restricted(m.read(bundle.potential) * sign)
    gauge = m.identity * parse("F_{mu nu}", Convention()) * int(charged)
    curvature = own = m.levi_civita() + gauge
    if bundle.field_strength is not None:
        factor = parse(convention.commutator_factor, convention)
        curvature = m.restricted(m.read(factor * bundle.field_strength))
        if "F" not in _tensors(curvature):
            curvature += gauge
        if k > 2 and (extra := simplify(curvature - own)):
            m.check_connection(extra, [potential, curvature.rename({"mu": "rho", "nu": "tau"})])
    block = Block(tuple((f"t{slot}", 1) for slot in range(len(m.rows))))
    algebra = Matrices({"": block}, NOTHING, setting, values)

    def matrix(e: Expression, free: Sequence[str] = ()) -> Matrix:
        terms = [acting(term, block, m.rows, block, m.columns) for term in e.terms]
        return algebra.simplified({("", ""): terms}, free)

    return Laplacian(algebra, matrix(potential), matrix(curvature, PLANE), matrix(m.projector), {})
