"""The JSON shape that tables and results share."""

from __future__ import annotations

import json
import os
from collections import Counter
from fractions import Fraction
from functools import cache
from typing import Any

from ._conventions import Convention, conventions, exact, resolve, scale, to_standard
from ._entry import ASSUMPTIONS
from ._equations import Equation, gathered
from ._errors import HeatKError, unknown
from ._expression import Expression
from ._limits import (
    MAX_DIGITS,
    MAX_DIMENSION,
    MAX_EXPONENT,
    MAX_FACTORS,
    MAX_LENGTH,
    MAX_TERMS,
    MAX_WEIGHT,
)
from ._parameters import PARAMETERS, is_symbol
from ._reading import decoded, read_text
from ._tensors import NOTHING, Declarations, all_tensors, has_epsilon, weight
from ._terms import Factor, Term, index_name, no_collector, scaled, written_indices
from ._wellformed import check_declared

# Format 2 adds declarations, epsilon, field equations, any polynomial in a denominator, and
# the operator of a stored table. What fits format 1 is written so.
FORMAT, NEWEST_FORMAT = 1, 2
_SYMBOLS_OF_FORMAT_1 = {*PARAMETERS, "d-1", "d-2"}
_KEYS_OF_FORMAT_2 = ("declared", "equations", "operator", "insert")
_TERM_KEYS = {"coefficient", "parameters", "factors"}
_OPTIONAL = ("traced", "integrated", "assumptions", "field", "dimension")
_KEYS = {
    **{"format": int, "k": int, "free_indices": list, "symmetrized": bool, "convention": dict},
    **{
        "declared": dict,
        "equations": list,
        "operator": dict,
        "insert": str,
        "terms": list,
        **dict(zip(_OPTIONAL, (bool, bool, list, str, int), strict=True)),
    },
}


def convention_fields(convention: Convention) -> dict[str, Any]:
    """The convention as plain data, without its name."""
    fields = convention._values() | {"xi": str(convention.xi)}
    del fields["name"]
    return fields


def header(e: Expression) -> dict[str, Any]:
    """Everything but the terms."""
    block = {"name": e.convention.name} | convention_fields(e.convention)
    if callable(e.convention.normalization):
        factor = 1 if e.k is None else scale(e.convention, e.k, len(e.free_indices))
        block |= {"normalization": "custom", "scale": str(factor)}
    block["equations"] = list(e.convention.equations())
    symbols = {symbol for powers in {term[2] for term in e.terms} for symbol, _ in powers}
    newer = e.declared or e.equations or symbols - _SYMBOLS_OF_FORMAT_1
    version = NEWEST_FORMAT if newer or has_epsilon(e.terms, e.declared) else FORMAT
    head: dict[str, Any] = {"format": version} | ({} if e.k is None else {"k": e.k})
    head |= {"free_indices": list(e.free_indices), "symmetrized": e.symmetrized}
    head |= {key: getattr(e, key) for key in _OPTIONAL if getattr(e, key)}
    head |= {"declared": e.declared._values()} if e.declared else {}
    if e.equations:
        head["equations"] = [_equation_fields(equation, e.convention) for equation in e.equations]
    return head | {"convention": block}


def _equation_fields(equation: Equation, convention: Convention) -> dict[str, Any]:
    if equation.closed:
        return {"closed": equation.left.tensor}
    right = term_lines(equation.sides(convention)[1])
    return json.loads(f'{{"left": {json.dumps(equation.left)}, "right": [{",".join(right)}]}}')  # type: ignore[no-any-return]


def term_lines(e: Expression) -> list[str]:
    """Each term as one line of JSON, without spaces, which would add a fifth to the tables."""
    compact = cache(json.JSONEncoder(separators=(",", ":")).encode)
    powers = cache(lambda p: f'"parameters":{json.dumps(dict(p), separators=(",", ":"))},')
    return [
        f'{{"coefficient":"{c}",{powers(p) if p else ""}"factors":[{",".join(map(compact, f))}]}}'
        for c, f, p in e.terms
    ]


def dumps(e: Expression) -> str:
    """The JSON text, with one term on each line."""
    head = "".join(f'"{key}": {json.dumps(value)},\n' for key, value in header(e).items())
    terms = ",".join("\n" + line for line in term_lines(e))
    return f'{{\n{head}"terms": [{terms}\n]}}\n'


def _at_most(limit: int, value: int, what: str) -> None:
    if value > limit:
        raise HeatKError(f"{what} is above the limit, {limit:,}")


