"""The kernel at its limits: overflow, long terms, damaged data, memory and Ctrl-C."""

import pickle
import random
import signal
import subprocess
import sys

import pytest
from gmpy2 import mpq
from kernel_support import (
    SAME,
    SANITIZED,
    SEEDS,
    A,
    Q,
    agreed,
    python,
    some_product,
    some_sum,
    summed,
)
from support import ROOT, environment, hear_ctrl_c

from heatk import HeatKError
from heatk.algebra._monomials import polynomial, reduction
from heatk.algebra._monomials import products as twin
from heatk.algebra._monomials.encoding import (
    KINDS,
    LABELS,
    LINK,
    METRIC,
    POINT,
    POTENTIAL,
    RIEMANN,
    TRACE,
    X,
    renaming,
)
from heatk.algebra._monomials.polynomial import Polynomial, TooLong, reduce, reduced_sum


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
