"""The examples of the manual, on a copy of the database that a first query builds.

In a `console` block, `...` stands for any further output.
"""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = {page: page.read_text("utf-8") for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
OWN_TEST = "corpora.md"  # test_sharing.py runs it on a cluster


def blocks(text, kind):
    return re.findall(rf"(?ms)^```{kind}\n(.*?)^```", text)


def lines(text):
    return "\n".join(line.rstrip() for line in text.splitlines() if line.strip())


@pytest.mark.parametrize(
    "page",
    [page for page, text in PAGES.items() if blocks(text, "(?:console|python)") and page.name != OWN_TEST],
    ids=lambda page: page.name,
)
def test_examples(page, full_path, run, tmp_path, monkeypatch):
    (tmp_path / "default").mkdir()
    shutil.copy(full_path / "data.mdb", tmp_path / "default")
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    for block in blocks(PAGES[page], "console"):
        for example in re.split(r"(?m)^\$ ", block)[1:]:
            command, _, shown = example.partition("\n")
            done = run(*shlex.split(command)[1:], db=tmp_path / "default")
            expected = re.escape(lines(shown)).replace(re.escape("..."), "(?s:.+)")
            assert done.returncode == 0 and re.fullmatch(expected, lines(done.stdout)), f"{command}\n{done.stdout}"
    for code in blocks(PAGES[page], "python"):
        assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", PAGES[page]):
        target = (page.parent / file).resolve() if file else page
        assert target.exists(), file
        headings = re.findall(r"(?m)^#+ (.*)", PAGES[target]) if anchor else []
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_ci_runs_the_readmes_test_command():
    assert blocks(PAGES[ROOT / "README.md"], "sh")[1] in (ROOT / ".ci" / "run").read_text()
