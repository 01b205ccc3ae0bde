"""Times coqc on the goal of each inconsistent network, proved by the tactic qcn and by case splitting with lra."""

import argparse
import subprocess
import tempfile
from pathlib import Path

from best_run import best_seconds, process

import qcn

# Each case is tried before it is split further, which saves most of them.
CASE_SPLITTING = r"""cbn [holds]. intros.
  repeat (lra || match goal with H : _ \/ _ |- _ => destruct H end)."""


def goal_of(network: qcn.Network) -> str:
    names = [f"x{variable}" for variable in network.variables]
    lengths = [f"(start {name} < finish {name})%Q" for name in names]
    links = [r" \/ ".join(f"holds {relation.replace('-', '_')} x{link.source} x{link.target}"
                          for relation in link.relations) for link in network]
    return f"Goal forall {' '.join(names)} : span,\n  " + " ->\n  ".join([*lengths, *links, "False."])


def seconds_for(goal: str, proof: str, limit: float) -> str:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "timed.v"
        file.write_text("From Coq Require Import QArith Lqa.\nFrom Qcn Require Import Spec Tactic.\n"
                        f"{goal}\nProof. {proof} Qed.\n")
        try:
            return f"{best_seconds(process(['coqc', file], limit))[0]:.1f}"
        except subprocess.TimeoutExpired:
            return f"over {limit:g}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--time-limit", type=float, default=30)
    parser.add_argument("--no-lra", action="store_true")
    arguments = parser.parse_args()
    print("| Network | qcn s | lra s |")
    for file in arguments.files:
        for network in qcn.read(file):
            if network.solve().verdict != "inconsistent":
                continue
            goal = goal_of(network)
            ours = seconds_for(goal, "qcn.", arguments.time_limit)
            theirs = "" if arguments.no_lra else seconds_for(goal, CASE_SPLITTING, arguments.time_limit)
            print(f"| {network.name} | {ours} | {theirs} |", flush=True)


if __name__ == "__main__":
    main()
