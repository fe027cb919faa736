"""What a user can ask for."""

from typing import Any, NamedTuple

from heatk._conventions import Convention, resolve
from heatk._entry import Entry, of_the_kernel, pointwise
from heatk.algebra import Setting


class Request(NamedTuple):
    """a_k with some derivatives, of the general operator or of a field's, in a setting.

    `xi` replaces the convention's, if it is given. `form` names one of HeatK's, and `background`
    a shipped one on which to take the value. With `force`, no size is refused that could finish.
    `field` is a name, a Bundle or an Operator, and `insert` a matrix to put under its trace.
    With `universal` it is the coefficient of t^k in the derivatives of the whole kernel.
    """

    k: int
    derivatives: int = 0
    symmetrized: bool = False
    convention: Convention = resolve("avramidi")
    xi: object = None
    setting: Setting = Setting()
    field: Any = None
    charged: bool = False
    form: str | None = None
    background: str | None = None
    force: bool = False
    jobs: int | None = 1
    insert: str | None = None
    universal: bool = False

    @property
    def entry(self) -> Entry:
        """The pointwise table that it stands on."""
        return (of_the_kernel if self.universal else pointwise)(
            self.k, self.derivatives, self.symmetrized
        )
