"""The verifier accepts published coefficients, and rejects them once they are spoiled."""

import ast
import re
import sys
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
import pytest

from heatk.generator import _verifier as verifier
from heatk.generator._verifier import check, check_block
from heatk.generator._verifier.modular import PrimeField
from heatk.generator._verifier.specialize import Operator
from heatk.generator._verifier.spheres import spectral_coefficient

Document = dict[str, Any]


def entry(k: int | None, text: str, free: str = "", **keys: Any) -> Document:
    """Terms such as `1/2 xi F(ab;cd)`, which is xi/2 nabla_d nabla_c F_ab, separated by commas."""
    terms = []
    for term in filter(str.strip, text.split(",")):
        coefficient, *words = term.split()
        factors = re.findall(r"(\w+)\((\w*);?(\w*)\)", term)
        terms.append(
            {
                "coefficient": coefficient,
                "parameters": {name: words.count(name) for name in ("xi", "i", "d")},
                "factors": [[name, list(after[::-1]), list(own)] for name, own, after in factors],
            }
        )
    return {"format": 1, "k": k, "free_indices": list(free), "terms": terms, **keys}


A1 = "1 Q(), -1/6 R()"
A2 = """1 Q() Q(), -1/3 R() Q(), 1/36 R() R(), -1/3 Q(;aa), 1/15 R(;aa), 1/6 F(ab) F(ab),
    -1/90 Ric(ab) Ric(ab), 1/90 Riem(abcd) Riem(abcd)"""
GAUSS_BONNET = "1 Riem(abcd) Riem(abcd), -4 Ric(ab) Ric(ab), 1 R() R()"

# Barvinsky and Vilkovisky's coefficients as in Booth, hep-th/9803113, less the terms that vanish.
BV = {"potential_sign": -1, "xi": "1/6", "normalization": "t^k"}
BV_A2 = """1/6 Q(;aa), 1/180 R(;aa), 1/2 Q() Q(), 1/12 F(ab) F(ab), -1/180 Ric(ab) Ric(ab),
    1/180 Riem(abcd) Riem(abcd)"""
BV_A1_U = "1/2 Q(;u), 1/6 F(ua;a)"
BV_A1_UV = """1/3 Q(;vu), 1/12 F(ua;av), 1/12 F(va;au), -1/180 R(;vu), 1/60 Ric(uv;aa),
    1/6 Q() F(uv), 1/3 F(uv) Q(), 1/12 F(ua) F(va), 1/12 F(va) F(ua), -1/45 Ric(ua) Ric(va),
    1/180 Ric(ab) Riem(uavb), 1/180 Ric(ab) Riem(ubva), 1/90 Riem(uabc) Riem(vabc)"""

# Gilkey's third coefficient under the trace, as in Vassilevich, hep-th/0306138, eq. 4.29.
VASSILEVICH = {"potential_sign": -1, "riemann_sign": -1, "normalization": "t^k"}
GILKEY = """
    1/280 R(;iijj), 17/5040 R(;k) R(;k), -1/2520 Ric(ij;k) Ric(ij;k),
    -1/1260 Ric(jk;n) Ric(jn;k), 1/560 Riem(ijkl;n) Riem(ijkl;n), 1/180 R() R(;nn),
    -1/630 Ric(jk) Ric(jk;nn), 1/210 Ric(jk) Ric(jn;kn), 1/420 Riem(ijkl) Riem(ijkl;nn),
    1/1296 R() R() R(), -1/1080 R() Ric(ij) Ric(ij), 1/1080 R() Riem(ijkl) Riem(ijkl),
    -13/2835 Ric(jk) Ric(jn) Ric(kn), -4/945 Ric(ij) Ric(kl) Riem(ikjl),
    -1/945 Ric(jk) Riem(jnli) Riem(knli), -11/11340 Riem(ijkn) Riem(ijlp) Riem(knlp),
    -1/567 Riem(ijkn) Riem(ilkp) Riem(jlnp), 1/60 Q(;iijj), 1/6 Q() Q(;ii), 1/12 Q(;i) Q(;i),
    1/6 Q() Q() Q(), 1/12 Q() F(ij) F(ij), 1/36 R() Q(;kk), 1/90 Ric(jk) Q(;jk),
    1/30 R(;k) Q(;k), 1/12 R() Q() Q(), 1/30 R(;kk) Q(), 1/72 R() R() Q(),
    -1/180 Ric(ij) Ric(ij) Q(), 1/180 Riem(ijkl) Riem(ijkl) Q(), 1/45 F(ij;k) F(ij;k),
    1/180 F(ij;j) F(ik;k), 1/30 F(ij;kk) F(ij), -1/30 F(ij) F(jk) F(ki),
    -1/60 Riem(ijkl) F(ij) F(kl), -1/90 Ric(jk) F(jn) F(kn), 1/72 R() F(kn) F(kn)"""
