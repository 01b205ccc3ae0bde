"""How results show in a notebook. All text passes through `_text`, so names stay text."""

from __future__ import annotations

import html
from collections.abc import Hashable, Iterable, Mapping, Sequence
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


def preformatted(lines: Iterable[str]) -> str:
    return "<pre>" + "\n".join(map(_text, lines)) + "</pre>"


def _table(rows: Iterable[Iterable[str]], count: int) -> str:
    body = "".join("<tr>" + "".join(f"{_CELL}{cell}</td>" for cell in row) + "</tr>"
                   for row in islice(rows, _MOST_ROWS))
    return f"<table>{body}</table>" + (paragraph(f"and {count - _MOST_ROWS} more") if count > _MOST_ROWS else "")


def table(rows: Iterable[Iterable[object]], count: int) -> str:
    return _table((map(_text, row) for row in rows), count)


def constraints(listed: Sequence[Constraint]) -> str:
    return table(((each.place, each.source, each.label, each.target) for each in listed), len(listed))


def timeline(extents: Mapping[Hashable, tuple[int, int]]) -> str:
    shown = sorted(extents.items(), key=lambda item: item[1])[:_MOST_ROWS]
    places = sorted({place for _, extent in shown for place in extent})
    x_of = {place: 5 + 490 * rank / max(len(places) - 1, 1) for rank, place in enumerate(places)}

    def bar(start: int, end: int) -> str:
        shape = (f'<circle cx="{x_of[start]:.1f}" cy="6" r="5"/>' if start == end else
                 f'<rect x="{x_of[start]:.1f}" width="{x_of[end] - x_of[start]:.1f}" height="12"/>')
        return f'<svg width="500" height="12" fill="#3b78b8">{shape}</svg>'

    return _table(((_text(name), bar(*extent)) for name, extent in shown), len(extents))


def page(document: str) -> str:
    """A whole page, kept apart from the notebook's own styles and scripts."""
    return (f'<iframe sandbox="allow-scripts" style="width: 100%; height: 600px; border: 0" '
            f'srcdoc="{html.escape(document)}"></iframe>')
