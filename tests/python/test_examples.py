"""The examples of the manual and of the docstrings."""

import datetime
import doctest
import importlib
import pkgutil
import re
from pathlib import Path

import networkx
import numpy
import pandas
import pytest

import qcn


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_page(page):
    text = re.sub("(?m)^```.*", "", Path(page).read_text())
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, page, page, 0))
    assert outcome.attempted > 0 and outcome.failed == 0


def test_docstrings():
    names = {"qcn": qcn, "datetime": datetime, "networkx": networkx, "numpy": numpy, "pandas": pandas}
    modules = [qcn, *(importlib.import_module(f"qcn.{each.name}") for each in pkgutil.iter_modules(qcn.__path__))]
    outcomes = [doctest.testmod(module, extraglobs=names, report=False) for module in modules]
    assert sum(each.attempted for each in outcomes) > 30
    assert sum(each.failed for each in outcomes) == 0


def test_the_stub_lists_what_the_module_has():
    stub = Path("python/qcn/_core.pyi").read_text()
    holders = [qcn._core, qcn._core.Calculus, qcn._core.Network, qcn._core.Reasoner, qcn._core.Scores]
    functions = {name for holder in holders for name in vars(holder)
                 if name[0].islower() and callable(getattr(holder, name))}
    assert functions == set(re.findall(r"def ([a-z]\w*)", stub))


def test_each_link_of_the_manual_leads_somewhere():
    for page in [Path("README.md"), *Path("docs").glob("*.md")]:
        for name, anchor in re.findall(r"\]\(([^)# ]*)#?([^) ]*)\)", page.read_text()):
            target = page.parent / name if name else page
            assert target.exists(), (page, name)
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w-]", "", each.lower().replace(" ", "-")) for each in headings], page
