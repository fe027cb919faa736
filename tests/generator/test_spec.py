"""The spec, convention files, and the count of terms that decides what is hopeless."""

from fractions import Fraction
from math import prod

import pytest
from support import ROOT

import heatk
from heatk import Convention, HeatKError
from heatk._entry import Entry
from heatk._reading import read_text
from heatk.generator._size import estimated_terms
from heatk.generator._spec import Spec, load_convention, load_spec

TEXT = """\
# Müller's tables
format: 1
tables:
  - {k: 2, derivatives: 2, symmetrized: true}
conventions:
  möbius:
    potential_sign: -1
    xi: 1/4
"""
SPEC = Spec(
    entries=(Entry(2, 2, True),),
    conventions={"möbius": Convention("möbius", potential_sign=-1, xi=Fraction(1, 4))},
)


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "my.yaml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


def tables(*rows):
    return "format: 1\ntables:\n" + "".join(f"  - {{{row}}}\n" for row in rows)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_saving_does_not_matter(saved, encoding, newline):
    path = saved(TEXT.replace("\n", newline).encode(encoding))
    assert read_text(path, 1000) == TEXT
    assert load_spec(path) == SPEC


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("tables:", "Tables:"),
        ("k: 2", 'K: "2"'),
        ("format: 1", "---\nFORMAT: '1'"),
        ("true", "Yes"),
        ("möbius", "MÖBIUS"),
        ("1/4", '"1/4"'),
        ("1/4", "“1 / 4”"),
        ("1/4", "0.25"),
        ("-1", "−1"),
        ("  ", "\t"),
        ("  ", "\u00a0\u00a0"),
        ("2, derivatives: 2", "&two 2, derivatives: *two"),
    ],
)
def test_spelling_does_not_matter(saved, old, new):
    assert load_spec(saved(TEXT.replace(old, new))) == SPEC


def test_an_unknown_code_page_matters_only_outside_comments(saved):
    text = "# таблицы\nformat: 1\nname: {}\n"
    assert load_convention(saved(text.format("mine").encode("cp1251"))) == Convention("mine")
    with pytest.raises(HeatKError, match=r"line 3: .*Save the file as UTF-8"):
        load_convention(saved(text.format("наша").encode("cp1251")))


@pytest.mark.parametrize(
    ("row", "names"),
    [
        ("k: 3", "a3"),
        ("k: 1, derivatives: 1, symmetrized: true", "a1_d1"),
        ("max_weight: 3", "a0 a0_d1 a0_d2 a0_d3 a1 a1_d1"),
        ("max_weight: 4, max_derivatives: 1", "a0 a0_d1 a1 a1_d1 a2"),
        ("max_weight: 2, symmetrized: true", "a0 a0_d1 a0_d2_sym a1"),
        ("max_weight: 3, integrated: true", "a0_integrated a1_integrated"),
        ("k: 6, integrated: true, flat: true", "a6_integrated_flat"),
        ("k: 7", "a7"),
        ("k: 7, integrated: true, assume: flat", "a7_integrated_flat"),
        ("k: 8, dimension: 1", "a8_line"),
        ("k: 1, derivatives: 2, flat: true, assume: [Q=0, U(1)]", "a1_d2_flat_abelian_no_q"),
        ("k: 1, assume: 'Constant fields, no_gauge_field'", "a1_constant_no_f"),
        ("max_weight: 2, integrated: yes, assume: no Q", "a0_integrated_no_q a1_integrated_no_q"),
        ("k: 1, assume: [], flat: false", "a1"),
    ],
)
def test_rows(saved, row, names):
    assert [entry.name for entry in load_spec(saved(tables(row))).entries] == names.split()


def test_tiers_are_sorted_and_disjoint(saved):
    text = tables("k: 2", "k: 1", "k: 2", "max_weight: 6, max_derivatives: 0, tier: deep")
    assert load_spec(saved(text + "latex_max_terms: 7")) == Spec(
        (Entry(1), Entry(2)), (Entry(0), Entry(3)), {}, 7
    )


def test_the_shipped_spec_names_the_shipped_conventions():
    spec = load_spec(ROOT / "conventions.yaml")
    assert spec.conventions == heatk.conventions()
    assert spec.latex_max_terms == 5000


def test_a_base_is_shipped_or_earlier(saved):
    text = (
        tables("k: 1") + "conventions:\n  a: {base: DeWitt, xi: 1/6}\n  b: {base: a, potential: N}"
    )
    expected = Convention("b", normalization="t^k", xi=Fraction(1, 6), potential="N")
    assert load_spec(saved(text)).conventions["b"] == expected


