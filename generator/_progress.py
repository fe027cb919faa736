"""The one progress display: long work says on standard error what it is doing.

Pieces of work nest. One line shows the innermost, timed from the outermost. A terminal has that
line rewritten and finally erased; a log gets a new one at growing intervals.
"""

import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

SECONDS_OF_SILENCE = 3.0
_TICK = 0.25
_SHORTEST_PAUSE, _LONGEST_PAUSE = 10, 600


class Progress:
    """One piece of work. Set `done` and `total` as it goes, if it can be counted."""

    def __init__(self, doing: str, total: int, show: bool | None) -> None:
        self.doing, self.done, self.total, self.show = doing, 0, total, show
        self.start = time.monotonic()

    def __str__(self) -> str:
        return self.doing + (f": {self.done:,} of {self.total:,}" if self.total else "")


def _write(text: str) -> None:
    # A display that cannot be written must not stop the work.
    with suppress(OSError, ValueError, AttributeError):
        sys.stderr.write(text)
        sys.stderr.flush()


def on_terminal() -> bool:
    """Whether someone is watching standard error."""
    with suppress(ValueError, AttributeError):
        return sys.stderr.isatty()
    return False


def _columns() -> int:
    with suppress(OSError, ValueError, AttributeError):
        return os.get_terminal_size(sys.stderr.fileno()).columns or 80
    return 80


class _Display:
    """One thread watches all work, and ends when it finds none. So short work starts few."""

    def __init__(self, silent: bool = False) -> None:
        self.lock = threading.RLock()
        self._works: list[Progress] = []
        self._silent, self._watched = silent, False
        self._due = 0.0  # seconds after the start of the outermost work
        self._width = 0  # of the line that stands on the terminal

    def enter(self, work: Progress) -> None:
        with self.lock:
            if not self._works:
                self._due = SECONDS_OF_SILENCE
            self._works.append(work)
            if work.show is False:
                self.erase()
                return
            if work.show:
                self._draw(at_once=True)
            if not self._watched and not self._silent:
                self._watched = True
                with suppress(RuntimeError):  # There are no threads to be had.
                    threading.Thread(target=self._watch, name="heatk progress", daemon=True).start()

    def leave(self, work: Progress) -> None:
        with self.lock:
            if work in self._works:
                self._works.remove(work)
            if not self._works:
                self.erase()

    def erase(self) -> None:
        if self._width:
            _write("\r" + " " * self._width + "\r")
            self._width = 0

    def _draw(self, at_once: bool = False) -> None:
        if self._silent or any(work.show is False for work in self._works):
            return
        seconds = time.monotonic() - self._works[0].start
        if seconds < self._due and not at_once:
            return
        line = f"[{seconds:4.0f} s] {self._works[-1]}"
        if on_terminal():
            # A line that wrapped could not be rewritten.
            line = line[: _columns() - 1].ljust(self._width)
            self._due, self._width = 0, len(line)
            _write("\r" + line)
        else:
            self._due = seconds + min(max(seconds / 2, _SHORTEST_PAUSE), _LONGEST_PAUSE)
            _write(line + "\n")

    def _watch(self) -> None:
        pause = threading.Event().wait
        while True:
            pause(_TICK)
            with self.lock:
                if not self._works:
                    self._watched = False
                    return
                self._draw()


_display = _Display()


def become_worker() -> None:
    """Leave the display to the parent process."""
    global _display
    _display = _Display(silent=True)


if hasattr(os, "register_at_fork"):
    # A child forked in the middle of a line would inherit the locked stream.
    os.register_at_fork(
        before=lambda: _display.lock.acquire(),
        after_in_parent=lambda: _display.lock.release(),
        after_in_child=become_worker,
    )


@contextmanager
def working(doing: str, total: int = 0, show: bool | None = None) -> Iterator[Progress]:
    """Show the work at once (True), or once it has taken a while (None).

    False hides it and all that is nested in it, and leaves the terminal free for other output.
    """
    work = Progress(doing, total, show)
    try:
        _display.enter(work)
        yield work
    finally:
        _display.leave(work)


def say(message: object) -> None:
    """Print a remark on standard error, clear of the progress line."""
    with _display.lock:
        _display.erase()
        _write(f"heatk: {message}\n")
