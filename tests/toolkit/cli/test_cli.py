"""The command line."""

import io
import json
import os
import re
import signal
import subprocess
import warnings

import pytest
from support import DATA, HEATK, environment, hear_ctrl_c, heatk_command

import heatk
from heatk._errors import HeatKWarning
from heatk.toolkit import Comparison
from heatk.toolkit._cli import main

PROGRESS = r"(?m)^\[ *\d+ s\] .*\n"
# Gilkey's third coefficient as it would be pasted from a paper.
GILKEY = r"""
\begin{align}
a_6 &= \frac{1}{7!} \bigl( 18 R_{;iijj} + 17 R_{;k} R_{;k} − 2 R_{ij;k} R_{ij;k}
  - 4 R_{jk;n} R_{jn;k} \nonumber\\
 &\quad + 9 R_{ijkl;n} R_{ijkl;n} + 28 R\, R_{;nn} - 8 R_{jk} R_{jk;nn} + 24 R_{jk} R_{jn;kn}
  + 12 R_{ijkl} R_{ijkl;nn} \\
 &\quad + \tfrac{35}{9} R^3 - \frac{14}{3} R R_{μν} R^{μν} + \frac{14}{3} R R_{ijkl} R_{ijkl}
  - \frac{208}{9} R_{jk} R_{jn} R_{kn} - \frac{64}{3} R_{ij} R_{kl} R_{ikjl} \\
 &\quad - \frac{16}{3} R_{jk} R_{jnli} R_{knli} - \frac{44}{9} R_{ijkn} R_{ijlp} R_{knlp}
  - \frac{80}{9} R_{ijkn} R_{ilkp} R_{jlnp} \bigr) \\
 &+ \frac{1}{360} \left( 8 \Omega_{ij;k} \Omega_{ij;k} + 2 \Omega_{ij;j} \Omega_{ik;k}
  + 12 \Omega_{ij;kk} \Omega_{ij} - 12 \Omega_{ij} \Omega_{jk} \Omega_{ki} \right. \\
 &- 6 R_{ijkl} \Omega_{ij} \Omega_{kl} - 4 R_{jk} \Omega_{jn} \Omega_{kn}
  + 5 R \Omega_{kn} \Omega_{kn} + 6 \Box^2 E + 60 E E_{;ii} + 30 \nabla_\mu E \nabla^\mu E
  + 60 E^3 \\
 &+ 30 E \Omega_{ij} \Omega_{ij} + 10 R E_{;kk} + 4 R_{jk} E_{;jk} + 12 R_{;k} E_{;k} + 30 E E R \\
 &\left. + 12 E R_{;kk} + 5 E R R - 2 E R_{ij} R_{ij} + 2 E R_{ijkl} R_{ijkl} \right) \,.
\end{align}
"""


@pytest.fixture
def run(capsys):
    def command(*arguments):
        status = main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return status, out, re.sub(PROGRESS, "", err)

    return command


def test_list(run):
    status, out, _ = run("list")
    rows = {line.split()[0]: line.split()[1:] for line in out.splitlines() if line}
    assert status == 0
    assert rows["a2"] == ["4", "8", "heatk", "show", "2"]
    assert {e.name for e in heatk.entries()} | set(heatk.conventions()) < set(rows)


@pytest.mark.parametrize(
    ("arguments", "out"),
    [
        ("show 1", "Q - 1/6 R"),
        ("show 1 --xi -1/3", "Q - 1/2 R"),
        ("show 1 --xi xi", "Q - 1/6 R + xi R"),
        ("show 1 --convention Barvinsky-Vilkovisky", "P"),
        ("show 0 1", "0"),
        ("show 0 2 --format latex", r"\frac{1}{2} F_{u_{1} u_{2}}"),
        ("show 2 --form xyz", "Z^2 - 1/3 Z_{;(a a)}"),
        ("show 1 --assume flat", "Q"),
        ("show 2 --background S2 --convention dewitt", "1/15"),
        ("show 1 --field dirac --background S2 --convention dewitt", "-1/3"),
        ("show 1 --field dirac --trace --weyl", "1/3 R"),
        ("simplify -R_{abab}", "-R"),
        ("simplify (1/6-xi)R --xi 1/6", "0"),
        ("compare (1/6-xi)R-Q 1 --convention dewitt --xi 1/5", "equal"),
        ("simplify R_{abcd}R_{abcd} --to vassilevich", "R_{a b c d} R_{a b c d}"),
        ("simplify Q_{;aa} --integrated", "0"),
    ],
)
def test_results(run, arguments, out):
    assert run(*arguments.split()) == (0, out + "\n", "")


