"""The progress display, on a clock that the test moves."""

import io
import multiprocessing
import threading
from types import SimpleNamespace

import pytest

from heatk.generator import _progress
from heatk.generator._progress import say, working


class Screen(io.StringIO):
    terminal, now = False, 0

    def isatty(self):
        return self.terminal

    def at(self, *seconds):
        for self.now in seconds:
            _progress._display._draw()


@pytest.fixture
def screen(monkeypatch):
    screen, display = Screen(), _progress._Display()
    display._watched = True
    monkeypatch.setattr(_progress, "_display", display)
    monkeypatch.setattr(_progress, "sys", SimpleNamespace(stderr=screen))
    monkeypatch.setattr(_progress, "time", SimpleNamespace(monotonic=lambda: screen.now))
    return screen


def test_the_innermost_work_is_timed_from_the_outermost(screen):
    with working("outer"):
        screen.at(2)
        with working("inner", 2000) as progress:
            progress.done += 1000
            screen.at(4)
    with working("next"):
        screen.at(6)
    assert screen.getvalue() == "[   4 s] inner: 1,000 of 2,000\n"


def test_an_hour_makes_few_lines_in_a_log(screen):
    with working("work"):
        screen.at(*range(3600))
    assert 10 < screen.getvalue().count("\n") < 20


def test_a_terminal_gets_one_line_which_is_erased(screen):
    screen.terminal = True
    with working("long work"):
        screen.at(3)
        with working("short"):
            screen.at(4)
        say("a remark")
        screen.at(5)
    erased = f"\r{'':18}\r"
    assert screen.getvalue() == (
        f"\r[   3 s] long work\r[   4 s] short    {erased}heatk: a remark\n"
        f"\r[   5 s] long work{erased}"
    )


def test_hidden_work_hides_what_is_nested_in_it(screen):
    with working("outer"):
        with working("hidden", show=False), working("inner", show=True):
            screen.at(10)
        screen.at(11)
    assert screen.getvalue() == "[  11 s] outer\n"


def test_work_is_shown_unasked_and_short_work_shares_a_thread(monkeypatch):
    shown, started, start = threading.Event(), [], threading.Thread.start
    monkeypatch.setattr(threading.Thread, "start", lambda t: (started.append(t), start(t)))
    monkeypatch.setattr(_progress, "_display", _progress._Display())
    monkeypatch.setattr(_progress, "SECONDS_OF_SILENCE", 0)
    monkeypatch.setattr(_progress, "_write", lambda text: shown.set())
    with working("outer"):
        for _ in range(1000):
            with working("inner"):
                pass
        assert shown.wait(60)
    assert len(started) == 1


def test_a_forked_worker_is_silent(screen):
    def child():
        with working("child", show=True):
            raise SystemExit(len(screen.getvalue()))

    with working("parent"):
        process = multiprocessing.get_context("fork").Process(target=child)
        process.start()
        process.join(60)
    assert process.exitcode == 0


def test_a_closed_stream_stops_nothing(screen):
    screen.close()
    with working("work", show=True) as progress:
        progress.done += 1
    assert progress.done == 1