def _rational(value: object, what: str) -> Fraction:
    number = exact(value, what)
    _at_most(MAX_DIGITS, max(len(str(abs(n))) for n in number.as_integer_ratio()), "a digit count")
    return number


def _convention(block: dict[str, Any]) -> Convention:
    for key in block:
        if key not in (known := [*Convention.__slots__, "equations", "scale"]):
            raise unknown("convention key", key, known)
    fields = {key: value for key, value in block.items() if key not in ("equations", "scale")}
    if fields.get("normalization") == "custom":
        if not (factor := _rational(block["scale"], "scale")):
            raise HeatKError("scale cannot be 0")
        fields["normalization"] = lambda k, n: factor
    elif "scale" in block:
        raise HeatKError('scale goes only with "normalization": "custom"')
    if list(fields) == ["name"]:
        return resolve(block["name"])
    convention = Convention(**fields)
    named = conventions().get(convention.name.lower(), convention)
    # Left out, such a field could have the named convention's value as well as the default.
    for key in Convention.__slots__:
        if key not in fields and getattr(named, key) != getattr(convention, key):
            raise HeatKError(f"the convention {named.name!r} lacks {key}. Give it, or a name alone")
    return convention


def _index(name: object) -> str:
    _at_most(MAX_DIGITS, len(text := index_name(name)), "the length of an index")
    return text


class _Terms:
    """Reads the terms of one sum. Its numbers and factors recur, and are checked once each."""

    def __init__(self, free: list[str], declared: Declarations, version: int) -> None:
        self._free, self._declared, self._version = set(free), declared, version
        self._number, self._factor = cache(_rational), cache(self._new_factor)

    def _new_factor(
        self, tensor: str, derivatives: tuple[str, ...], indices: tuple[str, ...]
    ) -> Factor:
        if tensor not in all_tensors(self._declared) or self._declared[tensor].rank != len(indices):
            raise HeatKError(f"there is no tensor {tensor!r:.40} with {len(indices)} indices")
        if tensor == "epsilon" and self._version < 2:
            raise HeatKError('epsilon needs "format": 2')
        return Factor(tensor, tuple(map(_index, derivatives)), tuple(map(_index, indices)))

    def _factors(self, data: object) -> tuple[Factor, ...]:
        if type(data) is not list or any(
            type(f) is not list or list(map(type, f)) != [str, list, list] for f in data
        ):
            raise HeatKError("factors must be a list of [tensor, [derivatives], [indices]]")
        _at_most(MAX_FACTORS, len(data), "the number of factors")
        factors = tuple(self._factor(t, tuple(d), tuple(i)) for t, d, i in data)
        _at_most(MAX_WEIGHT, weight(factors, self._declared), "the weight")
        counts = Counter([i for f in factors for i in f.derivatives + f.indices])
        if any(counts[i] != (1 if i in self._free else 2) for i in self._free.union(counts)):
            raise HeatKError(f"the indices of {json.dumps(data)} do not pair up")
        return factors

    def _knows(self, symbol: str) -> bool:
        own = self._declared.parameters
        return symbol in _SYMBOLS_OF_FORMAT_1 or (self._version > 1 and is_symbol(symbol, own))

    def _term(self, data: object) -> Term:
        if type(data) is not dict:
            raise HeatKError("it must be an object with a coefficient and factors")
        for key in data.keys() - _TERM_KEYS:
            raise unknown("key", key, sorted(_TERM_KEYS))
        number = self._number(str(data["coefficient"]), "a coefficient")
        term, powers = Term(number, self._factors(data["factors"])), data.get("parameters", {})
        if type(powers) is not dict or any(
            not self._knows(symbol) or type(power) is not int for symbol, power in powers.items()
        ):
            known = ", ".join([*sorted(_SYMBOLS_OF_FORMAT_1), *self._declared.parameters])
            more = ", or of sums in them" * (self._version > 1)
            raise HeatKError(f"parameters are integer powers of {known}{more}")
        for symbol, power in powers.items():
            _at_most(MAX_EXPONENT, abs(power), f"the power of {symbol}")
        return scaled(term, 1, powers.items()) if powers else term

    def read(self, terms: list[object]) -> list[Term]:
        _at_most(MAX_TERMS, len(terms), "the number of terms")
        found = []
        for place, data in enumerate(terms, 1):
            try:
                found.append(self._term(data))
            except HeatKError as error:
                raise HeatKError(f"in term {place}, {error}") from None
        return [term for term in found if term.coefficient]