TOTAL_DERIVATIVES = """3 R(;a) Q(;a), 3 R() Q(;aa), 5 Riem(abcd;e) Riem(abcd;e),
    5 Riem(abcd) Riem(abcd;ee), 7 F(ab;b) F(ac;c), 7 F(ab) F(ac;cb), 11 R(;aabb)"""


@pytest.mark.parametrize(
    "document",
    [
        entry(0, "1"),
        entry(0, "", "u"),
        entry(0, "1/2 F(uv)", "uv"),
        entry(0, "", "uvw", symmetrized=True),
        entry(1, A1),
        entry(1, "1 Q(), -1/6 g(ab) Riem(cacb), 1 d R(), -1 g(aa) R()"),
        entry(2, A2),
        entry(1, "1 Q()", convention=BV),
        entry(2, BV_A2, convention=BV),
        entry(1, BV_A1_U, "u", convention=BV),
        entry(1, BV_A1_UV, "uv", convention=BV),
        entry(1, BV_A1_UV, "uv", convention=BV, symmetrized=True),
        entry(3, GILKEY, convention=VASSILEVICH, traced=True),
        entry(2, "1 Q() Q(), -1/3 Q(;aa), 1/6 F(ab) F(ab)", assumptions=["flat"]),
    ],
)
def test_published_coefficients(document: Document) -> None:
    assert check(document).ok


@pytest.mark.parametrize(
    ("k", "free", "text", "convention"),
    [
        (1, "", "1 Q(), 1/6 R()", {"box_sign": 1}),
        (1, "", "-1 Q(), -1/6 R()", {"potential_sign": -1}),
        (1, "", "1 Q(), 1/6 R()", {"ricci_sign": -1}),
        (1, "", "1 Q(), 1/6 Riem(abab)", {"riemann_sign": -1}),
        (1, "", "1 Q(), 1/3 R()", {"xi": "1/2"}),
        (1, "", "-1 Q(), 1/6 R()", {"normalization": "t^k/k!"}),
        (1, "", "3 Q(), -1/2 R()", {"normalization": "custom", "scale": "3"}),
        (2, "", BV_A2, {**BV, "normalization": "(-t)^k"}),
        (0, "uv", "1/2 i F(uv)", {"commutator_factor": "i"}),
        (0, "uv", "-1/2 i F(uv)", {"commutator_factor": "-i"}),
        (0, "uv", "-1/2 F(uv)", {"commutator_factor": "-1"}),
        (0, "uv", "1/2 F(uv), 1/6 Ric(uv)", {"van_vleck": "included"}),
        (
            1,
            "",
            "1/6 R(), -1 xi R(), -1 Q()",
            {"box_sign": 1, "ricci_sign": -1, "xi": "xi", "normalization": "t^k"},
        ),
    ],
)
def test_each_convention_is_its_own_problem(
    k: int, free: str, text: str, convention: Document
) -> None:
    assert check(entry(k, text, free, convention=convention)).ok
    assert not check(entry(k, text, free)).ok
    if not free:
        assert check(entry(k, text, convention=convention, integrated=True)).ok


