"""The table of formats, and each exported program in the system that it is for."""

import os
import re
import subprocess
import sys
from itertools import combinations_with_replacement, permutations

import pytest
from output_tools import program, run, term
from support import ROOT
from sympy.tensor.tensor import canon_bp

import heatk
from heatk import Convention, Expression, HeatKError
from heatk.toolkit._output.formats import FORMATS, export

PROGRAMS = ("sympy", "wolfram", "xact", "form", "cadabra")
# [a_3] on the unit spheres, with weights t^k, from their spectra.
SPHERES = {2: "4/315", 3: "1/6", 4: "74/63", 5: "16/3", 6: "1139/63"}
# Its name has the comment marks of each language, E is Euler's number, and d is the dimension.
AWKWARD = Expression(
    [
        term(1, "Q:mu", "Q:d", "Q"),
        term(-1, "Q", "Q:d", "Q:mu"),
        term(2, "F::mu d"),
        term("1/3", "g::mu d", "R", i=1, xi=2, **{"d-1": -1}),
    ],
    ["mu", "d"],
    symmetrized=True,
    convention=Convention("Müller *) (* `x' $a$; b := c.", potential="E", field_strength="Omega"),
)
OTHERS = [
    heatk.Expression([], ["a", "b"], symmetrized=True),
    heatk.Expression([term(1)]),
    heatk.Expression([term(1, "Q", "Q"), term(1, "R")], integrated=True, dimension=4),
    heatk.Expression(
        [term(1, "Z:a b", "SymRiem:a b:c e c e"), term(1, "C::a b c e", "C::a b c e")]
    ),
]


def test_unknown_format():
    with pytest.raises(HeatKError, match="Did you mean 'cadabra'"):
        export(heatk.dcl(1), "cadabra2")


