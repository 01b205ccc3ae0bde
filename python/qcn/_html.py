"""How results show in a notebook. All text passes through `_text`, so names stay text."""

from __future__ import annotations

import html
from collections.abc import Iterable, Sequence
from itertools import islice

from .constraint import Constraint

_MOST_ROWS = 100
_CELL = '<td style="text-align: left">'


def _text(value: object) -> str:
    # Notebooks typeset what stands between dollar signs, unless an element parts them.
    plain = str(value).encode(errors="backslashreplace").decode()
    return html.escape(plain).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def paragraph(text: str) -> str:
    return f"<p>{_text(text)}</p>"


def table(rows: Iterable[Iterable[object]], count: int) -> str:
    body = "".join("<tr>" + "".join(f"{_CELL}{_text(cell)}</td>" for cell in row) + "</tr>"
                   for row in islice(rows, _MOST_ROWS))
    return f"<table>{body}</table>" + (paragraph(f"and {count - _MOST_ROWS} more") if count > _MOST_ROWS else "")


def constraints(listed: Sequence[Constraint]) -> str:
    return constraint_table(listed, len(listed))


def constraint_table(listed: Iterable[Constraint], count: int) -> str:
    return table(((each.place, each.source, each.label, "" if each.label.startswith("lasts ") else each.target)
                  for each in listed), count)


def figure(svg: str) -> str:
    """The library has escaped its text. The classes keep a notebook from typesetting that."""
    parted = svg.replace("$", "<tspan>$</tspan>")
    return f'<div class="tex2jax_ignore mathjax_ignore" style="overflow-x: auto">{parted}</div>'


def page(document: str) -> str:
    """A whole page, kept apart from the notebook's own styles and scripts."""
    return (f'<iframe sandbox="allow-scripts" style="width: 100%; height: 600px; border: 0" '
            f'srcdoc="{html.escape(document)}"></iframe>')
