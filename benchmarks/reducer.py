"""The reducer beside SymPy's canon_bp and Cadabra's meld, on the same sum of terms.

Each starts cold in a process of its own, and only the reduction is timed.
"""

import random
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from .timing import printed_number

# More would flatter our cold caches, and keep Cadabra for minutes.
TERMS = 40

_CADABRA = """
{{a,b,c,d,e,f,g,h}}::Indices.
R_{{a b c d}}::RiemannTensor.
ex := {};
import time
start = time.perf_counter()
meld(ex)
print("seconds", time.perf_counter() - start)
"""


def quartic_scalars(count: int) -> list[list[str]]:
    """Random full contractions of four Riemann tensors, none zero by antisymmetry at sight."""
    rng = random.Random(0)
    terms: list[list[str]] = []
    while len(terms) < count:
        names = rng.sample("abcdefgh" * 2, 16)
        if all(a != b for a, b in zip(names[::2], names[1::2], strict=True)):
            terms.append([" ".join(names[i : i + 4]) for i in range(0, 16, 4)])
    return terms


def time_heatk() -> float:
    from heatk.algebra._monomials.encoding import RIEMANN
    from heatk.algebra._monomials.polynomial import Polynomial, reduce

    monomials = [
        b"".join(RIEMANN(bytes(ord(i) - ord("a") for i in factor.split())) for factor in term)
        for term in quartic_scalars(TERMS)
    ]
    start = time.perf_counter()
    reduce([Polynomial((monomial, 1) for monomial in monomials)]).items()
    return time.perf_counter() - start


def time_sympy() -> float:
    from sympy.tensor.tensor import (
        TensMul,
        TensorHead,
        TensorIndex,
        TensorIndexType,
        TensorSymmetry,
    )

    space = TensorIndexType("space")
    riemann = TensorHead("R", [space] * 4, TensorSymmetry.riemann())
    products = []
    for term in quartic_scalars(TERMS):
        names = " ".join(term).split()
        indices = [TensorIndex(n, space, names.index(n) == i) for i, n in enumerate(names)]
        products.append(TensMul(*(riemann(*indices[i : i + 4]) for i in range(0, 16, 4))).doit())
    start = time.perf_counter()
    for product in products:
        product.canon_bp()
    return time.perf_counter() - start


def time_cadabra() -> float:
    text = " + ".join(" ".join(f"R_{{{f}}}" for f in term) for term in quartic_scalars(TERMS))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "meld.cdb").write_text(_CADABRA.format(text).replace(";", "."))
        output = subprocess.check_output(["cadabra2-cli", "-q", "meld.cdb"], cwd=folder, text=True)
    return float(output.split("seconds")[-1])


def measure() -> Iterator[tuple[str, str]]:
    def fresh(function: str) -> float:
        return printed_number(f"from benchmarks.reducer import {function} as f; print(f())")

    ours = sorted(fresh("time_heatk") for _ in range(5))[2]
    yield f"heatk, {TERMS} quartic Riemann scalars", f"{1e6 * ours / TERMS:.0f} us a term"
    others = {"SymPy `canon_bp`": fresh("time_sympy")}
    if shutil.which("cadabra2-cli"):
        others["Cadabra `meld`"] = time_cadabra()
    for name, seconds in others.items():
        yield name, f"{1e3 * seconds / TERMS:.1f} ms a term, {seconds / ours:,.0f} x"
