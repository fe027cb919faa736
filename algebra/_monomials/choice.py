"""Whether the compiled kernel runs: only if it was built from these sources, for this encoding."""

import os
import warnings
from importlib import import_module
from types import ModuleType

from heatk._errors import HeatKWarning

from .._kernel import sources_digest
from . import encoding as e

_MARKS = e.TRACE[0], e.DIMENSION[0], e.METRIC.prefix[0]
_ENCODING = e.LINK, e.OPEN, e.X, e.NAME, e.STRUCTURE, e.ORDER, e.HEAD, e.MAX_RANK, e.MAX_JOINED


def compiled_kernel() -> ModuleType | None:
    """The kernel, or None if its twin must run."""
    wanted = os.environ.get("HEATK_KERNEL", "").lower()
    if wanted == "python":
        return None
    if wanted not in ("", "compiled"):
        message = f"HEATK_KERNEL={wanted} is ignored. Set it to python, or unset it."
        warnings.warn(message, HeatKWarning, stacklevel=2)
    try:
        kernel = import_module("heatk.algebra._kernel.compiled")
    except ModuleNotFoundError:
        if wanted != "compiled":
            return None
        fault = "was not built"
    except ImportError as error:
        fault = f"does not load ({error})"
    else:
        if getattr(kernel, "SOURCES", None) != sources_digest():
            fault = "was built from other sources"
        elif kernel.ENCODING != _ENCODING + _MARKS:
            fault = "has another encoding than encoding.py"
        else:
            return kernel
    message = (
        f"The compiled kernel {fault}, so its slower twin in Python runs. To build it, install "
        "heatk again with a C++ compiler at hand, or run `make kernel` in a checkout."
    )
    warnings.warn(message, HeatKWarning, stacklevel=2)
    return None
