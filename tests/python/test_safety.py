"""Threads, signals and odd arguments. What could end the interpreter runs in a child process."""

import signal
import subprocess
import sys
import threading

import pytest

import qcn

# Each of these calls would run for hours.
ENDLESS = """
import itertools, numpy, pandas, qcn, signal, sys, threading
signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell starts background jobs with it ignored
hard = qcn.generate("h", 150, 15)[0]
pairs = list(itertools.combinations(range(60), 2))
scores = numpy.random.default_rng(1).random((len(pairs), 3))
frame = pandas.DataFrame(scores, columns=["before", "equal", "after"]).assign(e1=[a for a, _ in pairs],
                                                                             e2=[b for _, b in pairs])
frame = pandas.concat(frame.assign(doc=number) for number in range(5))
def ready(progress):
    if progress.seconds > 0.1:
        print("running", flush=True)
"""


def child(code):
    return subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


@pytest.mark.parametrize("call", [
    "hard.solve(threads=2)", "hard.solve(engine='sat')", "hard.explain()", "hard.repair()", "hard.close(minimal=True)",
    "qcn.Reasoner(hard).query('0', '1')", "qcn.decode(frame, threads=2)",
])
def test_ctrl_c_ends_a_call(call):
    # The timer's thread runs only if the call has released the GIL.
    with child(f"{ENDLESS}threading.Timer(0.2, print, ['running'], {{'flush': True}}).start()\n"
               f"try:\n    {call}\nexcept KeyboardInterrupt:\n    print(qcn.Network().solve().verdict)") as process:
        try:
            assert process.stdout.readline() == "running\n"
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=60) == ("consistent\n", "")
        finally:
            process.kill()


def test_the_interpreter_may_end_while_daemon_threads_solve():
    with child(ENDLESS + """
started = threading.Event()
def keep_solving():
    while True:
        qcn.parse("a before b")[0].solve()
threading.Thread(target=keep_solving, daemon=True).start()
threading.Thread(target=lambda: hard.solve(on_progress=lambda _: started.set()), daemon=True).start()
started.wait()
""") as process:
        assert process.communicate(timeout=60) == ("", "") and process.returncode == 0


def test_callbacks_may_raise_and_may_change_the_network():
    network = qcn.generate("h", 150, 15)[0]
    with pytest.raises(ZeroDivisionError):
        network.solve(on_progress=lambda progress: 1 / 0)
    result = network.solve(node_limit=500, on_progress=lambda progress: network.add("0", [], "1"))
    assert result.stopped_by == "node limit" and not network.solve()
    reasoner = qcn.Reasoner(qcn.generate("h", 30, 12)[0])
    with pytest.raises(qcn.Error, match="in use"):
        reasoner.solve(on_progress=lambda progress: reasoner.retract(1))
    assert reasoner.solve().verdict != "unknown" and len(reasoner) == 180


def test_threads_share_a_growing_network():
    network, verdicts = qcn.Network(), []

    def work(chain):
        for step in range(150):
            network.add((chain, step), "before", (chain, step + 1))
            verdicts.append(network.solve().verdict)

    threads = [threading.Thread(target=work, args=[chain]) for chain in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert verdicts == ["consistent"] * 600 and len(network.solve().timeline) == 604


def test_odd_arguments_raise_at_worst(tmp_path):
    done = subprocess.run([sys.executable, __file__.replace("test_safety", "odd_arguments")], cwd=tmp_path,
                          capture_output=True, text=True, stdin=subprocess.DEVNULL)
    assert done.returncode == 0, done.stdout[-500:] + done.stderr
    assert done.stdout.count("\n") > 3000
