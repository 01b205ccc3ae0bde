"""Both checkers judge changed certificates and networks alike. QCN_MUTATIONS says how many of each kind to try."""

import json
import os
import random
import re
import subprocess
import warnings

import pytest
from measured_networks import RELATIONS, Measured

import qcn

COUNT = int(os.environ.get("QCN_MUTATIONS", 120))
DATES = ["@1793", "@1794", "@1793-06", "@1790s"]


def random_lines(calculus, is_dated, draw):
    variables = list("abcde") + (DATES if is_dated else [])
    relations = calculus.relations
    lines = [f"instant {name}" for name in "ab" if is_dated]
    for _ in range(draw.randint(4, 10)):
        label = draw.sample(relations, draw.randint(1, max(1, len(relations) * 3 // 5)))
        pair = draw.sample(variables, 2) if draw.random() < 0.97 else ["a", "a"]
        lines.append(f"{pair[0]} {{{', '.join(label)}}} {pair[1]}")
    return lines


def by_elimination(network, result, draw):
    """The solver writes these only for large networks."""
    number = {variable: index for index, variable in enumerate(network.variables)}
    steps = [f"s {number[a]} {relation} {number[b]}" for (a, b), relation in result.scenario.items()]
    steps += [f"e {index}" for index in draw.sample(range(len(number)), len(number))]
    return "\n".join(["qcn-certificate 2", "network consistent by elimination", *steps, "done", "end"])


def changed_word(word, relations, draw):
    if re.fullmatch(r"-?\d+", word):
        return str(draw.choice([int(word) + 1, int(word) - 1, -int(word), 0, draw.randint(0, 9), 2**63 - 1, 2**63]))
    if re.fullmatch(r"-?\d+\.\d+", word):
        return draw.choice([word + "1", word[:-1], "-" + word, word.split(".")[0], word + "0" * 18])
    if word in ("consistent", "inconsistent", "closed"):
        return draw.choice(["consistent", "inconsistent", "closed", "inconsistent by cases"])
    return draw.choice(relations if draw.random() < 0.8 else "pvsedknaxobictr")


def mutate_certificate(lines, relations, draw):
    at, other = draw.randrange(len(lines)), draw.randrange(len(lines))
    words = lines[at].split() or ["x"]
    place = draw.randrange(len(words)) if len(words) == 1 or draw.random() < 0.1 else draw.randrange(1, len(words))
    match draw.randrange(8):
        case 0:
            del lines[at]
        case 1:
            lines.insert(at, lines[other])
        case 2:
            lines[at], lines[at - 1] = lines[at - 1], lines[at]
        case 3:
            lines[at] = " ".join(words[:place] + words[place + 1:])
        case 4:
            lines[at] = " ".join(words[:place] + [draw.choice(words)] + words[place:])
        case _:
            lines[at] = " ".join(words[:place] + [changed_word(words[place], relations, draw)] + words[place + 1:])


def mutate_network(lines, relations, draw):
    at = draw.randrange(len(lines))
    match draw.randrange(5):
        case 0:
            del lines[at]
        case 1:
            lines[at] = lines[at].replace("{", f"{{{draw.choice(relations)}, ")
        case 2:
            lines[at] = re.sub(r"\{[^,}]*, ", "{", lines[at])
        case 3:
            lines[at] = re.sub(r"@\S+", draw.choice(DATES), lines[at])
        case _:
            lines[at] = re.sub(r"(\S+) (\{.*\}) (\S+)", r"\3 \2 \1", lines[at])


def agreed_verdict(lines, steps, calculus, command, folder):
    text, certificate = "\n".join(lines), "\n".join(steps)
    expected = qcn.parse(text, calculus=calculus)[0].check(certificate)
    (folder / "n.qcn").write_text(text)
    done = subprocess.run([command, "check", folder / "n.qcn", "-", "--calculus", calculus, "--verified", "--json"],
                          input=certificate, capture_output=True, text=True)
    found = json.loads(done.stdout)
    lines_at_fault = [reason and reason.split(":")[1] for reason in (found.get("reason"), expected.reason)]
    assert (done.returncode, found["verdict"], lines_at_fault[0]) == (
        int(not expected), expected.verdict, lines_at_fault[1]), f"{text}\n{certificate}\n{found}\n{expected}"
    return expected.verdict


@pytest.mark.parametrize("name, engine, is_dated", [
    ("allen", "learning", False), ("allen", "lookahead", False), ("allen", "sat", True), ("allen", "lookahead", True),
    ("point", "sat", False), ("point", "lookahead", False), ("rcc8", "sat", False), ("rcc8", "lookahead", False),
    ("rcc5", "sparse", False), ("rcc8", "twoway", False), ("tests/cases/point+point+rcc5.combination", "twoway", False),
    ("tests/stored/1/sameness.spec", "sat", False),
])
def test_both_checkers_agree(name, engine, is_dated, with_coq, tmp_path):
    warnings.simplefilter("ignore", qcn.Notice)
    draw, calculus, outcomes = random.Random(f"{name} {engine}"), qcn.Calculus(name), set()
    for _ in range(COUNT):
        lines = random_lines(calculus, is_dated, draw)
        [network] = qcn.parse("\n".join(lines), calculus=calculus)
        result = network.solve(engine=engine, certificate=True)
        is_eliminated = engine == "sparse" and result.verdict == "consistent"
        steps = (by_elimination(network, result, draw) if is_eliminated else result.certificate).splitlines()
        for _ in range(draw.choice([1, 1, 1, 2])):
            if draw.random() < 0.3:
                mutate_network(lines, calculus.relations, draw)
            else:
                mutate_certificate(steps, calculus.relations, draw)
        outcomes.add(agreed_verdict(lines, steps, name, with_coq, tmp_path))
    assert len(outcomes) == 3  # rejected, and each of the two verdicts


@pytest.mark.parametrize("kind", ["bare", "dated", "huge", "shop"])
def test_both_checkers_agree_on_amounts(kind, with_coq, tmp_path):
    warnings.simplefilter("ignore", qcn.Notice)
    draw, outcomes, letters = random.Random(kind), set(), set()
    for _ in range(COUNT // 2):
        lines = Measured(kind, draw).lines()
        result = qcn.parse("\n".join(lines))[0].solve(certificate=True)
        steps = result.certificate.splitlines()
        letters |= {step[0] for step in steps}
        assert agreed_verdict(lines, steps, "allen", with_coq, tmp_path) == result.verdict
        if draw.random() < 0.2:
            mutate_network(lines, RELATIONS, draw) if kind != "dated" else lines.pop()
        else:
            mutate_certificate(steps, RELATIONS, draw)
        outcomes.add(agreed_verdict(lines, steps, "allen", with_coq, tmp_path))
    assert "unknown" in outcomes and letters >= set("poicrs" if kind == "shop" else "poicr")
