import re
from html import unescape
from pathlib import Path
from typing import get_args

import pandas as pd
import pytest

from previsor.reporting.development.document import document_html
from previsor.reporting.wording import Wording
from previsor.scoring.card import load_card
from previsor.scoring.development import findings
from previsor.scoring.development.recipe import Benchmark, CutoffRule, Recipe
from previsor.scoring.record import Provenance
from previsor.workflows.scorecards.train import train_scorecard
from tests.scoring.cards import sample
from tests.support.commands import previsor
from tests.support.pdfs import pdf_text

PROVENANCE = Provenance(
    definitions=[{"en": "Bad is level 3.", "es": "Malo es situación 3."}],
    exclusions=[{"reason": {"en": "Left the bank", "es": "Dejó el banco"}, "rows": 1234}],
    roll_rates={
        "caption": {"en": "Roll rates", "es": "Tasas de pase"},
        "starts": ["1", "2"],
        "ends": ["1", "3"],
        "counts": [[97, 3], [0, 0]],
    },
)


def test_training_writes_the_document_with_the_benchmark_models(tmp_path):
    sample(700).to_csv(tmp_path / "data.csv", index=False)
    options = ["--target", "bad", "-o", tmp_path / "card.json", "--document", tmp_path / "card.pdf"]
    previsor("scorecard", "train", tmp_path / "data.csv", *options, "--lang", "en")
    card, text = load_card(tmp_path / "card.json"), pdf_text(tmp_path / "card.pdf")
    assert [each.name for each in card.development.rivals] == list(get_args(Benchmark))
    assert f"{card.development.samples[1].measures.auc:.3f}" in text
    for expected in (
        "ROC curve",
        "CAP curve",
        "Points table",
        "CHAID",
        "No later period was held out",
    ):
        assert expected in text


def test_the_spanish_document_tells_of_provenance_segments_dates_and_failed_gates(tmp_path):
    frame = sample()[["burden", "tenure", "bad"]].rename(columns={"burden": "<b>x</b>"})
    frame["observed_on"] = pd.to_datetime(["2024-03-31", "2024-06-30", "2024-09-30"] * 1000)
    recipe = Recipe(
        target="bad", segments={"k_means": ["tenure"], "clusters": 2}, gates={"min_ks": 0.99}
    )
    frame = frame.assign(synthetic="yes", sexo="F")
    card = train_scorecard(frame, tmp_path / "card.json", recipe=recipe, provenance=PROVENANCE).card
    html = document_html(card, card.development, "es")
    text = " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())
    for expected in (
        *("Malo es situación 3.", "Dejó el banco 1.234", "Tasas de pase", "1 97,0 % 3,0 % 100"),
        *(
            "Gráfico del codo",
            "entre fechas de observación 31/03/2024 30/06/2024",
            "Fuera de tiempo 30/09/2024 1.000",
        ),
        *("No se cumplen: KS", "sexo Prohibida", "DATOS SINTÉTICOS", "<b>x</b>"),
    ):
        assert expected in text
    assert "<b>x" not in html
    assert not re.search(r"\b(nan|None|inf)\b", text)


@pytest.mark.parametrize("language", ["es", "en"])
def test_every_code_that_a_card_can_hold_has_its_words(language):
    sources = "".join(path.read_text() for path in Path(findings.__file__).parent.glob("*.py"))
    keys = [f"fate.{each}" for each in re.findall(r'Rejection\("(\w+)"', sources)]
    keys += [f"remark.{each}" for each in re.findall(r'"(card_\w+)"', sources)]
    keys += [f"rule.{each}" for each in CutoffRule.model_fields]
    assert len(keys) > 40
    assert [key for key in keys if key not in Wording(language, "development")] == []
