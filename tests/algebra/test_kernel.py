"""The compiled kernel beside its twin, at its limits, and when it is stale."""

import os
import pickle
import random
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from importlib import import_module
from math import lcm
from pathlib import Path

import pytest
from gmpy2 import mpq
from support import GENERATED, ROOT, environment, files_in, hear_ctrl_c, heatk_command

from heatk import HeatKError
from heatk.algebra import KERNEL
from heatk.algebra._monomials import encoding, polynomial, reduction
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
    X,
    kind_of,
    renaming,
)
from heatk.algebra._monomials.polynomial import Polynomial, TooLong, reduce, reduced_sum

SAME = renaming(b"", b"")
SANITIZED = bool(os.environ.get("HEATK_SANITIZED"))
SEEDS = range(40)
Q = POTENTIAL()


@pytest.fixture(autouse=True)
def kernel():
    if KERNEL != "compiled":
        assert not os.environ.get("HEATK_REQUIRE_TOOLS"), "The compiled kernel does not run."
        pytest.skip("needs the compiled kernel")
    return import_module("heatk.algebra._kernel.compiled")


def python(code, **options):
    command = [sys.executable, "-c", code]
    options = {"env": environment(), "cwd": ROOT, "timeout": 300} | options
    return subprocess.run(command, capture_output=True, text=True, **options)


def test_the_kernel_is_this_trees_and_sanitized_only_on_request(kernel):
    path = Path(kernel.__file__)
    assert path.parent.samefile(ROOT / "algebra/_kernel") and polynomial._kernel is kernel
    for check in b"__asan_report_load", b"__ubsan_handle_add_overflow":
        assert (check in path.read_bytes()) == SANITIZED


def test_the_runtime_never_loads_it():
    code = "import heatk, sys; str(heatk.dcl(2)); print([m for m in sys.modules if 'algebra' in m])"
    assert python(code).stdout == "[]\n"


# The two agree.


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


def test_sums_agree(kernel):
    found = [agreed(kernel, some_sum(seed)) for seed in range(150)]
    assert sum(map(bool, found)) > 100


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_plain_sums_and_shards_agree(kernel, seed):
    products = some_sum(seed) + some_sum(seed + 1) + some_sum(seed)
    assert agreed(kernel, products, reducing=False)
    shards = [agreed(kernel, products, shard=(number, 4)) for number in range(4)]
    whole = summed(kernel, products)
    assert sum(map(len, shards)) == len(whole)
    assert {m: c for shard in shards for m, c in shard.items()} == whole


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


@pytest.mark.parametrize("runs", [False, True])
@pytest.mark.parametrize("name", OPERATIONS)
def test_products_and_derivatives_agree(kernel, name, runs):
    found = [agreed(kernel, some_product(name, seed), runs=runs) for seed in range(10)]
    assert sum(map(bool, found)) > 5


@pytest.mark.parametrize("name", ["product", "Laplacian", "three derivatives alike", "trace"])
def test_wick_contractions_agree(kernel, name):
    found = [agreed(kernel, some_product(name, seed), contracted=True) for seed in range(8)]
    # An odd number of x cannot be paired off.
    assert any(found) == (name in ("product", "Laplacian"))


def test_wick_contraction_counts_the_pairings(kernel):
    """There are 7!! ways to pair off eight things."""
    eight = [(1, [([(POTENTIAL(b"", POINT * 8), 1)], SAME, b"")])]
    assert list(agreed(kernel, eight, contracted=True).values()) == [105]


def test_threads_agree_with_one(kernel):
    sums = [some_sum(seed) for seed in SEEDS]
    with ThreadPoolExecutor(4) as threads:
        found = list(threads.map(lambda products: summed(kernel, products), sums))
    assert found == [summed(kernel, products) for products in sums]


def generated_by(name, folder, rows):
    (folder / "spec.yaml").write_text(f"format: 1\ntables: [{rows}]\n")
    arguments = "generate", "spec.yaml", "--out", name, "--no-cache", "--jobs", 1
    done = heatk_command(*arguments, cwd=folder, env=environment(HEATK_KERNEL=name))
    assert done.returncode == 0 and "twin" not in done.stderr, done.stderr
    return files_in(folder / name)


