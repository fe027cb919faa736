"""Random sums and products, and how to hand them to the kernel or its twin."""

import os
import random
import subprocess
import sys
from fractions import Fraction
from math import lcm

from support import ROOT, environment

from heatk.algebra._monomials import encoding
from heatk.algebra._monomials import products as twin
from heatk.algebra._monomials.encoding import (
    FIELD,
    FIRST_DECLARED,
    KINDS,
    LABELS,
    LINK,
    MAX_RANK,
    METRIC,
    OPEN,
    POINT,
    POTENTIAL,
    RIEMANN,
    STRUCTURE,
    TRACE,
    XI,
    kind_of,
    renaming,
)

SAME = renaming(b"", b"")
SANITIZED = bool(os.environ.get("HEATK_SANITIZED"))
SEEDS = range(40)
Q = POTENTIAL()


def python(code, **options):
    command = [sys.executable, "-c", code]
    options = {"env": environment(), "cwd": ROOT, "timeout": 300} | options
    return subprocess.run(command, capture_output=True, text=True, **options)


def declared(name, rank, symmetry, identity, matrix):
    family = 2 * ("symmetric", "antisymmetric", "riemann").index(symmetry) + identity
    structure = STRUCTURE + 2 * (family * (MAX_RANK + 1) + rank) + matrix
    return kind_of(bytes([FIRST_DECLARED + name, structure]))


def random_kinds(rng):
    """Few, so that they repeat within a term."""
    built_in = [RIEMANN, RIEMANN, FIELD, POTENTIAL, KINDS["commuting-F"], KINDS["commuting-Q"]]
    shapes = [(4, "riemann"), *((n, s) for n in range(5) for s in ("symmetric", "antisymmetric"))]
    own = [declared(i, *rng.choice(shapes), rng.random() < 0.3, rng.random() < 0.3) for i in (0, 1)]
    return rng.sample(built_in + own + own, rng.randint(1, 3))


def random_terms(rng, kinds, free, factors, legs, marks=b""):
    """Terms with the labels `free`, and up to so many factors and legs. Some share their heads."""
    terms = []
    while len(terms) < 6:
        chosen = rng.choices(kinds, k=rng.randint(1, factors))
        heads = [kind.head(rng.choice([0, 0, 1, 2, 3])) for kind in chosen]
        heads += [METRIC.head()] * (rng.random() < 0.2)
        pairs, odd = divmod(sum(map(encoding.legs_of, heads)) - len(free), 2)
        if odd or pairs < 0 or 2 * pairs + len(free) > legs:
            continue
        for _ in range(2):
            labels = [*free, *2 * rng.sample(range(pairs + 1), pairs)]
            rng.shuffle(labels)
            written = (h + bytes(labels.pop() for _ in range(encoding.legs_of(h))) for h in heads)
            number = rng.choice([1, -1, 3, 2**31, -(2**63), 2**64 + 1][: 3 + 3 * (factors > 2)])
            terms.append((marks + XI * rng.randint(0, 1) + b"".join(written), number))
    return terms


def summed(module, products, reducing=True, contracted=False, shard=(0, 1), runs=False):
    """Products of (terms, renaming, derivatives). A reduced factor has its terms in runs."""

    def stored(pairs):
        terms = module.Terms(pairs)
        if not runs:
            return terms, 1
        terms, above, below = module.combine([(1, ((terms, SAME, b""),))], True, False, 0, 1)
        return module.Terms.unpacked(terms.packed()), Fraction(int(above), int(below))

    scaled = []
    for number, views in products:
        own = []
        for pairs, names, derivatives in views:
            terms, scale = stored(pairs)
            own.append((terms, names, derivatives))
            number *= scale
        scaled.append((Fraction(number), tuple(own)))
    unit = Fraction(1, lcm(*(n.denominator for n, _ in scaled)))
    whole = [(int(number / unit), views) for number, views in scaled]
    terms, above, below = module.combine(whole, reducing, contracted, *shard)
    assert len(dict(terms.items())) == len(terms)
    return {m: unit * c * int(above) / int(below) for m, c in terms.items()}


def agreed(kernel, products, **how):
    found = summed(kernel, products, **how)
    assert found == summed(twin, products, **how)
    return found


def some_sum(seed):
    rng = random.Random(seed)
    free = rng.choice([b"", b"", POINT * 2, POINT * 3, LABELS[OPEN : OPEN + 2], b"00" + POINT])
    marks = TRACE * rng.randint(0, 1)
    return [(1, [(random_terms(rng, random_kinds(rng), free, 4, 12, marks), SAME, b"")])]


A, B, M = bytes([OPEN]), bytes([OPEN + 1]), bytes([LINK])
# For each factor its open labels, what they are renamed to, and its derivatives.
OPERATIONS = {
    "product": [(A + POINT, A + POINT, b""), (B + POINT, B + POINT, b"")],
    "contraction": [(A + B, M + B, b""), (A + POINT, M + POINT, b"")],
    "three factors": [(A, M, b""), (b"", b"", b""), (A + B, M + POINT, b"")],
    "trace": [(A + B + POINT, M + M + POINT, b"")],
    "gradient": [(A + POINT, M + POINT, b""), (POINT * 2, POINT * 2, POINT + M)],
    "Laplacian": [(POINT * 4, POINT * 4, (POINT + M) * 2)],
    "three derivatives alike": [(POINT * 4, POINT * 4, (POINT + A) * 3)],
    "divergence": [(A * 2 + POINT * 2, A * 2 + POINT * 2, A + M + POINT + M)],
    "derivatives of both": [(POINT * 2, POINT * 2, POINT + M), (POINT * 2, POINT * 2, POINT + M)],
    "eight derivatives": [(POINT * 2, POINT * 2, (POINT + A + A + POINT) * 4)],
    "Euler's operator twice": [(POINT * 3, POINT * 3, POINT * 4)],
}


def some_product(name, seed):
    rng, factors = random.Random(seed), OPERATIONS[name]
    kinds = [POTENTIAL, *random_kinds(rng)]
    views = [
        (random_terms(rng, kinds, old, 2, 10 // len(factors) + 1), renaming(old, new), derivatives)
        for old, new, derivatives in factors
    ]
    return [(rng.choice([1, -5, 2**70]), views)]
