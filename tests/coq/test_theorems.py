"""qcn theorem, and coqc on what it writes."""

import re
import subprocess
from pathlib import Path

import pytest

import qcn


@pytest.fixture
def coqc(with_coq, tmp_path):
    def run(text):
        (tmp_path / "checked.v").write_text(text)
        return subprocess.run(["coqc", "-Q", with_coq.with_name("coq"), "Qcn", tmp_path / "checked.v"],
                              capture_output=True, text=True)
    return run


@pytest.fixture
def theorem(command, tmp_path):
    def run(*words, text=None):
        command("theorem", *words, "--output", tmp_path / "written.v", text=text)
        return (tmp_path / "written.v").read_text()
    return run


def assert_accepted(done):
    assert (done.returncode, done.stderr) == (0, "")


def test_a_weakened_statement_is_rejected(theorem, coqc):
    text = theorem("examples/alibi.qcn")
    done = coqc(text + "Print Assumptions Network1.inconsistent.")
    assert_accepted(done)
    allowed = {name.split(".")[-1] for name in Path("coq/axioms.txt").read_text().split()}
    assert {name.split(".")[-1] for name in re.findall(r"(?m)^\S+", done.stdout)} - allowed == {"Axioms:"}
    for link, weaker in [("(walk', [contains], theft');", ""), ("(walk', [before],", "(walk', [before; contains],")]:
        assert link in text and "Ok tt" in coqc(text.replace(link, weaker)).stderr


def test_every_kind_of_verdict(theorem, coqc, tmp_path):
    qcn.write(qcn.generate("planted", 600, 2.5, calculus="rcc8") + qcn.generate("planted", 400, 3),
              tmp_path / "large.qcn")
    (tmp_path / "small.qcn").write_text(
        "calculus point\na < b\nnetwork n2\ncalculus point\na < a\n"
        f"network n3\ncalculus {Path.cwd()}/tests/stored/1/sameness.spec\na any b\nnetwork empty\nvariable a\n")
    text = theorem("examples/morning.qcn", "tests/stored/1/rcc8.csp", "tests/stored/2/knot.csp",
                   "tests/stored/3/dated.qcn", tmp_path / "small.qcn", tmp_path / "large.qcn")
    assert re.findall(r"Theorem (\w+)", text) == [
        "consistent", "closed", "inconsistent", "inconsistent", "inconsistent", "consistent", "consistent",
        "inconsistent", "closed", "consistent", "closed", "consistent"]
    assert "eliminable_scenario" in text and "complete scenario" in text
    assert_accepted(coqc(text))


@pytest.mark.parametrize("network, pair, stated, stronger", [
    ("instant a\na during b\nb during @1793", ["a", "@1793-06"], "[before; after; starts; during; finishes]",
     "[before]"),
    ("a meets b\nb meets c", ["a", "c"], "[before]", "[]"),
    ("calculus point\na {<, =} b\nb {<, =} c", ["c", "a"], "[after; equals]", "[after]"),
    ("a TPP b\nb EC c", ["a", "c"], "[DC_; EC_]", "[DC_]"),
])
def test_queries(network, pair, stated, stronger, theorem, coqc):
    text = theorem("-", "--query", *pair, text=network)
    definitions, statement = text.split("Theorem must_hold")
    assert stated in statement
    assert_accepted(coqc(text))
    assert "Ok tt" in coqc(definitions + "Theorem must_hold" + statement.replace(stated, stronger)).stderr


def test_names_are_made_safe(coqc):
    names = ["end", "before", "net", "a b", "a_b", "a_b_5", "1", "v1", "_", "x'", '"', "*) Axiom no : False. (*",
             "(*)", "\n", "é", "день", "戦争", "ひらがな", "λόγος", "→", "😀", "x" * 200, "x" * 201]
    network = qcn.Network(name='*) "')
    for first, second in zip(names, names[1:] + names[:1]):
        network.add(first, "before", second)
    text = network.theorem().text
    assert len(set(re.findall(r"Definition (\S+) : variable", text))) == len(names) and "Definition день'" in text
    assert_accepted(coqc(text + "Fail Check Network1.no."))


def test_no_file_for_a_stopped_search_or_a_name_that_coq_refuses(with_coq, tmp_path):
    for name, options, code in [("t.v", ["--time-limit", "0"], 3), ("my-story.v", [], 2), ("t.v", ["--query", "a"], 2)]:
        done = subprocess.run([with_coq, "theorem", "examples/alibi.qcn", "-o", tmp_path / name, *options],
                              capture_output=True)
        assert done.returncode == code and not (tmp_path / name).exists()


@pytest.mark.parametrize("query", [None, ("a", "b")])
def test_a_false_claim_of_patchwork_gives_no_theorem(query, tmp_path):
    (tmp_path / "t.spec").write_text("identity =\nconverse_file t.conv\ncomp_table_file t.comp\nclosure_decides yes\n")
    (tmp_path / "t.conv").write_text("= :: =\nx :: x\ny :: y\n")
    table = {"==": "=", "=x": "x", "=y": "y", "x=": "x", "y=": "y", "xx": "=", "yy": "=", "xy": "", "yx": ""}
    (tmp_path / "t.comp").write_text("".join(f"{r} : {s} :: ( {result} )\n" for (r, s), result in table.items()))
    with pytest.raises(qcn.Error, match="closure does not decide"):
        qcn.parse("a x b\nc y d", calculus=tmp_path / "t.spec")[0].theorem(query=query)


def test_completeness_cannot_be_had_by_leaving_out_the_diagonal(coqc):
    assert_accepted(coqc("""From Qcn Require Import Theorems.
        Goal ~ complete (fun a b => if (a =? 0) && (b =? 1) || (a =? 2) && (b =? 3) then Some 0 else None).
        Proof. intros H. now apply (H 0 2 1 3). Qed."""))


def test_theorems_of_release_0_2_are_still_accepted(coqc):
    assert_accepted(coqc(Path("tests/stored/0.2/theorems.v").read_text()))


def test_theorems_with_amounts(theorem, coqc):
    tasks = "\n".join(f"{a} lasts 2.5\n{a} during day\n" + "".join(f"{b} apart {a}\n" for b in "abcd"[:at])
                      for at, a in enumerate("abcd"))
    text = theorem("examples/kings.qcn", "-", text=f"day lasts 9\n{tasks}\nnetwork n\nb starts -0.25 after a ends")
    assert re.findall(r"Theorem (\w+)", text) == ["consistent", "inconsistent", "consistent"]
    assert_accepted(coqc(text))
    assert "Ok tt" in coqc(text.replace("(Weak 9) (Weak 9)", "(Weak 9) (Weak 11)")).stderr
    text = theorem("-", "--query", "a", "b", text="a lasts 2\nb lasts 3\na starts with b")
    assert "(a', [starts], b')" in text
    assert_accepted(coqc(text))
