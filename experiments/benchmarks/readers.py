"""Times each reader beside another build's: readers.py NEW_QCN OLD_QCN [STATEMENTS]

Each file is a chain, so solving it takes little time beside reading it.
"""

from __future__ import annotations

import datetime
import json
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from best_run import best_seconds, process

TIME = "@prefix t: <http://www.w3.org/2006/time#> . @prefix : <http://example.org/> .\n"


def day(index: int) -> datetime.date:
    return datetime.date(1700, 1, 13) + datetime.timedelta(index)


def row(index: int) -> str:
    return json.dumps({"from": f"e{index}", "relation": "before", "to": f"e{index + 1}"})


# By file name: the text before the statements, one statement, and the text after them.
FILES: dict[str, tuple[str, Callable[[int], str], str]] = {
    "plain.qcn": ("", lambda i: f"e{i} before e{i + 1}\n", ""),
    "braces.qcn": ("", lambda i: f'"stage {i}" {{before, meets}} "stage {i + 1}"\n', ""),
    "sentences.qcn": ("", lambda i: f"the stage {i} is before the stage {i + 1}\n", ""),
    "dates.qcn": ("", lambda i: f"e{i} during @{day(i)}\n", ""),
    "links.csv": ("from,relation,to\n", lambda i: f"e{i},before,e{i + 1}\n", ""),
    "events.csv": ("name,start,end\n", lambda i: f"e{i},{day(i)},{day(i + 9)}\n", ""),
    "spreadsheet.csv": ("name,start,end\n", lambda i: f"e{i},{day(i):%d/%m/%Y},{day(i + 9):%d %b %Y}\n", ""),
    "links.jsonl": ("", lambda i: row(i) + "\n", ""),
    "network.json": ('{"constraints": [', lambda i: row(i) + ",\n", row(-1) + "]}"),
    "links.tml": ("<TimeML>", lambda i: f'<TLINK from="e{i}" to="e{i + 1}" relType="BEFORE"/>\n', "</TimeML>"),
    "links.ttl": (TIME, lambda i: f":e{i} t:intervalBefore :e{i + 1} .\n", ""),
    "instants.ttl": (TIME, lambda i: f':e{i} t:hasEnd :p{i} . :p{i} t:inXSDDate "{day(i)}" .\n', ""),
    "links.dot": ("digraph {", lambda i: f"e{i} -> e{i + 1} [label=before];\n", "}"),
    "links.sparq": ("(", lambda i: f"(e{i} b e{i + 1})\n", ")"),
    "links.csp": ("9999999 #chain\n", lambda i: f"{i} {i + 1} ( < )\n", ".\n"),
}


def main(new: str, old: str, count: str = "100000") -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, (start, statement, end) in FILES.items():
            path = Path(folder, name)
            path.write_text(start + "".join(map(statement, range(int(count)))) + end)
            own, other = best_seconds(*(process([each, "solve", "--jobs", "1", path]) for each in (new, old)))
            print(f"{name:16} {own:6.3f} s, the other {other:6.3f} s: {other / own:5.2f} times as fast", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
