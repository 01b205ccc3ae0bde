import datetime
import zoneinfo

import networkx
import numpy
import pandas
import pytest

import qcn

PARIS = zoneinfo.ZoneInfo("Europe/Paris")
TWICE = datetime.datetime(2024, 10, 27, 2, 30, tzinfo=PARIS)


@pytest.mark.parametrize("first, relation, second", [
    (numpy.datetime64("1970-01-01"), "starts", numpy.datetime64("1970")),
    (numpy.datetime64("1793-01-01"), "starts", numpy.datetime64("1793")),
    (TWICE, "before", TWICE.replace(fold=1))])
def test_dates_that_python_calls_equal_stay_apart(first, relation, second):
    net = qcn.Network()
    net.add(first, relation, second)
    frame = pandas.DataFrame([[first, relation, second]], columns=["from", "relation", "to"], dtype=object)
    assert net.solve() and qcn.from_pandas(frame)[0].solve()


@pytest.mark.parametrize("calculus, before", [("allen", "before"), ("point", "<")])
@pytest.mark.parametrize("same", [TWICE.astimezone(datetime.timezone.utc), pandas.Timestamp("2024-10-27T09:30+09:00")])
@pytest.mark.filterwarnings("ignore::qcn.Notice")
def test_one_moment_in_two_zones_is_one_variable(calculus, before, same):
    net = qcn.Network(calculus)
    net.add("x", before, TWICE)
    net.add(same, before, "x")
    assert len(net.variables) == 2 and not net.solve()


@pytest.mark.parametrize("unit", ["m", "ms", "us", "ns"])
def test_a_timedelta_of_numpy_has_any_unit(unit):
    gap = qcn.Network().add_gap("a", numpy.timedelta64(90, "m").astype(f"timedelta64[{unit}]"), "b")
    assert gap.amounts == "1 hour 30 minutes"


@pytest.mark.parametrize("date, start", [
    (pandas.Period("1500"), "1500-01-01T00:00:00"),
    (datetime.datetime(1793, 1, 21, 10, tzinfo=PARIS), "1793-01-21T09:50:39"),
    ("@March 1933", "1933-03-01T00:00:00")])
def test_old_dates_are_read(date, start):
    net = qcn.Network()
    net.add("x", "starts in", date)
    assert str(net.when().ranges["x"].start.earliest) == start


def test_a_phrase_beside_a_date_means_what_it_does_in_a_file():
    graph = networkx.DiGraph([("war", "@1918", {"relation": "ends before"})])
    assert qcn.from_networkx(graph).constraints[0].relations == ("before", "meets")
    assert qcn.Reasoner().add("war", "ends before", "@1918").relations == ("before", "meets")


def test_a_missing_group_is_none():
    frame = pandas.DataFrame({"from": list("abcx"), "relation": "before", "to": list("bcay"),
                              "group": [None, None, None, "g"]}).convert_dtypes()
    graph = networkx.from_pandas_edgelist(frame, "from", "to", True, networkx.DiGraph)
    assert len(qcn.from_networkx(graph).repair().removed) == 1


def test_strict_and_circa_are_keywords():
    with pytest.raises(qcn.Error, match="strict reading.*with circa="):
        qcn.parse("x during @c. 1450", strict=True)
    with pytest.warns(qcn.Notice, match="1449/1451"):
        qcn.parse("x during @c. 1450", strict=True, circa=1)


def test_rows_stand_for_lines_but_not_within_a_name():
    frame = pandas.DataFrame({"name": ["line 2", "line 2"], "start": [1900, 1950]}, index=["p", "q"])
    with pytest.warns(qcn.Notice, match=r"^row 'q': the name 'line 2' is repeated.*\(see row 'p'\)$"):
        qcn.from_pandas(frame)


def test_write_back_spares_the_table_of_events(tmp_path):
    events = tmp_path / "events.csv"
    events.write_text("name,date\na,1900\n")
    (tmp_path / "links.csv").write_text("from,relation,to\na,before,a\n")
    net = qcn.read(tmp_path / "links.csv", events=events, keep_source=True)[0]
    with pytest.raises(qcn.Error, match="never overwrites"):
        qcn.write_back([net.repair()], events)
    assert events.read_text() == "name,date\na,1900\n"
