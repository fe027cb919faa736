"""Every test here needs the compiled kernel."""

import os
from importlib import import_module

import pytest

from heatk.algebra import KERNEL


@pytest.fixture(autouse=True)
def kernel():
    if KERNEL != "compiled":
        assert not os.environ.get("HEATK_REQUIRE_TOOLS"), "The compiled kernel does not run."
        pytest.skip("needs the compiled kernel")
    return import_module("heatk.algebra._kernel.compiled")
