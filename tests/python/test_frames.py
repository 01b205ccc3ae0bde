"""DataFrames, graphs and files."""

import datetime
import io
from pathlib import Path

import networkx
import pandas
import pytest

import qcn

pytestmark = pytest.mark.filterwarnings("ignore:.*(parts it into|is not used|TimeBank-Dense)")


def statements(network):
    return [(each.source, each.relations, each.target, each.weight, each.group, each.hard) for each in network]


@pytest.mark.parametrize("text", [
    Path(__file__).parents[2].joinpath("examples/bread.csv").read_text(),
    "doc,e1,e2,label\nx,a,b,ii\nx,b,c,s\ny,a,b,v\n",
    "from, relation, to\na, before, b\n b ,after,a \n",
    "from,relation,to\n1,before,2\n2,before,dct\n",
    "younger,older\nfloor,pit\n",
    "from,relation,to,hard,group\nbell,instant,,,\nbell,starts,@1793,1,\n'@1793x,before,bell,,g\n",
    "name,start,end\nwar,1914-07-28,1918\nflu,1918-03,\n",
    "name,start,end\nwar,1914,1918\nflu,1918,\n",
])
def test_a_frame_means_what_its_file_does(text):
    def plain(network):
        return [[str(part).strip() for part in each] for each in statements(network)], len(network.variables)

    from_frame = qcn.from_pandas(pandas.read_csv(io.StringIO(text), comment="#"))
    assert list(map(plain, from_frame)) == list(map(plain, qcn.parse(text)))


def test_objects_and_rows_come_back():
    day = datetime.date(1793, 1, 21)
    variables = [1, (1, "a,b"), 'say "no"\nnow', "#tag", day, "from", 2.5]
    frame = pandas.DataFrame({"doc": [(7,)] * 6, "from": variables[:-1], "relation": [["before", "meets"]] * 6,
                              "to": variables[1:]}, index=list("uvwxyz"))
    [network] = qcn.from_pandas(frame)
    assert (network.name, network.variables, network.kind(day)) == ((7,), variables, "date")
    assert [each.row for each in network.without([2])] == list("uwxyz")
    assert network.query(1, 2.5).relations == ["before"]


def test_numbers_beside_a_gap_and_in_the_index():
    frame = pandas.DataFrame({"from": [1, 1], "relation": ["instant", "starts"], "to": [None, 2], "doc": 3})
    [network] = qcn.from_pandas(frame.set_index("doc", append=True))
    assert (network.name, network.variables, network.kind(1)) == (3, [1, 2], "instant")


def test_errors_and_notices_name_the_row():
    frame = pandas.DataFrame({"from": "a", "relation": ["before", "befor"], "to": "b"}, index=[10, 20])
    with pytest.raises(qcn.Error, match="^row 20: .*'befor'"):
        qcn.from_pandas(frame)
    with pytest.raises(qcn.Error, match="^row 10: .*nothing under 'to'"):
        qcn.from_pandas(frame.assign(to=[float("nan"), "b"]))
    frame.columns = [0, 1, 2]
    with pytest.raises(qcn.Error, match="from and to"):
        qcn.from_pandas(frame)
    assert len(qcn.from_pandas(frame[:1], columns=["from", "relation", "to"])[0]) == 1
    assert qcn.from_pandas(frame[:0], columns=["from", "relation", "to"]) == []


def test_events_in_a_frame():
    events = pandas.DataFrame({"name": [1, 2], "start": pandas.to_datetime(["1914-07-28", "1939-09-01"]),
                               "end": pandas.to_datetime(["1918-11-11", None])})
    [network] = qcn.from_pandas(pandas.DataFrame({"from": [2], "relation": "before", "to": [1]}), events=events)
    assert {each.place for each in network.explain(smallest=True).conflicts[0]} == {
        "row 0", "events, row 0", "events, row 1"}
    start = qcn.from_pandas(events)[0].when().ranges[2].start
    assert [bound.datetime.day for bound in start] == [1, 2]
    with pytest.raises(qcn.Error, match="^events, row 1: 'soon'"):
        qcn.parse("a before b", events=events.assign(start=["1914", "soon"]))


def varied_networks():
    first, second = qcn.parse('"@1793" before x')[0], qcn.Network(name=5)
    first.add_instant((1, 2))
    first.add((1, 2), ["starts", "during"], datetime.date(1793, 1, 1), weight=0.25, group="g", hard=True)
    second.add(1, [], 2)
    return [first, second]


def test_round_trips():
    networks = varied_networks()
    for again in (qcn.from_pandas(qcn.to_pandas(networks)), [qcn.from_networkx(qcn.to_networkx(n)) for n in networks]):
        assert list(map(statements, again)) == list(map(statements, networks))
        assert [list(map(n.kind, n.variables)) for n in again] == [list(map(n.kind, n.variables)) for n in networks]
        assert again[1].name == 5
    [regions] = qcn.read("examples/island.qcn")
    assert qcn.from_pandas(qcn.to_pandas(regions))[0].calculus == qcn.Calculus("rcc8")
    assert qcn.from_networkx(qcn.to_networkx(regions)).calculus == qcn.Calculus("rcc8")


