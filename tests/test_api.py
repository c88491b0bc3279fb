import inspect
import re
from pathlib import Path

import previsor
from tests.support.bank import loan, write_csv

ROOT = Path(__file__).parents[1]
MANUAL = (ROOT / "docs/python.md").read_text("utf-8")


def test_the_manuals_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_csv(tmp_path / "cartera.csv", [loan(1, "100.50"), loan(2, days=100)])
    names = {}
    exec(re.search(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1], names)
    assert str(names["summary"].provision) == "251.01"


def test_every_public_function_is_documented():
    functions = [name for name in previsor.__all__ if inspect.isfunction(getattr(previsor, name))]
    assert len(functions) > 50
    assert [name for name in functions if not re.search(rf"\b{name}\b", MANUAL)] == []
    assert [name for name in functions if not getattr(previsor, name).__doc__] == []


def test_every_link_between_the_docs_leads_somewhere():
    def anchors(path):
        headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}

    links = [
        (page.parent / (file or page.name), anchor)
        for page in [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
        for file, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text("utf-8"))
    ]
    assert len(links) > 50
    broken = [
        link
        for link in links
        if not link[0].exists() or (link[1] and link[1] not in anchors(link[0]))
    ]
    assert broken == []


def test_the_readme_links_to_every_page():
    readme = (ROOT / "README.md").read_text("utf-8")
    pages = [page.relative_to(ROOT).as_posix() for page in ROOT.glob("docs/**/*.md")]
    assert pages
    assert [page for page in pages if f"]({page})" not in readme] == []


def test_the_architecture_names_modules_that_exist():
    page = (ROOT / "docs/architecture.md").read_text("utf-8")
    named = re.findall(r"`([\w/]+\.py)`", page)
    assert len(named) > 10
    places = (ROOT, ROOT / "app/previsor")
    assert [name for name in named if not any((each / name).exists() for each in places)] == []
