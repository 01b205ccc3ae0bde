"""Times solving, certifying and both checkers as whole processes, and with --theorems also coqc on each network."""

import argparse
import os
import subprocess
import tempfile
from pathlib import Path

from best_run import best_seconds

import qcn


def measured(*command: str | Path) -> tuple[float, float]:
    """The least seconds, and the peak megabytes of the process or of a child."""
    megabytes = []

    def run() -> None:
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
        if status != 0:
            raise SystemExit(f"this failed: {' '.join(map(str, command))}")
        megabytes.append(usage.ru_maxrss / 1024)

    return best_seconds(run)[0], max(megabytes)


def time_checkers(command: str, file: Path, folder: Path) -> None:
    proof = folder / "proof"
    solving, _ = measured(command, "solve", file, "--jobs", "1", "--quiet")
    proving, _ = measured(command, "solve", file, "--jobs", "1", "--quiet", "--proof", proof)
    checking, _ = measured(command, "check", file, proof, "--quiet")
    verifying, megabytes = measured(command, "check", file, proof, "--quiet", "--verified")
    print(f"| {file.stem} | {solving:.2f} | {proving:.2f} | {proof.stat().st_size / 1e6:.0f} | {checking:.2f} | "
          f"{verifying:.2f} | {megabytes:.0f} |", flush=True)


def time_theorems(file: Path, folder: Path) -> None:
    for network in qcn.read(file):
        theorem = network.theorem()
        size = (folder / "timed.v").write_text(theorem.text or "")
        seconds, megabytes = measured("coqc", folder / "timed.v")
        print(f"| {network.name} | {theorem.verdict} | {size / 1e6:.2f} | {seconds:.1f} | {megabytes:.0f} |",
              flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--command", default="build/qcn")
    parser.add_argument("--theorems", action="store_true")
    arguments = parser.parse_args()
    print("| Network | Verdict | File MB | coqc s | coqc MB |" if arguments.theorems else
          "| Set | Solving s | With proof s | Certificate MB | Checking s | Verified s | Verified MB |")
    with tempfile.TemporaryDirectory() as folder:
        for file in arguments.files:
            if arguments.theorems:
                time_theorems(file, Path(folder))
            else:
                time_checkers(arguments.command, file, Path(folder))


if __name__ == "__main__":
    main()
