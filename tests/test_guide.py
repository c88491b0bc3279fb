"""The Spanish guide keeps up with the program."""

import re
from pathlib import Path

from previsor.intake.book.columns import COLUMNS
from previsor.reporting.wording import TRANSLATIONS, catalogue

DOCS = Path(__file__).parent.parent / "docs"
GUIDE = (DOCS / "guia.md").read_text("utf-8")


def test_it_describes_every_column_of_the_book():
    assert [each.name for each in COLUMNS if f"`{each.name}`" not in GUIDE] == []


def test_each_page_and_button_that_it_names_exists():
    names = (path.name.split(".")[0] for path in TRANSLATIONS.glob("web*.es.toml"))
    labels = [text for name in names for text in catalogue(name, "es").values()]
    named = set(re.findall(r"\*\*([A-Z][^*]+)\*\*", GUIDE))
    assert len(named) > 10
    assert [each for each in named if each not in labels] == []


def test_its_pictures_exist():
    assert all((DOCS / each).is_file() for each in re.findall(r"\((images/[^)]+)\)", GUIDE))
