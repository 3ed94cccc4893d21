"""The modules of the package import each other without a circle, not even for types or inside functions."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import involutive


def imported(path, modules):
    """The modules of the package that a file imports. A name that is none of them comes from `__init__`."""
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.ImportFrom) and node.level == 1:
            names = [node.module] if node.module else [alias.name for alias in node.names]
            yield from (name if name in modules else "__init__" for name in names)
        elif isinstance(node, (ast.Import, ast.ImportFrom)):
            names = [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]
            assert "involutive" not in [name.partition(".")[0] for name in names], f"{path} must import relatively"


def test_there_is_no_circle_of_imports():
    modules = {path.stem: path for path in Path(involutive.__file__).parent.glob("*.py")}
    graph = {name: set(imported(path, modules)) for name, path in modules.items()}
    order = list(TopologicalSorter(graph).static_order())
    assert "_operations" in graph["_system"] and order.index("_polynomial") < order.index("_system")
