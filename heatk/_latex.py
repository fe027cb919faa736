"""LaTeX, for amsmath and amssymb, in a form that the parser reads back.

A word is a piece between which and the next a line may be broken.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import count, groupby, islice
from operator import attrgetter

from ._conventions import letters
from ._expression import Expression
from ._parameters import spelled
from ._tensors import has_epsilon
from ._terms import GREEK, Factor, Term

# Left out: xi and pi, which mean something else, and iota and upsilon, which look Latin.
_SUMMED = [name for name in GREEK.values() if name not in ("xi", "pi", "iota", "upsilon")]
# TeX has no macro for the Greek capitals that look like Latin ones.
_LATIN_CAPITALS = dict(
    zip(
        "Alpha Beta Epsilon Zeta Eta Iota Kappa Mu Nu Rho Tau Chi".split(),
        "ABEZHIKMNPTX",
        strict=True,
    )
)
_BOX = ""


def letter(name: str) -> str:
    """A convention's letter, such as P or Omega, or a declared name."""
    if len(name) == 1:
        return name
    if name[0].lower() + name[1:] in GREEK.values() and name not in _LATIN_CAPITALS:
        return "\\" + name
    return rf"\mathrm{{{_LATIN_CAPITALS.get(name, name)}}}"


def index(name: str) -> str:
    """An index, with its number as a subscript."""
    stem = name.rstrip("0123456789")
    return letter(stem) + (f"_{{{name[len(stem) :]}}}" if stem != name else "")


def run_of(symbols: Iterable[str]) -> str:
    """Symbols side by side, with a space wherever a macro could swallow a letter."""
    return "".join(s if s[0] == "\\" else " " + s for s in symbols).lstrip()


def _power(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}^{{{exponent}}}"


def _scripts(slots: Sequence[str]) -> str:
    """Staggered scripts, from symbols that each start with their position, _ or ^."""
    runs = groupby(slots, key=lambda slot: slot[0])
    return "{}".join(f"{position}{{{run_of(s[1:] for s in run)}}}" for position, run in runs)


