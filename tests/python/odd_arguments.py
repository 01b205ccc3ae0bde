"""Gives each parameter of each public call each odd value in turn. It prints a call before it makes it."""

import datetime
import inspect
import warnings

import numpy
import pandas

import qcn

ODD = [None, -1, 0, 2**32, 2**63, 2**70, -1e308, float("nan"), float("inf"), "", "\0", "\ud800", "@", "@9" * 30,
       b"\xff", [], [None], ["\ud800"], [[]], {}, {"": ""}, {"heuristic": "\0"}, object(), len, datetime.datetime.max,
       numpy.zeros((1, 1, 1)), pandas.NaT, pandas.DataFrame(), pandas.DataFrame({"from": [[]], "to": [None]})]


def network():
    return qcn.parse("a before b\nb before a\nc during @1793")[0]


def calls():
    """Each function, with arguments that work."""
    frame = pandas.DataFrame({"from": ["a"], "to": ["b"], "relation": ["before"], "score": [1.0]})
    reading = dict.fromkeys(qcn.ReadOptions.__annotations__.keys() - {"check_laws"})
    usual = {"source": "a", "target": "c", "relations": "before", "variable": "a", "certificate": "", "id": 1,
             "constraint": 1, "dropped": [1], "first": "before", "second": "meets", "relation": "before"}
    for make in (network, lambda: network().without([2]), lambda: qcn.Reasoner(network()), qcn.Calculus):
        for name, method in inspect.getmembers(make(), inspect.ismethod):
            if not name.startswith("_"):
                given = {each: usual[each] for each in inspect.signature(method).parameters if each in usual}
                yield method, given
    yield qcn.Network, {}
    yield qcn.Reasoner, {}
    yield qcn.Calculus, {}
    yield qcn.write, {"networks": network(), "path": "n.qcn"}
    yield qcn.read, {"path": "n.qcn"}
    yield qcn.parse, {"text": "a before b", **reading}
    yield qcn.to_text, {"networks": network()}
    yield qcn.check, {"networks": network(), "path": "n.qcn"}
    yield qcn.write_back, {"results": [qcn.read("n.qcn", keep_source=True)[0].repair()], "path": "m.qcn"}
    yield qcn.from_pandas, {"frame": frame, **reading}
    yield qcn.to_pandas, {"networks": network()}
    yield qcn.decode, {"scores": frame}
    yield qcn.decode, {"scores": [[1]], "pairs": [("a", "b")], "labels": ["before"]}
    for model in ("h", "ba", "a", "planted"):
        yield qcn.generate, {"model": model, "n": 8, "density": 3}


warnings.simplefilter("ignore")
for function, arguments in calls():
    for parameter in sorted(inspect.signature(function).parameters.keys() | arguments.keys()):
        for value in ODD:
            if parameter == "count" and isinstance(value, int) and value > 9:
                continue  # it would do as it is told
            print(function.__qualname__, parameter, ascii(value)[:40].replace("\n", " "), flush=True)
            try:
                repr(function(**arguments | {parameter: value}))
            except (ValueError, TypeError, OverflowError, AttributeError):
                pass