def _equation(data: Any, convention: Convention, declared: Declarations) -> Equation:
    match data:
        case {"closed": str(name)} if len(data) == 1 and name in all_tensors(declared):
            return Equation(Factor(name), closed=True, declared=declared)
        case {"left": [_, list(derivatives), list(slots)] as factor, "right": list(right)} if (
            len(data) == 2
        ):
            indices = written_indices([Factor("", tuple(derivatives), tuple(slots))])
            reader = _Terms([_index(i) for i in indices if indices.count(i) == 1], declared, 2)
            terms = reader.read([{"coefficient": "1", "factors": [factor]}, *right])
            (sign, (left,), powers), *terms = to_standard(terms, convention, declared)
            terms = [scaled(term, sign, [(symbol, -n) for symbol, n in powers]) for term in terms]
            return Equation(left, terms, declared=declared)
    raise HeatKError('an equation is {"closed": a declared name}, or has a "left" and a "right"')


def _check_header(data: object) -> None:
    if type(data) is not dict:
        raise HeatKError('it must be an object, which begins with {"format": 1')
    if type(data["format"]) is not int:
        raise HeatKError(f'its format must be a whole number, as in "format": {FORMAT}')
    if not FORMAT <= data["format"] <= NEWEST_FORMAT:
        raise HeatKError(f"it has format {data['format']!r:.40}, and this heatk reads 1 and 2")
    for key, value in data.items():
        if key not in _KEYS or (key in _KEYS_OF_FORMAT_2 and data["format"] == 1):
            raise unknown("key", key, list(_KEYS))
        if type(value) is not _KEYS[key] or (type(value) is int and value < (key == "dimension")):
            raise HeatKError(f"{key} cannot be {json.dumps(value)[:40]}")
    count = len(data["free_indices"])
    _at_most(4 * MAX_FACTORS, count, "the number of free indices")
    if "k" in data:
        _at_most(MAX_WEIGHT, 2 * data["k"] + count, "the weight 2k + n")
    _at_most(MAX_DIMENSION, data.get("dimension", 1), "the dimension")
    for name in data.get("assumptions", ()):
        if name not in ASSUMPTIONS:
            raise unknown("assumption", name, list(ASSUMPTIONS))
    if not (field := data.get("field", "any")) or not field.isprintable():
        raise HeatKError(f"field cannot be {json.dumps(field)[:40]}")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(data := dict(pairs)) < len(pairs):
        ((key, _),) = Counter(key for key, _ in pairs).most_common(1)
        raise HeatKError(f"the key {key!r:.40} is repeated")
    return data


def _expression(text: str) -> Expression:
    _at_most(MAX_LENGTH, len(text), "its length")
    # A decimal stays text, so that nothing is rounded.
    data = json.loads(text.removeprefix("\ufeff"), parse_float=str, object_pairs_hook=_object)
    _check_header(data)
    free = list(map(_index, data["free_indices"]))
    if len(set(free)) < len(free):
        raise HeatKError("a free index is repeated")
    convention, own = _convention(data["convention"]), data.get("declared", {})
    for key in own.keys() - {"tensors", "parameters"}:
        raise unknown("key of declared", key, ["tensors", "parameters"])
    declared = check_declared(Declarations(**own) if own else NOTHING, convention)
    return Expression(
        _Terms(free, declared, data["format"]).read(data["terms"]),
        free,
        convention=convention,
        declared=declared,
        equations=gathered(_equation(q, convention, declared) for q in data.get("equations", ())),
        k=data.get("k"),
        symmetrized=data["symmetrized"],
        **{key: data[key] for key in _OPTIONAL if key in data},
    )


def loads(text: str | bytes, source: str = "The text") -> Expression:
    """Read a table or a result, within the limits that hold for typed text."""
    text = decoded(text, source) if isinstance(text, bytes | bytearray) else text
    try:
        with no_collector():
            return _expression(text)
    except json.JSONDecodeError as error:
        raise HeatKError(
            f"{source} is not a heatk table: {error}. It must be whole, and plain JSON, which has "
            "no comments and no comma before a closing bracket."
        ) from None
    except KeyError as error:
        raise HeatKError(f"{source} is not a heatk table: it lacks the key {error}.") from None
    except (ValueError, TypeError, AttributeError, RecursionError) as error:
        raise HeatKError(f"{source} is not a heatk table: {str(error).rstrip('.')}.") from None


def load(path: str | os.PathLike[str]) -> Expression:
    """Read a JSON file."""
    return loads(read_text(path, MAX_LENGTH), os.fspath(path))
