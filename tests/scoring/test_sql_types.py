"""Generated cards, on tables with the column types and names that banks have."""

import sqlite3
from contextlib import closing
from itertools import product

import numpy as np
import pandas as pd
import psycopg
import pytest

from previsor import export_points_table, export_sql, import_points_table, score_table
from previsor.scoring.development.develop import develop
from previsor.scoring.development.recipe import Recipe
from tests.scoring.cards import trained

TYPES = {"N": "integer", "Renter": "boolean", "Flag": "boolean", "RATE": "real"}
TYPES |= {"Zone": "numeric(4, 2)", "Job": "text", "Born": "date", "observed_on": "date"}


def rows(seed, jobs, size=2500):
    random = np.random.default_rng(seed)
    frame = pd.DataFrame(
        {
            "N": range(size),
            "Renter": random.random(size) < 0.4,
            "Flag": random.random(size) < 0.4,
            "RATE": random.choice([0.1, 0.2, 0.3, 0.7, 1.1, np.inf], size),
            "Zone": random.choice([1, 2, 2.5, 10], size),
            "Job": random.choice(jobs, size),
            "Born": pd.Timestamp("1960-01-01")
            + pd.to_timedelta(random.integers(0, 15e3, size), "D"),
            "observed_on": pd.Timestamp("2024-02-29"),
        }
    )
    risk = 1.0 * frame.Renter + frame.Flag + 2 * frame.RATE.clip(0, 1.5) + (frame.Zone % 2 == 0)
    risk += (frame.Job == jobs[0]) + (frame.Born.dt.year - 1980) / 15
    return frame.assign(bad=(risk + random.logistic(size=size) > 4).astype(int))


@pytest.fixture(scope="module", params=["stepwise", "joint"])
def card(request):
    variables = {"Zone": {"categorical": True}, "Flag": {"cuts": [0]}}
    frame = rows(len(request.param), ["Policía", "Niñera", "007"])
    return trained(frame, ages=["Born"], variables=variables, fit={"method": request.param})


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_the_query_scores_as_previsor_does(request, database, card):
    assert set(card.inputs) == set(TYPES) - {"N"}
    frame = rows(9, ["Policía", "POLICÍA ", "policia", "NIÑERA", "7", "7.0", "pilot"], 400)
    frame = frame[list(TYPES)].astype({"Born": "str", "observed_on": "str"}).astype(object)
    blank = np.random.default_rng(1).random(frame.shape) < np.linspace(0, 1, 400)[:, None] ** 3
    frame = frame.mask(blank & (frame.columns != "N"), None)
    if database == "sqlite":
        connection, mark = sqlite3.connect(":memory:"), "?"
    else:
        connection, mark = psycopg.connect(request.getfixturevalue("postgres_url")), "%s"
    with closing(connection):
        cursor = connection.cursor()
        cursor.execute(f"CREATE TABLE Apps ({', '.join(f'{n} {t}' for n, t in TYPES.items())})")
        insert = f"INSERT INTO Apps VALUES ({', '.join([mark] * len(TYPES))})"
        cursor.executemany(insert, frame.to_numpy().tolist())
        query = export_sql(card, table="Apps", keep=["N"], unquoted=True)
        found = sorted(cursor.execute(query).fetchall())
    expected = score_table(card, frame).table
    assert [row[1] for row in found] == expected["score"].tolist()
    assert [row[4] for row in found] == expected["decision"].tolist()
    assert "refer" in set(expected["decision"])


@pytest.fixture(scope="module")
def spanish_card():
    frame = rows(1, ["clerk"])
    frame = frame.assign(Renter=np.where(frame.Renter, "SI", "NO"), Flag=frame.Flag.astype(int))
    frame = frame.assign(RATE=frame.RATE.clip(0, 1.5))[["Renter", "Flag", "RATE", "bad"]]
    return develop(frame, Recipe(target="bad"), percent=["RATE"])


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_text_is_read_as_previsor_reads_it_or_stops_the_query(request, database, spanish_card):
    answers = ["SÍ", "no", "true", "0", "S", "f"]
    given = list(product(answers, answers, ["10%", "20,0 %", "70.0%", "1.1", "S/D", "-"]))
    if database == "sqlite":
        connection, marks = sqlite3.connect(":memory:"), "?, ?, ?, ?"
    else:
        connection = psycopg.connect(request.getfixturevalue("postgres_url"))
        marks = "%s, %s, %s, %s"
    frame = pd.DataFrame(given, columns=["Renter", "Flag", "RATE"]).replace("20,0 %", "20%")
    query = export_sql(spanish_card, table="apps", keep=["n"], unquoted=True)
    with closing(connection):
        cursor = connection.cursor()
        cursor.execute("CREATE TABLE apps (n integer, renter text, flag text, rate text)")
        insert = f"INSERT INTO apps VALUES ({marks})"
        cursor.executemany(insert, [(n, *row) for n, row in enumerate(given)])
        found = [row[1] for row in sorted(cursor.execute(query).fetchall())]
        cursor.execute(insert, (999, "SI", "1", "0,35"))
        with pytest.raises((sqlite3.OperationalError, psycopg.DataError)):
            cursor.execute(query).fetchall()
    assert found == score_table(spanish_card, frame).table["score"].tolist()
    assert len(set(found)) >= 12


def test_its_points_table_reads_back(card, tmp_path):
    export_points_table(card, tmp_path / "points.csv")
    import_points_table(tmp_path / "points.csv", tmp_path / "card.json")
    frame = rows(9, ["Policía", "pilot"], 200)
    first, second = (score_table(each, frame).table for each in (card, tmp_path / "card.json"))
    assert first["score"].equals(second["score"])
