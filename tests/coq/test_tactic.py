"""The Coq tactic qcn, beside z3."""

import os
import random
import re
import shutil
import subprocess

import pytest

import qcn

IMPORTS = "From Coq Require Import QArith.\nFrom Qcn Require Import Spec Tactic.\n"
ONE_WAY = {"before": "(< e{0} s{1})", "meets": "(= e{0} s{1})", "overlaps": "(< s{0} s{1} e{0} e{1})",
           "starts": "(and (= s{0} s{1}) (< e{0} e{1}))", "during": "(< s{1} s{0} e{0} e{1})",
           "finishes": "(and (< s{1} s{0}) (= e{0} e{1}))", "equals": "(and (= s{0} s{1}) (= e{0} e{1}))"}
CONVERSES = {"after": "before", "met_by": "meets", "overlapped_by": "overlaps", "started_by": "starts",
             "contains": "during", "finished_by": "finishes"}
RELATIONS = [*ONE_WAY, *CONVERSES]


def goal(names, statement, proof="qcn. Qed."):
    lengths = "".join(f"(start {name} < finish {name})%Q -> " for name in names)
    return f"Goal forall {' '.join(names)} : span, {lengths}\n  {statement}.\nProof. {proof}\n"


EXAMPLE = goal("abc", r"holds meets a b \/ holds before a b -> holds during c b -> holds before a c")


@pytest.fixture
def coqc(with_coq, tmp_path):
    def run(text, commands=with_coq.parent):
        (tmp_path / "goals.v").write_text(IMPORTS + text)
        library = with_coq.with_name("coq")
        # In its test mode, coqc prints the messages of the failures that a file expects.
        words = [shutil.which("coqc"), "-test-mode", "-Q", library, "Qcn", "-I", library, tmp_path / "goals.v"]
        return subprocess.run(words, capture_output=True, text=True, timeout=300,
                              env=os.environ | {"PATH": str(commands)})
    return run


def random_formula(dice, names, depth):
    """The same formula for Coq and for z3."""
    kind = dice.choice(["label", "label", "not", "and", "or", "=>"]) if depth else "label"
    if kind == "label":
        a, b = dice.choices(names, k=2) if dice.random() < 0.05 else dice.sample(names, 2)
        atoms = [(relation, *dice.sample([a, b], 2)) for relation in dice.sample(RELATIONS, dice.randint(0, 6))]
        return ("(" + r" \/ ".join([f"holds {relation} {x} {y}" for relation, x, y in atoms] or ["False"]) + ")",
                "(or false " + " ".join(ONE_WAY[relation].format(x, y) if relation in ONE_WAY else
                                        ONE_WAY[CONVERSES[relation]].format(y, x) for relation, x, y in atoms) + ")")
    first, second = (random_formula(dice, names, depth - 1) for _ in range(2))
    if kind == "not":
        return f"(~ {first[0]})", f"(not {first[1]})"
    connective = {"and": "/\\", "or": "\\/", "=>": "->"}[kind]
    return f"({first[0]} {connective} {second[0]})", f"({kind} {first[1]} {second[1]})"


def z3_finds(names, assertions):
    spans = "".join(f"(declare-const s{x} Real)(declare-const e{x} Real)(assert (< s{x} e{x}))" for x in names)
    text = spans + "".join(f"(push)(assert {each})(check-sat)(pop)" for each in assertions)
    answers = subprocess.run(["z3", "-in"], input=text, text=True, capture_output=True, check=True).stdout.split()
    return [{"sat": True, "unsat": False}[answer] for answer in answers]


def test_random_goals_are_proved_or_refuted_as_z3_says(coqc):
    dice, names = random.Random(25), "abcd"
    goals = [[random_formula(dice, names, dice.randint(0, 2)) for _ in range(dice.randint(3, 8))] for _ in range(60)]
    denials = [f"(not (=> {' '.join(smt for _, smt in parts)}))" for parts in goals]
    are_false = z3_finds(names, denials)
    assert 15 <= sum(are_false) <= 45
    done = coqc("".join(
        goal(names, " -> ".join(coq for coq, _ in parts), "Fail qcn. Abort." if is_false else "qcn. Qed.")
        for parts, is_false in zip(goals, are_false)))
    assert done.returncode == 0, done.stderr
    placed = ["".join(f"(= s{x} {start}) (= e{x} {end})"
                      for x, start, end in re.findall(r"(\w) from (\d+) to (\d+)", timeline))
              for timeline in done.stdout.split("The goal is false in this timeline")[1:]]
    refuted = [denial for denial, is_false in zip(denials, are_false) if is_false]
    assert len(placed) == len(refuted) and any(placed)
    assert all(z3_finds(names, [f"(and {places} {denial})" for places, denial in zip(placed, refuted)]))


