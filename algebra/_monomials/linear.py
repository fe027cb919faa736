"""Exact sparse elimination."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from gmpy2 import mpq

from .encoding import Rational

T = TypeVar("T")


def added(terms: Iterable[tuple[T, Rational]]) -> dict[T, Rational]:
    """The sum of the terms, without zeros."""
    total: dict[T, Rational] = {}
    get = total.get
    for key, number in terms:
        total[key] = get(key, 0) + number
    return {key: number for key, number in total.items() if number}


def eliminate(
    columns: Sequence[T], rows: Iterable[Mapping[T, Rational]]
) -> dict[T, list[tuple[T, Rational]]]:
    """Write every column in the earliest columns that span them all, given that each row is zero.

    The result depends on the span of the rows alone, not on their order or choice.
    """
    position = {column: i for i, column in enumerate(columns)}
    # A rule writes one column in earlier ones.
    rules: dict[int, dict[int, Rational]] = {}
    for given in rows:
        row = {position[column]: c for column, c in given.items() if c}
        while row:
            last = max(row)
            lead = row.pop(last)
            rule = rules.get(last)
            if rule is None:
                # Most pivots are 1 or -1, and plain integers are the fastest numbers.
                inverse = -lead if lead in (1, -1) else mpq(-1) / lead
                rules[last] = {i: inverse * c for i, c in row.items()}
                break
            for i, c in rule.items():
                if total := row.get(i, 0) + lead * c:
                    row[i] = total
                else:
                    del row[i]
    solved: list[list[tuple[T, Rational]]] = []
    for i, column in enumerate(columns):
        if i in rules:
            value = added((b, c * e) for j, c in rules[i].items() for b, e in solved[j])
            solved.append([(b, int(c) if c.denominator == 1 else c) for b, c in value.items()])
        else:
            solved.append([(column, 1)])
    return dict(zip(columns, solved, strict=True))