def test_json(run):
    shown = json.loads(run("show", 1, 2, "--symmetrized", "--format", "json")[1])
    assert (shown["k"], shown["free_indices"], shown["symmetrized"]) == (1, ["u1", "u2"], True)
    assert "k" not in json.loads(run("simplify", "Q", "--format", "json")[1])


def test_equations_and_a_convention_file(run, tmp_path):
    (tmp_path / "own.yaml").write_text("format: 1\npotential: V\nbox_sign: +1\n")
    lines = run("show", 1, "--convention", tmp_path / "own.yaml", "--equations")[1].splitlines()
    assert (lines[0], lines[-1]) == ("# H = Box + V", "V + 1/6 R")


def test_compare_accepts_gilkey_typed_as_latex(run):
    status, out, err = run("compare", GILKEY, 3, "--convention", "vassilevich", "--trace")
    assert (status, out) == (0, "equal\n") and "left side" in err


def test_compare_shows_one_changed_coefficient(run):
    wrong = GILKEY.replace("17 R_{;k}", "18 R_{;k}")
    status, out, _ = run("compare", wrong, 3, "--convention", "vassilevich", "--trace")
    assert (status, out.splitlines()[1:]) == (1, ["tr(1/5040 R_{;a} R_{;a})"])


def test_compare_names_the_convention_that_would_match(run):
    status, out, _ = run("compare", DATA / "gilkey-a6.txt", 3, "--trace")
    assert status == 1
    assert out.splitlines()[2:] == ["It would be equal in the convention vassilevich."]


def test_compare_with_derivatives(run):
    assert run("compare", r"\frac12 F_{\mu\nu}", 0, 2)[0] == 0
    assert run("compare", "0", 0, 2, "--symmetrized")[0] == 0
    assert "derivatives are nu mu" in run("compare", r"\frac12 F_{\nu\mu}", 0, 2)[1]
    assert run("compare", "(1/6 - xi) R - Q", 1, "--convention", "dewitt")[0] == 0


def test_compare_integrated(run):
    formula = "1/2 E^2 + 1/6 R E + 1/12 F_{ab} F_{ab} + R^2/72 + (R_{abcd}^2 - R_{ab}^2)/180"
    assert run("compare", formula, 2, "--convention", "vassilevich", "--integrated")[0] == 0
    assert run("compare", formula, 2, "--convention", "vassilevich", "--trace")[0] == 1


def test_compare_reads_what_show_writes(run, tmp_path):
    for kind, name in ("json", "e.json"), ("latex", "e.tex"), ("text", "e.txt"):
        options = 2, 2, "--convention", "birrell-davies", "--xi", "1/3"
        (tmp_path / name).write_text(run("show", *options, "--format", kind, "--equations")[1])
        assert run("compare", tmp_path / name, *options) == (0, "equal\n", "")
    assert run("compare", tmp_path / "e.json", *options[:4])[0] == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("show -1", "non-negative integer"),
        ("show 1.5", "non-negative integer"),
        ("show 1 x", "non-negative integer"),
        ("show", "required: K"),
        ("sohw 1", "invalid choice"),
        ("show 1 --convention dewit", "Did you mean 'dewitt'"),
        ("show 1 --convention absent.yaml", "absent.yaml"),
        ("show 1 --format tex", "Did you mean"),
        ("show 1 --xi 0.1667", "1/6"),
        ("show 7", "--force"),
        ("show 7 --integrated", "--force"),
        ("show 999999 --force", "limit"),
        ("show 0 999999", "hopeless"),
        ("show 1 1 --integrated", "without derivatives"),
        ("show 1 --background torus", "Unknown background"),
        ("show 0 --field dirac --background instanton", "--charged"),
        ("action 2 --dimension 100000", "at most"),
        ("show 1 --assume flta", "flat"),
        ("show 1 --field diract", "dirac"),
        ("simplify Q_{;a}+R", "^"),
        ("compare Q_{;a} 1", "N = 1"),
        ("compare absent.txt 1", "absent.txt"),
        ("generate absent.yaml", "absent.yaml"),
        ("generate broken.yaml", "max_weight"),
        ("generate --jobs 0", "positive integer"),
        ("generate --out broken.yaml/tables", "Cannot write"),
        ("verify .", "no tables"),
        ("handbook a2x", "Unknown table"),
    ],
)
def test_a_mistake_gets_one_message(run, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "broken.yaml").write_text("format: 1\ntables:\n  - {max_wieght: 4}\n")
    status, out, err = run(*arguments.split())
    assert (status, out) == (2, "")
    assert err.startswith("heatk: ") and err.count("heatk: ") == 1 and message in err


