"""What every exported program needs: safe names, a comment, and terms as signed products."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import count, islice
from urllib.parse import quote

from heatk._entry import entry_of
from heatk._expression import Expression
from heatk._parameters import spelled
from heatk._terms import Factor, renamed
from heatk._wellformed import checked

from .formats import OWN_OPERATOR
from .heads import Head, Heads

# Names that mean something else in one of the programs. So do many capitals, in Wolfram Language.
_RESERVED = ("d", "g", "i", "m", "xi", "pi", "lambda", "delta", "epsilon")
# So might any declared name, which therefore gets one of these in front.
_FIELD, _PARAMETER = "fld", "par"


@dataclass(frozen=True)
class Program:
    """An expression whose indices are named so that they clash with nothing in the file."""

    name: str
    comment: list[str]
    expression: Expression
    summed: list[str]
    heads: list[Head]
    head_of: Heads
    parameters: dict[str, str]  # the declared ones, and what they are called

    @property
    def indices(self) -> list[str]:
        """Every index that occurs."""
        return [*self.expression.free_indices, *self.summed]


def _inert(text: str) -> str:
    """A user's text, percent-encoded, so that it can neither end a comment nor start a command."""
    return quote(text, safe=" ,+/", errors="replace")


def _comment(e: Expression, name: str, free: Mapping[str, str], epsilon: bool) -> list[str]:
    if e.k is None:
        what = "a tensor expression"
    else:
        nablas = "".join(f"nabla_{index} " for index in free.values())
        what = f"the coincidence limit [{nablas}a_{e.k * (1 + (e.convention.label == 'a_2k'))}]"
    lines = [f"Written by heatk: {name} is {what}", f"Convention: {_inert(e.convention.name)}"]
    lines += ["    " + equation for equation in e.convention.equations()]
    if e.field and e.k is not None:
        lines.append(OWN_OPERATOR)
    lines += [f"The index {old} is called {new}" for old, new in free.items() if old != new]
    for own in e.declared:
        prefix = _PARAMETER if own in e.declared.parameters else _FIELD
        traceless = prefix == _FIELD and e.declared[own].traceless
        lines.append(
            f"The declared {own} is called {prefix}{own}{', and is traceless' * traceless}"
        )
    if epsilon:
        lines.append("The Levi-Civita tensor has epsilon_1234 = sqrt(det g), so its square is 24")
    if e.symmetrized:
        lines.append(
            f"Symmetrized: the sum is averaged over the orders of {', '.join(free.values())}"
        )
    if e.traced:
        lines.append("Traced: the sum stands under the matrix trace")
    if e.integrated:
        lines.append("Integrated: it stands under the integral too, and holds up to a divergence")
    setting = {"Assumed": ", ".join(e.assumptions), "Field": e.field, "Dimension": e.dimension}
    lines += [f"{key}: {_inert(str(value))}" for key, value in setting.items() if value]
    # heatk's own printer writes these, from names that have been checked.
    return lines + [f"On shell: {equation.text(e.convention)}" for equation in e.equations]


def prepare(e: Expression) -> Program:
    """Name the result and its indices. Summed ones become j1, j2, ..."""
    e = checked(e)
    name = (
        "result"
        if e.k is None
        else entry_of(e)._replace(assume=(), line=False).name.replace("_", "")
    )
    taken = {*_RESERVED, name, e.convention.potential, e.convention.field_strength}
    free = {i: "idx" + i if i in taken or i[0].isupper() else i for i in e.free_indices}
    unused = (index for n in count(1) if (index := f"j{n}") not in free)
    summed: list[str] = []
    terms = []
    for term in e.terms:
        if any(f.derivatives and e.declared[f.tensor].constant for f in term.factors):
            continue
        slots = (i for f in term.factors for i in f.derivatives + f.indices if i not in free)
        own = dict.fromkeys(slots)
        summed += islice(unused, max(0, len(own) - len(summed)))
        names = dict(zip(own, summed, strict=False)) | free
        terms.append(term._replace(factors=renamed(term.factors, names)))
    head_of = Heads(e, _FIELD)
    heads = {head_of(f) for f in {f for term in terms for f in term.factors}}
    return Program(
        name,
        _comment(e, name, free, any(head.is_epsilon for head in heads)),
        e.replace(terms=terms, free_indices=free.values()),
        summed,
        sorted(heads, key=lambda head: (head.tensor.name, head.derivatives)),
        head_of,
        {own: _PARAMETER + own for own in e.declared.parameters},
    )


def positions(factors: Iterable[Factor]) -> Iterator[tuple[Factor, list[tuple[str, bool]]]]:
    """Each factor with (index, is it up) for its derivatives and indices. A pair is down, up."""
    seen: set[str] = set()
    for factor in factors:
        slots = []
        for index in factor.derivatives + factor.indices:
            slots.append((index, index in seen))
            seen.add(index)
        yield factor, slots


def signed_lines(
    program: Program,
    product: Callable[[tuple[Factor, ...]], list[str]],
    symbols: Mapping[str, str],
    *,
    times: str = "*",
    power: str = "^",
) -> list[str]:
    """One line for each term, such as "- 1/6*xi^(2)*R". A symbol not in `symbols` is its name."""
    names, lines = program.parameters | dict(symbols), []

    def raised(symbol: str, n: int) -> str:
        text = names.get(symbol, symbol if symbol.isalnum() else "") or spelled(
            symbol, raised, times
        )
        return text + f"{power}({n})" * (n != 1)

    for number, factors, parameters in program.expression.terms:
        words = [raised(*item) for item in parameters]
        words += product(factors)
        if abs(number) != 1 or not words:
            words.insert(0, str(abs(number)))
        lines.append(("- " if number < 0 else "+ ") + times.join(words))
    return lines or ["0"]
