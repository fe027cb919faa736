"""Whole commands on operator files, each with an empty cache."""

from tempfile import TemporaryDirectory

from .timing import HEATK, cost

_COMMANDS = {
    "Einstein-Maxwell's a_2, on shell": (
        "show 2 --operator examples/operators/einstein-maxwell.yaml --dimension 4"
    ),
    "integrated a_3 of a Dirac field with four couplings": (
        "show 3 --operator examples/operators/dirac-couplings.yaml --dimension 4 --integrated"
    ),
    "the stress tensor from a_3": "show 3 --operator massless-scalar --xi xi --vary g",
}


def measure() -> list[tuple[str, str]]:
    """Labels, with wall times and memory."""
    figures = []
    for label, command in _COMMANDS.items():
        with TemporaryDirectory() as cache:
            figures.append((label, str(cost([*HEATK, *command.split()], HEATK_CACHE=cache))))
    return figures