@cache
def _skeleton(factor: Factor, symmetrized: bool) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The prefix operators, with a box for each adjacent summed pair, and the indices that show."""
    if symmetrized:
        return (), factor.indices + factor.derivatives
    prefix: list[str] = []
    for name in factor.derivatives:
        if prefix and prefix[-1] == name:
            prefix[-1] = _BOX
        else:
            prefix.append(name)
    return tuple(prefix), (*filter(None, prefix), *factor.indices)


def _factor(factor: Factor, symbol: str, prefix: Sequence[str], slots: Sequence[str]) -> str:
    rest = iter(slots)
    words = [r"\Box" if name == _BOX else r"\nabla" + _scripts([next(rest)]) for name in prefix]
    own = list(rest)
    if factor.derivatives and not prefix:
        first = len(factor.indices)
        own[first] = f"{own[first][0]};({own[first][1:]}"
        own[-1] += ")"
    return run_of([*words, symbol + _scripts(own)])


def _number(size: Fraction, parameters: Iterable[tuple[str, int]]) -> str:
    """A positive rational times powers of symbols. Nothing stands for 1."""
    above: list[str] = []
    below = [str(size.denominator)] * (size.denominator > 1)
    for name, exponent in parameters:
        base = spelled(name, lambda parameter, n: _power(letter(parameter), n), " ")
        (above if exponent > 0 else below).append(_power(base, abs(exponent)))
    if below:
        above.insert(0, rf"\frac{{{size.numerator}}}{{{' '.join(below)}}}")
    elif size != 1:
        above.insert(0, str(size))
    return " ".join(above)


def _coefficient(terms: Sequence[Term]) -> list[str]:
    """The signed sum of the coefficients of one monomial. A lone sign stands for 1."""
    negative = terms[0].coefficient.numerator < 0
    sign = "- " if negative else "+ "
    if len(terms) == 1:
        return [sign + _number(abs(terms[0].coefficient), terms[0].parameters)]
    common = [p for p in terms[0].parameters if all(p in term.parameters for term in terms)]
    words = [
        ("+ " if (c.numerator < 0) == negative else "- ")
        + (_number(abs(c), [p for p in parameters if p not in common]) or "1")
        for c, _, parameters in terms
    ]
    size = r"\Big" if any(r"\frac" in word for word in words) else r"\big"
    outside = _number(Fraction(1), common) if common else ""
    words[0] = f"{sign}{outside}{size}l({words[0][2:]}"
    words[-1] += f"{size}r)"
    return words


class _Products:
    """Prints products of factors. Summed indices are Greek, first down and then up."""

    def __init__(self, e: Expression) -> None:
        self._declared = e.declared
        self._symbols = {t: letter(name) for t, name in letters(e.convention, e.declared).items()}
        self._free = {name: "_" + index(name) for name in e.free_indices}
        taken = {name.rstrip("0123456789") for name in e.free_indices}
        taken |= {e.convention.potential, e.convention.field_strength, *e.declared}
        taken |= {"epsilon"} if has_epsilon(e.terms, e.declared) else set()
        stems = [stem for stem in _SUMMED if stem not in taken] or _SUMMED
        names = (stem + str(lap or "") for lap in count() for stem in stems)
        self._unused = (
            index(name) for name in names if name not in taken and name not in self._free
        )
        self._summed: list[str] = []
        self._seen: dict[tuple[Factor, tuple[str, ...]], str] = {}

    def words(self, factors: Sequence[Factor]) -> list[str]:
        """One word for each factor, or for a power of a factor that shows no index."""
        upcoming, used = dict(self._free), 0
        shown: list[tuple[str, bool, bool]] = []
        for factor in factors:
            prefix, names = _skeleton(factor, self._declared[factor.tensor].symmetrized)
            self._summed += islice(self._unused, max(0, used + len(names) - len(self._summed)))
            slots = []
            for name in names:
                if name in upcoming:
                    slots.append(upcoming[name])
                else:
                    slots.append("_" + self._summed[used])
                    upcoming[name] = "^" + self._summed[used]
                    used += 1
            key = factor, tuple(slots)
            if key not in self._seen:
                self._seen[key] = _factor(factor, self._symbols[factor.tensor], prefix, slots)
            shown.append((self._seen[key], bool(prefix), bool(names)))
        return _bracketed(shown)


def _bracketed(shown: list[tuple[str, bool, bool]]) -> list[str]:
    """Words from (text, has derivatives in front, shows indices) for each factor."""
    words: list[str] = []
    # The end of the product limits the reach of a derivative, and so does another bare derivative.
    limited = True
    for (text, derived, indexed), run in groupby(reversed(shown)):
        times = len(list(run))
        if times > 1 and not indexed:
            words.append(_power(f"({text})" if derived else text, times))
            limited = False
        elif derived and limited:
            words += [text + r"\," * bool(words)] * times
        else:
            words += [f"({text})" if derived else text] * times
            limited = False
    return words[::-1]


def monomials(e: Expression) -> Iterator[list[str]]:
    """The words of each monomial. The first has a sign, as has each further power of xi."""
    products = _Products(e)
    for factors, group in groupby(e.terms, key=attrgetter("factors")):
        words, product = _coefficient(list(group)), products.words(factors)
        if len(words[0]) == 2:
            words[0] += product.pop(0) if product else "1"
        yield words + product


def words_of(e: Expression, tail: str = "") -> list[list[str]]:
    """The words of each monomial, with the brackets around the sum on the outermost of them."""
    groups = list(monomials(e))
    if not groups:
        return [["0"]]
    groups += [[tail]] * bool(tail)
    first = groups[0][0]
    groups[0][0] = first[2:] if first[0] == "+" else "-" + first[2:]
    operators = []
    if e.symmetrized:
        operators.append(rf"\operatorname{{Sym}}_{{{run_of(map(index, e.free_indices))}}}")
    if e.traced:
        operators.append(r"\int " * e.integrated + r"\operatorname{tr}")
    for operator in operators:
        groups[0][0] = rf"{operator}\Bigl[ {groups[0][0]}"
        groups[-1][-1] += r" \Bigr]"
    return groups


def latex(e: Expression) -> str:
    """The expression on one line, without delimiters."""
    return " ".join(word for group in words_of(e) for word in group)