def test_graphs_that_say_too_little():
    with pytest.raises(qcn.Error, match="directed"):
        qcn.from_networkx(networkx.path_graph(2))
    with pytest.raises(qcn.Error, match="edge from 0 to 1: it has no attribute"):
        qcn.from_networkx(networkx.path_graph(2, networkx.DiGraph))


@pytest.mark.parametrize("name", ["n.qcn", "n.csv", "n.tsv", "n.gv"])
def test_files_of_several_networks(name, tmp_path):
    networks = qcn.read("examples/alibi.qcn") + qcn.read("examples/morning.qcn")
    qcn.write(networks, tmp_path / name)
    assert list(map(statements, qcn.read(tmp_path / name))) == list(map(statements, networks))


def test_a_failed_write_keeps_the_old_file(tmp_path):
    (tmp_path / "n.json").write_text("old")
    with pytest.raises(qcn.Error, match="only one network"):
        qcn.write(varied_networks(), tmp_path / "n.json")
    assert (tmp_path / "n.json").read_text() == "old"


def test_writes_back(tmp_path):
    source = tmp_path / "links.csv"
    source.write_bytes(b"from;relation;to;weight;note\r\na;before;b;2;x\r\nb;before;a;1;y\r\n")
    repairs = [each.repair() for each in qcn.read(source, keep_source=True)]
    qcn.write_back(repairs, tmp_path / "mended.csv")
    assert (tmp_path / "mended.csv").read_bytes() == b"from;relation;to;weight;note\r\na;before;b;2;x\r\n"
    with pytest.raises(qcn.Error, match="never overwrites"):
        qcn.write_back(repairs, source)


def test_errors_have_their_place_and_the_keyword(tmp_path):
    (tmp_path / "e.csv").write_text("name,start,end\na,03/04/2020,\n")
    with pytest.raises(qcn.Error, match="with date_order=") as raised:
        qcn.read(tmp_path / "e.csv")
    assert (raised.value.file, raised.value.line) == (str(tmp_path / "e.csv"), 2)
    assert qcn.read(tmp_path / "e.csv", date_order="mdy")[0].variables == ["a", "@2020-03-04"]
    with pytest.raises(TypeError, match="date_ordre"):
        qcn.read(tmp_path / "e.csv", date_ordre="mdy")


def test_events_follow_the_named_documents():
    links = pandas.DataFrame({"story": ["x", "y"], "from": "a", "relation": "before", "to": "b"})
    events = pandas.DataFrame({"story": list("xxyy"), "event": list("abab"), "date": [1900, 1910, 1960, 1950], "n": 0})
    with pytest.warns(qcn.Notice, match="^events: the column 'n' is not used"):
        networks = qcn.from_pandas(links, events=events, document_column="story")
    assert [bool(each.solve()) for each in networks] == [True, False]


@pytest.mark.parametrize("dates, last_month", [
    (pandas.to_datetime(["2020-01-31"], utc=True), 2), (pandas.Categorical(pandas.to_datetime(["2020-01-31"])), 2),
    (pandas.PeriodIndex(["2020Q1"], freq="Q-MAR"), 7),
])
def test_columns_of_days_and_periods(dates, last_month):
    [network] = qcn.from_pandas(pandas.DataFrame({"event": ["a"], "date": dates}))
    latest = network.when().ranges["a"].end.latest.datetime
    assert (latest.month, latest.day, latest.second) == (last_month, 1, 0)


def test_doubtful_input_gets_a_notice():
    frame = pandas.DataFrame({"from": "a", "relation": ["before", "after"], "to": ["2020-01-01", "2021-01-01"]})
    plain = frame.assign(to="b")
    for notice, work in {
        "dates=True": lambda: qcn.from_pandas(frame),
        "contradict": lambda: qcn.parse(frame.to_csv(index=False))[0].solve(),
        "duplicates": lambda: qcn.from_pandas(pandas.concat([plain, plain])),
        "one document": lambda: qcn.from_pandas(pandas.concat({"x": plain, "y": plain})),
        "one second": lambda: qcn.Network().add("a", "during", pandas.Timestamp("2020-01-01")),
    }.items():
        with pytest.warns(qcn.Notice, match=notice):
            work()
    assert not qcn.from_pandas(frame, dates=True)[0].solve()


def test_a_graph_of_a_frame_means_what_the_frame_does():
    frame = pandas.DataFrame({"source": [1, 2, 3], "target": [2, 3, 4], "label": ["INCLUDES", "DURING", "BEFORE"],
                              "confidence": [0.9, 0.6, 0.1], "group": [float("nan"), "g", float("nan")]})
    graph = networkx.from_pandas_edgelist(frame, edge_attr=True, create_using=networkx.DiGraph)
    with pytest.warns(qcn.Notice):
        assert statements(qcn.from_networkx(graph)) == statements(qcn.from_pandas(frame)[0])