@pytest.mark.parametrize("stop", ["close", "interrupt"])
def test_a_reader_that_leaves_and_ctrl_c_end_quietly(stop):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "preexec_fn": hear_ctrl_c}
    with subprocess.Popen([*HEATK, "show", "6"], env=environment(), **pipes) as process:
        assert process.stdout.read(3) == b"Q^6"
        if stop == "interrupt":
            process.send_signal(signal.SIGINT)
        process.stdout.close()
        assert re.sub(PROGRESS, "", process.stderr.read().decode()) == ""
    assert process.returncode == (0 if stop == "close" else 130)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no device that is always full")
def test_a_full_disk_under_standard_output():
    with open("/dev/full", "w") as full:
        done = heatk_command("show", 2, stdout=full)
    assert done.returncode == 2
    assert done.stderr == "heatk: Cannot use the output: No space left on device.\n"


def test_standard_input():
    assert heatk_command("simplify", "-", input="R_{a b a b}\n").stdout == "R\n"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("text", ["Q − R/6\r\n", heatk.dcl(1).to_json()], ids=["text", "json"])
def test_files_and_standard_input_are_read_alike(run, tmp_path, monkeypatch, text, encoding):
    (tmp_path / "formula").write_bytes(data := text.encode(encoding))
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(data)))
    assert run("compare", tmp_path / "formula", 1) == run("compare", "-", 1) == (0, "equal\n", "")


@pytest.mark.parametrize("text", ["Q - R/6\n", heatk.dcl(1).to_json()], ids=["text", "json"])
def test_a_markdown_fence_is_taken_off(run, tmp_path, text):
    (tmp_path / "formula").write_text(f"```any\n{text}```\n")
    assert run("compare", tmp_path / "formula", 1) == (0, "equal\n", "")


def test_input_that_is_too_long_is_not_cut_short(run, monkeypatch):
    monkeypatch.setattr("heatk.toolkit._cli.console.MAX_LENGTH", 3)
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"Q   + R")))
    assert run("simplify", "-") == (
        2,
        "",
        "heatk: Standard input is larger than the limit of 3 bytes.\n",
    )


def test_a_file_that_is_named_like_a_formula(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "R").write_text("Q")
    _, out, err = run("simplify", "R")
    assert out == "Q\n" and "write (R)" in err
    assert run("simplify", "(R)") == (0, "R\n", "")


@pytest.mark.slow
def test_compare_reads_the_deepest_table_as_text(run, tmp_path):
    (tmp_path / "a6.txt").write_text(run("show", 6)[1])
    assert run("compare", tmp_path / "a6.txt", 6) == (0, "equal\n", "")


@pytest.mark.parametrize("command", ["action 7", "hadamard 6 2", "show 7", "compare 0 7"])
def test_force_starts_the_work(run, monkeypatch, command):
    def started(*arguments):
        raise heatk.HeatKError("started")

    monkeypatch.setattr("heatk.generator._runner.Runner.cached", started)
    assert "--force" in run(*command.split())[2]
    assert run(*command.split(), "--force") == (2, "", "heatk: started\n")


def test_warnings_and_notes_go_to_standard_error_once(run, monkeypatch):
    def compare(*arguments, **options):
        for _ in range(2):
            warnings.warn("Take care.", HeatKWarning, stacklevel=1)
        return Comparison(heatk.Expression(), notes=("Took off the measure.",))

    monkeypatch.setattr("heatk.toolkit._request.compare", compare)
    said = "heatk: Take care.\nheatk: Took off the measure.\n"
    assert run("compare", "Q", 1) == run("compare", "Q", 1) == (0, "equal\n", said)


@pytest.mark.parametrize(
    ("arguments", "hint"),
    [
        ("show 2 --background S2", "t^2 is 1/2 times this value"),
        ("show 1 --background S2", "t^1 is -1 times this value"),
        ("show 1 --background S2 --convention dewitt", "t^1 is this value"),
        ("action --field proca --charged --assume flat", "proca counts as real"),
        ("action --field scalar --charged --assume flat", "scalar counts as complex"),
        ("show 1 --field vector --charged", "vector counts as real"),
    ],
)
def test_hints_are_for_a_terminal(run, monkeypatch, arguments, hint):
    status, out, err = run(*arguments.split())
    assert (status, err) == (0, "")
    monkeypatch.setattr("heatk.toolkit._cli.console.on_terminal", lambda: True)
    _, same, err = run(*arguments.split())
    assert same == out and hint in err
