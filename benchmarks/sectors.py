"""High orders in sectors that are computed directly, as whole commands with an empty cache."""

import tempfile
from collections.abc import Iterator

from .timing import HEATK, cost

COMMANDS = (
    "show 8 --dimension 1",
    "show 8 --integrated --assume flat,no-gauge-field",
    "show 6 --field dirac --charged --assume flat,abelian,covariantly-constant",
)


def measure() -> Iterator[tuple[str, str]]:
    for command in COMMANDS:
        with tempfile.TemporaryDirectory() as cache:
            yield f"`heatk {command}`", str(cost([*HEATK, *command.split()], HEATK_CACHE=cache))
