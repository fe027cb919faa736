"""The generator's cache, its workers, and what it does when things go wrong."""

import errno
import json
import os
import pickle
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from support import GENERATED, HEATK, ROOT, environment, files_in, hear_ctrl_c, heatk_command

import heatk
from heatk import HeatKError
from heatk.generator import _cache, _runner
from heatk.toolkit import generate

SMALL = "format: 1\ntables:\n  - {max_weight: 5, max_derivatives: 3}\n"
# Weight 9 is the first whose work is cut into shards.
SHARDED = "format: 1\ntables:\n  - {k: 4, derivatives: 1}\n  - {k: 2, derivatives: 2}\n"


@pytest.fixture
def work(tmp_path, monkeypatch):
    monkeypatch.setenv("HEATK_CACHE", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "small.yaml").write_text(SMALL)
    (tmp_path / "sharded.yaml").write_text(SHARDED)
    return tmp_path


@pytest.fixture
def calls(monkeypatch):
    """The tasks that are really run."""
    made, call = [], _runner._call

    def counted(function, arguments):
        made.append((function.__name__, arguments[0]))
        return call(function, arguments)

    monkeypatch.setattr(_runner, "_call", counted)
    return made


def assert_as_committed(folder):
    made = files_in(Path(folder))
    assert len(made) >= 9
    assert [name for name in made if made[name] != (GENERATED / name).read_bytes()] == []


def start(*arguments):
    command = [*HEATK, "generate", *arguments]
    return subprocess.Popen(
        command,
        env=environment(),
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=hear_ctrl_c,
    )


def wait_for(process, stage):
    assert any(stage in line for line in process.stderr)


@pytest.mark.parametrize("jobs", [1, 2])
def test_any_number_of_workers_gives_the_same_bytes(work, jobs):
    seeded = environment(PYTHONHASHSEED=jobs)
    done = heatk_command("generate", "sharded.yaml", "--jobs", jobs, "--no-cache", env=seeded)
    assert "the ordinary basis" in done.stderr
    assert_as_committed("generated")
    assert not (work / "cache").exists()


def test_any_executor_gives_the_same_bytes(work):
    with ThreadPoolExecutor(3) as executor:
        generate("small.yaml", executor=executor, quiet=True)
    assert_as_committed("generated")


@pytest.mark.external
def test_a_dask_cluster_gives_the_same_bytes(work):
    if os.environ.get("HEATK_REQUIRE_TOOLS") != "1":
        pytest.importorskip("distributed")
    from distributed import LocalCluster

    with LocalCluster(n_workers=2, host="127.0.0.1", dashboard_address=None) as cluster:
        done = heatk_command("generate", "sharded.yaml", "--scheduler", cluster.scheduler_address)
        assert done.returncode == 0, done.stderr
        assert cluster.scheduler.n_tasks > 20
    assert_as_committed("generated")


def test_a_killed_run_keeps_the_tables_and_resumes(work, calls):
    generate("small.yaml", jobs=1, quiet=True)
    before = files_in(work / "generated")
    process = start("sharded.yaml")
    wait_for(process, "the ordinary basis, step 1")
    process.kill()
    # The pipe closes only when the workers have gone too.
    process.communicate(timeout=60)
    assert files_in(work / "generated") == before
    calls.clear()
    generate("sharded.yaml", jobs=1, quiet=True)
    assert_as_committed("generated")
    assert {name for name, _ in calls} == {"_correct", "entry_files"}


@pytest.mark.parametrize("share", [0.1, 0.5, 0.9])
def test_a_stopped_run_repeats_no_finished_task(work, calls, monkeypatch, share):
    generate("small.yaml", "cold", jobs=1, cache=False, quiet=True)
    cold, counted = calls.copy(), _runner._call
    calls.clear()

    def stopping(function, arguments):
        if len(calls) >= share * len(cold):
            raise KeyboardInterrupt
        return counted(function, arguments)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(_runner, "_call", stopping)
        generate("small.yaml", jobs=1, quiet=True)
    assert 0 < len(calls) < len(cold) and not files_in(work / "generated")
    generate("small.yaml", jobs=1, quiet=True)
    assert [name for name, _ in calls] == [name for name, _ in cold]
    assert_as_committed("generated")


