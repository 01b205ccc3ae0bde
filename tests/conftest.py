import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
COMMAND = Path(os.environ.get("QCN_COMMAND", ROOT / "build/qcn"))


@pytest.fixture(autouse=True)
def in_the_checkout(monkeypatch):
    monkeypatch.chdir(ROOT)


@pytest.fixture
def command():
    """Runs the command with --json, and gives its objects."""
    def run(*words, text=None):
        done = subprocess.run([COMMAND, *map(str, words), "--json", "--jobs", "1"], input=text, text=True,
                              capture_output=True)
        assert done.returncode == 0, done.stderr
        return [json.loads(line) for line in done.stdout.splitlines()]
    return run


@pytest.fixture
def with_coq():
    """The command's path, with the proved checker and the library beside it."""
    if not COMMAND.with_name("qcn-verified").exists():
        pytest.skip("scripts/coq has not run")
    return COMMAND


@pytest.fixture
def shared_data():
    folder = ROOT.parent / "shared/data"
    if not folder.exists():
        pytest.skip("there is no ../shared/data beside the project")
    return folder
