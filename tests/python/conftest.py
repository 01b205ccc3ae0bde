import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def in_the_checkout(monkeypatch):
    monkeypatch.chdir(ROOT)


@pytest.fixture
def command():
    """Runs the command with --json, and gives its objects."""
    def run(*words, text=None):
        program = os.environ.get("QCN_COMMAND", ROOT / "build/qcn")
        done = subprocess.run([program, *map(str, words), "--json", "--jobs", "1"], input=text, text=True,
                              capture_output=True)
        assert done.returncode == 0, done.stderr
        return [json.loads(line) for line in done.stdout.splitlines()]
    return run


@pytest.fixture
def shared_data():
    folder = ROOT.parent / "shared/data"
    if not folder.exists():
        pytest.skip("there is no ../shared/data beside the project")
    return folder
