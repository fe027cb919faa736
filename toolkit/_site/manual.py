"""The manual's pages, from the README and docs/, with the files that they link to."""

import posixpath
import re
import sys
from collections import Counter
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from heatk._errors import HeatKError

from .markup import page

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


def _address(name: str) -> str:
    """Where a file of the project stands in manual/. All but pictures become pages."""
    if name == "README.md":
        return "index.html"
    flat = name.removeprefix("docs/").removesuffix(".md").replace("/", "-").replace(".", "-")
    return posixpath.basename(name) if name.endswith(".png") else flat + ".html"


def _relink(tokens: list[Token], name: str) -> list[str]:
    """Point the links of a page at the site, and return the files that they name."""
    targets = []
    for token in (child for block in tokens for child in block.children or ()):
        key = {"link_open": "href", "image": "src"}.get(token.type)
        if key and (url := urlsplit(str(token.attrs[key]))).path and not url.scheme:
            target = posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(url.path)))
            token.attrs[key] = _address(target) + f"#{url.fragment}" * bool(url.fragment)
            targets.append(target)
    return targets


def _anchor(tokens: list[Token]) -> list[tuple[str, str, str]]:
    """Give each heading the id that the Markdown's links use, and return (tag, id, text)."""
    seen: Counter[str] = Counter()
    headings = []
    for token, inline in pairwise(tokens):
        if token.type == "heading_open":
            text = "".join(child.content for child in inline.children or ())
            stem = re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-")
            token.attrs["id"] = anchor = stem + f"-{seen[stem]}" * bool(seen[stem])
            seen[stem] += 1
            headings.append((token.tag, anchor, text))
    return headings


def _html(tokens: list[Token]) -> Markup:
    """Tables and code may be wider than a phone, and scroll in a box that takes the focus."""
    html: str = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})
    html = html.replace("<table>", '<div class="scroll" tabindex="0"><table>')
    return Markup(html.replace("</table>", "</table></div>").replace("<pre>", '<pre tabindex="0">'))


def manual() -> dict[str, bytes]:
    """The files of manual/."""
    # The top of a checkout, or the package, into which a wheel copies the same files.
    top = Path(sys.modules["heatk"].__path__[-1])
    names = ["README.md", *sorted(f"docs/{path.name}" for path in top.glob("docs/*.md"))]
    if len(names) == 1 or not (top / "README.md").is_file():
        raise HeatKError(f"The manual is missing from {top}. Install heatk again.")
    parsed = {name: _MARKDOWN.parse((top / name).read_text(encoding="utf-8")) for name in names}
    linked = [target for name in names for target in _relink(parsed[name], name)]
    headings = {name: _anchor(tokens) for name, tokens in parsed.items()}
    # The README lists the pages in the order in which to read them.
    order = [name for name in dict.fromkeys(["README.md", *linked, *names]) if name in parsed]
    contents = [(_address(name), headings[name][0][2]) for name in order]

    def written(name: str, title: str, **values: object) -> bytes:
        blank = {"body": "", "sections": [], "listings": []}
        own = {"title": title, "here": _address(name), "contents": contents}
        return page("manual", root="../", **own, **blank | values)

    files = {}
    for name, tokens in parsed.items():
        sections = [(anchor, text) for tag, anchor, text in headings[name] if tag == "h2"]
        files[name] = written(name, headings[name][0][2], body=_html(tokens), sections=sections)
    for name in sorted(set(linked) - set(names)):
        if not (path := top / name).exists():
            raise HeatKError(f"The manual links to {path}, which is missing. Install heatk again.")
        if path.suffix == ".png":
            files[name] = path.read_bytes()
        else:
            paths = sorted(filter(Path.is_file, path.iterdir())) if path.is_dir() else [path]
            listings = [(own.name, own.read_text(encoding="utf-8")) for own in paths]
            files[name] = written(name, name, listings=listings)
    return {f"manual/{_address(name)}": data for name, data in files.items()}
