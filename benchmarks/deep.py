"""The growth of [a_k] alone, and the deep tier. It takes minutes, so it runs only when named."""

from collections.abc import Iterator

from .generator import generated


def measure() -> Iterator[tuple[str, str]]:
    rows = {f"[a_{k}] alone": f"k: {k}" for k in (4, 5, 6)} | {
        "the integrated a_6": "k: 6, integrated: true",
        "the integrated a_7 in flat space": "k: 7, integrated: true, flat: true",
    }
    for label, row in rows.items():
        spent, terms = generated(row)
        yield label, f"{spent}, {terms:,} terms"
