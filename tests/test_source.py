"""Rules for the source: imports run one way, and a look-up pays for nothing that it does not use."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "mtlookup"
# A folder may import only from those before it. Modules at the top either serve all of them or use them all.
LAYERS = [
    "text",
    "storage",
    "languages",
    "morphology",
    "phrases",
    "morphemes",
    "rmu",
    "formats",
    "build",
    "server",
    "cli",
]
SOURCES = {path.relative_to(PACKAGE): path.read_text("utf-8") for path in PACKAGE.rglob("*.py")}


def imported(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_imports_run_one_way(layer):
    later = tuple(f"mtlookup.{name}." for name in LAYERS[LAYERS.index(layer) + 1 :])
    own = {path: source for path, source in SOURCES.items() if path.parts[0] == layer}
    assert own
    assert [(path, name) for path in own for name in imported(own[path]) if f"{name}.".startswith(later)] == []


def test_only_storage_imports_lmdb():
    users = {path.parts[0] for path in SOURCES if any(n.split(".")[0] == "lmdb" for n in imported(SOURCES[path]))}
    assert users == {"storage"}


def test_only_descriptors_ask_for_a_language():
    asks = re.compile(r"""(lang|code) (==|!=|in) \(?["'](en|ru|de)["']""").search
    assert [path for path in SOURCES if path.parts[0] != "languages" and asks(SOURCES[path])] == []


@pytest.mark.parametrize("arguments", [["lookup", "стола"], ["lookup", "agreemnet"], ["She gave it up."]])
def test_a_query_imports_nothing_heavy(small_path, arguments):
    report = (
        "import atexit, sys; atexit.register(lambda: print(*sys.modules)); from mtlookup.__main__ import main; main()"
    )
    done = subprocess.run([sys.executable, "-c", report, *arguments, "--db", small_path], capture_output=True)
    modules = done.stdout.decode().splitlines()[-1].split()
    heavy = ("numpy", "pymorphy3", "wordfreq", "mtlookup.build", "mtlookup.formats", "mtlookup.server")
    assert "mtlookup.view" in modules and [name for name in modules if name.startswith(heavy)] == []


def test_no_pattern_of_re_has_a_possessive_group():
    """Early releases of Python 3.11, such as Debian 12's, match `(?:…)*+` wrongly. `(?>(?:…)*)` is safe."""
    possessive = re.compile(r"\)(?:[*+?]|\{[\d,]+\})\+").search
    assert [path for path, source in SOURCES.items() if possessive(source) and "import regex" not in source] == []