def test_ctrl_c_ends_quietly(work):
    process = start("sharded.yaml", "--jobs", "2")
    wait_for(process, "the series to weight 9")
    os.killpg(process.pid, signal.SIGINT)
    errors = process.communicate(timeout=60)[1]
    assert process.returncode == 130
    assert all(line.startswith("[") for line in errors.splitlines()), errors
    assert files_in(work / "generated") == {}


def test_two_runs_at_once_share_a_cache_and_a_folder(work):
    processes = [start("small.yaml", "--jobs", "1") for _ in range(2)]
    assert all("heatk:" not in process.communicate()[1] for process in processes)
    assert [process.returncode for process in processes] == [0, 0]
    assert_as_committed("generated")


def test_only_what_is_new_is_computed(work, calls):
    assert generate("small.yaml", jobs=1, quiet=True)
    calls.clear()
    assert generate("small.yaml", jobs=1, quiet=True) == [] == calls
    (work / "small.yaml").write_text(SMALL + "  - {k: 3}\n")
    assert {path.stem for path in generate("small.yaml", jobs=1, quiet=True)} == {"a3"}
    assert {w for name, w in calls if name in ("first", "_higher")} == {6}
    assert_as_committed("generated")


def test_a_table_edited_by_hand_is_restored(work):
    generate("small.yaml", jobs=1, quiet=True)
    table = work / "generated/json/a2.json"
    table.write_text(table.read_text().replace("1/15", "1/16"))
    assert generate("small.yaml", jobs=1, quiet=True) == [Path("generated/json/a2.json")]
    assert_as_committed("generated")


@pytest.mark.parametrize("damage", ["cut", "flip", "swap"])
def test_a_damaged_cache_is_noticed_and_rebuilt(work, capsys, damage):
    generate("small.yaml", "first", jobs=1, quiet=True)
    files = sorted((work / "cache").iterdir())
    data = [file.read_bytes() for file in files]
    for file, own, other in zip(files, data, data[1:] + data[:1], strict=True):
        flipped = own[:-3] + bytes([own[-3] ^ 1]) + own[-2:]
        file.write_bytes({"cut": own[:-5], "flip": flipped, "swap": other}[damage])
    generate("small.yaml", jobs=1, quiet=True)
    assert "damaged" in capsys.readouterr().err
    assert_as_committed("generated")
    generate("small.yaml", jobs=1, quiet=True)
    assert capsys.readouterr().err == ""


def test_changed_code_does_not_use_the_old_results(work, calls, monkeypatch):
    generate("small.yaml", jobs=1, quiet=True)
    cold = list(calls)
    calls.clear()
    monkeypatch.setattr(_runner, "code_hash", lambda packages: "other code")
    generate("small.yaml", jobs=1, quiet=True)
    assert len(calls) == len(cold) > 0


