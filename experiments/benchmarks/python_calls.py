"""What the Python package costs: a small call, decoding beside the command, and solving on two threads."""

import argparse
import json
import math
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pandas
from best_run import best_seconds

import qcn


def three_links() -> qcn.Network:
    network = qcn.Network()
    network.add("a", "before", "b")
    network.add("b", ["overlaps", "meets"], "c")
    network.add("a", "not during", "c")
    return network


def time_small_calls() -> None:
    calls, network = 1000, three_links()
    solving, building = best_seconds(lambda: [network.solve().timeline for _ in range(calls)],
                                     lambda: [three_links().solve().timeline for _ in range(calls)])
    print(f"three links: {solving / calls * 1e6:.0f} µs to solve, {building / calls * 1e6:.0f} µs to build and solve")


def time_decoding(command: str, path: str, calculus: str, threads: int) -> None:
    frame = pandas.read_csv(path)

    def by_command() -> list[float]:
        words = [command, "decode", path, "--calculus", calculus, "--json", "--jobs", str(threads)]
        output = subprocess.run(words, capture_output=True, check=True).stdout
        return [json.loads(line)["score"] for line in output.splitlines()]

    def in_python() -> list[float]:
        return [each.score or 0 for each in qcn.decode(frame, calculus=calculus, threads=threads)]

    if not all(math.isclose(*scores) for scores in zip(by_command(), in_python(), strict=True)):
        raise SystemExit("the scores differ")
    theirs, ours = best_seconds(by_command, in_python)
    print(f"decode on {threads} threads: {ours * 1e3:.1f} ms from a DataFrame, {theirs * 1e3:.1f} ms by the command, "
          f"ratio {ours / theirs:.2f}")


def time_threads(seed: int) -> None:
    networks = qcn.generate("h", 30, 12, count=200, seed=seed)

    def solve_on(threads: int) -> None:
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(qcn.Network.solve, networks))

    one, two = best_seconds(lambda: solve_on(1), lambda: solve_on(2))
    print(f"200 of H(30, 12): {one:.2f} s on one thread, {two:.2f} s on two, {one / two:.2f} times as fast")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scores", help="a table for decode")
    parser.add_argument("--calculus", default="partial")
    parser.add_argument("--command", default="build/qcn")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    time_small_calls()
    for threads in (1, 2):
        time_decoding(arguments.command, arguments.scores, arguments.calculus, threads)
    time_threads(arguments.seed)


if __name__ == "__main__":
    main()
