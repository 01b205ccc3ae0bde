import ast
import graphlib
from pathlib import Path


def test_no_modules_import_each_other_even_for_types():
    imported = {}
    for file in Path("python/qcn").glob("*.py"):
        lines = [node for node in ast.walk(ast.parse(file.read_text())) if isinstance(node, ast.ImportFrom)]
        imported[file.stem] = {node.module or each.name for node in lines if node.level for each in node.names}
    order = list(graphlib.TopologicalSorter(imported).static_order())
    assert order.index("conflicts") < order.index("_constraint_set") < order.index("network")
