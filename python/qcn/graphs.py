"""To and from networkx, which only `to_networkx` imports."""

from __future__ import annotations

import numbers
import re
from typing import Any

from ._meanings import meanings_of
from ._read_options import NameStyle
from .calculus import Calculus, Path
from .constraint import relation_list
from .errors import Error
from .network import Network

Graph = Any  # networkx is optional, and has no type information of its own

_RELATION_KEYS = ("relation", "relations", "label")
_WEIGHT_KEYS = ("weight", "confidence", "probability", "score")
_PHRASE = re.compile(r"(starts|begins|ends|finishes)[ _](?!.*\bor\b)[a-z _]+", re.IGNORECASE)


def from_networkx(graph: Graph, calculus: Calculus | Path | None = None, *, relation: str | None = None,
                  names: NameStyle | None = None) -> Network:
    """The network of a directed graph, whose nodes are the variables.

    An edge's relations are its attribute `relation`, `relations` or `label`, or the one that you name, and are read
    as a table's. `weight` or `confidence`, `group` and `hard` count too, as do a node's `kind="instant"` and the
    graph's `calculus` and `name`.

    >>> graph = networkx.DiGraph([(1, 2, {"relation": "before"}), (2, 3, {"relation": ["before", "meets"]})])
    >>> qcn.from_networkx(graph).query(1, 3).relations
    ['before']
    """
    if not graph.is_directed():
        raise Error("a relation has a direction, so the graph must be directed")
    edges = list(graph.edges(data=True))
    keys = _RELATION_KEYS if relation is None else (relation,)
    labels = [_label(edge, keys) for edge in edges]
    # What a phrase about an endpoint means depends on its two variables, so it is read with them.
    phrases = {label for label in labels if isinstance(label, str) and _PHRASE.fullmatch(label)}
    distinct = list(dict.fromkeys("starts before" if label in phrases else label for label in labels))
    calculus, meanings = meanings_of(distinct, {"calculus": calculus or graph.graph.get("calculus"), "names": names})
    meaning = dict(zip(distinct, meanings, strict=True)) | {phrase: [phrase] for phrase in phrases}
    network = Network(calculus, name=graph.name)
    for node, kind in graph.nodes(data="kind"):
        kind = None if _is_missing(kind) else kind
        if kind == "instant":
            network.add_instant(node)
        elif kind == "interval" and isinstance(node, str) and node.startswith("@"):
            network._core.add_variable(node)  # a name, though it may look like a date
        else:
            network.add_variable(node)
    for (source, target, data), label in zip(edges, labels):
        group = _first(data, ("group",), None)
        try:
            network.add(source, meaning[label], target, weight=_first(data, _WEIGHT_KEYS, 1),
                        group=None if group is None else str(group), hard=_is_hard(_first(data, ("hard",), False)))
        except Error as error:
            raise Error(f"the edge from {source!r} to {target!r}: {error}") from None
    return network


def _first(data: dict[str, Any], keys: tuple[str, ...], otherwise: Any) -> Any:
    return next((data[key] for key in keys if not _is_missing(data.get(key))), otherwise)


def _is_missing(value: object) -> bool:
    """A graph that was made from a DataFrame has NaN, NA or NaT for a missing value."""
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return isinstance(value, numbers.Real) and value != value


def _label(edge: tuple[Any, Any, dict[str, Any]], keys: tuple[str, ...]) -> str | tuple[str, ...]:
    label = _first(edge[2], keys, None)
    if label is None:
        raise Error(f"the edge from {edge[0]!r} to {edge[1]!r}: it has no attribute {' or '.join(keys)}")
    return label if isinstance(label, str) else tuple(relation_list(label))


def _is_hard(value: object) -> bool:
    if value not in (True, False):
        raise Error(f"hard must be True or False, not {value!r}")
    return bool(value)


def to_networkx(network: Network) -> Graph:
    """A MultiDiGraph as `from_networkx` reads it. Each edge's key is its constraint's id.

    >>> qcn.to_networkx(qcn.parse("a before b")[0])["a"]["b"][1]
    {'relations': ('before',), 'weight': 1.0, 'group': None, 'hard': False}
    """
    import networkx

    network._refuse_gaps("to_networkx")
    graph = networkx.MultiDiGraph(name=network.name, calculus=network.calculus._core.source())
    for name, kind, *_ in network._core.variables():
        graph.add_node(network._names.object_of(name), **({"kind": kind} if network._has_dates else {}))
    for each in network:
        graph.add_edge(each.source, each.target, each.id, relations=each.relations, weight=each.weight,
                       group=each.group, hard=each.hard)
    return graph
