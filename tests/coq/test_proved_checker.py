"""qcn check --verified, beside the checker in C++."""

import gzip
import json
import shutil
import subprocess
from pathlib import Path

import pytest

ENGINES = ["auto", "refinement", "lookahead", "sparse", "sat", "learning", "local", "twoway"]
MODELS = {"allen": "h -n 16 -d 11", "point": "a -n 8 -d 3 --label-size 1.7", "rcc8": "a -n 10 -d 5 --label-size 3",
          "partial": "a -n 8 -d 4"}


@pytest.fixture
def check(with_coq):
    """The exit code, the verdicts and the reason for a rejection."""
    def run(network, proof, *options, text=None):
        done = subprocess.run([with_coq, "check", network, proof, "--json", *options], input=text, capture_output=True,
                              timeout=120)
        results = [json.loads(line) for line in done.stdout.splitlines()]
        reason = "".join(each.get("reason", "") for each in results)
        return done.returncode, [each["verdict"] for each in results], reason
    return run


@pytest.fixture
def round_trip(command, check, tmp_path):
    def run(network, *options, engine="auto"):
        proof = tmp_path / "proof"
        verdicts = [each["verdict"]
                    for each in command("solve", network, "--proof", proof, "--engine", engine, *options)]
        assert check(network, proof, "--verified", *options) == (0, verdicts, "")
        return verdicts, proof.read_text()
    return run


@pytest.mark.parametrize("proof", sorted(Path(__file__).parents[1].glob("stored/*/*.proof")),
                         ids=lambda path: path.stem)
def test_stored_certificates(proof, check):
    network = next(path for suffix in (".csp", ".qcn") if (path := proof.with_suffix(suffix)).exists())
    result = check(network, proof, "--verified")
    assert result == check(network, proof) and result[0] == 0


@pytest.mark.parametrize("calculus, engine", [(calculus, engine) for calculus in MODELS for engine in ENGINES
                                              if calculus in ("allen", "point") or engine not in ("learning", "local")])
def test_every_engine(calculus, engine, with_coq, round_trip, tmp_path):
    subprocess.run([with_coq, "generate", *MODELS[calculus].split(), "--calculus", calculus, "--count", "30",
                    "--output", tmp_path / "set.csp"], check=True)
    verdicts, _ = round_trip(tmp_path / "set.csp", "--calculus", calculus, engine=engine)
    assert set(verdicts) == {"consistent", "inconsistent"}


def test_a_large_map_by_elimination(with_coq, round_trip, tmp_path):
    subprocess.run([with_coq, *"generate planted -n 700 -d 3 --calculus rcc8 -o".split(), tmp_path / "map.csp"],
                   check=True)
    assert "by elimination" in round_trip(tmp_path / "map.csp")[1]


def test_other_peoples_files(shared_data, round_trip):
    for name in ["bench/ba80-m6", "bench/atomic-1000", "bench/loose-1000", "gqr/allen/csp/example-10x10",
                 "gqr/rcc8/csp/example-10x20"]:
        round_trip(shared_data / f"{name}.csp")
    for calculus in ["allen", "point"]:  # their own copies, with other names in another order
        round_trip(shared_data / f"gqr/{calculus}/csp/alleq.csp", "--calculus", shared_data / f"gqr/{calculus}.spec")
    assert round_trip(shared_data / "gqr/occ/csp/allI.csp", "--calculus", shared_data / "gqr/occ.spec")[0] == ["closed"]


def test_a_calculus_that_breaks_a_law_proves_nothing(check):
    for proof in ("closed", "inconsistent"):
        files = ["tests/cases/no-identity/network.qcn", f"tests/cases/no-identity/{proof}.proof", "--no-calculus-check"]
        assert check(*files, "--verified") == check(*files) and check(*files)[0] == 1


