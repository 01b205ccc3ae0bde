"""The figure of a timeline or a conflict, read back as XML, and the table of ranges."""

import io
import os
import random
import subprocess
import xml.etree.ElementTree as ElementTree

import pandas
import pytest

import qcn


class Drawn:
    def __init__(self, text, **options):
        self.svg = qcn.parse(text)[0].figure(**options).svg
        root = ElementTree.fromstring(self.svg)
        self.width = float(root.get("width"))
        self.tags = {each.tag.split("}")[1] for each in root.iter()}
        self.texts = {"".join(each.itertext()): float(each.get("x")) for each in root.findall(".//{*}text")}
        self.bars = [(float(each.get("x")), float(each.get("width"))) for each in root.findall("{*}rect")[1:]]
        self.breaks = len(root.findall("*[@class='break']"))


def run(*words, text=None):
    return subprocess.run([os.environ["QCN_COMMAND"], *map(str, words)], input=text, capture_output=True, text=True)


def test_bars_lie_where_the_ticks_say():
    drawn = Drawn("name,start,end\nRepublic,509 BC,27 BC\nCaligula,AD 37,AD 41\nEmpire,27 BC,AD 476\n")
    year = (drawn.texts["AD 200"] - drawn.texts["200 BC"]) / 399
    (start, length), _, (_, reign) = drawn.bars
    assert length / year == pytest.approx(482, abs=2) and reign / year == pytest.approx(4, abs=2)
    assert (drawn.texts["200 BC"] - start) / year == pytest.approx(309, abs=2)
    assert drawn.breaks == 0 and "-0508" not in drawn.svg


def test_a_rough_end_is_in_the_middle_of_its_room_unless_a_constraint_forbids_that():
    drawn = Drawn("name,start,end\nBush,2001,2009\nObama,2009,2017\n")
    assert sum(drawn.bars[0]) == pytest.approx(drawn.bars[1][0], abs=0.2)
    drawn = Drawn("a starts in @2001\na ends in @2009\nb starts in @2009\nb ends in @2012\na {overlaps} b")
    assert sum(drawn.bars[0]) > drawn.bars[1][0] + 1


def test_what_is_still_going_on_stays_near_the_present():
    drawn = Drawn("name,start,end\nRome,753 BC,AD 476\nByzantium,AD 330,1453\nEurope,1453,1993\nUnion,1993,ongoing\n")
    year = drawn.bars[2][1] / 540
    assert 0 < drawn.bars[3][1] / year < 30


def test_a_conflict_has_the_words_of_its_dates_and_no_word_past_its_edge():
    name = "x" * 150 + "end"
    drawn = Drawn(f"{name} ends in @1900\n{name} starts in @1950\n")
    assert "ends in @1900 (line 1)" in drawn.texts
    assert all(len(word) * 6 < drawn.width for text in drawn.texts for word in text.split())


def test_a_long_empty_stretch_is_a_break_with_one_scale_on_both_sides():
    drawn = Drawn("a equals @1201/1240\nb equals @1231/1250\nc equals @1901/1920\n")
    assert drawn.breaks == 1 and drawn.bars[2][1] == pytest.approx(drawn.bars[1][1], abs=0.2) and drawn.bars[2][1] > 99


@pytest.mark.parametrize("text, labels", [
    ("a lasts 90 min\nb lasts 7 h\na meets b", {"0", "4", "hours"}),
    ("a lasts 0.25\nb lasts 0.5\na meets b", {"0", "0.3", "0.7"}),
    ("a equals @2024-05-03T09:00/17:00", {"12:00", "2024-05-03"}),
    ("a equals @2024", {"Jul", "2024"}),
    ("a equals @-250000000/-66000000", {"200 Ma", "100 Ma"})])
def test_ticks_are_round(text, labels):
    assert labels <= set(Drawn(text).texts)


def test_order_only_spaces_the_ends_evenly():
    drawn = Drawn("a equals @1000/1499\nb equals @1500", order_only=True)
    assert drawn.bars[0][1] == pytest.approx(drawn.bars[1][1], abs=0.2)


def test_every_bar_is_on_the_track_at_any_size():
    draw = random.Random(1)
    for _ in range(60):
        size = 10 ** draw.randint(1, 9)
        starts = [draw.randint(-size, size) for _ in range(draw.randint(1, 6))]
        drawn = Drawn("".join(f"e{at} {draw.choice(['during', 'after', 'before'])} @{start:+06}\n"
                              for at, start in enumerate(starts)))
        assert len(drawn.bars) == len(starts) and all(0 < x < x + width < drawn.width for x, width in drawn.bars)


@pytest.mark.parametrize("rest", ["during @1793", "before b\nb before {0}"])
def test_names_are_text(rest):
    name = "<script>&amp;]]>"
    drawn = Drawn(("{0} " + rest).format(f'"{name}"'))
    assert name in drawn.texts and "script" not in drawn.tags


def test_a_notebook_shows_the_commands_figure(tmp_path):
    for name in ("kings", "alibi"):
        network = qcn.read(f"examples/{name}.qcn")[0]
        assert run("report", network.file, "--output", tmp_path / "a.svg").returncode == 0
        svg = (tmp_path / "a.svg").read_text()
        assert svg == network.figure()._repr_svg_()
        assert svg in (network.solve() or network.explain(smallest=True))._repr_html_()


def test_a_figure_is_of_one_timeline(tmp_path):
    for text, cause in [("network x\na < b\nnetwork y\na < b", "one network"), ("a NTPP b", "no timeline")]:
        done = run("report", "-", "--output", tmp_path / "a.svg", text=text)
        assert done.returncode == 2 and cause in done.stderr and not (tmp_path / "a.svg").exists()


def test_ranges_as_a_table(tmp_path):
    text = "network x\n\"=a\" during @1793\nnetwork y\nb starts in @1800\nb lasts 1.5 s\nnetwork z\nc before c\n"
    assert run("when", "-", "--output", tmp_path / "a.csv", text=text).returncode == 0
    table = pandas.read_csv(io.StringIO((tmp_path / "a.csv").read_text()), dtype=str)
    assert table[["document", "name"]].values.tolist() == [["x", "'=a"], ["y", "b"]]
    row = ["b", "1800-01-01T00:00:00", "1801-01-01T00:00:00", "1800-01-01T00:00:01.5", "1801-01-01T00:00:01.5", "1.5",
           "1.5", "latest_start latest_end"]
    assert table.iloc[1, 1:].tolist() == row == list(map(str, qcn.parse(text)[1].when().to_pandas().iloc[0]))
    assert run("when", "-", "--output", tmp_path / "b.csv", text="c before c").returncode == 1
    assert not (tmp_path / "b.csv").exists()
