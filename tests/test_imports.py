"""Imports point up the layers, and never run in a circle, wherever in a file they stand."""

import ast
import graphlib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
# A layer may import from those before it. Any other module of multipar/ is "top".
LAYERS = [
    *("core", "text", "repairs", "chart", "model", "reading", "fillers", "templates"),
    *(
        "wording",
        "sounds",
        "islands",
        "learning",
        "strategies",
        "safety",
        "framing",
        "formats",
        "top",
        "domains",
    ),
]


def modules():
    for folder in ("multipar", "strategies", "domains"):
        for path in (ROOT / folder).rglob("*.py"):
            parts = path.relative_to(ROOT).with_suffix("").parts
            name = ".".join(parts if folder == "multipar" else ("multipar", *parts))
            yield name.removesuffix(".__init__"), path.read_text("utf-8")


def import_graph(sources):
    """What each module imports, inside functions and under TYPE_CHECKING too."""
    graph = {name: set() for name in sources}
    for name, source in sources.items():
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Import):
                graph[name].update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{name} has a relative import"
                for inner in (f"{node.module}.{alias.name}" for alias in node.names):
                    graph[name].add(inner if inner in sources else node.module)
    return {name: imported & sources.keys() for name, imported in graph.items()}


def layer(module):
    folder = [*module.split("."), ""][1]
    return LAYERS.index(folder if folder in LAYERS else "top")


@pytest.fixture(scope="module")
def graph():
    found = import_graph(dict(modules()))
    assert sum(map(len, found.values())) > 300
    return found


def test_imports_point_up(graph):
    wrong = [(name, other) for name in graph for other in graph[name] if layer(other) > layer(name)]
    assert not wrong


def test_no_files_import_each_other_in_a_circle(graph):
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


@pytest.mark.parametrize(
    "hidden", ["def f():\n    import a", "if TYPE_CHECKING:\n    from a import A"]
)
def test_a_hidden_circle_is_seen(hidden):
    with pytest.raises(graphlib.CycleError):
        graphlib.TopologicalSorter(import_graph({"a": "import b", "b": hidden})).prepare()
