"""The one progress display: long work says on standard error what it is doing."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

SECONDS_OF_SILENCE = 3


class Progress:
    """One piece of work. Set `done` and `total` as it goes, if it can be counted."""

    def __init__(self, doing: str, total: int) -> None:
        self.doing, self.done, self.total = doing, 0, total
        self._start = time.monotonic()

    def __str__(self) -> str:
        count = f": {self.done:,} of {self.total:,}" if self.total else ""
        return f"[{time.monotonic() - self._start:4.0f} s] {self.doing}{count}"


@contextmanager
def working(doing: str, total: int = 0, show: bool | None = None) -> Iterator[Progress]:
    """Show the work: at once (True), never (False), or once it has taken a while (None)."""
    progress, finished = Progress(doing, total), threading.Event()

    def watch() -> None:
        while not finished.wait(SECONDS_OF_SILENCE):
            print(progress, file=sys.stderr)

    if show:
        print(progress, file=sys.stderr)
    if show is not False:
        threading.Thread(target=watch, daemon=True).start()
    try:
        yield progress
    finally:
        finished.set()
