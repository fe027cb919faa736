"""A small site, and readers of what a site holds."""

import gzip
import re
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

import pytest

from heatk.toolkit._cli import main

MARKUP = '<b id="own">x</b> "&\' {{ 1 }}'
SPEC = f"""format: 1
tables: [{{k: 1}}, {{k: 1, derivatives: 2}}]
conventions:
  '{MARKUP.replace("'", "''")}': {{potential: E, potential_sign: -1, commutator_factor: i}}
  manual: {{van_vleck: included}}
"""


def printed(capsys, *words):
    """What a command prints. It must succeed."""
    capsys.readouterr()
    try:
        status = main(list(map(str, words)))
    except SystemExit as stop:
        status = stop.code
    out, err = capsys.readouterr()
    if status:
        pytest.fail(out + err)
    return out


def text_of(path):
    data = path.read_bytes()
    return (gzip.decompress(data) if path.suffix == ".gz" else data).decode()


def value_of(code):
    """The value of the last line of some Python."""
    *imports, last = code.splitlines()
    names = {}
    exec("\n".join(imports), names)
    return eval(last, names)


class Page(HTMLParser):
    """The ids of a page, the addresses that it links to or loads, and the text of its <pre>s."""

    def __init__(self, path):
        super().__init__()
        self.ids, self.links, self.loads, self.code, self._open = set(), [], [], {}, None
        self.feed(re.sub("<math>.*?</math>", "", path.read_text()))

    def handle_starttag(self, tag, attributes):
        own = dict(attributes)
        self.ids.add(own.get("id"))
        if address := own.get("href") or own.get("src"):
            (self.links if tag == "a" else self.loads).append(address)
        if tag == "pre":
            self._open = own.get("id")

    def handle_endtag(self, tag):
        self._open = None if tag == "pre" else self._open

    def handle_data(self, data):
        if self._open:
            self.code[self._open] = self.code.get(self._open, "") + data


def faults(site):
    """Links that lead nowhere, or to no such heading, and anything loaded from elsewhere."""
    pages = {path: Page(path) for path in site.resolve().rglob("*.html")}
    found = []
    for path, page in pages.items():
        found += [(path, a) for a in page.loads if urlsplit(a).scheme not in ("", "data")]
        for address in set(page.links + page.loads):
            if (url := urlsplit(address)).scheme:
                continue
            target = (path.parent / unquote(url.path)).resolve() if url.path else path
            inside = target.is_relative_to(site.resolve()) and target.is_file()
            if not inside or (url.fragment and unquote(url.fragment) not in pages[target].ids):
                found.append((path, address))
    return found
