import html.parser

import pytest

import qcn

NAME = '<script>alert("x")</script><b>$a$'


class Page(html.parser.HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def test_names_stay_text():
    net = qcn.Network(name=NAME)
    net.add(NAME, "during", "@1793")
    net.add(NAME, "not before", "@1793")
    shown = [net, net.solve(), net.when(), net.reduce(), qcn.decode([[1]], [(NAME, "b")], ["before"])]
    net.add(NAME, "before", "@1793", weight=0.5)
    for result in shown + [net.solve(), qcn.Reasoner(net).solve(), net.explain(), net.repair()]:
        page = Page(result._repr_html_())
        assert NAME in page.text and not page.tags & {"script", "b"}, result
    assert Page(net.report()._repr_html_()).tags == {"iframe"}


def test_a_verdict_shows_its_timeline_or_its_conflict():
    assert "rect" in Page(qcn.read("examples/morning.qcn")[0].solve()._repr_html_()).tags
    assert "line 5" in Page(qcn.read("examples/alibi.qcn")[0].solve()._repr_html_()).text


def test_large_results_stay_short():
    result = qcn.generate("planted", 3000, 3)[0].solve()
    assert len(repr(result)) < 200 and "and 2900 more" in result._repr_html_()


def test_an_open_verdict_is_no_truth_value():
    result = qcn.generate("h", 80, 14)[0].solve(time_limit=0)
    assert repr(result) == "SolveResult(verdict='unknown', stopped_by='time limit')"
    with pytest.raises(qcn.Error, match="neither true nor false"):
        bool(result)
