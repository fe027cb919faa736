"""Runs independent tasks on an executor, through the cache."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from typing import Any, NamedTuple
from uuid import uuid4

from heatk._terms import no_collector

from ._cache import ALGEBRA, RENDERING, Cache, code_hash
from ._progress import working
from ._workers import await_worker, cores, surviving


class Shared:
    """A large argument of many tasks. It is sent to a worker only until the worker has it."""

    def __init__(self, value: object, key: str | None = None) -> None:
        self.value, self.key = value, key or uuid4().hex


# The last shared value that this worker was sent.
_kept = Shared(None)


class Task(NamedTuple):
    """A pure function call. `name` and the code determine its result."""

    name: object
    function: Callable[..., Any]
    arguments: tuple[Any, ...]


def _call(function: Callable[..., Any], arguments: Sequence[Any]) -> Any:
    with no_collector():
        return function(*(a.value if isinstance(a, Shared) else a for a in arguments))


def _call_on_worker(digest: str, function: Callable[..., Any], arguments: Sequence[Any]) -> Any:
    """The result, or None if this worker has yet to be sent a shared value."""
    global _kept
    # Every task asks, since a cluster's workers can join at any time.
    if code_hash(RENDERING) != digest:
        raise ImportError("it has another heatk")
    whole = []
    for argument in arguments:
        if isinstance(argument, Shared):
            known = _kept if argument.value is None else argument
            if known.key != argument.key:
                return None
            argument = _kept = known
        whole.append(argument)
    return _call(function, whole)


class Runner:
    """Without an executor, tasks run in this process. `show` is that of `working`."""

    def __init__(
        self, cache: Cache, executor: Executor | None = None, show: bool | None = None
    ) -> None:
        self._cache, self._executor, self._show = cache, executor, show
        self._started = False

    def cached(self, name: object, code: tuple[str, ...] = ALGEBRA) -> Any:
        """An earlier result, or None."""
        return self._cache.get(f"{code_hash(code)} {name!r}")

    def keep(self, name: object, value: object, code: tuple[str, ...] = ALGEBRA) -> None:
        """Cache a result."""
        self._cache.put(f"{code_hash(code)} {name!r}", value)

    def run(self, stage: str, tasks: Sequence[Task], code: tuple[str, ...] = ALGEBRA) -> list[Any]:
        """The results, in the order of the tasks."""
        results = [self.cached(task.name, code) for task in tasks]
        if todo := {i: task for i, task in enumerate(tasks) if results[i] is None}:
            with working(stage, len(todo), self._show) as progress:
                for i, value in self._finished(todo):
                    results[i] = value
                    self.keep(tasks[i].name, value, code)
                    progress.done += 1
        return results

    def _finished(self, todo: dict[int, Task]) -> Iterator[tuple[int, Any]]:
        if self._executor is None:
            yield from ((i, _call(*task[1:])) for i, task in todo.items())
            return
        if not self._started:
            await_worker(self._executor)
            self._started = True
        digest, executor = code_hash(RENDERING), self._executor
        waiting, running = deque(todo), dict[Future[Any], int]()

        def submit(i: int, whole: bool) -> None:
            _, function, arguments = todo[i]
            sent = [
                Shared(None, a.key) if isinstance(a, Shared) and not whole else a for a in arguments
            ]
            running[executor.submit(_call_on_worker, digest, function, sent)] = i

        # Tasks that share a value go out a few at a time. Otherwise a worker that lacks it would
        # refuse them all before it is sent. The window grows with the workers that turn up.
        sharing = any(isinstance(a, Shared) for task in todo.values() for a in task.arguments)
        window = cores() if sharing else len(todo)
        with surviving():
            for _ in range(min(cores(), len(todo))):
                submit(waiting.popleft(), whole=True)
            while running or waiting:
                while waiting and len(running) <= window:
                    submit(waiting.popleft(), whole=False)
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    i = running.pop(future)
                    if (result := future.result()) is None:
                        window += 2
                        submit(i, whole=True)
                    else:
                        yield i, result