def convention(body):
    return tables("k: 1") + f"conventions:\n  mine:\n    box_sign: 1\n    {body}\n"


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("", 1, "format is missing"),
        ("tables: [{k: 1}]", 1, "format is missing"),
        ("novel: 1\nformat: 2", 2, "format 2.*Upgrade"),
        ("format: 1", 1, "no tables"),
        ("format: 1\ntabels: []", 2, "nearest valid key is 'tables'"),
        ("format: 1\ntables: {k: 1}", 2, "must be a list"),
        ("format: 1\ntables:\n- 3", 3, "must be a mapping"),
        (tables("k: 1") + "TABLES: []", 4, "repeated.*line 2"),
        (tables("k: 1", "k: 1, symmetrised: true"), 4, "nearest valid key is 'symmetrized'"),
        (tables("k:1"), 3, "space after the colon"),
        (tables("k: -1"), 3, "non-negative integer"),
        (tables("k: 1.5"), 3, "non-negative integer"),
        (tables("k: true"), 3, "non-negative integer"),
        (tables("k: [1]"), 3, "it is a list"),
        (tables("k: 1, symmetrized: 2"), 3, "true or false"),
        (tables("derivatives: 1"), 3, "either `k` or `max_weight`"),
        (tables("k: 1, max_weight: 4"), 3, "not both"),
        (tables("k: 1, max_derivatives: 4"), 3, "Use `derivatives`"),
        (tables("k: 1, assume: einstein"), 3, "cannot assume 'einstein', but only: flat"),
        (tables("k: 1, assume: [flat, Box Q = 0]"), 3, "cannot assume 'Box Q = 0'"),
        (tables("k: 1, assume: abelain"), 3, "Did you mean 'abelian'"),
        (tables("k: 1, assume: flat, abelian"), 3, "several assumptions in brackets"),
        (tables("k: 1, assume: {flat: true}"), 3, "list of names, but it is a mapping"),
        (tables("k: 1, assume: flat, flat: false"), 3, "contradicts"),
        (tables("k: 1, dimension: 4"), 3, "for dimension 1, not for 4"),
        (tables("k: 8, integrated: true"), 3, "hopeless"),
        (tables("k: 8, assume: no-potential"), 3, "hopeless"),
        (tables("k: 1, derivatives: 1, integrated: true"), 3, "no derivatives"),
        (tables("k: 1, symmetrized: true, integrated: true"), 3, "no derivatives"),
        (tables("k: 1, tier: deap"), 3, "Did you mean 'deep'"),
        (tables("max_weight: 99999999999999999999"), 3, "hopeless"),
        (tables("k: 8"), 3, "hopeless.*5,000,000"),
        (tables("max_weight: 12"), 3, "hopeless.*symmetrized: true"),
        (convention("xi: 0.1667"), 7, "rounded.*1/6"),
        (convention("ricci_sign: 2"), 7, "ricci_sign must be"),
        (convention("potential:"), 7, "empty"),
        (convention("base: dewit"), 7, "Did you mean 'dewitt'"),
        (convention("reimann_sign: 1"), 7, "nearest valid key is 'riemann_sign'"),
        (convention("xi: !!python/name:os.getcwd ''"), 7, "tags"),
        (convention("xi: &a [*a]"), 7, "no earlier value"),
        (convention("xi: " + "[" * 5000), 7, "Nesting"),
        (convention("xi: [&a 1" + ", *a" * 101 + "]"), 7, "aliases"),
        (convention("xi: 1: 2"), 7, "not valid YAML"),
        (convention("xi: \x07"), 7, "Remove the character"),
        (convention("\txi: 1"), 7, "Tabs and spaces"),
        (tables("k: 1") + "---\nformat: 1", 5, "second YAML document"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_mistakes_name_the_file_and_the_line(saved, text, line, message):
    with pytest.raises(HeatKError, match=rf"my\.yaml, line {line}: .*{message}"):
        load_spec(saved(text))


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"#" * 65_537, "larger than"), (bytes(64), "not a text"), (b"\xff\xfef", "cut short")],
    ids=["large", "binary", "truncated"],
)
def test_unreadable_files(saved, content, message):
    with pytest.raises(HeatKError, match=message):
        load_spec(saved(content))


def test_missing_files_and_folders(tmp_path):
    for path in tmp_path, tmp_path / "none.yaml":
        with pytest.raises(HeatKError, match="Cannot read"):
            load_spec(path)


def test_convention_files(saved):
    path = saved("format: 1\nname: Mine\nbase: dewitt\ncommutator_factor: -i")
    assert load_convention(path) == Convention("Mine", normalization="t^k", commutator_factor="-i")
    assert load_convention(saved("format: 1\nxi: xi")) == Convention("custom", xi="xi")
    assert load_convention(saved(TEXT)) == SPEC.conventions["möbius"]
    with pytest.raises(HeatKError, match=r"line 6: .*exactly one convention, and this has 2"):
        load_convention(saved(TEXT + "  other: {}"))
    with pytest.raises(HeatKError, match="format is missing"):
        load_convention(saved("xi: 1/6"))


# (k, n): the dimensions with symmetrized and with ordered derivatives, from a separate computation.
DIMENSIONS = {
    (1, 0): (2, 2),
    (2, 0): (8, 8),
    (3, 0): (46, 46),
    (6, 0): (63_085, 63_085),
    (1, 2): (11, 18),
    (1, 4): (55, 1_035),
    (2, 4): (1_070, 21_625),
    (4, 1): (3_694, 3_694),
    (3, 4): (22_658, 476_743),
    (4, 2): (24_356, 46_599),
}


@pytest.mark.parametrize(("k", "n"), DIMENSIONS)
def test_dimensions(k, n):
    assert tuple(estimated_terms(Entry(k, n, flag)) for flag in (True, False)) == DIMENSIONS[k, n]


def test_integrated_dimensions():
    # Q^2, Q R, F^2, R^2, Ric^2 and Riem^2.
    assert estimated_terms(Entry(2, integrated=True)) == 6
    # The flat-space bases of Fliegner, Haberl, Schmidt and Schubert.
    assert [estimated_terms(Entry(k, 0, False, True, True)) for k in range(1, 5)] == [1, 2, 5, 18]


def test_dimensions_of_deep_tables_and_of_sectors():
    assert estimated_terms(Entry(7)) == 1_113_412
    # Scalars in flat space are as many as the pairings of their 2k indices.
    assert estimated_terms(Entry(8, flat=True)) == prod(range(1, 16, 2))
    # The compositions of 16 into parts above 1, and its partitions into such parts.
    assert estimated_terms(Entry(8, line=True)) == 610
    assert estimated_terms(Entry(8, assume=("abelian",), line=True)) == 231 - 176
    # Q^4, Q^2 tr F^2, (tr F^2)^2 and tr F^4.
    assert estimated_terms(Entry(4).under(["flat", "abelian", "covariantly-constant"], False)) == 4
