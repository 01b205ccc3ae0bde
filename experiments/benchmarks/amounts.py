"""Times networks with amounts beside z3: amounts.py QCN FILE[:FILE.smt2...]...

z3 answers each SMT-LIB file after a colon, or else the one that qcn writes. A file whose name has "shop" in it gets
--shortest, and its two questions should be whether its least length, and one less, are enough. A run is stopped
after 30 seconds.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from best_run import best_seconds

LIMIT = 30


def measured(command: list[str]) -> tuple[float, str]:
    """The least time and the output, which is empty if the run was stopped."""
    outputs: list[str] = []
    try:
        [seconds] = best_seconds(
            lambda: outputs.append(subprocess.check_output(command, text=True, timeout=LIMIT)))
    except subprocess.TimeoutExpired:
        return LIMIT, ""
    return seconds, outputs[0]


def compare(qcn: str, path: str, questions: list[str]) -> str:
    is_shop = "shop" in Path(path).name
    own, output = measured([qcn, "solve", "--jobs", "1", "--json", path, *(["--shortest"] if is_shop else [])])
    result = json.loads(output or '{"verdict": "unknown"}')
    runs = [measured(["z3", question]) for question in questions]
    answers = sorted(answer.split()[0] for _, answer in runs if answer)
    expected = ["sat", "unsat"] if is_shop else ["sat" if result["verdict"] == "consistent" else "unsat"]
    if output and len(answers) == len(runs) and answers != expected:
        sys.exit(f"{path}: qcn says {result['verdict']}, and z3 {answers}")
    other = sum(seconds for seconds, _ in runs)
    return (f"{Path(path).name:20} {result.get('length', result['verdict']):>12} {own:7.3f} s, "
            f"z3 {other:7.3f} s{'' if len(answers) == len(runs) else ' and stopped'}: {other / own:6.1f} times as fast")


def main(qcn: str, *cases: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for path, *questions in (case.split(":") for case in cases):
            if not questions:
                questions = [f"{folder}/question.smt2"]
                subprocess.run([qcn, "convert", "--quiet", path, "--output", questions[0]], check=True)
            print(compare(qcn, path, questions), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