@pytest.mark.parametrize(
    "document",
    [
        entry(1, BV_A1_UV, "uv", convention=BV),
        entry(3, GILKEY, convention=VASSILEVICH, traced=True),
    ],
)
def test_every_changed_coefficient_is_caught(document: Document) -> None:
    for n, term in enumerate(document["terms"]):
        terms = document["terms"].copy()
        terms[n] = {**term, "coefficient": str(Fraction(term["coefficient"]) + Fraction(1, 5040))}
        assert not check({**document, "terms": terms}, dimension=4).ok, term


@pytest.mark.parametrize("xi", ["xi", "0"])
def test_powers_of_xi_are_checked(xi: str) -> None:
    assert check(entry(1, f"{A1}, 1 xi R()", convention={"xi": xi})).ok
    assert not check(entry(1, f"{A1}, 1 xi xi R()", convention={"xi": xi})).ok
    assert check(entry(1, A1, convention={"xi": xi})).ok == (xi == "0")


def test_order_of_matrices_matters_except_under_the_trace() -> None:
    swapped = BV_A1_UV.replace("Q() F(uv)", "F(uv) Q()")
    assert not check(entry(1, swapped, "uv", convention=BV)).ok
    assert check(entry(1, swapped, "uv", convention=BV, traced=True)).ok
    assert not check(entry(3, GILKEY, convention=VASSILEVICH)).ok


def test_order_of_derivatives_matters_unless_symmetrized() -> None:
    swapped = BV_A1_UV.replace("Q(;vu)", "Q(;uv)")
    assert not check(entry(1, swapped, "uv", convention=BV)).ok
    assert check(entry(1, swapped, "uv", convention=BV, symmetrized=True)).ok


def test_spheres_see_an_identity_of_low_dimension() -> None:
    text = f"{A2}, {GAUSS_BONNET}"
    report = check(entry(2, text), dimension=3)
    assert not report.ok
    assert report.description.endswith("on S^5")
    assert check(entry(2, text, dimension=3)).ok


def test_sphere_values() -> None:
    laplacian = Operator(box=-1, potential=1, curvature=0)
    assert spectral_coefficient(laplacian, 6, 3, 0) == Fraction(1, 720)
    assert [3 * spectral_coefficient(laplacian, k, 5, 0) for k in (1, 2, 3)] == [10, 16, 16]


def test_total_derivatives_are_allowed_only_when_integrated() -> None:
    document = entry(3, f"{GILKEY}, {TOTAL_DERIVATIVES}", convention=VASSILEVICH)
    assert check({**document, "integrated": True}).ok
    assert not check({**document, "traced": True}).ok


@pytest.mark.parametrize(
    "error",
    [
        "1 R(;a) R(;a)",
        "1 Q(;a) Q(;a)",
        "1 R(;a) Q(;a)",
        "1 F(ab;b) F(ac;c)",
        "1 F(ab) F(bc) F(ca)",
        "1 Riem(abcd) F(ab) F(cd)",
        "1 Ric(ab;c) Ric(ab;c), -1 Ric(ab;c) Ric(ac;b)",
    ],
)
def test_integrated_errors_that_no_sphere_sees(error: str) -> None:
    document = entry(3, f"{GILKEY}, {error}", convention=VASSILEVICH, integrated=True)
    report = check(document, dimension=4)
    assert not report.ok
    assert "tori" in report.description


def test_integrated_on_a_line_is_an_integral_of_the_matrix_kdv_equation() -> None:
    text = """1 Q() Q() Q() Q() Q(), 3 Q() Q() Q(;a) Q(;a), 2 Q() Q(;a) Q() Q(;a),
        1 Q() Q(;ab) Q(;ab), 1/14 Q(;abc) Q(;abc)"""
    keys = {"integrated": True, "assumptions": ["flat"], "dimension": 1}
    assert check(entry(5, text, **keys)).ok
    assert not check(entry(5, text.replace("Q(;a) Q() Q(;a)", "Q() Q(;a) Q(;a)"), **keys)).ok


