"""Runs independent tasks on an executor, through the cache."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, as_completed
from typing import Any, NamedTuple

from heatk._terms import no_collector

from ._cache import ALGEBRA, RENDERING, Cache, code_hash
from ._progress import working
from ._workers import await_worker, surviving


class Task(NamedTuple):
    """A pure function call. `name` and the code determine its result."""

    name: object
    function: Callable[..., Any]
    arguments: tuple[Any, ...]


def _call(function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    with no_collector():
        return function(*arguments)


def _call_on_worker(digest: str, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    # Every task asks, since a cluster's workers can join at any time.
    if code_hash(RENDERING) != digest:
        raise ImportError("it has another heatk")
    return _call(function, arguments)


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
        digest, submit = code_hash(RENDERING), self._executor.submit
        with surviving():
            futures = {submit(_call_on_worker, digest, *task[1:]): i for i, task in todo.items()}
            yield from ((futures[future], future.result()) for future in as_completed(futures))