@pytest.mark.slow
def test_every_table_to_weight_8_has_the_same_bytes(tmp_path):
    rows = """{max_weight: 8, max_derivatives: 4}, {max_weight: 8, symmetrized: true},
        {max_weight: 8, integrated: true}, {k: 4, integrated: true, flat: true}"""
    files = generated_by("compiled", tmp_path, rows)
    shipped = [n for n in files if n.startswith("json/a") and (GENERATED / n).exists()]
    assert len(shipped) > 30
    assert all(files[name] == (GENERATED / name).read_bytes() for name in shipped)
    # The twin is the same Python under the sanitizers, only slower.
    assert SANITIZED or files == generated_by("python", tmp_path, rows)


@pytest.mark.slow
def test_sectors_have_the_same_bytes(tmp_path):
    names = "flat no-gauge-field no-potential abelian covariantly-constant".split()
    rows = "".join(f"{{k: 3, assume: [{name}]}}, " for name in names) + "{k: 3, dimension: 1}"
    files = generated_by("compiled", tmp_path, rows)
    assert sum(name.startswith("json/a3") for name in files) == len(names) + 1
    assert files == generated_by("python", tmp_path, rows)


# Limits.


@pytest.mark.parametrize(
    "number", [0, 1, -1, 2**63 - 1, 2**63, -(2**63) - 1, 2**127 - 1, -(2**127)]
)
def test_numbers_come_back(kernel, number):
    terms = kernel.Terms([(Q, number), (b"", 7)])
    assert kernel.Terms.unpacked(terms.packed()).items() == [(Q, number), (b"", 7)]


@pytest.mark.parametrize(
    "action",
    [
        lambda: Polynomial([(Q, 2**127)]),
        lambda: Polynomial([(Q, -(2**127) - 1)]),
        lambda: reduce([Polynomial([(Q, 2**126)] * 2)]),
        lambda: reduce([Polynomial([(Q, -(2**127))])]),
        lambda: polynomial.add([Polynomial([(Q, 2**126)])] * 2),
        lambda: reduce([Polynomial([(Q, 2**64)]) * Polynomial([(Q, 2**63)])]),
        lambda: reduce([Polynomial([(POTENTIAL(b"", POINT * 2), 2**126)]).partial(A)]),
        lambda: reduce([Polynomial([(POTENTIAL(b"", POINT * 4), 2**126)])], contracted=True),
        lambda: reduce([polynomial.ONE, mpq(1, 3**90) * polynomial.ONE]),
    ],
)
def test_an_overflow_is_an_error(action):
    with pytest.raises(TooLong, match="HEATK_KERNEL=python"):
        action()
    assert reduce([Polynomial([(Q, 2), (Q, 3)])]).items() == [(Q, 5)]


@pytest.mark.parametrize("seed", SEEDS)
def test_numbers_near_the_limit_are_right_or_refused(kernel, seed):
    ((_, [(terms, _, _)]),) = some_sum(seed)
    rng = random.Random(seed)
    pairs = [(m, rng.randint(-1, 1) * rng.getrandbits(rng.randint(120, 127))) for m, _ in terms]
    products = [(1, [(pairs, SAME, b"")])]
    exact = summed(twin, products)
    try:
        assert summed(kernel, products) == exact
    except OverflowError:
        assert reduced_sum(pairs) == exact


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_huge_coefficients_fall_back_on_exact_numbers(seed):
    ((_, [(terms, _, _)]),) = some_sum(seed)
    rng = random.Random(seed)
    pairs = [(m, mpq(rng.getrandbits(400), rng.getrandbits(300) + 1)) for m, _ in terms]
    assert reduced_sum(pairs) == reduction.reduce(pairs)


def ring(kind, count):
    return b"".join(kind(b"", bytes([i, (i + 1) % count])) for i in range(count))


