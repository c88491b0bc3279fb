import codecs
import json

import pytest

from previsor.allowances.document import (
    EXAMPLE,
    load_assumptions,
    load_model,
    model_text,
    parse_model,
    save_model,
)
from previsor.errors import PrevisorError

TEXT = EXAMPLE.read_text("utf-8")


def test_the_example_is_a_model_that_survives_as_json(tmp_path):
    model = load_model(EXAMPLE)
    save_model(model, tmp_path / "model.json")
    assert load_model(tmp_path / "model.json") == model
    assert model_text(load_model(tmp_path / "model.json")) == model_text(model)
    assert model.synthetic
    assert load_assumptions(EXAMPLE) == model.assumptions


def test_what_the_example_comments_out_works_too():
    text = TEXT
    for key in ("pd_multiple", "probation_months", "preferred_a"):
        text = text.replace(f"# {key}", key)
    model = parse_model(text, "model.toml")
    assert (model.stages.pd_multiple, model.book.lgd["preferred_a"]) == (3, (0.05,))


@pytest.mark.parametrize(
    ("mark", "encoding"), [(codecs.BOM_UTF8, "utf-8"), (b"", "utf-16"), (b"", "cp1252")]
)
def test_it_is_read_as_notepad_saves_it(tmp_path, mark, encoding):
    text = TEXT.replace("Documentos", "Préstamos").replace("\n", "\r\n")
    (tmp_path / "m.toml").write_bytes(mark + text.encode(encoding))
    assert "Préstamos" in load_model(tmp_path / "m.toml").segments


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("weight = 0.2", "weight = 0.3", "add up to 1"),
        ("current = 0.04", "current = 4", "book.pd_12m.current"),
        ("current = 0.04", "current = nan", "book.pd_12m.current"),
        ("current = 0.04", "current = true", "book.pd_12m.current"),
        ("current = 0.04", "current = 0,04", "cannot be read"),
        ("current = 0.04", "", "give every band"),
        ("\nlgd = 0.20", "\nlgd = 20", "segments.Hipotecario.lgd"),
        ("\nlgd = 0.20", "\npd_monthly = 0.01", "give one of"),
        ("preferred_b = 0.35", "mortgage = 0.35", "collateral classes are"),
        ("up_to_days = 60", "up_to_days = 30", "must rise"),
        ("{ rate = 0.75 }", "{ up_to_days = 180, rate = 0.75 }", "must rise"),
        ("months_unpaid = 3", "", "needs months_unpaid"),
        ("undrawn_share", "undrawn_shares", "is not known"),
        ("interest_rate = 0", "interest_rate = 45", "interest_rate"),
        ("stage_2_after_days = 30", "stage_2_after_days = 90", "fewer days"),
        ('name = "example"', "format_version = 2", "newer Previsor"),
        ('name = "example"', 'format = "previsor-scorecard"', "not an allowance model"),
    ],
)
def test_a_mistake_is_refused_by_name(old, new, said):
    assert old in TEXT
    with pytest.raises(PrevisorError, match=rf"(?s)mine\.toml.*{said}"):
        parse_model(TEXT.replace(old, new), "mine.toml")


def test_the_json_spells_out_what_was_left_to_defaults():
    body = json.loads(model_text(parse_model("months_unpaid = 0\nbook.pd_12m = 0.1", "m")))
    assert body["stages"]["default_after_days"] == 90
    assert body["recovery"]["unsecured"] == 0.25
