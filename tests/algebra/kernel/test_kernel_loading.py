"""Which kernel is loaded: this tree's, never by the runtime, and never a stale one."""

import shutil
from pathlib import Path

import pytest
from kernel_support import (
    SANITIZED,
    python,
)
from support import ROOT, environment

from heatk.algebra._monomials import polynomial


def test_the_kernel_is_this_trees_and_sanitized_only_on_request(kernel):
    path = Path(kernel.__file__)
    assert path.parent.samefile(ROOT / "algebra/_kernel") and polynomial._kernel is kernel
    for check in b"__asan_report_load", b"__ubsan_handle_add_overflow":
        assert (check in path.read_bytes()) == SANITIZED


def test_the_runtime_never_loads_it():
    code = "import heatk, sys; str(heatk.dcl(2)); print([m for m in sys.modules if 'algebra' in m])"
    assert python(code).stdout == "[]\n"


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("_kernel/blocks.hpp", b"1 << 22", b"1 << 21", "built from other sources"),
        ("_monomials/encoding.py", b"MAX_JOINED = 6, 12", b"MAX_JOINED = 6, 11", "encoding"),
        ("_kernel/compiled.*.so", b"PyInit_", b"PyExit_", "does not load"),
    ],
)
def test_a_stale_kernel_is_noticed(tmp_path, name, old, new, message):
    for top in "heatk", "algebra":
        shutil.copytree(ROOT / top, tmp_path / top)
    (path,) = (tmp_path / "algebra").glob(name)
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new))
    code = "from heatk.algebra import KERNEL; print(KERNEL)"
    done = python(code, cwd=tmp_path, env=environment(PYTHONPATH=tmp_path))
    assert done.stdout == "python\n" and message in done.stderr
