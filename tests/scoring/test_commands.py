import pandas as pd
import pytest
from sklearn.metrics import roc_auc_score
from sklearn.model_selection import train_test_split

from previsor.resources import SCORECARDS
from previsor.scoring.apply import score
from previsor.scoring.card import load_card, save_card
from previsor.scoring.development.recipe import load_recipe
from previsor.workflows.scorecards.score import score_table
from previsor.workflows.scorecards.train import train_scorecard
from tests.scoring.cards import sample, small_card
from tests.support.commands import previsor

RESULTS = ["score", "pd", "rating", "decision", *(f"reason_{n}" for n in range(1, 6))]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Holds a table as Excel in Spanish saves it, and no workspace."""
    monkeypatch.chdir(tmp_path)
    frame = sample(1200).rename(columns={"tenure": "Antigüedad"})
    frame.insert(0, "Legajo", [f"{number:06}" for number in range(1200)])
    frame["Incumplió"] = frame.pop("bad").map({1: "Sí", 0: "No"})
    frame.to_csv("datos.csv", sep=";", decimal=",", encoding="cp1252", index=False)
    return frame


def test_a_spanish_file_is_trained_on_and_scored_in_its_order_with_its_ids(folder):
    training = previsor(
        "scorecard", "train", "datos.csv", "--target", "incumplio", "-o", "card.json", "--json"
    )
    assert [each["rows"] for each in training.json["samples"]] == [960, 240]
    outcome = previsor(
        "scorecard",
        "score",
        "card.json",
        "datos.csv",
        "-o",
        "out.csv",
        "--lang",
        "es",
        "--keep",
        "JOB",
    )
    table = pd.read_csv("out.csv", dtype={"Legajo": str})
    assert list(table) == ["Legajo", "job", *RESULTS, "flags"]
    assert table["Legajo"].tolist() == folder["Legajo"].tolist()
    assert table["score"].tolist() == score(load_card("card.json"), folder).table["score"].tolist()
    assert "Antigüedad: sin datos" in set(table["reason_1"])
    assert "Scored 1,200 rows" in outcome.out


def test_options_take_the_place_of_the_recipes(folder, tmp_path):
    recipe = (
        'target = "x"\nname = "mine"\n[cutoff]\nscore = 1\n[variables.arrears]\ncuts = [0, 1.5]\n'
    )
    (tmp_path / "recipe.toml").write_text(recipe)
    options = [
        "--recipe",
        "recipe.toml",
        "--target",
        "Incumplió",
        "--bad-value",
        "si",
        "--max-bad-rate",
        0.1,
    ]
    assert (
        "Card mine written"
        in previsor("scorecard", "train", "datos.csv", "-o", "c.json", *options).out
    )
    card = load_card("c.json")
    assert (card.development.cutoff.rule, card.development.cutoff.target) == ("max_bad_rate", 0.1)
    assert dict(card.characteristics())["arrears"].labels[:3] == [
        "(-inf, 0]",
        "(0, 1.5]",
        "(1.5, inf)",
    ]


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("train datos.csv -o x.json", 2, "--target COLUMN or --recipe FILE"),
        ("train datos.csv -o x.json --target job", 1, "The target job is ambiguous"),
        ("train datos.csv -o x.json --target incumplio --max-bad-rate 4.5", 1, "as 0.045"),
        ("train datos.csv -o datos.csv --target incumplio", 1, "would be overwritten"),
        ("train datos.csv -o x.json --recipe wrong.toml", 1, "key fit.metod is not known"),
        ("train datos.csv -o x.toml --target incumplio", 1, "End a card's in .json"),
        ("train nowhere.csv -o x.json --target bad", 1, "nowhere.csv"),
        ("score small.json datos.csv -o x.csv", 1, "that the card needs: age, debt, income"),
        ("score small.json datos.csv -o x.txt", 1, ".csv, .xlsx or .parquet"),
        ("score datos.csv small.json -o x.csv", 1, "datos.csv is damaged or is not a card"),
        ("document small.json -o x.pdf", 1, "no development to document"),
    ],
)
def test_bad_input_is_refused_with_its_cause_and_writes_nothing(
    folder, tmp_path, arguments, status, message
):
    save_card(small_card(), "small.json")
    (tmp_path / "wrong.toml").write_text('[fit]\nmetod = "l1"\n')
    assert message in previsor("scorecard", *arguments.split(), status=status).err
    assert not list(tmp_path.glob("x.*"))


def test_scoring_warns_of_unseen_values_and_of_a_change_of_units(default_card):
    frame = sample(300).assign(burden=lambda rows: rows["burden"] * 100, score=1)
    frame.loc[:2, "job"] = "pilot"
    result = score_table(default_card.model_copy(update={"synthetic": True}), frame, keep=["score"])
    found = {each.code: each.values for each in result.notices}
    assert found["score_unseen_values"] == {"characteristic": "job", "count": 3}
    assert found["score_shifted"] == {"about": "burden"}
    assert list(result.table) == ["input_score", *RESULTS, "synthetic_card", "flags"]


def test_a_file_of_one_row_with_an_empty_cell_is_scored(tmp_path):
    (tmp_path / "one.csv").write_text("id,age,debt,income,job,notes\n01,,10,100,007,x\n")
    table = score_table(small_card(), tmp_path / "one.csv").table
    assert table[["id", "score"]].to_numpy().tolist() == [["01", 570 - 12 - 25]]


def test_the_shipped_recipes_and_cards_load():
    assert all(load_recipe(path).purpose for path in SCORECARDS.glob("*.toml"))
    assert {load_card(path).synthetic for path in SCORECARDS.rglob("*.json")} == {True}


@pytest.mark.parametrize(
    ("file", "target", "options", "floor"),
    [
        ("hmeq.csv", "BAD", {"target": "BAD"}, 0.907),
        (
            "reclassification_2019.csv",
            "reclassified",
            {"recipe": SCORECARDS / "reclassification_2019.toml"},
            0.783,
        ),
    ],
)
def test_cards_reach_their_targets_on_the_five_splits(
    reference_data, tmp_path, file, target, options, floor
):
    frame, areas = pd.read_csv(reference_data / file, sep=None, engine="python"), []
    for seed in range(5):
        train, test = train_test_split(
            frame, test_size=0.3, stratify=frame[target], random_state=seed
        )
        training = train_scorecard(train, tmp_path / "card.json", **options)
        assert len(training.characteristics) <= 15
        areas.append(roc_auc_score(test[target], score(training.card, test).table["pd"]))
    assert sum(areas) / 5 >= floor