def boxes(first, count):
    return POTENTIAL(b"", 2 * LABELS[first : first + count])


@pytest.mark.parametrize(
    ("factors", "message"),
    [
        ([Q * 134], "too long"),
        ([Q * 60] * 3, "too long"),
        ([Q * 65], "too many factors"),
        ([b""] * 65, "too many factors"),
        ([ring(POTENTIAL, 13)], "too many of its factors have summed"),
        ([ring(KINDS["commuting-Q"], 11)], "are alike"),
        ([boxes(0, 10)] * 4, "too many summed"),
        ([boxes(0, 10) + boxes(10, 10) + boxes(20, 10) + boxes(LINK, 3)], "too many summed"),
        ([RIEMANN(POINT * 4, POINT * 17)], "too many free"),
        ([RIEMANN(b"0123", b"4567") * 6], "many states"),
        ([POTENTIAL(b"", b"\0")], "do not pair up"),
        ([POTENTIAL(b"", b"\0\0\0\1")], "do not pair up"),
        ([METRIC(b"\0" + A)], "do not pair up"),
        ([Q[:2]], "malformed"),
        ([RIEMANN.head() + A], "malformed"),
        ([Q + A], "malformed"),
        ([POTENTIAL.head(21) + POINT * 21], "malformed"),
        ([METRIC.head(1) + POINT * 3], "malformed"),
    ],
)
def test_a_term_past_a_limit_is_an_error(factors, message):
    with pytest.raises(HeatKError, match=message):
        reduce([polynomial.Product.of(1, [Polynomial([(factor, 1)]) for factor in factors])])
    # Half a sum is not left behind.
    assert reduce([Polynomial([(Q, 2)])]).items() == [(Q, 2)]


@pytest.mark.parametrize(
    ("monomial", "contracted"),
    [
        (POTENTIAL(b"", b"\0"), False),
        (ring(POTENTIAL, 13), False),
        (boxes(0, 10) + boxes(10, 10) + boxes(20, 10) + boxes(LINK, 3), False),
        (boxes(LINK - 1, 1) + POTENTIAL(b"", POINT * 2), True),
    ],
)
def test_the_twin_refuses_too(kernel, monomial, contracted):
    for module in kernel, twin:
        with pytest.raises(ValueError, match=r"too many|pair up"):
            summed(module, [(1, [([(monomial, 1)], SAME, b"")])], contracted=contracted)


def test_terms_at_the_limits_are_reduced(kernel):
    longest = Q * 48 + POTENTIAL(b"", POINT * 13) * 16
    assert len(longest) == 400
    most_edges = boxes(0, 10) + boxes(10, 10) + boxes(20, 10) + boxes(30, 2)
    for monomial in longest, most_edges, ring(POTENTIAL, 12), TRACE + ring(POTENTIAL, 12):
        assert list(agreed(kernel, [(1, [([(monomial, 1)], SAME, b"")])]).values()) == [1]


def test_damaged_data_is_read_or_refused(kernel):
    rng, refused = random.Random(0), 0
    ((_, [(terms, _, _)]),) = some_product("trace", 1)
    data = reduce([Polynomial(terms)])._views[0][0].packed()
    for _ in range(300):
        damaged = bytearray(data)
        damaged[rng.randrange(len(data))] = rng.choice([rng.randrange(256), rng.randrange(X)])
        try:
            read = kernel.Terms.unpacked(bytes(damaged))
            kernel.combine([(1, ((read, SAME, b""),))], True, False, 0, 1)
        except (ValueError, OverflowError):
            refused += 1
        else:
            assert len(read.packed()) == len(data)
    assert refused > 50
    with pytest.raises(ValueError, match="malformed"):
        kernel.Terms.unpacked(data[:-1])
    with pytest.raises(ValueError, match="malformed"):
        kernel.Terms.unpacked(twin.Terms(terms).packed())


def test_a_polynomial_survives_pickling():
    ((_, [(terms, _, _)]),) = some_product("trace", 1)
    given = mpq(2, 3**99) * reduce([Polynomial(terms)]).renamed(renaming(A, POINT))
    assert pickle.loads(pickle.dumps(given)).items() == given.items() != []


