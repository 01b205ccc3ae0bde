import datetime
import itertools

import numpy
import pandas
import pytest

import qcn

POINT_LABELS = ["before", "equal", "after"]


@pytest.mark.parametrize("seed", range(10))
def test_an_array_gets_the_best_order(seed):
    pairs = numpy.array(list(itertools.combinations(range(5), 2)))
    scores = numpy.random.default_rng(seed).random((len(pairs), 3), dtype=numpy.float32)
    orders = numpy.array(list(itertools.product(range(5), repeat=5)))
    labellings = numpy.sign(orders[:, pairs[:, 0]] - orders[:, pairs[:, 1]]) + 1
    best = labellings[scores[numpy.arange(len(pairs)), labellings].sum(axis=1).argmax()]
    decoding = qcn.decode(scores, pairs, POINT_LABELS)
    assert decoding.indices == best.tolist() and decoding.proven and decoding.network.solve()


def test_masks_given_constraints_and_dates():
    scores = [[0.9, 0.0, 0.1]]
    assert qcn.decode([[-numpy.inf, 0.0, 0.1]], [(1, 2)], POINT_LABELS).labels == ["after"]
    assert qcn.decode(scores, [("@1800", datetime.date(1793, 1, 1))], POINT_LABELS).labels == ["after"]
    given = qcn.Network()
    given.add(2, "before", 1)
    assert qcn.decode(scores, [(1, 2)], POINT_LABELS, given=given).labels == ["after"]
    given.add(1, "before", 2)
    hopeless = qcn.decode(scores, [(1, 2)], POINT_LABELS, given=given)
    assert (hopeless.verdict, hopeless.labels) == ("inconsistent", None)


def test_a_frame_beside_pairs_goes_by_its_header():
    assert qcn.decode(pandas.DataFrame({"after": [0.1], "before": [0.9]}), [(1, 2)], ["before", "after"]).indices == [0]


def test_labels_settle_each_others_meaning():
    with pytest.warns(qcn.Notice, match="^the letters are read as TimeBank-Dense's"):
        decoding = qcn.decode([[1, 0, 0]], [(1, 2)], ["s", "ii", "v"])
    assert decoding.network.constraints[0].relations == ("equals",)


@pytest.mark.parametrize("scores, labels, message", [
    ([[1, 2]], POINT_LABELS, "one column for each label"), ([], POINT_LABELS, "one row for each pair"),
    ([1], ["before"], "a row for each pair"), ([[numpy.nan]], ["before"], "not a number"), ([[1]], ["befor"], "befor"),
])
def test_bad_arrays(scores, labels, message):
    with pytest.raises(qcn.Error, match=message):
        qcn.decode(scores, [(1, 2)], labels)


def test_labels_line_up_with_shuffled_rows():
    frame = pandas.DataFrame({"doc": [1, 2] * 3, "e1": [0, 0, 1, 1, 0, 0], "e2": [1, 1, 2, 2, 2, 2],
                              "p_before": [0.9, 0.1, 0.8, 0.2, 0.4, 0.6]}, index=[5, 5, 3, 3, 9, 9])
    frame["p_after"] = 1 - frame["p_before"]
    labels = qcn.decode(frame).to_pandas()
    frame["label"] = labels["relation"]
    assert frame["label"].tolist() == ["before", "after"] * 3
    assert labels["document"].tolist() == [1, 2] * 3 and labels["to"].tolist() == frame["e2"].tolist()


def test_rows_of_scores_give_the_chosen_rows():
    frame = pandas.DataFrame({"from": "a", "to": "b", "relation": ["before", "after"], "score": [0.3, 0.7]})
    assert qcn.decode(frame).to_pandas().equals(frame[1:])
    with pytest.raises(qcn.Error, match="rename some of the columns"):
        qcn.decode(frame.rename(columns={"from": "x"}))
    with pytest.raises(qcn.Error, match=r"^row 1: this pair has a score.*\(see row 0\)"):
        qcn.decode(frame.assign(relation="before"))
    with pytest.raises(qcn.Error, match="^row 0: .*negative"):
        qcn.decode(frame.assign(score=-1), log=True)


def test_a_models_scores(shared_data, command):
    path = shared_data / "scores/tcr.csv"
    found = qcn.decode(pandas.read_csv(path), calculus="partial")
    expected = command("decode", path, "--calculus", "partial")
    assert found.proven and [each.document for each in found] == [each["name"] for each in expected]
    assert [each.score for each in found] == pytest.approx([each["score"] for each in expected])
