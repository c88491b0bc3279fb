import sqlite3
from contextlib import closing

import numpy as np
import pandas as pd
import psycopg
import pytest
import statsmodels.api as sm
from scipy.special import expit

from previsor.scoring import formulas
from previsor.scoring.apply import score
from previsor.scoring.card import load_card, save_card
from previsor.scoring.exchange import notation
from previsor.scoring.exchange.sql import formula_sql
from previsor.scoring.stability import stability
from previsor.workflows.scorecards.exchange import export_sql
from tests.scoring.cards import applicants, sample, small_card, trained
from tests.support.commands import previsor

SCALE = ["--score", 600, "--odds", 50, "--pdo", 20, "--accept-from", 560]
BANKS_TABLE = """\
Característica;Atributo;Puntos
Constante;;500
edad;hasta 25;10
;26 a 40;25
;más de 40;40
;Sin datos;15
ingreso;< 1.500,5;-5
;[1.500,5 ; 20.000);0
;>= 20.000;30
empleo;Docente, Policía;20
;Otros;5
""".replace("[1.500,5 ; 20.000)", '"[1.500,5 ; 20.000)"')


@pytest.fixture(params=["sqlite", "postgresql"])
def query(request):
    """Runs SQL on a table named `my table` that holds a frame."""
    if request.param == "sqlite":
        connection, mark = sqlite3.connect(":memory:"), "?"
    else:
        connection, mark = psycopg.connect(request.getfixturevalue("postgres_url")), "%s"

    def run(sql, frame):
        types = ["TEXT" if each == "str" else "DOUBLE PRECISION" for each in frame.dtypes]
        columns = ", ".join(f'"{name}" {kind}' for name, kind in zip(frame, types, strict=True))
        cursor = connection.cursor()
        cursor.execute('DROP TABLE IF EXISTS "my table"')
        cursor.execute(f'CREATE TABLE "my table" ({columns})')
        rows = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
        cursor.executemany(
            f'INSERT INTO "my table" VALUES ({", ".join([mark] * len(types))})', rows
        )
        found = cursor.execute(sql).fetchall()
        return pd.DataFrame(found, columns=[each[0] for each in cursor.description])

    with closing(connection):
        yield run


@pytest.fixture(scope="module")
def cases():
    """Cards that between them have every feature, with rows to try them on."""
    recipe = {
        "derive": {"load": "-burden / tenure"},
        "segments": {"k_means": ["burden", "tenure"], "clusters": 2},
        "clean": {"impute": "regression"},
        "scale": {"clip": [480, 600]},
    }
    rows = sample(400, seed=9)
    rows.loc[:9, "job"], rows.loc[10:19, "burden"] = "pilot", np.nan
    awkward = small_card(name="line one\nSELECT 1; --", synthetic=True)
    return [(awkward, applicants()), (trained(sample(), **recipe), rows)]


def imported(tmp_path, text, *options, status=0):
    (tmp_path / "table.csv").write_text(text, encoding="utf-8")
    arguments = [tmp_path / "table.csv", "--output", tmp_path / "card.json", *options]
    return previsor("scorecard", "import", *arguments, status=status)


def test_the_query_gives_the_same_results_in_the_database(query, cases):
    for card, frame in cases:
        frame = frame.assign(number=range(len(frame)))
        found = query(export_sql(card, table="my table", keep=["number"]), frame)
        found = found.sort_values("number").drop(columns="number").reset_index(drop=True)
        pd.testing.assert_frame_equal(
            found, score(card, frame).table, check_dtype=False, rtol=1e-12
        )


def test_every_function_computes_the_same_in_the_database(query):
    generator = np.random.default_rng(0)
    values = generator.choice([-2, 0, 0.1, 0.2, 0.3, 7, np.nan], (200, 4))
    frame = pd.DataFrame(values, columns=list("abcd")).assign(number=range(200))
    texts = [f"a {sign} b * 0.1" for sign in ("+", "-", "/", "<", "<=", ">", ">=", "==", "!=")]
    texts += [
        f"{name}({', '.join('abcd'[: most or 4])})"
        for name, (_, most) in formulas.FUNCTIONS.items()
    ]
    nodes = [formulas.parse(each) for each in [*texts, "1 / 3 * (a > 0) / sum(b > 0, 2)"]]
    listed = ", ".join(formula_sql(each, {name: name for name in "abcd"}) for each in nodes)
    found = query(f'SELECT {listed} FROM "my table" ORDER BY number', frame).to_numpy(float)
    for node, column in zip(nodes, found.T, strict=True):
        expected = formulas.compute(node, dict(zip("abcd", values.T, strict=True)), 200)
        np.testing.assert_allclose(
            column, expected, rtol=1e-15 * (node.function == "log"), err_msg=str(node)
        )


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_an_exported_table_comes_back_as_a_card_that_scores_the_same(tmp_path, cases, suffix):
    for card, frame in cases:
        save_card(card, tmp_path / "first.json")
        previsor(
            "scorecard", "export", tmp_path / "first.json", "--output", tmp_path / f"t{suffix}"
        )
        previsor("scorecard", "import", tmp_path / f"t{suffix}", "--output", tmp_path / "back.json")
        back = load_card(tmp_path / "back.json")
        assert score(back, frame).table.equals(score(card, frame).table)
        assert back.synthetic == card.synthetic


