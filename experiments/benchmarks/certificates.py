"""Times solving, certifying and both checkers as whole processes, and with --theorems also coqc on each network."""

import argparse
import os
import subprocess
import tempfile
import time
from pathlib import Path

import qcn


def measured(runs: int, *command: str | Path) -> tuple[float, float]:
    """The least seconds, and the peak megabytes of the process or of a child."""
    seconds, megabytes = [], 0.0
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            raise SystemExit(f"this failed: {' '.join(map(str, command))}")
        seconds.append(time.perf_counter() - start)
        megabytes = usage.ru_maxrss / 1024
    return min(seconds), megabytes


def time_checkers(command: str, file: Path, folder: Path, runs: int) -> None:
    proof = folder / "proof"
    solving, _ = measured(runs, command, "solve", file, "--jobs", "1", "--quiet")
    proving, _ = measured(runs, command, "solve", file, "--jobs", "1", "--quiet", "--proof", proof)
    checking, _ = measured(runs, command, "check", file, proof, "--quiet")
    verifying, megabytes = measured(runs, command, "check", file, proof, "--quiet", "--verified")
    print(f"| {file.stem} | {solving:.2f} | {proving:.2f} | {proof.stat().st_size / 1e6:.0f} | {checking:.2f} | "
          f"{verifying:.2f} | {megabytes:.0f} |", flush=True)


def time_theorems(file: Path, folder: Path) -> None:
    for network in qcn.read(file):
        theorem = network.theorem()
        size = (folder / "timed.v").write_text(theorem.text or "")
        seconds, megabytes = measured(1, "coqc", folder / "timed.v")
        print(f"| {network.name} | {theorem.verdict} | {size / 1e6:.2f} | {seconds:.1f} | {megabytes:.0f} |",
              flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--command", default="build/qcn")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--theorems", action="store_true")
    arguments = parser.parse_args()
    print("| Network | Verdict | File MB | coqc s | coqc MB |" if arguments.theorems else
          "| Set | Solving s | With proof s | Certificate MB | Checking s | Verified s | Verified MB |")
    with tempfile.TemporaryDirectory() as folder:
        for file in arguments.files:
            if arguments.theorems:
                time_theorems(file, Path(folder))
            else:
                time_checkers(arguments.command, file, Path(folder), arguments.runs)


if __name__ == "__main__":
    main()