def test_a_goal_that_needs_search_rests_on_no_new_axiom(coqc):
    network = next(each for each in qcn.generate("h", 14, 11, count=20)
                   if (result := each.solve(engine="refinement")).verdict == "inconsistent" and result.nodes > 3)
    premises = [r" \/ ".join(f"holds {relation.replace('-', '_')} x{link.source} x{link.target}"
                             for relation in link.relations) for link in network]
    statement = goal([f"x{name}" for name in network.variables], " -> ".join([*premises, "False"]))
    done = coqc(EXAMPLE + statement.replace("Goal", "Theorem hard :") + "Print Assumptions hard.")
    assert (done.returncode, done.stderr) == (0, "")
    with open("coq/axioms.txt") as listed:
        allowed = {name.strip().split(".")[-1] for name in listed}
    assert {name.split(".")[-1] for name in re.findall(r"(?m)^\S+", done.stdout)} - allowed == {"Axioms:"}


def test_definitions_sections_and_lengths_are_seen_through(coqc):
    done = coqc(r"""
        Definition long x := (start x < finish x)%Q.
        Definition precedes x y := holds before x y \/ holds meets x y.
        Section Spans.
          Variables (a b c : span) (nth : nat -> span).
          Hypothesis known : (long a /\ long b) /\ holds before a b /\ 1%nat = 1%nat.
          Hypothesis all_long : forall i, long (nth i).
          Goal holds after b a. Proof. qcn. Qed.
          Goal holds meets a b. Proof. Fail qcn. Abort.
          Goal let same := a in holds equals a same. Proof. qcn. Qed.
          Goal long c -> precedes b c -> precedes a c. Proof. qcn. Qed.
          Goal long c -> (fun x => holds during x a) c -> holds before c b. Proof. qcn. Qed.
          Goal ~ (long c /\ holds before b c /\ holds before c a). Proof. qcn. Qed.
          Goal holds after (nth 1) b -> holds after (nth (0 + 1)) a. Proof. qcn. Qed.
        End Spans.""")
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("text, message", [
    (EXAMPLE.replace("(start c < finish c)%Q ->", ""), "has length"),
    (goal("ab", "holds before a b -> (start a < start b)%Q"), "made of holds"),
    (EXAMPLE.replace("before a c", "meets a c"), "c from"),
    (goal("ab", "(True -> holds before a b) -> holds after b a"), "made of holds: none"),
])
def test_a_failure_says_why(text, message, coqc):
    done = coqc(text)
    assert done.returncode != 0 and message in " ".join(done.stderr.split())


def test_a_missing_command_is_named(coqc, tmp_path):
    assert "qcn is not on the PATH" in coqc(EXAMPLE, commands=tmp_path).stderr


def test_the_certificate_of_another_goal_closes_nothing(coqc, with_coq, tmp_path):
    """The stand-in makes the false goal a true one before the real command sees it."""
    stand_in = tmp_path / "qcn"
    stand_in.write_text(f'#!/bin/sh\n{shutil.which("sed")} -i "s/(.*)/( < )/; 2s/(.*)/( > )/" "$2"\n'
                        f'exec "{with_coq}" "$@"\n')
    stand_in.chmod(0o755)
    done = coqc(goal("abc", "holds before a b -> holds before b c -> holds meets a c"), commands=tmp_path)
    assert done.returncode != 0 and "rejects the certificate" in " ".join(done.stderr.split())


@pytest.mark.parametrize("edit", ["s/0x[0-9a-f]*/0x0/g", "s/0x[0-9a-f]*;//", "s/ByClauses/ByCases/"])
def test_a_damaged_certificate_closes_nothing(edit, coqc, with_coq, tmp_path):
    stand_in = tmp_path / "qcn"
    stand_in.write_text(f'#!/bin/sh\n"{with_coq}" "$@"\nfor last; do :; done\n'
                        f"{shutil.which('sed')} -i '{edit}' \"$last\"\n")
    stand_in.chmod(0o755)
    done = coqc(EXAMPLE, commands=tmp_path)
    assert done.returncode != 0 and "rejects the certificate" in " ".join(done.stderr.split())
