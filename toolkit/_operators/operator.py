"""A linear differential operator between blocks of fluctuations, given by what it does to them."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import deepcopy
from typing import Any

from heatk._conventions import Convention, resolve
from heatk._errors import HeatKError
from heatk._expression import Expression
from heatk._json import term_lines
from heatk._tensors import Declarations
from heatk._wellformed import check_declared
from heatk.algebra import Setting

from .._reduction.equations import setting_with
from .display import Rows, shown
from .rows import Row, block_of, check_symmetry, head_of, in_four_dimensions, names_of, row_of

MAX_BLOCKS = 32
MAX_FACTORS = 8

Keys = tuple[str | int, ...]


class OperatorError(HeatKError):
    """A fault in an operator. `keys` leads to the entry, through keys and places in lists."""

    def __init__(self, message: str, keys: Keys = ()) -> None:
        super().__init__(message)
        self.keys = keys


def _mapping(given: object, what: str, example: str) -> dict[Any, Any]:
    if not isinstance(given, Mapping):
        raise HeatKError(f"{what} is a mapping, such as {example}, not {given!r:.60}.")
    return {k: dict(v) if isinstance(v, Mapping) else v for k, v in given.items()}


class Operator:
    """An operator H, with the keys of an operator file. It stands wherever a field's name does.

    `acts_on` gives each fluctuation's type, and `operator` one row for each: what H makes of the
    fluctuations. A list of such mappings is their product, with the last applied first.
    `background` and `parameters` declare the other names. With `charged` the fluctuations also lie
    in a gauge bundle. `assume` holds assumptions and field equations.

    >>> H = Operator(background={"S": "vector"}, acts_on={"f": "scalar"},
    ...              operator={"f": "-Box f - 2 S_a f_{;a}"})
    >>> print(H.potential())
    f: S_{a} S_{a} f + S_{a;a} f
    """

    # A file's reader sets this, to give the file and the line of a fault that shows later.
    _locate: Callable[[Keys], str] | None = None
    # Without the check, a row is projected on its symmetry.
    _checks_symmetry = True
    # Set for a shipped operator that was asked for by name, whose tables may then answer.
    _stored = False

    def __init__(
        self,
        *,
        acts_on: Mapping[str, str],
        operator: Mapping[str, str] | Sequence[Mapping[str, str]],
        name: str = "operator",
        parameters: str | Iterable[str] = (),
        background: Mapping[str, object] = {},
        charged: bool = False,
        convention: str | Convention = "avramidi",
        assume: str | Iterable[str] = (),
    ) -> None:
        with self._at("name"):
            if not isinstance(name, str) or not name.isprintable() or not 0 < len(name) <= 80:
                raise HeatKError(f"A name is 1 to 80 printable characters, not {name!r:.90}.")
        with self._at("charged"):
            if not isinstance(charged, bool):
                raise HeatKError(f"charged is true or false, not {charged!r:.60}.")
        with self._at("convention"):
            self.convention = resolve(convention)
        self.name, self.charged = name, charged
        self.declared = self._declarations(parameters, background)
        with self._at("acts_on"):
            self.acts_on: dict[str, str] = _mapping(acts_on, "acts_on", "{f: scalar}")
            if not 0 < len(acts_on) <= MAX_BLOCKS:
                raise HeatKError(f"acts_on names 1 to {MAX_BLOCKS} fluctuations.")
        self._blocks = {}
        for field, kind in acts_on.items():
            with self._at("acts_on", field):
                check_declared(Declarations({field: "scalar"}), self.convention)
                if field in {*self.declared, "gamma", "gamma5", "epsilon"}:
                    raise HeatKError(f"The name {field} has a meaning already. Choose another.")
                self._blocks[field] = block_of(kind)
                if self._blocks[field].spinor and {"gamma", "gamma5"} & {*self.declared}:
                    raise HeatKError("A spinor needs the names gamma and gamma5. Declare others.")
        self._names = names_of(self.declared, self._blocks)
        with self._at("assume"):
            listed = isinstance(assume, Iterable) and not isinstance(assume, str)
            self.assume: tuple[str, ...] = tuple(assume if listed else [assume])  # type: ignore[list-item]
        self._setting = Setting()
        for place in range(len(self.assume)):
            with self._at("assume", *[place] * listed):
                self._setting = setting_with(
                    self.assume[: place + 1], self.declared, self.convention
                )
        self._factors = self._read(operator)
        self._keys = deepcopy({"background": dict(background), "operator": operator})

    @contextmanager
    def _at(self, *keys: str | int) -> Iterator[None]:
        """Blame an entry for what goes wrong inside."""
        try:
            yield
        except OperatorError:
            raise
        except HeatKError as error:
            place = self._locate(keys) + ": " if self._locate else ""
            raise OperatorError(f"{place}{error}", keys) from None

    def _declarations(self, parameters: Any, background: Any) -> Declarations:
        with self._at("parameters"):
            if isinstance(parameters, str):
                parameters = parameters.replace(",", " ").split()
            if isinstance(parameters, Iterable):
                # These are parameters already, so listing them does no harm.
                parameters = [name for name in parameters if name not in ("m", "xi")]
            declared = check_declared(Declarations({}, parameters), self.convention)
        with self._at("background"):
            fields = _mapping(background, "background", "{phi: scalar}")
        for field, kind in fields.items():
            with self._at("background", field):
                declared |= check_declared(Declarations({field: kind}), self.convention)
        return declared

    def _read(self, given: object) -> list[dict[str, Row]]:
        listed = isinstance(given, list | tuple)
        factors = list(given) if isinstance(given, list | tuple) else [given]
        with self._at("operator"):
            if not 0 < len(factors) <= MAX_FACTORS:
                raise HeatKError(f"An operator is a product of 1 to {MAX_FACTORS} factors.")
        return [self._rows(f, ("operator", *[n] * listed)) for n, f in enumerate(factors)]

    def _rows(self, given: object, keys: Keys) -> dict[str, Row]:
        blocks, rows = self._blocks, {}
        with self._at(*keys):
            texts = _mapping(given, "An operator", "{f: -Box f}")
        for key, text in texts.items():
            with self._at(*keys, key):
                head = head_of(key, blocks, self.convention, self._names)
                if head.tensor in rows:
                    raise HeatKError(f"{head.tensor} has two rows. Add them up.")
                row = row_of(head, text, blocks, self.convention, self._names, self.charged)
                if in_four_dimensions(row.terms, self._names):
                    self._setting |= Setting((), 4)
                if self._checks_symmetry:
                    setting = self._setting
                    check_symmetry(head.tensor, row, blocks, self.declared, self.charged, setting)
                rows[head.tensor] = row
        with self._at(*keys):
            if missing := [field for field in blocks if field not in rows]:
                raise HeatKError(f"{missing[0]} has no row. Give one for each fluctuation.")
        return {field: rows[field] for field in blocks}

    @property
    def order(self) -> int:
        """The most derivatives that reach a fluctuation, added up over the factors."""
        factors = ([t for row in rows.values() for t in row.terms] for rows in self._factors)
        return sum(max((len(t.factors[-1].derivatives) for t in ts), default=0) for ts in factors)

    def connection(self, dimension: int | None = None) -> Rows:
        """h_mu, such that H is -(nabla + h)^2 plus the potential, times a constant matrix."""
        return shown(self, "connection", dimension)

    def potential(self, dimension: int | None = None) -> Rows:
        """The Q of -(nabla + h)^2 + Q, by what it does to each fluctuation."""
        return shown(self, "potential", dimension)

    def _values(self) -> dict[str, Any]:
        """The constructor's keywords."""
        named = {key: getattr(self, key) for key in ("name", "charged", "convention", "assume")}
        own = {"parameters": list(self.declared.parameters), "acts_on": self.acts_on}
        return named | deepcopy(own | self._keys)

    def _document(self) -> dict[str, Any]:
        """The operator as plain data, as it was parsed."""

        def data(row: Row) -> dict[str, Any]:
            terms = map(json.loads, term_lines(Expression(row.terms)))
            return {"indices": list(row.indices), "terms": list(terms)}

        parameters = list(self.declared.parameters)
        return {
            "name": self.name,
            "declared": {"tensors": self.declared.tensors, "parameters": parameters},
            "charged": self.charged,
            "acts_on": dict(self.acts_on),
            "factors": [{name: data(row) for name, row in rows.items()} for rows in self._factors],
        }

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Operator) and self._values() == other._values()

    def __hash__(self) -> int:
        return hash((self.name, self.declared, *self.acts_on))

    def __reduce__(self) -> tuple[object, ...]:
        return _rebuilt, (self._values(),)

    def __repr__(self) -> str:
        values = self._values()
        if self.convention == resolve("avramidi"):
            del values["convention"]
        return f"Operator({', '.join(f'{k}={v!r}' for k, v in values.items() if v)})"


def _rebuilt(values: dict[str, Any]) -> Operator:
    return Operator(**values)
