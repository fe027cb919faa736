"""A metric, a connection and a potential, given in coordinates."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import deepcopy
from functools import partial
from itertools import combinations, product
from typing import Any, Self

import sympy
from sympy.core.function import AppliedUndef

from heatk._conventions import Convention
from heatk._errors import HeatKError, unknown
from heatk._expression import Expression
from heatk._parameters import parameters_in
from heatk._tensors import Tensor as Facts
from heatk._tensors import has_epsilon, own_tensors
from heatk._wellformed import checked
from heatk.generator._progress import Progress, working

from .arguments import (
    KINKS,
    bundle_of,
    check_names,
    common_size,
    coordinates_of,
    metric_of,
    real_symbols,
    values_of,
)
from .conditions import check_assumptions, check_equations
from .evaluation import Evaluation
from .fields import components_of, entries_of, fields_of, nested
from .functions import FunctionField
from .geometry import Geometry, Tensor
from .point import Point
from .ratios import ONE, scaled
from .sources import Sources

_SIGNATURES = ["(++++)", "(-+++)", "(+---)"]


class Background:
    """Explicit fields, on which any expression can be evaluated.

    `coordinates` are SymPy symbols, taken as real. `metric` is g_ab, of any signature. `connection`
    lists A_a, with nabla = partial + A. `potential` is the term that is added to the operator, so
    in a convention with H = -(Box + E) it is -E. Each of these is a square matrix, or a scalar that
    stands for a multiple of the unit matrix. The metric is used as it is given, unless
    `signature` declares its sign and the expression's convention has the opposite one. `fields`
    gives the lower components of declared fields, by name.

    >>> from heatk.toolkit import parse
    >>> from sympy import diag, sin, symbols
    >>> theta, phi = symbols("theta phi")
    >>> Background([theta, phi], diag(1, sin(theta) ** 2)).evaluate(parse("R"))
    2
    """

    def __init__(
        self,
        coordinates: Sequence[Any],
        metric: Any,
        connection: Sequence[Any] | None = None,
        potential: Any = None,
        *,
        signature: str | None = None,
        fields: Mapping[str, Any] | None = None,
    ) -> None:
        if signature is not None and signature not in _SIGNATURES:
            raise unknown("signature", signature, _SIGNATURES)
        self._signature = signature
        self._coordinates = coordinates_of(coordinates)
        self._metric = metric_of(metric, self.dimension)
        self._connection, self._potential, self._size = bundle_of(
            connection, potential, self.dimension
        )
        self._fields = fields_of({} if fields is None else fields, self._coordinates)
        given = self._metric, self._potential, *self._connection, *entries_of(self._fields)
        entries = sympy.Tuple(*(sympy.Tuple(*x) if x.is_Matrix else x for x in given))
        self._symbols = entries.free_symbols | set(self._coordinates)
        self._functions = entries.atoms(AppliedUndef)
        check_names(self._symbols)
        with working("preparing the background"):
            self._real = real_symbols(self._coordinates, entries)
            self._own = {real: symbol for symbol, real in self._real.items()}
            real = entries.xreplace(self._real)
            self._analytic = not real.has(*KINKS) and real.xreplace(self._own) == entries
            self._field = FunctionField(real)
            self._geometries: dict[tuple[Any, ...], Geometry] = {}
            self._geometry(1, self._size or 1, 0).plain("Q")

    def __reduce__(self) -> tuple[Any, ...]:
        given = self.coordinates, self.metric, self.connection, self.potential
        return partial(type(self), signature=self.signature, fields=self.fields), given

    def with_fields(self, /, **fields: Any) -> Self:
        """The same background, with values for more declared fields, or for epsilon_1234."""
        given = self.coordinates, self.metric, self.connection, self.potential
        return type(self)(*given, signature=self.signature, fields=self.fields | fields)

    @property
    def coordinates(self) -> tuple[Any, ...]:
        """The symbols, in the order in which components are numbered."""
        return self._coordinates

    @property
    def dimension(self) -> int:
        """The number of coordinates."""
        return len(self._coordinates)

    @property
    def metric(self) -> Any:
        """g_ab."""
        return self._metric

    @property
    def connection(self) -> tuple[Any, ...]:
        """A_a: matrices, or scalars if the background was given no matrix."""
        return tuple(self._connection)

    @property
    def potential(self) -> Any:
        """A matrix, or a scalar if the background was given no matrix."""
        return self._potential

    @property
    def signature(self) -> str | None:
        """The declared signature, if any."""
        return self._signature

    @property
    def fields(self) -> dict[str, Any]:
        """The values of declared fields, by name."""
        return deepcopy(self._fields)

    def __repr__(self) -> str:
        fields = f", with {self._size} x {self._size} matrices" if self._size else ""
        return f"<Background in {', '.join(map(str, self._coordinates))}{fields}>"

    def _reading(self, convention: Convention) -> tuple[int, Any]:
        """The sign of the metric in a convention, and the multiple of R to take from Q."""
        signatures = {self._signature or "any", convention.signature}
        return -1 if "(+---)" in signatures and len(signatures - {"any"}) == 2 else 1, 0

    def _geometry(self, sign: int, size: int, coupling: Any) -> Geometry:
        if (sign, size, coupling) in self._geometries:
            return self._geometries[sign, size, coupling]
        values = self._fields | {"Q": nested(self._potential, "The potential")}
        convert, matrix = self._field.converter(self._real), self._metric
        sources = Sources(values, convert, size, self._signature, coupling)
        metric = sources.matrix(sign * matrix, "metric")
        for a, b in combinations(range(self.dimension), 2):
            difference = self._field.plus(metric.get((a, b)), metric.get((b, a)), scaled(ONE, -1))
            if not self._field.vanishes(difference):
                raise HeatKError(
                    f"The metric is not symmetric: it has {matrix[a, b]} at [{a}, {b}] but "
                    f"{matrix[b, a]} at [{b}, {a}]. A term 2 f dx dy puts f in both places."
                )
        connection: Tensor = {}
        for a, component in enumerate(self._connection):
            connection |= sources.matrix(component, "connection", (a,))
        coordinates = [self._real.get(x, x) for x in self._coordinates]
        geometry = Geometry(self._field, coordinates, metric, connection, sources)
        return self._geometries.setdefault((sign, size, coupling), geometry)

    def _size_for(self, fields: Sequence[Facts]) -> int | None:
        """Only a declaration tells a matrix from a tensor with two indices."""
        sizes = {"the potential": self._size} if self._size else {}
        for facts in fields:
            components = components_of(self._fields[facts.name], facts, self.dimension)
            for key, entry in components.items():
                if entry.is_Matrix and entry.rows not in sizes.values():
                    sizes[facts.name + str(list(key) or "")] = entry.rows
        return common_size(sizes)

    def _check(self, e: Expression, parameters: set[str]) -> None:
        if e.dimension not in (None, self.dimension):
            raise HeatKError(
                f"The expression holds in dimension {e.dimension}, but the background has "
                f"dimension {self.dimension}."
            )
        if clash := sorted(parameters.intersection(map(str, self._coordinates))):
            raise HeatKError(
                f"The expression holds the parameter {clash[0]}, which is also the name of a "
                "coordinate. Rename the coordinate."
            )

    def _values(self, at: Any, parameters: set[Any], analytic: bool) -> dict[Any, Any]:
        values = values_of(at, self._symbols | self._functions | parameters)
        for key, value in values.items():
            if not analytic and key in self._real and value.is_real is False:
                raise HeatKError(
                    f"The value {value} for {key} is not real, and this background depends on "
                    f"{key} being real, as through Abs. Give it a real value."
                )
        return {key.xreplace(self._real): x.xreplace(self._real) for key, x in values.items()}

    def evaluate(
        self,
        expression: Expression,
        progress: bool | None = None,
        *,
        at: Mapping[Any, Any] | None = None,
    ) -> Any:
        """The value of an expression, in the expression's own convention.

        It is a SymPy scalar, or a matrix if the background has matrices and the expression is
        not traced. An integrated expression gives its density, without sqrt|g|. With free indices
        it is an array of lower components, whose last two axes are those of the matrix, if any.

        `at` gives values to symbols, by name or as such, and to functions such as a(t). They are
        put in after differentiating. `progress` is shown on standard error: always (True), never
        (False), or once the work has taken a few seconds (None).
        """
        e = expression
        if not isinstance(e, Expression):
            raise HeatKError(
                "A background evaluates an Expression, such as heatk.dcl(2) or "
                f"heatk.toolkit.parse('R^2'), not {e!r}."
            )
        with working("evaluating terms on the background", show=progress) as shown:
            return self._evaluate(checked(e), {} if at is None else at, shown)

    def _evaluate(self, e: Expression, at: Any, progress: Progress) -> Any:
        names = {"xi", "m", *e.declared.parameters}
        terms = [*e.terms, *(term for equation in e.equations for term in equation.right)]
        used = {symbol for term in terms for symbol, _ in term.parameters}
        self._check(e, names & set().union(*map(parameters_in, used)))
        own = {str(symbol): symbol for symbol in self._symbols}
        parameters = {name: own.get(name, sympy.Symbol(name)) for name in sorted(names)}
        # The root of the determinant takes the coordinates as real, as Abs does.
        rooted = has_epsilon(e.terms, e.declared) and "epsilon" not in self._fields
        values = self._values(at, set(parameters.values()), self._analytic and not rooted)
        symbols = {name: self._real.get(symbol, symbol) for name, symbol in parameters.items()}
        fields = [facts for facts in own_tensors(e.declared) if facts.name in self._fields]
        size, (sign, coupling) = self._size_for(fields), self._reading(e.convention)
        geometry = self._geometry(sign, size or 1, coupling)
        check_assumptions(geometry, size or 1, e, fields)
        check_equations(geometry, size or 1, e, values, symbols)

        def components(point: Point | None) -> Tensor:
            return Evaluation(geometry, size or 1, e, point, symbols).components(progress)

        if not values:
            return self._assembled(self._field, components(None), e, size)
        point = Point(self._field, values)
        try:
            return self._assembled(point.field, components(point), e, size)
        except ZeroDivisionError:
            # On a horizon or an axis the components have poles that an invariant may not have.
            everywhere = components(None)
        try:
            there = {key: y for key, x in everywhere.items() if (y := point.result(x))}
        except ZeroDivisionError:
            raise HeatKError(
                f"The result has a pole or a jump, or is 0/0, at {dict(at)}. Evaluate it without "
                "at=, and then take a limit."
            ) from None
        return self._assembled(point.field, there, e, size)

    def _assembled(
        self, field: FunctionField, components: Tensor, e: Expression, size: int | None
    ) -> Any:
        matrix = (size,) * 2 if size and not e.traced else ()
        shape = (self.dimension,) * len(e.free_indices) + matrix
        written = {x: field.to_sympy(x, self._own) for x in set(components.values())}
        # Without matrices, the row and the column at the end of a key are both 0.
        values = {key[: len(shape)]: written[x] for key, x in components.items()}
        flat = [values.get(key, sympy.Integer(0)) for key in product(*map(range, shape))]
        if e.free_indices:
            return sympy.ImmutableDenseNDimArray(flat, shape)
        return sympy.ImmutableMatrix(*shape, flat) if shape else flat[0]
