"""Worker processes on this machine, and what to say when any executor's workers fail."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager

from heatk._errors import HeatKError

from ._progress import become_worker, working

# The most that a pool takes on Windows.
_WINDOWS_WORKERS = 61


def cores() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def process_count(jobs: object) -> int:
    """How many processes to start for a caller's `jobs`. Results never depend on it."""
    if jobs is None:
        jobs = cores()
    if isinstance(jobs, bool) or not hasattr(jobs, "__index__") or jobs.__index__() < 1:
        raise HeatKError(f"jobs must be a positive integer, or None for one a core, not {jobs!r}.")
    if multiprocessing.current_process().daemon:
        return 1  # It may have no children.
    most = _WINDOWS_WORKERS if sys.platform == "win32" else max(cores(), _WINDOWS_WORKERS)
    return min(int(jobs.__index__()), most)


def _start_worker() -> None:
    # Ctrl-C is the parent's to handle. If the parent is killed outright, its workers follow.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Switching it on between tasks would have it walk all that they made.
    gc.disable()
    become_worker()

    def watch() -> None:
        # os.getppid would not do: on Windows it keeps naming a dead parent.
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def workers(jobs: int | None = None) -> Iterator[Executor | None]:
    """An executor on so many processes, by default one a core. One job needs no executor."""
    if (count := process_count(jobs)) == 1:
        yield None
    else:
        context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
        others = set(multiprocessing.active_children())
        pool = ProcessPoolExecutor(count, context, _start_worker)
        try:
            yield pool
        finally:
            # Nothing is left to wait for, or nothing is wanted any more.
            for child in set(multiprocessing.active_children()) - others:
                child.terminate()
            pool.shutdown(cancel_futures=True)


def await_worker(executor: Executor) -> None:
    """Run a task that cannot fail, to tell workers that never start from those that die later."""
    try:
        with working("waiting for a worker"):
            executor.submit(int).result()
    except BrokenExecutor:
        raise HeatKError(
            "The worker processes could not start. Where they are spawned, as on macOS and "
            "Windows, each imports the main script: put its work under "
            '`if __name__ == "__main__":`, or pass jobs=1.'
        ) from None
    except RuntimeError as error:
        if "bootstrapping phase" in str(error):
            sys.exit(1)  # This is such a worker, and its parent is about to say so.
        raise


@contextmanager
def surviving() -> Iterator[None]:
    """Turn the failures of workers into messages."""
    try:
        yield
    except BrokenExecutor:
        raise HeatKError(
            "A worker process died, most likely for lack of memory. Run again with fewer jobs; "
            "what was computed is in the cache."
        ) from None
    except ImportError as error:
        raise HeatKError(
            f"A worker cannot run this heatk ({error}). Install the same one on all of them."
        ) from None
