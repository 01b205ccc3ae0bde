"""qcn.evaluate on DataFrames, files and networks."""

import pandas
import pytest

import qcn

GOLD, SYSTEM = "examples/quake-gold.csv", "examples/quake-system.csv"


def test_frames_files_and_networks_score_alike():
    sides = [(path, pandas.read_csv(path), qcn.read(path)) for path in (GOLD, SYSTEM)]
    for gold in sides[0]:
        for system in sides[1]:
            score = qcn.evaluate(gold, system)
            assert (score.gold, score.system) == (qcn.LinkCounts(3, 1, 0, 0), qcn.LinkCounts(3, 2, 0, 0))
            assert score.f1 == pytest.approx(4 / 9)


def test_an_error_leads_back_to_its_rows():
    gold = pandas.DataFrame({"doc": 7, "from": [1, 2], "relation": "before", "to": [2, 3]}, index=["x", "y"])
    system = pandas.DataFrame({"doc": 7, "from": [3, 1], "relation": "before", "to": [1, 2]}, index=["p", "q"])
    score = qcn.evaluate(gold, system, errors=True)
    error = score.documents[0].errors[0]
    assert (error.side, error.link.row, error.contradicted) == ("system", "p", True)
    assert [each.row for each in error.against] == ["x", "y"] and error.reason
    assert score.to_pandas()[["document", "gold_verified"]].values.tolist() == [[7, 1]]


def test_a_system_that_found_nothing_scores_zero():
    with pytest.warns(qcn.Notice, match="only the gold side"):
        score = qcn.evaluate(GOLD, pandas.read_csv(SYSTEM)[:0])
    assert (score.precision, score.recall, score.f1, score.gold.links) == (0, 0, 0, 3)


def test_a_stopped_call_says_so():
    score = qcn.evaluate(GOLD, SYSTEM, time_limit=0)
    assert (score.proven, score.stopped_by, score.system.verified) == (False, "time limit", 1)