def test_every_file_behind_a_cached_result_changes_its_key(tmp_path):
    """Each source is changed in turn, in a copy. Those behind the algebra are what it imports."""
    for top in "heatk", "algebra", "generator", "templates":
        shutil.copytree(
            ROOT / top,
            tmp_path / top,
            ignore=shutil.ignore_patterns("__pycache__", "*.so", "*.cpp"),
        )
    code = """if True:
        import json, pathlib, sys
        from heatk.generator import _cache, _pipeline
        import heatk.algebra._relations.quotient
        used = [getattr(module, "__file__", None) for module in list(sys.modules.values())]
        keys = lambda: [_cache.code_hash.__wrapped__(c) for c in (_cache.ALGEBRA, _cache.RENDERING)]
        before, found = keys(), {}
        for path in filter(pathlib.Path.is_file, pathlib.Path.cwd().rglob("*.*")):
            data = path.read_bytes()
            path.write_bytes(data + b"#")
            changed = [a != b for a, b in zip(before, keys())]
            found[str(path.relative_to(path.cwd()))] = [str(path) in used, *changed]
            path.write_bytes(data)
        print(json.dumps(found))"""
    out = subprocess.check_output([sys.executable, "-B", "-c", code], cwd=tmp_path)
    found = json.loads(out)
    # These only run the tasks, and have no say in what comes of them.
    plumbing = {f"generator/_{n}.py" for n in ("_init__", "cache", "progress", "runner", "workers")}
    assert found["algebra/_relations/dimension.py"] == [True, True, True]
    assert found["generator/_render.py"] == [False, False, True]
    for name, (used, algebra, rendering) in found.items():
        assert rendering or name.endswith((".json", ".typed")) or "/site/" in name, name
        assert algebra or not (used or name.startswith("algebra")) or name in plumbing, name


def test_the_cache_holds_data_only(tmp_path, capsys):
    cache = _cache.Cache(tmp_path)
    cache.put("key", pickle.Pickler)
    assert cache.get("key") is None
    assert "damaged" in capsys.readouterr().err


def test_a_cache_that_cannot_be_written_stops_nothing(work, capsys):
    (work / "cache").write_text("a file")
    generate("small.yaml", jobs=1, quiet=True)
    assert capsys.readouterr().err.count("cannot write to the cache") == 1
    assert_as_committed("generated")


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EROFS])
def test_a_full_or_read_only_disk_loses_nothing(work, monkeypatch, code):
    generate("small.yaml", jobs=1, quiet=True)
    for path in (work / "generated/json").iterdir():
        path.write_text(path.read_text() + "\n")
    before, write, room = files_in(work / "generated"), Path.write_bytes, iter(range(3))

    def failing(path, data):
        if next(room, None) is None:
            write(path, data[:10])
            raise OSError(code, os.strerror(code))
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", failing)
    with pytest.raises(HeatKError, match=f"{os.strerror(code)}. The earlier tables are whole"):
        generate("small.yaml", jobs=1, quiet=True)
    assert files_in(work / "generated") == before


def test_a_failed_computation_leaves_the_tables_whole(work, monkeypatch):
    generate("small.yaml", jobs=1, quiet=True)
    before = files_in(work / "generated")
    monkeypatch.setattr("heatk.generator._pipeline._higher", lambda *arguments: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        generate("sharded.yaml", jobs=1, quiet=True)
    assert files_in(work / "generated") == before


def test_the_tiers_leave_each_other_alone(work):
    (work / "tiers.yaml").write_text("format: 1\ntables: [{k: 1}, {k: 2, tier: deep}]\n")
    assert {path.stem for path in generate("tiers.yaml", deep=True, quiet=True)} >= {"a2"}
    assert {path.stem for path in generate("tiers.yaml", quiet=True)} == {"a1"}
    assert [entry.name for entry in heatk.entries("generated")] == ["a1", "a2"]
    assert heatk.dcl(2, tables="generated", xi=1) == heatk.dcl(2, xi=1)


def test_names_from_a_spec_stay_text(work):
    name = "../x'''\"\"\"+exit(){{7*7}}\\end"
    spec = SMALL + "conventions:\n  '" + name.replace("'", "''") + "': {xi: 1/6}\n"
    (work / "own.yaml").write_text(spec)
    generate("own.yaml", "out/inner", jobs=1, quiet=True)
    assert os.listdir("out") == ["inner"]
    module = {}
    exec((work / "out/inner/python/conventions.py").read_text(), module)
    assert list(module["CONVENTIONS"]) == [*heatk.conventions(), name]
    assert str(heatk.dcl(1, convention=name, tables="out/inner")) == "Q"
