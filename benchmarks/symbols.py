"""Operators beyond Laplace type, as whole commands on files, so that no stored table answers."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from .timing import HEATK, ROOT, cost

_VECTOR = """format: 1
parameters: [alpha]
background: {P: symmetric-tensor}
acts_on: {v: vector}
operator:
"""
_ROW = "  - v_a: -Box v_a + alpha nabla_a nabla_b v_b - P_{a b} v_b\n"
_FOURTH = """format: 1
background:
  W: {type: symmetric-3-tensor, matrix: true, weight: 1}
  V: {type: symmetric-tensor, matrix: true, weight: 2}
  N: {type: vector, matrix: true, weight: 3}
  U: {type: scalar, matrix: true, weight: 4}
charged: true
acts_on: {f: scalar}
operator:
  f: Box^2 f + W_{a b c} f_{;a b c} + V_{a b} f_{;a b} + 2 N_a f_{;a} + U f
"""


def measure() -> Iterator[tuple[str, str]]:
    # Off shell, which is the larger result.
    graviton = (ROOT / "examples/operators/graviton-gauges.yaml").read_text().split("assume:")[0]
    one = graviton.replace(", beta]", "]").replace("beta", "(1/2)")
    for label, text, request in (
        ("the non-minimal vector's divergence", _VECTOR + _ROW, "2 --dimension 4"),
        ("that of its square", _VECTOR + 2 * _ROW, "2 --dimension 4"),
        ("the graviton's, with one gauge parameter", one, "2 --dimension 4"),
        ("with two", graviton, "2 --dimension 4"),
        ("the vector's in six dimensions", _VECTOR + _ROW, "3 --dimension 6"),
        ("the general fourth-order integrated b_3", _FOURTH, "3"),
    ):
        with TemporaryDirectory() as folder:
            (file := Path(folder, "operator.yaml")).write_text(text)
            command = [*HEATK, "show", *request.split(), "--integrated", "--operator", file]
            yield label, str(cost(command, HEATK_CACHE=str(Path(folder, "cache"))))
