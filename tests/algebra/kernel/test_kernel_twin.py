"""The compiled kernel and its twin agree."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from kernel_support import (
    OPERATIONS,
    SAME,
    SANITIZED,
    SEEDS,
    agreed,
    some_product,
    some_sum,
    summed,
)
from support import GENERATED, environment, files_in, heatk_command

from heatk.algebra._monomials.encoding import (
    POINT,
    POTENTIAL,
)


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
