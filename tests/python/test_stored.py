"""Pickles as earlier versions wrote them."""

import datetime
import pickle
from pathlib import Path


def stored(name):
    return pickle.loads((Path("tests/stored/0.2") / name).read_bytes())


def test_a_network_with_dates_and_a_calculus():
    network, calculus = stored("network.pickle")
    assert network.variables == ["storm", "voyage", datetime.date(1851, 5, 1)]
    assert [network.kind(each) for each in network.variables] == ["instant", "interval", "date"]
    assert [(each.weight, each.group, each.hard) for each in network] == [(2, "log", False), (1, None, True)]
    assert network.solve().verdict == "consistent" and calculus.name == "rcc8"


def test_results_still_lead_back_to_their_network():
    explanation, repair = stored("results.pickle")
    assert explanation.reason()[-1] == "so a would start before itself."
    assert [each.line for each in repair.removed] == [2] and repair.network.solve().verdict == "consistent"


def test_ranges_and_theorems_gain_the_newer_fields():
    ranges, theorem = stored("ranges.pickle")
    assert ranges.measures == {} and theorem.relations == []
    assert ranges.to_pandas().values.tolist()[0][:3] == ["siege", "1793-01-01T00:00:00", "1794-01-01T00:00:00"]


def test_a_network_with_gaps_in_version_2():
    network = pickle.loads(Path("tests/stored/2/network.pickle").read_bytes())
    assert [each.amounts for each in network] == ["40 to 45 minutes", "more than 1 hour"]
    assert network.solve().times["bake"] == (0, 2400)
