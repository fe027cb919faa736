"""What several test files share."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

from heatk.generator._verifier import check

ROOT = Path(__file__).parent.parent
GENERATED = ROOT / "generated"
DATA = ROOT / "tests" / "data"
RANKS = {"Q": 0, "F": 2, "Riem": 4, "Ric": 2, "R": 0}
MATRICES = {"Q", "F"}
HEATK = [sys.executable, "-m", "heatk.toolkit"]


def environment(**extra):
    # Output is buffered, as it is for users.
    fixed = {"PYTHONPATH": str(ROOT), "PYTHONUNBUFFERED": ""}
    return os.environ | fixed | {key: str(v) for key, v in extra.items()}


def heatk_command(*arguments, cwd=None, **options):
    """Run the command line in a process of its own."""
    options = {"stdout": subprocess.PIPE, "env": environment()} | options
    command = [*HEATK, *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, stderr=subprocess.PIPE, text=True, **options)


def hear_ctrl_c():
    """For a child process. A shell's background jobs, such as CI, inherit an ignored SIGINT."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def verified(expression):
    """Whether the independent verifier accepts a coefficient."""
    return check(json.loads(expression.to_json())).ok


def files_in(folder):
    """The bytes of each file below a folder."""
    paths = (p for p in folder.rglob("*") if p.is_file() and "__pycache__" not in p.parts)
    return {str(path.relative_to(folder)): path.read_bytes() for path in paths}
