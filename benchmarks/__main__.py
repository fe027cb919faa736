"""Run the benchmarks that are named, or else all but the deep one."""

import sys
from importlib import import_module

NAMES = (
    "startup",
    "reducer",
    "generator",
    "fields",
    "operators",
    "symbols",
    "backgrounds",
    "sectors",
    "site",
    "deep",
)


def main(chosen: list[str]) -> None:
    for name in chosen:
        if name not in NAMES:
            sys.exit(f"Unknown benchmark {name!r}. Choose from: {', '.join(NAMES)}.")
    for name in chosen or NAMES[:-1]:
        print(f"\n| {name} | |\n|---|---|", flush=True)
        for label, figure in import_module(f"benchmarks.{name}").measure():
            print(f"| {label} | {figure} |", flush=True)


main(sys.argv[1:])