@pytest.mark.parametrize("xx, yy, xy, code", [("=", "=", "", 1), ("= x", "= x y", "y", 0)])
def test_a_users_claim_of_patchwork_is_tested(xx, yy, xy, code, check, tmp_path):
    (tmp_path / "t.spec").write_text("identity =\nconverse_file t.conv\ncomp_table_file t.comp\nclosure_decides yes\n")
    (tmp_path / "t.conv").write_text("= :: =\nx :: x\ny :: y\n")
    table = {"==": "=", "=x": "x", "=y": "y", "x=": "x", "y=": "y", "xx": xx, "yy": yy, "xy": xy, "yx": xy}
    (tmp_path / "t.comp").write_text("".join(f"{r} : {s} :: ( {result} )\n" for (r, s), result in table.items()))
    (tmp_path / "n.qcn").write_text("calculus t.spec\na x b\nb y c\n")
    path = b"qcn-certificate 1\nnetwork consistent\nv 0\nv 1 x 0\nv 2 y 1\ndone\nend\n"
    result = check(tmp_path / "n.qcn", "-", "--verified", text=path)
    assert result == check(tmp_path / "n.qcn", "-", text=path) and result[0] == code


def test_certificates_as_people_save_them(check):
    text = Path("tests/stored/2/knot.proof").read_text().replace("mi", "Met_By")
    for saved in [text.replace("\n", "\r\n").encode("utf-16"), text.replace("\n", "\r").encode("utf-8-sig"),
                  f"```\n# mine\n\n{text}```".replace(" ", " \t").encode()]:
        assert check("tests/stored/2/knot.csp", "-", "--verified", text=saved) == (0, ["inconsistent"], "")
    for broken in [gzip.compress(text.encode()), text.encode() + b"\0", b""]:
        result = check("tests/stored/2/knot.csp", "-", "--verified", text=broken)
        assert result == check("tests/stored/2/knot.csp", "-", text=broken) and result[0] == 1


def test_deep_and_long_certificates(check, tmp_path):
    many = 1_000_000
    (tmp_path / "n.qcn").write_text("a before b\nb before a\n")
    for steps in [" by cases\n" + "a 0 1 b\n" * many + "k 2\n" + "x\nk 1\nk 2\n" * many,
                  "\n" + "o 0 1 1 0\n" * many + "i 1 0 1 1 0" + " 1" * many + "\ni 2 0 1 " + "2 " * many + "0 -1\n"
                  + "c 3" + " 1 -1" * many + "\nr 3" + " 2" * many + " 1 0\n"]:
        (tmp_path / "proof").write_text(f"qcn-certificate 2\nnetwork inconsistent{steps}done\nend\n")
        assert check(tmp_path / "n.qcn", tmp_path / "proof", "--verified") == (0, ["inconsistent"], "")
    assert check(tmp_path / "n.qcn", tmp_path / "proof", "--verified", "--time-limit", "0.01")[0] == 3


@pytest.mark.parametrize("step, reason", [
    ("n 2 3", "cut short"), ("n 2 3 1 1", "too many words"), ("n 2 3 4", "no such variable"), ("q", "no such step"),
    ("n 2 3 1.0", "whole number"), ("k 18446744073709551617", "whole number"), ("a 2 3 soon", "no such relation"),
])
def test_a_malformed_step_is_rejected_with_its_line(step, reason, check):
    lines = Path("tests/stored/2/knot.proof").read_text().splitlines()
    lines[9] = step
    code, _, message = check("tests/stored/2/knot.csp", "-", "--verified", text="\n".join(lines).encode())
    assert code == 1 and message.startswith("<stdin>:10: step") and reason in message


def test_says_how_to_build_it(with_coq, tmp_path):
    done = subprocess.run([shutil.copy(with_coq, tmp_path), "check", "tests/stored/2/knot.csp",
                           "tests/stored/2/knot.proof", "--verified"],
                          env={"PATH": str(tmp_path)}, capture_output=True, text=True)
    assert done.returncode == 2 and "scripts/coq" in done.stderr and not done.stdout
