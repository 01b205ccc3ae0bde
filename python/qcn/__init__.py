"""Qualitative constraint networks, above all Allen's Interval Algebra.

>>> net = qcn.Network()
>>> _ = net.add("call", ["before", "meets"], "lunch"), net.add("lunch", "before", "call", weight=0.5)
>>> net.solve().verdict
'inconsistent'
>>> net.repair().removed
[<Constraint 2: 'lunch' before 'call', weight 0.5>]
"""

from . import _core
from ._read_options import ReadOptions
from .answer import Answer, Progress, Verdict
from .calculus import Calculus
from .conflicts import Explanation, Reduction, Repair
from .constraint import Constraint, Gap
from .decoding import decode
from .errors import Error, Notice
from .evaluation import Agreement, DocumentAgreement, Evaluation, LinkCounts, UnverifiedLink, evaluate
from .files import check, parse, read, to_text, write, write_back
from .frames import from_pandas, to_pandas
from .generators import generate
from .graphs import from_networkx, to_networkx
from .labellings import Decoding, Decodings
from .network import Network
from .ranges import Bound, Limit, Limits, Measures, Range, WhenResult, Window
from .reasoner import Reasoner
from .results import CheckResult, CloseResult, Figure, QueryResult, Report, ScenarioCount, Shown, Theorem
from .solutions import Solution, SolveResult

__version__ = _core.version

__all__ = [
    "Agreement", "Answer", "Bound", "Calculus", "CheckResult", "CloseResult", "Constraint", "Decoding", "Decodings",
    "DocumentAgreement", "Error", "Evaluation", "Explanation", "Figure", "Gap", "Limit", "Limits", "LinkCounts",
    "Measures", "Network", "Notice", "Progress", "QueryResult", "Range", "ReadOptions", "Reasoner", "Reduction",
    "Repair", "Report", "ScenarioCount", "Shown", "Solution", "SolveResult", "Theorem", "UnverifiedLink", "Verdict",
    "WhenResult", "Window", "check", "decode", "evaluate", "from_networkx", "from_pandas", "generate", "parse", "read",
    "to_networkx", "to_pandas", "to_text", "write", "write_back",
]
