"""An executor on a Dask cluster, whose scheduler and workers may lack heatk."""

import pickle
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Executor, Future
from contextlib import contextmanager
from typing import Any

from heatk._errors import HeatKError

from ._progress import say


class _Sealed(Executor):
    """Sends each call as bytes. Dask itself would fail obscurely on a function it cannot import."""

    def __init__(self, executor: Executor) -> None:
        self._executor = executor

    def submit(self, fn: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        # A nested function travels as its code, not as a name to import.
        def heatk_task(sealed: bytes) -> object:
            try:
                function, arguments, keywords = pickle.loads(sealed)
            except (AttributeError, TypeError):
                raise ImportError("it has another heatk") from None
            return function(*arguments, **keywords)

        return self._executor.submit(heatk_task, pickle.dumps((fn, args, kwargs)))


@contextmanager
def dask_executor(address: str) -> Iterator[Executor]:
    """An executor on a Dask scheduler."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise HeatKError("--scheduler needs Dask. Install it: pip install distributed") from None
    try:
        client = Client(address, timeout=10)
    except (OSError, ValueError) as error:
        raise HeatKError(f"Cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        if not client.nthreads():
            say(f"The scheduler at {address} has no workers. Start some, or stop with Ctrl-C.")
        try:
            yield _Sealed(client.get_executor(pure=False))
        except (KilledWorker, CancelledError):
            raise HeatKError(
                "The Dask cluster lost a task: its scheduler stopped, or its workers died, most "
                "likely for lack of memory. Run again; what was computed is in the cache."
            ) from None
