"""Workers that are too many, cannot start, or run other code."""

import os
import pickle
import subprocess
import sys
from collections import Counter
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from itertools import cycle
from pathlib import Path

import pytest
from support import GENERATED, HEATK, environment, heatk_command

from heatk import HeatKError
from heatk._entry import Entry
from heatk.algebra.series import Sector
from heatk.generator import _runner, _workers
from heatk.generator._cache import Cache
from heatk.generator._pipeline import series
from heatk.generator._runner import Runner, Shared, Task
from heatk.toolkit import dcl, generate


@pytest.fixture(autouse=True)
def work(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("s.yaml").write_text("format: 1\ntables: [{k: 1}]\n")


@pytest.mark.parametrize("jobs", [-1, 0, 1.5, "2", True])
def test_a_wrong_number_of_jobs(jobs):
    for call in lambda: generate("s.yaml", jobs=jobs), lambda: dcl(1, jobs=jobs):
        with pytest.raises(HeatKError, match="jobs must be a positive integer"):
            call()


def test_a_wrong_executor():
    with pytest.raises(HeatKError, match="Executor"):
        generate("s.yaml", executor=4)


@pytest.mark.parametrize(
    ("platform", "jobs", "count"), [("win32", None, 61), ("win32", 8, 8), ("linux", 10**6, 128)]
)
def test_the_number_of_processes(monkeypatch, platform, jobs, count):
    monkeypatch.setattr(_workers, "cores", lambda: 128)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        found = _workers.process_count(jobs)
    assert found == count


def test_a_worker_that_dies_at_work():
    with _workers.workers(2) as pool, pytest.raises(HeatKError, match="lack of memory"):
        Runner(Cache(None), pool).run("dying", [Task("die", os._exit, (1,))])


def test_every_task_checks_the_code_of_its_worker(monkeypatch):
    with ThreadPoolExecutor(1) as pool:
        runner = Runner(Cache(None), pool)
        assert runner.run("early", [Task("a", abs, (-1,))]) == [1]
        monkeypatch.setattr(_runner, "code_hash", lambda code: os.urandom(8).hex())
        with pytest.raises(HeatKError, match="another heatk"):
            runner.run("late", [Task("b", abs, (-2,))])


class InTurn(Executor):
    """Workers that take tasks in turn. Each has its own memory, and gets copies of arguments."""

    def __init__(self, count):
        self.kept, self.turns = [Shared(None)] * count, cycle(range(count))
        self.sent, self.asked = Counter(), Counter()

    def submit(self, function, *arguments):
        worker, future = next(self.turns), Future()
        arguments = pickle.loads(pickle.dumps(arguments))
        for argument in arguments[-1] if function is _runner._call_on_worker else ():
            if isinstance(argument, Shared):
                self.asked[worker, argument.key] += 1
                self.sent[worker, argument.key] += argument.value is not None
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(_runner, "_kept", self.kept[worker])
            future.set_result(function(*arguments))
            self.kept[worker] = _runner._kept
        return future


def test_each_worker_is_sent_the_lower_weights_once(monkeypatch):
    monkeypatch.setattr(_runner, "cores", lambda: 2)
    pool, sector = InTurn(2), Sector(potential="zero")
    shared, alone = (series([Entry(5)], sector, Runner(Cache(None), p)) for p in (pool, None))
    assert set(pool.sent.values()) == {1} and max(pool.asked.values()) > 1
    assert dict(shared[5, 10].items()) == dict(alone[5, 10].items())


def test_a_worker_that_turns_up_unexpected_is_sent_what_it_lacks(monkeypatch):
    monkeypatch.setattr(_runner, "cores", lambda: 1)
    pool, base = InTurn(3), Shared(2)
    tasks = [Task(n, pow, (base, n)) for n in range(100)]
    assert Runner(Cache(None), pool).run("powers", tasks) == [2**n for n in range(100)]
    assert 3 <= pool.sent.total() < 10


SPAWNING = """
import multiprocessing
from heatk import HeatKError
from heatk.toolkit import generate

spawn = multiprocessing.get_context("spawn")
multiprocessing.get_context = lambda method=None: spawn
if {}:
    try:
        print(len(generate("s.yaml", jobs=2, cache=False, quiet=True)), "files")
    except HeatKError as error:
        print(error)
"""


@pytest.mark.parametrize(
    ("guard", "said"),
    [("True", '`if __name__ == "__main__":`'), ("__name__ == '__main__'", "6 files")],
)
def test_spawned_workers(guard, said):
    Path("script.py").write_text(SPAWNING.format(guard))
    done = subprocess.run(
        [sys.executable, "script.py"],
        env=environment(),
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert said in done.stdout and "Traceback" not in done.stderr


@pytest.fixture
def cluster():
    if os.environ.get("HEATK_REQUIRE_TOOLS") != "1":
        pytest.importorskip("distributed")
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=0, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        yield cluster


@pytest.mark.external
def test_a_dask_worker_without_heatk(cluster):
    from distributed import Client

    def uninstall():
        sys.modules.update({name: None for name in ["heatk", *sys.modules] if "heatk" in name})

    with Client(cluster) as client:
        cluster.scale(1)
        client.wait_for_workers(1)
        client.run(uninstall)
        address = cluster.scheduler_address
        done = heatk_command(
            "generate", "s.yaml", "--no-cache", "--scheduler", address, timeout=120
        )
    assert done.returncode == 2
    assert "heatk: A worker cannot run" in done.stderr and "Traceback" not in done.stderr


@pytest.mark.external
def test_dask_without_workers_says_so_and_waits(cluster):
    command = [*HEATK, "generate", "s.yaml", "--no-cache", "--scheduler", cluster.scheduler_address]
    with subprocess.Popen(command, env=environment(), stderr=subprocess.PIPE, text=True) as process:
        said = process.stderr.readline()
        cluster.scale(1)
        process.communicate(timeout=120)
    assert "has no workers" in said
    assert Path("generated/json/a1.json").read_bytes() == (GENERATED / "json/a1.json").read_bytes()