def test_table_of_formats_imports_no_heavy_package():
    code = (
        "import sys, heatk, heatk.toolkit._output.formats as f; f.export(heatk.dcl(1), 'latex');"
        "print(sorted({'jinja2', 'sympy'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True) == "[]\n"


@pytest.mark.parametrize("name", PROGRAMS)
def test_comment_defines_the_convention(name):
    text = export(heatk.dcl(1, convention="barvinsky-vilkovisky"), name)
    assert "H = -Box - P + 1/6 R" in text
    awkward = export(AWKWARD, name)
    assert awkward.isascii()
    assert "Convention: M%C3%BCller %2A%29 %28%2A %60x%27 %24a%24%3B b %3A%3D c.\n" in awkward
    assert "Integrated" in export(OTHERS[2], name)


def test_every_format_prints_zero():
    zero = heatk.dcl(0, "a")
    for name in set(FORMATS) - {"json"}:
        module = {}
        if name == "sympy":
            exec(export(zero, name), module)
            assert module["a0d1"] == 0
        else:
            assert re.search(r"^\s*0$", export(zero, name), re.MULTILINE), name


@pytest.mark.parametrize("e", [AWKWARD.rename({"d": "nu"}), *OTHERS])
def test_sympy_module_builds_the_same_expression(e):
    module = {}
    exec(export(e, "sympy"), module)
    assert canon_bp((module["result"] - e.to_sympy()).expand()).expand() == 0


def test_xact_chains_the_bundle_indices():
    e = Expression([term(1, "Q:a", "R:b", "F::a b"), term(2, "R")], convention="vassilevich")
    text = export(e, "xact")
    assert "GD[-j1][matE[A1, -A3]]*CD[-j2][RicciScalarCD[]]*matF[j1, j2, A3, -A2]" in text
    assert "2*RicciScalarCD[]*delta[-A2, A1]" in text
    # Riemann flips and Ricci does not, so the contraction flips too.
    assert "$RiemannSign = -1;\n$RicciSign = -1;" in text
    traced = export(e.replace(traced=True), "xact")
    assert "matF[j1, j2, A3, -A1]" in traced
    assert "2*RicciScalarCD[]*dimV" in traced


@pytest.mark.parametrize(
    ("factor", "there", "back"),
    [("1", "-", "-"), ("-1", "", ""), ("i", "I*", "-I*"), ("-i", "-I*", "I*")],
)
def test_xact_ties_the_field_strength_to_its_derivative(factor, there, back):
    # factor F[-a, -b, A, -B] = -$RiemannSign FRiemannGD[-a, -b, -B, A], also where only Q shows.
    e = Expression([term(1, "Q:a a")], convention=Convention(commutator_factor=factor))
    text = export(e, "xact")
    assert "DefTensor[matF[-aux1, -aux2, A1, -A2]" in text
    assert f"row_, column_]] :> {there}$RiemannSign*FRiemannGD[slot1, slot2, column, row];" in text
    assert f"column_, row_]] :> {back}$RiemannSign*matF[slot1, slot2, row, column];" in text


def form(folder, e, statements):
    """The expressions that FORM prints, after it has included the export."""
    (folder / "entry.frm").write_text(export(e, "form"))
    (folder / "main.frm").write_text(
        f"#include- entry.frm # definition\n{statements}\nPrint;\n.end\n"
    )
    printed = run([program("form"), "-q", "main.frm"], folder)
    return {n: "".join(v.split()) for n, v in re.findall(r"(\w+) =\s([^;=]*);", printed)}


@pytest.mark.external
def test_form_on_spheres(tmp_path):
    values = "".join(f"Local S{n} = a3 * replace_(d, {n});\n" for n in SPHERES)
    statements = f"""
        Indices k1, ..., k4;
        CTensor T;
        NTensor U;
        id Riem(k1?,k2?,k3?,k4?) = d_(k1,k3)*d_(k2,k4) - d_(k1,k4)*d_(k2,k3);
        id Ric(k1?,k2?) = (d - 1)*d_(k1,k2);
        id R = d*(d - 1);
        id T?(?a) = 0;
        id U?(?a) = 0;
        id D2R(k1?,k2?) = 0;
        id F(k1?,k2?) = 0;
        .sort
        {values}"""
    printed = form(tmp_path, heatk.dcl(3, convention="dewitt"), statements)
    assert {n: printed[f"S{n}"] for n in SPHERES} == SPHERES


@pytest.mark.external
def test_form_keeps_order_and_averages(tmp_path):
    statements = """
        #call WriteOut
        Local rest = result - 1/3*i_*xi^2/[d-1]*R*d_(mu,idxd)
          - 1/2*(D1E(mu)*D1E(idxd) + D1E(idxd)*D1E(mu))*E
          + 1/2*E*(D1E(mu)*D1E(idxd) + D1E(idxd)*D1E(mu));"""
    printed = form(tmp_path, AWKWARD, statements)
    assert printed["rest"] == "0"
    assert printed["result"].count("D1E") == 8


@pytest.mark.external
def test_form_averages_over_every_order(tmp_path):
    e = Expression([term(24, "Q:a b c e")], "abce", symmetrized=True)
    printed = form(tmp_path, e, "#call WriteOut")["result"]
    assert set(printed.split("+")) == {f"D4Q({','.join(p)})" for p in permutations("abce")}


@pytest.mark.external
def test_form_runs_each_file_by_itself(tmp_path):
    for e in [*OTHERS, heatk.dcl(4, xi="xi")]:
        (tmp_path / "entry.frm").write_text(export(e, "form"))
        printed = run([program("form"), "-q", "entry.frm"], tmp_path)
        assert re.findall(r"Terms in output =\s*(\d+)", printed)[-1] == str(len(e.terms))


def cadabra(folder, e, statements):
    (folder / "main.cdb").write_text(export(e, "cadabra") + re.sub(r"(?m)^ {8}", "", statements))
    return run([program("cadabra2-cli"), "-q", "main.cdb"], folder).split()


@pytest.mark.external
@pytest.mark.parametrize("n", [2, 4])
def test_cadabra_on_spheres(tmp_path, n):
    statements = rf"""
        \delta_{{j1 j2}}::KroneckerDelta.
        substitute(a3, $\nabla_{{j1}}{{A??}} -> 0, Q -> 0, F_{{j1 j2}} -> 0$)
        substitute(a3, $R_{{j1 j2 j3 j4}} -> \delta_{{j1 j3}} \delta_{{j2 j4}} - \delta_{{j1 j4}} \delta_{{j2 j3}}$)
        substitute(a3, $R_{{j1 j2}} -> {n - 1} \delta_{{j1 j2}}$)
        substitute(a3, $R -> {n * (n - 1)}$)
        distribute(a3)
        eliminate_kronecker(a3)
        substitute(a3, $\delta_{{j1 j1}} -> {n}$)
        print(a3.input_form())
        """  # noqa: E501
    e = heatk.dcl(3, convention="dewitt").replace(dimension=n)
    assert cadabra(tmp_path, e, statements) == [SPHERES[n]]


@pytest.mark.external
def test_cadabra_keeps_order_and_averages(tmp_path):
    statements = r"""
        write_out(result)
        substitute(result, $R -> 0$)
        sort_product(result)
        canonicalise(result)
        pair := \nabla_{\mu}{E} \nabla_{idxd}{E} + \nabla_{idxd}{E} \nabla_{\mu}{E}.
        rest := @(result) - 1/2 @(pair) E + 1/2 E @(pair).
        distribute(rest)
        print(len(list(result.top().terms())), rest.input_form())
        """
    assert cadabra(tmp_path, AWKWARD, statements) == ["4", "0"]


@pytest.mark.external
def test_cadabra_commutes_no_two_matrices(tmp_path):
    left = ["Q", "Q:a", "Q:a b", "F::a b", "F:a:b c", "F:a b:c d"]
    right = [factor.translate(str.maketrans("abcd", "pqrs")) for factor in left]
    vanished = []
    for x, y in combinations_with_replacement(range(len(left)), 2):
        pair = left[x], right[y]
        free = re.findall("[a-z]", "".join(pair))
        if free:
            e = Expression([term(1, *pair), term(-1, *pair[::-1])], free)
            check = "print(canonicalise(sort_product(result)).input_form() == '0')\n"
            vanished += cadabra(tmp_path, e, check)
    assert vanished == ["False"] * 20


@pytest.mark.external
def test_cadabra_loads_each_file(tmp_path):
    for e, start in zip(OTHERS, ["0", "1", r"\int{\tr(", "D2OpZ"], strict=True):
        assert cadabra(tmp_path, e, "print(result.input_form())\n")[0].startswith(start)


@pytest.mark.external
def test_wolfram_language(tmp_path):
    mathics = program(os.environ.get("HEATK_MATHICS"), "mathics", "mathics3")
    files = {"a3": heatk.dcl(3, convention="dewitt"), "awkward": AWKWARD}
    files |= {f"other{n}": e for n, e in enumerate(OTHERS)}
    for name, e in files.items():
        (tmp_path / f"{name}.wl").write_text(export(e, "wolfram"))
    (tmp_path / "main.wl").write_text("""
        Get["a3.wl"];
        delta[a_Integer, b_Integer] := If[a == b, 1, 0];
        sphere = a3 /. {nabla[__] -> 0, matQ -> 0, matF[__] -> 0, R -> 2, Ric -> delta,
          Riem[a_, b_, c_, e_] :> delta[a, c] delta[b, e] - delta[a, e] delta[b, c]};
        sphere = sphere /. NonCommutativeMultiply -> Times;
        summed[t_] := Module[{js = Union[Cases[t, delta[x__] :> x, {0, Infinity}]]},
          If[js === {}, t, Total[(t /. Thread[js -> #]) & /@ Tuples[{1, 2}, Length[js]]]]];
        Print[InputForm[Total[summed /@ List @@ sphere]]];

        Get["awkward.wl"];
        {x, y, z} = {{{1, 2}, {3, 5}}, {{0, 7}, {1, 1}}, {{2, 0}, {9, 4}}};
        product[factors__] := ({factors} /. {nabla[mu, matE] -> x, nabla[idxd, matE] -> y,
          matE -> z} /. {a_, b_, c_} :> (a . b . c)[[1, 2]]);
        value = writeOut[result] /. NonCommutativeMultiply -> product /.
          {matOmega[mu, idxd] -> 1, matOmega[idxd, mu] -> -1, g[__] -> 1, R -> 9, xi -> 2, d -> 5};
        Print[value - ((x . y + y . x) . z - z . (x . y + y . x))[[1, 2]] / 2 - 3 I];
        Get["other0.wl"]; Print[writeOut[result]];
        Get["other1.wl"]; Print[result];
        Get["other2.wl"]; Print[result === int[tr[matQ ** matQ + R]]];
        Get["other3.wl"]; Print[Length[result]];
        """)
    printed = run([mathics, "-q", "-f", "main.wl"], tmp_path)
    assert "".join(printed.split(" ")).split() == [SPHERES[2], "0", "0", "1", "True", "2"]