def test_a_banks_own_table_in_spanish_is_read_as_its_analyst_means_it(tmp_path):
    outcome = imported(tmp_path, BANKS_TABLE, *SCALE, "--purpose", "default")
    card = load_card(tmp_path / "card.json")
    frame = pd.DataFrame(
        {
            "Edad": [25, 26, 40, 41, None],
            "Ingreso": [1500.4, 1500.5, 19999, 20000, None],
            "Empleo": ["Docente", "Policía", "Juez", "Juez", "Docente"],
        }
    )
    scored = score(card, frame)
    assert scored.table["score"].tolist() == [525, 545, 530, 575, 530]
    assert (card.purpose, card.development, stability(card, scored.counts).psi) == (
        "default",
        None,
        None,
    )
    assert "ingreso has no row for missing values" in outcome.err
    assert "edad has no bin between" not in outcome.err


def test_a_baseline_gives_psi_and_its_outcomes_give_the_scale(tmp_path):
    generator = np.random.default_rng(0)
    x = generator.integers(0, 30, 20_000)
    points = np.array([500, 520, 560])[x // 10]
    bad = generator.random(len(x)) < expit(-(points - 487.1229) / 28.8539)
    frame = pd.DataFrame({"x": x, "mora": np.where(bad, "sí", "no")})
    frame.to_csv(tmp_path / "base.csv", index=False)
    table = "variable,from,to,points\nx,,10,500\nx,10,20,520\nx,20,,560\n"
    options = ["--closed", "left", "--baseline", tmp_path / "base.csv", "--target", "mora"]
    imported(tmp_path, table, *options)
    card = load_card(tmp_path / "card.json")
    intercept, slope = sm.Logit(~bad, sm.add_constant(points)).fit(disp=0).params
    assert (card.scale.offset, card.scale.factor) == pytest.approx((-intercept / slope, 1 / slope))
    assert stability(card, score(card, frame).counts).psi == 0
    assert stability(card, score(card, frame.assign(x=x + 8)).counts).psi > 0.25
    assert (
        "change their signs"
        in imported(tmp_path, table.replace(",5", ",-5"), *options, status=1).err
    )


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        ("x;0 - 10;5\nx;10 - 20;6", SCALE, "row 2: bins [0, 10] and [10, 20] overlap"),
        ("x;<= 1.500;5\nx;> 1.500;6", SCALE, "row 2: 1.500 may be thousands or a fraction"),
        ("x;<= 1.5;5\nx;> 1,5;6", SCALE, "row 3: 1,5 does not use the decimal mark"),
        ("x;<= 10;5\nx;mucho;6", SCALE, "row 3: 'mucho' is not a range or a number"),
        ("x;<= 10;5,5", SCALE, "row 2: 5,5 is not a whole number"),
        ("x;<= 10;5\nx;> 10;", SCALE, "row 3: a row needs a variable, a bin and points"),
        ("x;20 - 10;5", SCALE, "row 2: the range [20, 10] is empty"),
        ("x;<= 10;5", SCALE[6:], "does not say which PD a score stands for"),
        ("x;<= 10;5", SCALE[:6], "has no cut-off"),
        ("x;<= 10;5", SCALE[2:], "Give --score, --odds and --pdo together"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(tmp_path, rows, options, message):
    assert message in imported(tmp_path, f"variable;bin;points\n{rows}\n", *options, status=1).err
    assert not (tmp_path / "card.json").exists()


def test_negative_points_are_read_in_accounting_formats(tmp_path):
    imported(tmp_path, "variable;bin;points\nx;1;(5)\nx;2;7-\nx;3;(9,00)\nx;4;2\n", *SCALE)
    scored = score(load_card(tmp_path / "card.json"), pd.DataFrame({"x": [1, 2, 3, 4]}))
    assert scored.table["score"].tolist() == [-5, -7, -9, 2]


def test_a_gap_between_ranges_is_reported(tmp_path):
    outcome = imported(tmp_path, "variable;bin;points\nx;< 10;5\nx;> 10;6\n", *SCALE)
    assert "x has no bin between (-inf, 10) and (10, inf)" in outcome.err


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("(-inf, 1.2340]", "(-inf, 1.234]"),
        ("[0,10)", "[0, 10)"),
        ("25 <= edad < 35", "[25, 35)"),
        ("x ≥ 60", "[60, inf)"),
        ("60+", "[60, inf)"),
        ("-10 - -5", "[-10, -5]"),
        ("de 1 a 3", "[1, 3]"),
        ("3 - 3", "{3}"),
        ("1, 2 | 3", "{1, 2, 3}"),
        ("(1e-07, 1e+22]", "(1e-07, 1e+22]"),
    ],
)
def test_ranges_are_read_in_the_usual_notations(text, label):
    assert notation.read_numeric(text, ".", "both").label == label
