"""Variables are the user's own objects."""

import copy
import datetime
import enum
import multiprocessing
import pickle
import shutil
import unicodedata
from pathlib import Path

import numpy
import pytest

import qcn

pytestmark = pytest.mark.filterwarnings("ignore:.*is another variable than")


class Twin:
    def __str__(self):
        return "twin"


class Meal(str, enum.Enum):
    LUNCH = "lunch"


@pytest.mark.parametrize("kind", [qcn.Network, qcn.Reasoner])
def test_objects_stay_apart_and_come_back(kind):
    variables = [1, "1", "1 (2)", Twin(), Twin(), "twin", "", "''", None, "None", (1, 2), "\ud800", "\\ud800", "a\0b",
                 b"\xff", Meal.LUNCH, unicodedata.normalize("NFD", "é"), float("inf")]
    net = kind()
    for first, second in zip(variables, variables[1:]):
        added = net.add(first, "before", second)
        assert added.source is first and added.target is second or added.source == first and type(first) is str
    timeline = net.solve().timeline
    assert sorted(timeline, key=timeline.get) == variables
    assert net.query("lunch", 1).relations == ["after"]
    assert net.query("é", "1").relations == ["after"]


def test_equal_objects_are_one_variable():
    net = qcn.Network()
    net.add(1, "before", 1.0)
    assert net.variables == [1] and not net.solve()


def test_a_number_beside_its_text_gets_a_notice():
    net = qcn.generate("h", 6, 3)[0]
    with pytest.warns(qcn.Notice, match="0 is another variable than '0'") as heard:
        net.add(0, "before", "1")
    assert heard[0].filename == __file__


def test_a_failed_add_changes_nothing():
    net = qcn.Network()
    for relation, target in [("befor", "b"), ("before", "@1793-13")]:
        with pytest.raises(qcn.Error):
            net.add(datetime.date(2020, 1, 1), relation, target)
    assert net.variables == [] and len(net) == 0


def test_dates():
    paris = datetime.timezone(datetime.timedelta(hours=2))
    net = qcn.Network()
    for first, second, relation in [
        (datetime.date(1793, 12, 31), "@1793", "finishes"),
        (datetime.date(2024, 5, 3), "@2024-05-03", "equals"),
        (datetime.datetime(2024, 5, 3), datetime.date(2024, 5, 3), "starts"),
        (datetime.datetime(2024, 5, 3, 1, tzinfo=paris), datetime.date(2024, 5, 2), "during"),
        (datetime.date(33, 1, 1), "@0032", "met-by"),
        (numpy.datetime64("1793-02"), "@1793", "during"),
    ]:
        assert net.query(first, second).relations == [relation]
    assert net.variables == []
    with pytest.warns(qcn.Notice, match="whole seconds"):
        net.add("a", "equals", datetime.datetime(2024, 5, 3, 1, 2, 3, 400))
    assert net.when("a").ranges["a"].end.latest.datetime == datetime.datetime(2024, 5, 3, 1, 2, 4)
    with pytest.warns(qcn.Notice, match="taken as a name"):
        net.add("@2pac", "before", "@-0499")
    assert net.kind("@2pac") == "interval"
    bound = net.when("@2pac").ranges["@2pac"].end.latest
    assert str(bound) == "-0499-01-01T00:00:00"
    with pytest.raises(qcn.Error, match="cannot hold"):
        bound.datetime


def test_copies_and_results_keep_what_they_saw():
    net = qcn.parse("a before b\nb before a [weight=2]")[0]
    repair, twin = net.repair(), copy.copy(net)
    net.add(7, "before", "a")
    assert len(twin) == 2 and repair.network.variables == ["a", "b"]
    with pytest.raises(qcn.Error, match="another network"):
        repair.network.without(repair.removed)


def test_a_reasoner_explains_by_its_own_ids():
    day = qcn.Reasoner()
    day.retract(day.add("x", "before", "y"))
    day.add("a", "before", "b")
    day.add("b", "meets", "a")
    explanation = day.explain()
    assert [each.id for each in explanation.conflicts[0]] == [2, 3]
    assert "a ends before b starts (constraint 2);" in explanation.reason()
    assert [each.id for each in day.network()] == [1, 2]


def test_pickles_keep_dates_and_places():
    net = qcn.read("examples/revolution.qcn", events="examples/revolution.csv")[0]
    net.add(("my", 1), "before", datetime.date(1700, 1, 1), weight=0.1, group="g")
    net.add_variable(5)
    again = pickle.loads(pickle.dumps(net))
    assert (again.name, again.file, again.variables, again.constraints) == (
        net.name, net.file, net.variables, net.constraints)
    assert again.when().ranges == net.when().ranges


def test_a_stored_pickle_opens():
    net = pickle.loads(Path("tests/stored/1/network.pickle").read_bytes())
    assert net.variables == ["bell", "lesson", "@1793", (1, 2), datetime.date(1789, 7, 14)]
    assert [(each.line, each.weight) for each in net] == [(2, 1), (3, 2), (None, 1)]
    assert net.query("bell", (1, 2)).relations == ["after"]


def test_processes_take_networks_and_give_results(tmp_path, monkeypatch):
    for suffix in ("spec", "comp", "conv"):
        shutil.copy(f"tests/stored/1/sameness.{suffix}", tmp_path)
    networks = qcn.read("examples/alibi.qcn") + qcn.read("examples/morning.qcn")
    monkeypatch.chdir(tmp_path)
    networks.append(qcn.Network("sameness.spec"))
    networks[-1].add(1, networks[-1].calculus.relations[0], 2)
    monkeypatch.chdir("/")
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        solved, repaired = pool.map(qcn.Network.solve, networks), pool.map(qcn.Network.repair, networks)
        with pytest.raises(qcn.Error, match="<text>:1:3"):
            pool.apply(qcn.parse, ["a befor b"])
    assert [each.verdict for each in solved] == [each.solve().verdict for each in networks]
    assert solved[1].timeline == networks[1].solve().timeline
    assert repaired[0].removed == networks[0].repair().removed and repaired[0].network.solve()
