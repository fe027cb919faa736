"""The one reader of users' files and of standard input."""

from __future__ import annotations

import codecs
import os
import re

from ._errors import HeatKError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import BinaryIO

# The UTF-32 marks come first, because one of them begins with a UTF-16 mark.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
LOST = "\ufffd"


def _legacy(run: re.Match[str]) -> str:
    """Read a run of bytes that are not UTF-8 in the Western code page.

    Western text has them one or two at a time. A longer run is in some other code page, and is
    marked as lost, which matters only outside comments.
    """
    if not re.search(r"[\udc80-\udcff]", run[0]):
        return run[0]
    data = run[0].encode("utf-8", "surrogateescape")
    return data.decode("cp1252", "replace") if len(data) < 3 else LOST


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if 0 in data:
        # UTF-16 without a mark: the high byte of every ASCII character is zero.
        return data.decode("utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le")
    if data.isascii():
        return data.decode()
    text = data.decode("utf-8", "surrogateescape").replace("\udca0", "\u00a0")
    return re.sub(r"[^\0-\x7f\u00a0]+", _legacy, text)


def decoded(data: bytes, name: str) -> str:
    """The text, however it was saved."""
    try:
        text = _decode(data)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise HeatKError(f"{name} is not a text file, or is cut short. Save it as UTF-8 text.")
    text = text.lstrip("\ufeff").removesuffix("\x1a")
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text)
    # Text copied from a Markdown page keeps its fence. Its first line stays, for the line numbers.
    if fenced := re.fullmatch(r"(\s*)```\w* *(\n.*\n)``` *\s*", text, re.DOTALL):
        return fenced[1] + fenced[2]
    return text


def read_stream(stream: BinaryIO, name: str, limit: int) -> str:
    """The text of a stream of at most `limit` bytes."""
    chunks, size = [], 0
    while chunk := stream.read(2**20):
        chunks.append(chunk)
        if (size := size + len(chunk)) > limit:
            raise HeatKError(f"{name} is larger than the limit of {limit:,} bytes.")
    return decoded(b"".join(chunks), name)


def read_text(path: str | os.PathLike[str], limit: int) -> str:
    """The text of a file of at most `limit` bytes."""
    name = path_of(path, "A file")
    try:
        with open(name, "rb") as file:
            return read_stream(file, name, limit)
    except OSError as error:
        raise HeatKError(f"Cannot read {name}: {error.strerror}.") from None


def path_of(value: object, what: str) -> str:
    """The value as the name of a file or a folder."""
    name = os.fspath(value) if isinstance(value, str | os.PathLike) else None
    if not isinstance(name, str) or "\0" in name:
        raise HeatKError(f"{what} must be given as a path, not as {value!r:.60}.")
    return name