SETUP = """
from heatk.algebra._monomials.encoding import *
from heatk.algebra._monomials.polynomial import *
ones = Polynomial([(POTENTIAL(), 1)] * 1000)
squares = Polynomial([(POTENTIAL(b"", POINT * 2) * 10, 1)] * 9999)
ring = b"".join(KINDS["commuting-Q"](b"", bytes([i, (i + 1) % 10])) for i in range(10))
counts = [(n, m) for n in range(25) for m in range(25)]
def jets(i):
    return Polynomial((POTENTIAL(b"", bytes([OPEN + i + n % 3]) * (n // 3)), 1) for n in range(30))
def afterwards():
    assert reduce([Polynomial([(POTENTIAL(), 2)] * 2)]).items() == [(POTENTIAL(), 4)]
"""
GROWING = "Product.of(1, map(jets, range(8)))"


@pytest.mark.skipif(SANITIZED, reason="AddressSanitizer needs a vast address space")
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces RLIMIT_AS")
@pytest.mark.parametrize("function", ["reduce", "add"])
def test_a_lack_of_memory_is_an_error(function):
    code = f"""{SETUP}
import resource
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 40_000_000, resource.RLIM_INFINITY))
try:
    {function}([{GROWING}])
except MemoryError:
    afterwards()
    print("refused")
"""
    done = python(code)
    assert (done.returncode, done.stdout) == (0, "refused\n"), done.stderr


# Each would take hours, in little memory.
ENDLESS = {
    "products": "reduce([Product.of(1, [ones] * 5)])",
    "vanishing derivatives": "add([Product.of(1, [ones] * 4 + [ones.partial(b'0')])])",
    "pairings": "reduce([squares], contracted=True)",
    "labelling": "reduce([Polynomial((XI * n + ring + POTENTIAL() * m, 1) for n, m in counts)])",
}


@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_stops_it(name):
    code = f"""{SETUP}
import threading, time
def announce():
    # By now the main thread is within the kernel.
    while time.process_time() < start + 0.1:
        time.sleep(0.02)
    print("working", flush=True)
start = time.process_time()
threading.Thread(target=announce).start()
try:
    {ENDLESS[name]}
except KeyboardInterrupt:
    afterwards()
    print("stopped")
"""
    options = {"stdout": subprocess.PIPE, "text": True, "env": environment(), "cwd": ROOT}
    with subprocess.Popen([sys.executable, "-c", code], preexec_fn=hear_ctrl_c, **options) as child:
        try:
            assert child.stdout.readline() == "working\n"
            child.send_signal(signal.SIGINT)
            assert (child.wait(30), child.stdout.read()) == (0, "stopped\n")
        finally:
            child.kill()


def test_python_can_end_while_a_thread_is_in_the_kernel():
    code = f"""{SETUP}
import threading, time
threading.Thread(target=lambda: {ENDLESS["products"]}, daemon=True).start()
time.sleep(0.1)
"""
    done = python(code)
    assert (done.returncode, done.stderr) == (0, "")


# A kernel that does not fit.


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("_kernel/blocks.hpp", b"1 << 22", b"1 << 21", "built from other sources"),
        ("_monomials/encoding.py", b"MAX_JOINED = 6, 12", b"MAX_JOINED = 6, 11", "encoding"),
        ("_kernel/compiled.*.so", b"PyInit_", b"PyExit_", "does not load"),
    ],
)
def test_a_stale_kernel_is_noticed(tmp_path, name, old, new, message):
    for top in "heatk", "algebra":
        shutil.copytree(ROOT / top, tmp_path / top)
    (path,) = (tmp_path / "algebra").glob(name)
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new))
    code = "from heatk.algebra import KERNEL; print(KERNEL)"
    done = python(code, cwd=tmp_path, env=environment(PYTHONPATH=tmp_path))
    assert done.stdout == "python\n" and message in done.stderr
