"""An entry's page in each convention, and its downloads."""

import json
import zlib
from base64 import b64encode
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby, islice
from math import factorial
from operator import attrgetter
from typing import NamedTuple

from markupsafe import Markup

from heatk._expression import Expression
from heatk._json import dumps
from heatk._latex import index, letter, monomials, run_of, words_of
from heatk._terms import Factor, Term
from heatk.generator._latex_lines import by_kind
from heatk.generator._latex_table import in_greek

from .._output.formats import FORMATS
from .markup import page, words
from .subjects import Choice, Subject

# Up to so many terms an entry is shown whole, and has every download. A longer one has its JSON.
READABLE = 1000
_FIRST_TERMS = 40
# A download of more terms is compressed.
_PLAIN = 200
_MAX_PAGE = 1_000_000
# The class of a term that holds a tensor of each family.
_CLASSES = {"field_strength": "f", "potential": "q", "curvature": "r"}


class Summary(NamedTuple):
    """What the front page says of an entry in one convention."""

    size: int
    glimpse: list[Markup]


class _Download(NamedTuple):
    format: str
    file: str
    size: str
    description: str


def _products(terms: Iterable[Term]) -> Iterable[tuple[tuple[Factor, ...], Iterable[Term]]]:
    """A polynomial in the parameters counts as one coefficient."""
    return groupby(terms, key=attrgetter("factors"))


def _size(terms: Iterable[Term]) -> int:
    return sum(1 for _ in _products(terms))


def _classes(factors: Sequence[Factor], e: Expression) -> str:
    families = {e.declared[factor.tensor].family for factor in factors}
    return " ".join(name for family, name in _CLASSES.items() if family in families)


def _printed(e: Expression) -> list[tuple[str, list[str]]]:
    """The classes and the words of each monomial."""
    classes = (_classes(factors, e) for factors, _ in _products(e.terms))
    return list(zip(classes, monomials(e), strict=True))


def _groups(e: Expression) -> list[tuple[str, str, list[tuple[str, Markup]]]]:
    """The heading of each kind of term, the classes that all its terms have, and the terms."""
    groups = []
    for kind in by_kind(e):
        terms = [(c, words(pieces)) for c, pieces in _printed(e.replace(terms=kind.terms))]
        shared = [name for name in _CLASSES.values() if all(name in c for c, _ in terms)]
        groups.append((kind.latex, " ".join(shared), terms))
    return groups


def _operators(e: Expression) -> str:
    """What the sum stands under, outermost first."""
    trace = r"\int " * e.integrated + r"\operatorname{tr}" * e.traced
    return trace + rf"\operatorname{{Sym}}_{{{run_of(map(index, e.free_indices))}}}" * e.symmetrized


def _latex(e: Expression) -> tuple[str, list[tuple[str, str]], str]:
    """The text of e.latex() as an opening, a piece for each monomial, and a closing."""
    if not e.terms:
        return "", [], ""
    bare = e.replace(symmetrized=False, traced=False, integrated=False)
    pieces = [" ".join(group) for group in words_of(bare)]
    opening, _, closing = e.latex().rpartition(" ".join(pieces))
    classes = [_classes(factors, e) for factors, _ in _products(e.terms)]
    return opening, list(zip(classes, pieces, strict=True)), closing


def _gzipped(data: bytes) -> bytes:
    """zlib's gzip header has no date and no name."""
    return zlib.compress(data, 6, wbits=31)


def _downloads(e: Expression, stem: str, size: int) -> dict[_Download, bytes]:
    found = {}
    suffixes = Counter(row.suffix for row in FORMATS.values())
    for name, row in FORMATS.items():
        # SymPy has no symmetrizer, so it gets every order of the free indices written out.
        orders = factorial(len(e.free_indices)) if name == "sympy" and e.symmetrized else 1
        length = max(size, 1) * orders
        if length > READABLE and name != "json":
            continue
        text = dumps(e) if name == "json" else row.writer(e)
        file = stem + f"_{name}" * (suffixes[row.suffix] > 1) + row.suffix
        data = (text.rstrip("\n") + "\n").encode()
        if length > _PLAIN:
            file, data = file + ".gz", _gzipped(data)
        found[_Download(name, file, f"{-(-len(data) // 1000):,} kB", row.description)] = data
    return found


def _embedded(downloads: dict[_Download, bytes]) -> str:
    """The plain downloads, packed for the script: in a folder, a link would only open them."""
    texts = {d.file: data.decode() for d, data in downloads.items() if not d.file.endswith(".gz")}
    return b64encode(_gzipped(json.dumps(texts).encode())).decode()


def _filters(e: Expression, classes: Iterable[str]) -> list[tuple[str, str]]:
    """Each class that some term has, and its name for `select`."""
    names = {"f": e.convention.field_strength, "q": e.convention.potential, "r": "curvature"}
    present = "".join(classes)
    return [(key, name) for key, name in names.items() if key in present]


def _page(
    subject: Subject, choice: Choice, e: Expression, whole: bool, **values: object
) -> tuple[bytes, list[Markup]]:
    first = [term for _, group in islice(_products(e.terms), _FIRST_TERMS) for term in group]
    shown = in_greek(e if whole else e.replace(terms=first))
    latex = _latex(e) if whole else ("", [], "")
    html = page(
        "entry",
        root="../",
        subject=subject,
        entry=subject.entry,
        choice=choice,
        e=e,
        whole=whole,
        shown=_size(shown.terms),
        groups=_groups(shown),
        under=_operators(shown),
        indices=",".join(map(index, shown.free_indices)),
        latex=latex,
        filters=_filters(e, (classes for classes, _ in latex[1])),
        letter=letter,
        **values,
    )
    short = whole and len(e.terms) <= 12
    return html, [words(group) for group in words_of(shown)] if short else []


def pages(
    subject: Subject, choices: Sequence[Choice]
) -> tuple[dict[str, bytes], dict[str, Summary]]:
    """An entry's files in all conventions, and its summary in each."""
    files, summaries = {}, {}
    own = [choice for choice in choices if subject.exists_in(choice)]
    definition = subject.definition()
    for choice in own:
        e = subject.result(choice)
        size = _size(e.terms)
        downloads = _downloads(e, subject.name, size)
        values = {"choices": own, "size": size, "downloads": downloads, "definition": definition}
        values["embedded"] = _embedded(downloads)
        values["left_out"] = [name for name in FORMATS if all(d.format != name for d in downloads)]
        html, glimpse = _page(subject, choice, e, size <= READABLE, **values)
        if len(html) > _MAX_PAGE:
            html, glimpse = _page(subject, choice, e, False, **values)
        files[f"{choice.folder}/{subject.name}.html"] = html
        files |= {f"{choice.folder}/{d.file}": data for d, data in downloads.items()}
        summaries[choice.folder] = Summary(size, glimpse)
    return files, summaries