def test_integrated_in_flat_space() -> None:
    text = "1 Q() Q(), 1/6 F(ab) F(ab)"
    assert check(entry(2, text, integrated=True, assumptions=["flat"])).ok
    assert not check(entry(2, text, integrated=True)).ok
    assert not check(entry(2, "1 Q() Q()", integrated=True, assumptions=["flat"])).ok


@pytest.mark.parametrize(
    ("name", "free", "text", "symmetrized"),
    [
        ("sigma", "uv", "1 g(uv)", False),
        ("sigma", "uvwx", "-1/3 Riem(xvwu), -1/3 Riem(xuwv)", False),
        ("van_vleck", "", "1", False),
        ("van_vleck", "uv", "1/6 Ric(uv)", False),
        ("van_vleck", "uvw", "1/12 Ric(uv;w), 1/12 Ric(vw;u), 1/12 Ric(wu;v)", False),
        ("log_van_vleck", "uvwx", "3/10 Ric(uv;wx), 1/15 Riem(aubv) Riem(awbx)", True),
        ("transport", "uvw", "1/3 F(vw;u), 1/3 F(uw;v)", False),
    ],
)
def test_blocks(name: str, free: str, text: str, symmetrized: bool) -> None:
    assert check_block(name, entry(None, text, free, symmetrized=symmetrized)).ok
    assert not check_block(name, entry(None, f"{text}, {text}", free, symmetrized=symmetrized)).ok


def test_seeds_choose_the_prime() -> None:
    reports = [check(entry(2, A2), seed=seed) for seed in (1, 2, 2)]
    assert all(reports)
    assert reports[0] != reports[1] == reports[2]
    assert "d = 7, 3x3 matrices), S^5, S^7" in reports[0].description


def test_a_term_of_the_wrong_weight_fails() -> None:
    report = check(entry(1, f"{A1}, 1 Q(;aa)"))
    assert (report.ok, report.description) == (False, "term 3 has weight 4 instead of 2")


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ([], "the document must be an object"),
        ({"k": 1}, '"terms" must be a list'),
        (entry(None, A1), '"k" must be an integer'),
        (entry(-1, A1), '"k" must be at least 0'),
        (entry(1, A1, format=2), '"format" must be one of 1'),
        (entry(1, "1/0 Q()"), 'term 1: "coefficient" must be a rational'),
        (entry(1, "1 Q(), 1 W()"), "term 2: a tensor must be one of"),
        (entry(1, "1 Ric(a)"), "Ric takes 2 indices, not 1"),
        (entry(1, "1 Ric(ab)"), "index 'a' occurs 1 times instead of 2"),
        (entry(1, "1 Q()", "u"), "index 'u' occurs 0 times instead of 1"),
        (entry(1, "", "uu"), "must all differ"),
        (entry(1, "", "u", integrated=True), "cannot have free indices"),
        (entry(1, A1, assumptions=["round"]), "an assumption must be one of"),
        (entry(1, A1, field="dirac"), 'a particular "field" cannot be checked'),
        (entry(1, A1, convention={"box_sign": 2}), '"box_sign" must be one of'),
        (entry(1, A1, convention={"normalization": "custom"}), '"scale" must be a rational'),
    ],
)
def test_malformed_documents(document: Document, message: str) -> None:
    with pytest.raises(ValueError, match=re.escape(message)):
        check(document)


def test_long_sums_of_the_largest_residues_are_exact() -> None:
    field = PrimeField.from_seed(0)
    values = field.prime // 2 - np.random.default_rng(0).integers(100, size=300_001)
    row = values[None].astype(np.float64)
    exact = sum(value * value for value in values.tolist())
    assert (int(field.matmul(row, row.T)[0, 0]) - exact) % field.prime == 0


def test_imports_nothing_else_of_the_project() -> None:
    allowed = {*sys.stdlib_module_names, "numpy"}
    for path in Path(verifier.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                assert {alias.name.split(".")[0] for alias in node.names} <= allowed, path
            elif isinstance(node, ast.ImportFrom) and node.level != 1:
                assert node.level == 0, path
                assert str(node.module).split(".")[0] in allowed, path
